#include "core/assets/cubemap/cross_cells.h"

#include "core/assets/image/pixels.h"

#include <glm/glm.hpp>

namespace shaderpot {

namespace {

/// Whether two cells differ over most of their area, so that a caption on the background is not mistaken for
/// a face.
bool differ(const QImage& picture, QSize grid, QPoint first, QPoint second)
{
    constexpr int samples = 8;
    const auto sampleOf = [&](QPoint cell, int index) {
        const QPoint place = cell * 2 * samples + QPoint(index % samples, index / samples) * 2 + QPoint(1, 1);
        glm::vec4 pixel;
        readPixels(picture,
                   {place.x() * picture.width() / (2 * samples * grid.width()),
                    place.y() * picture.height() / (2 * samples * grid.height())},
                   1, &pixel);
        // A rough sRGB encoding, so that differences count as they look.
        return glm::sqrt(glm::max(pixel, 0.f));
    };
    int different = 0;
    for (int index = 0; index < samples * samples; ++index)
        different += glm::distance(sampleOf(first, index), sampleOf(second, index)) > 0.02f;
    return different > samples * samples / 2;
}

/// Among the four cells in a line from `start`, finds the one that differs from the other three, which are
/// background.
std::optional<int> findArm(const QImage& picture, QSize grid, QPoint start, QPoint step)
{
    for (int arm = 0; arm < 4; ++arm) {
        const auto cell = [&](int offset) { return start + step * ((arm + offset) % 4); };
        if (differ(picture, grid, cell(0), cell(1)) && !differ(picture, grid, cell(1), cell(2)) &&
            !differ(picture, grid, cell(2), cell(3)))
            return arm;
    }
    return std::nullopt;
}

} // namespace

Cells findCrossCells(const QImage& picture, Layout layout)
{
    const bool isHorizontal = layout == Layout::CrossH;
    const QPoint along = isHorizontal ? QPoint(1, 0) : QPoint(0, 1);
    const QPoint across = along.transposed();
    const std::optional<int> first = findArm(picture, gridOf(layout), {}, along);
    const std::optional<int> second = findArm(picture, gridOf(layout), 2 * across, along);
    const int crossing = first.value_or(second.value_or(1));
    const auto onBar = [&](int offset) { return across + along * ((crossing + offset) % 4); };
    if (isHorizontal)
        return {{onBar(1), onBar(3), {crossing, 0}, {second.value_or(crossing), 2}, onBar(0), onBar(2)}};
    return {{{2, crossing}, {0, crossing}, onBar(3), onBar(1), onBar(0), onBar(2)}};
}

} // namespace shaderpot
