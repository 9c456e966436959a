#pragma once

#include "core/lang/project/compile_request.h"

namespace shaderpot {

/// One `#include` of a file of the user's.
struct Inclusion {
    QString from; ///< Both are absolute.
    QString path;
    QString written;
};

/// Those of a file, and of what that includes, whatever #if they stand under: another variant may need them.
std::vector<Inclusion> inclusionsOf(const CompileRequest& request);

} // namespace shaderpot
