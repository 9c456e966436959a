#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <map>
#include <string>

namespace shaderpot {

/// All that is needed to save a text with the same bytes that it was read from.
struct TextEncoding {
    QByteArray name = "UTF-8"; ///< The encoding's name, as iconv knows it.
    bool byteOrderMark = false;
    /// The file starts with UTF-8's byte-order mark, although the rest is in another encoding.
    bool hasFalseMark = false;
    /// The text has stand-ins for bytes that are no character in this encoding: see stray_bytes.h.
    bool hasStrayBytes = false;
    /// Some code pages have two byte sequences for one character. Where the file uses the one that iconv
    /// would not write, this maps the character, in UTF-8, to the file's bytes.
    std::map<QByteArray, QByteArray> spellings;

    bool operator==(const TextEncoding&) const = default;
};

/// A file's text, converted to UTF-8 with its line endings unchanged, and the encoding to save it in.
struct DecodedText {
    std::string text;
    TextEncoding encoding;
};

constexpr qint64 maxTextBytes = 8 << 20;

/// Detects the encoding and converts to UTF-8. Passing the result to encodeText() gives back exactly the same
/// bytes, even those that were invalid.
Result<DecodedText> decodeText(const QByteArray& bytes);
/// Fails, and names the character, if the text has one that the encoding cannot represent.
Result<QByteArray> encodeText(const std::string& text, const TextEncoding& encoding);
Result<DecodedText> readTextFile(const QString& path, qint64 maxBytes = maxTextBytes);

} // namespace shaderpot
