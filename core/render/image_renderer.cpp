#include "core/render/image_renderer.h"

#include "core/render/scene_renderer.h"

namespace shaderpot {

ImageRenderer::ImageRenderer(Backend backend) : setup_(backend) {}

ImageRenderer::~ImageRenderer() = default;

Result<std::unique_ptr<ImageRenderer>> ImageRenderer::create(Backend backend, const EffectCompiler& compiler)
{
    std::unique_ptr<ImageRenderer> result(new ImageRenderer(backend));
    Result<std::unique_ptr<QRhi>> rhi = result->setup_.createDevice(nullptr);
    if (!rhi)
        return fail(rhi.error());
    result->rhi_ = std::move(*rhi);
    result->renderer_ = std::make_unique<SceneRenderer>(*result->rhi_, compiler);
    return result;
}

Result<QImage> ImageRenderer::draw(const Frame& frame, QSize size)
{
    return renderer_->drawToImage(frame, size);
}

} // namespace shaderpot
