#include "core/lang/shaderlab/keywords.h"

#include "core/base/ascii.h"

#include <ranges>

namespace shaderpot::shaderlab {

Variant Variant::limitedTo(const std::set<std::string>& names) const
{
    Variant limited = *this;
    std::erase_if(limited.values, [&](const auto& value) { return !names.contains(value.first); });
    return limited;
}

KeywordSet keywordsOf(const Property& property)
{
    const std::string stem = ascii::upper(property.name);
    for (const Attribute& attribute : property.isScalar() ? property.attributes : std::vector<Attribute>()) {
        const std::vector<std::string> arguments = attribute.argumentList();
        const std::string_view drawer = attribute.drawer();
        if (drawer == "Toggle")
            return {"", arguments.empty() ? stem + "_ON" : arguments[0]};
        if (drawer == "ToggleOff")
            return {arguments.empty() ? stem + "_OFF" : arguments[0], ""};
        if (drawer != "KeywordEnum")
            continue;
        KeywordSet keywords;
        for (const std::string& option : arguments) {
            std::string& keyword = keywords.emplace_back(stem + '_' + ascii::upper(option));
            std::replace(keyword.begin(), keyword.end(), ' ', '_');
        }
        return keywords;
    }
    return {};
}

std::set<std::string> materialKeywords(std::span<const Property> properties, const Variant& variant)
{
    std::set<std::string> enabled;
    for (const auto& [name, value] : variant.values) {
        if (value != 0)
            enabled.insert(name);
    }
    for (const Property& property : properties) {
        const KeywordSet keywords = keywordsOf(property);
        const auto isSetByHand = [&](const std::string& keyword) { return variant.values.contains(keyword); };
        if (std::ranges::any_of(keywords, isSetByHand))
            continue;
        const auto set = variant.values.find(property.name);
        const float value = set == variant.values.end() ? property.defaultValue[0] : set->second;
        const float index = property.attribute("KeywordEnum") ? value : float(value != 0);
        if (index >= 0 && index < float(keywords.size()))
            enabled.insert(keywords[size_t(index)]);
    }
    enabled.erase("");
    return enabled;
}

std::set<std::string> engineKeywords(const Variant& variant, std::string_view lightMode, bool receivesShadows)
{
    std::set<std::string> enabled{"SHADOWS_DEPTH"};
    if (lightMode == "FORWARDADD")
        enabled = {"POINT"};
    else if (lightMode != "SHADOWCASTER")
        enabled = {"DIRECTIONAL", "LIGHTPROBE_SH"};

    if (enabled.contains("DIRECTIONAL") && receivesShadows)
        enabled.insert("SHADOWS_SCREEN");
    if (enabled.contains("DIRECTIONAL") && variant.hasVertexLights)
        enabled.insert("VERTEXLIGHT_ON");
    enabled.insert({"_MAIN_LIGHT_SHADOWS", "_MAIN_LIGHT_SHADOWS_CASCADE", "_SHADOWS_SOFT",
                    "_REFLECTION_PROBE_BOX_PROJECTION"});
    if (variant.hasPointLights)
        enabled.insert("_ADDITIONAL_LIGHTS");

    constexpr const char* fogs[] = {"FOG_LINEAR", "FOG_EXP", "FOG_EXP2"};
    if (variant.fog != FogMode::Off)
        enabled.insert(fogs[int(variant.fog) - 1]);
    return enabled;
}

bool isEngineKeyword(std::string_view keyword)
{
    constexpr std::string_view starts[] = {
        "SHADOWS_",           "LIGHTMAP_",    "DIRLIGHTMAP_",      "DYNAMICLIGHTMAP_", "LIGHTPROBE_",
        "VERTEXLIGHT_",       "_MAIN_LIGHT_", "_ADDITIONAL_LIGHT", "_SHADOWS_SOFT",    "_MIXED_LIGHTING",
        "_REFLECTION_PROBE_", "_DBUFFER_",    "STEREO_",           "UNITY_HDR_ON"};
    return std::ranges::any_of(starts, [&](std::string_view start) { return keyword.starts_with(start); }) ||
           ascii::isOneOf(keyword,
                          {"DIRECTIONAL", "DIRECTIONAL_COOKIE", "POINT", "POINT_COOKIE", "SPOT", "FOG_LINEAR",
                           "FOG_EXP", "FOG_EXP2", "INSTANCING_ON", "DOTS_INSTANCING_ON", "LOD_FADE_CROSSFADE",
                           "_SCREEN_SPACE_OCCLUSION", "_FORWARD_PLUS", "_CLUSTER_LIGHT_LOOP", "_LIGHT_LAYERS",
                           "_LIGHT_COOKIES", "_CASTING_PUNCTUAL_LIGHT_SHADOW"});
}

const std::string& chooseKeyword(const KeywordSet& choices, const std::set<std::string>& enabled)
{
    const auto found =
        std::ranges::find_if(choices, [&](const std::string& each) { return enabled.contains(each); });
    return found == choices.end() ? choices.front() : *found;
}

} // namespace shaderpot::shaderlab
