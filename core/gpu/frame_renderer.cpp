#include "core/gpu/frame_renderer.h"

#include "core/assets/image/pixels.h"
#include "core/gpu/device_table.h"

namespace shaderpot {

namespace {

constexpr int maxTileSide = 2048;
// The limits for pictures that cannot be drawn in tiles.
constexpr int maxScreenReadingSide = 8192;
constexpr int maxInspectedSide = 4096;

/// See pixelsPerRangePixel.
QImage rangeImageOf(const QByteArray& bytes, QSize size)
{
    QImage image(size, halfFormat);
    const auto* colors = reinterpret_cast<const glm::vec3*>(bytes.constData());
    std::vector<glm::vec4> row(size.width());
    for (int y = 0; y < size.height(); ++y) {
        for (glm::vec4& pixel : row)
            pixel = {*colors++, 1};
        writePixels(image, {0, y}, size.width(), row.data());
    }
    return image;
}

QImage byteImageOf(const QByteArray& bytes, QSize size)
{
    const auto* pixels = reinterpret_cast<const uchar*>(bytes.constData());
    return QImage(pixels, size.width(), size.height(), QImage::Format_RGBX8888)
        .convertToFormat(QImage::Format_RGB32);
}

} // namespace

FrameRenderer::FrameRenderer(QRhi& rhi, BuiltInAssets& builtIns)
    : rhi_(rhi), builtIns_(builtIns), device_(traitsOf(rhi)), textures_(rhi), runner_(rhi, device_, textures_)
{
}

FrameRenderer::ScreenOutcome FrameRenderer::drawToScreen(ComposedFrame frame, QRhiCommandBuffer& commands,
                                                         QRhiRenderTarget& screen)
{
    const auto draw = [&] {
        frame.output.size = (screen.pixelSize() / frame.pacing.coarseness).expandedTo({1, 1});
        const PlanTarget target{screen.pixelSize(), {{0, 0}, frame.output.size}, device_.showsFirstRowOnTop};
        return runner_.run(planFrame(frame, target, device_, builtIns_), commands, screen);
    };
    PlanRunner::Outcome outcome = draw();
    if (outcome.isTooSlow) {
        frame.pacing.coarseness = maxCoarseness;
        frame.pacing.isImpatient = false;
        waitForDevice(rhi_);
        outcome = draw();
    }
    return {outcome.result, frame.pacing.coarseness};
}

Result<QImage> FrameRenderer::drawTile(const ComposedFrame& frame, QRect tile,
                                       std::unique_ptr<RenderTexture>& output)
{
    const bool keepsRange = frame.output.keepsRange;
    const PlanTarget target{.size = {tile.width() * (keepsRange ? pixelsPerRangePixel : 1), tile.height()},
                            .tile = tile,
                            .isTopRowFirst = true};
    FramePlan plan = planFrame(frame, target, device_, builtIns_);

    if (!output || output->layout.size != target.size)
        output = textures_.take({target.size});
    QRhiRenderTarget* renderTarget = output ? textures_.targetOf(*output) : nullptr;
    QRhiCommandBuffer* commands = nullptr;
    if (!renderTarget || rhi_.beginOffscreenFrame(&commands) != QRhi::FrameOpSuccess)
        return fail(noRoomFor(frame.output.size));
    const Result<> drawn = runner_.run(std::move(plan), *commands, *renderTarget).result;
    const std::shared_ptr<const QRhiReadbackResult> read = readBack(rhi_, *commands, *output);
    if (rhi_.isDeviceLost() || rhi_.endOffscreenFrame() != QRhi::FrameOpSuccess || read->data.isEmpty())
        return fail(QObject::tr("the graphics driver failed while drawing; try the other back end"));
    return drawn.map([&] { return (keepsRange ? rangeImageOf : byteImageOf)(read->data, tile.size()); });
}

Result<QImage> FrameRenderer::drawInTiles(const ComposedFrame& frame)
{
    const QSize size = frame.output.size;
    QImage picture(size, frame.output.keepsRange ? halfFormat : QImage::Format_RGB32);
    if (picture.isNull())
        return fail(noRoomFor(size));
    std::unique_ptr<RenderTexture> output;
    for (int y = 0; y < size.height(); y += maxTileSide) {
        for (int x = 0; x < size.width(); x += maxTileSide) {
            const QRect tile = QRect(x, y, maxTileSide, maxTileSide) & picture.rect();
            Result<QImage> part = drawTile(frame, tile, output);
            if (!part)
                return part;
            paste(*part, picture, {x, size.height() - y - tile.height()}); // Tiles count from the bottom.
        }
    }
    return picture;
}

Result<QImage> FrameRenderer::drawToImage(const ComposedFrame& frame)
{
    const int side = std::max(frame.output.size.width(), frame.output.size.height());
    const bool isScreenRead = readsScreen(frame.scene);
    if (isScreenRead && side > maxScreenReadingSide)
        return fail(
            QObject::tr(
                "a shader that reads the screen can be drawn up to %1 pixels a side; choose a smaller size")
                .arg(maxScreenReadingSide));
    if (isInspected(frame) && side > maxInspectedSide)
        return fail(
            QObject::tr("a probe or a comparison can be drawn up to %1 pixels a side; choose a smaller size")
                .arg(maxInspectedSide));
    if (side > maxTileSide && !isScreenRead && !isInspected(frame))
        return drawInTiles(frame);
    std::unique_ptr<RenderTexture> output;
    return drawTile(frame, {{0, 0}, frame.output.size}, output);
}

} // namespace shaderpot
