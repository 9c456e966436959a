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
    std::vector<std::span<const Token>> blocks; ///< Each CGINCLUDE, then the CGPROGRAM.
    std::vector<std::string> automaticIncludes;
    std::map<std::string, std::string> defines;
    IncludeFinder findInclude;
    Cancellation cancellation;         ///< The checker and the passes look at it too.
    std::span<const Token> expression; ///< One that stands apart, to be expanded with the program's macros.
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
    /// One for each Module token, in order.
    std::vector<std::shared_ptr<const ParsedInclude>> includes;
    TextPool text;
    std::vector<Token> expression;
    MacroMap macros; ///< As they are at the end.
    std::vector<Branch> branches;
    /// The files of Unity's that the user's code includes, as it names them, in order.
    std::vector<Name> unityIncludes;
    /// Where the user's code first names each macro of those files.
    std::vector<Token> builtInMacroUses;
    /// The names in the user's #if and #ifdef lines, whether or not those were reached.
    std::set<std::string_view> testedNames;
    /// An include is missing, so unknown names are no further news.
    bool isIncomplete = false;
    /// A limit was passed or an #if left open, so the tokens are not worth parsing.
    bool isAbandoned = false;

    std::vector<const syntax::Module*> modules() const;
    /// The outermost branch that hides the line, if it is hidden each time that its file is included.
    const Branch* branchHiding(std::string_view file, int line) const;
};

PreprocessedProgram preprocess(const PreprocessorInput& input, IncludeCache& builtIns, DiagnosticSink& sink);

} // namespace shaderpot::lang
