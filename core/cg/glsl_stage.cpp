#include "core/cg/glsl_stage.h"

#include "core/cg/glsl_functions.h"
#include "core/cg/source_limits.h"

#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace shaderpot::cg {

using Role = Port::Role;

namespace {

constexpr int rowBytes = 16;
const Type float4 = Type::vector(Base::Float, 4);

bool isLiteralData(const Expression& expression)
{
    using Kind = Expression::Kind;
    const bool isData = expression.kind == Kind::Literal || expression.kind == Kind::Construct ||
                        expression.kind == Kind::Convert || expression.kind == Kind::Unary;
    return isData && std::all_of(expression.operands.begin(), expression.operands.end(), isLiteralData);
}

/// Qt's OpenGL back end sets uniforms one by one, and knows only these types.
bool isNativeUniform(const Type& type)
{
    return isFloating(type.base) && type.dimensions.size() <= 1 &&
           (type.rows == 1 || (type.rows == 4 && type.columns == 4));
}

class StageWriter {
public:
    StageWriter(const StageInterface& interface, DiagnosticSink& sink)
        : interface_(interface), isVertex_(interface.stage == Stage::Vertex), sink_(sink),
          expressions_(values_, interface.stage), functions_(values_, expressions_)
    {
        code_.uniformBinding = int(interface.stage);
    }

    StageCode write(const Reach& reach)
    {
        std::string prototypes;
        std::string definitions;
        for (const Function* function : reach.functions) {
            prototypes += functions_.header(*function) + ";\n";
            append(definitions, functions_.definition(*function));
        }
        for (const Variable* global : reach.globals)
            declareGlobal(*global);
        writeEntryCall();

        if (code_.uniformBytes > limits::uniformBytes)
            sink_.error(interface_.entry->location,
                        fmt::format("a stage may use {} bytes of uniforms at most", limits::uniformBytes));
        if (int(code_.textures.size()) > limits::texturesPerStage)
            sink_.error(interface_.entry->location,
                        fmt::format("a stage may use {} textures at most", limits::texturesPerStage));
        if (!block_.empty()) {
            block_ = fmt::format("layout(std140, binding = {0}) uniform {1}Uniforms {{\n{2}}} {1};\n",
                                 code_.uniformBinding, prefix(), block_);
        }
        if (expressions_.usesClip())
            prototypes += "void discardIf(bool condition) { if (condition) discard; }\n";
        code_.glsl = fmt::format("#version 450\n{}{}{}{}{}void main()\n{{\n{}{}}}\n",
                                 values_.structDefinitions(), block_, globals_, prototypes, definitions,
                                 mainTemporaries_ + values_.takeTemporaries(), main_);
        return std::move(code_);
    }

private:
    const char* prefix() const { return isVertex_ ? "vs" : "fs"; }

    static void append(std::string& text, const std::string& more)
    {
        text += more;
        if (text.size() > limits::generatedBytes)
            throw GlslTooLong();
    }

    void assign(const std::string& target, const std::string& value)
    {
        append(main_, fmt::format("    {} = {};\n", target, value));
    }

    /// Rows that `type` takes in the block, as the floats of each.
    static void countRows(const Type& type, std::vector<int>& rows)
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

    GlslValue addUniform(std::string_view name, const Type& type)
    {
        std::vector<int> rows;
        countRows(type, rows);
        const int count = int(rows.size());
        const std::string member = fmt::format("u{}", code_.uniforms.size());
        const bool isNative = isNativeUniform(type);
        block_ +=
            fmt::format("    layout(offset = {}) {} {}; // {}\n", code_.uniformBytes,
                        isNative ? values_.typeName(type) : fmt::format("vec4[{}]", count), member, name);
        code_.uniforms.push_back({std::string(name), code_.uniformBytes, count});
        code_.uniformBytes += count * rowBytes;

        const std::string text = fmt::format("{}.{}", prefix(), member);
        if (isNative)
            return {text, type};
        std::vector<GlslValue> pieces;
        pieces.reserve(count);
        for (int i = 0; i < count; ++i)
            pieces.push_back(values_.convert({fmt::format("{}[{}]", text, i), float4},
                                             Type::vector(Base::Float, rows[i])));
        return values_.construct(type, std::move(pieces));
    }

