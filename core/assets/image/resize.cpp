#include "core/assets/image/resize.h"

#include "core/assets/image/memory.h"
#include "core/assets/image/row_loops.h"
#include "core/base/parallel.h"

#include <cmath>
#include <numeric>
#include <span>

namespace shaderpot {

namespace {

/// The tent filter's weights along one axis. Each target pixel is a weighted sum of `width` source pixels,
/// beginning at its entry in `starts`.
class Tents {
public:
    Tents(int from, int to, int first, int end)
    {
        const double ratio = double(from) / to;
        const double radius = std::max(ratio, 1.0);
        width = int(std::ceil(2 * radius));
        for (int index = first; index < end; ++index) {
            const double center = (index + 0.5) * ratio - 0.5;
            starts.push_back(int(std::floor(center - radius)) + 1);
            for (int tap = 0; tap < width; ++tap)
                weights.push_back(float(std::max(0.0, radius - std::abs(starts.back() + tap - center))));
            const std::span<float> own = std::span(weights).last(width);
            const float sum = std::accumulate(own.begin(), own.end(), 0.f);
            for (float& weight : own)
                weight /= sum;
        }
    }

    int width;
    std::vector<int> starts;
    std::vector<float> weights;
};

struct Tap {
    int source;
    float weight;
};

std::vector<Tap> boxTaps(int from, int to, int index)
{
    const double ratio = double(from) / to;
    const double length = std::max(ratio, 1.0); // A box of one pixel interpolates linearly.
    const double start = (index + 0.5) * ratio - length / 2;
    std::vector<Tap> taps;
    for (int source = int(std::floor(start)); source < start + length; ++source) {
        const double covered = std::min(source + 1.0, start + length) - std::max<double>(source, start);
        taps.push_back({std::clamp(source, 0, from - 1), float(covered / length)});
    }
    return taps;
}

} // namespace

QImage resizedAsStored(const QImage& source, QSize size)
{
    std::vector<std::vector<Tap>> across(size.width());
    for (int x = 0; x < size.width(); ++x)
        across[x] = boxTaps(source.width(), size.width(), x);
    QImage target = allocated(QImage(size, source.format()));
    forEachBand(size.height(), [&](int first, int end) {
        std::vector<glm::vec4> row(source.width());
        std::vector<glm::vec4> sums(source.width());
        std::vector<glm::vec4> narrow(size.width());
        for (int y = first; y < end; ++y) {
            std::ranges::fill(sums, glm::vec4(0));
            for (const Tap& tap : boxTaps(source.height(), size.height(), y)) {
                readStoredRow(source, tap.source, row.data());
                addScaled(&row[0].x, tap.weight, 4 * source.width(), &sums[0].x);
            }
            for (int x = 0; x < size.width(); ++x) {
                narrow[x] = glm::vec4(0);
                for (const Tap& tap : across[x])
                    narrow[x] += sums[tap.source] * tap.weight;
            }
            writeStoredRow(target, y, narrow.data());
        }
    });
    return target;
}

QImage resizedInLight(const QImage& source, QSize size)
{
    QImage target = allocated(QImage(size, source.format()));
    forEachBand(size.height(), [&](int first, int end) { resizeRows(source, {}, target, first, end); });
    return target;
}

void resizeRows(const QImage& source, const Surroundings& surroundings, QImage& target, int first, int end)
{
    const int width = target.width();
    const Tents across(source.width(), width, 0, width);
    const Tents down(source.height(), target.height(), first, end);
    const int left = std::min(across.starts.front(), 0);
    const int right = std::max(across.starts.back() + across.width, source.width());
    std::vector<glm::vec4> wide(right - left);
    const auto readNarrowed = [&](int y, glm::vec4* narrow) {
        const bool isInside = !surroundings || (y >= 0 && y < source.height());
        if (isInside)
            readPixels(source, {0, std::clamp(y, 0, source.height() - 1)}, source.width(), &wide[-left]);
        for (int x = left; x < right; ++x) {
            x = x == 0 && isInside ? source.width() : x;
            if (x < right)
                wide[x - left] =
                    surroundings ? surroundings({x, y}) : wide[std::clamp(x, 0, source.width() - 1) - left];
        }
        if (source.width() == 2 * width) // The common case of making a mip level has a faster loop.
            return halveRow(&wide[0].x, width, &narrow->x);
        const float* weight = across.weights.data();
        for (int x = 0; x < width; ++x) {
            const glm::vec4* run = &wide[across.starts[x] - left];
            glm::vec4 sum(0);
            for (int tap = 0; tap < across.width; ++tap)
                sum += run[tap] * *weight++;
            narrow[x] = sum;
        }
    };

    // The filter is separable. This ring buffer holds the horizontally resized rows that the vertical filter
    // needs for one row of the target.
    std::vector<glm::vec4> ring(size_t(down.width) * width);
    const auto inRing = [&](int y) { return &ring[size_t((y - down.starts[0]) % down.width) * width]; };
    std::vector<glm::vec4> sums(width);
    int unread = down.starts[0];
    for (int row = 0; row < end - first; ++row) {
        for (; unread < down.starts[row] + down.width; ++unread)
            readNarrowed(unread, inRing(unread));
        std::fill(sums.begin(), sums.end(), glm::vec4(0));
        for (int tap = 0; tap < down.width; ++tap)
            addScaled(&inRing(down.starts[row] + tap)->x, down.weights[row * down.width + tap], 4 * width,
                      &sums[0].x);
        writePixels(target, {0, first + row}, width, sums.data());
    }
}

} // namespace shaderpot
