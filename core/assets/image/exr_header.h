#pragma once

#include "core/base/task_files.h"

#include <ImfHeader.h>
#include <QImage>

namespace shaderpot {

/// Whether every attribute in the header fits inside the file. Check this first, because OpenEXR allocates
/// whatever size an attribute claims to have.
bool hasWholeAttributes(QIODevice& file);

/// Fails if the decoder's tables and buffers would be out of all proportion to the picture or the file.
Result<> checkBlockSizes(const Imf::Header& header, QSize size, qint64 fileBytes);

/// If the header names colour primaries other than sRGB's, converts the image to sRGB's and adds a note to
/// the file's task.
void convertToSrgbPrimaries(const Imf::Header& header, QImage& image, const InputFile& file);

} // namespace shaderpot
