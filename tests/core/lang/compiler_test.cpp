#include "core/base/latest_job_worker.h"
#include "core/base/text_file.h"
#include "core/effect/shader_baker.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QSemaphore>
#include <QTemporaryDir>
#include <random>

using namespace shaderpot;
using namespace shaderpot::test;

class CompilerTest : public QObject {
    Q_OBJECT
    EffectCompiler compiler;
    QTemporaryDir folder;

    Compilation compile(const QByteArray& text)
    {
        return compiler.compile({folder.filePath("a.shader"), text.toStdString()});
    }

    static QStringList shippedShaders()
    {
        QStringList files;
        for (const char* root : {":/presets", ":/templates"}) {
            for (QDirIterator entries(root, {"*.shader"}, QDir::Files, QDirIterator::Subdirectories);
                 entries.hasNext();)
                files << entries.next();
        }
        files.sort();
        return files;
    }

    /// Whatever the text, there is an effect or an error, and the error is the user's and not ours.
    void verifyAnswered(const QByteArray& text)
    {
        const Compilation compilation = compile(text);
        const QString messages = messagesOf(compilation);
        QVERIFY2((compilation.effect != nullptr) != messages.contains(": error: "),
                 qPrintable(messages + '\n' + text.left(4000)));
        QVERIFY2(!messages.contains("internal error"), text.left(4000).constData());
    }

private Q_SLOTS:
    void reportsEachMistakeOnceAndAtItsPlace_data()
    {
        // An @ marks each place where an error is expected.
        QTest::addColumn<QByteArray>("shader");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* name, const ShaderParts& parts, const char* words) {
            QTest::newRow(name) << shaderWith(parts) << words;
        };
        row("unknown name", {"float a = @missing * 2; return a + missing;"}, "'missing'");
        row("unknown function", {"return @nothing(1) + 2;"}, "'nothing'");
        row("unknown type", {"@flaot3 a = 1; return a.xyzz;"}, "flaot3");
        row("unknown member", {"return i.@colour;"}, "'colour'");
        row("bad swizzle", {"return i.uv.@xyzw;"}, "float2");
        row("missing semicolon", {"float a = 1@\nreturn a;"}, "';'");
        row("half-typed mul", {"float4 a = 2 * @mul((unity_ObjectToWorld, i.pos)); return a;"}, "mul");
        row("open bracket", {"float a = (1 + 2@; return a;"}, "')'");
        row("too few components", {"return @float4(i.uv, 1);"}, "float4");
        row("widening", {"float4 a = @i.uv; return a;"}, "float2");
        row("constant", {"const float a = 1; @a = 2; return a;"}, "'a'");
        row("independent slips", {"float a = @x;\nfloat b = 1@\nfloat c = i.@y;\nreturn a + b + c;"}, "'x'");
        row("in a macro", {"return @BAD(1);", "#define BAD(x) (x + missing)"}, "BAD");
        row("in a macro's argument", {"return SAME(@missing);", "#define SAME(x) x"}, "'missing'");
        row("in Unity's macro", {"return TRANSFORM_TEX(i.uv, @_Tex).xyxy;"}, "_Tex_ST");
        row("columns count characters", {"/* 反射の色 */ return @missing;"}, "'missing'");
        row("full-width semicolon", {"return 1@；"}, ";");
        row("recursion", {"return f(1);", "float f(float a) { return @f(a); }"}, "itself");
        row("missing include",
            {"THEIR_MACRO(i)\nreturn theirs(1);",
             "#include @\"Gone.cginc\"\nstruct S {\nTHEIR_COORDS(1)\nfloat a; };"},
            "Gone.cginc");
        row("property type", {.properties = "_A (\"A\", @Colour) = (1, 1, 1, 1)"}, "Colour");
        row("render state", {.state = "Cull @Sideways\nZWrite @Maybe"}, "Sideways");
        row("ShaderLab and Cg", {.fragment = "return @missing;", .state = "Blend @Wrong One"}, "Wrong");
    }

    void reportsEachMistakeOnceAndAtItsPlace()
    {
        QFETCH(QByteArray, shader);
        QFETCH(const QString, words);
        QStringList expected;
        for (qsizetype at = 0; (at = shader.indexOf('@')) >= 0; shader.remove(at, 1)) {
            const QString before = shader.left(at);
            expected
                << QString("%1:%2").arg(before.count('\n') + 1).arg(before.size() - before.lastIndexOf('\n'));
        }
        const Compilation compilation = compile(shader);
        QStringList places;
        for (const Diagnostic& diagnostic : compilation.diagnostics)
            places << QString("%1:%2").arg(diagnostic.line).arg(diagnostic.column);
        QVERIFY2(places == expected, qPrintable(expected.join(' ') + '\n' + messagesOf(compilation)));
        VERIFY_CONTAINS(messagesOf(compilation), words);
        QVERIFY(!compilation.effect);
    }

    void namesTheIncludeThatHasTheMistake()
    {
        writeFile(folder.filePath("lib/outer.cginc"), "#include \"inner.cginc\"\n");
        const QString inner =
            writeFile(folder.filePath("lib/inner.cginc"), "\r\nfloat f() { return missing; }\r\n");
        const QByteArray shader = shaderWith({"return f();", "#include \"lib\\outer.cginc\""});
        VERIFY_CONTAINS(messagesOf(compile(shader)), inner + ":2:20: error:");

        const Compilation unsaved = compiler.compile(
            {folder.filePath("a.shader"), shader.toStdString(), false, {{inner, "float f() { return 1; }"}}});
        QVERIFY(unsaved.effect);
        QVERIFY(unsaved.includePaths.contains(inner));
    }

    void leadsToAnIncludeThatHasLeftItsProject()
    {
        const QByteArray shader = shaderWith({"return MOVED;", "#include \"Assets/Lib/moved.cginc\""});
        VERIFY_CONTAINS(messagesOf(compile(shader)), "beside the shader and include 'moved.cginc'");

        writeFile(folder.filePath("moved.cginc"), "#define MOVED 1\n");
        const Compilation found = compile(shader);
        VERIFY_CONTAINS(messagesOf(found), "did you mean 'moved.cginc'?");
        const Diagnostic& message = found.diagnostics.at(0);
        QVERIFY(compile(QByteArray::fromStdString(edited(shader.toStdString(), message.file, message.fix)))
                    .effect);
    }

    void readsShaderLabInAnyCase()
    {
        const Compilation compilation = compile(R"(sHaDeR "名前" {
            PROPERTIES {
                _F ("F", float) = -1.5  _I ("I", INT) = 3  [Header(Look)] _R ("R", range(0.1, 4)) = .5
                _C ("色", color) = (1, .5, 0)  _V ("V", VECTOR) = (1, 2, 3, 4)
                _T ("T", 2d) = "bump" {}  _U ("U", CUBE) = "" { TexGen CubeReflect }  _W ("W", 3D) = "" {}
            }
            CGINCLUDE
            float4 vert(float4 p : POSITION) : SV_POSITION { return p; }
            float4 frag() : SV_Target { return 1; }
            ENDCG
            subshader { tags { "queue" = "transparent+1" } cull FRONT
                pass { zwrite OFF ztest greater blend srcalpha one
                    CGPROGRAM
                    #pragma vertex vert
                    #pragma fragment frag
                    ENDCG
            } }
            FALLBACK off CustomEditor "Gui" })");
        QVERIFY2(compilation.effect && compilation.diagnostics.empty(), qPrintable(messagesOf(compilation)));
        using namespace shaderlab;
        const Effect& effect = *compilation.effect;
        QCOMPARE(effect.name, "名前");
        QCOMPARE(effect.queue, 3001);
        QCOMPARE(effect.properties.size(), 8U);
        QCOMPARE(effect.property("_F")->defaultValue[0], -1.5f);
        QCOMPARE(effect.property("_R")->maximum, 4.f);
        QCOMPARE(effect.property("_C")->defaultValue, (std::array{1.f, 0.5f, 0.f, 1.f}));
        QCOMPARE(effect.property("_T")->defaultTexture, "bump");
        QCOMPARE(effect.property("_U")->type, PropertyType::Cube);
        const ResolvedState state(effect.passes.at(0).state, {});
        QCOMPARE(state.number(State::Cull), float(Cull::Front));
        QCOMPARE(state.number(State::ZWrite), 0.f);
        QCOMPARE(state.number(State::ZTest), float(Compare::Greater));
        QCOMPARE(state.number(State::SourceColor), float(BlendFactor::SrcAlpha));
    }

    void emitsOnlyWhatIsReached()
    {
        const Compilation compilation = compile(shaderWith(
            {"return used();", "float _Idle; float idle() { return _Idle; } float used() { return 1; }"}));
        const QString glsl = QString::fromStdString(compilation.effect->passes[0].fragment.code.glsl);
        QVERIFY(glsl.contains("used") && !glsl.contains("idle") && !glsl.contains("ShadeSH9"));
        QVERIFY(!compilation.effect->usesUniform("_Idle"));
    }

    void parsesBuiltInIncludesOnceAndBakesOnlyWhatChanged()
    {
        const Compilation first = compile(shaderWith({"return 0.25;"}));
        const int parses = compiler.builtInIncludeParses();
        const Compilation second = compile(shaderWith({"return 0.5;"}));
        QCOMPARE(compiler.builtInIncludeParses(), parses);
        QCOMPARE(first.effect->passes[0].vertex.shader.get(), second.effect->passes[0].vertex.shader.get());
        QVERIFY(first.effect->passes[0].fragment.shader != second.effect->passes[0].fragment.shader);
    }

    void restoresBakedShadersUnlessTheyAreDamaged()
    {
        const EffectCompiler first;
        const std::string text = shaderWith({}).toStdString();
        QVERIFY(first.compile({"a.shader", text}).effect);
        const QByteArray stored = first.baker().stored();

        const EffectCompiler second;
        second.baker().restore(stored);
        QCOMPARE(second.baker().stored(), stored);
        QVERIFY(second.compile({"a.shader", text}).effect);
        QCOMPARE(second.baker().stored(), stored);

        QByteArray flipped = stored;
        flipped[stored.size() / 2] = char(~stored[stored.size() / 2]);
        for (const QByteArray& damaged : {flipped, stored.chopped(9), "x" + stored}) {
            ShaderBaker baker;
            baker.restore(damaged);
            QCOMPARE(baker.stored(), ShaderBaker().stored());
        }
    }

    void shippedShadersCompileCleanly()
    {
        QVERIFY(shippedShaders().size() >= 18);
        for (const QString& file : shippedShaders()) {
            for (const bool isLinear : {false, true})
                QCOMPARE(messagesOf(compiler.compileFile(file, isLinear)), "");
        }
    }

    void anyEditOfAShippedShaderCompilesOrGetsAnError()
    {
        std::mt19937 random(7);
        const QRegularExpression token(R"(\w+|\S)");
        for (const QString& file : shippedShaders()) {
            const QString text = contentsOf(file);
            QList<QRegularExpressionMatch> tokens;
            for (const QRegularExpressionMatch& match : token.globalMatch(text))
                tokens << match;
            for (int round = 0; round < 150 && !QTest::currentTestFailed(); ++round) {
                const QRegularExpressionMatch& victim = tokens[qsizetype(random() % tokens.size())];
                const QString replacement =
                    round % 3 == 0 ? QString() : tokens[qsizetype(random() % tokens.size())].captured();
                const QString edited =
                    QString(text).replace(victim.capturedStart(), victim.capturedLength(), replacement);
                verifyAnswered((round % 10 == 0 ? text.left(victim.capturedEnd()) : edited).toUtf8());
            }
        }
    }

    void aRandomExpressionCompilesOrGetsAnError()
    {
        std::mt19937 random(11);
        const auto pick = [&](const QByteArrayList& choices) {
            return choices[qsizetype(random() % choices.size())];
        };
        const std::function<QByteArray(int)> expression = [&](int depth) {
            if (depth == 0)
                return pick({"f", "f2", "f3", "f4", "n", "n3", "u", "b", "b2", "m", "m23", "1", "0", "2.5",
                             "true", "a[n]", "s.x"});
            QByteArray text =
                pick({"($ + $)",         "($ * $)",     "($ / $)",        "($ % $)",       "($ < $)",
                      "($ == $)",        "($ && $)",    "($ ? $ : $)",    "-($)",          "!($)",
                      "($ & $)",         "($ >> $)",    "($).x",          "($).yx",        "($)[n]",
                      "($)._m01",        "(float2)($)", "(int)($)",       "(bool3)($)",    "(float2x2)($)",
                      "float4($, $)",    "(f3 += $)",   "(m *= $)",       "(n %= $)",      "(f4.zx = $)",
                      "(m._11_22 -= $)", "n++",         "mul($, $)",      "lerp($, $, $)", "dot($, $)",
                      "pow($, $)",       "max($, $)",   "abs($)",         "any($)",        "step($, $)",
                      "normalize($)",    "sign($)",     "clamp($, $, $)", "transpose($)",  "modf($, f2)",
                      "($, $)",          "g($, f3)"});
            for (qsizetype at = 0; (at = text.indexOf('$')) >= 0;)
                text.replace(at, 1, expression(int(random() % depth)));
            return text;
        };
        for (int round = 0; round < 1500 && !QTest::currentTestFailed(); ++round) {
            verifyAnswered(
                shaderWith({"float2 a[3]; S s; return (float)" + expression(1 + round % 3) + ";",
                            "float f; float2 f2; half3 f3; float4 f4; int n; int3 n3; uint u; bool b; bool2 "
                            "b2; float2x2 m; float2x3 m23;"
                            "struct S { fixed2 x; }; int2 g(float2 p, inout int3 q) { return p + q; }"}));
        }
    }

    void aCancelledCompileLeavesNoTrace()
    {
        CompileRequest request{folder.filePath("a.shader"),
                               shaderWith({"return (1, 2) * Luminance(i.normal);"}).toStdString()};
        const Compilation expected = EffectCompiler().compile(request);
        QCOMPARE(expected.diagnostics.size(), 1);

        // Each run gets a little further, and fills the same caches a little more.
        const EffectCompiler interrupted;
        int cancelledRuns = 0;
        Compilation compilation;
        for (;; ++cancelledRuns) {
            int looksLeft = cancelledRuns;
            request.cancellation = {[&] { return looksLeft-- <= 0; }};
            compilation = interrupted.compile(request);
            QCOMPARE(compilation.isCancelled, looksLeft < 0);
            if (!compilation.isCancelled)
                break;
            QCOMPARE(looksLeft, -1); // It stopped at the first look that said so.
            QVERIFY(!compilation.effect && compilation.diagnostics.empty());
        }
        QVERIFY(cancelledRuns > 20);
        QVERIFY(compilation.diagnostics == expected.diagnostics);
        QCOMPARE(compilation.effect->passes[0].vertex.code.glsl, expected.effect->passes[0].vertex.code.glsl);
        QCOMPARE(compilation.effect->passes[0].fragment.code.glsl,
                 expected.effect->passes[0].fragment.code.glsl);
    }

    void aNewerJobCancelsTheRunningOne()
    {
        QSemaphore hasStarted;
        QSemaphore isReplaced;
        std::vector<bool> seenAsCancelled;
        QStringList delivered;
        const auto deliver = [&](const QString& name) { delivered << name; };
        LatestJobWorker worker;
        worker.post(
            [&](const Cancellation& cancellation) {
                seenAsCancelled.push_back(cancellation.isRequested());
                hasStarted.release();
                isReplaced.acquire();
                seenAsCancelled.push_back(cancellation.isRequested());
                return QString("old");
            },
            deliver);
        hasStarted.acquire();
        worker.post(
            [&](const Cancellation& cancellation) {
                seenAsCancelled.push_back(cancellation.isRequested());
                return QString("new");
            },
            deliver);
        isReplaced.release();
        QTRY_VERIFY(worker.isIdle());
        QCOMPARE(seenAsCancelled, (std::vector{false, true, false}));
        QCOMPARE(delivered, QStringList{"new"});
    }

    void warnsOfASkippedPassThatIsBorrowedOrGenerated()
    {
        writeFile(folder.filePath("lender.shader"),
                  "Shader \"Lender\" { SubShader { Pass { Name \"A\" Color (1, 0, 0) } } }");
        const QString messages = messagesOf(
            compile("Shader \"a\" { SubShader { Tags { \"RenderPipeline\" = \"UniversalPipeline\" }\n"
                    "Pass { Color (0, 1, 0) }\n"
                    "UsePass \"Lender/A\"\n"
                    "Pass { Color (0, 0, 1) } } }"));
        QCOMPARE(messages.count("URP draws only"), 2);
        VERIFY_CONTAINS(messages, "a.shader:3:1: warning: URP draws only");
        VERIFY_CONTAINS(messages, "a.shader:4:1: warning: URP draws only");
    }

    void translatesANestedMessage()
    {
        const Compilation compilation =
            compile(shaderWith({"float color = 1; return TWICE;", "#define TWICE colr * 2"}));
        const Diagnostic& slip = compilation.diagnostics.at(0);
        const int line = 1 + int(shaderWith({.declarations = "@"}).split('@')[0].count('\n'));
        QCOMPARE(slip.message.text(),
                 fmt::format("unknown name 'colr'; did you mean 'color'? (in macro 'TWICE', line {})", line));

        MessageCatalogue german{{"unknown-name", "'{0}' ist unbekannt"},
                                {"did-you-mean", "meinten Sie '{1}'? {0}"},
                                {"in-macro-on-line", "Makro {1}: {0}"},
                                {"change-to", "Durch {0} ersetzen"}};
        QCOMPARE(slip.message.text(german), "Makro TWICE: meinten Sie 'color'? 'colr' ist unbekannt");
        QCOMPARE(slip.fix.title.text(german), "Durch color ersetzen");

        german["unknown-name"] = "{7} hat zu viele Stellen";
        german.erase("did-you-mean");
        QCOMPARE(slip.message.text(german), "Makro TWICE: unknown name 'colr'; did you mean 'color'?");
    }

    void givesEachMessageIdOnePattern()
    {
        const QRegularExpression message(
            "\\{\\s*\"([a-z0-9]+(?:-[a-z0-9]+)+)\",\\s*((?:\"(?:[^\"\\\\]|\\\\.)*\"\\s*)+)");
        const QRegularExpression literal("\"((?:[^\"\\\\]|\\\\.)*)\"\\s*");
        QMap<QString, QString> patterns;
        for (const char* root : {SHADERPOT_FIXTURES "/../../core", SHADERPOT_FIXTURES "/../../app"}) {
            for (QDirIterator files(root, {"*.cpp", "*.h"}, QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString source = QString::fromStdString(readTextFile(files.next()).value().text);
                for (const QRegularExpressionMatch& match : message.globalMatch(source)) {
                    const QString id = match.captured(1);
                    const QString pattern = match.captured(2).replace(literal, "\\1");
                    QVERIFY2(patterns.value(id, pattern) == pattern,
                             qPrintable(id + " in " + files.filePath()));
                    patterns[id] = pattern;
                }
            }
        }
        QCOMPARE(patterns["unknown-name"], "unknown name '{}'");
        QVERIFY(patterns.size() > 300);
    }

    void refusesExtremesWithoutCrashing()
    {
        QByteArray doubling = "#define M0 1+\n";
        for (int level = 1; level < 40; ++level)
            doubling += QString("#define M%1 M%2 M%2\n").arg(level).arg(level - 1).toUtf8();
        writeFile(folder.filePath("self.cginc"), "#include \"self.cginc\"\n#include \"self.cginc\"\n");
        const QByteArrayList texts = {
            "",
            QByteArray("\0\xff\xfe", 3),
            QByteArray(100000, '{'),
            "Shader \"a\" {" + QByteArray("Category {").repeated(50000),
            shaderWith({"return " + QByteArray(100000, '(')}),
            shaderWith({QByteArray(100000, '{')}),
            shaderWith({"return " + QByteArray("1+").repeated(100000) + "1;"}),
            shaderWith({"return " + QByteArray("- ").repeated(100000) + "1;"}),
            shaderWith({QByteArray("if (i.uv.x) return 1; else ").repeated(20000) + "return 0;"}),
            shaderWith({"return M39 1;", doubling}),
            shaderWith({"float a[2000000000]; return a[0];"}),
            shaderWith({.declarations = "#include \"self.cginc\""}),
            shaderWith({.declarations = "#if " + QByteArray(100000, '(') + "\n#endif"})};
        for (const QByteArray& text : texts) {
            verifyAnswered(text);
            QVERIFY2(!compile(text).effect, text.right(200).constData());
        }
    }
};

SHADERPOT_TEST_MAIN(CompilerTest, QCoreApplication)
#include "compiler_test.moc"
