// Highway compiles this file once for each instruction set, and picks one at run time.
#include "core/assets/cubemap/light_tree.h"
#include "core/assets/cubemap/lighting.h"
#include "core/assets/image/pixels.h"

#include <QObject>
#include <glm/glm.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/assets/cubemap/prefilter.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace shaderpot::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr int tileSide = 8;
constexpr int tilePixels = tileSide * tileSide;
using Planes = float[3][tilePixels];

/// Convolves the patches with a GGX lobe around each normal. With the view along the normal, light at an
/// angle of cosine c has the weight c D, where D is the GGX distribution and the half vector's squared cosine
/// is (1 + c) / 2. The constant factors of D cancel in the weighted mean.
void integrate(const Planes& normals, int count, std::span<const Patch> patches, float alpha, Planes& colors)
{
    const hn::CappedTag<float, 16> d;
    const auto slope = hn::Set(d, (alpha * alpha - 1) / 2);
    const auto offset = hn::Set(d, (alpha * alpha + 1) / 2);
    for (int i = 0; i < count; i += int(hn::Lanes(d))) {
        const auto x = hn::Load(d, normals[0] + i);
        const auto y = hn::Load(d, normals[1] + i);
        const auto z = hn::Load(d, normals[2] + i);
        auto red = hn::Zero(d);
        auto green = hn::Zero(d);
        auto blue = hn::Zero(d);
        auto total = hn::Set(d, 1e-30f);
        for (const Patch& patch : patches) {
            const auto cosine =
                hn::MulAdd(x, hn::Set(d, patch.direction.x),
                           hn::MulAdd(y, hn::Set(d, patch.direction.y), z * hn::Set(d, patch.direction.z)));
            const auto spread = hn::MulAdd(cosine, slope, offset);
            const auto weight = hn::Max(cosine, hn::Zero(d)) * hn::ApproximateReciprocal(spread * spread);
            red = hn::MulAdd(weight, hn::Set(d, patch.flux.r), red);
            green = hn::MulAdd(weight, hn::Set(d, patch.flux.g), green);
            blue = hn::MulAdd(weight, hn::Set(d, patch.flux.b), blue);
            total = hn::MulAdd(weight, hn::Set(d, patch.solidAngle), total);
        }
        hn::Store(red / total, d, colors[0] + i);
        hn::Store(green / total, d, colors[1] + i);
        hn::Store(blue / total, d, colors[2] + i);
    }
}

/// Filters one row of tiles. All the pixels of a tile share one cut through the light tree.
void filterRows(const LightTree& tree, float alpha, int face, QImage& image, int first)
{
    const auto size = float(image.width());
    std::vector<Patch> patches;
    for (int left = 0; left < image.width(); left += tileSide) {
        const QRect tile = QRect(left, first, tileSide, tileSide) & image.rect();
        const auto normalAt = [&](float x, float y) {
            return glm::normalize(faceDirection(face, (float(left) + x) / size, (float(first) + y) / size));
        };
        const glm::vec3 center = normalAt(float(tile.width()) / 2, float(tile.height()) / 2);
        const int count = tile.width() * tile.height();
        HWY_ALIGN Planes normals = {};
        float radius = 0;
        for (int i = 0; i < count; ++i) {
            const auto [row, column] = std::div(i, tile.width());
            const glm::vec3 normal = normalAt(float(column) + 0.5f, float(row) + 0.5f);
            radius = std::max(radius, glm::distance(normal, center));
            for (int axis = 0; axis < 3; ++axis)
                normals[axis][i] = normal[axis];
        }
        tree.cut(center, radius, std::min(2 * alpha, 0.6f), patches);
        HWY_ALIGN Planes colors;
        integrate(normals, count, patches, alpha, colors);
        glm::vec4 pixels[tilePixels];
        for (int i = 0; i < count; ++i)
            pixels[i] = {colors[0][i], colors[1][i], colors[2][i], 1};
        for (int y = 0; y < tile.height(); ++y)
            writePixels(image, {left, first + y}, tile.width(), pixels + y * tile.width());
    }
}

} // namespace shaderpot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace shaderpot {

HWY_EXPORT(filterRows);

float roughnessOfMip(int level)
{
    return level >= 6 ? 1 : (1.7f - std::sqrt(1.7f * 1.7f - 2.8f * float(level) / 6)) / 1.4f;
}

Result<Cubemap> prefiltered(const Cubemap& sky, Task& task)
{
    struct Rows {
        int level;
        int face;
        int first;
    };
    std::vector<Rows> work;
    Cubemap result = Cubemap::of(sky.level(0));
    for (int level = 1; sky.size() >> level > 0; ++level) {
        auto faces = allocateFaces(sky.size() >> level, sky.format());
        if (!faces)
            return fail(faces.error());
        result.addLevel(std::move(*faces));
        for (int face = 0; face < 6; ++face) {
            for (int first = 0; first < sky.size() >> level; first += HWY_NAMESPACE::tileSide)
                work.push_back({level, face, first});
        }
    }
    const LightTree tree(sky);
    const auto filter = [&](int index) {
        const auto [level, face, first] = work[index];
        const float roughness = roughnessOfMip(level);
        HWY_DYNAMIC_DISPATCH(filterRows)(tree, roughness * roughness, face, result.faces[face][level], first);
    };
    return task.forEach(QObject::tr("Prefiltering"), int(work.size()), filter).map([&] {
        return std::move(result);
    });
}

} // namespace shaderpot
#endif
