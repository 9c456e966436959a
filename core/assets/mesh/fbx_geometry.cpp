#include "core/assets/mesh/fbx_geometry.h"

#include <QObject>
#include <algorithm>

namespace shaderpot::fbx {

namespace {

/// A polygon's corner, with each of the indices by which an attribute layer can address it.
struct Corner {
    size_t controlPoint = 0;
    size_t corner = 0;
    size_t polygon = 0;
};

/// One attribute, such as the normals or a set of UVs.
class Layer {
public:
    /// Uses the geometry's first usable record named `recordName`, after skipping `skipped` of them.
    Layer(const Record& geometry, std::string_view recordName, const std::string& valuesName,
          std::string_view indicesName, size_t width, int skipped = 0)
        : width_(width)
    {
        for (const Record& record : geometry.children) {
            const std::string_view mapping = record.child("MappingInformationType").text();
            if (record.name != recordName || record.child(valuesName).numbers.empty() ||
                mapping == "NoMappingInformation" || skipped-- > 0)
                continue;
            values_ = record.child(valuesName).numbers;
            if (record.child("ReferenceInformationType").text().starts_with("Index"))
                indices_ = record.child(indicesName).numbers;
            numbering_ = mapping == "ByPolygonVertex" ? &Corner::corner
                         : mapping == "ByPolygon"     ? &Corner::polygon
                         : mapping == "AllSame"       ? nullptr
                                                      : &Corner::controlPoint;
            return;
        }
    }

    bool exists() const { return !values_.empty(); }
    /// Whether at() has been asked for a value that the file should have had.
    bool isShort() const { return isShort_; }

    glm::vec4 at(const Corner& corner, glm::vec4 fallback)
    {
        size_t index = numbering_ ? corner.*numbering_ : 0;
        if (index < indices_.size() && indices_[index] == -1) // A polygon that was never mapped.
            return fallback;
        if (!indices_.empty())
            index = index < indices_.size() ? toIndex(indices_[index]) : SIZE_MAX;
        if (index >= values_.size() / width_) {
            isShort_ = exists();
            return fallback;
        }
        for (size_t i = 0; i < width_; ++i)
            fallback[int(i)] = float(values_[index * width_ + i]);
        return fallback;
    }

private:
    std::span<const double> values_;
    std::span<const double> indices_;
    size_t width_;
    size_t Corner::*numbering_ = nullptr;
    bool isShort_ = false;
};

} // namespace

size_t toIndex(double number)
{
    return number >= 0 && number < double(UINT32_MAX) ? size_t(number) : SIZE_MAX;
}

ModelPart readGeometry(const Record& geometry, PolygonBuilder& builder, Model& model)
{
    const std::vector<double>& positions = geometry.child("Vertices").numbers;
    // The last index of each polygon is stored with its bits flipped, which makes it negative.
    const std::vector<double>& indices = geometry.child("PolygonVertexIndex").numbers;
    const auto polygonCount = size_t(std::ranges::count_if(indices, [](double index) { return index < 0; }));
    checkMeshSize(indices.size() - std::min(indices.size(), 2 * polygonCount), 0);
    model.hasPoints |= indices.empty() && !positions.empty();

    Layer normals(geometry, "LayerElementNormal", "Normals", "NormalsIndex", 3);
    Layer colors(geometry, "LayerElementColor", "Colors", "ColorIndex", 4);
    Layer uv0(geometry, "LayerElementUV", "UV", "UVIndex", 2);
    Layer uv1(geometry, "LayerElementUV", "UV", "UVIndex", 2, 1);
    const auto vertexAt = [&](size_t index, size_t polygon) {
        const Corner corner{toIndex(indices[index] < 0 ? -1 - indices[index] : indices[index]), index,
                            polygon};
        if (corner.controlPoint >= positions.size() / 3)
            refuseDamagedMesh(QObject::tr("polygon %1 names a vertex that does not exist").arg(polygon));
        const double* position = &positions[3 * corner.controlPoint];
        const glm::vec4 uv = uv0.at(corner, glm::vec4(0));
        return builder.addCorner({.position = {position[0], position[1], position[2]},
                                  .normal = normals.at(corner, glm::vec4(0)),
                                  .uv0 = uv,
                                  .uv1 = uv1.at(corner, uv),
                                  .color = colors.at(corner, glm::vec4(1))},
                                 uint32_t(corner.controlPoint));
    };

    std::vector<uint32_t> corners;
    for (size_t first = 0, last = 0, polygon = 0; last < indices.size(); ++last) {
        if (!(indices[last] < 0) && last + 1 < indices.size())
            continue;
        if (last - first >= 2) {
            corners.clear();
            for (size_t i = first; i <= last; ++i)
                corners.push_back(vertexAt(i, polygon));
            builder.addPolygon(corners);
        } else {
            (last == first ? model.hasPoints : model.hasLines) = true;
        }
        first = last + 1;
        ++polygon;
    }
    if (normals.isShort() || colors.isShort() || uv0.isShort() || uv1.isShort())
        model.notes << QObject::tr("the file has too few normals, UVs or colours; defaults fill the gaps");
    return {builder.takeMesh(), uv0.exists()};
}

} // namespace shaderpot::fbx
