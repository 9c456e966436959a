// Linked into every program of a sanitized build.

extern "C" {

/// Following the drivers' thread-local storage crashes the leak checker.
const char* __asan_default_options()
{
    return "intercept_tls_get_addr=0:print_suppressions=0";
}

const char* __ubsan_default_options()
{
    return "print_stacktrace=1";
}

const char* __lsan_default_suppressions()
{
    return "leak:libassimp\nleak:libdbus-1\nleak:libfontconfig\nleak:libLLVM\nleak:swrast_dri\nleak:"
           "libvulkan_lvp\n";
}

/// Drivers stay loaded, so that what they keep in their globals does not look lost.
int dlclose(void*)
{
    return 0;
}
}
