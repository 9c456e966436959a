// Render state, borrowed passes, keywords, lights, fog, and the pictures of the scene that a pass can read.

#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"
#include "tests/support/shaders.h"

#include <QRegularExpression>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

namespace {

QByteArray flat(const QByteArray& state, const QByteArray& color)
{
    return passOf(state, "return float4(" + color + ");");
}

PixelCases stateCases()
{
    const QByteArray red = flat("", "1, 0, 0, 1");
    const QByteArray marks = flat("ColorMask 0 Stencil { Ref 6 Pass Replace }", "1, 1, 1, 1");
    const QByteArray blends = R"(_Source ("", Float) = 1 _Target ("", Float) = 0)";
    const auto lookDown = [](Look& look) {
        look.scene.scenery = Scenery::Floor;
        look.scene.camera.position = {0, 0.4f, -0.4f};
    };
    return {
        {"passes add up",
         shaderOf(flat("", "0.5, 0, 0, 1") + flat("Blend One One", "0.25, 0.5, 0, 1")),
         {0.75f, 0.5f, 0}},
        {"BlendOp Min", shaderOf(flat("Blend One One BlendOp Min", "0.3, 0.3, 0.3, 1")), {0.2f, 0.3f, 0.3f}},
        {"BlendOp RevSub", shaderOf(flat("Blend One One BlendOp RevSub", "0.1, 0.1, 0.1, 1")),
         backdrop - 0.1f},
        {"ColorMask", shaderOf(flat("ColorMask RB", "1, 1, 1, 1")), {1, 0.4f, 1}},
        {"Offset behind", shaderOf(red + flat("Offset 0, 64", "0, 1, 0, 1")), {1, 0, 0}},
        {"Offset in front", shaderOf(red + flat("ZTest Less Offset 0, -64", "0, 1, 0, 1")), {0, 1, 0}},
        {"Stencil passes",
         shaderOf(marks + flat("Stencil { Ref 2 ReadMask 3 Comp Equal }", "0, 1, 0, 1")),
         {0, 1, 0}},
        {"Stencil fails", shaderOf(marks + flat("Stencil { Ref 2 Comp Equal }", "0, 1, 0, 1")), backdrop},
        {"AlphaToMask below a half", shaderOf(flat("AlphaToMask On", "1, 1, 1, 0.3")), backdrop},
        {"AlphaToMask above a half", shaderOf(flat("AlphaToMask On", "1, 1, 1, 0.7")), vec3(1)},
        {"state from Properties", shaderOf(flat("Blend [_Source] [_Target]", "0.5, 0.5, 0.5, 1"), blends),
         0.5f * backdrop, setting({{"_Source", vec4(2)}})},
        {"an upgrade note",
         "#warning Upgrade NOTE: 'a' was removed; replaced 'b' with '1.0'\n\n" + shaderOf(red),
         {1, 0, 0}},
        {"Category",
         "Shader \"a\" { Category { ColorMask G SubShader { " + flat("", "1, 1, 1, 1") + " } } }",
         {0.2f, 1, 0.6f}},
        {"first SubShader that runs",
         "Shader \"a\" { SubShader { " + passOf("", "return 1;", "#pragma hull h\n#pragma domain d") +
             "} SubShader { " + red + "} SubShader { " + flat("", "0, 0, 1, 1") + "} }",
         {1, 0, 0}},
        // The floor is behind the quad, and paints over it unless the quad comes later.
        {"queue after the floor",
         shaderOf("Tags { \"Queue\" = \"Geometry+1\" }" + flat("ZWrite Off", "1, 0, 0, 1")),
         {1, 0, 0},
         lookDown},
        {"UsePass across the project",
         shaderOf("UsePass \"Far/Lender/SECOND\""),
         {0, 0.5f, 0},
         {},
         vec2(0.5f),
         "Assets/a/test.shader"},
        {"UsePass of Unity's",
         shaderOf("UsePass \"Legacy Shaders/Diffuse/FORWARD\"", "_Color (\"\", Color) = (1, 0.5, 0, 1)"),
         vec3(1, 0.5f, 0) * (0.8f * sunlight + ambientLight)},
        {"includes",
         shaderOf(passOf("", "return FAR;", "#include \"Assets\\b\\FAR.cginc\"")),
         vec3(0.25f),
         {},
         vec2(0.5f),
         "Assets/a/test.shader"},
    };
}

PixelCases keywordCases()
{
    const QByteArray shader = shaderOf(
        passOf("", R"(float4 c = 0;
#ifdef _GLOW_ON
c.r = 1;
#endif
#if _MODE_SOFT_LIGHT
c.g = 1;
#elif _MODE_BROKEN
not compiled
#endif
#if defined(HIGH)
c.b = 1;
#elif defined(LOW)
c.b = 0.5;
#endif
return c;)",
               "#pragma shader_feature _GLOW_ON\n#pragma multi_compile_local _MODE_NONE _MODE_SOFT_LIGHT "
               "_MODE_BROKEN\n#pragma multi_compile LOW HIGH"),
        R"([Toggle] _Glow ("", Float) = 1 [KeywordEnum(None, Soft Light, Broken)] _Mode ("", Float) = 0)");
    const QByteArray branching = shaderOf(
        passOf("", R"(float4 c = float4(_GLOW_ON, 0, 0, 1);
if (LOW) c.g = 0.25; else if (HIGH) c.g = 0.75;
#if (_GLOW_ON_KEYWORD_DECLARED & KEYWORD_TYPE_FLAG_RUNTIME_BRANCHING) && defined(HIGH_KEYWORD_DECLARED)
c.b = FOG_LINEAR ? 1 : _Twin;
#endif
return c;)",
               "#pragma dynamic_branch _GLOW_ON\n#pragma multi_compile LOW HIGH\n#pragma multi_compile_fog\n"
               "#pragma shader_feature _Twin\nstatic float _Twin = 0.5;"),
        R"([Toggle] _Glow ("", Float) = 1)");
    return {
        {"keywords as values", branching, {1, 0.25f, 0.5f}},
        {"keywords as values, switched",
         branching,
         {0, 0.75f, 0.5f},
         setting({{"HIGH", vec4(1)}, {"_Glow", vec4(0)}})},
        {"default keywords", shader, {1, 0, 0.5f}},
        {"keywords by Property", shader, {0, 1, 0.5f}, setting({{"_Glow", vec4(0)}, {"_Mode", vec4(1)}})},
        {"keywords by hand", shader, {0, 0, 1}, setting({{"HIGH", vec4(1)}, {"_GLOW_ON", vec4(0)}})},
        {"a Vector of two, and a macro for the platform's compiler",
         shaderOf(passOf("", "return float4(_Pair, BLUE, 1);",
                         "float2 _Pair;\n#define_for_platform_compiler BLUE 0.6"),
                  R"(_Pair ("", Vector, 2) = (0.2, 0.4, 0, 0))"),
         {0.2f, 0.4f, 0.6f}},
        // The camera is half a unit away, and its sides lean out at 45 degrees.
        {"the camera's planes",
         shaderOf(passOf(
             "", "float4 p = float4(0.1, 0.2, 0, 1); return float4(dot(unity_CameraWorldClipPlanes[0], p), "
                 "dot(unity_CameraWorldClipPlanes[3], p), dot(unity_CameraWorldClipPlanes[4], p) + "
                 "_ProjectionParams.y, 1);")),
         {0.6f * std::sqrt(0.5f), 0.3f * std::sqrt(0.5f), 0.5f}},
        {"script uniforms",
         shaderOf(passOf("", "return float4(_Weights[1], _Turn[2].y, _Count / 4.0, 1);",
                         "float _Weights[3]; float4x4 _Turn; int _Count;")),
         {0.2f, 0.4f, 0.75f},
         setting({{"_Weights[1]", vec4(0.2f)}, {"_Turn[2]", vec4(0, 0.4f, 0, 0)}, {"_Count", vec4(3)}})},
        {"[Gamma] in linear",
         shaderOf(passOf("", "return float4(_A, _B, 0, 1);", "float _A, _B;"),
                  R"([Gamma] _A ("", Float) = 0.5 _B ("", Float) = 0.5)"),
         {0.5f, 0.735f, 0},
         [](Look& look) { look.scene.colorSpace = ColorSpace::Linear; }},
    };
}

