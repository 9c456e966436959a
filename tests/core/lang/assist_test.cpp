// Completion, explanations, and the messages that come with a fix.

#include "core/lang/assist/completion.h"
#include "core/lang/assist/explanation.h"
#include "core/lang/assist/literals.h"
#include "core/lang/sema/intrinsics.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <random>

using namespace shaderpot;
using namespace shaderpot::test;

class AssistTest : public QObject {
    Q_OBJECT
    EffectCompiler compiler;
    assist::Glossary glossary;

    /// `$` stands for the caret.
    assist::Cursor cursorIn(QByteArray text)
    {
        const QString name = text.contains("mainImage") ? "a.frag" : "a.shader";
        const qsizetype offset = text.indexOf('$');
        return {{name, text.remove(offset, 1).toStdString()}, name, uint32_t(offset), compiler.builtIns()};
    }

    Compilation compile(const std::string& text) { return compiler.compile({"a.shader", text}); }

private Q_SLOTS:
    void offersOnlyTheCompletionsThatFitThePlace_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("offered");
        QTest::addColumn<QString>("absent");
        const auto row = [](const char* name, const QByteArray& text, const char* offered,
                            const char* absent) {
            QTest::newRow(name) << text << QString(offered) << QString(absent);
        };
        row("local", shaderWith({"float near; { float gone; } return $"}), "near", "gone");
        row("not yet declared", shaderWith({"float near = 1; $ float far;"}), "near", "far");
        row("member", shaderWith({"return i.$"}), "world", "lerp");
        row("swizzle", shaderWith({"return normalize(i.uv).$"}), "xy", "z");
        row("after errors",
            shaderWith({"float3 a = oops(; float b = ;\n if (a.$", "int broken() { return +; }"}), "xyz",
            "w");
        row("intrinsic", shaderWith({"return $"}), "smoothstep", "mix");
        row("Unity's", shaderWith({"return $"}), "UnityObjectToWorldNormal", "ZWrite");
        row("semantic", shaderWith({.declarations = "struct s { float2 uv : $"}), "TEXCOORD0", "lerp");
        row("command", shaderWith({.state = "$"}), "ZWrite", "lerp");
        row("value", shaderWith({.state = "Cull $"}), "Front", "SrcAlpha");
        row("include", shaderWith({.declarations = "#include \"$"}), "UnityCG.cginc", "lerp");
        row("GLSL", "void mainImage(out vec4 c, vec2 place) { c = $", "place", "lerp");
        const auto toy = [](const QByteArray& body) {
            return "struct Hit { float t; }; void mainImage(out vec4 c, vec2 place) { Hit hit; mat2 m; { "
                   "float gone; } " +
                   body;
        };
        row("GLSL, scopes", toy("c = $"), "hit", "gone");
        row("GLSL, inputs", toy("c = $"), "iResolution", "_ScreenParams");
        row("GLSL, words", toy("$"), "uvec3", "static");
        row("GLSL, member", toy("hit.$"), "t", "x");
        row("GLSL, swizzle", toy("(m * place).$"), "yx", "z");
        row("GLSL, matrix", toy("m.$"), "length", "_m00");
    }

    void offersOnlyTheCompletionsThatFitThePlace()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, offered);
        QFETCH(const QString, absent);
        assist::Cursor cursor = cursorIn(text);
        QStringList names;
        for (const assist::Symbol& symbol : completionsAt(cursor, glossary).choices)
            names << QString::fromStdString(symbol.name);
        QVERIFY2(names.contains(offered) && !names.contains(absent), qPrintable(names.join(' ').left(300)));
    }

    void explainsAMemberWhereItIsDeclared()
    {
        assist::Cursor cursor =
            cursorIn(shaderWith({.declarations = "struct Hit { half2 pl$ace : TEXCOORD3; };"}));
        QCOMPARE(symbolsAt(cursor, glossary).at(0).declaration, "half2 place : TEXCOORD3");
    }

    void explainsGlslInItsOwnWords()
    {
        assist::Cursor own =
            cursorIn("mat3 turn(out ivec2 a) { return mat3(1); } void mainImage() { tu$rn(; }");
        QCOMPARE(symbolsAt(own, glossary).at(0).declaration, "mat3 turn(out ivec2 a)");
        assist::Cursor input = cursorIn("void mainImage() { iReso$lution; }");
        QCOMPARE(symbolsAt(input, glossary).at(0).declaration, "vec3 iResolution");
    }

    void makesNoPropertyOfANumberThatMustBeConstant()
    {
        for (const char* code :
             {"[unroll($4)] for (;;) break;", "float a[$4];", "switch (1) { case $1: break; }"})
            QVERIFY2(!extractProperty(cursorIn(shaderWith({code}))), code);
        QVERIFY(
            extractProperty(cursorIn(shaderWith({"[unroll(4)] for (int k = 0; k < 2; k++) i.uv *= $0.5;"}))));
    }

    void explainsEveryIntrinsic()
    {
        QStringList missing;
        for (const lang::Intrinsic& intrinsic : lang::allIntrinsics()) {
            // Those are how the methods of texture objects are built; Unity has no such functions.
            const bool isInternal = intrinsic.name.starts_with("tex2DARRAY") ||
                                    intrinsic.name.ends_with("fetch") || intrinsic.name.ends_with("size");
            if (!isInternal && !glossary.find(intrinsic.name, {"intrinsic", "shared intrinsic"}))
                missing << QString::fromStdString(std::string(intrinsic.name));
        }
        QCOMPARE(missing.join(' '), "");
    }

    void answersAtAnyCursorInDamagedText()
    {
        const QByteArray wholes[] = {contentsOf(":/templates/Surface.shader"),
                                     contentsOf(":/templates/Shadertoy.glsl")};
        std::mt19937 random(6);
        for (int round = 0; round < 250; ++round) {
            QByteArray text = wholes[round % 2];
            text.remove(qsizetype(random() % text.size()), qsizetype(random() % 200));
            assist::Cursor cursor = cursorIn(text.insert(qsizetype(random() % text.size()), '$'));
            QVERIFY(completionsAt(cursor, glossary).start <= cursor.offset());
            QVERIFY(callAround(cursor, glossary).start <= cursor.offset());
            for (const assist::Symbol& symbol : symbolsAt(cursor, glossary))
                QVERIFY(!symbol.name.empty());
            if (const Result<Fix> fix = extractProperty(cursor))
                QVERIFY(!fix->edits.empty());
        }
    }

    void fixesLeadToAWorkingShader_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        QTest::addColumn<QString>("result");
        const auto row = [](const char* name, const QByteArray& text, const char* message,
                            const char* result) {
            QTest::newRow(name) << text << QString(message) << QString(result);
        };
        row("misspelt", shaderWith({"return saturat(i.uv.x);"}), "'saturate'", "saturate(i.uv.x)");
        row("case", shaderWith({"return _time;"}), "'_Time'", "return _Time;");
        row("member", shaderWith({"return i.wrold.x;"}), "'world'", "i.world.x");
        row("command", shaderWith({.state = "ZWirte Off"}), "ZWrite", "ZWrite Off");
        row("GLSL habits", shaderWith({"vec3 c = fract(i.world); return mix(c.x, 1, 0.5);"}), "GLSL",
            "float3 c = frac(i.world); return lerp(");
        row("include", shaderWith({"return _LightColor0;"}).replace("Lighting.cginc", "UnityCG.cginc"),
            ".cginc", "_LightColor0");
        row("undeclared Property", shaderWith({"return _Tint;", "", R"(_Tint ("", Color) = (1,1,1,1))"}),
            "never declared", "4 _Tint;");
        row("stray Property", shaderWith({"return _Glos;", "float _Glos;", R"(_Gloss ("", Float) = 1)"}),
            "_Glos'", "_Glos");
        row("full width", shaderWith({"return float4（1，0，0，1）；"}), "'('", "float4(1,0,0,1);");
        row("curly quotes", shaderWith({.state = "Tags { “Queue” = “Geometry” }"}), "curly quote",
            R"("Queue" = "Geometry")");
        row("semicolon", shaderWith({"float a = 1\nreturn a;"}), "';'", "a = 1;");
        row("fence", "```hlsl\n" + shaderWith({}) + "\n```\n", "fence", "Shader");
        QByteArray numbered;
        int number = 0;
        for (const QByteArray& line : shaderWith({}).split('\n'))
            numbered += QByteArray::number(++number) + "  " + line + '\n';
        row("numbered lines", numbered, "line numbers", "Shader");
        row("one line", shaderWith({}).replace('\n', ' '), "line breaks", "#pragma vertex vert\n");
        row("pieces of a listing",
            "1\n2\n3\nProperties {\n_Tint (\"\", Color) = (1,1,1,1)\n}\n\n然后，写顶点函数\n\n1\n2\n3\n4\n5\n"
            "v2f vert(a2v v) {\nv2f o;\no.pos = UnityObjectToClipPos(v.vertex);\no.worldNormal = "
            "v.normal;\nreturn o;\n}\n"
            "fixed4 frag(v2f i) : SV_Target {\nreturn _Tint * i.worldNormal.y * _LightColor0;\n}\n",
            "line numbers", "struct v2f");
    }

    void fixesLeadToAWorkingShader()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, message);
        QFETCH(const QString, result);
        std::string shader = text.toStdString();
        VERIFY_CONTAINS(messagesOf(compile(shader)), message);
        for (int round = 0; round < 8; ++round)
            shader = edited(shader, "a.shader", allFixesOf(compile(shader).diagnostics));
        QCOMPARE(messagesOf(compile(shader)), "");
        VERIFY_CONTAINS(QString::fromStdString(shader), result);
    }

    void acceptsInvisibleSpaces()
    {
        const QByteArray text = shaderWith({"float\u00A0a\u200B =\u3000 1; return satu\u200Brate(a);"});
        QCOMPARE(messagesOf(compile(text.toStdString())), "");
    }
};

SHADERPOT_TEST_MAIN(AssistTest, QCoreApplication)
#include "assist_test.moc"
