#include "core/formats/preset/library.h"
#include "tests/bench/bench.h"
#include "tests/support/harness.h"

#include <QApplication>
#include <QFileInfo>
#include <iostream>

namespace shaderpot::bench {

namespace {

using Part = std::pair<QString, std::function<void()>>;

std::function<void()> onEachBackend(const std::function<void(Backend)>& measure)
{
    return [measure] {
        for (const Backend backend : availableBackends())
            measure(backend);
    };
}

int run(const QStringList& arguments)
{
    QStringList chosen;
    QStringList sources;
    QStringList folders;
    for (const QString& argument : arguments)
        (argument.startsWith('-') ? chosen : QFileInfo(argument).isDir() ? folders : sources) << argument;
    for (const Preset& preset : listPresets().presets)
        sources << preset.source;
    const Part parts[] = {
        {"--compiler", [&] { measureCompiling(sources, folders); }},
        {"--cubemaps", measureCubemaps},
        {"--scaling", measureScaling},
        {"--limits", onEachBackend(measureLimits)},
        {"--start", measureStart},
        {"--idle", measureIdling},
        {"--reloads", onEachBackend([&](Backend backend) { measureReloads(sources, backend); })},
        {"--interaction", onEachBackend(measureInteraction)},
        {"--drawing", onEachBackend(measureDrawing)},
        {"--editor", onEachBackend(measureEditor)},
        {"--soak", onEachBackend(measureSoak)},
        {"--gallery", measureGallery}};
    QStringList names;
    for (const auto& [name, measure] : parts)
        names << name;
    if (std::ranges::any_of(chosen, [&](const QString& name) { return !names.contains(name); })) {
        std::cerr << "usage: ./dev bench [PARTS] [SHADERS] [FOLDERS]\nThe parts, all unless given: "
                  << names.join(' ').toStdString() << '\n';
        return chosen.contains("--help") ? 0 : 2;
    }
    printHeading();
    for (const auto& [name, measure] : parts) {
        if (chosen.isEmpty() || chosen.contains(name))
            measure();
    }
    return 0;
}

} // namespace

} // namespace shaderpot::bench

int main(int argc, char** argv)
{
    using namespace shaderpot;
    qputenv("MESA_SHADER_CACHE_DISABLE", "true");
    return test::runIsolated(argc, argv, true, [&] {
        const QApplication application(argc, argv);
        return bench::run(QCoreApplication::arguments().mid(1));
    });
}
