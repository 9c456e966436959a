#include "core/assets/image/import_steps.h"

#include "core/assets/image/memory.h"
#include "core/assets/image/resize.h"
#include "core/base/parallel.h"

#include <bit>
#include <glm/glm.hpp>

namespace shaderpot {

namespace {

using Packing = ImportSteps::Packing;

/// Replaces each pixel with `change(pixel)`. The values are the stored ones, without sRGB decoding.
void changePixels(QImage& image, const auto& change)
{
    image.detach();
    image = allocated(std::move(image));
    forEachBand(image.height(), [&](int first, int end) {
        std::vector<glm::vec4> row(image.width());
        for (int y = first; y < end; ++y) {
            readStoredRow(image, y, row.data());
            std::ranges::transform(row, row.begin(), change);
            writeStoredRow(image, y, row.data());
        }
    });
}

float greyOf(glm::vec4 pixel)
{
    return (pixel.r + pixel.g + pixel.b) / 3;
}

/// Fills transparent pixels with the nearest visible colour. This is a two-pass distance transform that
/// copies each colour along with its distance.
void spreadColor(QImage& image)
{
    constexpr uint16_t unreached = 0xffff;
    const int width = image.width();
    const int height = image.height();
    std::vector<uint16_t> distances(size_t(width) * height);
    const auto distanceAt = [&](int x, int y) -> uint16_t& { return distances[size_t(y) * width + x]; };
    std::vector<glm::vec4> row(width);
    for (int y = 0; y < height; ++y) {
        readStoredRow(image, y, row.data());
        for (int x = 0; x < width; ++x)
            distanceAt(x, y) = row[x].a > 0 ? 0 : unreached;
    }
    uchar* const bits = image.bits();
    if (!bits)
        throw std::bad_alloc();
    const int pixelBytes = image.depth() / 8;
    const auto pixelAt = [&](int x, int y) { return bits + (size_t(y) * width + x) * pixelBytes; };
    const auto takeIfNearer = [&](int x, int y, int fromX, int fromY) {
        if (fromX < 0 || fromX >= width || fromY < 0 || fromY >= height ||
            distanceAt(fromX, fromY) + 1 >= distanceAt(x, y))
            return;
        distanceAt(x, y) = distanceAt(fromX, fromY) + 1;
        std::copy_n(pixelAt(fromX, fromY), pixelBytes / 4 * 3, pixelAt(x, y));
    };
    for (const int step : {1, -1}) {
        for (int y = step > 0 ? 0 : height - 1; y >= 0 && y < height; y += step) {
            for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
                takeIfNearer(x, y, x - step, y);
                takeIfNearer(x, y, x, y - step);
            }
        }
    }
}

/// Unity does not document how it scales heights. Here, a rise of one 8-bit step from one pixel to the next
/// gives a slope of `heightScale`.
QImage normalsFromHeights(const QImage& heights, const ImportSteps& steps)
{
    const int width = heights.width();
    const auto inside = [&](int index, int count) {
        return steps.heightsRepeat ? (index + count) % count : std::clamp(index, 0, count - 1);
    };
    const glm::vec3 weights = steps.smoothsHeights ? glm::vec3(0.25f, 0.5f, 0.25f) : glm::vec3(0, 1, 0);
    QImage normals = allocated(QImage(heights.size(), byteFormat));
    forEachBand(heights.height(), [&](int first, int end) {
        std::vector<glm::vec4> row(width);
        std::vector<glm::vec3> columns(width); // The heights above, in and below this row.
        for (int y = first; y < end; ++y) {
            for (int line = 0; line < 3; ++line) {
                readStoredRow(heights, inside(y + line - 1, heights.height()), row.data());
                for (int x = 0; x < width; ++x)
                    columns[x][line] = greyOf(row[x]);
            }
            for (int x = 0; x < width; ++x) {
                const glm::vec3 left = columns[inside(x - 1, width)];
                const glm::vec3 right = columns[inside(x + 1, width)];
                const glm::vec3 rises(left[0] - left[2], columns[x][0] - columns[x][2], right[0] - right[2]);
                const glm::vec2 slope = glm::vec2(glm::dot(right - left, weights), glm::dot(rises, weights)) *
                                        (255 * steps.heightScale / 2);
                row[x] = {glm::normalize(glm::vec3(-slope, 1)) * 0.5f + 0.5f, 1};
            }
            writeStoredRow(normals, y, row.data());
        }
    });
    return normals;
}

glm::vec4 rearranged(glm::vec4 pixel, const ImportSteps& steps, Packing packing)
{
    pixel.g = steps.flipsGreen ? 1 - pixel.g : pixel.g;
    const std::array<float, 10> sources{pixel.r,     pixel.g,     pixel.b,     pixel.a, 1 - pixel.r,
                                        1 - pixel.g, 1 - pixel.b, 1 - pixel.a, 0,       1};
    for (int c = 0; c < 4; ++c)
        pixel[c] = sources[int(steps.swizzle[c])];
    switch (packing) {
    case Packing::AsItIs: return pixel;
    case Packing::OnlyAlpha: return {0, 0, 0, pixel.a};
    case Packing::OnlyRed: return {pixel.r, 0, 0, 1};
    default: return {1, pixel.g, pixel.g, pixel.r};
    }
}

int roundedSide(int side, ImportSteps::PowerOfTwo rounding)
{
    const int smaller = int(std::bit_floor(uint(side)));
    const int larger = int(std::bit_ceil(uint(side)));
    switch (rounding) {
    case ImportSteps::PowerOfTwo::Nearest: return side - smaller < larger - side ? smaller : larger;
    case ImportSteps::PowerOfTwo::Larger: return larger;
    case ImportSteps::PowerOfTwo::Smaller: return smaller;
    default: return side;
    }
}

} // namespace

