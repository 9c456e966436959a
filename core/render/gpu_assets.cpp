#include "core/render/gpu_assets.h"

#include "core/image/flipbook.h"
#include "core/image/pixels.h"
#include "core/mesh/mesh.h"

namespace shaderpot {

using cg::TextureShape;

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

} // namespace

QRhiSampler* GpuAssets::sampler(Sampling sampling, bool hasMipmaps)
{
    std::unique_ptr<QRhiSampler>& sampler = samplers_[{sampling.wrap, sampling.isPoint, hasMipmaps}];
    if (!sampler) {
        constexpr QRhiSampler::AddressMode wraps[] = {QRhiSampler::Repeat, QRhiSampler::ClampToEdge,
                                                      QRhiSampler::Mirror};
        const QRhiSampler::AddressMode wrap = wraps[int(sampling.wrap)];
        const QRhiSampler::Filter filter = sampling.isPoint ? QRhiSampler::Nearest : QRhiSampler::Linear;
        sampler.reset(
            rhi_.newSampler(filter, filter, hasMipmaps ? filter : QRhiSampler::None, wrap, wrap, wrap));
        sampler->create();
    }
    return sampler.get();
}

GpuAssets::Entry& GpuAssets::entryFor(const std::shared_ptr<const void>& source, TexelMeaning meaning,
                                      TextureShape shape, QSize grid)
{
    Entry& entry = entries_[{source.get(), meaning.space, shape}];
    // An expired one is new, or was another object's at this address.
    if (entry.source.expired() || entry.exposure != meaning.exposure || entry.grid != grid)
        entry = {source, meaning.exposure, grid};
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
{
    const int limit = rhi_.resourceLimit(QRhi::TextureSizeMax);
    size_t first = 0;
    while (layers[0][first].width() > limit || layers[0][first].height() > limit)
        ++first;
    const QSize size = layers[0][first].size();

    const QImage::Format format = layers[0][0].format();
    const bool isLinear =
        meaning.space == TexelMeaning::AsStored ? isHdr(format) : meaning.space == TexelMeaning::Linear;
    const bool needsHalves = format != byteFormat || isLinear || meaning.exposure != 0;
    const QRhiTexture::Format texels = needsHalves ? QRhiTexture::RGBA16F : QRhiTexture::RGBA8;
    const int count = int(layers.size());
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
            QImage image =
                shape == TextureShape::Cube ? layers[layer][level] : layers[layer][level].mirrored();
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
                                QRhiResourceUpdateBatch& updates, TextureShape shape, QSize grid)
{
    constexpr int mostSlices = 2048;
    if (shape != TextureShape::Flat)
        grid = flipbookGrid(image->front().size(), grid, shape == TextureShape::Volume);
    if (qint64(grid.width()) * grid.height() > mostSlices)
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
    std::erase_if(entries_, [](const auto& entry) { return entry.second.source.expired(); });
}

} // namespace shaderpot
