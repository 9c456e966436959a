#include "core/render/scene_renderer.h"

#include "core/image/pixels.h"

namespace shaderpot {

namespace {

constexpr int antialiasingSamples = 4;
constexpr int maxTileSide = 2048;

tl::unexpected<Error> noRoom(QSize size)
{
    return fail(QObject::tr("there is no room for a picture of %1x%2; choose a smaller size")
                    .arg(size.width())
                    .arg(size.height()));
}

bool mapsTones(const Frame& frame)
{
    const ToneMapping choice = frame.scene.toneMapping;
    return choice == ToneMapping::Automatic ? isHdr(frame.assets.environment->format())
                                            : choice == ToneMapping::On;
}

bool isObject(const Drawable& drawable, const Frame& frame)
{
    return drawable.effect == frame.effect.get() && !drawable.effect->isSky;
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
    : rhi_(rhi), drawables_(compiler), targets_(rhi), drawList_(rhi),
      shadows_(drawables_, targets_, drawList_), probe_(drawables_, targets_, drawList_)
{
}

Result<> SceneRenderer::drawView(QRhiCommandBuffer& commands, const RenderTarget& target, const Frame& frame,
                                 QSize size, QRect tile, std::span<const Drawable> drawables)
{
    const Scene& scene = frame.scene;
    const View view{scene.camera.view(), scene.camera.projection(float(size.width()) / float(size.height())),
                    size, tile};
    Uniforms uniforms;
    setSceneUniforms(uniforms, frame);
    ShadowMap::setUniforms(uniforms, frame, view);
    const glm::vec3 background = glm::clamp(shaderColor(scene.background, scene.colorSpace), 0.f, 1.f);
    return drawList_.draw(
        commands, {target.target.get(), view, QColor::fromRgbF(background.r, background.g, background.b)},
        frame, uniforms, drawables);
}

Result<> SceneRenderer::reflect(QRhiCommandBuffer& commands, const Frame& frame,
                                std::vector<Drawable>& drawables)
{
    const auto object =
        std::ranges::find_if(drawables, [&](const Drawable& each) { return isObject(each, frame); });
    if (frame.scene.reflections != Reflections::Probe || object == drawables.end())
        return {};
    const auto drawScene = [&](const Frame& view, RenderTarget& target) {
        std::vector<Drawable> surroundings = drawables_.of(view);
        shadows_.handTo(surroundings);
        const QSize size = target.texture->pixelSize();
        return drawView(commands, target, view, size, {{0, 0}, size}, surroundings);
    };
    return probe_.reflect(commands, frame, scene_.format, shadows_.version(), drawScene, *object);
}

Result<> SceneRenderer::draw(QRhiCommandBuffer& commands, QRhiRenderTarget& output, bool flips,
                             const Frame& frame, QSize size, QRect tile)
{
    const bool needsRange =
        frame.scene.colorSpace == ColorSpace::Linear || mapsTones(frame) || frame.keepsRange;
    const bool isAntialiased =
        frame.isAntialiased && rhi_.supportedSampleCounts().contains(antialiasingSamples);
    if (!targets_.ensure(scene_, tile.size(),
                         {needsRange ? QRhiTexture::RGBA16F : QRhiTexture::RGBA8,
                          isAntialiased ? antialiasingSamples : 1, true}))
        return noRoom(size);
    drawList_.beginFrame();

    // Each step goes on after another has failed, so that there is as much of a picture as can be.
    std::vector<Drawable> drawables = drawables_.of(frame);
    const Result<> shadowed = shadows_.cast(commands, frame, drawables);
    std::erase_if(drawables,
                  [&](const Drawable& each) { return !frame.showsObject && isObject(each, frame); });
    const Result<> reflected = reflect(commands, frame, drawables);
    const Result<> drawn = drawView(commands, scene_, frame, size, tile, drawables);
    const BoundTexture picture{scene_.texture.get(), drawList_.assets().nearest()};
    const Result<> copied = drawList_.cover(
        commands, output, frame,
        drawables_.pictureQuad(frame.keepsRange ? "FloatBytes" : "Output", picture,
                               glm::vec4(flips, mapsTones(frame), 0, 0), frame.scene.colorSpace));
    return !shadowed ? shadowed : !reflected ? reflected : !drawn ? drawn : copied;
}

Result<> SceneRenderer::drawToScreen(QRhiCommandBuffer& commands, QRhiRenderTarget& screen,
                                     const Frame& frame)
{
    const QSize size = screen.pixelSize();
    return draw(commands, screen, !rhi_.isYUpInNDC(), frame, size, {{0, 0}, size});
}

Result<QImage> SceneRenderer::drawTile(RenderTarget& output, const Frame& frame, QSize size, QRect tile)
{
    QRhiCommandBuffer* commands = nullptr;
    if (!targets_.ensure(output, {tile.width() * (frame.keepsRange ? 3 : 1), tile.height()}, {}) ||
        rhi_.beginOffscreenFrame(&commands) != QRhi::FrameOpSuccess)
        return noRoom(size);
    // Flipped, so that the top row is read back first.
    const Result<> drawn = draw(*commands, *output.target, true, frame, size, tile);
    QRhiReadbackResult pixels;
    QRhiResourceUpdateBatch* updates = rhi_.nextResourceUpdateBatch();
    updates->readBackTexture({output.texture.get()}, &pixels);
    commands->resourceUpdate(updates);
    if (rhi_.endOffscreenFrame() != QRhi::FrameOpSuccess || pixels.data.isEmpty())
        return fail(QObject::tr("the graphics driver failed while drawing; try the other back end"));
    return drawn.map([&] {
        if (frame.keepsRange)
            return fromFloatBytes(pixels.data, tile.size());
        const auto* bytes = reinterpret_cast<const uchar*>(pixels.data.constData());
        return QImage(bytes, tile.width(), tile.height(), QImage::Format_RGBX8888)
            .convertToFormat(QImage::Format_RGB32);
    });
}

Result<QImage> SceneRenderer::drawToImage(const Frame& frame, QSize size)
{
    RenderTarget output;
    if (size.width() <= maxTileSide && size.height() <= maxTileSide)
        return drawTile(output, frame, size, {{0, 0}, size});
    QImage picture(size, frame.keepsRange ? halfFormat : QImage::Format_RGB32);
    if (picture.isNull())
        return noRoom(size);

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
