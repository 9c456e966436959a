#include "tools/art/path_tracer.h"

#include "core/assets/image/srgb.h"
#include "core/base/parallel.h"
#include "tools/art/paints.h"

#include <glm/glm.hpp>
#include <glm/gtc/constants.hpp>

namespace shaderpot::art {

namespace {

/// Pixels traced beyond each edge, so that smoothing leaves no seam between the faces of a cube.
constexpr int margin = 14;

/// A pixel is `sharp + albedo * bounced`. Only the bounced light is noisy, so only it is smoothed.
struct Pixel {
    vec3 sharp{0};
    vec3 albedo{0};
    vec3 bounced{0};
    vec3 normal{0};
    float distance = 0;
};

vec3 directLight(const World& world, vec3 point, vec3 normal, Random& random)
{
    vec3 sum(0);
    for (const RectangleLight& light : world.lights) {
        const float across = random.between(-1, 1);
        const vec3 offset = light.center + across * light.right + random.between(-1, 1) * light.up - point;
        const float distance = glm::length(offset);
        const vec3 direction = offset / distance;
        const float solidAngle =
            -4 * glm::dot(glm::cross(light.right, light.up), direction) / (distance * distance);
        const float cosine = glm::dot(normal, direction);
        if (cosine > 0 && solidAngle > 0 && !world.isBlocked(point, direction, 0.97f * distance))
            sum += light.radiance * std::min(solidAngle, 2.f) * cosine / glm::pi<float>();
    }
    return sum;
}

vec3 justOutside(const Ray& ray, const Hit& hit)
{
    return ray.origin + ray.direction * hit.distance + hit.normal * (1e-3f + 1e-4f * hit.distance);
}

/// Glowing paint is left out here: what should light the scene is among the world's lights too.
vec3 bouncedLight(const World& world, vec3 point, vec3 normal, int bounces, Random& random)
{
    const Ray ray{point, glm::normalize(normal + 0.999f * random.direction())};
    const std::optional<Hit> hit = world.trace(ray.origin, ray.direction);
    if (!hit)
        return world.sky(ray.direction, false);
    const vec3 next = justOutside(ray, *hit);
    vec3 light = directLight(world, next, hit->normal, random);
    if (bounces > 1)
        light += bouncedLight(world, next, hit->normal, bounces - 1, random);
    return hit->surface.albedo * light;
}

void addSample(const World& world, Ray ray, const Shot& shot, Random& random, Pixel& pixel)
{
    float weight = 1.f / float(shot.samplesPerSide * shot.samplesPerSide);
    for (int reflections = 0; reflections < 3 && weight > 0; ++reflections) {
        const std::optional<Hit> hit = world.trace(ray.origin, ray.direction);
        if (!hit) {
            pixel.sharp += weight * world.sky(ray.direction, true);
            return;
        }
        const float clear = std::exp(-world.hazePerMetre * hit->distance);
        pixel.sharp += weight * (1 - clear) * world.haze;
        weight *= clear;

        const Surface& surface = hit->surface;
        const vec3 point = justOutside(ray, *hit);
        const vec3 normal = glm::normalize(hit->normal + surface.tilt);
        const float grazing = std::pow(1 - std::abs(glm::dot(normal, ray.direction)), 5.f);
        const float mirror = surface.mirror > 0 ? glm::mix(surface.mirror, 0.85f, grazing) : 0;
        const vec3 albedo = weight * (1 - mirror) * surface.albedo;
        const vec3 bounced = bouncedLight(world, point, normal, shot.bounces, random);
        pixel.sharp += weight * surface.emission + albedo * directLight(world, point, normal, random);
        if (reflections == 0) {
            pixel.albedo += albedo;
            pixel.bounced += weight / clear * bounced;
            pixel.normal += weight / clear * normal;
            pixel.distance += weight / clear * hit->distance;
        } else {
            pixel.sharp += albedo * bounced;
        }
        weight *= mirror;
        ray = {point, glm::reflect(ray.direction, normal)};
    }
}

/// One pass of an edge-stopping à-trous filter.
std::vector<Pixel> smoothed(const std::vector<Pixel>& pixels, QSize size, int step)
{
    std::vector<Pixel> result = pixels;
    parallelFor(size.height(), [&](int y) {
        for (int x = 0; x < size.width(); ++x) {
            const Pixel& center = pixels[y * size.width() + x];
            glm::vec4 sum(0);
            for (int tap = 0; tap < 25; ++tap) {
                const glm::ivec2 offset(tap % 5 - 2, tap / 5 - 2);
                const glm::ivec2 place = glm::clamp(glm::ivec2(x, y) + step * offset, {0, 0},
                                                    {size.width() - 1, size.height() - 1});
                const Pixel& other = pixels[place.y * size.width() + place.x];
                const vec3 turn = other.normal - center.normal;
                const float gap = (other.distance - center.distance) / (center.distance + 1e-3f);
                const float cost = 0.3f * float(offset.x * offset.x + offset.y * offset.y) +
                                   30 * glm::dot(turn, turn) + 900 * gap * gap;
                sum += glm::vec4(other.bounced, 1) * std::exp(-cost);
            }
            result[y * size.width() + x].bounced = vec3(sum) / sum.w;
        }
    });
    return result;
}

/// Leaves the lower half alone, and rolls the rest off towards white.
int toneMapped(float light, float dither)
{
    const float rolled = light < 0.5f ? light : 1 - 0.5f * std::exp(1 - 2 * light);
    return std::clamp(int(255 * linearToSrgb(rolled) + dither), 0, 255);
}

} // namespace

QImage photograph(const World& world, const Shot& shot)
{
    const QSize padded = shot.size + QSize(2 * margin, 2 * margin);
    std::vector<Pixel> pixels(size_t(padded.width()) * padded.height());
    parallelFor(padded.height(), [&](int y) {
        Random random(y * 7919 + 1);
        const int side = shot.samplesPerSide;
        for (int x = 0; x < padded.width(); ++x) {
            for (int sample = 0; sample < side * side; ++sample) {
                const int row = sample / side;
                const float u = (x - margin + (sample % side + random.between()) / side) / shot.size.width();
                const float v = (y - margin + (row + random.between()) / side) / shot.size.height();
                const Ray ray = shot.lens(u, v);
                addSample(world, {ray.origin, glm::normalize(ray.direction)}, shot, random,
                          pixels[y * padded.width() + x]);
            }
        }
    });
    for (const int step : {1, 2, 4})
        pixels = smoothed(pixels, padded, step);

    QImage image(shot.size, QImage::Format_RGB32);
    Random random(1);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const Pixel& pixel = pixels[(y + margin) * padded.width() + x + margin];
            const vec3 light = shot.exposure * (pixel.sharp + pixel.albedo * pixel.bounced);
            const float dither = random.between();
            image.setPixel(
                x, y,
                qRgb(toneMapped(light.r, dither), toneMapped(light.g, dither), toneMapped(light.b, dither)));
        }
    }
    return image;
}

} // namespace shaderpot::art
