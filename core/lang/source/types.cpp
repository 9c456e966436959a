#include "core/lang/source/types.h"

#include <algorithm>
#include <fmt/core.h>

namespace shaderpot::lang {

namespace {

using BaseName = std::pair<std::string_view, Base>;

/// The first spelling of each base is the one that messages use.
constexpr BaseName baseNames[] = {
    {"float", Base::Float},
    {"half", Base::Half},
    {"fixed", Base::Fixed},
    {"int", Base::Int},
    {"uint", Base::UInt},
    {"bool", Base::Bool},
    {"void", Base::Void},
    {"sampler1D", Base::Sampler1D},
    {"sampler2D", Base::Sampler2D},
    {"sampler3D", Base::Sampler3D},
    {"samplerCUBE", Base::SamplerCube},
    {"double", Base::Float},
    {"dword", Base::UInt},
    {"min16float", Base::Half},
    {"min10float", Base::Fixed},
    {"min16int", Base::Int},
    {"min12int", Base::Int},
    {"min16uint", Base::UInt},
    {"sampler", Base::Sampler2D},
    {"samplerRECT", Base::Sampler2D},
    {"Texture1D", Base::Sampler1D},
    {"Texture2D", Base::Sampler2D},
    {"Texture3D", Base::Sampler3D},
    {"TextureCube", Base::SamplerCube},
    {"Texture2DArray", Base::Sampler2DArray},
};

bool isSize(char c)
{
    return c >= '1' && c <= '4';
}

std::optional<Type> cgType(std::string_view name)
{
    for (const auto& [prefix, base] : baseNames) {
        if (!name.starts_with(prefix[0]) || !name.starts_with(prefix))
            continue;
        const std::string_view size = name.substr(prefix.size());
        if (size.empty())
            return Type{base};
        if (!Type{base}.isNumeric() || !isSize(size[0]))
            continue;
        if (size.size() == 1)
            return Type::vector(base, size[0] - '0');
        if (size.size() == 3 && size[1] == 'x' && isSize(size[2]))
            return Type::matrix(base, size[0] - '0', size[2] - '0');
    }
    return std::nullopt;
}

std::string cgName(const Type& type)
{
    const auto* entry = std::ranges::find(baseNames, type.base, &BaseName::second);
    std::string text(entry == std::end(baseNames) ? "" : entry->first);
    if (type.shape == Shape::Matrix)
        text += fmt::format("{}x", type.rows);
    return type.shape == Shape::Scalar ? text : text + std::to_string(type.columns);
}

/// As for Cg, messages use the first spelling. Doubles are computed as floats.
constexpr BaseName glslBaseNames[] = {
    {"float", Base::Float},
    {"int", Base::Int},
    {"uint", Base::UInt},
    {"bool", Base::Bool},
    {"void", Base::Void},
    {"sampler2D", Base::Sampler2D},
    {"sampler3D", Base::Sampler3D},
    {"samplerCube", Base::SamplerCube},
    {"sampler2DArray", Base::Sampler2DArray},
    {"double", Base::Float},
};
constexpr BaseName glslVectorNames[] = {{"vec", Base::Float},
                                        {"ivec", Base::Int},
                                        {"uvec", Base::UInt},
                                        {"bvec", Base::Bool},
                                        {"dvec", Base::Float}};

/// A GLSL matrix is held transposed, so the first number in `mat2x3`, its columns, becomes the type's rows.
std::optional<Type> glslType(std::string_view name)
{
    if (const auto* entry = std::ranges::find(glslBaseNames, name, &BaseName::first);
        entry != std::end(glslBaseNames))
        return Type{entry->second};
    const auto isGlslSize = [](char c) { return c >= '2' && c <= '4'; };
    if (name.size() < 4 || !isGlslSize(name.back()))
        return std::nullopt;
    const std::string_view stem = name.substr(0, name.size() - 1);
    const int size = name.back() - '0';
    if (const auto* entry = std::ranges::find(glslVectorNames, stem, &BaseName::first);
        entry != std::end(glslVectorNames))
        return Type::vector(entry->second, size);
    if (stem == "mat")
        return Type::matrix(Base::Float, size, size);
    if (stem.size() == 5 && stem.starts_with("mat") && isGlslSize(stem[3]) && stem[4] == 'x')
        return Type::matrix(Base::Float, stem[3] - '0', size);
    return std::nullopt;
}

std::string glslName(const Type& type)
{
    if (type.shape == Shape::Matrix)
        return type.rows == type.columns ? fmt::format("mat{}", type.rows)
                                         : fmt::format("mat{}x{}", type.rows, type.columns);
    const std::span<const BaseName> names =
        type.shape == Shape::Vector ? std::span<const BaseName>(glslVectorNames) : glslBaseNames;
    const auto entry =
        std::ranges::find(names, isFloating(type.base) ? Base::Float : type.base, &BaseName::second);
    const std::string text(entry == names.end() ? "" : entry->first);
    return type.shape == Shape::Vector ? text + std::to_string(type.columns) : text;
}

std::string structName(const Type& type)
{
    constexpr const char* primitives[] = {"Point", "Line", "Triangle"};
    return type.base == Base::Stream
               ? fmt::format("{}Stream<{}>", primitives[type.columns - 1], type.structure->name)
               : std::string(type.structure->name);
}

} // namespace

long Type::scalarCount() const
{
    long count = structure ? structure->scalarCount : components();
    for (const int size : dimensions)
        count *= size;
    return count;
}

Type Type::withBase(Base other) const
{
    Type result = *this;
    result.base = other;
    return result;
}

Type Type::element() const
{
    if (!isArray())
        return shape == Shape::Matrix ? vector(base, columns) : Type{base};
    Type result = *this;
    result.dimensions.erase(result.dimensions.begin());
    return result;
}

int Type::length() const
{
    return isArray() ? dimensions[0] : shape == Shape::Matrix ? rows : columns;
}

std::optional<Type> builtInType(std::string_view name, Dialect dialect)
{
    return dialect == Dialect::Glsl ? glslType(name) : cgType(name);
}

std::string toString(const Type& type, Dialect dialect)
{
    std::string text = type.structure             ? structName(type)
                       : dialect == Dialect::Glsl ? glslName(type)
                                                  : cgName(type);
    for (const int size : type.dimensions)
        text += fmt::format("[{}]", size);
    return text;
}

} // namespace shaderpot::lang