QSize importedSize(QSize size, const ImportSteps& steps)
{
    constexpr int largestInUnity = 16384;
    const QSize rounded(roundedSide(size.width(), steps.powerOfTwo),
                        roundedSide(size.height(), steps.powerOfTwo));
    const int longest = std::max(rounded.width(), rounded.height());
    const int limit = steps.maxSide > 0 ? steps.maxSide : rounded != size ? largestInUnity : longest;
    return longest <= limit ? rounded : (rounded * (double(limit) / longest)).expandedTo({1, 1});
}

Mipmaps imported(Mipmaps levels, const ImportSteps& steps)
{
    const QSize size = importedSize(levels[0].size(), steps);
    const bool isResized = size != levels[0].size();
    if (isResized || steps.makesNormalsFromHeights)
        levels.resize(1);
    const bool isPacked = steps.packing == Packing::NormalMapUnlessPacked && !steps.makesNormalsFromHeights &&
                          isPackedNormalMap(levels[0]);
    const Packing packing = isPacked ? Packing::AsItIs : steps.packing;
    for (QImage& level : levels) {
        if (steps.alpha != ImportSteps::Alpha::FromInput) {
            changePixels(level, [&](glm::vec4 pixel) {
                pixel.a = steps.alpha == ImportSteps::Alpha::None ? 1 : std::min(greyOf(pixel), 1.f);
                return pixel;
            });
        }
        if (steps.spreadsColor)
            spreadColor(level);
        if (isResized)
            level = resizedAsStored(level, size);
        if (steps.makesNormalsFromHeights)
            level = normalsFromHeights(level, steps);
        if (steps.flipsGreen || steps.swizzle != ImportSteps().swizzle || packing != Packing::AsItIs)
            changePixels(level, [&](glm::vec4 pixel) { return rearranged(pixel, steps, packing); });
    }
    return levels;
}

bool isPackedNormalMap(const QImage& image)
{
    constexpr int rowsTried = 16;
    constexpr float tolerance = 0.04f; // Block compression keeps five bits of red.
    bool hasAlpha = false;
    std::vector<glm::vec4> row(image.width());
    for (int index = 0; index < rowsTried; ++index) {
        readStoredRow(image, index * image.height() / rowsTried, row.data());
        for (const glm::vec4& pixel : row) {
            const bool isGrey = std::abs(pixel.r - pixel.g) + std::abs(pixel.b - pixel.g) < 2 * tolerance;
            if (!isGrey && pixel.r > tolerance && pixel.r < 1 - tolerance)
                return false;
            hasAlpha |= pixel.a < 1;
        }
    }
    return hasAlpha;
}

} // namespace shaderpot
