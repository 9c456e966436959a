#pragma once

#include "core/formats/preset/preset.h"

namespace shaderpot {

/// The id of the preset that the window shows at start-up.
constexpr const char* openingPreset = "reflection";

/// Where the user's own presets go unless they choose a place: in the platform's data folder.
QString userPresetFolder();

struct PresetList {
    std::vector<Preset> presets; ///< The built-in ones in their order, then the user's by title.
    std::vector<Error> errors;
};

/// Lists the built-in presets, the user's own, and any of `otherFolders` that still hold a preset.
PresetList listPresets(const QStringList& otherFolders = {});

/// Whether `folder` contains a preset.json.
bool isPresetFolder(const QString& folder);

/// The resource folder of the built-in preset with this id. It does not check that the preset exists.
QString builtInFolder(const QString& id);

/// Reads a preset's folder, and marks the preset as built in if the folder is one of ours.
Result<Preset> readLibraryFolder(const QString& folder);

/// The path for a new folder in `parent`, with an unused name that is derived from `title`.
QString newPresetFolder(const QString& parent, const QString& title);

/// Changes a preset's title. The folder keeps its name, so the id that scripts use does not change.
Result<> renamePreset(const QString& folder, const QString& title);

} // namespace shaderpot
