#include "core/base/diagnostic.h"

#include "core/base/spelling.h"

#include <QString>
#include <algorithm>
#include <fmt/core.h>
#include <tuple>

namespace shaderpot {

namespace {

constexpr int maxMessagesPerSeverity = 100;
/// A message quotes the user's text, which can be of any length.
constexpr size_t maxMessageBytes = 400;

/// Says which macro a mistake is in. The place itself is where the macro is used.
Message withMacroNamed(Message message, const Location& location)
{
    const auto& [use, body] = location;
    if (!body.file)
        return message;
    if (body.file->isBuiltIn())
        return {"in-macro", "{} (in macro '{}')", message, use.text()};
    if (body.file == use.file)
        return {"in-macro-on-line", "{} (in macro '{}', line {})", message, use.text(), body.line()};
    return {"in-macro-in-file", "{} (in macro '{}', {}:{})", message,
            use.text(),         body.file->name(),           body.line()};
}

Message tooMany(Severity severity)
{
    if (severity == Severity::Error)
        return {"too-many-errors", "too many errors; the rest are not shown"};
    return {"too-many-warnings", "too many warnings; the rest are not shown"};
}

} // namespace

const char* severityName(Severity severity)
{
    return severity == Severity::Error ? "error" : "warning";
}

std::string toString(const Diagnostic& diagnostic)
{
    return fmt::format("{}:{}:{}: {}: {}", diagnostic.file, diagnostic.line, diagnostic.column,
                       severityName(diagnostic.severity), diagnostic.message.text());
}

Message fileProblem(const QString& translatedText)
{
    return {"file-problem", "{}", translatedText.toStdString()};
}

Fix allFixesOf(const std::vector<Diagnostic>& diagnostics)
{
    std::vector<Fix> fixes(diagnostics.size());
    std::ranges::transform(diagnostics, fixes.begin(), &Diagnostic::fix);
    return combined(fixes);
}

void DiagnosticSink::error(const Location& location, Message message, Fix fix)
{
    ++errorCount_;
    report(Severity::Error, location, std::move(message), std::move(fix));
}

void DiagnosticSink::warning(const Location& location, Message message, Fix fix)
{
    if (location.span.file && !location.span.file->isBuiltIn())
        report(Severity::Warning, location, std::move(message), std::move(fix));
}

void DiagnosticSink::refusedByUnity(const Location& location, const Message& reason, Fix fix)
{
    if (!reportsRefusals_)
        return;
    const size_t before = diagnostics_.size();
    warning(location, {"unity-refuses", "Unity refuses this: {}", reason}, std::move(fix));
    if (diagnostics_.size() > before)
        diagnostics_.back().isRefusedByUnity = true;
}

void DiagnosticSink::misspelt(Severity severity, const Location& location, Message message,
                              std::span<const std::string_view> candidates)
{
    const Span* written = writtenAt(location);
    const std::string meant(written ? nearestSpelling(written->text(), candidates) : "");
    Fix fix;
    if (!meant.empty()) {
        message = didYouMean(message, meant);
        fix = changeTo(location, meant);
    }
    if (severity == Severity::Error)
        error(location, std::move(message), std::move(fix));
    else
        warning(location, std::move(message), std::move(fix));
}

void DiagnosticSink::unsupported(const Location& location, Message message)
{
    const size_t before = diagnostics_.size();
    error(location, std::move(message));
    if (!firstUnsupported_ && diagnostics_.size() > before)
        firstUnsupported_ = diagnostics_.back();
}

void DiagnosticSink::add(Diagnostic diagnostic)
{
    const bool isError = diagnostic.severity == Severity::Error;
    errorCount_ += isError;
    int& kept = isError ? keptErrors_ : keptWarnings_;
    if (kept <= maxMessagesPerSeverity &&
        std::find(diagnostics_.begin(), diagnostics_.end(), diagnostic) == diagnostics_.end()) {
        ++kept;
        diagnostics_.push_back(std::move(diagnostic));
    }
}

void DiagnosticSink::setUserAnchor(const Location& location)
{
    if (location.span.file && !location.span.file->isBuiltIn())
        userAnchor_ = location;
}

void DiagnosticSink::report(Severity severity, Location location, Message message, Fix fix)
{
    int& kept = severity == Severity::Error ? keptErrors_ : keptWarnings_;
    if (kept > maxMessagesPerSeverity)
        return;
    if (userAnchor_ && (!location.span.file || location.span.file->isBuiltIn())) {
        if (location.span.file)
            message = {"in-built-in-file", "{} (in {})", message, location.span.file->name()};
        location = *userAnchor_;
    }
    const Span& span = location.span;
    const Span& body = location.macroBody;
    const bool inUsersMacro = body.file && !body.file->isBuiltIn();
    const Span& culprit = inUsersMacro ? body : span;
    if (!seen_.insert(fmt::format("{}:{}:{}", culprit.file->name(), culprit.offset, message.text())).second)
        return;

    message =
        ++kept > maxMessagesPerSeverity ? tooMany(severity) : withMacroNamed(std::move(message), location);
    message.limitLength(maxMessageBytes);

    const LineColumn position = span.file->position(span.offset);
    diagnostics_.push_back({severity, span.file->name(), position.line, position.column,
                            countCharacters(span.text()), std::move(message), std::move(fix)});
}

std::vector<Diagnostic> DiagnosticSink::sorted() const
{
    std::vector<Diagnostic> result = diagnostics_;
    // Beside an error, a warning is most likely about the same mistake.
    std::erase_if(result, [this](const Diagnostic& warning) {
        return warning.severity == Severity::Warning &&
               std::any_of(diagnostics_.begin(), diagnostics_.end(), [&](const Diagnostic& other) {
                   return other.severity == Severity::Error && other.line == warning.line &&
                          other.file == warning.file;
               });
    });
    std::stable_sort(result.begin(), result.end(), [](const Diagnostic& a, const Diagnostic& b) {
        return std::tie(a.file, a.line, a.column) < std::tie(b.file, b.line, b.column);
    });
    return result;
}

} // namespace shaderpot
