#pragma once

#include "core/base/diagnostic.h"
#include "core/cg/syntax.h"
#include "core/cg/typed_tree.h"

namespace shaderpot::cg {

struct CheckOptions {
    /// Globals with these names get their value from outside, whatever their initialiser says.
    std::set<std::string, std::less<>> suppliedUniforms;
    std::vector<syntax::Name> entryPoints;
    /// An include is missing, so unknown names are no further news.
    bool isIncomplete = false;
};

/// Resolves names and types. A function of a built-in include is checked only if something calls it.
Program check(const syntax::Module& module, const CheckOptions& options, DiagnosticSink& sink);

} // namespace shaderpot::cg
