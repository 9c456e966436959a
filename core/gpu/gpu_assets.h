#pragma once

#include "core/assets/cubemap/cubemap.h"
#include "core/gpu/rhi.h"

#include "core/lang/compiled/stage.h"
#include "core/scene/texture_settings.h"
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
    explicit GpuAssets(QRhi& rhi) : rhi_(rhi) {}

    const GpuMesh& mesh(const std::shared_ptr<const Mesh>& mesh, QRhiResourceUpdateBatch& updates);
    /// For a volume or an array, `grid` is the flipbook's, or empty to guess it.
    QRhiTexture* texture(const std::shared_ptr<const Mipmaps>& image, TexelMeaning meaning,
                         QRhiResourceUpdateBatch& updates,
                         lang::TextureShape shape = lang::TextureShape::Flat, QSize grid = {});
    QRhiTexture* cubemap(const std::shared_ptr<const Cubemap>& cubemap, TexelMeaning meaning,
                         QRhiResourceUpdateBatch& updates);
    /// One texel, for a Property's default.
    QRhiTexture* plain(QRgb color, lang::TextureShape shape, TexelMeaning meaning,
                       QRhiResourceUpdateBatch& updates);

    /// A point light's falloff, by its squared distance over its squared range.
    QRhiTexture* falloff(QRhiResourceUpdateBatch& updates);

    QRhiSampler* sampler(const SamplerSettings& settings);
    QRhiSampler* clamping()
    {
        return sampler(SamplerSettings::clamping(SamplerSettings::Filter::Trilinear, true));
    }
    // For a texture without mipmaps.
    QRhiSampler* nearest()
    {
        return sampler(SamplerSettings::clamping(SamplerSettings::Filter::Point, false));
    }
    QRhiSampler* bilinear()
    {
        return sampler(SamplerSettings::clamping(SamplerSettings::Filter::Bilinear, false));
    }

    /// Call it between frames only: until then, whatever was handed out stays valid.
    void dropUnused();

private:
    struct Key {
        const void* source;
        TexelMeaning::Space space;
        lang::TextureShape shape;
        float exposure;
        int columns;
        int rows;

        auto operator<=>(const Key&) const = default;
    };
    struct Entry {
        std::weak_ptr<const void> source;
        bool isUsed = false; ///< Since the last dropUnused().
        GpuMesh mesh;
        std::unique_ptr<QRhiTexture> texture;
    };

    Entry& entryFor(const std::shared_ptr<const void>& source, TexelMeaning meaning,
                    lang::TextureShape shape = {}, QSize grid = {});
    std::unique_ptr<QRhiTexture> upload(std::span<const Mipmaps> layers, lang::TextureShape shape,
                                        TexelMeaning meaning, QRhiResourceUpdateBatch& updates);

    QRhi& rhi_;
    std::map<SamplerSettings, std::unique_ptr<QRhiSampler>> samplers_;
    std::map<Key, Entry> entries_;
    std::map<std::tuple<QRgb, lang::TextureShape, TexelMeaning::Space>, std::unique_ptr<QRhiTexture>> plain_;
    std::unique_ptr<QRhiTexture> falloff_;
};

} // namespace shaderpot
