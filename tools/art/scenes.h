#pragma once

#include "tools/art/world.h"

#include <QImage>

namespace shaderpot::art {

/// A lake among mountains, under a sky whose sun stands where the default light does.
void buildLandscape(World& world);
/// A paved square with houses on three sides, open towards +Z.
void buildPlaza(World& world);
void buildStudio(World& world);

constexpr int roomStyles = 8;
/// Half its width, and its height. The floor's middle is at the origin.
constexpr vec2 roomSize(1.9f, 3);
/// `walls` has a bit for each that gets furniture: +Z, +X, -Z, -X.
void buildRoom(World& world, int style, int walls);

/// A glazed tile that repeats without a seam.
QImage drawTile(int size);

/// A face that names its axis and its neighbours.
QImage drawTestFace(int face, int size);

} // namespace shaderpot::art
