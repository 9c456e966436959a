#include "core/base/file_io.h"
#include "core/base/file_watcher.h"
#include "core/base/task_files.h"
#include "core/base/text_file.h"

#include "core/assets/image/image_file.h"
#include "tests/support/harness.h"

#include <QTemporaryDir>
#include <random>

using namespace shaderpot;
using namespace shaderpot::test;

class FilesTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;

private Q_SLOTS:
    void readsAndKeepsEncodings_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        QTest::newRow("UTF-8 with a mark") << QByteArray("\xEF\xBB\xBF// \xE8\x89\xB2\r\n") << "// 色\r\n";
        QTest::newRow("UTF-16") << QByteArray::fromHex("fffe2f002f0072820a00") << "//色\n";
        QTest::newRow("GBK") << QByteArray::fromHex("2f2f20bcc6cbe3b7b4c9e4b7bdcff20a")
                             << "// 计算反射方向\n";
        QTest::newRow("Shift-JIS ending in a backslash byte")
            << QByteArray::fromHex("2f2f2082b182ea82cd955c0a") << "// これは表\n";
        QTest::newRow("GBK with a dash")
            << QByteArray::fromHex("2f2f20bcc6cbe3a1aab7b4c9e4b7bdcff20a") << "// 计算—反射方向\n";
        QTest::newRow("GBK behind a UTF-8 mark")
            << QByteArray::fromHex("efbbbf2f2f20bcc6cbe3b7b4c9e4b7bdcff20a") << "// 计算反射方向\n";
        QTest::newRow("Shift-JIS with NEC's second spelling")
            << QByteArray::fromHex("2f2f2082b182ea82cd87900a") << "// これは≒\n";
        QTest::newRow("Shift-JIS with both spellings")
            << QByteArray::fromHex("2f2f2082b182ea82cd81e087900a") << "// これは≒\U0010FE87\U0010FE90\n";
        QTest::newRow("UTF-8 with a stray byte")
            << QByteArray("// 颜色\r\n// \xE9\n") << "// 颜色\r\n// \U0010FEE9\n";
        QTest::newRow("UTF-16 with half a pair")
            << QByteArray::fromHex("fffe2f002f003dd80a00") << "//\U0010FE3D\U0010FED8\n";
        QTest::newRow("UTF-8 that has a stand-in of its own")
            << QByteArray("// \U0010FE41\n") << "// \U0010FE41\n";
        QTest::newRow("Windows-1252") << QByteArray("// r\xE9"
                                                    "flexion\n")
                                      << "// réflexion\n";
    }

    void readsAndKeepsEncodings()
    {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, text);
        const Result<DecodedText> decoded = decodeText(bytes);
        VERIFY_OK(decoded);
        QCOMPARE(QString::fromStdString(decoded->text), text);
        QCOMPARE(encodeText(decoded->text, decoded->encoding).value(), bytes);
    }

    void anyBytesSurviveReadingAndWriting()
    {
        std::mt19937 random(1);
        const QByteArray starts[] = {"", "\xEF\xBB\xBF", "// 漫反射的颜色和强度\n",
                                     QByteArray::fromHex("82b182ea82cd82b182ea82cd")};
        for (int round = 0; round < 2000; ++round) {
            QByteArray bytes = starts[round % 4] + "// ";
            for (int count = 1 + int(random() % 12); count > 0; --count)
                bytes += char(random() % 3 == 0 ? 1 + random() % 127 : 128 + random() % 128);
            const Result<DecodedText> decoded = decodeText(bytes);
            VERIFY_OK(decoded);
            QCOMPARE(encodeText(decoded->text + "\nadded", decoded->encoding).value(), bytes + "\nadded");
        }
    }

    void namesACharacterThatTheEncodingLacks()
    {
        VERIFY_FAILS(encodeText("a\n色", {"WINDOWS-1252"}), "'色' on line 2");
    }

    void followsLinksWhenAskedWhatIsInside()
    {
        const QString root = folder.filePath("root");
        writeFile(root + "/a/file", "x");
        QVERIFY(QFile::link(folder.path(), root + "/out"));
        QVERIFY(QFile::link(folder.filePath("not-yet"), root + "/dangling"));
        QVERIFY(isInside(root, root + "/a/file") && isInside(root, root + "/a/new/file"));
        for (const char* outside : {"/../x", "-sibling/x", "/out/x", "/dangling"})
            QVERIFY2(!isInside(root, root + outside), outside);
    }

    void aNewFolderIsWholeOrAbsent()
    {
        const QTemporaryDir parent;
        const auto fill = [](bool succeeds) {
            return [succeeds](const QString& draft) -> Result<> {
                writeFile(draft + "/a", "a");
                return succeeds ? Result<>() : failIn(draft + "/b", "full");
            };
        };
        VERIFY_FAILS(saveNewFolder(parent.filePath("new"), fill(false)), "/new/b: full");
        QCOMPARE(filesIn(parent.path()), QStringList());
        VERIFY_OK(saveNewFolder(parent.filePath("new"), fill(true)));
        QCOMPARE(filesIn(parent.path()), QStringList{"new/a"});
        VERIFY_FAILS(saveNewFolder(parent.filePath("new"), fill(true)), "already");
    }

    void aTaskCanBeAbandonedOnlyUntilItCommitsItsOutput()
    {
        const QTemporaryDir parent;
        const auto writeOutput = [&](Task& task, const QString& name) {
            OutputFiles files(task);
            return files.add(parent.filePath(name), [](QIODevice&) { return Result<>(); }).and_then([&] {
                return files.commit();
            });
        };
        Task drafting;
        QVERIFY(QDir(parent.path()).mkdir("draft"));
        drafting.addScratchFolder(parent.filePath("draft"));
        VERIFY_OK(writeOutput(drafting, "draft/part"));
        QVERIFY(drafting.abandon());
        VERIFY_FAILS(drafting.beginCommit(parent.filePath("late")), "cancelled");
        QCOMPARE(filesIn(parent.path()), QStringList());

        Task finishing;
        VERIFY_OK(writeOutput(finishing, "result"));
        finishing.cancel();
        QVERIFY(!finishing.abandon());
        QCOMPARE(filesIn(parent.path()), QStringList{"result"});
    }

    void watchesThroughRenamesAndBeforeCreation()
    {
        const QString path = folder.filePath("later/watched.txt");
        FileWatcher watcher;
        watcher.setPaths({path});
        QByteArray lastSeen;
        connect(&watcher, &FileWatcher::changed,
                [&](const QString& changed) { lastSeen = contentsOf(changed); });
        writeFile(path, "created");
        QTRY_COMPARE(lastSeen, "created");
        for (const QByteArray contents : {"renamed over once", "twice", "and a third time"}) {
            VERIFY_OK(saveFile(path, contents));
            QTRY_COMPARE(lastSeen, contents);
        }
    }

    void readsImagesByTheirContents()
    {
        Task task;
        const auto loadImage = [&](const QString& path) {
            return readPicture(path, task).map([](const Mipmaps& levels) { return levels[0]; });
        };
        QImage image(3, 2, QImage::Format_RGB32);
        image.fill(qRgb(10, 20, 30));
        QVERIFY(image.save(folder.filePath("really-png.jpg"), "png"));
        QCOMPARE(loadImage(folder.filePath("really-png.jpg"))->pixel(2, 1), qRgb(10, 20, 30));
        const QString tga =
            writeFile(folder.filePath("a.tga"), QByteArray::fromHex("000002000000000000000000010002001800"
                                                                    "0000ff"
                                                                    "ff0000"));
        QCOMPARE(loadImage(tga)->pixel(0, 1), qRgb(255, 0, 0));
        VERIFY_FAILS(loadImage(writeFile(folder.filePath("cut.png"),
                                         contentsOf(folder.filePath("really-png.jpg")).left(50))),
                     "cut.png: this PNG file is damaged");
        VERIFY_FAILS(loadImage(writeFile(folder.filePath("text.png"), "hello")), "not an image");
        VERIFY_FAILS(loadImage(folder.filePath("none.png")), "no such file");
    }
};

SHADERPOT_TEST_MAIN(FilesTest, QCoreApplication)
#include "files_test.moc"
