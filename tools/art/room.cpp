#include "tools/art/foliage.h"
#include "tools/art/scenes.h"

#include <glm/glm.hpp>

namespace shaderpot::art {

namespace {

struct Style {
    uint32_t wall;
    uint32_t floor;
    uint32_t cloth;
    uint32_t wood;
    /// A letter for the furniture of each wall: Sofa, Books, Television, Desks, Kitchen, Night.
    const char* walls;
};

constexpr Style styles[roomStyles] = {
    {0xe6dcc8, 0xa87848, 0x2f6e78, 0x7a5030, "SBTD"}, {0xdfe3e6, 0x70767e, 0xd86a2c, 0xc8a878, "DBDB"},
    {0xa9bfae, 0xb89060, 0xe0b040, 0x5c4028, "NTNT"}, {0xeeeae0, 0xc8b090, 0x3a5a8c, 0xa87848, "KSKS"},
    {0xc9805f, 0x7a5434, 0xe8dcc0, 0x4a3020, "BSBS"}, {0x8fa8c4, 0xb89868, 0xb83c3c, 0xe8e4dc, "TNTN"},
    {0xecd9a0, 0x96683c, 0x4a7a48, 0x8a5c34, "SKSK"}, {0xd8d4dc, 0x565c6c, 0x6a4a8c, 0xb08858, "BDBD"}};

/// Furnishes a wall that stands at z = 0, with the room towards -Z.
class Furnisher {
public:
    Furnisher(World& world, const Style& style, int seed) : world_(world), style_(style), random_(seed) {}

    void furnish(char kind)
    {
        switch (kind) {
        case 'S':
            sofa(-0.2f);
            picture(-0.2f, 1.8f, {0.65f, 0.4f});
            lamp(1.25f, 0, 1.5f);
            return plant(-1.5f, 0);
        case 'B':
            bookcase(-1.5f);
            bookcase(-0.6f);
            return door(1);
        case 'T':
            cabinet(-1.3f, 0.7f, 0.12f, 0.6f, style_.wood);
            screen(-0.3f, 0.6f, 0.65f);
            picture(1.2f, 1.9f, {0.25f, 0.33f});
            return plant(1.25f, 0);
        case 'D':
            desk(-0.8f);
            desk(0.8f);
            return picture(0, 2, {0.9f, 0.38f});
        case 'K': return kitchen();
        default: return bed();
        }
    }

private:
    void block(float left, float right, float bottom, float top, float depth, const Paint& paint)
    {
        world_.box({left, bottom, -depth}, {right, top, 0}, paint);
    }

    uint32_t brightColor()
    {
        constexpr uint32_t colors[] = {0xb83a30, 0x2c5a8c, 0xe0b040, 0x3c7a54,
                                       0xece4d4, 0x30303a, 0xd8783c, 0x7a4a78};
        return colors[random_.below(8)];
    }

    void picture(float x, float y, vec2 half)
    {
        block(x - half.x, x + half.x, y - half.y, y + half.y, 0.04f, matt(0x28221e));
        const vec3 inks[] = {color(0xf0e4c8), color(brightColor()), color(brightColor()),
                             color(style_.cloth)};
        block(x - half.x + 0.04f, x + half.x - 0.04f, y - half.y + 0.04f, y + half.y - 0.04f, 0.045f,
              [=, seed = random_.between(0, 50)](vec3 point) {
                  return Surface{inks[std::clamp(
                      int(2 + (y - point.y) / half.y * 1.6f + 2.5f * noise({point.x * 1.6f, point.y, seed})),
                      0, 3)]};
              });
    }

    void sofa(float x)
    {
        const Paint cloth = plaster(style_.cloth);
        block(x - 1, x + 1, 0.12f, 0.3f, 0.8f, cloth);
        for (const float side : {-1.f, 1.f}) {
            const float inner = x + std::min(side * 0.015f, side * 0.84f);
            block(inner, inner + 0.825f, 0.32f, 0.48f, 0.85f, cloth);
            block(inner, inner + 0.825f, 0.48f, 0.95f, 0.25f, cloth);
            block(x + side * 0.93f - 0.08f, x + side * 0.93f + 0.08f, 0.3f, 0.68f, 0.86f, cloth);
            world_.ball({x + side * 0.6f, 0.66f, -0.35f}, {0.22f, 0.19f, 0.09f}, matt(brightColor()));
            world_.rod({x + side * 0.9f, 0, -0.7f}, {x + side * 0.9f, 0.12f, -0.7f}, 0.03f,
                       matt(style_.wood));
        }
    }

