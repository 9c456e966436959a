#pragma once

#include <string>
#include <string_view>

// A shader can borrow passes from Unity's built-in shaders, whose source Shaderpot does not have. A
// *stand-in* is a shader of our own that is generated to fit the words in such a name.
namespace shaderpot {

/// Whether there is a stand-in for the shader of this name, such as "Legacy Shaders/Bumped Specular".
bool hasStandIn(std::string_view name);

/// Whether Unity itself is likely to have a shader of this name.
bool looksLikeUnitysShader(std::string_view name);

enum class StandInCaster { None, Solid, Cutout };
StandInCaster casterOfStandIn(std::string_view name);

/// The stand-in's ShaderLab source. It has no ShadowCaster pass: casterOfStandIn() says which one it gets.
std::string standInText(std::string_view name);

} // namespace shaderpot
