#pragma once

#include "core/lang/assist/symbols.h"

namespace shaderpot::assist {

struct Completions {
    uint32_t start = 0; ///< Of the text that a choice replaces.
    std::vector<Symbol> choices;
    /// The user may be typing a name of their own here, which only happens to start like a choice.
    bool allowsOwnName = false;
    lang::Dialect dialect = lang::Dialect::Cg;

    /// Those that fit what has been typed since `start`, the best first.
    std::vector<const Symbol*> matching(std::string_view typed) const;
    /// Whether `typed` can only be the start of a choice. Otherwise it may be all that the user meant.
    bool isUnfinished(std::string_view typed) const;
};

Completions completionsAt(Cursor& cursor, const Glossary& glossary);

} // namespace shaderpot::assist
