#pragma once

#include <QIODevice>

namespace shaderpot {

/// The properties of a TIFF file's first picture that Qt's reader does not expose.
struct TiffTags {
    qint64 bitsPerSample = 1;
    qint64 samplesPerPixel = 1;
    bool isRgb = false;
    qint64 tileWidth = 0;
    qint64 tileHeight = 0;
    /// What the first channel after the colours is.
    enum class Extra { Unspecified, PremultipliedAlpha, StraightAlpha } extra = Extra::Unspecified;
    qint64 extraOffset = 0; ///< The file offset of the two bytes that hold `extra`, or 0.
};

/// Reads what it can, and leaves a damaged file for the decoder to refuse.
TiffTags readTiffTags(QIODevice& file);

} // namespace shaderpot