    void lamp(float x, float bottom, float height)
    {
        world_.lathe({x, bottom, -0.3f}, {{0.12f, 0}, {0.015f, 0.04f}, {0.015f, height}}, 12, matt(0x2a2622));
        world_.lathe({x, bottom + height, -0.3f}, {{0.2f, -0.1f}, {0.13f, 0.18f}}, 20,
                     glowing({1.6f, 1.15f, 0.6f}));
    }

    void plant(float x, float bottom)
    {
        world_.lathe({x, bottom, -0.35f}, {{0.13f, 0}, {0.19f, 0.36f}, {0, 0.36f}}, 16, matt(0xc07048));
        world_.rod({x, bottom, -0.35f}, {x, bottom + 1, -0.35f}, 0.015f, matt(0x4a3a2a));
        addLeaves(world_, {x, bottom + 1.05f, -0.35f}, {0.27f, 0.55f, 0.27f}, 0.09f, 420, 0x4c8a38, random_);
    }

    void bookcase(float left)
    {
        const Paint wood = matt(style_.wood);
        block(left, left + 0.9f, 0, 2.3f, 0.02f, wood);
        for (const float x : {left, left + 0.87f})
            block(x, x + 0.03f, 0, 2.3f, 0.26f, wood);
        for (int shelf = 0; shelf <= 6; ++shelf) {
            const float y = 0.05f + 0.37f * shelf;
            block(left, left + 0.9f, y, y + 0.035f, 0.26f, wood);
            const float end = shelf == 6 ? left : left + random_.between(0.45f, 0.82f);
            float x = left + 0.04f;
            while (x < end) {
                const float width = random_.between(0.035f, 0.07f);
                const float height = random_.between(0.22f, 0.32f);
                block(x, x + width - 0.004f, y, y + height, 0.25f, matt(brightColor()));
                x += width;
            }
        }
    }

    void door(float x)
    {
        block(x - 0.5f, x + 0.5f, 0, 2.18f, 0.03f, matt(0xf4f0e8));
        block(x - 0.42f, x + 0.42f, 0, 2.1f, 0.04f, plaster(style_.wood));
        for (const float y : {0.2f, 1.15f})
            block(x - 0.28f, x + 0.28f, y, y + 0.78f, 0.06f, matt(style_.wood));
        world_.ball({x - 0.35f, 1.05f, -0.08f}, vec3(0.035f), matt(0xe0c060));
    }

    void cabinet(float left, float right, float bottom, float top, uint32_t hex, float depth = 0.4f)
    {
        block(left, right, bottom, top, depth, matt(0x282420));
        const int doors = std::max(int((right - left) / 0.48f), 1);
        const float width = (right - left) / doors;
        for (int i = 0; i < doors; ++i) {
            const float x = left + width * i;
            block(x + 0.008f, x + width - 0.008f, bottom, top, depth + 0.02f, matt(hex));
            block(x + width / 2 - 0.07f, x + width / 2 + 0.07f, top - 0.12f, top - 0.1f, depth + 0.04f,
                  matt(0x202020));
        }
    }

    void screen(float x, float bottom, float half)
    {
        block(x - 0.08f, x + 0.08f, bottom, bottom + 0.15f, 0.2f, matt(0x202024));
        block(x - half, x + half, bottom + 0.12f, bottom + 0.12f + 1.15f * half, 0.22f, matt(0x101012));
        block(x - half + 0.025f, x + half - 0.025f, bottom + 0.145f, bottom + 0.095f + 1.15f * half, 0.225f,
              [](vec3 point) {
                  return Surface{.emission = glm::mix(vec3(0.03f, 0.15f, 0.5f), vec3(0.45f, 0.75f, 0.9f),
                                                      glm::smoothstep(-0.3f, 0.5f, noise(point * 3.f, 2)))};
              });
    }

    void desk(float x)
    {
        block(x - 0.7f, x + 0.7f, 0.72f, 0.77f, 0.6f, matt(style_.wood));
        block(x - 0.68f, x - 0.63f, 0, 0.72f, 0.55f, matt(0x303034));
        cabinet(x + 0.28f, x + 0.68f, 0.05f, 0.7f, 0xe8e8e8, 0.5f);
        screen(x - 0.05f, 0.77f, 0.34f);
        world_.ball({x - 0.22f, 0.8f, -0.92f}, {0.21f, 0.25f, 0.05f}, matt(style_.cloth));
        world_.lathe(
            {x - 0.22f, 0, -0.75f},
            {{0.27f, 0.05f}, {0.03f, 0.1f}, {0.03f, 0.44f}, {0.24f, 0.45f}, {0.24f, 0.52f}, {0, 0.52f}}, 12,
            matt(0x28282c));
    }

