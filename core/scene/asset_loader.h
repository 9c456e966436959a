#pragma once

#include "core/scene/frame.h"

#include <QStringList>
#include <span>

namespace shaderpot {

struct BuiltInEnvironment {
    const char* name;
    const char* title; ///< To be translated in the context "Environment".
};

std::span<const BuiltInEnvironment> builtInEnvironments();

/// What a picture names. Equal requests load the same, unless a file changes.
struct AssetRequest {
    QString mesh;
    QString environment;
    std::map<std::string, QString> textures;
    std::map<std::string, QString> cubemaps;

    /// `effect` tells the cubemaps from the flat images; without one, neither is loaded.
    static AssetRequest of(const Scene& scene, const Material& material, const Effect* effect);
    /// Those that are not built in.
    QStringList paths() const;
    bool operator==(const AssetRequest&) const = default;
};

struct LoadedAssets {
    /// What failed is left out, except that the default mesh and environment step in.
    SceneAssets assets;
    std::vector<Error> errors;
};

/// Keeps what the last request used, so that changing one thing loads one thing. For one thread at a time.
class AssetLoader {
public:
    LoadedAssets load(const AssetRequest& request);

private:
    template <typename T>
    std::shared_ptr<const T> cached(const QString& name, Result<T> (*read)(const QString&), std::vector<Error>& errors);

    std::map<QString, std::shared_ptr<const void>> previous_;
    std::map<QString, std::shared_ptr<const void>> current_;
};

} // namespace shaderpot
