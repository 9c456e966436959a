#pragma once

#include "core/lang/sema/intrinsics.h"

#include <optional>
#include <span>

// The functions and conversions that GLSL has built in. Unlike Cg's intrinsics, they convert almost nothing
// by themselves, and the printer writes them out as they were called.
namespace shaderpot::lang {

/// One family of overloads, such as `clamp(T, scalar, scalar)` for every scalar and vector type T.
struct GlslFunction {
    /// Its signature is the result, a colon, and a letter for each parameter. All generic letters of one call
    /// have the same size:
    ///   T  a scalar or vector of one of `bases`     V  the same, but not a scalar     s  one component of T
    ///   F I U B  a float, int, uint or bool of the size of T       O  an `out` parameter of type T
    ///   M  a matrix      Q  a square matrix      X  M transposed      C R  a column and a row of M
    /// The other letters stand for one type each:
    ///   f i u b  float, int, uint, bool      2 3 4  vec2 to vec4      p q  ivec2, ivec3
    ///   k l  an ivec2 or ivec3 that must be constant, as the offset of a texture lookup must
    ///   x y z w  sampler2D, sampler3D, samplerCube, sampler2DArray
    Intrinsic intrinsic;
    std::string_view bases; ///< What T may be made of, in the letters `fiub`.
    /// Whether the baker works out a call with constant arguments. GLSL demands that of all but the texture
    /// lookups and derivatives, but glslang leaves some out.
    bool isFolded = true;
};

std::span<const GlslFunction> allGlslFunctions();
std::span<const GlslFunction> findGlslFunctions(std::string_view name);

struct GlslCall {
    const GlslFunction* function = nullptr;
    IntrinsicCall types;
    int cost = 0; ///< Of its conversions. An exact match costs 0.
};

/// The overload that fits the arguments best. Empty if none does.
std::optional<GlslCall> resolveGlslCall(std::string_view name, std::span<const Type> arguments);

/// GLSL converts only int to uint and either to float, and never changes a shape. Empty if it does not
/// convert these.
std::optional<int> glslConversionCost(const Type& from, const Type& to);

/// For an operator that has no counterpart in the tree: one on matrices, or a comparison of whole vectors,
/// arrays or structs.
const Intrinsic& glslOperator(std::string_view symbol);
/// For a constructor that does more than fill a vector: one that makes or takes a matrix, or that leaves
/// components over.
const Intrinsic& glslConstructor();
/// Whether the baker works out a call of one of these when its arguments are constant.
bool isFoldedWhenConstant(const Intrinsic& intrinsic);

} // namespace shaderpot::lang
