#include "core/assets/mesh/assimp_scene.h"

#include "core/assets/mesh/model.h"

#include <QObject>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/scene.h>

namespace shaderpot {

namespace {

class SourceFiles : public Assimp::IOSystem {
public:
    explicit SourceFiles(MeshSource& source) : source_(source) {}

    bool Exists(const char* path) const override { return source_.has(path); }
    char getOsSeparator() const override { return '/'; }
    void Close(Assimp::IOStream* stream) override { delete stream; }

    Assimp::IOStream* Open(const char* path, const char*) override
    {
        const Result<QByteArray> bytes = source_.read(path);
        return bytes ? new Assimp::MemoryIOStream(reinterpret_cast<const uint8_t*>(bytes->constData()),
                                                  bytes->size())
                     : nullptr;
    }

private:
    MeshSource& source_;
};

/// Whether a PLY file's header is complete, and its body long enough for the counts in it. Assimp would loop
/// for ever on an unfinished header, and allocate whatever the counts claim.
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

glm::vec3 toVector(const aiVector3D& v)
{
    return {v.x, v.y, v.z};
}

} // namespace

const aiScene& readAssimpScene(Assimp::Importer& importer, MeshSource& source, unsigned steps)
{
    if (source.path().endsWith(".ply", Qt::CaseInsensitive) && !isWholePly(source.bytes()))
        refuseMesh(QObject::tr("this PLY file is damaged or cut off; export or download it again"));
    importer.SetIOHandler(new SourceFiles(source));
    const aiScene* scene = importer.ReadFile(source.path().toStdString(), steps);
    if (scene)
        return *scene;
    const QString fault = QString::fromUtf8(importer.GetErrorString()).simplified();
    if (fault.contains("bad_alloc"))
        throw std::bad_alloc();
    refuseDamagedMesh(fault.endsWith('.') ? fault.chopped(1) : fault);
}

Vertex assimpVertex(const aiMesh& part, unsigned index)
{
    Vertex vertex{toVector(part.mVertices[index])};
    if (part.HasNormals())
        vertex.normal = toVector(part.mNormals[index]);
    if (part.HasTextureCoords(0)) {
        vertex.uv0 = toVector(part.mTextureCoords[0][index]) * glm::vec3(1, 1, 0);
        vertex.uv1 = toVector(part.mTextureCoords[part.HasTextureCoords(1) ? 1 : 0][index]);
    }
    if (part.HasVertexColors(0)) {
        const aiColor4D& color = part.mColors[0][index];
        vertex.color = {color.r, color.g, color.b, color.a};
    }
    return vertex;
}

} // namespace shaderpot
