#include "core/render/render_targets.h"

namespace shaderpot {

bool RenderTargets::ensure(RenderTarget& target, QSize size, const TargetFormat& format)
{
    if (target.target && target.format == format && target.texture->pixelSize() == size)
        return true;
    target = {};
    RenderTarget made{format};
    made.texture.reset(rhi_.newTexture(format.texture, size, 1,
                                       QRhiTexture::RenderTarget | QRhiTexture::UsedAsTransferSource));
    if (!made.texture->create())
        return false;
    QRhiColorAttachment color(made.texture.get());
    if (format.samples > 1) {
        made.samples.reset(
            rhi_.newRenderBuffer(QRhiRenderBuffer::Color, size, format.samples, {}, format.texture));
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
    QRhiTextureRenderTargetDescription attachments;
    if (format.texture == QRhiTexture::D32F)
        attachments.setDepthTexture(made.texture.get());
    else
        attachments = {color, made.depth.get()};
    made.target.reset(rhi_.newTextureRenderTarget(attachments));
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
