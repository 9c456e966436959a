#include "core/plan/value_readback.h"

#include <QPainter>

namespace shaderpot {

namespace {

std::shared_ptr<const ProbePicture> pictureOf(const ValueReadback& step, const lang::ProbeSlot& slot,
                                              std::span<const glm::vec4> values)
{
    ProbePicture picture{step.size, slot.components, {values.begin(), values.end()}};
    picture.range = step.view.range ? *step.view.range : picture.automaticRange(step.view.channel);
    return std::make_shared<const ProbePicture>(std::move(picture));
}

/// Several passes may share the code that declares a local. The first that reaches it reports it.
void addLocal(std::vector<PinnedValue>& locals, const PinnedValue& local)
{
    const auto isSame = [&](const PinnedValue& each) {
        return each.slot.line == local.slot.line && each.slot.label == local.slot.label &&
               each.slot.file == local.slot.file;
    };
    if (local.reading.state == ProbeReading::State::Value && std::ranges::none_of(locals, isSame))
        locals.push_back(local);
}

/// A ring with four arms, in white on black so that it shows on anything.
void paintPin(QImage& image, QPoint pixel)
{
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QPointF(pixel) + QPointF(0.5, 0.5));
    const double scale = std::max(1.0, image.height() / 800.0);
    painter.scale(scale, scale);
    for (const QPen& pen : {QPen(Qt::black, 3.5), QPen(Qt::white, 1.5)}) {
        painter.setPen(pen);
        painter.drawEllipse(QPointF(), 6, 6);
        for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
            painter.drawLine(6 * arm, 11 * arm);
    }
}

} // namespace

ProbeResults resultsOf(const ValueReadback& step, std::span<const QByteArray> contents)
{
    constexpr size_t pixelsInBlock = 4;
    const size_t pinInBlock = 2 * (step.pin.y() & 1) + (step.pin.x() & 1);
    ProbeResults results;
    for (size_t index = 0; index < step.reads.size(); ++index) {
        const ValueRead& read = step.reads[index];
        const std::span values(reinterpret_cast<const glm::vec4*>(contents[index].constData()),
                               contents[index].size() / sizeof(glm::vec4));
        if (read.purpose == ValueRead::Purpose::Picture) {
            if (std::ssize(values) == qsizetype(step.size.width()) * step.size.height())
                results.picture = pictureOf(step, read.slot, values);
        } else if (values.size() == pixelsInBlock) {
            const PinnedValue pinned{read.slot, ProbeReading::of(values[pinInBlock], read.slot.components)};
            if (read.purpose == ValueRead::Purpose::Part)
                results.parts.push_back(pinned);
            else
                addLocal(results.locals, pinned);
        }
    }
    return results;
}

QImage paintOverlay(const ValueReadback& step, const ProbeResults& results)
{
    QImage image;
    if (results.picture) {
        image = results.picture->colored(step.view.channel);
    } else {
        image = QImage(step.size, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
    }
    if (step.showsPin)
        paintPin(image, step.pin);
    return image;
}

} // namespace shaderpot
