#include "core/lang/passes/probe_stages.h"

#include <algorithm>

namespace shaderpot::lang {

namespace {

/// The slots in `reach` that are not yet in `taken`. They are added to it.
std::set<int> takeSlots(const Reach& reach, std::set<int>& taken)
{
    std::set<int> slots;
    for (const Function* function : reach.functions) {
        forEachStatement(*function->body, [&](const Statement& statement) {
            if (statement.kind == Statement::Kind::Probe && taken.insert(statement.probeSlot).second)
                slots.insert(statement.probeSlot);
        });
    }
    return slots;
}

} // namespace

std::vector<ProbeSlot> assignProbeToStages(const Program& program,
                                           const std::array<Reach, stageCount>& reaches,
                                           std::vector<StageInterface>& stages, Message& whyNone)
{
    std::set<int> taken;
    StageProbe fragment{takeSlots(reaches[int(Stage::Fragment)], taken)};
    // Only the stage just before the fragments can hand a value on to them, in varyings after its own.
    StageInterface& previous = stages[stages.size() - 2];
    if (std::set<int> slots = takeSlots(reaches[int(previous.stage)], taken); !slots.empty()) {
        fragment.varying = int(std::ranges::count(previous.outputs, Port::Role::Varying, &Port::role));
        previous.probe = {std::move(slots), fragment.varying};
    }
    stages.back().probe = std::move(fragment);

    std::vector<ProbeSlot> drawn;
    drawn.reserve(taken.size());
    for (const int slot : taken)
        drawn.push_back(program.probeSlots[slot]);
    if (!drawn.empty() || program.probeSlots.empty())
        return drawn;
    if (takeSlots(reaches[int(Stage::Vertex)], taken).empty())
        whyNone = {"probed-function-unused", "nothing that is drawn calls this function"};
    else
        whyNone = {"probe-before-geometry",
                   "a vertex function's values do not get past a geometry function; probe that one"};
    return {};
}

} // namespace shaderpot::lang
