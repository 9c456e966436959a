// The real program's `cubemap` and `capture`, and `--env`.

#include "core/assets/cubemap/sky_export.h"
#include "core/assets/image/flip.h"
#include "core/assets/image/srgb.h"
#include "tests/support/harness.h"
#include "tests/support/program.h"
#include "tests/support/shaders.h"
#include "tests/support/skies.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace shaderpot;
using namespace shaderpot::test;

class SkyCommandsTest : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder;
    const Faces faces = paintFaces(32);

    QString path(const QString& name) { return folder->filePath(name); }
    Run run(const QString& arguments) { return runProgram(SHADERPOT_PROGRAM, arguments, folder->path()); }

    /// Returns what it wrote to standard error.
    QString succeed(const QString& arguments)
    {
        const Run result = run(arguments);
        if (result.status != 0)
            QTest::qFail(qPrintable(result.errors), __FILE__, __LINE__);
        return result.errors;
    }

    Faces facesAt(const QString& name)
    {
        return loadSky({path(name)}).map(&LoadedSky::faces).value_or(Faces());
    }

    void writeBrightSky(float scale)
    {
        Task task;
        VERIFY_OK(exportSky(Cubemap::of(paintFaces(
                                32, [=](vec3 d) { return formulaSky(d) * scale; }, floatFormat)),
                            {path("bright.exr"), Layout::Equirect}, task));
    }

