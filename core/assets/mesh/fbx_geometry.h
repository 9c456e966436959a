#pragma once

#include "core/assets/mesh/fbx_tree.h"
#include "core/assets/mesh/model.h"
#include "core/assets/mesh/polygon_builder.h"

namespace shaderpot::fbx {

/// Reads the polygons of a record that has `Vertices`, with their normals, UVs and colours. Each vertex is
/// added to `builder` with its control point as the source: that is its index in `Vertices`, which skins
/// refer to.
ModelPart readGeometry(const Record& geometry, PolygonBuilder& builder, Model& model);

/// Converts a number from the file to an index. A negative or huge number gives SIZE_MAX, which fails any
/// range check.
size_t toIndex(double number);

} // namespace shaderpot::fbx
