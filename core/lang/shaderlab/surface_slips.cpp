#include "core/lang/shaderlab/surface_slips.h"

#include "core/lang/sema/fixes.h"

#include <algorithm>
#include <fmt/format.h>

namespace shaderpot::shaderlab {

namespace {

void refuseOwnDeclaration(const SurfaceProgram& program, const std::string& name, const Message& cause,
                          DiagnosticSink& sink)
{
    const auto declared = std::ranges::find_if(program.tree.variables, [&](const lang::Variable& each) {
        return each.name == name && each.storage == lang::Variable::Storage::Uniform &&
               !each.typeName.empty();
    });
    if (declared == program.tree.variables.end())
        return;
    // Unity's declaration follows the user's code, so code that reads the variable cannot do without its own.
    bool isRead = false;
    for (const lang::Function& function : program.tree.functions) {
        if (function.body)
            forEachExpression(*function.body,
                              [&](const lang::Expression& each) { isRead |= each.variable == &*declared; });
    }
    sink.refusedByUnity(declared->location,
                        {"declared-by-surface-code", "it declares '{}' itself because of {}; {}", name, cause,
                         isRead ? Message{"drop-one-of-two", "do without one of the two"}
                                : Message{"remove-this", "remove this"}},
                        isRead ? Fix()
                               : lang::removingDeclaration(declared->typeLocation, declared->location));
}

void checkWorldVectors(const SurfaceProgram& program, DiagnosticSink& sink)
{
    const auto normal = program.inputReads.find("worldNormal");
    const auto read = normal != program.inputReads.end() ? normal : program.inputReads.find("worldRefl");
    if (!program.outline.writesNormal || read == program.inputReads.end())
        return;
    if (!program.outline.hasInternalData)
        sink.refusedByUnity(
            read->second,
            {"needs-internal-data",
             "a surface function that writes its Normal and reads {} needs INTERNAL_DATA in '{}'",
             read->first, program.input.name},
            lang::addingMember(program.input, "INTERNAL_DATA"));
    else if (read == normal)
        sink.warning(read->second, {"world-normal-is-zero",
                                    "once the surface function writes its Normal, worldNormal is 0; use "
                                    "WorldNormalVector(IN, o.Normal)"});
}

} // namespace

void warnOfSurfaceSlips(const SurfaceProgram& program, DiagnosticSink& sink)
{
    if (program.input.fields.empty())
        sink.refusedByUnity(program.input.location,
                            {"empty-input-struct", "'{}' needs at least one member", program.input.name});
    for (const auto& [member, place] : program.inputReads) {
        if (member.starts_with("uv_") || member.starts_with("uv2_"))
            refuseOwnDeclaration(program, fmt::format("{}_ST", member.substr(member.find('_'))),
                                 Message::verbatim(member), sink);
    }
    if (const std::string_view cutoff = program.options.alphaTest.text; !cutoff.empty())
        refuseOwnDeclaration(program, std::string(cutoff), {"alphatest-option", "the alphatest option"},
                             sink);
    checkWorldVectors(program, sink);
}

} // namespace shaderpot::shaderlab
