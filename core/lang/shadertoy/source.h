#pragma once

#include "core/base/diagnostic.h"
#include "core/lang/compiled/stage.h"
#include "core/lang/shaderlab/property.h"

#include <set>

namespace shaderpot::lang {
class BuiltInIncludes;
}

namespace shaderpot::shadertoy {

/// A uniform that the user sets: one of the file's own, or a channel.
struct Input {
    std::string type; ///< As GLSL spells it.
    shaderlab::Property property;
};

/// A Shadertoy file, made fit for a compiler of Vulkan's GLSL. Its macros are expanded, since they may hold
/// loops. Every line keeps its number.
struct Source {
    std::string text;
    std::vector<Input> inputs;                ///< Taken out of the text, where they may not stand.
    std::set<std::string, std::less<>> names; ///< All that it mentions.
    std::vector<lang::LoopPlace> loops;
};

Source prepareSource(const SourceFile& file, lang::BuiltInIncludes& builtIns, DiagnosticSink& sink);

/// Empty if there is no control for that type.
std::optional<Input> inputOf(std::string_view type, std::string_view name);

} // namespace shaderpot::shadertoy
