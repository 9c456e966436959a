#include "core/gpu/probe_reader.h"

#include <QPainter>

namespace shaderpot {

namespace {

/// The pin, from the bottom left.
QPoint pinIn(const Frame& frame, QSize size)
{
    const QPoint pin = frame.inspection.pin.value_or(QPoint());
    return {pin.x(), size.height() - 1 - pin.y()};
}

/// Derivatives are taken within these four pixels.
QRect quadAround(QPoint pixel)
{
    return {pixel.x() & ~1, pixel.y() & ~1, 2, 2};
}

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

bool ProbeReader::isWantedBy(const Frame& frame)
{
    return frame.content.effect &&
           (frame.inspection.pin || (frame.inspection.probe && frame.content.effect->probed()));
}

void ProbeReader::read(Shot& shot, Drawable drawable, bool isBlit, const lang::ProbeSlot& slot,
                       Request::Purpose purpose)
{
    const Frame& frame = shot.frame();
    const bool isWhole = purpose == Request::Purpose::Picture;
    const QRect tile = isWhole ? QRect({}, shot.tileSize()) : quadAround(pinIn(frame, shot.tileSize()));
    Targets& targets = isWhole ? whole_ : pinned_;
    const bool readsFloats = rhi_.isFeatureSupported(QRhi::ReadBackAnyTextureFormat);
    if (!targets_.ensure(targets.floats, tile.size(), {QRhiTexture::RGBA32F, 1, true}) ||
        (!readsFloats && !targets_.ensure(targets.bytes, {4 * tile.width(), tile.height()}, {})))
        return shot.note(noRoomFor(tile.size()));

    const bool takesVisit =
        frame.inspection.probe && (purpose == Request::Purpose::Local ? slot.isInLoop : slot.mayRepeat);
    drawable.material.numbers[lang::probeUniform] =
        glm::vec4(slot.number, takesVisit ? frame.inspection.probe->visit : lang::lastVisit, 0, 0);
    shot.probe(targets.floats, drawable, tile, isBlit);
    if (!readsFloats)
        shot.note(drawList_.cover(
            shot.commands(), *targets.bytes.target, frame,
            drawables_.pictureQuad("ProbeBytes", {targets.floats.texture.get(), drawList_.assets().nearest()},
                                   {})));
    requests_.push_back(
        {purpose, slot, targets_.readBack(shot.commands(), readsFloats ? targets.floats : targets.bytes)});
}

void ProbeReader::draw(Shot& shot, const Drawable& drawable, bool isBlit)
{
    const Frame& frame = shot.frame();
    if (!isWantedBy(frame))
        return;
    const std::vector<EffectPass>& passes = drawable.effect->passes;
    for (size_t index = drawable.firstPass; index < std::min(drawable.endPass, passes.size()); ++index) {
        Drawable one = drawable;
        one.firstPass = index;
        one.endPass = index + 1;
        const auto readAll = [&](const EffectPass* pass, Request::Purpose purpose) {
            one.substitute = pass;
            for (const lang::ProbeSlot& slot :
                 pass&& frame.inspection.pin ? pass->probeSlots : std::vector<lang::ProbeSlot>())
                read(shot, one, isBlit, slot, purpose);
        };
        if (const EffectPass* probed = frame.inspection.probe ? passes[index].probed.get() : nullptr) {
            readAll(probed, Request::Purpose::Part);
            read(shot, one, isBlit,
                 probed->probeSlots[std::min<size_t>(frame.inspection.probe->part,
                                                     probed->probeSlots.size() - 1)],
                 Request::Purpose::Picture);
        }
        readAll(passes[index].traced.get(), Request::Purpose::Local);
    }
}

void ProbeReader::collect(const Frame& frame, QSize size)
{
    const QPoint pin = pinIn(frame, size);
    for (const auto& [purpose, slot, read] : requests_) {
        const std::span values(reinterpret_cast<const glm::vec4*>(read->data.constData()),
                               read->data.size() / sizeof(glm::vec4));
        if (purpose == Request::Purpose::Picture && frame.inspection.probe &&
            std::ssize(values) == qsizetype(size.width()) * size.height()) {
            ProbePicture picture{size, slot.components, {values.begin(), values.end()}};
            picture.range = frame.inspection.probe->range
                                ? *frame.inspection.probe->range
                                : picture.automaticRange(frame.inspection.probe->channel);
            results_.picture = std::make_shared<const ProbePicture>(std::move(picture));
        } else if (values.size() == 4) {
            const PinnedValue pinned{
                slot, ProbeReading::of(values[2 * (pin.y() & 1) + (pin.x() & 1)], slot.components)};
            const auto isSame = [&](const PinnedValue& each) {
                return each.slot.line == pinned.slot.line && each.slot.label == pinned.slot.label &&
                       each.slot.file == pinned.slot.file;
            };
            if (purpose == Request::Purpose::Part)
                results_.parts.push_back(pinned);
            else if (pinned.reading.state == ProbeReading::State::Value &&
                     std::ranges::none_of(results_.locals, isSame))
                results_.locals.push_back(pinned);
        }
    }
}

std::optional<BoundTexture> ProbeReader::upload(Shot& shot, const QImage& image)
{
    if (!overlay_ || overlay_->pixelSize() != image.size()) {
        overlay_.reset(rhi_.newTexture(QRhiTexture::RGBA8, image.size()));
        if (!overlay_->create()) {
            overlay_.reset();
            shot.note(noRoomFor(image.size()));
            return std::nullopt;
        }
    }
    QRhiResourceUpdateBatch* updates = rhi_.nextResourceUpdateBatch();
    updates->uploadTexture(overlay_.get(), image);
    shot.commands().resourceUpdate(updates);
    return BoundTexture{overlay_.get(), drawList_.assets().nearest()};
}

std::optional<BoundTexture> ProbeReader::finish(Shot& shot)
{
    const Frame& frame = shot.frame();
    results_ = {};
    if (!requests_.empty())
        waitForDevice(rhi_);
    collect(frame, shot.tileSize());
    requests_.clear();
    const bool showsPin = frame.inspection.pin && frame.inspection.showsPin && frame.content.effect;
    if (!results_.picture)
        whole_ = {};
    if (!results_.picture && !showsPin) {
        overlay_.reset();
        return std::nullopt;
    }
    QImage image = results_.picture && frame.inspection.probe
                       ? results_.picture->colored(frame.inspection.probe->channel)
                       : QImage(shot.tileSize(), QImage::Format_ARGB32_Premultiplied);
    if (!results_.picture)
        image.fill(0);
    if (showsPin)
        paintPin(image, pinIn(frame, shot.tileSize()));
    return upload(shot, image);
}

} // namespace shaderpot
