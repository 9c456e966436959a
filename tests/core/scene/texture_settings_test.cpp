// What a shader reads from a texture, by the import settings in its .meta file. The expected values follow
// from the descriptions in Unity's manual.

#include "core/base/task.h"
#include "core/formats/preset/bundle.h"
#include "core/formats/unity/export.h"
#include "core/formats/unity/material_file.h"
#include "core/open/open_source.h"
#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"
#include "tests/support/shaders.h"

#include <QVector3D>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

namespace {

const QByteArray image = "{fileID: 2800000, guid: " + QByteArray(32, '2') + ", type: 3}";
const QByteArray plainMap = R"(_T ("", 2D) = "white" {})";
const QByteArray bumpMap = R"(_T ("", 2D) = "bump" {})";

// In the test image, of 6x4, the upper half is (0.8, 0.4, 0.6, 0.2). The lower half is clear black.
const QByteArray upper = "tex2Dlod(_T, float4(0.5, 0.875, 0, 0))";
const QByteArray lower = "tex2Dlod(_T, float4(0.5, 0.125, 0, 0))";

QByteArray shaderReading(const QByteArray& body, const QByteArray& properties)
{
    return shaderOf(passOf("", body, "sampler2D _T; float4 _T_TexelSize;"), properties);
}

} // namespace

class TextureSettingsTest : public QObject {
    Q_OBJECT
    std::optional<Studio> studio;

    QString path(const QString& name) { return studio->folder.filePath(name); }

    void addMeta(const QString& name, char digit, const QByteArray& settings)
    {
        writeFile(path(name + ".meta"),
                  "fileFormatVersion: 2\nguid: " + QByteArray(32, digit) + '\n' + settings + '\n');
    }

    QString writeMaterial(const QByteArray& textures = "[{_T: {m_Texture: " + image + "}}]")
    {
        return writeFile(path("Assets/A.mat"),
                         "Material:\n  m_Shader: {fileID: 4800000, guid: " + QByteArray(32, '1') +
                             "}\n  m_SavedProperties:\n    m_TexEnvs: " + textures + '\n');
    }

    vec3 colorOf(const Preset& preset)
    {
        Look look = quadLook();
        look.material = preset.look.material;
        const QImage picture = studio->draw(
            studio->compiler.compileFile(preset.shaderPath, false, preset.folder, {}), look, {8, 8});
        const QColor color = picture.pixelColor(4, 4);
        return {color.redF(), color.greenF(), color.blueF()};
    }

    /// The same again from a saved preset, and from an export for Unity.
    void verifyEverywhere(const Preset& preset, vec3 expected)
    {
        VERIFY_BELOW(glm::distance(colorOf(preset), expected), 0.012);
        VERIFY_OK(writeNewFolder(bundlePreset(preset, {}, studio->compiler).value(), path("saved")));
        VERIFY_BELOW(glm::distance(colorOf(openSource(path("saved")).value()), expected), 0.012);
        Task task;
        VERIFY_OK(unity::exportFolder({preset.shaderPath, contentsOf(preset.shaderPath).toStdString()},
                                      preset.look, path("exported"), studio->compiler, task));
        VERIFY_BELOW(glm::distance(colorOf(openSource(path("exported/A.mat")).value()), expected), 0.012);
    }

private Q_SLOTS:
    void initTestCase_data() { Studio::addBackendRows(); }

    void init()
    {
        studio.emplace();
        writeFile(path("Assets/A.shader"), shaderReading("return " + upper + ";", plainMap));
        addMeta("Assets/A.shader", '1', {});
        QImage picture(6, 4, QImage::Format_RGBA8888);
        for (int index = 0; index < 24; ++index)
            picture.setPixel(index % 6, index / 6, index < 12 ? qRgba(204, 102, 153, 51) : 0);
        picture.save(path("Assets/t.png"));
        addMeta("Assets/t.png", '2', {});
    }