PixelCases lightAndFogCases()
{
    const auto added = [](const QByteArray& fragment) {
        return shaderOf(flat("", "0, 0, 0, 1") +
                        passOf(R"(Tags { "LightMode" = "ForwardAdd" } Blend One One)", fragment,
                               "#pragma multi_compile_fwdadd\n#include \"AutoLight.cginc\""));
    };
    const QByteArray lit = added("UNITY_LIGHT_ATTENUATION(atten, i, i.world); return _LightColor0 * atten;");
    const Arrangement near =
        lightAt({0, 0, -2}, PointLight::Kind::PerPixel); // Its falloff is 1 / (1 + 25 * 0.04).
    const vec3 color(1, 0.5f, 0.25f);
    const QByteArray fogged = shaderOf(R"(Pass { CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma multi_compile_fog
#pragma multi_compile_instancing
#include "UnityCG.cginc"
struct In { float4 vertex : POSITION; UNITY_VERTEX_INPUT_INSTANCE_ID };
struct Out { float4 pos : SV_POSITION; UNITY_FOG_COORDS(0) UNITY_VERTEX_INPUT_INSTANCE_ID UNITY_VERTEX_OUTPUT_STEREO };
UNITY_INSTANCING_BUFFER_START(Props) UNITY_DEFINE_INSTANCED_PROP(float4, _Color) UNITY_INSTANCING_BUFFER_END(Props)
Out vert(In v) { Out o; UNITY_SETUP_INSTANCE_ID(v); UNITY_TRANSFER_INSTANCE_ID(v, o); UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(o);
    o.pos = UnityObjectToClipPos(v.vertex); UNITY_TRANSFER_FOG(o, o.pos); return o; }
fixed4 frag(Out i) : SV_Target { UNITY_SETUP_INSTANCE_ID(i); fixed4 c = UNITY_ACCESS_INSTANCED_PROP(Props, _Color); UNITY_APPLY_FOG(i.fogCoord, c); return c; }
ENDCG })",
                                       R"(_Color ("", Color) = (1, 0, 0, 1))");
    const auto fog = [](shaderlab::FogMode mode) {
        return [mode](Look& look) {
            look.scene.fog = {mode, {0, 1, 0}, 1.25f};
        }; // The quad's clip z is 0.48.
    };
    const auto through = [](float clear) { return vec3(clear, 1 - clear, 0); };
    return {
        {"ForwardAdd without lights", lit, vec3(0)},
        {"ForwardAdd", lit, 0.5f * color, near},
        {"ForwardAdd for each light", lit, 0.5f * color + vec3(0, 0, 0.2f),
         [=](Look& look) {
             near(look);
             look.scene.pointLights[0] = {PointLight::Kind::PerPixel, {0, 2, 0}, {0, 0, 1}, 5};
         }},
        {"out of range", lit, vec3(0), lightAt({0, 0, -10.5f}, PointLight::Kind::PerPixel)},
        {"the light's position",
         added("return float4(abs(_WorldSpaceLightPos0.zw) / 4, 0, 1);"),
         {0.5f, 0.25f, 0},
         near},
        {"_LightTexture0",
         added("float3 p = mul(unity_WorldToLight, float4(i.world, 1)).xyz; return tex2D(_LightTexture0, "
               "dot(p, p).rr).UNITY_ATTEN_CHANNEL;"),
         vec3(0.5f), near},
        {"four vertex lights",
         shaderOf(passOf(R"(Tags { "LightMode" = "ForwardBase" })", R"(
#ifdef VERTEXLIGHT_ON
return float4(Shade4PointLights(unity_4LightPosX0, unity_4LightPosY0, unity_4LightPosZ0, unity_LightColor[0].rgb, unity_LightColor[1].rgb,
    unity_LightColor[2].rgb, unity_LightColor[3].rgb, unity_4LightAtten0, i.world, float3(0, 0, -1)), 1);
#endif
return 0;)",
                         "#pragma multi_compile_fwdbase")),
         0.5f * color, lightAt({0, 0, -2}, PointLight::Kind::PerVertex)},
        {"instancing, and no fog", fogged, {1, 0, 0}},
        {"linear fog", fogged, {1, 0.5f, 0.5f}, linearFog()},
        {"exponential fog", fogged, through(std::exp(-0.6f)), fog(shaderlab::FogMode::Exponential)},
        {"exponential squared fog", fogged, through(std::exp(-0.36f)),
         fog(shaderlab::FogMode::ExponentialSquared)},
    };
}

