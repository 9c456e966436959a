#pragma once

#include "core/gpu/rhi.h"
#include "core/plan/frame_plan.h"

#include <map>

namespace shaderpot {

struct GpuMesh {
    std::unique_ptr<QRhiBuffer> vertices;
    std::unique_ptr<QRhiBuffer> indices;
};

/// The device's copies of meshes and images. Each is uploaded at its first use, and dropped once nothing
/// holds the original any more. A mesh or a texture is null if the driver has no room for it.
class GpuAssets {
public:
    explicit GpuAssets(QRhi& rhi) : rhi_(rhi) {}

    const GpuMesh* mesh(const std::shared_ptr<const Mesh>& mesh, QRhiResourceUpdateBatch& updates);
    QRhiTexture* texture(const ImageTexture& wanted, QRhiResourceUpdateBatch& updates);
    QRhiTexture* texture(const CubemapTexture& wanted, QRhiResourceUpdateBatch& updates);
    QRhiSampler* sampler(const SamplerSettings& settings);

    /// Call it only between frames. Until then, whatever was handed out stays valid.
    void dropUnused();

private:
    /// One way of using an asset.
    struct Role {
        const void* source = nullptr;
        lang::TextureShape shape = lang::TextureShape::Flat;
        bool isLinear = false;

        auto operator<=>(const Role&) const = default;
    };
    /// A role, with the values that the user can drag.
    struct Key {
        Role role;
        float exposure = 0;
        int columns = 1;
        int rows = 1;

        auto operator<=>(const Key&) const = default;
    };
    struct Entry {
        std::weak_ptr<const void> source;
        bool isUsed = false; ///< Since the last call of dropUnused().
        GpuMesh mesh;
        std::unique_ptr<QRhiTexture> texture;
    };

    Entry& entryFor(const std::shared_ptr<const void>& source, const Key& key);

    QRhi& rhi_;
    std::map<SamplerSettings, std::unique_ptr<QRhiSampler>> samplers_;
    std::map<Key, Entry> entries_;
};

} // namespace shaderpot
