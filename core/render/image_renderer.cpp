#include "core/render/image_renderer.h"

#include "core/render/scene_renderer.h"

namespace shaderpot {

ImageRenderer::ImageRenderer(Backend backend, const EffectCompiler& compiler)
    : setup_(backend), compiler_(compiler)
{
}

ImageRenderer::~ImageRenderer() = default;

Result<> ImageRenderer::start()
{
    if (rhi_)
        return {};
    return setup_.createDevice(nullptr).map([this](std::unique_ptr<QRhi> rhi) {
        rhi_ = std::move(rhi);
        renderer_ = std::make_unique<SceneRenderer>(*rhi_, compiler_);
    });
}

Result<QImage> ImageRenderer::draw(const Frame& frame, QSize size)
{
    return start().and_then([&] { return renderer_->drawToImage(frame, size); });
}

const ProbeResults& ImageRenderer::probeResults() const
{
    return renderer_->probeResults();
}

void ImageRenderer::release()
{
    renderer_.reset();
    rhi_.reset();
}

} // namespace shaderpot