PixelCases screenCases()
{
    const auto halving = [](const QByteArray& name) {
        return passOf("", "return tex2Dproj(" + name + ", i.screen) / 2;", "sampler2D " + name + ";");
    };
    const QByteArray blit = "Cull Off ZWrite Off ZTest Always";
    const QByteArray picture = "sampler2D _MainTex; float4 _MainTex_TexelSize;";
    const QByteArray twoSteps = shaderOf(passOf(blit, "return 1 - tex2D(_MainTex, i.uv);", picture) +
                                         passOf(blit, "return tex2D(_MainTex, i.uv) / 2;", picture));
    const auto overScreen = [](int pass) {
        return [pass](Look& look) {
            look.scene.mode = DrawMode::Screen;
            look.scene.screenPass = pass;
            look.scene.camera.position = {0, 0, -2};
        };
    };
    const vec2 corner(0.1f, 0.9f);
    const QByteArray depth = passOf(
        blit, "return Linear01Depth(SAMPLE_DEPTH_TEXTURE(_CameraDepthTexture, i.uv)) * float4(1, 250, 0, 1);",
        "UNITY_DECLARE_DEPTH_TEXTURE(_CameraDepthTexture);");
    const QByteArray ownDepth =
        passOf("", "return LinearEyeDepth(tex2Dproj(_CameraDepthTexture, i.screen).r);",
               "sampler2D _CameraDepthTexture;");
    return {
        {"GrabPass", shaderOf("GrabPass { }" + halving("_GrabTexture")), backdrop / 2.f},
        {"GrabPass twice",
         shaderOf("GrabPass { }" + halving("_GrabTexture") + "GrabPass { }" + halving("_GrabTexture")),
         backdrop / 4.f},
        {"a named GrabPass grabs once",
         shaderOf("GrabPass { \"_Back\" }" + halving("_Back") + "GrabPass { \"_Back\" }" + halving("_Back")),
         backdrop / 2.f},
        {"GrabPass is upright",
         shaderOf(passOf("", "return float4(i.uv, 0, 1);") + "GrabPass { }" +
                  passOf("", "return tex2D(_GrabTexture, float2(0.3, 0.9));", "sampler2D _GrabTexture;")),
         {0.3f, 0.9f, 0}},
        {"depth with a caster", shaderOf(ownDepth).chopped(1) + "Fallback \"Diffuse\" }", vec3(0.5f)},
        {"no depth without a caster", shaderOf(ownDepth), vec3(1)},
        {"depth over the screen", shaderOf(depth), {0.002f, 0.5f, 0}, overScreen(everyPassInTurn)},
        {"depth of the sky", shaderOf(depth), {1, 1, 0}, overScreen(everyPassInTurn), corner},
        {"depth and normals",
         shaderOf(passOf(blit,
                         "float d; float3 n; DecodeDepthNormal(tex2D(_CameraDepthNormalsTexture, i.uv), d, "
                         "n); return float4(0.5 + 0.5 * n.xz, d * 250, 1);",
                         "sampler2D _CameraDepthNormalsTexture;")),
         {0.5f - 0.3f, 0.9f, 0.625f},
         [=](Look& look) {
             overScreen(everyPassInTurn)(look);
             look.scene.camera.position = {1.5f, 0, -2};
         }},
        {"each pass in turn", twoSteps, (1.f - backdrop) / 2.f, overScreen(everyPassInTurn), corner},
        {"one pass", twoSteps, backdrop / 2.f, overScreen(1), corner},
        {"the screen's UVs and size",
         shaderOf(passOf(blit, "return float4(i.uv, _MainTex_TexelSize.z / 100, 1);", picture)),
         {0.1f, 0.9f, 0.25f},
         overScreen(0),
         corner},
    };
}

} // namespace

