#include "core/scene/asset_loader.h"

#include "core/base/file_io.h"
#include "core/cubemap/face_folder.h"
#include "core/effect/effect.h"
#include "core/image/image_file.h"
#include "core/mesh/mesh_file.h"
#include "core/mesh/shapes.h"

#include <QFileInfo>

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

Result<Cubemap> readEnvironment(const QString& name)
{
    const QStringList names = namesOf(builtInEnvironments());
    if (names.contains(name))
        return loadFaceFolder(":/environments/" + name);
    const QFileInfo file(name);
    if (!file.exists())
        return failIn(name, QObject::tr("no such environment; give a folder of six faces, or one of %1").arg(names.join(", ")));
    if (!file.isDir() && !faceFromFileName(name))
        return failIn(name, QObject::tr("a sky in one image is not supported yet; give a folder with px, nx, py, ny, pz and nz images"));
    return loadFaceFolder(file.isDir() ? name : file.path());
}

Result<Mipmaps> readTexture(const QString& path)
{
    return loadImage(path).map([](const QImage& image) { return makeMipmaps(image, Averaging::AsStored); });
}

} // namespace

std::span<const BuiltInEnvironment> builtInEnvironments()
{
    static constexpr BuiltInEnvironment environments[] = {
        {"plaza", QT_TRANSLATE_NOOP("Environment", "Plaza")},
        {"studio", QT_TRANSLATE_NOOP("Environment", "Studio")},
        {"test", QT_TRANSLATE_NOOP("Environment", "Test cube")},
    };
    return environments;
}

AssetRequest AssetRequest::of(const Scene& scene, const Material& material, const Effect* effect)
{
    AssetRequest request{scene.mesh, scene.environment};
    for (const auto& [name, value] : material) {
        const QString path = imageOf(material, name);
        if (!effect || path.isEmpty())
            continue;
        const shaderlab::Property* property = effect->property(name);
        const cg::TextureSlot* slot = effect->findTexture(name);
        if (slot ? slot->shape == cg::TextureShape::Cube : property && property->type == shaderlab::PropertyType::Cube)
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
    const QStringList builtIn = namesOf(builtInMeshes()) + namesOf(builtInEnvironments());
    paths.removeIf([&](const QString& path) { return builtIn.contains(path); });
    return paths;
}

template <typename T>
std::shared_ptr<const T> AssetLoader::cached(const QString& name, Result<T> (*read)(const QString&), std::vector<Error>& errors)
{
    const QString key = typeid(T).name() + name + '\n' + fileStamp(name);
    std::shared_ptr<const void>& entry = current_[key];
    if (!entry)
        entry = previous_[key];
    if (!entry) {
        if (Result<T> loaded = read(name))
            entry = std::make_shared<const T>(std::move(*loaded));
        else
            errors.push_back(loaded.error());
    }
    return std::static_pointer_cast<const T>(entry);
}

LoadedAssets AssetLoader::load(const AssetRequest& request)
{
    LoadedAssets loaded;
    auto& [assets, errors] = loaded;
    assets.mesh = cached(request.mesh, readMesh, errors);
    if (!assets.mesh)
        assets.mesh = cached(Scene().mesh, readMesh, errors);
    assets.environment = cached(request.environment, readEnvironment, errors);
    if (!assets.environment)
        assets.environment = cached(Scene().environment, readEnvironment, errors);
    for (const auto& [name, path] : request.textures) {
        if (auto texture = cached(path, readTexture, errors))
            assets.textures[name] = std::move(texture);
    }
    for (const auto& [name, path] : request.cubemaps) {
        if (auto cubemap = cached(path, readEnvironment, errors))
            assets.cubemaps[name] = std::move(cubemap);
    }
    previous_ = std::exchange(current_, {});
    return loaded;
}

} // namespace shaderpot
