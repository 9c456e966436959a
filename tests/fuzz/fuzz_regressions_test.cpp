// Runs the fuzz targets on their seeds, and on whatever has broken them before.

#include "tests/fuzz/targets.h"
#include "tests/support/harness.h"

#include <QDir>

using namespace shaderpot::test;

class FuzzRegressionsTest : public QObject {
    Q_OBJECT
    const std::map<QString, FuzzTarget> targets = fuzzTargets();

private Q_SLOTS:
    void eachSeedAndPastFindingPassesItsTarget_data()
    {
        QTest::addColumn<QString>("target");
        QTest::addColumn<QString>("path");
        const auto filesOf = [](const QString& folder) {
            return QDir(SHADERPOT_FIXTURES "/../fuzz/" + folder).entryInfoList(QDir::Files);
        };
        const QMap<QString, QString> shaderTargets{{"glsl", "shadertoy"}, {"shader", "shaderlab"}};
        for (const QFileInfo& file : filesOf("seeds"))
            QTest::newRow(qPrintable(file.fileName()))
                << shaderTargets.value(file.suffix(), file.suffix()) << file.filePath();
        for (const QFileInfo& file : filesOf("findings"))
            QTest::newRow(qPrintable(file.fileName()))
                << file.fileName().section('-', 0, 0) << file.filePath();
    }

    void eachSeedAndPastFindingPassesItsTarget()
    {
        QFETCH(const QString, target);
        QFETCH(const QString, path);
        QCOMPARE(targets.at(target)(contentsOf(path)), "");
    }
};

SHADERPOT_TEST_MAIN(FuzzRegressionsTest, QCoreApplication)
#include "fuzz_regressions_test.moc"
