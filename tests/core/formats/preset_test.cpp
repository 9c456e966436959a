#include "core/base/json_file.h"
#include "core/effect/effect_compiler.h"
#include "core/formats/preset/bundle.h"
#include "core/formats/preset/library.h"
#include "core/formats/preset/preset_json.h"
#include "core/formats/preset/remembered_looks.h"
#include "core/open/open_source.h"
#include "core/scene/asset_loader.h"
#include "core/scene/named_values.h"
#include "tests/support/archives.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <QImage>
#include <QJsonArray>
#include <QTemporaryDir>
#include <random>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec3;
using glm::vec4;

class PresetTest : public QObject {
    Q_OBJECT
    EffectCompiler compiler;
    std::optional<QTemporaryDir> scratch;

    QString path(const QString& name) { return scratch->filePath(name); }

    Result<Preset> presetWith(const QByteArray& fields, const ShaderParts& parts = {})
    {
        writeFile(path("p/a.shader"), shaderWith(parts));
        writeFile(path("p/preset.json"), R"({"version": 1, "shader": "a.shader")" + fields + "}");
        return openSource(path("p"));
    }

    QString zipWith(const std::map<QByteArray, QByteArray>& entries, const QByteArray& link = {})
    {
        return writeZip(path("made.shaderpot"), entries, link);
    }

    Result<Preset> savedCopy(const Preset& preset, const QString& name = "copy")
    {
        return bundlePreset(preset, {}, compiler)
            .and_then([&](const Bundle& bundle) { return writeNewFolder(bundle, path(name)); })
            .and_then([&] { return openSource(path(name)); });
    }

private Q_SLOTS:
    void init() { scratch.emplace(); }

    void builtInPresetsAreComplete()
    {
        const PresetList list = listPresets();
        QVERIFY(list.errors.empty());
        QCOMPARE(list.presets.size(), size_t(QDir(builtInPresetFolder).entryList(QDir::Dirs).size()));
        for (const Preset& preset : list.presets) {
            const Compilation compilation = compiler.compileFile(preset.shaderPath, false, preset.folder);
            QVERIFY2(compilation.effect, qPrintable(messagesOf(compilation)));
            QVERIFY(preset.warnings.empty() && !preset.summary.isEmpty() && !preset.tags.isEmpty());
            VERIFY_CONTAINS(contentsOf(preset.explanationPath), "## Try");
            for (const auto& [name, value] : namedValuesOf(preset.look.material))
                QVERIFY2(compilation.effect->property(name) || compilation.effect->usesUniform(name),
                         name.c_str());
            QVERIFY(AssetLoader()
                        .load(AssetRequest::of({.environment = "test"}, preset.look.material,
                                               compilation.effect.get()))
                        .errors.empty());
        }
    }

    void opensVersion1()
    {
        for (const char* source :
             {SHADERPOT_FIXTURES "/version-1", SHADERPOT_FIXTURES "/version-1.shaderpot"}) {
            const Result<Preset> preset = openSource(source);
            VERIFY_OK(preset);
            QCOMPARE(preset->title, "Version 1 · 第一版");
            QCOMPARE(preset->tags, (QStringList{"fixture", "テスト"}));
            QCOMPARE(preset->time, 1.5f);
            QVERIFY(preset->warnings.empty());
            SceneSettings scene{preset->folder + "/assets/square.obj",
                                "studio",
                                90,
                                false,
                                {0.2f, 0.4f, 0.6f},
                                Scenery::Floor,
                                {{0, 0.1f, -2}, {0, 0.1f, 0}, 30},
                                {0, 1, -1},
                                {1, 0.9f, 0.8f},
                                {0.1f, 0.2f, 0.3f},
                                ColorSpace::Linear,
                                -1.5f,
                                ToneMapping::Off,
                                AmbientSource::Flat,
                                Reflections::Live};
            scene.meshAxes = MeshAxes::Version1;
            QVERIFY(preset->look.scene == scene);
            const Material material = materialFrom({{"_Amount", vec4(0.5f, 0, 0, 0)},
                                                    {"_Color", vec4(0, 0.6f, 0, 1)},
                                                    {"_MainTex", preset->folder + "/assets/red.png"},
                                                    {"_MainTex_ST", vec4(2, 3, 0.5f, 0)},
                                                    {"_Sky", "test"}});
            QVERIFY(preset->look.material == material);
        }
    }

    void writesWhatItReadLineForLine()
    {
        VERIFY_OK(savedCopy(openSource(SHADERPOT_FIXTURES "/version-1").value()));
        QCOMPARE(contentsOf(path("copy/preset.json")),
                 contentsOf(SHADERPOT_FIXTURES "/version-1/preset.json").replace("  \"order\": 7,\n", ""));
    }