    /// Uniforms are linked by name across stages, so each stage's carry its prefix.
    GlslValue addTexture(std::string_view name, const Type& type)
    {
        const int index = int(code_.textures.size());
        const int binding = 2 + (isVertex_ ? 0 : limits::texturesPerStage) + index;
        const TextureShape shape = type.base == Base::SamplerCube ? TextureShape::Cube
                                   : type.base == Base::Sampler3D ? TextureShape::Volume
                                                                  : TextureShape::Flat;
        code_.textures.push_back({std::string(name), binding, shape});
        GlslValue texture{fmt::format("{}Texture{}", prefix(), index), type};
        globals_ += fmt::format("layout(binding = {}) uniform {} {};\n", binding, values_.typeName(type),
                                texture.text);
        return texture;
    }

    GlslValue addSupplied(const Variable& variable)
    {
        return isSampler(variable.type.base) ? addTexture(variable.name, variable.type)
                                             : addUniform(variable.name, variable.type);
    }

    void declareGlobal(const Variable& variable)
    {
        const std::string& name = values_.name(&variable, variable.name);
        const std::string type = values_.typeName(variable.type);
        if (variable.storage == Variable::Storage::Uniform) {
            const GlslValue value = addSupplied(variable);
            if (isSampler(variable.type.base) || (isNativeUniform(variable.type) && !variable.isWritten)) {
                globals_ += fmt::format("#define {} {}\n", name, value.text);
            } else { // Assigning to a uniform changes a private copy.
                globals_ += fmt::format("{} {};\n", type, name);
                assign(name, value.text);
            }
            return;
        }
        mainTemporaries_ += values_.takeTemporaries();
        const std::string value =
            (variable.initializer ? expressions_.write(*variable.initializer) : values_.zero(variable.type))
                .text;
        const std::string temporaries = values_.takeTemporaries();
        mainTemporaries_ += temporaries;
        // A table of constants costs nothing as a `const`; otherwise every pixel would fill it anew.
        if (!variable.isWritten && temporaries.empty() && variable.initializer &&
            isLiteralData(*variable.initializer) && variable.type.isArray()) {
            append(globals_, fmt::format("const {} {} = {};\n", type, name, value));
        } else {
            globals_ += fmt::format("{} {};\n", type, name);
            assign(name, value);
        }
    }

    GlslValue declareVarying(const Port& port)
    {
        GlslValue varying{fmt::format("varying{}", port.slot),
                          port.isInteger ? float4.withBase(Base::Int) : float4};
        constexpr const char* qualifiers[] = {"", "flat ", "noperspective ", "centroid "};
        if (declaredVaryings_.insert(port.slot).second) {
            globals_ += fmt::format("layout(location = {}) {}{} {} {};\n", port.slot,
                                    qualifiers[int(port.interpolation)], isVertex_ ? "out" : "in",
                                    values_.typeName(varying.type), varying.text);
        }
        return varying;
    }

    GlslValue declareAttribute(const Port& port)
    {
        GlslValue attribute{fmt::format("attribute{}", port.slot), float4};
        const auto kind = VertexAttribute(port.slot);
        if (std::find(code_.attributes.begin(), code_.attributes.end(), kind) == code_.attributes.end()) {
            code_.attributes.push_back(kind);
            globals_ += fmt::format("layout(location = {}) in vec4 {};\n", port.slot, attribute.text);
        }
        if (kind == VertexAttribute::Normal) // A direction: matrices must not move it.
            attribute.text = fmt::format("vec4({}.xyz, 0.0)", attribute.text);
        return attribute;
    }

