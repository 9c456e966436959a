#pragma once

#include <QStringList>
#include <vector>

namespace shaderpot::cli {

/// Returns the exit status.
int run(int argc, char** argv);

struct OptionDescription {
    QStringList names; ///< With their dashes. A positional has one name, and no dashes.
    QString valueName; ///< Empty for a flag.
    QString help;
    bool isRequired;
    bool isRepeatable;

    bool isPositional() const { return !names[0].startsWith('-'); }
};

struct CommandDescription {
    QString name; ///< Empty for the window.
    QString help;
    std::vector<OptionDescription> options;
};

/// What run() accepts, for the man page and the shells' completions. The window comes first.
std::vector<CommandDescription> describeCommands();

} // namespace shaderpot::cli
