#pragma once

#include "core/base/cancellation.h"
#include "core/lang/source/dialect.h"
#include "core/lang/source/include_cache.h"

#include <functional>

namespace shaderpot::lang {

struct IncludeLookup {
    const SourceFile* file = nullptr; ///< Must outlive the compilation.
    Message problem;                  ///< Why a file that exists could not be read.
    Message warning;
};

/// Finds the user's file that `from` includes as `name`.
using IncludeFinder = std::function<IncludeLookup(std::string_view name, const SourceFile& from)>;

struct PreprocessorInput {
    /// The code, in order. For a pass, that is each CGINCLUDE block and then the CGPROGRAM.
    std::vector<std::span<const Token>> blocks;
    std::vector<std::string> automaticIncludes;
    std::map<std::string, std::string> defines;
    IncludeFinder findInclude;
    Cancellation cancellation; ///< The checker and the passes look at it too.
    /// An expression that is not part of the program, such as a probe's, to be expanded with the macros that
    /// the program ends with.
    std::span<const Token> expression;
    Dialect dialect = Dialect::Cg;
};

/// The lines between two directives of one #if, in a user's file.
struct Branch {
    Span opening;
    Span closing;
    bool isTaken = false;
};

struct PreprocessedProgram {
    std::vector<Token> tokens;
    /// The built-in includes, already parsed. Each Module token in `tokens` stands for the next of these.
    std::vector<std::shared_ptr<const ParsedInclude>> includes;
    TextPool text;
    std::vector<Token> expression;
    /// The macros that are defined at the end of the program.
    MacroMap macros;
    std::vector<Branch> branches;
    /// The files of Unity's that the user's code includes, as it names them, in order.
    std::vector<Name> unityIncludes;
    /// Where the user's code first names each macro of those files.
    std::vector<Token> builtInMacroUses;
    /// The names in the user's #if and #ifdef lines, whether or not those were reached.
    std::set<std::string_view> testedNames;
    /// An include could not be found. Any name may have come from it, so unknown names should not be
    /// reported.
    bool isIncomplete = false;
    /// A limit was passed or an #if left open, so the tokens are not worth parsing.
    bool isAbandoned = false;

    std::vector<const syntax::Module*> modules() const;
    /// The outermost #if branch that leaves out the line. Null if the line is compiled, at least once if its
    /// file is included several times.
    const Branch* branchHiding(std::string_view file, int line) const;
};

/// Follows the directives and expands the macros. Tokens keep the places where the user wrote them.
PreprocessedProgram preprocess(const PreprocessorInput& input, IncludeCache& builtIns, DiagnosticSink& sink);

} // namespace shaderpot::lang
