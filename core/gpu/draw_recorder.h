#pragma once

#include "core/gpu/gpu_assets.h"
#include "core/gpu/pipelines.h"
#include "core/gpu/render_textures.h"

#include <deque>

namespace shaderpot {

/// What the steps of one plan are recorded with.
struct Recording {
    QRhiCommandBuffer& commands;
    /// By TextureId. A texture is null while it holds nothing, and if it could not be made.
    std::span<const std::unique_ptr<RenderTexture>> textures;
};

/// Turns draws into the commands of a render pass. It owns what they need on the device, and reuses that from
/// frame to frame.
class DrawRecorder {
public:
    DrawRecorder(QRhi& rhi, const DeviceTraits& device) : rhi_(rhi), assets_(rhi), pipelines_(rhi, device) {}

    /// Frees what is no longer needed, and starts to reuse the uniform buffers of the frame before.
    void beginFrame();

    /// Records one whole render pass. A draw that the driver refuses is left out, and reported.
    Result<> record(const Recording& recording, QRhiRenderTarget& target, glm::vec4 clearColor,
                    std::span<const Draw> draws);

    int createdPipelines() const { return pipelines_.createdCount(); }

private:
    /// The resources of one draw call. The nth draw of every frame uses the nth slot, so in a scene that does
    /// not change, none has to be made again.
    struct Slot {
        std::array<std::unique_ptr<QRhiBuffer>, lang::stageCount> uniformBuffers;
        std::unique_ptr<QRhiShaderResourceBindings> bindings;
        std::vector<std::pair<int, quint64>> boundResources; ///< The bindings' numbers and resource ids.
    };

    struct PreparedDraw {
        const Draw* draw = nullptr;
        QRhiGraphicsPipeline* pipeline = nullptr;
        QRhiShaderResourceBindings* bindings = nullptr;
        const GpuMesh* mesh = nullptr;
    };

    Result<PreparedDraw> prepare(const Draw& draw, const Recording& recording, QRhiRenderTarget& target,
                                 QRhiResourceUpdateBatch& updates);
    /// False if a texture or a buffer cannot be made.
    bool bind(Slot& slot, const Draw& draw, const Recording& recording, QRhiResourceUpdateBatch& updates);
    QRhiTexture* textureOf(const TextureSource& source, const Recording& recording,
                           QRhiResourceUpdateBatch& updates);
    static void recordDraw(QRhiCommandBuffer& commands, const PreparedDraw& prepared, QSize targetSize);

    QRhi& rhi_;
    GpuAssets assets_;
    Pipelines pipelines_;
    std::deque<Slot> slots_;
    size_t usedSlots_ = 0;
};

} // namespace shaderpot
