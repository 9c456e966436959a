#include "core/assets/cubemap/assembly_file.h"

#include "core/base/file_io.h"
#include "core/base/json_file.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonArray>
#include <map>

namespace shaderpot {

namespace {

constexpr int formatVersion = 1;

std::optional<int> faceNamed(const QString& axis)
{
    const auto* found = std::ranges::find(faceAxes, axis);
    return found == faceAxes.end() ? std::nullopt : std::optional(int(found - faceAxes.begin()));
}

/// The names of the fits in the JSON file, in the order of the Fit enumeration.
QStringList fitNames()
{
    return {"stretch", "centre", "upper-half"};
}

Result<Piece> pieceFrom(const QJsonObject& json, const QDir& folder, std::optional<Layout> layout)
{
    const QString name = json["file"].toString();
    if (name.isEmpty() || name.contains('/') || name.contains('\\') ||
        !isInside(folder.path(), folder.filePath(name)))
        return fail(QObject::tr("\"file\" must name a file in this folder"));
    const std::optional<int> part = faceNamed(json["part"].toString());
    if (json.contains("part") && !part)
        return fail(QObject::tr("\"part\" must be an axis, such as \"+X\""));
    const int turn = json.contains("turn") ? json["turn"].toInt(-1) : 0;
    if (turn < 0 || turn > 270 || turn % 90 != 0)
        return fail(QObject::tr("\"turn\" must be 0, 90, 180 or 270"));
    if (json.contains("mirror") && !json["mirror"].isBool())
        return fail(QObject::tr("\"mirror\" must be true or false"));
    const qsizetype fit = json.contains("fit") ? fitNames().indexOf(json["fit"].toString()) : 0;
    if (fit < 0)
        return fail(QObject::tr("\"fit\" must be one of %1").arg(fitNames().join(", ")));
    Piece piece{folder.filePath(name), part, {turn / 90, json["mirror"].toBool()}, {}, Fit(fit)};
    if (json.contains("cell")) {
        piece.cell = QPoint(json["cell"][0].toInt(-1), json["cell"][1].toInt(-1));
        if (!part || !layout || !QRect({}, gridOf(*layout)).contains(*piece.cell))
            return fail(
                QObject::tr("\"cell\" must be a column and a row of the layout, and needs a \"part\""));
    }
    return piece;
}

Result<Assembly> assemblyFrom(const QJsonObject& json, const QDir& folder)
{
    if (json["version"] != formatVersion) {
        return fail(
            json["version"].toInt() > formatVersion
                ? QObject::tr("this is format version %1; get a newer Shaderpot").arg(json["version"].toInt())
                : QObject::tr("there is no format version; add \"version\": %1").arg(formatVersion));
    }
    Assembly assembly{.yaw = float(std::fmod(json["yaw"].toDouble(), 360))};
    if (json.contains("yaw") && !json["yaw"].isDouble())
        return fail(QObject::tr("\"yaw\" must be a number"));
    if (json.contains("layout")) {
        const qsizetype index = layoutNames().indexOf(json["layout"].toString());
        if (index <= int(Layout::Faces))
            return fail(QObject::tr("\"layout\" must be one of %1").arg(layoutNames().mid(1).join(", ")));
        assembly.layout = Layout(index);
    }
    for (int face = 0; face < 6; ++face) {
        Result<Piece> piece = pieceFrom(json["faces"][faceAxes[face]].toObject(), folder, assembly.layout);
        if (!piece)
            return fail(QObject::tr("in the face %1, %2").arg(faceAxes[face], piece.error().message));
        assembly.pieces[face] = std::move(*piece);
    }
    return assembly;
}

QJsonObject toJson(const Assembly& assembly, const std::map<QString, QString>& names)
{
    QJsonObject faces;
    for (int face = 0; face < 6; ++face) {
        const Piece& piece = assembly.pieces[face];
        QJsonObject json{{"file", names.at(piece.file)},
                         {"turn", 90 * piece.orientation.turns},
                         {"mirror", piece.orientation.isMirrored}};
        if (piece.part)
            json["part"] = faceAxes[*piece.part];
        if (piece.cell)
            json["cell"] = QJsonArray{piece.cell->x(), piece.cell->y()};
        if (piece.fit != Fit::Stretch)
            json["fit"] = fitNames()[int(piece.fit)];
        faces[faceAxes[face]] = json;
    }
    QJsonObject json{{"version", formatVersion}, {"faces", faces}};
    if (assembly.layout)
        json["layout"] = layoutNames()[int(*assembly.layout)];
    if (assembly.yaw != 0)
        json["yaw"] = assembly.yaw;
    return json;
}

} // namespace

Result<Assembly> readAssemblyFile(const QString& path)
{
    return readJsonFile(path).and_then([&](const QJsonObject& json) {
        return assemblyFrom(json, QFileInfo(path).dir()).map_error([&](const Error& error) {
            return Error{error.message, path};
        });
    });
}

Result<QString> storeAssembly(const Assembly& assembly, const QString& parent)
{
    const QStringList files = assembly.files();
    std::map<QString, QString> names;
    QStringList taken{assemblyFileName};
    QByteArray identity;
    for (const QString& file : files) {
        QString name = QFileInfo(file).fileName().replace('\\', '_');
        while (taken.contains(name, Qt::CaseInsensitive))
            name.prepend('_');
        taken << (names[file] = name);
        identity += absolutePath(file).toUtf8() + fileStamp(file);
    }
    const QByteArray json = formatJson(toJson(assembly, names));
    const QByteArray hash =
        QCryptographicHash::hash(identity + json, QCryptographicHash::Sha1).toHex().left(12);
    const QFileInfo first(absolutePath(files[0]));
    const QString title = files.size() == 1 ? first.completeBaseName() : first.dir().dirName();
    const QString folder =
        QDir::cleanPath(parent + '/' + hash + '/' + (title.count('.') == title.size() ? "sky" : title));
    if (QFileInfo::exists(folder + '/' + assemblyFileName))
        return folder;
    const auto fill = [&](const QString& draft) -> Result<> {
        for (const auto& [file, name] : names) {
            QFile source(file);
            if (!source.copy(draft + '/' + name))
                return failIn(file, QObject::tr("cannot copy the file: %1").arg(source.errorString()));
        }
        return saveFile(draft + '/' + assemblyFileName, json);
    };
    return saveNewFolder(folder, fill).map([&] { return QString(folder); });
}

} // namespace shaderpot
