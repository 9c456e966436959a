#include "core/base/task_files.h"

#include "core/base/file_io.h"
#include "core/base/platform.h"

#include <QDir>
#include <cstring>

namespace shaderpot {

namespace {

tl::unexpected<Error> cannotWrite(const QSaveFile& file, const QString& cause)
{
    return failIn(file.fileName(), QObject::tr("cannot write: %1").arg(cause));
}

class StoppableSaveFile : public QSaveFile {
public:
    StoppableSaveFile(const QString& path, const Task& task) : QSaveFile(path), task_(task) {}

    /// Flushes the write buffer and reports any error. In Qt 6.4, commit() flushes without noticing a full
    /// disk.
    Result<> finish()
    {
        if (error() == NoError && !flush())
            noteCause();
        if (error() == NoError)
            return {};
        return cannotWrite(*this, cause_ ? QString::fromLocal8Bit(std::strerror(cause_)) : errorString());
    }

protected:
    qint64 writeData(const char* data, qint64 size) override
    {
        constexpr qint64 piece = 4 << 20;
        // Qt reports a partial write as a success. Trying to write the remainder reveals the error.
        for (qint64 done = 0, count = 0; done < size; done += count) {
            count =
                task_.isCancelled() ? -1 : QSaveFile::writeData(data + done, std::min(piece, size - done));
            if (count <= 0) {
                noteCause();
                return -1;
            }
            unsent_ += count;
            if (unsent_ >= piece) {
                platform::startWriteBack(handle());
                unsent_ = 0;
            }
        }
        return size;
    }

private:
    /// Keeps the first errno, since Qt's own error text says nothing useful after a partial write.
    void noteCause() { cause_ = cause_ ? cause_ : errno; }

    const Task& task_;
    qint64 unsent_ = 0;
    int cause_ = 0;
};

} // namespace

Result<> InputFile::openToRead()
{
    return checkReadable(fileName()).and_then([this]() -> Result<> {
        if (openForReading(*this))
            return {};
        return failIn(fileName(), QObject::tr("cannot read the file: %1").arg(errorString()));
    });
}

qint64 InputFile::readData(char* data, qint64 size)
{
    task_.advance(size);
    return task_.isCancelled() ? -1 : QFile::readData(data, size);
}

Result<> OutputFiles::add(const QString& path, const Writer& write)
{
    const QDir folder = QFileInfo(path).dir();
    if (!folder.exists())
        return failIn(path, QObject::tr("cannot write: the folder %1 does not exist").arg(folder.path()));
    auto file = std::make_unique<StoppableSaveFile>(path, task_);
    if (!file->open(QIODevice::WriteOnly))
        return cannotWrite(*file, file->errorString());
    const Result<> written = write(*file);
    if (task_.isCancelled())
        return task_.goOn();
    if (Result<> finished = file->finish(); !finished)
        return finished;
    if (!written)
        return failIn(path, written.error().message);
    const std::scoped_lock lock(mutex_);
    files_.push_back(std::move(file));
    return {};
}

Result<> OutputFiles::commit()
{
    if (Result<> allowed = files_.empty() ? task_.goOn() : task_.beginCommit(files_[0]->fileName()); !allowed)
        return allowed;
    for (const std::unique_ptr<QSaveFile>& file : files_) {
        if (!file->commit())
            return cannotWrite(*file, file->errorString());
    }
    return {};
}

} // namespace shaderpot
