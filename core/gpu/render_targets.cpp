#include "core/gpu/render_targets.h"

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
    made.target = makeTarget(attachments, format);
    if (!made.target)
        return false;
    target = std::move(made);
    return true;
}

bool RenderTargets::ensure(CubeTarget& cube, int size, QRhiTexture::Format format, int drawnLevels)
{
    if (cube.texture && cube.texture->format() == format && cube.texture->pixelSize().width() == size)
        return true;
    cube = {};
    CubeTarget made;
    made.texture.reset(rhi_.newTexture(format, {size, size}, 1,
                                       QRhiTexture::RenderTarget | QRhiTexture::CubeMap |
                                           QRhiTexture::MipMapped | QRhiTexture::UsedWithGenerateMips));
    if (!made.texture->create())
        return false;
    for (int index = 0; index < 6 * drawnLevels; ++index) {
        QRhiColorAttachment color(made.texture.get());
        color.setLayer(index % 6);
        color.setLevel(index / 6);
        if (!made.targets.emplace_back(makeTarget(color, {format})))
            return false;
    }
    cube = std::move(made);
    return true;
}

void RenderTargets::makeMipmaps(QRhiCommandBuffer& commands, const CubeTarget& cube)
{
    QRhiResourceUpdateBatch* updates = rhi_.nextResourceUpdateBatch();
    updates->generateMips(cube.texture.get());
    commands.resourceUpdate(updates);
}

std::shared_ptr<const QRhiReadbackResult> RenderTargets::readBack(QRhiCommandBuffer& commands,
                                                                  const RenderTarget& target)
{
    // It keeps itself alive until then: a lost device writes to it only as it is destroyed.
    const auto result = std::make_shared<QRhiReadbackResult>();
    result->completed = [result] { std::function<void()>().swap(result->completed); };
    QRhiResourceUpdateBatch* updates = rhi_.nextResourceUpdateBatch();
    updates->readBackTexture({target.texture.get()}, result.get());
    commands.resourceUpdate(updates);
    return result;
}

std::unique_ptr<QRhiTextureRenderTarget>
RenderTargets::makeTarget(const QRhiTextureRenderTargetDescription& attachments, const TargetFormat& format)
{
    std::unique_ptr<QRhiTextureRenderTarget> target(rhi_.newTextureRenderTarget(attachments));
    std::unique_ptr<QRhiRenderPassDescriptor>& renderPass = renderPasses_[format];
    if (!renderPass)
        renderPass.reset(target->newCompatibleRenderPassDescriptor());
    target->setRenderPassDescriptor(renderPass.get());
    return target->create() ? std::move(target) : nullptr;
}

} // namespace shaderpot
