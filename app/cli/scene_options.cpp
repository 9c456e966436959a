#include "app/cli/scene_options.h"

#include "app/cli/parsers.h"
#include "core/gpu/image_renderer.h"
#include "core/scene/asset_choice.h"
#include "core/scene/environments.h"
#include "core/scene/frame.h"
#include "core/scene/named_values.h"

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

/// X,Y,Z[,R,G,B[,RANGE]]
std::optional<PointLight> parsePointLight(const QString& text, PointLight::Kind kind)
{
    std::vector<float> numbers = parseNumbers(text);
    if (numbers.size() != 3 && numbers.size() != 6 && numbers.size() != 7)
        return std::nullopt;
    numbers.resize(std::max<size_t>(numbers.size(), 6), 1);
    numbers.resize(7, PointLight().range);
    const PointLight light{
        kind, {numbers[0], numbers[1], numbers[2]}, {numbers[3], numbers[4], numbers[5]}, numbers[6]};
    return light.range >= minLightRange && light.range <= maxDistance ? std::optional(light) : std::nullopt;
}

/// off, linear[,START,END], exp[,DENSITY] or exp2[,DENSITY]
std::optional<std::function<void(SceneSettings&)>> parseFog(const QString& text)
{
    using shaderlab::FogMode;
    const auto mode = parseChoice<FogMode>(text.section(',', 0, 0), fogModeNames());
    const std::vector<float> numbers = parseNumbers(text.section(',', 1));
    const size_t wanted = !text.contains(',') ? 0 : mode == FogMode::Linear ? 2 : 1;
    if (!mode || numbers.size() != wanted || (mode == FogMode::Off && wanted > 0) ||
        std::ranges::any_of(numbers, [](float number) { return number < 0 || number > maxDistance; }))
        return std::nullopt;
    return [mode = *mode, numbers](SceneSettings& scene) {
        scene.fog.mode = mode;
        if (numbers.size() == 1)
            scene.fog.density = numbers[0];
        if (numbers.size() == 2)
            std::tie(scene.fog.start, scene.fog.end) = std::pair(numbers[0], numbers[1]);
    };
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
    const auto change = [this](auto member, const auto& value, const QString& expected) -> Expected {
        if (!value)
            return expected;
        sceneChanges.emplace_back([=](SceneSettings& scene) { std::invoke(member, scene) = *value; });
        return {};
    };
    const auto asset = [](const QString& text) {
        return text.isEmpty() ? std::nullopt : std::optional(text);
    };
    constexpr float brightest = 100;
    const QString color = "R,G,B, where 1 is full";
    const QString vector = "X,Y,Z, not all 0";

    options.add("--mesh", "NAME|FILE", "teapot, sphere, facade, cube, quad, torus, or a mesh file",
                [=, this](const QString& text) { return keep(mesh, asset(text), "a name or a file"); });
    options.add("--mode", "auto|mesh|screen",
                "Screen draws an image effect over the scene; auto does so for Shadertoy files",
                [=](const QString& text) {
                    return change(&SceneSettings::mode, parseChoice<DrawMode>(text, drawModeNames()),
                                  "auto, mesh or screen");
                });
    options.add("--pass", "all|N",
                "The pass to draw over the screen, from 0; all draws each over the one before",
                [=](const QString& text) {
                    bool isNumber = false;
                    const int number = text.toInt(&isNumber);
                    const std::optional<int> pass = text.toLower() == "all" ? everyPassInTurn
                                                    : isNumber && number >= 0 && number <= maxScreenPass
                                                        ? std::optional(number)
                                                        : std::nullopt;
                    return change(&SceneSettings::screenPass, pass, "all, or a pass's number from 0");
                });
    options.add("--env", "NAME|FILE|FOLDER",
                "plaza, studio, test, a sky in one file, or a folder of six faces", [=](const QString& text) {
                    return change(&SceneSettings::environment, asset(findEnvironment(text)),
                                  "a name, a file or a folder");
                });
    options.add("--exposure", "STOPS", "Brightens the environment; each stop doubles it",
                [=](const QString& text) {
                    return change(&SceneSettings::exposure, parseNumber(text, -maxExposure, maxExposure),
                                  "a number from -20 to 20");
                });
    options.add("--tone-mapping", "auto|off|on", "Rolls highlights off; auto means under an HDR sky",
                [=](const QString& text) {
                    return change(&SceneSettings::toneMapping,
                                  parseChoice<ToneMapping>(text, toneMappingNames()), "auto, off or on");
                });
    options.add("--reflections", "sky|probe", "A probe sees the stage too, from the object's position",
                [=](const QString& text) {
                    return change(&SceneSettings::reflections,
                                  parseChoice<Reflections>(text, reflectionsNames()), "sky or probe");
                });
    options.add("--env-rotation", "DEG", "Turns the environment about +Y", [=](const QString& text) {
        return change(&SceneSettings::environmentRotation, parseNumber(text, -360, 360),
                      "an angle from -360 to 360");
    });
    options.add("--background", "sky|R,G,B", "Colours run from 0 to 1", [=](const QString& text) {
        const bool isSky = text.toLower() == "sky";
        change(&SceneSettings::showsSky, std::optional(isSky), {});
        return isSky ? Expected()
                     : change(&SceneSettings::background, parseColor(text, 1), "sky, or R,G,B from 0 to 1");
    });
    options.add("--stage", "none|floor|props", "What stands around the object", [=](const QString& text) {
        return change(&SceneSettings::scenery, parseChoice<Scenery>(text, sceneryNames()),
                      "none, floor or props");
    });
    options.add(
        "--camera", "X,Y,Z", "The camera's position; it looks at the origin", [=, this](const QString& text) {
            hasCamera = true;
            sceneChanges.emplace_back([](SceneSettings& scene) { scene.camera.target = glm::vec3(0); });
            return change([](SceneSettings& scene) -> auto& { return scene.camera.position; },
                          parseDirection(text), vector);
        });
    options.add("--fov", "DEG", "The vertical field of view", [=](const QString& text) {
        return change([](SceneSettings& scene) -> auto& { return scene.camera.fov; },
                      parseNumber(text, minFov, maxFov), "an angle from 0.1 to 179");
    });
    options.add("--light", "X,Y,Z", "The direction towards the light", [=](const QString& text) {
        return change(&SceneSettings::light, parseDirection(text), vector);
    });
    options.add("--light-color", "R,G,B", "The light's colour", [=](const QString& text) {
        return change(&SceneSettings::lightColor, parseColor(text, brightest), color);
    });
    options.add(
        "--ambient", "sky|R,G,B", "A flat ambient light, in place of the sky's", [=](const QString& text) {
            const bool isSky = text.toLower() == "sky";
            change(&SceneSettings::ambientSource,
                   std::optional(isSky ? AmbientSource::Sky : AmbientSource::Flat), {});
            return isSky ? Expected()
                         : change(&SceneSettings::ambient, parseColor(text, brightest), "sky, or " + color);
        });
    const auto addLight = [this](PointLight::Kind kind) {
        return [this, kind](const QString& text) -> Expected {
            const std::optional<PointLight> light = parsePointLight(text, kind);
            if (!light)
                return "X,Y,Z, then R,G,B and a range above 0 if you like";
            pointLights.push_back(*light);
            return pointLights.size() > defaultPointLights.size()
                       ? Expected("no more than four lights in all")
                       : Expected();
        };
    };
    options.add("--point-light", "X,Y,Z[,R,G,B[,RANGE]]",
                "A point light, drawn by ForwardAdd passes. Repeatable", addLight(PointLight::Kind::PerPixel),
                Options::Count::Any);
    options.add("--vertex-light", "X,Y,Z[,R,G,B[,RANGE]]", "One of the four vertex lights. Repeatable",
                addLight(PointLight::Kind::PerVertex), Options::Count::Any);
    options.add("--fog", "MODE[,NUMBERS]", "off, linear,START,END, exp,DENSITY or exp2,DENSITY",
                [this](const QString& text) -> Expected {
                    const auto set = parseFog(text);
                    if (!set)
                        return "off, linear,START,END, exp,DENSITY or exp2,DENSITY";
                    sceneChanges.push_back(*set);
                    return {};
                });
    options.add("--fog-color", "R,G,B", "The fog's colour", [=](const QString& text) {
        return change([](SceneSettings& scene) -> auto& { return scene.fog.color; },
                      parseColor(text, brightest), color);
    });
    options.add("--color-space", "gamma|linear", "As in Unity's player settings", [=](const QString& text) {
        return change(&SceneSettings::colorSpace, parseChoice<ColorSpace>(text, colorSpaceNames()),
                      "gamma or linear");
    });
    const auto addValue = [this](const QString& text) -> Expected {
        if (text.indexOf('=') < 1)
            return "NAME=VALUE";
        values.emplace_back(text.section('=', 0, 0), text.section('=', 1));
        return {};
    };
    options.add("--set", "NAME=VALUE",
                "A Property, uniform or keyword: a number, numbers with commas, or an image. Repeatable",
                addValue, Options::Count::Any);
    options.add("--time", "SECONDS", "The shader's time; 0 unless given", [this](const QString& text) {
        return keep(time, parseNumber(text, -1e9f, 1e9f), "a number");
    });
    options.add("--backend", "opengl|vulkan", "Without this, the other is tried if one fails",
                choice(backend, {"opengl", "vulkan"}));
    options.add("--loop-budget", "N",
                "Rounds that the loops of one pixel or vertex may take; a million unless given",
                wholeNumber(loopBudget, maxLoopBudget));
}

