#include "core/assets/cubemap/sky_export.h"

#include "core/assets/cubemap/lighting.h"
#include "core/assets/image/image_file.h"
#include "core/assets/image/memory.h"
#include "core/base/task_files.h"

#include <QDir>

namespace shaderpot {

namespace {

constexpr const char* facePlace = "{face}";
constexpr const char* mipPlace = "{mip}";

std::optional<Layout> layoutOf(const SkyExport& settings)
{
    return settings.layout || !settings.path.contains(facePlace) ? settings.layout : Layout::Faces;
}

struct Output {
    QString path;
    std::vector<Mipmaps> layers;
};

Result<std::vector<Output>> outputsOf(Cubemap sky, const SkyExport& settings, Task& task)
{
    const std::optional<Layout> layout = layoutOf(settings);
    if (!layout)
        return std::vector<Output>{{settings.path, {sky.faces.begin(), sky.faces.end()}}};
    std::vector<Output> outputs;
    for (int level = 0; level < (settings.path.contains(mipPlace) ? sky.levelCount() : 1); ++level) {
        const QString path = QString(settings.path).replace(mipPlace, QString::number(level));
        if (layout == Layout::Faces) {
            for (int face = 0; face < 6; ++face)
                outputs.push_back(
                    {QString(path).replace(facePlace, faceFileNames[face]), {{sky.faces[face][level]}}});
            continue;
        }
        Result<QImage> picture = laidOut(sky.level(level), *layout, task);
        if (!picture)
            return failIn(path, picture.error().message);
        outputs.push_back({path, {{std::move(*picture)}}});
    }
    return outputs;
}

/// Chooses the output's pixel format. Unless the user asked for halves, floats are used when the exposure
/// takes the sky beyond their range. Any other clipping is noted in the task.
QImage::Format chooseFormat(const Cubemap& sky, const ImageFileType& type, const SkyExport& settings,
                            Task& task)
{
    const QImage::Format format = settings.format.value_or(type.formatFor(sky.format()));
    if (format == floatFormat || (format == sky.format() && settings.grading.exposure <= 0) ||
        settings.grading.mapsTones)
        return format;
    float brightest = 0;
    for (const Mipmaps& face : sky.faces)
        brightest = std::max(brightest, brightestIn(face[0]) * std::exp2(settings.grading.exposure));
    if (format == halfFormat && !settings.format && brightest > maxHalf)
        return floatFormat;
    const float limit = isHdr(format) ? maxHalf : 1;
    if (brightest > 1.01f * limit) {
        task.note(
            QObject::tr(
                "the sky's values reach %1, and are clipped to %2 here; floats in .exr, .hdr, .dds or .ktx2 "
                "keep them")
                .arg(brightest, 0, 'g', 4)
                .arg(limit),
            settings.path);
    }
    return format;
}

Result<> write(const std::vector<Output>& outputs, const ImageFileType& type, Task& task)
{
    OutputFiles files(task);
    std::vector<Result<>> results(outputs.size());
    const Result<> finished = task.forEach(QObject::tr("Writing"), int(outputs.size()), [&](int index) {
        const Output& output = outputs[index];
        results[index] = files.add(
            output.path, [&](QIODevice& file) { return type.write(file, output.layers, type.extension); });
    });
    const auto failed = std::ranges::find(results, false, &Result<>::has_value);
    return !finished ? finished : failed != results.end() ? *failed : files.commit();
}

} // namespace

Result<> checkSkyExport(const SkyExport& settings)
{
    const QString& path = settings.path;
    const ImageFileType* type = imageFileTypeOf(path);
    const std::optional<Layout> layout = layoutOf(settings);
    if (!type)
        return checkImageExtension(path);
    if (!layout && !type->holdsCubes)
        return failIn(path,
                      QObject::tr("a flat image needs a layout: one of %1").arg(layoutNames().join(", ")));
    if ((layout == Layout::Faces) != path.contains(facePlace))
        return failIn(
            path, QObject::tr("{face} in the name, which becomes px to nz, goes with the layout 'faces'"));
    if (!layout && path.contains(mipPlace))
        return failIn(path, QObject::tr("this file holds all the mipmaps, so its name needs no {mip}"));
    if (layout && settings.prefilters && !path.contains(mipPlace))
        return failIn(
            path,
            QObject::tr(
                "prefiltering makes mipmaps; write a .dds, .ktx or .ktx2 cube, or put {mip} in the name"));
    if (settings.format && type->formatFor(*settings.format) != settings.format)
        return failIn(path, QObject::tr("a .%1 file cannot hold pixels of that kind").arg(type->extension));
    return {};
}

Result<> exportSky(Cubemap sky, const SkyExport& settings, Task& task)
try {
    if (Result<> checked = checkSkyExport(settings); !checked)
        return checked;
    const ImageFileType& type = *imageFileTypeOf(settings.path);
    const QImage::Format format = chooseFormat(sky, type, settings, task);
    const auto convert = [](auto& layers, QImage::Format to, Grading grading) {
        for (Mipmaps& layer : layers) {
            for (QImage& level : layer)
                level = converted(level, to, grading);
        }
    };
    // Filtering happens in the wider of the two formats.
    convert(sky.faces, widerFormat(format, sky.format()), {});
    const bool needsMipmaps = !layoutOf(settings) || settings.path.contains(mipPlace);
    Result<std::vector<Output>> outputs =
        (settings.prefilters ? prefiltered(sky, task)
         : needsMipmaps      ? completed(std::move(sky), task)
                             : std::move(sky))
            .and_then([&](Cubemap filtered) { return outputsOf(std::move(filtered), settings, task); });
    if (!outputs)
        return fail(outputs.error());
    for (Output& output : *outputs)
        convert(output.layers, format, settings.grading);

    const QString folder = QFileInfo(settings.path).path();
    const bool isNewFolder = outputs->size() > 1 && !folder.contains('{') && QDir().mkdir(folder);
    Result<> written = write(*outputs, type, task);
    if (!written && isNewFolder)
        QDir().rmdir(folder);
    return written;
} catch (const std::bad_alloc&) {
    return failIn(settings.path, outOfMemory().value().message);
}

} // namespace shaderpot
