#include "app/cli/terminal_task.h"

#include "core/base/platform.h"

#include <QSemaphore>
#include <csignal>
#include <iostream>
#include <thread>

namespace shaderpot::cli {

namespace {

/// A signal handler has no other way to reach it.
std::atomic<Task*> interruptible = nullptr;

void interrupt(int signal)
{
    std::signal(signal, SIG_DFL); // The second one ends the program at once.
    if (Task* task = interruptible)
        task->cancel();
}

void showProgress(const Task& task, QSemaphore& finished)
{
    constexpr int barWidth = 25;
    constexpr const char* clearLine = "\r\033[K";
    bool isShown = false;
    while (!finished.tryAcquire(1, isShown ? 100 : 250)) {
        const auto [title, percent] = task.status();
        const QString bar = QString(percent * barWidth / 100, '#').leftJustified(barWidth, '.');
        std::cerr << clearLine
                  << QString("%1 [%2] %3%").arg(title, -12).arg(bar).arg(percent, 3).toStdString()
                  << std::flush;
        isShown = true;
    }
    if (isShown)
        std::cerr << clearLine;
}

} // namespace

Exit runInTerminal(const std::function<Result<>(Task&)>& work)
{
    Task task;
    interruptible = &task;
    const auto onInterrupt = std::signal(SIGINT, interrupt);
    const auto onTerminate = std::signal(SIGTERM, interrupt);
    QSemaphore finished;
    std::thread progress([&] {
        if (platform::errorsGoToTerminal())
            showProgress(task, finished);
    });
    const Result<> done = work(task);
    finished.release();
    progress.join();
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onTerminate);
    interruptible = nullptr;

    if (!done && task.isCancelled()) {
        std::cerr << "shaderpot: cancelled; nothing was written\n";
        return Exit::Cancelled;
    }
    for (const Error& note : task.notes())
        print("note", note);
    return done ? Exit::Done : report(done.error());
}

} // namespace shaderpot::cli
