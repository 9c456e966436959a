#pragma once

#include "core/gpu/draw_list.h"
#include "core/gpu/render_targets.h"

namespace shaderpot {

/// A frame as its camera sees it, for drawing into any number of targets.
class Shot {
public:
    Shot(QRhiCommandBuffer& commands, DrawList& drawList, const Frame& frame, QSize size, QRect tile);

    const Frame& frame() const { return frame_; }
    QSize tileSize() const { return view_.tile.size(); }

    /// Over the scene's background, unless another colour is given. What fails is left out, so that there is
    /// as much of a picture as can be.
    void draw(const RenderTarget& target, std::span<const Drawable> drawables,
              EffectPass::Use use = EffectPass::Use::Forward, std::optional<QColor> clearColor = {});
    /// Likewise, with the matrices of Graphics.Blit.
    void blit(const RenderTarget& target, std::span<const Drawable> drawables);

    /// Just `tile` of the picture, for its numbers.
    void probe(const RenderTarget& target, const Drawable& drawable, QRect tile, bool isBlit);

    QRhiCommandBuffer& commands() const { return commands_; }

    /// Keeps the first failure.
    void note(const Result<>& step);
    const Result<>& result() const { return result_; }

private:
    QRhiCommandBuffer& commands_;
    DrawList& drawList_;
    const Frame& frame_;
    View view_;
    Uniforms uniforms_;
    Result<> result_;
};

tl::unexpected<Error> noRoomFor(QSize size);

} // namespace shaderpot
