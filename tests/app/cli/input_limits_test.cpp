// Hands the real program what lies past each limit, under a cap on its memory and its processor time.

#include "tests/support/archives.h"
#include "tests/support/harness.h"
#include "tests/support/program.h"
#include "tests/support/shaders.h"

#include <QDir>
#include <QProcess>
#include <QtEndian>

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

QByteArray times(const QByteArray& text, int count)
{
    return text.repeated(count);
}

} // namespace

class InputLimitsTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;

    void verifyRefused(const QString& arguments, const QString& file, const QString& words)
    {
#ifdef SHADERPOT_SANITIZE // ASan reserves terabytes of addresses, and is several times slower.
        const QString caps = "--cpu=100";
#else
        const QString caps = "--cpu=10 --data=1000000000";
#endif
        const Run run = runProgram("prlimit", QString("%1 \"%2\" %3").arg(caps, SHADERPOT_PROGRAM, arguments),
                                   folder.path());
        QVERIFY2(run.status == 1, qPrintable(run.errors.left(2000)));
        VERIFY_CONTAINS(run.errors, words);
        VERIFY_CONTAINS(run.errors, file + ':');
    }

    /// It takes no room on the disk.
    void writeHuge(const QString& name, qint64 bytes)
    {
        QFile::resize(writeFile(folder.filePath(name), {}), bytes);
    }

