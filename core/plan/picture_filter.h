#pragma once

#include "core/plan/plan_builder.h"

#include <glm/mat4x4.hpp>

namespace shaderpot {

/// One of our own shaders that turns one picture into another, such as a blur. The first lines of its file
/// in resources/shaders say what it makes of its arguments.
struct PictureFilter {
    std::string shader;
    DrawnTexture picture;  ///< Becomes `_Picture`.
    glm::vec4 argument{0}; ///< Becomes `_Argument`.
    ColorSpace space = ColorSpace::Gamma;
    DrawnTexture secondPicture; ///< For a shader that has a second texture.
    glm::mat4 transform{1};     ///< Becomes the object's matrix.
};

/// A draw that covers the whole of its target with the filter's result.
Draw filterDraw(PlanBuilder& builder, const PictureFilter& filter);

/// Adds a pass that draws the filter into `target`.
void addFilterPass(PlanBuilder& builder, PassTarget target, const PictureFilter& filter);
/// Adds a new texture, and a pass that draws the filter into it.
TextureId addFilteredTexture(PlanBuilder& builder, TextureDescription target, const PictureFilter& filter);

} // namespace shaderpot
