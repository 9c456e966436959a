#pragma once

#include "core/assets/mesh/mesh.h"

#include <QStringList>
#include <glm/mat4x4.hpp>

// What every format's reader fills in, and the one conversion from that to Unity's frame.
namespace shaderpot {

/// Thrown by the readers, and turned into an `Error` by importMesh().
struct MeshRefusal {
    QString message;
};

[[noreturn]] void refuseMesh(const QString& message);
/// `fault` is a clause, such as "an index is out of range".
[[noreturn]] void refuseDamagedMesh(const QString& fault);
/// Refuses counts that are past the limits. Readers call it before they allocate.
void checkMeshSize(size_t triangles, size_t vertices);

/// One object's triangles, counter-clockwise from the front, with the origin of its UVs at the bottom left.
struct ModelPart {
    Mesh mesh; ///< Its normals are zero where the file has none.
    bool hasUvs = false;
    bool hasTangents = false;
};

/// Blends the matrices of the bones that move each vertex.
class SkinWeights {
public:
    explicit SkinWeights(size_t vertexCount) : sums_(vertexCount, glm::mat4(0)) {}

    void add(size_t vertex, const glm::dmat4& bone, double weight);
    /// `unweighted` is for a vertex that no bone moves.
    glm::dmat4 matrixOf(size_t vertex, const glm::dmat4& unweighted) const;

private:
    std::vector<glm::mat4> sums_; ///< The bottom right element is the sum of the weights.
};

/// A file's objects, placed in one right-handed frame with +Y up, the front at +Z, and metres for units.
class Model {
public:
    using VertexMatrix = std::function<glm::dmat4(size_t vertex)>;

    /// Moves each vertex by its matrix. Where a matrix mirrors, the triangles keep their front side out.
    void add(ModelPart part, const VertexMatrix& matrixOf);
    /// Refuses a hierarchy that is too deep or too large, as one with a cycle is.
    void countNode(int depth);

    /// Joins the parts in Unity's frame, fitted to size 1, and makes the attributes that they lack. Each part
    /// becomes a submesh.
    Mesh takeMesh();

    bool hasPoints = false;
    bool hasLines = false;
    bool hasCurvedSurfaces = false; ///< NURBS and patches.
    QStringList notes;

private:
    void explainOmissions();

    std::vector<ModelPart> parts_;
    size_t triangleCount_ = 0;
    size_t vertexCount_ = 0;
    size_t nodeCount_ = 0;
};

} // namespace shaderpot
