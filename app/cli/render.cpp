#include "app/cli/loaded_source.h"
#include "app/cli/parsers.h"
#include "app/cli/terminal_task.h"
#include "app/export/picture_export.h"

namespace shaderpot::cli {

namespace {

struct RenderArguments {
    QString source;
    SceneOptions scene;
    PictureExport output;
    std::optional<int> frames;
    std::optional<int> rate;
    bool isTurntable = false;
};

Exit render(const RenderArguments& arguments)
{
    using enum PictureExport::Motion;
    PictureExport output = arguments.output;
    output.size = arguments.scene.size.value_or(output.size);
    output.motion = arguments.isTurntable                          ? Turntable
                    : arguments.frames || isVideoPath(output.path) ? Time
                                                                   : Still;
    output.framesPerSecond = arguments.rate.value_or(output.framesPerSecond);
    output.frames = output.motion == Still ? 1 : arguments.frames.value_or(6 * output.framesPerSecond);
    if (const Result<> checked = checkExport(output); !checked) {
        report(checked.error());
        return isVideoPath(output.path) ? Exit::BadInput : Exit::WrongUsage;
    }

    const EffectCompiler compiler;
    const auto loaded = loadSource(arguments.source, arguments.scene, output.size, compiler);
    if (!loaded)
        return loaded.error();
    return runInTerminal([&](Task& task) {
        return withRenderer(arguments.scene, compiler, [&](ImageRenderer& renderer) {
            return exportPictures(renderer, loaded->frame, output, task);
        });
    });
}

} // namespace

Runner renderCommand(Options options)
{
    const auto arguments = std::make_shared<RenderArguments>();
    options.add("SOURCE", "", sourceHelp, arguments->source, Options::Count::One);
    options.add("-o,--output", "OUT", "An image file; for several frames, a new folder or a video",
                arguments->output.path, Options::Count::One);
    arguments->scene.declare(options);
    options.add("--frames", "N", "Draw N frames as time goes on",
                wholeNumber(arguments->frames, maxExportFrames));
    options.add("--fps", "N", "Frames a second; 30 unless given", wholeNumber(arguments->rate, 240));
    options.addFlag("--turntable", "Take the camera once around the object", arguments->isTurntable);
    return [arguments] { return render(*arguments); };
}

} // namespace shaderpot::cli
