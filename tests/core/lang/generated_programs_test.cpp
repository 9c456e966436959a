// Surface shaders and fixed-function passes, whose programs are generated.

#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"
#include "tests/support/shaders.h"

#include <QRegularExpression>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

namespace {

constexpr vec3 albedo(0.5f, 0.8f, 1);
const vec3 lambert = albedo * (0.8f * sunlight + ambientLight);

QByteArray surface(const QByteArray& options, const QByteArray& body,
                   const QByteArray& inputs = "float2 uv_MainTex;", const QByteArray& more = {})
{
    const QByteArray output = options.startsWith("Standard") ? options.split(' ')[0] : "";
    return shaderOf(
        "CGPROGRAM\n#pragma surface surf " + options +
            "\nstatic const half3 albedo = half3(0.5, 0.8, 1);\nstruct Input { " + inputs + " };\n" + more +
            "\nvoid surf(Input i, inout SurfaceOutput" + output + " o) {\n" + body + "\n}\nENDCG",
        R"(_MainTex ("", 2D) = "white" {} _SpecColor ("", Color) = (1, 1, 0, 1) _Cutoff ("", Float) = 0.5)");
}

QByteArray glowing(const QByteArray& inputs, const QByteArray& emission, const QByteArray& before = {})
{
    return surface("Lambert", before + "o.Emission = " + emission + ";", inputs);
}

/// Disney's diffuse, and GGX with Smith's joint term and Schlick's Fresnel, seen head on. In sRGB.
vec3 physicallyBased(vec3 diffuse, vec3 specular, float smoothness)
{
    const float nl = 0.8f;
    const float nh = std::sqrt(0.9f); // And the light's cosine to the half vector.
    const float a = (1 - smoothness) * (1 - smoothness);
    const float visibility = 0.5f / (nl + nl * (1 - a) + a);
    const float spread = a * a / std::pow(nh * nh * (a * a - 1) + 1, 2.f);
    const float retroreflection = 1 + (2 * nh * nh * (1 - smoothness) - 0.5f) * std::pow(1 - nl, 5.f);
    const vec3 fresnel = specular + (1.f - specular) * std::pow(1 - nh, 5.f);
    return 1.055f *
               glm::pow(nl * (diffuse * retroreflection + visibility * spread * fresnel), vec3(1 / 2.4f)) -
           0.055f;
}

void whiteLinearLight(Look& look)
{
    look.scene.colorSpace = ColorSpace::Linear;
    look.scene.lightColor = vec3(1);
    look.scene.ambient = vec3(0);
}

PixelCases lightingCases()
{
    return {
        {"Lambert", surface("Lambert", "o.Albedo = albedo;"), lambert},
        {"noambient", surface("Lambert noambient", "o.Albedo = albedo;"), albedo * 0.8f * sunlight},
        {"BlinnPhong", surface("BlinnPhong", "o.Specular = 0.05; o.Gloss = 0.5;"),
         sunlight * vec3(1, 1, 0) * 0.5f * std::pow(0.9f, 3.2f)},
        {"Standard", surface("Standard", "o.Albedo = albedo; o.Metallic = 0.25; o.Smoothness = 0.5;"),
         physicallyBased(albedo * 0.96f * 0.75f, glm::mix(vec3(0.04f), albedo, 0.25f), 0.5f),
         whiteLinearLight},
        {"StandardSpecular",
         surface("StandardSpecular",
                 "o.Albedo = albedo; o.Specular = half3(0.4, 0.2, 0.1); o.Smoothness = 0.3;"),
         physicallyBased(albedo * 0.6f, {0.4f, 0.2f, 0.1f}, 0.3f), whiteLinearLight},
        {"own model",
         surface("Own noambient", "", "float2 uv_MainTex;",
                 "half4 LightingOwn(SurfaceOutput s, half3 lightDir, half atten) { return "
                 "half4(abs(lightDir) * atten, 1); }"),
         glm::abs(toLight)},
        {"own model with viewDir",
         surface("Own noambient", "", "float2 uv_MainTex;",
                 "half4 LightingOwn(SurfaceOutput s, half3 l, half3 v, half atten) { return dot(l, v); }"),
         vec3(0.8f)},
        {"own model with UnityGI", surface("Own", "", "float2 uv_MainTex;", R"(
            half4 LightingOwn(SurfaceOutput s, UnityGI gi) { return half4(gi.light.color * 0.5 + gi.indirect.diffuse, 1); }
            void LightingOwn_GI(SurfaceOutput s, UnityGIInput data, inout UnityGI gi) { gi.indirect.diffuse = half3(0, 0, 0.5); })"),
         sunlight * 0.5f + vec3(0, 0, 0.5f)},
        {"normal map", surface("Lambert", "o.Albedo = albedo; o.Normal = half3(0, 0.6, 0.8);"),
         albedo * (sunlight + ambientLight)},
        {"ForwardAdd", surface("Lambert", "o.Albedo = albedo;"), albedo * vec3(1, 0.5f, 0.25f) * 0.5f,
         lightAt({0, 0, -2}, PointLight::Kind::PerPixel)},
        // At the quad's corners the squared distance is 4.5.
        {"vertex light", surface("Lambert", "o.Albedo = albedo;"),
         albedo * vec3(1, 0.5f, 0.25f) * 2.f / std::sqrt(4.5f) / 2.125f,
         lightAt({0, 0, -2}, PointLight::Kind::PerVertex)},
        {"noforwardadd", surface("Lambert noforwardadd", "o.Albedo = albedo;"),
         albedo * vec3(1, 0.5f, 0.25f) * 2.f / std::sqrt(4.5f) / 2.125f,
         lightAt({0, 0, -2}, PointLight::Kind::PerPixel)},
        {"fog", surface("Lambert", "o.Albedo = albedo;"), 0.5f * lambert + 0.5f, linearFog()},
        {"nofog", surface("Lambert nofog", "o.Albedo = albedo;"), lambert, linearFog()},
    };
}

PixelCases optionCases()
{
    const QByteArray quarter = "o.Albedo = albedo; o.Alpha = 0.25;";
    const vec2 offMiddle(0.9f, 0.3f);
    const vec3 toEye = glm::normalize(vec3(-0.4f, 0.2f, -0.5f));
    return {
        {"vertex moves",
         surface("Lambert vertex:move", "o.Emission = 1;", "float2 uv_MainTex;",
                 "void move(inout appdata_full v) { v.vertex.x += 0.75; }"),
         backdrop},
        {"vertex hands on",
         surface("Lambert vertex:mark", "o.Emission = i.own;", "float3 own;",
                 "void mark(inout appdata_full v, out Input o) { UNITY_INITIALIZE_OUTPUT(Input, o); o.own = "
                 "v.vertex + 0.5; }"),
         {0.9f, 0.3f, 0.5f},
         {},
         offMiddle},
        {"finalcolor",
         surface("Lambert finalcolor:invert", "o.Albedo = albedo;", "float2 uv_MainTex;",
                 "void invert(Input i, SurfaceOutput o, inout fixed4 c) { c = 1 - c; }"),
         1.f - lambert},
        {"opaque", surface("Lambert", quarter), lambert},
        {"alpha", surface("Lambert alpha", quarter), glm::mix(backdrop, lambert, 0.25f)},
        {"alpha:fade", surface("Lambert alpha:fade", quarter), glm::mix(backdrop, lambert, 0.25f)},
        {"alpha:premul", surface("Lambert alpha:premul", "o.Emission = 0.2; o.Alpha = 0.25;"),
         0.2f + 0.75f * backdrop},
        {"alphatest below", surface("Lambert alphatest:_Cutoff", quarter), backdrop},
        {"alphatest above", surface("Lambert alphatest:_Cutoff", quarter), lambert,
         setting({{"_Cutoff", vec4(0.2f)}})},
        {"decal:add", surface("Lambert decal:add", "o.Emission = 0.2;"), backdrop + 0.2f},
        {"decal:blend", surface("Lambert decal:blend", quarter), glm::mix(backdrop, lambert, 0.25f)},
        {"addshadow",
         surface("Lambert vertex:move addshadow",
                 "o.Emission = LinearEyeDepth(tex2D(_CameraDepthTexture, 0.5).r);", "float2 uv_MainTex;",
                 "sampler2D _CameraDepthTexture; void move(inout appdata_full v) { v.vertex.z += 0.3; }"),
         vec3(0.8f)},
        {"uv",
         glowing("float2 uv_MainTex;", "half3(i.uv_MainTex, 0)"),
         {0.55f, 0.6f, 0},
         setting({{"_MainTex_ST", vec4(0.5f, 2, 0.1f, 0)}}),
         offMiddle},
        {"uv2", glowing("float2 uv2_MainTex;", "half3(i.uv2_MainTex, 0)"), {0.9f, 0.3f, 0}, {}, offMiddle},
        {"worldPos", glowing("float3 worldPos;", "i.worldPos + 0.5"), {0.9f, 0.3f, 0.5f}, {}, offMiddle},
        {"screenPos",
         glowing("float4 screenPos;", "half3(i.screenPos.xy / i.screenPos.w, i.screenPos.w)"),
         {0.9f, 0.3f, 0.5f},
         {},
         offMiddle},
        {"viewDir", glowing("float3 viewDir;", "0.5 + 0.5 * i.viewDir"), 0.5f + 0.5f * toEye, {}, offMiddle},
        {"viewDir in tangent space",
         glowing("float3 viewDir;", "0.5 + 0.5 * normalize(i.viewDir)", "o.Normal = half3(0, 0, 1);"),
         0.5f + 0.5f * toEye * vec3(1, 1, -1),
         {},
         offMiddle},
        {"worldNormal", glowing("float3 worldNormal;", "0.5 + 0.5 * i.worldNormal"), {0.5f, 0.5f, 0}},
        {"worldRefl",
         glowing("float3 worldRefl;", "0.5 + 0.5 * normalize(i.worldRefl)"),
         0.5f + 0.5f * toEye * vec3(-1, -1, 1),
         {},
         offMiddle},
        {"WorldNormalVector",
         glowing("float3 worldNormal; INTERNAL_DATA", "0.5 + 0.5 * WorldNormalVector(i, o.Normal)",
                 "o.Normal = half3(0.6, 0, 0.8);"),
         {0.8f, 0.5f, 0.1f}},
        {"WorldReflectionVector",
         glowing("float3 worldRefl; INTERNAL_DATA",
                 "0.5 + 0.5 * normalize(WorldReflectionVector(i, o.Normal))",
                 "o.Normal = half3(0.6, 0, 0.8);"),
         {0.98f, 0.5f, 0.36f}},
        {"COLOR and VFACE",
         glowing("float4 tint : COLOR; float side : VFACE;", "half3(i.tint.r, 0.5 * i.side, 0)"),
         {1, 0.5f, 0}},
        {"a uniform named like a field",
         surface("Lambert", "o.Albedo = tex2D(_Albedo, 0).rgb * 0 + albedo;", "float2 uv_MainTex;",
                 "sampler2D _Albedo;"),
         lambert},
    };
}

PixelCases fixedFunctionCases(const QString& picture)
{
    const auto pass = [](const QByteArray& body) {
        return shaderOf("Pass { " + body + " }",
                        R"(_Color ("", Color) = (0.5, 0.8, 1, 0.25) _MainTex ("", 2D) = "white" {})");
    };
    const Arrangement textured = setting({{"_MainTex", picture}});
    const vec3 texel(0.4f, 0.2f, 0.6f);
    return {
        {"empty pass", pass(""), vec3(1)},
        {"Color", pass("Color [_Color]"), albedo},
        {"Material",
         pass("Lighting On Material { Diffuse [_Color] Ambient [_Color] } SetTexture [_MainTex] { Combine "
              "primary DOUBLE }"),
         lambert},
        {"Emission", pass("Lighting On Material { Emission (0.1, 0.2, 0.3) }"), {0.1f, 0.2f, 0.3f}},
        {"SetTexture", pass("SetTexture [_MainTex] { Combine texture }"), texel, textured},
        {"two stages",
         pass("Color [_Color] SetTexture [_MainTex] { Combine texture * primary } SetTexture [_MainTex] { "
              "Combine previous + texture }"),
         glm::min(texel * albedo + texel, 1.f), textured},
        {"lerp",
         pass("SetTexture [_MainTex] { ConstantColor [_Color] Combine constant lerp (constant) one - texture "
              "}"),
         glm::mix(1.f - texel, albedo, 0.25f), textured},
        {"AlphaTest fails", pass("Color [_Color] AlphaTest Greater 0.5"), backdrop},
        {"AlphaTest passes", pass("Color [_Color] AlphaTest Less 0.5"), albedo},
        {"fixed-function fog", pass("Color [_Color]"), 0.5f * albedo + 0.5f, linearFog()},
    };
}

} // namespace

