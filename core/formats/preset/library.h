#pragma once

#include "core/formats/preset/preset.h"

namespace shaderpot {

/// What the window starts with.
constexpr const char* openingPreset = "reflection";

/// Where the user's own presets go unless they choose a place: in the platform's data folder.
QString userPresetFolder();

struct PresetList {
    std::vector<Preset> presets; ///< The built-in ones in their order, then the user's by title.
    std::vector<Error> errors;
};

/// Also those in `otherFolders` that are still there.
PresetList listPresets(const QStringList& otherFolders = {});

/// Whether `folder` holds a preset's description.
bool isPresetFolder(const QString& folder);

/// Where the built-in preset of that id would be. There may be none.
QString builtInFolder(const QString& id);

/// Reads a preset's folder, and marks the preset as built in if the folder is one of ours.
Result<Preset> readLibraryFolder(const QString& folder);

/// A folder in `parent` that is not there yet, named after a title.
QString newPresetFolder(const QString& parent, const QString& title);

/// The folder keeps its name, so the id that scripts use stays.
Result<> renamePreset(const QString& folder, const QString& title);

} // namespace shaderpot
