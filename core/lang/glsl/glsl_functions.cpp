#include "core/lang/glsl/glsl_functions.h"

#include "core/lang/passes/loop_guard.h"
#include "core/lang/source/source_limits.h"

#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

using Kind = Statement::Kind;

namespace {

/// A driver nests each `else if`, and all that follows each early `return`, one level deeper, and Mesa's
/// software drivers go wrong below 80 levels. Longer runs of either are written so that they stay flat.
constexpr size_t longestNestedChain = 24;

/// Null unless the statement's `else` is just another `if`.
const Statement* elseIfOf(const Statement& statement)
{
    const bool hasOne = statement.children.size() > 1 && statement.children[1].children.size() == 1;
    const Statement* next = hasOne ? statement.children[1].children.data() : nullptr;
    return next && next->kind == Kind::If ? next : nullptr;
}

bool hasManyReturns(const Function& function)
{
    size_t returns = 0;
    forEachStatement(*function.body, [&](const Statement& each) { returns += each.kind == Kind::Return; });
    return returns > longestNestedChain;
}

} // namespace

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
    const bool isVoid = function.returnType.base == Base::Void;
    exit_.reset();
    if (hasManyReturns(function)) {
        exit_ = {values_.temporary({Base::Bool}).text,
                 isVoid ? "" : values_.temporary(function.returnType).text};
        line(exit_->isRunning + " = true;");
        if (!isVoid)
            line(fmt::format("{} = {};", exit_->result, values_.zero(function.returnType).text));
    }
    writeChildren(*function.body);
    if (!isVoid && (exit_ || statements.empty() || statements.back().kind != Kind::Return))
        line(fmt::format("return {};", exit_ ? exit_->result : values_.zero(function.returnType).text));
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
    writeChildren(body);
    --indent_;
    if (!closing.empty())
        line(closing);
}

void GlslFunctions::writeChildren(const Statement& body)
{
    for (const Statement& child : body.children) {
        const bool isFirst = &child == body.children.data();
        exit_ && !isFirst ? writeUnlessReturned(child) : write(child);
    }
}

void GlslFunctions::writeUnlessReturned(const Statement& statement)
{
    const Variable* variable = statement.variable;
    if (statement.kind == Kind::Declare && !variable->initializer)
        return write(statement);
    if (statement.kind == Kind::Declare) { // The variable must stay in the scope of the statements after it.
        const std::string& name = values_.name(variable, variable->name);
        return line(fmt::format("{0} {1} = {2}; if ({3}) {1} = {4};", values_.typeName(variable->type), name,
                                values_.zero(variable->type).text, exit_->isRunning,
                                expressions_.write(*variable->initializer).text));
    }
    line(fmt::format("if ({}) {{", exit_->isRunning));
    write(statement);
    line("}");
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

void GlslFunctions::writeIf(const Statement& statement)
{
    std::vector<const Statement*> chain;
    for (const Statement* link = &statement; link; link = elseIfOf(*link))
        chain.push_back(link);
    const auto condition = [this](const Statement& link) {
        return expressions_.write(link.expressions[0]).text;
    };
    if (chain.size() <= longestNestedChain) {
        block(fmt::format("if ({}) {{", condition(statement)), statement.children[0],
              statement.children.size() > 1 ? "" : "}");
        if (statement.children.size() > 1)
            block("} else {", statement.children[1]);
        return;
    }
    const std::string isOpen = values_.temporary({Base::Bool}).text;
    line(isOpen + " = true;");
    for (const Statement* link : chain)
        block(fmt::format("if ({0} && {1}) {{ {0} = false;", isOpen, condition(*link)), link->children[0]);
    if (chain.back()->children.size() > 1)
        block(fmt::format("if ({}) {{", isOpen), chain.back()->children[1]);
}

void GlslFunctions::writeReturn(const Statement& statement)
{
    const std::string value =
        statement.expressions.empty() ? "" : expressions_.write(statement.expressions[0]).text;
    if (exit_)
        line(fmt::format("{}{} = false;", value.empty() ? "" : fmt::format("{} = {}; ", exit_->result, value),
                         exit_->isRunning));
    else
        line(value.empty() ? "return;" : fmt::format("return {};", value));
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
        if (!variable.initializer && isLongArray(variable.type)) {
            const std::string& name = values_.name(&variable, variable.name);
            line(fmt::format("{} {}; {}", values_.typeName(variable.type), name,
                             values_.clearing(name, variable.type)));
            break;
        }
        const GlslValue value =
            variable.initializer ? expressions_.write(*variable.initializer) : values_.zero(variable.type);
        line(fmt::format("{}{} {} = {};", variable.isCompileTimeConstant ? "const " : "",
                         values_.typeName(variable.type), values_.name(&variable, variable.name),
                         value.text));
        break;
    }
    case Kind::Evaluate: line(expressions_.writeForEffect(statement.expressions[0]) + ";"); break;
    case Kind::If: writeIf(statement); break;
    case Kind::Loop:
    case Kind::DoWhile:
    case Kind::Switch: {
        // In here a `return` must also leave the loop or the switch, so it is a real one.
        const std::optional<Exit> exit = std::exchange(exit_, std::nullopt);
        statement.kind == Kind::Switch ? writeSwitch(statement) : writeLoop(statement);
        exit_ = exit;
        break;
    }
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
    case Kind::Return: writeReturn(statement); break;
    }
}

} // namespace shaderpot::lang
