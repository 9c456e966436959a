#pragma once

#include "core/base/task_files.h"

#include <ImfHeader.h>
#include <QImage>

namespace shaderpot {

/// OpenEXR allocates whatever size an attribute claims, so this first checks that the file holds them all.
bool hasWholeAttributes(QIODevice& file);

/// Fails if the decoder's tables and buffers would be out of all proportion to the picture or the file.
Result<> checkBlockSizes(const Imf::Header& header, QSize size, qint64 fileBytes);

/// Brings a picture whose header names other primaries to those of sRGB, with a note.
void convertToSrgbPrimaries(const Imf::Header& header, QImage& image, const InputFile& file);

} // namespace shaderpot
