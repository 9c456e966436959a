#include "core/scene/texture_loading.h"

#include "core/assets/cubemap/lighting.h"
#include "core/assets/cubemap/sky_import.h"
#include "core/assets/image/flipbook.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/pixels.h"
#include "core/scene/named_values.h"
#include "core/scene/scene_assets.h"

#include <QFileInfo>

namespace shaderpot {

namespace {

qint64 gpuBytesOf(const QImage& image, const TextureRecipe& recipe)
{
    const int texelBytes = image.format() == byteFormat && !recipe.isDecoded ? 4 : 8;
    return qint64(image.width()) * image.height() * texelBytes;
}

/// The memory that uploading the image takes, with its mip levels. There is one copy on the way to the
/// driver, one inside a software driver, and one more if the image is cut into slices.
qint64 bytesToUpload(const QImage& image, const TextureRecipe& recipe)
{
    return gpuBytesOf(image, recipe) * 4 / 3 * (recipe.shape == lang::TextureShape::Flat ? 2 : 3);
}

bool fitsInMemory(const QImage& image, const TextureRecipe& recipe, qint64 pendingBytes)
{
    constexpr qint64 smallBytes = 16 << 20;
    constexpr qint64 driverBytes = 1 << 30; // The driver may not have started yet.
    const qint64 bytes = pendingBytes + bytesToUpload(image, recipe) + image.sizeInBytes() / 3;
    return gpuBytesOf(image, recipe) <= smallBytes || hasMemoryFor(bytes + std::min(bytes, driverBytes));
}

void scaleDownToFit(Mipmaps& levels, const TextureRecipe& recipe, qint64 pendingBytes, const QString& path,
                    Task& task)
{
    const QSize whole = levels[0].size();
    QString cause;
    while (gpuBytesOf(levels[0], recipe) > maxTextureBytes ||
           !fitsInMemory(levels[0], recipe, pendingBytes)) {
        cause = gpuBytesOf(levels[0], recipe) > maxTextureBytes
                    ? QObject::tr("a texture's limit is %1 MB").arg(maxTextureBytes >> 20)
                    : QObject::tr("there is not enough memory");
        if (levels.size() == 1)
            levels.push_back(halved(levels[0]));
        levels.erase(levels.begin());
    }
    if (levels[0].size() != whole) {
        task.note(QObject::tr("%1, so this image of %2x%3 is used at %4x%5")
                      .arg(cause)
                      .arg(whole.width())
                      .arg(whole.height())
                      .arg(levels[0].width())
                      .arg(levels[0].height()),
                  path);
    }
}

std::optional<Layout> layoutOf(TextureSettings::CubeMapping mapping)
{
    switch (mapping) {
    case TextureSettings::CubeMapping::Sphere: return Layout::Sphere;
    case TextureSettings::CubeMapping::Panorama: return Layout::Equirect;
    default: return std::nullopt;
    }
}

} // namespace

QString TextureRecipe::key() const
{
    QString text = QString::number(steps.heightScale);
    for (const int number :
         {int(steps.alpha), int(steps.spreadsColor), int(steps.powerOfTwo), steps.maxSide,
          int(steps.makesNormalsFromHeights), int(steps.smoothsHeights),
          int(steps.makesNormalsFromHeights && steps.heightsRepeat), int(steps.flipsGreen),
          int(packedSwizzle(steps.swizzle)), int(steps.packing), int(cubeMapping), int(isPrefiltered)})
        text += ' ' + QString::number(number);
    return text;
}

Result<Mipmaps> readTexture(const QString& path, const TextureRecipe& recipe, qint64& pendingBytes,
                            Task& task)
{
    task.begin(QObject::tr("Reading"), QFileInfo(path).size());
    return readPicture(path, task).map([&](Mipmaps levels) {
        levels = imported(std::move(levels), recipe.steps);
        scaleDownToFit(levels, recipe, pendingBytes, path, task);
        pendingBytes += bytesToUpload(levels[0], recipe);
        return completed(std::move(levels));
    });
}

Result<Cubemap> readCubemap(const QString& path, const TextureRecipe& recipe, int largestFace, Task& task)
{
    return importSky({path}, {.layout = layoutOf(recipe.cubeMapping), .largestSize = largestFace}, task)
        .and_then([&](Assembly assembly) { return assemble(std::move(assembly), {}, task); })
        .and_then([&](Cubemap cubemap) {
            for (Mipmaps& face : cubemap.faces)
                face = imported(std::move(face), recipe.steps);
            return recipe.isPrefiltered
                       ? glossyCopyOf(cubemap, std::min(cubemap.size(), reflectionSide), task)
                       : completed(std::move(cubemap), task);
        })
        .map([&](Cubemap cubemap) {
            for (Mipmaps& face : cubemap.faces)
                std::erase_if(face, [&](const QImage& level) { return level.width() > largestFace; });
            return cubemap;
        });
}

Result<Cubemap> glossyCopyOf(const Cubemap& sky, int side, Task& task)
{
    return resizedFaces(sky.level(0), side, widerFormat(sky.format(), halfFormat), task)
        .and_then(
            [&](std::array<QImage, 6> faces) { return prefiltered(Cubemap::of(std::move(faces)), task); });
}

Result<> checkSlices(const std::string& property, QSize image, const TextureRecipe& recipe)
{
    if (recipe.shape == lang::TextureShape::Flat)
        return {};
    const bool isVolume = recipe.shape == lang::TextureShape::Volume;
    const QSize grid = flipbookGrid(image, recipe.slices, isVolume);
    const QString name = QString::fromStdString(property);
    const QString setting = QString::fromStdString(slicesName(property));
    if (const qint64 count = qint64(grid.width()) * grid.height(); count > maxSlices)
        return fail(QObject::tr("%1 has %2 slices, and the limit is %3; give fewer columns and rows in %4")
                        .arg(name, QString::number(count), QString::number(maxSlices), setting));
    const QSize slice(image.width() / grid.width(), image.height() / grid.height());
    if (isVolume && std::max(slice.width(), slice.height()) > maxVolumeSide)
        return fail(QObject::tr("a slice of %1 is %2x%3, and a 3D texture's limit is %4 a side; give its "
                                "columns and rows in %5")
                        .arg(name, QString::number(slice.width()), QString::number(slice.height()),
                             QString::number(maxVolumeSide), setting));
    return {};
}

} // namespace shaderpot
