#include "core/assets/mesh/fbx_tree.h"

#include "core/assets/mesh/mesh_limits.h"
#include "core/assets/mesh/model.h"

#include <QObject>
#include <QtEndian>
#include <algorithm>
#include <charconv>
#include <cmath>
#include <libdeflate.h>
#include <memory>

namespace shaderpot::fbx {

namespace {

constexpr std::string_view binaryMark = "Kaydara FBX Binary";
constexpr int maxDepth = 64;
/// Enough for a mesh at the limit with a normal, two UVs and a colour at every corner.
constexpr size_t maxNumbers = 48 * maxMeshTriangles;

/// Whether a record can be skipped. These often make up most of a file, and do not affect the mesh's shape at
/// rest.
bool isUnused(std::string_view name)
{
    constexpr std::string_view names[] = {"Takes", "AnimationCurve",      "AnimationCurveNode",  "Video",
                                          "Edges", "LayerElementTangent", "LayerElementBinormal"};
    return std::ranges::find(names, name) != std::end(names);
}

void addWholeNumber(Record& record, int64_t number)
{
    record.numbers.push_back(double(number));
    if (record.ids.size() < 2)
        record.ids.push_back(number);
}

class BinaryParser {
public:
    explicit BinaryParser(std::string_view bytes) : bytes_(bytes) {}

    Record run()
    {
        take(22);
        isBigEndian_ = read<uint8_t>() != 0; // Written on a PowerPC Mac.
        hasWideOffsets_ = read<uint32_t>() >= 7500;
        Record root;
        readChildren(root, bytes_.size(), 0);
        return root;
    }

private:
    [[noreturn]] void refuse(const QString& fault) const
    {
        refuseDamagedMesh(QObject::tr("%1 at byte %2").arg(fault).arg(at_));
    }

    std::string_view take(uint64_t count)
    {
        if (count > bytes_.size() - at_)
            refuse(QObject::tr("the file is cut off"));
        at_ += count;
        return bytes_.substr(at_ - count, count);
    }

    template <typename T>
    T numberAt(const char* bytes) const
    {
        return isBigEndian_ ? qFromBigEndian<T>(bytes) : qFromLittleEndian<T>(bytes);
    }

    template <typename T>
    T read()
    {
        return numberAt<T>(take(sizeof(T)).data());
    }

    uint64_t readOffset() { return hasWideOffsets_ ? read<quint64>() : read<uint32_t>(); }

    void readChildren(Record& parent, size_t parentEnd, int depth)
    {
        if (depth > maxDepth)
            refuse(QObject::tr("records are nested more than %1 deep").arg(maxDepth));
        while (at_ < parentEnd) {
            const uint64_t end = readOffset();
            if (end == 0) // Closes a list of records.
                return;
            const uint64_t valueCount = readOffset();
            readOffset(); // The values' size in bytes.
            const std::string_view name = take(read<uint8_t>());
            if (end > bytes_.size())
                refuse(QObject::tr("the file is cut off in the record"));
            if (end < at_ || end > parentEnd)
                refuse(QObject::tr("a record has a wrong length"));
            if (!isUnused(name)) {
                Record& record = parent.children.emplace_back(Record{std::string(name)});
                for (uint64_t i = 0; i < valueCount; ++i)
                    readValue(record);
                readChildren(record, end, depth + 1);
                if (at_ > end)
                    refuse(QObject::tr("a record has a wrong length"));
            }
            at_ = end;
        }
    }

    void readValue(Record& record)
    {
        switch (read<uint8_t>()) {
        case 'B':
        case 'C': return addWholeNumber(record, read<uint8_t>());
        case 'Y': return addWholeNumber(record, read<int16_t>());
        case 'I': return addWholeNumber(record, read<int32_t>());
        case 'L': return addWholeNumber(record, read<qint64>());
        case 'F': return record.numbers.push_back(read<float>());
        case 'D': return record.numbers.push_back(read<double>());
        case 'R':
        case 'S': return record.texts.push_back(std::string(take(read<uint32_t>())));
        case 'b':
        case 'c': return readArray<uint8_t>(record);
        case 'i': return readArray<int32_t>(record);
        case 'l': return readArray<qint64>(record);
        case 'f': return readArray<float>(record);
        case 'd': return readArray<double>(record);
        default: refuse(QObject::tr("a value has an unknown type"));
        }
    }

    template <typename T>
    void readArray(Record& record)
    {
        const size_t count = read<uint32_t>();
        const bool isCompressed = read<uint32_t>() != 0;
        std::string_view data = take(read<uint32_t>());
        constexpr size_t bestDeflateRatio = 1032;
        if (count * sizeof(T) > data.size() * (isCompressed ? bestDeflateRatio : 1))
            refuse(QObject::tr("an array is shorter than it claims"));
        arrayNumbers_ += count;
        if (arrayNumbers_ > maxNumbers)
            refuseMesh(QObject::tr("the file's arrays hold more than the limit of %1 million numbers; export "
                                   "a simpler mesh")
                           .arg(maxNumbers / 1'000'000));
        std::string inflated;
        if (isCompressed && count > 0) {
            inflated.resize(count * sizeof(T));
            if (libdeflate_zlib_decompress(inflater_.get(), data.data(), data.size(), inflated.data(),
                                           inflated.size(), nullptr) != LIBDEFLATE_SUCCESS)
                refuse(QObject::tr("a compressed array is damaged"));
            data = inflated;
        }
        const size_t first = record.numbers.size();
        record.numbers.resize(first + count);
        for (size_t i = 0; i < count; ++i)
            record.numbers[first + i] = double(numberAt<T>(data.data() + i * sizeof(T)));
    }

