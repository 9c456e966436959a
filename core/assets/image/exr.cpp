#include "core/assets/image/conversions.h"
#include "core/assets/image/exr_header.h"
#include "core/assets/image/formats.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/row_loops.h"
#include "core/base/parallel.h"

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfIO.h>
#include <ImfInputFile.h>
#include <ImfOutputFile.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <ImfThreading.h>
#include <QScopeGuard>
#include <QThread>
#include <libdeflate.h>
#include <openexr.h>

namespace shaderpot {

namespace {

constexpr std::array<const char*, 4> channelNames = {"R", "G", "B", "A"};

class Input : public Imf::IStream {
public:
    explicit Input(const InputFile& like) : IStream("the file"), file_(like.fileName(), like.task())
    {
        std::ignore = file_.openToRead();
    }

    bool read(char* data, int size) override
    {
        if (file_.read(data, size) != size)
            throw Iex::InputExc("cut off");
        return !file_.atEnd();
    }
    int64_t readAt(uint64_t position, void* data, uint64_t size)
    {
        return file_.seek(qint64(position)) ? file_.read(static_cast<char*>(data), qint64(size)) : -1;
    }
    uint64_t tellg() override { return file_.pos(); }
    void seekg(uint64_t position) override
    {
        if (position > uint64_t(file_.size()) || !file_.seek(qint64(position)))
            throw Iex::InputExc("cut off");
    }

private:
    InputFile file_;
};

class Output : public Imf::OStream {
public:
    explicit Output(QIODevice& file) : OStream("the file"), file_(file) {}

