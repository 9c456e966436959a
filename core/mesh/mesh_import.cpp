#include "core/mesh/mesh_import.h"

#include "core/base/file_io.h"
#include "core/base/text_file.h"
#include "core/mesh/mesh_file.h"

#include <QFileInfo>
#include <QMap>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

namespace shaderpot {

namespace {

constexpr qint64 maxFileBytes = qint64(1) << 30;

/// A mesh file can name any other file, and a preset's mesh comes from a stranger.
class FolderReader : public Assimp::IOSystem {
public:
    explicit FolderReader(QString folder) : folder_(std::move(folder)) {}

    bool Exists(const char* path) const override
    {
        return contents.contains(path) || (isInside(folder_, path) && QFileInfo(path).isFile());
    }
    char getOsSeparator() const override { return '/'; }
    void Close(Assimp::IOStream* stream) override { delete stream; }

    Assimp::IOStream* Open(const char* name, const char*) override
    {
        const QString path = absolutePath(name);
        if (!contents.contains(path)) {
            const Result<QByteArray> read = Exists(name) ? readFile(path, maxFileBytes) : fail(QString());
            if (!read)
                return nullptr;
            contents[path] = *read;
        }
        const QByteArray& bytes = contents[path];
        return new Assimp::MemoryIOStream(reinterpret_cast<const uint8_t*>(bytes.constData()), bytes.size());
    }

    QMap<QString, QByteArray> contents;

private:
    QString folder_;
};

/// Assimp would wait for ever for the end of a header, and reserve whatever a header claims.
bool isWholePly(const QByteArray& bytes)
{
    const qsizetype headerEnd = bytes.indexOf("end_header");
    if (headerEnd < 0)
        return false;
    const QByteArrayList words = bytes.first(headerEnd).simplified().split(' ');
    double items = 0;
    for (qsizetype at = 0; (at = words.indexOf("element", at) + 1) > 0;)
        items += std::abs(words.value(at + 1).toDouble());
    const QByteArrayView body = QByteArrayView(bytes).sliced(headerEnd).trimmed();
    return items <=
           double(words.contains("ascii") ? std::max(body.count('\n'), body.count('\r')) : body.size());
}

/// Assimp's own check lets one through, and its later steps then abort.
bool hasEmptyFace(const aiScene& scene)
{
    return std::any_of(scene.mMeshes, scene.mMeshes + scene.mNumMeshes, [](const aiMesh* part) {
        return std::any_of(part->mFaces, part->mFaces + part->mNumFaces,
                           [](const aiFace& face) { return face.mNumIndices == 0; });
    });
}

/// Assimp skips the first line of a text that starts with a byte-order mark, and cannot read UTF-16.
QByteArray withoutMark(const QByteArray& bytes)
{
    const bool hasMark =
        bytes.startsWith("\xEF\xBB\xBF") || bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF");
    const Result<DecodedText> decoded = hasMark ? decodeText(bytes) : fail(QString());
    return decoded ? QByteArray::fromStdString(decoded->text) : bytes;
}

} // namespace

Result<QStringList> importMesh(Assimp::Importer& importer, const QString& path, unsigned steps)
{
    const Result<QByteArray> bytes = readFile(path, maxFileBytes).map(withoutMark);
    if (!bytes)
        return fail(bytes.error());
    // Assimp reads dozens of formats, and its rarer readers crash on damaged files.
    const QFileInfo file(absolutePath(path));
    if (!meshExtensions().contains(file.suffix().toLower()))
        return failIn(path,
                      QObject::tr("this is not a mesh that Shaderpot reads; use OBJ, glTF, FBX, PLY or STL"));
    if (file.suffix().toLower() == "ply" && !isWholePly(*bytes))
        return failIn(path, QObject::tr("this PLY file is damaged or cut off; export or download it again"));
    auto* reader = new FolderReader(file.path());
    reader->contents[file.filePath()] = *bytes;
    importer.SetIOHandler(reader);
    const aiScene* scene = importer.ReadFile(file.filePath().toStdString(), aiProcess_ValidateDataStructure);
    if (scene && hasEmptyFace(*scene))
        return failIn(path, QObject::tr("this mesh is damaged: a face has no corners; export it again"));
    if (!scene || !importer.ApplyPostProcessing(steps)) {
        return failIn(
            path, QObject::tr("cannot read the mesh (%1); export it again, with all its files in one folder")
                      .arg(QString::fromUtf8(importer.GetErrorString()).simplified()));
    }
    return reader->contents.keys();
}

} // namespace shaderpot
