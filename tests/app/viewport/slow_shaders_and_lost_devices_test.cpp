// Endless loops, slow shaders and lost devices, in the window and on the command line.

#include "app/panels/problems_panel.h"
#include "app/viewport/viewport.h"
#include "app/viewport/viewport_pane.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/program.h"
#include "tests/support/shaders.h"

#include <QDialog>
#include <QDir>
#include <QLabel>
#include <QSettings>
#include <QSignalSpy>
#include <QSpinBox>

using namespace shaderpot;
using namespace shaderpot::test;

class SlowShadersAndLostDevicesTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;

    QString write(const QByteArray& shader) { return writeFile(folder.filePath("a.shader"), shader); }
    static void loseTheDevice() { writeFile(QDir::home().filePath("lose"), {}); }

    /// Its loops are on lines 27 and 28, and end only if _Step is above 0.
    QString writeLoops(const QByteArray& step)
    {
        return write(shaderWith({"float s = 0; for (float a = 0; a < 1; a += _Step)\nfor (float b = 0; b < "
                                 "1; b += _Step) s += sin(s + i.uv.x);\n"
                                 "return float4(s > 1e30, 1, 0, 1);",
                                 "float _Step;", R"(_Step ("Step", Range(0, 1)) = )" + step}));
    }

private Q_SLOTS:
    void initTestCase() { qputenv("QT_VULKAN_LIB", SHADERPOT_LOSSY_VULKAN); }
    void cleanup() { QSettings().clear(); }

    void renderNamesTheLoopAndTakesABudget()
    {
        const auto render = [&](const QString& arguments) {
            return runProgram(SHADERPOT_PROGRAM, "render a.shader -o out.png " + arguments, folder.path());
        };
        writeLoops("0");
        const Run endless = render("--mesh quad --camera 0,0,-0.2");
        QCOMPARE(endless.status, 0);
        VERIFY_CONTAINS(endless.errors, "a.shader:28:1: warning: this loop did not end");
        QCOMPARE(QImage(folder.filePath("out.png")).pixel(640, 360), qRgb(0, 255, 0));
        VERIFY_CONTAINS(render("--size 64x64 --set _Step=0.1 --loop-budget 50").errors,
                        "loop budget of 50 rounds");
        QCOMPARE(render("--size 64x64 --set _Step=0.1 --loop-budget 500").errors, "");
    }

    void aSliderCanStartAndEndAnEndlessLoop()
    {
        DrivenWindow window(writeLoops("0.25"));
        window.viewport().setAdaptsResolution(true);
        const ProblemsPanel& problems = *window.findChild<ProblemsPanel*>();
        const auto setStep = [&](float step) {
            window.document().changeLook(
                "", [&](Look& look) { look.material.numbers["_Step"] = glm::vec4(step); });
        };
        QCOMPARE(problems.topLevelItemCount(), 0);
        setStep(0);
        QTRY_COMPARE(problems.topLevelItemCount(), 1);
        QCOMPARE(problems.topLevelItem(0)->text(1), "a.shader:28:1");
        VERIFY_CONTAINS(window.findChild<ViewportPane*>()->notice(), "line 28");
        setStep(0.25);
        QVERIFY(window.settle());
        QCOMPARE(problems.topLevelItemCount(), 0);

        window.onDialog([](QDialog& dialog) {
            dialog.findChild<QSpinBox*>()->setValue(10);
            dialog.accept();
        });
        window.trigger("loopBudget");
        QVERIFY(window.settle());
        QCOMPARE(problems.topLevelItemCount(), 1);
        QCOMPARE(DrivenWindow("skybox").viewport().loopBudget(), 10);
    }

    void aSlowShaderIsCoarseWhileBusyAndSaysSo()
    {
        DrivenWindow window(writeLoops("1"));
        window.viewport().setAdaptsResolution(true);
        const QLabel& label = *window.findChild<QLabel*>("resolution");
        QString said;
        connect(&window.viewport(), &Viewport::frameDrawn, this,
                [&] { said = label.isVisible() ? label.text() : said; });
        // However fast the machine, one of these is too slow for it.
        for (float step = 0.2f; said.isEmpty() && step > 0.004f; step /= 1.5f) {
            window.document().changeLook(
                "", [&](Look& look) { look.material.numbers["_Step"] = glm::vec4(step); });
            QVERIFY(window.settle());
        }
        VERIFY_CONTAINS(said, "resolution");
        QVERIFY(!label.isVisible());
        QCOMPARE(window.middlePixel(), qRgb(0, 255, 0));
    }

    void aLongNoticeIsShownWholeAndAShortOneLeavesThePictureItsSize()
    {
        DrivenWindow window(write(shaderWith({"return 0.25;"})));
        const QLabel& notice = *window.findChild<QLabel*>("notice");
        const QSize pictureSize = window.viewport().size();
        window.typeOver("0.25", "oops");
        QVERIFY(window.settle());
        VERIFY_CONTAINS(notice.text(), "Stale");
        QTRY_VERIFY(notice.width() >= notice.sizeHint().width());
        QCOMPARE(window.viewport().size(), pictureSize);

        const QByteArray tooManyLoops = numbered("while (s < %1.) s += 0.5;\n", 15);
        window.editor().setText(shaderWith({"float s = i.uv.x;" + tooManyLoops + "return s;"}));
        QTRY_VERIFY(notice.text().contains("is 14"));
        QVERIFY(notice.fontMetrics().horizontalAdvance(notice.text()) > pictureSize.width());
        QTRY_COMPARE(notice.width(), pictureSize.width());
        QTRY_VERIFY(notice.height() >= notice.heightForWidth(notice.width()));
        QVERIFY(notice.height() >= 2 * notice.fontMetrics().height());

        window.editor().setText(shaderWith({"return 0.25;"}));
        QTRY_VERIFY(notice.isHidden() && window.viewport().size() == pictureSize);
    }

    void compilingCanBePaused()
    {
        DrivenWindow window(write(shaderWith({"return float4(1, 0, 0, 1);"})));
        window.trigger("compileEdits");
        window.typeOver("1, 0, 0,", "0, 1, 0,");
        window.document().changeLook("", [](Look& look) { look.scene.colorSpace = ColorSpace::Linear; });
        QVERIFY(window.settle());
        QCOMPARE(window.middlePixel(), qRgb(255, 0, 0));
        VERIFY_CONTAINS(window.findChild<ViewportPane*>()->notice(), "paused");
        QTest::keyClick(&window.editor(), Qt::Key_F5);
        QTRY_COMPARE(window.middlePixel(), qRgb(0, 255, 0));
        window.typeOver("0, 1, 0,", "0, 0, 1,");
        window.trigger("compileEdits");
        QTRY_COMPARE(window.middlePixel(), qRgb(0, 0, 255));
        QCOMPARE(window.findChild<ViewportPane*>()->notice(), "");
    }

    void aLostDeviceIsRestartedAndThenReplaced()
    {
        SKIP_WITHOUT_VULKAN();
        DrivenWindow window(write(shaderWith({"return float4(1, 0, 0, 1);"})), Backend::Vulkan);
        const QSignalSpy starts(&window.viewport(), &Viewport::started);
        loseTheDevice();
        window.typeOver("1, 0, 0,", "0, 1, 0,");
        QTRY_VERIFY(starts.size() == 1 && window.middlePixel() == qRgb(0, 255, 0));
        QCOMPARE(window.viewport().backend(), Backend::Vulkan);
        loseTheDevice();
        window.typeOver("0, 1, 0,", "0, 0, 1,");
        QTRY_VERIFY(starts.size() == 2 && window.middlePixel() == qRgb(0, 0, 255));
        QCOMPARE(window.viewport().backend(), Backend::OpenGL);
        QCOMPARE(window.editor().text(), shaderWith({"return float4(0, 0, 1, 1);"}));
    }

    void renderGetsOverALostDevice()
    {
        SKIP_WITHOUT_VULKAN();
        write(shaderWith({"return float4(1, 0, 0, 1);"}));
        loseTheDevice();
        QCOMPARE(runProgram(SHADERPOT_PROGRAM, "render a.shader -o lost.png --backend vulkan --size 64x64",
                            folder.path())
                     .status,
                 0);
        QVERIFY(!QDir::home().exists("lose"));
        QCOMPARE(QImage(folder.filePath("lost.png")).pixel(32, 32), qRgb(255, 0, 0));
    }
};

SHADERPOT_TEST_MAIN(SlowShadersAndLostDevicesTest, QApplication)
#include "slow_shaders_and_lost_devices_test.moc"
