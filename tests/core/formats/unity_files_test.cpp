// Unity's .mat and .meta files, in and out. The texts here follow the forms that real projects have.

#include "core/base/task.h"
#include "core/formats/unity/export.h"
#include "core/formats/unity/material_file.h"
#include "core/open/open_source.h"
#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"
#include "tests/support/shaders.h"
#include "tests/support/skies.h"

#include <QRegularExpression>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

namespace {

const QByteArray header =
    "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n--- !u!21 &2100000\nMaterial:\n  m_Name: Brass\n";
const QByteArray usesShader =
    "  m_Shader: {fileID: 4800000, guid: 11111111111111111111111111111111, type: 3}\n";

const QByteArray listForm = R"(  m_ValidKeywords:
  - FAST
  m_CustomRenderQueue: 2450
  m_SavedProperties:
    serializedVersion: 3
    m_TexEnvs:
    - _Map:
        m_Texture: {fileID: 2800000, guid: 22222222222222222222222222222222,
          type: 3}
        m_Scale: {x: 2, y: 3}
        m_Offset: {x: 0.5, y: 0}
    m_Ints: []
    m_Floats:
    - _Amount: 0.25
    - _Glow: 1
    - _Stale: 9
    m_Colors:
    - _Color: {r: 1, g: 0.5, b: 0, a: 1}
--- !u!114 &-123
MonoBehaviour:
  version: 5
)";

const QByteArray mapForm = R"(  m_ShaderKeywords: FAST
  m_CustomRenderQueue: 2450
  m_SavedProperties:
    m_TexEnvs:
      data:
        first:
          name: _Map
        second:
          m_Texture: {fileID: 2800000, guid: 22222222222222222222222222222222, type: 3}
          m_Scale: {x: 2, y: 3}
          m_Offset: {x: .5, y: 0}
    m_Floats:
      data:
        first:
          name: _Amount
        second: .25
      data:
        first:
          name: _Glow
        second: 1
    m_Colors:
    - first:
        name: _Color
      second: {r: 1, g: .5, b: 0, a: 1}
)";

const QByteArray properties =
    R"(_Map ("", 2D) = "white" {} _Amount ("", Float) = 1 [Toggle] _Glow ("", Float) = 0
_Color ("", Color) = (1, 1, 1, 1) _Sky ("", Cube) = "" {})";

} // namespace

class UnityFilesTest : public QObject {
    Q_OBJECT
    std::optional<Studio> studio;

    QString path(const QString& name) { return studio->folder.filePath(name); }

    void addMeta(const QString& name, char digit, const QByteArray& settings = {})
    {
        writeFile(path(name + ".meta"),
                  "fileFormatVersion: 2\r\nguid: " + QByteArray(32, digit) + "\r\n" + settings);
    }

    Result<Preset> open(const QByteArray& material)
    {
        return openSource(writeFile(path("Assets/Materials/Brass.mat"), material));
    }

    QImage draw(const Preset& preset, const SceneSettings& scene)
    {
        const Look look{scene, preset.look.material};
        return studio->draw(studio->compiler.compileFile(preset.shaderPath, false, preset.folder,
                                                         variantOf(scene, look.material)),
                            look, {48, 48});
    }

    Result<> exportTo(const QString& folder, const Preset& preset)
    {
        Task task;
        return unity::exportFolder({preset.shaderPath, contentsOf(preset.shaderPath).toStdString()},
                                   preset.look, path(folder), studio->compiler, task);
    }

private Q_SLOTS:
    void initTestCase_data() { Studio::addBackendRows(); }

    void init()
    {
        studio.emplace();
        writeFile(path("Assets/Shaders/A.shader"), shaderOf(passOf("", "return 1;"), properties));
        addMeta("Assets/Shaders/A.shader", '1');
        studio->picture("Assets/图/map.png", {4, 4}, [](float u, float v) { return vec3(u, v, 0); });
        addMeta("Assets/图/map.png", '2',
                "TextureImporter:\n  textureSettings:\n    filterMode: 0\n    wrapU: 1\n");
    }