    void anyLookSurvivesTheFile()
    {
        std::mt19937 random(3);
        const auto number = [&] {
            return std::ldexp(std::uniform_real_distribution<float>(-1, 1)(random), int(random() % 12) - 4);
        };
        for (int round = 0; round < 100; ++round) {
            Preset preset{.title = "a \"b\"\\\n<色>", .shaderPath = "a.shader"};
            preset.look.scene.camera.position = {number(), number(), 1};
            preset.look.material = materialFrom({{"_A", vec4(number(), 0, 0, 0)},
                                                 {"_B\"", vec4(number(), number(), number(), number())},
                                                 {"_T", "图 1.png"}});
            const QJsonObject json =
                readJsonFile(writeFile(path("a.json"), formatJson(presetToJson(preset)))).value();
            const Preset read = presetFromJson(json, {}, [](const QString& name) { return name; }).value();
            QVERIFY(read.look == preset.look && read.title == preset.title);
        }
    }

    void keepsLightsFogAndTheMode()
    {
        Preset preset{.shaderPath = "a.shader"};
        SceneSettings& scene = preset.look.scene;
        scene.pointLights[1] = {PointLight::Kind::PerVertex, {1, 2, 3}, {4, 5, 6}, 7};
        scene.fog = {shaderlab::FogMode::ExponentialSquared, {0.1f, 0.2f, 0.3f}, 0.4f, 5, 6};
        scene.mode = DrawMode::Screen;
        scene.screenPass = 2;
        const QJsonObject json = presetToJson(preset);
        QCOMPARE(json["scene"]["pointLights"].toArray().size(), 2);
        QVERIFY(presetFromJson(json, {}, [](const QString& name) { return name; })->look == preset.look);
        VERIFY_FAILS(presetWith(R"(, "scene": {"pointLights": [{}, {"range": 0}]})"),
                     "scene.pointLights[1].range");
    }

    void unknownFieldsAndFilesSurviveASave()
    {
        writeFile(path("p/assets/future.bin"), "x");
        const Result<Preset> preset =
            presetWith(R"(, "later": [1, {"a": null}], "scene": {"fog": 0.25, "camera": {"roll": 12}})");
        QCOMPARE(preset->warnings.size(), 3U);
        const QJsonObject json = savedCopy(*preset)->json;
        QCOMPARE(json["later"], preset->json["later"]);
        QCOMPARE(json["scene"]["fog"], 0.25);
        QCOMPARE(json["scene"]["camera"]["roll"], 12);
        QVERIFY(filesIn(path("copy")).contains("assets/future.bin"));
    }

    void namesTheFaultInABadPreset()
    {
        VERIFY_FAILS(presetWith(",\n\n  \"title\": oops"), "preset.json:3:");
        VERIFY_FAILS(presetWith(R"(, "version": 3)"), "format version 3");
        VERIFY_FAILS(presetWith(R"(, "scene": {"camera": {"fov": "wide"}})"),
                     "\"scene.camera.fov\" must be a number");
        VERIFY_FAILS(presetWith(R"(, "scene": {"stage": "opera"})"), "none, floor, props");
        VERIFY_FAILS(presetWith(R"(, "scene": {"light": {"direction": [0, 0, 0]}})"), "direction");
        VERIFY_FAILS(presetWith(R"(, "values": {"_A": [1, 2, 3, 4, 5]})"), "values._A");
        VERIFY_FAILS(openSource("no-such-preset"), "shaderpot presets");
        VERIFY_FAILS(openSource(scratch->path()), "no preset.json");
    }

    void readsNothingOutsideItself()
    {
        const QByteArray secret = writeFile(path("secret.cginc"), "float secret;").toUtf8();
        VERIFY_OK(presetWith(""));
        QVERIFY(QFile::link(secret, path("p/link")));
        writeFile(path("p/sky/nx.png"), "");
        QVERIFY(QFile::link(secret, path("p/sky/px.png")));
        VERIFY_FAILS(presetWith(R"(, "scene": {"environment": "sky"})"), "stays inside");
        for (const QByteArray& way :
             QByteArrayList{"../secret.cginc", secret, "link", "sky/../../secret.cginc"}) {
            for (const char* field :
                 {R"(, "values": {"_T": "%"})", R"(, "explanation": "%")", R"(, "scene": {"mesh": "%"})"})
                VERIFY_FAILS(presetWith(QByteArray(field).replace('%', way)), "stays inside");
            const Result<Preset> preset = presetWith("", {"return secret;", "#include \"" + way + '"'});
            VERIFY_CONTAINS(messagesOf(compiler.compileFile(preset->shaderPath, false, preset->folder)),
                            "only the files in its own folder");
            VERIFY_OK(savedCopy(*preset, QString::number(way.size())));
            QCOMPARE(filesIn(path(QString::number(way.size()))),
                     (QStringList{"a.shader", "preset.json", "sky/nx.png"}));
        }
    }

