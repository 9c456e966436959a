#pragma once

#include "core/lang/assist/symbols.h"

namespace shaderpot::assist {

/// What the name at the cursor refers to: one symbol, or each overload of a function. In an #include, it is
/// the file.
std::vector<Symbol> symbolsAt(Cursor& cursor, const Glossary& glossary);

struct Call {
    std::vector<Symbol> versions;
    int argument = 0;
    /// The byte offset of the function's name.
    uint32_t start = 0;
};

/// The call whose brackets the cursor is in. If it is in none, the result has no versions.
Call callAround(Cursor& cursor, const Glossary& glossary);

/// The expression to probe for this cursor: the variable or the call that it is on, or else what its line
/// assigns or returns.
std::string expressionAt(const Cursor& cursor);

} // namespace shaderpot::assist
