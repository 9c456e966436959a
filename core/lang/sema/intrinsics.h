#pragma once

#include "core/lang/source/types.h"

#include <span>

namespace shaderpot::lang {

/// One row of the table of intrinsic functions.
struct Intrinsic {
    /// What the arguments' common type is turned into.
    enum class Domain : uint8_t { Float, Number, Any };

    std::string_view name;
    /// The result, a colon, then a letter for each parameter:
    ///   T  the common type of all T, V and M arguments     V  the same, but no matrix
    ///   M  a matrix        Q  a square matrix              O  an `out` of the common type
    ///   1 to 4  a float vector of that size                a b c d e  sampler1D, 2D, 3D, CUBE,
    ///   Texture2DArray
    /// and only as results:
    ///   s  a scalar of the common type     y  a bool       v  nothing      X  the common type transposed
    ///   B I U F  the common shape in bool, int, uint or float              i  an int4
    std::string_view signature;
    Domain domain;
    /// `$0` is an argument, `$T` the common type, `$R` the result's type. On a matrix it runs row by row.
    std::string_view glsl;
    std::string_view glslForScalars = {}; ///< Where GLSL has no scalar form of the above.
    std::string_view glslForVertex = {};  ///< Where the above needs a fragment's neighbours.
    bool isFragmentOnly = false;
    /// `glsl` is expanded once, on the whole arguments, and the name has no special meaning. `$*` stands for
    /// all the arguments, of which there may be fewer than the signature has letters.
    bool isVerbatim = false;

    char result() const { return signature[0]; }
    std::string_view parameters() const { return signature.substr(2); }
};

/// The rows with that name; they differ in their number of parameters.
std::span<const Intrinsic> findIntrinsics(std::string_view name);
std::span<const Intrinsic> allIntrinsics();
/// `Append` or `RestartStrip`; otherwise null.
const Intrinsic* findStreamMethod(std::string_view name);

struct IntrinsicCall {
    std::vector<Type> parameters;
    Type result;
};

/// The types that a call with these arguments has. The caller checks that each argument converts.
IntrinsicCall resolveIntrinsic(const Intrinsic& intrinsic, std::span<const Type> arguments);

} // namespace shaderpot::lang
