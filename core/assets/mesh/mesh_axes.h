#pragma once

namespace shaderpot {

/// How a mesh file's coordinates become ours.
enum class MeshAxes {
    /// As Unity imports it: upright, with X mirrored, so that the model faces +Z.
    Unity,
    /// As presets of format version 1 were drawn: with Z mirrored, so that the model faces -Z, and with no
    /// regard for the file's up axis, its skins or its mirrored nodes.
    Version1,
};

} // namespace shaderpot