    void refusesArchivesThatLeaveTheirFolder()
    {
        for (const QByteArray& name : QByteArrayList{"../escaped", "a/../../escaped", "..\\escaped",
                                                     path("escaped").toUtf8(), "C:/escaped"})
            VERIFY_FAILS(openSource(zipWith({{name, "x"}})), "leads outside");
        VERIFY_FAILS(openSource(zipWith({{"link", ".."}, {"link/escaped", "x"}}, "link")), "is a link");
        QCOMPARE(filesIn(scratch->path()), QStringList{"made.shaderpot"});
    }

    void explainsDamagedArchives()
    {
        const QByteArray good = contentsOf(SHADERPOT_FIXTURES "/version-1.shaderpot");
        QByteArray flipped = good;
        flipped[100] = char(~flipped[100]);
        for (const QByteArray& bytes : {good.left(good.size() / 2), flipped, QByteArray("just text")})
            VERIFY_FAILS(openSource(writeFile(path("bad.shaderpot"), bytes)),
                         "bad.shaderpot: the archive is damaged");
        VERIFY_FAILS(openSource(zipWith({{"preset.json", "{"}})), "made.shaderpot/preset.json:1:");
    }

    void opensAFolderThatWasZippedByHand()
    {
        const Result<Preset> preset =
            openSource(zipWith({{"mine/preset.json", R"({"version": 1, "shader": "a.shader"})"},
                                {"mine/a.shader", "text"},
                                {"__MACOSX/._mine", "x"}}));
        VERIFY_OK(preset);
        QCOMPARE(contentsOf(preset->shaderPath), "text");
    }

    void bundlesIncludesFromAboveAndAssetsOfOneName()
    {
        writeFile(path("game/lib/a.cginc"),
                  "#ifndef UNITY_COLORSPACE_GAMMA\n#include \"linear.cginc\"\n#endif\n");
        writeFile(path("game/lib/linear.cginc"), "");
        writeFile(path("game/lib/unused.cginc"), "");
        Preset preset = looseShader(
            writeFile(path("game/fx/a.shader"), shaderWith({.declarations = "#include \"../lib/a.cginc\""})));
        preset.look.material = materialFrom({{"_A", writeFile(path("one/wood.png"), "1")},
                                             {"_B", writeFile(path("two/Wood.png"), "2")},
                                             {"_C", path("one/wood.png")}});
        const Result<Preset> copy = savedCopy(preset);
        VERIFY_OK(copy);
        QCOMPARE(filesIn(path("copy")), (QStringList{"assets/Wood-2.png", "assets/wood.png", "fx/a.shader",
                                                     "lib/a.cginc", "lib/linear.cginc", "preset.json"}));
        QCOMPARE(contentsOf(imageOf(copy->look.material, "_B")), "2");
        QVERIFY(compiler.compileFile(copy->shaderPath, true, copy->folder).effect);
    }

    void refusesWhatWouldNotWorkElsewhere()
    {
        const QByteArray include = writeFile(path("far.cginc"), "").toUtf8();
        Preset preset = looseShader(
            writeFile(path("a.shader"), shaderWith({.declarations = "#include \"" + include + '"'})));
        VERIFY_FAILS(savedCopy(preset), "absolute path");
        writeFile(path("a.shader"), shaderWith({}));
        preset.look.material.textures["_T"].image = path("gone.png");
        VERIFY_FAILS(savedCopy(preset), "gone.png: no such file");
        QVERIFY(!QFileInfo::exists(path("copy")));
    }

    void aCopyOfABuiltInPresetStandsAlone()
    {
        VERIFY_OK(savedCopy(openSource("interior-cubemap").value()));
        const QStringList files = filesIn(path("copy"));
        QVERIFY(files.contains("Shaderpot.cginc") && files.contains("README.md") &&
                files.contains("room/nz.jpg"));
    }

    void namesFoldersAfterTitles()
    {
        QCOMPARE(newPresetFolder("/p", "../My 玻璃: v2"), "/p/my-玻璃-v2");
        QCOMPARE(newPresetFolder("/p", "Reflection"), "/p/reflection-2");
        QCOMPARE(newPresetFolder("/p", "..."), "/p/preset");
    }

    void remembersALooseShadersLookElsewhere()
    {
        const QString shader = writeFile(path("a.shader"), "");
        const Look look{{.mesh = "torus"}, materialFrom({{"_T", "/some/where.png"}})};
        QVERIFY(recallLook(shader) == Look());
        VERIFY_OK(rememberLook(shader, look));
        QVERIFY(recallLook(shader) == look);
        QCOMPARE(filesIn(scratch->path()), QStringList{"a.shader"});
    }
};

SHADERPOT_TEST_MAIN(PresetTest, QCoreApplication)
#include "preset_test.moc"
