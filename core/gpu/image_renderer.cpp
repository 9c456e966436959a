#include "core/gpu/image_renderer.h"

#include "core/gpu/frame_renderer.h"
#include "core/scene/built_in_assets.h"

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
        builtIns_ = std::make_unique<BuiltInAssets>(compiler_);
        renderer_ = std::make_unique<FrameRenderer>(*rhi_, *builtIns_);
    });
}

Result<QImage> ImageRenderer::draw(const Frame& frame)
{
    return drawComposed(frame.output.size, [&] { return composeFrame(frame, *builtIns_); });
}

Result<QImage> ImageRenderer::draw(const Scene& scene, const FrameOutput& output)
{
    return drawComposed(output.size, [&] { return ComposedFrame{.scene = scene, .output = output}; });
}

Result<QImage> ImageRenderer::drawComposed(QSize size, const std::function<ComposedFrame()>& compose)
{
    if (hasLostDevice())
        release();
    try {
        return start().and_then([&] { return renderer_->drawToImage(compose()); });
    } catch (const std::bad_alloc&) {
        release(); // The device may be in the middle of a frame, and so cannot be used again.
        return fail(noRoomFor(size));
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
    builtIns_.reset();
    rhi_.reset();
}

} // namespace shaderpot
