#include "core/assets/mesh/mesh_source.h"

#include "core/base/file_io.h"
#include "core/base/git_lfs.h"
#include "core/base/text_file.h"

#include <QDir>

namespace shaderpot {

namespace {

/// Converts text that starts with a byte-order mark to plain UTF-8, the only form that the readers accept.
/// Other data is returned unchanged.
QByteArray withoutMark(const QByteArray& bytes)
{
    const bool hasMark =
        bytes.startsWith("\xEF\xBB\xBF") || bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF");
    const Result<DecodedText> decoded = hasMark ? decodeText(bytes) : fail(QString());
    return decoded ? QByteArray::fromStdString(decoded->text) : bytes;
}

} // namespace

MeshSource::MeshSource(const QString& path, const QByteArray& bytes, qint64 maxBytes)
    : path_(path), folder_(QFileInfo(path).path()), bytes_(withoutMark(bytes)), maxBytes_(maxBytes),
      totalBytes_(bytes.size()), contents_{{path, bytes_}}
{
}

QString MeshSource::pathOf(const QString& name) const
{
    return QDir::cleanPath(QDir(folder_).filePath(name));
}

bool MeshSource::has(const QString& name) const
{
    const QString path = pathOf(name);
    return contents_.contains(path) || (isInside(folder_, path) && fileKind(path) == FileKind::File);
}

Result<QByteArray> MeshSource::read(const QString& name)
{
    const QString path = pathOf(name);
    if (contents_.contains(path))
        return contents_[path];
    if (!has(name)) {
        return fail(
            QObject::tr("its side file '%1' is not in the mesh's folder or below; put it there").arg(name));
    }
    if (totalBytes_ + QFileInfo(path).size() > maxBytes_) {
        return fail(QObject::tr("with its side file '%1' the mesh is too large: the limit is %2 MB")
                        .arg(name)
                        .arg(maxBytes_ >> 20));
    }
    const Result<QByteArray> bytes =
        checkNotLfsPointer(path).and_then([&] { return readFile(path, maxBytes_); });
    if (!bytes)
        return fail(bytes.error().text());
    totalBytes_ += bytes->size();
    return contents_[path] = *bytes;
}

} // namespace shaderpot
