#include "core/assets/mesh/derived_attributes.h"

#include <algorithm>
#include <array>
#include <glm/glm.hpp>
#include <span>
#include <unordered_map>
#include <utility>

namespace shaderpot {

namespace {

struct CornerGroups {
    std::vector<uint32_t> corners; ///< Offsets into `Mesh::indices`, from the start of the range.
    std::vector<uint32_t> ends;    ///< Where each run of corners with the same position ends in `corners`.
};

/// Groups the triangles' corners by position. It sorts the vertices rather than the corners, of which there
/// are about six times as many.
CornerGroups cornersByPosition(const Mesh& mesh, size_t firstIndex, size_t endIndex)
{
    const auto indices = std::span(mesh.indices).subspan(firstIndex, endIndex - firstIndex);
    const auto [lowest, highest] = std::ranges::minmax(indices);
    std::vector<std::pair<std::array<float, 3>, uint32_t>> vertices;
    for (uint32_t i = lowest; i <= highest; ++i) {
        const glm::vec3 position = mesh.vertices[i].position;
        vertices.push_back({{position.x, position.y, position.z}, i - lowest});
    }
    std::ranges::stable_sort(vertices, [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<uint32_t> groupOf(vertices.size());
    for (uint32_t i = 1, group = 0; i < vertices.size(); ++i) {
        group += vertices[i].first != vertices[i - 1].first;
        groupOf[vertices[i].second] = group;
    }
    // A counting sort. Each group's start moves on to its end as the group is filled.
    CornerGroups groups{std::vector<uint32_t>(indices.size()), std::vector<uint32_t>(vertices.size())};
    for (const uint32_t index : indices)
        ++groups.ends[groupOf[index - lowest]];
    uint32_t start = 0;
    for (uint32_t& count : groups.ends) {
        const uint32_t next = start + count;
        count = std::exchange(start, next);
    }
    for (uint32_t i = 0; i < indices.size(); ++i)
        groups.corners[groups.ends[groupOf[indices[i] - lowest]]++] = i;
    return groups;
}

} // namespace

bool isFinite(glm::vec3 v)
{
    return glm::all(glm::lessThan(glm::abs(v), glm::vec3(1e30f)));
}

glm::vec3 unitOr(glm::vec3 v, glm::vec3 fallback)
{
    const glm::vec3 unit = glm::normalize(v);
    return isFinite(unit) && glm::length(unit) > 0.5f ? unit : fallback;
}

void computeNormals(Mesh& mesh, size_t firstIndex, size_t endIndex)
{
    if (firstIndex == endIndex)
        return;
    const auto [corners, groupEnds] = cornersByPosition(mesh, firstIndex, endIndex);
    struct Face {
        glm::vec3 facing;
        glm::vec3 angles;
    };
    std::vector<Face> faces;
    faces.reserve((endIndex - firstIndex) / 3);
    for (size_t i = firstIndex; i < endIndex; i += 3) {
        const auto edge = [&](size_t from, size_t to) {
            return unitOr(mesh.vertices[mesh.indices[i + to]].position -
                              mesh.vertices[mesh.indices[i + from]].position,
                          glm::vec3(0));
        };
        const glm::mat3 edges(edge(0, 1), edge(1, 2), edge(2, 0));
        Face& face = faces.emplace_back(Face{unitOr(glm::cross(edges[2], edges[0]), glm::vec3(0)), {}});
        for (int corner = 0; corner < 3; ++corner) {
            const glm::vec3 previous = -edges[(corner + 2) % 3];
            face.angles[corner] = std::atan2(glm::length(glm::cross(edges[corner], previous)),
                                             glm::dot(edges[corner], previous));
        }
    }

    std::vector<bool> isSet(mesh.vertices.size());
    size_t first = 0;
    for (const size_t end : groupEnds) {
        // Around a vertex with thousands of triangles only some are sampled, to avoid quadratic time.
        const size_t stride = 1 + (end - first) / 256;
        for (size_t at = first; at < end; ++at) {
            const glm::vec3 facing = faces[corners[at] / 3].facing;
            glm::vec3 sum(0);
            for (size_t other = first; other < end; other += stride) {
                const Face& face = faces[corners[other] / 3];
                if (glm::dot(face.facing, facing) > 0.5f)
                    sum += face.facing * face.angles[int(corners[other] % 3)];
            }
            const glm::vec3 normal = unitOr(sum, unitOr(facing, {0, 1, 0}));
            uint32_t& index = mesh.indices[firstIndex + corners[at]];
            if (!isSet[index]) {
                isSet[index] = true;
            } else if (mesh.vertices[index].normal != normal) {
                mesh.vertices.push_back(Vertex(mesh.vertices[index]));
                index = uint32_t(mesh.vertices.size() - 1);
            }
            mesh.vertices[index].normal = normal;
        }
        first = end;
    }
}

void projectBoxUvs(Mesh& mesh, size_t firstIndex, size_t endIndex)
{
    std::unordered_map<uint64_t, uint32_t> copies;
    constexpr uint8_t noSide = 6;
    std::vector<uint8_t> sideOfVertex(mesh.vertices.size(), noSide);
    for (size_t i = firstIndex; i < endIndex; i += 3) {
        const auto position = [&](size_t corner) { return mesh.vertices[mesh.indices[i + corner]].position; };
        const glm::vec3 facing = glm::cross(position(1) - position(0), position(2) - position(0));
        const glm::vec3 size = glm::abs(facing);
        const int axis = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
        const float sign = facing[axis] < 0 ? -1 : 1;
        const int side = 2 * axis + (sign < 0);
        for (size_t corner = 0; corner < 3; ++corner) {
            uint32_t& index = mesh.indices[i + corner];
            if (sideOfVertex[index] == noSide)
                sideOfVertex[index] = uint8_t(side);
            if (sideOfVertex[index] != side) {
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

void splitAtMirroredUvs(Mesh& mesh)
{
    enum class Side : char { Unseen, Plain, Mirrored };
    std::vector<Side> sides(mesh.vertices.size(), Side::Unseen);
    std::unordered_map<uint32_t, uint32_t> copies;
    for (size_t i = 0; i < mesh.indices.size(); i += 3) {
        const auto uv = [&](size_t corner) { return mesh.vertices[mesh.indices[i + corner]].uv0; };
        const float area = glm::cross(uv(1) - uv(0), uv(2) - uv(0)).z;
        const Side side = area < 0 ? Side::Plain : Side::Mirrored;
        for (size_t corner = 0; corner < 3 && area != 0; ++corner) {
            uint32_t& index = mesh.indices[i + corner];
            if (sides[index] == Side::Unseen)
                sides[index] = side;
            if (sides[index] == side)
                continue;
            const auto [copy, isNew] = copies.try_emplace(index, mesh.vertices.size());
            if (isNew)
                mesh.vertices.push_back(Vertex(mesh.vertices[index]));
            index = copy->second;
        }
    }
}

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

} // namespace shaderpot
