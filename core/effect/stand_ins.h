#pragma once

#include <string>
#include <string_view>

// Unity's built-in shaders have no files here. These are our own, made to fit the words of their names.
namespace shaderpot {

/// Whether it is one of those that we have a stand-in for, such as "Legacy Shaders/Bumped Specular".
bool hasStandIn(std::string_view name);

/// Whether Unity itself is likely to have a shader of this name.
bool looksLikeUnitysShader(std::string_view name);

enum class StandInCaster { None, Solid, Cutout };
StandInCaster casterOfStandIn(std::string_view name);

/// A whole shader, without a ShadowCaster pass.
std::string standInText(std::string_view name);

} // namespace shaderpot
