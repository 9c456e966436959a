#include "core/render/scene_renderer.h"

#include <QPainter>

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

} // namespace

SceneRenderer::SceneRenderer(QRhi& rhi, const EffectCompiler& compiler)
    : rhi_(rhi), drawables_(compiler), targets_(rhi), drawList_(rhi),
      shadows_(drawables_, targets_, drawList_)
{
}

Result<> SceneRenderer::draw(QRhiCommandBuffer& commands, QRhiRenderTarget& output, bool flips,
                             const Frame& frame, QSize size, QRect tile)
{
    const Scene& scene = frame.scene;
    const bool isLinear = scene.colorSpace == ColorSpace::Linear;
    const bool isAntialiased =
        frame.isAntialiased && rhi_.supportedSampleCounts().contains(antialiasingSamples);
    if (!targets_.ensure(scene_, tile.size(),
                         {isLinear ? QRhiTexture::RGBA16F : QRhiTexture::RGBA8,
                          isAntialiased ? antialiasingSamples : 1, true}))
        return noRoom(size);
    drawList_.beginFrame();

    Uniforms uniforms;
    setSceneUniforms(uniforms, frame);
    const View view{scene.camera.view(), scene.camera.projection(float(size.width()) / float(size.height())),
                    size, tile};
    const glm::vec3 background = glm::clamp(shaderColor(scene.background, scene.colorSpace), 0.f, 1.f);
    std::vector<Drawable> drawables = drawables_.of(frame);
    const Result<> shadowed = shadows_.cast(commands, frame, view, uniforms, drawables);
    const Result<> drawn = drawList_.draw(
        commands, {scene_.target.get(), view, QColor::fromRgbF(background.r, background.g, background.b)},
        frame, uniforms, drawables);
    const BoundTexture picture{scene_.texture.get(), drawList_.assets().nearest()};
    const Result<> copied =
        drawList_.cover(commands, output, frame,
                        drawables_.pictureQuad("Output", picture, glm::vec4(flips), scene.colorSpace));
    return !shadowed ? shadowed : !drawn ? drawn : copied;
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
    if (!targets_.ensure(output, tile.size(), {}) ||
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
    QImage picture(size, QImage::Format_RGB32);
    if (picture.isNull())
        return noRoom(size);
    QPainter painter(&picture);
    for (int y = 0; y < size.height(); y += maxTileSide) {
        for (int x = 0; x < size.width(); x += maxTileSide) {
            const QRect tile = QRect(x, y, maxTileSide, maxTileSide) & picture.rect();
            Result<QImage> part = drawTile(output, frame, size, tile);
            if (!part)
                return part;
            painter.drawImage(x, size.height() - y - tile.height(), *part);
        }
    }
    painter.end();
    return picture;
}

} // namespace shaderpot