class GeneratedProgramsTest : public PixelCaseTest {
    Q_OBJECT

    std::vector<PixelCases> prepareCases() override
    {
        const QString picture =
            studio.picture("a.png", {2, 2}, [](float, float) { return vec3(0.4f, 0.2f, 0.6f); });
        return {lightingCases(), optionCases(), fixedFunctionCases(picture)};
    }

private Q_SLOTS:
    void errorsPointAtTheUsersLines()
    {
        const QString typo = messagesOf(studio.compile(surface("Standard", "o.Albedo = albdo;")));
        VERIFY_CONTAINS(typo, "test.shader:8:12: error:");
        QCOMPARE(typo.count("error"), 1);
        VERIFY_CONTAINS(messagesOf(studio.compile(surface("Toon", ""))),
                        QRegularExpression("test.shader:3:.*LightingToon"));
        VERIFY_CONTAINS(messagesOf(studio.compile(surface("Lambert vertex:gone", ""))),
                        QRegularExpression("test.shader:3:.*gone"));
    }

    void anEditBakesOnlyThePassesThatItChanges()
    {
        const auto before = studio.compile(surface("Standard addshadow", "o.Emission = 0.25;")).effect;
        const auto after = studio.compile(surface("Standard addshadow", "o.Emission = 0.5;")).effect;
        QCOMPARE(after->passes.size(), 3U);
        QVERIFY(before->passes[0].fragment.shader != after->passes[0].fragment.shader);
        for (size_t pass = 0; pass < 3; ++pass)
            QVERIFY(before->passes[pass].vertex.shader == after->passes[pass].vertex.shader);
        QVERIFY(before->passes[2].fragment.shader == after->passes[2].fragment.shader);
    }
};

SHADERPOT_TEST_MAIN(GeneratedProgramsTest, QGuiApplication)
#include "generated_programs_test.moc"
