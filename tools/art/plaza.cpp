#include "tools/art/foliage.h"
#include "tools/art/scenes.h"

#include <glm/glm.hpp>
#include <glm/gtc/constants.hpp>

namespace shaderpot::art {

namespace {

constexpr float shore = 13;
/// A harbour cuts into the square, so that the object has calm, dark water behind it.
constexpr float harbourLeft = -6;
constexpr float harbourRight = 10;
constexpr float quay = 4.6f;
constexpr uint32_t stone = 0xd9d0bf;
constexpr uint32_t iron = 0x23282a;

Surface paving(vec3 point)
{
    const float radius = std::hypot(point.x, point.z);
    const float turns = std::atan2(point.x, point.z) / glm::two_pi<float>() + 0.5f;
    constexpr float slab = 0.4f;
    const float ring = radius / slab;
    const float count = std::round(4.4f * (std::floor(ring) + 0.5f) + 2);
    const float along = turns * count + cellValue({ring, 0, 0});
    const float slabValue = cellValue({ring, std::fmod(along, count), 2});
    const float joint =
        std::min(std::abs(ring - std::round(ring)) * slab, std::abs(along - std::round(along)) * 0.57f);

    const bool isBand = int(ring) % 9 == 4;
    vec3 albedo = isBand ? color(0x6d6f74)
                         : glm::mix(color(0x9d9384), color(0x93765f), slabValue * slabValue * slabValue);
    albedo *= (0.82f + 0.3f * cellValue({ring, std::fmod(along, count), 5})) *
              glm::mix(0.4f, 1.f, glm::smoothstep(0.004f, 0.016f, joint));
    const float star = std::abs(glm::fract(turns * 8) - 0.5f);
    if (radius < 4 * slab) {
        const bool isInStar = radius * (0.6f + 2.2f * star) < 0.93f;
        albedo = color(!isInStar ? 0xcdc3b0 : glm::fract(turns * 8) < 0.5f ? 0x4f5a66 : 0x9c5540);
    }
    return {albedo * (0.95f + 0.14f * noise(point * 0.6f) + 0.13f * noise(point * 11.f, 2))};
}

Surface roofTiles(vec3 point)
{
    const vec3 tile = point / vec3(0.28f, 0.2f, 100);
    return {color(0xa85636) * (0.55f + 0.45f * cellValue(tile) + 0.3f * glm::fract(tile.x))};
}

Paint stripes(uint32_t hex, float width)
{
    return [=, dye = color(hex)](vec3 point) {
        return Surface{glm::fract(point.x / width) < 0.5f ? dye : vec3(0.82f)};
    };
}

void addTree(World& world, vec3 foot, Random& random)
{
    const Paint bark = plaster(0x5a4a3c);
    world.lathe(foot, {{0.75f, 0}, {0.75f, 0.3f}, {0.62f, 0.3f}, {0.6f, 0.2f}, {0, 0.2f}}, 24,
                plaster(stone));
    world.lathe(foot, {{0.24f, 0}, {0.16f, 0.7f}, {0.14f, 2.6f}}, 12, bark);
    for (int i = 0; i < 16; ++i) {
        const vec3 tip = foot + vec3(0, 4.3f, 0) + random.direction() * vec3(1.7f, 1.2f, 1.7f);
        world.rod(foot + vec3(0, 2.4f, 0), tip, 0.05f, bark);
        addLeaves(world, tip, {1, 0.75f, 1}, 0.13f, 1500, 0x5f8a2e, random);
    }
}

void addArch(World& world, float x, float bottom, float top, float radius, float z, const Paint& paint)
{
    std::vector<vec3> outline{{x - radius, bottom, z}, {x + radius, bottom, z}};
    for (int i = 0; i <= 12; ++i) {
        const float angle = glm::pi<float>() * float(i) / 12;
        outline.emplace_back(x + radius * std::cos(angle), top - radius + radius * std::sin(angle), z);
    }
    world.polygon(outline, paint);
}

void addWindow(World& world, float x, float y, uint32_t shutter, bool hasBalcony, Random& random)
{
    const Paint trim = matt(0xeee8dc);
    const float bottom = hasBalcony ? y - 0.7f : y;
    world.box({x - 0.62f, bottom - 0.1f, -0.05f}, {x + 0.62f, y + 1.8f, 0}, trim);
    world.box({x - 0.75f, y + 1.82f, -0.2f}, {x + 0.75f, y + 1.94f, 0}, trim);
    world.box({x - 0.48f, bottom, -0.06f}, {x + 0.48f, y + 1.66f, 0}, polished(0x141a20, 0.16f));
    world.box({x - 0.03f, bottom, -0.08f}, {x + 0.03f, y + 1.66f, 0}, trim);
    world.box({x - 0.48f, y + 1.1f, -0.08f}, {x + 0.48f, y + 1.16f, 0}, trim);
    const float inner = random.between() < 0.15f ? 0.01f : 0.52f;
    const Paint slats = [dye = color(shutter)](vec3 point) {
        return Surface{dye * (0.6f + 0.6f * glm::fract(point.y * 7))};
    };
    world.box({x + inner, bottom, -0.13f}, {x + inner + 0.48f, y + 1.68f, 0}, slats);
    world.box({x - inner - 0.48f, bottom, -0.13f}, {x - inner, y + 1.68f, 0}, slats);
    if (hasBalcony) {
        world.box({x - 1.1f, bottom - 0.16f, -0.75f}, {x + 1.1f, bottom, 0}, plaster(stone));
        world.box({x - 1.08f, bottom + 0.92f, -0.74f}, {x + 1.08f, bottom + 0.97f, -0.68f}, matt(iron));
        for (int bar = -7; bar <= 7; ++bar)
            world.rod({x + 0.15f * bar, bottom, -0.71f}, {x + 0.15f * bar, bottom + 0.95f, -0.71f}, 0.016f,
                      matt(iron));
    } else if (random.between() < 0.45f) {
        addLeaves(world, {x, y, -0.25f}, {0.6f, 0.2f, 0.2f}, 0.08f, 200, 0x4a7a2a, random);
        addLeaves(world, {x, y + 0.1f, -0.3f}, {0.55f, 0.16f, 0.2f}, 0.06f, 130, 0xd8283c, random);
    }
}

/// The front is at z = 0, faces -Z, and starts at `left`. Returns where it ends.
float addHouse(World& world, float left, int index, Random& random)
{
    constexpr uint32_t walls[] = {0xe8b04e, 0xc8583c, 0xefe0c0, 0x86b0c0,
                                  0xe58f62, 0xf0d488, 0xd9877e, 0xa9bd8e};
    constexpr uint32_t dyes[] = {0x2f6648, 0x2b5686, 0x9a2c28, 0x6a4630, 0x3d7f86};
    constexpr float bay = 2.5f;
    const int bays = 2 + random.below(3);
    const int floors = 2 + random.below(2) + index % 2;
    const float right = left + bay * bays + 0.6f;
    const float height = 4.2f + 3.1f * floors;
    const Paint wall = plaster(walls[index % 8]);
    world.box({left, 0, 0}, {right, height, 10}, wall);
    world.box({left, 0, -0.1f}, {right, 3.7f, 0}, masonry(index % 3 ? stone : 0xb9a58a, {0.9f, 0.41f}));
    world.box({left, 3.7f, -0.22f}, {right, 3.9f, 0}, plaster(stone));
    world.box({left - 0.1f, height - 0.3f, -0.35f}, {right + 0.1f, height, 10}, plaster(0xeee8dc));
    world.rod({left + 0.1f, 0, -0.2f}, {left + 0.1f, height, -0.2f}, 0.06f, matt(0x5c4434));
    world.polygon({{left - 0.3f, height, -0.8f},
                   {right + 0.3f, height, -0.8f},
                   {right + 0.3f, height + 4.4f, 5},
                   {left - 0.3f, height + 4.4f, 5}},
                  roofTiles);
    for (const float x : {left, right})
        world.polygon({{x, height, 0}, {x, height + 4.3f, 5}, {x, height, 10}}, wall);
    const float chimney = random.between(left + 0.5f, right - 1.5f);
    world.box({chimney, height, 1.2f}, {chimney + 0.7f, height + 3.4f, 1.9f}, wall);
    world.box({chimney - 0.1f, height + 3.4f, 1.1f}, {chimney + 0.8f, height + 3.6f, 2}, roofTiles);

    const uint32_t shutter = dyes[random.below(5)];
    const int door = random.below(bays);
    for (int i = 0; i < bays; ++i) {
        const float x = left + 0.3f + bay * (float(i) + 0.5f);
        for (int floor = 0; floor < floors; ++floor)
            addWindow(world, x, 4.9f + 3.1f * floor, shutter,
                      (i == door) != (floor == 0 && index % 3 == 0) && floor < 2, random);
        addArch(world, x, 0, 3.25f, 1.05f, -0.12f, plaster(0xeee8dc));
        addArch(world, x, i == door ? 0 : 0.6f, 3.1f, 0.9f, -0.14f,
                i == door ? planks(shutter, 0.2f) : polished(0x1c1a18, 0.14f));
        world.box({x - 0.9f, 2.15f, -0.18f}, {x + 0.9f, 2.25f, 0}, matt(0x3a2c22));
        world.box({x - 0.03f, 0, -0.18f}, {x + 0.03f, 3.1f, 0}, matt(0x3a2c22));
    }
    if (index % 2 == 0) {
        const Paint canvas = stripes(dyes[index / 2 % 3], 0.6f);
        const float from = left + 0.4f;
        const float to = right - 0.4f;
        world.polygon({{from, 3.5f, -0.15f}, {to, 3.5f, -0.15f}, {to, 2.7f, -1.9f}, {from, 2.7f, -1.9f}},
                      canvas);
        world.box({from, 2.45f, -1.92f}, {to, 2.7f, -1.9f}, canvas);
    }
    return right;
}

void addClockTower(World& world, vec3 foot, float yaw)
{
    for (int side = 0; side < 4; ++side) {
        world.setFrame(foot, yaw + 90.f * side);
        world.box({-2.8f, 0, -2.8f}, {2.8f, 29, 0}, masonry(0xb4623f, {0.6f, 0.25f}));
        world.box({2.2f, 0, -2.95f}, {2.95f, 29, -2.2f}, masonry(stone, {1.5f, 0.6f}));
        for (const float y : {5.f, 16.f, 22.5f, 29.f})
            world.box({-3.2f, y, -3.2f}, {3.2f, y + 0.45f, 0}, plaster(stone));
        for (const float x : {-1.1f, 1.1f})
            addArch(world, x, 23.6f, 27.8f, 0.75f, -2.83f, matt(0x14120f));
        addArch(world, 0, 0, 3.8f, 1.1f, -2.83f, planks(0x4a3222, 0.2f));
        addArch(world, 0, 9.5f, 12, 0.45f, -2.83f, matt(0x14120f));
        const vec3 dial(0, 19.4f, -2.95f);
        world.rod(dial + vec3(0, 0, 0.2f), dial + vec3(0, 0, 0.03f), 2, matt(0xc9a040));
        world.rod(dial + vec3(0, 0, 0.2f), dial, 1.8f, matt(0xf4f0e6));
        const auto hand = [&](float hour, float from, float to, float radius) {
            const vec3 outward(std::sin(glm::radians(30 * hour)), std::cos(glm::radians(30 * hour)), 0);
            world.rod(dial + from * outward, dial + to * outward, radius, matt(iron));
        };
        for (int hour = 0; hour < 12; ++hour)
            hand(float(hour), 1.35f, 1.68f, 0.06f);
        hand(10.17f, -0.2f, 1, 0.09f);
        hand(2, -0.3f, 1.5f, 0.06f);
    }
    world.lathe({0, 29.4f, 0}, {{4, 0}, {0.1f, 8}}, 4, plaster(0x5f9c88));
    world.ball({0, 37.6f, 0}, vec3(0.4f), matt(0xe0b040));
}

void addLamp(World& world, vec3 foot)
{
    world.lathe(foot,
                {{0.2f, 0},
                 {0.2f, 0.15f},
                 {0.11f, 0.3f},
                 {0.1f, 0.9f},
                 {0.13f, 0.95f},
                 {0.055f, 1.1f},
                 {0.04f, 3.3f},
                 {0.13f, 3.42f}},
                12, polished(iron));
    world.lathe(foot, {{0.13f, 3.42f}, {0.27f, 3.9f}}, 6, polished(0xf2ead2));
    world.lathe(foot, {{0, 3.9f}, {0.33f, 3.9f}, {0.08f, 4.15f}, {0, 4.35f}}, 6, polished(iron));
}

void addCafeTable(World& world, vec3 foot, uint32_t canvas)
{
    world.setFrame(foot, foot.x * 40);
    world.rod({0, 0, 0}, {0, 2.9f, 0}, 0.025f, matt(0xdddddd));
    world.lathe({0, 0, 0}, {{1.5f, 2.1f}, {1.5f, 2.25f}, {0, 2.85f}}, 8, matt(canvas));
    world.lathe({0, 0, 0}, {{0.52f, 0.5f}, {0.5f, 0.75f}, {0, 0.75f}}, 24, matt(0xf0ece4));
    for (int chair = 0; chair < 3; ++chair) {
        world.setFrame(foot, foot.x * 40 + 120.f * chair);
        world.box({-0.2f, 0.43f, 0.65f}, {0.2f, 0.47f, 1.05f}, matt(0x8a5a30));
        world.box({-0.2f, 0.66f, 1.03f}, {0.2f, 0.88f, 1.07f}, matt(0x8a5a30));
        for (const float x : {-0.19f, 0.19f}) {
            world.rod({x, 0, 0.67f}, {x, 0.45f, 0.67f}, 0.015f, matt(iron));
            world.rod({x, 0, 1.05f}, {x, 0.86f, 1.05f}, 0.015f, matt(iron));
        }
    }
}

void addBalustrade(World& world, Random& random)
{
    const Paint paint = plaster(stone);
    world.setFrame({0, 0, shore});
    for (const vec2 span : {vec2(-30, harbourLeft), {harbourRight, 30}}) {
        world.box({span[0], 0, -0.2f}, {span[1], 0.14f, 0.2f}, paint);
        world.box({span[0], 0.8f, -0.18f}, {span[1], 0.92f, 0.18f}, paint);
    }
    for (int i = -90; i <= 90; ++i) {
        const vec3 foot(float(i) / 3, 0, 0);
        if (foot.x > harbourLeft && foot.x < harbourRight)
            continue;
        if (i % 12 != 6) {
            world.lathe(foot,
                        {{0.08f, 0.14f},
                         {0.05f, 0.2f},
                         {0.1f, 0.33f},
                         {0.085f, 0.44f},
                         {0.04f, 0.68f},
                         {0.08f, 0.8f}},
                        12, paint);
            continue;
        }
        world.box(foot + vec3(-0.25f, 0, -0.25f), foot + vec3(0.25f, 1.02f, 0.25f), paint);
        if ((i + 90) % 24 == 0) {
            addLamp(world, foot + vec3(0, 1.02f, 0));
            continue;
        }
        world.lathe(foot, {{0.15f, 1.02f}, {0.08f, 1.12f}, {0.26f, 1.26f}, {0.33f, 1.48f}, {0, 1.48f}}, 16,
                    plaster(0xb8643c));
        addLeaves(world, foot + vec3(0, 1.62f, 0), {0.42f, 0.26f, 0.42f}, 0.055f, 1300, 0x47782a, random);
        addLeaves(world, foot + vec3(0, 1.7f, 0), {0.44f, 0.27f, 0.44f}, 0.04f, 700, 0xe0305a, random);
    }
}

void addGround(World& world)
{
    world.box({-80, -2, -80}, {80, 0, quay}, paving);
    world.box({-80, -2, quay}, {harbourLeft, 0, shore + 0.3f}, paving);
    world.box({harbourRight, -2, quay}, {80, 0, shore + 0.3f}, paving);
    const Paint kerb = masonry(0xb8b0a2, {1.1f, 0.4f});
    world.box({harbourLeft, -2, quay - 0.35f}, {harbourRight, 0.06f, quay + 0.05f}, kerb);
    for (const float x : {harbourLeft - 0.35f, harbourRight - 0.05f})
        world.box({x, -2, quay - 0.35f}, {x + 0.4f, 0.061f, shore + 0.35f}, kerb);
    const Paint spiral = [](vec3 point) {
        return Surface{glm::fract(1.3f * point.y + 2 * point.x) < 0.5f ? color(0xb82c28) : vec3(0.8f)};
    };
    for (const vec2 place : {vec2(-4.6f, 9), {-4.4f, 12}, {8.6f, 8}, {8.5f, 11}}) {
        world.lathe({place.x, 0, place.y}, {{0.1f, -2}, {0.09f, 1.7f}}, 16, spiral);
        world.lathe({place.x, 0, place.y}, {{0.13f, 1.7f}, {0.13f, 1.8f}, {0, 1.98f}}, 16, matt(0xd8a838));
    }
}

void addBunting(World& world, vec3 from, vec3 to)
{
    constexpr uint32_t dyes[] = {0xe03a30, 0xf4c430, 0x2a7ad0, 0xf4f0e8, 0x38a858};
    constexpr int flags = 56;
    const auto along = [&](float step) {
        const float t = step / flags;
        return glm::mix(from, to, t) - vec3(0, 8 * t * (1 - t), 0);
    };
    for (int i = 0; i < flags; ++i) {
        world.rod(along(i), along(i + 1), 0.012f, matt(iron));
        world.polygon({along(i), along(i + 0.7f), along(i + 0.35f) + vec3(0, -0.55f, 0.2f * noise(along(i)))},
                      [dye = color(dyes[i % 5])](vec3) {
                          return Surface{.albedo = dye * 0.7f,
                                         .emission = dye * 0.3f}; // The sun shines through the cloth.
                      });
    }
}

} // namespace

void buildPlaza(World& world)
{
    buildLandscape(world);
    Random random(11);
    world.setFrame({0, 0, 0});
    addGround(world);
    addBalustrade(world, random);

    struct Row {
        vec3 origin;
        float yaw;
        float length;
    };
    int house = 0;
    for (const Row& row :
         {Row{{19, 0, shore}, 90, 30}, Row{{30, 0, -23}, 180, 56}, Row{{-21, 0, -23}, 270, 28}}) {
        world.setFrame(row.origin, row.yaw);
        for (float left = 0; left < row.length;)
            left = addHouse(world, left, house++, random);
    }
    addClockTower(world, {16, 0, -19.5f}, 0);

    world.setFrame({0, 0, 0});
    for (const vec3 foot : {vec3(-11, 0, 9.5f), {-15, 0, -3}, {-6, 0, -17}, {14.5f, 0, 10}})
        addTree(world, foot, random);
    for (const vec3 foot : {vec3(8, 0, -7), {-8, 0, -8}})
        addLamp(world, foot);
    addBunting(world, {19, 9.5f, -6}, {-21, 9.5f, -14});
    addBunting(world, {19, 9.5f, -6}, {-4, 9.5f, -23});
    int table = 0;
    for (const vec3 foot :
         {vec3(11.5f, 0, 5.5f), {13.5f, 0, 1}, {12, 0, -3.5f}, {2, 0, -17}, {6.5f, 0, -16}, {-14, 0, 3.5f}})
        addCafeTable(world, foot, table++ % 2 ? 0xf2ead8 : 0xc8382e);
}

} // namespace shaderpot::art
