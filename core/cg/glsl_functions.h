#pragma once

#include "core/cg/glsl_expressions.h"
#include "core/cg/loop_plan.h"

namespace shaderpot::cg {

/// Writes functions and their statements as GLSL.
class GlslFunctions {
public:
    GlslFunctions(GlslValues& values, GlslExpressions& expressions, const std::optional<StageProbe>& probe,
                  const LoopPlan& loops)
        : values_(values), expressions_(expressions), probe_(probe), loops_(loops)
    {
    }

    std::string header(const Function& function);
    std::string definition(const Function& function);

private:
    void line(const std::string& text);
    void block(const std::string& opening, const Statement& body, const std::string& closing = "}");
    void writeLoop(const Statement& loop);
    void writeSwitch(const Statement& statement);
    void write(const Statement& statement);

    GlslValues& values_;
    GlslExpressions& expressions_;
    const std::optional<StageProbe>& probe_;
    const LoopPlan& loops_;
    Type returnType_;
    std::string text_;
    int indent_ = 0;
};

} // namespace shaderpot::cg