class ShaderlabPassesTest : public PixelCaseTest {
    Q_OBJECT

    std::vector<PixelCases> prepareCases() override
    {
        writeFile(studio.folder.filePath("Assets/b/Far.cginc"), "#define FAR 0.25\n");
        writeFile(studio.folder.filePath("Assets/b/c/other.shader"),
                  shaderOf(flat("Name \"First\"", "1, 1, 1, 1") + flat("Name \"Second\"", "0, 0.5, 0, 1"))
                      .replace("\"Test\"", "\"Far/Lender\""));
        return {stateCases(), keywordCases(), lightAndFogCases(), screenCases()};
    }

private Q_SLOTS:
    void anEarlierQueueIsPaintedOver()
    {
        Look look = caseLook(studio);
        look.scene.scenery = Scenery::Floor;
        look.scene.camera.position = {0, 0.4f, -0.4f};
        look.material.numbers[shaderlab::renderQueueValue] = vec4(1999);
        const QImage image = studio.draw(shaderOf(flat("ZWrite Off", "1, 0, 0, 1")), look, {9, 9});
        QVERIFY(colorAt(image, 4, 4).g > 0.2f);
    }

    void alphaToMaskCoversItsShareOfTheSamples()
    {
        studio.isAntialiased = true;
        const QImage image =
            studio.draw(shaderOf(flat("AlphaToMask On", "1, 1, 1, 0.25")), quadLook(), {9, 9});
        studio.isAntialiased = false;
        VERIFY_BELOW(std::abs(colorAt(image, 2, 4).r - 0.25f), 0.01);
    }

