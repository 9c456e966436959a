#include "core/scene/asset_loader.h"

#include "core/base/file_io.h"
#include "core/cubemap/lighting.h"
#include "core/cubemap/sky_import.h"
#include "core/cubemap/sky_source.h"
#include "core/effect/effect.h"
#include "core/image/image_file.h"
#include "core/image/pixels.h"
#include "core/mesh/mesh_file.h"
#include "core/mesh/shapes.h"
#include "core/scene/environments.h"

#include <QFileInfo>
#include <utility>

namespace shaderpot {

namespace {

template <typename Entries>
QStringList namesOf(const Entries& entries)
{
    QStringList names;
    for (const auto& entry : entries)
        names << QString::fromUtf8(std::string_view(entry.name));
    return names;
}

Result<Mesh> readMesh(const QString& name)
{
    const QStringList names = namesOf(builtInMeshes());
    if (names.contains(name))
        return builtInMeshes()[names.indexOf(name)].make();
    if (!QFileInfo::exists(name))
        return failIn(name, QObject::tr("no such mesh; give a file, or one of %1").arg(names.join(", ")));
    return loadMesh(name);
}

Result<Cubemap> readEnvironment(const QString& name, int largestFace, Task& task)
{
    const QString path = pathOfEnvironment(name);
    if (!QFileInfo::exists(path))
        return failIn(name,
                      QObject::tr("no such environment; give a file, a folder of six faces, or one of %1")
                          .arg(namesOf(builtInEnvironments()).join(", ")));
    return importSky({path}, {.largestSize = largestFace}, task)
        .and_then([&](Assembly assembly) { return assemble(std::move(assembly), {}, task); })
        .and_then([&](Cubemap cubemap) { return completed(std::move(cubemap), task); })
        .map([&](Cubemap cubemap) {
            for (Mipmaps& face : cubemap.faces)
                std::erase_if(face, [&](const QImage& level) { return level.width() > largestFace; });
            return cubemap;
        });
}

Result<Cubemap> glossyCopyOf(const Cubemap& sky, Task& task)
{
    return resizedFaces(sky.level(0), probeSide, widerFormat(sky.format(), halfFormat), task)
        .and_then(
            [&](std::array<QImage, 6> faces) { return prefiltered(Cubemap::of(std::move(faces)), task); });
}

/// Changes with any file of the asset, such as a face's siblings.
QString keyOf(AssetKind kind, const QString& name)
{
    QByteArray stamp = fileStamp(name);
    if (kind == AssetKind::Environment && QFileInfo(name).isFile()) {
        for (const QString& file : skyFiles(name).value_or(QStringList()))
            stamp += fileStamp(file);
    }
    return QString::number(int(kind)) + '\n' + name + '\n' + stamp;
}

Mipmaps makePlaceholder()
{
    QImage image(128, 128, QImage::Format_RGBA8888);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            image.setPixel(x, y, (x / 16 + y / 16) % 2 ? qRgb(255, 0, 255) : qRgb(40, 40, 40));
    }
    return completed({image});
}

} // namespace

bool isBuiltInAsset(const QString& name)
{
    return namesOf(builtInMeshes()).contains(name) || namesOf(builtInEnvironments()).contains(name);
}

AssetRequest AssetRequest::of(const Scene& scene, const Material& material, const Effect* effect)
{
    AssetRequest request{scene.mesh, scene.environment, scene.environmentRotation};
    const auto readsProbe = [&](const char* name) { return effect->findTexture(name); };
    const bool drawsSubject = isFullScreen(scene, effect) && !effect->isShadertoy;
    request.needsGlossy = effect && (scene.reflections == Reflections::Sky || effect->isSky) &&
                          (drawsSubject || std::ranges::any_of(glossyProbeNames, readsProbe));
    for (const auto& [name, value] : material) {
        const QString path = imageOf(material, name);
        if (!effect || path.isEmpty())
            continue;
        const shaderlab::Property* property = effect->property(name);
        const cg::TextureSlot* slot = effect->findTexture(name);
        if (slot ? slot->shape == cg::TextureShape::Cube
                 : property && property->type == shaderlab::PropertyType::Cube)
            request.cubemaps[name] = path;
        else if (slot || (property && property->isTexture()))
            request.textures[name] = path;
    }
    return request;
}

