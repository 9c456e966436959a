#pragma once

#include "core/assets/mesh/mesh.h"

#include <span>
#include <string_view>

namespace shaderpot {

Mesh makeTeapot();
/// Radius 0.5.
Mesh makeSphere();
/// A tower 1 wide, 2 high and 1 deep. One unit of UV is one unit of length, so square rooms fit every side.
Mesh makeFacade();
/// Side 1.
Mesh makeCube();
/// 1x1 in XY, facing -Z.
Mesh makeQuad();
/// From 0 to 1 in XY, like the one that Unity's Graphics.Blit draws.
Mesh makeBlitQuad();
Mesh makeTorus();

/// Radius 1, facing inwards. As on Unity's sky, its first UVs are the direction.
Mesh makeSkySphere();
/// For a sky in six passes: front, back, left, right, up and down, which Unity puts at +Z, -Z, +X, -X, +Y,
/// -Y.
Mesh makeSkySide(int pass);

struct BuiltInMesh {
    std::string_view name;
    const char* title; ///< To be translated in the context "Mesh".
    Mesh (*make)();
};

std::span<const BuiltInMesh> builtInMeshes();

} // namespace shaderpot
