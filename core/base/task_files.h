#pragma once

#include "core/base/task.h"

#include <QFile>
#include <QSaveFile>
#include <memory>

namespace shaderpot {

/// A file that reports each byte read as progress of a task, and whose reads fail once the task is cancelled.
/// This adds progress and cancellation to decoding libraries that have neither.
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

/// A group of output files, which are written as drafts and then put in place together. Until commit(),
/// whatever was at their paths is untouched.
class OutputFiles {
public:
    explicit OutputFiles(Task& task) : task_(task) {}

    using Writer = std::function<Result<>(QIODevice&)>;
    /// Has `write` fill the draft of one file. Several threads may call this at once. Writing fails once the
    /// task is cancelled.
    Result<> add(const QString& path, const Writer& write);
    Result<> commit();

private:
    Task& task_;
    std::mutex mutex_;
    std::vector<std::unique_ptr<QSaveFile>> files_;
};

} // namespace shaderpot
