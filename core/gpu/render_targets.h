#pragma once

#include "core/gpu/rhi.h"

#include <map>

namespace shaderpot {

struct TargetFormat {
    QRhiTexture::Format texture = QRhiTexture::RGBA8; ///< With D32F, there is no colour.
    int samples = 1;
    bool hasDepth = false;

    auto operator<=>(const TargetFormat&) const = default;
};

/// A texture to draw into.
struct RenderTarget {
    TargetFormat format;
    std::unique_ptr<QRhiTexture> texture; ///< Resolved, if there are several samples.
    std::unique_ptr<QRhiRenderBuffer> samples;
    std::unique_ptr<QRhiRenderBuffer> depth;
    std::unique_ptr<QRhiTextureRenderTarget> target;
};

/// A cubemap with mipmaps to draw into.
struct CubeTarget {
    std::unique_ptr<QRhiTexture> texture;
    std::vector<std::unique_ptr<QRhiTextureRenderTarget>> targets; ///< At 6 times the level, plus the face.
};

/// Makes render targets. Those of one format share a render pass descriptor that lives as long as this
/// does, so pipelines survive a resize.
class RenderTargets {
public:
    explicit RenderTargets(QRhi& rhi) : rhi_(rhi) {}

    /// Remakes `target` unless it fits already. False if the driver has no room.
    bool ensure(RenderTarget& target, QSize size, const TargetFormat& format);
    /// The first `drawnLevels` get targets.
    bool ensure(CubeTarget& cube, int size, QRhiTexture::Format format, int drawnLevels);
    void makeMipmaps(QRhiCommandBuffer& commands, const CubeTarget& cube);
    /// The bytes arrive once the device has finished.
    std::shared_ptr<const QRhiReadbackResult> readBack(QRhiCommandBuffer& commands,
                                                       const RenderTarget& target);

private:
    std::unique_ptr<QRhiTextureRenderTarget> makeTarget(const QRhiTextureRenderTargetDescription& attachments,
                                                        const TargetFormat& format);

    QRhi& rhi_;
    std::map<TargetFormat, std::unique_ptr<QRhiRenderPassDescriptor>> renderPasses_;
};

} // namespace shaderpot
