#include "core/gpu/scene_renderer.h"

#include "core/assets/image/pixels.h"
#include "core/scene/look.h"

namespace shaderpot {

namespace {

constexpr int antialiasingSamples = 4;
constexpr int maxTileSide = 2048;

constexpr int maxUntiledSide = 8192;
constexpr int maxAntialiasedSide = 4096;
constexpr int maxInspectedSide = 4096;

/// A Shadertoy file over the screen hides the scene, and reads nothing of it.
bool hidesScene(const Frame& frame)
{
    return shaderpot::hidesScene(frame.content.settings, frame.content.effect.get());
}

bool readsScreen(const Frame& frame)
{
    return frame.content.effect && !frame.content.effect->conventions.replacesScene &&
           (isFullScreen(frame.content.settings, frame.content.effect.get()) ||
            CameraTextures::areReadBy(*frame.content.effect));
}

bool mapsTones(const Frame& frame)
{
    const ToneMapping choice = frame.content.settings.toneMapping;
    return choice == ToneMapping::Automatic
               ? isHdr(frame.content.assets.environment->format()) && !hidesScene(frame)
               : choice == ToneMapping::On;
}

/// See FloatBytes.shader.
QImage fromFloatBytes(const QByteArray& bytes, QSize size)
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

} // namespace

SceneRenderer::SceneRenderer(QRhi& rhi, const EffectCompiler& compiler)
    : rhi_(rhi), drawables_(compiler), targets_(rhi), drawList_(rhi, targets_),
      shadows_(drawables_, targets_, drawList_), probe_(drawables_, targets_, drawList_),
      cameraTextures_(drawables_, targets_, drawList_), screenEffect_(drawables_, targets_, drawList_),
      values_(rhi, drawables_, targets_, drawList_), comparison_(drawables_, targets_, drawList_)
{
}

Result<> SceneRenderer::reflect(QRhiCommandBuffer& commands, const Frame& frame,
                                std::vector<Drawable>& drawables)
{
    const auto object =
        std::ranges::find_if(drawables, [&](const Drawable& each) { return each.isObjectOf(frame); });
    if (frame.content.settings.reflections != Reflections::Live || object == drawables.end())
        return {};
    const auto drawFace = [&](const Frame& view, RenderTarget& target) {
        std::vector<Drawable> surroundings = drawables_.of(view);
        shadows_.handTo(surroundings);
        const QSize size = target.texture->pixelSize();
        Shot shot(commands, drawList_, view, size, {{0, 0}, size});
        shot.draw(target, surroundings);
        return shot.result();
    };
    return probe_.reflect(commands, frame, scene_.format, shadows_.version(), drawFace, *object);
}

RenderTextures SceneRenderer::drawScene(QRhiCommandBuffer& commands, Shot& shot, const Effect* reader)
{
    const Frame& frame = shot.frame();
    std::vector<Drawable> drawables = drawables_.of(frame);
    shot.note(shadows_.cast(commands, frame, drawables));
    std::erase_if(drawables,
                  [&](const Drawable& each) { return !frame.content.showsObject && each.isObjectOf(frame); });
    shot.note(reflect(commands, frame, drawables));

    RenderTextures depths = reader ? cameraTextures_.drawDepths(shot, drawables, *reader) : RenderTextures();
    for (Drawable& drawable : drawables) {
        if (drawable.effect == reader)
            drawable.renderTextures.insert(depths.begin(), depths.end());
    }
    cameraTextures_.grab(shot, drawables, scene_.format);
    if (reader && frame.inspection.probe && reader->probed()) { // Its values will cover it.
        std::vector<Drawable> others = drawables;
        std::erase_if(others, [&](const Drawable& each) { return each.effect == reader; });
        shot.draw(scene_, others);
    } else {
        shot.draw(scene_, drawables);
    }
    for (const Drawable& drawable : drawables) {
        if (drawable.effect == reader)
            values_.draw(shot, drawable, false);
    }
    return depths;
}

Result<> SceneRenderer::draw(QRhiCommandBuffer& commands, QRhiRenderTarget& output, bool flips,
                             const Frame& frame, QSize size, QRect tile)
{
    drawList_.beginFrame();
    if (frame.inspection.comparing.frozen)
        return comparison_.draw(commands, output, flips, frame,
                                [&](const Frame& side, QRhiRenderTarget& target) {
                                    return drawOne(commands, target, false, side, size, tile);
                                });
    comparison_.release();
    return drawOne(commands, output, flips, frame, size, tile);
}

Result<> SceneRenderer::drawOne(QRhiCommandBuffer& commands, QRhiRenderTarget& output, bool flips,
                                const Frame& frame, QSize size, QRect tile)
{
    const bool needsRange = frame.content.settings.colorSpace == ColorSpace::Linear || mapsTones(frame) ||
                            frame.output.keepsRange;
    const bool isAntialiased =
        frame.output.isAntialiased && !hidesScene(frame) &&
        (!readsScreen(frame) || std::max(size.width(), size.height()) <= maxAntialiasedSide) &&
        rhi_.supportedSampleCounts().contains(antialiasingSamples);
    if (!targets_.ensure(scene_, tile.size(),
                         {needsRange ? QRhiTexture::RGBA16F : QRhiTexture::RGBA8,
                          isAntialiased ? antialiasingSamples : 1, true}))
        return noRoomFor(size);

    Shot shot(commands, drawList_, frame, size, tile);
    const RenderTarget* finished = &scene_;
    if (hidesScene(frame)) {
        shot.blit(scene_, std::array{drawables_.blit(frame)});
        values_.draw(shot, drawables_.blit(frame), true);
    } else if (isFullScreen(frame.content.settings, frame.content.effect.get())) {
        const Frame staged = drawables_.withSubject(frame);
        Shot beneath(commands, drawList_, staged, size, tile);
        const RenderTextures depths = drawScene(commands, beneath, frame.content.effect.get());
        shot.note(beneath.result());
        finished = &screenEffect_.apply(shot, scene_, depths, values_);
    } else {
        drawScene(commands, shot, frame.content.effect.get());
    }

    const BoundTexture picture{finished->texture.get(), frame.pacing.coarseness > 1
                                                            ? drawList_.assets().bilinear()
                                                            : drawList_.assets().nearest()};
    std::optional<Drawable> overlay;
    if (const std::optional<BoundTexture> values = values_.finish(shot))
        overlay = drawables_.pictureQuad("Overlay", *values, glm::vec4(flips));
    shot.note(drawList_.cover(commands, output, frame,
                              drawables_.pictureQuad(frame.output.keepsRange ? "FloatBytes" : "Output",
                                                     picture, glm::vec4(flips, mapsTones(frame), 0, 0),
                                                     frame.content.settings.colorSpace),
                              overlay ? &*overlay : nullptr));
    return shot.result();
}

Result<> SceneRenderer::drawToScreen(QRhiCommandBuffer& commands, QRhiRenderTarget& screen,
                                     const Frame& frame)
{
    const auto drawAt = [&](const Frame& wanted) {
        coarseness_ = wanted.pacing.coarseness;
        const QSize size = (screen.pixelSize() / coarseness_).expandedTo({1, 1});
        return draw(commands, screen, !rhi_.isYUpInNDC(), wanted, size, {{0, 0}, size});
    };
    Result<> drawn = drawAt(frame);
    if (!drawList_.loops().isTooSlow())
        return drawn;
    Frame coarse = frame;
    coarse.pacing.coarseness = maxCoarseness;
    coarse.pacing.isImpatient = false;
    waitForDevice(rhi_); // The buffers are about to be used again.
    return drawAt(coarse);
}

Result<QImage> SceneRenderer::drawTile(RenderTarget& output, const Frame& frame, QSize size, QRect tile)
{
    QRhiCommandBuffer* commands = nullptr;
    if (!targets_.ensure(output, {tile.width() * (frame.output.keepsRange ? 3 : 1), tile.height()}, {}) ||
        rhi_.beginOffscreenFrame(&commands) != QRhi::FrameOpSuccess)
        return noRoomFor(size);
    // Flipped, so that the top row is read back first.
    const Result<> drawn = draw(*commands, *output.target, true, frame, size, tile);
    const std::shared_ptr<const QRhiReadbackResult> read = targets_.readBack(*commands, output);
    const QByteArray& pixels = read->data;
    if (rhi_.isDeviceLost() || rhi_.endOffscreenFrame() != QRhi::FrameOpSuccess || pixels.isEmpty())
        return fail(QObject::tr("the graphics driver failed while drawing; try the other back end"));
    return drawn.map([&] {
        if (frame.output.keepsRange)
            return fromFloatBytes(pixels, tile.size());
        const auto* bytes = reinterpret_cast<const uchar*>(pixels.constData());
        return QImage(bytes, tile.width(), tile.height(), QImage::Format_RGBX8888)
            .convertToFormat(QImage::Format_RGB32);
    });
}

Result<QImage> SceneRenderer::drawToImage(const Frame& frame, QSize size)
{
    RenderTarget output;
    const int side = std::max(size.width(), size.height());
    if (readsScreen(frame) && side > maxUntiledSide)
        return fail(
            QObject::tr(
                "a shader that reads the screen can be drawn up to %1 pixels a side; choose a smaller size")
                .arg(maxUntiledSide));
    const bool isInspected = ProbeReader::isWantedBy(frame) || frame.inspection.comparing.frozen;
    if (isInspected && side > maxInspectedSide)
        return fail(
            QObject::tr("a probe or a comparison can be drawn up to %1 pixels a side; choose a smaller size")
                .arg(maxInspectedSide));
    if (side <= maxTileSide || readsScreen(frame) || isInspected)
        return drawTile(output, frame, size, {{0, 0}, size});
    QImage picture(size, frame.output.keepsRange ? halfFormat : QImage::Format_RGB32);
    if (picture.isNull())
        return noRoomFor(size);

    for (int y = 0; y < size.height(); y += maxTileSide) {
        for (int x = 0; x < size.width(); x += maxTileSide) {
            const QRect tile = QRect(x, y, maxTileSide, maxTileSide) & picture.rect();
            Result<QImage> part = drawTile(output, frame, size, tile);
            if (!part)
                return part;
            paste(*part, picture, {x, size.height() - y - tile.height()});
        }
    }

    return picture;
}

} // namespace shaderpot