    GlslValue read(const Port& port)
    {
        switch (port.role) {
        case Role::Attribute: return declareAttribute(port);
        case Role::VertexId: return {"gl_VertexIndex", {Base::Int}};
        case Role::Varying: return declareVarying(port);
        case Role::PixelPosition:
            return {fmt::format("vec4(gl_FragCoord.xy + {}.zw, gl_FragCoord.z, 1.0 / gl_FragCoord.w)",
                                addUniform(depthAndTileUniform, float4).text),
                    float4};
        case Role::FacingSign:
            if (port.type.base != Base::Bool)
                return {"(gl_FrontFacing ? 1.0 : -1.0)", {Base::Float}};
            [[fallthrough]];
        case Role::IsFrontFace: return {"gl_FrontFacing", {Base::Bool}};
        default: return values_.zero(port.type);
        }
    }

    /// Pads as the hardware does: with zeros, and a 1 in the last place.
    GlslValue padded(const GlslValue& value, const Type& type)
    {
        constexpr const char* padding[] = {", 0, 0, 1", ", 0, 1", ", 1", ""};
        return {
            fmt::format("{}({}{})", values_.typeName(type), value.text, padding[value.type.components() - 1]),
            type};
    }

    void writeOutput(const Port& port, const GlslValue& value)
    {
        if (port.role == Role::Varying) {
            const GlslValue varying = declareVarying(port);
            assign(varying.text, padded(value, varying.type).text);
        } else if (port.role == Role::ClipPosition) {
            const std::string tile = addUniform(clipTransformUniform, float4).text;
            const std::string depth = addUniform(depthAndTileUniform, float4).text;
            assign("vec4 clip", padded(value, float4).text);
            assign("gl_Position",
                   fmt::format("vec4(clip.xy * {0}.xy + clip.w * {0}.zw, dot(clip.zw, {1}.xy), clip.w)", tile,
                               depth));
        } else if (port.role == Role::Color) {
            assign("outColor", padded(value, float4).text);
        } else if (port.role == Role::Depth) {
            assign("gl_FragDepth", values_.convert(value, {Base::Float}).text);
        }
    }

    void writeEntryCall()
    {
        const Function& entry = *interface_.entry;
        std::vector<GlslValue> arguments;
        for (const Variable* parameter : entry.parameters) {
            GlslValue value =
                parameter->isUniformParameter ? addSupplied(*parameter) : values_.zero(parameter->type);
            if (!isSampler(parameter->type.base)) {
                const std::string name = fmt::format("argument{}", arguments.size());
                assign(values_.typeName(parameter->type) + ' ' + name, std::exchange(value.text, name));
            }
            arguments.push_back(std::move(value));
        }
        const auto access = [&](const Port& port) {
            GlslValue value =
                port.parameter < 0 ? GlslValue{"result", entry.returnType} : arguments[port.parameter];
            for (const int index : port.path)
                value = GlslValues::part(value, index);
            return value;
        };
        for (const Port& port : interface_.inputs)
            assign(access(port).text, values_.convert(read(port), port.type).text);

        const std::string call = values_.call(values_.name(&entry, entry.name), arguments);
        if (entry.returnType.base == Base::Void)
            main_ += fmt::format("    {};\n", call);
        else
            assign(values_.typeName(entry.returnType) + " result", call);
        if (!isVertex_) {
            globals_ += "layout(location = 0) out vec4 outColor;\n";
            assign("outColor", "vec4(0.0)");
        }
        for (const Port& port : interface_.outputs)
            writeOutput(port, access(port));
    }

    const StageInterface& interface_;
    const bool isVertex_;
    DiagnosticSink& sink_;
    GlslValues values_;
    GlslExpressions expressions_;
    GlslFunctions functions_;
    StageCode code_;
    std::string block_;
    std::string globals_;
    std::string mainTemporaries_;
    std::string main_;
    std::set<int> declaredVaryings_;
};

} // namespace

StageCode writeStage(const StageInterface& interface, const Reach& reach, DiagnosticSink& sink)
{
    try {
        return StageWriter(interface, sink).write(reach);
    } catch (const GlslTooLong&) {
        sink.error(interface.entry->location, "this function and what it calls are too large to compile");
        return {};
    }
}

} // namespace shaderpot::cg
