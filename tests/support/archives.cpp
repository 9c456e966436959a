#include "tests/support/archives.h"

#include <zip.h>

namespace shaderpot::test {

QString writeZip(const QString& path, const std::map<QByteArray, QByteArray>& entries, const QByteArray& link)
{
    zip_t* archive = zip_open(qPrintable(path), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : entries) {
        const zip_int64_t index =
            zip_file_add(archive, name, zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
        if (name == link)
            zip_file_set_external_attributes(archive, index, 0, ZIP_OPSYS_UNIX, 0120777U << 16);
    }
    zip_close(archive);
    return path;
}

} // namespace shaderpot::test
