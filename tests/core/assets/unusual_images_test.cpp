// Images and skies as they occur in the wild, and files that claim more than they hold.

#include "core/assets/cubemap/assembly_file.h"
#include "core/assets/cubemap/solver.h"
#include "core/assets/image/flip.h"
#include "core/assets/image/pixels.h"
#include "tests/support/harness.h"
#include "tests/support/program.h"
#include "tests/support/skies.h"

#include <QBuffer>
#include <QPainter>
#include <QTemporaryDir>

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

QByteArray bigEndian(quint32 number, int bytes)
{
    QByteArray text;
    for (int shift = 8 * (bytes - 1); shift >= 0; shift -= 8)
        text += char(number >> shift);
    return text;
}

QByteArray littleEndian(quint32 number, int bytes)
{
    QByteArray text = bigEndian(number, bytes);
    std::reverse(text.begin(), text.end());
    return text;
}

/// By Adobe's specification. `data` starts with the two bytes that name its compression.
QByteArray psd(QSize size, int bits, const QByteArray& layers, const QByteArray& data)
{
    return "8BPS" + bigEndian(1, 2) + QByteArray(6, 0) + bigEndian(4, 2) + bigEndian(size.height(), 4) +
           bigEndian(size.width(), 4) + bigEndian(bits, 2) + bigEndian(3, 2) + QByteArray(8, 0) +
           bigEndian(layers.size(), 4) + layers + data;
}

/// One uncompressed RGB pixel with a fourth channel. `changes` add to its tags, or replace them.
QByteArray tiff(const QByteArray& pixel, std::map<int, quint32> changes)
{
    changes.insert({{256, 1},
                    {257, 1},
                    {258, 2 * pixel.size()},
                    {259, 1},
                    {262, 2},
                    {273, 8},
                    {277, 4},
                    {278, 1},
                    {279, pixel.size()}});
    QByteArray file = "II" + littleEndian(42, 2) + littleEndian(8 + pixel.size(), 4) + pixel +
                      littleEndian(changes.size(), 2);
    for (const auto& [tag, value] : changes)
        file += littleEndian(tag, 2) + littleEndian(value > 0xffff ? 4 : 3, 2) + littleEndian(1, 4) +
                littleEndian(value, 4);
    return file + littleEndian(0, 4);
}

QByteArray encoded(const QImage& image, const char* format)
{
    QBuffer buffer;
    image.save(&buffer, format);
    return buffer.data();
}

QImage turned(const QImage& image, int quarters)
{
    return image.transformed(QTransform().rotate(90 * quarters));
}

} // namespace

class UnusualImagesTest : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder;
    std::optional<Task> task;
    const Faces faces = paintFaces(64);

    QString path(const QString& name = "sky") { return folder->filePath(name); }

    Result<QImage> read(const QByteArray& bytes)
    {
        return readPicture(writeFile(path("image"), bytes), *task).map([](const Mipmaps& levels) {
            return levels[0];
        });
    }

    QByteArray exr(const QString& options)
    {
        runProgram("oiiotool", "--pattern constant:color=0.4,0.2,0.1 64x64 3 " + options + " -o o.exr",
                   folder->path());
        return contentsOf(path("o.exr"));
    }

    /// Also after it was stored, as the workshop does.
    void verifySky(const QString& input, const Faces& expected, const char* note)
    {
        const Result<LoadedSky> sky = loadSky({input});
        VERIFY_OK(sky);
        QCOMPARE(sky->faces(), expected);
        VERIFY_CONTAINS(sky->notes, note);
        const QString stored = storeAssembly(importSky({input}, {}, *task).value(), path("store")).value();
        QCOMPARE(loadSky({stored})->faces(), expected);
    }

    /// `cells` has a row of face numbers for each row of the cross, with dots for the background.
    QString writeCross(const QString& cells, const Faces& images)
    {
        const QStringList rows = cells.split(' ');
        QImage picture(int(64 * rows[0].size()), int(64 * rows.size()), byteFormat);
        picture.fill(Qt::white);
        for (int y = 0; y < rows.size(); ++y) {
            for (int x = 0; x < rows[y].size(); ++x) {
                if (rows[y][x] != '.')
                    paste(images[rows[y][x].digitValue()], picture, {64 * x, 64 * y});
            }
        }
        return writeFile(path(QString(cells).replace(' ', '_') + ".png"), encoded(picture, "png"));
    }

