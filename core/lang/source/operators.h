#pragma once

#include "core/lang/source/types.h"

#include <optional>
#include <string_view>

namespace shaderpot::lang {

/// Higher binds tighter; 0 if `symbol` is no binary operator.
int precedence(std::string_view symbol);

bool isComparison(std::string_view symbol);
bool isLogical(std::string_view symbol);
bool isBitwise(std::string_view symbol);

// Scalar arithmetic at compile time, for #if, array sizes and case labels. Every 32-bit value fits a
// double. Division by an integer zero has no value.
double foldConversion(double value, Base to);
double foldUnary(std::string_view symbol, double value, Base base);
std::optional<double> foldBinary(std::string_view symbol, double left, double right, Base operands);

} // namespace shaderpot::lang
