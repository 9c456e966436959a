#include "tests/bench/bench.h"
#include "tests/bench/processes.h"
#include "tests/support/harness.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QProcess>

namespace shaderpot::bench {

namespace {

/// The milliseconds from starting a program until it logs its first frame. If `cacheFile` is given, the
/// program is left running until it has written that file in its cache folder, for the next start to use.
double timeStart(const QString& path, const QTemporaryDir& home, const QString& cacheFile = {})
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
    const auto isCached = [&] { return QFileInfo::exists(home.filePath("cache/shaderpot/" + cacheFile)); };
    if (!cacheFile.isEmpty() && !QTest::qWaitFor(isCached, test::patience))
        qFatal("%s did not write %s", qPrintable(path), qPrintable(cacheFile));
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
        first.push_back(timeStart(SHADERPOT_PROGRAM, home, "baked-shaders"));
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
        if (!program.waitForStarted())
            qFatal("%s", qPrintable(program.errorString()));
        const qint64 process = program.processId();
        waitUntilQuiet(process);
        const double before = processorSecondsOf(process);
        spin(seconds * 1000);
        print({"idle processor use: " + start, 100 * (processorSecondsOf(process) - before) / seconds, "%", 0,
               1});
        print({"resident memory: " + start, megabytesOf(process, "VmRSS"), "MB"});
        print({"peak resident memory: " + start, megabytesOf(process, "VmHWM"), "MB"});
        program.kill();
        program.waitForFinished();
    }
}

} // namespace shaderpot::bench
