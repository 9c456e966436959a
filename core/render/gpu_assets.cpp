#include "core/render/gpu_assets.h"

#include "core/image/pixels.h"
#include "core/mesh/mesh.h"

namespace shaderpot {

namespace {

std::unique_ptr<QRhiSampler> makeSampler(QRhi& rhi, QRhiSampler::Filter filter, QRhiSampler::Filter mipmaps,
                                         QRhiSampler::AddressMode wrap)
{
    std::unique_ptr<QRhiSampler> sampler(rhi.newSampler(filter, filter, mipmaps, wrap, wrap, wrap));
    sampler->create();
    return sampler;
}

template <typename T>
std::unique_ptr<QRhiBuffer> makeBuffer(QRhi& rhi, QRhiBuffer::UsageFlags usage, const std::vector<T>& data,
                                       QRhiResourceUpdateBatch& updates)
{
    std::unique_ptr<QRhiBuffer> buffer(
        rhi.newBuffer(QRhiBuffer::Immutable, usage, int(data.size() * sizeof(T))));
    if (!buffer->create())
        return nullptr;
    updates.uploadStaticBuffer(buffer.get(), data.data());
    return buffer;
}

} // namespace

GpuAssets::GpuAssets(QRhi& rhi)
    : rhi_(rhi), repeating_(makeSampler(rhi, QRhiSampler::Linear, QRhiSampler::Linear, QRhiSampler::Repeat)),
      clamping_(makeSampler(rhi, QRhiSampler::Linear, QRhiSampler::Linear, QRhiSampler::ClampToEdge)),
      nearest_(makeSampler(rhi, QRhiSampler::Nearest, QRhiSampler::None, QRhiSampler::ClampToEdge)),
      bilinear_(makeSampler(rhi, QRhiSampler::Linear, QRhiSampler::None, QRhiSampler::ClampToEdge))
{
}

GpuAssets::Entry& GpuAssets::entryFor(const std::shared_ptr<const void>& source, TexelMeaning meaning)
{
    Entry& entry = entries_[{source.get(), meaning.space}];
    // An expired one is new, or was another object's at this address.
    if (entry.source.expired() || entry.exposure != meaning.exposure)
        entry = {source, meaning.exposure};
    return entry;
}

const GpuMesh& GpuAssets::mesh(const std::shared_ptr<const Mesh>& mesh, QRhiResourceUpdateBatch& updates)
{
    GpuMesh& uploaded = entryFor(mesh, {}).mesh;
    if (!uploaded.vertices || !uploaded.indices) {
        uploaded = {makeBuffer(rhi_, QRhiBuffer::VertexBuffer, mesh->vertices, updates),
                    makeBuffer(rhi_, QRhiBuffer::IndexBuffer, mesh->indices, updates),
                    quint32(mesh->indices.size())};
    }
    return uploaded;
}

std::unique_ptr<QRhiTexture> GpuAssets::upload(std::span<const Mipmaps> layers, QRhiTexture::Flags flags,
                                               TexelMeaning meaning, QRhiResourceUpdateBatch& updates)
{
    const int limit = rhi_.resourceLimit(QRhi::TextureSizeMax);
    size_t first = 0;
    while (layers[0][first].width() > limit || layers[0][first].height() > limit)
        ++first;
    const QSize size = layers[0][first].size();
    const int depth = flags.testFlag(QRhiTexture::ThreeDimensional) ? 1 : 0;
    const QImage::Format format = layers[0][0].format();
    const bool isLinear =
        meaning.space == TexelMeaning::AsStored ? isHdr(format) : meaning.space == TexelMeaning::Linear;
    const bool needsHalves = format != byteFormat || isLinear || meaning.exposure != 0;
    std::unique_ptr<QRhiTexture> texture(
        rhi_.newTexture(needsHalves ? QRhiTexture::RGBA16F : QRhiTexture::RGBA8, size.width(), size.height(),
                        depth, 1, flags | QRhiTexture::MipMapped));
    if (!texture->create())
        return nullptr;
    std::vector<QRhiTextureUploadEntry> entries;
    for (size_t layer = 0; layer < layers.size(); ++layer) {
        for (size_t level = first; level < layers[layer].size(); ++level) {
            // A flat texture has v = 0 at the bottom; a cube's faces keep their first row first.
            QImage image =
                flags.testFlag(QRhiTexture::CubeMap) ? layers[layer][level] : layers[layer][level].mirrored();
            QRhiTextureSubresourceUploadDescription pixels(image);
            if (needsHalves) {
                image = toHalfTexels(image, isLinear, meaning.exposure);
                pixels = QRhiTextureSubresourceUploadDescription(image.constBits(), int(image.sizeInBytes()));
            }
            entries.emplace_back(int(layer), int(level - first), pixels);
        }
    }
    QRhiTextureUploadDescription description;
    description.setEntries(entries.begin(), entries.end());
    updates.uploadTexture(texture.get(), description);
    return texture;
}

QRhiTexture* GpuAssets::texture(const std::shared_ptr<const Mipmaps>& image, TexelMeaning meaning,
                                QRhiResourceUpdateBatch& updates)
{
    std::unique_ptr<QRhiTexture>& texture = entryFor(image, meaning).texture;
    if (!texture)
        texture = upload({image.get(), 1}, {}, meaning, updates);
    return texture.get();
}

QRhiTexture* GpuAssets::cubemap(const std::shared_ptr<const Cubemap>& cubemap, TexelMeaning meaning,
                                QRhiResourceUpdateBatch& updates)
{
    std::unique_ptr<QRhiTexture>& texture = entryFor(cubemap, meaning).texture;
    if (!texture)
        texture = upload(cubemap->faces, QRhiTexture::CubeMap, meaning, updates);
    return texture.get();
}

QRhiTexture* GpuAssets::plain(QRgb color, bool isVolume, TexelMeaning meaning,
                              QRhiResourceUpdateBatch& updates)
{
    std::unique_ptr<QRhiTexture>& texture = plain_[{color, isVolume, meaning.space}];
    if (!texture) {
        Mipmaps image{QImage(1, 1, QImage::Format_RGBA8888)};
        image[0].setPixel(0, 0, color);
        texture = upload({&image, 1}, isVolume ? QRhiTexture::ThreeDimensional : QRhiTexture::Flags(),
                         meaning, updates);
    }
    return texture.get();
}

void GpuAssets::dropUnused()
{
    std::erase_if(entries_, [](const auto& entry) { return entry.second.source.expired(); });
}

} // namespace shaderpot
