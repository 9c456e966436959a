#pragma once

#include "core/lang/compiled/stage.h"
#include "core/scene/frame.h"

#include <QRect>
#include <span>
#include <unordered_map>

namespace shaderpot {

/// Values by uniform name, as rows of four floats. A lookup that fails goes on to the parent.
class Uniforms {
public:
    explicit Uniforms(const Uniforms* parent = nullptr) : parent_(parent) {}

    void set(const std::string& name, glm::vec4 value) { values_[name] = {value}; }
    void set(const std::string& name, const glm::mat4& matrix);
    void setRows(const std::string& name, std::vector<glm::vec4> rows) { values_[name] = std::move(rows); }
    /// A stage's uniform block. What nobody has set is zero.
    std::vector<glm::vec4> block(const lang::StageCode& code) const;

private:
    std::span<const glm::vec4> find(const std::string& name) const;

    const Uniforms* parent_;
    std::unordered_map<std::string, std::vector<glm::vec4>> values_;
};

/// A camera, and the part of its picture that is being drawn.
struct View {
    glm::mat4 worldToView{1};
    glm::mat4 projection{1};
    QSize size;
    QRect tile; ///< In pixels from the bottom left.
    /// Vertices go from 0 to 1 across the picture, as in Graphics.Blit. The camera's own matrices stay.
    bool isBlit = false;
};

/// A colour as the shader gets it.
glm::vec3 shaderColor(glm::vec3 color, ColorSpace space);

/// Unity's built-in variables for the camera, the time, the lights and the fog.
void setSceneUniforms(Uniforms& uniforms, const Frame& frame);
void setViewUniforms(Uniforms& uniforms, const View& view, bool depthIsZeroToOne);
void setObjectUniforms(Uniforms& uniforms, const View& view, const glm::mat4& objectToWorld);
void setMaterialUniforms(Uniforms& uniforms, const Effect& effect, const Material& material,
                         ColorSpace space);

} // namespace shaderpot
