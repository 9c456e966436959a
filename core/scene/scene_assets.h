#pragma once

#include <array>
#include <glm/vec3.hpp>
#include <map>
#include <memory>
#include <string>
#include <vector>

class QImage;

namespace shaderpot {

struct Cubemap;
struct Mesh;

/// Unity's names for the cubemaps whose mip levels hold ever rougher reflections.
constexpr std::array<const char*, 2> glossyReflectionNames = {"unity_SpecCube0", "unity_SpecCube1"};

/// The side of those cubemaps, in pixels. Shaders choose a mip level by roughness alone, so in a larger one
/// the hardware would pick a rough level for an ordinary lookup.
constexpr int reflectionSide = 256;

inline bool isGlossyReflection(const std::string& name)
{
    return name == glossyReflectionNames[0] || name == glossyReflectionNames[1];
}

/// The loaded images of one material, by the name of their uniform.
struct MaterialImages {
    /// Each texture's mip levels, largest first.
    std::map<std::string, std::shared_ptr<const std::vector<QImage>>> textures;
    std::map<std::string, std::shared_ptr<const Cubemap>> cubemaps;

    bool operator==(const MaterialImages&) const = default;
};

/// The loaded form of the files and built-in assets that a look names.
struct SceneAssets {
    std::shared_ptr<const Mesh> mesh;
    std::shared_ptr<const Cubemap> environment;
    MaterialImages images;
    /// The environment's diffuse light, as the nine coefficients of its spherical harmonics.
    std::shared_ptr<const std::array<glm::vec3, 9>> harmonics;
    /// The environment, prefiltered for rough reflections. It is made only if the shader reads it.
    std::shared_ptr<const Cubemap> glossyEnvironment;

    bool operator==(const SceneAssets&) const = default;
};

} // namespace shaderpot
