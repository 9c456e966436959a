// Our readers against other programs' files and hand-made bytes, and our writers against other programs'
// readers.

#include "core/assets/cubemap/sky_export.h"
#include "core/assets/image/image_file.h"
#include "tests/support/harness.h"
#include "tests/support/program.h"
#include "tests/support/skies.h"

#include <QTemporaryDir>
#include <QtEndian>
#include <random>
#include <zstd.h>

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

QByteArray numbers(const std::vector<quint32>& values)
{
    return {reinterpret_cast<const char*>(values.data()), qsizetype(4 * values.size())};
}

/// The fields follow the Khronos and Microsoft documents, in their order. `images` are faces of one level.
QByteArray ktx2(quint32 format, quint32 side, const QByteArray& images, bool isPacked)
{
    QByteArray packed(qsizetype(ZSTD_compressBound(images.size())), 0);
    packed.resize(qsizetype(ZSTD_compress(packed.data(), packed.size(), images.data(), images.size(), 3)));
    const QByteArray& data = isPacked ? packed : images;
    return "\xABKTX 20\xBB\r\n\x1A\n" +
           numbers({format, 4, side, side, 0, 1, 6, 1, isPacked ? 2u : 0u, 0, 0, 0, 0, 0, 0, 0, 0}) +
           numbers({104, 0, quint32(data.size()), 0, quint32(images.size()), 0}) + data;
}

QByteArray ktx(quint32 type, quint32 format, quint32 internalFormat, quint32 side, const QByteArray& images)
{
    return "\xABKTX 11\xBB\r\n\x1A\n" +
           numbers({0x04030201, type, 1, format, internalFormat, format, side, side, 0, 0, 6, 1, 0,
                    quint32(images.size() / 6)}) +
           images;
}

QByteArray dds10(quint32 format, quint32 side, const QByteArray& images)
{
    return "DDS " + numbers({124, 0x1007, side, side, 0, 0, 1}) + QByteArray(44, 0) + numbers({32, 4}) +
           "DX10" + QByteArray(20, 0) + numbers({0x1008, 0xfe00, 0, 0, 0, format, 3, 4, 1, 0}) + images;
}

vec3 ramp(int x, int y)
{
    return {x / 47.f, y / 31.f, 0.25f};
}

} // namespace

class ImageFormatsTest : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder;
    Task task;

    QString path(const QString& name) { return folder->filePath(name); }

    QByteArray tool(const QString& program, const QString& arguments)
    {
        const Run run = runProgram(program, arguments, folder->path());
        if (run.status != 0)
            QTest::qFail(qPrintable(run.errors + run.out), __FILE__, __LINE__);
        return run.out;
    }

    static float worstErrorOf(const QImage& image, const std::function<vec3(int, int)>& expected)
    {
        float worst = image.isNull() ? INFINITY : 0;
        for (int i = 0; i < image.width() * image.height(); ++i) {
            const int x = i % image.width();
            const int y = i / image.width();
            worst = std::max(worst, glm::length(storedAt(image, x, y) - expected(x, y)));
        }
        return worst;
    }

