#include "core/base/task.h"

#include "core/base/parallel.h"

#include <QDir>
#include <QObject>
#include <algorithm>

namespace shaderpot {

void Task::begin(const QString& title, qint64 steps)
{
    const std::scoped_lock lock(mutex_);
    title_ = title;
    steps_ = std::max<qint64>(steps, 1);
    done_ = 0;
}

Result<> Task::forEach(const QString& title, int count, const std::function<void(int)>& work)
{
    begin(title, count);
    parallelFor(count, [&](int index) {
        if (!isCancelled())
            work(index);
        advance();
    });
    return goOn();
}

Task::Status Task::status() const
{
    const std::scoped_lock lock(mutex_);
    return {title_, int(std::clamp<qint64>(100 * done_ / steps_, 0, 100))};
}

Result<> Task::goOn() const
{
    return isCancelled() ? fail(QObject::tr("cancelled")) : Result<>();
}

void Task::note(const QString& message, const QString& file)
{
    const std::scoped_lock lock(mutex_);
    const Error note{message, file};
    if (std::find(notes_.begin(), notes_.end(), note) == notes_.end())
        notes_.push_back(note);
}

std::vector<Error> Task::notes() const
{
    const std::scoped_lock lock(mutex_);
    return notes_;
}

void Task::addScratchFolder(const QString& folder)
{
    const std::scoped_lock lock(mutex_);
    if (!folder.isEmpty()) // QDir would take an empty name for the working folder.
        scratchFolders_ << folder;
}

Result<> Task::beginCommit(const QString& path)
{
    const std::scoped_lock lock(mutex_);
    if (Result<> going = goOn(); !going)
        return going;
    const auto holdsPath = [&](const QString& folder) { return path.startsWith(folder + '/'); };
    isCommitting_ |= std::ranges::none_of(scratchFolders_, holdsPath);
    return {};
}

bool Task::abandon()
{
    const std::scoped_lock lock(mutex_);
    if (isCommitting_)
        return false;
    cancel();
    for (const QString& folder : std::as_const(scratchFolders_))
        QDir(folder).removeRecursively();
    return true;
}

} // namespace shaderpot
