#include "core/assets/mesh/model.h"

#include "core/assets/mesh/derived_attributes.h"
#include "core/assets/mesh/mesh_limits.h"

#include <QLocale>
#include <QObject>
#include <algorithm>
#include <glm/glm.hpp>

namespace shaderpot {

namespace {

QString grouped(size_t number)
{
    return QLocale(QLocale::English).toString(qulonglong(number));
}

/// `v` normalised, or zero if that is impossible. It uses doubles, since the square of a file's tiny scale
/// can underflow a float.
glm::vec3 directionOf(glm::dvec3 v)
{
    return unitOr(glm::normalize(v), glm::vec3(0));
}

/// Mirrors X, as Unity's importer does to get from a right-handed frame to its own.
void placeInUnityFrame(Mesh& mesh, const Model::VertexMatrix& matrixOf)
{
    const glm::dmat4 mirror(glm::dmat3(-1, 0, 0, 0, 1, 0, 0, 0, 1));
    std::vector<bool> isMirrored(mesh.vertices.size());
    glm::dmat4 given(0);
    glm::dmat4 matrix(0);
    glm::dmat3 normalMatrix(0);
    double sign = 1;
    for (size_t i = 0; i < mesh.vertices.size(); ++i) {
        if (const glm::dmat4 next = matrixOf(i); next != given) {
            given = next;
            matrix = mirror * given;
            const glm::dmat3 axes(matrix);
            sign = glm::determinant(glm::dmat3(given)) < 0 ? 1 : -1;
            // The cofactor matrix. It is the inverse transpose apart from scale, and it exists even when the
            // object is scaled flat.
            normalMatrix = sign * glm::dmat3(glm::cross(axes[1], axes[2]), glm::cross(axes[2], axes[0]),
                                             glm::cross(axes[0], axes[1]));
        }
        Vertex& vertex = mesh.vertices[i];
        vertex.position = matrix * glm::dvec4(vertex.position, 1);
        if (!isFinite(vertex.position))
            refuseMesh(QObject::tr("a vertex is infinite or not a number; export the model again"));
        vertex.normal = directionOf(normalMatrix * glm::dvec3(vertex.normal));
        vertex.tangent = {directionOf(glm::dmat3(matrix) * glm::dvec3(vertex.tangent)),
                          vertex.tangent.w < 0 ? -sign : sign};
        isMirrored[i] = sign < 0;
    }
    for (size_t i = 0; i < mesh.indices.size(); i += 3) {
        if (isMirrored[mesh.indices[i]])
            std::swap(mesh.indices[i + 1], mesh.indices[i + 2]);
    }
}

void completeNormals(Mesh& mesh)
{
    const auto hasNormal = [](const Vertex& vertex) { return vertex.normal != glm::vec3(0); };
    if (std::ranges::none_of(mesh.vertices, hasNormal))
        return computeNormals(mesh, 0, mesh.indices.size());
    for (size_t i = 0; i < mesh.indices.size(); ++i) {
        const auto corner = [&](size_t which) {
            return mesh.vertices[mesh.indices[i - i % 3 + which]].position;
        };
        if (Vertex& vertex = mesh.vertices[mesh.indices[i]]; !hasNormal(vertex))
            vertex.normal = unitOr(glm::cross(corner(1) - corner(0), corner(2) - corner(0)), {0, 1, 0});
    }
}

/// Centres the parts and scales them together to a longest side of 1. The `trueScale` and `pivot` of `whole`
/// record the change.
void fitToUnitSize(std::vector<ModelPart>& parts, Mesh& whole)
{
    glm::dvec3 low(INFINITY);
    glm::dvec3 high(-INFINITY);
    for (ModelPart& part : parts) {
        updateBounds(part.mesh);
        low = glm::min(low, glm::dvec3(part.mesh.bounds.low));
        high = glm::max(high, glm::dvec3(part.mesh.bounds.high));
    }
    const glm::dvec3 centre = (low + high) / 2.0;
    const double longest = std::max({high.x - low.x, high.y - low.y, high.z - low.z});
    if (longest < 1e-30)
        refuseMesh(QObject::tr("all the vertices are at one point; check the model's scale"));
    for (ModelPart& part : parts) {
        for (Vertex& vertex : part.mesh.vertices)
            vertex.position = (glm::dvec3(vertex.position) - centre) / longest;
    }
    whole.trueScale = float(longest);
    whole.pivot = -centre / longest;
}

} // namespace

void refuseMesh(const QString& message)
{
    throw MeshRefusal{message};
}

void refuseDamagedMesh(const QString& fault)
{
    refuseMesh(QObject::tr("cannot read the mesh: %1; export or download it again").arg(fault));
}

void checkMeshSize(size_t triangles, size_t vertices)
{
    const QString advice = QObject::tr("the mesh has more than the limit of %1; export a simpler one");
    if (triangles > maxMeshTriangles)
        refuseMesh(advice.arg(QObject::tr("%1 triangles").arg(grouped(maxMeshTriangles))));
    if (vertices > maxMeshVertices)
        refuseMesh(advice.arg(QObject::tr("%1 vertices").arg(grouped(maxMeshVertices))));
}

void SkinWeights::add(size_t vertex, const glm::dmat4& bone, double weight)
{
    if (vertex >= sums_.size())
        refuseDamagedMesh(QObject::tr("a bone moves a vertex that does not exist"));
    if (weight > 0)
        sums_[vertex] += glm::mat4(bone * weight);
}

glm::dmat4 SkinWeights::matrixOf(size_t vertex, const glm::dmat4& unweighted) const
{
    const glm::dmat4 sum(sums_[vertex]);
    return sum[3][3] > 0 ? sum / sum[3][3] : unweighted;
}

void Model::add(ModelPart part, const VertexMatrix& matrixOf)
{
    if (part.mesh.indices.empty())
        return;
    triangleCount_ += part.mesh.indices.size() / 3;
    vertexCount_ += part.mesh.vertices.size();
    checkMeshSize(triangleCount_, vertexCount_);
    placeInUnityFrame(part.mesh, matrixOf);
    parts_.push_back(std::move(part));
}

void Model::countNode(int depth)
{
    if (depth > maxMeshNodeDepth)
        refuseMesh(QObject::tr("a node is its own parent, or nodes are nested past the limit of %1; export "
                               "the model again")
                       .arg(grouped(maxMeshNodeDepth)));
    if (++nodeCount_ > maxMeshNodes)
        refuseMesh(QObject::tr("the file has more than the limit of %1 nodes; export a simpler one")
                       .arg(grouped(maxMeshNodes)));
}

void Model::explainOmissions()
{
    QStringList omitted;
    if (hasPoints)
        omitted << QObject::tr("points (a point cloud)");
    if (hasLines)
        omitted << QObject::tr("lines");
    if (hasCurvedSurfaces)
        omitted << QObject::tr("NURBS or patches");
    const QString list = omitted.join(QObject::tr(" and "));
    if (parts_.empty())
        refuseMesh(omitted.isEmpty()
                       ? QObject::tr("the file has no triangles, and may hold only animation; choose the "
                                     "model's own file, or export its faces too")
                       : QObject::tr("the file has no triangles, only %1, which Shaderpot does not draw; "
                                     "export the model as polygons")
                             .arg(list));
    if (!omitted.isEmpty())
        notes << QObject::tr("only the triangles are drawn; the file also has %1").arg(list);
}

Mesh Model::takeMesh()
{
    explainOmissions();
    Mesh whole;
    fitToUnitSize(parts_, whole);
    vertexCount_ = 0;
    for (auto& [mesh, hasUvs, hasTangents] : parts_) {
        completeNormals(mesh);
        if (!hasUvs)
            projectBoxUvs(mesh, 0, mesh.indices.size());
        else if (!hasTangents)
            splitAtMirroredUvs(mesh);
        vertexCount_ += mesh.vertices.size();
        checkMeshSize(triangleCount_, vertexCount_);
        const auto lacksTangent = [](const Vertex& v) { return glm::vec3(v.tangent) == glm::vec3(0); };
        if (!hasUvs || std::ranges::any_of(mesh.vertices, lacksTangent))
            computeTangents(mesh);
    }
    whole.vertices = std::move(parts_.front().mesh.vertices);
    whole.indices = std::move(parts_.front().mesh.indices);
    whole.vertices.reserve(vertexCount_);
    whole.submeshes = {whole.allIndices()};
    for (size_t i = 1; i < parts_.size(); ++i) {
        const Mesh part = std::move(parts_[i].mesh);
        whole.submeshes.push_back({uint32_t(whole.indices.size()), uint32_t(part.indices.size())});
        for (const uint32_t index : part.indices)
            whole.indices.push_back(uint32_t(whole.vertices.size()) + index);
        whole.vertices.insert(whole.vertices.end(), part.vertices.begin(), part.vertices.end());
    }
    parts_.clear();
    updateBounds(whole);
    return whole;
}

} // namespace shaderpot
