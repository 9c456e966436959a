#include "core/effect/script_uniforms.h"

#include "core/base/ascii.h"

namespace shaderpot {

using shaderlab::Property;
using shaderlab::PropertyType;

namespace {

bool isFilledByEngine(std::string_view name, const Effect& effect)
{
    for (const std::string_view suffix : {"_ST", "_TexelSize", "_HDR"}) {
        const std::string_view texture = name.substr(0, name.size() - suffix.size());
        if (name.ends_with(suffix) && (effect.findTexture(texture) || isFilledByEngine(texture, effect)))
            return true;
    }
    const auto grabs = [&](const EffectPass& pass) {
        return pass.use == EffectPass::Use::Grab && pass.name == name;
    };
    return effect.property(name) || std::ranges::any_of(effect.passes, grabs) || name.starts_with("unity_") ||
           name.starts_with("glstate_") ||
           ascii::isOneOf(name,
                          {"_Time", "_SinTime", "_CosTime", "_WorldSpaceCameraPos", "_WorldSpaceLightPos0",
                           "_LightColor0", "_LightTexture0", "_ScreenParams", "_ProjectionParams",
                           "_ZBufferParams", "_CameraDepthTexture", "_CameraDepthNormalsTexture",
                           "_CameraNormalsTexture", "_CameraOpaqueTexture", "_CameraColorTexture",
                           "_BlitTexture", "_MainLightPosition", "_MainLightColor", "_TextureSampleAdd"});
}

ScriptUniform describe(const cg::UniformSlot& slot)
{
    Property property{slot.name, slot.name, slot.columns == 1 ? PropertyType::Float : PropertyType::Vector};
    if (slot.columns == 1 && slot.kind == cg::UniformSlot::Kind::Bool)
        property.attributes.push_back({"ToggleUI"});
    else if (slot.columns == 1 && slot.kind == cg::UniformSlot::Kind::Integer)
        property.type = PropertyType::Int;
    else if (slot.columns >= 3 && ascii::upper(slot.name).find("COLO") != std::string::npos)
        property.type = PropertyType::Color;
    return {property, slot.columns, slot.rows};
}

ScriptUniform describe(const cg::TextureSlot& slot)
{
    constexpr PropertyType types[] = {PropertyType::Texture2D, PropertyType::Texture3D, PropertyType::Cube,
                                      PropertyType::Texture2DArray};
    return {{.name = slot.name,
             .label = slot.name,
             .type = types[int(slot.shape)],
             .attributes = {{"NoScaleOffset"}}}};
}

} // namespace

std::vector<ScriptUniform> findScriptUniforms(const Effect& effect)
{
    std::vector<ScriptUniform> uniforms;
    std::set<std::string_view> seen;
    const auto consider = [&](const auto& slots) {
        for (const auto& slot : slots) {
            if (slot.isUsers && seen.insert(slot.name).second && !isFilledByEngine(slot.name, effect))
                uniforms.push_back(describe(slot));
        }
    };
    for (const EffectPass& pass : effect.passes) {
        for (const EffectStage* stage : pass.stages()) {
            consider(stage->code.textures);
            consider(stage->code.uniforms);
        }
    }
    // By name, so that an edit does not shuffle the controls.
    std::ranges::sort(uniforms, {}, [](const ScriptUniform& each) { return each.property.name; });
    return uniforms;
}

} // namespace shaderpot
