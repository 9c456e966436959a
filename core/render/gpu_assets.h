#pragma once

#include "core/cubemap/cubemap.h"
#include "core/render/rhi.h"

#include <map>
#include <span>

namespace shaderpot {

struct Mesh;

struct GpuMesh {
    std::unique_ptr<QRhiBuffer> vertices;
    std::unique_ptr<QRhiBuffer> indices;
    quint32 indexCount = 0;
};

/// What a shader gets for an image's colours.
struct TexelMeaning {
    enum Space { AsStored, Gamma, Linear } space = AsStored;
    float exposure = 0;

    bool operator==(const TexelMeaning&) const = default;
};

/// Meshes and textures on the device. Each is uploaded at its first use, and dropped once nothing else
/// holds the original.
class GpuAssets {
public:
    explicit GpuAssets(QRhi& rhi);

    const GpuMesh& mesh(const std::shared_ptr<const Mesh>& mesh, QRhiResourceUpdateBatch& updates);
    QRhiTexture* texture(const std::shared_ptr<const Mipmaps>& image, TexelMeaning meaning,
                         QRhiResourceUpdateBatch& updates);
    QRhiTexture* cubemap(const std::shared_ptr<const Cubemap>& cubemap, TexelMeaning meaning,
                         QRhiResourceUpdateBatch& updates);
    /// One texel, for a Property's default.
    QRhiTexture* plain(QRgb color, bool isVolume, TexelMeaning meaning, QRhiResourceUpdateBatch& updates);

    QRhiSampler* repeating() const { return repeating_.get(); }
    QRhiSampler* clamping() const { return clamping_.get(); }
    QRhiSampler* nearest() const { return nearest_.get(); }
    /// For a texture without mipmaps.
    QRhiSampler* bilinear() const { return bilinear_.get(); }

    void dropUnused();

private:
    struct Entry {
        std::weak_ptr<const void> source;
        float exposure = 0;
        GpuMesh mesh;
        std::unique_ptr<QRhiTexture> texture;
    };

    Entry& entryFor(const std::shared_ptr<const void>& source, TexelMeaning meaning);
    std::unique_ptr<QRhiTexture> upload(std::span<const Mipmaps> layers, QRhiTexture::Flags flags,
                                        TexelMeaning meaning, QRhiResourceUpdateBatch& updates);

    QRhi& rhi_;
    std::unique_ptr<QRhiSampler> repeating_;
    std::unique_ptr<QRhiSampler> clamping_;
    std::unique_ptr<QRhiSampler> nearest_;
    std::unique_ptr<QRhiSampler> bilinear_;
    std::map<std::pair<const void*, TexelMeaning::Space>, Entry> entries_;
    std::map<std::tuple<QRgb, bool, TexelMeaning::Space>, std::unique_ptr<QRhiTexture>> plain_;
};

} // namespace shaderpot
