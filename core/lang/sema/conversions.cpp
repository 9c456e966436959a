#include "core/lang/sema/conversions.h"

#include <algorithm>

namespace shaderpot::lang {

namespace {

int baseCost(Base from, Base to)
{
    if (from == to)
        return 0;
    if (isFloating(from) && isFloating(to))
        return to > from ? 1 : 2;
    if (to == Base::Bool)
        return 24;
    if (isFloating(to))
        return 8 + int(Base::Float) - int(to);
    return isFloating(from) ? 20 : 4;
}

std::optional<int> shapeCost(const Type& from, const Type& to)
{
    const int dropped = from.components() - to.components();
    const int truncation = 10 * reshapeCost + dropped * reshapeCost;
    if (from.rows == to.rows && from.columns == to.columns)
        return from.shape != to.shape;
    if (from.isSingle())
        return reshapeCost;
    if (to.isSingle())
        return truncation;
    if (from.shape == Shape::Matrix && to.shape == Shape::Matrix)
        return to.rows <= from.rows && to.columns <= from.columns ? std::optional(truncation) : std::nullopt;
    if (dropped == 0)
        return 2 * reshapeCost;
    return dropped > 0 && !from.isGrid() && !to.isGrid() ? std::optional(truncation) : std::nullopt;
}

/// HLSL passes one struct for another if only the names differ.
bool haveSameLayout(const Type& a, const Type& b)
{
    if (!a.structure || !b.structure)
        return a == b || (isFloating(a.base) && isFloating(b.base) && a.withBase(b.base) == b);
    return a.base == b.base && a.dimensions == b.dimensions &&
           std::ranges::equal(a.structure->fields, b.structure->fields, haveSameLayout, &Field::type,
                              &Field::type);
}

} // namespace

std::optional<int> conversionCost(const Type& from, const Type& to)
{
    if (from.isError() || to.isError())
        return 0;
    if (from.base == Base::Void || from.dimensions != to.dimensions)
        return std::nullopt;
    if (from == to || (isSampler(from.base) && from.base == to.base))
        return 0;
    if (from.isArray()) {
        const bool sameShape = from.rows == to.rows && from.columns == to.columns;
        return sameShape ? conversionCost(from.element(), to.element()) : std::nullopt;
    }
    if (from.isStruct())
        return haveSameLayout(from, to) ? std::optional(reshapeCost) : std::nullopt;
    const std::optional<int> shape = from.isNumeric() && to.isNumeric() ? shapeCost(from, to) : std::nullopt;
    return shape ? std::optional(*shape + baseCost(from.base, to.base)) : std::nullopt;
}

bool isPlainData(const Type& type)
{
    return type.base == Base::Struct || Type{type.base}.isNumeric();
}

bool canCast(const Type& from, const Type& to)
{
    if (conversionCost(from, to))
        return true;
    if (!isPlainData(from) || !isPlainData(to) || (from.isNumeric() && to.isNumeric()))
        return false;
    return from.isSingle() || from.scalarCount() >= to.scalarCount();
}

std::optional<Type> commonType(const Type& a, const Type& b)
{
    if (!a.isNumeric() || !b.isNumeric())
        return std::nullopt;
    const Base base = std::max(a.base, b.base);
    if (a.isSingle() || b.isSingle())
        return (b.isSingle() ? a : b).withBase(base);
    if (a.shape == Shape::Matrix && b.shape == Shape::Matrix)
        return Type::matrix(base, std::min(a.rows, b.rows), std::min(a.columns, b.columns));
    if (!a.isGrid() && !b.isGrid())
        return Type::vector(base, std::min(a.components(), b.components()));
    return a.components() == b.components() ? std::optional(a.withBase(base)) : std::nullopt;
}

} // namespace shaderpot::lang
