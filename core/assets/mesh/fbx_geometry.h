#pragma once

#include "core/assets/mesh/fbx_tree.h"
#include "core/assets/mesh/model.h"
#include "core/assets/mesh/polygon_builder.h"

namespace shaderpot::fbx {

/// The polygons of a record that has `Vertices`, with their normals, UVs and colours. The source of each of
/// the builder's vertices is its control point: its place in `Vertices`, which skins refer to.
ModelPart readGeometry(const Record& geometry, PolygonBuilder& builder, Model& model);

/// A number of the file as an index. Out of any list's range if it is negative or too large.
size_t toIndex(double number);

} // namespace shaderpot::fbx