QStringList AssetRequest::paths() const
{
    QStringList paths{mesh, environment};
    for (const auto* named : {&textures, &cubemaps}) {
        for (const auto& [name, path] : *named)
            paths << path;
    }
    paths.removeIf(isBuiltInAsset);
    return paths;
}

template <typename Read>
auto AssetLoader::cached(AssetKind kind, const QString& name, Read read, std::vector<AssetError>& errors,
                         QString key)
{
    using T = typename decltype(read(name))::value_type;
    key = key.isEmpty() ? keyOf(kind, name) : key;
    std::shared_ptr<const void>& entry = current_[key];
    if (!entry)
        entry = previous_[key];
    if (!entry) {
        if (Result<T> loaded = read(name))
            entry = std::make_shared<const T>(std::move(*loaded));
        else
            errors.push_back({loaded.error(), kind, name});
    }
    return std::static_pointer_cast<const T>(entry);
}

void AssetLoader::loadEnvironment(const AssetRequest& request, Task& task, LoadedAssets& loaded)
{
    SceneAssets& assets = loaded.assets;
    QString name = request.environment;
    QString key = keyOf(AssetKind::Environment, name); // Once, as it may search a folder.
    const auto get = [&](const QString& step, const auto& make) {
        return cached(
            AssetKind::Environment, name, [&](const QString&) { return make(); }, loaded.errors, key + step);
    };
    assets.environment = get({}, [&] { return readEnvironment(name, largestFace_, task); });
    if (!assets.environment) {
        Task uncancelled;
        name = Scene().environment;
        key = keyOf(AssetKind::Environment, name);
        assets.environment = get({}, [&] { return readEnvironment(name, largestFace_, uncancelled); });
    }
    if (request.environmentRotation != 0) {
        const QString step = QString::number(request.environmentRotation);
        if (auto turned =
                get(step, [&] { return rotated(*assets.environment, request.environmentRotation, task); })) {
            assets.environment = std::move(turned);
            key += step;
        }
    }
    assets.harmonics = get("harmonics", [&] { return Result<Harmonics>(harmonicsOf(*assets.environment)); });
    if (request.needsGlossy)
        assets.glossyEnvironment = get("glossy", [&] { return glossyCopyOf(*assets.environment, task); });
}

LoadedAssets AssetLoader::load(const AssetRequest& request, Task& task)
{
    LoadedAssets loaded;
    auto& [assets, errors, notes] = loaded;
    assets.mesh = cached(AssetKind::Mesh, request.mesh, readMesh, errors);
    if (!assets.mesh)
        assets.mesh = cached(AssetKind::Mesh, Scene().mesh, readMesh, errors);
    loadEnvironment(request, task, loaded);
    const auto readTexture = [&](const QString& path) {
        task.begin(QObject::tr("Reading"), QFileInfo(path).size());
        return readPicture(path, task).map([](Mipmaps levels) { return completed(std::move(levels)); });
    };
    for (const auto& [name, path] : request.textures) {
        const auto texture = cached(AssetKind::Texture, path, readTexture, errors);
        assets.textures[name] = texture ? texture : std::make_shared<const Mipmaps>(makePlaceholder());
    }
    const auto readCubemap = [&](const QString& name) { return readEnvironment(name, largestFace_, task); };
    for (const auto& [name, path] : request.cubemaps) {
        if (auto cubemap = cached(AssetKind::Environment, path, readCubemap, errors))
            assets.cubemaps[name] = std::move(cubemap);
    }
    notes = task.notes();
    previous_ = std::exchange(current_, {});
    return loaded;
}

LoadedAssets AssetLoader::load(const AssetRequest& request)
{
    Task task;
    return load(request, task);
}

} // namespace shaderpot
