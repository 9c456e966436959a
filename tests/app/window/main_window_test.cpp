#include "app/panels/image_slot.h"
#include "app/panels/value_controls.h"
#include "app/viewport/time_bar.h"
#include "app/viewport/viewport.h"
#include "app/viewport/viewport_pane.h"
#include "app/viewport/viewport_window.h"
#include "app/window/file_actions.h"
#include "core/base/file_io.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/ray_tracing.h"
#include "tests/support/shaders.h"
#include "tests/support/studio.h"

#include <QColorDialog>
#include <QDockWidget>
#include <QSlider>

using namespace shaderpot;
using namespace shaderpot::test;
using Button = QDialogButtonBox;

class MainWindowTest : public QObject {
    Q_OBJECT
    std::optional<Studio> studio;
    std::optional<DrivenWindow> window;
    static constexpr QRgb red = 0xffff0000;
    static constexpr QRgb green = 0xff00ff00;
    static constexpr QRgb blue = 0xff0000ff;
    const QByteArray redShader = shaderWith({"return float4(1, 0, 0, 1);"});

    QString path(const QString& name = "a.shader") { return studio->folder.filePath(name); }
    void open(const QByteArray& shader, Backend backend = Backend::OpenGL)
    {
        window.emplace(writeFile(path(), shader), backend);
    }
    QString notice() { return window->findChild<ViewportPane*>()->notice(); }

    void drag(Qt::MouseButton button, QPoint by, Qt::KeyboardModifiers modifiers = {})
    {
        QWindow* surface = window->viewport().surface();
        QTest::mousePress(surface, button, modifiers, {100, 100});
        QTest::mouseMove(surface, QPoint(100, 100) + by / 2);
        QTest::mouseMove(surface, QPoint(100, 100) + by);
        QTest::mouseRelease(surface, button, modifiers, QPoint(100, 100) + by);
    }

private Q_SLOTS:
    void init()
    {
        studio.emplace();
        QSettings().clear();
    }

    void cleanup()
    {
        const bool hasAnsweredAll = !window || window->hasAnsweredAll();
        window.reset();
        QVERIFY(hasAnsweredAll);
    }

    void typingChangesThePicture_data() { Studio::addBackendRows(); }

    void typingChangesThePicture()
    {
        QFETCH(const int, backend);
        open(redShader, Backend(backend));
        QCOMPARE(window->viewport().backend(), Backend(backend));
        QTRY_COMPARE(window->middlePixel(), red);
        window->typeOver("1, 0, 0, 1", "0, 1, 0, 1");
        QTRY_COMPARE(window->middlePixel(), green);
        QCOMPARE(notice(), "");

        window->typeOver("0, 1, 0, 1", "oops");
        QVERIFY(window->settle());
        VERIFY_CONTAINS(notice(), "Stale");
        QCOMPARE(window->middlePixel(), green);
        window->typeOver("oops", "0, 0, 1, 1");
        QTRY_COMPARE(window->middlePixel(), blue);
        QCOMPARE(notice(), "");
    }

    void screenshotsAndBothBackEndsShowTheSame()
    {
        window.emplace("reflection-lit");
        window->answer(Button::Ok);
        window->enter(path("shot.png"));
        window->trigger("camera");
        const QImage shot(path("shot.png"));
        QTRY_VERIFY(difference(window->screenPixels(), shot) < 0.1);
        SKIP_WITHOUT_VULKAN();
        window->trigger("Vulkan");
        QVERIFY(window->settle());
        QCOMPARE(window->viewport().backend(), Backend::Vulkan);
        QTRY_VERIFY(difference(window->screenPixels(), shot) < 0.5);
    }

    void followsSavesByRenameOfTheShaderAndItsIncludes()
    {
        writeFile(path("c.cginc"), "#define C float4(1, 0, 0, 1)");
        open(shaderWith({"return C;", "#include \"c.cginc\""}));
        for (int round = 0; round < 2; ++round) {
            VERIFY_OK(saveFile(path("c.cginc"), "#define C float4(0, 1, 0, 1)"));
            QTRY_COMPARE(window->middlePixel(), green);
            VERIFY_OK(saveFile(path(), shaderWith({"return C.rbga;", "#include \"c.cginc\""})));
            QTRY_COMPARE(window->middlePixel(), blue);
            VERIFY_CONTAINS(window->editor().text(), "C.rbga");
            VERIFY_OK(saveFile(path("c.cginc"), "#define C float4(1, 0, 0, 1)"));
            VERIFY_OK(saveFile(path(), shaderWith({"return C;", "#include \"c.cginc\""})));
            QTRY_COMPARE(window->middlePixel(), red);
            QTRY_VERIFY(!window->editor().text().contains("C.rbga"));
        }
        QVERIFY(!window->isWindowModified());
    }

