// Draws the pictures that Shaderpot ships. Every random number is seeded, so a run can be repeated.

#include "core/assets/cubemap/cubemap.h"
#include "core/assets/image/image_file.h"
#include "tools/art/path_tracer.h"
#include "tools/art/scenes.h"

#include <CLI/CLI.hpp>
#include <QDir>
#include <QGuiApplication>
#include <QPainter>
#include <glm/geometric.hpp>

using namespace shaderpot;
using namespace shaderpot::art;

namespace {

void save(const QImage& image, const QString& path)
{
    QDir().mkpath(QFileInfo(path).path());
    if (const Result<> saved = saveImage(image, path); !saved)
        throw std::runtime_error(saved.error().text().toStdString());
    std::cout << path.toStdString() << '\n' << std::flush;
}

void saveCube(const QString& folder, const char* extension, const std::function<QImage(int face)>& draw)
{
    for (int face = 0; face < 6; ++face)
        save(draw(face), folder + '/' + faceFileNames[face] + extension);
}

std::unique_ptr<World> built(const std::function<void(World&)>& build)
{
    auto world = std::make_unique<World>();
    build(*world);
    world->commit();
    return world;
}

/// `stretch` scales the directions, so that the edges of a room which is no cube fall on the cube's.
void photographCube(const QString& folder, const World& world, vec3 eye, Shot shot, vec3 stretch = vec3(1))
{
    saveCube(folder, ".jpg", [&](int face) {
        shot.lens = [&](float u, float v) { return Ray{eye, stretch * faceDirection(face, u, v)}; };
        return photograph(world, shot);
    });
}

/// A mirror ball as seen from far along -Z. The corners carry on its rim.
QImage photographMirrorBall(const World& world, vec3 eye, QSize size)
{
    const auto lens = [&](float u, float v) {
        vec2 place(2 * u - 1, 1 - 2 * v);
        place /= std::max(glm::length(place) / 0.995f, 1.f);
        return Ray{eye, glm::reflect(vec3(0, 0, 1), vec3(place, -std::sqrt(1 - glm::dot(place, place))))};
    };
    return photograph(world, {size, lens});
}

/// Four rooms by two. Each has two walls above its floor and its ceiling, seen straight on.
QImage photographRoomAtlas(QSize quarter)
{
    const float width = roomSize.x;
    const float height = roomSize.y;
    const std::function<Ray(float, float)> lenses[] = {
        [=](float u, float v) {
            return Ray{{(2 * u - 1) * width, (1 - v) * height, width - 1.05f}, {0, 0, 1}};
        },
        [=](float u, float v) {
            return Ray{{width - 1.05f, (1 - v) * height, (1 - 2 * u) * width}, {1, 0, 0}};
        },
        [=](float u, float v) {
            return Ray{{(2 * u - 1) * width, 0.04f, (1 - 2 * v) * width}, {0, -1, 0}};
        },
        [=](float u, float v) {
            return Ray{{(2 * u - 1) * width, height - 0.3f, (1 - 2 * v) * width}, {0, 1, 0}};
        }};
    QImage atlas(roomStyles * quarter.width(), 4 * quarter.height(), QImage::Format_RGB32);
    QPainter painter(&atlas);
    for (int style = 0; style < roomStyles; ++style) {
        for (int part = 0; part < 4; ++part) {
            // Each wall is taken alone, since its neighbour's furniture would show end on.
            const auto room = built([&](World& world) { buildRoom(world, style, part < 2 ? 1 << part : 0); });
            const auto lens = [&](float u, float v) {
                return lenses[part](std::clamp(u, 0.002f, 0.998f), std::clamp(v, 0.002f, 0.998f));
            };
            painter.drawImage(
                (style % 4 * 2 + part % 2) * quarter.width(), (style / 4 * 2 + part / 2) * quarter.height(),
                photograph(*room, {.size = quarter, .lens = lens, .bounces = 3, .exposure = 1.55f}));
        }
    }
    return atlas;
}

int run(int argc, char** argv)
{
    int shrink = 1;
    const auto square = [&](int side) { return QSize(side / shrink, side / shrink); };
    const QString skies = "resources/environments/";
    constexpr vec3 eye(0, 1.7f, 0);
    std::map<std::string, std::function<void()>> pictures;
    pictures["plaza"] = [&] {
        photographCube(skies + "plaza", *built(buildPlaza), eye, {.size = square(1024)});
    };
    pictures["studio"] = [&] {
        photographCube(skies + "studio", *built(buildStudio), {0, 1.5f, 0},
                       {.size = square(768), .samplesPerSide = 6, .exposure = 1.9f});
    };
    pictures["test"] = [&] {
        saveCube(skies + "test", ".png", [&](int face) { return drawTestFace(face, 1024 / shrink); });
    };
    pictures["sphere-map"] = [&] {
        save(photographMirrorBall(*built(buildPlaza), eye, square(1024)),
             "presets/sphere-map/mirror-ball.jpg");
    };
    pictures["tile"] = [&] {
        for (const QString id : {"sphere-map", "cube-decal"})
            save(drawTile(512 / shrink), "presets/" + id + "/tile.png");
    };
    pictures["room-atlas"] = [&] {
        save(photographRoomAtlas(square(256)), "presets/interior-mapping/rooms.jpg");
    };
    pictures["room-cube"] = [&] {
        const vec3 half(roomSize.x, roomSize.y / 2, roomSize.x);
        photographCube("presets/interior-cubemap/room", *built([](World& world) { buildRoom(world, 0, 15); }),
                       {0, half.y, 0}, {.size = square(384), .bounces = 3, .exposure = 1.55f}, half);
    };

    CLI::App command("Draws Shaderpot's pictures into the source tree in the current folder.");
    std::vector<std::string> names;
    command.add_option("NAME", names, "What to draw; everything if left out")->check(CLI::IsMember(pictures));
    command.add_option("--shrink", shrink, "Divide every size by this, for a quick look")
        ->check(CLI::Range(1, 16));
    CLI11_PARSE(command, argc, argv);

    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    for (const auto& [name, draw] : pictures) {
        if (names.empty() || std::find(names.begin(), names.end(), name) != names.end())
            draw();
    }
    return 0;
}

} // namespace

int main(int argc, char** argv)
{
    try {
        return run(argc, argv);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
