#include "app/cli/application.h"
#include "app/cli/scene_options.h"

#include "app/viewport/viewport.h"
#include "app/window/file_actions.h"
#include "app/window/main_window.h"
#include "core/base/file_io.h"
#include "core/base/platform.h"
#include "core/formats/preset/library.h"

#include <QApplication>

namespace shaderpot::cli {

namespace {

struct WindowArguments {
    QString source = openingPreset;
    SceneOptions scene;
};

Result<Draft> openDraft(const WindowArguments& arguments)
{
    Result<Draft> draft = Draft::open(arguments.source);
    if (!draft)
        return draft;
    auto& [scene, material] = draft->look;
    arguments.scene.applyTo(scene, draft->preset.shaderPath);
    draft->preset.time = arguments.scene.time.value_or(draft->preset.time);
    if (!arguments.scene.values.empty()) {
        const Compilation compilation = EffectCompiler().compileFile(
            draft->preset.shaderPath, false, draft->preset.folder, arguments.scene.variantFor(draft->look));
        report(compilation.diagnostics);
        const Result<> applied = compilation.effect ? arguments.scene.applyTo(material, compilation)
                                                    : fail("--set needs a shader that compiles");
        if (!applied)
            return failIn(arguments.source, applied.error().message);
    }
    // The look outlives this working folder.
    forEachAsset(draft->look, [](QString& name) { name = isBuiltInAsset(name) ? name : absolutePath(name); });
    return draft;
}

Exit showWindow(const WindowArguments& arguments)
{
    Result<Draft> draft = openDraft(arguments);
    if (!draft)
        return report(draft.error());
    if (!platform::hasDisplay() && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        return report({"there is no display for the window; run this on a desktop, or use 'shaderpot render' "
                       "or 'shaderpot check'"});

    QtApplication<QApplication> qt;
    QApplication::setDesktopFileName("org.shaderpot.Shaderpot");
    const Preset preset = draft->preset;
    MainWindow window(std::move(*draft), arguments.scene.backend);
    if (preset.origin != Preset::Origin::BuiltIn)
        window.files().recent().add(preset.source);
    if (arguments.scene.size)
        window.resize(*arguments.scene.size);
    if (arguments.scene.loopBudget)
        window.viewport().setLoopBudget(*arguments.scene.loopBudget);
    window.show();
    QApplication::exec();
    return Exit::Done;
}

} // namespace

Runner windowCommand(Options options)
{
    const auto arguments = std::make_shared<WindowArguments>();
    options.add("SOURCE", "", sourceHelp, arguments->source);
    arguments->scene.declare(options);
    return [arguments] { return showWindow(*arguments); };
}

} // namespace shaderpot::cli
