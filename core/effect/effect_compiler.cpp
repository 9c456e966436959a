#include "core/effect/effect_compiler.h"

#include "core/base/ascii.h"
#include "core/base/text_file.h"
#include "core/effect/include_files.h"
#include "core/effect/shader_baker.h"
#include "core/shaderlab/pragmas.h"

#include <QDir>
#include <QElapsedTimer>
#include <QLoggingCategory>
#include <fmt/core.h>

namespace shaderpot {

namespace {

Q_LOGGING_CATEGORY(bakerLog, "shaderpot.baker", QtWarningMsg)

constexpr int lastOpaqueQueue = 2500;

std::map<std::string, std::string> readBuiltInIncludes()
{
    std::map<std::string, std::string> files;
    for (const QFileInfo& file : QDir(":/include").entryInfoList({"*.cginc"}))
        files[file.fileName().toStdString()] = readTextFile(file.filePath()).value().text;
    return files;
}

EffectPass::Use useOf(const shaderlab::Pass& pass)
{
    const std::string mode = pass.lightMode();
    if (ascii::isOneOf(mode, {"ALWAYS", "FORWARDBASE", "VERTEX", "SRPDEFAULTUNLIT", "UNIVERSALFORWARD"}))
        return EffectPass::Use::Forward;
    return mode == "SHADOWCASTER" ? EffectPass::Use::ShadowCaster : EffectPass::Use::None;
}

/// Ours for the ShadowCaster pass of Unity's built-in shader of that name. Empty if it has none.
QString casterOfFallback(const QString& name)
{
    if (name.contains("Cutout"))
        return "CutoutCaster";
    const auto hasAny = [&](const QStringList& words) {
        return std::any_of(words.begin(), words.end(),
                           [&](const QString& word) { return name.contains(word, Qt::CaseInsensitive); });
    };
    const bool casts = hasAny({"Diffuse", "Specular", "VertexLit", "Standard", "Decal"}) &&
                       !hasAny({"Transparent", "Particles"});
    return casts ? "SolidCaster" : "";
}

void warnOfMissingStateProperties(const Effect& effect, const shaderlab::Pass& pass, DiagnosticSink& sink)
{
    for (const auto& [state, value] : pass.state) {
        const std::string* name = std::get_if<std::string>(&value);
        if (name && !effect.property(*name))
            sink.warning(pass.location,
                         fmt::format("this pass takes its state from [{}], which is no Property", *name));
    }
}

} // namespace

EffectCompiler::EffectCompiler()
    : builtIns_(std::make_unique<cg::BuiltInIncludes>(readBuiltInIncludes())),
      baker_(std::make_unique<ShaderBaker>())
{
}

EffectCompiler::~EffectCompiler() = default;

Compilation EffectCompiler::compile(const CompileRequest& request) const
{
    QElapsedTimer timer;
    timer.start();
    const SourceFile source(request.path.toStdString(), request.text);
    IncludeFiles includes(request);
    DiagnosticSink sink;
    const shaderlab::Shader shader = shaderlab::parseShader(source, sink);
    auto effect = std::make_shared<Effect>(
        Effect{.name = shader.name, .properties = shader.properties, .fallback = shader.fallback});

    const auto bake = [&](cg::StageCode code, cg::Stage stage, const Location& place) {
        const auto baked = baker_->bake(code.glsl, stage);
        if (!baked) {
            qCDebug(bakerLog).noquote() << baked.error().message << QString::fromStdString(code.glsl);
            sink.error(
                place,
                "internal error: Shaderpot could not translate this pass, though it found nothing wrong "
                "with it; please report this with the shader");
        }
        return EffectStage{std::move(code), baked.value_or(nullptr)};
    };
    const auto compilePass = [&](const shaderlab::Pass& pass, int queue) -> std::optional<EffectPass> {
        std::optional<cg::ProgramInput> input = shaderlab::programInput(pass, sink);
        if (!input)
            return std::nullopt;
        input->source.findInclude = [&](std::string_view name, const SourceFile& from) {
            return includes.find(name, from, source);
        };
        if (queue > lastOpaqueQueue) // As in Unity, what is transparent receives no shadow.
            input->source.defines.erase("SHADOWS_SCREEN");
        if (!request.isLinear)
            input->source.defines["UNITY_COLORSPACE_GAMMA"] = "1";
        for (const shaderlab::Property& property : shader.properties)
            input->suppliedUniforms.insert(property.name);
        std::optional<cg::ProgramCode> code = cg::compileProgram(*input, *builtIns_, sink);
        if (!code || sink.errorCount() > 0)
            return std::nullopt;
        warnOfMissingStateProperties(*effect, pass, sink);
        return EffectPass{pass.name, useOf(pass), pass.state,
                          bake(std::move(code->vertex), cg::Stage::Vertex, pass.location),
                          bake(std::move(code->fragment), cg::Stage::Fragment, pass.location)};
    };

    // Every SubShader is checked; the first is drawn.
    for (const shaderlab::SubShader& subShader : shader.subShaders) {
        for (const shaderlab::Pass& pass : subShader.passes) {
            std::optional<EffectPass> compiled = compilePass(pass, subShader.queue());
            if (compiled && &subShader == shader.subShaders.data())
                effect->passes.push_back(std::move(*compiled));
        }
    }
    if (sink.errorCount() == 0) {
        effect->queue = shader.subShaders[0].queue();
        effect->isSky = shader.subShaders[0].isSkybox();
        addFallbackCaster(*effect);
        const auto isForward = [](const EffectPass& pass) { return pass.use == EffectPass::Use::Forward; };
        if (std::none_of(effect->passes.begin(), effect->passes.end(), isForward)) {
            sink.warning(
                shader.subShaders[0].passes[0].location,
                "nothing is drawn: a pass needs no LightMode tag, or \"LightMode\" = \"ForwardBase\"");
        }
    }
    return {sink.errorCount() == 0 ? effect : nullptr, sink.sorted(), includes.paths(),
            timer.nsecsElapsed() / 1e6};
}

void EffectCompiler::addFallbackCaster(Effect& effect) const
{
    const QString name = casterOfFallback(QString::fromStdString(effect.fallback));
    if (name.isEmpty() || effect.caster())
        return;
    const std::scoped_lock lock(fallbackMutex_);
    std::shared_ptr<const Effect>& fallback = fallbacks_[name];
    if (!fallback)
        fallback = compileFile(":/shaders/" + name + ".shader").effect;
    effect.passes.push_back(*fallback->caster());
    effect.castsMeshAsItIs = fallback->properties.empty();
}

Compilation EffectCompiler::compileFile(const QString& path, bool isLinear, const QString& boundary) const
{
    Result<DecodedText> file = readTextFile(path);
    if (!file)
        return {.diagnostics = {{.file = path.toStdString(), .message = file.error().message.toStdString()}}};
    return compile({path, std::move(file->text), isLinear, {}, boundary});
}

void EffectCompiler::forgetBakedShaders() const
{
    baker_->forget();
}

int EffectCompiler::builtInIncludeParses() const
{
    return builtIns_->parseCount();
}

} // namespace shaderpot
