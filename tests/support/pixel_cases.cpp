#include "tests/support/pixel_cases.h"

#include "tests/support/skies.h"

#include <QFileInfo>
#include <QTest>

namespace shaderpot::test {

Look caseLook(Studio& studio)
{
    Look look = quadLook();
    look.scene.environment = studio.folder.filePath("black");
    if (!QFileInfo::exists(look.scene.environment))
        writeFaces(paintFaces(4, [](vec3) { return vec3(0); }), look.scene.environment);
    look.scene.light = toLight;
    look.scene.lightColor = sunlight;
    look.scene.ambient = ambientLight;
    look.scene.ambientSource = AmbientSource::Flat;
    look.scene.background = backdrop;
    return look;
}

void PixelCaseTest::initTestCase_data()
{
    Studio::addBackendRows();
}

void PixelCaseTest::initTestCase()
{
    for (const PixelCases& group : prepareCases())
        cases_.insert(cases_.end(), group.begin(), group.end());
}

void PixelCaseTest::drawsTheColourThatUnityWould_data()
{
    QTest::addColumn<int>("index");
    for (size_t index = 0; index < cases_.size(); ++index)
        QTest::newRow(cases_[index].name) << int(index);
}

void PixelCaseTest::drawsTheColourThatUnityWould()
{
    constexpr int side = 25;
    QFETCH(const int, index);
    const PixelCase& each = cases_[index];
    Look look = caseLook(studio);
    if (each.arrange)
        each.arrange(look);
    const QImage image = studio.draw(studio.compile(each.shader, look, each.fileName), look, {side, side});
    QVERIFY(!image.isNull());
    const vec3 got = colorAt(image, int(each.place.x * side), int((1 - each.place.y) * side));
    const auto text = [](vec3 color) { return QString("%1 %2 %3").arg(color.r).arg(color.g).arg(color.b); };
    QVERIFY2(glm::all(glm::lessThan(glm::abs(got - each.expected), vec3(2.5f / 255))),
             qPrintable(text(got) + ", not " + text(each.expected)));
}

Arrangement setting(const NamedValues& values)
{
    return [values](Look& look) { look.material = materialFrom(values); };
}

Arrangement lightAt(vec3 position, PointLight::Kind kind)
{
    return [=](Look& look) {
        look.scene.lightColor = look.scene.ambient = vec3(0);
        look.scene.pointLights[2] = {kind, position, {1, 0.5f, 0.25f}, 10};
    };
}

Arrangement linearFog()
{
    // Fog goes by the clip position's z: the quad's distance less twice the near plane's, which is 0.48.
    return [](Look& look) { look.scene.fog = {shaderlab::FogMode::Linear, vec3(1), 0, 0.23f, 0.73f}; };
}

QByteArray shaderOf(const QByteArray& subShader, const QByteArray& properties)
{
    return "Shader \"Test\" { Properties { " + properties + " } SubShader {\n" + subShader + "\n} }";
}

QByteArray passOf(const QByteArray& state, const QByteArray& fragment, const QByteArray& declarations)
{
    return "Pass { " + state + R"(
CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#include "Lighting.cginc"
struct v2f { float4 pos : SV_POSITION; float2 uv : TEXCOORD0; float4 screen : TEXCOORD1; float3 world : TEXCOORD2; };
v2f vert(appdata_base v)
{
    v2f o = { UnityObjectToClipPos(v.vertex), v.texcoord.xy, ComputeGrabScreenPos(UnityObjectToClipPos(v.vertex)), v.vertex.xyz };
    return o;
}
)" + declarations +
           "\nfloat4 frag(v2f i) : SV_Target {\n" + fragment + "\n}\nENDCG\n}\n";
}

} // namespace shaderpot::test