    void write(const char* data, int size) override
    {
        if (file_.write(data, size) != size)
            throw Iex::IoExc("cannot write");
    }
    uint64_t tellp() override { return file_.pos(); }
    void seekp(uint64_t position) override { file_.seek(qint64(position)); }

private:
    QIODevice& file_;
};

/// Which channels hold the picture.
struct Channels {
    std::string layer;
    std::array<std::string, 4> names;
    bool hasFloats = false;
    bool suitsCore = false; ///< Whether the faster readChunks() can read this file.
};

std::optional<Channels> channelsOf(const Imf::ChannelList& list)
{
    std::set<std::string> layers{""};
    std::set<std::string> named;
    list.layers(named);
    layers.merge(named);
    for (const std::string& layer : layers) {
        const std::string prefix = layer.empty() ? "" : layer + '.';
        const auto has = [&](const char* name) { return list.findChannel(prefix + name) != nullptr; };
        const bool isGrey = !has("R") && !has("G") && !has("B");
        if (isGrey && !has("Y"))
            continue;
        Channels channels{layer};
        for (int c = 0; c < 4; ++c) {
            channels.names[c] = prefix + (isGrey && c < 3 ? "Y" : channelNames[c]);
            const Imf::Channel* channel = list.findChannel(channels.names[c]);
            channels.hasFloats |= channel && channel->type != Imf::HALF && !has("RY");
        }
        return channels;
    }
    return std::nullopt;
}

/// Writes one row of `image`. Returns false if the image holds halves and a value is too large for one.
bool store(const glm::vec4* row, QImage& image, int y)
{
    if (image.format() == halfFormat)
        return floatsToHalves(&row->x, 4 * image.width(), rowOf(image, y));
    writePixels(image, {0, y}, image.width(), row);
    return true;
}

/// Decompresses a ZIP chunk with libdeflate. It replaces OpenEXR 3.1's own routine, which uses the slower
/// zlib.
exr_result_t unzip(exr_decode_pipeline_t* decoder)
{
    auto* bytes = static_cast<uchar*>(decoder->unpacked_buffer);
    const size_t count = decoder->chunk.unpacked_size;
    // The writer stored this chunk uncompressed, because compression did not make it smaller.
    if (decoder->chunk.packed_size == count) {
        std::memmove(bytes, decoder->packed_buffer, count);
        return EXR_ERR_SUCCESS;
    }
    auto& differences = *static_cast<std::vector<uchar>*>(decoder->decoding_user_data);
    differences.resize(count);
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (libdeflate_zlib_decompress(inflater.get(), decoder->packed_buffer, decoder->chunk.packed_size,
                                   differences.data(), count, nullptr) != LIBDEFLATE_SUCCESS)
        return EXR_ERR_CORRUPT_CHUNK;
    undoExrPredictor(differences.data(), qsizetype(count), bytes);
    return EXR_ERR_SUCCESS;
}

/// The fast path of readRows(), through OpenEXR's C core. The C++ reader unpacks floats byte by byte, which
/// is slow, but in version 3.1 the core supports only a few kinds of file: see suitsCore().
bool readChunks(Input& stream, const Channels& channels, int first, int end, QImage& image, int at)
{
    const auto check = [](exr_result_t result) {
        if (result != EXR_ERR_SUCCESS)
            throw Iex::InputExc("damaged");
    };
    exr_context_initializer_t setup = EXR_DEFAULT_CONTEXT_INITIALIZER;
    setup.user_data = &stream;
    setup.error_handler_fn = [](exr_const_context_t, exr_result_t, const char*) {};
    setup.read_fn = [](exr_const_context_t, void* input, void* data, uint64_t size, uint64_t offset,
                       exr_stream_error_func_ptr_t) {
        return static_cast<Input*>(input)->readAt(offset, data, size);
    };
    exr_context_t context = nullptr;
    exr_decode_pipeline_t decoder{};
    const auto cleanUp = qScopeGuard([&] {
        exr_decoding_destroy(context, &decoder);
        exr_finish(&context);
    });
    exr_attr_box2i_t window{};
    check(exr_start_read(&context, "the file", &setup));
    check(exr_get_data_window(context, 0, &window));
    std::vector<glm::vec4> rows;
    std::vector<uchar> scratch;
    for (int y = first; y < end;) {
        exr_chunk_info_t chunk{};
        check(exr_read_scanline_chunk_info(context, 0, window.min.y + y, &chunk));
        check(y == first ? exr_decoding_initialize(context, 0, &chunk, &decoder)
                         : exr_decoding_update(context, 0, &chunk, &decoder));
        rows.resize(size_t(chunk.height) * image.width(), {0, 0, 0, 1});
        for (exr_coding_channel_info_t& channel : std::span(decoder.channels, decoder.channel_count)) {
            channel.decode_to_ptr = reinterpret_cast<uint8_t*>(&rows[0][int(
                std::ranges::find(channels.names, channel.channel_name) - channels.names.begin())]);
            channel.user_pixel_stride = sizeof(glm::vec4);
            channel.user_line_stride = int(sizeof(glm::vec4)) * image.width();
        }
        check(exr_decoding_choose_default_routines(context, 0, &decoder));
        if (chunk.compression == EXR_COMPRESSION_ZIP || chunk.compression == EXR_COMPRESSION_ZIPS) {
            decoder.decompress_fn = unzip;
            decoder.decoding_user_data = &scratch;
        }
        check(exr_decoding_run(context, 0, &decoder));
        for (int row = window.min.y + y - chunk.start_y; row < chunk.height && y < end; ++row, ++y) {
            if (!store(&rows[size_t(row) * image.width()], image, at++))
                return false;
        }
    }
    return true;
}

bool suitsCore(const Imf::Header& header, const Channels& channels, int version)
{
    bool suits = !(version & ~0xff) && channels.names[0] != channels.names[1] &&
                 header.compression() <= Imf::ZIP_COMPRESSION;
    for (auto each = header.channels().begin(); each != header.channels().end(); ++each)
        suits &= each.channel() == Imf::Channel(Imf::FLOAT) &&
                 std::ranges::count(channels.names, each.name()) == 1;
    return suits;
}

/// Reads rows `first` to `end` - 1 of the data window into `image`, starting at its row `at`. Each call opens
/// the file again, so several may run in parallel. Returns false if the image holds halves and a value is too
/// large for one.
bool readRows(const InputFile& source, const Channels& channels, int first, int end, QImage& image, int at)
{
    Input stream(source);
    if (channels.suitsCore)
        return readChunks(stream, channels, first, end, image, at);
    if (!channels.hasFloats) { // RgbaInputFile also converts luminance and chroma channels to RGB.
        Imf::RgbaInputFile file(stream, channels.layer, 0);
        const Imath::V2i corner = file.dataWindow().min + Imath::V2i(0, first);
        file.setFrameBuffer(
            Imf::ComputeBasePointer(reinterpret_cast<Imf::Rgba*>(rowOf(image, at)), corner, image.width()), 1,
            image.width());
        file.readPixels(corner.y, corner.y + end - first - 1);
        return true;
    }
    Imf::InputFile file(stream, 0);
    const Imath::V2i corner = file.header().dataWindow().min;
    std::vector<glm::vec4> row(image.width());
    const bool isGrey = channels.names[0] == channels.names[1];
    Imf::FrameBuffer buffer;
    for (int c = isGrey ? 2 : 0; c < 4; ++c) {
        // The y stride is zero, so that every row is decoded into the same buffer.
        char* base = reinterpret_cast<char*>(&row[0][c]) - ptrdiff_t(corner.x) * ptrdiff_t(sizeof(glm::vec4));
        buffer.insert(channels.names[c],
                      Imf::Slice(Imf::FLOAT, base, sizeof(glm::vec4), 0, 1, 1, c == 3 ? 1 : 0));
    }
    file.setFrameBuffer(buffer);
    for (int y = first; y < end; ++y, ++at) {
        file.readPixels(corner.y + y);
        for (int x = 0; isGrey && x < image.width(); ++x)
            row[x].r = row[x].g = row[x].b;
        if (!store(row.data(), image, at))
            return false;
    }
    return true;
}

Result<QImage> readPixels(const InputFile& source, const Channels& channels, QSize size, bool keepsFloats)
{
    constexpr int bandRows = 256; // The tallest block that any compression has.
    const QImage::Format format = keepsFloats && channels.hasFloats ? floatFormat : halfFormat;
    if (const Result<> fits = checkImageBytes(size, format); !fits)
        return fail(fits.error());
    // Either the top or the bottom row is stored last. Reading both detects a truncated file before the whole
    // image is allocated.
    QImage oneRow(size.width(), 1, format);
    for (const int y : {0, size.height() - 1})
        readRows(source, channels, y, y + 1, oneRow, 0);

    Result<QImage> image = allocateImage(size, format);
    std::atomic<bool> isDamaged = false;
    std::atomic<bool> overflows = false;
    parallelFor(image ? (size.height() + bandRows - 1) / bandRows : 0, [&](int band) {
        const int first = band * bandRows;
        try {
            if (!overflows && !isDamaged &&
                !readRows(source, channels, first, std::min(first + bandRows, size.height()), *image, first))
                overflows = true;
        } catch (const std::bad_alloc&) {
            throw;
        } catch (const std::exception&) {
            isDamaged = true;
        }
    });
    if (isDamaged)
        return damaged("OpenEXR");
    if (!overflows)
        return image;
    image = QImage();
    return readPixels(source, channels, size, true);
}

} // namespace

Result<ImageFile> readExr(InputFile& file, const ImageRequest& request)
try {
    if (!hasWholeAttributes(file))
        return damaged("OpenEXR");
    // Only the header is read at first, because opening the file allocates memory for whatever size it
    // claims.
    Input stream(file);
    std::array<int, 2> magicAndVersion{};
    stream.read(reinterpret_cast<char*>(magicAndVersion.data()), sizeof(magicAndVersion));
    Imf::Header header;
    header.readFrom(stream, magicAndVersion[1]);
    const Imath::Box2i window = header.dataWindow();
    const qint64 width = qint64(window.max.x) - window.min.x + 1;
    const qint64 height = qint64(window.max.y) - window.min.y + 1;
    if (const Result<> fits = checkImageSize(width, height, request); !fits)
        return fail(fits.error());
    if (const Result<> fits = checkBlockSizes(header, {int(width), int(height)}, file.size()); !fits)
        return fail(fits.error());
    std::optional<Channels> channels = channelsOf(header.channels());
    if (!channels)
        return fail(QObject::tr("this OpenEXR file has no R, G, B or Y channel"));
    channels->suitsCore = suitsCore(header, *channels, magicAndVersion[1]);
    if (!channels->layer.empty())
        file.task().note(QObject::tr("the layer '%1' is used").arg(channels->layer.c_str()), file.fileName());

    using enum ImageFile::Envmap;
    const auto envmap = !Imf::hasEnvmap(header)                   ? None
                        : Imf::envmap(header) == Imf::ENVMAP_CUBE ? Cube
                                                                  : LatLong;
    return readPixels(file, *channels, {int(width), int(height)}, request.keepsFloats).map([&](QImage image) {
        convertToSrgbPrimaries(header, image, file);
        return ImageFile{{{std::move(image)}}, envmap};
    });
} catch (const std::bad_alloc&) {
    return outOfMemory();
} catch (const std::exception&) {
    return damaged("OpenEXR");
}

Result<> writeExr(QIODevice& file, std::span<const Mipmaps> layers, const char*)
try {
    const QImage& image = layers[0][0];
    const Imf::PixelType type = image.format() == halfFormat ? Imf::HALF : Imf::FLOAT;
    const size_t pixelBytes = image.depth() / 8;
    Imf::Header header(image.width(), image.height());
    Imf::FrameBuffer buffer;
    for (size_t c = 0; c < 4; ++c) {
        header.channels().insert(channelNames[c], Imf::Channel(type));
        auto* base = reinterpret_cast<char*>(const_cast<uchar*>(image.constBits())) + c * pixelBytes / 4;
        buffer.insert(channelNames[c], Imf::Slice(type, base, pixelBytes, image.bytesPerLine()));
    }
    [[maybe_unused]] static const bool hasThreads =
        (Imf::setGlobalThreadCount(QThread::idealThreadCount()), true);
    Output stream(file);
    Imf::OutputFile output(stream, header);
    output.setFrameBuffer(buffer);
    output.writePixels(image.height());
    return {};
} catch (const std::exception& error) {
    return fail(QObject::tr("cannot encode the picture: %1").arg(error.what()));
}

} // namespace shaderpot
