#pragma once

#include "core/lang/compiled/stage.h"
#include "core/lang/sema/checker.h"
#include "core/lang/source/preprocessor.h"
#include "core/lang/syntax/built_in_includes.h"

namespace shaderpot::lang {

class UnityNames;

struct ProgramInput {
    PreprocessorInput source;
    Location end; ///< The ENDCG.
    /// As named by the #pragma lines. If one is empty, the code is checked but nothing is generated.
    syntax::Name vertexEntry;
    syntax::Name fragmentEntry;
    syntax::Name geometryEntry; ///< May be empty.
    bool mayTurnAlphaToMask = false;
    SuppliedUniforms suppliedUniforms;
    KeywordNames keywords;
    bool isUniversal = false; ///< An HLSLPROGRAM, which most likely wants the includes of URP.
    const Probe* probe = nullptr;
    const UnityNames* unityNames = nullptr; ///< Without them, the includes are not compared with Unity's.
    /// If set, this may change the tree after a check without errors, before the stages are linked.
    std::function<void(Program&)> adaptTree;
};

struct ProgramCode {
    StageCode vertex;
    StageCode fragment;
    std::optional<StageCode> geometry;
    std::vector<ProbeSlot> probeSlots; ///< The slots that a stage records.
    Message whyUnprobed;               ///< Why there are none, though the line is in a function.
    // See stage_traits.h.
    bool takesClipPositions = false;
    bool leavesAlphaToBlending = false;
};

/// Source in, GLSL out: preprocesses, parses, checks, links the stages, runs the passes on each, and prints
/// it. Empty after an error. Throws Cancelled if the input asks for that.
std::optional<ProgramCode> compileProgram(const ProgramInput& input, BuiltInIncludes& builtIns,
                                          DiagnosticSink& sink);

/// Stops after checking. If there was no error, `inspect` gets the tree, which does not outlive the call.
void inspectProgram(const ProgramInput& input, BuiltInIncludes& builtIns, DiagnosticSink& sink,
                    const std::function<void(const Program&)>& inspect);

} // namespace shaderpot::lang
