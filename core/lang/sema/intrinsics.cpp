#include "core/lang/sema/intrinsics.h"

#include "core/lang/sema/conversions.h"

#include <algorithm>

namespace shaderpot::lang {

namespace {

using enum Intrinsic::Domain;

// In alphabetical order, for the binary search.
constexpr Intrinsic table[] = {
    {"D3DCOLORtoUBYTE4", "i:4", Float, "ivec4($0.zyxw * 255.001953)"},
    {"abs", "T:T", Number, "abs($0)"},
    {"acos", "T:T", Float, "acos($0)"},
    {"all", "y:T", Any, "all(notEqual($0, $T(0)))", "bool($0)"},
    {"any", "y:T", Any, "any(notEqual($0, $T(0)))", "bool($0)"},
    {"asfloat", "F:V", Number, "intBitsToFloat($0)"},
    {"asin", "T:T", Float, "asin($0)"},
    {"asint", "I:V", Number, "floatBitsToInt($0)"},
    {"asuint", "U:V", Number, "floatBitsToUint($0)"},
    {"atan", "T:T", Float, "atan($0)"},
    {"atan2", "T:TT", Float, "atan($0, $1)"},
    {"ceil", "T:T", Float, "ceil($0)"},
    {"clamp", "T:TTT", Number, "min(max($0, $1), $2)"}, // GLSL's is undefined if the bounds cross.
    {"clip", "v:T", Float, {}, {}, {}, true},           // See lowerClip().
    {"cos", "T:T", Float, "cos($0)"},
    {"cosh", "T:T", Float, "cosh($0)"},
    {"cross", "3:33", Float, "cross($0, $1)"},
    {"ddx", "T:T", Float, "dFdx($0)", {}, {}, true},
    {"ddx_coarse", "T:T", Float, "dFdx($0)", {}, {}, true},
    {"ddx_fine", "T:T", Float, "dFdx($0)", {}, {}, true},
    {"ddy", "T:T", Float, "dFdy($0)", {}, {}, true},
    {"ddy_coarse", "T:T", Float, "dFdy($0)", {}, {}, true},
    {"ddy_fine", "T:T", Float, "dFdy($0)", {}, {}, true},
    {"degrees", "T:T", Float, "degrees($0)"},
    {"determinant", "s:Q", Float, "determinant($0)", "$0"},
    {"distance", "s:VV", Float, "distance($0, $1)"},
    {"dot", "s:VV", Number, {}}, // Written as a mul of two vectors.
    {"dst", "4:44", Float, "vec4(1.0, $0.y * $1.y, $0.z, $1.w)"},
    {"exp", "T:T", Float, "exp($0)"},
    {"exp2", "T:T", Float, "exp2($0)"},
    {"faceforward", "T:VVV", Float, "faceforward($0, $1, $2)"},
    {"floor", "T:T", Float, "floor($0)"},
    {"fmod", "T:TT", Float, "($0 - $1 * trunc($0 / $1))"},
    {"frac", "T:T", Float, "fract($0)"},
    {"frexp", "T:TO", Float,
     "($1 = abs(sign($0)) * (floor(log2(max(abs($0), 1e-37))) + 1.0), $0 * exp2(-$1))"},
    {"fwidth", "T:T", Float, "fwidth($0)", {}, {}, true},
    {"isfinite", "B:T", Float, "lessThanEqual(abs($0), $T(3.402823466e38))", "(abs($0) <= 3.402823466e38)"},
    {"isinf", "B:T", Float, "isinf($0)"},
    {"isnan", "B:T", Float, "isnan($0)"},
    {"ldexp", "T:TT", Float, "($0 * exp2($1))"},
    {"length", "s:V", Float, "length($0)"},
    {"lerp", "T:TTT", Float, "mix($0, $1, $2)"},
    {"lit", "4:111", Float, "vec4(1.0, max($0, 0.0), $0 < 0.0 || $1 < 0.0 ? 0.0 : pow($1, $2), 1.0)"},
    {"log", "T:T", Float, "log($0)"},
    {"log10", "T:T", Float, "(log2($0) * 0.30102999566)"},
    {"log2", "T:T", Float, "log2($0)"},
    {"mad", "T:TTT", Number, "($0 * $1 + $2)"},
    {"max", "T:TT", Number, "max($0, $1)"},
    {"min", "T:TT", Number, "min($0, $1)"},
    {"modf", "T:TO", Float, "modf($0, $1)"},
    {"mul", "T:TT", Number, {}},          // Its shapes follow their own rules: see resolveProduct.
    {"noise", "1:V", Float, "($0, 0.0)"}, // No graphics card ever had it; Direct3D gives zero.
    {"normalize", "T:V", Float, "normalize($0)"},
    {"pow", "T:TT", Float, "pow($0, $1)"},
    {"radians", "T:T", Float, "radians($0)"},
    {"rcp", "T:T", Float, "(1.0 / $0)"},
    {"reflect", "T:VV", Float, "reflect($0, $1)"},
    {"refract", "T:VV1", Float, "refract($0, $1, $2)"},
    {"round", "T:T", Float, "roundEven($0)"},
    {"rsqrt", "T:T", Float, "inversesqrt($0)"},
    {"saturate", "T:T", Float, "clamp($0, 0.0, 1.0)"},
    {"sign", "I:T", Float, "$R(sign($0))"},
    {"sin", "T:T", Float, "sin($0)"},
    {"sincos", "v:TOO", Float, "($1 = sin($0), $2 = cos($0))"},
    {"sinh", "T:T", Float, "sinh($0)"},
    // GLSL's is undefined for falling edges, which shaders use all the time. Equal edges make a step on
    // Direct3D, but a driver may fold a division by a constant zero to 0, hence the tiny divisor.
    {"smoothstep", "T:TTT", Float,
     "smoothstep(0.0, 1.0, clamp(($2 - $0) / ($1 - $0 + (1.0 - abs(sign($1 - $0))) * 1e-30), 0.0, 1.0))"},
    {"sqrt", "T:T", Float, "sqrt($0)"},
    {"step", "T:TT", Float, "step($0, $1)"},
    {"tan", "T:T", Float, "tan($0)"},
    {"tanh", "T:T", Float, "tanh(clamp($0, -20.0, 20.0))"}, // Drivers overflow to NaN beyond.
    {"tex1D", "4:a1", Float, "texture($0, vec2($1, 0.5))"},
    {"tex1D", "4:a111", Float, "textureGrad($0, vec2($1, 0.5), vec2($2, 0.0), vec2($3, 0.0))"},
    {"tex1Dbias",
     "4:a4",
     Float,
     "texture($0, vec2($1.x, 0.5), $1.w)",
     {},
     "textureLod($0, vec2($1.x, 0.5), $1.w)"},
    {"tex1Dgrad", "4:a111", Float, "textureGrad($0, vec2($1, 0.5), vec2($2, 0.0), vec2($3, 0.0))"},
    {"tex1Dlod", "4:a4", Float, "textureLod($0, vec2($1.x, 0.5), $1.w)"},
    {"tex1Dproj", "4:a4", Float, "texture($0, vec2($1.x / $1.w, 0.5))"},
    {"tex2D", "4:b2", Float, "texture($0, $1)"},
    {"tex2D", "4:b222", Float, "textureGrad($0, $1, $2, $3)"},
    {"tex2DARRAY", "4:e3", Float, "texture($0, $1)"},
    {"tex2DARRAY", "4:e322", Float, "textureGrad($0, $1, $2, $3)"},
    {"tex2DARRAYbias", "4:e4", Float, "texture($0, $1.xyz, $1.w)", {}, "textureLod($0, $1.xyz, $1.w)"},
    {"tex2DARRAYfetch", "4:e4", Float, "texelFetch($0, ivec3($1.xyz), int($1.w))"},
    {"tex2DARRAYlod", "4:e4", Float, "textureLod($0, $1.xyz, $1.w)"},
    {"tex2DARRAYsize", "3:e1", Float, "vec3(textureSize($0, int($1)))"},
    {"tex2Dbias", "4:b4", Float, "texture($0, $1.xy, $1.w)", {}, "textureLod($0, $1.xy, $1.w)"},
    {"tex2Dfetch", "4:b4", Float, "texelFetch($0, ivec2($1.xy), int($1.w))"},
    {"tex2Dgrad", "4:b222", Float, "textureGrad($0, $1, $2, $3)"},
    {"tex2Dlod", "4:b4", Float, "textureLod($0, $1.xy, $1.w)"},
    {"tex2Dproj", "4:b4", Float, "texture($0, $1.xy / $1.w)"},
    {"tex2Dsize", "3:b1", Float, "vec3(textureSize($0, int($1)), 1.0)"},
    {"tex3D", "4:c3", Float, "texture($0, $1)"},
    {"tex3D", "4:c333", Float, "textureGrad($0, $1, $2, $3)"},
    {"tex3Dbias", "4:c4", Float, "texture($0, $1.xyz, $1.w)", {}, "textureLod($0, $1.xyz, $1.w)"},
    {"tex3Dfetch", "4:c4", Float, "texelFetch($0, ivec3($1.xyz), int($1.w))"},
    {"tex3Dgrad", "4:c333", Float, "textureGrad($0, $1, $2, $3)"},
    {"tex3Dlod", "4:c4", Float, "textureLod($0, $1.xyz, $1.w)"},
    {"tex3Dproj", "4:c4", Float, "texture($0, $1.xyz / $1.w)"},
    {"tex3Dsize", "3:c1", Float, "vec3(textureSize($0, int($1)))"},
    {"texCUBE", "4:d3", Float, "texture($0, $1)"},
    {"texCUBE", "4:d333", Float, "textureGrad($0, $1, $2, $3)"},
    {"texCUBEbias", "4:d4", Float, "texture($0, $1.xyz, $1.w)", {}, "textureLod($0, $1.xyz, $1.w)"},
    {"texCUBEgrad", "4:d333", Float, "textureGrad($0, $1, $2, $3)"},
    {"texCUBElod", "4:d4", Float, "textureLod($0, $1.xyz, $1.w)"},
    {"texCUBEproj", "4:d4", Float, "texture($0, $1.xyz / $1.w)"},
    {"texCUBEsize", "3:d1", Float, "vec3(textureSize($0, int($1)), 1.0)"},
    {"texRECT", "4:b2", Float, "texture($0, $1)"},
    {"texRECTproj", "4:b4", Float, "texture($0, $1.xy / $1.w)"},
    {"transpose", "X:M", Any, "transpose($0)"},
    {"trunc", "T:T", Float, "trunc($0)"},
};
static_assert(std::ranges::is_sorted(table, {}, &Intrinsic::name));

Type inDomain(Type type, Intrinsic::Domain domain)
{
    if (domain == Float && !isFloating(type.base))
        type.base = Base::Float;
    if (domain == Number && type.base == Base::Bool)
        type.base = Base::Int;
    return type;
}

/// A vector is a row on the left and a column on the right; the longer inner size is cut to the shorter.
IntrinsicCall resolveProduct(const Type& left, const Type& right)
{
    if (!left.isNumeric() || !right.isNumeric())
        return {{Type::matrix(Base::Float, 4, 4), Type::vector(Base::Float, 4)}};
    const Base base = std::max({left.base, right.base, Base::Int});
    if (left.isSingle() || right.isSingle())
        return {{left.withBase(base), right.withBase(base)}, (left.isSingle() ? right : left).withBase(base)};
    const bool leftIsVector = left.shape == Shape::Vector;
    const bool rightIsVector = right.shape == Shape::Vector;
    const int inner = std::min(left.columns, rightIsVector ? right.columns : right.rows);
    IntrinsicCall call{
        {leftIsVector ? Type::vector(base, inner) : Type::matrix(base, left.rows, inner),
         rightIsVector ? Type::vector(base, inner) : Type::matrix(base, inner, right.columns)}};
    if (leftIsVector)
        call.result = Type::scalarOrVector(base, rightIsVector ? 1 : right.columns);
    else
        call.result =
            rightIsVector ? Type::vector(base, left.rows) : Type::matrix(base, left.rows, right.columns);
    return call;
}

Type commonTypeOf(const Intrinsic& intrinsic, std::span<const Type> arguments)
{
    std::optional<Type> common;
    for (size_t i = 0; i < arguments.size(); ++i) {
        const char letter = intrinsic.parameters()[i];
        Type type = arguments[i];
        if (std::string_view("TVMQ").find(letter) == std::string_view::npos || !type.isNumeric())
            continue;
        // Where the shape is wrong, name one that the argument will then fail to convert to.
        if (letter == 'V' && type.shape == Shape::Matrix)
            type = Type::vector(type.base, type.isGrid() ? 4 : type.components());
        if ((letter == 'M' || letter == 'Q') && type.shape != Shape::Matrix)
            type = Type::matrix(type.base, 4, 4);
        if (letter == 'Q')
            type.rows = type.columns = std::max(type.rows, type.columns);
        common = common ? commonType(*common, type).value_or(*common) : type;
    }
    return inDomain(common.value_or(Type{Base::Float}), intrinsic.domain);
}

Type typeOfLetter(char letter, const Type& common)
{
    switch (letter) {
    case '1':
    case '2':
    case '3':
    case '4': return Type::scalarOrVector(Base::Float, letter - '0');
    case 'a': return {Base::Sampler1D};
    case 'b': return {Base::Sampler2D};
    case 'c': return {Base::Sampler3D};
    case 'd': return {Base::SamplerCube};
    case 'e': return {Base::Sampler2DArray};
    case 's': return {common.base};
    case 'y': return {Base::Bool};
    case 'v': return {Base::Void};
    case 'i': return Type::vector(Base::Int, 4);
    case 'B': return common.withBase(Base::Bool);
    case 'I': return common.withBase(Base::Int);
    case 'U': return common.withBase(Base::UInt);
    case 'F': return common.withBase(Base::Float);
    case 'X': return Type::matrix(common.base, common.columns, common.rows);
    default: return common;
    }
}

} // namespace

std::span<const Intrinsic> findIntrinsics(std::string_view name)
{
    return {std::ranges::lower_bound(table, name, {}, &Intrinsic::name),
            std::ranges::upper_bound(table, name, {}, &Intrinsic::name)};
}

std::span<const Intrinsic> allIntrinsics()
{
    return table;
}

const Intrinsic* findStreamMethod(std::string_view name)
{
    static constexpr Intrinsic append{"Append", "v:TT", Any, {}}; // See wrapEntryPoint().
    static constexpr Intrinsic restart{"RestartStrip", "v:T", Any, "EndPrimitive()"};
    return name == append.name ? &append : name == restart.name ? &restart : nullptr;
}

IntrinsicCall resolveIntrinsic(const Intrinsic& intrinsic, std::span<const Type> arguments)
{
    if (intrinsic.name == "mul")
        return resolveProduct(arguments[0], arguments[1]);
    const Type common = commonTypeOf(intrinsic, arguments);
    IntrinsicCall call{{}, typeOfLetter(intrinsic.result(), common)};
    for (const char letter : intrinsic.parameters())
        call.parameters.push_back(typeOfLetter(letter, common));
    // Cg lets the 1D functions read any flat texture.
    if (call.parameters[0].base == Base::Sampler1D && arguments[0] == Type{Base::Sampler2D})
        call.parameters[0] = arguments[0];
    return call;
}

} // namespace shaderpot::lang
