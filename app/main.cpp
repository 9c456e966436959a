#include "app/cli/command_line.h"
#include "core/base/platform.h"

int main(int argc, char** argv)
{
    shaderpot::platform::returnLargeBlocks();
    return shaderpot::cli::run(argc, argv);
}
