#pragma once

#include "core/base/result.h"
#include "core/lang/compiled/stage.h"
#include "core/scene/texture_settings.h"

// From a file to what a texture Property gets.
namespace shaderpot {

class Task;
struct Cubemap;

/// How one Property wants its image.
struct TextureRecipe {
    ImportSteps steps;
    lang::TextureShape shape = lang::TextureShape::Flat;
    QSize slices;           ///< See TextureSettings::slices.
    bool isDecoded = false; ///< From sRGB to linear light, for which the GPU needs half floats.
    TextureSettings::CubeMapping cubeMapping = TextureSettings::CubeMapping::ByShape;
    bool isPrefiltered = false;

    /// A cache key: two recipes have the same one if they make the same pixels of a file.
    QString key() const;
    bool operator==(const TextureRecipe&) const = default;
};

/// An image that would not fit in memory beside its copies for the GPU is scaled down, with a note.
/// `pendingBytes` is what the copies of the textures before it will take, and grows by this one's.
Result<Mipmaps> readTexture(const QString& path, const TextureRecipe& recipe, qint64& pendingBytes,
                            Task& task);
/// Only the mipmaps up to `largestFace` are kept.
Result<Cubemap> readCubemap(const QString& path, const TextureRecipe& recipe, int largestFace, Task& task);
/// The sky with faces of `side` pixels, whose mip levels hold ever rougher reflections.
Result<Cubemap> glossyCopyOf(const Cubemap& sky, int side, Task& task);

/// Fails if a 3D or array texture is past a limit.
Result<> checkSlices(const std::string& property, QSize image, const TextureRecipe& recipe);

} // namespace shaderpot
