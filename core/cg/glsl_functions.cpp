#include "core/cg/glsl_functions.h"

#include "core/cg/loop_guard.h"
#include "core/cg/source_limits.h"

#include <fmt/core.h>

namespace shaderpot::cg {

using Kind = Statement::Kind;

std::string GlslFunctions::header(const Function& function)
{
    std::vector<GlslValue> parameters;
    for (const Variable* parameter : function.parameters) {
        const char* direction = !parameter->isOut ? "" : parameter->isIn ? "inout " : "out ";
        parameters.push_back({fmt::format("{}{} {}", direction, values_.typeName(parameter->type),
                                          values_.name(parameter, parameter->name))});
    }
    return values_.typeName(function.returnType) + ' ' +
           values_.call(values_.name(&function, function.name), parameters);
}

std::string GlslFunctions::definition(const Function& function)
{
    text_.clear();
    indent_ = 1;
    returnType_ = function.returnType;
    // Nothing is left undefined, so that a sloppy shader looks the same on every driver.
    for (const Variable* parameter : function.parameters) {
        if (!parameter->isIn)
            line(fmt::format("{} = {};", values_.name(parameter, parameter->name),
                             values_.zero(parameter->type).text));
    }
    const std::vector<Statement>& statements = function.body->children;
    for (const Statement& statement : statements)
        write(statement);
    if (function.returnType.base != Base::Void &&
        (statements.empty() || statements.back().kind != Kind::Return))
        line(fmt::format("return {};", values_.zero(function.returnType).text));
    return fmt::format("{}\n{{\n{}{}}}\n", header(function), values_.takeTemporaries(), text_);
}

void GlslFunctions::line(const std::string& text)
{
    text_.append(4 * size_t(std::min(indent_, 16)), ' ').append(text) += '\n';
    if (text_.size() > limits::generatedBytes)
        throw GlslTooLong();
}

void GlslFunctions::block(const std::string& opening, const Statement& body, const std::string& closing)
{
    line(opening);
    ++indent_;
    for (const Statement& child : body.children)
        write(child);
    --indent_;
    if (!closing.empty())
        line(closing);
}

void GlslFunctions::writeLoop(const Statement& loop)
{
    const auto planned = loops_.guards.find(&loop);
    const bool isGuarded = planned != loops_.guards.end();
    const std::string check = isGuarded ? ' ' + guard::atEachRound(planned->second.cost) : "";
    if (isGuarded)
        line(guard::beforeLoop);
    const std::string condition = expressions_.write(loop.expressions[0]).text;
    const std::string step =
        loop.expressions.size() > 1 ? expressions_.writeForEffect(loop.expressions[1]) : "";
    if (loop.kind == Kind::DoWhile)
        block("do {" + check, loop.children[0], fmt::format("}} while ({});", condition));
    else
        block(fmt::format("for (; {}; {}) {{{}", condition, step, check), loop.children[0]);
    if (isGuarded)
        line(guard::afterLoop(planned->second.index));
}

void GlslFunctions::writeSwitch(const Statement& statement)
{
    const std::string selector = expressions_.write(statement.expressions[0]).text;
    if (statement.children.empty())
        line(selector + ";");
    else // GLSL wants a statement after the last label.
        block(fmt::format("switch ({}) {{", selector), statement, "break; }");
}

void GlslFunctions::write(const Statement& statement)
{
    const auto expression = [&] { return expressions_.write(statement.expressions[0]).text; };
    switch (statement.kind) {
    case Kind::Block: block("{", statement); break;
    case Kind::Declare: {
        const Variable& variable = *statement.variable;
        const GlslValue value =
            variable.initializer ? expressions_.write(*variable.initializer) : values_.zero(variable.type);
        line(fmt::format("{} {} = {};", values_.typeName(variable.type),
                         values_.name(&variable, variable.name), value.text));
        break;
    }
    case Kind::Evaluate: line(expressions_.writeForEffect(statement.expressions[0]) + ";"); break;
    case Kind::If:
        block(fmt::format("if ({}) {{", expression()), statement.children[0],
              statement.children.size() > 1 ? "" : "}");
        if (statement.children.size() > 1)
            block("} else {", statement.children[1]);
        break;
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
    case Kind::Discard:
        if (probe_) // What was recorded must still be drawn.
            line(fmt::format("{{ probeIsOver = true; return {}; }}",
                             returnType_.base == Base::Void ? "" : values_.zero(returnType_).text));
        else // After a bare discard the baker drops the function's return, and OpenGL drivers then refuse it.
            line(loops_.places.empty() ? "if (true) discard;" : guard::discard);
        break;
    case Kind::Probe:
        if (probe_ && probe_->slots.contains(statement.probeSlot))
            line(fmt::format("probe({}, {});", statement.probeSlot, expression()));
        break;
    case Kind::Return:
        line(statement.expressions.empty() ? "return;" : fmt::format("return {};", expression()));
        break;
    }
}

} // namespace shaderpot::cg
