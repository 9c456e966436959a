#include "core/assets/image/pixels.h"

#include "core/assets/image/conversions.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/srgb.h"
#include "core/base/parallel.h"
#include "core/base/platform.h"

#include <QFloat16>
#include <QObject>
#include <bit>
#include <glm/common.hpp>

namespace shaderpot {

namespace {

/// Clamps to the range from 0 to 1. NaN becomes 0.
float saturate(float value)
{
    return std::min(std::max(0.f, value), 1.f);
}

/// Whether any of the floats is NaN or infinite, which is when all the bits of its exponent are set.
template <typename Bits>
bool hasNonFinite(const uchar* bytes, qsizetype count)
{
    constexpr Bits exponent = sizeof(Bits) == 2 ? 0x7c00 : 0x7f800000;
    const auto* values = reinterpret_cast<const Bits*>(bytes);
    Bits found = 0;
    for (qsizetype i = 0; i < count; ++i)
        found |= Bits((values[i] & exponent) == exponent);
    return found != 0;
}

float repaired(const QImage& image, QPoint place, int channel, float broken)
{
    float sum = 0;
    float highest = 0;
    int count = 0;
    for (int i = 0; i < 9; ++i) {
        const QPoint neighbor = place + QPoint(i % 3 - 1, i / 3 - 1);
        glm::vec4 pixel(NAN);
        if (image.rect().contains(neighbor))
            readPixels(image, neighbor, 1, &pixel);
        if (std::isfinite(pixel[channel])) {
            sum += pixel[channel] / 8;
            highest = std::max(highest, pixel[channel]);
            ++count;
        }
    }
    return broken > 0 ? highest : count > 0 ? sum / float(count) * 8 : float(channel == 3);
}

/// Sets the row's non-finite colours to 0, and non-finite alpha to 1. Returns the number of pixels changed.
int blackenNonFinite(QImage& image, int y)
{
    std::vector<glm::vec4> row(image.width());
    readPixels(image, {0, y}, image.width(), row.data());
    int count = 0;
    for (glm::vec4& pixel : row) {
        const glm::vec4 before = pixel;
        for (int c = 0; c < 4; ++c)
            pixel[c] = std::isfinite(pixel[c]) ? pixel[c] : float(c == 3);
        count += pixel != before;
    }
    writePixels(image, {0, y}, image.width(), row.data());
    return count;
}

template <typename Integer>
void toShares(const uchar* bytes, int count, float* shares)
{
    const auto* integers = reinterpret_cast<const Integer*>(bytes);
    for (int i = 0; i < count; ++i)
        shares[i] = float(integers[i]) / std::numeric_limits<Integer>::max();
}

template <typename Integer>
void fromShares(const float* shares, int count, uchar* bytes)
{
    auto* integers = reinterpret_cast<Integer*>(bytes);
    for (int i = 0; i < count; ++i) // NOLINTNEXTLINE(bugprone-incorrect-roundings): it is never negative.
        integers[i] = Integer(saturate(shares[i]) * std::numeric_limits<Integer>::max() + 0.5f);
}

} // namespace

QImage::Format widerFormat(QImage::Format a, QImage::Format b)
{
    for (const QImage::Format format : {floatFormat, halfFormat, wordFormat}) {
        if (a == format || b == format)
            return format;
    }
    return byteFormat;
}

Result<QImage> allocateImage(QSize size, QImage::Format format)
{
    QImage image(size, format);
    platform::expectToFill(image.bits(), image.sizeInBytes());
    if (!image.isNull())
        return image;
    return fail(QObject::tr("there is not enough memory for an image of %1x%2; use a smaller one")
                    .arg(size.width())
                    .arg(size.height()));
}

void paste(const QImage& part, QImage& whole, QPoint corner)
{
    for (int y = 0; y < part.height(); ++y)
        std::copy_n(part.constScanLine(y), part.bytesPerLine(),
                    whole.scanLine(corner.y() + y) + corner.x() * (whole.depth() / 8));
}

void readPixels(const QImage& image, QPoint start, int count, glm::vec4* pixels)
{
    const uchar* bytes = image.constScanLine(start.y()) + qsizetype(start.x()) * (image.depth() / 8);
    if (image.format() == byteFormat) {
        bytesToFloats(bytes, 4 * count, &pixels->x);
    } else if (image.format() == wordFormat) {
        const auto& light = wordToLinear();
        const auto* words = reinterpret_cast<const uint16_t*>(bytes);
        for (int x = 0; x < count; ++x, words += 4)
            pixels[x] = {light[words[0]], light[words[1]], light[words[2]], words[3] / 65535.f};
    } else if (image.format() == halfFormat) {
        halvesToFloats(bytes, 4 * count, &pixels->x);
    } else {
        std::copy_n(reinterpret_cast<const glm::vec4*>(bytes), count, pixels);
    }
}

void writePixels(QImage& image, QPoint start, int count, const glm::vec4* pixels)
{
    uchar* bytes = rowOf(image, start.y()) + qsizetype(start.x()) * (image.depth() / 8);
    const auto* values = reinterpret_cast<const float*>(pixels);
    if (image.format() == byteFormat) {
        floatsToBytes(values, 4 * count, bytes);
    } else if (image.format() == wordFormat) {
        for (int i = 0; i < 4 * count; ++i) {
            const float value = i % 4 == 3 ? saturate(values[i]) : linearToSrgb(saturate(values[i]));
            reinterpret_cast<uint16_t*>(bytes)[i] = uint16_t(std::lround(value * 65535));
        }
    } else if (image.format() == floatFormat) {
        std::copy_n(pixels, count, reinterpret_cast<glm::vec4*>(bytes));
    } else {
        floatsToHalves(values, 4 * count, bytes);
    }
}

void readStoredRow(const QImage& image, int y, glm::vec4* pixels)
{
    if (isHdr(image.format()))
        return readPixels(image, {0, y}, image.width(), pixels);
    (image.format() == byteFormat ? toShares<uint8_t> : toShares<uint16_t>)(image.constScanLine(y),
                                                                            4 * image.width(), &pixels->x);
}

void writeStoredRow(QImage& image, int y, const glm::vec4* pixels)
{
    if (isHdr(image.format()))
        return writePixels(image, {0, y}, image.width(), pixels);
    (image.format() == byteFormat ? fromShares<uint8_t> : fromShares<uint16_t>)(&pixels->x, 4 * image.width(),
                                                                                rowOf(image, y));
}

glm::vec4 toneMapped(glm::vec4 light)
{
    constexpr float knee = 0.7f;
    constexpr float room = 1 - knee;
    const float peak = std::max({light.r, light.g, light.b});
    if (peak <= knee)
        return light;
    const float mapped = 1 - room * room / (peak - knee + room);
    const float color = 1 / (1 + 0.15f * (peak - mapped));
    glm::vec4 result = glm::mix(glm::vec4(mapped), light * (mapped / peak), color);
    result.a = light.a;
    return result;
}

QImage converted(const QImage& image, QImage::Format format, Grading grading)
{
    if (image.format() == format && grading == Grading())
        return image;
    if (image.isNull())
        return {};
    QImage result = allocated(allocateImage(image.size(), format).value_or(QImage()));
    const float gain = std::exp2(grading.exposure);
    forEachBand(result.height(), [&](int first, int end) {
        std::vector<glm::vec4> row(image.width());
        for (int y = first; y < end; ++y) {
            readPixels(image, {0, y}, image.width(), row.data());
            if (grading != Grading()) {
                for (glm::vec4& pixel : row) {
                    pixel *= glm::vec4(gain, gain, gain, 1);
                    pixel = grading.mapsTones ? toneMapped(pixel) : pixel;
                }
            }
            writePixels(result, {0, y}, image.width(), row.data());
        }
    });
    return result;
}

QImage forScreen(const QImage& image)
{
    return converted(image, byteFormat, {.mapsTones = isHdr(image.format())});
}

QImage toHalfTexels(const QImage& image, bool isLinear, float exposure)
{
    QImage texels = converted(image, halfFormat, {exposure});
    if (isLinear)
        return texels;
    static const std::vector<uint16_t> encoded = [] {
        std::vector<uint16_t> table(1 << 16);
        for (size_t bits = 0; bits < table.size(); ++bits)
            table[bits] =
                std::bit_cast<uint16_t>(qfloat16(linearToSrgb(std::bit_cast<qfloat16>(uint16_t(bits)))));
        return table;
    }();
    QImage result = texels.isDetached() ? texels : allocated(QImage(image.size(), halfFormat));
    forEachBand(result.height(), [&](int first, int end) {
        const auto* from = reinterpret_cast<const uint16_t*>(texels.constScanLine(first));
        auto* to = reinterpret_cast<uint16_t*>(rowOf(result, first));
        for (qsizetype i = 0; i < qsizetype(4) * image.width() * (end - first); ++i)
            to[i] = i % 4 == 3 ? from[i] : encoded[from[i]];
    });
    return result;
}

float brightestIn(const QImage& image)
{
    glm::vec4 highest(0);
    std::vector<glm::vec4> row(image.width());
    for (int y = 0; y < image.height(); ++y) {
        readPixels(image, {0, y}, image.width(), row.data());
        for (const glm::vec4& pixel : row)
            highest = glm::max(highest, pixel);
    }
    return std::max({highest.r, highest.g, highest.b});
}

qint64 repairNonFinite(QImage& image)
{
    if (!isHdr(image.format()))
        return 0;
    const auto isBroken = image.format() == halfFormat ? hasNonFinite<uint16_t> : hasNonFinite<uint32_t>;
    std::vector<char> brokenRows(image.height());
    forEachBand(image.height(), [&](int first, int end) {
        for (int y = first; y < end; ++y)
            brokenRows[y] = char(isBroken(image.constScanLine(y), 4 * image.width()));
    });
    constexpr qint64 mostRepairs = 1 << 18; // Looking at the neighbours is slow.
    qint64 count = 0;
    for (int y = 0; y < image.height(); ++y) {
        if (brokenRows[y] && count > mostRepairs) {
            count += blackenNonFinite(image, y);
            continue;
        }
        for (int x = 0; brokenRows[y] && x < image.width(); ++x) {
            if (!isBroken(image.constScanLine(y) + x * (image.depth() / 8), 4))
                continue;
            glm::vec4 pixel;
            readPixels(image, {x, y}, 1, &pixel);
            for (int c = 0; c < 4; ++c)
                pixel[c] = std::isfinite(pixel[c]) ? pixel[c] : repaired(image, {x, y}, c, pixel[c]);
            writePixels(image, {x, y}, 1, &pixel);
            ++count;
        }
    }
    return count;
}

} // namespace shaderpot
