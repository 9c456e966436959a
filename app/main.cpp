#include "app/cli/command_line.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

int main(int argc, char** argv)
{
#ifdef __GLIBC__
    // Left to adjust this itself, glibc holds on to the memory of every image that is freed.
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
#endif
    return shaderpot::cli::run(argc, argv);
}
