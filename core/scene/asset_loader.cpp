#include "core/scene/asset_loader.h"

#include "core/assets/cubemap/lighting.h"
#include "core/assets/cubemap/sky_source.h"
#include "core/assets/image/memory.h"
#include "core/assets/mesh/mesh_file.h"
#include "core/assets/mesh/shapes.h"
#include "core/base/file_io.h"
#include "core/effect/effect.h"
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

Result<Mesh> readMesh(const QString& name, MeshAxes axes, Task& task)
{
    const QStringList names = namesOf(builtInMeshes());
    if (names.contains(name))
        return builtInMeshes()[names.indexOf(name)].make();
    if (!pathExists(name))
        return failIn(name, QObject::tr("no such mesh; give a file, or one of %1").arg(names.join(", ")));
    return loadMesh(name, axes, task);
}

Result<Cubemap> readEnvironment(const QString& name, int largestFace, Task& task,
                                const TextureRecipe& recipe = {})
{
    const QString path = pathOfEnvironment(name);
    if (!QFileInfo::exists(path))
        return failIn(name,
                      QObject::tr("no such environment; give a file, a folder of six faces, or one of %1")
                          .arg(namesOf(builtInEnvironments()).join(", ")));
    return readCubemap(path, recipe, largestFace, task);
}

/// The key of an asset in the cache. It changes when any of the asset's files does, such as one face of a
/// sky.
QString keyOf(AssetKind kind, const QString& name)
{
    QByteArray stamp = fileStamp(name);
    if (kind == AssetKind::Environment && QFileInfo(name).isFile()) {
        for (const QString& file : skyFiles(name).value_or(QStringList()))
            stamp += fileStamp(file);
    }
    return QString::number(int(kind)) + '\n' + name + '\n' + stamp;
}

/// Empty if `name` is no texture of the effect.
std::optional<lang::TextureShape> shapeOf(const std::string& name, const Effect& effect)
{
    if (const lang::TextureSlot* slot = effect.findTexture(name))
        return slot->shape;
    const shaderlab::Property* property = effect.property(name);
    if (!property || !property->isTexture())
        return std::nullopt;
    return property->type == shaderlab::PropertyType::Cube ? lang::TextureShape::Cube
                                                           : lang::TextureShape::Flat;
}

TextureRecipe recipeFor(const AssetRequest& request, const std::string& name)
{
    return request.recipes.contains(name) ? request.recipes.at(name) : TextureRecipe();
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

/// Turns the errors about optional images into warnings, and takes their placeholders away.
void forgiveOptionalImages(const AssetRequest& request, LoadedAssets& loaded)
{
    std::erase_if(loaded.errors, [&](const AssetError& error) {
        if (!request.optionalImages.contains(error.asset))
            return false;
        loaded.warnings.push_back(error);
        loaded.warnings.back().message = QObject::tr("%1; the Property keeps its default").arg(error.message);
        std::erase_if(loaded.assets.images.textures,
                      [&](const auto& each) { return request.textures.at(each.first) == error.asset; });
        return true;
    });
}

} // namespace

bool isBuiltInAsset(const QString& name)
{
    return namesOf(builtInMeshes()).contains(name) || namesOf(builtInEnvironments()).contains(name);
}

AssetRequest AssetRequest::of(const SceneSettings& scene, const Material& material, const Effect* effect)
{
    AssetRequest request{scene.mesh, scene.environment, scene.environmentRotation};
    request.meshAxes = scene.meshAxes;
    if (!effect)
        return request;

    // Beneath an image effect stands an object of our own, which reflects its surroundings.
    const bool hasSubject = isFullScreen(scene, effect) && !hidesScene(scene, effect);
    const auto isRead = [&](const char* name) { return effect->findTexture(name) != nullptr; };
    request.needsGlossy = (scene.reflections == Reflections::Sky || effect->isSky) &&
                          (hasSubject || std::ranges::any_of(glossyReflectionNames, isRead));

    const bool isLinear = colorSpaceOf(*effect, scene.colorSpace) == ColorSpace::Linear;
    for (const auto& [name, texture] : material.textures) {
        const std::optional<lang::TextureShape> shape = shapeOf(name, *effect);
        if (!shape || texture.image.isEmpty())
            continue;
        (shape == lang::TextureShape::Cube ? request.cubemaps : request.textures)[name] = texture.image;
        const TextureSettings settings = texture.settings.resolvedFor(*effect, name);
        request.recipes[name] = {.steps = settings.steps,
                                 .shape = *shape,
                                 .slices = settings.slices,
                                 .isDecoded = isLinear && !settings.isData,
                                 .cubeMapping = settings.cubeMapping,
                                 .isPrefiltered = settings.isPrefiltered};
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
        Result<T> loaded = catchingOutOfMemory([&] { return read(name); });
        if (loaded)
            entry = std::make_shared<const T>(std::move(*loaded));
        else
            errors.push_back(
                {{loaded.error().message, loaded.error().file.isEmpty() ? name : loaded.error().file},
                 kind,
                 name});
    }
    return std::static_pointer_cast<const T>(entry);
}

