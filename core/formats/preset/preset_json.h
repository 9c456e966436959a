#pragma once

#include "core/formats/preset/preset.h"

#include <functional>
#include <optional>

// The format is described in docs/presets.md.
namespace shaderpot {

constexpr int presetFormatVersion = 2;

/// Resolves a path as the JSON spells it to the file that it means. It returns nothing if that file may not
/// be read.
using PathResolver = std::function<std::optional<QString>(const QString& written)>;

/// Reads a preset from the contents of its preset.json. `file` is used only in messages.
Result<Preset> presetFromJson(const QJsonObject& json, const QString& file, const PathResolver& resolve);

/// The contents of a preset's preset.json, with paths written as they are in `preset`. A preset that was read
/// as version 1 is written as version 1 while that version can express it, so that older releases still open
/// it.
QJsonObject presetToJson(const Preset& preset);

} // namespace shaderpot
