#include "core/formats/preset/archive.h"

#include "core/base/file_io.h"
#include "core/base/git_lfs.h"

#include <QDateTime>
#include <QDir>
#include <QScopeGuard>
#include <zip.h>

namespace shaderpot {

namespace {

using Archive = std::unique_ptr<zip_t, decltype(&zip_discard)>;

struct Entry {
    QString name;
    zip_uint64_t index;
    qint64 size;
};

tl::unexpected<Error> damaged(const char* reason)
{
    return fail(
        QObject::tr("the archive is damaged or is not a .shaderpot file (%1); ask for it again").arg(reason));
}

bool isLink(zip_t& archive, zip_uint64_t index)
{
    constexpr zip_uint32_t typeBits = 0170000;
    constexpr zip_uint32_t linkType = 0120000;
    zip_uint32_t attributes = 0;
    zip_file_get_external_attributes(&archive, index, 0, nullptr, &attributes);
    return (attributes >> 16 & typeBits) == linkType;
}

bool leadsOutside(const QString& name)
{
    return name.startsWith('/') || name.indexOf(':') == 1 || name.split('/').contains("..");
}

Result<std::vector<Entry>> listEntries(zip_t& archive)
{
    const zip_uint64_t count = zip_get_num_entries(&archive, 0);
    if (count > maxArchiveEntries)
        return fail(
            QObject::tr("the archive has %1 entries, and the limit is %2").arg(count).arg(maxArchiveEntries));
    std::vector<Entry> entries;
    zip_uint64_t room = maxArchiveBytes;
    for (zip_uint64_t index = 0; index < count; ++index) {
        zip_stat_t stat;
        if (zip_stat_index(&archive, index, 0, &stat) != 0)
            return damaged(zip_strerror(&archive));
        const QString name = QString::fromUtf8(stat.name).replace('\\', '/');
        if (leadsOutside(name))
            return fail(
                QObject::tr("the archive is refused: its entry '%1' leads outside its folder").arg(name));
        if (isLink(archive, index))
            return fail(
                QObject::tr(
                    "the archive is refused: its entry '%1' is a link, which could lead outside its folder")
                    .arg(name));
        if (stat.size > room)
            return fail(QObject::tr("the archive unpacks to more than the limit of %1 MB")
                            .arg(maxArchiveBytes >> 20));
        room -= stat.size;
        if (!name.endsWith('/'))
            entries.push_back({name, index, qint64(stat.size)});
    }
    return entries;
}

Result<> extract(zip_t& archive, const Entry& entry, const QString& folder)
{
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> source(zip_fopen_index(&archive, entry.index, 0),
                                                                    zip_fclose);
    if (!source)
        return damaged(zip_strerror(&archive));
    QFile file(folder + '/' + entry.name);
    const auto cannotWrite = [&] {
        return fail(QObject::tr("cannot unpack '%1': %2").arg(entry.name, file.errorString()));
    };
    QDir().mkpath(QFileInfo(file).path());
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
        return cannotWrite();
    QByteArray block(1 << 16, Qt::Uninitialized);
    // libzip verifies an entry's checksum only when it is read to the very end.
    for (qint64 length = 0; (length = zip_fread(source.get(), block.data(), block.size())) != 0;) {
        if (length < 0)
            return damaged(zip_file_strerror(source.get()));
        if (file.pos() + length > entry.size)
            return damaged("an entry is longer than it says");
        if (file.write(block.constData(), length) != length)
            return cannotWrite();
    }
    return {};
}

Result<> extractAll(const QByteArray& bytes, const QString& folder)
{
    zip_error_t error;
    zip_error_init(&error);
    const auto freeError = qScopeGuard([&] { zip_error_fini(&error); });
    zip_source_t* source = zip_source_buffer_create(bytes.constData(), bytes.size(), 0, &error);
    const Archive archive(zip_open_from_source(source, ZIP_RDONLY, &error), zip_discard);
    if (!archive) {
        zip_source_free(source);
        return damaged(zip_error_strerror(&error));
    }
    const Result<std::vector<Entry>> entries = listEntries(*archive);
    if (!entries)
        return fail(entries.error());
    for (const Entry& entry : *entries) {
        if (Result<> extracted = extract(*archive, entry, folder); !extracted)
            return extracted;
    }
    return {};
}

} // namespace

Result<> extractArchive(const QString& path, const QString& folder)
{
    if (const Result<> real = checkNotLfsPointer(path); !real)
        return fail(real.error());
    return readFile(path, maxArchiveBytes)
        .and_then([&](const QByteArray& bytes) { return extractAll(bytes, folder); })
        .map_error([&](const Error& error) {
            return Error{error.message, path};
        });
}

Result<QByteArray> makeArchive(const std::map<QString, QByteArray>& files)
{
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> buffer(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_source_keep(buffer.get()); // The archive takes one reference.
    Archive archive(zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr), zip_discard);
    const auto failed = [&] {
        return fail(QObject::tr("cannot make the archive: %1").arg(zip_strerror(archive.get())));
    };
    const time_t fixedTime = QDateTime({2000, 1, 1}, {12, 0}).toSecsSinceEpoch();
    qint64 total = 0;
    for (const auto& [name, bytes] : files) {
        if (leadsOutside(name) || name.contains('\\'))
            return failIn(name, QObject::tr("an archive cannot hold a file of this name; rename it"));
        zip_source_t* source = zip_source_buffer(archive.get(), bytes.constData(), bytes.size(), 0);
        const zip_int64_t index =
            zip_file_add(archive.get(), name.toUtf8().constData(), source, ZIP_FL_ENC_UTF_8);
        if (index < 0) {
            zip_source_free(source);
            return failed();
        }
        zip_file_set_mtime(archive.get(), index, fixedTime, 0);
        total += bytes.size();
    }
    if (files.size() > maxArchiveEntries || total > maxArchiveBytes)
        return fail(QObject::tr("a preset may have up to %1 files and %2 MB; use fewer or smaller ones")
                        .arg(maxArchiveEntries)
                        .arg(maxArchiveBytes >> 20));
    if (zip_close(archive.get()) != 0)
        return failed();
    std::ignore = archive.release();

    zip_stat_t stat;
    zip_source_stat(buffer.get(), &stat);
    QByteArray bytes(qsizetype(stat.size), Qt::Uninitialized);
    zip_source_open(buffer.get());
    zip_source_read(buffer.get(), bytes.data(), stat.size);
    zip_source_close(buffer.get());
    return bytes;
}

} // namespace shaderpot