private Q_SLOTS:
    void init()
    {
        folder.emplace();
        QVERIFY(paintImage({48, 32}, wordFormat, ramp).save(path("ramp.png")));
    }

    void readsWhatOiiotoolWrites_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("format");
        QTest::addColumn<float>("scale");
        QTest::addColumn<float>("tolerance");
        const auto row = [](const char* arguments, QImage::Format format, float scale, float tolerance) {
            QTest::newRow(arguments) << arguments << int(format) << scale << tolerance;
        };
        row("-d uint8 -o o.png", byteFormat, 1, 0.004f);
        row("-d uint16 -o o.png", wordFormat, 1, 0.0001f);
        row("-d uint16 -o o.tif", wordFormat, 1, 0.0001f);
        row("--ch R,G,B --mulc 9 -d float -o o.tif", floatFormat, 9, 0.0001f);
        row("--ch R,G,B --compression none -o o.tga", byteFormat, 1, 0.004f);
        row("--compression none -o o.tga", byteFormat, 1, 0.004f);
        row("--compression rle -o o.tga", byteFormat, 1, 0.004f);
        row("--ch R,G,B -o o.bmp", byteFormat, 1, 0.004f);
        row("--ch R,G,B -d uint8 --compression webp:100 -o o.webp", byteFormat, 1, 0.05f);
        row("--ch R,G,B --rotate270 --attrib Orientation 6 -o o.jpg", byteFormat, 1, 0.05f);
        row("--ch R,G,B --mulc 900 -o o.hdr", halfFormat, 900, 0.015f);
        row("--ch R,G,B --mulc 1e6 -o o.hdr", floatFormat, 1e6f, 0.015f);
        row("--mulc 9 -d half -o o.exr", halfFormat, 9, 0.001f);
        row("--mulc 9 -d float --compression none -o o.exr", halfFormat, 9, 0.001f);
        row("--mulc 9 -d float --compression zips -o o.exr", halfFormat, 9, 0.001f);
        row("--mulc 9 -d float --compression rle -o o.exr", halfFormat, 9, 0.001f);
        row("--ch R,G,B --mulc 9 -d float --origin +7-5 --compression zip -o o.exr", halfFormat, 9, 0.001f);
        row("--mulc 9 -d float --origin -7+5 --compression piz -o o.exr", halfFormat, 9, 0.001f);
        row("--mulc 1e6 -d float -o o.exr", floatFormat, 1e6f, 0.0001f);
        row("--mulc 9 -d half --origin +3+9 --tile 16 16 -o o.exr", halfFormat, 9, 0.001f);
        row("--mulc 9 -d float --tile 16 16 -o o.exr", halfFormat, 9, 0.001f);
        row("--mulc 9 -d half --compression dwab -o o.exr", halfFormat, 9, 0.03f);
        row("--ch R,G,B --chnames view.R,view.G,view.B -d float -o o.exr", halfFormat, 1, 0.001f);
    }

    void readsWhatOiiotoolWrites()
    {
        QFETCH(const QString, arguments);
        QFETCH(const int, format);
        QFETCH(const float, scale);
        QFETCH(const float, tolerance);
        tool("oiiotool", "ramp.png " + arguments);
        const QString file = path(arguments.section(' ', -1));
        const Result<Mipmaps> image = readPicture(file, task);
        VERIFY_OK(image);
        QCOMPARE(image->front().size(), QSize(48, 32));
        QCOMPARE(int(image->front().format()), format);
        VERIFY_BELOW(worstErrorOf(image->front(), [&](int x, int y) { return ramp(x, y) * scale; }) / scale,
                     tolerance);

        const QByteArray whole = contentsOf(file);
        for (const qsizetype kept : {whole.size() / 2, whole.size() * 3 / 4})
            VERIFY_FAILS(readPicture(writeFile(path("cut"), whole.left(kept)), task), "cut: this");
    }

    void oiiotoolReadsWhatWeWrite_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<float>("scale");
        for (const char* name : {"o.png", "o.tga", "o.tif", "o.bmp", "o.webp", "o.dds"})
            QTest::newRow(name) << name << 1.f;
        QTest::newRow("half") << "o.exr" << 900.f;
        QTest::newRow("float") << "o.exr" << 1e6f;
        QTest::newRow("radiance") << "o.hdr" << 1e6f;
    }

    void oiiotoolReadsWhatWeWrite()
    {
        QFETCH(const QString, name);
        QFETCH(const float, scale);
        const SkyFunction sky = [&](vec3 d) { return formulaSky(d) * scale; };
        const Faces faces = paintFaces(16, sky,
                                       scale == 1        ? byteFormat
                                       : scale < maxHalf ? halfFormat
                                                         : floatFormat);
        VERIFY_OK(exportSky(Cubemap::of(faces), {path(name), Layout::StripV}, task));
        tool("oiiotool", name + QString(" --ch R,G,B --divc %1 -d uint16 -o back.png").arg(scale));
        const QImage back = QImage(path("back.png")).convertToFormat(wordFormat);
        QCOMPARE(back.size(), QSize(16, 96));
        VERIFY_BELOW(
            worstErrorOf(back,
                         [](int x, int y) { return formulaSky(pixelDirection(y / 16, x, y % 16, 16)); }),
            0.005);
    }

    void readsNvidiasCubes()
    {
        const Faces faces = paintFaces(64);
        writeFaces(faces, folder->path());
        tool("nvassemble", "-cube px.png nx.png py.png ny.png pz.png nz.png -o plain.dds");
        QCOMPARE(loadSky({path("plain.dds")})->faces(), faces);
        for (const QString format : {"bc1", "bc2", "bc3"}) {
            tool("nvcompress", QString("-nocuda -fast -%1 plain.dds packed.dds").arg(format));
            const Result<LoadedSky> sky = loadSky({path("packed.dds")});
            VERIFY_OK(sky);
            QCOMPARE(sky->cubemap.levelCount(), 7);
            VERIFY_BELOW(worstError(sky->faces()), 0.06);
            VERIFY_BELOW(worstError(sky->cubemap.level(2)), 0.12);
        }
        tool("nvcompress", "-nocuda -fast -bc5 plain.dds packed.dds");
        VERIFY_BELOW(worstError(loadSky({path("packed.dds")})->faces(),
                                [](vec3 d) { return formulaSky(d) * vec3(1, 1, 0); }),
                     0.02);
    }

    void otherToolsReadOurCubemaps()
    {
        const Faces faces = paintFaces(16);
        VERIFY_OK(exportSky(Cubemap::of(faces), {path("ours.dds")}, task));
        tool("nvcompress", "-nocuda -rgb -nomips ours.dds theirs.dds");
        QCOMPARE(loadSky({path("theirs.dds")}).map(&LoadedSky::faces).value_or(Faces()), faces);
        tool("oiiotool", "ours.dds -o top.png"); // It shows the first face.
        QCOMPARE(QImage(path("top.png")).convertToFormat(byteFormat), faces[0]);
        VERIFY_OK(exportSky(Cubemap::of(faces), {.path = path("half.dds"), .format = halfFormat}, task));
        const QByteArray described = tool("nvddsinfo", "half.dds");
        for (const char* words : {"DDSCAPS2_CUBEMAP_ALL_FACES", "Mipmap count: 5", "FourCC: 'q"})
            VERIFY_CONTAINS(described, words);
    }

    void readsExrenvmapsCubesAndPanoramas()
    {
        // OpenEXR's panorama has our -Z in its middle, and its border samples lie on the edge.
        const QImage source = paintImage({257, 129}, wordFormat, [](int x, int y) {
            const float around = x / 128.f * float(M_PI);
            const float fromTop = y / 128.f * float(M_PI);
            return formulaSky({std::sin(fromTop) * std::sin(around), std::cos(fromTop),
                               std::sin(fromTop) * std::cos(around)});
        });
        QVERIFY(source.save(path("source.png")));
        tool("oiiotool", "source.png -d half -o source.exr");
        for (const QString kind : {"-c -w 32", "-l -w 128"}) {
            tool("exrenvmap", "-li " + kind + " -f 0 1 source.exr made.exr");
            const Result<LoadedSky> sky = loadSky({path("made.exr")});
            VERIFY_OK(sky);
            VERIFY_BELOW(worstError(sky->faces()), 0.004);
        }
    }

    void decodesPackedTexels_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<vec3>("color");
        // Exponent 15 stands for 1; here 1.5, 2 and 0.25.
        const QByteArray small =
            numbers({(15 << 6 | 32) | (16 << 6) << 11 | quint32(13 << 5) << 22}).repeated(6 * 4);
        const QByteArray shared = numbers({300 | 100 << 9 | 1 << 18 | 26u << 27}).repeated(6 * 4); // Times 4.
        const QByteArray halves = QByteArray::fromHex("003e 0040 0034 003c").repeated(6 * 4);
        QTest::newRow("dds r11g11b10") << dds10(26, 2, small) << vec3(1.5f, 2, 0.25f);
        QTest::newRow("dds rgb9e5") << dds10(67, 2, shared) << vec3(1200, 400, 4);
        QTest::newRow("dds half") << dds10(10, 2, halves) << vec3(1.5f, 2, 0.25f);
        QTest::newRow("dds three floats")
            << dds10(6, 2, numbers({0x49742400, 0x40000000, 0}).repeated(24)) << vec3(1e6f, 2, 0);
        QTest::newRow("ktx padded rows")
            << ktx(0x1401, 0x1907, 0x8051, 2, QByteArray::fromHex("ff3300 ff3300 7777").repeated(12))
            << vec3(1, 0.2f, 0);
        QTest::newRow("ktx format in the type")
            << ktx(0x8C3A, 0x1907, 0x8C3A, 2, small) << vec3(1.5f, 2, 0.25f);
        QTest::newRow("ktx half") << ktx(0x140B, 0x1908, 0x881A, 2, halves) << vec3(1.5f, 2, 0.25f);
        QTest::newRow("ktx bc1") << ktx(0, 0, 0x83F0, 2,
                                        QByteArray::fromHex("00f8 1f00 55555555").repeated(6))
                                 << vec3(0, 0, 1);
        QTest::newRow("ktx2 rgb9e5 zstd") << ktx2(123, 2, shared, true) << vec3(1200, 400, 4);
        QTest::newRow("ktx2 r11g11b10") << ktx2(122, 2, small, false) << vec3(1.5f, 2, 0.25f);
        QTest::newRow("ktx2 blue first")
            << ktx2(50, 2, QByteArray::fromHex("0033ffff").repeated(24), true) << vec3(1, 0.2f, 0);
    }

    void decodesPackedTexels()
    {
        QFETCH(const QByteArray, file);
        QFETCH(const vec3, color);
        const Result<LoadedSky> sky = loadSky({writeFile(path("sky"), file)});
        VERIFY_OK(sky);
        VERIFY_BELOW(worstError(sky->faces(), [&](vec3) { return color; }), 1e-6);
        VERIFY_FAILS(loadSky({writeFile(path("cut"), file.chopped(1))}), "cut off");
    }

    void containersKeepEveryLevelAndFormat()
    {
        for (const QImage::Format format : {byteFormat, wordFormat, halfFormat, floatFormat}) {
            const Cubemap sky = completed(Cubemap::of(paintFaces(12, formulaSky, format)), task).value();
            for (const QString name : {"o.dds", "o.ktx", "o.ktx2"}) {
                VERIFY_OK(exportSky(sky, {path(name)}, task));
                QCOMPARE(loadSky({path(name)})->cubemap.faces, sky.faces);
            }
        }
        // KTX 2 has its index first, and its smallest level first after that.
        const QByteArray bytes = contentsOf(path("o.ktx2"));
        QCOMPARE(bytes.mid(12, 36), numbers({109, 4, 12, 12, 0, 0, 6, 4, 0}));
        QCOMPARE(qFromLittleEndian<qint64>(bytes.data() + 80), bytes.size() - 6 * 12 * 12 * 16);
    }

    void namesWhatItRefusesBeforeAllocating()
    {
        const auto read = [&](const QByteArray& bytes) {
            return readImageFile(writeFile(path("bad"), bytes), task);
        };
        VERIFY_FAILS(read(dds10(98, 4, {})), "BC7");
        VERIFY_FAILS(read(dds10(95, 4, {})), "BC6H");
        VERIFY_FAILS(read(ktx2(147, 4, {}, false)), "ETC2");
        VERIFY_FAILS(read(ktx(0, 0, 0x93B0, 4, {})), "ASTC");
        VERIFY_FAILS(read(ktx2(0, 4, {}, true)), "Basis Universal");
        VERIFY_FAILS(read(dds10(2, 8192, {})), "cut off"); // It claims 6 GB.
        VERIFY_FAILS(read(ktx2(109, 8192, "tiny", true)), "cut off");
        VERIFY_FAILS(read(ktx(0x1406, 0x1908, 0x8814, 8192, {})), "cut off");
        VERIFY_FAILS(read(dds10(2, 16384, {})), "the limit is 8192");
        VERIFY_FAILS(read(dds10(2, 70000, {})), "70000x70000, and the limit is");
        VERIFY_FAILS(read("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 8192 +X 16384\n"), "cut off");
        VERIFY_FAILS(read("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 50000 +X 100000\n"), "100000x50000");
        VERIFY_FAILS(read("hello"), "not an image");
        VERIFY_FAILS(readPicture(writeFile(path("cube"), dds10(28, 1, QByteArray(24, 0))), task),
                     "whole cubemap");
    }

    void repairsNanAndInfinity()
    {
        const QImage broken = paintImage({4, 4}, floatFormat, [](int x, int y) {
            return x == 1 && y == 1 ? vec3(NAN, INFINITY, -INFINITY) : vec3(2, x, 3);
        });
        VERIFY_OK(exportSky(Cubemap::of({broken, broken, broken, broken, broken, broken}),
                            {path("{face}.exr")}, task));
        const Result<LoadedSky> sky = loadSky({path("px.exr")});
        QCOMPARE(storedAt(sky->faces()[0], 1, 1), vec3(2, 2, 3));
        VERIFY_CONTAINS(sky->notes, "px.exr: NaN or infinite pixels were repaired from their neighbours: 1");
    }

    void noDamageCrashesAReader()
    {
        std::mt19937 random(4);
        int refused = 0;
        for (const QString name : {"o.dds", "o.ktx", "o.ktx2", "o.exr", "o.hdr", "o.tga"}) {
            const bool isCube = imageFileTypeOf(name)->holdsCubes;
            VERIFY_OK(exportSky(Cubemap::of(paintFaces(8, formulaSky, floatFormat)),
                                {path(name), isCube ? std::nullopt : std::optional(Layout::StripH)}, task));
            for (int round = 0; round < 150; ++round) {
                QByteArray bytes = contentsOf(path(name));
                for (int hit = 0; hit < 3; ++hit)
                    bytes[qsizetype(random() % std::min<qsizetype>(bytes.size(), round % 2 ? 60 : 400))] =
                        char(random());
                refused += !loadSky({writeFile(path("damaged"), bytes)});
            }
        }
        QVERIFY(refused > 200);
    }
};

SHADERPOT_TEST_MAIN(ImageFormatsTest, QCoreApplication)
#include "image_formats_test.moc"
