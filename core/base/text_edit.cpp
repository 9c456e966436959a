#include "core/base/text_edit.h"

#include <algorithm>
#include <tuple>

namespace shaderpot {

TextEdit replacing(const Span& span, std::string text)
{
    return {span.file->name(), span.offset, span.length, std::move(text)};
}

TextEdit insertingLines(const Span& place, std::string_view lines)
{
    const std::string_view text = place.file->text();
    const std::string_view indentation =
        text.substr(place.file->lineStart(place.line()), place.file->indentation(place.offset));
    std::string inserted;
    for (const char c : std::string(lines) + '\n') {
        if (c == '\n')
            inserted.append(lineEndOf(text)).append(indentation);
        else
            inserted += c;
    }
    const bool startsLine = place.file->lineStart(place.line()) + indentation.size() >= place.offset;
    return replacing({place.file, place.offset, 0},
                     startsLine ? inserted
                                : std::string(lineEndOf(text)).append(indentation).append(inserted));
}

const Span* writtenAt(const Location& location)
{
    const Span& span = location.macroBody.file ? location.macroBody : location.span;
    return span.file && !span.file->isBuiltIn() ? &span : nullptr;
}

Fix changeTo(const Location& location, const std::string& text)
{
    const Span* span = writtenAt(location);
    return span ? Fix{{"change-to", "Change to {}", text}, {replacing(*span, text)}} : Fix();
}

std::string_view lineEndOf(std::string_view text)
{
    const size_t first = text.find_first_of("\r\n");
    return first == text.npos || text[first] == '\n' ? "\n"
           : text.substr(first).starts_with("\r\n")  ? "\r\n"
                                                     : "\r";
}

Fix combined(std::span<const Fix> fixes)
{
    Fix all;
    const auto clashes = [&](const TextEdit& edit) {
        return std::ranges::any_of(all.edits, [&](const TextEdit& other) {
            return other != edit && other.file == edit.file && other.offset < edit.offset + edit.length &&
                   edit.offset < other.offset + other.length;
        });
    };
    for (const Fix& fix : fixes) {
        if (std::ranges::any_of(fix.edits, clashes))
            continue;
        for (const TextEdit& edit : fix.edits) {
            if (std::ranges::count(all.edits, edit) == 0)
                all.edits.push_back(edit);
        }
    }
    return all;
}

std::string edited(const std::string& text, std::string_view file, const Fix& fix)
{
    std::vector<TextEdit> edits = fix.edits;
    // Where several edits insert at one offset, whole lines go first, since the other insertions belong to
    // the existing line.
    std::ranges::stable_sort(edits, {}, [](const TextEdit& edit) {
        return std::tuple(edit.offset, edit.length, edit.text.find_first_of("\r\n") == std::string::npos);
    });
    std::string result;
    size_t position = 0;
    for (const TextEdit& edit : edits) {
        if (edit.file != file || edit.offset < position || edit.offset + edit.length > text.size())
            continue;
        result.append(text, position, edit.offset - position).append(edit.text);
        position = edit.offset + edit.length;
    }
    return result.append(text, position);
}

} // namespace shaderpot