    void opensEachFormOfMaterial()
    {
        writeFile(path("ProjectSettings/ProjectSettings.asset"),
                  "PlayerSettings:\n  m_ActiveColorSpace: 1\n");
        // The toggle says on and its keyword says off. Unity goes by the keyword.
        const Material expected = materialFrom({{"_Map", path("Assets/图/map.png")},
                                                {"_Map_ST", vec4(2, 3, 0.5f, 0)},
                                                {"_Map_Sampler", vec4(1, 1, 0, 0)},
                                                {"_Amount", vec4(0.25f, 0, 0, 0)},
                                                {"_Glow", vec4(1, 0, 0, 0)},
                                                {"_GLOW_ON", vec4(0)},
                                                {"_Color", vec4(1, 0.5f, 0, 1)},
                                                {"FAST", vec4(1, 0, 0, 0)},
                                                {"RenderQueue", vec4(2450, 0, 0, 0)}});
        for (const QByteArray& form : {listForm, mapForm, QByteArray(listForm).replace("\n", "\r\n")}) {
            const Result<Preset> preset = open(header + usesShader + form);
            VERIFY_OK(preset);
            QCOMPARE(preset->shaderPath, path("Assets/Shaders/A.shader"));
            QVERIFY(preset->look.material == expected && preset->warnings.empty());
            QCOMPARE(preset->look.scene.colorSpace, ColorSpace::Linear);
        }
    }

    void aVariantTakesTheRestFromItsParent()
    {
        writeFile(path("Assets/Parent.mat"), header + usesShader + listForm);
        addMeta("Assets/Parent.mat", '3');
        const Result<Preset> preset =
            open(header + usesShader + "  m_Parent: {fileID: 2100000, guid: " + QByteArray(32, '3') +
                 ", type: 2}\n  m_SavedProperties:\n    m_Floats:\n    - _Amount: 7\n");
        VERIFY_OK(preset);
        QCOMPARE(numbersOf(preset->look.material, "_Amount", {}).x, 7.f);
        QCOMPARE(numbersOf(preset->look.material, "_Color", {}).g, 0.5f);
    }

    void saysWhyAMaterialCannotBeOpened()
    {
        VERIFY_FAILS(open(QByteArray("\0\0\x0b\x9a\0\0", 6)), "Force Text");
        VERIFY_FAILS(
            open(header + "  m_Shader: {fileID: 46, guid: 0000000000000000f000000000000000, type: 0}\n"),
            "built into Unity");
        VERIFY_FAILS(open(header + QByteArray(usesShader).replace("11", "ab")), "abababab");
        VERIFY_FAILS(open(header + usesShader + QByteArray(listForm).replace("0.25", "much")),
                     "Brass.mat: line 20, column 16: expected a number");
        VERIFY_FAILS(open("newmtl brass\n"), "no Unity material");
        QFile::remove(path("Assets/图/map.png"));
        VERIFY_CONTAINS(open(header + usesShader + listForm)->warnings.at(0).message,
                        "_Map keeps its default");
    }

    void anyPrefixOfAMaterialIsReadOrRefused()
    {
        const QByteArray whole = header + usesShader + mapForm;
        for (qsizetype length = 0; length < whole.size(); length += 7) {
            const Result<Preset> preset = open(whole.left(length));
            QVERIFY(preset || preset.error().file.endsWith("Brass.mat"));
        }
    }

