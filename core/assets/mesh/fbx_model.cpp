// Converts an FBX file's records into a Model, applying its node hierarchy, pivots, skins, axes and units.

#include "core/assets/mesh/fbx_geometry.h"
#include "core/assets/mesh/model_readers.h"

#include <QObject>
#include <QRegularExpression>
#include <deque>
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <map>
#include <optional>

namespace shaderpot {

namespace {

using fbx::Record;
using glm::dmat4;
using glm::dvec3;

/// An object's named values. Those that it leaves out come from the file's template for its type.
class Properties {
public:
    explicit Properties(const Record& object, const Record* defaults = nullptr)
        : object_(object), defaults_(defaults)
    {
    }

    double number(std::string_view name, double fallback) const
    {
        const std::span<const double> numbers = find(name);
        return numbers.empty() ? fallback : numbers[0];
    }

    dvec3 vector(std::string_view name, double fallback = 0) const
    {
        const std::span<const double> numbers = find(name);
        return numbers.size() < 3 ? dvec3(fallback) : glm::make_vec3(numbers.data());
    }

private:
    std::span<const double> find(std::string_view name) const
    {
        for (const char* list : {"Properties70", "Properties60"}) {
            for (const Record& property : object_.child(list).children) {
                if (property.text() == name)
                    return property.numbers;
            }
        }
        return defaults_ ? Properties(*defaults_).find(name) : std::span<const double>();
    }

    const Record& object_;
    const Record* defaults_;
};

dmat4 translation(dvec3 offset)
{
    return glm::translate(dmat4(1), offset);
}

dmat4 scaling(dvec3 factors)
{
    return glm::scale(dmat4(1), factors);
}

/// The matrix of Euler angles. `order` is the value of the node's RotationOrder property.
dmat4 rotation(dvec3 degrees, size_t order = 0)
{
    constexpr std::string_view orders[] = {"XYZ", "XZY", "YZX", "YXZ", "ZXY", "ZYX"};
    dmat4 matrix(1);
    for (const char letter : orders[order < std::size(orders) ? order : 0]) {
        const int axis = letter - 'X';
        matrix = glm::rotate(dmat4(1), glm::radians(degrees[axis]), glm::dmat3(1)[axis]) * matrix;
    }
    return matrix;
}

/// The transform from a node's space to its parent's.
dmat4 localMatrix(const Properties& node)
{
    dmat4 turn = rotation(node.vector("Lcl Rotation"));
    if (node.number("RotationActive", 1) != 0) {
        turn = rotation(node.vector("PreRotation")) *
               rotation(node.vector("Lcl Rotation"), fbx::toIndex(node.number("RotationOrder", 0))) *
               glm::transpose(rotation(node.vector("PostRotation")));
    }
    const auto around = [](dvec3 pivot, const dmat4& matrix) {
        return translation(pivot) * matrix * translation(-pivot);
    };
    return translation(node.vector("Lcl Translation") + node.vector("RotationOffset")) *
           around(node.vector("RotationPivot"), turn) * translation(node.vector("ScalingOffset")) *
           around(node.vector("ScalingPivot"), scaling(node.vector("Lcl Scaling", 1)));
}

/// The transform from a node's mesh to the node's space. It does not apply to the node's children.
dmat4 geometricMatrix(const Properties& node)
{
    return translation(node.vector("GeometricTranslation")) * rotation(node.vector("GeometricRotation")) *
           scaling(node.vector("GeometricScaling", 1));
}

/// The transform from the file's axes and units to those of a `Model`.
dmat4 sceneMatrix(const Properties& settings)
{
    const auto axis = [&](const std::string& name, double fallback) {
        const size_t index = fbx::toIndex(settings.number(name, fallback));
        return glm::dmat3(1)[index < 3 ? int(index) : int(fallback)] *
               (settings.number(name + "Sign", 1) < 0 ? -1.0 : 1.0);
    };
    const dvec3 up = axis("UpAxis", 1);
    glm::dmat3 axes(axis("CoordAxis", 0), up, axis("FrontAxis", 2));
    if (glm::determinant(axes) == 0) { // Some exporters set only the up axis.
        const dvec3 right = up.x == 0 ? dvec3(1, 0, 0) : dvec3(0, -up.x, 0);
        axes = {right, up, glm::cross(right, up)};
    }
    const double centimetres = settings.number("UnitScaleFactor", 1);
    return dmat4(glm::transpose(axes) * ((centimetres > 0 ? centimetres : 1) / 100));
}

/// A node, a geometry, a skin or a cluster (one bone's share of a skin), with its connections.
struct Object {
    const Record* record = nullptr;
    Object* parent = nullptr;         ///< A node's parent node.
    std::vector<Object*> attached;    ///< A geometry's skins, a skin's clusters, or a cluster's bone.
    const Object* geometry = nullptr; ///< A node's geometry. In version 6, that is usually the node itself.
    std::optional<dmat4> world;       ///< A node's world matrix, cached by worldMatrix().
    bool isHidden = false;            ///< Set with `world`.

