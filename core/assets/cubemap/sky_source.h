#pragma once

#include "core/assets/cubemap/assembly.h"
#include "core/assets/cubemap/naming.h"

namespace shaderpot {

/// Which files make a sky, as far as their names and headers tell. Just one of the three members is set.
struct SkySource {
    QString wholeFile;              ///< One picture of all of it, or a container.
    std::optional<Assembly> stored; ///< Without its pictures.
    std::vector<Reading> readings;  ///< Of separate faces; some may be missing.
    bool isNamed = true;            ///< False if the one reading is just the order of the files.
};

/// `inputs` are files and folders. One face brings its siblings, unless `isWhole` says that it is none.
Result<SkySource> findSky(const QStringList& inputs, bool isWhole = false);

/// All that the sky at this path needs.
Result<QStringList> skyFiles(const QString& path);
/// For one of six faces, its folder, if that names the same sky. Otherwise the path itself.
QString wholeSkyPath(const QString& path);
/// Whether this is a picture that is square, or nearly.
bool couldBeFace(const QString& path);
/// Whether this is one of several images that are named as the faces of a sky.
bool isOneOfFaces(const QString& path);

} // namespace shaderpot
