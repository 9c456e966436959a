#include "app/cli/application.h"
#include "app/cli/parsers.h"
#include "app/cli/sky_output_options.h"
#include "app/cli/terminal_task.h"
#include "core/assets/cubemap/seams.h"
#include "core/assets/cubemap/sky_import.h"
#include "core/assets/cubemap/solver.h"
#include "core/scene/environments.h"
#include "core/scene/scene_settings.h"

#include <QCoreApplication>

namespace shaderpot::cli {

namespace {

struct CubemapArguments {
    QStringList inputs;
    ImportOptions import;
    SkyExport output;
    bool solves = false;
};

void noteMisfits(const Assembly& assembly, bool wasSolved, Task& task)
{
    QStringList misfits;
    const auto fits = measureSeams(assembly);
    for (size_t i = 0; i < fits.size(); ++i) {
        if (fits[i] && !fits[i]->fits)
            misfits << QString("%1/%2").arg(faceAxes[cubeSeams()[i].first.face],
                                            faceAxes[cubeSeams()[i].second.face]);
    }
    if (!misfits.isEmpty())
        task.note(QString("%1 of the 12 seams show: %2%3")
                      .arg(misfits.size())
                      .arg(misfits.join(", "), wasSolved ? "" : "; --solve may mend that"));
}

Result<> convert(CubemapArguments arguments, Task& task)
{
    if (arguments.inputs.size() == 1)
        arguments.inputs[0] = pathOfEnvironment(findEnvironment(arguments.inputs[0]));
    arguments.import.keepsFloats = arguments.output.format == floatFormat;
    const float yaw = arguments.import.yaw;
    Result<Assembly> assembly = importSky(arguments.inputs, arguments.import, task);
    if (!assembly)
        return fail(assembly.error());
    if (arguments.solves) {
        Solution solution = solveSeams(*assembly);
        task.note(solution.message);
        assembly = std::move(solution.assembly);
    }
    const bool wasPanorama = assembly->layout && isPanorama(*assembly->layout);
    if (!wasPanorama)
        noteMisfits(*assembly, arguments.solves, task);
    const bool isTurned = yaw == 0 || (wasPanorama && assembly->yaw == yaw);
    return assemble(std::move(*assembly), arguments.import.size, task)
        .and_then([&](Cubemap sky) { return isTurned ? std::move(sky) : rotated(sky, yaw, task); })
        .and_then([&](Cubemap sky) { return exportSky(std::move(sky), arguments.output, task); });
}

} // namespace

Runner cubemapCommand(Options options)
{
    const auto arguments = std::make_shared<CubemapArguments>();
    options.add("INPUT", "", "Six faces, one of them, their folder, or one file of a whole sky",
                listOf(arguments->inputs), Options::Count::AtLeastOne);
    declareSkyOutput(options, arguments->output, arguments->import.size);
    options.addFlag("--solve", "Arrange shuffled, turned, mirrored or unnamed faces by their seams",
                    arguments->solves);
    options.add("--input-layout", "L", "How to read one image, if its shape misleads",
                choice(arguments->import.layout, layoutNames()));
    options.add("--yaw", "DEG", "Turns the sky about +Y; 90 takes +Z to +X",
                number(arguments->import.yaw, -360, 360));
    options.add("--exposure", "STOPS", "Each stop doubles the light",
                number(arguments->output.grading.exposure, -maxExposure, maxExposure));
    options.addFlag("--tone-map", "Roll highlights off, instead of clipping them",
                    arguments->output.grading.mapsTones);
    return [arguments] {
        if (const Result<> checked = checkSkyExport(arguments->output); !checked) {
            report(checked.error());
            return Exit::WrongUsage;
        }
        if (arguments->import.layout == Layout::Faces)
            arguments->import.layout.reset();
        QtApplication<QCoreApplication> qt;
        return runInTerminal([&](Task& task) { return convert(*arguments, task); });
    };
}

} // namespace shaderpot::cli
