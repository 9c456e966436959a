#include "app/window/file_actions.h"
#include "core/base/file_io.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <QAbstractButton>
#include <QDir>

using namespace shaderpot;
using namespace shaderpot::test;

class RecoveryTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;
    std::unique_ptr<DrivenWindow> window;

    static QDir place() { return {dataFolder() + "/recovery"}; }
    static QStringList files() { return place().entryList({"*.json"}); }
    static QByteArray kept()
    {
        return files().isEmpty() ? QByteArray() : contentsOf(place().filePath(files()[0]));
    }

    /// A new window, with what a killed one would have left.
    void restartWith(const QByteArray& left)
    {
        window.reset();
        QVERIFY(files().isEmpty());
        place().mkpath(".");
        writeFile(place().filePath("left.json"), left);
        window = std::make_unique<DrivenWindow>("skybox");
    }

    void click(const QString& name)
    {
        QVERIFY2(window->button(name), qPrintable(name));
        QTest::mouseClick(window->button(name), Qt::LeftButton);
    }

private Q_SLOTS:
    void cleanup()
    {
        window.reset();
        place().removeRecursively();
    }

    void bringsBackTextAndValuesOfEveryDraft()
    {
        const QByteArray original = shaderWith({"return float4(1, 0, 0, 1); // 赤"});
        const QString path = writeFile(folder.filePath("色.shader"), original);
        window = std::make_unique<DrivenWindow>("reflection");
        window->document().changeLook(
            "", [](Look& look) { look.material.numbers["_Blur"] = glm::vec4(3, 0, 0, 0); });
        QVERIFY(window->files().open(path));
        window->typeOver("1, 0, 0,", "0, 1, 0,");
        QTRY_VERIFY(kept().contains("0, 1, 0, 1)") && kept().contains("\"undrawn\": false"));
        QVERIFY(!DrivenWindow("skybox").button("Recover"));

        restartWith(kept());
        click("Recover");
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 255, 0));
        QCOMPARE(window->document().shader().path(), path);
        QVERIFY(window->document().shader().isModified() && !window->document().shader().hasConflict());
        QCOMPARE(contentsOf(path), original);
        QTRY_VERIFY(files().size() == 1 && files()[0] != "left.json");

        QVERIFY(window->files().save());
        QCOMPARE(contentsOf(path), QByteArray(original).replace("1, 0, 0,", "0, 1, 0,"));
        QVERIFY(window->files().open("reflection"));
        QCOMPARE(window->document().look().material.numbers.at("_Blur").x, 3.f);
    }

    void doesNotHideALaterChangeOnDisk()
    {
        const QString path = writeFile(folder.filePath("a.shader"), shaderWith({"return 0.25;"}));
        window = std::make_unique<DrivenWindow>(path);
        window->typeOver("0.25", "0.75");
        QTRY_VERIFY(kept().contains("0.75"));
        restartWith(kept());
        writeFile(path, shaderWith({"return 0.5;"}));
        click("Recover");
        QVERIFY(window->document().shader().hasConflict());
        VERIFY_CONTAINS(window->editor().text(), "0.75");
    }

    void holdsBackAShaderThatWasNeverDrawn()
    {
        restartWith(contentsOf(SHADERPOT_FIXTURES "/recovery-1.json"));
        click("Recover");
        QCOMPARE(window->document().title(), "Untitled.glsl");
        QVERIFY(window->settle());
        QVERIFY(window->preview().effect() && window->middlePixel() != qRgb(0, 0, 255));
        click("Draw It");
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 0, 255));
    }

    void keepsWhatItCannotReadUntilItIsDiscarded()
    {
        restartWith(R"({"version": 2})");
        QVERIFY(!window->button("Recover"));
        click("Later");
        window.reset();
        window = std::make_unique<DrivenWindow>("skybox");
        click("Discard");
        QVERIFY(files().isEmpty());
    }
};

SHADERPOT_TEST_MAIN(RecoveryTest, QApplication)
#include "recovery_test.moc"
