#pragma once

#include "core/lang/compiled/stage.h"
#include "core/lang/glsl/glsl_values.h"

namespace shaderpot::lang {

/// Declares one stage's uniform block and textures, and lists them in its StageCode.
class GlslResources {
public:
    GlslResources(GlslValues& values, Stage stage, StageCode& code);

    /// A uniform or a texture that the program declares.
    GlslValue add(const Variable& variable);
    /// A float4 that the entry point needs for its own work.
    std::string addOwn(std::string_view name);
    /// The rows of the uniform that was added last, as an array of vec4.
    std::string lastRows() const;

    std::string declarations() const;

private:
    GlslValue addUniform(std::string_view name, const Type& type, bool isUsers);
    GlslValue addTexture(std::string_view name, const Type& type, bool isUsers);

    GlslValues& values_;
    Stage stage_;
    /// OpenGL links uniforms by name across stages, so each stage's names differ.
    std::string prefix_;
    StageCode& code_;
    std::string block_;
    std::string textures_;
};

/// Qt's OpenGL back end sets uniforms one by one, and knows only these types.
bool isNativeUniform(const Type& type);
/// Whether it is a long array of integers or booleans. Copying all of it into a variable of its own type
/// would cost far more than converting the elements that are read, which a macro named with `elementSuffix`
/// does.
bool isReadByElement(const Variable& variable);
constexpr const char* elementSuffix = "_element";

} // namespace shaderpot::lang
