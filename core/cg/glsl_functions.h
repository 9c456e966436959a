#pragma once

#include "core/cg/glsl_expressions.h"
#include "core/cg/stage_interface.h"

namespace shaderpot::cg {

/// Writes functions and their statements as GLSL.
class GlslFunctions {
public:
    GlslFunctions(GlslValues& values, GlslExpressions& expressions, const std::optional<StageProbe>& probe)
        : values_(values), expressions_(expressions), probe_(probe)
    {
    }

    std::string header(const Function& function);
    std::string definition(const Function& function);

private:
    void line(const std::string& text);
    void block(const std::string& opening, const Statement& body, const std::string& closing = "}");
    void writeSwitch(const Statement& statement);
    void write(const Statement& statement);

    GlslValues& values_;
    GlslExpressions& expressions_;
    const std::optional<StageProbe>& probe_;
    Type returnType_;
    std::string text_;
    int indent_ = 0;
};

} // namespace shaderpot::cg
