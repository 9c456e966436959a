#pragma once

#include <map>
#include <string>
#include <vector>

namespace shaderpot::shaderlab {

/// The commands of a pass that has no program. Each value is held as the Cg expression that computes it.
struct FixedFunction {
    enum class Setting {
        Lighting,
        SeparateSpecular,
        Color,
        Diffuse,
        Ambient,
        Specular,
        Emission,
        Shininess,
        ColorMaterial, ///< The names of the settings that the vertex colour replaces.
        BindsColor,
        AlphaTest, ///< A condition on `previous`.
        HasFog,
        FogColor,
    };

    /// One SetTexture. Its formulas may name `texture`, `primary`, `previous` and `constant`.
    struct Stage {
        std::string texture;
        std::string constant = "half4(0, 0, 0, 0)";
        std::string color = "texture * previous";
        std::string alpha = color;
    };

    std::map<Setting, std::string> settings;
    std::vector<Stage> stages;
    std::vector<std::string> uniforms; ///< The Properties that the commands name in square brackets.

    /// Takes over the settings of the enclosing block, where this one has none of its own.
    void inherit(const FixedFunction& outer);
};

} // namespace shaderpot::shaderlab
