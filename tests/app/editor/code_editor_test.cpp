#include "app/editor/editor_pane.h"
#include "app/editor/shader_lexer.h"
#include "app/panels/problems_panel.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <QAbstractButton>
#include <QInputMethodEvent>
#include <QLineEdit>
#include <QTemporaryDir>

using namespace shaderpot;
using namespace shaderpot::test;
using Sci = QsciScintilla;

class CodeEditorTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;
    std::optional<DrivenWindow> window;

    CodeEditor& edit(const QByteArray& text)
    {
        window->document().replace(Draft::open(writeFile(folder.filePath("a.shader"), text)).value());
        window->editor().setFocus();
        return window->editor();
    }

    QByteArray text() { return QByteArray::fromStdString(window->document().shader().text()); }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(window->focusWidget(), key, modifiers);
    }

private Q_SLOTS:
    void initTestCase() { window.emplace("reflection"); }
    void cleanupTestCase() { window.reset(); }

    void coloursShaderLabAndCg()
    {
        CodeEditor& editor = edit("Shader \"色\" { _T (\"\", 2D) pass {\nCGPROGRAM\n#pragma x\n/* a\nreturn "
                                  "*/ half3 f() : SV_Target { if (Cull) _Time.y * 1.5f; }\nENDCG } }");
        editor.recolor();
        using enum ShaderLexer::Style;
        for (const auto& [word, style] : {std::pair("Shader", Keyword),
                                          {"色", String},
                                          {"2D", Type},
                                          {"pass", Keyword},
                                          {"CGPROGRAM", Directive},
                                          {"#pragma", Directive},
                                          {"return", Comment},
                                          {"half3", Type},
                                          {"f()", Function},
                                          {"SV_Target", BuiltIn},
                                          {"if", Keyword},
                                          {"Cull", Plain},
                                          {"_Time", BuiltIn},
                                          {"1.5f", Number}})
            QVERIFY2(editor.SendScintilla(Sci::SCI_GETSTYLEAT, int(text().indexOf(word))) == style, word);
    }

    void foldsAndMatchesBraces()
    {
        CodeEditor& editor = edit("a {\nb // }\n}\nc\n");
        editor.recolor();
        QCOMPARE(editor.SendScintilla(Sci::SCI_BRACEMATCH, 2), 11);
        editor.foldLine(0);
        QVERIFY(!editor.SendScintilla(Sci::SCI_GETLINEVISIBLE, 1));
        QVERIFY(editor.SendScintilla(Sci::SCI_GETLINEVISIBLE, 3));
    }

    void indentsAsTheFileDoes()
    {
        for (const auto& [end, indent] : {std::pair<QByteArray, QByteArray>("\n", "    "), {"\r\n", "\t"}}) {
            const QByteArray start = "x" + end + indent + "y";
            edit(start);
            press(Qt::Key_End, Qt::ControlModifier);
            QTest::keyClicks(&window->editor(), " {\rz;\r}");
            QVERIFY(window->settleEditor());
            QCOMPARE(text(), start + " {" + end + indent + indent + "z;" + end + indent + "}");
        }
    }

    void togglesComments()
    {
        const QByteArray original = "  a\n\n    b\nc\n";
        edit(original).setSelection(0, 1, 3, 0);
        press(Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(text(), "  // a\n\n  //   b\nc\n");
        press(Qt::Key_Slash, Qt::ControlModifier);
        QCOMPARE(text(), original);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(text(), "  // a\n\n  //   b\nc\n");
    }

    void findsAndReplaces()
    {
        CodeEditor& editor = edit("uv 色 UV uvw\nuv");
        press(Qt::Key_H, Qt::ControlModifier);
        QTest::keyClicks(window->focusWidget(), "uv");
        press(Qt::Key_Return);
        QCOMPARE(editor.selectedText(), "UV");
        window->button("Whole words")->click();
        window->button("Match case")->click();
        window->editorPane().findChildren<QLineEdit*>().last()->setText("uv.xy");
        window->button("Replace All")->click();
        QCOMPARE(text(), "uv.xy 色 UV uvw\nuv.xy");

        window->button("Regular expression")->click();
        window->editorPane().findChildren<QLineEdit*>().first()->setText("(uv)\\.(..)");
        window->editorPane().findChildren<QLineEdit*>().last()->setText("\\2_\\1");
        window->button("Replace All")->click();
        QCOMPARE(text(), "xy_uv 色 UV uvw\nxy_uv");
        press(Qt::Key_Escape);
        QVERIFY(editor.hasFocus() && !window->button("Replace All"));
    }

    void theFontSizeGrowsAndResets()
    {
        CodeEditor& editor = edit("a");
        const int height = editor.textHeight(0);
        for (int step = 0; step < 3; ++step)
            press(Qt::Key_Equal, Qt::ControlModifier);
        QVERIFY(editor.textHeight(0) > height);
        press(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(editor.textHeight(0), height);
    }

    void takesTextFromAnInputMethod()
    {
        QInputMethodEvent composing("はんしゃ", {});
        QInputMethodEvent committing;
        committing.setCommitString("反射");
        CodeEditor& editor = edit("");
        QCoreApplication::sendEvent(&editor, &composing);
        QCoreApplication::sendEvent(&editor, &committing);
        QCOMPARE(text(), "反射");
        QCOMPARE(editor.caret().column, 3);
    }

    void keepsTheCodeStillAndTheCaretsMessageInSight()
    {
        CodeEditor& editor = edit(shaderWith({QByteArray(200, '\n') + "return 1;"}));
        QVERIFY(window->settle());
        const int rows = int(editor.SendScintilla(Sci::SCI_LINESONSCREEN));
        editor.goTo({100, 1});
        editor.setFirstVisibleLine(100 - rows);
        const auto bottomOfCaret = [&] { return editor.pointOf(editor.caretOffset()).y(); };
        const int before = bottomOfCaret();

        editor.showDiagnostics({{.line = 3, .message = Message::verbatim("far\nabove")}});
        QCOMPARE(bottomOfCaret(), before);
        editor.showDiagnostics({{.line = 100, .message = Message::verbatim("on the\nlast row")}});
        QCOMPARE(bottomOfCaret(), before - 2 * editor.textHeight(0));
        editor.setFirstVisibleLine(0);
        editor.showDiagnostics({{.line = 100, .message = Message::verbatim("out\nof\nsight")}});
        QCOMPARE(editor.firstVisibleLine(), 0);
    }

    void showsErrorsInPlaceAndGoesToThem()
    {
        writeFile(folder.filePath("lib.cginc"), "\nfloat f() { return absent; }");
        CodeEditor& editor = edit(shaderWith({"/* 色 */ return missing;", "#include \"lib.cginc\""}));
        const qsizetype at = text().indexOf("missing");
        const int line = int(text().left(at).count('\n'));
        QTRY_VERIFY(editor.annotation(line).contains("missing"));
        QCOMPARE(editor.SendScintilla(Sci::SCI_INDICATORSTART, CodeEditor::ErrorSquiggle, long(at)), at);
        QCOMPARE(editor.SendScintilla(Sci::SCI_INDICATOREND, CodeEditor::ErrorSquiggle, long(at)), at + 7);

        auto* problems = window->findChild<ProblemsPanel*>();
        QCOMPARE(problems->topLevelItemCount(), 2);
        QTRY_VERIFY(!problems->viewport()->visibleRegion().isEmpty());
        const auto click = [&](int row) {
            QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                              problems->visualItemRect(problems->topLevelItem(row)).center());
        };
        click(1);
        QCOMPARE(window->editor().buffer().name(), "lib.cginc");
        QCOMPARE(window->editor().caret().column, 20);
        window->typeOver("absent", "1");
        QTRY_COMPARE(problems->topLevelItemCount(), 1);
        click(0);
        QCOMPARE(editor.SendScintilla(Sci::SCI_GETCURRENTPOS), at);
        window->typeOver("missing", "f()");
        QTRY_COMPARE(editor.annotation(line), "");
        QCOMPARE(problems->topLevelItemCount(), 0);
    }
};

SHADERPOT_TEST_MAIN(CodeEditorTest, QApplication)
#include "code_editor_test.moc"
