#include "core/effect/effect_compiler.h"

#include "core/base/text_file.h"
#include "core/effect/compiler_caches.h"
#include "core/effect/shaderlab_effect.h"
#include "core/effect/shadertoy_effect.h"

#include <QElapsedTimer>

namespace shaderpot {

bool isShadertoyFile(const QString& path)
{
    return path.endsWith(".glsl", Qt::CaseInsensitive) || path.endsWith(".frag", Qt::CaseInsensitive);
}

EffectCompiler::EffectCompiler() : caches_(std::make_unique<CompilerCaches>()) {}

EffectCompiler::~EffectCompiler() = default;

Compilation EffectCompiler::compile(const CompileRequest& request) const
{
    QElapsedTimer timer;
    timer.start();
    Compilation compilation = isShadertoyFile(request.path) ? compileShadertoy(request, *caches_)
                                                            : compileShaderLab(request, *caches_);
    compilation.milliseconds = timer.nsecsElapsed() / 1e6;
    return compilation;
}

Compilation EffectCompiler::compileFile(const QString& path, bool isLinear, const QString& boundary,
                                        const shaderlab::Variant& variant) const
{
    Result<DecodedText> file = readTextFile(path);
    if (!file)
        return {.diagnostics = {{.file = path.toStdString(), .message = file.error().message.toStdString()}}};
    return compile({path, std::move(file->text), isLinear, {}, boundary, variant});
}

void EffectCompiler::forgetBakedShaders() const
{
    caches_->baker.forget();
}

int EffectCompiler::builtInIncludeParses() const
{
    return caches_->builtIns.parseCount();
}

} // namespace shaderpot
