// What the commands make of code that Unity would refuse, and of a material from a damaged Unity project.

#include "tests/support/harness.h"
#include "tests/support/program.h"
#include "tests/support/shaders.h"

#include <QGuiApplication>
#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace shaderpot::test;

namespace {

/// The returned expression starts at line 7, column 8.
QByteArray shaderReturning(const QByteArray& expression)
{
    return shaderAround("float4 vert(float4 p : POSITION) : SV_POSITION { return p; } "
                        "float4 frag() : SV_Target {\nreturn " +
                        expression + "; }");
}

/// Unity refuses a vector's constructor with one number, which Cg allowed.
const QByteArray refusedByUnity = shaderReturning("float4(0.5)");

} // namespace

class UnityCommandsTest : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder;

    QString path(const QString& name) const { return folder->filePath(name); }
    Run run(const QString& arguments) const
    {
        return runProgram(SHADERPOT_PROGRAM, arguments, folder->path());
    }

    /// Writes a file under Assets, with the .meta file that gives it its GUID.
    void writeAsset(const QString& name, const QByteArray& guid, const QByteArray& contents) const
    {
        writeFile(path("Assets/" + name), contents);
        writeFile(path("Assets/" + name + ".meta"), "fileFormatVersion: 2\nguid: " + guid + '\n');
    }

private Q_SLOTS:
    void init() { folder.emplace(); }

    void checkFailsOnWhatUnityRefusesOnlyWhenStrict()
    {
        writeFile(path("a.shader"), refusedByUnity);
        QCOMPARE(run("check a.shader").status, 0);
        const Run strict = run("check --strict --json a.shader");
        QCOMPARE(strict.status, 1);
        VERIFY_CONTAINS(strict.errors, "a.shader:7:8: error: Unity refuses this");
        const QJsonObject result = QJsonDocument::fromJson(strict.out)[0].toObject();
        QCOMPARE(result["ok"], false);
        QCOMPARE(result["diagnostics"][0]["severity"], "error");
        QCOMPARE(result["diagnostics"][0]["refusedByUnity"], true);
    }

    void aStrictCheckPassesWithOtherWarnings()
    {
        writeFile(path("a.shader"), shaderReturning("(1, 2)"));
        const Run strict = run("check --strict a.shader");
        QCOMPARE(strict.status, 0);
        VERIFY_CONTAINS(strict.errors, "warning");
    }

    void exportWarnsOfWhatUnityRefuses()
    {
        writeFile(path("a.shader"), refusedByUnity);
        const Run exported = run("export a.shader -o exported");
        QCOMPARE(exported.status, 0);
        VERIFY_CONTAINS(exported.errors, "a.shader:7:8: warning: Unity refuses this");
    }

    void aMaterialIsDrawnWithTheDefaultInPlaceOfAnUnreadableTexture_data()
    {
        QTest::addColumn<QByteArray>("texture");
        QTest::addColumn<QString>("cause");
        QImage red(6, 4, QImage::Format_RGBA8888);
        red.fill(Qt::red);
        const QTemporaryDir scratch;
        QVERIFY(red.save(scratch.filePath("red.png")));
        QTest::newRow("a Git LFS pointer")
            << QByteArray("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n") << "Git LFS";
        QTest::newRow("an empty file") << QByteArray() << "not an image";
        QTest::newRow("a truncated PNG") << contentsOf(scratch.filePath("red.png")).chopped(20) << "cut off";
    }

    void aMaterialIsDrawnWithTheDefaultInPlaceOfAnUnreadableTexture()
    {
        QFETCH(const QByteArray, texture);
        QFETCH(const QString, cause);
        const QByteArray shaderGuid(32, '1');
        const QByteArray textureGuid(32, '2');
        writeAsset("A.shader", shaderGuid,
                   shaderWith({.fragment = "return tex2D(_T, i.uv);",
                               .declarations = "sampler2D _T;",
                               .properties = R"(_T ("", 2D) = "white" {})"}));
        writeAsset("t.png", textureGuid, texture);
        writeFile(path("Assets/A.mat"),
                  "Material:\n  m_Shader: {fileID: 4800000, guid: " + shaderGuid +
                      "}\n  m_SavedProperties:\n    m_TexEnvs: [{_T: {m_Texture: {fileID: 2800000, guid: " +
                      textureGuid + ", type: 3}}}]\n");

        const Run rendered = run("render Assets/A.mat --mesh quad --size 8x8 -o o.png");
        QVERIFY2(rendered.status == 0, qPrintable(rendered.errors));
        VERIFY_CONTAINS(rendered.errors, cause);
        QCOMPARE(QImage(path("o.png")).pixel(4, 4), qRgb(255, 255, 255));
    }
};

SHADERPOT_TEST_MAIN(UnityCommandsTest, QGuiApplication)
#include "unity_commands_test.moc"
