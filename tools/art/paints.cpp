#include "tools/art/paints.h"

#include "core/assets/image/srgb.h"

#include <glm/glm.hpp>
#include <glm/gtc/constants.hpp>
#include <stb/stb_perlin.h>

namespace shaderpot::art {

float Random::between(float low, float high)
{
    uint64_t bits = state_ += 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return low + (high - low) * float(bits >> 40) / float(1 << 24);
}

vec3 Random::direction()
{
    const float height = between(-1, 1);
    const float angle = between(0, glm::two_pi<float>());
    const float radius = std::sqrt(1 - height * height);
    return {radius * std::cos(angle), height, radius * std::sin(angle)};
}

float cellValue(vec3 point)
{
    const glm::i64vec3 cell(glm::floor(point));
    return Random((cell.x * 73856093) ^ (cell.y * 19349663) ^ (cell.z * 83492791)).between();
}

float noise(vec3 point, int octaves)
{
    return stb_perlin_fbm_noise3(point.x, point.y, point.z, 2.03f, 0.5f, octaves);
}

vec3 color(uint32_t hex)
{
    const auto channel = [&](int shift) { return srgbToLinear(float((hex >> shift) & 255) / 255); };
    return {channel(16), channel(8), channel(0)};
}

Paint matt(uint32_t hex)
{
    return polished(hex, 0);
}

Paint polished(uint32_t hex, float mirror)
{
    return [surface = Surface{.albedo = color(hex), .mirror = mirror}](vec3) { return surface; };
}

Paint glowing(vec3 radiance)
{
    return [=](vec3) { return Surface{.emission = radiance}; };
}

Paint plaster(uint32_t hex)
{
    return [base = color(hex)](vec3 point) {
        return Surface{base * (0.92f + 0.16f * noise(point * vec3(1.1f, 0.4f, 1.1f), 3))};
    };
}

Paint masonry(uint32_t hex, vec2 block)
{
    return [block, base = color(hex)](vec3 point) {
        vec2 place = vec2(point.x + point.z, point.y) / block;
        place.x += 0.5f * std::floor(place.y);
        const vec2 inside = glm::fract(place) * block;
        const bool isJoint = std::min(inside.x, inside.y) < 0.09f * block.y;
        return Surface{base *
                       (isJoint ? 0.55f : 0.8f + 0.3f * cellValue({place, 0}) + 0.1f * noise(point * 5.f))};
    };
}

Paint planks(uint32_t hex, float width, float mirror)
{
    return [=, base = color(hex)](vec3 point) {
        const float across = point.x / width;
        const float along = point.z / (9 * width) + 7 * cellValue({across, 0, 0});
        const float board = cellValue({across, along, 1});
        const float grain = noise({across * 9, along * 4, board * 40}, 2);
        const bool isGap = glm::fract(across) < 0.03f || glm::fract(along) < 0.004f;
        return Surface{.albedo = base * (isGap ? 0.35f : 0.72f + 0.45f * board + 0.22f * grain),
                       .mirror = mirror};
    };
}

} // namespace shaderpot::art
