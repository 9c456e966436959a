#pragma once

#include "core/base/result.h"

#include <map>

namespace shaderpot {

constexpr int maxArchiveEntries = 10'000;
constexpr qint64 maxArchiveBytes = qint64(2) << 30; ///< The limit on the unpacked size.

/// Unpacks a zip file into an empty folder. An archive with a link, or with an entry that would land
/// outside, is refused before anything is written.
Result<> extractArchive(const QString& path, const QString& folder);

/// Makes a zip file, with fixed timestamps so that the same files always give the same bytes. Fails for a
/// name that extractArchive() would refuse or change.
Result<QByteArray> makeArchive(const std::map<QString, QByteArray>& files);

} // namespace shaderpot