    void followsEachSetting_data()
    {
        QTest::addColumn<QByteArray>("settings");
        QTest::addColumn<QByteArray>("expression");
        QTest::addColumn<QVector3D>("expected");
        const auto row = [](const QByteArray& settings, const QByteArray& expression, QVector3D expected) {
            QTest::newRow(settings) << settings << expression << expected;
        };
        const QByteArray size = "_T_TexelSize.zwww / 10";
        row("enableMipMap: 1", "tex2Dlod(_T, float4(0.5, 0.875, 0, 9))", {0.4f, 0.2f, 0.3f});
        row("mipmaps: {enableMipMap: 0}", "tex2Dlod(_T, float4(0.5, 0.875, 0, 9))", {0.8f, 0.4f, 0.6f});
        row("filterMode: -1", "tex2Dlod(_T, float4(0.5, 0.75, 0, 1.25))", {0.8f, 0.4f, 0.6f});
        row("filterMode: 2", "tex2Dlod(_T, float4(0.5, 0.75, 0, 1.25))", {0.7f, 0.35f, 0.525f});
        row("textureSettings: {wrapU: 0, wrapV: 1}", "tex2D(_T, float2(0.5, 1.125))", {0.8f, 0.4f, 0.6f});
        row("wrapU: 1, wrapV: -1", "tex2D(_T, float2(0.5, 1.125))", {0, 0, 0});
        row("wrapMode: 1", "tex2D(_T, float2(0.5, 1.125))", {0.8f, 0.4f, 0.6f});
        row("alphaUsage: 0", upper + ".aaaa", {1, 1, 1});
        row("alphaUsage: 2", upper + ".aaaa", {0.6f, 0.6f, 0.6f});
        row("grayScaleToAlpha: 1", upper + ".aaaa", {0.6f, 0.6f, 0.6f});
        row("alphaIsTransparency: 1", lower + ".rgaa", {0.8f, 0.4f, 0});
        row("nPOTScale: 2", size, {0.8f, 0.4f, 0.4f});
        row("nPOTScale: 3", size, {0.4f, 0.4f, 0.4f});
        row("maxTextureSize: 3", size, {0.3f, 0.2f, 0.2f});
        row("maxTextureSize: 64, platformSettings: [{buildTarget: Android, maxTextureSize: 1, overridden: "
            "1}, "
            "{buildTarget: Standalone, maxTextureSize: 3, overridden: 1}]",
            size, {0.3f, 0.2f, 0.2f});
        row("platformSettings: [{buildTarget: DefaultTexturePlatform, textureFormat: 63}]", upper + ".rgaa",
            {0.8f, 0, 1});
        row("textureType: 1", upper + ".rbaa", {1, 0.4f, 0.8f});
        row("textureType: 5, bumpmap: {externalNormalMap: 1}", upper + ".rbaa", {1, 0.4f, 0.8f});
        row("textureType: 1, flipGreenChannel: 1", upper + ".agbb", {0.8f, 0.6f, 0.6f});
        row("textureType: 10, singleChannelComponent: 0", upper + ".rgaa", {0, 0, 0.2f});
        row("textureType: 10, singleChannelComponent: 1", upper + ".rgaa", {0.8f, 0, 1});
        row("swizzle: " + QByteArray::number(0x03090402), upper, {0.6f, 0.2f, 1}); // B, 1 - R, One, A
        // The height rises by 0.3 a pixel upwards, so at this scale the normal leans 45 degrees down.
        row("textureType: 1, convertToNormalMap: 1, heightScale: .013072, normalMapFilter: 1, wrapMode: 1",
            "tex2Dlod(_T, float4(0.5, 0.625, 0, 0)).agrr", {0.5f, 0.146f, 1});
    }

    void followsEachSetting()
    {
        QFETCH(const QByteArray, settings);
        QFETCH(const QByteArray, expression);
        QFETCH(const QVector3D, expected);
        writeFile(path("Assets/A.shader"), shaderReading("return " + expression + ";", plainMap));
        addMeta("Assets/t.png", '2', "TextureImporter: {" + settings + "}");
        const Result<Preset> preset = openSource(writeMaterial());
        VERIFY_OK(preset);
        QCOMPARE(preset->warnings.size(), settings.count("convertToNormalMap"));
        verifyEverywhere(*preset, {expected.x(), expected.y(), expected.z()});
    }

