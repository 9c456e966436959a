#pragma once

#include <QStringList>
#include <span>

namespace shaderpot {

struct BuiltInEnvironment {
    const char* name;
    const char* title; ///< To be translated in the context "Environment".
};

std::span<const BuiltInEnvironment> builtInEnvironments();
/// Where a built-in one is. Any other name is a path already.
QString pathOfEnvironment(const QString& name);

/// Skies that the user puts here appear beside the built-in ones.
QString userEnvironmentFolder();

/// The images and the subfolders of a folder; or the folder itself, if it is one sky.
QStringList skiesIn(const QString& folder);
/// Those of other programs on this machine.
QStringList systemSkies();

/// The path of a user's or a system's sky with this name, such as "forest". Otherwise the name itself.
QString findEnvironment(const QString& name);

} // namespace shaderpot
