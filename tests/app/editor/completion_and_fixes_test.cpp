// Typing, pasting and fixing in the real editor, and what becomes of the result.

#include "app/editor/completion_list.h"
#include "app/window/file_actions.h"
#include "core/scene/named_values.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <QAbstractButton>
#include <QLineEdit>
#include <QRegularExpression>

using namespace shaderpot;
using namespace shaderpot::test;
using Sci = QsciScintilla;

class CompletionAndFixesTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;
    std::optional<DrivenWindow> window;
    const QByteArray green = shaderWith({"return float4(0, 1, 0, 1);"});
    const QByteArray red = shaderWith({"return float4(1, 0, 0, 1);"});

    QString text() { return window->editor().text(); }
    QString messages() { return messagesOf(window->preview().compilation()); }

    void edit(const QByteArray& shader)
    {
        static int count = 0; // Each has a remembered look of its own.
        window->document().replace(
            Draft::open(writeFile(folder.filePath(QString("%1.shader").arg(++count)), shader)).value());
        window->editor().setFocus();
        QVERIFY(window->settle());
    }

    QStringList completions() { return window->editor().findChild<CompletionList*>()->names(); }

    /// Selects HERE, so that the next key replaces it.
    void selectPlaceholder() { window->typeOver("HERE", ""); }

    /// Presses one key for each character, or the keys that are spelt between < and >, as in "<Ctrl+J>".
    /// Answers arrive through the event loop, so unless `waitsForAnswers`, none arrives before the last key.
    void type(const QString& keys, bool waitsForAnswers = false)
    {
        for (const QRegularExpressionMatch& key : QRegularExpression("<(.+?)>|.").globalMatch(keys)) {
            if (key.capturedLength(1) > 0)
                QTest::keySequence(QApplication::focusWidget(), QKeySequence(key.captured(1)));
            else
                QTest::keyClicks(QApplication::focusWidget(), key.captured());
            QVERIFY(!waitsForAnswers || window->settleEditor());
        }
    }

    void fixAll(int rounds)
    {
        for (; rounds > 0; --rounds) {
            window->trigger("fixAll");
            QVERIFY(window->settle());
        }
    }

