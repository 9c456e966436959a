#include "core/effect/script_uniforms.h"

#include "core/base/ascii.h"
#include "core/base/spelling.h"
#include <fmt/format.h>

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

ScriptUniform describe(const lang::UniformSlot& slot)
{
    Property property{slot.name, slot.name, slot.columns == 1 ? PropertyType::Float : PropertyType::Vector};
    if (slot.columns == 1 && slot.kind == lang::UniformSlot::Kind::Bool)
        property.attributes.push_back({"ToggleUI"});
    else if (slot.columns == 1 && slot.kind == lang::UniformSlot::Kind::Integer)
        property.type = PropertyType::Int;
    else if (slot.columns >= 3 && ascii::upper(slot.name).find("COLO") != std::string::npos)
        property.type = PropertyType::Color;
    return {property, slot.columns, slot.rows};
}

ScriptUniform describe(const lang::TextureSlot& slot)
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

void warnOfStrayProperties(const Effect& effect, const shaderlab::Shader& shader, DiagnosticSink& sink)
{
    const auto lettersOf = [](std::string name) { return std::erase_if(name, ascii::isDigit), name; };
    for (const Property& property : shader.properties) {
        std::vector<std::string_view> unset;
        for (const ScriptUniform& uniform : effect.scriptUniforms) {
            // Names that differ only in digits, such as _Color1 and _Color2, are no misspelling.
            if (uniform.property.isTexture() == property.isTexture() &&
                lettersOf(uniform.property.name) != lettersOf(property.name))
                unset.push_back(uniform.property.name);
        }
        const std::string meant(nearestSpelling(property.name, unset));
        if (meant.empty() || effect.usesUniform(property.name) || effect.findTexture(property.name) ||
            !keywordsOf(property).empty())
            continue;
        // Render state or another variant may read it. A declaration in the program alone does not.
        const auto mention = std::ranges::find(shader.tokens, property.name, &lang::Token::text);
        if (mention != shader.tokens.end() &&
            std::ranges::count(shader.tokens, property.name, &lang::Token::text) <= 2 &&
            std::ranges::search(shader.tokens, std::array<std::string_view, 2>{"[", property.name}, {},
                                &lang::Token::text)
                .empty())
            sink.warning(
                mention->location,
                {"stray-property",
                 "nothing reads the Property '{}', and the uniform '{}' has no Property, so it stays 0",
                 property.name, meant},
                {{"rename-to", "Rename to {}", meant}, changeTo(mention->location, meant).edits});
    }
}

} // namespace shaderpot
