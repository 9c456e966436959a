#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"
#include "tests/support/skies.h"

#include <bit>

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

QByteArray fixture(const QString& name)
{
    return contentsOf(SHADERPOT_FIXTURES "/unity_values/" + name);
}

/// The lines of a table that share their macros.
struct Section {
    QString pipeline;
    QString macros;
    QStringList code;
    QStringList values;
};

std::vector<Section> readSections()
{
    std::vector<Section> sections;
    for (const QString pipeline : {"built_in", "universal", "post_processing"}) {
        for (const QString& line : QString(fixture(pipeline + ".txt")).split('\n', Qt::SkipEmptyParts)) {
            if (line.startsWith('[')) {
                sections.push_back({pipeline, line.sliced(1).chopped(1)});
            } else if (!line.startsWith('#')) {
                sections.back().code << line.section(" => ", 0, 0);
                sections.back().values << line.section(" => ", 1);
            }
        }
    }
    return sections;
}

/// The picture's bytes must stay as they are, so the scene is in gamma and only the macro says otherwise.
QByteArray shaderFor(const Section& section)
{
    QString program = "#undef UNITY_COLORSPACE_GAMMA\n#undef SHADER_TARGET\n";
    for (QString macro : section.macros.split(' '))
        program += "#define " + (macro.contains('=') ? macro.replace('=', ' ') : macro + " 1") + '\n';
    program += fixture(section.pipeline + ".hlsl") + fixture("table.hlsl") +
               "float4 valueOfRow(int row) { float4 result = 0;\n";
    // No early returns: the driver nests them, and Mesa's software drivers go wrong at about 80 levels.
    for (int row = 0; row < section.code.size(); ++row) {
        const QString& code = section.code[row];
        const qsizetype expression = code.lastIndexOf(';') + 1;
        program += QString("if (row == %1) { %2 result = widened(%3); }\n")
                       .arg(QString::number(row), code.first(expression), code.sliced(expression));
    }
    return shaderOf("Pass { Cull Off ZTest Always HLSLPROGRAM\n#pragma vertex tableVertex\n#pragma fragment "
                    "tableFragment\n" +
                    program.toUtf8() + "return result; }\nENDHLSL }");
}

/// Reads back what table.hlsl drew.
std::vector<float> valueInRow(const QImage& picture, int row)
{
    constexpr float absent = -12345;
    const auto bitsAt = [&](int x) {
        const QRgb pixel = picture.pixel(x, picture.height() - 1 - row);
        return uint32_t(qRed(pixel) | qGreen(pixel) << 8);
    };
    std::vector<float> numbers;
    for (int x = 0; x < picture.width(); x += 2)
        numbers.push_back(std::bit_cast<float>(bitsAt(x) | bitsAt(x + 1) << 16));
    std::erase(numbers, absent);
    return numbers;
}

bool isClose(float got, const QString& written)
{
    const float expected = written.toFloat();
    return std::abs(got - expected) <= 1e-3f * std::abs(expected) + 1e-5f;
}

/// White if `value`, a float4, is `expected`.
PixelCase valueCase(const char* name, const QByteArray& value, const QByteArray& expected,
                    const Arrangement& arrange = {}, const QByteArray& declarations = {},
                    const QByteArray& properties = {})
{
    const QByteArray fragment = "float4 expected = float4(" + expected + ");\nreturn all(abs(" + value +
                                " - expected) < 0.002 * max(abs(expected), 1));";
    return {name,
            shaderOf(passOf(R"(Tags { "LightMode" = "ForwardBase" })", fragment, declarations), properties),
            vec3(1), arrange};
}

void inLinearSpace(Look& look)
{
    look.scene.colorSpace = ColorSpace::Linear;
}

void overTheScreen(Look& look)
{
    look.scene.mode = DrawMode::Screen;
}

/// In sRGB, 0.5 is 0.214 of white. Above 1 Unity raises to the power of 2.2, which takes 2 to 4.595.
PixelCase propertyCase(const char* name, const QByteArray& property, const QByteArray& expected)
{
    return valueCase(name, "_P", expected, inLinearSpace, "float4 _P;", property);
}

QByteArray blitOf(const QByteArray& program)
{
    return shaderOf(R"(Pass { Cull Off ZWrite Off ZTest Always HLSLPROGRAM
#pragma fragment frag
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
#include "Packages/com.unity.render-pipelines.core/Runtime/Utilities/Blit.hlsl"
)" + program + "\nENDHLSL }");
}

