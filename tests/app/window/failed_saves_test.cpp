// Saves from the real program, which is typed into through the X server, while things go wrong.

#include "core/base/file_io.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/program.h"
#include "tests/support/shaders.h"

#include <QAbstractButton>
#include <QDir>
#include <QProcess>
#include <unistd.h>

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

QString xdotool(const QString& arguments)
{
    return runProgram("xdotool", arguments, {}).out.trimmed();
}

class RunningCopy {
public:
    /// `launcher` comes before the program on its command line.
    explicit RunningCopy(const QString& source, QStringList launcher = {})
    {
        if (geteuid() == 0) // Permissions must count.
            launcher << "setpriv"
                     << "--bounding-set=-dac_override";
        launcher << SHADERPOT_PROGRAM << source << "--size"
                 << "800x600";
        process_.start(launcher.first(), launcher.mid(1));
        const QStringList shown = awaitWindows(1);
        if (shown.isEmpty())
            qFatal("The program did not come up: %s", process_.readAllStandardError().constData());
        window_ = shown[0];
    }
    ~RunningCopy() { kill(); }

    void kill()
    {
        process_.kill();
        process_.waitForFinished();
    }
    void type(const QString& text)
    {
        xdotool(QString("windowfocus --sync %1 type \"%2\"").arg(window_, text));
        QTRY_VERIFY(isModified());
    }
    void save() { xdotool(QString("windowfocus --sync %1 key ctrl+s").arg(window_)); }
    /// No file may grow past this.
    void limitFiles(int bytes)
    {
        runProgram("prlimit", QString("--pid %1 --fsize=%2: --core=0").arg(process_.processId()).arg(bytes),
                   {});
    }
    void pressInDialog(const QString& key)
    {
        QStringList dialogs = awaitWindows(2);
        dialogs.removeAll(window_);
        QCOMPARE(dialogs.size(), 1);
        xdotool(QString("windowfocus --sync %1 key %2").arg(dialogs[0], key));
        QCOMPARE(awaitWindows(1), QStringList{window_});
    }
    bool isModified() const { return xdotool("getwindowname " + window_).contains('*'); }
    bool isRunning() const { return process_.state() == QProcess::Running; }

private:
    /// Empty if there never are that many. One search proves nothing: xdotool gives up if any window closes
    /// meanwhile, as the unseen ones of OpenGL do.
    QStringList awaitWindows(int count) const
    {
        QStringList windows;
        const auto areThere = [&] {
            if (windows.size() != count)
                windows =
                    xdotool(QString("search --onlyvisible --maxdepth 1 --pid %1").arg(process_.processId()))
                        .split('\n', Qt::SkipEmptyParts);
            return windows.size() == count;
        };
        return QTest::qWaitFor(areThere, patience) ? windows : QStringList();
    }

    QProcess process_;
    QString window_;
};

} // namespace

class FailedSavesTest : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder;
    QString path;
    /// Larger than `room`, which the limit must leave for the shared memory of a dialog.
    const QByteArray original = shaderWith({.declarations = (QByteArray(99, '/') + '\n').repeated(15'000)});
    static constexpr int room = 1'000'000;

    static QDir recoveryFolder() { return {dataFolder() + "/recovery"}; }

private Q_SLOTS:
    void init()
    {
        path = writeFile(folder.emplace().filePath("a.shader"), original);
        recoveryFolder().removeRecursively();
    }

    void aFullDiskKeepsTheFileAndTheText()
    {
        RunningCopy copy(path,
                         {"env", "--ignore-signal=XFSZ"}); // So that the write fails, as on a full disk.
        copy.type("/**/");
        copy.limitFiles(room);
        copy.save();
        copy.pressInDialog("Escape");
        QCOMPARE(contentsOf(path), original);
        QCOMPARE(filesIn(folder->path()), QStringList{"a.shader"});
        copy.limitFiles(10 * room);
        copy.save();
        QTRY_COMPARE(contentsOf(path), "/**/" + original);
    }

    void aFullDiskKeepsACommandsEarlierOutput()
    {
        for (const QString name : {"sky.dds", "sky.png", "sky.exr", "sky.hdr"}) {
            const QString output = writeFile(folder->filePath(name), "earlier");
            const Run run = runProgram(
                "prlimit",
                QString(R"(--fsize=3000 env --ignore-signal=XFSZ "%1" cubemap plaza --size 64 %2 -o "%3")")
                    .arg(SHADERPOT_PROGRAM, name == "sky.dds" ? "" : "--layout equirect", output),
                {});
            QCOMPARE(run.status, 1);
            VERIFY_CONTAINS(run.errors, name + ": error: cannot write: File too large");
            QCOMPARE(contentsOf(output), "earlier");
        }
    }

    void aReadOnlyFolderKeepsTheFileAndTheText()
    {
        const QFile::Permissions permissions = QFile::permissions(folder->path());
        QFile::setPermissions(folder->path(), QFile::ReadOwner | QFile::ExeOwner);
        RunningCopy copy(path);
        copy.type("/**/");
        copy.save();
        copy.pressInDialog("Escape");
        QFile::setPermissions(folder->path(), permissions);
        QCOMPARE(contentsOf(path), original);
        copy.save();
        QTRY_COMPARE(contentsOf(path), "/**/" + original);
    }

    void aLinkStaysALink()
    {
        const QString link = folder->filePath("リンク.shader");
        QVERIFY(QFile::link("a.shader", link));
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup);
        const QFile::Permissions permissions = QFile::permissions(path);
        RunningCopy copy(link);
        copy.type("/**/");
        copy.save();
        QTRY_COMPARE(contentsOf(path), "/**/" + original);
        QVERIFY(QFileInfo(link).isSymLink());
        QCOMPARE(QFile::permissions(path), permissions);
    }

    void aSecondCopyAsksBeforeSavingOverTheFirst_data()
    {
        QTest::addColumn<bool>("isPreset");
        QTest::newRow("a shader") << false;
        QTest::newRow("a preset") << true;
    }

    void aSecondCopyAsksBeforeSavingOverTheFirst()
    {
        QFETCH(const bool, isPreset);
        if (isPreset)
            writeFile(folder->filePath("preset.json"), R"({"version": 1, "shader": "a.shader"})");
        RunningCopy first(isPreset ? folder->path() : path);
        RunningCopy second(isPreset ? folder->path() : path);
        first.type("/*1*/");
        second.type("/*2*/");
        first.save();
        QTRY_COMPARE(contentsOf(path), "/*1*/" + original);
        second.save();
        second.pressInDialog("Escape");
        QCOMPARE(contentsOf(path), "/*1*/" + original);
        QVERIFY(second.isModified());
    }

    void beingKilledInMidSaveLosesNothing()
    {
        RunningCopy copy(path);
        copy.type("/*kept*/");
        const auto isKept = [] {
            const QFileInfoList drafts = recoveryFolder().entryInfoList({"*.json"});
            return !drafts.isEmpty() && contentsOf(drafts[0].filePath()).contains("/*kept*/");
        };
        QTRY_VERIFY(isKept());
        copy.limitFiles(room); // The write that crosses this kills it on the spot.
        copy.save();
        QTRY_VERIFY(!copy.isRunning());
        QCOMPARE(contentsOf(path), original);

        DrivenWindow window("skybox");
        QTest::mouseClick(window.button("Recover"), Qt::LeftButton);
        QCOMPARE(window.editor().text(), "/*kept*/" + original);
    }
};

SHADERPOT_TEST_MAIN(FailedSavesTest, QApplication)
#include "failed_saves_test.moc"
