#include "core/lang/sema/glsl_functions.h"

#include <algorithm>

namespace shaderpot::lang {

namespace {

/// With no pattern, the printer writes a call of the same name.
constexpr Intrinsic verbatim(std::string_view name, std::string_view signature, std::string_view pattern = {})
{
    return {.name = name,
            .signature = signature,
            .domain = Intrinsic::Domain::Any,
            .glsl = pattern,
            .isVerbatim = true};
}

constexpr GlslFunction folded(std::string_view name, std::string_view signature, std::string_view bases = "f")
{
    return {verbatim(name, signature), bases, true};
}

constexpr GlslFunction unfolded(std::string_view name, std::string_view signature,
                                std::string_view bases = "f")
{
    return {verbatim(name, signature), bases, false};
}

/// A name from WebGL 1 or from desktop GLSL, for a function that the baker knows by another.
constexpr GlslFunction alias(std::string_view name, std::string_view signature, std::string_view pattern)
{
    return {verbatim(name, signature, pattern), "f", false};
}

constexpr std::string_view nameOf(const GlslFunction& function)
{
    return function.intrinsic.name;
}

// In alphabetical order, for the binary search.
constexpr GlslFunction table[] = {
    folded("abs", "T:T", "fi"),
    folded("acos", "T:T"),
    unfolded("acosh", "T:T"),
    folded("all", "b:V", "b"),
    folded("any", "b:V", "b"),
    folded("asin", "T:T"),
    unfolded("asinh", "T:T"),
    folded("atan", "T:T"),
    folded("atan", "T:TT"),
    unfolded("atanh", "T:T"),
    folded("ceil", "T:T"),
    folded("clamp", "T:TTT", "fiu"),
    folded("clamp", "T:Tss", "fiu"),
    folded("cos", "T:T"),
    unfolded("cosh", "T:T"),
    folded("cross", "3:33"),
    unfolded("dFdx", "T:T"),
    alias("dFdxCoarse", "T:T", "dFdx($*)"),
    alias("dFdxFine", "T:T", "dFdx($*)"),
    unfolded("dFdy", "T:T"),
    alias("dFdyCoarse", "T:T", "dFdy($*)"),
    alias("dFdyFine", "T:T", "dFdy($*)"),
    folded("degrees", "T:T"),
    unfolded("determinant", "f:Q"),
    folded("distance", "s:TT"),
    folded("dot", "s:TT"),
    folded("equal", "B:VV", "fiub"),
    folded("exp", "T:T"),
    folded("exp2", "T:T"),
    folded("faceforward", "T:TTT"),
    unfolded("floatBitsToInt", "I:T"),
    unfolded("floatBitsToUint", "U:T"),
    folded("floor", "T:T"),
    folded("fract", "T:T"),
    unfolded("fwidth", "T:T"),
    alias("fwidthCoarse", "T:T", "fwidth($*)"),
    alias("fwidthFine", "T:T", "fwidth($*)"),
    folded("greaterThan", "B:VV", "fiu"),
    folded("greaterThanEqual", "B:VV", "fiu"),
    unfolded("intBitsToFloat", "F:T", "i"),
    unfolded("inverse", "Q:Q"),
    folded("inversesqrt", "T:T"),
    folded("isinf", "B:T"),
    folded("isnan", "B:T"),
    folded("length", "s:T"),
    folded("lessThan", "B:VV", "fiu"),
    folded("lessThanEqual", "B:VV", "fiu"),
    folded("log", "T:T"),
    folded("log2", "T:T"),
    unfolded("matrixCompMult", "M:MM"),
    folded("max", "T:TT", "fiu"),
    folded("max", "T:Ts", "fiu"),
    folded("min", "T:TT", "fiu"),
    folded("min", "T:Ts", "fiu"),
    folded("mix", "T:TTT"),
    folded("mix", "T:TTs"),
    folded("mix", "T:TTB"),
    unfolded("mix", "T:TTB", "iub"),
    folded("mod", "T:TT"),
    folded("mod", "T:Ts"),
    unfolded("modf", "T:TO"),
    folded("normalize", "T:T"),
    folded("not", "V:V", "b"),
    folded("notEqual", "B:VV", "fiub"),
    unfolded("outerProduct", "M:CR"),
    unfolded("packHalf2x16", "u:2"),
    unfolded("packSnorm2x16", "u:2"),
    unfolded("packUnorm2x16", "u:2"),
    folded("pow", "T:TT"),
    folded("radians", "T:T"),
    folded("reflect", "T:TT"),
    folded("refract", "T:TTs"),
    folded("round", "T:T"),
    folded("roundEven", "T:T"),
    folded("sign", "T:T", "fi"),
    folded("sin", "T:T"),
    unfolded("sinh", "T:T"),
    folded("smoothstep", "T:TTT"),
    folded("smoothstep", "T:ssT"),
    folded("sqrt", "T:T"),
    folded("step", "T:TT"),
    folded("step", "T:sT"),
    folded("tan", "T:T"),
    unfolded("tanh", "T:T"),
    unfolded("texelFetch", "4:xpi"),
    unfolded("texelFetch", "4:yqi"),
    unfolded("texelFetch", "4:wqi"),
    unfolded("texelFetchOffset", "4:xpik"),
    unfolded("texelFetchOffset", "4:yqil"),
    unfolded("texture", "4:x2"),
    unfolded("texture", "4:x2f"),
    unfolded("texture", "4:y3"),
    unfolded("texture", "4:y3f"),
    unfolded("texture", "4:z3"),
    unfolded("texture", "4:z3f"),
    unfolded("texture", "4:w3"),
    unfolded("texture", "4:w3f"),
    alias("texture2D", "4:x2", "texture($*)"),
    alias("texture2D", "4:x2f", "texture($*)"),
    alias("texture2D", "4:z3", "texture($*)"),
    alias("texture2D", "4:z3f", "texture($*)"),
    alias("texture2DLod", "4:x2f", "textureLod($*)"),
    alias("texture2DLod", "4:z3f", "textureLod($*)"),
    alias("texture2DLodEXT", "4:x2f", "textureLod($*)"),
    alias("texture2DLodEXT", "4:z3f", "textureLod($*)"),
    alias("textureCube", "4:x2", "texture($*)"),
    alias("textureCube", "4:x2f", "texture($*)"),
    alias("textureCube", "4:z3", "texture($*)"),
    alias("textureCube", "4:z3f", "texture($*)"),
    alias("textureCubeLod", "4:x2f", "textureLod($*)"),
    alias("textureCubeLod", "4:z3f", "textureLod($*)"),
    alias("textureCubeLodEXT", "4:x2f", "textureLod($*)"),
    alias("textureCubeLodEXT", "4:z3f", "textureLod($*)"),
    unfolded("textureGrad", "4:x222"),
    unfolded("textureGrad", "4:y333"),
    unfolded("textureGrad", "4:z333"),
    unfolded("textureGrad", "4:w322"),
    unfolded("textureGradOffset", "4:x222k"),
    unfolded("textureGradOffset", "4:y333l"),
    unfolded("textureLod", "4:x2f"),
    unfolded("textureLod", "4:y3f"),
    unfolded("textureLod", "4:z3f"),
    unfolded("textureLod", "4:w3f"),
    unfolded("textureLodOffset", "4:x2fk"),
    unfolded("textureLodOffset", "4:y3fl"),
    unfolded("textureOffset", "4:x2k"),
    unfolded("textureOffset", "4:x2kf"),
    unfolded("textureOffset", "4:y3l"),
    unfolded("textureOffset", "4:y3lf"),
    unfolded("textureProj", "4:x3"),
    unfolded("textureProj", "4:x3f"),
    unfolded("textureProj", "4:x4"),
    unfolded("textureProj", "4:x4f"),
    unfolded("textureProj", "4:y4"),
    unfolded("textureProj", "4:y4f"),
    unfolded("textureProjGrad", "4:x322"),
    unfolded("textureProjGrad", "4:x422"),
    unfolded("textureProjGrad", "4:y433"),
    unfolded("textureProjGradOffset", "4:x322k"),
    unfolded("textureProjGradOffset", "4:x422k"),
    unfolded("textureProjLod", "4:x3f"),
    unfolded("textureProjLod", "4:x4f"),
    unfolded("textureProjLod", "4:y4f"),
    unfolded("textureProjLodOffset", "4:x3fk"),
    unfolded("textureProjLodOffset", "4:x4fk"),
    unfolded("textureProjOffset", "4:x3k"),
    unfolded("textureProjOffset", "4:x3kf"),
    unfolded("textureProjOffset", "4:x4k"),
    unfolded("textureProjOffset", "4:x4kf"),
    unfolded("textureSize", "p:xi"),
    unfolded("textureSize", "q:yi"),
    unfolded("textureSize", "p:zi"),
    unfolded("textureSize", "q:wi"),
    unfolded("transpose", "X:M"),
    folded("trunc", "T:T"),
    unfolded("uintBitsToFloat", "F:T", "u"),
    unfolded("unpackHalf2x16", "2:u"),
    unfolded("unpackSnorm2x16", "2:u"),
    unfolded("unpackUnorm2x16", "2:u"),
};
static_assert(std::ranges::is_sorted(table, {}, nameOf));

constexpr Intrinsic operators[] = {
    verbatim("+", "T:TT", "($0 + $1)"),   verbatim("-", "T:TT", "($0 - $1)"),
    verbatim("*", "T:TT", "($0 * $1)"),   verbatim("/", "T:TT", "($0 / $1)"),
    verbatim("==", "b:TT", "($0 == $1)"), verbatim("!=", "b:TT", "($0 != $1)"),
};

/// A mat4 takes up to 16 arguments.
constexpr Intrinsic constructor = verbatim("constructor", "T:TTTTTTTTTTTTTTTT", "$R($*)");

Base baseOfLetter(char letter)
{
    return letter == 'f' ? Base::Float : letter == 'i' ? Base::Int : letter == 'u' ? Base::UInt : Base::Bool;
}

/// `generic` is what T or M stands for in this overload.
Type typeOfLetter(char letter, const Type& generic)
{
    switch (letter) {
    case 'f':
    case 'i':
    case 'u':
    case 'b': return {baseOfLetter(letter)};
    case '2':
    case '3':
    case '4': return Type::vector(Base::Float, letter - '0');
    case 'p':
    case 'k': return Type::vector(Base::Int, 2);
    case 'q':
    case 'l': return Type::vector(Base::Int, 3);
    case 'x': return {Base::Sampler2D};
    case 'y': return {Base::Sampler3D};
    case 'z': return {Base::SamplerCube};
    case 'w': return {Base::Sampler2DArray};
    case 's': return {generic.base};
    case 'F': return generic.withBase(Base::Float);
    case 'I': return generic.withBase(Base::Int);
    case 'U': return generic.withBase(Base::UInt);
    case 'B': return generic.withBase(Base::Bool);
    case 'X': return Type::matrix(Base::Float, generic.columns, generic.rows);
    case 'C': return Type::vector(Base::Float, generic.columns); // The tree holds a GLSL column as a row.
    case 'R': return Type::vector(Base::Float, generic.rows);
    default: return generic;
    }
}

/// The shape of T or M, which the first generic argument fixes. Empty if that argument does not suit its
/// letter.
std::optional<Type> genericShape(std::string_view letters, std::span<const Type> arguments)
{
    const size_t index = letters.find_first_of("TVMQC");
    if (index == std::string_view::npos)
        return Type{Base::Float};
    const Type& type = arguments[index];
    if (!type.isNumeric())
        return std::nullopt;
    const bool isVector = type.shape == Shape::Vector;
    switch (letters[index]) {
    case 'T': return type.isGrid() ? std::nullopt : std::optional(type);
    case 'V': return isVector ? std::optional(type) : std::nullopt;
    case 'M': return type.isGrid() ? std::optional(type) : std::nullopt;
    case 'Q': return type.isGrid() && type.rows == type.columns ? std::optional(type) : std::nullopt;
    default: // An outer product, of a column and a row.
        if (!isVector || arguments[1].shape != Shape::Vector)
            return std::nullopt;
        return Type::matrix(Base::Float, arguments[1].columns, type.columns);
    }
}

std::optional<GlslCall> tryOverload(const GlslFunction& function, const Type& generic,
                                    std::span<const Type> arguments)
{
    GlslCall call{&function, {{}, typeOfLetter(function.intrinsic.result(), generic)}};
    for (size_t i = 0; i < arguments.size(); ++i) {
        const char letter = function.intrinsic.parameters()[i];
        const Type& parameter = call.types.parameters.emplace_back(typeOfLetter(letter, generic));
        const std::optional<int> cost = glslConversionCost(arguments[i], parameter);
        if (!cost || (letter == 'O' && *cost > 0))
            return std::nullopt;
        call.cost += *cost;
    }
    return call;
}

} // namespace

std::span<const GlslFunction> allGlslFunctions()
{
    return table;
}

std::span<const GlslFunction> findGlslFunctions(std::string_view name)
{
    return {std::ranges::lower_bound(table, name, {}, nameOf),
            std::ranges::upper_bound(table, name, {}, nameOf)};
}

std::optional<GlslCall> resolveGlslCall(std::string_view name, std::span<const Type> arguments)
{
    std::optional<GlslCall> best;
    for (const GlslFunction& function : findGlslFunctions(name)) {
        const std::string_view letters = function.intrinsic.parameters();
        const std::optional<Type> shape =
            letters.size() == arguments.size() ? genericShape(letters, arguments) : std::nullopt;
        if (!shape)
            continue;
        for (const char base : function.bases) {
            std::optional<GlslCall> call =
                tryOverload(function, shape->withBase(baseOfLetter(base)), arguments);
            if (call && (!best || call->cost < best->cost))
                best = std::move(call);
        }
    }
    return best;
}

std::optional<int> glslConversionCost(const Type& from, const Type& to)
{
    if (from == to || from.isError() || to.isError())
        return 0;
    if (!from.isNumeric() || from.withBase(to.base) != to)
        return std::nullopt;
    if (from.base == Base::Int && to.base == Base::UInt)
        return 1;
    const bool isInteger = from.base == Base::Int || from.base == Base::UInt;
    return isInteger && to.base == Base::Float ? std::optional(2) : std::nullopt;
}

const Intrinsic& glslOperator(std::string_view symbol)
{
    return *std::ranges::find(operators, symbol, &Intrinsic::name);
}

const Intrinsic& glslConstructor()
{
    return constructor;
}

bool isFoldedWhenConstant(const Intrinsic& intrinsic)
{
    for (const GlslFunction& overload : findGlslFunctions(intrinsic.name)) {
        if (&overload.intrinsic == &intrinsic)
            return overload.isFolded;
    }
    return intrinsic.isVerbatim; // An operator, or a constructor.
}

} // namespace shaderpot::lang
