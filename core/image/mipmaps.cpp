#include "core/image/mipmaps.h"

#include "core/image/srgb.h"

#include <QFloat16>
#include <array>

namespace shaderpot {

namespace {

struct SrgbTables {
    static constexpr int linearSteps = 8192;
    std::array<uint16_t, 256> toLinear;
    std::array<uint8_t, linearSteps> fromLinear;

    SrgbTables()
    {
        for (int i = 0; i < 256; ++i)
            toLinear[i] = std::lround(srgbToLinear(i / 255.f) * (linearSteps - 1));
        for (int i = 0; i < linearSteps; ++i)
            fromLinear[i] = std::lround(linearToSrgb(float(i) / (linearSteps - 1)) * 255);
    }
};

QImage halve(const QImage& source, Averaging averaging)
{
    static const SrgbTables srgb;
    const QSize size(std::max(1, source.width() / 2), std::max(1, source.height() / 2));
    if (source.size() != size * 2) // Dropping the odd row would shift the picture.
        return source.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
            .convertToFormat(source.format());
    QImage result(size, source.format());
    for (int y = 0; y < size.height(); ++y) {
        const uchar* upper = source.constScanLine(2 * y);
        const uchar* lower = source.constScanLine(2 * y + 1);
        uchar* target = result.scanLine(y);
        for (int x = 0; x < size.width(); ++x, upper += 8, lower += 8, target += 4) {
            for (int c = 0; c < 4; ++c) {
                const auto& light = srgb.toLinear;
                target[c] = averaging == Averaging::InLinearLight && c < 3
                                ? srgb.fromLinear[(light[upper[c]] + light[upper[c + 4]] + light[lower[c]] +
                                                   light[lower[c + 4]] + 2) /
                                                  4]
                                : (upper[c] + upper[c + 4] + lower[c] + lower[c + 4] + 2) / 4;
            }
        }
    }
    return result;
}

} // namespace

Mipmaps makeMipmaps(const QImage& image, Averaging averaging)
{
    Mipmaps levels{image};
    while (levels.back().width() > 1 || levels.back().height() > 1)
        levels.push_back(halve(levels.back(), averaging));
    return levels;
}

QImage decodeSrgb(const QImage& image)
{
    std::array<qfloat16, 256> color;
    std::array<qfloat16, 256> alpha;
    for (int i = 0; i < 256; ++i) {
        color[i] = qfloat16(srgbToLinear(i / 255.f));
        alpha[i] = qfloat16(i / 255.f);
    }
    QImage result(image.size(), QImage::Format_RGBA16FPx4);
    for (int y = 0; y < image.height(); ++y) {
        const uchar* source = image.constScanLine(y);
        auto* target = reinterpret_cast<qfloat16*>(result.scanLine(y));
        for (int i = 0; i < 4 * image.width(); ++i)
            target[i] = (i % 4 == 3 ? alpha : color)[source[i]];
    }
    return result;
}

} // namespace shaderpot
