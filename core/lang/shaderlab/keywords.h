#pragma once

#include "core/lang/shaderlab/property.h"

#include <map>
#include <set>
#include <span>

namespace shaderpot::shaderlab {

enum class FogMode { Off, Linear, Exponential, ExponentialSquared };

/// A material's value of this name takes the place of the Queue tag, as Unity's Render Queue field does.
constexpr const char* renderQueueValue = "RenderQueue";

/// All that decides which variant of a shader is compiled, that is, which keywords are defined.
struct Variant {
    /// A material's numbers. Under a keyword's own name, 1 or 0 switches that keyword by hand.
    std::map<std::string, float> values;
    FogMode fog = FogMode::Off;
    bool hasPointLights = false;
    bool hasVertexLights = false;

    /// A copy that has only the values of these names.
    Variant limitedTo(const std::set<std::string>& names) const;

    bool operator==(const Variant&) const = default;
};

/// The keywords of one `multi_compile` or `shader_feature` line, of which one is defined at a time. An empty
/// string is the choice of no keyword.
using KeywordSet = std::vector<std::string>;

/// The keyword that a [Toggle], [ToggleOff] or [KeywordEnum] Property switches on at the value 0, at 1, and
/// so on. Empty for any other Property.
KeywordSet keywordsOf(const Property& property);

/// The keywords that the material has switched on.
std::set<std::string> materialKeywords(std::span<const Property> properties, const Variant& variant);

/// The keywords that the engine switches on for a pass of this LightMode.
std::set<std::string> engineKeywords(const Variant& variant, std::string_view lightMode,
                                     bool receivesShadows);

/// Whether Unity sets this keyword itself, and not the material, even if Shaderpot never switches it on.
bool isEngineKeyword(std::string_view keyword);

/// The first of the choices that is enabled, or else the first of all, which is the default.
const std::string& chooseKeyword(const KeywordSet& choices, const std::set<std::string>& enabled);

} // namespace shaderpot::shaderlab
