#include "core/lang/passes/loop_guard.h"

#include "core/lang/source/operators.h"
#include "core/lang/source/source_limits.h"

#include <algorithm>
#include <fmt/format.h>

namespace shaderpot::lang {

std::optional<long> CountedLoop::rounds() const
{
    const auto held = [this](double value) {
        return isFloating(counter) ? double(float(value)) : foldConversion(value, counter);
    };
    // Drivers round in their own ways, so floats may never meet.
    if (isFloating(counter) && comparison == "!=")
        return std::nullopt;
    std::optional<double> value = first;
    for (long count = 0; value && count <= limits::unguardedRounds; ++count) {
        if (foldBinary(comparison, held(*value), bound, Base::Float) == 0)
            return count;
        value = foldBinary(stepSymbol, held(*value), step, counter);
    }
    return std::nullopt;
}

Work& Work::operator+=(const Work& more)
{
    rounds = std::min(rounds + more.rounds, limits::inlinedSize);
    size = std::min(size + more.size, limits::inlinedSize + 1);
    return *this;
}

long Work::repeat(std::optional<long> count)
{
    const long cost = 1 + rounds;
    const bool isSmall = count && *count <= limits::unguardedRounds / cost;
    rounds = isSmall ? *count * cost : 0;
    return isSmall ? 0 : cost;
}

LoopPlace placeOfLoop(const Span& keyword)
{
    const auto [line, column] = keyword.file->position(keyword.offset);
    return {keyword.file->name(), line, column, countCharacters(keyword.text())};
}

Message tooManyCallsMessage()
{
    return {"too-many-calls", "this function grows too large for a graphics driver once its calls are "
                              "written out; use loops instead"};
}

namespace guard {

// The loop to blame is the innermost that spent most of the budget, not the one that spent the last of it.
std::string declarations(const std::string& uniform)
{
    return fmt::format(R"(int shaderpot_budget = int({0}.x);
int shaderpot_culprit = 0;
int shaderpot_mostSpent = -1;
void shaderpot_endLoop(int number, int before)
{{
    shaderpot_budget = max(shaderpot_budget, -1);
    if (before - shaderpot_budget > 2 * shaderpot_mostSpent) {{
        shaderpot_mostSpent = before - shaderpot_budget;
        shaderpot_culprit = number;
    }}
}}
bool shaderpot_isTrial() {{ return {0}.y > 0.0; }}
bool shaderpot_tells()
{{
    if (!shaderpot_isTrial())
        return false;
    int steps = 0;
    for (int i = 0; i < int({0}.w); ++i)
        steps += 2;
    return (shaderpot_budget < 0 || steps == 2) && shaderpot_culprit <= int({0}.y);
}}
)",
                       uniform);
}

std::string atEachRound(long cost)
{
    return fmt::format("if ((shaderpot_budget -= {}) < 0) break;", cost);
}

std::string afterLoop(size_t index)
{
    return fmt::format("{}({}, shaderpot_before); }}", endLoopFunction, index + 1);
}

const char* ending(Stage stage)
{
    if (stage == Stage::Fragment)
        return "    if (shaderpot_isTrial()) outColor = vec4(shaderpot_tells());\n";
    if (stage == Stage::Vertex)
        return R"(    gl_PointSize = 1.0;
    if (shaderpot_isTrial()) gl_Position = vec4(shaderpot_tells() ? 0.1 : 9.0, 0.1, 0.5, 1.0);
)";
    return R"(    if (shaderpot_tells()) {
        gl_Position = vec4(-0.9, -0.9, 0.5, 1.0); EmitVertex();
        gl_Position = vec4(0.9, 0.9, 0.5, 1.0); EmitVertex();
        gl_Position = vec4(-0.9, 0.9, 0.5, 1.0); EmitVertex();
    }
)";
}

} // namespace guard

} // namespace shaderpot::lang
