#include "core/render/scene_renderer.h"

#include "core/effect/effect_compiler.h"
#include "core/mesh/shapes.h"
#include "core/scene/stage_objects.h"

#include <QPainter>

namespace shaderpot {

namespace {

constexpr int antialiasingSamples = 4;
constexpr int maxTileSide = 2048;

tl::unexpected<Error> noRoom(QSize size)
{
    return fail(QObject::tr("there is no room for a picture of %1x%2; choose a smaller size").arg(size.width()).arg(size.height()));
}

} // namespace

SceneRenderer::SceneRenderer(QRhi& rhi, const EffectCompiler& compiler)
    : rhi_(rhi), compiler_(compiler), targets_(rhi), drawList_(rhi)
{
}

const Effect* SceneRenderer::builtInEffect(const QString& name, ColorSpace space)
{
    std::shared_ptr<const Effect>& effect = effects_[{name, space}];
    if (!effect) {
        const Compilation compilation = compiler_.compileFile(":/shaders/" + name + ".shader", space == ColorSpace::Linear);
        if (!compilation.effect)
            qFatal("%s", toString(compilation.diagnostics.at(0)).c_str());
        effect = compilation.effect;
    }
    return effect.get();
}

std::shared_ptr<const Mesh> SceneRenderer::builtInMesh(Mesh (*make)())
{
    std::shared_ptr<const Mesh>& mesh = meshes_[make];
    if (!mesh)
        mesh = std::make_shared<const Mesh>(make());
    return mesh;
}

std::vector<Drawable> SceneRenderer::drawablesOf(const Frame& frame)
{
    const Scene& scene = frame.scene;
    const Bounds& bounds = frame.assets.mesh->bounds;
    std::vector<Drawable> drawables;
    const auto addAll = [&](const std::vector<StageObject>& objects, const QString& shader) {
        constexpr Mesh (*shapes[])() = {makeCube, makeSphere, makeTorus};
        for (const StageObject& object : objects) {
            drawables.push_back({builtInEffect(shader), builtInMesh(shapes[int(object.shape)]), object.transform,
                                 {{"_Color", glm::vec4(object.color, 1)}}});
        }
    };
    // The sky comes first, unlike in Unity, where it paints over a shader that forgot its queue and ZWrite.
    if (scene.showsSky)
        drawables.push_back({builtInEffect("Sky"), builtInMesh(makeQuad)});
    if (scene.stage != StageKind::None)
        drawables.push_back({builtInEffect("Floor"), builtInMesh(makeQuad), floorTransform(bounds)});
    if (scene.stage == StageKind::Props)
        addAll(props(bounds, frame.time), "Prop");
    if (frame.effect)
        drawables.push_back({frame.effect.get(), frame.assets.mesh, glm::mat4(1), frame.material});
    if (frame.showsLightHandle)
        addAll(lightHandle(bounds, scene.light), "Handle");
    return drawables;
}

Result<> SceneRenderer::draw(QRhiCommandBuffer& commands, QRhiRenderTarget& output, bool flips, const Frame& frame,
                             QSize size, QRect tile)
{
    const Scene& scene = frame.scene;
    const bool isLinear = scene.colorSpace == ColorSpace::Linear;
    const bool isAntialiased = frame.isAntialiased && rhi_.supportedSampleCounts().contains(antialiasingSamples);
    if (!targets_.ensure(scene_, tile.size(), {isLinear ? QRhiTexture::RGBA16F : QRhiTexture::RGBA8, isAntialiased ? antialiasingSamples : 1, true}))
        return noRoom(size);
    drawList_.beginFrame();

    Uniforms uniforms;
    setSceneUniforms(uniforms, frame);
    const View view{scene.camera.view(), scene.camera.projection(float(size.width()) / float(size.height())), size, tile};
    const glm::vec3 background = glm::clamp(shaderColor(scene.background, scene.colorSpace), 0.f, 1.f);
    Result<> drawn = drawList_.draw(commands, {scene_.target.get(), view, QColor::fromRgbF(background.r, background.g, background.b)},
                                    frame, uniforms, drawablesOf(frame));

    const Drawable copy{builtInEffect("Output", scene.colorSpace), builtInMesh(makeQuad), glm::mat4(1),
                        {{"_Flips", glm::vec4(flips)}},
                        {{"_Picture", {scene_.texture.get(), drawList_.assets().nearest()}}}};
    const View whole{.size = tile.size(), .tile = {{0, 0}, tile.size()}};
    const Result<> copied = drawList_.draw(commands, {&output, whole, Qt::black}, frame, uniforms, {&copy, 1});
    return drawn ? copied : drawn;
}

Result<> SceneRenderer::drawToScreen(QRhiCommandBuffer& commands, QRhiRenderTarget& screen, const Frame& frame)
{
    const QSize size = screen.pixelSize();
    return draw(commands, screen, !rhi_.isYUpInNDC(), frame, size, {{0, 0}, size});
}

Result<QImage> SceneRenderer::drawTile(RenderTarget& output, const Frame& frame, QSize size, QRect tile)
{
    QRhiCommandBuffer* commands = nullptr;
    if (!targets_.ensure(output, tile.size(), {}) || rhi_.beginOffscreenFrame(&commands) != QRhi::FrameOpSuccess)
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
        return QImage(bytes, tile.width(), tile.height(), QImage::Format_RGBX8888).convertToFormat(QImage::Format_RGB32);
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
