#include "core/gpu/gpu_assets.h"

#include "core/assets/cubemap/cubemap.h"
#include "core/assets/image/flip.h"
#include "core/assets/image/flipbook.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/pixels.h"

#include <set>

namespace shaderpot {

using lang::TextureShape;

namespace {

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

/// Converts a band of rows at a time, so that a large image needs only one more copy in memory.
QByteArray halfTexelsOf(const QImage& image, bool isFlipped, const TexelConversion& conversion)
{
    constexpr int bandRows = 1024;
    const qsizetype rowBytes = qsizetype(8) * image.width();
    QByteArray bytes(rowBytes * image.height(), Qt::Uninitialized);
    for (int first = 0; first < image.height(); first += bandRows) {
        const QImage band(image.constScanLine(first), image.width(),
                          std::min(bandRows, image.height() - first), image.format());
        const QImage texels = toHalfTexels(band, conversion.isLinear, conversion.exposure);
        for (int row = 0; row < texels.height(); ++row) {
            const int y = isFlipped ? image.height() - 1 - first - row : first + row;
            std::copy_n(texels.constScanLine(row), rowBytes, bytes.data() + y * rowBytes);
        }
    }
    return bytes;
}

QRhiTextureSubresourceUploadDescription texelsOf(const QImage& image, TextureShape shape,
                                                 const TexelConversion& conversion)
{
    // Other textures have v = 0 at the bottom of the image, but a cubemap's faces keep their top row first.
    const bool isFlipped = shape != TextureShape::Cube;
    QRhiTextureSubresourceUploadDescription texels;
    if (conversion.needsHalves)
        texels.setData(halfTexelsOf(image, isFlipped, conversion));
    else
        texels.setImage(allocated(flipped(image, false, isFlipped)));
    return texels;
}

QRhiTexture* newTexture(QRhi& rhi, TextureShape shape, QRhiTexture::Format format, QSize size, int layers)
{
    switch (shape) {
    case TextureShape::Array: return rhi.newTextureArray(format, layers, size, 1, QRhiTexture::MipMapped);
    case TextureShape::Volume:
        return rhi.newTexture(format, size.width(), size.height(), layers, 1, QRhiTexture::ThreeDimensional);
    case TextureShape::Cube:
        return rhi.newTexture(format, size, 1, QRhiTexture::CubeMap | QRhiTexture::MipMapped);
    case TextureShape::Flat: break;
    }
    return rhi.newTexture(format, size, 1, QRhiTexture::MipMapped);
}

/// `layers` are the faces of a cubemap, the slices of a volume or an array, or just one image.
std::unique_ptr<QRhiTexture> upload(QRhi& rhi, std::span<const Mipmaps> layers, TextureShape shape,
                                    const TexelConversion& conversion, QRhiResourceUpdateBatch& updates)
{
    const int first = conversion.firstLevel;
    const QSize size = layers[0][first].size();
    const qint64 bytes = std::ssize(layers) * size.width() * size.height() * (conversion.needsHalves ? 8 : 4);
    // A driver that runs out of memory may crash or draw black. There must be room for our converted copy and
    // the driver's, both with mip levels, and for one in passing.
    if (!hasMemoryFor(bytes * 11 / 3))
        return nullptr;
    std::unique_ptr<QRhiTexture> texture(
        newTexture(rhi, shape, conversion.needsHalves ? QRhiTexture::RGBA16F : QRhiTexture::RGBA8, size,
                   int(layers.size())));
    if (!texture->create())
        return nullptr;

    std::vector<QRhiTextureUploadEntry> entries;
    for (int layer = 0; layer < std::ssize(layers); ++layer) {
        const int end = shape == TextureShape::Volume ? first + 1 : int(layers[layer].size());
        for (int level = first; level < end; ++level)
            entries.emplace_back(layer, level - first, texelsOf(layers[layer][level], shape, conversion));
    }
    QRhiTextureUploadDescription description;
    description.setEntries(entries.begin(), entries.end());
    updates.uploadTexture(texture.get(), description);
    return texture;
}

std::vector<Mipmaps> slicesWithMipmaps(const QImage& image, QSize grid)
{
    std::vector<Mipmaps> layers;
    for (const QImage& slice : slicesOf(image, grid))
        layers.push_back(completed({slice}));
    return layers;
}

} // namespace

GpuAssets::Entry& GpuAssets::entryFor(const std::shared_ptr<const void>& source, const Key& key)
{
    Entry& entry = entries_[key];
    if (entry.source.expired()) // The entry is new, or belonged to an earlier asset at the same address.
        entry = {source};
    entry.isUsed = true;
    return entry;
}

const GpuMesh* GpuAssets::mesh(const std::shared_ptr<const Mesh>& mesh, QRhiResourceUpdateBatch& updates)
{
    GpuMesh& uploaded = entryFor(mesh, {{mesh.get()}}).mesh;
    if (!uploaded.vertices)
        uploaded.vertices = makeBuffer(rhi_, QRhiBuffer::VertexBuffer, mesh->vertices, updates);
    if (!uploaded.indices)
        uploaded.indices = makeBuffer(rhi_, QRhiBuffer::IndexBuffer, mesh->indices, updates);
    return uploaded.vertices && uploaded.indices ? &uploaded : nullptr;
}

QRhiTexture* GpuAssets::texture(const ImageTexture& wanted, QRhiResourceUpdateBatch& updates)
try {
    const auto& [image, shape, slices, conversion] = wanted;
    if (qint64(slices.width()) * slices.height() > maxSlices)
        return nullptr;
    const Key key{
        {image.get(), shape, conversion.isLinear}, conversion.exposure, slices.width(), slices.height()};
    std::unique_ptr<QRhiTexture>& texture = entryFor(image, key).texture;
    if (!texture && shape == TextureShape::Flat)
        texture = upload(rhi_, {image.get(), 1}, shape, conversion, updates);
    else if (!texture)
        texture = upload(rhi_, slicesWithMipmaps(image->front(), slices), shape, conversion, updates);
    return texture.get();
} catch (const std::bad_alloc&) {
    return nullptr;
}

QRhiTexture* GpuAssets::texture(const CubemapTexture& wanted, QRhiResourceUpdateBatch& updates)
try {
    const auto& [cubemap, conversion] = wanted;
    const Key key{{cubemap.get(), TextureShape::Cube, conversion.isLinear}, conversion.exposure};
    std::unique_ptr<QRhiTexture>& texture = entryFor(cubemap, key).texture;
    if (!texture)
        texture = upload(rhi_, cubemap->faces, TextureShape::Cube, conversion, updates);
    return texture.get();
} catch (const std::bad_alloc&) {
    return nullptr;
}

QRhiSampler* GpuAssets::sampler(const SamplerSettings& settings)
{
    std::unique_ptr<QRhiSampler>& sampler = samplers_[settings];
    if (!sampler) {
        using Filter = SamplerSettings::Filter;
        // QRhi has no mode that mirrors only once.
        constexpr QRhiSampler::AddressMode wraps[] = {QRhiSampler::Repeat, QRhiSampler::ClampToEdge,
                                                      QRhiSampler::Mirror, QRhiSampler::Mirror};
        const auto filter = settings.filter == Filter::Point ? QRhiSampler::Nearest : QRhiSampler::Linear;
        const auto betweenLevels = !settings.hasMipmaps                   ? QRhiSampler::None
                                   : settings.filter == Filter::Trilinear ? QRhiSampler::Linear
                                                                          : QRhiSampler::Nearest;
        sampler.reset(rhi_.newSampler(filter, filter, betweenLevels, wraps[int(settings.wrap[0])],
                                      wraps[int(settings.wrap[1])], wraps[int(settings.wrap[2])]));
        sampler->create();
    }
    return sampler.get();
}

void GpuAssets::dropUnused()
{
    // An unused entry also goes if another has taken over its role. Otherwise, dragging the exposure or the
    // number of slices would leave a texture behind for every value on the way.
    std::set<Role> rolesInUse;
    for (const auto& [key, entry] : entries_) {
        if (entry.isUsed)
            rolesInUse.insert(key.role);
    }
    std::erase_if(entries_, [&](const auto& item) {
        const auto& [key, entry] = item;
        return entry.source.expired() || (!entry.isUsed && rolesInUse.contains(key.role));
    });
    for (auto& [key, entry] : entries_)
        entry.isUsed = false;
}

} // namespace shaderpot