    bool isNode() const { return record->name == "Model"; }
    bool hasVertices() const { return !record->child("Vertices").numbers.empty(); }
    bool isA(std::string_view kind) const { return record->text(1) == kind; }
    /// Text files write "Model::Name", and binary ones "Name\0\1Model".
    QString name() const
    {
        const QString name = QString::fromStdString(std::string(record->text()));
        return name.contains(QChar(0)) ? name.section(QChar(0), 0, 0) : name.section("::", 1);
    }
};

class FbxReader {
public:
    explicit FbxReader(const Record& root) : root_(root) {}

    Model run()
    {
        const std::vector<double>& version = root_.child("FBXHeaderExtension").child("FBXVersion").numbers;
        if (!version.empty() && version[0] < 6000)
            refuseMesh(QObject::tr("this FBX file is older than version 6; export it in a newer version"));
        if (root_.child("Objects").name.empty())
            refuseDamagedMesh(QObject::tr("it has no Objects section"));
        for (const Record& type : root_.child("Definitions").children) {
            if (type.text() == "Model")
                nodeDefaults_ = &type.child("PropertyTemplate");
        }
        const Record& settings = root_.child("GlobalSettings"); // Version 6 keeps it among the objects.
        scene_ = sceneMatrix(
            Properties(settings.name.empty() ? root_.child("Objects").child("GlobalSettings") : settings));
        connectObjects();
        for (Object* node : shownNodes())
            addMesh(*node);
        return std::move(model_);
    }

private:
    /// Builds the objects, and links them as the Connections section says. Version 7 refers to objects by ID,
    /// and version 6 by name.
    void connectObjects()
    {
        const auto keyOf = [](const Record& record, size_t idIndex, size_t textIndex) {
            return idIndex < record.ids.size() ? std::to_string(record.ids[idIndex])
                                               : std::string(record.text(textIndex));
        };
        std::map<std::string, Object*> byKey;
        for (const Record& record : root_.child("Objects").children) {
            if (record.name != "Model" && record.name != "Geometry" && record.name != "Deformer")
                continue;
            Object& object = objects_.emplace_back(Object{&record});
            object.geometry = object.hasVertices() ? &object : nullptr;
            byKey.emplace(keyOf(record, 0, 0), &object);
            // The geometry inside a version 6 node has a name of its own, by which other nodes can share it.
            if (const std::string_view name = record.child("NodeAttributeName").text(); !name.empty())
                byKey.emplace(name, &object);
        }
        for (const Record& connection : root_.child("Connections").children) {
            const auto foundChild = byKey.find(keyOf(connection, 0, 1));
            const auto foundParent = byKey.find(keyOf(connection, 1, 2));
            if (connection.text() != "OO" || foundChild == byKey.end() || foundParent == byKey.end())
                continue;
            Object& child = *foundChild->second;
            Object& parent = *foundParent->second;
            if (child.record->name == "Geometry" || foundChild->first != keyOf(*child.record, 0, 0))
                parent.geometry = child.hasVertices() ? &child : parent.geometry;
            else if (child.isNode() && parent.isNode())
                child.parent = &parent;
            else
                parent.attached.push_back(&child);
        }
    }

    Properties propertiesOf(const Object& node) const { return Properties(*node.record, nodeDefaults_); }