private Q_SLOTS:
    void init()
    {
        folder.emplace();
        task.emplace();
    }

    void aPhotoshopAlphaChannelLeavesTheColoursAlone()
    {
        QCOMPARE(read(psd({1, 1}, 8, {}, QByteArray::fromHex("0000 64 96 c8 40")))->pixel(0, 0),
                 qRgba(100, 150, 200, 64));
        QCOMPARE(read(psd({1, 1}, 16, {}, QByteArray::fromHex("0000 6464 9696 c8c8 4040")))->pixel(0, 0),
                 qRgba(100, 150, 200, 64));
        const QByteArray packed = QByteArray::fromHex("0001 0002 0002 0002 0004  fe64 fe96 fec8 02ff8000");
        QCOMPARE(read(psd({3, 1}, 8, {}, packed))->pixel(2, 0), qRgba(100, 150, 200, 0));
        VERIFY_FAILS(read(psd({4, 1}, 8, {}, packed)), "damaged");
    }

    void transparentPhotoshopLayersLoseTheirWhiteMatte()
    {
        // A fifth of (100, 150, 200) over white.
        const QByteArray minusOneLayer = QByteArray::fromHex("00000002 ffff");
        QCOMPARE(read(psd({1, 1}, 8, minusOneLayer, QByteArray::fromHex("0000 e0 ea f4 33")))->pixel(0, 0),
                 qRgba(100, 150, 200, 51));
    }

    void aTiffKeepsItsColoursUnderAnyAlpha()
    {
        for (const char* pixel : {"6496c800", "6464 9696 c8c8 0000"}) {
            for (const quint32 extra : {0, 2})
                QCOMPARE(read(tiff(QByteArray::fromHex(pixel), {{338, extra}}))->pixel(0, 0),
                         qRgba(100, 150, 200, 0));
        }
    }

    void aSkyLeavesOutAStrayChannel()
    {
        for (const auto& [tags, alpha, note] :
             std::vector<std::tuple<std::map<int, quint32>, int, const char*>>{
                 {{{338, 0}}, 255, "left out"}, {{}, 255, "left out"}, {{{338, 2}}, 3, "nearly clear"}}) {
            for (const QString name : faceFileNames)
                writeFile(path("sky/" + name + ".tif"), tiff(QByteArray::fromHex("6496c803"), tags));
            const Result<LoadedSky> sky = loadSky({path()});
            QCOMPARE(sky->faces()[0].pixel(0, 0), qRgba(100, 150, 200, alpha));
            VERIFY_CONTAINS(sky->notes, note);
        }
    }

    void exrChromaticitiesAreConverted()
    {
        // The rows of the published matrices to Rec. 709, times (0.4, 0.2, 0.1).
        const std::pair<const char*, vec3> spaces[] = {
            {"0.708,0.292,0.17,0.797,0.131,0.046,0.3127,0.329", {0.5394f, 0.1759f, 0.0845f}},   // Rec. 2020
            {"0.713,0.293,0.165,0.83,0.128,0.044,0.32168,0.33767", {0.5493f, 0.175f, 0.0799f}}, // ACEScg
            {"1,0,0,1,0,0,0.33333,0.33333", {0.939f, 0, 0.0872f}}, // XYZ, with green out of gamut
            {"0.64,0.33,0.3,0.6,0.15,0.06,0.3127,0.329", {0.4f, 0.2f, 0.1f}},
            {"0,0,0,0,0,0,0,0", {0.4f, 0.2f, 0.1f}}};
        for (const auto& [numbers, expected] : spaces) {
            const QImage image =
                read(exr(QString("--attrib:type=float[8] chromaticities ") + numbers)).value();
            VERIFY_BELOW(glm::distance(storedAt(image, 1, 1), expected), 0.002);
        }
        QCOMPARE(task->notes().size(), 2);
    }

    void mipmapsKeepTheColourOfClearPixels()
    {
        for (const QImage::Format format : {byteFormat, wordFormat}) {
            for (const QSize size : {QSize(63, 64), QSize(64, 64), QSize(64, 1)}) {
                QImage image(size, format);
                image.fill(QColor(255, 128, 0, 0));
                for (const QImage& level : completed({image}))
                    QCOMPARE(level.pixel(0, 0), qRgba(255, 128, 0, 0));
            }
        }
        const QImage thirds = paintImage({3, 1}, byteFormat, [](int x, int) { return vec3(x == 2); });
        QCOMPARE(qRed(completed({thirds})[1].pixel(0, 0)), 85);
    }

    void refusesWhatWouldCostTooMuch()
    {
        VERIFY_FAILS(read("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n"), "Git LFS");
        VERIFY_FAILS(read(psd({16000, 16000}, 8, {}, QByteArray::fromHex("0001") + QByteArray(200'000, 0))),
                     "damaged");
        VERIFY_FAILS(read(tiff("1234", {{322, 1 << 16}, {323, 1 << 16}, {324, 8}, {325, 4}})),
                     "limit of 256 MB");
        VERIFY_FAILS(read(tiff("1234", {{277, 60000}})), "limit of 64 bytes");
        VERIFY_FAILS(read(tiff(QByteArray(16, 0), {{256, 16000}, {257, 16000}, {278, 16000}, {339, 3}})),
                     "limit is 2048 MB");

        QByteArray jpeg = encoded(faces[0], "jpeg");
        const QByteArray scan = jpeg.mid(jpeg.indexOf("\xFF\xDA"), 14);
        VERIFY_FAILS(read(QByteArray(jpeg).insert(jpeg.size() - 2, scan.repeated(5000))),
                     "limit of 64 scans");
        VERIFY_FAILS(read(jpeg.replace(jpeg.indexOf("\xFF\xC0") + 5, 4, bigEndian(16000, 2).repeated(2))),
                     "damaged");
        const QByteArray comment = bigEndian(8000, 4) + "zTXt" + QByteArray(8004, 'a');
        VERIFY_FAILS(read(encoded(faces[0], "png").insert(33, comment.repeated(100))), "limit of 128 MB");

        const QByteArray tiled = exr("--tile 16 16");
        const qsizetype tiles = tiled.indexOf("tiledesc") + 9;
        VERIFY_OK(read(tiled));
        VERIFY_FAILS(read(QByteArray(tiled).replace(tiles + 4, 8, littleEndian(40000, 4).repeated(2))),
                     "limit of 256 MB");
        VERIFY_FAILS(
            read(QByteArray(tiled).insert(8, QByteArray("a\0string\0", 9) + littleEndian(0x7fffffff, 4))),
            "damaged");
    }

    void anImageOfNothingButNanBecomesBlack()
    {
        QImage image(1024, 1024, halfFormat);
        std::memset(image.bits(), 0xff, image.sizeInBytes());
        QCOMPARE(repairNonFinite(image), 1024 * 1024);
        QCOMPARE(storedAt(image, 1023, 1023), vec3(0));
    }

    void plainBordersDoNotOverruleTheNames()
    {
        // These borders happen to fit better in the GPU's order.
        Faces framed = faces;
        for (int face = 0; face < 6; ++face) {
            framed[face].fill(face < 2 ? Qt::gray : Qt::black);
            paste(faces[face].copy(0, 0, 32, 32), framed[face], {16, 16});
        }
        writeFaces(
            framed, path(),
            "panorama_1.png panorama_3.png panorama_4.png panorama_5.png panorama_0.png panorama_2.png");
        verifySky(path(), framed, "Minecraft's order");
    }

    void solvingKeepsTheCeilingUp()
    {
        for (const bool isMirrored : {false, true}) {
            Faces upsideDown = faces;
            for (QImage& face : upsideDown)
                face = flipped(face, isMirrored, true);
            const Solution solution =
                solveSeams(importSky({writeFaces(upsideDown, path())}, {}, *task).value());
            QCOMPARE(assemble(solution.assembly, {}, *task)->level(0), faces);
            VERIFY_CONTAINS(solution.message, "which way is up");
        }
    }

    void screenshotsGiveTheirCentreSquares()
    {
        for (const QSize size : {QSize(114, 64), QSize(128, 64), QSize(64, 96)}) {
            Faces shots;
            for (int face = 0; face < 6; ++face) {
                shots[face] = paintImage(size, byteFormat, [&](int x, int y) {
                    const vec3 centre =
                        pixelDirection(face, x - (size.width() - 64) / 2, y - (size.height() - 64) / 2, 64);
                    return formulaSky(centre);
                });
            }
            verifySky(writeFaces(shots, path()), faces, "the square in the centre");
            verifySky(path("sky/ny.png"), faces, "the square in the centre");
        }
    }

    void squeezedFacesAreStretchedBack()
    {
        for (const bool areCapsSqueezed : {false, true}) {
            Faces squeezed = faces;
            for (int face = 0; face < 6; ++face) {
                if (areCapsSqueezed || face / 2 != 1)
                    squeezed[face] =
                        faces[face].scaled(64, 32, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
            }
            VERIFY_BELOW(worstError(loadSky({writeFaces(squeezed, path())})->faces()), 0.025);
        }
    }

    void halfHeightWallsEndAtTheHorizon()
    {
        Faces files = faces;
        files[3].fill(Qt::gray);
        Faces expected = files;
        for (const int wall : {0, 1, 4, 5}) {
            files[wall] = faces[wall].copy(0, 0, 64, 32);
            for (int y = 32; y < 64; ++y)
                paste(faces[wall].copy(0, 31, 64, 1), expected[wall], {0, y});
        }
        writeFaces(files, path(), "a_ft.png a_bk.png a_up.png a_dn.png a_rt.png a_lf.png");
        verifySky(path(), expected, "upper half");
        verifySky(path("sky/a_rt.png"), expected, "upper half");
        QCOMPARE(importFace(path("sky/a_ft.png"), *task)->levels[0], expected[0]);
    }

    void numberedPanoramasAreNotTakenForFaces()
    {
        Faces panoramas;
        panoramas.fill(paintPanorama(128));
        writeFaces(panoramas, path(), "1.png 2.png 3.png 4.png 5.png 6.png");
        VERIFY_BELOW(worstError(loadSky({path("sky/2.png")})->faces()), 0.006);
    }

    void aCrossMayHaveItsArmsAnywhere()
    {
        verifySky(writeCross("..2. 5140 ..3.", faces), faces, "column 3");
        verifySky(writeCross("2... 4051 3...", faces), faces, "column 1");
        // Hanging from +X, the floor has that edge at its top.
        Faces changed = faces;
        changed[3] = turned(faces[3], 3);
        verifySky(writeCross(".2.. 1405 ..3.", changed), faces, "-Y in column 3");
        changed = faces;
        changed[5] = turned(faces[5], 2);
        verifySky(writeCross(".5. .2. 140 .3.", changed), faces, "row 3");
    }

    void assembliesThatNameNoFitOrCellKeepTheirResult()
    {
        const QString cross = QFileInfo(writeCross("..2. 5140 ..3.", faces)).fileName();
        QImage wide(128, 64, byteFormat);
        wide.fill(Qt::red);
        QPainter(&wide).fillRect(16, 0, 96, 64, Qt::blue);
        wide.save(path("wide.png"));
        const QString json = R"({"version": 1, "layout": "cross-h", "faces": {"+X": {"file": "wide.png"},
            "-X": {"file": "%1", "part": "-X"}, "+Y": {"file": "%1", "part": "+Y"}, "-Y": {"file": "%1", "part": "-Y"},
            "+Z": {"file": "%1", "part": "+Z"}, "-Z": {"file": "%1", "part": "-Z"}}})";
        const Faces stored = loadSky({writeFile(path("cubemap.json"), json.arg(cross).toUtf8())})->faces();
        QCOMPARE(stored[0].pixel(4, 64), qRgb(255, 0, 0));
        QCOMPARE(stored[2].pixel(64, 64), qRgb(255, 255, 255));
    }
};

SHADERPOT_TEST_MAIN(UnusualImagesTest, QCoreApplication)
#include "unusual_images_test.moc"
