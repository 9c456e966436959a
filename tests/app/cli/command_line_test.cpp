// Runs the real program.

#include "tests/support/harness.h"
#include "tests/support/program.h"
#include "tests/support/ray_tracing.h"
#include "tests/support/shaders.h"
#include "tests/support/studio.h"

#include "tests/support/pixel_cases.h"
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace shaderpot;
using namespace shaderpot::test;

class CommandLineTest : public QObject {
    Q_OBJECT
    std::optional<Studio> studio;

    QString path(const QString& name) { return studio->folder.filePath(name); }

    /// There is no display, so a command that draws starts its own.
    Run run(const QString& arguments, const QMap<QString, QString>& variables = {})
    {
        return runProgram(SHADERPOT_PROGRAM, arguments, studio->folder.path(), variables);
    }

    QImage render(const QString& arguments, const QMap<QString, QString>& variables = {})
    {
        const Run result = run("render " + arguments + " -o out.png", variables);
        if (result.status != 0 || !result.errors.isEmpty())
            QTest::qFail(qPrintable(result.errors), __FILE__, __LINE__);
        QImage image(path("out.png"));
        QFile::remove(path("out.png"));
        return image;
    }

private Q_SLOTS:
    void init()
    {
        studio.emplace();
        writeFile(
            path("good.shader"),
            shaderWith(
                {"return _Color * _Amount + tex2D(_Tex, i.uv) * _Time.y;",
                 "float4 _Color; float _Amount; sampler2D _Tex;",
                 R"(_Color ("", Color) = (1, 1, 1, 1) _Amount ("", Float) = 1 _Tex ("", 2D) = "black" {})"}));
        writeFile(path("bad.shader"),
                  shaderAround(
                      "float4 vert() : SV_POSITION { return oops; }\nfloat4 frag() : COLOR { return 1; }"));
    }

    void printsItsHelpAndItsVersion()
    {
        QCOMPARE(run("--version").out.left(10), "Shaderpot ");
        VERIFY_CONTAINS(run("--help").out, "render");
        const Run help = run("render --help");
        QCOMPARE(help.status, 0);
        VERIFY_CONTAINS(help.out, "--light-color");
    }

    void printsProbedNumbers()
    {
        writeFile(path("p.frag"), "void mainImage(out vec4 color, vec2 place) {\nvec2 far = place * -2.;\n"
                                  "for (int k = 0; k < 3; k++) {\nfar.x += 1.;\n}\ncolor = vec4(0); }");
        const QString start = "render p.frag --size 16x16 --pixel 3,5 --probe ";
        for (const QString& backend : backendsToTest())
            QCOMPARE(run(start + "2:far --backend " + backend).out, "-7 -21\n");
        QCOMPARE(run(start + "4:far.x --iteration 1").out, "-5\n");
        QCOMPARE(run(start + "4:far.x --iteration 3").out, "not reached\n");
        const Run unknown = run(start + "2:near");
        QCOMPARE(unknown.status, 1);
        VERIFY_CONTAINS(unknown.errors, "p.frag:2:");
        QCOMPARE(run(start + "far").status, 2);

        writeFile(path("add.shader"),
                  shaderOf(passOf("", "return 0;") +
                           passOf(R"(Tags { "LightMode" = "ForwardAdd" })", "return 1;")));
        const QString added = QString("render add.shader --size 16x16 --pixel 8,8 --probe %1:2+2")
                                  .arg(contentsOf(path("add.shader")).split('\n').indexOf("return 1;") + 1);
        VERIFY_CONTAINS(run(added).errors, "--point-light");
        QCOMPARE(run(added + " --point-light 0,1,-1").out, "4\n");
    }

    void checksFilesAndFolders()
    {
        QCOMPARE(run("check good.shader reflection").status, 0);
        const Run folder = run("check . none.shader --json");
        QCOMPARE(folder.status, 1);
        VERIFY_CONTAINS(folder.errors, "./bad.shader:6:38: error: ");
        const QJsonArray list = QJsonDocument::fromJson(folder.out).array();
        QCOMPARE(list.size(), 3);
        QCOMPARE(list[1],
                 (QJsonObject{{"file", "./good.shader"}, {"ok", true}, {"diagnostics", QJsonArray()}}));
        QJsonObject diagnostic = list[0]["diagnostics"][0].toObject();
        VERIFY_CONTAINS(diagnostic.take("message").toString(), "oops");
        QCOMPARE(diagnostic, (QJsonObject{{"file", "./bad.shader"},
                                          {"line", 6},
                                          {"column", 38},
                                          {"severity", "error"},
                                          {"id", "unknown-name"},
                                          {"arguments", QJsonArray{"oops"}}}));
        QCOMPARE(list[2]["ok"], false);
    }

