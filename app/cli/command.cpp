#include "app/cli/command.h"

#include <iostream>

namespace shaderpot::cli {

Exit report(const Error& error)
{
    const QString place = error.file.isEmpty() ? "shaderpot" : error.file;
    std::cerr << place.toStdString() << ": error: " << error.message.toStdString() << '\n';
    return Exit::BadInput;
}

void report(const std::vector<Diagnostic>& diagnostics)
{
    for (const Diagnostic& diagnostic : diagnostics)
        std::cerr << toString(diagnostic) << '\n';
}

} // namespace shaderpot::cli
