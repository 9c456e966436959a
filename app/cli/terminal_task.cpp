#include "app/cli/terminal_task.h"

#include "core/base/platform.h"

#include <QSemaphore>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <thread>

namespace shaderpot::cli {

namespace {

/// The running task. It is global because a signal handler has no other way to reach it.
std::atomic<Task*> interruptible = nullptr;

void interrupt(int signal)
{
    std::signal(signal, SIG_DFL); // A second signal ends the program at once.
    if (Task* task = interruptible)
        task->cancel();
}

constexpr const char* clearLine = "\r\033[K";
constexpr const char* cancelledMessage = "shaderpot: cancelled; nothing was written\n";

void showProgress(const Task& task)
{
    constexpr int barWidth = 25;
    const auto [title, percent] = task.status();
    const QString bar = QString(percent * barWidth / 100, '#').leftJustified(barWidth, '.');
    std::cerr << clearLine << QString("%1 [%2] %3%").arg(title, -12).arg(bar).arg(percent, 3).toStdString()
              << std::flush;
}

/// Shows the progress on a terminal until the work has finished. Work that does not stop soon after it is
/// cancelled, because it is inside a library or the graphics driver, is abandoned with the whole process. If
/// it has already committed its output, the signal came too late, and the command ends as it normally would.
void supervise(Task& task, QSemaphore& finished)
{
    constexpr int tickMilliseconds = 100;
    constexpr int quietTicks = 2; // Quick work shows no bar.
    constexpr int graceMilliseconds = 300;
    bool isShown = false;
    bool isFinished = false;
    for (int tick = 0; !isFinished && !task.isCancelled(); ++tick) {
        if (tick > quietTicks && platform::errorsGoToTerminal()) {
            showProgress(task);
            isShown = true;
        }
        isFinished = finished.tryAcquire(1, tickMilliseconds);
    }
    if (isShown)
        std::cerr << clearLine;
    if (isFinished || finished.tryAcquire(1, graceMilliseconds) || !task.abandon())
        return;
    std::cerr << cancelledMessage << std::flush;
    std::_Exit(int(Exit::Cancelled));
}

} // namespace

Exit runInTerminal(const std::function<Result<>(Task&)>& work)
{
    Task task;
    interruptible = &task;
    const auto onInterrupt = std::signal(SIGINT, interrupt);
    const auto onTerminate = std::signal(SIGTERM, interrupt);
    QSemaphore finished;
    std::thread supervisor([&] { supervise(task, finished); });
    const Result<> done = work(task);
    finished.release();
    supervisor.join();
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onTerminate);
    interruptible = nullptr;

    if (!done && task.isCancelled()) {
        std::cerr << cancelledMessage;
        return Exit::Cancelled;
    }
    for (const Error& note : task.notes())
        print("note", note);
    return done ? Exit::Done : report(done.error());
}

} // namespace shaderpot::cli
