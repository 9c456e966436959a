// Where Unity's behaviour is not the obvious one, and spellings that it accepts though few people use them.

#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"
#include "tests/support/shaders.h"

#include "core/scene/input_notes.h"

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

constexpr vec3 red(1, 0, 0);
constexpr vec3 green(0, 1, 0);

QByteArray flat(const QByteArray& state, const QByteArray& color)
{
    return passOf(state, "return float4(" + color + ", 1);");
}

QByteArray withLightMode(const QByteArray& mode)
{
    return R"(Tags { "LightMode" = ")" + mode + "\" } ";
}

QByteArray glowing(const QByteArray& members, const QByteArray& body)
{
    return "CGPROGRAM\n#pragma surface surf Lambert\nstruct Input { " + members +
           " };\nvoid surf(Input IN, inout SurfaceOutput o) { " + body + " }\nENDCG\n";
}

/// Green if `condition` holds for the preprocessor.
QByteArray testing(const QByteArray& directives, const QByteArray& condition)
{
    return shaderOf(
        passOf(withLightMode("ForwardBase"),
               "#if " + condition + "\nreturn float4(0, 1, 0, 1);\n#else\nreturn float4(1, 0, 0, 1);\n#endif",
               directives));
}

PixelCases passCases()
{
    const QByteArray universal = R"(Tags { "RenderPipeline" = "UniversalPipeline" } )";
    const QByteArray anyInput = "float3 worldPos;";
    const QByteArray normals = "float3 worldNormal; INTERNAL_DATA";
    return {
        {"state between passes is for the later one",
         shaderOf("ColorMask R " + flat("", "1, 1, 1") + "ColorMask G " + flat("", "0, 0, 0")),
         {1, 0, backdrop.b}},
        {"and does not reach back", shaderOf(flat("", "1, 0, 0") + "Cull Front " + flat("", "0, 1, 0")), red},
        {"state after every pass is for all",
         shaderOf(flat("", "1, 1, 1") + "ColorMask R"),
         {1, backdrop.g, backdrop.b}},
        {"two surface programs",
         shaderOf("Cull Back " + glowing(anyInput, "o.Emission.g = 1;") + "Cull Front " +
                  glowing(anyInput, "o.Emission.r = 1;")),
         green},
        {"two surface programs, the second in an include",
         shaderOf(glowing(anyInput, "o.Emission.g = 1;") + "Cull Front " +
                  glowing(anyInput, "o.Emission.r = 1;").replace("CGPROGRAM", "CGINCLUDE") +
                  "CGPROGRAM\nENDCG"),
         green},
        {"worldNormal is zero once the Normal is written",
         shaderOf(glowing(normals, "o.Normal = float3(0, 0, 1); o.Emission = abs(IN.worldNormal);")),
         vec3(0)},
        {"and WorldNormalVector has it",
         shaderOf(
             glowing(normals, "o.Normal = float3(0, 0, 1); o.Emission = -WorldNormalVector(IN, o.Normal);")),
         {0, 0, 1}},
        {"URP draws the first pass of a LightMode",
         shaderOf(universal + flat("", "0, 1, 0") + flat("", "1, 0, 0")), green},
        {"URP draws the unlit pass first",
         shaderOf(flat(withLightMode("UniversalForward"), "0, 1, 0") +
                  flat(withLightMode("SRPDefaultUnlit"), "1, 0, 0")),
         green},
        {"URP draws one pass of each",
         shaderOf(flat("", "1, 0, 0") + flat(withLightMode("UniversalForward") + "Blend One One", "0, 1, 0")),
         red + green},
        {"a script can blit with URP's second pass",
         shaderOf(universal + flat("", "1, 0, 0") + flat("", "0, 1, 0")), green,
         [](Look& look) {
             look.scene.mode = DrawMode::Screen;
             look.scene.screenPass = 1;
         }},
        {"a 2D pass that cannot run is left out",
         shaderOf(
             flat(withLightMode("UniversalForward"), "0, 1, 0") +
             passOf(withLightMode("Universal2D"), "return 1;", "#include \"Packages/com.unity.x/y.hlsl\"")),
         green},
        {"only a Fallback",
         R"(Shader "a" { Properties { _Color ("", Color) = (1, 0.5, 0, 1) } Fallback "Legacy Shaders/Diffuse" })",
         vec3(1, 0.5f, 0) * (0.8f * sunlight + ambientLight)},
        {"only a Fallback, of the project", R"(Shader "a" { Fallback "Middle" })", green},
        {"full shadows in the base pass",
         testing("#pragma multi_compile_fwdbase_fullshadows", "defined(SHADOWS_SCREEN)"), green},
        {"no shadows with alpha",
         testing("#pragma multi_compile_fwdbasealpha", "defined(DIRECTIONAL) && !defined(SHADOWS_SCREEN)"),
         green},
        {"no lightmap", testing("", "LIGHTMAP_OFF && DIRLIGHTMAP_OFF && DYNAMICLIGHTMAP_OFF"), green},
    };
}

