#include "tests/bench/bench.h"
#include "tests/bench/processes.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QTest>

namespace shaderpot::bench {

namespace {

/// Until the program says that it has drawn.
double timeStart(const QString& path, const QTemporaryDir& home)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("MESA_SHADER_CACHE_DISABLE");
    environment.insert("HOME", home.path());
    environment.insert("XDG_CACHE_HOME", home.filePath("cache"));
    environment.insert("QT_LOGGING_RULES", "shaderpot.frames.debug=true");
    QProcess program;
    program.setProcessEnvironment(environment);
    program.setReadChannel(QProcess::StandardError);
    QElapsedTimer timer;
    timer.start();
    program.start(path, QStringList());
    for (QByteArray said; !said.contains("drew "); said += program.readAll()) {
        if (!program.waitForReadyRead())
            qFatal("%s drew nothing: %s", qPrintable(path), said.constData());
    }
    const double milliseconds = timer.nsecsElapsed() / 1e6;
    QTest::qWait(500); // For its caches.
    program.kill();
    program.waitForFinished();
    return milliseconds;
}

} // namespace

void measureStart()
{
    std::vector<double> first, later, bare;
    for (int round = 0; round < 11; ++round) {
        const QTemporaryDir home;
        first.push_back(timeStart(SHADERPOT_PROGRAM, home));
        later.push_back(timeStart(SHADERPOT_PROGRAM, home));
        bare.push_back(timeStart(SHADERPOT_BARE_WINDOW, home));
    }
    print({"start to first picture, beside a bare window", median(later), "ms", median(bare), 3});
    print({"  the very first, with every cache empty", median(first), "ms", median(bare)});
}

/// The real program on its opening scene: first with every thumbnail still to draw, then with them cached.
void measureIdling()
{
    constexpr int seconds = 5;
    for (const QString start : {"first start", "later start"}) {
        QProcess program;
        program.start(SHADERPOT_PROGRAM, QStringList());
        QTest::qWait(12'000);
        const qint64 process = program.processId();
        const double before = processorSecondsOf(process);
        QTest::qWait(seconds * 1000);
        print({"idle processor use: " + start, 100 * (processorSecondsOf(process) - before) / seconds, "%", 0,
               1});
        print({"resident memory: " + start, megabytesOf(process, "VmRSS"), "MB"});
        print({"peak resident memory: " + start, megabytesOf(process, "VmHWM"), "MB"});
        program.kill();
        program.waitForFinished();
    }
}

} // namespace shaderpot::bench
