#pragma once

#include "core/lang/source/types.h"

// HLSL's rules for turning one type into another.
namespace shaderpot::lang {

/// Costs at or above this change the shape: they repeat a scalar or drop components.
constexpr int reshapeCost = 100;

/// How bad an implicit conversion is, for ranking overloads. Empty if there is none.
std::optional<int> conversionCost(const Type& from, const Type& to);
bool canCast(const Type& from, const Type& to);
/// The type in which two numeric operands meet: a scalar spreads, and the wider of two vectors is cut.
std::optional<Type> commonType(const Type& a, const Type& b);
/// Whether a value holds only numbers, in any nesting of structs and arrays: no sampler and no stream.
bool isPlainData(const Type& type);

} // namespace shaderpot::lang
