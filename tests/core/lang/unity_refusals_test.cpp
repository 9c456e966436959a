// Code that runs here and that Unity would not compile gets a warning, whose fix mends it. Its valid
// neighbours get none.

#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"
#include "tests/support/shaders.h"

#include <QDirIterator>

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

QByteArray program(const QByteArray& language, const QByteArray& declarations, const QByteArray& body)
{
    return shaderOf("Pass {\n" + language + "PROGRAM\n#pragma vertex vert\n#pragma fragment frag\n" +
                        declarations +
                        "\nfloat4 vert(float4 p : POSITION) : SV_POSITION { return p; }\n"
                        "float4 frag(float4 p : SV_POSITION) : SV_Target\n{\n" +
                        body + "\n}\nEND" + language + "\n}",
                    R"(_MainTex ("", 2D) = "white" {} _Tint ("", Color) = (1, 1, 1, 1))");
}

QByteArray builtIn(const QByteArray& declarations, const QByteArray& body = "return 1;")
{
    return program("CG", declarations, body);
}

QByteArray include(const QByteArray& name)
{
    return "#include \"" +
           (name.contains('.')
                ? name
                : "Packages/com.unity.render-pipelines.universal/ShaderLibrary/" + name + ".hlsl") +
           "\"\n";
}

QByteArray universal(const QByteArray& declarations, const QByteArray& body = "return 1;")
{
    return program("HLSL", include("Core") + declarations, body);
}

QByteArray surface(const QByteArray& options, const QByteArray& declarations, const QByteArray& body,
                   const QByteArray& state = {})
{
    return shaderOf(state + "\nCGPROGRAM\n#pragma surface surf Lambert " + options + '\n' + declarations +
                        "\nvoid surf(Input IN, inout SurfaceOutput o) { " + body + " }\nENDCG",
                    R"(_MainTex ("", 2D) = "white" {} _Cutoff ("", Float) = 0.5)");
}

enum Mending { HasFix, NoFix };

} // namespace

class UnityRefusalsTest : public QObject {
    Q_OBJECT
    EffectCompiler compiler;

    Compilation compile(const QByteArray& shader) const
    {
        return compiler.compile({"test.shader", shader.toStdString()});
    }