    void warnsOfWhatItDoesNotFollow()
    {
        const auto warningsOf = [&](const QByteArray& settings) {
            addMeta("Assets/t.png", '2', "TextureImporter: {" + settings + "}");
            return openSource(writeMaterial())->warnings;
        };
        for (const QByteArray setting : {"mipBias: 1", "aniso: 4", "fadeOut: 1", "mipMapsPreserveCoverage: 1",
                                         "borderMipMap: 1", "mipMapMode: 1", "textureShape: 2"})
            VERIFY_CONTAINS(warningsOf(setting).at(0).message, setting.split(':')[0]);
        VERIFY_CONTAINS(warningsOf("wrapV: 3").at(0).message, "MirrorOnce");
        VERIFY_CONTAINS(warningsOf("textureType: 6").at(0).message, "lightmap");
        VERIFY_CONTAINS(warningsOf("aniso: much").at(0).message, "t.png.meta: line 3, column 26");
        QVERIFY(warningsOf("serializedVersion: 2, mipBias: -1, aniso: -1").empty());
        QVERIFY(warningsOf("serializedVersion: 11, mipBias: -100").empty());
    }

    void aShaderHasTexturesOfItsOwn()
    {
        const QByteArray none = "[{_T: {m_Texture: {fileID: 0}}}]";
        addMeta("Assets/A.shader", '1', "ShaderImporter:\n  defaultTextures:\n  - _T: " + image);
        QCOMPARE(imageOf(openSource(writeMaterial("[]"))->look.material, "_T"), path("Assets/t.png"));
        QCOMPARE(imageOf(openSource(writeMaterial(none))->look.material, "_T"), "");
        addMeta("Assets/A.shader", '1', "ShaderImporter:\n  nonModifiableTextures:\n  - _T: " + image);
        QCOMPARE(imageOf(openSource(writeMaterial(none))->look.material, "_T"), path("Assets/t.png"));
    }

    void aNormalMapIsPackedUnlessItIsReadAsRgb_data()
    {
        QTest::addColumn<QByteArray>("body");
        const auto row = [](const char* name, const QByteArray& body) {
            QTest::newRow(name) << "float4 t = " + upper + "; float2 n;" + body +
                                       "return float4(n / 2 + 0.5, 0, 1);";
        };
        row("UnpackNormal", "n = UnpackNormal(t).xy;");
        row("DXT5nm", "n = UnpackNormalDXT5nm(t).xy;");
        row("by hand", "n = t.wy * 2 - 1;");
        row("RGB", "float3 whole = t * 2 - 1; n = whole.xy;");
        row("XY", "t = t * 2 - 1; n = t.xy;");
    }

    void aNormalMapIsPackedUnlessItIsReadAsRgb()
    {
        QFETCH(const QByteArray, body);
        Preset preset = looseShader(writeFile(path("Assets/A.shader"), shaderReading(body, bumpMap)));
        VERIFY_BELOW(glm::distance(colorOf(preset), vec3(0.5f, 0.5f, 0)), 0.012);
        preset.look.material.textures["_T"].image = path("Assets/t.png");
        verifyEverywhere(preset, {0.8f, 0.4f, 0});
    }

    void aNormalMapIsNotPackedTwice()
    {
        QImage packed(2, 2, QImage::Format_RGBA8888);
        packed.fill(QColor(255, 102, 102, 204));
        packed.save(path("packed.png"));
        Preset preset = looseShader(
            writeFile(path("Assets/A.shader"), shaderReading("return " + upper + ".agrr;", bumpMap)));
        preset.look.material.textures["_T"].image = path("packed.png");
        verifyEverywhere(preset, {0.8f, 0.4f, 1});
    }

    void aLinearGreySlotIsExportedAsData()
    {
        Preset preset = looseShader(
            writeFile(path("Assets/A.shader"),
                      shaderReading("return " + upper + ";", R"(_T ("", 2D) = "linearGrey" {})")));
        preset.look.material.textures["_T"].image = path("Assets/t.png");
        verifyEverywhere(preset, {0.8f, 0.4f, 0.6f});
        VERIFY_CONTAINS(contentsOf(path("exported/Textures/t.png.meta")), "sRGBTexture: 0");
    }