    const dmat4& worldMatrix(Object& node, int depth = 0)
    {
        if (node.world)
            return *node.world;
        model_.countNode(depth);
        const Properties properties = propertiesOf(node);
        const dmat4 above = node.parent ? worldMatrix(*node.parent, depth + 1) : scene_;
        dmat4 local = localMatrix(properties);
        constexpr double ignoresParentScale = 2; // Maya's "segment scale compensate".
        if (node.parent && properties.number("InheritType", 0) == ignoresParentScale) {
            const dvec3 scale = propertiesOf(*node.parent).vector("Lcl Scaling", 1);
            for (int column = 0; column < 3 && scale.x * scale.y * scale.z != 0; ++column)
                local[column] /= glm::dvec4(scale, 1);
        }
        node.isHidden =
            properties.number("Visibility", 1) == 0 ||
            (node.parent && node.parent->isHidden && properties.number("Visibility Inheritance", 1) != 0);
        return node.world.emplace(above * local);
    }

    /// Unity turns off the renderer of a hidden node, and from close by shows only the node NAME_LOD0 of a
    /// set of levels of detail. If that left nothing to look at, everything is shown.
    std::vector<Object*> shownNodes()
    {
        std::vector<Object*> all;
        for (Object& object : objects_) {
            if (!object.isNode())
                continue;
            model_.hasLines |= object.isA("Line");
            model_.hasCurvedSurfaces |= object.record->text(1).starts_with("Nurb") || object.isA("Patch");
            if (object.geometry) {
                worldMatrix(object);
                all.push_back(&object);
            }
        }
        const bool hasLevels =
            std::ranges::any_of(all, [](const Object* node) { return node->name().endsWith("_LOD0"); });
        const QRegularExpression coarserLevel("_LOD[1-9]$");
        std::vector<Object*> shown = all;
        std::erase_if(shown, [&](const Object* node) {
            return node->isHidden || (hasLevels && node->name().contains(coarserLevel));
        });
        if (shown.empty() || shown.size() == all.size())
            return all;
        model_.notes << QObject::tr(
                            "as in Unity, meshes that are hidden or a coarser level of detail are not "
                            "drawn: %1 of %2")
                            .arg(all.size() - shown.size())
                            .arg(all.size());
        return shown;
    }

    /// The geometry's skinning matrices, for the pose that the file stores. Empty if it has no skin.
    std::optional<SkinWeights> skinOf(const Object& geometry, const dmat4& geometric)
    {
        const auto skin =
            std::ranges::find_if(geometry.attached, [](const Object* object) { return object->isA("Skin"); });
        if (skin == geometry.attached.end())
            return std::nullopt;
        SkinWeights weights(geometry.record->child("Vertices").numbers.size() / 3);
        for (const Object* cluster : (*skin)->attached) {
            const auto bone = std::ranges::find_if(cluster->attached, &Object::isNode);
            const std::vector<double>& meshToBone = cluster->record->child("Transform").numbers;
            if (bone == cluster->attached.end() || meshToBone.size() != 16)
                continue;
            const dmat4 matrix = worldMatrix(**bone) * glm::make_mat4(meshToBone.data()) * geometric;
            const std::vector<double>& indices = cluster->record->child("Indexes").numbers;
            const std::vector<double>& amounts = cluster->record->child("Weights").numbers;
            for (size_t i = 0; i < std::min(indices.size(), amounts.size()); ++i)
                weights.add(fbx::toIndex(indices[i]), matrix, amounts[i]);
        }
        return weights;
    }

    void addMesh(Object& node)
    {
        const Object& geometry = *node.geometry;
        const dmat4 geometric = geometricMatrix(propertiesOf(node));
        const dmat4 rigid = worldMatrix(node) * geometric;
        PolygonBuilder builder;
        ModelPart part = fbx::readGeometry(*geometry.record, builder, model_);
        const std::optional<SkinWeights> skin = skinOf(geometry, geometric);
        model_.add(std::move(part), [&](size_t vertex) {
            return skin ? skin->matrixOf(builder.sourceOf(vertex), rigid) : rigid;
        });
    }

    const Record& root_;
    const Record* nodeDefaults_ = nullptr;
    dmat4 scene_{1};
    std::deque<Object> objects_; ///< In the file's order.
    Model model_;
};

} // namespace

Model readFbx(const MeshSource& source)
{
    return FbxReader(fbx::parse({source.bytes().constData(), size_t(source.bytes().size())})).run();
}

} // namespace shaderpot
