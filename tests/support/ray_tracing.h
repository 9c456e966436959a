#pragma once

#include <QImage>
#include <functional>
#include <glm/glm.hpp>
#include <optional>

// Answers worked out on the CPU. Nothing here uses the program's own camera, meshes or cubemap code.
namespace shaderpot::test {

using glm::vec2;
using glm::vec3;

/// Smooth, and unlike itself under any mirroring or quarter turn.
vec3 formulaSky(vec3 direction);

/// A camera that looks at the origin, in a left-handed world.
struct Eye {
    vec3 position;
    float fov;

    /// Right, up and forward.
    glm::mat3 axes() const;
    vec3 rayThrough(int x, int y, QSize size) const;
};

/// How far along a unit ray it first meets a sphere.
std::optional<float> hitSphere(vec3 origin, vec3 direction, vec3 center = vec3(0), float radius = 0.5f);

vec3 colorAt(const QImage& image, int x, int y);

struct Comparison {
    int pixels = 0;
    double meanError = 0;  ///< In 255ths.
    double wrongShare = 0; ///< Of the pixels, off by more than 12.
};

/// Skips the rays for which `answer` has nothing. With under 100 left, the errors are infinite.
Comparison compare(const QImage& image, const Eye& eye,
                   const std::function<std::optional<vec3>(vec3 ray)>& answer);

/// The mean over all channels, in 255ths. Infinite if the sizes differ.
double difference(const QImage& a, const QImage& b);

} // namespace shaderpot::test
