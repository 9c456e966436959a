#include "app/cli/loaded_source.h"
#include "app/cli/parsers.h"
#include "app/cli/probe_options.h"
#include "app/cli/terminal_task.h"
#include "app/export/picture_export.h"
#include "core/gpu/image_renderer.h"
#include "core/scene/pass_lights.h"

namespace shaderpot::cli {

namespace {

struct RenderArguments {
    QString source;
    SceneOptions scene;
    ProbeOptions probe;
    PictureExport output;
    std::optional<int> frames;
    std::optional<int> rate;
    bool isTurntable = false;
};

Result<> checkProbe(const RenderArguments& arguments, const PictureExport& output)
{
    const std::optional<QPoint>& pixel = arguments.probe.pixel;
    if (!pixel && output.path.isEmpty())
        return fail("--output is required, unless --pixel is given");
    if (!arguments.scene.probe && arguments.probe.view != ProbeView())
        return fail("--iteration, --channel and --range need --probe");
    if (pixel && !QRect({}, output.size).contains(*pixel))
        return fail(QString("--pixel is outside the picture, which is %1x%2")
                        .arg(output.size.width())
                        .arg(output.size.height()));
    if (pixel && output.motion != PictureExport::Motion::Still)
        return fail("--pixel is for one picture, not for several frames");
    return {};
}

Exit render(RenderArguments& arguments)
{
    using enum PictureExport::Motion;
    PictureExport output = arguments.output;
    output.size = arguments.scene.size.value_or(output.size);
    output.motion = arguments.isTurntable                          ? Turntable
                    : arguments.frames || isVideoPath(output.path) ? Time
                                                                   : Still;
    output.framesPerSecond = arguments.rate.value_or(output.framesPerSecond);
    output.frames = output.motion == Still ? 1 : arguments.frames.value_or(6 * output.framesPerSecond);
    if (const Result<> checked = checkProbe(arguments, output); !checked) {
        report(checked.error());
        return Exit::WrongUsage;
    }
    if (const Result<> checked = output.path.isEmpty() ? Result<>() : checkExport(output); !checked) {
        report(checked.error());
        return isVideoPath(output.path) ? Exit::BadInput : Exit::WrongUsage;
    }

    const EffectCompiler compiler;
    arguments.scene.tracesLocals = arguments.probe.pixel && !arguments.scene.probe;
    const auto loaded = loadSource(arguments.source, arguments.scene, output.size, compiler);
    if (!loaded)
        return loaded.error();
    Frame frame = loaded->frame;
    if (const EffectPass* probed = frame.content.effect->probed();
        probed && lacksLightFor(*probed, frame.content.settings)) {
        report(Error{"--probe: that line is in a ForwardAdd pass, which needs a --point-light",
                     arguments.source});
        return Exit::BadInput;
    }
    frame.inspection.pin = arguments.probe.pixel;
    if (arguments.scene.probe)
        frame.inspection.probe = arguments.probe.view;
    return runInTerminal([&](Task& task) {
        return withRenderer(loaded->preset, arguments.scene, compiler, [&](ImageRenderer& renderer) {
            Result<> drawn = output.path.isEmpty() ? renderer.draw(frame).map([](const QImage&) {})
                                                   : exportPictures(renderer, frame, output, task);
            if (drawn && frame.inspection.pin)
                ProbeOptions::print(renderer.probeResults(), frame.inspection.probe.has_value());
            return drawn;
        });
    });
}

} // namespace

Runner renderCommand(Options options)
{
    const auto arguments = std::make_shared<RenderArguments>();
    options.add("SOURCE", "", sourceHelp, arguments->source, Options::Count::One);
    options.add("-o,--output", "OUT", "An image file; for several frames, a new folder or a video",
                arguments->output.path);
    arguments->scene.declare(options);
    arguments->probe.declare(options, arguments->scene);
    options.add("--frames", "N", "Draw N frames as time goes on",
                wholeNumber(arguments->frames, maxExportFrames));
    options.add("--fps", "N", "Frames a second; 30 unless given", wholeNumber(arguments->rate, 240));
    options.addFlag("--turntable", "Take the camera once around the object", arguments->isTurntable);
    return [arguments] { return render(*arguments); };
}

} // namespace shaderpot::cli