    void asksBeforeTheDiskReplacesUnsavedText()
    {
        open(redShader);
        window->typeOver("1, 0, 0, 1", "0, 1, 0, 1");
        for (const char* choice : {"Keep Mine", "Load from Disk"}) {
            VERIFY_OK(saveFile(path(), shaderWith({"return float4(0, 0, 1, 1); // " + QByteArray(choice)})));
            QTRY_VERIFY(window->button(choice));
            VERIFY_CONTAINS(window->editor().text(), "0, 1, 0, 1");
            QTest::mouseClick(window->button(choice), Qt::LeftButton);
            QVERIFY(!window->button(choice));
        }
        QTRY_COMPARE(window->middlePixel(), blue);
        window->editor().undo();
        QTRY_COMPARE(window->middlePixel(), green);
    }

    void asksBeforeLosingTextAndSavesItAsItWasEncoded()
    {
        const QByteArray shiftJis = QByteArray::fromHex("2f2f2082b182ea82cd955c0a") + redShader;
        open(QByteArray(shiftJis).replace("\n", "\r\n"));
        window->typeOver("1, 0, 0, 1", "0, 1, 0, 1");
        window->answer(Button::Cancel, "a.shader");
        QVERIFY(!window->close());
        window->answer(Button::Save);
        window->trigger("Lit");
        QCOMPARE(contentsOf(path()),
                 QByteArray(shiftJis).replace("\n", "\r\n").replace("1, 0, 0, 1", "0, 1, 0, 1"));
        VERIFY_CONTAINS(window->windowTitle(), "Untitled");
        window->enter(path("new"));
        window->trigger("save");
        QCOMPARE(contentsOf(path("new.shader")), contentsOf(":/templates/Lit.shader"));
        QCOMPARE(window->files().recent().paths(), (QStringList{path("new.shader"), path()}));
    }

