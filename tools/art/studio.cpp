#include "tools/art/paints.h"
#include "tools/art/scenes.h"

#include <glm/glm.hpp>

namespace shaderpot::art {

namespace {

constexpr float halfWidth = 6;
constexpr float ceiling = 5;

/// A glowing panel in a black hood, aimed at the middle of the room.
void addSoftBox(World& world, vec3 center, vec2 halfSize, vec3 radiance)
{
    const vec3 forward = glm::normalize(vec3(0, 1.5f, 0) - center);
    const vec3 side = glm::normalize(glm::cross({0, 1, 0.01f}, forward));
    const vec3 right = side * halfSize.x;
    const vec3 up = glm::cross(forward, side) * halfSize.y;
    world.lights.push_back({center + 0.01f * forward, right, up, radiance});
    const std::vector<vec3> corners{center - right - up, center + right - up, center + right + up,
                                    center - right + up};
    world.polygon(corners, [=](vec3 point) {
        const vec2 place(glm::dot(point - center, right) / glm::dot(right, right),
                         glm::dot(point - center, up) / glm::dot(up, up));
        const vec2 falloff = 1.f - 0.75f * place * place * place * place;
        return Surface{.emission = radiance * 0.45f * falloff.x * falloff.y};
    });

    const Paint black = matt(0x1a1a1c);
    const vec3 head = center - 0.6f * forward;
    for (size_t i = 0; i < 4; ++i) {
        world.polygon({corners[i] - 0.01f * forward, corners[(i + 1) % 4] - 0.01f * forward, head}, black);
        world.rod(corners[i], corners[(i + 1) % 4], 0.025f, black);
    }
    if (center.y > 4)
        return;
    world.rod(head, {head.x, 0.5f, head.z}, 0.022f, black);
    for (const vec2 foot : {vec2(0.5f, 0), {-0.25f, 0.43f}, {-0.25f, -0.43f}})
        world.rod({head.x, 0.6f, head.z}, {head.x + foot.x, 0, head.z + foot.y}, 0.016f, black);
}

/// Paper that curves from the floor up the far wall.
void addBackdrop(World& world)
{
    constexpr float radius = 1.8f;
    Mesh paper;
    addSurface(paper, 1, 60, [](float u, float v) {
        const float angle = glm::radians(90.f) * std::clamp(3 * v - 1, 0.f, 1.f);
        const float before = std::min(3 * v - 1, 0.f) * 5.6f;
        const float above = std::max(3 * v - 2, 0.f) * 2.8f;
        return SurfacePoint{{(2 * u - 1) * (halfWidth - 0.5f),
                             0.005f + radius * (1 - std::cos(angle)) + above,
                             halfWidth - radius - 0.2f + radius * std::sin(angle) + before},
                            {1, 0, 0},
                            {0, std::sin(angle), std::cos(angle)},
                            {u, v}};
    });
    world.add(paper, glm::mat4(1), matt(0x8d9096));
    world.rod({-5.6f, 4.6f, halfWidth - 0.25f}, {5.6f, 4.6f, halfWidth - 0.25f}, 0.09f, matt(0x8d9096));
}

void addWindow(World& world, float x)
{
    constexpr vec3 daylight(1.1f, 1.4f, 1.9f);
    const float z = 0.02f - halfWidth;
    world.lights.push_back({{x, 2.6f, z + 0.1f}, {0.9f, 0, 0}, {0, 1.4f, 0}, daylight});
    world.box({x - 0.9f, 1.2f, z - 0.01f}, {x + 0.9f, 4, z},
              [=](vec3 point) { return Surface{.emission = daylight * (0.85f - 0.15f * point.y)}; });
    for (int bar = 0; bar <= 3; ++bar)
        world.box({x - 0.93f + 0.6f * bar, 1.2f, z}, {x - 0.87f + 0.6f * bar, 4, z + 0.05f}, matt(0x202022));
    for (int bar = 0; bar <= 4; ++bar)
        world.box({x - 0.93f, 1.17f + 0.7f * bar, z}, {x + 0.93f, 1.23f + 0.7f * bar, z + 0.05f},
                  matt(0x202022));
}

} // namespace

void buildStudio(World& world)
{
    world.box({-halfWidth, -1, -halfWidth}, {halfWidth, 0, halfWidth}, planks(0x8c6844, 0.18f, 0.03f));
    world.box({-halfWidth, -0.5f, -halfWidth}, {halfWidth, ceiling, halfWidth}, plaster(0x5c5d62));
    world.box({-halfWidth, 0, -halfWidth}, {halfWidth, ceiling, 0.005f - halfWidth},
              masonry(0x96604a, {0.34f, 0.11f}));
    for (const float z : {-4.f, -1.6f, 1.6f, 4.f})
        world.box({-halfWidth, ceiling - 0.25f, z - 0.08f}, {halfWidth, ceiling, z + 0.08f}, matt(0x2a2a2e));
    addBackdrop(world);
    for (const float x : {-3.2f, 0.f, 3.2f})
        addWindow(world, x);

    addSoftBox(world, {-2.3f, 3.5f, -2}, {1.1f, 0.85f}, {10, 9.4f, 8.4f});
    addSoftBox(world, {3.7f, 1.9f, -1.2f}, {0.55f, 1.4f}, {3.6f, 4.1f, 5});
    addSoftBox(world, {-4, 1.9f, 1.4f}, {0.4f, 1.4f}, {5.5f, 3.9f, 2.3f});
    addSoftBox(world, {0.4f, 4.3f, 0.9f}, {1.7f, 0.7f}, {4.5f, 4.5f, 4.5f});
}

} // namespace shaderpot::art
