#include "core/scene/probe_picture.h"

#include "core/base/parallel.h"

#include <QImage>
#include <QObject>

#include <fmt/format.h>
#include <glm/glm.hpp>

#include <bit>

namespace shaderpot {

using State = ProbeReading::State;

namespace {

/// The components that become red, green and blue. One that the value lacks is negative.
glm::ivec3 shownChannels(int components, int channel)
{
    if (channel != allChannels || components == 1)
        return glm::ivec3(std::clamp(channel, 0, components - 1));
    return {0, 1, components > 2 ? 2 : -1};
}

QRgb colorOf(const ProbeReading& reading, int channel, glm::vec2 range, int x, int y)
{
    constexpr int stripe = 5;
    const bool isChecked = (x / stripe + y / stripe) % 2 == 0;
    if (reading.state != State::Value)
        return reading.state == State::Background ? 0
               : (x + y) / stripe % 2             ? qRgb(58, 62, 70)
                                                  : qRgb(104, 110, 122);
    const glm::ivec3 shown = shownChannels(reading.components, channel);
    glm::ivec3 color(0);
    bool isInfinite = false;
    for (int i = 0; i < 4; ++i) {
        const float value = i == 3 ? channel == allChannels && reading.components == 4 ? reading.value.w : 0
                            : shown[i] < 0 ? range.x
                                           : reading.value[shown[i]];
        if (std::isnan(value))
            return isChecked ? qRgb(255, 0, 255) : qRgb(90, 0, 90);
        isInfinite |= std::isinf(value);
        if (const float share = (value - range.x) / (range.y - range.x); i < 3 && share > 0)
            color[i] = int(std::lround(255 * std::min(share, 1.f)));
    }
    return !isInfinite ? qRgb(color.r, color.g, color.b) : isChecked ? qRgb(0, 255, 255) : qRgb(0, 90, 90);
}

} // namespace

ProbeReading ProbeReading::of(glm::vec4 drawn, int components)
{
    if (glm::all(glm::lessThan(glm::abs(drawn - probeBackground), glm::vec4(1e-6f))))
        return {};
    int count = 0;
    while (count < components && std::bit_cast<uint32_t>(drawn[count]) != lang::noValueBits)
        ++count;
    return {count == 0 ? State::NotReached : State::Value, drawn, count};
}

QString ProbeReading::text(int digits, const QString& separator) const
{
    if (state != State::Value)
        return state == State::Background ? QObject::tr("background") : QObject::tr("not reached");
    QStringList numbers;
    for (int i = 0; i < components; ++i) {
        const float number = std::isnan(value[i]) ? NAN : value[i] + 0.f; // Neither has a sign worth showing.
        numbers << QString::fromStdString(digits == 0 ? fmt::format("{}", number)
                                                      : fmt::format("{:.{}g}", number, digits));
    }
    return numbers.join(separator);
}

ProbeReading ProbePicture::at(QPoint pixel) const
{
    if (!QRect({}, size).contains(pixel))
        return {};
    return ProbeReading::of(values[size_t(size.height() - 1 - pixel.y()) * size.width() + pixel.x()],
                            components);
}

glm::vec2 ProbePicture::automaticRange(int channel) const
{
    constexpr size_t mostSamples = 40'000;
    std::vector<float> samples;
    for (size_t i = 0; i < values.size(); i += values.size() / mostSamples | 1) {
        const ProbeReading reading = ProbeReading::of(values[i], components);
        for (int c = 0; c < 3 && reading.state == State::Value; ++c) {
            if (const int shown = shownChannels(reading.components, channel)[c];
                shown >= 0 && std::isfinite(reading.value[shown]))
                samples.push_back(reading.value[shown]);
        }
    }
    if (samples.empty())
        return {0, 1};
    const auto ranked = [&](size_t rank) {
        return std::ranges::nth_element(samples, samples.begin() + std::ptrdiff_t(rank)), samples[rank];
    };
    const size_t last = samples.size() - 1;
    const glm::vec2 whole(ranked(0), ranked(last));
    const glm::vec2 most(ranked(last / 100), ranked(last - last / 100));
    const glm::vec2 range = whole.y - whole.x > 3 * (most.y - most.x) && most.y > most.x ? most : whole;
    const float span = range.y - range.x;
    if (span < 1e-6f * std::abs(range.y) || span == 0)
        return {std::min(range.x, 0.f), std::max(range.y, 1.f)};
    return range.x > -0.002f && range.y < 1.002f && span > 0.05f ? glm::vec2(0, 1) : range;
}

QImage ProbePicture::colored(int channel) const
{
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    uchar* bits = image.bits();
    parallelFor(size.height(), [&](int y) {
        auto* row = reinterpret_cast<QRgb*>(bits + y * image.bytesPerLine());
        for (int x = 0; x < size.width(); ++x)
            row[x] = colorOf(ProbeReading::of(values[size_t(y) * size.width() + x], components), channel,
                             range, x, y);
    });
    return image;
}

} // namespace shaderpot
