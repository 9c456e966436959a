#include "core/effect/effect_compiler.h"

#include "core/base/text_file.h"
#include "core/effect/compiler_caches.h"
#include "core/effect/shaderlab_effect.h"
#include "core/effect/shadertoy_effect.h"

#include "core/lang/shaderlab/pasted_text.h"
#include <QElapsedTimer>

namespace shaderpot {

namespace {

void explainPastingSlips(const CompileRequest& request, std::vector<Diagnostic>& diagnostics)
{
    const SourceFile shader(request.path.toStdString(), request.text);
    if (shaderlab::explainPasteDamage(shader, !isShadertoyFile(request.path), diagnostics))
        return;
    for (const auto& [path, text] : request.unsavedIncludes) {
        if (path != request.path &&
            std::ranges::count(diagnostics, path.toStdString(), &Diagnostic::file) > 0)
            shaderlab::explainPasteDamage(SourceFile(path.toStdString(), text), false, diagnostics);
    }
}

} // namespace

EffectCompiler::EffectCompiler() : caches_(std::make_unique<CompilerCaches>()) {}

EffectCompiler::~EffectCompiler() = default;

Compilation EffectCompiler::compile(const CompileRequest& request) const
{
    QElapsedTimer timer;
    timer.start();
    Compilation compilation;
    try {
        request.cancellation.throwIfRequested();
        compilation = isShadertoyFile(request.path) ? compileShadertoy(request, *caches_)
                                                    : compileShaderLab(request, *caches_);
    } catch (const Cancelled&) {
        // The caches take only finished results, so there is nothing to undo.
        return {.isCancelled = true};
    }
    if (!compilation.effect)
        explainPastingSlips(request, compilation.diagnostics);
    compilation.milliseconds = timer.nsecsElapsed() / 1e6;
    return compilation;
}

Compilation EffectCompiler::compileFile(const QString& path, bool isLinear, const QString& boundary,
                                        const shaderlab::Variant& variant) const
{
    return compileFile({.path = path, .isLinear = isLinear, .boundary = boundary, .variant = variant});
}

Compilation EffectCompiler::compileFile(CompileRequest request) const
{
    Result<DecodedText> file = readTextFile(request.path);
    if (!file)
        return {.diagnostics = {
                    {.file = request.path.toStdString(), .message = fileProblem(file.error().message)}}};
    request.text = std::move(file->text);
    return compile(request);
}

ShaderBaker& EffectCompiler::baker() const
{
    return caches_->baker;
}

lang::BuiltInIncludes& EffectCompiler::builtIns() const
{
    return caches_->builtIns;
}

int EffectCompiler::builtInIncludeParses() const
{
    return caches_->builtIns.parseCount();
}

} // namespace shaderpot
