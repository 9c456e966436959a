#pragma once

#include "core/assets/mesh/mesh.h"

#include <span>
#include <string_view>

namespace shaderpot {

Mesh makeTeapot();
/// A sphere of radius 0.5.
Mesh makeSphere();
/// A tower 1 wide, 2 high and 1 deep. One unit of UV is one unit of length, so square rooms fit every side.
Mesh makeFacade();
/// A cube of side 1.
Mesh makeCube();
/// A square of side 1 in the XY plane, facing -Z.
Mesh makeQuad();
/// A square from 0 to 1 in the XY plane, like the one that Unity's Graphics.Blit draws.
Mesh makeBlitQuad();
Mesh makeTorus();

/// A sphere of radius 1 that faces inwards. As on Unity's sky mesh, its first UV set holds the direction.
Mesh makeSkySphere();
/// The side that one pass of a six-sided skybox shader draws. The passes are front, back, left, right, up and
/// down, which Unity puts at +Z, -Z, +X, -X, +Y and -Y.
Mesh makeSkySide(int pass);

struct BuiltInMesh {
    std::string_view name;
    const char* title; ///< To be translated in the context "Mesh".
    Mesh (*make)();
};

std::span<const BuiltInMesh> builtInMeshes();

} // namespace shaderpot
