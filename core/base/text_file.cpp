#include "core/base/text_file.h"

#include "core/base/file_io.h"
#include "core/base/git_lfs.h"
#include "core/base/stray_bytes.h"

#include <QList>
#include <QObject>
#include <iconv.h>
#include <uchardet.h>

namespace shaderpot {

namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

class Converter {
public:
    Converter(const char* from, const char* to) : handle_(iconv_open(to, from)) {}
    Converter(const Converter&) = delete;
    ~Converter()
    {
        if (isOpen())
            iconv_close(handle_);
    }

    /// On failure, the offset of the first byte that did not convert.
    tl::expected<QByteArray, qsizetype> operator()(QByteArrayView input) const
    {
        if (!isOpen())
            return tl::unexpected(qsizetype(0));
        QByteArray output(input.size() * 4 + 8, Qt::Uninitialized);
        char* source = const_cast<char*>(input.data()); // iconv only reads it.
        char* target = output.data();
        size_t sourceLeft = input.size();
        size_t targetLeft = output.size();
        iconv(handle_, &source, &sourceLeft, &target, &targetLeft);
        // Flushes iconv, which may hold a letter back in case a combining accent follows.
        iconv(handle_, nullptr, nullptr, &target, &targetLeft);
        if (sourceLeft > 0)
            return tl::unexpected(input.size() - qsizetype(sourceLeft));
        return output.first(output.size() - qsizetype(targetLeft));
    }

private:
    bool isOpen() const { return reinterpret_cast<intptr_t>(handle_) != -1; }

