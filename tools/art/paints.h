#pragma once

#include "tools/art/world.h"

namespace shaderpot::art {

/// The same numbers on every platform, unlike <random>'s distributions.
class Random {
public:
    explicit Random(uint64_t seed) : state_(seed * 0x9E3779B97F4A7C15) {}

    float between(float low = 0, float high = 1);
    int below(int count) { return int(between() * count) % count; }
    vec3 direction();

private:
    uint64_t state_;
};

/// From 0 to 1, and the same all over the unit cell that holds `point`.
float cellValue(vec3 point);
/// From about -1 to 1.
float noise(vec3 point, int octaves = 1);
/// 0xRRGGBB in sRGB, to linear light.
vec3 color(uint32_t hex);

Paint matt(uint32_t hex);
Paint polished(uint32_t hex, float mirror = 0.04f);
Paint glowing(vec3 radiance);
/// Stained and uneven.
Paint plaster(uint32_t hex);
/// Courses of blocks, on upright faces.
Paint masonry(uint32_t hex, vec2 block);
/// Boards that run along Z.
Paint planks(uint32_t hex, float width, float mirror = 0);

} // namespace shaderpot::art