    void rendersWithTheSceneOptions()
    {
        studio->picture("青 色.png", {2, 2}, [](float, float) { return vec3(0, 0, 0.4f); });
        const QImage image = render(
            "good.shader --mesh quad --camera 0,0,-1 --fov 90 --size 40x20 --background 0.2,0.4,0.6 --time 2 "
            "--set _Color=1,0.5,0 --set _Amount=0.4 --set \"_Tex=青 色.png\"");
        QCOMPARE(image.size(), QSize(40, 20));
        QCOMPARE(image.pixel(16, 6), qRgb(102, 51, 204));
        QCOMPARE(image.pixel(13, 6), qRgb(51, 102, 153));
    }

    void reflectsAFolderOfFacesOnBothBackEnds()
    {
        const Eye eye{{-1, 0.5f, -1.2f}, 40};
        const auto answer = [&](vec3 ray) -> std::optional<vec3> {
            const std::optional<float> distance = hitSphere(eye.position, ray);
            if (!distance || !hitSphere(eye.position, ray, vec3(0), 0.48f))
                return std::nullopt;
            return formulaSky(glm::reflect(ray, 2.f * (eye.position + *distance * ray)));
        };
        for (const QString& backend : backendsToTest()) {
            const QImage image = render(QString("reflection --mesh sphere --camera -1,0.5,-1.2 --fov 40 "
                                                "--size 160x120 --backend %1 --env %2")
                                            .arg(backend, studio->formulaSkyFolder()));
            VERIFY_BELOW(compare(image, eye, answer).meanError, 1);
        }
    }