void SceneOptions::applyTo(SceneSettings& scene, const QString& shaderPath) const
{
    if (mesh) {
        const glm::vec3 light = scene.light;
        chooseAsset(scene, &SceneSettings::mesh, *mesh);
        if (hasCamera) // The light goes round to the mesh's front only together with the camera.
            scene.light = light;
        if (isShadertoyFile(shaderPath))
            scene.mode = DrawMode::Mesh;
    }
    for (const auto& change : sceneChanges)
        change(scene);
    if (!pointLights.empty()) {
        scene.pointLights = defaultPointLights;
        std::ranges::copy(pointLights, scene.pointLights.begin());
    }
}

shaderlab::Variant SceneOptions::variantFor(const Look& look) const
{
    shaderlab::Variant variant = variantOf(look.scene, look.material);
    for (const auto& [name, text] : values) {
        if (const std::vector<float> numbers = parseNumbers(text); numbers.size() == 1)
            variant.values[name.toStdString()] = numbers[0];
    }
    return variant;
}

Result<> SceneOptions::applyTo(Material& material, const Compilation& compilation) const
{
    NamedValues named = namedValuesOf(material);
    for (const auto& [name, text] : values) {
        const Result<NamedValue> value =
            parseNamedValue(*compilation.effect, name.toStdString(), text, compilation.switches);
        if (!value)
            return fail("--set: " + value.error().message);
        named[name.toStdString()] = *value;
    }
    material = materialFrom(named);
    return {};
}

} // namespace shaderpot::cli
