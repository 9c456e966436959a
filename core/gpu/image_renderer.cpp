#include "core/gpu/image_renderer.h"

#include "core/gpu/scene_renderer.h"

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

Result<QImage> ImageRenderer::draw(const Frame& frame)
{
    const QSize size = frame.output.size;
    if (hasLostDevice())
        release();
    try {
        return start().and_then([&] { return renderer_->drawToImage(frame, size); });
    } catch (const std::bad_alloc&) {
        release(); // The device is in the middle of a frame.
        return noRoomFor(size);
    }
}

bool ImageRenderer::hasLostDevice() const
{
    return rhi_ && rhi_->isDeviceLost();
}

const ProbeResults& ImageRenderer::probeResults() const
{
    return renderer_->probeResults();
}

std::vector<Diagnostic> ImageRenderer::takeWarnings()
{
    return renderer_ ? renderer_->takeWarnings() : std::vector<Diagnostic>();
}

void ImageRenderer::release()
{
    renderer_.reset();
    rhi_.reset();
}

} // namespace shaderpot
