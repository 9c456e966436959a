#include "core/assets/mesh/import_reply.h"

#include "core/base/file_io.h"

#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <algorithm>
#include <glm/glm.hpp>

namespace shaderpot {

namespace {

/// The start of a reply. After it come a JSON object with the error or the notes and file names, then the
/// vertices, and then the indices.
struct Header {
    uint32_t jsonBytes = 0;
    uint32_t vertexCount = 0;
    uint32_t indexCount = 0;
    uint32_t submeshCount = 0;
    float trueScale = 1;
    glm::vec3 pivot{0};
};

template <typename T>
void write(QIODevice& output, const T* items, size_t count)
{
    if (count > 0)
        output.write(reinterpret_cast<const char*>(items), qint64(count) * qint64(sizeof(T)));
}

template <typename T>
bool read(QIODevice& input, T* items, size_t count)
{
    const auto bytes = qint64(count) * qint64(sizeof(T));
    return count == 0 || input.read(reinterpret_cast<char*>(items), bytes) == bytes;
}

bool isSound(const Mesh& mesh)
{
    const auto isWithin = [](glm::vec3 v, float limit) {
        return glm::all(glm::lessThanEqual(glm::abs(v), glm::vec3(limit)));
    };
    const auto isSoundVertex = [&](const Vertex& vertex) {
        return isWithin(vertex.position, 1) && isWithin(vertex.normal, 2) && isWithin(vertex.tangent, 2);
    };
    const auto isSoundSubmesh = [&](IndexRange range) {
        return uint64_t(range.first) + range.count <= mesh.indices.size();
    };
    return std::ranges::all_of(mesh.submeshes, isSoundSubmesh) && !mesh.indices.empty() &&
           mesh.indices.size() % 3 == 0 && std::ranges::max(mesh.indices) < mesh.vertices.size() &&
           std::ranges::all_of(mesh.vertices, isSoundVertex) && mesh.trueScale > 0 &&
           std::isfinite(mesh.trueScale) && isWithin(mesh.pivot, std::numeric_limits<float>::max());
}

} // namespace

void writeImportReply(QIODevice& output, const Result<ImportedMesh>& reply)
{
    constexpr qsizetype maxMessageLength = 1000; // A message may quote the file.
    const QJsonObject texts = reply ? QJsonObject{{"files", QJsonArray::fromStringList(reply->files)},
                                                  {"notes", QJsonArray::fromStringList(reply->notes)}}
                                    : QJsonObject{{"error", reply.error().message.left(maxMessageLength)}};
    const QByteArray json = QJsonDocument(texts).toJson(QJsonDocument::Compact);
    const Mesh none;
    const Mesh& mesh = reply ? reply->mesh : none;
    const Header header{uint32_t(json.size()),
                        uint32_t(mesh.vertices.size()),
                        uint32_t(mesh.indices.size()),
                        uint32_t(mesh.submeshes.size()),
                        mesh.trueScale,
                        mesh.pivot};
    write(output, &header, 1);
    output.write(json);
    write(output, mesh.vertices.data(), mesh.vertices.size());
    write(output, mesh.indices.data(), mesh.indices.size());
    write(output, mesh.submeshes.data(), mesh.submeshes.size());
}

Result<ImportedMesh> readImportReply(QIODevice& input, const QString& folder)
{
    const auto unusable = fail(QObject::tr("cannot read the mesh: its reader gave an unusable result, so the "
                                           "file is probably damaged; export or download it again"));
    Header header;
    if (!read(input, &header, 1) ||
        uint64_t(input.bytesAvailable()) != header.jsonBytes + header.vertexCount * uint64_t(sizeof(Vertex)) +
                                                header.indexCount * uint64_t(sizeof(uint32_t)) +
                                                header.submeshCount * uint64_t(sizeof(IndexRange)))
        return unusable;
    const QJsonObject texts = QJsonDocument::fromJson(input.read(header.jsonBytes)).object();
    if (const QString error = texts["error"].toString(); !error.isEmpty())
        return fail(error);

    ImportedMesh imported{{.vertices = std::vector<Vertex>(header.vertexCount),
                           .indices = std::vector<uint32_t>(header.indexCount),
                           .trueScale = header.trueScale,
                           .pivot = header.pivot,
                           .submeshes = std::vector<IndexRange>(header.submeshCount)},
                          texts["files"].toVariant().toStringList(),
                          texts["notes"].toVariant().toStringList()};
    Mesh& mesh = imported.mesh;
    if (!read(input, mesh.vertices.data(), mesh.vertices.size()) ||
        !read(input, mesh.indices.data(), mesh.indices.size()) ||
        !read(input, mesh.submeshes.data(), mesh.submeshes.size()) || !isSound(mesh) ||
        !std::ranges::all_of(imported.files, [&](const QString& file) { return isInside(folder, file); }))
        return unusable;
    updateBounds(mesh);
    return imported;
}

} // namespace shaderpot
