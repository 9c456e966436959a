#include "core/effect/effect_compiler.h"

#include "core/base/text_file.h"
#include "core/effect/compiler_caches.h"
#include "core/effect/shaderlab_effect.h"
#include "core/effect/shadertoy_effect.h"

#include "core/shaderlab/pasted_text.h"
#include <QElapsedTimer>

namespace shaderpot {

namespace {

/// The one message to give in place of all the others, if there is one.
std::optional<Diagnostic> findPastingSlip(const CompileRequest& request, const Compilation& failed)
{
    const SourceFile shader(request.path.toStdString(), request.text);
    std::optional<Diagnostic> slip = shaderlab::findPasteDamage(shader);
    if (!slip && !isShadertoyFile(request.path))
        slip = shaderlab::findMissingFrame(shader);
    for (const auto& [path, text] : request.unsavedIncludes) {
        if (!slip && std::ranges::count(failed.diagnostics, path.toStdString(), &Diagnostic::file) > 0)
            slip = shaderlab::findPasteDamage(SourceFile(path.toStdString(), text));
    }
    return slip;
}

} // namespace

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
    if (const std::optional<Diagnostic> slip =
            compilation.effect ? std::nullopt : findPastingSlip(request, compilation))
        compilation.diagnostics = {*slip};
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
                    {.file = request.path.toStdString(), .message = file.error().message.toStdString()}}};
    request.text = std::move(file->text);
    return compile(request);
}

ShaderBaker& EffectCompiler::baker() const
{
    return caches_->baker;
}

cg::BuiltInIncludes& EffectCompiler::builtIns() const
{
    return caches_->builtIns;
}

int EffectCompiler::builtInIncludeParses() const
{
    return caches_->builtIns.parseCount();
}

} // namespace shaderpot
