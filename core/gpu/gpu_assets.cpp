#include "core/gpu/gpu_assets.h"

#include "core/assets/image/flip.h"
#include "core/assets/image/flipbook.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/pixels.h"
#include "core/assets/mesh/mesh.h"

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

/// A band at a time, so that a large image is in memory only once more.
QByteArray halfTexelsOf(const QImage& image, bool isFlipped, bool isLinear, float exposure)
{
    constexpr int bandRows = 1024;
    const qsizetype rowBytes = qsizetype(8) * image.width();
    QByteArray bytes(rowBytes * image.height(), Qt::Uninitialized);
    for (int first = 0; first < image.height(); first += bandRows) {
        const QImage band(image.constScanLine(first), image.width(),
                          std::min(bandRows, image.height() - first), image.format());
        const QImage texels = toHalfTexels(band, isLinear, exposure);
        for (int row = 0; row < texels.height(); ++row) {
            const int y = isFlipped ? image.height() - 1 - first - row : first + row;
            std::copy_n(texels.constScanLine(row), rowBytes, bytes.data() + y * rowBytes);
        }
    }
    return bytes;
}

} // namespace

QRhiSampler* GpuAssets::sampler(const SamplerSettings& settings)
{
    std::unique_ptr<QRhiSampler>& sampler = samplers_[settings];
    if (!sampler) {
        using Filter = SamplerSettings::Filter;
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

GpuAssets::Entry& GpuAssets::entryFor(const std::shared_ptr<const void>& source, TexelMeaning meaning,
                                      TextureShape shape, QSize grid)
{
    Entry& entry =
        entries_[{source.get(), meaning.space, shape, meaning.exposure, grid.width(), grid.height()}];
    if (entry.source.expired()) // It is new, or was another object's at this address.
        entry = {source};
    entry.isUsed = true;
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

std::unique_ptr<QRhiTexture> GpuAssets::upload(std::span<const Mipmaps> layers, TextureShape shape,
                                               TexelMeaning meaning, QRhiResourceUpdateBatch& updates)
try {
    const QImage::Format format = layers[0][0].format();
    const bool isLinear =
        meaning.space == TexelMeaning::AsStored ? isHdr(format) : meaning.space == TexelMeaning::Linear;
    const bool needsHalves = format != byteFormat || isLinear || meaning.exposure != 0;
    const QRhiTexture::Format texels = needsHalves ? QRhiTexture::RGBA16F : QRhiTexture::RGBA8;
    const int count = int(layers.size());
    const auto bytesAt = [&](size_t level) {
        return qint64(count) * layers[0][level].width() * layers[0][level].height() * (needsHalves ? 8 : 4);
    };
    const int limit = rhi_.resourceLimit(QRhi::TextureSizeMax);
    size_t first = 0;
    while (layers[0][first].width() > limit || layers[0][first].height() > limit ||
           bytesAt(first) > maxTextureBytes)
        ++first;
    const QSize size = layers[0][first].size();
    // Our copy, the driver's and a passing one, with their mipmaps. A driver that runs out of memory may
    // crash or draw black.
    if (!hasMemoryFor(bytesAt(first) * 11 / 3))
        return nullptr;
    std::unique_ptr<QRhiTexture> texture(
        shape == TextureShape::Array ? rhi_.newTextureArray(texels, count, size, 1, QRhiTexture::MipMapped)
        : shape == TextureShape::Volume
            ? rhi_.newTexture(texels, size.width(), size.height(), count, 1, QRhiTexture::ThreeDimensional)
        : shape == TextureShape::Cube
            ? rhi_.newTexture(texels, size, 1, QRhiTexture::CubeMap | QRhiTexture::MipMapped)
            : rhi_.newTexture(texels, size, 1, QRhiTexture::MipMapped));
    if (!texture->create())
        return nullptr;
    std::vector<QRhiTextureUploadEntry> entries;
    for (size_t layer = 0; layer < layers.size(); ++layer) {
        for (size_t level = first; level < (shape == TextureShape::Volume ? first + 1 : layers[layer].size());
             ++level) {
            // A flat texture has v = 0 at the bottom; a cube's faces keep their first row first.
            const QImage& image = layers[layer][level];
            const bool isFlipped = shape != TextureShape::Cube;
            QRhiTextureSubresourceUploadDescription pixels;
            if (needsHalves)
                pixels.setData(halfTexelsOf(image, isFlipped, isLinear, meaning.exposure));
            else
                pixels.setImage(allocated(flipped(image, false, isFlipped)));
            entries.emplace_back(int(layer), int(level - first), pixels);
        }
    }
    QRhiTextureUploadDescription description;
    description.setEntries(entries.begin(), entries.end());
    updates.uploadTexture(texture.get(), description);
    return texture;
} catch (const std::bad_alloc&) {
    return nullptr;
}

QRhiTexture* GpuAssets::texture(const std::shared_ptr<const Mipmaps>& image, TexelMeaning meaning,
                                QRhiResourceUpdateBatch& updates, TextureShape shape, QSize grid)
try {
    grid = shape == TextureShape::Flat
               ? QSize(1, 1)
               : flipbookGrid(image->front().size(), grid, shape == TextureShape::Volume);
    if (qint64(grid.width()) * grid.height() > maxSlices)
        return nullptr;
    std::unique_ptr<QRhiTexture>& texture = entryFor(image, meaning, shape, grid).texture;
    if (!texture && shape == TextureShape::Flat) {
        texture = upload({image.get(), 1}, shape, meaning, updates);
    } else if (!texture) {
        std::vector<Mipmaps> layers;
        for (const QImage& slice : slicesOf(image->front(), grid))
            layers.push_back(completed({slice}));
        texture = upload(layers, shape, meaning, updates);
    }
    return texture.get();
} catch (const std::bad_alloc&) {
    return nullptr;
}

QRhiTexture* GpuAssets::cubemap(const std::shared_ptr<const Cubemap>& cubemap, TexelMeaning meaning,
                                QRhiResourceUpdateBatch& updates)
{
    std::unique_ptr<QRhiTexture>& texture = entryFor(cubemap, meaning).texture;
    if (!texture)
        texture = upload(cubemap->faces, TextureShape::Cube, meaning, updates);
    return texture.get();
}

QRhiTexture* GpuAssets::plain(QRgb color, TextureShape shape, TexelMeaning meaning,
                              QRhiResourceUpdateBatch& updates)
{
    std::unique_ptr<QRhiTexture>& texture = plain_[{color, shape, meaning.space}];
    if (!texture) {
        Mipmaps image{QImage(1, 1, QImage::Format_RGBA8888)};
        image[0].setPixel(0, 0, color);
        texture = upload({&image, 1}, shape, meaning, updates);
    }
    return texture.get();
}

QRhiTexture* GpuAssets::falloff(QRhiResourceUpdateBatch& updates)
{
    if (!falloff_) {
        constexpr int width = 1024;
        std::vector<glm::vec4> row(width);
        for (int x = 0; x < width; ++x) {
            const float squared = float(x) / (width - 1); // The curve is that of shaderpot_Falloff.
            row[x] = glm::vec4(std::min((1 - squared) / 0.36f, 1.f) / (1 + 25 * squared));
        }
        QImage image(width, 1, halfFormat);
        writePixels(image, {}, width, row.data());
        const Mipmaps levels = completed({image});
        falloff_ = upload({&levels, 1}, TextureShape::Flat, {}, updates);
    }
    return falloff_.get();
}

void GpuAssets::dropUnused()
{
    // Dragging the exposure or the number of slices would otherwise leave a texture for every value.
    std::set<std::tuple<const void*, TexelMeaning::Space, TextureShape>> inUse;
    for (const auto& [key, entry] : entries_) {
        if (entry.isUsed)
            inUse.emplace(key.source, key.space, key.shape);
    }
    std::erase_if(entries_, [&](const auto& item) {
        const auto& [key, entry] = item;
        return entry.source.expired() ||
               (!entry.isUsed && inUse.contains({key.source, key.space, key.shape}));
    });
    for (auto& [key, entry] : entries_)
        entry.isUsed = false;
}

} // namespace shaderpot
