#include "core/lang/glsl/glsl_probe.h"

#include "core/lang/compiled/probe.h"

#include <fmt/format.h>

namespace shaderpot::lang {

std::string probeDeclarations(const std::string& uniform)
{
    return fmt::format(R"(vec4 probeValue = vec4(0.0);
float probeIsReached = 0.0;
int probeVisits = 0;
bool probeIsOver = false;
void probe(int slot, vec4 value)
{{
    if (slot != int({0}.x) || probeIsOver)
        return;
    if ({0}.y < 0.0 || probeVisits == int({0}.y)) {{
        probeValue = value;
        probeIsReached = 1.0;
    }}
    ++probeVisits;
}}
)",
                       uniform);
}

std::string probeVaryings(Stage stage, int location)
{
    return fmt::format(
        "layout(location = {1}) {0} vec4 probedValue;\nlayout(location = {2}) {0} float probedIsReached;\n",
        stage == Stage::Fragment ? "in" : "out", location, location + 1);
}

std::string probeStart()
{
    return "    probeValue = probedValue;\n    probeIsReached = probedIsReached;\n";
}

std::string probeEnd(Stage stage)
{
    if (stage != Stage::Fragment)
        return "    probedValue = probeValue;\n    probedIsReached = probeIsReached;\n";
    // A triangle has a value only if all its corners do.
    return fmt::format("    outColor = probeIsReached > 0.9999 ? probeValue : vec4(uintBitsToFloat({}u));\n",
                       noValueBits);
}

} // namespace shaderpot::lang
