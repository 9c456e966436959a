#pragma once

#include "core/formats/preset/preset.h"

#include <optional>

class QImage;

namespace shaderpot {

class EffectCompiler;

/// Every file that a preset needs in order to stand alone, by its relative path.
struct Bundle {
    struct File {
        QString source;                  ///< Where it comes from. Empty for what is generated.
        std::optional<QByteArray> bytes; ///< Takes the place of what is at `source`.
    };
    std::map<QString, File> files;
    /// About names that Windows refuses, but that had to stay.
    std::vector<Error> warnings;
};

/// Text that differs from what is on disk: UTF-8 for the compiler, and the bytes to save.
struct UnsavedFile {
    std::string text;
    QByteArray bytes;
};
using UnsavedFiles = std::map<QString, UnsavedFile>;

/// In a copy, files get names that every system accepts. In the preset's own folder they keep theirs.
enum class BundleFor { Copy, OwnFolder };

/// Files from outside the preset's folder get a place under assets/. Includes keep their places relative to
/// the shader, whose text is never rewritten.
Result<Bundle> bundlePreset(const Preset& preset, const UnsavedFiles& unsaved, const EffectCompiler& compiler,
                            BundleFor purpose = BundleFor::Copy);

/// Makes a folder that is not there yet, or is empty: whole, or not at all.
Result<> writeNewFolder(const Bundle& bundle, const QString& folder);
/// Saves over the folder that the preset came from. Each file is replaced in one step, the JSON last.
Result<> updateFolder(const Bundle& bundle, const QString& folder);
/// `thumbnail` may be null.
Result<> writeArchive(const Bundle& bundle, const QImage& thumbnail, const QString& path);

} // namespace shaderpot
