#pragma once

#include "core/lang/compiled/stage.h"
#include "core/lang/glsl/glsl_values.h"

namespace shaderpot::lang {

/// Prints the expressions of a tree that has been through the passes.
class GlslExpressions {
public:
    GlslExpressions(GlslValues& values, Stage stage) : values_(values), stage_(stage) {}

    GlslValue write(const Expression& expression);

private:
    using Steps = GlslValues::Steps;

    std::vector<GlslValue> writeOperands(const Expression& expression);
    GlslValue writeIndex(const Expression& access);
    GlslValue writeConversion(const Expression& conversion);
    GlslValue writeUnary(const Expression& expression);
    GlslValue writeBinary(const Expression& expression);
    GlslValue writeAssignment(const Expression& assignment);
    GlslValue writeConditional(const Expression& expression);

    // glsl_intrinsics.cpp
    GlslValue writeIntrinsic(const Expression& call);
    /// Fills in a pattern such as Intrinsic::glsl. An argument that it names twice is evaluated once.
    std::string expand(std::string_view pattern, std::span<const GlslValue> arguments, const Type& result);
    GlslValue product(GlslValue left, GlslValue right, const Type& result);
    GlslValue transposed(const GlslValue& matrix, const Type& result);

    GlslValues& values_;
    Stage stage_;
};

} // namespace shaderpot::lang
