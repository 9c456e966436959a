#include "app/export/capture.h"
#include "app/cli/loaded_source.h"
#include "app/cli/sky_output_options.h"
#include "app/cli/terminal_task.h"
#include "core/scene/named_values.h"

#include <glm/geometric.hpp>

namespace shaderpot::cli {

namespace {

struct CaptureArguments {
    QString source;
    SceneOptions scene;
    Capture capture;
    std::optional<int> size;
};

Exit capture(CaptureArguments& arguments)
{
    if (const Result<> checked = checkSkyExport(arguments.capture.output); !checked) {
        report(checked.error());
        return Exit::WrongUsage;
    }
    arguments.capture.size = arguments.size.value_or(arguments.capture.size);
    const EffectCompiler compiler;
    const auto loaded = loadSource(arguments.source, arguments.scene, {1, 1}, compiler);
    if (!loaded)
        return loaded.error();
    return runInTerminal([&](Task& task) {
        return withRenderer(loaded->preset, arguments.scene, compiler, [&](ImageRenderer& renderer) {
            return captureCubemap(renderer, loaded->frame, arguments.capture, task);
        });
    });
}

} // namespace

Runner captureCommand(Options options)
{
    const auto arguments = std::make_shared<CaptureArguments>();
    options.add("SOURCE", "", sourceHelp, arguments->source, Options::Count::One);
    const auto parsePosition = [&position = arguments->capture.position](const QString& text) {
        const std::vector<float> numbers = parseNumbers(text);
        position = numbers.size() == 3 ? glm::vec3(numbers[0], numbers[1], numbers[2]) : glm::vec3(INFINITY);
        return glm::length(position) <= maxCaptureDistance
                   ? std::nullopt
                   : std::optional<QString>("X,Y,Z within 10000 of the origin");
    };
    options.add("--at", "X,Y,Z", "The point to look around from; the object is at 0,0,0", parsePosition,
                Options::Count::One);
    declareSkyOutput(options, arguments->capture.output, arguments->size);
    arguments->scene.declareAllButSize(options);
    return [arguments] { return capture(*arguments); };
}

} // namespace shaderpot::cli