    void verifyMended(const QByteArray& shader, const Fix& fix)
    {
        QVERIFY(!fix.title.empty());
        const Compilation mended =
            compile(QByteArray::fromStdString(edited(shader.toStdString(), "test.shader", fix)));
        QCOMPARE(messagesOf(mended), "");
    }

private Q_SLOTS:
    void warnsOfWhatUnityRefuses_data()
    {
        QTest::addColumn<QByteArray>("shader");
        QTest::addColumn<QString>("words");
        QTest::addColumn<bool>("hasFix");
        const auto row = [](const char* name, const QByteArray& shader, const char* words, Mending mending) {
            QTest::newRow(name) << shader << words << (mending == HasFix);
        };
        const QByteArray unityCg = include("UnityCG.cginc");
        row("one number for a vector", builtIn("", "return float4(0.5);"), "write the cast (float4)", HasFix);
        row("a longer vector, with a swizzle", builtIn("", "return float3(p).xyzz;"), "one float4", HasFix);
        row("a larger matrix", builtIn("", "return mul(float3x3(unity_ObjectToWorld), p.xyz).x;"),
            "(float3x3)", HasFix);
        row("a constructor in a macro", builtIn("#define GREY float4(0.5)", "return GREY;"), "the cast",
            HasFix);
        row("a struct's constructor", builtIn("struct S { float a, b; };", "return S(1, 2).a;"),
            "no constructor", NoFix);
        row("a cast of a list", builtIn("", "return (float4){1, 2, 3, 4};"), "{ list }", NoFix);
        row("a keyword as a variable", builtIn("", "float line = 1; return line;"), "'line' is a keyword",
            HasFix);
        row("a keyword as a member", builtIn("struct S { float point; };", "S s = (S)1; return s.point;"),
            "'point'", HasFix);
        row("a const without a value", builtIn("", "const float a; return a;"), "needs a value", NoFix);
        row("a uniform twice", builtIn("float4 _Tint;\nfloat4 _Tint;", "return _Tint;"),
            "already declared on line", HasFix);
        row("a Property never declared", builtIn("", "return _Tint;"), "never declared", HasFix);
        row("a hidden function",
            builtIn("float wave(float x) { return x; }", "float wave = 1; return wave(2);"), "hides", NoFix);
        row("a case that falls through",
            builtIn("", "float a = 0; switch (p.x) { case 0: a = 1; default: a += 1; break; } return a;"),
            "'break'", NoFix);
        row("tex2D on a texture object", builtIn("Texture2D _MainTex;", "return tex2D(_MainTex, p.xy);"),
            ".Sample", NoFix);
        row("a method of a sampler2D",
            universal("sampler2D _MainTex; SAMPLER(sampler_MainTex);",
                      "return SAMPLE_TEXTURE2D(_MainTex, sampler_MainTex, p.xy);"),
            "no methods", NoFix);
        row("a sampler of no texture",
            universal("TEXTURE2D(_MainTex); SAMPLER(sampler_BaseMap);",
                      "return SAMPLE_TEXTURE2D(_MainTex, sampler_BaseMap, p.xy);"),
            "named after no texture", NoFix);
        row("a function of Cg alone", builtIn("sampler2D _MainTex;", "return tex2Dsize(_MainTex, 0).x;"),
            "no tex2Dsize", NoFix);

        row("the light's colour twice", builtIn(include("Lighting.cginc") + "uniform fixed4 _LightColor0;"),
            "by Lighting.cginc", HasFix);
        row("the time twice", builtIn("float4 _Time;"), "in every CGPROGRAM", HasFix);
        row("Unity's function again",
            builtIn(unityCg + "fixed Luminance(fixed3 c) { return c.g; }", "return Luminance(p.xyz);"),
            "by UnityCG.cginc", HasFix);
        row("Unity's struct again", builtIn(unityCg + "struct appdata_tan { float a; };"), "'appdata_tan'",
            HasFix);
        row("URP's struct again", universal(include("Lighting") + "struct Light { float a; };"),
            "by Lighting.hlsl", HasFix);
        row("UnityCG through AutoLight",
            builtIn(include("AutoLight.cginc"), "return UnityObjectToWorldNormal(p.xyz).x;"),
            "needs #include \"UnityCG.cginc\"", HasFix);
        row("lights through Shadows", universal(include("Shadows"), "return GetMainLight().color.x;"),
            "Lighting.hlsl", HasFix);
        row("fixed in URP", universal("", "fixed4 a = 1; fixed4 b = a; return b;"), "use half4", HasFix);
        row("both pipelines", universal(unityCg), "one pipeline's", NoFix);
        row("URP in a CGPROGRAM", builtIn(include("Core")), "HLSLPROGRAM", NoFix);

        const QByteArray textured = "sampler2D _MainTex;\nstruct Input { float2 uv_MainTex; };\n";
        const QByteArray reads = "o.Albedo = tex2D(_MainTex, IN.uv_MainTex);";
        row("a surface's tiling twice", surface("", textured + "float4 _MainTex_ST;", reads), "'_MainTex_ST'",
            HasFix);
        row("a surface's cutoff twice", surface("alphatest:_Cutoff", textured + "float _Cutoff;", reads),
            "'_Cutoff'", HasFix);
        row("an empty Input", surface("", "struct Input {};", ""), "at least one member", NoFix);
        row("no INTERNAL_DATA",
            surface("", "struct Input\n{\n    float3 worldRefl;\n};",
                    "o.Normal.x = 1; o.Albedo = IN.worldRefl;"),
            "INTERNAL_DATA", HasFix);
    }

    void warnsOfWhatUnityRefuses()
    {
        QFETCH(const QByteArray, shader);
        QFETCH(const QString, words);
        QFETCH(const bool, hasFix);
        const Compilation compilation = compile(shader);
        QVERIFY2(compilation.effect && compilation.diagnostics.size() == 1,
                 qPrintable(messagesOf(compilation)));
        QVERIFY(compilation.diagnostics[0].isRefusedByUnity);
        VERIFY_CONTAINS(messagesOf(compilation), "warning: Unity refuses this: ");
        VERIFY_CONTAINS(messagesOf(compilation), words);
        if (hasFix)
            verifyMended(shader, compilation.diagnostics[0].fix);
        else
            QVERIFY(compilation.diagnostics[0].fix.edits.empty());
    }

