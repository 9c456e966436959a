#pragma once

#include "tools/art/world.h"

#include <QImage>

namespace shaderpot::art {

struct Ray {
    vec3 origin;
    vec3 direction;
};

struct Shot {
    QSize size;
    /// `u` runs to the right and `v` down, from 0 to 1 and a little beyond.
    std::function<Ray(float u, float v)> lens;
    int samplesPerSide = 4;
    int bounces = 2;
    float exposure = 1;
};

/// Path-traces a picture, smooths its bounced light, and tone-maps it to sRGB.
QImage photograph(const World& world, const Shot& shot);

} // namespace shaderpot::art
