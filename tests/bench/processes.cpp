#include "tests/bench/processes.h"

#include "tests/support/harness.h"
#include "tests/support/program.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QRegularExpression>
#include <QTimer>

namespace shaderpot::bench {

namespace {

constexpr double megabytesInAKibibyte = 1024 / 1e6;

QString stateOf(qint64 process, const char* file)
{
    return test::contentsOf(QString("/proc/%1/%2").arg(process).arg(file));
}

} // namespace

double megabytesOf(qint64 process, const QString& field)
{
    return QRegularExpression(field + R"(:\s*(\d+))")
               .match(stateOf(process, "status"))
               .captured(1)
               .toDouble() *
           megabytesInAKibibyte;
}

double processorSecondsOf(qint64 process)
{
    const QStringList fields = stateOf(process, "stat").section(") ", -1).split(' ');
    return (fields.value(11).toDouble() + fields.value(12).toDouble()) / 100;
}

void spin(int milliseconds)
{
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

void waitUntilQuiet(qint64 process)
{
    constexpr int stretchMilliseconds =
        1500; // Longer than the pause before the gallery draws its thumbnails.
    constexpr double quietSeconds = 0.03;
    for (const QDeadlineTimer deadline(12'000); !deadline.hasExpired();) {
        const double before = processorSecondsOf(process);
        spin(stretchMilliseconds);
        if (processorSecondsOf(process) - before <= quietSeconds)
            return;
    }
}

Measured Commands::run(const QString& command) const
{
    for (const QString& name : QDir(folder_.path()).entryList({"out.*"}))
        QFile::remove(path(name));
    QElapsedTimer timer;
    timer.start();
    const test::Run result = test::runProgram("time", "-f \" %M\" " + command, folder_.path());
    if (result.status != 0)
        qFatal("%s: %s", qPrintable(command), qPrintable(result.errors));
    return {timer.nsecsElapsed() / 1e6, result.errors.section(' ', -1).toDouble() * megabytesInAKibibyte};
}

Measured Commands::runShaderpot(const QString& arguments) const
{
    return run("\"" SHADERPOT_PROGRAM "\" " + arguments);
}

} // namespace shaderpot::bench
