#pragma once

#include "core/assets/cubemap/assembly.h"
#include "core/assets/cubemap/naming.h"

namespace shaderpot {

/// The files that make up a sky, found from their names and headers without decoding them. Exactly one of the
/// first three members is set.
struct SkySource {
    QString wholeFile;              ///< One picture of the whole sky, or a cubemap container.
    std::optional<Assembly> stored; ///< A stored assembly, whose pictures are not loaded yet.
    std::vector<Reading> readings;  ///< The ways to read separate face files. Some faces may be missing.
    bool isNamed = true;            ///< False if the only reading is merely the order of the files.
};

/// Works out which sky the files and folders in `inputs` mean. A single face brings in its sibling files,
/// unless `isWhole` says that the file is a whole sky.
Result<SkySource> findSky(const QStringList& inputs, bool isWhole = false);

/// Every file that the sky at this path is read from.
Result<QStringList> skyFiles(const QString& path);
/// If `path` is one of six faces, and its folder identifies the same sky, returns the folder. Otherwise
/// returns `path`.
QString wholeSkyPath(const QString& path);
/// Whether this is a picture that is square, or nearly.
bool couldBeFace(const QString& path);
/// Whether this is one of several images that are named as the faces of a sky.
bool isOneOfFaces(const QString& path);

} // namespace shaderpot
