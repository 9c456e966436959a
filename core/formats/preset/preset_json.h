#pragma once

#include "core/formats/preset/preset.h"

#include <functional>
#include <optional>

// The format is described in docs/presets.md.
namespace shaderpot {

constexpr int presetFormatVersion = 2;

/// A path as it is written, to the file that it means. Empty if it may not be read.
using PathResolver = std::function<std::optional<QString>(const QString& written)>;

/// `file` is for messages.
Result<Preset> presetFromJson(const QJsonObject& json, const QString& file, const PathResolver& resolve);

/// Paths are written as they stand in `preset`. One that was read as version 1 stays so for as long as that
/// version can say what it holds, so that older releases still open it.
QJsonObject presetToJson(const Preset& preset);

} // namespace shaderpot
