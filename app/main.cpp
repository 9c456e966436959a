#include "app/cli/command_line.h"
#include "core/assets/mesh/import_process.h"
#include "core/base/platform.h"

int main(int argc, char** argv)
{
    shaderpot::platform::returnLargeBlocks();
    if (const std::optional<int> status = shaderpot::serveMeshImport(argc, argv))
        return *status;
    return shaderpot::cli::run(argc, argv);
}
