#pragma once

namespace shaderpot {

/// Everything in which one graphics device differs from another, as far as drawing a frame goes. Nothing
/// else asks which back end it runs on. The defaults are those of a graphics card under OpenGL.
struct DeviceTraits {
    // What the plan must allow for.
    bool hasZeroToOneDepth = false; ///< Clip space has z from 0 to w, rather than from -w to w.
    bool readsBackFloats = false;   ///< Otherwise floats must be spread over the bytes of an 8-bit texture.
    bool hasMultisampling = true;   ///< With antialiasingSamples samples in a pixel.
    int maxTextureSide = 16384;

    // What only matters for running a plan.
    bool showsFirstRowOnTop = false; ///< Of a window. Plans draw the bottom row first, so they must flip.
    bool reversesWinding = false;    ///< It takes our bottom row for the top one, and so mirrors triangles.
    bool isSoftware = false;         ///< It runs on the processor, and so cannot compile large shaders.
    bool takesSpirv = false;         ///< As Vulkan does. A software driver then has other limits.
};

constexpr int antialiasingSamples = 4;

} // namespace shaderpot
