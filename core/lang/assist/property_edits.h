#pragma once

#include "core/lang/assist/cursor.h"

// The two edits that a new Property takes: its line among the Properties, and its variable in the program.
namespace shaderpot::assist {

/// Where a new variable goes: the start of the function, declaration or directive that the cursor is in.
Span startOfTopLevelItem(const Cursor& cursor);

/// Puts `property` last in the Properties block, which is made if there is none. Empty if the block is not
/// closed.
std::optional<TextEdit> addingProperty(const Cursor& cursor, const std::string& property);

} // namespace shaderpot::assist
