#include "core/lang/glsl/glsl_resources.h"

#include "core/lang/source/source_limits.h"

#include <fmt/format.h>

namespace shaderpot::lang {

namespace {

constexpr int rowBytes = 16;

/// Rows that `type` takes in the block, as the floats of each.
void countRows(const Type& type, std::vector<int>& rows)
{
    if (type.isStruct() && !type.structure->fields.empty()) {
        for (const Field& field : type.structure->fields)
            countRows(field.type, rows);
    } else if (type.isArray() || (type.shape == Shape::Matrix && type.rows > 1)) {
        for (int i = 0; i < type.length(); ++i)
            countRows(type.element(), rows);
    } else {
        rows.push_back(type.columns);
    }
}

TextureShape shapeOf(Base sampler)
{
    switch (sampler) {
    case Base::SamplerCube: return TextureShape::Cube;
    case Base::Sampler3D: return TextureShape::Volume;
    case Base::Sampler2DArray: return TextureShape::Array;
    default: return TextureShape::Flat;
    }
}

UniformSlot::Kind kindOf(Base base)
{
    using enum UniformSlot::Kind;
    return base == Base::Bool ? Bool : base == Base::Int || base == Base::UInt ? Integer : Float;
}

} // namespace

bool isNativeUniform(const Type& type)
{
    return isFloating(type.base) && type.dimensions.size() <= 1 &&
           (type.rows == 1 || (type.rows == 4 && type.columns == 4));
}

bool isReadByElement(const Variable& variable)
{
    const Type& type = variable.type;
    return variable.storage == Variable::Storage::Uniform && !variable.isWritten && isLongArray(type) &&
           !isNativeUniform(type) && type.element().isNumeric() && type.rows == 1;
}

GlslResources::GlslResources(GlslValues& values, Stage stage, StageCode& code)
    : values_(values), stage_(stage), prefix_{stageName(stage)[0], 's'}, code_(code)
{
    code.uniformBinding = int(stage);
}

GlslValue GlslResources::add(const Variable& variable)
{
    const bool isUsers = !variable.location.span.file->isBuiltIn();
    return isSampler(variable.type.base) ? addTexture(variable.name, variable.type, isUsers)
                                         : addUniform(variable.name, variable.type, isUsers);
}

std::string GlslResources::addOwn(std::string_view name)
{
    return addUniform(name, Type::vector(Base::Float, 4), false).text;
}

std::string GlslResources::lastRows() const
{
    return fmt::format("{}.u{}", prefix_, code_.uniforms.size() - 1);
}

GlslValue GlslResources::addUniform(std::string_view name, const Type& type, bool isUsers)
{
    std::vector<int> rows;
    countRows(type, rows);
    const int count = int(rows.size());
    const std::string member = fmt::format("u{}", code_.uniforms.size());
    const bool isNative = isNativeUniform(type);
    block_ += fmt::format("    layout(offset = {}) {} {}; // {}\n", code_.uniformBytes,
                          isNative ? values_.typeName(type) : fmt::format("vec4[{}]", count), member, name);
    code_.uniforms.push_back({std::string(name), code_.uniformBytes, count, type.structure ? 4 : rows[0],
                              kindOf(type.base), isUsers});
    code_.uniformBytes += count * rowBytes;

    const std::string text = fmt::format("{}.{}", prefix_, member);
    if (isNative)
        return {text, type};
    std::vector<GlslValue> pieces;
    pieces.reserve(count);
    for (int i = 0; i < count; ++i)
        pieces.push_back(values_.convert({fmt::format("{}[{}]", text, i), Type::vector(Base::Float, 4)},
                                         Type::vector(Base::Float, rows[i])));
    return values_.construct(type, std::move(pieces));
}

GlslValue GlslResources::addTexture(std::string_view name, const Type& type, bool isUsers)
{
    const int index = int(code_.textures.size());
    const int binding = firstTextureBinding + int(stage_) * limits::texturesPerStage + index;
    code_.textures.push_back({std::string(name), binding, shapeOf(type.base), isUsers});
    GlslValue texture{fmt::format("{}Texture{}", prefix_, index), type};
    textures_ +=
        fmt::format("layout(binding = {}) uniform {} {};\n", binding, values_.typeName(type), texture.text);
    return texture;
}

std::string GlslResources::declarations() const
{
    if (block_.empty())
        return textures_;
    return fmt::format("layout(std140, binding = {0}) uniform {1}Uniforms {{\n{2}}} {1};\n{3}",
                       code_.uniformBinding, prefix_, block_, textures_);
}

} // namespace shaderpot::lang
