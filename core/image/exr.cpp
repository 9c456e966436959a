#include "core/base/parallel.h"
#include "core/image/formats.h"

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfIO.h>
#include <ImfInputFile.h>
#include <ImfOutputFile.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <ImfThreading.h>
#include <QThread>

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
    uint64_t tellg() override { return file_.pos(); }
    void seekg(uint64_t position) override { file_.seek(qint64(position)); }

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

/// Rows `first` to `end` - 1 of the data window go to `image`, from its row `at`. Each call has a stream of
/// its own, so calls may run at once. False if `image` is of halves, and a value is too large for that.
bool readRows(const InputFile& source, const Channels& channels, int first, int end, QImage& image, int at)
{
    Input stream(source);
    if (!channels.hasFloats) { // This reader also undoes luminance and chroma.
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
        // With no stride in y, every row lands in the same place.
        char* base = reinterpret_cast<char*>(&row[0][c]) - ptrdiff_t(corner.x) * ptrdiff_t(sizeof(glm::vec4));
        buffer.insert(channels.names[c],
                      Imf::Slice(Imf::FLOAT, base, sizeof(glm::vec4), 0, 1, 1, c == 3 ? 1 : 0));
    }
    file.setFrameBuffer(buffer);
    for (int y = first; y < end; ++y, ++at) {
        file.readPixels(corner.y + y);
        for (int x = 0; isGrey && x < image.width(); ++x)
            row[x].r = row[x].g = row[x].b;
        if (image.format() == floatFormat)
            writePixels(image, {0, at}, image.width(), row.data());
        else if (!narrowToHalves(&row[0].x, 4 * image.width(), rowOf(image, at)))
            return false;
    }
    return true;
}

Result<QImage> readPixels(const InputFile& source, const Channels& channels, QSize size, bool keepsFloats)
{
    constexpr int bandRows = 256; // The tallest block that any compression has.
    const QImage::Format format = keepsFloats && channels.hasFloats ? floatFormat : halfFormat;
    // One end or the other is last in the file, so a cut shows before the image is allocated.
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
    // The header alone, since opening the file sets memory aside for the size that it claims.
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
    const std::optional<Channels> channels = channelsOf(header.channels());
    if (!channels)
        return fail(QObject::tr("this OpenEXR file has no R, G, B or Y channel"));
    if (!channels->layer.empty())
        file.task().note(QObject::tr("the layer '%1' is used").arg(channels->layer.c_str()), file.fileName());

    using enum ImageFile::Envmap;
    const auto envmap = !Imf::hasEnvmap(header)                   ? None
                        : Imf::envmap(header) == Imf::ENVMAP_CUBE ? Cube
                                                                  : LatLong;
    return readPixels(file, *channels, {int(width), int(height)}, request.keepsFloats).map([&](QImage image) {
        return ImageFile{{{std::move(image)}}, envmap};
    });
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
