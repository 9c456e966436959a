// The probe, language help, fixes and comparing, through the real widgets.

#include "app/editor/completion_list.h"
#include "app/viewport/viewport.h"
#include "app/viewport/viewport_window.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <QAbstractButton>
#include <QColorDialog>
#include <QComboBox>
#include <QDockWidget>
#include <QInputMethodEvent>
#include <QLabel>
#include <QSpinBox>
#include <QTextDocumentFragment>

using namespace shaderpot;
using namespace shaderpot::test;
using Sci = QsciScintilla;

class CodeActionsTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;
    std::unique_ptr<DrivenWindow> window;

    CodeEditor& editor() { return window->editor(); }
    QByteArray text() { return editor().text().toUtf8(); }
    QWindow* surface() { return window->viewport().surface(); }
    QPoint middle() { return {surface()->width() / 2, surface()->height() / 2}; }
    CompletionList& list() { return *editor().findChild<CompletionList*>(); }
    int lineOf(const QByteArray& words) { return int(text().left(text().indexOf(words)).count('\n') + 1); }

    void edit(const ShaderParts& parts)
    {
        window->document().replace(
            Draft::open(writeFile(folder.filePath("a.shader"), shaderWith(parts))).value());
        editor().setFocus();
        QVERIFY(window->settle());
    }

    void moveAfter(const QByteArray& words)
    {
        editor().SendScintilla(Sci::SCI_GOTOPOS, long(text().lastIndexOf(words) + words.size()));
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(&editor(), key, modifiers);
        QVERIFY(window->settleEditor());
    }

    QString label(const char* name)
    {
        for (const QLabel* each : window->findChildren<QLabel*>(name)) {
            if (each->isVisible())
                return QTextDocumentFragment::fromHtml(each->text()).toPlainText();
        }
        return {};
    }

    QRgb pixelAt(double x)
    {
        const QImage pixels = window->screenPixels();
        return pixels.pixel(int(pixels.width() * x), pixels.height() / 2);
    }

