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

    /// In any letter case, as on the file systems that Unity's users have.
    const File* find(std::string_view name) const;
    /// All that `find` knows, as Unity spells them.
    const std::vector<std::string>& names() const { return names_; }

    /// The macro `#define name value`, in text that outlives every compilation.
    std::shared_ptr<const Macro> predefined(const std::string& name, const std::string& value);

    /// An earlier parse that fits `macros`, whose definitions are then added to them; or null.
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