    void valuesChangeThePictureWithoutCompiling()
    {
        open(shaderWith({"return _Color * _Amount;", "float4 _Color; float _Amount;",
                         R"(_Color ("Tint", Color) = (1, 0, 0, 1) _Amount ("Amount", Range(0, 1)) = 1)"}));
        const int compilations = window->preview().compilationCount();
        const int pipelines = window->createdPipelines;
        auto* slider = window->control<QSlider>("_Amount");
        QTest::mousePress(slider, Qt::LeftButton, {}, slider->rect().center());
        slider->setValue(600);
        slider->setValue(400);
        QTest::mouseRelease(slider, Qt::LeftButton);
        QTRY_COMPARE(window->middlePixel(), qRgb(102, 0, 0));
        window->onDialog([](QDialog& dialog) {
            static_cast<QColorDialog&>(dialog).setCurrentColor(Qt::blue);
            dialog.accept();
        });
        QTest::mouseClick(window->control<QAbstractButton>("_Color"), Qt::LeftButton);
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 0, 102));
        QCOMPARE(window->preview().compilationCount(), compilations);
        QCOMPARE(window->createdPipelines, pipelines);

        window->typeOver("_Color * _Amount", "_Color.rbga * _Amount");
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 102, 0));
        QTest::mouseClick(window->button("Reset Amount"), Qt::LeftButton);
        QTRY_COMPARE(window->middlePixel(), green);
        QCOMPARE(window->document().undoStack().count(), 3);
        for (const QRgb expected : {qRgb(0, 102, 0), qRgb(102, 0, 0), red}) {
            window->trigger("undo");
            QTRY_COMPARE(window->middlePixel(), expected);
        }
    }

    void editsVectorsAndTextures()
    {
        open(shaderWith({"return _V + tex2D(_Tex, TRANSFORM_TEX(float2(0.25, 0.5), _Tex));",
                         "float4 _V, _Tex_ST; sampler2D _Tex;",
                         R"(_V ("V", Vector) = (0, 0, 0, 0) _Tex ("Map", 2D) = "black" {})"}));
        const auto type = [&](const char* name, const char* number) {
            auto* field = window->control<QDoubleSpinBox>(name);
            field->selectAll();
            QTest::keyClicks(field, QString(number) + '\r');
        };
        type("_V", "0,4");
        QTRY_COMPARE(window->middlePixel(), qRgb(102, 0, 0));
        auto* slot = window->control<ImageSlot>("_Tex");
        window->drop(
            slot, studio->picture("t.png", {2, 1}, [](float u, float) { return vec3(0, u<0.5f, u> 0.5f); }));
        QTRY_COMPARE(window->middlePixel(), qRgb(102, 255, 0));
        QCOMPARE(slot->thumbnail().pixel(1, 0), blue);
        type("_Tex_ST.zw", "0.5");
        QTRY_COMPARE(window->middlePixel(), qRgb(102, 0, 255));
        studio->picture("t.png", {1, 1}, [](float, float) { return vec3(0.4f); });
        QTRY_COMPARE(window->middlePixel(), qRgb(204, 102, 102));
    }

    void movesTheCameraAndTheLight()
    {
        open(redShader);
        const SceneSettings& scene = window->document().look().scene;
        const SceneSettings start = scene;
        drag(Qt::LeftButton, {80, 40});
        QVERIFY(glm::dot(scene.camera.position, start.camera.right()) < -0.3f &&
                scene.camera.position.y > start.camera.position.y);
        VERIFY_BELOW(std::abs(scene.camera.distance() - start.camera.distance()), 1e-4);
        drag(Qt::RightButton, {0, 80});
        QVERIFY(scene.camera.target.y > 0.1f);
        QWheelEvent wheel({}, {}, {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(window->viewport().surface(), &wheel);
        QVERIFY(scene.camera.distance() < 0.8f * start.camera.distance());
        QTest::keyClick(window->viewport().surface(), Qt::Key_F);
        QCOMPARE(scene.camera.target, vec3(0));

        drag(Qt::LeftButton, {0, 60}, Qt::ControlModifier);
        QVERIFY(scene.light.y < start.light.y - 0.1f);
        const Camera camera = scene.camera;
        window->trigger("undo");
        QVERIFY(scene.light == start.light && scene.camera == camera);
    }

    void drawsOnlyWhileSomethingMoves()
    {
        open(shaderWith({"return float4(_Time.y / 10, 0, 0, 1); // still"}));
        // With the pacer at rest and the time stopped, nothing is left that could ask for a frame.
        const auto isStill = [&] {
            const Playback& playback = window->preview().playback();
            return window->settle() && window->viewport().pacingState() == Pacer::State::Resting &&
                   !(playback.isPlaying() && playback.isNeeded());
        };
        QTRY_VERIFY(window->framesDrawn > 3);
        auto* timeBar = window->findChild<TimeBar*>();
        timeBar->findChild<QSlider*>()->setValue(400);
        QTRY_COMPARE(window->middlePixel(), qRgb(102, 0, 0));
        const int framesWhenPaused = window->framesDrawn;
        QTRY_VERIFY(isStill());
        QCOMPARE(window->framesDrawn, framesWhenPaused);
        window->trigger("play");
        QTRY_VERIFY(qRed(window->middlePixel()) > 104);
        window->typeOver("_Time.y", "1.0");
        QTRY_VERIFY(isStill());
    }

    void makesNoPipelineThatItHasMadeBefore()
    {
        open(shaderWith({"float4 c = 0; /* note */ while (c.r < 1 + i.uv.x) c.r += 0.5; return c.rgba;"}));
        const int pipelines = window->createdPipelines;
        window->typeOver("note", "a comment");
        QVERIFY(window->settle());
        window->editor().insertAt("\n\t \n", 1, 0);
        QVERIFY(window->settle());
        QCOMPARE(window->createdPipelines, pipelines);

        window->editor().findFirst("rgba", false, true, false, true);
        window->editor().replace("grba");
        QVERIFY(window->settle());
        QCOMPARE(window->middlePixel(), green);
        const int afterEdit = window->createdPipelines;
        QVERIFY(afterEdit > pipelines);
        window->editor().undo();
        QVERIFY(window->settle());
        QCOMPARE(window->middlePixel(), red);
        QCOMPARE(window->createdPipelines, afterEdit);
    }

    void takesDroppedFilesForWhatTheyAre()
    {
        open(redShader);
        const SceneSettings& scene = window->document().look().scene;
        window->drop(window->viewport().surface(), studio->formulaSkyFolder() + "/py.png");
        QCOMPARE(scene.environment, studio->formulaSkyFolder());
        window->drop(&*window, SHADERPOT_FIXTURES "/version-1/assets/square.obj");
        QVERIFY(window->settle());
        QVERIFY(window->preview().loaded().errors.empty());
        VERIFY_CONTAINS(scene.mesh, "square.obj");
        window->drop(window->editor().viewport(),
                     writeFile(path("b.shader"), shaderWith({"return float4(0, 0, 1, 1);"})));
        QTRY_COMPARE(window->middlePixel(), blue);
        window->answer(Button::Ok, "no such file");
        window->drop(&*window, path("none.shader"));
        QCOMPARE(window->document().title(), "b.shader");
    }

    void remembersTheLayoutTheThemeAndALooseShadersLook()
    {
        open(redShader);
        window->findChild<QDockWidget*>("gallery")->close();
        window->trigger("lightTheme");
        window->trigger("sky");
        QVERIFY(window->close());
        window.emplace(path());
        QVERIFY(window->findChild<QDockWidget*>("gallery")->isHidden());
        QCOMPARE(window->editor().grab().toImage().pixel(window->editor().width() - 40, 60),
                 qRgb(255, 255, 255));
        QVERIFY(!window->document().look().scene.showsSky);
        QCOMPARE(filesIn(studio->folder.path()), QStringList{"a.shader"});
        window->trigger("resetLayout");
        QVERIFY(window->findChild<QDockWidget*>("gallery")->isVisible());
    }
};

SHADERPOT_TEST_MAIN(MainWindowTest, QApplication)
#include "main_window_test.moc"
