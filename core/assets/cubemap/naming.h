#pragma once

#include "core/base/result.h"

#include <QStringList>
#include <array>
#include <vector>

namespace shaderpot {

/// One interpretation of a set of file names: which file is which face. Conventions disagree, for instance on
/// whether "left" is +X, so one set can have several readings.
struct Reading {
    QString description;          ///< The end of a note to the user that begins "the names are read".
    std::array<QString, 6> files; ///< The file for each face, or an empty string.
    int mostMisfits = 12;         ///< The reading is ruled out if more seams than this do not match.
    /// The faces were told apart by digits, so the files could also be a numbered series of whole skies.
    bool isNumbered = false;
};

/// Finds a set of files whose names differ only in a word for the face, such as "px" or "left". Returns the
/// possible readings, the most common first, or none if the names give no hint. If `member` is given, only
/// the set that contains that file is considered. Fails if two files claim the same face.
Result<std::vector<Reading>> readFaceNames(const QStringList& paths, const QString& member = {});

} // namespace shaderpot
