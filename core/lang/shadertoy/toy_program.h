#pragma once

#include "core/lang/compiler/compiler.h"
#include "core/lang/shaderlab/property.h"

// A Shadertoy file is one GLSL function, mainImage. Here it becomes an ordinary program for the compiler:
// resources/include/ShaderpotShadertoy.hlsl supplies its inputs and its two stages.
namespace shaderpot::shadertoy {

/// The file with the inputs that it can read, and without stages. That is enough to look names up in it.
lang::ProgramInput programForLookups(std::span<const lang::Token> tokens, const SourceFile& file);

/// Holds what the compiler's input for one file points to, and collects the file's controls when it is
/// compiled.
class ToyProgram {
public:
    /// `file` and `sink` must outlive this.
    ToyProgram(const SourceFile& file, bool isLinear, const Cancellation& cancellation,
               lang::BuiltInIncludes& builtIns, DiagnosticSink& sink);
    ToyProgram(const ToyProgram&) = delete;

    /// Null if the file has no mainImage, which has then been reported.
    const lang::ProgramInput* input() const { return hasMainImage_ ? &input_ : nullptr; }
    /// The file's own uniforms, and then the channels that it names. Known once input() has been compiled.
    const std::vector<shaderlab::Property>& properties() const { return properties_; }

private:
    void appendCallOfMacro(const Location& definition);

    DiagnosticSink& sink_;
    std::vector<lang::Token> tokens_;
    const SourceFile macroCall_;
    std::vector<lang::Token> macroCallTokens_;
    lang::ProgramInput input_;
    bool hasMainImage_ = false;
    std::vector<std::string> channels_; ///< Those that the file names.
    std::vector<shaderlab::Property> properties_;
};

} // namespace shaderpot::shadertoy
