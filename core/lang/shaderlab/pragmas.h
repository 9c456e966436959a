#pragma once

#include "core/lang/compiler/compiler.h"
#include "core/lang/shaderlab/keywords.h"
#include "core/lang/shaderlab/shader.h"

namespace shaderpot::shaderlab {

/// What the passes of a SubShader have in common.
struct ProgramSettings {
    std::span<const Property> properties;
    const Variant& variant;
    bool isLinear = false;
    bool receivesShadows = true;
    lang::IncludeFinder findInclude;
    Cancellation cancellation;
};

struct PassProgram {
    lang::ProgramInput input;
    std::vector<KeywordSet> keywordSets;
    /// Its pragmas leave out Direct3D 11, so Unity on Windows does not compile it at all.
    bool isForOtherPlatforms = false;
};

/// The words after `#pragma name`, with that name first. Empty if the block has no such line.
std::span<const lang::Token> findPragma(std::span<const lang::Token> block, std::string_view name);

/// Turns a pass into the compiler's input. As in Unity, its #pragma lines are read before preprocessing:
/// they name the entry points and decide which keywords are defined. Empty if the pass needs a feature that
/// Shaderpot lacks.
std::optional<PassProgram> programOf(const Pass& pass, const ProgramSettings& settings, DiagnosticSink& sink);

} // namespace shaderpot::shaderlab
