#include "core/base/text_file.h"

#include "core/base/file_io.h"

#include <QList>
#include <QObject>
#include <iconv.h>
#include <uchardet.h>

namespace shaderpot {

namespace {

constexpr qint64 maxTextBytes = 8 << 20;
constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

/// On failure, the offset of the first byte that did not convert.
tl::expected<QByteArray, qsizetype> convert(QByteArray input, const char* from, const char* to)
{
    iconv_t converter = iconv_open(to, from);
    if (reinterpret_cast<intptr_t>(converter) == -1)
        return tl::unexpected(qsizetype(0));
    QByteArray output(input.size() * 4 + 4, Qt::Uninitialized);
    char* source = input.data();
    char* target = output.data();
    size_t sourceLeft = input.size();
    size_t targetLeft = output.size();
    iconv(converter, &source, &sourceLeft, &target, &targetLeft);
    iconv_close(converter);
    if (sourceLeft > 0)
        return tl::unexpected(input.size() - qsizetype(sourceLeft));
    return output.first(output.size() - qsizetype(targetLeft));
}

/// Source code is mostly ASCII, so in UTF-16 every other byte is zero.
QByteArray guessWideEncoding(const QByteArray& bytes)
{
    qsizetype zeros[2] = {0, 0};
    for (qsizetype i = 0; i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[1] > bytes.size() / 8 && zeros[1] > 4 * zeros[0])
        return "UTF-16LE";
    if (zeros[0] > bytes.size() / 8 && zeros[0] > 4 * zeros[1])
        return "UTF-16BE";
    return {};
}

QByteArray detectWithUchardet(const QByteArray& bytes)
{
    uchardet_t detector = uchardet_new();
    uchardet_handle_data(detector, bytes.constData(), bytes.size());
    uchardet_data_end(detector);
    const QByteArray name = uchardet_get_charset(detector);
    uchardet_delete(detector);
    return name;
}

bool hasAnyOf(const QByteArray& utf8, char16_t first, char16_t last)
{
    return std::ranges::any_of(QString::fromUtf8(utf8),
                               [&](QChar c) { return c.unicode() >= first && c.unicode() <= last; });
}

/// Western text has its accented letters one by one; in the double-byte code pages they come in runs.
bool looksDoubleByte(const QByteArray& bytes)
{
    qsizetype high = 0;
    qsizetype paired = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        if (bytes[i] & 0x80) {
            // Read as a backslash, the second byte would join the next line to a comment, or escape a quote.
            const QByteArrayView next = QByteArrayView(bytes).sliced(i + 1);
            if (next.size() > 1 && next[0] == '\\' && QByteArrayView("\n\r\"").contains(next[1]))
                return true;
            ++high;
            paired += (i > 0 && (bytes[i - 1] & 0x80)) || (i + 1 < bytes.size() && (bytes[i + 1] & 0x80));
        }
    }
    return paired * 2 > high;
}

/// Best guess first. uchardet needs more text than a shader's few comments often give.
QList<QByteArray> legacyCandidates(const QByteArray& bytes)
{
    const QByteArray detected = detectWithUchardet(bytes);
    QList<QByteArray> candidates;
    if (detected == "SHIFT_JIS")
        candidates << "CP932"; // iconv's SHIFT_JIS turns the backslash into a yen sign.
    else if (QList<QByteArray>{"GB18030", "BIG5", "EUC-JP", "EUC-KR", "UHC"}.contains(detected))
        candidates << detected;
    const QByteArray japanese = convert(bytes, "CP932", "UTF-8").value_or(QByteArray());
    if (hasAnyOf(japanese, u'\u3041', u'\u30FF')) // Kana.
        candidates << "CP932";
    if (looksDoubleByte(bytes)) {
        candidates << "GB2312";
        // Chinese that is read as Japanese is full of half-width katakana, which hardly anyone types.
        if (!hasAnyOf(japanese, u'\uFF61', u'\uFF9F'))
            candidates << "CP932";
        candidates << "GB18030"
                   << "CP932";
        if (!detected.isEmpty())
            candidates << detected;
    }
    return candidates << "WINDOWS-1252"
                      << "ISO-8859-1";
}

QList<QByteArray> candidateEncodings(const QByteArray& bytes)
{
    if (bytes.startsWith("\xFF\xFE"))
        return {"UTF-16LE"};
    if (bytes.startsWith("\xFE\xFF"))
        return {"UTF-16BE"};
    if (bytes.contains('\0')) {
        const QByteArray wide = guessWideEncoding(bytes);
        return wide.isEmpty() ? QList<QByteArray>() : QList{wide};
    }
    return bytes.isValidUtf8() ? QList<QByteArray>{"UTF-8"} : legacyCandidates(bytes);
}

} // namespace

Result<DecodedText> decodeText(const QByteArray& bytes)
{
    // A tool that knew no better may have put legacy bytes behind a UTF-8 mark.
    const bool falseMark = bytes.startsWith(utf8Mark.data()) && !bytes.isValidUtf8();
    const QByteArray body = falseMark ? bytes.mid(utf8Mark.size()) : bytes;
    if (falseMark) {
        const QString lossy = QString::fromUtf8(body);
        const auto isRealCharacter = [](QChar c) { return c.unicode() > 0x7FF && c.unicode() != 0xFFFD; };
        if (std::count_if(lossy.begin(), lossy.end(), isRealCharacter) > lossy.count(QChar(0xFFFD)))
            return DecodedText{lossy.toStdString(), {"UTF-8", true}};
    }
    for (const QByteArray& name : candidateEncodings(body)) {
        const auto utf8 = name == "UTF-8" ? body : convert(body, name, "UTF-8");
        if (!utf8 || utf8->contains('\0'))
            continue;
        // GB18030 holds all of GB2312, and whatever the user goes on to type.
        DecodedText decoded{utf8->toStdString(), {name == "GB2312" ? QByteArray("GB18030") : name}};
        decoded.encoding.byteOrderMark = decoded.text.starts_with(utf8Mark);
        if (decoded.encoding.byteOrderMark)
            decoded.text.erase(0, utf8Mark.size());
        return decoded;
    }
    return fail(QObject::tr("this is not a text file; choose a shader's source"));
}

Result<QByteArray> encodeText(const std::string& text, const TextEncoding& encoding)
{
    const QByteArray utf8 = (encoding.byteOrderMark ? utf8Mark.data() : "") + QByteArray::fromStdString(text);
    const auto encoded = convert(utf8, "UTF-8", encoding.name);
    if (encoded)
        return *encoded;
    const QString rest = QString::fromUtf8(utf8.mid(encoded.error(), 4));
    return fail(QObject::tr("%1 has no place for '%2' on line %3")
                    .arg(encoding.name, rest.left(rest.isEmpty() || !rest[0].isSurrogate() ? 1 : 2))
                    .arg(utf8.first(encoded.error()).count('\n') + 1));
}

Result<DecodedText> readTextFile(const QString& path)
{
    return readFile(path, maxTextBytes).and_then(decodeText).map_error([&](const Error& error) {
        return Error{error.message, path};
    });
}

} // namespace shaderpot
