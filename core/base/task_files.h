#pragma once

#include "core/base/task.h"

#include <QFile>
#include <QSaveFile>
#include <memory>

namespace shaderpot {

/// Each byte read advances the task, and reading fails once that is cancelled. This gives progress and
/// cancelling to libraries that have neither.
class InputFile : public QFile {
public:
    InputFile(const QString& path, Task& task) : QFile(path), task_(task) {}

    Result<> openToRead();
    Task& task() const { return task_; }

protected:
    qint64 readData(char* data, qint64 size) override;

private:
    Task& task_;
};

/// Files that appear together or not at all. Until commit(), what was at their paths is untouched.
class OutputFiles {
public:
    explicit OutputFiles(Task& task) : task_(task) {}

    using Writer = std::function<Result<>(QIODevice&)>;
    /// Several threads may call this at once. Writing fails once the task is cancelled.
    Result<> add(const QString& path, const Writer& write);
    Result<> commit();

private:
    Task& task_;
    std::mutex mutex_;
    std::vector<std::unique_ptr<QSaveFile>> files_;
};

} // namespace shaderpot
