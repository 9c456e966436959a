#include "core/formats/unity/export.h"

#include "app/cli/application.h"
#include "app/cli/loaded_source.h"
#include "app/cli/terminal_task.h"
#include "core/base/text_file.h"

#include <QCoreApplication>

namespace shaderpot::cli {

namespace {

struct ExportArguments {
    QString source;
    QString output;
    SceneOptions scene;
};

Exit exportToUnity(const ExportArguments& arguments)
{
    QtApplication<QCoreApplication> qt;
    const EffectCompiler compiler;
    const auto loaded = loadSource(arguments.source, arguments.scene, {1, 1}, compiler);
    if (!loaded)
        return loaded.error();
    const Preset& preset = loaded->preset;
    return runInTerminal([&](Task& task) {
        return readTextFile(preset.shaderPath).and_then([&](const DecodedText& file) {
            return unity::exportFolder(
                {.path = preset.shaderPath, .text = file.text, .boundary = preset.folder}, preset.look,
                arguments.output, compiler, task);
        });
    });
}

} // namespace

Runner exportCommand(Options options)
{
    const auto arguments = std::make_shared<ExportArguments>();
    options.add("SOURCE", "", sourceHelp, arguments->source, Options::Count::One);
    options.add("-o,--output", "FOLDER", "A new or empty folder, to put in Assets", arguments->output,
                Options::Count::One);
    arguments->scene.declareAllButSize(options);
    return [arguments] { return exportToUnity(*arguments); };
}

} // namespace shaderpot::cli
