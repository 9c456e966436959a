#include "core/formats/unity/yaml_file.h"

#include "core/base/file_io.h"
#include "core/base/git_lfs.h"
#include "core/base/text_file.h"

#include <QObject>

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <cmath>
#include <istream>
#include <map>

namespace shaderpot::unity {

namespace {

constexpr qint64 maxFileBytes = 16 << 20;
constexpr size_t maxDepth = 64;
constexpr size_t maxValues = 1'000'000;
constexpr size_t maxPendingPunctuation = 100'000;

[[noreturn]] void refuse(const YAML::Mark& place, const QString& cause)
{
    throw YamlError{place.line + 1, place.column + 1, cause};
}

/// Feeds the text to the parser in small pieces, and throws once the parser has consumed too much without
/// delivering a value. Inside brackets, yaml-cpp queues every token until they close, which could exhaust
/// memory.
class MeteredText : public std::streambuf {
public:
    explicit MeteredText(std::string text) : text_(std::move(text)) {}

    void noteValueAt(const YAML::Mark& place)
    {
        pendingPunctuation_ = 0;
        lastValue_ = place;
    }

protected:
    int_type underflow() override
    {
        const size_t count = std::min<size_t>(4096, text_.size() - position_);
        if (count == 0)
            return traits_type::eof();
        char* piece = text_.data() + position_;
        pendingPunctuation_ += std::count_if(piece, piece + count, [](char each) {
            return std::string_view("[]{},:?-&*!|>'\"#").find(each) != std::string_view::npos;
        });
        if (pendingPunctuation_ > maxPendingPunctuation)
            refuse(lastValue_, QObject::tr("a value here is past the limit of %1 brackets and separators")
                                   .arg(maxPendingPunctuation));
        position_ += count;
        setg(text_.data(), piece, piece + count);
        return traits_type::to_int_type(*piece);
    }

private:
    std::string text_;
    size_t position_ = 0;
    size_t pendingPunctuation_ = 0;
    YAML::Mark lastValue_;
};

class TreeBuilder : public YAML::EventHandler {
public:
    explicit TreeBuilder(MeteredText& text) : text_(text) {}

    const YamlNode& document() const { return document_; }

    void OnDocumentStart(const YAML::Mark& place) override
    {
        // At a stray comma, yaml-cpp reports one empty document after another and never moves on.
        if (std::exchange(documentStart_, place.pos) == place.pos)
            refuse(place, QObject::tr("this character cannot start a YAML value"));
        anchored_.clear();
    }
    void OnDocumentEnd() override {}

    void OnNull(const YAML::Mark& place, YAML::anchor_t anchor) override
    {
        begin(YamlNode::Kind::Null, place, anchor);
        end();
    }
    void OnScalar(const YAML::Mark& place, const std::string&, YAML::anchor_t anchor,
                  const std::string& value) override
    {
        begin(YamlNode::Kind::Scalar, place, anchor);
        open_.back().node.text = value;
        end();
    }
    void OnAlias(const YAML::Mark& place, YAML::anchor_t anchor) override
    {
        if (!anchored_.contains(anchor))
            refuse(place, QObject::tr("this alias stands for a value that contains it"));
        begin(YamlNode::Kind::Null, place, YAML::NullAnchor);
        open_.back().node = countedCopy(anchored_.at(anchor));
        end();
    }
    void OnSequenceStart(const YAML::Mark& place, const std::string&, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value) override
    {
        begin(YamlNode::Kind::List, place, anchor);
    }
    void OnSequenceEnd() override { end(); }
    void OnMapStart(const YAML::Mark& place, const std::string&, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value) override
    {
        begin(YamlNode::Kind::Map, place, anchor);
    }
    void OnMapEnd() override { end(); }

private:
    struct OpenNode {
        YamlNode node;
        YAML::anchor_t anchor;
        std::optional<std::string> keyOfNextChild;
    };

    void count(size_t values, size_t depth)
    {
        if (depth > maxDepth)
            refuse(place_, QObject::tr("values are nested past the limit of %1 levels").arg(maxDepth));
        values_ += values;
        if (values_ > maxValues)
            refuse(place_, QObject::tr("the file is past the limit of %1 values").arg(maxValues));
    }

    void countTree(const YamlNode& node, size_t depth)
    {
        count(1 + (node.key.size() + node.text.size()) / sizeof(YamlNode), depth);
        for (const YamlNode& child : node.children)
            countTree(child, depth + 1);
    }

    /// Copies count towards the limits, or aliases of aliases would multiply a small file without bound.
    YamlNode countedCopy(const YamlNode& node)
    {
        countTree(node, open_.size());
        return node;
    }

