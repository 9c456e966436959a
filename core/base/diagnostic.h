#pragma once

#include "core/base/text_edit.h"

#include <optional>
#include <set>
#include <string>
#include <vector>

class QString;

namespace shaderpot {

enum class Severity { Error, Warning };

/// A message about a place in a file.
struct Diagnostic {
    Severity severity = Severity::Error;
    std::string file;
    int line = 1;
    int column = 1;
    int length = 0; ///< Characters to underline.
    Message message;
    Fix fix;
    /// The code runs here, but Unity would not compile it. This is a warning, unless the check is strict.
    bool isRefusedByUnity = false;

    bool operator==(const Diagnostic&) const = default;
};

const char* severityName(Severity severity);
/// `file:line:column: error: message`, in English.
std::string toString(const Diagnostic& diagnostic);

/// For a problem from outside the compiler, such as a file that cannot be read. Qt's tr() has already put
/// such a text into the user's language, so it is the message's one argument.
Message fileProblem(const QString& translatedText);

/// The fixes of all the diagnostics as one, leaving out any that overlaps an earlier one.
Fix allFixesOf(const std::vector<Diagnostic>& diagnostics);

/// Collects the diagnostics of one compilation. A mistake that is met again, in a second pass or a second
/// use of a macro, is reported once.
class DiagnosticSink {
public:
    void error(const Location& location, Message message, Fix fix = {});
    /// Ignored if the place is in built-in code, which the user cannot change.
    void warning(const Location& location, Message message, Fix fix = {});
    /// A warning about code that runs here and fails in Unity. `reason` follows "Unity refuses this: ".
    void refusedByUnity(const Location& location, const Message& reason, Fix fix = {});
    /// If the word at `location` is spelt nearly like one of `candidates`, the message suggests that one, and
    /// offers it as a fix.
    void misspelt(Severity severity, const Location& location, Message message,
                  std::span<const std::string_view> candidates);
    /// An error that is not the shader's fault: it needs something that Shaderpot lacks.
    void unsupported(const Location& location, Message message);
    /// The first error reported by unsupported(). Those that follow it are most likely its consequences.
    const std::optional<Diagnostic>& firstUnsupported() const { return firstUnsupported_; }
    /// Takes over a diagnostic of another sink.
    void add(Diagnostic diagnostic);

    /// Where to report what goes wrong inside built-in code: the user's line that led there.
    void setUserAnchor(const Location& location);
    /// While this is off, refusedByUnity() does nothing. It is for code that Unity would never compile.
    void setReportsRefusals(bool reports) { reportsRefusals_ = reports; }

    /// Counts repeated errors too, so that a step can tell whether it failed.
    int errorCount() const { return errorCount_; }
    /// The diagnostics in file and line order.
    std::vector<Diagnostic> sorted() const;

private:
    void report(Severity severity, Location location, Message message, Fix fix);

    std::vector<Diagnostic> diagnostics_;
    std::set<std::string> seen_;
    std::optional<Location> userAnchor_;
    std::optional<Diagnostic> firstUnsupported_;
    bool reportsRefusals_ = true;
    int errorCount_ = 0;
    int keptErrors_ = 0;
    int keptWarnings_ = 0;
};

} // namespace shaderpot
