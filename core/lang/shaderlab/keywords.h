#pragma once

#include "core/lang/shaderlab/property.h"

#include <map>
#include <set>
#include <span>

namespace shaderpot::shaderlab {

enum class FogMode { Off, Linear, Exponential, ExponentialSquared };

/// A material's value of this name takes the place of the Queue tag, as Unity's Render Queue field does.
constexpr const char* renderQueueValue = "RenderQueue";

/// What decides the variant to compile.
struct Variant {
    /// A material's numbers. Under a keyword's own name, 1 or 0 switches that keyword by hand.
    std::map<std::string, float> values;
    FogMode fog = FogMode::Off;
    bool hasPointLights = false;
    bool hasVertexLights = false;

    /// With just these values.
    Variant limitedTo(const std::set<std::string>& names) const;

    bool operator==(const Variant&) const = default;
};

/// The choices of one `multi_compile` or `shader_feature` line. An empty one stands for none.
using KeywordSet = std::vector<std::string>;

/// What a [Toggle], [ToggleOff] or [KeywordEnum] Property switches on: at 0, at 1, and so on. Otherwise
/// empty.
KeywordSet keywordsOf(const Property& property);

/// Those that the material has switched on.
std::set<std::string> materialKeywords(std::span<const Property> properties, const Variant& variant);

/// Those that the engine switches on for a pass of this LightMode.
std::set<std::string> engineKeywords(const Variant& variant, std::string_view lightMode,
                                     bool receivesShadows);

/// Whether it is the engine's to switch, whether or not it ever does so here.
bool isEngineKeyword(std::string_view keyword);

/// The first that is enabled, or else the first of all.
const std::string& chooseKeyword(const KeywordSet& choices, const std::set<std::string>& enabled);

} // namespace shaderpot::shaderlab
