#pragma once

#include "core/lang/project/compile_request.h"

namespace shaderpot {

/// One `#include` of a file of the user's.
struct Inclusion {
    QString from; ///< The including file. This and `path` are absolute.
    QString path;
    QString written;
};

/// The #include lines of a file, and of the files that it includes. Those that an #if switches off are listed
/// too, since another variant may need them.
std::vector<Inclusion> inclusionsOf(const CompileRequest& request);

} // namespace shaderpot
