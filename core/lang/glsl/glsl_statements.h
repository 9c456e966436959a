#pragma once

#include "core/lang/glsl/glsl_expressions.h"

namespace shaderpot::lang {

/// Prints the statements and the declarations of a tree that has been through the passes.
class GlslStatements {
public:
    GlslStatements(GlslValues& values, Stage stage) : values_(values), expressions_(values, stage) {}

    /// `float f(int a, out float b)`
    std::string header(const Function& function);
    /// With its braces.
    std::string body(const Function& function);
    /// `float a = 1.0;`
    std::string declaration(const Variable& variable);

private:
    void line(const std::string& text);
    void block(const std::string& opening, const Statement& body, const std::string& closing = "}");
    void write(const Statement& statement);
    void writeIf(const Statement& statement);
    void writeLoop(const Statement& loop);
    void writeSwitch(const Statement& statement);
    /// One of the statement's expressions, or nothing if it has fewer.
    std::string expression(const Statement& statement, size_t index = 0);

    GlslValues& values_;
    GlslExpressions expressions_;
    std::string text_;
    int indent_ = 0;
};

} // namespace shaderpot::lang