    void anExportStandsAloneAndDrawsTheSame()
    {
        writeFile(path("Assets/Common/Near.cginc"), "#include \"Assets/Deep/Far.cginc\"\n");
        writeFile(path("Assets/Deep/Far.cginc"), "#define FAR 0.125\n");
        writeFile(path("Assets/Deep/Lender.shader"),
                  shaderOf(passOf("Name \"ADD\" Blend One One", "return FAR;", "#include \"Far.cginc\""))
                      .replace("\"Test\"", "\"Lender\""));
        const QString shader = writeFile(
            path("Assets/Shaders/a: #b.shader"),
            shaderOf(passOf("", R"(
float4 c = _Amount * _Color * tex2D(_Map, i.uv * _Map_ST.xy) + texCUBE(_Sky, i.world) / 2;
#if _GLOW_ON && FAST
c.b += FAR;
#endif
return c;)",
                            "#pragma shader_feature _GLOW_ON\n#pragma multi_compile _ FAST\n#include "
                            "\"../Common/Near.cginc\"\n"
                            "sampler2D _Map; samplerCUBE _Sky; float4 _Color, _Map_ST; float _Amount;") +
                         "UsePass \"Lender/ADD\"",
                     properties));
        Preset preset = looseShader(shader);
        preset.look = {{.mesh = "sphere", .environment = studio->formulaSkyFolder(), .showsSky = false},
                       materialFrom({{"_Map", path("Assets/图/map.png")},
                                     {"_Map_ST", vec4(2, 3, 0, 0)},
                                     {"_Map_Sampler", vec4(2, 1, 0, 0)},
                                     {"_Amount", vec4(0.4f)},
                                     {"_Glow", vec4(1)},
                                     {"FAST", vec4(1)},
                                     {"_Color", vec4(1, 0.5f, 0, 1)}})};
        const QImage before = draw(preset, preset.look.scene);
        QDir().mkpath(path("Other/Assets"));
        VERIFY_OK(exportTo("Other/Assets/Out", preset));
        QVERIFY(QDir(path("Assets")).removeRecursively());

        const QString folder = path("Other/Assets/Out/");
        QSet<QByteArray> guids;
        for (const QString& file : filesIn(folder)) {
            QVERIFY2(file.endsWith(".meta") || QFileInfo::exists(folder + file + ".meta"), qPrintable(file));
            QVERIFY2(!file.contains('/') || QFileInfo::exists(folder + file.section('/', 0, -2) + ".meta"),
                     qPrintable(file));
            if (file.endsWith(".meta"))
                guids << contentsOf(folder + file).split('\n').at(1);
        }
        QCOMPARE(guids.size(), filesIn(folder).filter(".meta").size());
        QCOMPARE(QImage(folder + "Textures/sky.png").size(), QSize(6 * 128, 128));
        VERIFY_CONTAINS(contentsOf(folder + "Textures/sky.png.meta"), "textureShape: 2");
        VERIFY_CONTAINS(contentsOf(folder + "Sky.mat"),
                        QRegularExpression(R"(_Tex:\n +m_Texture: \{fileID: 8900000)"));
        QCOMPARE(unity::readMaterialFile(folder + "a: #b.mat")->name, "a: #b");

        const Result<Preset> opened = openSource(folder + "a: #b.mat");
        VERIFY_OK(opened);
        QVERIFY(opened->warnings.empty());
        SceneSettings elsewhere = preset.look.scene;
        elsewhere.environment = "test";
        VERIFY_BELOW(difference(draw(*opened, elsewhere), before), 0.1);
    }

    void aFailedExportLeavesNothing()
    {
        Preset preset = looseShader(path("Assets/Shaders/A.shader"));
        preset.look.material.textures["_Map"].image = path("gone.png");
        VERIFY_FAILS(exportTo("out", preset), "gone.png");
        VERIFY_FAILS(exportTo("out", looseShader(":/templates/Shadertoy.glsl")), "GLSL");
        QVERIFY(!QFileInfo::exists(path("out")));
        VERIFY_FAILS(exportTo("Assets", looseShader(path("Assets/Shaders/A.shader"))), "Assets");
    }
};

SHADERPOT_TEST_MAIN(UnityFilesTest, QGuiApplication)
#include "unity_files_test.moc"
