#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/intrinsics.h"

#include <algorithm>
#include <fmt/format.h>

namespace shaderpot::lang {

using Kind = Expression::Kind;

namespace {

constexpr int mostPartsProbed = 64;
constexpr int mostPartsTraced = 12;
constexpr size_t mostSlots = 400;

bool changesSomething(const Expression& expression)
{
    bool changes = false;
    forEachExpression(expression, [&](const Expression& part) { changes |= !targetsOf(part).empty(); });
    return changes;
}

/// Empty unless it is a variable, or a member of one.
std::string pathOf(const Expression& expression)
{
    if (expression.kind == Kind::Variable)
        return writtenAt(expression.location) ? std::string(expression.variable->name) : "";
    const std::string owner = expression.kind == Kind::Field ? pathOf(expression.operands[0]) : "";
    return owner.empty()
               ? owner
               : fmt::format("{}.{}", owner,
                             expression.operands[0].type.structure->fields[expression.indices[0]].name);
}

Expression valueOf(Variable& variable)
{
    return {
        .kind = Kind::Variable, .type = variable.type, .location = variable.location, .variable = &variable};
}

Expression number(int value, const Location& location)
{
    return {.kind = Kind::Literal, .type = {Base::Int}, .location = location, .value = double(value)};
}

} // namespace

bool Checker::isTracing() const
{
    return options_.probe && !options_.probedExpression && !functionStart_.file->isBuiltIn();
}

void Checker::record(const Expression& value, const std::string& label, const Span& place, Statements& output,
                     int& room)
{
    const Type& type = value.type;
    if (type.isStruct()) {
        for (int i = 0; i < std::ssize(type.structure->fields) && room >= 0; ++i) {
            const Field& field = type.structure->fields[i];
            Expression member = makeExpression(Kind::Field, field.type, value.location, value);
            member.indices = {i};
            if (!isTracing() || !field.location.macroBody.file)
                record(member, fmt::format("{}.{}", label, field.name), place, output, room);
        }
    } else if (type.isArray() || type.isGrid()) {
        for (int i = 0; i < type.length() && room >= 0; ++i)
            record(
                makeExpression(Kind::Index, type.element(), value.location, value, number(i, value.location)),
                fmt::format("{}[{}]", label, i), place, output, room);
    } else if (type.isNumeric() && program_.probeSlots.size() >= mostSlots) {
        room = -1;
        // On every slot, since there is no telling which of them a pixel reaches.
        static const std::string notice = fmt::format(
            "only the first {} values of the program are listed; probe a later line to see it", mostSlots);
        if (program_.probeSlots.back().leftOut != notice)
            std::ranges::for_each(program_.probeSlots, [](ProbeSlot& slot) { slot.leftOut = notice; });
    } else if (type.isNumeric() && room-- == 0) {
        program_.probeSlots[output.back().probeSlot].leftOut =
            fmt::format("only the first {} parts of a value are listed; probe {} to see it",
                        isTracing() ? mostPartsTraced : mostPartsProbed, label);
    } else if (type.isNumeric()) {
        Expressions items{value};
        items.resize(5 - type.components(), number(0, value.location));
        ProbeSlot slot{int(program_.probeSlots.size()),
                       place.file->name(),
                       options_.probedExpression ? options_.probe->line : place.line(),
                       label,
                       type.components(),
                       loopDepth_ > 0 || std::ranges::count(options_.entryPoints, function_->name,
                                                            &syntax::Name::text) == 0,
                       loopDepth_ > 0};
        // A line may be left in several ways, and all of them fill one slot.
        const auto known = std::ranges::find_if(program_.probeSlots, [&](const ProbeSlot& each) {
            return each.line == slot.line && each.label == label && each.file == slot.file;
        });
        slot.number = int(known - program_.probeSlots.begin());
        output.push_back(
            {.kind = Statement::Kind::Probe,
             .location = {place},
             .expressions = {construct(Type::vector(Base::Float, 4), std::move(items), value.location)},
             .probeSlot = slot.number});
        if (known == program_.probeSlots.end())
            program_.probeSlots.push_back(std::move(slot));
    }
}

void Checker::probeAt(const syntax::Statement& statement, ProbePlace::Side side, Statements& output)
{
    if (std::ranges::count(probePlaces_, ProbePlace{&statement, side}) == 0)
        return;
    const Expression value = checkValue(*options_.probedExpression);
    int room = mostPartsProbed;
    if (changesSomething(value))
        error(value.location,
              {"probe-changes-something", "a probe must not change anything; take the variable alone"});
    else if (isSampler(value.type.base) || value.type.base == Base::Stream)
        error(value.location, {"probe-of-opaque-type", "a {} has no value to show; probe a lookup in it",
                               toString(value.type)});
    else
        record(value, options_.probe->expression, statement.location.span, output, room);
}

void Checker::traceResults(size_t first, Statements& output)
{
    if (!isTracing() || inLoopHeader_)
        return;
    Statements records;
    for (size_t index = first; index < output.size(); ++index) {
        const Statement& statement = output[index];
        const auto trace = [&](const Expression& value, const std::string& label) {
            int room = label.empty() ? 0 : mostPartsTraced;
            if (room > 0)
                record(value, label, statement.location.span, records, room);
        };
        if (statement.kind == Statement::Kind::Declare && statement.variable->initializer &&
            !statement.variable->isLoopCounter)
            trace(valueOf(*statement.variable), pathOf(valueOf(*statement.variable)));
        if (statement.kind == Statement::Kind::Return && !statement.expressions.empty() &&
            statement.expressions[0].type.isNumeric() && !changesSomething(statement.expressions[0]))
            trace(statement.expressions[0], "return");
        if (statement.kind != Statement::Kind::Evaluate && statement.kind != Statement::Kind::Declare)
            continue;
        forEachExpression(statement, [&](const Expression& part) {
            for (const Expression* target : targetsOf(part)) {
                while (pathOf(*target).empty() && !target->operands.empty())
                    target = target->operands.data();
                trace(*target, pathOf(*target));
            }
        });
    }
    const bool returns = output.size() > first && output.back().kind == Statement::Kind::Return;
    output.insert(output.end() - int(returns), records.begin(), records.end());
}

void Checker::traceParameters(const Function& function, Statement& body)
{
    Statements records;
    for (Variable* parameter : isTracing() ? function.parameters : std::vector<Variable*>()) {
        int room = mostPartsTraced;
        if (parameter->isIn && !parameter->name.empty())
            record(valueOf(*parameter), std::string(parameter->name), parameter->location.span, records,
                   room);
    }
    body.children.insert(body.children.begin(), records.begin(), records.end());
}

} // namespace shaderpot::lang
