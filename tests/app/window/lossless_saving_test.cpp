// A save never drops what the user did not change: fields, bytes, files, or another window's values.

#include "app/editor/editor_pane.h"
#include "app/panels/asset_picker.h"
#include "app/window/file_actions.h"
#include "app/workshop/workshop.h"
#include "core/assets/image/flip.h"
#include "core/base/file_io.h"
#include "core/base/json_file.h"
#include "core/base/stray_bytes.h"
#include "core/formats/preset/remembered_looks.h"
#include "core/open/open_source.h"
#include "core/scene/named_values.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/program.h"
#include "tests/support/shaders.h"
#include "tests/support/skies.h"

#include <QAbstractButton>
#include <QDialog>
#include <QDir>
#include <QJsonArray>
#include <filesystem>
#include <fstream>

using namespace shaderpot;
using namespace shaderpot::test;

class LosslessSavingTest : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder;
    std::optional<DrivenWindow> window;
    const QByteArray shader = shaderWith(
        {"return float4(_A, _B, 0.25, 1);", "float _A, _B;", R"(_A ("A", Float) = 0 _B ("B", Float) = 0)"});

    QString path(const QString& name) { return folder->filePath(name); }
    QJsonValue stored() { return readJsonFile(path("p/preset.json")).value(); }
    Run run(const QString& arguments) { return runProgram(SHADERPOT_PROGRAM, arguments, folder->path()); }

    void storePreset(const QByteArray& fields)
    {
        writeFile(path("p/preset.json"), R"({"version": 1, "shader": "a.shader", )" + fields + '}');
    }

    void openPreset(const QByteArray& fields)
    {
        writeFile(path("p/a.shader"), shader);
        storePreset(fields);
        window.emplace(path("p"));
    }

    static void set(DrivenWindow& in, const char* name, float value)
    {
        in.document().changeLook(
            name, [&](Look& look) { look.material.numbers[name] = glm::vec4(value, 0, 0, 0); });
    }

    static void writePicture(const QString& file, QRgb color)
    {
        QImage picture(4, 4, QImage::Format_RGB32);
        picture.fill(color);
        QVERIFY(picture.save(writeFile(file, {}), "png"));
    }

    /// Starts a new window with what the open one would leave if it were killed, once that has `words`.
    void crashAndRecover(const QByteArray& words)
    {
        const QDir place(dataFolder() + "/recovery");
        QByteArray left;
        const auto isKept = [&] {
            const QStringList files = place.entryList({"*.json"});
            left = files.isEmpty() ? QByteArray() : contentsOf(place.filePath(files[0]));
            return left.contains(words);
        };
        QTRY_VERIFY(isKept());
        window.reset();
        writeFile(place.filePath("left.json"), left);
        window.emplace("skybox");
        QVERIFY(window->button("Recover"));
        QTest::mouseClick(window->button("Recover"), Qt::LeftButton);
    }