private Q_SLOTS:
    void initTestCase() { window.emplace("reflection"); }
    void cleanup() { QVERIFY(window->hasAnsweredAll()); }
    void cleanupTestCase() { window.reset(); }

    void enterIsANewLineWhereItCouldBeMeant_data()
    {
        QTest::addColumn<QByteArray>("shader");
        QTest::addColumn<QString>("keys");
        const auto rows = [](const QByteArray& shader, const QStringList& lines) {
            for (const QString& keys : lines)
                QTest::newRow(qPrintable(keys)) << shader << keys;
        };
        rows("HERE", {R"(Shader "A")"});
        rows(shaderWith({.state = "HERE"}), {R"(Name "A")", "Cull off", "Stencil", "Fog", "Blend One One"});
        rows(shaderWith({.declarations = "HERE"}),
             {"struct v2f", "struct appdata", "#define UNITY", "#ifdef UNITY", R"(#include "UnityCG.cginc")",
              "#pragma geometry ver", "#if", "float4 f() : sv_target", "v2f_img v2"});
        rows(shaderWith({"HERE"}), {"else", "do", "float3 a = i.world.rg", "float2 a = i.", "float"});
    }

    void enterIsANewLineWhereItCouldBeMeant()
    {
        QFETCH(const QByteArray, shader);
        QFETCH(const QString, keys);
        edit(shader);
        window->typeOver("HERE", keys);
        QTest::keyClick(&window->editor(), Qt::Key_Return);
        QVERIFY(window->settleEditor());
        QCOMPARE(text(), QString(shader).replace("HERE", keys + '\n'));
    }

    void enterTakesWhatTheUserChose()
    {
        edit(shaderWith({.declarations = "HERE"}));
        window->typeOver("HERE", "#pragma vertex ve");
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Up, Qt::Key_Return})
            QTest::keyClick(&window->editor(), key);
        VERIFY_CONTAINS(text(), "#pragma vertex vert\nfloat4 frag");
    }

    void typingDoesNotWaitForCompletions()
    {
        edit(shaderWith({"return HERE;"}));
        selectPlaceholder();
        type("i.wo");
        VERIFY_CONTAINS(text(), "return i.wo;");
        QCOMPARE(completions(), QStringList());
        QVERIFY(window->settleEditor());
        QCOMPARE(completions(), QStringList{"world"});
    }

    void completionsThatNoLongerApplyAreDropped_data()
    {
        QTest::addColumn<QString>("keys");
        for (const char* keys : {"sat ", "sat<Esc>", "sat<Home>", "i.<Backspace><Backspace>"})
            QTest::newRow(keys) << keys;
    }

    void completionsThatNoLongerApplyAreDropped()
    {
        QFETCH(const QString, keys);
        edit(shaderWith({"return HERE;"}));
        selectPlaceholder();
        type(keys);
        QVERIFY(window->settleEditor());
        QCOMPARE(completions(), QStringList());
    }

    void fastKeysGiveTheSameTextAsSlowOnes_data()
    {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* keys, const char* expected) {
            QTest::newRow(keys) << keys << expected;
        };
        row("i.wo<Tab>.x * smooths<Return>(0, 1, 2)", "return i.world.x * smoothstep(0, 1, 2);");
        row("glowB<Backspace><Down><Up><Return> + 1", "return glowA + 1;");
        row("1 + else<Return>2", "return 1 + else\n2;");
        row("satur<Esc><Return>x", "return satur\nx;");
        row("a[satur<Tab>]", "return a[saturate];");
        row("i.<Ctrl+J>wor<Return>.y", "return i.world.y;");
        row("glowA<Ctrl+J><Return>x", "return glowA\nx;");
        row("satur<Tab><Ctrl+/>", "// return saturate;");
        row("glowA <Left><F2>x", "float xglowA;");
        row("0.5<Ctrl+Shift+M>-", "return -_");
    }

    void fastKeysGiveTheSameTextAsSlowOnes()
    {
        QFETCH(const QString, keys);
        QFETCH(const QString, expected);
        for (const bool isSlow : {true, false}) {
            edit(shaderWith({"float glowA;\nreturn HERE;"}));
            selectPlaceholder();
            type(keys, isSlow);
            QVERIFY(window->settleEditor());
            VERIFY_CONTAINS(text(), expected);
        }
    }

    void heldKeysFollowTheFocus()
    {
        edit(shaderWith({"return HERE;"}));
        selectPlaceholder();
        type("satur<Tab><Ctrl+F>frag");
        QVERIFY(window->settleEditor());
        VERIFY_CONTAINS(text(), "return saturate;");
        QCOMPARE(qobject_cast<QLineEdit*>(window->focusWidget())->text(), "frag");
        type("<Esc>");
    }

    void inputFlowsAgainAfterTheEditorThatHeldItIsClosed()
    {
        edit(shaderWith({"return HERE;"}));
        selectPlaceholder();
        type("satur<Tab>");
        edit(green);
        window->typeOver("0, 1, 0,", "0, 0, 1,");
        VERIFY_CONTAINS(text(), "float4(0, 0, 1, 1)");
    }

    void showsTheTextAfterALongLineIsBroken()
    {
        edit(QByteArray(green).replace('\n', ' '));
        QTest::keyClick(&window->editor(), Qt::Key_End);
        QTRY_VERIFY(window->editor().SendScintilla(Sci::SCI_GETXOFFSET) > 0);
        fixAll(1);
        QCOMPARE(window->editor().SendScintilla(Sci::SCI_GETXOFFSET), 0);
    }

    void fixAllFindsTheFirstShaderOfAnArticle_data()
    {
        QTest::addColumn<QByteArray>("article");
        QTest::newRow("Markdown") << "---\ntitle: A\n---\n# Sky\n1. one\n2. two\n3. three\n```hlsl\n" +
                                         green + "```\n\n## Next {#n}\nIt's \"red\".\n```cs\n" + red +
                                         "```\nThe end";
        QTest::newRow("a script first")
            << "```cs\nclass A\n{\n}\n```\n## Shader\n~~~\n" + green + "~~~\n## Done\n";
        QTest::newRow("no fences") << "Words first\n" + green + "## Then\n" + red + "Goodbye";
        QTest::newRow("one line each") << "Words\n" + QByteArray(green).replace('\n', ' ') + "\nMore\n" +
                                              QByteArray(red).replace('\n', ' ');
        const QByteArray part = "Properties {\n_C (\"\", Color) = (RED,1,0,1)\n}\n然后\nfixed4 frag(v2f_img "
                                "i) : SV_Target {\nreturn _C;\n}\n";
        QTest::newRow("parts") << "using UnityEngine;\nclass A {\n}\n" +
                                      QByteArray(part).replace("RED", "0") + "Another one\n" +
                                      QByteArray(part).replace("RED", "1");
        QTest::newRow("statements") << QByteArray(
            "# Rooms\n```\nfloat h = 1 / _CountV;\nfloat w = 1 / _CountH;\nreturn float4(h - w, h, 0, "
            "1);\n```\n## Next\n```\nreturn t;\n```\n");
    }

    void fixAllFindsTheFirstShaderOfAnArticle()
    {
        QFETCH(const QByteArray, article);
        edit(article);
        fixAll(5);
        QCOMPARE(messages(), "");
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 255, 0));
    }

    void aGuessAboutPastingHidesNoError_data()
    {
        QTest::addColumn<QByteArray>("harmless");
        QTest::newRow("a list in a comment") << QByteArray("/*\n0: off\n1: add\n2: multiply\n*/");
        QTest::newRow("a list that is switched off") << QByteArray("#if 0\n1. a\n2. b\n3. c\n#endif");
        QTest::newRow("a fence in a comment") << QByteArray("/*\n```\nShader \"A\"\n```\n*/");
        QTest::newRow("a program in a comment") << QByteArray("float a; // CGPROGRAM #pragma vertex v ENDCG");
        QTest::newRow("a sum") << QByteArray("static const float a =\n1 -\n2 -\n3;");
    }

    void aGuessAboutPastingHidesNoError()
    {
        QFETCH(const QByteArray, harmless);
        edit(shaderWith({"return missing;", harmless}));
        VERIFY_CONTAINS(messages(), "unknown name 'missing'");
        QCOMPARE(window->preview().diagnostics().size(), 1);
        edit(shaderWith({.declarations = "float f() { return missing; }\n" + harmless}));
        VERIFY_CONTAINS(messages(), "unknown name 'missing'");
    }

    void makesThePropertiesThatAListingLeftOut()
    {
        edit(shaderWith({"return float4(_CountV - 1, _CountH, 0, 1) * tex2D(_Atlas, i.uv) * _WallColor;"}));
        QTest::mouseClick(window->button("Make it a Property"), Qt::LeftButton);
        QVERIFY(window->settle());
        fixAll(1);
        QCOMPARE(messages(), "");
        QCOMPARE(window->preview().effect()->properties.size(), 4);
        VERIFY_CONTAINS(text(), R"(_Atlas ("Atlas", 2D))");
        VERIFY_CONTAINS(text(), R"(_WallColor ("WallColor", Color))");
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 255, 0));
    }

    void aRenamedPropertyKeepsItsValue()
    {
        edit(shaderWith({"return float4(0, _G2, 0, 1);", "float _G2;",
                         "_G (\"Other\", Float) = 0\n_G2 (\"Green\", Float) = 0\n_T (\"\", 2D) = \"\" {}"}));
        const glm::vec4 one(1, 0, 0, 0);
        const glm::vec4 half(0.5, 0, 0, 0);
        window->document().changeLook("Set", [&](Look& look) {
            look.material = materialFrom({{"_G", half}, {"_G2", one}, {"_T_ST", half}});
        });
        window->typeOver("_G2", "");
        for (const QChar key : QString("_Glow")) { // On its way, the name is that of the other Property.
            QTest::keyClicks(&window->editor(), key);
            QVERIFY(window->settle());
        }
        window->typeOver("_G2", "_Glow");
        window->typeOver("_G2", "_Glow");
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 255, 0));
        window->typeOver("_T (", "_Wall (");
        QVERIFY(window->settle());
        QCOMPARE(window->document().look().material,
                 (materialFrom(
                     {{"_G", half}, {"_G2", one}, {"_Glow", one}, {"_T_ST", half}, {"_Wall_ST", half}})));
    }

    void exportingListsWhatUnityWouldRefuse()
    {
        edit(shaderWith({"return _Tint;", "", R"(_Tint ("", Color) = (0, 1, 0, 1))"}));
        window->enter(folder.filePath("refused"));
        window->answer(QDialogButtonBox::Ok, "the Property '_Tint' is never declared");
        QTest::keyClick(&window->editor(), Qt::Key_U, Qt::ControlModifier); // Scintilla wants this key too.
        QVERIFY(window->hasAnsweredAll() && !filesIn(folder.filePath("refused")).isEmpty());
        fixAll(1);
        window->enter(folder.filePath("accepted"));
        window->trigger("exportToUnity"); // Any further dialog fails the test.
        QVERIFY(!filesIn(folder.filePath("accepted")).isEmpty());
    }

    void aChannelWithoutAnImageIsAProblemUntilItHasOne()
    {
        const QByteArray toy = "void mainImage(out vec4 c, vec2 p) { c = texture(iChannel0, p); }";
        window->document().replace(Draft::open(writeFile(folder.filePath("toy.glsl"), toy)).value());
        QVERIFY(window->settle());
        const auto problems = [&] { return messagesOf({.diagnostics = window->preview().diagnostics()}); };
        VERIFY_CONTAINS(problems(), "iChannel0 has no image");
        const QString image = SHADERPOT_FIXTURES "/version-1/assets/red.png";
        window->document().changeLook("",
                                      [&](Look& look) { look.material.textures["iChannel0"].image = image; });
        QVERIFY(window->settle());
        QCOMPARE(problems(), "");
    }

    void aNewShaderTakesItsPresetsName()
    {
        window->document().replace(Draft::fromTemplate(":/templates/Unlit.shader"));
        window->enter("My Toon");
        QVERIFY(window->files().saveAsPreset());
        QVERIFY(window->settle() && !window->isWindowModified());
        window->enter(folder.filePath("toon"));
        window->trigger("exportToUnity");
        QCOMPARE(filesIn(folder.filePath("toon")),
                 QStringList({"My Toon.mat", "My Toon.mat.meta", "My Toon.shader", "My Toon.shader.meta"}));
    }
};

SHADERPOT_TEST_MAIN(CompletionAndFixesTest, QApplication)
#include "completion_and_fixes_test.moc"