    void doesNotWarnOfWhatUnityAccepts_data()
    {
        QTest::addColumn<QByteArray>("shader");
        const QByteArray unityCg = include("UnityCG.cginc");
        QTest::newRow("casts and whole constructors")
            << builtIn("", "return (float4)1 + float4(p) + float(1) + float4(float2x2(p));");
        QTest::newRow("the light's colour, where nothing declares it")
            << builtIn(unityCg + include("AutoLight.cginc") + "fixed4 _LightColor0;", "return _LightColor0;");
        QTest::newRow("another overload") << builtIn(unityCg + "float Luminance(float3 c) { return c.g; }");
        QTest::newRow("Unity's name without its include")
            << builtIn("half Luminance(half3 c) { return c.g; }", "return Luminance(p.xyz);");
        QTest::newRow("a local with Unity's name")
            << universal("", "float _Time = 1, GetMainLight = 2; return _Time * GetMainLight;");
        QTest::newRow("names that Unity upgrades")
            << builtIn("", "return mul(UNITY_MATRIX_MVP, mul(_Object2World, p));");
        QTest::newRow("sample, and an intrinsic's name")
            << builtIn("", "float sample = 1, dot = 2; return dot(p, sample);");
        QTest::newRow("fixed as a macro") << universal("#define fixed4 half4", "fixed4 a = 1; return a;");
        QTest::newRow("a file kept out")
            << builtIn("#define UNITY_LIGHTING_COMMON_INCLUDED\nfixed4 _LightColor0;\n" + unityCg);
        QTest::newRow("a macro that is defined if it is missing") << builtIn(
            unityCg + "#ifndef UNITY_SPECCUBE_LOD_STEPS\n#define UNITY_SPECCUBE_LOD_STEPS 6\n#endif",
            "return UNITY_SPECCUBE_LOD_STEPS;");
        QTest::newRow("a program for other platforms")
            << builtIn("#pragma only_renderers gles", "return float4(0.5);");
        QTest::newRow("empty cases") << builtIn(
            "", "switch (p.x) { case 0: case 1: { return 1; } default: break; } return 0;");
        QTest::newRow("Unity's texture macros")
            << builtIn("UNITY_DECLARE_TEX2D(_MainTex);", "return UNITY_SAMPLE_TEX2D(_MainTex, p.xy);");
        QTest::newRow("a sampler that spells its settings")
            << builtIn("Texture2D _MainTex; SamplerState my_point_clamp;",
                       "return _MainTex.Sample(my_point_clamp, p.xy);");
        QTest::newRow("tiling for a surface's own UVs") << surface(
            "", "float4 _MainTex_ST; struct Input { float3 worldPos; };", "o.Albedo = _MainTex_ST;");
        QTest::newRow("a world normal that is not read")
            << surface("", "struct Input { float3 worldNormal; };", "o.Normal = 1;");
        QTest::newRow("a borrowed pass")
            << shaderOf("UsePass \"Reflective/Bumped Specular/FORWARD\" UsePass \"Standard/FORWARD\"");
        QTest::newRow("fixed function") << shaderOf("Pass { Lighting On Material { Diffuse (1, 1, 1, 1) } }");
        for (const char* place : {":/presets", ":/templates"}) {
            for (QDirIterator files(place, {"*.shader"}, QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString path = files.next();
                QTest::newRow(qPrintable(path)) << contentsOf(path);
            }
        }
    }

    void doesNotWarnOfWhatUnityAccepts()
    {
        QFETCH(const QByteArray, shader);
        QCOMPARE(messagesOf(compile(shader)), "");
    }

    void hintsAtWhatWasMeant_data()
    {
        QTest::addColumn<QByteArray>("shader");
        QTest::addColumn<QString>("words");
        const QByteArray late = R"(Tags { "Queue" = "Transparent" })";
        QTest::newRow("a queue without Blend")
            << shaderOf(late + passOf("", "return 0.3;")) << "opaque until it has Blend";
        QTest::newRow("an Alpha without alpha:fade")
            << surface("", "struct Input { float3 worldPos; };", "o.Alpha = 0.3;", late) << "alpha:fade";
        QTest::newRow("the wrong letter case")
            << builtIn(include("Unitycg.cginc")) << "spelt 'UnityCG.cginc'";
        QByteArray shadowless = shaderWith({.state = R"(Tags { "LightMode" = "ForwardBase" })"});
        QTest::newRow("no shadow coordinates")
            << shadowless.replace("SHADOW_COORDS(2)", "") << "add SHADOW_COORDS(2)";
    }

    void hintsAtWhatWasMeant()
    {
        QFETCH(const QByteArray, shader);
        QFETCH(const QString, words);
        const Compilation compilation = compile(shader);
        VERIFY_CONTAINS(messagesOf(compilation), words);
        QCOMPARE(compilation.diagnostics.size(), 1U);
        QVERIFY(!compilation.diagnostics[0].isRefusedByUnity);
        verifyMended(shader, compilation.diagnostics[0].fix);
    }

    void givesNoHintWhereTheQueueHasAnotherPurpose()
    {
        const QByteArray late = R"(Tags { "Queue" = "Transparent" })";
        for (const QByteArray& passes :
             {passOf("", "return float4(i.uv, 0, 1);"), passOf("ZTest Greater", "return 0.3;"),
              QByteArray("GrabPass {}" + passOf("", "return 0.3;"))})
            QCOMPARE(messagesOf(compile(shaderOf(late + passes))), "");
    }

    void blamesThePragmaThatNamesAShippedHelper()
    {
        for (const QByteArray helper : {"ToEye", "Luminance", "vert"}) {
            const QString messages =
                messagesOf(compile(shaderOf("Pass { CGPROGRAM\n#pragma vertex vert\n#pragma fragment " +
                                            helper + '\n' + include("Shaderpot.cginc") + "ENDCG }")));
            QVERIFY2(messages.startsWith("test.shader:4:18: error") && !messages.contains("cginc"),
                     qPrintable(messages));
        }
    }
};

SHADERPOT_TEST_MAIN(UnityRefusalsTest, QCoreApplication)
#include "unity_refusals_test.moc"