/// Each draws the screen's UVs, in one of the ways that image effects place their corners.
PixelCases screenCases()
{
    const auto blitting = [](const char* name, const QByteArray& parameters, const QByteArray& body) {
        return PixelCase{
            name,
            shaderAround("float4 vert(float4 p : POSITION, " + parameters +
                         " float2 uv : TEXCOORD0) : SV_POSITION { " + body +
                         " }\nfloat4 frag(float2 uv : TEXCOORD0) : SV_Target { return float4(uv, 0, 1); }"),
            {0.1f, 0.3f, 0},
            [](Look& look) { look.scene.mode = DrawMode::Screen; },
            {0.1f, 0.3f}};
    };
    return {
        blitting("clip positions", "out", "uv = p.xy / 2 + 0.5; return float4(p.xy, 0, 1);"),
        blitting("clip positions with UVs", "inout", "return p;"),
        blitting("positions from 0 to 1", "out", "uv = p.xy; return float4(p.xy * 2 - 1, 0, 1);"),
        blitting("positions from 0 to 1 with UVs", "inout", "return float4(p.xy * 2 - 1, 0, 1);"),
        blitting("the matrices of a blit", "inout", "return UnityObjectToClipPos(p);"),
    };
}

PixelCases languageCases(const QString& picture)
{
    const auto reading = [&](const char* name, const QByteArray& declarations, const QByteArray& lookup) {
        return PixelCase{
            name,
            shaderOf(passOf("", "return " + lookup + ';', declarations), R"(_MainTex ("", 2D) = "white" {})"),
            green, setting({{"_MainTex", picture}})};
    };
    const auto returning = [](const char* name, const QByteArray& declarations, const QByteArray& value) {
        return PixelCase{name, shaderOf(passOf("", "return float4(0, " + value + ", 0, 1);", declarations)),
                         green};
    };
    const QByteArray object = "Texture2D _MainTex; SamplerState sampler_MainTex;";
    return {
        {"defined from a macro", testing("#define EMPTY\n#define HAS defined(EMPTY) && defined EMPTY", "HAS"),
         green},
        {"defined of a macro's argument",
         testing("#define EMPTY\n#define HAS(x) defined(x)", "HAS(EMPTY) && !HAS(ABSENT)"), green},
        {"a number after the Fallback",
         shaderOf(flat("", "0, 1, 0")).chopped(1) + "Fallback \"Diffuse\", 1 }", green},
        {"a label of two lines",
         shaderOf(flat("", "0, 1, 0"), "_A (\"one\r\n two\", Float) = 0 _B (\"b\", Float) = 0"), green},
        reading("texture2D as a type", "texture2D<float4> _MainTex; SamplerState sampler_MainTex;",
                "_MainTex.Sample(sampler_MainTex, i.uv)"),
        reading("a sampler parameter for a state",
                object + "float4 read(Texture2D t, sampler s) { return t.Sample(s, 0.5); }"
                         "float4 pass_on(sampler s) { return read(_MainTex, s); }",
                "pass_on(sampler_MainTex)"),
        reading("a sampler for a state parameter",
                "Texture2D _MainTex; sampler sampler_MainTex;"
                "float4 read(SamplerState s) { return _MainTex.Sample(s, 0.5); }",
                "read(sampler_MainTex)"),
        reading("tex2D on a SamplerState", "SamplerState _MainTex;",
                "tex2D(_MainTex, i.uv) * tex2Dlod(_MainTex, 0.5)"),
        reading("a SamplerState for a sampler2D",
                "SamplerState _MainTex; float4 read(sampler2D s) { return tex2D(s, 0.5); }",
                "read(_MainTex)"),
        returning(
            "break after return",
            "float pick(int m) { switch (m) { case 0: { return 1; } break; default: return 0; break; } }",
            "pick(0)"),
        returning("an unused function without a return", "float unused(float x) {}", "1"),
        {"a long uniform array of integers",
         shaderOf(passOf("", "return float4(_Counts[0], _Counts[_ScreenParams.x] / 2.0, 0, 1);",
                         "int _Counts[4000];")),
         green, setting({{"_Counts[25]", glm::vec4(2)}})},
        {"and one that is also passed whole",
         shaderOf(passOf("", "return float4(_Counts[0], second(_Counts), 0, 1);",
                         "int _Counts[200]; int second(int all[200]) { return all[1]; }")),
         green, setting({{"_Counts[1]", glm::vec4(1)}})},
        returning("a division by zero", "",
                  "saturate(_ScreenParams.x / 0) + saturate(-_ScreenParams.xy / 0.0).y"),
        returning("a negative number as a uint", "",
                  "!any(uint2(-_ScreenParams.x, 0) | (uint)-_ScreenParams.y)"),
        {"a shader's name of two lines", shaderOf(flat("", "0, 1, 0")).replace("Test", "Test\n"), green},
        returning("equal edges, above", "", "smoothstep(0.5, 0.5, _ScreenParams.x)"),
        returning("equal edges, on and below", "",
                  "1 - smoothstep(25, 25, _ScreenParams.x) - smoothstep(1, 1, i.uv.x)"),
        returning("many early returns",
                  "float find(int n) {" + numbered("if (n == %1) return %1 / 125.0;", 130) + "return 0; }",
                  "find(_ScreenParams.x * 5)"),
        returning("a long array starts at zero",
                  "float fill(int n) { float a[2048]; a[n] = 1; return a[25] + a[n + 1]; }",
                  "fill(_ScreenParams.x)"),
        returning("a long chain of else if",
                  "float find(int n) { if (n == 0) return 0;" +
                      numbered("else if (n == %1) return %1 / 625.0;", 630) + "return 0; }",
                  "find(_ScreenParams.x * _ScreenParams.y)"),
    };
}

} // namespace

