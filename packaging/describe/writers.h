#pragma once

#include "app/cli/command_line.h"

namespace shaderpot::packaging {

using Commands = std::vector<cli::CommandDescription>;

QString manPage(const Commands& commands);
QString bashCompletion(const Commands& commands);
QString zshCompletion(const Commands& commands);
QString fishCompletion(const Commands& commands);

} // namespace shaderpot::packaging
