#pragma once

#include "core/formats/preset/preset.h"

#include <optional>

class QImage;

namespace shaderpot {

class EffectCompiler;

/// All the files that a preset needs in order to be self-contained, by their relative paths in its folder or
/// archive.
struct Bundle {
    struct File {
        QString source;                  ///< The file to copy. Empty for a generated file.
        std::optional<QByteArray> bytes; ///< If set, these are written instead of the contents of `source`.
    };
    std::map<QString, File> files;
    /// A warning for each file name that Windows would refuse, but that could not be changed.
    std::vector<Error> warnings;
};

/// A file with unsaved edits: its text in UTF-8 for the compiler, and the bytes to save in the file's own
/// encoding.
struct UnsavedFile {
    std::string text;
    QByteArray bytes;
};
using UnsavedFiles = std::map<QString, UnsavedFile>;

/// Where a bundle will be written. In a copy, files are renamed where necessary so that every operating
/// system accepts them. In the preset's own folder, they keep their names.
enum class BundleFor { Copy, OwnFolder };

/// Collects the files of a preset. Assets from outside the preset's folder are placed under assets/. Includes
/// keep their paths relative to the shader, so that the shader's text never has to be rewritten.
Result<Bundle> bundlePreset(const Preset& preset, const UnsavedFiles& unsaved, const EffectCompiler& compiler,
                            BundleFor purpose = BundleFor::Copy);

/// Writes the bundle to a folder that does not exist yet or is empty. A failure leaves nothing behind.
Result<> writeNewFolder(const Bundle& bundle, const QString& folder);
/// Saves the bundle over the folder that the preset came from. Each file is replaced atomically, and
/// preset.json last.
Result<> updateFolder(const Bundle& bundle, const QString& folder);
/// Writes the bundle as a .shaderpot archive. `thumbnail` may be null.
Result<> writeArchive(const Bundle& bundle, const QImage& thumbnail, const QString& path);

} // namespace shaderpot
