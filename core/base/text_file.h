#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <string>

namespace shaderpot {

struct TextEncoding {
    QByteArray name = "UTF-8"; ///< As iconv spells it.
    bool byteOrderMark = false;

    bool operator==(const TextEncoding&) const = default;
};

/// UTF-8 with the file's own line ends, and the encoding to save it in again.
struct DecodedText {
    std::string text;
    TextEncoding encoding;
};

Result<DecodedText> decodeText(const QByteArray& bytes);
/// Fails, naming the character, if the encoding has no place for one.
Result<QByteArray> encodeText(const std::string& text, const TextEncoding& encoding);
Result<DecodedText> readTextFile(const QString& path);

} // namespace shaderpot
