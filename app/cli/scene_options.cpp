#include "app/cli/scene_options.h"

#include "app/cli/parsers.h"
#include "core/render/image_renderer.h"
#include "core/scene/environments.h"

#include <glm/geometric.hpp>

namespace shaderpot::cli {

namespace {

using Expected = std::optional<QString>;

std::optional<glm::vec3> parseDirection(const QString& text)
{
    const std::vector<float> numbers = parseNumbers(text);
    const glm::vec3 vector =
        numbers.size() == 3 ? glm::vec3(numbers[0], numbers[1], numbers[2]) : glm::vec3(0);
    return isUsableOffset(vector) ? std::optional(vector) : std::nullopt;
}

std::optional<glm::vec3> parseColor(const QString& text, float limit)
{
    const std::vector<float> numbers = parseNumbers(text);
    const bool fits = numbers.size() == 3 && std::all_of(numbers.begin(), numbers.end(),
                                                         [&](float n) { return n >= 0 && n <= limit; });
    return fits ? std::optional(glm::vec3(numbers[0], numbers[1], numbers[2])) : std::nullopt;
}

std::optional<QSize> parseSize(const QString& text)
{
    const QStringList sides = text.toLower().split('x');
    const QSize size(sides.first().toInt(), sides.last().toInt());
    const bool fits =
        sides.size() == 2 && !size.isEmpty() && std::max(size.width(), size.height()) <= maxPictureSide;
    return fits ? std::optional(size) : std::nullopt;
}

template <typename T>
Expected keep(std::optional<T>& place, const std::optional<T>& value, const QString& expected)
{
    place = value;
    return value ? Expected() : expected;
}

} // namespace

void SceneOptions::declare(Options& options)
{
    declareAllButSize(options);
    options.add("--size", "WxH", "The picture's size in pixels", [this](const QString& text) {
        return keep(size, parseSize(text), QString("WIDTHxHEIGHT, each from 1 to %1").arg(maxPictureSide));
    });
}

void SceneOptions::declareAllButSize(Options& options)
{
    const auto change = [this](auto member, auto value, const QString& expected) -> Expected {
        if (!value)
            return expected;
        sceneChanges.emplace_back([=](Scene& scene) { std::invoke(member, scene) = *value; });
        return {};
    };
    const auto asset = [](const QString& text) {
        return text.isEmpty() ? std::nullopt : std::optional(text);
    };
    constexpr float brightest = 100;
    const QString color = "R,G,B, where 1 is full";
    const QString vector = "X,Y,Z, not all 0";

    options.add("--mesh", "NAME|FILE", "teapot, sphere, facade, cube, quad, torus, or a mesh file",
                [=](const QString& text) { return change(&Scene::mesh, asset(text), "a name or a file"); });
    options.add("--env", "NAME|FILE|FOLDER",
                "plaza, studio, test, a sky in one file, or a folder of six faces", [=](const QString& text) {
                    return change(&Scene::environment, asset(findEnvironment(text)),
                                  "a name, a file or a folder");
                });
    options.add("--exposure", "STOPS", "Brightens the environment; each stop doubles it",
                [=](const QString& text) {
                    return change(&Scene::exposure, parseNumber(text, -maxExposure, maxExposure),
                                  "a number from -20 to 20");
                });
    options.add("--tone-mapping", "auto|off|on", "Rolls highlights off; auto means under an HDR sky",
                [=](const QString& text) {
                    return change(&Scene::toneMapping, parseChoice<ToneMapping>(text, toneMappingNames()),
                                  "auto, off or on");
                });
    options.add("--reflections", "sky|probe", "A probe sees the stage too, from the object's position",
                [=](const QString& text) {
                    return change(&Scene::reflections, parseChoice<Reflections>(text, reflectionsNames()),
                                  "sky or probe");
                });
    options.add("--env-rotation", "DEG", "Turns the environment about +Y", [=](const QString& text) {
        return change(&Scene::environmentRotation, parseNumber(text, -360, 360), "an angle from -360 to 360");
    });
    options.add("--background", "sky|R,G,B", "Colours run from 0 to 1", [=](const QString& text) {
        const bool isSky = text.toLower() == "sky";
        change(&Scene::showsSky, std::optional(isSky), {});
        return isSky ? Expected()
                     : change(&Scene::background, parseColor(text, 1), "sky, or R,G,B from 0 to 1");
    });
    options.add("--stage", "none|floor|props", "What stands around the object", [=](const QString& text) {
        return change(&Scene::stage, parseChoice<StageKind>(text, stageNames()), "none, floor or props");
    });
    options.add("--camera", "X,Y,Z", "The camera's position; it looks at the origin",
                [=, this](const QString& text) {
                    hasCamera = true;
                    sceneChanges.emplace_back([](Scene& scene) { scene.camera.target = glm::vec3(0); });
                    return change([](Scene& scene) -> auto& { return scene.camera.position; },
                                  parseDirection(text), vector);
                });
    options.add("--fov", "DEG", "The vertical field of view", [=](const QString& text) {
        return change([](Scene& scene) -> auto& { return scene.camera.fov; },
                      parseNumber(text, minFov, maxFov), "an angle from 0.1 to 179");
    });
    options.add("--light", "X,Y,Z", "The direction towards the light",
                [=](const QString& text) { return change(&Scene::light, parseDirection(text), vector); });
    options.add("--light-color", "R,G,B", "The light's colour", [=](const QString& text) {
        return change(&Scene::lightColor, parseColor(text, brightest), color);
    });
    options.add("--ambient", "sky|R,G,B", "A flat ambient light, in place of the sky's",
                [=](const QString& text) {
                    const bool isSky = text.toLower() == "sky";
                    change(&Scene::ambientSource,
                           std::optional(isSky ? AmbientSource::Sky : AmbientSource::Flat), {});
                    return isSky ? Expected()
                                 : change(&Scene::ambient, parseColor(text, brightest), "sky, or " + color);
                });
    options.add("--color-space", "gamma|linear", "As in Unity's player settings", [=](const QString& text) {
        return change(&Scene::colorSpace, parseChoice<ColorSpace>(text, colorSpaceNames()),
                      "gamma or linear");
    });
    const auto addValue = [this](const QString& text) -> Expected {
        if (text.indexOf('=') < 1)
            return "NAME=VALUE";
        values.emplace_back(text.section('=', 0, 0), text.section('=', 1));
        return {};
    };
    options.add("--set", "NAME=VALUE", "A Property: a number, numbers with commas, or an image. Repeatable",
                addValue, Options::Count::Any);
    options.add("--time", "SECONDS", "The shader's time; 0 unless given", [this](const QString& text) {
        return keep(time, parseNumber(text, -1e9f, 1e9f), "a number");
    });
    options.add("--backend", "opengl|vulkan", "Without this, the other is tried if one fails",
                choice(backend, {"opengl", "vulkan"}));
}

void SceneOptions::applyTo(Scene& scene) const
{
    for (const auto& change : sceneChanges)
        change(scene);
}

Result<> SceneOptions::applyTo(Material& material, const Effect& effect) const
{
    for (const auto& [name, text] : values) {
        const Result<MaterialValue> value = parseMaterialValue(effect, name.toStdString(), text);
        if (!value)
            return fail("--set: " + value.error().message);
        material[name.toStdString()] = *value;
    }
    return {};
}

} // namespace shaderpot::cli
