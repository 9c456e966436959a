#pragma once

#include "core/base/result.h"
#include "core/scene/look.h"

#include <QJsonObject>
#include <QSize>
#include <memory>

class QTemporaryDir;

namespace shaderpot {

/// A shader with its look and its description. A bare .shader file counts as one too, and so does a .mat.
struct Preset {
    enum class Origin { LooseShader, BuiltIn, Folder, Archive, UnityMaterial };

    Origin origin = Origin::LooseShader;
    QString source; ///< What opens it again: a built-in id, or a path.
    /// Nothing outside this may be read on its behalf. Empty for a loose shader and a material.
    QString folder;

    QString title;
    QString summary;
    QStringList tags;
    int order = 0; ///< Among the built-in ones.
    QString shaderPath;
    QString explanationPath; ///< Markdown. May be empty.
    Look look;
    float time = 0;

    /// As it was read, so that fields which we do not know survive a save.
    QJsonObject json;
    std::vector<Error> warnings;
    /// Keeps an archive's files on disk.
    std::shared_ptr<const QTemporaryDir> unpacked;

    QString id() const;
    /// For AssetRequest::optionalImages. As in Unity, a .mat is drawn even if its images cannot be read.
    QStringList optionalImages() const;
    /// For messages: an unpacked file is named by its archive.
    QString displayPath(const QString& path) const;
};

constexpr const char* presetFileName = "preset.json";
constexpr const char* thumbnailFileName = "thumbnail.png";
constexpr QSize thumbnailSize(320, 240);

Result<Preset> readPresetFolder(const QString& folder);
Result<Preset> readPresetArchive(const QString& path);
Preset looseShader(const QString& path);

} // namespace shaderpot
