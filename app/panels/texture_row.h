#pragma once

#include "core/lang/shaderlab/property.h"

namespace shaderpot {

class Form;
class Preview;

/// A thumbnail, a picker, tiling and offset; and once there is an image, how it is sampled.
void addTextureRow(Form& form, const Preview& preview, const shaderlab::Property& property);

} // namespace shaderpot
