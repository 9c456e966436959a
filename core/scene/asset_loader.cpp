#include "core/scene/asset_loader.h"

#include "core/base/file_io.h"
#include "core/cubemap/face_folder.h"
#include "core/effect/effect.h"
#include "core/image/image_file.h"
#include "core/mesh/mesh_file.h"
#include "core/mesh/shapes.h"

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

Result<Cubemap> readEnvironment(const QString& name)
{
    const QStringList names = namesOf(builtInEnvironments());
    if (names.contains(name))
        return loadFaceFolder(":/environments/" + name);
    const QFileInfo file(name);
    if (!file.exists())
        return failIn(name, QObject::tr("no such environment; give a folder of six faces, or one of %1")
                                .arg(names.join(", ")));
    if (!file.isDir() && !faceFromFileName(name))
        return failIn(name, QObject::tr("a sky in one image is not supported yet; give a folder with px, nx, "
                                        "py, ny, pz and nz images"));
    return loadFaceFolder(name);
}

Result<Mipmaps> readTexture(const QString& path)
{
    return loadImage(path).map([](const QImage& image) { return makeMipmaps(image, Averaging::AsStored); });
}

Mipmaps makePlaceholder()
{
    QImage image(128, 128, QImage::Format_RGBA8888);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            image.setPixel(x, y, (x / 16 + y / 16) % 2 ? qRgb(255, 0, 255) : qRgb(40, 40, 40));
    }
    return makeMipmaps(image, Averaging::AsStored);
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

bool isBuiltInAsset(const QString& name)
{
    return namesOf(builtInMeshes()).contains(name) || namesOf(builtInEnvironments()).contains(name);
}

AssetRequest AssetRequest::of(const Scene& scene, const Material& material, const Effect* effect)
{
    AssetRequest request{scene.mesh, scene.environment, scene.environmentRotation};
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
                         float variant)
{
    using T = typename decltype(read(name))::value_type;
    const QString key = QString("%1 %2").arg(int(kind)).arg(variant) + '\n' + name + '\n' + fileStamp(name);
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

LoadedAssets AssetLoader::load(const AssetRequest& request)
{
    LoadedAssets loaded;
    auto& [assets, errors] = loaded;
    const auto readCubemap = [this](const QString& name) {
        return readEnvironment(name).map([this](Cubemap cubemap) {
            for (Mipmaps& face : cubemap.faces)
                std::erase_if(face, [this](const QImage& level) { return level.width() > maxFaceSide_; });
            return cubemap;
        });
    };
    assets.mesh = cached(AssetKind::Mesh, request.mesh, readMesh, errors);
    if (!assets.mesh)
        assets.mesh = cached(AssetKind::Mesh, Scene().mesh, readMesh, errors);
    assets.environment = cached(AssetKind::Environment, request.environment, readCubemap, errors);
    if (!assets.environment)
        assets.environment = cached(AssetKind::Environment, Scene().environment, readCubemap, errors);
    if (request.environmentRotation != 0) {
        const auto rotate = [&](const QString&) -> Result<Cubemap> {
            return rotated(*loaded.assets.environment, request.environmentRotation);
        };
        assets.environment =
            cached(AssetKind::Environment, request.environment, rotate, errors, request.environmentRotation);
    }
    for (const auto& [name, path] : request.textures) {
        const auto texture = cached(AssetKind::Texture, path, readTexture, errors);
        assets.textures[name] = texture ? texture : std::make_shared<const Mipmaps>(makePlaceholder());
    }
    for (const auto& [name, path] : request.cubemaps) {
        if (auto cubemap = cached(AssetKind::Environment, path, readCubemap, errors))
            assets.cubemaps[name] = std::move(cubemap);
    }
    previous_ = std::exchange(current_, {});
    return loaded;
}

} // namespace shaderpot
