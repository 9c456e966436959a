#pragma once

#include "core/lang/source/macros.h"

#include <map>
#include <mutex>

namespace shaderpot::lang {

namespace syntax {
struct Module;
}

/// A built-in include, preprocessed and parsed under one set of macros.
struct ParsedInclude {
    std::shared_ptr<const syntax::Module> module;
    /// The macros that the include looked at, and those that it defined.
    MacroTrace macros;
    TextPool text;
    /// Earlier includes whose macros this one may have expanded, and so points into.
    std::vector<std::shared_ptr<const ParsedInclude>> borrowed;
};

/// The texts of UnityCG.cginc and its siblings, and what earlier compilations made of them. Each is parsed
/// once for each state of the macros that it looks at, and shared between compilations and threads from then
/// on.
///
/// The preprocessor decides when an include must be parsed again, but does not know the grammar. So the
/// parser is handed in from the layer above: see BuiltInIncludes.
class IncludeCache {
public:
    struct File {
        SourceFile source;
        std::vector<Token> tokens;
    };

    using Parser = std::shared_ptr<const syntax::Module> (*)(std::span<const Token> tokens,
                                                             const Location& end, DiagnosticSink& sink);

    /// `files` holds names and texts. `aliases` holds further names, each with that of the file which serves
    /// for it.
    IncludeCache(const std::map<std::string, std::string>& files,
                 const std::map<std::string, std::string>& aliases, Parser parser);

    const Parser parse;

    /// Finds an include by its name in any letter case, as the file systems of most Unity users do. Null if
    /// there is none.
    const File* find(std::string_view name) const;
    /// The names that users may include, as Unity spells them.
    const std::vector<std::string>& names() const { return names_; }

    /// The macro `#define name value`, in text that outlives every compilation.
    std::shared_ptr<const Macro> predefined(const std::string& name, const std::string& value);

    /// Looks for an earlier parse of `file` that saw the same macros as are now in `macros`. If there is one,
    /// the macros that it defined are added to `macros`. Otherwise returns null, and the caller parses the
    /// file and remembers the result.
    std::shared_ptr<const ParsedInclude> reuse(const File& file, MacroTable& macros);
    void remember(const File& file, std::shared_ptr<const ParsedInclude> parsed);

    /// How many times an include had to be parsed.
    int parseCount() const;

private:
    std::map<std::string, File> files_;
    std::map<std::string, std::string> aliases_;
    std::vector<std::string> names_;
    mutable std::mutex mutex_;
    std::map<std::string, File> definitions_;
    std::map<const File*, std::deque<std::shared_ptr<const ParsedInclude>>> parsed_;
    int parseCount_ = 0;
};

} // namespace shaderpot::lang
