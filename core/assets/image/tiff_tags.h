#pragma once

#include <QIODevice>

namespace shaderpot {

/// What Qt does not tell about the first picture of a TIFF file.
struct TiffTags {
    qint64 bitsPerSample = 1;
    qint64 samplesPerPixel = 1;
    bool isRgb = false;
    qint64 tileWidth = 0;
    qint64 tileHeight = 0;
    /// What the first channel after the colours is.
    enum class Extra { Unspecified, PremultipliedAlpha, StraightAlpha } extra = Extra::Unspecified;
    qint64 extraOffset = 0; ///< Where the file says that, in two bytes.
};

/// Reads what it can, and leaves a damaged file for the decoder to refuse.
TiffTags readTiffTags(QIODevice& file);

} // namespace shaderpot
