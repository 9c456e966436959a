#include "core/cubemap/face_folder.h"

#include "core/base/parallel.h"
#include "core/image/image_file.h"

#include <QDir>
#include <QRegularExpression>

namespace shaderpot {

Result<QStringList> faceFiles(const QString& path)
{
    const QString folder = QFileInfo(path).isFile() ? QFileInfo(path).path() : path;
    QStringList paths(6);
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        const std::optional<int> face = faceFromFileName(file.fileName());
        if (face && !paths[*face].isEmpty()) {
            return failIn(folder,
                          QObject::tr("both %1 and %2 could be the %3 face; remove one")
                              .arg(QFileInfo(paths[*face]).fileName(), file.fileName(), faceAxes[*face]));
        }
        if (face)
            paths[*face] = file.filePath();
    }
    QStringList missing;
    for (int face = 0; face < 6; ++face) {
        if (paths[face].isEmpty())
            missing << QString("%1 (%2)").arg(faceAxes[face], faceFileNames[face]);
    }
    if (missing.isEmpty())
        return paths;
    return failIn(folder, QObject::tr("no image for %1; a sky needs six, named like %2.png")
                              .arg(missing.join(", "), missing[0].mid(4, 2)));
}

std::optional<int> faceFromFileName(const QString& path)
{
    static const QRegularExpression pattern(
        "(?:(?:^|[^a-z])([pn])|(p)os(?:itive)?[-_ ]?|(n)eg(?:ative)?[-_ ]?)([xyz])$");
    const QRegularExpressionMatch match = pattern.match(QFileInfo(path).completeBaseName().toLower());
    if (!match.hasMatch() || !hasImageExtension(path))
        return std::nullopt;
    const bool isNegative = match.captured(1) == "n" || match.captured(3) == "n";
    return 2 * (match.captured(4)[0].unicode() - 'x') + isNegative;
}

Result<Cubemap> loadFaceFolder(const QString& path)
{
    const auto paths = faceFiles(path);
    if (!paths)
        return fail(paths.error());
    std::array<Result<QImage>, 6> loaded;
    parallelFor(6, [&](int face) { loaded[face] = loadImage((*paths)[face]); });
    std::array<QImage, 6> faces;
    for (int face = 0; face < 6; ++face) {
        if (!loaded[face])
            return fail(loaded[face].error());
        faces[face] = *loaded[face];
        const int side = faces[0].width();
        if (faces[face].size() != QSize(side, side)) {
            return failIn((*paths)[face], QObject::tr("this face is %1x%2; make all six %3x%3")
                                              .arg(faces[face].width())
                                              .arg(faces[face].height())
                                              .arg(side));
        }
    }
    return makeCubemap(faces);
}

} // namespace shaderpot
