#pragma once

#include <QByteArray>
#include <QString>
#include <optional>

// A stray byte is a byte, in a file or in a file's name, that is not valid in the text's encoding. Inside the
// program it is represented by a stand-in, one of 256 private-use characters, so that it can be written back
// unchanged.
namespace shaderpot {

/// The character that stands for `byte`, in UTF-8.
QByteArray standInFor(char byte);

/// The byte that `character`, one UTF-8 character, stands in for. Empty for an ordinary character.
std::optional<char> byteBehind(QByteArrayView character);

/// The length in bytes of the UTF-8 character that `text` starts with, or 0 if it does not start with a valid
/// one.
qsizetype utf8Length(QByteArrayView text);

/// Converts a path from the operating system's bytes, with stand-ins for what is not UTF-8, such as the GBK
/// names that unpacking a Chinese zip file leaves behind.
QString pathFromBytes(QByteArrayView bytes);
QByteArray bytesOfPath(const QString& path);

/// Whether the path has stand-ins. Qt's file classes cannot open such a path, but the functions in file_io.h
/// can.
bool hasStrayBytes(const QString& path);

/// For messages: each stray byte is spelt out, as in `\xB2`.
QString withStrayBytesShown(const QString& text);

} // namespace shaderpot
