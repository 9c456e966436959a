#include "app/cli/loaded_source.h"

#include "app/cli/application.h"
#include "app/cli/terminal_task.h"
#include "app/display/display.h"
#include "core/assets/mesh/mesh.h"
#include "core/base/platform.h"
#include "core/gpu/image_renderer.h"
#include "core/open/open_source.h"
#include "core/scene/asset_loader.h"
#include "core/scene/input_notes.h"

#include <QDir>
#include <QGuiApplication>

namespace shaderpot::cli {

namespace {

std::vector<Diagnostic> namedForUser(std::vector<Diagnostic> diagnostics, const Preset& preset)
{
    for (Diagnostic& diagnostic : diagnostics)
        diagnostic.file = preset.displayPath(QString::fromStdString(diagnostic.file)).toStdString();
    return diagnostics;
}

/// Reports the optional images that could not be loaded, and takes them out of the material, so that `pack`
/// leaves them out too.
void dropSkippedImages(const LoadedAssets& loaded, Material& material)
{
    for (const AssetError& warning : loaded.warnings) {
        print("warning", warning);
        for (auto& [name, texture] : material.textures) {
            if (texture.image == warning.asset)
                texture.image.clear();
        }
    }
}

} // namespace

Compilation compilePreset(const Preset& preset, const EffectCompiler& compiler, const SceneOptions& options)
{
    CompileRequest request{.path = preset.shaderPath,
                           .isLinear = preset.look.scene.colorSpace == ColorSpace::Linear,
                           .boundary = preset.folder,
                           .variant = options.variantFor(preset.look),
                           .probe = options.probe,
                           .tracesLocals = options.tracesLocals};
    if (request.probe) {
        const QString file = QString::fromStdString(request.probe->file);
        request.probe->file =
            (file.isEmpty() ? preset.shaderPath
                            : QDir::cleanPath(QFileInfo(preset.shaderPath).dir().filePath(file)))
                .toStdString();
    }
    Compilation compilation = compiler.compileFile(request);
    if (!compilation.probeProblem.empty()) {
        const lang::Probe place = request.probe.value_or(lang::Probe{request.path.toStdString(), 1});
        compilation.diagnostics.push_back(
            {.file = place.file,
             .line = place.line,
             .message = {"option-problem", "{}: {}", request.probe ? "--probe" : "--pixel",
                         compilation.probeProblem}});
        compilation.effect.reset();
    }
    for (const Error& warning : preset.warnings)
        compilation.diagnostics.push_back({.severity = Severity::Warning,
                                           .file = warning.file.toStdString(),
                                           .message = fileProblem(warning.message)});
    compilation.diagnostics = namedForUser(std::move(compilation.diagnostics), preset);
    return compilation;
}

tl::expected<LoadedSource, Exit> loadSource(const QString& source, const SceneOptions& options, QSize size,
                                            const EffectCompiler& compiler)
{
    Result<Preset> preset = openSource(source);
    if (!preset) {
        report(preset.error());
        return tl::unexpected(Exit::BadInput);
    }
    auto& [scene, material] = preset->look;
    const SceneSettings saved = scene;
    const QStringList optionalImages = preset->optionalImages(); // One that --set names is not optional.
    options.applyTo(scene, preset->shaderPath);
    preset->time = options.time.value_or(preset->time);
    const Compilation compilation = compilePreset(*preset, compiler, options);
    report(compilation.diagnostics);
    if (!compilation.effect)
        return tl::unexpected(Exit::BadInput);
    if (const Result<> applied = options.applyTo(material, compilation); !applied) {
        report({applied.error().message, source});
        return tl::unexpected(Exit::BadInput);
    }
    if (compilation.effect->looksLikeImageEffect && scene.mode == DrawMode::Automatic)
        print("note", {"this looks like an image effect; --mode screen draws it over the scene", source});
    for (const QString& note : notesOnImages(*compilation.effect, scene, material))
        print("note", {note, source});

    AssetRequest request = AssetRequest::of(scene, material, compilation.effect.get());
    request.optionalImages = optionalImages;
    LoadedAssets loaded;
    const Exit loading = runInTerminal([&](Task& task) {
        loaded = AssetLoader().load(request, task);
        return task.goOn();
    });
    if (loading != Exit::Done)
        return tl::unexpected(loading);
    dropSkippedImages(loaded, material);
    for (const AssetError& error : loaded.errors)
        report({error.message, preset->displayPath(error.file)});
    if (!loaded.errors.empty())
        return tl::unexpected(Exit::BadInput);

    if (!options.hasCamera && (preset->folder.isEmpty() || scene.mesh != saved.mesh)) {
        const Camera fitted =
            framed({scene.camera.position, scene.camera.target, saved.camera.fov},
                   loaded.assets.mesh->bounds.radius, float(size.width()) / float(size.height()));
        scene.camera = {fitted.position, fitted.target, scene.camera.fov};
    }
    const Frame frame{
        .content = {compilation.effect, material, scene, loaded.assets, preset->time},
        .output = {.size = size},
        .pacing = {.loopBudget = options.loopBudget.value_or(defaultLoopBudget), .triesEveryPixel = true}};
    return LoadedSource{*preset, frame};
}

Result<> withRenderer(const Preset& preset, const SceneOptions& options, const EffectCompiler& compiler,
                      const std::function<Result<>(ImageRenderer&)>& work)
{
    const Result<std::unique_ptr<VirtualDisplay>> display =
        platform::hasDisplay() ? nullptr : VirtualDisplay::start();
    if (!display)
        return fail(display.error());
    QtApplication<QGuiApplication> qt;
    const auto workWith = [&](ImageRenderer& renderer) {
        Result<> result = work(renderer);
        if (!result && renderer.hasLostDevice())
            result = work(renderer);
        report(namedForUser(renderer.takeWarnings(), preset));
        return result.map_error([&](const Error& error) {
            return error.file.isEmpty() ? Error{error.message, preset.displayPath(preset.shaderPath)} : error;
        });
    };
    ImageRenderer first(options.backend.value_or(Backend::OpenGL), compiler);
    const Result<> started = first.start();
    if (Result<> result = started ? workWith(first) : started;
        options.backend || (started && !first.hasLostDevice()))
        return result;
    ImageRenderer second(Backend::Vulkan, compiler);
    return second.start() ? workWith(second)
                          : fail(QObject::tr("no usable OpenGL 3.3 or Vulkan driver; install your graphics "
                                             "card's driver, or Mesa (libgl1-mesa-dri)"));
}

} // namespace shaderpot::cli
