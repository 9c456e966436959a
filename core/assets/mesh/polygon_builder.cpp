#include "core/assets/mesh/polygon_builder.h"

#include "core/assets/mesh/mesh_limits.h"
#include "core/assets/mesh/model.h"

#include <QHashFunctions>
#include <algorithm>
#include <glm/glm.hpp>
#include <string_view>

namespace shaderpot {

namespace {

constexpr uint32_t emptySlot = UINT32_MAX;
/// Clipping ears can take cubic time, so a polygon with more corners is taken to be convex.
constexpr size_t maxClippedCorners = 2048;

std::string_view bytesOf(const Vertex& vertex)
{
    return {reinterpret_cast<const char*>(&vertex), sizeof vertex};
}

} // namespace

uint32_t& PolygonBuilder::slotFor(const Vertex& vertex, uint32_t source)
{
    for (size_t at = std::hash<std::string_view>()(bytesOf(vertex)) + qHash(source);; ++at) {
        uint32_t& slot = slots_[at & (slots_.size() - 1)];
        if (slot == emptySlot ||
            (sources_[slot] == source && bytesOf(mesh_.vertices[slot]) == bytesOf(vertex)))
            return slot;
    }
}

uint32_t PolygonBuilder::addCorner(const Vertex& vertex, uint32_t source)
{
    const auto count = uint32_t(mesh_.vertices.size());
    if (2 * size_t(count) >= slots_.size()) {
        slots_.assign(std::max<size_t>(64, 4 * slots_.size()), emptySlot);
        for (uint32_t i = 0; i < count; ++i)
            slotFor(mesh_.vertices[i], sources_[i]) = i;
    }
    uint32_t& slot = slotFor(vertex, source);
    if (slot == emptySlot) {
        if (count >= maxMeshVertices)
            checkMeshSize(0, count + 1);
        slot = count;
        mesh_.vertices.push_back(vertex);
        sources_.push_back(source);
    }
    return slot;
}

void PolygonBuilder::addPolygon(std::span<const uint32_t> corners)
{
    if (corners.size() > 3 && corners.size() <= maxClippedCorners)
        return clipEars(corners);
    for (size_t i = 2; i < corners.size(); ++i)
        mesh_.indices.insert(mesh_.indices.end(), {corners[0], corners[i - 1], corners[i]});
}

/// Triangulates by ear clipping. A convex polygon comes out as a fan around its first corner.
void PolygonBuilder::clipEars(std::span<const uint32_t> corners)
{
    const auto place = [&](uint32_t vertex) { return glm::dvec3(mesh_.vertices[vertex].position); };
    const auto across = [&](uint32_t a, uint32_t b, uint32_t c) {
        return glm::cross(place(b) - place(a), place(c) - place(a));
    };
    glm::dvec3 facing(0);
    for (size_t i = 2; i < corners.size(); ++i)
        facing += across(corners[0], corners[i - 1], corners[i]);
    const auto turn = [&](uint32_t a, uint32_t b, uint32_t c) { return glm::dot(across(a, b, c), facing); };

    std::vector<uint32_t> left(corners.begin(), corners.end());
    for (size_t tip = 1, misses = 0; left.size() >= 3; tip %= left.size()) {
        const uint32_t a = left[(tip + left.size() - 1) % left.size()];
        const uint32_t b = left[tip];
        const uint32_t c = left[(tip + 1) % left.size()];
        const auto isInside = [&](uint32_t other) {
            return place(other) != place(a) && place(other) != place(b) && place(other) != place(c) &&
                   turn(a, b, other) >= 0 && turn(b, c, other) >= 0 && turn(c, a, other) >= 0;
        };
        // A polygon that crosses itself or has no area may have no ear. The rest of it becomes a fan.
        const bool hasNoEar = misses >= left.size();
        if (hasNoEar || left.size() == 3 || (turn(a, b, c) > 0 && std::ranges::none_of(left, isInside))) {
            mesh_.indices.insert(mesh_.indices.end(), {a, b, c});
            left.erase(left.begin() + ptrdiff_t(tip));
            misses = hasNoEar ? misses : 0;
        } else {
            ++tip;
            ++misses;
        }
    }
}

} // namespace shaderpot
