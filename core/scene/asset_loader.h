#pragma once

#include "core/scene/frame.h"
#include "core/scene/look.h"
#include "core/scene/texture_loading.h"

#include <QStringList>

namespace shaderpot {

class Task;

/// Whether it names a built-in mesh or environment, rather than a file.
bool isBuiltInAsset(const QString& name);

/// The assets that a picture needs, by name or path. Equal requests load the same data, unless a file
/// changes.
struct AssetRequest {
    QString mesh;
    QString environment;
    float environmentRotation = 0;
    std::map<std::string, QString> textures; ///< By uniform name.
    std::map<std::string, QString> cubemaps; ///< By uniform name.
    bool needsGlossy = false;                ///< Whether to make SceneAssets::glossyEnvironment.
    MeshAxes meshAxes = MeshAxes::Unity;
    std::map<std::string, TextureRecipe> recipes; ///< For both the textures and the cubemaps.
    /// The paths of images that the picture can do without. If one cannot be loaded, that is only a warning,
    /// and its texture keeps the shader's default.
    QStringList optionalImages;

    /// Only `effect` can tell which images are cubemaps, so without one no image is requested.
    static AssetRequest of(const SceneSettings& scene, const Material& material, const Effect* effect);
    /// The assets that are files, rather than built in.
    QStringList paths() const;
    bool operator==(const AssetRequest&) const = default;
};

enum class AssetKind { Mesh, Environment, Texture };

struct AssetError : Error {
    AssetKind kind;
    QString asset; ///< As the request names it.
};

struct LoadedAssets {
    /// What failed is replaced by the default mesh, the default environment, or a chequered texture.
    SceneAssets assets;
    std::vector<AssetError> errors;
    std::vector<AssetError> warnings; ///< One for each optional image that was left out.
    std::vector<Error> notes;         ///< What was chosen or repaired in the files that were read this time.
};

/// Loads the assets of a request. It keeps those of the previous request, so that changing one asset reads
/// only that one. Only one thread at a time may use it.
class AssetLoader {
public:
    /// A cubemap's mip levels that are wider than `largestFace` pixels are dropped.
    explicit AssetLoader(int largestFace = 2048) : largestFace_(largestFace) {}

    /// If the task is cancelled, what it had not loaded yet counts as failed.
    LoadedAssets load(const AssetRequest& request, Task& task);
    LoadedAssets load(const AssetRequest& request);

private:
    /// Returns the cached result of `read(name)`, or null after adding to `errors`. Data that is derived from
    /// an asset needs a `key` of its own.
    template <typename Read>
    auto cached(AssetKind kind, const QString& name, Read read, std::vector<AssetError>& errors,
                QString key = {});
    void loadEnvironment(const AssetRequest& request, Task& task, LoadedAssets& loaded);
    void loadTextures(const AssetRequest& request, Task& task, LoadedAssets& loaded);

    int largestFace_;
    std::map<QString, std::shared_ptr<const void>> previous_;
    std::map<QString, std::shared_ptr<const void>> current_;
};

} // namespace shaderpot
