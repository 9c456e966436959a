#include "core/base/task_files.h"

#include "core/base/file_io.h"
#include "core/base/system_hints.h"

#include <QDir>

namespace shaderpot {

namespace {

class StoppableSaveFile : public QSaveFile {
public:
    StoppableSaveFile(const QString& path, const Task& task) : QSaveFile(path), task_(task) {}

protected:
    qint64 writeData(const char* data, qint64 size) override
    {
        constexpr qint64 piece = 4 << 20;
        // Qt calls a write that the disk cut short a success. Writing the rest brings out the error.
        for (qint64 done = 0, count = 0; done < size; done += count) {
            count =
                task_.isCancelled() ? -1 : QSaveFile::writeData(data + done, std::min(piece, size - done));
            if (count <= 0)
                return -1;
            unsent_ += count;
            if (unsent_ >= piece) {
                startWriteBack(handle());
                unsent_ = 0;
            }
        }
        return size;
    }

private:
    const Task& task_;
    qint64 unsent_ = 0;
};

tl::unexpected<Error> cannotWrite(const QSaveFile& file)
{
    return failIn(file.fileName(), QObject::tr("cannot write: %1").arg(file.errorString()));
}

} // namespace

Result<> InputFile::openToRead()
{
    return checkReadable(fileName()).and_then([this]() -> Result<> {
        if (open(ReadOnly))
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
        return cannotWrite(*file);
    const Result<> written = write(*file);
    if (task_.isCancelled())
        return task_.goOn();
    // flush() here, because commit() in Qt 6.4 overlooks a full disk when it empties the buffer itself.
    if (file->error() != QFile::NoError || !file->flush())
        return cannotWrite(*file);
    if (!written)
        return failIn(path, written.error().message);
    const std::scoped_lock lock(mutex_);
    files_.push_back(std::move(file));
    return {};
}

Result<> OutputFiles::commit()
{
    if (task_.isCancelled())
        return task_.goOn();
    for (const std::unique_ptr<QSaveFile>& file : files_) {
        if (!file->commit())
            return cannotWrite(*file);
    }
    return {};
}

} // namespace shaderpot
