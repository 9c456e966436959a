#include "core/lang/shaderlab/line_breaks.h"

#include <QRegularExpression>
#include <QStringList>

namespace shaderpot::shaderlab {

namespace {

QRegularExpression anyCase(const char* pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

class LineBreaker {
public:
    explicit LineBreaker(QString text) : text_(std::move(text)) {}

    QString run()
    {
        static const QRegularExpression wholeLine = anyCase(
            R"(#\s*include\s*"[^"]*"|#pragma\s+(?:(?:vertex|fragment|geometry|target)\s+[\w.]+|surface\s+\w+\s+\w+|multi_compile_(?!local)\w+)|\b(?:(?:CG|HLSL)(?:PROGRAM|INCLUDE)|END(?:CG|HLSL))\b|\}(?:\s*;)?)");
        static const QRegularExpression unbroken =
            anyCase(R"("[^"]*"(?:\s*\{\s*\})?|for\s*\([^;]*;[^;]*;|=\s*\{[^{}]*\}|\w+)");
        static const QRegularExpression property = anyCase(R"((?:\[[^\]]*\]\s*)*\w+\s*\(\s*")");
        // A label and then words with nothing between them: a comment that has lost its slashes.
        static const QRegularExpression prose = anyCase(R"(\w+\s*:\s*(?:\w+\s+){3})");
        while (position_ < text_.size()) {
            if (const QString found = ahead(wholeLine); !found.isEmpty()) {
                takeLine(found.size());
            } else if (text_[position_] == '#' || QStringView(text_).mid(position_).startsWith(u"//")) {
                takeLine(lengthToCode());
            } else if (line_.trimmed().isEmpty() && !ahead(prose).isEmpty()) {
                takeLine(lengthToCode(), "// ");
            } else {
                if (!line_.trimmed().endsWith(']') && !ahead(property).isEmpty())
                    endLine();
                const qsizetype length = std::max<qsizetype>(ahead(unbroken).size(), 1);
                line_ += text_.mid(position_, length);
                position_ += length;
                if (length == 1 && (line_.endsWith(';') || line_.endsWith('{')))
                    endLine();
            }
        }
        endLine();
        return lines_.join('\n');
    }

private:
    QString ahead(const QRegularExpression& pattern) const
    {
        return pattern
            .match(text_, position_, QRegularExpression::NormalMatch,
                   QRegularExpression::AnchorAtOffsetMatchOption |
                       QRegularExpression::DontCheckSubjectStringMatchOption)
            .captured();
    }

    qsizetype lengthToCode() const
    {
        static const QRegularExpression code = anyCase(
            R"(\b(?:(?:float|half|fixed|int)\d?(?:x\d)?|void|struct|sampler\w+|v2f|uniform\s+\w+)\s+\w+\s*[({;=:,]|\breturn\b[^.]*;|[\w.]+\s*[-+*/]?=[^;]*;|#\w|[{}]|\bEND(?:CG|HLSL)\b)");
        const QRegularExpressionMatch match = code.match(text_, position_ + 2);
        return (match.hasMatch() ? match.capturedStart() : text_.size()) - position_;
    }

    void endLine()
    {
        if (!line_.trimmed().isEmpty())
            lines_ << line_.trimmed();
        line_.clear();
    }

    void takeLine(qsizetype length, const QString& prefix = {})
    {
        endLine();
        line_ = prefix + text_.mid(position_, length);
        position_ += length;
        if (line_ == "//")
            line_.clear();
        endLine();
    }

    QString text_;
    qsizetype position_ = 0;
    QString line_;
    QStringList lines_;
};

} // namespace

std::string withLineBreaks(std::string_view line, std::string_view lineEnd)
{
    return indented(LineBreaker(QString::fromUtf8(line)).run().toStdString(), lineEnd);
}

std::string indented(std::string_view lines, std::string_view lineEnd)
{
    std::string result;
    qsizetype depth = 0;
    for (const QString& each : QString::fromUtf8(lines).trimmed().split('\n')) {
        const QString line = each.trimmed();
        const QString code = line.section("//", 0, 0);
        if (!line.isEmpty())
            result.append(4 * std::clamp<qsizetype>(depth - code.startsWith('}'), 0, 16), ' ')
                .append(line.toStdString());
        result += lineEnd;
        depth += code.count('{') - code.count('}');
    }
    return result;
}

} // namespace shaderpot::shaderlab
