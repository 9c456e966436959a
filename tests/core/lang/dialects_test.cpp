// Shader model 4 and 5, and URP.

#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"
#include "tests/support/shaders.h"

#include <numbers>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

namespace {

QByteArray fragment(const QByteArray& body, const QByteArray& declarations)
{
    return shaderOf(passOf("", body, declarations));
}

/// `ramp` is 4x4, and holds its own UVs. `strip` is four slices of 2x2, whose red is 0.2, 0.4, 0.6 and 0.8.
PixelCases textureCases(const QString& ramp, const QString& strip)
{
    const Arrangement images = setting({{"_Map", ramp}, {"_Stack", strip}});
    const QByteArray map = "Texture2D<float4> _Map; SamplerState sampler_Map, my_point_clamp_sampler;";
    const auto sampled = [=](vec4 sampler) { return setting({{"_Map", ramp}, {"_Map_Sampler", sampler}}); };
    const QByteArray outside = fragment("return tex2D(_Map, float2(1.375, 0.45));", "sampler2D _Map;");
    return {
        {"Sample",
         fragment("return _Map.Sample(sampler_Map, float2(1.5, 0.25));", map),
         {0.5f, 0.25f, 0},
         images},
        {"SampleLevel",
         fragment("return _Map.SampleLevel(sampler_Map, 0.1, 2);", map),
         {0.5f, 0.5f, 0},
         images},
        {"a sampler's name",
         fragment("return _Map.Sample(my_point_clamp_sampler, float2(1.5, 0.3));", map),
         {0.875f, 0.375f, 0},
         images},
        {"Load",
         fragment("return _Map.Load(int3(3, 0, 0)) * 0.5 + _Map[uint2(3, 2)] * 0.5;", map),
         {0.875f, 0.375f, 0},
         images},
        {"GetDimensions",
         fragment("uint w, h; _Map.GetDimensions(w, h); return float4(w / 8.0, h / 16.0, 0, 1);", map),
         {0.5f, 0.25f, 0},
         images},
        {"Gather",
         fragment("return _Map.GatherRed(sampler_Map, 0.5);", map),
         {0.375f, 0.625f, 0.625f},
         images},
        {"Repeat", outside, {0.375f, 0.45f, 0}, sampled(vec4(0))},
        {"Clamp and Point", outside, {0.875f, 0.375f, 0}, sampled({1, 1, 0, 0})},
        {"Mirror", outside, {0.625f, 0.45f, 0}, sampled({2, 0, 0, 0})},
        {"3D",
         fragment("return tex3D(_Stack, float3(0.5, 0.5, 0.5));", "sampler3D _Stack;"),
         {0.5f, 0, 0},
         images},
        {"array",
         fragment("return UNITY_SAMPLE_TEX2DARRAY(_Stack, float3(i.uv, 2));",
                  "UNITY_DECLARE_TEX2DARRAY(_Stack);"),
         {0.6f, 0, 0},
         images},
        {"a flipbook starts at the top left",
         fragment("return _Map.Sample(sampler_Map, float3(0.5, 0.5, 1));",
                  "Texture2DArray _Map; SamplerState sampler_Map;"),
         {0.75f, 0.75f, 0},
         setting({{"_Map", ramp}, {"_Map_Slices", vec4(2, 2, 0, 0)}})},
        {"an offset in an array's slice",
         fragment("return _Map.SampleGrad(sampler_Map, float3(0.25, 0.25, 1), 0, 0, int2(1, 0));",
                  "Texture2DArray _Map; SamplerState sampler_Map;"),
         {0.875f, 0.625f, 0},
         setting({{"_Map", ramp}, {"_Map_Slices", vec4(2, 2, 0, 0)}})},
    };
}

PixelCases stageCases()
{
    const QByteArray growing = shaderAround(R"(#pragma geometry geom
struct Point { float4 pos : SV_POSITION; float3 color : COLOR; };
float _Shift;
Point vert(float4 vertex : POSITION) { Point p = { vertex, 0.5, 0, 0 }; return p; }
[maxvertexcount(6)]
void geom(triangle Point corners[3], inout TriangleStream<Point> stream)
{
    for (int copy = 0; copy < 2; copy++) {
        for (int i = 0; i < 3; i++) {
            Point p = { UnityObjectToClipPos(corners[i].pos.xyz * 0.2 + float3(0, copy * _Shift, 0)), corners[i].color + float3(0, copy, 0) };
            stream.Append(p);
        }
        stream.RestartStrip();
    }
}
float4 frag(Point p) : SV_Target { return float4(p.color, 1); })");
    const Arrangement shifted = setting({{"_Shift", vec4(0.4f)}});
    const QByteArray pushed =
        passOf("", "return float4(1, 0, 0, 1);")
            .replace("float4 frag(v2f i) : SV_Target {",
                     "float4 frag(v2f i, out float depth : SV_Depth) : SV_Target { depth = _Depth;")
            .replace("struct v2f", "float _Depth; struct v2f");
    const QByteArray green = passOf("", "return float4(0, 1, 0, 1);");
    return {
        {"cbuffer and bits",
         fragment(
             "uint n = _Bits; return float4((n >> 4 & 3) / 4.0, (n ^ 0x3Cu) / 16.0, countbits(n) / 8.0, 1);",
             "cbuffer Values { int _Bits; };"),
         {0.75f, 0.5625f, 0.5f},
         setting({{"_Bits", vec4(0x35)}})},
        {"Vector, and a stray sampler", fragment("Vector v; v = 0.5, _Map; return v;", "sampler2D _Map;"),
         vec3(0.5f)},
        {"SV_VertexID",
         shaderAround(
             R"(float4 vert(uint id : SV_VertexID, out float2 uv : TEXCOORD0) : SV_POSITION { uv = uint2(id << 1 & 2, id & 2); return float4(2 * uv - 1, 0, 1); }
float4 frag(float2 uv : TEXCOORD0) : SV_Target { return float4(uv, 0, 1); })"),
         {0.9f, 0.3f, 0},
         [](Look& look) { look.scene.mode = DrawMode::Screen; },
         {0.9f, 0.3f}},
        {"SV_Depth in front", shaderOf(green + pushed), {1, 0, 0}, setting({{"_Depth", vec4(0.1f)}})},
        {"SV_Depth behind", shaderOf(green + pushed), {0, 1, 0}, setting({{"_Depth", vec4(0.999f)}})},
        {"geometry: the first copy", growing, {0.5f, 0, 0}, shifted},
        {"geometry: between", growing, backdrop, shifted, {0.5f, 0.7f}},
        {"geometry: the second copy", growing, {0.5f, 1, 0}, shifted, {0.5f, 0.9f}},
    };
}

constexpr const char* litCaster = R"(UsePass "Universal Render Pipeline/Lit/ShadowCaster")";

QByteArray universal(const QByteArray& body, const QByteArray& tags = {})
{
    return shaderOf("Tags { \"RenderPipeline\" = \"UniversalPipeline\" " + tags + R"( }
Pass { Tags { "LightMode" = "UniversalForward" }
HLSLPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma multi_compile _ _MAIN_LIGHT_SHADOWS
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Lighting.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareOpaqueTexture.hlsl"
#include "Packages/com.unity.render-pipelines.core/ShaderLibrary/ParallaxMapping.hlsl"
#include "Packages/com.unity.render-pipelines.universal/Shaders/LitInput.hlsl"
TEXTURE2D(_Map); SAMPLER(sampler_Map);
CBUFFER_START(UnityPerMaterial) float4 _Map_ST; CBUFFER_END
struct Out { float4 pos : SV_POSITION; float2 uv : TEXCOORD0; float3 world : TEXCOORD1; float3 normal : TEXCOORD2; };
Out vert(float4 p : POSITION, float3 n : NORMAL, float2 uv : TEXCOORD0)
{
    Out o = { TransformObjectToHClip(p.xyz), TRANSFORM_TEX(uv, _Map), GetVertexPositionInputs(p.xyz).positionWS, TransformObjectToWorldNormal(n) };
    return o;
}
half4 frag(Out i) : SV_Target { )" +
                        body + "}\nENDHLSL }\n" + litCaster,
                    R"(_Map ("", 2D) = "white" {})");
}

PixelCases universalCases(const QString& ramp)
{
    const auto shadowAt = [](const QByteArray& place) {
        return universal("return GetMainLight(TransformWorldToShadowCoord(float3(" + place +
                         "))).shadowAttenuation;");
    };
    const auto cutOutAt = [&](const QByteArray& cutoff) {
        return shadowAt("0, -0.2, 0.3")
            .replace("_Map (", R"(_BaseColor ("", Color) = (1, 1, 1, 0.5) _Cutoff ("", Float) = )" + cutoff +
                                   R"( _BaseMap ("", 2D) = "white" {} _Map ()")
            .replace(litCaster, R"(Pass { Tags { "LightMode" = "ShadowCaster" }
HLSLPROGRAM
#pragma vertex ShadowPassVertex
#pragma fragment ShadowPassFragment
#pragma multi_compile _ALPHATEST_ON
#include "Packages/com.unity.render-pipelines.universal/Shaders/LitInput.hlsl"
#include "Packages/com.unity.render-pipelines.universal/Shaders/ShadowCasterPass.hlsl"
ENDHLSL })");
    };
    return {
        {"URP textures",
         universal("return SAMPLE_TEXTURE2D(_Map, sampler_Map, i.uv);"),
         {0.25f, 0.75f, 0},
         setting({{"_Map", ramp}, {"_Map_ST", vec4(0.5f, 1, 0, 0.25f)}})},
        {"URP main light",
         universal("Light light = GetMainLight(); return half4(LightingLambert(light.color, light.direction, "
                   "i.normal), 1);"),
         0.8f * sunlight},
        {"URP in shadow", shadowAt("0, -0.2, 0.3"), vec3(0)},
        {"URP out of shadow", shadowAt("0, 0.2, -0.3"), vec3(1)},
        {"URP's shadow map itself",
         universal("float4 dark = TransformWorldToShadowCoord(float3(0, -0.2, 0.3)), lit = "
                   "mul(_MainLightWorldToShadow[0], float4(0, 0.2, -0.3, 1));"
                   "return half4(SAMPLE_TEXTURE2D_SHADOW(_MainLightShadowmapTexture, "
                   "sampler_LinearClampCompare, dark),"
                   "SAMPLE_TEXTURE2D_SHADOW(_MainLightShadowmapTexture, sampler_LinearClampCompare, lit),"
                   "SampleShadowmap(TEXTURE2D_ARGS(_MainLightShadowmapTexture, "
                   "sampler_MainLightShadowmapTexture), dark, "
                   "GetMainLightShadowSamplingData(), 0.75 * GetMainLightShadowParams(), false), 1);"),
         {0, 1, 0.25f}},
        {"URP's alpha test leaves a shadow", cutOutAt("0.4"), vec3(0)},
        {"URP's alpha test leaves no shadow", cutOutAt("0.6"), vec3(1)},
        {"URP's Lit inputs",
         universal("SurfaceData s; InitializeStandardLitSurfaceData(i.uv, s); return half4(s.albedo.g, "
                   "s.metallic, s.smoothness * s.occlusion, 1);"),
         {0.25f, 0.3f, 0.7f},
         setting({{"_BaseMap", ramp},
                  {"_BaseColor", vec4(0.5f)},
                  {"_Metallic", vec4(0.3f)},
                  {"_Smoothness", vec4(0.7f)}})},
        {"URP adds the lights up",
         universal("InputData input = (InputData)0; input.bakedGI = 0.1; input.normalWS = i.normal; "
                   "SurfaceData s = (SurfaceData)0; "
                   "s.albedo = 0.5; s.emission = half3(0.2, 0, 0); LightingData parts = "
                   "CreateLightingData(input, s); "
                   "parts.mainLightColor = CalculateBlinnPhong(GetMainLight(), input, s); "
                   "return CalculateFinalColor(parts, 1) * "
                   "GetScreenSpaceAmbientOcclusion(i.uv).directAmbientOcclusion;"),
         0.4f * sunlight + vec3(0.3f, 0.1f, 0.1f)},
        // Head on, GGX is 1 / (pi a^2) and nothing is hidden. Glass of index 1.5 reflects 4%.
        {"URP's microfacet terms",
         universal("return half4(DV_SmithJointGGX(1, 1, 1, 0.5), V_SmithJointGGX(0.5, 1, 1), "
                   "F_Schlick(IorToFresnel0(1.5), 0.2), 1);"),
         {1 / std::numbers::pi_v<float>, 1 / 3.f, 0.04f + 0.96f * 0.32768f}},
        {"URP to the screen and back",
         universal("float3 p = ComputeNormalizedDeviceCoordinatesWithZ(float3(0.2, 0.1, 0), UNITY_MATRIX_VP);"
                   "return half4(p.x, ComputeViewSpacePosition(p.xy, p.z, UNITY_MATRIX_I_P).yz, 1);"),
         {0.7f, 0.1f, 0.5f}},
        // Two leans of 30 degrees make one of 60.
        {"URP reoriented normals",
         universal("half3 n = half3(0.5, 0, sqrt(0.75)); return half4(BlendNormalRNM(n, n), 1);"),
         {std::sqrt(0.75f), 0, 0.5f}},
        {"URP's Fog.hlsl brings its keywords",
         universal("return half4(FOG_LINEAR, FOG_EXP, FOG_EXP2, 1);")
             .replace("#pragma vertex vert",
                      "#pragma vertex vert\n#include_with_pragmas "
                      "\"Packages/com.unity.render-pipelines.universal/ShaderLibrary/Fog.hlsl\""),
         {0, 1, 0},
         [](Look& look) { look.scene.fog.mode = shaderlab::FogMode::Exponential; }},
        {"URP additional light",
         universal("Light light = GetAdditionalLight(0, i.world); return half4(light.color * "
                   "light.distanceAttenuation, 1);"),
         vec3(1, 0.5f, 0.25f) / 4.f, lightAt({0, 0, -2}, PointLight::Kind::PerPixel)},
        {"URP tangent space, mirrored and twice as long",
         universal("return half4(GetViewDirectionTangentSpace(half4(0, 0, 2, -1), half3(0, 2, 0), "
                   "half3(-0.1, 0.3, 0.5)), 1);"),
         {0.5f, 0.2f, 0.3f}},
        {"URP parallax",
         universal("return half4(ParallaxMapping(TEXTURE2D_ARGS(_Map, sampler_Map), half3(1, 2, 2), 2, "
                   "i.uv), 0, 1);"),
         vec3(1, 2, 0) / 3.f / (2 / 3.f + 0.42f)},
        {"URP opaque texture",
         universal("return half4(SampleSceneColor(i.uv) / 2, 1);", R"("Queue" = "Transparent")"),
         backdrop / 2.f},
        {"URP normals texture",
         universal("return half4(0.5 + 0.5 * SampleSceneNormals(i.uv), 1);"),
         {0.5f, 0.5f, 0},
         [](Look& look) {
             look.scene.camera.position = {0.5f, 0.3f, -1};
         }},
    };
}

} // namespace

class DialectsTest : public PixelCaseTest {
    Q_OBJECT

    std::vector<PixelCases> prepareCases() override
    {
        const QString ramp =
            studio.picture("ramp.png", {4, 4}, [](float u, float v) { return vec3(u, v, 0); });
        const QString strip = studio.picture(
            "strip.png", {8, 2}, [](float u, float) { return vec3(0.2f * std::ceil(4 * u), 0, 0); });
        return {textureCases(ramp, strip), stageCases(), universalCases(ramp)};
    }
};

SHADERPOT_TEST_MAIN(DialectsTest, QGuiApplication)
#include "dialects_test.moc"
