#include "app/panels/scene_panel.h"

#include "app/panels/asset_picker.h"
#include "app/panels/form.h"
#include "app/panels/value_controls.h"
#include "core/scene/asset_choice.h"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

namespace shaderpot {

namespace {

void addRow(Form& form, const char* name, const QString& label, QWidget* control, const QString& tip = {},
            bool isWide = false)
{
    control->setObjectName(name);
    form.addRow({label, control, tip, isWide});
}

void addAsset(Form& form, const char* name, const QString& label, AssetKind kind,
              QString SceneSettings::*member)
{
    addRow(form, name, label,
           form.bind(
               new AssetPicker(kind), label, [=](const Look& look) { return look.scene.*member; },
               [=](Look& look, const QString& picked) { chooseAsset(look.scene, member, picked); }));
}

template <typename T>
void addNumber(Form& form, const char* name, const QString& label, ValueControl* control,
               T SceneSettings::*member, const QString& tip = {})
{
    addRow(form, name, label,
           form.bind(
               control, label, [=](const Look& look) { return glm::vec4(float(look.scene.*member)); },
               [=](Look& look, glm::vec4 value) { look.scene.*member = T(value.x); }),
           tip);
}

void addColor(Form& form, const char* name, const QString& label, glm::vec3 SceneSettings::*member)
{
    addRow(form, name, label,
           form.bind(
               makeColorControl(label, false), label,
               [=](const Look& look) { return glm::vec4(look.scene.*member, 1); },
               [=](Look& look, glm::vec4 value) { look.scene.*member = value; }));
}

/// Degrees around +Y, and above the horizon.
glm::vec2 anglesOf(glm::vec3 direction)
{
    return glm::round(10.f * glm::degrees(glm::vec2(std::atan2(direction.x, direction.z),
                                                    std::asin(glm::normalize(direction).y)))) /
           10.f;
}

void addLightAngle(Form& form, const char* name, const QString& label, int axis, float limit)
{
    const auto write = [=](Look& look, glm::vec4 value) {
        glm::vec2 angles = anglesOf(look.scene.light);
        angles[axis] = value.x;
        look.scene.light = turned({0, 0, 1}, glm::radians(angles.x), glm::radians(angles.y));
    };
    addRow(form, name, label,
           form.bind(
               makeSliderControl(-limit, limit, true), label,
               [=](const Look& look) { return glm::vec4(anglesOf(look.scene.light)[axis]); }, write),
           ScenePanel::tr("In degrees. You can also hold Ctrl and drag in the viewport."));
}

void addCamera(Form& form)
{
    const auto move = [](Look& look, glm::vec4 position) {
        if (isUsableOffset(glm::vec3(position) - look.scene.camera.target))
            look.scene.camera.position = position;
    };
    const QString position = ScenePanel::tr("Position");
    addRow(form, "camera", position,
           form.bind(
               makeNumbersControl("XYZ"), position,
               [](const Look& look) { return glm::vec4(look.scene.camera.position, 0); }, move),
           {}, true);
    const QString fov = ScenePanel::tr("Field of view");
    addRow(
        form, "fov", fov,
        form.bind(
            makeSliderControl(5, 120, true), fov,
            [](const Look& look) { return glm::vec4(look.scene.camera.fov); },
            [](Look& look, glm::vec4 value) { look.scene.camera.fov = std::clamp(value.x, minFov, maxFov); }),
        ScenePanel::tr("Vertical, in degrees"));
}

using Condition = std::function<bool(const Look&)>;

/// `field` finds the value in a scene, const or not. A number stays between `low` and `high`.
void addField(Form& form, const QString& name, const QString& label, ValueControl* control, auto field,
              const Condition& isShown = {}, float low = -maxDistance, float high = maxDistance)
{
    using Value = std::remove_cvref_t<decltype(field(form.look().scene))>;
    constexpr bool isVector = std::is_same_v<Value, glm::vec3>;
    const auto read = [=](const Look& look) {
        if constexpr (isVector)
            return glm::vec4(field(look.scene), 1);
        else
            return glm::vec4(float(field(look.scene)));
    };
    const auto write = [=](Look& look, glm::vec4 value) {
        if constexpr (isVector)
            field(look.scene) = glm::clamp(value, low, high);
        else
            field(look.scene) = Value(std::clamp(value.x, low, high));
    };
    control->setObjectName(name);
    form.addRow({.label = label,
                 .control = form.bind(control, label, read, write),
                 .isWide = name.endsWith("position"),
                 .isShown = isShown});
}

void addMode(Form& form)
{
    addNumber(
        form, "mode", ScenePanel::tr("Draw"),
        makeChoiceControl({{ScenePanel::tr("Automatic"), 0},
                           {ScenePanel::tr("On the mesh"), 1},
                           {ScenePanel::tr("Over the screen"), 2}}),
        &SceneSettings::mode,
        ScenePanel::tr(
            "Over the screen, _MainTex is the rendered scene. Automatic puts only Shadertoy files there."));
    constexpr int passesOffered = 12;
    std::vector<std::pair<QString, float>> passes{{ScenePanel::tr("Each in turn"), everyPassInTurn}};
    for (int pass = 0; pass < passesOffered; ++pass)
        passes.emplace_back(ScenePanel::tr("Only pass %1").arg(pass), pass);
    addField(
        form, "pass", ScenePanel::tr("Passes"), makeChoiceControl(passes),
        [](auto& scene) -> auto& { return scene.screenPass; },
        [](const Look& look) { return look.scene.mode == DrawMode::Screen; });
}

void addPointLight(Form& form, int index)
{
    const QString name = QString("point-light-%1").arg(index + 1);
    const Condition isOn = [=](const Look& look) {
        return look.scene.pointLights[index].kind != PointLight::Kind::Off;
    };
    addField(form, name, ScenePanel::tr("Light %1").arg(index + 1),
             makeChoiceControl({{ScenePanel::tr("Off"), 0},
                                {ScenePanel::tr("Per pixel (ForwardAdd)"), 1},
                                {ScenePanel::tr("Per vertex"), 2}}),
             [=](auto& scene) -> auto& { return scene.pointLights[index].kind; });
    addField(
        form, name + "-position", ScenePanel::tr("Position"), makeNumbersControl("XYZ"),
        [=](auto& scene) -> auto& { return scene.pointLights[index].position; }, isOn);
    addField(
        form, name + "-color", ScenePanel::tr("Colour"),
        makeColorControl(ScenePanel::tr("Colour"), false, true),
        [=](auto& scene) -> auto& { return scene.pointLights[index].color; }, isOn);
    addField(
        form, name + "-range", ScenePanel::tr("Range"), makeSliderControl(0.5f, 20),
        [=](auto& scene) -> auto& { return scene.pointLights[index].range; }, isOn, minLightRange);
}

void addFog(Form& form)
{
    using shaderlab::FogMode;
    const Condition isLinear = [](const Look& look) { return look.scene.fog.mode == FogMode::Linear; };
    addField(form, "fog", ScenePanel::tr("Mode"),
             makeChoiceControl({{ScenePanel::tr("Off"), 0},
                                {ScenePanel::tr("Linear"), 1},
                                {ScenePanel::tr("Exponential"), 2},
                                {ScenePanel::tr("Exponential squared"), 3}}),
             [](auto& scene) -> auto& { return scene.fog.mode; });
    addField(
        form, "fog-color", ScenePanel::tr("Colour"), makeColorControl(ScenePanel::tr("Fog Colour"), false),
        [](auto& scene) -> auto& { return scene.fog.color; },
        [](const Look& look) { return look.scene.fog.mode != FogMode::Off; });
    addField(
        form, "fog-density", ScenePanel::tr("Density"), makeSliderControl(0, 1),
        [](auto& scene) -> auto& { return scene.fog.density; },
        [](const Look& look) { return look.scene.fog.mode > FogMode::Linear; }, 0);
    addField(
        form, "fog-start", ScenePanel::tr("Start"), makeSliderControl(0, 20),
        [](auto& scene) -> auto& { return scene.fog.start; }, isLinear);
    addField(
        form, "fog-end", ScenePanel::tr("End"), makeSliderControl(0, 20),
        [](auto& scene) -> auto& { return scene.fog.end; }, isLinear);
}

} // namespace

ScenePanel::ScenePanel(Document& document)
{
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    Form& form = *new Form(document);
    addMode(form);
    addAsset(form, "mesh", tr("Mesh"), AssetKind::Mesh, &SceneSettings::mesh);
    addNumber(form, "stage", tr("Stage"),
              makeChoiceControl({{tr("None"), 0}, {tr("Floor"), 1}, {tr("Yard with props"), 2}}),
              &SceneSettings::scenery);
    addAsset(form, "env", tr("Environment"), AssetKind::Environment, &SceneSettings::environment);
    addNumber(form, "env-rotation", tr("Rotation"), makeSliderControl(-180, 180, true),
              &SceneSettings::environmentRotation);
    addRow(form, "exposure", tr("Exposure"),
           form.bind(
               makeSliderControl(-6, 6), tr("Exposure"),
               [](const Look& look) { return glm::vec4(look.scene.exposure); },
               [](Look& look, glm::vec4 value) {
                   look.scene.exposure = std::clamp(value.x, -maxExposure, maxExposure);
               }),
           tr("Of the environment, in stops"));
    addNumber(form, "tone-mapping", tr("Tone mapping"),
              makeChoiceControl({{tr("For HDR skies"), 0}, {tr("Off"), 1}, {tr("On"), 2}}),
              &SceneSettings::toneMapping, tr("Rolls highlights off, instead of clipping them"));
    addNumber(form, "reflections", tr("Reflections"),
              makeChoiceControl({{tr("The sky"), 0}, {tr("Live probe"), 1}}), &SceneSettings::reflections,
              tr("What unity_SpecCube0 and an empty Cube Property show. A probe sees the stage too."));
    addNumber(form, "sky", tr("Background"), makeChoiceControl({{tr("Sky"), 1}, {tr("Plain colour"), 0}}),
              &SceneSettings::showsSky);
    addColor(form, "background", tr("Plain colour"), &SceneSettings::background);
    addNumber(form, "color-space", tr("Colour space"),
              makeChoiceControl({{tr("Gamma"), 0}, {tr("Linear"), 1}}), &SceneSettings::colorSpace);

    form.addHeading(tr("Light"));
    addLightAngle(form, "light-turn", tr("Direction"), 0, 180);
    addLightAngle(form, "light-height", tr("Height"), 1, 89);
    addColor(form, "light-color", tr("Colour"), &SceneSettings::lightColor);
    addColor(form, "ambient", tr("Ambient"), &SceneSettings::ambient);
    addNumber(form, "ambient-source", tr("ShadeSH9"),
              makeChoiceControl({{tr("From the sky"), 0}, {tr("The ambient colour"), 1}}),
              &SceneSettings::ambientSource, tr("Where the spherical harmonics come from"));

    form.addHeading(tr("Camera"));
    addCamera(form);
    form.addHeading(tr("Point lights"));
    for (int index = 0; index < int(defaultPointLights.size()); ++index)
        addPointLight(form, index);
    form.addHeading(tr("Fog"));
    addFog(form);
    setWidget(&form);
}

} // namespace shaderpot
