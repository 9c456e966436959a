#pragma once

#include "core/lang/glsl/glsl_expressions.h"
#include "core/lang/passes/loop_plan.h"

namespace shaderpot::lang {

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
    void writeChildren(const Statement& body);
    void writeUnlessReturned(const Statement& statement);
    void writeIf(const Statement& statement);
    void writeReturn(const Statement& statement);
    void writeSwitch(const Statement& statement);
    void write(const Statement& statement);

    GlslValues& values_;
    GlslExpressions& expressions_;
    const std::optional<StageProbe>& probe_;
    const LoopPlan& loops_;
    Type returnType_;
    /// In a function with many returns, a `return` sets these, and the statements after it are passed over.
    struct Exit {
        std::string isRunning;
        std::string result; ///< Empty in a void function.
    };
    std::optional<Exit> exit_;
    std::string text_;
    int indent_ = 0;
};

} // namespace shaderpot::lang
