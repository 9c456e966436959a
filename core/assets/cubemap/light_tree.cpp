#include "core/assets/cubemap/light_tree.h"

#include "core/assets/cubemap/sky_pixels.h"
#include "core/base/parallel.h"

namespace shaderpot {

namespace {

/// With this many leaves along a face, a leaf is a third as wide as the narrowest GGX lobe that is filtered.
constexpr int maxLeafSide = 256;
/// A patch is subdivided while its width divided by its distance exceeds this, as in the Barnes-Hut method.
/// The error grows with the square of this value, and the time falls with it.
constexpr float openingAngle = 0.25f;

void absorb(Patch& sum, const Patch& part)
{
    sum.direction += part.direction * part.weight;
    sum.solidAngle += part.solidAngle;
    sum.flux += part.flux;
    sum.weight += part.weight;
}

void normalize(std::vector<Patch>& patches)
{
    for (Patch& patch : patches)
        patch.direction = glm::normalize(patch.direction / patch.weight);
}

} // namespace

LightTree::LightTree(const Cubemap& sky)
{
    const auto addLevel = [this](int side) {
        levels_.push_back({side, std::vector<Patch>(size_t(6) * side * side)});
    };
    const int size = sky.size();
    addLevel(std::min(size, maxLeafSide));
    parallelFor(6, [&](int face) {
        Level& leaves = levels_[0];
        const float scale = float(leaves.side) / float(size);
        forEachSkyPixel(sky.faces[face][0], face, [&](const SkyPixel& pixel) {
            const glm::ivec2 leaf((glm::vec2(pixel.x, pixel.y) + 0.5f) * scale);
            const float brightness = std::max(pixel.light.r + pixel.light.g + pixel.light.b, 1e-6f);
            absorb(leaves.patches[leaves.index(face, leaf.x, leaf.y)],
                   {pixel.direction, pixel.solidAngle, pixel.light * pixel.solidAngle,
                    brightness * pixel.solidAngle});
        });
    });
    normalize(levels_[0].patches);
    while (levels_.back().side > 1) {
        addLevel((levels_.back().side + 1) / 2);
        const Level& below = levels_[levels_.size() - 2];
        Level& level = levels_.back();
        for (int face = 0; face < 6; ++face) {
            for (int y = 0; y < below.side; ++y) {
                for (int x = 0; x < below.side; ++x)
                    absorb(level.patches[level.index(face, x / 2, y / 2)],
                           below.patches[below.index(face, x, y)]);
            }
        }
        normalize(level.patches);
    }
}

void LightTree::cut(glm::vec3 center, float radius, float lobeWidth, std::vector<Patch>& patches) const
{
    const auto visit = [&](const auto& self, size_t depth, int face, int x, int y) -> void {
        const Patch& patch = levels_[depth].patches[levels_[depth].index(face, x, y)];
        const float distance = std::max(glm::distance(patch.direction, center) - radius, 0.f);
        if (depth == 0 ||
            patch.solidAngle < openingAngle * openingAngle * (distance * distance + lobeWidth * lobeWidth)) {
            if (glm::dot(patch.direction, center) > -radius)
                patches.push_back(patch);
            return;
        }
        const int side = levels_[depth - 1].side;
        for (int row = 2 * y; row < std::min(2 * y + 2, side); ++row) {
            for (int column = 2 * x; column < std::min(2 * x + 2, side); ++column)
                self(self, depth - 1, face, column, row);
        }
    };
    patches.clear();
    for (int face = 0; face < 6; ++face)
        visit(visit, levels_.size() - 1, face, 0, 0);
}

} // namespace shaderpot