class UnityQuirksTest : public PixelCaseTest {
    Q_OBJECT

    std::vector<PixelCases> prepareCases() override
    {
        writeFile(studio.folder.filePath("middle.shader"), R"(Shader "Middle" { Fallback "Last" })");
        writeFile(studio.folder.filePath("last.shader"),
                  shaderOf(flat("", "0, 1, 0")).replace("\"Test\"", "\"Last\""));
        const QString picture = studio.picture("green.png", {4, 4}, [](float, float) { return green; });
        return {passCases(), screenCases(), languageCases(picture)};
    }

private Q_SLOTS:
    void onlyTheFallbacksWithACasterCastShadows()
    {
        const auto casts = [&](const QByteArray& fallback) {
            const QByteArray shader =
                shaderOf(flat("", "1, 1, 1")).chopped(1) + "Fallback \"" + fallback + "\" }";
            return studio.compile(shader).effect->caster() != nullptr;
        };
        for (const char* name : {"Unlit/Texture", "Unlit/Transparent Cutout", "Sprites/Diffuse",
                                 "Transparent/Diffuse", "Legacy Shaders/Transparent/Cutout/Soft Edge Unlit"})
            QVERIFY2(!casts(name), name);
        for (const char* name : {"Diffuse", "Transparent/Cutout/VertexLit", "Reflective/Bumped Unlit",
                                 "Particles/Standard Unlit"})
            QVERIFY2(casts(name), name);
    }

    void reportsWhatIsLeftOutOrWrong_data()
    {
        QTest::addColumn<QByteArray>("shader");
        QTest::addColumn<QString>("words");
        QTest::newRow("URP's second pass")
            << shaderOf(flat(withLightMode("UniversalForward"), "1, 1, 1").repeated(2))
            << "warning: URP draws only the first pass";
        QTest::newRow("worldNormal") << shaderOf(glowing("float3 worldNormal; INTERNAL_DATA",
                                                         "o.Normal = 1; o.Albedo = IN.worldNormal;"))
                                     << "use WorldNormalVector";
        QTest::newRow("a missing Fallback")
            << QByteArray(R"(Shader "a" { Fallback "Nowhere" })") << "'Nowhere' cannot be found";
        QTest::newRow("its own Fallback")
            << QByteArray(R"(Shader "a" { Fallback "a" })") << "nor do its Fallbacks";
        QTest::newRow("a called function without a return")
            << shaderOf(passOf("", "return f();", "float f() {}")) << "error: 'f' must return";
        QTest::newRow("a label's lost quote")
            << shaderOf(flat("", "1, 1, 1"), "_A (\"a, Float) = 0\n_B (\"b\", Float) = 0") << "never closed";
    }

    void reportsWhatIsLeftOutOrWrong()
    {
        QFETCH(const QByteArray, shader);
        QFETCH(const QString, words);
        VERIFY_CONTAINS(messagesOf(studio.compile(shader)), words);
    }

    void notesImagesThatAreMissingOrUnused()
    {
        const auto toy =
            studio.compile("void mainImage(out vec4 c, vec2 p) { c = texture(iChannel1, p); }", {}, "a.glsl")
                .effect;
        VERIFY_CONTAINS(notesOnImages(*toy, {}, {}).join('\n'), "iChannel1 has no image");
        QVERIFY(notesOnImages(*toy, {}, materialFrom({{"iChannel1", "a.png"}})).isEmpty());

        const auto effect =
            studio.compile(shaderOf(passOf("", "return tex2D(_MainTex, i.uv);", "sampler2D _MainTex;")))
                .effect;
        const Material chosen = materialFrom({{"_MainTex", "a.png"}});
        VERIFY_CONTAINS(notesOnImages(*effect, {.mode = DrawMode::Screen}, chosen).join('\n'),
                        "_MainTex is the scene");
        QVERIFY(notesOnImages(*effect, {}, chosen).isEmpty());
    }
};

SHADERPOT_TEST_MAIN(UnityQuirksTest, QGuiApplication)
#include "unity_quirks_test.moc"
