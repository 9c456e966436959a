#pragma once

#include <clocale>

namespace shaderpot::cli {

/// Qt's application object, given none of our arguments: it would take some of them for its own.
template <typename Application>
struct QtApplication {
    // Qt takes on the user's locale, whose decimal comma would mislead the C libraries that parse numbers.
    QtApplication() { std::setlocale(LC_NUMERIC, "C"); }

    char name[10] = "shaderpot";
    char* arguments[2] = {name, nullptr};
    int count = 1;
    Application application{count, arguments};
};

} // namespace shaderpot::cli
