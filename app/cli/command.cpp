#include "app/cli/command.h"

#include <iostream>

namespace shaderpot::cli {

void print(const char* severity, const Error& message)
{
    const QString place = message.file.isEmpty() ? "shaderpot" : message.file;
    std::cerr << place.toStdString() << ": " << severity << ": " << message.message.toStdString() << '\n';
}

Exit report(const Error& error)
{
    print("error", error);
    return Exit::BadInput;
}

void report(const std::vector<Diagnostic>& diagnostics)
{
    for (const Diagnostic& diagnostic : diagnostics)
        std::cerr << toString(diagnostic) << '\n';
}

} // namespace shaderpot::cli
