#pragma once

#include "core/base/cancellation.h"
#include "core/base/diagnostic.h"
#include "core/lang/compiled/probe.h"
#include "core/lang/sema/typed_tree.h"
#include "core/lang/syntax/syntax.h"
#include <functional>
#include <map>
#include <set>

namespace shaderpot::lang {

struct PreprocessedProgram;

/// The Properties, each with the type that a program declares it as. Such a global gets its value from
/// outside, whatever its initialiser says.
using SuppliedUniforms = std::map<std::string, std::string, std::less<>>;

/// The shader keywords. One that is on is a macro; one that is off is `false`, unless a variable has its
/// name.
using KeywordNames = std::set<std::string, std::less<>>;

struct CheckOptions {
    Dialect dialect = Dialect::Cg; ///< Of the user's code.
    SuppliedUniforms suppliedUniforms;
    KeywordNames keywords;
    std::vector<syntax::Name> entryPoints;
    /// An include could not be found. Any name may have come from it, so unknown names are not reported.
    bool isIncomplete = false;

    // These two let the checker suggest a macro, or the include that declares an unknown name. Both may be
    // null.
    const PreprocessedProgram* text = nullptr;
    std::function<std::string_view(std::string_view name)> includeFor;

    const Probe* probe = nullptr;
    const syntax::Expression* probedExpression = nullptr; ///< Null for every local.

    Cancellation cancellation;
};

/// Resolves names and types. A function of a built-in include is checked only if something calls it.
Program check(const syntax::Module& module, const CheckOptions& options, DiagnosticSink& sink);

} // namespace shaderpot::lang
