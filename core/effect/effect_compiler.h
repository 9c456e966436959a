#pragma once

#include "core/base/diagnostic.h"
#include "core/effect/effect.h"

#include <QStringList>
#include <map>

namespace shaderpot {

namespace cg {
class BuiltInIncludes;
}
class ShaderBaker;

struct CompileRequest {
    QString path; ///< Names the shader in messages; includes are found beside it.
    std::string text;
    bool isLinear = false; ///< The colour space, which shaders can test.
    /// Unsaved text of includes, by absolute path.
    std::map<QString, std::string> unsavedIncludes;
};

struct Compilation {
    std::shared_ptr<const Effect> effect; ///< Null after an error.
    std::vector<Diagnostic> diagnostics;
    QStringList includePaths; ///< The files whose change, or appearance, calls for compiling again.
    double milliseconds = 0;
};

/// Source text to an Effect. The window and the command line both use this. Safe to share between threads.
class EffectCompiler {
public:
    EffectCompiler();
    ~EffectCompiler();

    Compilation compile(const CompileRequest& request) const;
    /// Reads the file first. If it cannot, that is the one diagnostic.
    Compilation compileFile(const QString& path, bool isLinear = false) const;

    /// For measuring: the next compilation bakes every stage anew.
    void forgetBakedShaders() const;
    int builtInIncludeParses() const;

private:
    std::unique_ptr<cg::BuiltInIncludes> builtIns_;
    std::unique_ptr<ShaderBaker> baker_;
};

} // namespace shaderpot
