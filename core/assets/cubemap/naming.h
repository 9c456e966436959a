#pragma once

#include "core/base/result.h"

#include <QStringList>
#include <array>
#include <vector>

namespace shaderpot {

/// One way to take files for faces.
struct Reading {
    QString description;          ///< Completes "the names are read ...".
    std::array<QString, 6> files; ///< From +X to -Z. Empty where there is none.
    int mostMisfits = 12;         ///< It counts only if no more seams than this show.
    bool isNumbered = false;      ///< By digits, which a series of whole skies may have too.
};

/// Finds the files whose names differ only by the words for the faces. Returns the readings that those allow,
/// the most usual first, or none if the names say nothing. With `member`, only its own set counts. Two files
/// for one face are an error.
Result<std::vector<Reading>> readFaceNames(const QStringList& paths, const QString& member = {});

} // namespace shaderpot
