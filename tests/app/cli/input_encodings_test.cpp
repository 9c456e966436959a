// The same files, as people's tools save them, must give the same picture from the real program.

#include "app/document/text_buffer.h"
#include "core/assets/image/image_file.h"
#include "tests/support/harness.h"
#include "tests/support/program.h"
#include "tests/support/shaders.h"

#include <QImage>

using namespace shaderpot;
using namespace shaderpot::test;

class InputEncodingsTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;

    QRgb middleOf(const QString& arguments, const QMap<QString, QString>& variables = {})
    {
        const Run run =
            runProgram(SHADERPOT_PROGRAM, "render " + arguments + " --size 16x16 -o \"出 力.png\"",
                       folder.path(), variables);
        if (run.status != 0 || run.errors.contains("warning"))
            QTest::qFail(qPrintable(run.errors), __FILE__, __LINE__);
        return QImage(folder.filePath("出 力.png")).pixel(8, 8);
    }

private Q_SLOTS:
    void anyEncodingAndLineEnd_data()
    {
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<QString>("comment");
        QTest::addColumn<QString>("lineEnd");
        QTest::newRow("UTF-8") << "UTF-8"
                               << "色"
                               << "\r";
        QTest::newRow("UTF-8 with a mark") << "marked UTF-8"
                                           << "色"
                                           << "\r\n";
        QTest::newRow("UTF-16 with a mark") << "marked UTF-16LE"
                                            << "色"
                                            << "\r\n";
        QTest::newRow("UTF-16, big end first") << "UTF-16BE"
                                               << "色"
                                               << "\n";
        QTest::newRow("Windows-1252") << "WINDOWS-1252"
                                      << "réflexion €"
                                      << "\r\n";
        // The last byte of these is a backslash.
        QTest::newRow("Shift-JIS") << "CP932"
                                   << "これは表"
                                   << "\r\n";
        QTest::newRow("Shift-JIS, one character") << "CP932"
                                                  << "能"
                                                  << "\n";
        QTest::newRow("GBK") << "GBK"
                             << "计算颜色的運算診"
                             << "\r\n";
        QTest::newRow("GBK, one character") << "GBK"
                                            << "診"
                                            << "\r";
    }

    void anyEncodingAndLineEnd()
    {
        QFETCH(const QString, encoding);
        QFETCH(const QString, comment);
        QFETCH(const QString, lineEnd);
        const QString root = "Мой 項目/Assets/";
        const auto write = [&](const QString& name, QString text) {
            text.replace("NOTE", comment).replace('\n', lineEnd);
            writeFile(folder.filePath("plain"),
                      (encoding.startsWith("marked") ? "\xEF\xBB\xBF" : "") + text.toUtf8());
            const Run converted =
                runProgram("iconv", "-f UTF-8 plain -t " + encoding.section(' ', -1), folder.path());
            QCOMPARE(converted.status, 0);
            writeFile(folder.filePath(root + name), converted.out);
        };
        write("a.shader",
              shaderWith({"float r = 0; // NOTE\nr = 0.2;\nreturn float4(r, green(), _Blue, 1);",
                          "#include \"a.cginc\"\nfloat _Blue;", "// NOTE\n_Blue (\"Blue\", Float) = 0"}));
        write("a.cginc", "float green() { // NOTE\nreturn 0.4;\n}\n");
        write("preset.json", "{\"version\": 1, \"title\": \"a NOTE\",\n\"shader\": \"a.shader\", \"values\": "
                             "{\"_Blue\": 0.6}}\n");
        write(
            "a.mat",
            "%YAML 1.1\n--- !u!21 &2100000\nMaterial:\n  m_Name: NOTE\n  m_Shader: {fileID: 4800000, guid: " +
                QString(32, '1') + "}\n  m_SavedProperties:\n    m_Floats:\n    - _Blue: 0.6\n");
        writeFile(folder.filePath(root + "a.shader.meta"),
                  "fileFormatVersion: 2\nguid: " + QByteArray(32, '1') + '\n');
        QCOMPARE(middleOf('"' + root + '"'), qRgb(51, 102, 153));
        QCOMPARE(middleOf('"' + root + "a.mat\""), qRgb(51, 102, 153));

        const QString shader = folder.filePath(root + "a.shader");
        VERIFY_OK(TextBuffer(shader, readTextFile(shader).value()).saveAs(shader + ".copy"));
        QCOMPARE(contentsOf(shader + ".copy"), contentsOf(shader));
    }

    void aDecimalCommaChangesNothing()
    {
        QCOMPARE(runProgram("localedef", "-i de_DE -f UTF-8 ./de_DE.UTF-8", folder.path()).status, 0);
        const QMap<QString, QString> german{{"LOCPATH", folder.path()}, {"LC_ALL", "de_DE.UTF-8"}};
        QCOMPARE(runProgram("printf", "%.1f 1", {}, german).out, "1,0");
        writeFile(folder.filePath("色.shader"), shaderWith({"return float4(0.2, _A, _B, 1);", "float _A, _B;",
                                                            R"(_A ("", Float) = 0.4 _B ("", Float) = 0)"}));
        writeFile(folder.filePath("形.obj"), "v -0.9 -0.9 0\nv 0.9 -0.9 0\nv 0 0.9 0\nf 1 2 3\n");
        QCOMPARE(runProgram(SHADERPOT_PROGRAM, "pack 色.shader --set _B=0.6 --mesh 形.obj -o 包.shaderpot",
                            folder.path(), german)
                     .status,
                 0);
        QCOMPARE(middleOf("包.shaderpot", german), qRgb(51, 102, 153));
        QCOMPARE(middleOf("包.shaderpot", {{"LC_ALL", "C"}}), qRgb(51, 102, 153));
    }

    void anyKindOfPixel_data()
    {
        QTest::addColumn<QString>("arguments");
        for (const char* arguments :
             {"-colorspace CMYK jpg:a.png", "-colorspace CMYK -depth 8 tif:a.jpg", "png8:a.tga", "gif:a.png",
              "-type palette tga:a.bmp", "-type palette bmp:a", "png48:a.png",
              "-depth 8 -type truecolor psd:a.psd", "-type grayscale jpg:a.jpg",
              "-type grayscale -depth 8 tga:a.tga", "-type grayscale -depth 16 tif:a.tif",
              "-type grayscale -define png:bit-depth=16 png:a.png"})
            QTest::newRow(arguments) << arguments;
    }

    void anyKindOfPixel()
    {
        QFETCH(const QString, arguments);
        const QColor color = arguments.contains("gray") ? QColor(100, 100, 100) : QColor(200, 100, 50);
        QCOMPARE(
            runProgram("convert", "-size 8x8 xc:" + color.name() + ' ' + arguments, folder.path()).status, 0);
        Task task;
        const Result<Mipmaps> image = readPicture(folder.filePath(arguments.section(':', -1)), task);
        VERIFY_OK(image);
        const QColor read = image->front().pixelColor(3, 3);
        VERIFY_BELOW(std::abs(read.red() - color.red()) + std::abs(read.green() - color.green()) +
                         std::abs(read.blue() - color.blue()),
                     4);
    }
};

SHADERPOT_TEST_MAIN(InputEncodingsTest, QApplication)
#include "input_encodings_test.moc"