private Q_SLOTS:
    void init() { folder.emplace(); }

    void cleanup()
    {
        QVERIFY(!window || window->hasAnsweredAll());
        window.reset();
        QDir(dataFolder()).removeRecursively();
        std::filesystem::remove_all(folder->path().toStdString());
    }

    void mergesAPresetThatChangedOnDisk()
    {
        openPreset(R"("title": "Old", "gone": 1, "values": {"_A": 0.25, "_Dropped": 1})");
        set(*window, "_A", 1);
        window->document().changeLook("Light", [](Look& look) { look.scene.pointLights[0].range = 7; });
        window->typeOver("0.25", "0.0");
        writeFile(path("p/README.md"), "Theirs");
        storePreset(R"("title": "New", "summary": "S", "tags": ["t"], "explanation": "README.md", "order": 3,
            "author": {"id": 7}, "values": {"_A": 0.25, "_B": 1},
            "scene": {"time": 2, "wind": 4, "pointLights": [{}, {"range": 9}]})");
        for (int round = 0; round < 2; ++round) { // The second save must not take the merge back.
            window->trigger("save");
            const QJsonValue json = stored();
            QCOMPARE(json["title"], "New");
            QCOMPARE(json["summary"], "S");
            QCOMPARE(json["tags"], QJsonArray{"t"});
            QCOMPARE(json["explanation"], "README.md");
            QCOMPARE(json["order"], 3);
            QCOMPARE(json["author"]["id"], 7);
            QVERIFY(json["gone"].isUndefined());
            QCOMPARE(json["values"], QJsonObject({{"_A", 1}, {"_B", 1}}));
            QCOMPARE(json["scene"]["time"], 2);
            QCOMPARE(json["scene"]["wind"], 4);
            QCOMPARE(json["scene"]["pointLights"][0]["range"], 7);
            QCOMPARE(json["scene"]["pointLights"][1]["range"], 9);
        }
        QCOMPARE(contentsOf(path("p/README.md")), "Theirs");
        QTRY_COMPARE(window->middlePixel(), qRgb(255, 255, 0));
    }

    void leavesThePresetsFileAloneIfOnlyCodeChanged()
    {
        openPreset(R"("title": "Old")");
        storePreset(R"("title":    "New")");
        const QByteArray theirs = contentsOf(path("p/preset.json"));
        window->typeOver("0.25", "0.75");
        window->trigger("save");
        QCOMPARE(contentsOf(path("p/preset.json")), theirs);
        VERIFY_CONTAINS(contentsOf(path("p/a.shader")), "0.75");
        QCOMPARE(window->windowTitle(), "New[*] — Shaderpot");
    }

    void asksOnlyAboutATrueConflict()
    {
        openPreset(R"("values": {"_A": 0.25})");
        set(*window, "_A", 1);
        storePreset(R"("values": {"_A": 0.5, "_B": 0.5})");
        window->answer(QDialogButtonBox::Cancel, "changed values._A.");
        window->trigger("save");
        QCOMPARE(stored()["values"]["_A"], 0.5);
        window->answer(QDialogButtonBox::Save);
        window->trigger("save");
        QCOMPARE(stored()["values"], QJsonObject({{"_A", 1}, {"_B", 0.5}}));

        writeFile(path("p/preset.json"), "{ half written");
        window->answer(QDialogButtonBox::Cancel, "not valid JSON");
        window->trigger("save");
        QCOMPARE(contentsOf(path("p/preset.json")), "{ half written");
    }

    void followsAShaderThatWasRenamedOnDisk()
    {
        openPreset(R"("title": "T")");
        set(*window, "_A", 1);
        writeFile(path("p/b.shader"), shader);
        writeFile(path("p/preset.json"), R"({"version": 1, "shader": "b.shader"})");
        window->trigger("save");
        QCOMPARE(stored()["shader"], "b.shader");
        QCOMPARE(window->document().shader().name(), "b.shader");
    }

    void aRecoveredDraftMergesToo()
    {
        openPreset(R"("title": "T")");
        set(*window, "_A", 1);
        storePreset(R"("values": {"_B": 0.5})");
        crashAndRecover("\"_A\": 1");
        window->trigger("save");
        QCOMPARE(stored()["values"], QJsonObject({{"_A", 1}, {"_B", 0.5}}));
    }

    void twoWindowsKeepEachOthersValuesAndSettings()
    {
        const QString loose = writeFile(path("a.shader"), shader);
        const QString other = writeFile(path("b.shader"), shader);
        window.emplace("skybox");
        window->close(); // So that there are settings.
        window.emplace(loose);
        {
            DrivenWindow untouched(loose);
            DrivenWindow second(loose);
            set(*window, "_A", 1);
            window->editorPane().setZoom(3);
            QVERIFY(window->files().open(other));
            window->close();
            set(second, "_B", 0.5);
            QVERIFY(second.files().open(loose));
            second.close();
            untouched.close();
        }
        QCOMPARE(recallLook(loose)->material,
                 (materialFrom({{"_A", glm::vec4(1, 0, 0, 0)}, {"_B", glm::vec4(0.5, 0, 0, 0)}})));
        window.emplace(loose);
        QCOMPARE(window->editorPane().zoom(), 3);
        QCOMPARE(window->files().recent().paths().first(2), QStringList({loose, other}));
    }

    void keepsBytesThatWereNotEdited_data()
    {
        QTest::addColumn<QByteArray>("start");
        QTest::newRow("a stray byte") << QByteArray("// 漫反射颜色\r\n// \xE9\n// a\r");
        QTest::newRow("GBK in marked UTF-8")
            << QByteArray("\xEF\xBB\xBF// 漫反射颜色\n// \xC4\xE3\xBA\xC3\r\n");
        QTest::newRow("GBK behind a mark") << QByteArray::fromHex("efbbbf2f2f20bcc6cbe3a1aab7b4c9e40d0a");
        QTest::newRow("Shift-JIS") << QByteArray::fromHex("2f2f2082b182ea82cd87900a");
    }

    void keepsBytesThatWereNotEdited()
    {
        QFETCH(const QByteArray, start);
        const QByteArray text = start + shaderWith({"return 0.25 * K;", "#include \"k.cginc\""});
        const QByteArray include = start + "#define K 1\n";
        writeFile(path("k.cginc"), include);
        window.emplace(writeFile(path("a.shader"), text));
        window->typeOver("0.25", "0.75");
        window->openDropped({path("k.cginc")});
        window->typeOver("K 1", "K 2");
        crashAndRecover("K 2");
        window->trigger("save");
        const QByteArray editedText = QByteArray(text).replace("0.25", "0.75");
        const QByteArray editedInclude = QByteArray(include).replace("K 1", "K 2");
        QCOMPARE(contentsOf(path("a.shader")), editedText);
        QCOMPARE(contentsOf(path("k.cginc")), editedInclude);
        window->enter(path("b.shader"));
        window->trigger("saveAs");
        QCOMPARE(contentsOf(path("b.shader")), editedText);

        window->document().shader().setText(window->document().shader().text() + "//");
        QVERIFY(window->settle());
        window->enter(path("c.shaderpot"));
        window->trigger("share");
        const Result<Preset> shared = openSource(path("c.shaderpot"));
        VERIFY_OK(shared);
        QCOMPARE(contentsOf(shared->shaderPath), editedText + "//");
        QCOMPARE(contentsOf(shared->folder + "/k.cginc"), editedInclude);
    }

    void recoversTheLargestTexts()
    {
        const auto padded = [](const QByteArray& text) { // With what JSON has to escape.
            const QByteArray line = "//" + QByteArray(1021, '"') + '\n';
            const qsizetype room = maxTextBytes - text.size();
            return text + line.repeated(room / line.size()) + QByteArray(room % line.size(), ' ');
        };
        const QByteArray text = padded(shader);
        window.emplace(writeFile(path("a.shader"), text));
        for (const char* name : {"1.cginc", "2.cginc"})
            window->document().openBuffer(writeFile(path(name), padded("\n"))).value()->setText(name);
        window->typeOver("0.25", "7");
        crashAndRecover("_B, 7, 1");
        QVERIFY(window->document().shader().text() == QByteArray(text).replace("0.25", "7").toStdString());
        QCOMPARE(window->document().buffers().at(2)->text(), "2.cginc");
    }

    void packsAllThatAPageRefersTo()
    {
        writeFile(path("p/a.shader"), shader);
        storePreset(R"("explanation": "assets/page.md")");
        writeFile(path("p/assets/page.md"), "100% ![](one.png \"T\") ![][r] [more](more.md) <img "
                                            "src=\"a&amp;b.png\">\n\n[r]: two%20%E5%9B%BE.png");
        writeFile(path("p/assets/more.md"), "![](deep/x\\_y.png) ![](../thumbnail.png)");
        for (const char* name :
             {"one.png", "two 图.png", "a&b.png", "deep/x_y.png", "unused.png", "../thumbnail.png"})
            writeFile(path("p/assets/") + name, "own");
        QCOMPARE(run("pack p -o p.shaderpot").status, 0);
        const Preset packed = openSource(path("p.shaderpot")).value();
        QCOMPARE(filesIn(packed.folder + "/assets"),
                 QStringList({"a&b.png", "deep/x_y.png", "more.md", "one.png", "page.md", "two 图.png"}));
        QCOMPARE(contentsOf(packed.folder + "/thumbnail.png"), "own");
    }

    void packsAnyNameSoThatItOpens_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("include");
        QTest::addColumn<QString>("packedName");
        QTest::newRow("a colon") << "a:b"
                                 << "k"
                                 << "a_b";
        QTest::newRow("a backslash") << "..\\b"
                                     << "k"
                                     << ".._b";
        QTest::newRow("a device") << "Aux"
                                  << "k"
                                  << "Aux_";
        QTest::newRow("a question") << "why?"
                                    << "k"
                                    << "why_";
        QTest::newRow("an include that must keep its name") << "a"
                                                            << "c:k"
                                                            << "a";
    }

    void packsAnyNameSoThatItOpens()
    {
        QFETCH(const QString, name);
        QFETCH(const QString, include);
        QFETCH(const QString, packedName);
        writeFile(path(include + ".cginc"), "sampler2D _T;");
        writeFile(path(name + ".shader"),
                  shaderWith({"return tex2D(_T, 0.5);", "#include \"" + include.toUtf8() + ".cginc\"",
                              R"(_T ("", 2D) = "" {})"}));
        writePicture(path(name + ".png"), qRgb(0, 255, 0));
        const Run packing = run(QString("pack %1.shader --set _T=%1.png -o o.shaderpot").arg(name));
        QVERIFY2(packing.status == 0, qPrintable(packing.errors));
        QCOMPARE(packing.errors.contains("Windows"), include != "k");
        window.emplace(path("o.shaderpot"));
        QCOMPARE(window->document().shader().name(), packedName + ".shader");
        QCOMPARE(filesIn(window->document().preset().folder + "/assets"), QStringList{packedName + ".png"});
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 255, 0));
    }

    void packsNamesThatDifferOnlyInCase()
    {
        writeFile(path("p/a.shader"), shader);
        writeFile(path("p/A.shader"), "other");
        storePreset(R"("title": "T")");
        QCOMPARE(run("pack p -o p.shaderpot").status, 0);
        const Preset packed = openSource(path("p.shaderpot")).value();
        QCOMPARE(filesIn(packed.folder),
                 QStringList({"A.shader", "a-2.shader", "preset.json", "thumbnail.png"}));
        QCOMPARE(contentsOf(packed.shaderPath), shader);
    }

    void reachesNamesThatAreNotUtf8()
    {
        const std::string name = "\xB2\xE2\xCA\xD4"; // 测试 in GBK.
        const std::string inner = path("").toStdString() + '/' + name + '/';
        std::filesystem::create_directory(inner);
        const QByteArray text =
            shaderWith({"return float4(0, G, B, 1);", "#include \"g.cginc\"\n#include \"测试.cginc\""});
        std::ofstream(inner + name + ".shader") << text.constData();
        std::ofstream(inner + "g.cginc") << "#define G 1";
        std::ofstream(inner + name + ".cginc") << "#define B 0";
        std::ofstream(inner + "bad.shader") << shaderWith({"return missing;"}).constData();
        const Run checking = run("check .");
        QCOMPARE(checking.out, "1 of 2 shaders ok\n");
        VERIFY_CONTAINS(checking.errors, R"(./\xB2\xE2\xCA\xD4/bad.shader:)");

        writeFile(path("draw.sh"), "cd */ && \"$1\" render [!b]*.shader --size 8x8 -o \"$2\"");
        const Run drawing = runProgram(
            "sh", QString(R"(draw.sh "%1" "%2")").arg(SHADERPOT_PROGRAM, path("o.png")), folder->path());
        QVERIFY2(drawing.status == 0, qPrintable(drawing.errors));
        QCOMPARE(QImage(path("o.png")).pixel(4, 4), qRgb(0, 255, 0));

        writeFile(path("pack.sh"), "\"$1\" pack */[!b]*.shader -o o.shaderpot");
        QCOMPARE(runProgram("sh", QString(R"(pack.sh "%1")").arg(SHADERPOT_PROGRAM), folder->path()).status,
                 0);
        QCOMPARE(run("check o.shaderpot").out, "1 of 1 shader ok\n");

        window.emplace(pathFromBytes(inner + name + ".shader"));
        window->typeOver("0, G", "1, G");
        window->trigger("save");
        std::string saved;
        std::getline(std::ifstream(inner + name + ".shader"), saved, '\0');
        QCOMPARE(QByteArray::fromStdString(saved), QByteArray(text).replace("0, G", "1, G"));
    }

    void listsAnAssemblyUntilItIsDeleted()
    {
        Faces faces = paintFaces(16);
        faces[2] = flipped(faces[2], false, true);
        window.emplace("reflection");
        window->trigger("workshop");
        QVERIFY(QTest::qWaitForWindowActive(&window->workshop(), patience));
        window->drop(&window->workshop(), writeFaces(faces, path("dusk")));
        window->trigger("workshop-fix");
        window->trigger("workshop-use");
        const QString assembly = window->document().look().scene.environment;

        window.emplace("reflection");
        auto* picker = window->findChild<QWidget*>("toolBar")->findChildren<AssetPicker*>().last();
        const auto find = [&](const QString& text) {
            picker->showPopup();
            picker->hidePopup();
            return picker->findText(text);
        };
        QVERIFY(find("dusk") > 0);
        QTest::keyClicks(picker, "dus");
        QCOMPARE(window->document().look().scene.environment, assembly);
        window->onDialog([](QDialog& dialog) { dialog.accept(); });
        Q_EMIT picker->activated(find("Delete an Assembled Sky…"));
        QCOMPARE(window->document().look().scene.environment, "plaza");
        QCOMPARE(find("dusk"), -1);
        QVERIFY(QDir(dataFolder() + "/assemblies").isEmpty());
        QCOMPARE(filesIn(path("dusk")).size(), 6);
    }
};

SHADERPOT_TEST_MAIN(LosslessSavingTest, QApplication)
#include "lossless_saving_test.moc"
