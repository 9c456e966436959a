// Imported meshes through the real program and window: what is stored, what is framed, and the child process.

#include "app/document/recovery_file.h"
#include "core/base/file_io.h"
#include "core/base/json_file.h"
#include "core/formats/preset/remembered_looks.h"
#include "core/open/open_source.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/program.h"

#include <QDir>
#include <QJsonArray>
#include <QProcess>
#include <csignal>

using namespace shaderpot;
using namespace shaderpot::test;

class MeshImportTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;
    const QString old = SHADERPOT_FIXTURES "/version-1-mesh";
    const QString shader = old + "/Place.shader";
    const QString wedge = old + "/assets/wedge.fbx";
    const QImage released{old + ".png"};

    Run run(const QString& arguments) { return runProgram(SHADERPOT_PROGRAM, arguments, folder.path()); }

    QImage render(const QString& source, const QString& options = {})
    {
        QFile::remove(folder.filePath("out.png"));
        run(QString(R"(render "%1" %2 --size 64x64 -o out.png)").arg(source, options));
        return QImage(folder.filePath("out.png"));
    }

    /// Drivers may differ along the edges.
    static bool looksLike(const QImage& a, const QImage& b)
    {
        if (a.isNull() || a.size() != b.size())
            return false;
        int different = 0;
        for (int i = 0; i < a.width() * a.height(); ++i) {
            const QColor first = a.pixelColor(i % a.width(), i / a.width());
            const QColor second = b.pixelColor(i % a.width(), i / a.width());
            different += std::abs(first.red() - second.red()) + std::abs(first.green() - second.green()) +
                             std::abs(first.blue() - second.blue()) >
                         12;
        }
        return different < 100;
    }

    QJsonObject storedLook(const QString& shaderPath) const
    {
        return {{"version", 1}, {"shader", shaderPath}, {"scene", QJsonObject{{"mesh", wedge}}}};
    }

    /// The process that `parent` has started to read a mesh, or 0.
    static int importerOf(qint64 parent)
    {
        for (const QString& id : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs)) {
            if (contentsOf("/proc/" + id + "/status")
                    .contains(QString("\nPPid:\t%1\n").arg(parent).toUtf8()) &&
                isImporting(id.toInt()))
                return id.toInt();
        }
        return 0;
    }

    static bool isImporting(int id)
    {
        return contentsOf(QString("/proc/%1/cmdline").arg(id)).contains("import-mesh");
    }

private Q_SLOTS:
    void aStoredMeshKeepsItsPicture()
    {
        QVERIFY(looksLike(render(old), released));
        QVERIFY(looksLike(render(SHADERPOT_FIXTURES "/version-2"), released));
        QCOMPARE(run(QString(R"(pack "%1" -o old.shaderpot)").arg(old)).status, 0);
        QVERIFY(looksLike(render("old.shaderpot"), released));
    }

    void aMeshThatIsChosenAgainStandsAsInUnity()
    {
        const QString options = QString(R"(--mesh "%1" --camera -0.6,0.5,-1.6)").arg(wedge);
        const QImage chosen = render(old, options);
        QVERIFY(!chosen.isNull() && !looksLike(chosen, released));
        QCOMPARE(run(QString(R"(pack "%1" %2 -o new.shaderpot)").arg(old, options)).status, 0);
        QCOMPARE(openSource(folder.filePath("new.shaderpot")).value().json.value("version"), 2);
        QVERIFY(looksLike(render("new.shaderpot"), chosen));
    }

    void rememberedLooksAndDraftsKeepTheirAxes()
    {
        QVERIFY(rememberLook(shader, {{.mesh = "cube"}}));
        const QDir looks(dataFolder() + "/looks");
        writeFile(looks.filePath(looks.entryList(QDir::Files).value(0)), formatJson(storedLook(shader)));
        Look look = recallLook(shader).value();
        look.scene.exposure = 1;
        QVERIFY(rememberLook(shader, look));
        QCOMPARE(recallLook(shader).value().scene.meshAxes, MeshAxes::Version1);
        QVERIFY(QDir(looks).removeRecursively());

        QJsonObject json = readJsonFile(SHADERPOT_FIXTURES "/recovery-1.json").value();
        QJsonObject draft = json["drafts"].toArray()[0].toObject();
        draft["look"] = storedLook("Untitled.glsl");
        json["drafts"] = QJsonArray{draft};
        for (int restart = 0; restart < 2; ++restart) {
            const auto work = readRecoveryFile(writeFile(folder.filePath("draft.json"), formatJson(json)));
            VERIFY_OK(work);
            QCOMPARE(work->drafts[0].look.scene.meshAxes, MeshAxes::Version1);
            json = recoveryToJson({work->drafts.data()}, false);
        }
    }

    void aNewMeshIsSeenFromItsFront()
    {
        // It faces +Z. The shader's blue is 0.5 on a front face, and 0.3 on a back face.
        const QString square = SHADERPOT_FIXTURES "/version-1/assets/square.obj";
        const auto isFront = [](QRgb pixel) { return std::abs(qBlue(pixel) - 128) < 5; };
        QVERIFY(isFront(render(shader, QString(R"(--mesh "%1")").arg(square)).pixel(32, 32)));
        QVERIFY(
            !isFront(render(shader, QString(R"(--mesh "%1" --camera 0,0,-2)").arg(square)).pixel(32, 32)));

        DrivenWindow window(old);
        const SceneSettings& scene = window.document().look().scene;
        QVERIFY(window.settle());
        window.drop(&window, square);
        QTRY_COMPARE(scene.meshAxes, MeshAxes::Unity);
        QTRY_VERIFY(isFront(window.middlePixel()));
        QVERIFY(scene.camera.position.z > 0 && scene.light.z > 0);
        window.document().undoStack().undo();
        QCOMPARE(scene.meshAxes, MeshAxes::Version1);
        QVERIFY(scene.camera.position.z < 0 && scene.light.z < 0);
    }

    void noSignalLeavesTheChildRunning_data()
    {
        QTest::addColumn<int>("signalNumber");
        QTest::addColumn<bool>("isForChild");
        QTest::newRow("Ctrl+C") << SIGINT << false;
        QTest::newRow("SIGTERM") << SIGTERM << false;
        QTest::newRow("SIGKILL") << SIGKILL << false;
        QTest::newRow("the child crashes") << SIGSEGV << true;
    }

    void noSignalLeavesTheChildRunning()
    {
        QFETCH(const int, signalNumber);
        QFETCH(const bool, isForChild);
        const QString path =
            writeFile(folder.filePath("slow.obj"),
                      "v 0 0 0\nv 1 0 0\nv 0 1 0\n" + QByteArray("f 1 2 3\n").repeated(3'000'000));
        QProcess program;
        program.start(SHADERPOT_PROGRAM,
                      {"render", shader, "--mesh", path, "-o", folder.filePath("none.png")});
        int child = 0;
        const auto findChild = [&] { return child = importerOf(program.processId()); };
        QTRY_VERIFY(findChild() != 0);
        kill(isForChild ? child : int(program.processId()), signalNumber);
        QVERIFY(program.waitForFinished(patience));
        QTRY_VERIFY(!isImporting(child));
        QVERIFY(!QFile::exists(folder.filePath("none.png")));
        if (isForChild) {
            QCOMPARE(program.exitCode(), 1);
            const QString errors = program.readAllStandardError();
            VERIFY_CONTAINS(errors, "slow.obj: error: cannot read the mesh: its reader crashed");
        }
    }
};

SHADERPOT_TEST_MAIN(MeshImportTest, QApplication)
#include "mesh_import_test.moc"
