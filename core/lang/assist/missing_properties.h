#pragma once

#include "core/lang/project/compile_request.h"
#include "core/lang/syntax/built_in_includes.h"

namespace shaderpot::assist {

/// Gives each unknown name that is spelt like a Property, such as `_RoomCount`, a fix that creates it.
/// Listings in articles often leave their Properties out.
void offerMissingProperties(std::vector<Diagnostic>& diagnostics, const CompileRequest& request,
                            lang::BuiltInIncludes& builtIns);

} // namespace shaderpot::assist
