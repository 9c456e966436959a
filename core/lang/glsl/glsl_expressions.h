#pragma once

#include "core/lang/compiled/stage.h"
#include "core/lang/glsl/glsl_values.h"

namespace shaderpot::lang {

/// Writes typed expressions as GLSL.
class GlslExpressions {
public:
    GlslExpressions(GlslValues& values, Stage stage) : values_(values), stage_(stage) {}

    GlslValue write(const Expression& expression);
    /// For a statement, which does not need the value.
    std::string writeForEffect(const Expression& expression);
    bool usesClip() const { return usesClip_; }

private:
    using Steps = GlslValues::Steps;

    /// Something to assign to. GLSL cannot name a matrix swizzle that spans rows, so that has `parts`.
    struct Place {
        GlslValue value;
        std::vector<GlslValue> parts;
    };

    std::vector<GlslValue> writeOperands(const Expression& expression);
    std::string writeIndex(const Expression& access, Steps* steps);
    GlslValue element(const GlslValue& object, const std::string& index, const Type& type);
    Place swizzle(const GlslValue& object, const Expression& expression);
    Place place(const Expression& target, Steps& steps);
    std::string store(const Place& target, GlslValue value);
    GlslValue writeAssignment(const Expression& expression, bool yieldsOld);
    GlslValue writeUnary(const Expression& expression);
    GlslValue writeBinary(const Expression& expression);
    std::string binary(std::string_view symbol, std::span<const GlslValue> operands, const Type& result);
    GlslValue writeConditional(const Expression& expression);
    GlslValue writeCall(const Expression& call);

    // glsl_intrinsics.cpp
    GlslValue writeIntrinsic(const Expression& call, std::vector<GlslValue> arguments);
    std::string expand(std::string_view pattern, std::span<const GlslValue> arguments, const Type& result);
    GlslValue product(GlslValue left, GlslValue right, const Type& result);
    GlslValue wholePower(GlslValue base, int exponent);

    GlslValues& values_;
    Stage stage_;
    std::vector<GlslValue> assignmentTargets_;
    bool usesClip_ = false;
};

} // namespace shaderpot::lang
