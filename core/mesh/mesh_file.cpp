#include "core/mesh/mesh_file.h"

#include "core/mesh/mesh_import.h"

#include <QObject>
#include <assimp/Importer.hpp>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <glm/geometric.hpp>
#include <glm/vector_relational.hpp>
#include <unordered_map>

namespace shaderpot {

namespace {

glm::vec3 toVector(const aiVector3D& v)
{
    return {v.x, v.y, v.z};
}

bool isFinite(glm::vec3 v)
{
    return glm::all(glm::lessThan(glm::abs(v), glm::vec3(1e30f)));
}

glm::vec3 unitOr(glm::vec3 v, glm::vec3 fallback)
{
    const glm::vec3 unit = glm::normalize(v);
    return isFinite(unit) && glm::length(unit) > 0.5f ? unit : fallback;
}

void appendPart(Mesh& mesh, const aiMesh& part)
{
    const auto first = uint32_t(mesh.vertices.size());
    for (unsigned i = 0; i < part.mNumVertices; ++i) {
        Vertex& vertex = mesh.vertices.emplace_back(Vertex{toVector(part.mVertices[i])});
        vertex.normal = unitOr(part.HasNormals() ? toVector(part.mNormals[i]) : glm::vec3(0), {0, 1, 0});
        if (part.HasTextureCoords(0)) {
            vertex.uv0 = toVector(part.mTextureCoords[0][i]) * glm::vec3(1, 1, 0);
            vertex.uv1 = toVector(part.mTextureCoords[part.HasTextureCoords(1) ? 1 : 0][i]);
        }
        if (part.HasVertexColors(0))
            vertex.color = {part.mColors[0][i].r, part.mColors[0][i].g, part.mColors[0][i].b,
                            part.mColors[0][i].a};
    }
    for (unsigned i = 0; i < part.mNumFaces; ++i) {
        const aiFace& face = part.mFaces[i];
        for (unsigned corner = 0; corner < 3 && face.mNumIndices == 3; ++corner)
            mesh.indices.push_back(first + face.mIndices[corner]);
    }
}

/// Each triangle is mapped from the side of the box that it faces most. Where neighbours disagree, their
/// shared vertices are split.
void projectBoxUvs(Mesh& mesh, size_t firstIndex, size_t endIndex)
{
    std::unordered_map<uint64_t, uint32_t> copies;
    std::unordered_map<uint32_t, int> sideOfVertex;
    for (size_t i = firstIndex; i < endIndex; i += 3) {
        const auto position = [&](size_t corner) { return mesh.vertices[mesh.indices[i + corner]].position; };
        const glm::vec3 facing = glm::cross(position(1) - position(0), position(2) - position(0));
        const glm::vec3 size = glm::abs(facing);
        const int axis = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
        const float sign = facing[axis] < 0 ? -1 : 1;
        const int side = 2 * axis + (sign < 0);
        for (size_t corner = 0; corner < 3; ++corner) {
            uint32_t& index = mesh.indices[i + corner];
            if (sideOfVertex.try_emplace(index, side).first->second != side) {
                const auto [copy, isNew] =
                    copies.try_emplace(uint64_t(index) * 6 + side, mesh.vertices.size());
                if (isNew)
                    mesh.vertices.push_back(Vertex(mesh.vertices[index]));
                index = copy->second;
            }
            Vertex& vertex = mesh.vertices[index];
            const glm::vec3 p = vertex.position;
            const glm::vec2 planes[] = {{sign * p.z, p.y}, {p.x, sign * p.z}, {-sign * p.x, p.y}};
            vertex.uv1 = planes[axis] + 0.5f;
            vertex.uv0 = {vertex.uv1, 0};
        }
    }
}

/// Ours rather than Assimp's, which has none for the UVs that we make, and whose sign varies with the format.
void computeTangents(Mesh& mesh)
{
    std::vector<glm::vec3> alongU(mesh.vertices.size(), glm::vec3(0));
    std::vector<glm::vec3> alongV(mesh.vertices.size(), glm::vec3(0));
    for (size_t i = 0; i < mesh.indices.size(); i += 3) {
        const Vertex& a = mesh.vertices[mesh.indices[i]];
        const Vertex& b = mesh.vertices[mesh.indices[i + 1]];
        const Vertex& c = mesh.vertices[mesh.indices[i + 2]];
        const glm::vec3 edge1 = b.position - a.position;
        const glm::vec3 edge2 = c.position - a.position;
        const glm::vec2 step1 = b.uv0 - a.uv0;
        const glm::vec2 step2 = c.uv0 - a.uv0;
        const float sign = step1.x * step2.y < step2.x * step1.y ? -1 : 1;
        for (size_t corner = 0; corner < 3; ++corner) {
            alongU[mesh.indices[i + corner]] += (edge1 * step2.y - edge2 * step1.y) * sign;
            alongV[mesh.indices[i + corner]] += (edge2 * step1.x - edge1 * step2.x) * sign;
        }
    }
    for (size_t i = 0; i < mesh.vertices.size(); ++i) {
        const glm::vec3 normal = mesh.vertices[i].normal;
        const glm::vec3 anyTangent = glm::normalize(
            glm::cross(normal, std::abs(normal.y) < 0.9f ? glm::vec3(0, 1, 0) : glm::vec3(0, 0, 1)));
        const glm::vec3 tangent = unitOr(glm::cross(normal, glm::cross(alongU[i], normal)), anyTangent);
        mesh.vertices[i].tangent = {tangent, glm::dot(glm::cross(normal, tangent), alongV[i]) > 0 ? 1 : -1};
    }
}

Result<Mesh> merge(const aiScene& scene)
{
    Mesh mesh;
    std::vector<std::pair<size_t, size_t>> withoutUvs;
    for (unsigned i = 0; i < scene.mNumMeshes; ++i) {
        const size_t firstIndex = mesh.indices.size();
        appendPart(mesh, *scene.mMeshes[i]);
        if (!scene.mMeshes[i]->HasTextureCoords(0))
            withoutUvs.emplace_back(firstIndex, mesh.indices.size());
    }
    if (mesh.indices.empty())
        return fail(QObject::tr("the file has no triangles; export the model's faces too"));
    if (!std::all_of(mesh.vertices.begin(), mesh.vertices.end(),
                     [](const Vertex& v) { return isFinite(v.position); }))
        return fail(QObject::tr("a vertex is infinite or not a number; export the model again"));
    centerAndScale(mesh, 1);
    for (const auto& [first, end] : withoutUvs)
        projectBoxUvs(mesh, first, end);
    computeTangents(mesh);
    return mesh;
}

} // namespace

Result<Mesh> loadMesh(const QString& path)
{
    Assimp::Importer importer;
    importer.SetPropertyInteger(AI_CONFIG_PP_SBP_REMOVE, aiPrimitiveType_POINT | aiPrimitiveType_LINE);
    importer.SetPropertyFloat(AI_CONFIG_PP_GSN_MAX_SMOOTHING_ANGLE, 60); // As Unity's importer.
    constexpr unsigned steps = aiProcess_ValidateDataStructure | aiProcess_Triangulate |
                               aiProcess_SortByPType | aiProcess_PreTransformVertices |
                               aiProcess_GenSmoothNormals | aiProcess_JoinIdenticalVertices |
                               aiProcess_MakeLeftHanded | aiProcess_FlipWindingOrder;
    return importMesh(importer, path, steps)
        .and_then([&](const QStringList&) { return merge(*importer.GetScene()); })
        .map_error([&](const Error& error) {
            return Error{error.message, path};
        });
}

Result<QStringList> meshFiles(const QString& path)
{
    Assimp::Importer importer;
    return importMesh(importer, path, 0);
}

QStringList meshExtensions()
{
    return {"obj", "gltf", "glb", "fbx", "ply", "stl"};
}

} // namespace shaderpot
