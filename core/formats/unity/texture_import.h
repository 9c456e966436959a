#pragma once

#include "core/lang/compiled/stage.h"
#include "core/scene/texture_settings.h"

#include <QStringList>

// The TextureImporter section of an image's .meta file, as Unity has written it since version 4.
namespace shaderpot::unity {

struct TextureImport {
    /// Whether Unity imports the image as a 2D, 3D, cube or array texture. Empty if the file does not say.
    std::optional<lang::TextureShape> shape;
    TextureSettings settings;
    QSize slices{1, 1};
    /// One sentence for each setting that Shaderpot does not follow exactly.
    QStringList warnings;
};

/// Reads an image's import settings for the desktop platform. Unity's defaults apply where the .meta file
/// says nothing, or cannot be read.
TextureImport readTextureImport(const QString& assetPath);

/// The text of the TextureImporter section, without the closing fields that every importer has.
std::string formatTextureImporter(const TextureImport& import);

} // namespace shaderpot::unity
