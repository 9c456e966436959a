// Converts a glTF 2 file into a Model, applying its node hierarchy, morph targets and skins.

#include "core/assets/mesh/gltf_file.h"
#include "core/assets/mesh/model_readers.h"

#include <QJsonArray>
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>
#include <numeric>
#include <optional>

namespace shaderpot {

namespace {

using glm::dmat4;
using gltf::Values;

enum Mode { Points = 0, Triangles = 4, TriangleStrip = 5, TriangleFan = 6 }; // 1 to 3 are lines.

dmat4 localMatrix(const QJsonObject& node)
{
    const auto vector = [&](const char* key, glm::dvec4 value, int first = 0) {
        for (int i = 0; i < 4; ++i)
            value[i] = node[key][first + i].toDouble(value[i]);
        return value;
    };
    dmat4 matrix(1);
    if (node.contains("matrix")) {
        for (int column = 0; column < 4; ++column)
            matrix[column] = vector("matrix", matrix[column], 4 * column);
        return matrix;
    }
    const glm::dvec4 turn = vector("rotation", {0, 0, 0, 1});
    return glm::translate(matrix, glm::dvec3(vector("translation", glm::dvec4(0)))) *
           glm::mat4_cast(glm::normalize(glm::dquat(turn.w, turn.x, turn.y, turn.z))) *
           glm::scale(matrix, glm::dvec3(vector("scale", glm::dvec4(1))));
}

std::vector<uint32_t> triangleList(std::vector<uint32_t> indices, int mode)
{
    if (mode == Triangles) {
        indices.resize(indices.size() / 3 * 3);
        return indices;
    }
    std::vector<uint32_t> list;
    for (size_t i = 0; i + 2 < indices.size(); ++i) {
        if (mode == TriangleFan)
            list.insert(list.end(), {indices[0], indices[i + 1], indices[i + 2]});
        else
            list.insert(list.end(), {indices[i], indices[i + 1 + i % 2], indices[i + 2 - i % 2]});
    }
    return list;
}

/// Removes the triangles that name a vertex which does not exist. Returns whether there were any.
bool dropBrokenTriangles(std::vector<uint32_t>& indices, size_t vertexCount)
{
    size_t kept = 0;
    for (size_t i = 0; i < indices.size(); i += 3) {
        if (std::max({indices[i], indices[i + 1], indices[i + 2]}) >= vertexCount)
            continue;
        for (size_t corner = 0; corner < 3; ++corner)
            indices[kept++] = indices[i + corner];
    }
    const bool hadAny = kept < indices.size();
    indices.resize(kept);
    return hadAny;
}

/// Renumbers `indices` for the vertices that they use, and returns the old numbers of those, in order.
std::vector<uint32_t> keepUsedVertices(std::vector<uint32_t>& indices, size_t vertexCount)
{
    std::vector<uint32_t> newNumbers(vertexCount);
    for (const uint32_t index : indices)
        newNumbers[index] = 1;
    std::vector<uint32_t> used;
    for (uint32_t i = 0; i < vertexCount; ++i) {
        if (std::exchange(newNumbers[i], uint32_t(used.size())) != 0)
            used.push_back(i);
    }
    for (uint32_t& index : indices)
        index = newNumbers[index];
    return used;
}

/// The triangles of one primitive, and the attributes of the vertices that they use.
class Primitive {
public:
    Primitive(gltf::File& file, const QJsonObject& json) : file_(file), json_(json)
    {
        const QJsonValue compressed = json["extensions"]["KHR_draco_mesh_compression"];
        if (compressed.isObject())
            draco_ = decodeDraco(file, json, compressed.toObject());
        const Values* positions = attribute("POSITION");
        vertexCount_ = positions ? positions->size() : 0;
        if (compressed.isObject()) {
            indices_ = std::move(draco_.indices);
        } else if (positions && json.contains("indices")) {
            indices_ = triangleList(file.indices(json["indices"]), json["mode"].toInt(Triangles));
        } else {
            indices_.resize(vertexCount_);
            std::iota(indices_.begin(), indices_.end(), 0);
            indices_ = triangleList(std::move(indices_), json["mode"].toInt(Triangles));
        }
        hadBrokenTriangles_ = dropBrokenTriangles(indices_, vertexCount_);
        if (hadBrokenTriangles_ && indices_.empty())
            refuseDamagedMesh(QObject::tr("its triangles name vertices that do not exist"));
        used_ = keepUsedVertices(indices_, vertexCount_);
    }