private Q_SLOTS:
    void refusesCode_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QByteArray>("declarations");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* name, const QByteArray& body, const QByteArray& declarations,
                            const char* words) { QTest::newRow(name) << body << declarations << words; };
        const QByteArray f0 = "float f0(float x) { return sin(x); }\n";
        row("size", {}, times("// filler\n", 900'000), "limit is 8 MB");
        row("brackets", "s = " + times("(", 100'000), {}, "200");
        row("operators", "s = " + times("s + ", 100'000) + "1.;", {}, "1000");
        row("macros", "s = M39 1.;", "#define M0 1.+\n" + numbered("#define M%1 M%2 M%2\n", 39),
            "2000000 tokens");
        row("an array", "float a[2000000000]; s = a[0];", {}, "16384");
        row("structs", "S30 a;", "struct S0 { float a; };" + numbered("struct S%1 { S%2 a, b; };", 30),
            "16384");
        row("branches", times("while (s < 1.) s += 1.;", 5000), {}, "1000 branches");
        row("functions", "s = f5000(s);", f0 + numbered("float f%1(float x) { return f%2(x); }\n", 5000),
            "2000 functions");
        row("a long function", times("s = s * 0.5 + 1.;\n", 30'000), {}, "100000 operands");
        row("variables", numbered("float v%1 = s;\n", 30'000), {}, "20000 variables");
        row("calls that double", "s = f40(s);",
            f0 + numbered("float f%1(float x) { return f%2(f%2(x)); }\n", 40), "too large");
        row("recursion", "s = f(s);", "float f(float x) { return f(x); }", "cannot recurse");
    }

    void refusesCode()
    {
        QFETCH(const QByteArray, body);
        QFETCH(const QByteArray, declarations);
        QFETCH(const QString, words);
        writeFile(folder.filePath("a.shader"),
                  shaderWith({"float s = i.uv.x;" + body + "return s;", declarations}));
        verifyRefused("check a.shader", "a.shader", words);
        writeFile(folder.filePath("a.glsl"), declarations +
                                                 "\nvoid mainImage(out vec4 c, vec2 p) { float s = p.x;" +
                                                 body + "c = vec4(s); }");
        verifyRefused("check a.glsl", "a.glsl", words);
    }

    void compilesWhatIsJustWithinTheLimits()
    {
        const QByteArray body = times("while (s < 1.) s += 1.;", 250) + "s = " + times("s + ", 900) + "1.;";
        writeFile(folder.filePath("within/a.shader"), shaderWith({"float s = i.uv.x;" + body + "return s;"}));
        writeFile(folder.filePath("within/a.glsl"),
                  "void mainImage(out vec4 c, vec2 p) { float s = p.x;" + body + "c = vec4(s); }");
        for (const QString file : {"a.shader", "a.glsl"})
            QCOMPARE(runProgram(SHADERPOT_PROGRAM, "check within/" + file, folder.path()).status, 0);
    }

    void namesTheNestingLimitThatWasMet()
    {
        const auto write = [&](const QByteArray& body) {
            writeFile(folder.filePath("a.shader"), shaderWith({body + "return 1;"}));
        };
        write(times("{", 600) + times("}", 600));
        QCOMPARE(runProgram(SHADERPOT_PROGRAM, "check a.shader", folder.path()).status, 0);
        write(times("{", 100'000));
        verifyRefused("check a.shader", "a.shader", "600 levels");
        write(times("if (i.uv.x > 1) {} else ", 100'000) + ';');
        verifyRefused("check a.shader", "a.shader", "1000 branches");
        writeFile(folder.filePath("a.glsl"), "void mainImage(out vec4 c, vec2 p) " + times("{", 100'000));
        verifyRefused("check a.glsl", "a.glsl", "600");
    }

    void refusesWhatWouldOverwhelmASoftwareDriver_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<QString>("words");
        QTest::newRow("sums") << numbered("s += %1.;\n", 5000) << "the limit is 2000";
        QTest::newRow("steps") << numbered("s = max(s * 0.5, %1.);\n", 4500) << "is 8000";
        QTest::newRow("operations") << numbered("s = sin(s + %1.);\n", 2500) << "is 60000";
        QTest::newRow("long loops") << numbered("for (int k%1 = 0; k%1 < 64; ++k%1) s += 0.5;\n", 25)
                                    << "is 24";
        QTest::newRow("open loops") << numbered("while (s < %1.) s += 0.5;\n", 15) << "is 14";
    }

    void refusesWhatWouldOverwhelmASoftwareDriver()
    {
        QFETCH(const QByteArray, body);
        QFETCH(const QString, words);
        writeFile(folder.filePath("a.shader"), shaderWith({"float s = i.uv.x;" + body + "return s;"}));
        verifyRefused("render a.shader -o out.png --size 8x8", "a.shader", words);
        writeFile(folder.filePath("a.glsl"),
                  "void mainImage(out vec4 c, vec2 p) { float s = p.x;" + body + "c = vec4(s); }");
        SKIP_WITHOUT_VULKAN();
        verifyRefused("render a.glsl -o out.png --size 8x8 --backend vulkan", "a.glsl", words);
    }

    void warnsOfBranchesTooDeepForASoftwareDriver()
    {
        writeFile(folder.filePath("a.shader"),
                  shaderWith({numbered("if (i.uv.x > %1) ", 81) + "return 0; return 1;"}));
        VERIFY_CONTAINS(runProgram(SHADERPOT_PROGRAM, "check a.shader", folder.path()).errors,
                        "more than 80 deep");
    }

    /// The driver would need hours for this picture, and never looks up in between.
    void aSignalEndsACommandInsideTheDriver()
    {
        writeFile(folder.filePath("slow/a.glsl"), "void mainImage(out vec4 c, vec2 p) { c = p.xyxy;"
                                                  "for (int i = 0; i < 1000; ++i) {" +
                                                      times("c = sin(c.yzwx * 3.);", 100) + "} }");
        QProcess render;
        render.setWorkingDirectory(folder.filePath("slow"));
        render.start(SHADERPOT_PROGRAM,
                     {"render", "a.glsl", "--size", "2000x2000", "--frames", "2", "-o", "frames"});
        const auto entries = [&] {
            return QDir(folder.filePath("slow"))
                .entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
        };
        QTRY_COMPARE(entries().size(), 2); // Its hidden folder for the frames.
        render.terminate();
        QVERIFY(render.waitForFinished(patience));
        QCOMPARE(render.exitCode(), 130);
        QCOMPARE(entries(), QStringList{"a.glsl"});
    }

    void saysWhenAListOfValuesStops()
    {
        const auto notesOf = [&](const QByteArray& body) {
            writeFile(folder.filePath("a.shader"), shaderWith({body + "return 1;"}));
            return runProgram(SHADERPOT_PROGRAM, "render a.shader --mesh quad --size 8x8 --pixel 4,4",
                              folder.path())
                .errors;
        };
        QCOMPARE(notesOf("float a[12] = (float[12])1;"), "");
        VERIFY_CONTAINS(notesOf("float a[13] = (float[13])1;"),
                        "only the first 12 parts of a value are listed; probe a[12]");
        VERIFY_CONTAINS(notesOf(numbered("float v%1 = 1;\n", 401)), "only the first 400 values");
    }

    void refusesIncludesThatNeverEnd()
    {
        writeFile(folder.filePath("self.cginc"), times("#include \"self.cginc\"\n", 2));
        writeFile(folder.filePath("a.shader"), shaderWith({.declarations = "#include \"self.cginc\""}));
        verifyRefused("check a.shader", "self.cginc", "more than 64 deep");
    }

    void refusesImages()
    {
        writeFile(folder.filePath("a.ppm"), "P6 32000 20000 255\n");
        verifyRefused("cubemap a.ppm -o out.dds", "a.ppm", "limit is 32768");
        writeFile(folder.filePath("a.hdr"), "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 16000 +X 32000\n");
        verifyRefused("cubemap a.hdr -o out.dds", "a.hdr", "268 million");
    }

    void refusesMeshes()
    {
        writeHuge("a.obj", qint64(3) << 30);
        verifyRefused("render reflection -o out.png --mesh a.obj", "a.obj", "limit is 256 MB");
        const QByteArray header = "ply\nformat ascii 1.0\nelement vertex 2000000000\nproperty float x\n";
        for (const QByteArray& text : {header, QByteArray(header + "end_header\n0\n")}) {
            writeFile(folder.filePath("a.ply"), text);
            verifyRefused("render reflection -o out.png --mesh a.ply", "a.ply", "cut off");
        }
    }

    void refusesArchives()
    {
        const QString path = folder.filePath("a.shaderpot");
        std::map<QByteArray, QByteArray> entries;
        while (entries.size() <= 10'000)
            entries[QByteArray::number(qsizetype(entries.size()))] = {};
        writeZip(path, entries);
        verifyRefused("render a.shaderpot -o out.png", "a.shaderpot", "limit is 10000");

        const auto writeClaiming = [&](quint32 size) {
            constexpr int sizeInDirectory = 24;
            QByteArray bytes = contentsOf(writeZip(path, {{"zeros", QByteArray(1 << 20, 0)}}));
            qToLittleEndian(size, bytes.data() + bytes.indexOf("PK\1\2") + sizeInDirectory);
            writeFile(path, bytes);
        };
        writeClaiming(3'000'000'000);
        verifyRefused("render a.shaderpot -o out.png", "a.shaderpot", "limit of 2048 MB");
        writeClaiming(10);
        verifyRefused("render a.shaderpot -o out.png", "a.shaderpot", "damaged");
        writeHuge("a.shaderpot", qint64(3) << 30);
        verifyRefused("render a.shaderpot -o out.png", "a.shaderpot", "limit is 2048 MB");
    }
};

SHADERPOT_TEST_MAIN(InputLimitsTest, QCoreApplication)
#include "input_limits_test.moc"
