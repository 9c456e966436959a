#include "core/lang/source/types.h"

#include <fmt/core.h>

namespace shaderpot::lang {

namespace {

/// The first spelling of each base is the one that messages use.
constexpr std::pair<std::string_view, Base> baseNames[] = {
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

std::optional<Type> builtInType(std::string_view name)
{
    for (const auto& [prefix, base] : baseNames) {
        if (!name.starts_with(prefix))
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

std::string toString(const Type& type)
{
    if (type.base == Base::Stream)
        return fmt::format("{}Stream<{}>",
                           type.columns == 1   ? "Point"
                           : type.columns == 2 ? "Line"
                                               : "Triangle",
                           type.structure->name);
    std::string text(type.structure ? type.structure->name : "");
    for (const auto& [name, base] : baseNames) {
        if (text.empty() && base == type.base)
            text = name;
    }
    if (type.shape == Shape::Matrix)
        text += fmt::format("{}x", type.rows);
    if (type.shape != Shape::Scalar)
        text += std::to_string(type.columns);
    for (const int size : type.dimensions)
        text += fmt::format("[{}]", size);
    return text;
}

} // namespace shaderpot::lang
