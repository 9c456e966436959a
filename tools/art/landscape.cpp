#include "core/scene/scene_settings.h"
#include "tools/art/paints.h"
#include "tools/art/scenes.h"

#include <glm/glm.hpp>
#include <stb/stb_perlin.h>

namespace shaderpot::art {

namespace {

constexpr vec3 horizon(0.62f, 0.74f, 0.9f);

float cloudDensity(vec2 place, int octaves)
{
    return 0.55f * noise({place * 0.45f, 7.3f}) + 0.6f * noise({place * 1.5f, 2.6f}, octaves) - 0.06f;
}

vec3 skyColor(vec3 direction, vec3 sun, bool isDirect)
{
    const float height = std::max(direction.y, 0.f);
    vec3 sky = glm::mix(vec3(0.075f, 0.2f, 0.56f), horizon, std::exp(-4.2f * height));
    if (!isDirect)
        return glm::mix(sky, vec3(0.95f, 0.9f, 0.85f), 0.45f);

    const float toSun = 1 - glm::dot(direction, sun);
    sky += vec3(1, 0.93f, 0.8f) *
           (0.2f * std::exp(-9 * toSun) + 0.9f * std::exp(-160 * toSun) + 9 * std::exp(-2600 * toSun));
    const vec2 place = 1.25f * vec2(direction.x, direction.z) / (height + 0.16f);
    const float density = cloudDensity(place, 7) - 0.5f * std::exp(-40 * toSun);
    // What lies towards the sun, and towards the viewer, shades a cloud.
    const vec2 shift = 0.07f * glm::normalize(vec2(sun.x, sun.z)) - 0.035f * place;
    const float shade = glm::smoothstep(0.f, 0.55f, cloudDensity(place + shift, 4));
    const vec3 cloud = glm::mix(vec3(1.35f, 1.3f, 1.24f), vec3(0.47f, 0.53f, 0.65f), shade);
    return glm::mix(sky, cloud, glm::smoothstep(0.f, 0.24f, density) * glm::smoothstep(0.01f, 0.14f, height));
}

float groundHeight(vec2 place)
{
    const vec2 scaled = place / 1700.f;
    const float ridges = stb_perlin_ridge_noise3(scaled.x, scaled.y, 0.4f, 2.1f, 0.55f, 1, 7);
    const float fromShore =
        glm::length(place * vec2(1.25f, 1) - vec2(300, 0)) + 500 * noise({scaled * 1.6f, 3}, 2);
    return (glm::smoothstep(1300.f, 2300.f, fromShore) * 170 +
            glm::smoothstep(2200.f, 5200.f, fromShore) * 760) *
               ridges -
           8;
}

Surface mountainSide(vec3 point)
{
    const float height = point.y + 130 * noise(point / 160.f, 3);
    const vec3 green =
        glm::mix(color(0x24401f), color(0x62753a), glm::smoothstep(0.f, 0.5f, noise(point / 90.f, 3)));
    const vec3 ground = glm::mix(green, color(0x77706a), glm::smoothstep(200.f, 330.f, height));
    return {glm::mix(ground, vec3(0.85f), glm::smoothstep(440.f, 480.f, height))};
}

Surface lake(vec3 point)
{
    const vec3 place = point * vec3(0.7f, 0, 1.3f);
    return {.albedo = color(0x124450),
            .mirror = 0.02f,
            .tilt = vec3(noise(place, 2), 0, noise(place + 9.5f, 2)) * 0.09f};
}

} // namespace

void buildLandscape(World& world)
{
    const vec3 sun = glm::normalize(SceneSettings().light);
    const vec3 right = glm::normalize(glm::cross(sun, {0, 1, 0}));
    constexpr float distance = 1e5f;
    constexpr float halfAngle = 0.012f;
    world.lights.push_back({sun * distance, right * distance * halfAngle,
                            glm::cross(right, sun) * distance * halfAngle,
                            vec3(3.7f, 3.35f, 2.8f) / (4 * halfAngle * halfAngle)});
    world.sky = [sun](vec3 direction, bool isDirect) { return skyColor(direction, sun, isDirect); };
    world.haze = vec3(0.36f, 0.5f, 0.76f);
    world.hazePerMetre = 1 / 7000.f;

    world.setFrame({0, -1.2f, 0});
    world.box({-9000, -1, -9000}, {9000, 0, 9000}, lake);
    Mesh mountains;
    addSurface(mountains, 1400, 420, [](float u, float v) {
        const float angle = glm::radians(200 * u - 100);
        const vec2 place = (900 + 6000 * v) * vec2(std::sin(angle), std::cos(angle));
        const float height = groundHeight(place);
        return SurfacePoint{{place.x, height, place.y},
                            {6, groundHeight(place + vec2(6, 0)) - height, 0},
                            {0, groundHeight(place + vec2(0, 6)) - height, 6},
                            {u, v}};
    });
    world.add(mountains, glm::mat4(1), mountainSide);
}

} // namespace shaderpot::art
