#pragma once

#include "core/lang/sema/typed_tree.h"

// GLSL's constant expressions, which go further than Cg's: they may hold vectors, arrays, structs and calls
// of built-in functions.
namespace shaderpot::lang {

/// Whether the baker will work the expression out, so that it may be the value of a `const`.
bool isFoldedByBaker(const Expression& expression);

/// The scalars of a constant expression, in order. We need them for an array's size, a case label, a loop's
/// bound and a uniform's default. Empty if the expression is not constant, or uses a function that none of
/// those has call for, such as a matrix product.
std::optional<std::vector<double>> constantScalars(const Expression& expression);

} // namespace shaderpot::lang
