#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace shaderpot::lang {

/// The two languages that the front end reads. They differ in their words, in a few corners of the grammar
/// and in their rules for types, and both become the same typed tree.
enum class Dialect : uint8_t {
    Cg,   ///< Unity's mixture of Cg and HLSL. Our built-in includes are always in this one.
    Glsl, ///< GLSL ES 3.00 as Shadertoy has it, with the implicit conversions of desktop GLSL.
};

/// The words that cannot be names. Type names are not among them: see builtInType().
std::span<const std::string_view> keywords(Dialect dialect);
bool isKeyword(std::string_view name, Dialect dialect = Dialect::Cg);

} // namespace shaderpot::lang