private Q_SLOTS:
    void init()
    {
        folder.emplace();
        writeFaces(faces, path("sky"));
    }

    void aChainOfFormatsChangesNoPixel()
    {
        QCOMPARE(succeed("cubemap sky -o a.dds"), "");
        succeed("cubemap a.dds -o b.tga --layout cross-v");
        succeed("cubemap b.tga -o c.ktx");
        succeed("cubemap c.ktx -o d.exr --layout strip-h");
        succeed("cubemap d.exr -o e.ktx2");
        succeed("cubemap e.ktx2 -o 新/{face}.png --layout faces");
        QCOMPARE(filesIn(path("新")), filesIn(path("sky")));
        QCOMPARE(facesAt("新"), faces);
    }

    void neverClipsOnTheWayToAnHdrFormat()
    {
        writeBrightSky(1e6f);
        for (const QString output :
             {"o.dds", "o.ktx", "o.ktx2", "o.hdr --layout cross-h", "o.exr --layout 3x2"}) {
            QCOMPARE(succeed("cubemap bright.exr --size 16 -o " + output), "");
            VERIFY_BELOW(
                worstError(facesAt(output.section(' ', 0, 0)), [](vec3 d) { return formulaSky(d) * 1e6f; }),
                1e4);
        }
        VERIFY_CONTAINS(succeed("cubemap bright.exr -o o.png --layout sphere"), "clipped to 1");
        writeBrightSky(4);
        QCOMPARE(succeed("cubemap bright.exr -o raised.dds --exposure 18"), "");
        VERIFY_BELOW(worstError(facesAt("raised.dds"), [](vec3 d) { return formulaSky(d) * float(1 << 20); }),
                     1e4);
        succeed("cubemap bright.exr -o half.dds --exposure -2 --yaw 180");
        QCOMPARE(facesAt("half.dds")[0].format(), halfFormat);
        VERIFY_BELOW(worstError(facesAt("half.dds"), [](vec3 d) { return formulaSky(d * vec3(-1, 1, -1)); }),
                     0.005);
    }

    void solvesAndSaysWhatItDid()
    {
        QVERIFY(flipped(faces[2], true, true).save(path("sky/py.png")));
        VERIFY_CONTAINS(succeed("cubemap sky -o o.dds"), "4 of the 12 seams show");
        VERIFY_CONTAINS(succeed("cubemap sky -o o.dds --solve"), "py.png is +Y, turned 180 degrees");
        QCOMPARE(facesAt("o.dds"), faces);
    }

    void prefiltersIntoMipmaps()
    {
        succeed("cubemap sky -o o.ktx2 --prefilter --size 128 --pixels half");
        succeed("cubemap o.ktx2 -o o.dds");
        succeed("cubemap sky -o mip{mip}.png --layout strip-h --prefilter");
        QCOMPARE(QImage(path("mip5.png")).size(), QSize(6, 1));
        const Cubemap glossy = loadSky({path("o.ktx2")})->cubemap;
        QCOMPARE(loadSky({path("o.dds")})->cubemap.faces, glossy.faces);
        succeed("cubemap sky -o plain.dds --size 128 --pixels half");
        const auto contrast = [](const Cubemap& sky) {
            return storedAt(sky.faces[0][5], 1, 1).r - storedAt(sky.faces[1][5], 1, 1).r;
        };
        VERIFY_BELOW(contrast(glossy), 0.85 * contrast(loadSky({path("plain.dds")})->cubemap));
    }

    void failsClearlyAndLeavesNothing_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* arguments, int status, const char* words) {
            QTest::newRow(arguments) << arguments << status << words;
        };
        row("cubemap none -o o.dds", 1, "none: error: no such file");
        row("cubemap sky/px.png sky/nx.png sky/py.png sky/pz.png sky/nz.png -o new/{face}.png", 1,
            "no image for -Y");
        row("cubemap sky -o none/o.dds", 1, "does not exist");
        row("cubemap sky -o o.dds --input-layout equirect", 1, "one flat picture");
        row("cubemap sky -o o.png", 2, "needs a layout");
        row("cubemap sky -o o.png --layout faces", 2, "{face}");
        row("cubemap sky -o o.png --layout star", 2, "cross-h");
        row("cubemap sky -o o.png --layout sphere --prefilter", 2, "mipmaps");
        row("cubemap sky -o o.jpg --layout sphere --pixels half", 2, "cannot hold");
        row("cubemap sky -o o.dds --size 100000", 2, "8192");
        row("capture reflection -o o.dds", 2, "--at");
        row("capture reflection --at 1,2 -o o.dds", 2, "X,Y,Z");
    }

    void failsClearlyAndLeavesNothing()
    {
        QFETCH(const QString, arguments);
        QFETCH(const int, status);
        QFETCH(const QString, words);
        const Run result = run(arguments);
        VERIFY_CONTAINS(result.errors, words);
        QCOMPARE(result.status, status);
        QCOMPARE(QDir(folder->path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                 QStringList{"sky"});
    }

    void aTerminalShowsProgressAndCanCancel()
    {
        // `script` gives the program a terminal, and passes Ctrl+C on.
        QProcess terminal;
        terminal.setWorkingDirectory(folder->path());
        terminal.start("script",
                       {"-qec", "exec '" SHADERPOT_PROGRAM "' cubemap sky --size 4096 --prefilter -o o.dds",
                        "/dev/null"});
        QByteArray shown;
        QTRY_VERIFY(shown.append(terminal.readAll()).contains("%"));
        terminal.write("\x03");
        QVERIFY(terminal.waitForFinished(patience));
        VERIFY_CONTAINS(terminal.readAll(), "cancelled");
        QCOMPARE(terminal.exitCode(), 130);
        QCOMPARE(filesIn(folder->path()).size(), 6);
    }

    void capturesTheSkyAndTheObject()
    {
        writeFile(path("red.shader"), shaderWith({"return float4(3, 0, 0, 1);"}));
        for (const QString& backend : backendsToTest()) {
            VERIFY_CONTAINS(
                succeed("capture red.shader --env sky --at 0,0,0 --size 32 -o o.dds --backend " + backend),
                "left out");
            VERIFY_BELOW(worstError(facesAt("o.dds")), 0.005);

            succeed("capture red.shader --env sky --mesh sphere --at 1,-1,0.5 --size 32 --color-space linear "
                    "-o o.exr --layout cross-h --backend " +
                    backend);
            const Faces seen = facesAt("o.exr");
            for (int i = 0; i < 6 * 32 * 32; ++i) {
                const vec3 ray = pixelDirection(i / 1024, i % 32, i / 32 % 32, 32);
                const vec3 color = storedAt(seen[i / 1024], i % 32, i / 32 % 32);
                if (hitSphere({1, -1, 0.5f}, ray, vec3(0), 0.43f))
                    VERIFY_BELOW(glm::distance(color, vec3(3, 0, 0)), 0.01);
                else if (!hitSphere({1, -1, 0.5f}, ray, vec3(0), 0.57f))
                    VERIFY_BELOW(std::abs(linearToSrgb(color.g) - formulaSky(ray).g), 0.008);
            }
        }
    }

    void aSkyInOneFileIsDrawnFoundByNameAndPacked()
    {
        writeBrightSky(1);
        const QString listed = QDir::homePath() + "/.local/share/shaderpot/environments/dawn.exr";
        writeFile(listed, contentsOf(path("bright.exr")));
        const QString scene = " --size 64x64 --tone-mapping off --camera 1,2,-3 --fov 70";
        writeFile(path("none.shader"), shaderWith({"discard; return 0;"}));
        succeed("render none.shader --env dawn -o a.png" + scene);
        const auto sky = [](vec3 ray) {
            const vec3 light = formulaSky(ray);
            return vec3(linearToSrgb(light.r), linearToSrgb(light.g), linearToSrgb(light.b));
        };
        VERIFY_BELOW(compare(QImage(path("a.png")), {{1, 2, -3}, 70}, sky).meanError, 1);
        succeed("pack none.shader --env dawn -o a.shaderpot" + scene);
        QFile::remove(listed);
        succeed("render a.shaderpot --size 64x64 -o b.png");
        QCOMPARE(QImage(path("b.png")), QImage(path("a.png")));
    }
};

SHADERPOT_TEST_MAIN(SkyCommandsTest, QCoreApplication)
#include "sky_commands_test.moc"
