#pragma once

#include "core/base/diagnostic.h"
#include "core/effect/effect.h"
#include "core/lang/project/compile_request.h"

#include <QStringList>

namespace shaderpot {

struct CompilerCaches;
class ShaderBaker;
namespace lang {
class BuiltInIncludes;
}

struct Compilation {
    std::shared_ptr<const Effect> effect; ///< Null after an error.
    std::vector<Diagnostic> diagnostics;
    QStringList includePaths; ///< The files whose change, or appearance, calls for compiling again.
    double milliseconds = 0;
    /// The names of the values that decide the variant. A change to any other needs no compiling.
    std::set<std::string> switches;
    Message probeProblem; ///< Why the effect has no probe, though one was asked for.
    /// The request was cancelled before the work was done. Then nothing else here is set.
    bool isCancelled = false;
};

/// Source text to an Effect. The window and the command line both use this. Safe to share between threads.
class EffectCompiler {
public:
    EffectCompiler();
    ~EffectCompiler();

    Compilation compile(const CompileRequest& request) const;
    /// Reads the file first. If it cannot, that is the one diagnostic.
    Compilation compileFile(const QString& path, bool isLinear = false, const QString& boundary = {},
                            const shaderlab::Variant& variant = {}) const;

    Compilation compileFile(CompileRequest request) const;

    ShaderBaker& baker() const;
    lang::BuiltInIncludes& builtIns() const;
    int builtInIncludeParses() const;

private:
    std::unique_ptr<CompilerCaches> caches_;
};

} // namespace shaderpot
