#pragma once

#include "core/lang/assist/symbols.h"

namespace shaderpot::assist {

struct Completions {
    /// The byte offset where the text starts that a choice replaces.
    uint32_t start = 0;
    std::vector<Symbol> choices;
    /// The user may be typing a name of their own here, which only happens to start like a choice.
    bool allowsOwnName = false;
    lang::Dialect dialect = lang::Dialect::Cg;

    /// The choices that fit what has been typed since `start`, the best first.
    std::vector<const Symbol*> matching(std::string_view typed) const;
    /// Whether `typed` is surely the unfinished start of a choice, so that Enter should complete it.
    /// Otherwise it may be all that the user meant to type.
    bool isUnfinished(std::string_view typed) const;
};

Completions completionsAt(Cursor& cursor, const Glossary& glossary);

} // namespace shaderpot::assist
