#include "app/cli/loaded_source.h"
#include "core/formats/preset/bundle.h"
#include "core/gpu/image_renderer.h"

namespace shaderpot::cli {

namespace {

struct PackArguments {
    QString source;
    QString output;
    QString title;
    SceneOptions scene;
};

Exit pack(const PackArguments& arguments)
{
    const EffectCompiler compiler;
    auto loaded =
        loadSource(arguments.source, arguments.scene, arguments.scene.size.value_or(thumbnailSize), compiler);
    if (!loaded)
        return loaded.error();
    if (!arguments.title.isEmpty())
        loaded->preset.title = arguments.title;
    const Result<Bundle> bundle = bundlePreset(loaded->preset, {}, compiler);
    if (!bundle)
        return report(bundle.error());
    for (const Error& warning : bundle->warnings)
        print("warning", warning);

    loaded->frame.output.size = thumbnailSize;
    QImage thumbnail;
    const Result<> drawn =
        withRenderer(loaded->preset, arguments.scene, compiler, [&](ImageRenderer& renderer) {
            return renderer.draw(loaded->frame).map([&](const QImage& image) { thumbnail = image; });
        });
    if (!drawn)
        print("warning", {"the file has no thumbnail: " + drawn.error().text()});
    const Result<> written = writeArchive(*bundle, thumbnail, arguments.output);
    return written ? Exit::Done : report(written.error());
}

} // namespace

Runner packCommand(Options options)
{
    const auto arguments = std::make_shared<PackArguments>();
    options.add("SOURCE", "", sourceHelp, arguments->source, Options::Count::One);
    options.add("-o,--output", "OUT.shaderpot", "The file to write", arguments->output, Options::Count::One);
    options.add("--title", "TEXT", "The preset's name", arguments->title);
    arguments->scene.declare(options);
    return [arguments] { return pack(*arguments); };
}

} // namespace shaderpot::cli
