#pragma once

#include "core/base/result.h"
#include "core/scene/look.h"

#include <QJsonObject>
#include <QSize>
#include <memory>

class QTemporaryDir;

namespace shaderpot {

/// A shader together with its look (the scene and the material's values) and its description. A bare .shader
/// file or a Unity .mat file is also opened as a Preset.
struct Preset {
    enum class Origin { LooseShader, BuiltIn, Folder, Archive, UnityMaterial };

    Origin origin = Origin::LooseShader;
    QString source; ///< The built-in id or the path with which it can be opened again.
    /// The preset's folder. A preset may come from a stranger, so it may not refer to files outside this.
    /// Empty for a loose shader or a Unity material, which have no such limit.
    QString folder;

    QString title;
    QString summary;
    QStringList tags;
    int order = 0; ///< Its position in the list of built-in presets.
    QString shaderPath;
    QString explanationPath; ///< A Markdown page about the preset. May be empty.
    Look look;
    float time = 0;

    /// preset.json as it was read, so that fields which this version does not know survive a save.
    QJsonObject json;
    std::vector<Error> warnings;
    /// The temporary folder that an archive was unpacked into, which lasts as long as any copy of this.
    std::shared_ptr<const QTemporaryDir> unpacked;

    QString id() const;
    /// For AssetRequest::optionalImages. As in Unity, a .mat is drawn even if its images cannot be read.
    QStringList optionalImages() const;
    /// A path as messages should show it: a file that was unpacked is named as a part of its archive.
    QString displayPath(const QString& path) const;
};

constexpr const char* presetFileName = "preset.json";
constexpr const char* thumbnailFileName = "thumbnail.png";
constexpr QSize thumbnailSize(320, 240);

Result<Preset> readPresetFolder(const QString& folder);
Result<Preset> readPresetArchive(const QString& path);
Preset looseShader(const QString& path);

} // namespace shaderpot