    std::string_view bytes_;
    size_t at_ = 0;
    size_t arrayNumbers_ = 0;
    bool isBigEndian_ = false;
    bool hasWideOffsets_ = false;
    std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater_{
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor};
};

/// Parses the text form of FBX, whose records look like `Name: value, value { records }`. A list of values
/// may continue over many lines, so it ends only at the next name or brace.
class TextParser {
public:
    explicit TextParser(std::string_view text) : text_(text) {}

    Record run()
    {
        Record root;
        readChildren(root, 0);
        return root;
    }

private:
    [[noreturn]] void refuse(const QString& fault) const
    {
        const auto line = std::ranges::count(text_.substr(0, at_), '\n') + 1;
        refuseDamagedMesh(QObject::tr("%1 on line %2").arg(fault).arg(line));
    }

    static bool isSeparator(char c) { return c == ',' || (c >= 0 && c <= ' '); }

    /// Moves past separators and comments, and returns the character there, or 0 at the end.
    char peek()
    {
        while (at_ < text_.size() && (isSeparator(text_[at_]) || text_[at_] == ';'))
            at_ = text_[at_] == ';' ? std::min(text_.find('\n', at_), text_.size()) : at_ + 1;
        return at_ < text_.size() ? text_[at_] : '\0';
    }

    /// The word at the current position, without consuming it. A record's name includes its colon.
    std::string_view nextWord() const
    {
        size_t end = at_;
        const auto endsWord = [](char c) { return isSeparator(c) || c == '{' || c == '}' || c == ';'; };
        while (end < text_.size() && !endsWord(text_[end]) && text_[end++] != ':') {
        }
        return text_.substr(at_, end - at_);
    }

    void readChildren(Record& parent, int depth)
    {
        if (depth > maxDepth)
            refuse(QObject::tr("records are nested more than %1 deep").arg(maxDepth));
        while (peek() != (depth == 0 ? '\0' : '}')) {
            const std::string_view name = nextWord();
            if (!name.ends_with(':'))
                refuse(peek() ? QObject::tr("an FBX record should begin")
                              : QObject::tr("the file is cut off"));
            at_ += name.size();
            Record record{std::string(name.substr(0, name.size() - 1))};
            readValues(record);
            if (peek() == '{') {
                ++at_;
                readChildren(record, depth + 1);
                ++at_;
            }
            if (record.name == "a") // Version 7 writes an array as `Name: *3 { a: 1,2,3 }`.
                parent.numbers = std::move(record.numbers);
            else if (!isUnused(record.name))
                parent.children.push_back(std::move(record));
        }
    }

    void readValues(Record& record)
    {
        for (char next = peek(); next && next != '{' && next != '}'; next = peek()) {
            if (next == '"') {
                const size_t end = text_.find('"', at_ + 1);
                if (end == std::string_view::npos)
                    refuse(QObject::tr("a quotation mark is not closed"));
                record.texts.emplace_back(text_.substr(at_ + 1, end - at_ - 1));
                at_ = end + 1;
                continue;
            }
            const std::string_view word = nextWord();
            if (word.ends_with(':'))
                return;
            at_ += word.size();
            if (next != '*')
                addWord(record, word.substr(next == '+' ? 1 : 0));
        }
    }

    static void addWord(Record& record, std::string_view word)
    {
        const char* begin = word.data();
        const char* end = begin + word.size();
        int64_t whole = 0;
        if (const auto read = std::from_chars(begin, end, whole); read.ptr == end && read.ec == std::errc())
            return addWholeNumber(record, whole);
        double number = 0;
        const char* stop = std::from_chars(begin, end, number).ptr;
        if (stop == begin)
            record.texts.emplace_back(word);
        else // Microsoft's C library writes NaN as -1.#IND.
            record.numbers.push_back(stop == end ? number : NAN);
    }

    std::string_view text_;
    size_t at_ = 0;
};

} // namespace

const Record& Record::child(std::string_view childName) const
{
    static const Record none;
    const auto found = std::ranges::find(children, childName, &Record::name);
    return found == children.end() ? none : *found;
}

std::string_view Record::text(size_t index) const
{
    return index < texts.size() ? texts[index] : std::string_view();
}

Record parse(std::string_view bytes)
{
    return bytes.starts_with(binaryMark) ? BinaryParser(bytes).run() : TextParser(bytes).run();
}

} // namespace shaderpot::fbx
