#include "core/lang/glsl/glsl_statements.h"
#include "core/lang/passes/stage_tree.h"
#include "core/lang/source/source_limits.h"

#include <algorithm>
#include <fmt/core.h>

namespace shaderpot::lang {

using Kind = Statement::Kind;

std::string GlslStatements::header(const Function& function)
{
    std::vector<GlslValue> parameters;
    parameters.reserve(function.parameters.size());
    for (const Variable* parameter : function.parameters) {
        const char* direction = !parameter->isOut ? "" : parameter->isIn ? "inout " : "out ";
        parameters.push_back(
            {fmt::format("{}{} {}", direction, values_.typeName(parameter->type), values_.name(*parameter))});
    }
    return values_.typeName(function.returnType) + ' ' + GlslValues::call(values_.name(function), parameters);
}

std::string GlslStatements::body(const Function& function)
{
    text_.clear();
    indent_ = 1;
    for (const Statement& statement : function.body->children)
        write(statement);
    return fmt::format("{{\n{}{}}}\n", values_.takeTemporaries(), text_);
}

std::string GlslStatements::declaration(const Variable& variable)
{
    std::string text = fmt::format("{}{} {}", variable.isCompileTimeConstant ? "const " : "",
                                   values_.typeName(variable.type), values_.name(variable));
    if (variable.initializer) {
        values_.setInConstant(variable.isCompileTimeConstant);
        text.append(" = ").append(expressions_.write(*variable.initializer).text);
        values_.setInConstant(false);
    }
    return text + ';';
}

void GlslStatements::line(const std::string& text)
{
    constexpr int deepestIndent = 16;
    text_.append(4 * size_t(std::min(indent_, deepestIndent)), ' ').append(text) += '\n';
    if (text_.size() > limits::generatedBytes)
        throw StageTooLarge();
}

void GlslStatements::block(const std::string& opening, const Statement& body, const std::string& closing)
{
    line(opening);
    ++indent_;
    for (const Statement& child : body.children)
        write(child);
    --indent_;
    if (!closing.empty())
        line(closing);
}

std::string GlslStatements::expression(const Statement& statement, size_t index)
{
    return index < statement.expressions.size() ? expressions_.write(statement.expressions[index]).text : "";
}

void GlslStatements::writeIf(const Statement& statement)
{
    const bool hasElse = statement.children.size() > 1;
    block(fmt::format("if ({}) {{", expression(statement)), statement.children[0], hasElse ? "" : "}");
    if (hasElse)
        block("} else {", statement.children[1]);
}

void GlslStatements::writeLoop(const Statement& loop)
{
    const std::string condition = expression(loop);
    if (loop.kind == Kind::DoWhile)
        block("do {", loop.children[0], fmt::format("}} while ({});", condition));
    else
        block(fmt::format("for (; {}; {}) {{", condition, expression(loop, 1)), loop.children[0]);
}

/// GLSL's grammar has no empty switch, and wants a statement after the last label.
void GlslStatements::writeSwitch(const Statement& statement)
{
    if (statement.children.empty())
        line(expression(statement) + ';');
    else
        block(fmt::format("switch ({}) {{", expression(statement)), statement, "break; }");
}

void GlslStatements::write(const Statement& statement)
{
    switch (statement.kind) {
    case Kind::Block: block("{", statement); break;
    case Kind::Declare: line(declaration(*statement.variable)); break;
    case Kind::Evaluate: line(expression(statement) + ';'); break;
    case Kind::If: writeIf(statement); break;
    case Kind::Loop:
    case Kind::DoWhile: writeLoop(statement); break;
    case Kind::Switch: writeSwitch(statement); break;
    case Kind::Case:
        line(fmt::format("case {}:",
                         GlslValues::literal(*constantValue(statement.expressions[0]), Base::Int)));
        break;
    case Kind::Default: line("default:"); break;
    case Kind::Break: line("break;"); break;
    case Kind::Continue: line("continue;"); break;
    case Kind::Discard: line("discard;"); break;
    case Kind::Return:
        line(statement.expressions.empty() ? "return;" : "return " + expression(statement) + ';');
        break;
    case Kind::Probe: break; // The passes leave none.
    }
}

} // namespace shaderpot::lang
