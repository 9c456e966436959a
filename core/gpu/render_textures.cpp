#include "core/gpu/render_textures.h"

namespace shaderpot {

namespace {

QRhiTexture::Format rhiFormatOf(PixelFormat format)
{
    constexpr QRhiTexture::Format formats[] = {QRhiTexture::RGBA8, QRhiTexture::RGBA16F, QRhiTexture::RGBA32F,
                                               QRhiTexture::D32F};
    return formats[int(format)];
}

QRhiTextureRenderTargetDescription attachmentsOf(const RenderTexture& texture, int face, int level)
{
    if (texture.layout.format.pixels == PixelFormat::Depth) {
        QRhiTextureRenderTargetDescription depthOnly;
        depthOnly.setDepthTexture(texture.texture.get());
        return depthOnly;
    }
    if (texture.samples) {
        QRhiColorAttachment multisampled(texture.samples.get());
        multisampled.setResolveTexture(texture.texture.get());
        multisampled.setResolveLayer(face);
        multisampled.setResolveLevel(level);
        return {multisampled, texture.depth.get()};
    }
    QRhiColorAttachment color(texture.texture.get());
    color.setLayer(face);
    color.setLevel(level);
    return {color, texture.depth.get()};
}

} // namespace

std::unique_ptr<RenderTexture> RenderTextures::take(const TextureLayout& layout)
{
    const auto fits = std::ranges::find(idle_, layout, &RenderTexture::layout);
    if (fits == idle_.end())
        return make(layout);
    std::unique_ptr<RenderTexture> texture = std::move(*fits);
    idle_.erase(fits);
    return texture;
}

void RenderTextures::giveBack(std::unique_ptr<RenderTexture> texture)
{
    if (texture)
        idle_.push_back(std::move(texture));
}

void RenderTextures::freeAllBut(std::span<const TextureDescription> wanted)
{
    std::erase_if(idle_, [&](const std::unique_ptr<RenderTexture>& texture) {
        return std::ranges::find(wanted, texture->layout, &TextureDescription::layout) == wanted.end();
    });
}

std::unique_ptr<RenderTexture> RenderTextures::make(const TextureLayout& layout)
{
    const auto& [size, format, isCube] = layout;
    const QRhiTexture::Flags flags =
        isCube ? QRhiTexture::CubeMap | QRhiTexture::MipMapped | QRhiTexture::UsedWithGenerateMips
               : QRhiTexture::UsedAsTransferSource;
    auto made = std::make_unique<RenderTexture>();
    made->layout = layout;
    made->texture.reset(
        rhi_.newTexture(rhiFormatOf(format.pixels), size, 1, QRhiTexture::RenderTarget | flags));
    if (!made->texture->create())
        return nullptr;
    if (format.samples > 1) {
        made->samples.reset(rhi_.newRenderBuffer(QRhiRenderBuffer::Color, size, format.samples, {},
                                                 rhiFormatOf(format.pixels)));
        if (!made->samples->create())
            return nullptr;
    }
    if (format.hasDepthBuffer) {
        made->depth.reset(rhi_.newRenderBuffer(QRhiRenderBuffer::DepthStencil, size, format.samples));
        if (!made->depth->create())
            return nullptr;
    }
    return made;
}

QRhiRenderTarget* RenderTextures::targetOf(RenderTexture& texture, int face, int level)
{
    std::unique_ptr<QRhiTextureRenderTarget>& target = texture.targets[{face, level}];
    if (target)
        return target.get();
    target.reset(rhi_.newTextureRenderTarget(attachmentsOf(texture, face, level)));
    std::unique_ptr<QRhiRenderPassDescriptor>& renderPass = renderPasses_[texture.layout.format];
    if (!renderPass)
        renderPass.reset(target->newCompatibleRenderPassDescriptor());
    target->setRenderPassDescriptor(renderPass.get());
    if (!target->create())
        target.reset();
    return target.get();
}

std::shared_ptr<const QRhiReadbackResult> readBack(QRhi& rhi, QRhiCommandBuffer& commands,
                                                   const RenderTexture& texture)
{
    // The result keeps itself alive until it is complete. If the device is lost, Qt writes to it only when
    // the device is destroyed, long after the caller has given up.
    const auto result = std::make_shared<QRhiReadbackResult>();
    result->completed = [result] { std::function<void()>().swap(result->completed); };
    QRhiResourceUpdateBatch* updates = rhi.nextResourceUpdateBatch();
    updates->readBackTexture({texture.texture.get()}, result.get());
    commands.resourceUpdate(updates);
    return result;
}

Error noRoomFor(QSize picture)
{
    return {QObject::tr("there is no room for a picture of %1x%2; choose a smaller size")
                .arg(picture.width())
                .arg(picture.height())};
}

} // namespace shaderpot
