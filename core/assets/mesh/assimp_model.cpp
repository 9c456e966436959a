// Converts a scene that Assimp has read into a Model. Assimp has already folded the up axis and unit of a
// Collada file, and the up axis of a 3DS file, into the root node's transform.

#include "core/assets/mesh/assimp_scene.h"
#include "core/assets/mesh/model_readers.h"
#include "core/assets/mesh/polygon_builder.h"

#include <QObject>
#include <QtEndian>
#include <assimp/Importer.hpp>
#include <assimp/config.h>
#include <assimp/scene.h>
#include <glm/matrix.hpp>
#include <optional>

namespace shaderpot {

namespace {

glm::dmat4 toMatrix(const aiMatrix4x4& m)
{
    return {m.a1, m.b1, m.c1, m.d1, m.a2, m.b2, m.c2, m.d2, m.a3, m.b3, m.c3, m.d3, m.a4, m.b4, m.c4, m.d4};
}

glm::dmat4 worldMatrix(const aiNode* node)
{
    glm::dmat4 matrix(1);
    for (; node; node = node->mParent)
        matrix = toMatrix(node->mTransformation) * matrix;
    return matrix;
}

std::optional<SkinWeights> skinOf(const aiScene& scene, const aiMesh& part)
{
    if (!part.HasBones())
        return std::nullopt;
    SkinWeights skin(part.mNumVertices);
    for (const aiBone* bone : std::span(part.mBones, part.mNumBones)) {
        const aiNode* node = scene.mRootNode->FindNode(bone->mName);
        if (!node)
            return std::nullopt;
        const glm::dmat4 matrix = worldMatrix(node) * toMatrix(bone->mOffsetMatrix);
        for (const aiVertexWeight& weight : std::span(bone->mWeights, bone->mNumWeights))
            skin.add(weight.mVertexId, matrix, weight.mWeight);
    }
    return skin;
}

void addPart(Model& model, const aiScene& scene, const aiMesh& part, const glm::dmat4& world)
{
    const std::span faces(part.mFaces, part.mFaces ? part.mNumFaces : 0);
    model.hasPoints |= faces.empty() && part.mNumVertices > 0;
    size_t triangleCount = 0;
    for (const aiFace& face : faces)
        triangleCount += std::max(face.mNumIndices, 2u) - 2;
    checkMeshSize(triangleCount, 0);

    const std::optional<SkinWeights> skin = skinOf(scene, part);
    PolygonBuilder builder;
    constexpr uint32_t notAdded = UINT32_MAX;
    std::vector<uint32_t> added(part.mNumVertices, notAdded);
    std::vector<uint32_t> corners;
    for (const aiFace& face : faces) {
        model.hasPoints |= face.mNumIndices == 1;
        model.hasLines |= face.mNumIndices == 2;
        if (face.mNumIndices < 3)
            continue;
        corners.clear();
        for (const unsigned index : std::span(face.mIndices, face.mNumIndices)) {
            if (index >= part.mNumVertices)
                refuseDamagedMesh(
                    QObject::tr("a face names vertex %1 of %2").arg(index).arg(part.mNumVertices));
            if (added[index] == notAdded)
                added[index] = builder.addCorner(assimpVertex(part, index), skin ? index : 0);
            corners.push_back(added[index]);
        }
        builder.addPolygon(corners);
    }
    model.add({builder.takeMesh(), part.HasTextureCoords(0)},
              [&](size_t vertex) { return skin ? skin->matrixOf(builder.sourceOf(vertex), world) : world; });
}

void addNode(Model& model, const aiScene& scene, const aiNode& node, const glm::dmat4& above, int depth)
{
    model.countNode(depth);
    const glm::dmat4 world = above * toMatrix(node.mTransformation);
    for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes)) {
        if (index >= scene.mNumMeshes)
            refuseDamagedMesh(QObject::tr("a node names a mesh that does not exist"));
        addPart(model, scene, *scene.mMeshes[index], world);
    }
    for (const aiNode* child : std::span(node.mChildren, node.mNumChildren))
        addNode(model, scene, *child, world, depth + 1);
}

size_t trianglesOfObj(std::string_view text)
{
    size_t count = 0;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        size_t corners = 0;
        for (size_t i = 2; line.starts_with("f ") && i < line.size() && line[i] != '#' && line[i] != '\r';
             ++i)
            corners += line[i - 1] <= ' ' && line[i] > ' ';
        count += std::max<size_t>(corners, 2) - 2;
    }
    return count;
}

/// A quick lower bound on the file's number of triangles. Assimp would need gigabytes before we could tell
/// that a mesh is too large.
size_t fewestTriangles(const MeshSource& source)
{
    const QByteArray& bytes = source.bytes();
    const auto isA = [&](const char* suffix) { return source.path().endsWith(suffix, Qt::CaseInsensitive); };
    if (isA(".obj"))
        return trianglesOfObj({bytes.constData(), size_t(bytes.size())});
    if (isA(".ply")) {
        const QByteArrayList header =
            bytes.left(std::max<qsizetype>(bytes.indexOf("end_header"), 0)).simplified().split(' ');
        const size_t faces = header.value(header.indexOf("face") + 1).toULongLong();
        return faces <= size_t(bytes.size()) ? faces : 0; // More than that means a damaged file.
    }
    if (isA(".stl") &&
        bytes.size() >= 84) { // A binary one has an 80-byte header, a count, and 50 bytes a face.
        const size_t faces = qFromLittleEndian<uint32_t>(bytes.constData() + 80);
        return 84 + 50 * faces == size_t(bytes.size()) ? faces : 0;
    }
    return 0;
}

} // namespace

Model readWithAssimp(MeshSource& source)
{
    checkMeshSize(fewestTriangles(source), 0);
    Assimp::Importer importer;
    // Without this, Assimp invents a mesh for a file that has only bones.
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    const aiScene& scene = readAssimpScene(importer, source, 0);
    Model model;
    if (scene.mRootNode)
        addNode(model, scene, *scene.mRootNode, glm::dmat4(1), 0);
    return model;
}

} // namespace shaderpot