    void kitchen()
    {
        cabinet(-1.6f, 0.8f, 0.1f, 0.86f, style_.cloth, 0.55f);
        block(-1.62f, 0.82f, 0.86f, 0.91f, 0.6f, matt(style_.wood));
        block(-1.6f, 0.8f, 0.91f, 1.55f, 0.01f, masonry(0xffffff, {0.24f, 0.12f}));
        cabinet(-1.6f, 0.8f, 1.55f, 2.3f, 0xf0ece4, 0.3f);
        cabinet(0.88f, 1.6f, 0.05f, 1.3f, 0xc4c8cc, 0.6f);
        cabinet(0.88f, 1.6f, 1.32f, 1.95f, 0xc4c8cc, 0.6f);
        for (const float x : {-1.3f, -0.95f, 0.3f})
            world_.rod({x, 0.91f, -0.4f}, {x, random_.between(1.05f, 1.2f), -0.4f}, 0.1f,
                       matt(brightColor()));
    }

    void bed()
    {
        block(-0.9f, 0.9f, 0.1f, 1.2f, 0.08f, plaster(style_.wood));
        block(-0.85f, 0.85f, 0.2f, 0.6f, 0.95f, matt(0xf0ece4));
        block(-0.88f, 0.88f, 0.14f, 0.52f, 1, plaster(style_.cloth));
        for (const float side : {-1.f, 1.f}) {
            world_.ball({side * 0.42f, 0.74f, -0.25f}, {0.36f, 0.2f, 0.12f}, matt(0xf4f0e8));
            cabinet(side * 1.25f - 0.24f, side * 1.25f + 0.24f, 0.1f, 0.55f, style_.wood);
            lamp(side * 1.25f, 0.55f, 0.38f);
            picture(side * 0.4f, 1.9f, {0.3f, 0.36f});
        }
    }

    World& world_;
    const Style& style_;
    Random random_;
};

} // namespace

void buildRoom(World& world, int style, int walls)
{
    const Style& chosen = styles[style];
    const float half = roomSize.x;
    const float height = roomSize.y;
    world.box({-half, -1, -half}, {half, 0, half}, planks(chosen.floor, 0.16f));
    world.box({-half, height, -half}, {half, height + 1, half},
              [](vec3) { return Surface{.albedo = vec3(0.8f), .emission = vec3(0.16f)}; });
    world.box({-1, 0, -0.8f}, {1, 0.015f, 0.8f}, [dye = color(chosen.cloth)](vec3 point) {
        const float ring = std::min(1 - std::abs(point.x), 0.8f - std::abs(point.z));
        return Surface{glm::mix(dye, vec3(0.65f, 0.6f, 0.5f), ring > 0.12f && ring < 0.2f ? 0.9f : 0.25f)};
    });
    world.lathe({0, height, 0}, {{0, -0.12f}, {0.28f, -0.09f}, {0.38f, 0}}, 32, glowing({3, 2.8f, 2.4f}));
    world.lights.push_back({{0, height - 0.15f, 0}, {0.6f, 0, 0}, {0, 0, 0.6f}, {6.5f, 6.1f, 5.4f}});
    for (int wall = 0; wall < 4; ++wall) {
        const float angle = glm::radians(90.f * wall);
        const vec3 outward(std::sin(angle), 0, std::cos(angle));
        world.setFrame(outward * half, 90.f * wall);
        world.box({-half, 0, 0}, {half, height, 1}, plaster(chosen.wall));
        world.box({-half, 0, -0.02f}, {half, 0.1f, 0}, matt(0xf4f0e8));
        // Fills in the fronts of the furniture, as daylight would.
        world.lights.push_back({vec3(0, 1.5f, 0) - outward * 0.9f,
                                vec3(outward.z, 0, -outward.x) * 0.8f,
                                {0, 0.9f, 0},
                                vec3(0.75f)});
        if (walls >> wall & 1)
            Furnisher(world, chosen, 4 * style + wall).furnish(chosen.walls[wall]);
    }
}

} // namespace shaderpot::art
