#pragma once

#include "core/base/message.h"
#include "core/base/source_file.h"

#include <span>

namespace shaderpot {

/// In bytes of the file as it was compiled.
struct TextEdit {
    std::string file;
    uint32_t offset = 0;
    uint32_t length = 0;
    std::string text;

    bool operator==(const TextEdit&) const = default;
};

/// A change that is offered to the user. With no edits, there is none.
struct Fix {
    Message title;
    std::vector<TextEdit> edits;

    bool operator==(const Fix&) const = default;
};

TextEdit replacing(const Span& span, std::string text);

/// Puts lines in front of `place`, with its indentation and the file's line ends.
TextEdit insertingLines(const Span& place, std::string_view lines);

/// Where the user wrote a token: in place, or in a #define. Null for one from our own code.
const Span* writtenAt(const Location& location);

/// Empty for a token from our own code.
Fix changeTo(const Location& location, const std::string& text);

std::string_view lineEndOf(std::string_view text);

/// All of the fixes that do not get in an earlier one's way, as one.
Fix combined(std::span<const Fix> fixes);

/// With those of the edits that are for `file`.
std::string edited(const std::string& text, std::string_view file, const Fix& fix);

} // namespace shaderpot
