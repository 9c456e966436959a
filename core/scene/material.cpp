#include "core/scene/material.h"

#include "core/effect/effect.h"
#include "core/scene/named_values.h"

namespace shaderpot {

std::string rowName(const std::string& name, int row)
{
    return name + '[' + std::to_string(row) + ']';
}

glm::vec4 numbersOf(const Material& material, const std::string& name, glm::vec4 fallback)
{
    const auto found = material.numbers.find(name);
    return found == material.numbers.end() ? fallback : found->second;
}

glm::vec4 numbersOf(const Material& material, const shaderlab::Property& property)
{
    const auto& [x, y, z, w] = property.defaultValue;
    return numbersOf(material, property.name, {x, y, z, w});
}

float numberOf(const Material& material, const Effect& effect, const std::string& name)
{
    const shaderlab::Property* property = effect.property(name);
    return property ? numbersOf(material, *property).x : 0;
}

QString imageOf(const Material& material, const std::string& texture)
{
    const auto found = material.textures.find(texture);
    return found == material.textures.end() ? QString() : found->second.image;
}

TextureSettings settingsOf(const Material& material, const std::string& texture)
{
    const auto found = material.textures.find(texture);
    return found == material.textures.end() ? TextureSettings() : found->second.settings;
}

void chooseImage(Material& material, const std::string& texture, const QString& path)
{
    if (path == imageOf(material, texture))
        return;
    material.textures[texture] = {path, settingsOf(material, texture).withoutImportSettings()};
    material = normalized(material);
}

} // namespace shaderpot
