#pragma once

#include "core/gpu/rhi.h"
#include "core/plan/frame_plan.h"

#include <map>

namespace shaderpot {

/// A texture on the device that can be drawn into.
struct RenderTexture {
    TextureLayout layout;
    std::unique_ptr<QRhiTexture> texture;
    std::unique_ptr<QRhiRenderBuffer> samples; ///< If it is multisampled. They are resolved into `texture`.
    std::unique_ptr<QRhiRenderBuffer> depth;
    std::map<std::pair<int, int>, std::unique_ptr<QRhiTextureRenderTarget>> targets; ///< By face and level.
};

/// Makes render textures, and keeps those that are given back for the next pass or frame that needs one.
class RenderTextures {
public:
    explicit RenderTextures(QRhi& rhi) : rhi_(rhi) {}

    /// An idle texture of this layout, or else a new one. Null if the driver has no room for it.
    std::unique_ptr<RenderTexture> take(const TextureLayout& layout);
    void giveBack(std::unique_ptr<RenderTexture> texture);
    /// Frees the idle textures whose layouts are not among those of `wanted`.
    void freeAllBut(std::span<const TextureDescription> wanted);

    /// Null if the driver cannot draw into it.
    QRhiRenderTarget* targetOf(RenderTexture& texture, int face = 0, int level = 0);

private:
    std::unique_ptr<RenderTexture> make(const TextureLayout& layout);

    QRhi& rhi_;
    /// Targets of one format share a descriptor. Pipelines are made for a descriptor, so they survive a
    /// resize.
    std::map<TargetFormat, std::unique_ptr<QRhiRenderPassDescriptor>> renderPasses_;
    std::vector<std::unique_ptr<RenderTexture>> idle_;
};

/// Records a copy of the texture to the processor's memory. The bytes arrive once the device has finished.
std::shared_ptr<const QRhiReadbackResult> readBack(QRhi& rhi, QRhiCommandBuffer& commands,
                                                   const RenderTexture& texture);

/// The error for a picture whose textures the driver cannot make.
Error noRoomFor(QSize picture);

} // namespace shaderpot
