#pragma once

#include "core/base/diagnostic.h"
#include "core/base/result.h"

#include <functional>

namespace CLI {
class App;
} // namespace CLI

namespace shaderpot::cli {

enum class Exit { Done, BadInput, WrongUsage, Cancelled = 130 };

constexpr const char* sourceHelp =
    "A .shader, .glsl or .mat file, a preset's id, a preset's folder or a .shaderpot file";

/// Declares options. A thin cover over CLI11, whose header takes seconds to compile in each file.
class Options {
public:
    explicit Options(CLI::App& app) : app_(app) {}

    /// Takes an option's text. If that is malformed, it returns what was expected instead.
    using Parser = std::function<std::optional<QString>(const QString& text)>;
    enum class Count { AtMostOne, One, Any, AtLeastOne };

    /// A name without dashes is positional.
    void add(const char* name, const char* valueName, const char* help, const Parser& parse,
             Count count = Count::AtMostOne);
    void add(const char* name, const char* valueName, const char* help, QString& value,
             Count count = Count::AtMostOne);
    void addFlag(const char* name, const char* help, bool& isGiven);

private:
    CLI::App& app_;
};

/// Each command declares its options, and returns what to run once they are parsed.
using Runner = std::function<Exit()>;
Runner captureCommand(Options options);
Runner checkCommand(Options options);
Runner cubemapCommand(Options options);
Runner exportCommand(Options options);
Runner packCommand(Options options);
Runner presetsCommand(Options options);
Runner renderCommand(Options options);
Runner windowCommand(Options options);

// To standard error.
void print(const char* severity, const Error& message);
Exit report(const Error& error);
void report(const std::vector<Diagnostic>& diagnostics);

} // namespace shaderpot::cli
