#pragma once

#include "core/plan/device_traits.h"
#include "core/plan/uniform_values.h"
#include "core/scene/scene.h"

#include <QRect>

// The names and values of the uniforms that Unity gives a shader. Those for lights are in light_uniforms.h.
namespace shaderpot {

/// The matrices that a pass is drawn with, and the part of the picture that it draws.
struct View {
    glm::mat4 worldToView{1};
    glm::mat4 projection{1};
    QSize size; ///< Of the whole picture.
    QRect tile; ///< In pixels from the bottom left.
    /// Vertices go from 0 to 1 across the picture, as in Unity's Graphics.Blit. The uniforms that describe
    /// the camera itself keep their values.
    bool isBlit = false;
};

/// An sRGB colour as a shader gets it in this colour space.
glm::vec3 shaderColor(glm::vec3 color, ColorSpace space);

/// The time, the lights, the fog, the reflections and the camera: all that is the same in every pass that is
/// drawn for this camera, even in one from the light's point of view.
void setSceneUniforms(UniformValues& uniforms, const Scene& scene, const Camera& camera);
/// The matrices and the size of one pass.
void setViewUniforms(UniformValues& uniforms, const View& view);
/// What our generated code needs to draw one tile, and to suit the device's clip space.
void setTileUniforms(UniformValues& uniforms, QSize size, QRect tile, const DeviceTraits& device);
/// The material's numbers, and the defaults of the Properties that it does not set.
void setMaterialUniforms(UniformValues& uniforms, const SceneMaterial& material, ColorSpace ofScene);

/// The uniform of that name, if it is one of an object's matrices. They are worked out only on request, since
/// a scene may have many objects and a shader reads few of them.
std::optional<glm::mat4> objectMatrix(std::string_view name, const View& view,
                                      const glm::mat4& objectToWorld);

/// The value of `<texture>_TexelSize`.
glm::vec4 texelSizeOf(QSize size);
/// The value of `<texture>_HDR` that tells a shader that the texels need no decoding.
constexpr glm::vec4 noHdrDecoding{1, 1, 0, 0};

} // namespace shaderpot
