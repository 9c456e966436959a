#include "core/assets/mesh/version1_import.h"

#include "core/assets/mesh/assimp_scene.h"
#include "core/assets/mesh/derived_attributes.h"
#include "core/assets/mesh/model.h"

#include <QObject>
#include <assimp/Importer.hpp>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

namespace shaderpot {

namespace {

/// Many STL files have zeros for normals.
bool hasNormals(const aiMesh& part)
{
    return part.HasNormals() &&
           std::any_of(part.mNormals, part.mNormals + part.mNumVertices,
                       [](const aiVector3D& normal) { return normal.SquareLength() > 0.1f; });
}

void appendPart(Mesh& mesh, const aiMesh& part)
{
    const auto first = uint32_t(mesh.vertices.size());
    for (unsigned i = 0; i < part.mNumVertices; ++i) {
        Vertex& vertex = mesh.vertices.emplace_back(assimpVertex(part, i));
        vertex.normal = unitOr(vertex.normal, {0, 1, 0});
    }
    for (unsigned i = 0; i < part.mNumFaces; ++i) {
        const aiFace& face = part.mFaces[i];
        for (unsigned corner = 0; corner < 3 && face.mNumIndices == 3; ++corner)
            mesh.indices.push_back(first + face.mIndices[corner]);
    }
}

Mesh merge(const aiScene& scene)
{
    Mesh mesh;
    std::vector<std::pair<size_t, size_t>> withoutUvs;
    std::vector<std::pair<size_t, size_t>> withoutNormals;
    for (unsigned i = 0; i < scene.mNumMeshes; ++i) {
        const size_t firstIndex = mesh.indices.size();
        appendPart(mesh, *scene.mMeshes[i]);
        if (!hasNormals(*scene.mMeshes[i]))
            withoutNormals.emplace_back(firstIndex, mesh.indices.size());
        if (!scene.mMeshes[i]->HasTextureCoords(0))
            withoutUvs.emplace_back(firstIndex, mesh.indices.size());
    }
    if (mesh.indices.empty() || !std::all_of(mesh.vertices.begin(), mesh.vertices.end(),
                                             [](const Vertex& v) { return isFinite(v.position); }))
        refuseDamagedMesh(QObject::tr("it has no usable triangles"));
    centerAndScale(mesh, 1);
    for (const auto& [first, end] : withoutNormals)
        computeNormals(mesh, first, end);
    for (const auto& [first, end] : withoutUvs)
        projectBoxUvs(mesh, first, end);
    computeTangents(mesh);
    return mesh;
}

} // namespace

Mesh readVersion1Mesh(MeshSource& source)
{
    Assimp::Importer importer;
    importer.SetPropertyInteger(AI_CONFIG_PP_SBP_REMOVE, aiPrimitiveType_POINT | aiPrimitiveType_LINE);
    readAssimpScene(importer, source, aiProcess_ValidateDataStructure);
    const aiScene* scene = importer.ApplyPostProcessing(
        aiProcess_Triangulate | aiProcess_SortByPType | aiProcess_PreTransformVertices |
        aiProcess_JoinIdenticalVertices | aiProcess_MakeLeftHanded | aiProcess_FlipWindingOrder);
    if (!scene)
        refuseDamagedMesh(QString::fromUtf8(importer.GetErrorString()).simplified());
    return merge(*scene);
}

} // namespace shaderpot