private Q_SLOTS:
    void initTestCase() { window = std::make_unique<DrivenWindow>("reflection"); }
    void cleanupTestCase() { window.reset(); }

    void opensWithoutDrawingTheLastShaderAgain()
    {
        edit({"return 0;"});
        const std::shared_ptr<const Effect> before = window->preview().effect();
        int staleFrames = 0;
        const QObject listener;
        connect(&window->preview(), &Preview::frameChanged, &listener, [&] {
            const std::optional<FrameContent> content = window->preview().content();
            staleFrames += content && content->effect == before;
        });
        window->document().replace(Draft::open("refraction").value());
        QVERIFY(window->settle());
        QCOMPARE(staleFrames, 0);
    }

    void aProbeShowsItsValueAndFollowsItsLine()
    {
        edit({"float2 sum = 0;\nfor (int k = 1; k < 4; k++) {\nsum += float2(k, -k);\n}\nreturn float4(0, 0, "
              "1, 1);"});
        moveAfter("\nsu");
        press(Qt::Key_F6);
        QVERIFY(window->settle());
        QTest::mouseMove(surface(), middle());
        QTRY_COMPARE(label("probeReading"), "6 -6");
        QTRY_COMPARE(window->middlePixel(), qRgb(255, 0, 0));
        QVERIFY(!window->document().shader().isModified());

        auto* channel = window->findChild<QComboBox*>("probeChannel");
        QTest::keyClick(channel, Qt::Key_Down);
        QTRY_COMPARE(window->middlePixel(), qRgb(255, 255, 255));
        QTest::keyClick(window->findChild<QSpinBox*>("probeIteration"), Qt::Key_Up);
        QTRY_COMPARE(label("probeReading"), "1 -1");

        window->typeOver("sum = 0;", "sum = 10;");
        press(Qt::Key_Return);
        QTRY_COMPARE(label("probeReading"), "11 9");
        QCOMPARE(label("probeTitle"), QString("sum after line %1").arg(lineOf("sum +=")));
        QTest::mouseClick(window->button("Stop Probing"), Qt::LeftButton);
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 0, 255));
    }

    void probesASelectionAndPinsAPixel()
    {
        edit({"float a = 1.5;\nfloat b = a * 4 - 9;\nreturn b;"});
        QVERIFY(editor().findFirst("a * 4", false, true, false, true));
        press(Qt::Key_F6);
        QVERIFY(window->settle());
        QTest::mouseClick(surface(), Qt::LeftButton, {}, middle());
        QTRY_COMPARE(label("probeReading"), "6");
        QTRY_VERIFY(editor().values().contains(lineOf("float a")));
        VERIFY_CONTAINS(editor().values().at(lineOf("float b")).join(' '), "-3");
        VERIFY_CONTAINS(editor().values().at(lineOf("float a")).join(' '), "1.5");
        press(Qt::Key_F7);
        QTRY_VERIFY(editor().values().empty());
    }

    void putsPinnedValuesUnderLinesThatLeaveNoRoom()
    {
        edit({"float a = 1.5;\nfloat b = a * 4; // " + QByteArray(200, '-') + "\nreturn b;"});
        const int shortLine = lineOf("float a") - 1;
        press(Qt::Key_F7);
        QTRY_COMPARE(editor().annotation(shortLine + 1), "b = 6");
        QVERIFY(editor().values().contains(shortLine + 1));
        QCOMPARE(editor().annotation(shortLine), "");

        // Numbers that change do not move the code, also where they would fit again.
        const QString tooLong = "a = " + QString(200, '9');
        editor().showValues({{shortLine + 1, {tooLong, tooLong}}}, 0);
        const qsizetype breaks = editor().annotation(shortLine).count('\n');
        QVERIFY(breaks > 0);
        editor().showValues({{shortLine + 1, {"a = 1"}}}, 0);
        QCOMPARE(editor().annotation(shortLine), "a = 1" + QString(breaks, '\n'));
        QCOMPARE(editor().annotation(shortLine + 1), "");

        press(Qt::Key_F7);
        QTRY_COMPARE(editor().annotation(shortLine), "");
    }

    void keepsDrawingWhatItCannotProbe()
    {
        edit({"return float4(0, 1, 0, 1); /* nothing */"});
        QVERIFY(editor().findFirst("0, 1);", false, true, false, true));
        press(Qt::Key_F6);
        QTRY_VERIFY(label("probeTitle").startsWith("Cannot probe"));
        window->typeOver("0, 1, 0,", "0, 0, 1,");
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 0, 255));
    }

    void completesWhileTyping()
    {
        edit({"float3 glow = HERE;\nreturn glow.xyzz;"});
        window->typeOver("HERE", "i.wo");
        QCOMPARE(list().names(), QStringList{"world"});
        press(Qt::Key_Tab);
        QTest::keyClicks(&editor(), " * smooths");
        press(Qt::Key_Return);
        QTest::keyClicks(&editor(), "(0, ");
        QVERIFY(window->settleEditor());
        VERIFY_CONTAINS(text(), "glow = i.world * smoothstep(0, ");
        VERIFY_CONTAINS(label("signature"), "smoothstep(");
        press(Qt::Key_Escape);
        QCOMPARE(label("signature"), "");
        press(Qt::Key_Space, Qt::ControlModifier);
        QVERIFY(list().names().contains("i"));
        press(Qt::Key_Escape);
    }

    void leavesTheKeysToAnInputMethod()
    {
        edit({"return HERE;"});
        window->typeOver("HERE", "sa");
        QVERIFY(list().isVisible());
        QInputMethodEvent composing("にほ", {});
        QApplication::sendEvent(&editor(), &composing);
        QVERIFY(!list().isVisible());
        QInputMethodEvent done;
        done.setCommitString("日本");
        QApplication::sendEvent(&editor(), &done);
        VERIFY_CONTAINS(text(), "return sa日本;");
        QCOMPARE(editor().caret().column, editor().text(editor().caret().line - 1).indexOf(';') + 1);
    }

    void explainsAndGoesToDefinitions()
    {
        writeFile(folder.filePath("Paint.cginc"),
                  "\n// The wall's colour.\nfloat4 Paint() { return float4(1, 0, 0, 1); }");
        edit({"float3 near = frac(i.world);\nreturn Paint() + near.x * 0;", "#include \"Paint.cginc\""});
        moveAfter("+ ne");
        press(Qt::Key_I, Qt::ControlModifier);
        VERIFY_CONTAINS(label("hover"), "float3 near");
        press(Qt::Key_Escape);
        moveAfter("= fr");
        QTest::mouseMove(editor().viewport(), editor().pointOf(editor().caretOffset()) - QPoint(0, 5));
        QTRY_VERIFY(label("hover").contains("frac("));
        moveAfter("return Pa");
        press(Qt::Key_I, Qt::ControlModifier);
        VERIFY_CONTAINS(label("hover"), "The wall's colour.");
        press(Qt::Key_F2);
        QVERIFY(editor().buffer().path().endsWith("Paint.cginc"));
        QCOMPARE(editor().caret().line, 3);
        window->typeOver("1, 0, 0", "0, 1, 0");
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 255, 0));

        edit({"return UnityObjectToWorldNormal(i.normal).x;"});
        moveAfter("return UnityObj");
        press(Qt::Key_F2);
        QVERIFY(editor().isReadOnly());
        VERIFY_CONTAINS(editor().text(editor().caret().line - 1), "UnityObjectToWorldNormal");
    }

    void ctrlAndAClickGoesToTheDefinitionOrPlacesTheCaret()
    {
        edit({"float near = 1;\nreturn near; // unknown"});
        const auto clickAfter = [&](const QByteArray& words) {
            const auto offset = uint32_t(text().lastIndexOf(words) + words.size());
            const QPoint point =
                editor().viewport()->mapTo(window.get(), editor().pointOf(offset) + QPoint(1, -5));
            QTest::mouseClick(window->windowHandle(), Qt::LeftButton, Qt::ControlModifier, point);
            return offset;
        };
        clickAfter("return ne");
        QVERIFY(window->settleEditor());
        QCOMPARE(editor().caret().line, lineOf("float near"));
        const uint32_t inComment = clickAfter("// unk");
        QVERIFY(window->settleEditor());
        QCOMPARE(editor().caretOffset(), inComment);
    }

    void showsTheGeneratedGlslReadOnly()
    {
        edit({"return lerp(0.125, i.uv.x, i.uv.y);"});
        press(Qt::Key_G, Qt::ControlModifier | Qt::ShiftModifier);
        QTRY_VERIFY(window->control<CodeEditor>("glsl"));
        QVERIFY(window->control<CodeEditor>("glsl")->isReadOnly());
        VERIFY_CONTAINS(window->control<CodeEditor>("glsl")->text(), "mix(");
        window->findChild<QDockWidget*>("glsl")->close();
    }

    void literalsCanBeDraggedNudgedPickedAndMadeProperties()
    {
        edit({"float4 tint = float4(1, 0, 0, 1);\nreturn tint * 0.20;"});
        moveAfter("* 0.");
        const QPoint start = editor().pointOf(editor().caretOffset()) + QPoint(2, -5);
        QTest::mousePress(editor().viewport(), Qt::LeftButton, Qt::ControlModifier, start);
        QTest::mouseMove(editor().viewport(), start + QPoint(40, 0));
        QTest::mouseMove(editor().viewport(), start + QPoint(80, 0));
        QTest::mouseRelease(editor().viewport(), Qt::LeftButton, Qt::ControlModifier, start + QPoint(80, 0));
        VERIFY_CONTAINS(text(), "tint * 0.60;");
        editor().undo();
        VERIFY_CONTAINS(text(), "tint * 0.20;");
        moveAfter("* 0.");
        press(Qt::Key_Up, Qt::AltModifier);
        VERIFY_CONTAINS(text(), "tint * 0.21;");
        press(Qt::Key_Down, Qt::AltModifier);

        moveAfter("float4(1, 0");
        window->onDialog([](QDialog& dialog) {
            static_cast<QColorDialog&>(dialog).setCurrentColor(Qt::cyan);
            dialog.accept();
        });
        press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QTRY_VERIFY(text().contains("float4(0, 1, 1, 1)"));
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 51, 51));

        moveAfter("float4(0, 1");
        press(Qt::Key_M, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(window->settle());
        VERIFY_CONTAINS(text(), "Color) = (0, 1, 1, 1)");
        VERIFY_CONTAINS(text(), "tint = _Tint;");
        QCOMPARE(messagesOf(window->preview().compilation()), "");
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 51, 51));
    }

    void fixesWithOneClick()
    {
        edit({"/* 色 */ return vec4(0, 1, 0, 1);"});
        QTRY_VERIFY(window->button("Change to float4"));
        QTest::mouseClick(window->button("Change to float4"), Qt::LeftButton);
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 255, 0));
        editor().undo();
        VERIFY_CONTAINS(text(), "/* 色 */ return vec4(");
        QCOMPARE(editor().marginType(0), Sci::NumberMargin);
        QVERIFY(editor().marginWidth(0) > 0);
    }

    void comparesWithAFrozenShader()
    {
        edit({"return float4(1, 0.2, 0, 1);"});
        press(Qt::Key_F9);
        QVERIFY(window->button("Freeze Again"));
        window->typeOver("1, 0.2, 0,", "0, 0.2, 1,");
        QTRY_COMPARE(pixelAt(0.53), qRgb(0, 51, 255));
        QCOMPARE(pixelAt(0.47), qRgb(255, 51, 0));
        QTest::mousePress(surface(), Qt::LeftButton, {}, middle());
        QTest::mouseMove(surface(), middle() * 1.5);
        QTest::mouseRelease(surface(), Qt::LeftButton, {}, middle() * 1.5);
        QTRY_COMPARE(pixelAt(0.53), qRgb(255, 51, 0));
        QTest::keyClick(window->button("Freeze Again")->parent()->findChild<QComboBox*>(), Qt::Key_Down);
        QTRY_COMPARE(pixelAt(0.53), qRgb(255, 0, 255));
        QCOMPARE(pixelAt(0.02), qRgb(0, 0, 0));
        QTest::mouseClick(window->button("Stop Comparing"), Qt::LeftButton);
        QTRY_COMPARE(pixelAt(0.47), qRgb(0, 51, 255));
    }
};

SHADERPOT_TEST_MAIN(CodeActionsTest, QApplication)
#include "code_actions_test.moc"