    bool hadBrokenTriangles() const { return hadBrokenTriangles_; }

    ModelPart part(const QJsonArray& morphWeights)
    {
        ModelPart part{{std::vector<Vertex>(used_.size()), indices_},
                       attribute("TEXCOORD_0") != nullptr,
                       attribute("TANGENT") && attribute("NORMAL")};
        const auto apply = [&](const Values* values, const auto& set) {
            for (size_t i = 0; values && i < used_.size(); ++i)
                set(part.mesh.vertices[i], (*values)[used_[i]]);
        };
        apply(attribute("POSITION"), [](Vertex& vertex, glm::vec4 value) { vertex.position = value; });
        apply(attribute("NORMAL"), [](Vertex& vertex, glm::vec4 value) { vertex.normal = value; });
        apply(attribute("COLOR_0"), [](Vertex& vertex, glm::vec4 value) { vertex.color = value; });
        if (part.hasTangents)
            apply(attribute("TANGENT"), [](Vertex& vertex, glm::vec4 value) { vertex.tangent = value; });
        // glTF's UVs begin at the top left.
        apply(attribute("TEXCOORD_0"), [](Vertex& vertex, glm::vec4 uv) {
            vertex.uv1 = vertex.uv0 = {uv.x, 1 - uv.y, 0};
        });
        apply(attribute("TEXCOORD_1"), [](Vertex& vertex, glm::vec4 uv) { vertex.uv1 = {uv.x, 1 - uv.y}; });

        for (qsizetype i = 0; i < morphWeights.size(); ++i) {
            const auto weight = float(morphWeights[i].toDouble());
            if (weight == 0)
                continue;
            const QJsonValue target = json_["targets"][i];
            apply(accessor(target["POSITION"]),
                  [&](Vertex& vertex, glm::vec3 step) { vertex.position += weight * step; });
            apply(accessor(target["NORMAL"]),
                  [&](Vertex& vertex, glm::vec3 step) { vertex.normal += weight * step; });
        }
        return part;
    }

    /// Empty if the primitive has no weights.
    std::optional<SkinWeights> skin(const std::vector<dmat4>& joints)
    {
        std::optional<SkinWeights> skin;
        for (int set = 0;; ++set) {
            const Values* numbers = attribute(QString("JOINTS_%1").arg(set));
            const Values* weights = attribute(QString("WEIGHTS_%1").arg(set));
            if (!numbers || !weights)
                return skin;
            if (!skin)
                skin.emplace(used_.size());
            for (size_t i = 0; i < 4 * used_.size(); ++i) {
                const float joint = (*numbers)[used_[i / 4]][int(i % 4)];
                const float weight = (*weights)[used_[i / 4]][int(i % 4)];
                if (joint >= 0 && joint < double(joints.size()))
                    skin->add(i / 4, joints[size_t(joint)], weight);
                else if (weight > 0)
                    refuseDamagedMesh(
                        QObject::tr("a vertex names joint %1 of %2").arg(joint).arg(joints.size()));
            }
        }
    }

private:
    const Values* checked(const Values& values) const
    {
        if (values.size() < vertexCount_)
            refuseDamagedMesh(QObject::tr("an attribute has %1 values for %2 vertices")
                                  .arg(values.size())
                                  .arg(vertexCount_));
        return &values;
    }

    const Values* accessor(const QJsonValue& index)
    {
        return index.isUndefined() ? nullptr : checked(file_.values(index));
    }

    /// Null if the primitive does not have this attribute.
    const Values* attribute(const QString& name)
    {
        const auto decoded = draco_.attributes.find(name);
        return decoded == draco_.attributes.end() ? accessor(json_["attributes"][name])
                                                  : checked(decoded->second);
    }

    gltf::File& file_;
    const QJsonObject json_;
    gltf::DracoPrimitive draco_;
    size_t vertexCount_ = 0;
    std::vector<uint32_t> indices_;
    std::vector<uint32_t> used_;
    bool hadBrokenTriangles_ = false;
};

class GltfReader {
public:
    explicit GltfReader(gltf::File& file) : file_(file) {}