// The camera is at z = -0.5 with a right angle of view, and its near plane is 0.01 away.
PixelCases variableCases()
{
    const QByteArray showsUv = "float4 frag(Varyings i) : SV_Target { return float4(i.texcoord, 0, 1); }";
    return {
        propertyCase("a colour", R"(_P("", Color) = (2, 1, 0.5, 0.5))", "4.595, 1, 0.214, 0.5"),
        propertyCase("an HDR colour", R"([HDR] _P("", Color) = (4, 2, 0.5, 0.5))", "4, 2, 0.5, 0.5"),
        propertyCase("an HDR colour in gamma", R"([HDR] [Gamma] _P("", Color) = (2, 1, 0.5, 0.5))",
                     "4.595, 1, 0.214, 0.5"),
        propertyCase("a vector", R"(_P("", Vector) = (2, 1, 0.5, 0.5))", "2, 1, 0.5, 0.5"),
        propertyCase("a vector in gamma", R"([Gamma] _P("", Vector) = (2, 1, 0.5, 0.5))",
                     "4.595, 1, 0.214, 0.5"),
        valueCase("a float in gamma", "_P.xxxx", "0.214, 0.214, 0.214, 0.214", inLinearSpace, "float _P;",
                  R"([Gamma] _P("", Float) = 0.5)"),
        valueCase("a bright light", "_LightColor0", "4.595, 1, 0.214, 1",
                  [](Look& look) {
                      inLinearSpace(look);
                      look.scene.lightColor = {2, 1, 0.5f};
                  }),
        valueCase("orthographic size", "unity_OrthoParams", "5, 5, 0, 0"),
        valueCase("left clip plane", "unity_CameraWorldClipPlanes[0]", "0.7071, 0, 0.7071, 0.3536"),
        valueCase("near clip plane in a blit", "unity_CameraWorldClipPlanes[4]", "0, 0, 1, 0.49",
                  overTheScreen),
        valueCase("in place of reflections", "unity_IndirectSpecColor", "0.1, 0.15, 0.2, 1"),
        valueCase("no vertex lights", "rsqrt(unity_4LightAtten0)", "1, 1, 1, 1"),
        valueCase("middle of the shadow map", "mul(unity_WorldToShadow[0], float4(0, 0, 0, 1))",
                  "0.5, 0.5, 0.5, 1"),
        valueCase("lightmaps are off", "float4(LIGHTMAP_OFF, DIRLIGHTMAP_OFF, DYNAMICLIGHTMAP_OFF, 1)",
                  "1, 1, 1, 1"),
        valueCase("harmonics without their keyword", "UNITY_SHOULD_SAMPLE_SH", "0, 0, 0, 0"),
        valueCase("harmonics with it", "UNITY_SHOULD_SAMPLE_SH", "1, 1, 1, 1", {},
                  "#pragma multi_compile_fwdbase"),
        valueCase("highest bit of a signed number", "firstbithigh(int4(-7, -1, 0, 12))", "2, -1, -1, 3"),
        valueCase("lowest bit of a signed number", "firstbitlow(int4(-8, -1, 0, 12))", "3, 0, -1, 2"),
        {"Blit's vertex function",
         blitOf("#pragma vertex Vert\n" + showsUv),
         {0.9f, 0.7f, 0},
         overTheScreen,
         {0.9f, 0.7f}},
        {"Blit's vertex function, wrapped",
         blitOf("#pragma vertex vert\nVaryings vert(Attributes input) { return Vert(input); }\n" + showsUv),
         {0.9f, 0.7f, 0},
         overTheScreen,
         {0.9f, 0.7f}},
        {"world position in a blit",
         blitOf(R"(#pragma vertex Vert
float4 frag(Varyings i) : SV_Target { return float4(abs(ComputeWorldSpacePosition(i.texcoord, 0.96, UNITY_MATRIX_I_VP)), 1); })"),
         {0.4f, 0.2f, 0},
         overTheScreen,
         {0.9f, 0.7f}},
    };
}

} // namespace

/// Our includes and built-in variables against Unity's numbers.
class UnityValuesTest : public PixelCaseTest {
    Q_OBJECT

    const std::vector<Section> sections_ = readSections();

    std::vector<PixelCases> prepareCases() override { return {variableCases()}; }

private Q_SLOTS:
    void includesComputeWhatUnitysDo_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; const Section& section : sections_)
            QTest::newRow(qPrintable(section.pipeline + ' ' + section.macros)) << index++;
    }

    void includesComputeWhatUnitysDo()
    {
        QFETCH(const int, index);
        const Section& section = sections_[index];
        Look look = caseLook(studio);
        look.scene.environment =
            writeFaces(paintFaces(4, [](vec3) { return vec3(1); }), studio.folder.filePath("white"));
        look.scene.background = vec3(0);
        look.scene.pointLights[0] = {PointLight::Kind::PerPixel, {1, 1.5f, -1}, {1, 0.5f, 0.25f}, 5};
        writeFile(studio.folder.filePath("scene.hlsl"), fixture("scene.hlsl"));
        const QImage picture = studio.draw(shaderFor(section), look, {8, int(section.code.size())});
        QVERIFY(!picture.isNull());

        int wrong = 0;
        for (int row = 0; row < section.code.size(); ++row) {
            const std::vector<float> got = valueInRow(picture, row);
            if (std::ranges::equal(got, section.values[row].split(' '), isClose))
                continue;
            qWarning() << section.code[row] << "is" << got << "and not" << section.values[row];
            ++wrong;
        }
        QCOMPARE(wrong, 0);
    }
};

SHADERPOT_TEST_MAIN(UnityValuesTest, QGuiApplication)
#include "unity_values_test.moc"
