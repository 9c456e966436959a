#include "app/cli/command_line.h"

int main(int argc, char** argv)
{
    return shaderpot::cli::run(argc, argv);
}