    Model run()
    {
        const QJsonObject& json = file_.json();
        const QJsonArray nodes = json["nodes"].toArray();
        for (int i = 0; i < nodes.size(); ++i) {
            for (const QJsonValue child : nodes[i]["children"].toArray())
                parents_[child.toInt(-1)] = i;
        }
        QJsonArray roots = json["scenes"][json["scene"].toInt()]["nodes"].toArray();
        // A file with no scene is a library of parts. All of them are shown.
        for (int i = 0, count = roots.isEmpty() ? int(nodes.size()) : 0; i < count; ++i) {
            if (!parents_.contains(i))
                roots << i;
        }
        for (const QJsonValue root : std::as_const(roots))
            addNode(root, dmat4(1), 0);
        for (int i = 0; nodes.isEmpty() && i < json["meshes"].toArray().size(); ++i)
            addMesh({{"mesh", i}}, dmat4(1));
        return std::move(model_);
    }

private:
    void addNode(const QJsonValue& index, const dmat4& above, int depth)
    {
        model_.countNode(depth);
        const QJsonObject node = file_.item("nodes", index);
        const dmat4 world = above * localMatrix(node);
        if (node.contains("mesh"))
            addMesh(node, world);
        if (node["extensions"]["EXT_mesh_gpu_instancing"].isObject())
            model_.notes << QObject::tr("EXT_mesh_gpu_instancing is not read, so each mesh is drawn once");
        for (const QJsonValue child : node["children"].toArray())
            addNode(child, world, depth + 1);
    }

    const dmat4& worldMatrix(int node, int depth = 0)
    {
        if (const auto known = worlds_.find(node); known != worlds_.end())
            return known->second;
        model_.countNode(depth);
        const auto parent = parents_.find(node);
        const dmat4 above = parent == parents_.end() ? dmat4(1) : worldMatrix(parent->second, depth + 1);
        return worlds_[node] = above * localMatrix(file_.item("nodes", node));
    }

    /// The skin's joint matrices. Each takes a vertex directly to world space, since glTF ignores the
    /// transform of a skinned mesh's own node.
    std::vector<dmat4> jointMatrices(const QJsonObject& skin)
    {
        std::vector<dmat4> joints;
        for (const QJsonValue joint : skin["joints"].toArray())
            joints.push_back(worldMatrix(joint.toInt(-1)));
        if (!skin.contains("inverseBindMatrices")) // Then each is the identity.
            return joints;
        const Values& columns = file_.values(skin["inverseBindMatrices"]);
        if (columns.size() < 4 * joints.size())
            refuseDamagedMesh(QObject::tr("a skin has fewer inverse bind matrices than joints"));
        for (size_t i = 0; i < joints.size(); ++i)
            joints[i] *= dmat4(columns[4 * i], columns[4 * i + 1], columns[4 * i + 2], columns[4 * i + 3]);
        return joints;
    }

    void addMesh(const QJsonObject& node, const dmat4& world)
    {
        const QJsonObject mesh = file_.item("meshes", node["mesh"]);
        const std::vector<dmat4> joints =
            node.contains("skin") ? jointMatrices(file_.item("skins", node["skin"])) : std::vector<dmat4>();
        for (const QJsonValue json : mesh["primitives"].toArray()) {
            const int mode = json["mode"].toInt(Triangles);
            if (mode < Points || mode > TriangleFan)
                refuseDamagedMesh(QObject::tr("a primitive has the unknown mode %1").arg(mode));
            if (mode < Triangles) {
                (mode == Points ? model_.hasPoints : model_.hasLines) = true;
                continue;
            }
            Primitive primitive(file_, json.toObject());
            if (primitive.hadBrokenTriangles())
                model_.notes << QObject::tr("triangles that name a vertex which does not exist are left out");
            const std::optional<SkinWeights> skin = joints.empty() ? std::nullopt : primitive.skin(joints);
            model_.add(primitive.part(node["weights"].toArray(mesh["weights"].toArray())),
                       [&](size_t vertex) { return skin ? skin->matrixOf(vertex, world) : world; });
        }
    }

    gltf::File& file_;
    std::map<int, int> parents_;
    std::map<int, dmat4> worlds_;
    Model model_;
};

} // namespace

Model readGltf(MeshSource& source)
{
    gltf::File file(source);
    return file.isVersion1() ? readWithAssimp(source) : GltfReader(file).run();
}

} // namespace shaderpot
