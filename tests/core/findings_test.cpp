// Runs the fuzz targets on what has broken them before. A file's name starts with its target's.

#include "tests/fuzz/targets.h"
#include "tests/support/harness.h"

#include <QDir>

using namespace shaderpot::test;

class FindingsTest : public QObject {
    Q_OBJECT
    const std::map<QString, FuzzTarget> targets = fuzzTargets();

private Q_SLOTS:
    void stayMended_data()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file : QDir(SHADERPOT_FIXTURES "/../fuzz/findings").entryInfoList(QDir::Files))
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    void stayMended()
    {
        QFETCH(const QString, path);
        QCOMPARE(targets.at(QFileInfo(path).fileName().section('-', 0, 0))(contentsOf(path)), "");
    }
};

SHADERPOT_TEST_MAIN(FindingsTest, Nothing)
#include "findings_test.moc"