    void aLargeGrabHasNoSeams()
    {
        const QByteArray mirror = passOf("", "return tex2D(_GrabTexture, 1 - i.screen.xy / i.screen.w);",
                                         "sampler2D _GrabTexture;");
        Look look = quadLook();
        look.scene.camera.fov = 0.4f;
        const QImage image =
            studio.draw(shaderOf(passOf("", "return i.screen.x / i.screen.w;") + "GrabPass { }" + mirror),
                        look, {2600, 20});
        VERIFY_BELOW(std::abs(colorAt(image, 260, 10).r - 0.9f), 0.01);
    }

    void recognisesAnImageEffect()
    {
        const auto looksSo = [&](const QByteArray& state) {
            return studio
                .compile(shaderOf(passOf(state, "return tex2D(_MainTex, i.uv);", "sampler2D _MainTex;")))
                .effect->looksLikeImageEffect;
        };
        QVERIFY(looksSo("Cull Off ZWrite Off ZTest Always"));
        QVERIFY(!looksSo("Cull Off"));
    }

    void namesWhatItCannotRunOnceAndAtItsLine_data()
    {
        QTest::addColumn<QByteArray>("shader");
        QTest::addColumn<QString>("message");
        QTest::newRow("tessellation")
            << shaderOf(passOf(
                   "", "return 1;",
                   "#pragma hull h\n#pragma domain d\n[domain(\"tri\")] void d(OutputPatch<v2f, 3> p) {}"))
            << ":13:.*tessellation";
        QTest::newRow("buffers") << shaderOf(passOf("", "return all[0];", "StructuredBuffer<float4> all;"))
                                 << ":13:.*compute buffers";
        QTest::newRow("namespace") << shaderOf(
                                          passOf("", "return N::k;", "namespace N { static float k = 1; }"))
                                   << ":13:.*namespaces";
        QTest::newRow("class") << shaderOf(passOf("", "C c; return c.f();",
                                                  "class C { float f() { return 1; } };"))
                               << ":13:.*classes";
        QTest::newRow("method") << shaderOf(passOf("", "S s; return s.f();",
                                                   "struct S {\n    float f() { return 1; }\n};"))
                                << ":14:.*inside a struct";
        QTest::newRow("inheriting") << shaderOf(passOf("", "B b; return b.a;",
                                                       "struct A { float a; }; struct B : A {};"))
                                    << ":13:.*inherits";
        QTest::newRow("ConstantBuffer")
            << shaderOf(passOf("", "return b.a;", "struct A { float a; }; ConstantBuffer<A> b;"))
            << ":13:.*constant buffers";
        QTest::newRow("deferred")
            << shaderOf(flat(R"(Tags { "LightMode" = "Deferred" })", "1, 1, 1, 1")).chopped(1) +
                   "Fallback \"Diffuse\" }"
            << ":2:.*deferred";
        QTest::newRow("GLSL") << shaderOf("Pass { GLSLPROGRAM\nvoid main() {}\nENDGLSL }")
                              << ":2:.*GLSLPROGRAM";
    }

    void namesWhatItCannotRunOnceAndAtItsLine()
    {
        QFETCH(const QByteArray, shader);
        QFETCH(const QString, message);
        const Compilation compilation = studio.compile(shader);
        QVERIFY(!compilation.effect);
        VERIFY_CONTAINS(messagesOf(compilation), QRegularExpression(message));
        QCOMPARE(compilation.diagnostics.size(), 1U);
    }

    void saysThatStageMacrosAreNotDefined()
    {
        VERIFY_CONTAINS(messagesOf(studio.compile(
                            shaderOf(passOf("", "return 1;", "#if defined(SHADER_STAGE_FRAGMENT)\n#endif")))),
                        ":13:13: warning: Shaderpot reads a program once");
    }

    void anUnknownPragmaAndAMiscasedIncludeOnlyWarn()
    {
        const Compilation compilation =
            studio.compile(shaderOf(passOf("", "return FAR;",
                                           "#pragma multi_compile_fwdbasse\n#include \"../b/far.cginc\"")),
                           {}, "Assets/a/test.shader");
        QVERIFY(compilation.effect);
        VERIFY_CONTAINS(
            messagesOf(compilation),
            QRegularExpression(":13:.*warning.*multi_compile_fwdbasse.*\n.*:14:.*warning.*Far.cginc"));
    }
};

SHADERPOT_TEST_MAIN(ShaderlabPassesTest, QGuiApplication)
#include "shaderlab_passes_test.moc"
