#include "core/lang/shadertoy/messages.h"

#include "core/lang/shadertoy/fragment_stage.h"
#include "core/lang/source/lexer.h"

#include <QRegularExpression>

namespace shaderpot::shadertoy {

namespace {

/// The token that the message quotes, or else the first of its line.
Location placeOf(int line, const std::string& quoted, const SourceFile& file)
{
    const std::vector<lang::Token> tokens = lang::tokenize(file);
    Location place{{&file}};
    bool isOnLine = false;
    for (const lang::Token& token : tokens) {
        const int here = token.location.span.line();
        if (here == line && token.is(quoted))
            return token.location;
        if (here <= line && !isOnLine)
            place = token.location;
        isOnLine |= here == line;
    }
    return place;
}

Location mainImageIn(const SourceFile& file)
{
    const size_t offset = file.text().rfind("mainImage");
    return {{&file, uint32_t(offset == std::string_view::npos ? 0 : offset)}};
}

} // namespace

std::vector<Diagnostic> diagnosticsOf(const QString& log, const SourceFile& file)
{
    static const QRegularExpression entry(R"(^ERROR: [^:\n]*:(\d+): '([^\n]*?)' : *([^\n]*?)\s*$)",
                                          QRegularExpression::MultilineOption);
    static const QRegularExpression precision(R"(\b(temp|global|const|highp|mediump|lowp|uniform) )");
    const QRegularExpressionMatch match = entry.match(QString(log).remove(renamedPrefix));
    const int line = match.captured(1).toInt();
    const QString quoted = match.captured(2);
    const QString cause = match.captured(3).remove(precision).replace("' ", "'").simplified();

    // glslang stops at the first slip, and the rest of its log follows from that.
    DiagnosticSink sink;
    if (log.trimmed().isEmpty() || log.contains("Recursion detected")) // Qt drops what the linker says.
        sink.error(
            mainImageIn(file),
            {"glsl-link-failed",
             "a function that this reaches has no body, or ends up calling itself; shaders cannot recurse"});
    else if (!match.hasMatch())
        sink.error(mainImageIn(file), {"glslang-error", "{}", log.simplified().toStdString()});
    else if (line >= firstOwnLine && quoted == "mainImage")
        sink.error(mainImageIn(file),
                   {"bad-main-image", "mainImage must take (out vec4 fragColor, in vec2 fragCoord)"});
    else if (line >= firstOwnLine)
        sink.error(placeOf(line, {}, file),
                   {"glsl-ends-early", "the text ends too early, or takes a name that is not free: {}",
                    cause.toStdString()});
    else
        sink.error(placeOf(line, quoted.toStdString(), file),
                   {"glslang-error", "{}",
                    (quoted.isEmpty() ? cause : QString("'%1': %2").arg(quoted, cause)).toStdString()});
    return sink.sorted();
}

} // namespace shaderpot::shadertoy
