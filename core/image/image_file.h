#pragma once

#include "core/base/result.h"

#include <QImage>

namespace shaderpot {

constexpr int maxImageSide = 16384;

/// As Format_RGBA8888, turned as its EXIF data says. The format is told from the contents, not the name.
Result<QImage> loadImage(const QString& path);
/// Fails if the name's extension is not a format that we write.
Result<> checkImageExtension(const QString& path);
Result<> saveImage(const QImage& image, const QString& path);

/// In lower case, without the dot.
QStringList imageExtensions();
bool hasImageExtension(const QString& path);

} // namespace shaderpot
