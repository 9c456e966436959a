#include "core/gpu/shot.h"

#include "core/gpu/shadow_map.h"

namespace shaderpot {

Shot::Shot(QRhiCommandBuffer& commands, DrawList& drawList, const Frame& frame, QSize size, QRect tile)
    : commands_(commands), drawList_(drawList), frame_(frame),
      view_{frame.content.settings.camera.view(),
            frame.content.settings.camera.projection(float(size.width()) / float(size.height())), size, tile}
{
    setSceneUniforms(uniforms_, frame);
    ShadowMap::setUniforms(uniforms_, frame, view_);
    uniforms_.set("iMouse",
                  frame.content.mouse * glm::vec4(size.width(), size.height(), size.width(), size.height()));
}

void Shot::draw(const RenderTarget& target, std::span<const Drawable> drawables, EffectPass::Use use,
                std::optional<QColor> clearColor)
{
    const glm::vec3 background = glm::clamp(
        shaderColor(frame_.content.settings.background, frame_.content.settings.colorSpace), 0.f, 1.f);
    const QColor color = clearColor.value_or(QColor::fromRgbF(background.r, background.g, background.b));
    note(drawList_.draw(commands_, {target.target.get(), target.format, view_, color, use}, frame_, uniforms_,
                        drawables));
}

void Shot::blit(const RenderTarget& target, std::span<const Drawable> drawables)
{
    View flat = view_;
    flat.isBlit = true;
    note(drawList_.draw(commands_, {target.target.get(), target.format, flat, Qt::black}, frame_, uniforms_,
                        drawables));
}

void Shot::probe(const RenderTarget& target, const Drawable& drawable, QRect tile, bool isBlit)
{
    const View part{view_.worldToView, view_.projection, view_.size, tile, isBlit};
    const QColor background =
        QColor::fromRgbF(probeBackground.r, probeBackground.g, probeBackground.b, probeBackground.a);
    note(drawList_.draw(commands_, {target.target.get(), target.format, part, background}, frame_, uniforms_,
                        {&drawable, 1}));
}

void Shot::note(const Result<>& step)
{
    if (result_)
        result_ = step;
}

tl::unexpected<Error> noRoomFor(QSize size)
{
    return fail(QObject::tr("there is no room for a picture of %1x%2; choose a smaller size")
                    .arg(size.width())
                    .arg(size.height()));
}

} // namespace shaderpot
