#pragma once

#include "core/lang/shaderlab/property.h"

#include <QString>

namespace shaderpot {

class ValueControl;

QString labelOf(const shaderlab::Property& property);

/// What Unity's inspector shows for a Property that is no texture, by its type and its attributes.
ValueControl* controlFor(const shaderlab::Property& property, int components = 4);

} // namespace shaderpot
