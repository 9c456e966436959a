#include "app/dialogs/progress.h"

#include "app/dialogs/messages.h"
#include "core/base/latest_job_worker.h"

#include <QEventLoop>
#include <QFileInfo>
#include <QProgressDialog>
#include <QTimer>

namespace shaderpot {

bool runWithProgress(QWidget* parent, const QString& failure, Task& task,
                     const std::function<Result<>()>& work)
{
    constexpr int momentMilliseconds = 250;
    Result<> result;
    QEventLoop waiting;
    LatestJobWorker worker;
    worker.post(work, [&](const Result<>& done) {
        result = done;
        waiting.quit();
    });
    QTimer::singleShot(momentMilliseconds, &waiting, &QEventLoop::quit);
    waiting.exec(QEventLoop::ExcludeUserInputEvents);
    if (!worker.isIdle()) {
        QProgressDialog progress({}, QObject::tr("Cancel"), 0, 100, parent);
        progress.setWindowTitle("Shaderpot");
        progress.setAutoReset(false);
        progress.setWindowModality(Qt::ApplicationModal);
        const auto showStatus = [&] {
            progress.setLabelText(task.status().title + "…");
            progress.setValue(task.status().percent);
        };
        QTimer tick;
        tick.callOnTimeout(showStatus);
        tick.start(50);
        QObject::connect(&progress, &QProgressDialog::canceled, [&] {
            task.cancel();
            tick.stop();
            waiting.quit();
        });
        progress.show();
        showStatus();
        // Cancelling closes the modal dialog before the work has stopped. User input must wait until it has.
        while (!worker.isIdle())
            waiting.exec(task.isCancelled() ? QEventLoop::ExcludeUserInputEvents : QEventLoop::AllEvents);
    }
    return result || (!task.isCancelled() && succeeded(parent, failure, result));
}

QString describeNotes(const std::vector<Error>& notes)
{
    QStringList lines;
    for (const Error& note : notes) {
        const QString name = QFileInfo(note.file).isFile() ? QFileInfo(note.file).fileName() : QString();
        lines << (name.isEmpty() ? note.message.left(1).toUpper() + note.message.mid(1)
                                 : name + ": " + note.message) +
                     '.';
    }
    return lines.join('\n');
}

} // namespace shaderpot