    void begin(YamlNode::Kind kind, const YAML::Mark& place, YAML::anchor_t anchor)
    {
        place_ = place;
        text_.noteValueAt(place);
        count(1, open_.size() + 1);
        open_.push_back({{kind, place.line + 1, place.column + 1}, anchor});
    }

    void end()
    {
        OpenNode done = std::move(open_.back());
        open_.pop_back();
        if (done.anchor != YAML::NullAnchor)
            anchored_[done.anchor] = countedCopy(done.node);
        if (open_.empty()) {
            document_ = std::move(done.node);
            return;
        }
        OpenNode& parent = open_.back();
        if (parent.node.isMap() && !parent.keyOfNextChild) {
            parent.keyOfNextChild = std::move(done.node.text);
            return;
        }
        done.node.key = std::exchange(parent.keyOfNextChild, std::nullopt).value_or("");
        parent.node.children.push_back(std::move(done.node));
    }

    MeteredText& text_;
    std::vector<OpenNode> open_;
    std::map<YAML::anchor_t, YamlNode> anchored_;
    YamlNode document_;
    YAML::Mark place_;
    int documentStart_ = -1;
    size_t values_ = 0;
};

/// Removes Unity's `!u!` tags and their declaration. Unity declares them once for all of a file's documents,
/// which standard YAML does not allow. Line numbers are unchanged.
std::string withoutUnityTags(std::string_view text)
{
    std::string plain;
    for (size_t start = 0; start < text.size();) {
        const size_t end = std::min(text.find_first_of("\r\n", start), text.size());
        const std::string_view line = text.substr(start, end - start);
        plain.append(line.starts_with('%') ? "" : line.starts_with("--- ") ? "---" : line).append("\n");
        start = end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
    }
    return plain;
}

Result<DecodedText> readUnityText(const QString& path)
{
    const Result<QByteArray> bytes =
        checkNotLfsPointer(path).and_then([&] { return readFile(path, maxFileBytes); });
    if (!bytes)
        return fail(bytes.error());
    // A binary asset starts with a zero byte, but so does "%YAML" in big-endian UTF-16.
    if (bytes->startsWith('\0') && bytes->indexOf('%') != 1)
        return failIn(
            path,
            QObject::tr("this file is saved as binary; in Unity, set Edit > Project Settings > Editor > "
                        "Asset Serialization to Force Text, save the project, and open it again"));
    return decodeText(*bytes).map_error([&](const Error& error) { return Error{error.message, path}; });
}

tl::unexpected<Error> failAt(const QString& path, const YamlError& error)
{
    return failIn(path,
                  QObject::tr("line %1, column %2: %3").arg(error.line).arg(error.column).arg(error.cause));
}

} // namespace

const YamlNode& YamlNode::operator[](std::string_view name) const
{
    static const YamlNode absent;
    const auto found = isMap() ? std::ranges::find(children, name, &YamlNode::key) : children.end();
    return found == children.end() ? absent : *found;
}

double YamlNode::number(double fallback) const
{
    if (isNull())
        return fallback;
    bool isNumber = false;
    const double value = QByteArray::fromStdString(text).replace("Infinity", "inf").toDouble(&isNumber);
    if (!isNumber)
        throw YamlError{line, column, QObject::tr("expected a number")};
    return std::isnan(value) ? 0 : std::clamp(value, -1e38, 1e38);
}

Result<bool> readYamlObject(const QString& path, std::string_view name,
                            const std::function<void(const YamlNode&)>& read)
try {
    const Result<DecodedText> file = readUnityText(path);
    if (!file)
        return fail(file.error());
    MeteredText text(withoutUnityTags(file->text));
    std::istream stream(&text);
    YAML::Parser parser(stream);
    for (TreeBuilder builder(text); parser.HandleNextDocument(builder);) {
        if (const YamlNode& object = builder.document()[name]; object.isMap()) {
            read(object);
            return true;
        }
    }
    return false;
} catch (const YamlError& error) {
    return failAt(path, error);
} catch (const YAML::Exception& error) {
    return failAt(path, {error.mark.line + 1, error.mark.column + 1, QString::fromStdString(error.msg)});
} catch (const std::bad_alloc&) {
    return failIn(path, QObject::tr("there is not enough memory to read this file"));
}

void forEachNamedValue(const YamlNode& values,
                       const std::function<void(const std::string&, const YamlNode&)>& visit)
{
    for (const YamlNode& entry : values.children) {
        if (entry["first"].isMap())
            visit(entry["first"]["name"].text, entry["second"]);
        else if (entry.isMap() && entry.children.size() == 1)
            visit(entry.children[0].key, entry.children[0]);
        else
            throw YamlError{entry.line, entry.column,
                            QObject::tr("expected a Property's name and its value")};
    }
}

} // namespace shaderpot::unity
