#pragma once

#include "core/lang/shaderlab/property.h"
#include "core/scene/texture_settings.h"

#include <QString>
#include <glm/vec4.hpp>
#include <map>

namespace shaderpot {

/// What a material gives one texture of the shader.
struct TextureChoice {
    QString image; ///< A path, or for a cubemap also an environment's name. Empty for the shader's default.
    TextureSettings settings;

    bool operator==(const TextureChoice&) const = default;
};

/// The values that the user has set, by the name that the shader uses. Whatever is not here follows the
/// shader's default. Values whose names the shader no longer has are kept, since an edit may bring them back.
struct Material {
    /// For Properties, uniforms and keywords. As in Unity, a texture's tiling and offset are the uniform
    /// `<texture>_ST`.
    std::map<std::string, glm::vec4> numbers;
    std::map<std::string, TextureChoice> textures;

    bool operator==(const Material&) const = default;
};

constexpr glm::vec4 defaultTilingAndOffset{1, 1, 0, 0};

/// The name under which one row of an array or a matrix is set: `name[row]`.
std::string rowName(const std::string& name, int row);

glm::vec4 numbersOf(const Material& material, const std::string& name, glm::vec4 fallback);
/// The material's value, or else the Property's default.
glm::vec4 numbersOf(const Material& material, const shaderlab::Property& property);
/// The value of the effect's Property of this name, for render state such as `Cull [_Cull]`. It is 0 if the
/// effect has no such Property.
float numberOf(const Material& material, const Effect& effect, const std::string& name);

/// Empty if no image is set.
QString imageOf(const Material& material, const std::string& texture);
/// The defaults, if the material has no settings for this texture.
TextureSettings settingsOf(const Material& material, const std::string& texture);

/// Gives the texture another image, or with an empty path takes its image away. How the texture is sampled
/// and sliced carries over, but the import settings of the old image do not.
void chooseImage(Material& material, const std::string& texture, const QString& path);

} // namespace shaderpot
