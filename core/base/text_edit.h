#pragma once

#include "core/base/message.h"
#include "core/base/source_file.h"

#include <span>

namespace shaderpot {

/// Replaces a range of a file with `text`. The range is in bytes of the text that was compiled.
struct TextEdit {
    std::string file;
    uint32_t offset = 0;
    uint32_t length = 0;
    std::string text;

    bool operator==(const TextEdit&) const = default;
};

/// A correction that is offered to the user, as a list of edits. An empty list means that there is no fix.
struct Fix {
    Message title;
    std::vector<TextEdit> edits;

    bool operator==(const Fix&) const = default;
};

TextEdit replacing(const Span& span, std::string text);

/// An edit that inserts `lines` before `place`, with the indentation of its line and the file's own line
/// endings.
TextEdit insertingLines(const Span& place, std::string_view lines);

/// Where the user typed a token: at the place of use, or in a #define. Null for a token from built-in code.
const Span* writtenAt(const Location& location);

/// A fix that replaces a token with `text`. It is empty for a token from built-in code.
Fix changeTo(const Location& location, const std::string& text);

std::string_view lineEndOf(std::string_view text);

/// Merges fixes into one. A fix whose edits overlap those of an earlier one is left out.
Fix combined(std::span<const Fix> fixes);

/// Returns `text` after applying those edits of `fix` that belong to `file`.
std::string edited(const std::string& text, std::string_view file, const Fix& fix);

} // namespace shaderpot
