#pragma once

#include "core/assets/mesh/mesh.h"

#include <QStringList>
#include <glm/mat4x4.hpp>

// The common form that the reader of every mesh format produces, and its conversion to a Mesh in Unity's
// coordinate system.
namespace shaderpot {

/// Thrown by the readers, and turned into an `Error` by importMesh().
struct MeshRefusal {
    QString message;
};

[[noreturn]] void refuseMesh(const QString& message);
/// `fault` is a clause, such as "an index is out of range".
[[noreturn]] void refuseDamagedMesh(const QString& fault);
/// Throws `MeshRefusal` if a count exceeds its limit. Readers call it before they allocate.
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
    /// The weighted mean of the matrices of a vertex's bones, or `unweighted` if no bone moves it.
    glm::dmat4 matrixOf(size_t vertex, const glm::dmat4& unweighted) const;

private:
    std::vector<glm::mat4> sums_; ///< The bottom right element is the sum of the weights.
};

/// A file's objects, placed in one right-handed frame with +Y up, the front at +Z, and metres for units.
class Model {
public:
    using VertexMatrix = std::function<glm::dmat4(size_t vertex)>;

    /// Adds a part, transforming each vertex by `matrixOf(vertex)`. Where a matrix mirrors, the winding is
    /// reversed so that the triangles still face outwards.
    void add(ModelPart part, const VertexMatrix& matrixOf);
    /// Readers call this for each node that they visit. It throws `MeshRefusal` if the hierarchy is too deep
    /// or too large, which also stops a cycle.
    void countNode(int depth);

    /// Joins the parts into one mesh in Unity's coordinate system, scales its longest side to 1, and
    /// generates any missing attributes.
    Mesh takeMesh();

    /// Geometry in the file that is not drawn. takeMesh() mentions it in a note, or in its error.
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