    void oneImageMayBeSlicedInTwoWays()
    {
        const QString ramp = studio->picture("ramp.png", {4, 1}, [](float u, float) { return vec3(u); });
        const QByteArray shader = shaderOf(
            passOf("", "return float4(_A.Load(int4(0, 0, 1, 0)).r, _B.Load(int4(0, 0, 1, 0)).r, 0, 1);",
                   "Texture2DArray _A, _B;"),
            R"(_A ("", 2DArray) = "" {} _B ("", 2DArray) = "" {})");
        Look look = quadLook();
        look.material = materialFrom(
            {{"_A", ramp}, {"_B", ramp}, {"_A_Slices", vec4(4, 1, 0, 0)}, {"_B_Slices", vec4(2, 1, 0, 0)}});
        for (int frame = 0; frame < 2; ++frame)
            QCOMPARE(studio->draw(shader, look, {8, 8}).pixel(4, 4), qRgb(96, 159, 0));

        look.material = materialFrom(
            {{"_B", studio->picture("long.png", {2049, 1}, [](float u, float) { return vec3(u); })}});
        const Compilation compilation = studio->compile(shader);
        VERIFY_CONTAINS(AssetLoader()
                            .load(AssetRequest::of(look.scene, look.material, compilation.effect.get()))
                            .errors.at(0)
                            .message,
                        "_B has 2049 slices, and the limit is 2048");
    }

    void storedNamesBecomeFieldsAndComeBackUnchanged()
    {
        const NamedValues stored{{"_T", "a.png"},
                                 {"_T_Sampler", vec4(1, 1, 0, 0)},
                                 {"_T_Slices", vec4(4, 2, 0, 0)},
                                 {"_T.wrapV", vec4(2, 0, 0, 0)},
                                 {"_T.fromALaterVersion", vec4(7, 0, 0, 0)},
                                 {"_Cube.filterMode", vec4(0)},
                                 {"_Pie_Slices", vec4(8, 3, 0, 0)}};
        const Material material = materialFrom(stored);
        using enum SamplerSettings::Wrap;
        using Filter = SamplerSettings::Filter;
        const TextureSettings settings = settingsOf(material, "_T");
        QVERIFY(settings.sampler == SamplerSettings({{Clamp, Mirror, Clamp}, Filter::Point}));
        QCOMPARE(settings.slices, QSize(4, 2));
        QCOMPARE(settings.cubemapSampler().filter, Filter::Trilinear);
        QCOMPARE(settingsOf(material, "_Cube").cubemapSampler().filter, Filter::Point);
        QVERIFY(material.numbers.contains("_Pie_Slices") && !material.textures.contains("_Pie"));

        NamedValues expected = stored;
        expected["_Cube_Sampler"] = vec4(0, 1, 0, 0); // It says the same as the filterMode.
        QVERIFY(namedValuesOf(material) == expected);
    }

    void anOptionalImageThatIsBrokenLeavesTheDefault()
    {
        const QString broken = writeFile(path("broken.png"), "no image");
        const Compilation compilation =
            studio->compile(shaderWith({"return tex2D(_T, i.uv);", "sampler2D _T;"}));
        AssetRequest request =
            AssetRequest::of(quadLook().scene, materialFrom({{"_T", broken}}), compilation.effect.get());
        const LoadedAssets required = AssetLoader().load(request);
        QVERIFY(required.errors.size() == 1 && required.assets.images.textures.contains("_T"));

        request.optionalImages = {broken};
        const LoadedAssets optional = AssetLoader().load(request);
        QVERIFY(optional.errors.empty() && optional.assets.images.textures.empty());
        VERIFY_CONTAINS(optional.warnings.at(0).text(), "the Property keeps its default");
    }

    void refusesYamlThatWouldNeverEnd()
    {
        QByteArray aliases = "a0: &a0 [x, x, x, x]\n";
        for (int level = 1; level < 30; ++level)
            aliases += QString("a%1: &a%1 [*a%2, *a%2, *a%2, *a%2]\n").arg(level).arg(level - 1).toUtf8();
        for (const auto& [text, cause] : std::vector<std::pair<QByteArray, const char*>>{
                 {",", "line 1, column 1"},
                 {"a: 1\n---\n[b], c", "line 3"},
                 {QByteArray(1000, '[') + QByteArray(1000, ']'), "64 levels"},
                 {QByteArray("- ").repeated(10'000), "64 levels"},
                 {QByteArray(8'000'000, '['), "limit of 100000"},
                 {"a: &a [*a]", "contains it"},
                 {aliases, "limit of 1000000 values"}}) {
            VERIFY_FAILS(unity::readMaterialFile(writeFile(path("bad.mat"), text)), cause);
        }
    }
};

SHADERPOT_TEST_MAIN(TextureSettingsTest, QGuiApplication)
#include "texture_settings_test.moc"
