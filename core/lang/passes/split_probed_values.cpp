#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

#include <algorithm>
#include <fmt/format.h>
#include <utility>

namespace shaderpot::lang {

namespace {

constexpr int mostPartsOfExpression = 64;
constexpr int mostPartsOfLocal = 12;
constexpr size_t mostSlots = 400;

class ValueSplitter {
public:
    explicit ValueSplitter(bool probesLocals)
        : probesLocals_(probesLocals), mostParts_(probesLocals ? mostPartsOfLocal : mostPartsOfExpression)
    {
    }

    /// A block that has a Probe statement for each part of the value that `whole` marks.
    Statement split(const Statement& whole, const ProbeSlot& description)
    {
        records_.clear();
        isCutShort_ = false;
        place_ = whole.location;
        addParts(whole.expressions[0], description, description.label);
        return block(std::move(records_));
    }

    std::vector<ProbeSlot> takeSlots() { return std::move(slots_); }

private:
    void addParts(const Expression& value, const ProbeSlot& description, const std::string& label)
    {
        const Type& type = value.type;
        if (type.isStruct()) {
            for (int i = 0; i < std::ssize(type.structure->fields) && !isCutShort_; ++i) {
                const Field& field = type.structure->fields[i];
                // Members that a macro has declared would only clutter a list of all the locals.
                if (!probesLocals_ || !field.location.macroBody.file)
                    addParts(partOf(value, i), description, fmt::format("{}.{}", label, field.name));
            }
        } else if (type.isArray() || type.isGrid()) {
            for (int i = 0; i < type.length() && !isCutShort_; ++i)
                addParts(partOf(value, i), description, fmt::format("{}[{}]", label, i));
        } else if (type.isNumeric()) {
            isCutShort_ = reportIfOutOfSlots() || reportIfOutOfParts(label);
            if (!isCutShort_)
                addRecord(value, slotFor(description, label, type.components()));
        }
    }

    bool reportIfOutOfSlots()
    {
        if (slots_.size() < mostSlots)
            return false;
        if (!std::exchange(isOutOfSlots_, true)) {
            // Every slot says so, since there is no telling which of them a pixel reaches.
            for (ProbeSlot& slot : slots_)
                slot.leftOut = fmt::format(
                    "only the first {} values of the program are listed; probe a later line to see it",
                    mostSlots);
        }
        return true;
    }

    bool reportIfOutOfParts(const std::string& label)
    {
        if (std::ssize(records_) < mostParts_)
            return false;
        slots_[records_.back().probeSlot].leftOut = fmt::format(
            "only the first {} parts of a value are listed; probe {} to see it", mostParts_, label);
        return true;
    }

    /// Control can leave a line in several ways, and all of them fill the same slot.
    int slotFor(const ProbeSlot& description, const std::string& label, int components)
    {
        const auto known = std::ranges::find_if(slots_, [&](const ProbeSlot& each) {
            return each.line == description.line && each.label == label && each.file == description.file;
        });
        if (known != slots_.end())
            return known->number;
        ProbeSlot& slot = slots_.emplace_back(description);
        slot.number = int(slots_.size()) - 1;
        slot.label = label;
        slot.components = components;
        return slot.number;
    }

    void addRecord(const Expression& value, int slot)
    {
        std::vector<Expression> pieces{value};
        pieces.resize(5 - value.type.components(), intLiteral(0));
        records_.push_back({.kind = Statement::Kind::Probe,
                            .location = place_,
                            .expressions = listOf(construct(float4Type, std::move(pieces))),
                            .probeSlot = slot});
    }

    bool probesLocals_;
    int mostParts_;
    std::vector<ProbeSlot> slots_;
    bool isOutOfSlots_ = false;
    // Of the value that is being split:
    Location place_;
    std::vector<Statement> records_;
    bool isCutShort_ = false;
};

} // namespace

void splitProbedValues(Program& program, const Probe& probe)
{
    // Slots are handed out in the order in which the checker met the values, which is that of the source.
    std::vector<Statement*> marks(program.probeSlots.size());
    for (Function& function : program.functions) {
        if (!function.body)
            continue;
        rewriteStatements(*function.body, [&](Statement& statement) {
            if (statement.kind == Statement::Kind::Probe)
                marks[statement.probeSlot] = &statement;
        });
    }
    ValueSplitter splitter(probe.expression.empty());
    for (size_t i = 0; i < marks.size(); ++i) {
        if (marks[i])
            *marks[i] = splitter.split(*marks[i], program.probeSlots[i]);
    }
    program.probeSlots = splitter.takeSlots();
}

} // namespace shaderpot::lang
