#include "core/render/render_targets.h"

namespace shaderpot {

bool RenderTargets::ensure(RenderTarget& target, QSize size, const TargetFormat& format)
{
    if (target.target && target.format == format && target.texture->pixelSize() == size)
        return true;
    target = {};
    RenderTarget made{format};
    made.texture.reset(rhi_.newTexture(format.color, size, 1, QRhiTexture::RenderTarget | QRhiTexture::UsedAsTransferSource));
    if (!made.texture->create())
        return false;
    QRhiColorAttachment color(made.texture.get());
    if (format.samples > 1) {
        made.samples.reset(rhi_.newRenderBuffer(QRhiRenderBuffer::Color, size, format.samples, {}, format.color));
        if (!made.samples->create())
            return false;
        color = QRhiColorAttachment(made.samples.get());
        color.setResolveTexture(made.texture.get());
    }
    if (format.hasDepth) {
        made.depth.reset(rhi_.newRenderBuffer(QRhiRenderBuffer::DepthStencil, size, format.samples));
        if (!made.depth->create())
            return false;
    }
    made.target.reset(rhi_.newTextureRenderTarget({color, made.depth.get()}));
    std::unique_ptr<QRhiRenderPassDescriptor>& renderPass = renderPasses_[format];
    if (!renderPass)
        renderPass.reset(made.target->newCompatibleRenderPassDescriptor());
    made.target->setRenderPassDescriptor(renderPass.get());
    if (!made.target->create())
        return false;
    target = std::move(made);
    return true;
}

} // namespace shaderpot