void AssetLoader::loadEnvironment(const AssetRequest& request, Task& task, LoadedAssets& loaded)
{
    SceneAssets& assets = loaded.assets;
    QString name = request.environment;
    QString key = keyOf(AssetKind::Environment, name); // Only once, as it may search a folder.
    const auto get = [&](const QString& step, const auto& make) {
        return cached(
            AssetKind::Environment, name, [&](const QString&) { return make(); }, loaded.errors, key + step);
    };
    assets.environment = get({}, [&] { return readEnvironment(name, largestFace_, task); });
    if (!assets.environment) {
        Task uncancelled;
        name = SceneSettings().environment;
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
        assets.glossyEnvironment =
            get("glossy", [&] { return glossyCopyOf(*assets.environment, reflectionSide, task); });
}

void AssetLoader::loadTextures(const AssetRequest& request, Task& task, LoadedAssets& loaded)
{
    for (const auto& [name, path] : request.cubemaps) {
        const TextureRecipe recipe = recipeFor(request, name);
        const auto read = [&](const QString& file) {
            return readEnvironment(file, largestFace_, task, recipe);
        };
        // With no settings of its own, it may share the environment's pixels.
        const QString variant = recipe.key() == TextureRecipe().key() ? QString() : '\n' + recipe.key();
        if (auto cubemap = cached(AssetKind::Environment, path, read, loaded.errors,
                                  keyOf(AssetKind::Environment, path) + variant))
            loaded.assets.images.cubemaps[name] = std::move(cubemap);
    }
    qint64 pendingBytes = 0;
    for (const auto& [name, path] : request.textures) {
        const TextureRecipe recipe = recipeFor(request, name);
        const auto read = [&](const QString& file) { return readTexture(file, recipe, pendingBytes, task); };
        const auto texture = cached(AssetKind::Texture, path, read, loaded.errors,
                                    keyOf(AssetKind::Texture, path) + '\n' + recipe.key());
        if (!texture)
            loaded.assets.images.textures[name] = std::make_shared<const Mipmaps>(makePlaceholder());
        else if (const Result<> fits = checkSlices(name, texture->front().size(), recipe); !fits)
            loaded.errors.push_back({{fits.error().message, path}, AssetKind::Texture, path});
        else
            loaded.assets.images.textures[name] = texture;
    }
}

LoadedAssets AssetLoader::load(const AssetRequest& request, Task& task)
{
    LoadedAssets loaded;
    const auto getMesh = [&](const QString& name) {
        const auto read = [&](const QString&) { return readMesh(name, request.meshAxes, task); };
        return cached(AssetKind::Mesh, name, read, loaded.errors,
                      keyOf(AssetKind::Mesh, name) + '\n' + QString::number(int(request.meshAxes)));
    };
    loaded.assets.mesh = getMesh(request.mesh);
    if (!loaded.assets.mesh)
        loaded.assets.mesh = getMesh(SceneSettings().mesh);
    loadEnvironment(request, task, loaded);
    loadTextures(request, task, loaded);
    forgiveOptionalImages(request, loaded);
    loaded.notes = task.notes();
    previous_ = std::exchange(current_, {});
    return loaded;
}

LoadedAssets AssetLoader::load(const AssetRequest& request)
{
    Task task;
    return load(request, task);
}

} // namespace shaderpot
