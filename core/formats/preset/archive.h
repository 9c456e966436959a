#pragma once

#include "core/base/result.h"

#include <map>

namespace shaderpot {

constexpr int maxArchiveEntries = 10'000;
constexpr qint64 maxArchiveBytes = qint64(2) << 30; ///< Unpacked.

/// Unpacks a zip file into an empty folder. An archive with a link, or with an entry that would land
/// outside, is refused before anything is written.
Result<> extractArchive(const QString& path, const QString& folder);

/// The same files always give the same bytes. Names that extractArchive() would not give back are refused.
Result<QByteArray> makeArchive(const std::map<QString, QByteArray>& files);

} // namespace shaderpot
