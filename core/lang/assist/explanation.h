#pragma once

#include "core/lang/assist/symbols.h"

namespace shaderpot::assist {

/// The name at the cursor; for an overloaded function, each version. An #include counts as its file's name.
std::vector<Symbol> symbolsAt(Cursor& cursor, const Glossary& glossary);

struct Call {
    std::vector<Symbol> versions;
    int argument = 0;
    uint32_t start = 0; ///< Of the function's name.
};

/// The one whose brackets the cursor is in. It has no versions if there is none.
Call callAround(Cursor& cursor, const Glossary& glossary);

/// What to probe for a caret: the variable or the call there, or else what its line assigns or returns.
std::string expressionAt(const Cursor& cursor);

} // namespace shaderpot::assist
