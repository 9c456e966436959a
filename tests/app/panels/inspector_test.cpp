// Attributes, keywords, lights, modes and Unity's materials, through the real window.

#include "app/panels/inspector.h"
#include "app/panels/value_controls.h"
#include "app/viewport/viewport.h"
#include "app/viewport/viewport_window.h"
#include "app/window/file_actions.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QSlider>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

class InspectorTest : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder;
    std::optional<DrivenWindow> window;

    void open(const QByteArray& shader, const QString& name = "a.shader")
    {
        window.emplace(writeFile(folder->filePath(name), shader));
    }

    void choose(const char* control, const QString& text)
    {
        auto* box = window->control<QComboBox>(control);
        QVERIFY2(box && box->findText(text) >= 0, qPrintable(text));
        QTest::keyClick(box, Qt::Key_Home);
        while (box->currentText() != text)
            QTest::keyClick(box, Qt::Key_Down);
    }

    void toggle(const char* control) { QTest::keyClick(window->control<QCheckBox>(control), Qt::Key_Space); }

    void type(const char* control, const QString& text)
    {
        auto* field = window->control<QDoubleSpinBox>(control);
        field->selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    vec4 value(const char* name) { return numbersOf(window->document().look().material, name, vec4(-1)); }

private Q_SLOTS:
    void init() { folder.emplace(); }

    void cleanup()
    {
        const bool hasAnsweredAll = window->hasAnsweredAll();
        window.reset();
        QVERIFY(hasAnsweredAll);
    }

    void anImageCanBeMarkedAsANormalMap()
    {
        open(shaderOf(passOf("", "return float4(tex2D(_Map, 0.5).ra, 0, 1);", "sampler2D _Map;"),
                      R"(_Map ("", 2D) = "" {})"));
        QImage image(2, 2, QImage::Format_RGB32);
        image.fill(qRgb(51, 128, 255));
        QVERIFY(image.save(folder->filePath("map.png")));
        window->drop(&*window, {folder->filePath("map.png")});
        QTRY_COMPARE(window->middlePixel(), qRgb(51, 255, 0));
        choose("_Map.contents", "Normals");
        QTRY_COMPARE(window->middlePixel(), qRgb(255, 51, 0));
        choose("_Map.contents", "Colour");
        QTRY_COMPARE(window->middlePixel(), qRgb(51, 255, 0));
    }

    void keywordsRecompileAndOtherValuesDoNot()
    {
        open(shaderOf(
            passOf("",
                   "float4 c = float4(0, 0, 0, 1) + _Script;\n#if RED\nc.r = 1;\n#endif\n#if "
                   "_MODE_GREEN\nc.g = 1;\n#endif\n#if BLUE\nc.b = 1;\n#endif\nreturn c;",
                   "#pragma shader_feature RED\n#pragma multi_compile _MODE_NONE _MODE_GREEN\n#pragma "
                   "multi_compile _ BLUE\nfloat _Script;"),
            R"([Toggle(RED)] _Red ("", Float) = 0 [KeywordEnum(None, Green)] _Mode ("", Float) = 0)"));
        toggle("_Red");
        QTRY_COMPARE(window->middlePixel(), 0xffff0000);
        choose("_Mode", "Green");
        QTRY_COMPARE(window->middlePixel(), 0xffffff00);
        toggle("BLUE");
        QTRY_COMPARE(window->middlePixel(), 0xffffffff);
        window->document().undoStack().undo();
        QTRY_COMPARE(window->middlePixel(), 0xffffff00);

        const int compilations = window->preview().compilationCount();
        type("_Script", "0.2");
        QTRY_COMPARE(window->middlePixel(), 0xffffff33);
        QCOMPARE(window->preview().compilationCount(), compilations);
    }

    void honoursTheAttributes()
    {
        open(shaderOf(passOf("Cull [_Cull]", "return 1;"), R"(
            [Header(Surface)] [Enum(UnityEngine.Rendering.CullMode)] _Cull ("", Float) = 2
            [Enum(Few, 2, Many, 9)] _Taps ("", Float) = 2
            [Space(60)] [HDR] _Glow ("", Color) = (4, 2, 0, 1)
            [PowerSlider(2)] _Power ("", Range(0, 100)) = 25
            [IntRange] _Steps ("", Range(0, 4)) = 1
            [HideInInspector] _Hidden ("", Float) = 0
            [NoScaleOffset] _Plain ("", 2D) = "" {} _Tiled ("", 2D) = "" {})"));
        choose("_Cull", "Front");
        choose("_Taps", "Many");
        QCOMPARE(value("_Cull").x, 1.f);
        QCOMPARE(value("_Taps").x, 9.f);

        QCOMPARE(window->control<QDoubleSpinBox>("_Glow")->value(), 2);
        type("_Glow", "-1");
        QVERIFY(value("_Glow") == vec4(0.5f, 0.25f, 0, 1));
        QCOMPARE(window->control<QDoubleSpinBox>("_Glow")->value(), -1);

        QCOMPARE(window->control<QSlider>("_Power")->value(), 500);
        QTest::keyClick(window->control<QSlider>("_Power"), Qt::Key_PageUp);
        QCOMPARE(value("_Power").x, 36.f);
        QTest::keyClick(window->control<QSlider>("_Steps"), Qt::Key_Right);
        QCOMPARE(value("_Steps").x, 2.f);

        const auto widget = [&](const char* name) { return window->findChild<QWidget*>(name); };
        QVERIFY(widget("_Glow")->y() - widget("_Taps")->geometry().bottom() > 60);
        QVERIFY(!widget("_Hidden") && !widget("_Plain_ST.xy") && widget("_Tiled_ST.xy"));
        QCOMPARE(window->findChild<Inspector*>()->findChild<QLabel*>()->text(), "Surface");
    }

    void lightsAndFogComeFromTheScenePanel()
    {
        open(shaderOf(passOf("", "return 0;") +
                      passOf(R"(Tags { "LightMode" = "ForwardAdd" } Blend One One)",
                             "float4 c = float4(0, 1, 0, 1);\n#ifdef FOG_EXP\nc.r = 1;\n#endif\nreturn c;",
                             "#pragma multi_compile_fog")));
        QCOMPARE(window->middlePixel(), 0xff000000);
        QVERIFY(window->findChild<QWidget*>("point-light-2-range")->isHidden());
        choose("point-light-2", "Per pixel (ForwardAdd)");
        QTRY_COMPARE(window->middlePixel(), 0xff00ff00);
        QVERIFY(!window->findChild<QWidget*>("point-light-2-range")->isHidden());
        choose("fog", "Exponential");
        QTRY_COMPARE(window->middlePixel(), 0xffffff00);
    }

    void offersTheScreenToAnImageEffect()
    {
        open(shaderOf(passOf("Cull Off ZWrite Off ZTest Always",
                             "return float4(0, 0, 1, tex2D(_MainTex, i.uv).a);", "sampler2D _MainTex;")));
        QVERIFY(window->screenPixels().pixel(5, 5) != 0xff0000ff);
        QTest::mouseClick(window->button("Draw It over the Scene"), Qt::LeftButton);
        QTRY_COMPARE(window->screenPixels().pixel(5, 5), 0xff0000ff);
        QVERIFY(!window->button("Draw It over the Scene"));
    }

    void aDragIsShadertoysMouse()
    {
        open("void mainImage(out vec4 c, vec2 p) { c = vec4(distance(p, iMouse.xy) < 9.0, iMouse.z > 0.0, "
             "iMouse.z < 0.0, 1); }",
             "a.glsl");
        const Camera camera = window->document().look().scene.camera;
        QWindow* surface = window->viewport().surface();
        QTest::mousePress(surface, Qt::LeftButton, {}, {30, 30});
        QTest::mouseMove(surface, {100, 60});
        QTRY_COMPARE(window->screenPixels().pixel(100, 60), 0xffffff00);
        QTest::mouseRelease(surface, Qt::LeftButton, {}, {100, 60});
        QTRY_COMPARE(window->screenPixels().pixel(100, 60), 0xffff00ff);
        QVERIFY(window->document().look().scene.camera == camera);
    }

    void everyTemplateCompilesCleanly()
    {
        window.emplace("reflection");
        for (const QFileInfo& file : QDir(":/templates").entryInfoList({"*.shader", "*.glsl"})) {
            window->trigger(qPrintable(file.baseName()));
            QVERIFY(window->settle());
            QCOMPARE(window->document().title(), "Untitled." + file.suffix());
            QVERIFY2(window->preview().effect() && window->preview().compilation().diagnostics.empty(),
                     qPrintable(file.fileName()));
        }
    }

    void exportsUnsavedWorkAndOpensTheMaterialAgain()
    {
        open(shaderOf(passOf("", "return float4(_Amount, 0, 0, 1);", "float _Amount;"),
                      R"(_Amount ("", Float) = 0)"));
        type("_Amount", "0.4");
        window->typeOver("_Amount, 0, 0", "_Amount, 0, 1");
        QVERIFY(window->settle());
        window->enter(folder->filePath("out"));
        window->trigger("exportToUnity");
        QCOMPARE(filesIn(folder->filePath("out")),
                 (QStringList{"a.mat", "a.mat.meta", "a.shader", "a.shader.meta"}));

        window->answer(QDialogButtonBox::Discard);
        window->drop(&*window, folder->filePath("out/a.mat"));
        QTRY_COMPARE(window->document().shader().path(), folder->filePath("out/a.shader"));
        QVERIFY(window->settle());
        QTRY_COMPARE(window->middlePixel(), 0xff6600ff);

        const QByteArray material = contentsOf(folder->filePath("out/a.mat"));
        window->typeOver("_Amount, 0, 1", "_Amount, 1, 1");
        window->trigger("save");
        VERIFY_CONTAINS(contentsOf(folder->filePath("out/a.shader")), "_Amount, 1, 1");
        QCOMPARE(contentsOf(folder->filePath("out/a.mat")), material);
    }
};

SHADERPOT_TEST_MAIN(InspectorTest, QApplication)
#include "inspector_test.moc"
