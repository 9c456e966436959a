#pragma once

#include "core/effect/effect_compiler.h"
#include "core/lang/project/include_files.h"
#include "core/lang/shaderlab/pragmas.h"

#include <deque>

namespace shaderpot {

/// A shader's text with its tree.
struct ParsedShader {
    const SourceFile& source;
    shaderlab::Shader tree;
};

/// The passes of one SubShader.
struct CompiledPasses {
    struct Pass {
        EffectPass compiled;
        std::string lightMode;
        Location program; ///< Its CGPROGRAM, if the user wrote one for this pass alone.
        /// What brings it into the user's shader: its Pass, a surface program, a UsePass or the Fallback.
        Location origin;
        bool leavesAlphaToBlending = false;
    };

    std::vector<Pass> passes;
    std::vector<shaderlab::KeywordSet> keywordSets;
    std::vector<shaderlab::Property> borrowedProperties; ///< The defaults that a stand-in needs.
    bool hasImageEffectVertex = false;
    Message probeProblem;
};

/// Compiles the passes of one shader, and those that it borrows from others, in the variant that is asked
/// for.
class PassCompiler {
public:
    PassCompiler(const CompileRequest& request, CompilerCaches& caches, IncludeFiles& includes,
                 const ParsedShader& shader)
        : request_(request), caches_(caches), includes_(includes), shader_(shader)
    {
    }

    CompiledPasses compile(const ParsedShader& owner, const shaderlab::SubShader& subShader, int queue,
                           DiagnosticSink& sink);
    /// For a shader that has no SubShader, follows the chain of Fallbacks to the first shader that has one.
    /// Null after an error.
    const ParsedShader* findFallback(DiagnosticSink& sink);
    /// Adds the first ShadowCaster pass that the chain of Fallbacks has.
    void addFallbackCaster(CompiledPasses& output, DiagnosticSink& sink);

private:
    using Filter = std::function<bool(const shaderlab::Pass&)>;

    struct Job {
        CompiledPasses& output;
        bool receivesShadows = true;
        Location borrower; ///< The shader's UsePass or Fallback that leads to passes of other shaders.
        int depth = 0;     ///< How many UsePass commands and Fallbacks have been followed.
    };

    shaderlab::ProgramSettings settingsFor(const ParsedShader& owner, const Job& job);
    /// Compiles the passes that `isWanted` accepts, and returns how many those were.
    int addPasses(const ParsedShader& owner, const shaderlab::SubShader& subShader, const Filter& isWanted,
                  const Job& job, DiagnosticSink& sink);
    void addPass(const ParsedShader& owner, const shaderlab::Pass& pass, EffectPass::Use use, const Job& job,
                 DiagnosticSink& sink);
    void addProgram(const ParsedShader& owner, const shaderlab::Pass& written, EffectPass::Use use,
                    const Job& job, DiagnosticSink& sink);
    /// Compiles the wanted passes of the first of the lender's SubShaders that has any. False if none does.
    bool borrow(const ParsedShader& lender, const Filter& isWanted, Job job, DiagnosticSink& sink);
    void addUsedPass(const shaderlab::Pass& use, const Job& job, DiagnosticSink& sink);
    bool addStandInPass(const std::string& shader, const std::string& pass, const Job& job,
                        DiagnosticSink& sink);
    void addStandInCaster(std::string_view shader, CompiledPasses& output);
    const ParsedShader& parseStandIn(const std::string& name, DiagnosticSink& sink);
    /// Parses the project's shader of that name. Null if there is none.
    const ParsedShader* findShader(const std::string& name, DiagnosticSink& sink);

    const CompileRequest& request_;
    CompilerCaches& caches_;
    IncludeFiles& includes_;
    const ParsedShader& shader_;
    std::deque<SourceFile> standIns_;
    std::deque<ParsedShader> parsedStandIns_;
    std::deque<ParsedShader> others_;
    int passCount_ = 0;
};

} // namespace shaderpot