    void failsClearlyAndLeavesNothing_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* arguments, int status, const char* words) {
            QTest::newRow(arguments) << arguments << status << words;
        };
        row("render none.shader -o o.png", 1, "none.shader: error: no such file");
        row("render bad.shader -o o.png", 1, "bad.shader:6:38: error");
        row("render good.shader -o o.png --set _Colour=1,1,1", 1, "_Color, _Amount, _Tex");
        row("render good.shader -o o.png --set _Amount=much", 1, "one number");
        row("render good.shader -o o.png --set _Tex=none.png", 1, "none.png: error: no such file");
        row("render good.shader -o o.png --set _Tex=bad.shader", 1, "not an image");
        row("render good.shader -o o.png --mesh kettle", 1, "teapot, sphere");
        row("render good.shader -o o.png --env .", 1, "no images here");
        row("render good.shader -o none/o.png", 1, "does not exist");
        row("pack bad.shader -o o.shaderpot", 1, "oops");
        row("none.shader", 1, "no such file");
        row("good.shader", 1, "no display");
        row("render good.shader", 2, "--output");
        row("render good.shader -o o.txt", 2, ".png");
        row("render good.shader -o o.png --size 0x5", 2, "WIDTHxHEIGHT");
        row("render good.shader -o o.png --camera 0,0,0", 2, "X,Y,Z");
        row("render good.shader -o o.png --backend metal", 2, "opengl or vulkan");
        row("render good.shader -o o.png --set _Amount", 2, "NAME=VALUE");
        row("render good.shader -o o.png --frames 3", 2, "a folder");
        row("--mesh cube render good.shader -o o.png", 2, "first");
        row("check", 2, "FILE");
        row("check good.shader --fast", 2, "--fast");
    }

    void failsClearlyAndLeavesNothing()
    {
        QFETCH(const QString, arguments);
        QFETCH(const int, status);
        QFETCH(const QString, words);
        const Run result = run(arguments);
        VERIFY_CONTAINS(result.errors, words);
        QCOMPARE(result.status, status);
        QCOMPARE(filesIn(studio->folder.path()), (QStringList{"bad.shader", "good.shader"}));
    }

    void copesWithMissingDriversAndDisplays()
    {
        SKIP_WITHOUT_VULKAN();
        const QString small = "good.shader --size 8x8 --env test";
        const QMap<QString, QString> noOpenGl{{"LIBGL_DRIVERS_PATH", path("none")},
                                              {"EGL_LOG_LEVEL", "fatal"}};
        QVERIFY(!render(small, noOpenGl).isNull());
        QVERIFY(!render(small, {{"QT_QPA_PLATFORM", "offscreen"}}).isNull());
        const auto failure = [&](const QString& options, const QMap<QString, QString>& variables) {
            const Run result = run("render -o o.png " + small + options, variables);
            return result.status == 1 ? result.errors : QString("status %1").arg(result.status);
        };
        VERIFY_CONTAINS(failure(" --backend opengl", noOpenGl), "libgl1-mesa-dri");
        VERIFY_CONTAINS(failure(" --backend vulkan", {{"VK_ICD_FILENAMES", path("none")}}),
                        "mesa-vulkan-drivers");
        VERIFY_CONTAINS(failure("", {{"PATH", path("none")}}), "install Xvfb");
    }

    void setsKeywordsLightsAndFog()
    {
        writeFile(path("lit.shader"), shaderOf("CGPROGRAM\n#pragma surface surf Lambert\n#pragma "
                                               "multi_compile _ BLUE\nstruct Input { float3 worldPos; };\n"
                                               "void surf(Input i, inout SurfaceOutput o) { o.Albedo = "
                                               "1;\n#if BLUE\no.Emission.b = 1;\n#endif\n}\nENDCG"));
        const QString dark =
            "lit.shader --mesh quad --camera 0,0,-1 --size 9x9 --light-color 0,0,0 --ambient 0,0,0 ";
        const auto middle = [&](const QString& options) { return colorAt(render(dark + options), 4, 4); };
        VERIFY_BELOW(glm::distance(middle("--set BLUE=1 --point-light 0,0,-2,1,0,0,10"), vec3(0.5f, 0, 1)),
                     0.01);
        VERIFY_BELOW(glm::distance(middle("--fog linear,0,4 --fog-color 0,1,0"), vec3(0, 0.24f, 0)), 0.01);
        VERIFY_CONTAINS(run("render lit.shader --set BLEU=1 -o a.png").errors, "BLEU");
        for (const char* wrong :
             {"--fog linear,1", "--fog thick", "--point-light 1,2", "--pass x", "--mode wall"})
            QCOMPARE(run(QString("render lit.shader -o a.png ") + wrong).status, 2);
    }

    void drawsImageEffectsAndShadertoyFiles()
    {
        writeFile(path("fx.shader"), contentsOf(":/templates/ImageEffect.shader"));
        VERIFY_CONTAINS(run("render fx.shader --size 8x8 -o a.png").errors,
                        "note: this looks like an image effect");
        const vec3 grey = colorAt(render("fx.shader --mode screen --size 9x9 --set _Saturation=0"), 4, 4);
        QVERIFY(grey.r == grey.b && grey.r > 0.2f);
        VERIFY_CONTAINS(run("render fx.shader --mode screen --pass 1 -o b.png").errors, "no pass 1");

        writeFile(path("toys/a.frag"), "void mainImage(out vec4 c, vec2 p) { c = vec4(1, 0, 1, 1); }");
        writeFile(path("toys/other.glsl"), "void main() {}");
        QCOMPARE(run("check toys").out, "1 of 1 shader ok\n");
        QCOMPARE(render("toys/a.frag --size 40x20").pixel(0, 0), 0xffff00ffU);
        QVERIFY(render("toys/a.frag --size 40x20 --mesh sphere").pixel(0, 0) != 0xffff00ffU);
    }

    void exportsForUnityAndRendersTheMaterial()
    {
        QCOMPARE(run("export refraction --env test --set _RefractRatio=0.9 -o out").status, 0);
        QVERIFY(filesIn(path("out")).contains("Shaderpot.cginc"));
        const QString view = " --camera 0,0,-2 --size 64x64 --background 0,0,0";
        VERIFY_BELOW(difference(render("out/Refraction.mat" + view),
                                render("refraction --env test --set _RefractRatio=0.9" + view)),
                     0.1);
        QCOMPARE(run("export refraction -o out").status, 1);
    }

    void listsPresets()
    {
        const QJsonArray list = QJsonDocument::fromJson(run("presets --json").out).array();
        QCOMPARE(list.size(), 18);
        QCOMPARE(list[1]["id"], "reflection");
        QCOMPARE(list[1]["title"], "Reflection");
        VERIFY_CONTAINS(run("presets").out, "interior-mapping");
    }

    void aPackedPresetNeedsNoneOfItsSources()
    {
        writeFile(path("from/lib/tint.cginc"), "#define TINT float4(1, 0.8, 0.9, 1)");
        writeFile(path("from/fx/a.shader"),
                  shaderWith({"return TINT * tex2D(_Tex, i.uv) * texCUBE(_Cube, i.normal) * _Time.y;",
                              "#include \"../lib/tint.cginc\"\nsampler2D _Tex; samplerCUBE _Cube;",
                              R"(_Tex ("", 2D) = "" {} _Cube ("", Cube) = "" {})"}));
        writeFile(path("from/m.obj"),
                  "v 0 0 0\nv 4 0 0\nv 0 3 0\nv 0 0 2\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
        studio->picture("from/t.png", {16, 16}, [](float u, float v) { return vec3(u, v, 1); });
        QVERIFY(QDir().rename(studio->formulaSkyFolder(), path("from/sky")));
        const QString source =
            "from/fx/a.shader --mesh from/m.obj --env from/sky --env-rotation 20 --set _Tex=from/t.png --set "
            "_Cube=from/sky/px.png "
            "--camera 1,0.7,-1.3 --stage props --light 1,2,3 --time 1.7 --color-space linear";
        const QImage before = render(source + " --size 120x90");
        QCOMPARE(run("pack " + source + " -o sent.shaderpot").status, 0);
        QVERIFY(contentsOf(path("sent.shaderpot")).contains("thumbnail.png"));
        QVERIFY(QDir(path("from")).removeRecursively());
        QCOMPARE(render("sent.shaderpot --size 120x90"), before);
    }

    void drawsTheVersion1Fixture()
    {
        for (const char* source :
             {SHADERPOT_FIXTURES "/version-1", SHADERPOT_FIXTURES "/version-1.shaderpot"})
            VERIFY_BELOW(
                glm::distance(255.f * colorAt(render(QString("\"%1\" --size 64x64").arg(source)), 32, 32),
                              vec3(204, 153, 188)),
                1.5);
    }

    void exportsTurntablesAndTimeRanges()
    {
        const QString scene = "good.shader --env test --size 64x48 --set _Amount=0 --set _Tex=" +
                              studio->picture("t.png", {1, 1}, [](float, float) { return vec3(1); });
        QCOMPARE(run("render " + scene + " --camera 0,1,-3 --turntable --frames 4 --fps 10 -o turn").status,
                 0);
        QCOMPARE(filesIn(path("turn")),
                 (QStringList{"frame-0000.png", "frame-0001.png", "frame-0002.png", "frame-0003.png"}));
        VERIFY_BELOW(
            difference(QImage(path("turn/frame-0002.png")), render(scene + " --camera 0,1,3 --time 0.2")),
            0.1);
        VERIFY_CONTAINS(run("render " + scene + " --frames 2 -o turn").errors, "already");
    }

    void feedsFramesToFfmpeg()
    {
        // A stand-in, which saves what it is fed under the name that it is given last.
        QFile::setPermissions(
            writeFile(path("bin/ffmpeg"), "#!/bin/sh\nfor last; do :; done\ncat > \"$last\"\n"),
            QFile::ReadOwner | QFile::ExeOwner);
        const QMap<QString, QString> variables{{"PATH", path("bin") + ':' + qEnvironmentVariable("PATH")}};
        QCOMPARE(run("render good.shader --env test --size 10x6 --frames 3 --background 1,0,0 -o ./-x:y.mp4",
                     variables)
                     .status,
                 0);
        QCOMPARE(contentsOf(path("-x:y.mp4")).size(), 3 * 10 * 6 * 4);
        QCOMPARE(contentsOf(path("-x:y.mp4")).left(4), QByteArray::fromHex("ff0000ff"));
        QFile::remove(path("bin/ffmpeg"));
        QFile::setPermissions(writeFile(path("bin/ffmpeg"), "#!/bin/sh\necho no codec >&2\nexit 1\n"),
                              QFile::ReadOwner | QFile::ExeOwner);
        VERIFY_CONTAINS(
            run("render good.shader --env test --size 10x6 --frames 3 -o b.mp4", variables).errors,
            "no codec");
        QVERIFY(!QFileInfo::exists(path("b.mp4")));
    }
};

SHADERPOT_TEST_MAIN(CommandLineTest, QCoreApplication)
#include "command_line_test.moc"