    iconv_t handle_;
};

tl::expected<QByteArray, qsizetype> convert(const QByteArray& input, const char* from, const char* to)
{
    return Converter(from, to)(input);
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

/// Guesses whether the text is in a double-byte code page. There, bytes above 127 come in runs, while Western
/// text has its accented letters one at a time.
bool looksDoubleByte(const QByteArray& bytes)
{
    qsizetype high = 0;
    qsizetype paired = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        if (bytes[i] & 0x80) {
            // A backslash after a high byte is most likely the second half of a character. Read as ASCII, it
            // would continue a comment onto the next line, or escape a quote.
            const QByteArrayView next = QByteArrayView(bytes).sliced(i + 1);
            if (next.size() > 1 && next[0] == '\\' && QByteArrayView("\n\r\"").contains(next[1]))
                return true;
            ++high;
            paired += (i > 0 && (bytes[i - 1] & 0x80)) || (i + 1 < bytes.size() && (bytes[i + 1] & 0x80));
        }
    }
    return paired * 2 > high;
}

/// The code pages that the text could be in, the likeliest first. uchardet alone is not enough: it needs more
/// text than the few comments of a shader usually provide.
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

/// Whether this is UTF-8 with a few stray bytes, as when a tool has added a line in a code page. Text in a
/// code page sometimes forms a two-byte UTF-8 character by chance, but seldom a longer one, so those count
/// for more.
bool isMostlyUtf8(QByteArrayView bytes)
{
    qsizetype evidence = 0;
    while (!bytes.isEmpty()) {
        const qsizetype length = utf8Length(bytes);
        evidence += length == 0 ? -2 : length == 1 ? 0 : length == 2 ? 1 : 4;
        bytes = bytes.sliced(std::max<qsizetype>(length, 1));
    }
    return evidence > 0;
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
    return isMostlyUtf8(bytes) ? QList<QByteArray>{"UTF-8"} : legacyCandidates(bytes);
}

/// Decodes one character at a time, and records stray bytes and unusual spellings. This slow path is for
/// files that would not survive a round trip through iconv.
DecodedText decodeCarefully(QByteArrayView bytes, const QByteArray& name)
{
    const Converter decode(name, "UTF-8");
    const Converter encode("UTF-8", name);
    const qsizetype unit = name.startsWith("UTF-16") ? 2 : 1;
    DecodedText decoded{{}, {name}};
    std::map<QByteArray, QByteArray> firstSpellings;
    for (qsizetype length = 0; !bytes.isEmpty(); bytes = bytes.sliced(length)) {
        if (unit == 1 && uchar(bytes[0]) < 0x80) {
            decoded.text += bytes[0];
            length = 1;
            continue;
        }
        QByteArray character;
        for (length = 0; character.isEmpty() && length + unit <= std::min<qsizetype>(bytes.size(), 4);)
            character = decode(bytes.first(length += unit)).value_or(QByteArray());
        const bool isCharacter =
            !character.isEmpty() && utf8Length(character) == character.size() && !byteBehind(character);
        length = isCharacter ? length : unit;
        const QByteArray spelling = bytes.first(length).toByteArray();
        // Only one spelling of each character can be recorded, so any other is kept as stray bytes.
        if (isCharacter && firstSpellings.try_emplace(character, spelling).first->second == spelling) {
            decoded.text += character.toStdString();
            continue;
        }
        decoded.encoding.hasStrayBytes = true;
        for (const char byte : spelling)
            decoded.text += standInFor(byte).toStdString();
    }
    for (const auto& [character, spelling] : firstSpellings) {
        if (encode(character) != spelling)
            decoded.encoding.spellings[character] = spelling;
    }
    return decoded;
}

/// Empty if the bytes are not valid text in the encoding `guess`. UTF-8 and UTF-16 have been recognised by
/// other evidence, so they are allowed stray bytes.
std::optional<DecodedText> decodeAs(const QByteArray& bytes, const QByteArray& guess)
{
    const bool isPossible = guess.startsWith("UTF-16") ? bytes.size() % 2 == 0
                                                       : guess == "UTF-8" || convert(bytes, guess, "UTF-8");
    if (!isPossible)
        return std::nullopt;
    // GB18030 is a superset of GB2312 that can also represent whatever the user goes on to type.
    const QByteArray name = guess == "GB2312" ? QByteArray("GB18030") : guess;
    const auto isFaithful = [&](const DecodedText& decoded) {
        return QByteArrayView(decoded.text).isValidUtf8() && decoded.text.find('\0') == std::string::npos &&
               encodeText(decoded.text, decoded.encoding) == bytes;
    };
    DecodedText decoded{convert(bytes, name, "UTF-8").value_or(QByteArray()).toStdString(), {name}};
    if (isFaithful(decoded))
        return decoded;
    decoded = decodeCarefully(bytes, name);
    return isFaithful(decoded) ? std::optional(std::move(decoded)) : std::nullopt;
}

DecodedText withoutMark(DecodedText decoded)
{
    decoded.encoding.byteOrderMark = decoded.text.starts_with(utf8Mark);
    if (decoded.encoding.byteOrderMark)
        decoded.text.erase(0, utf8Mark.size());
    return decoded;
}

/// The original bytes of a stand-in or an unusually spelt character. Empty for a character that iconv should
/// encode.
std::optional<QByteArray> ownBytesOf(QByteArrayView character, const TextEncoding& encoding)
{
    if (const std::optional<char> byte = encoding.hasStrayBytes ? byteBehind(character) : std::nullopt)
        return QByteArray(1, *byte);
    const auto found = encoding.spellings.find(character.toByteArray());
    return found == encoding.spellings.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

Result<DecodedText> decodeText(const QByteArray& bytes)
{
    if (bytes.isValidUtf8() && !bytes.contains('\0'))
        return withoutMark({bytes.toStdString(), {}});
    // Some tools put text in a legacy code page behind a UTF-8 byte-order mark.
    const bool hasUtf8Mark = bytes.startsWith(utf8Mark.data());
    const QByteArray body = hasUtf8Mark ? bytes.mid(utf8Mark.size()) : bytes;
    for (const QByteArray& name : candidateEncodings(body)) {
        if (std::optional<DecodedText> decoded = decodeAs(name == "UTF-8" ? bytes : body, name)) {
            decoded->encoding.hasFalseMark = hasUtf8Mark && name != "UTF-8";
            return withoutMark(std::move(*decoded));
        }
    }
    return fail(QObject::tr("this is not a text file; choose a shader's source"));
}

Result<QByteArray> encodeText(const std::string& text, const TextEncoding& encoding)
{
    const QByteArray whole =
        (encoding.byteOrderMark ? utf8Mark.data() : "") + QByteArray::fromStdString(text);
    const QByteArrayView utf8 = whole;
    const Converter encode("UTF-8", encoding.name);
    const bool isPlain = !encoding.hasStrayBytes && encoding.spellings.empty();
    QByteArray bytes = encoding.hasFalseMark ? utf8Mark.data() : "";
    // iconv encodes each run of ordinary characters. Between the runs go the bytes from ownBytesOf().
    for (qsizetype start = 0; start < utf8.size();) {
        qsizetype end = isPlain ? utf8.size() : start;
        qsizetype length = 0;
        std::optional<QByteArray> own;
        for (; end < utf8.size(); end += length) {
            length = std::max<qsizetype>(utf8Length(utf8.sliced(end)), 1);
            own = length > 1 ? ownBytesOf(utf8.sliced(end, length), encoding) : std::nullopt;
            if (own)
                break;
        }
        const auto encoded = encode(utf8.sliced(start, end - start));
        if (!encoded) {
            const QByteArrayView rest = utf8.sliced(start + encoded.error());
            return fail(QObject::tr("%1 has no place for '%2' on line %3")
                            .arg(encoding.name, QString::fromUtf8(rest.first(utf8Length(rest))))
                            .arg(whole.first(start + encoded.error()).count('\n') + 1));
        }
        bytes += *encoded + own.value_or(QByteArray());
        start = end + length;
    }
    return bytes;
}

Result<DecodedText> readTextFile(const QString& path, qint64 maxBytes)
{
    if (const Result<> real = checkNotLfsPointer(path); !real)
        return fail(real.error());
    return readFile(path, maxBytes).and_then(decodeText).map_error([&](const Error& error) {
        return Error{error.message, path};
    });
}

} // namespace shaderpot
