#include "core/lang/glsl/glsl_stage.h"

#include "core/lang/glsl/glsl_functions.h"
#include "core/lang/glsl/glsl_resources.h"
#include "core/lang/passes/texture_channels.h"
#include "core/lang/source/source_limits.h"

#include "core/lang/glsl/glsl_probe.h"
#include "core/lang/passes/loop_guard.h"
#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

using Role = Port::Role;

namespace {

const Type float4 = Type::vector(Base::Float, 4);

bool isLiteralData(const Expression& expression)
{
    using Kind = Expression::Kind;
    const bool isData = expression.kind == Kind::Literal || expression.kind == Kind::Construct ||
                        expression.kind == Kind::Convert || expression.kind == Kind::Unary;
    return isData && std::all_of(expression.operands.begin(), expression.operands.end(), isLiteralData);
}

/// Whether the stage does anything with the array but index it.
bool isUsedWhole(const Variable& array, const Reach& reach)
{
    int unindexedUses = 0;
    const auto count = [&](const Expression& each) {
        unindexedUses += int(each.variable == &array) -
                         int(each.kind == Expression::Kind::Index && each.operands[0].variable == &array);
    };
    for (const Function* function : reach.functions)
        forEachExpression(*function->body, count);
    for (const Variable* global : reach.globals) {
        if (global->initializer)
            forEachExpression(*global->initializer, count);
    }
    return unindexedUses > 0;
}

class StageWriter {
public:
    StageWriter(const StageInterface& interface, const LoopPlan& loops, DiagnosticSink& sink)
        : interface_(interface), sink_(sink), expressions_(values_, interface.stage),
          functions_(values_, expressions_, interface.probe, loops),
          resources_(values_, interface.stage, code_)
    {
        code_.loops = loops.places;
    }

    StageCode write(const Reach& reach)
    {
        std::string prototypes;
        std::string definitions;
        for (const Function* function : reach.functions) {
            prototypes += functions_.header(*function) + ";\n";
            append(definitions, functions_.definition(*function));
        }
        if (!code_.loops.empty()) {
            loopUniform_ = resources_.addOwn(loopUniforms[int(interface_.stage)]);
            globals_ += guard::declarations(loopUniform_);
        }
        if (interface_.probe)
            declareProbe(*interface_.probe);
        for (const Variable* global : reach.globals)
            declareGlobal(*global, reach);
        writeEntryCall();
        if (!code_.loops.empty())
            main_ += guard::ending(interface_.stage);

        if (code_.uniformBytes > limits::uniformBytes)
            sink_.error(
                interface_.entry->location,
                {"too-many-uniforms", "a stage may use {} bytes of uniforms at most", limits::uniformBytes});
        if (int(code_.textures.size()) > limits::texturesPerStage)
            sink_.error(
                interface_.entry->location,
                {"too-many-textures", "a stage may use {} textures at most", limits::texturesPerStage});

        if (expressions_.usesClip())
            prototypes += fmt::format("void discardIf(bool condition) {{ if (condition) {} }}\n",
                                      interface_.probe      ? "probeIsOver = true;"
                                      : code_.loops.empty() ? "discard;"
                                                            : guard::discard);
        code_.glsl = fmt::format("#version 450\n{}{}{}{}{}void main()\n{{\n{}{}}}\n",
                                 values_.structDefinitions(), resources_.declarations(), globals_, prototypes,
                                 definitions, mainTemporaries_ + values_.takeTemporaries(), main_);
        findChannelsRead(reach, code_.textures);
        return std::move(code_);
    }

private:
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

    void declareProbe(const StageProbe& probe)
    {
        globals_ += probeDeclarations(resources_.addOwn(probeUniform));
        if (probe.varying >= 0)
            globals_ += probeVaryings(interface_.stage, probe.varying);
        if (probe.varying >= 0 && interface_.stage == Stage::Fragment)
            main_ += probeStart();
    }

    void declareGlobal(const Variable& variable, const Reach& reach)
    {
        const std::string& name = values_.name(&variable, variable.name);
        const std::string type = values_.typeName(variable.type);
        if (variable.storage == Variable::Storage::Uniform) {
            const GlslValue value = resources_.add(variable);
            if (isReadByElement(variable)) {
                const GlslValue row{resources_.lastRows() + "[index]", float4};
                globals_ += fmt::format("#define {}{}(index) {}\n", name, elementSuffix,
                                        values_.convert(row, variable.type.element()).text);
                if (!isUsedWhole(variable, reach))
                    return;
            }
            if (isSampler(variable.type.base) || (isNativeUniform(variable.type) && !variable.isWritten)) {
                globals_ += fmt::format("#define {} {}\n", name, value.text);
            } else { // Assigning to a uniform changes a private copy.
                globals_ += fmt::format("{} {};\n", type, name);
                assign(name, value.text);
            }
            return;
        }
        if (!variable.initializer && isLongArray(variable.type)) {
            globals_ += fmt::format("{} {};\n", type, name);
            main_ += values_.clearing(name, variable.type) + '\n';
            return;
        }
        mainTemporaries_ += values_.takeTemporaries();
        const std::string value =
            (variable.initializer ? expressions_.write(*variable.initializer) : values_.zero(variable.type))
                .text;
        const std::string temporaries = values_.takeTemporaries();
        mainTemporaries_ += temporaries;
        // A table of constants costs nothing as a `const`; otherwise every pixel would fill it anew.
        if (variable.isCompileTimeConstant ||
            (!variable.isWritten && temporaries.empty() && variable.initializer &&
             isLiteralData(*variable.initializer) && variable.type.isArray())) {
            append(globals_, fmt::format("const {} {} = {};\n", type, name, value));
        } else {
            globals_ += fmt::format("{} {};\n", type, name);
            assign(name, value);
        }
    }

    /// OpenGL links varyings by name, so those that enter a geometry stage have another than those that leave
    /// it.
    GlslValue declareVarying(const Port& port, bool isOutput)
    {
        const bool isCorner = isOutput ? interface_.feedsGeometry : port.isPerVertex;
        GlslValue varying{fmt::format("{}{}", isCorner ? "corner" : "varying", port.slot),
                          Type::scalarOrVector(port.isInteger ? Base::Int : Base::Float, port.width)};
        constexpr const char* qualifiers[] = {"", "flat ", "noperspective ", "centroid "};
        if (declaredVaryings_.insert(varying.text).second) {
            globals_ +=
                fmt::format("layout(location = {}) {}{} {} {}{};\n", port.slot,
                            qualifiers[int(port.interpolation)], isOutput ? "out" : "in",
                            values_.typeName(varying.type), varying.text, port.isPerVertex ? "[3]" : "");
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

    /// `corner` is the vertex of the triangle, for a geometry function.
    GlslValue read(const Port& port, int corner)
    {
        switch (port.role) {
        case Role::Attribute: return declareAttribute(port);
        case Role::VertexId: return {"gl_VertexIndex", {Base::Int}};
        case Role::PrimitiveId:
            return {interface_.stage == Stage::Geometry ? "gl_PrimitiveIDIn" : "gl_PrimitiveID", {Base::Int}};
        case Role::GeometryInstance: return {"instance", {Base::Int}};
        case Role::Varying: {
            GlslValue varying = declareVarying(port, false);
            if (port.isPerVertex)
                varying.text += fmt::format("[{}]", corner % 3);
            return port.width == 4 ? varying : padded(varying, Type::vector(varying.type.base, 4));
        }
        case Role::PixelPosition:
            return {fmt::format("vec4(gl_FragCoord.xy{} + {}.zw, gl_FragCoord.z, 1.0 / gl_FragCoord.w)",
                                code_.loops.empty() ? "" : fmt::format(" * {}.z", loopUniform_),
                                resources_.addOwn(depthAndTileUniform)),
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
            const GlslValue varying = declareVarying(port, true);
            assign(
                varying.text,
                (port.width == 4 ? padded(value, varying.type) : values_.convert(value, varying.type)).text);
        } else if (port.role == Role::ClipPosition) {
            const std::string tile = resources_.addOwn(clipTransformUniform);
            const std::string depth = resources_.addOwn(depthAndTileUniform);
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

    static GlslValue partAt(GlslValue value, const Port& port)
    {
        for (const int index : port.path)
            value = GlslValues::part(value, index);
        return value;
    }

    std::vector<GlslValue> writeArguments()
    {
        std::vector<GlslValue> arguments;
        for (const Variable* parameter : interface_.entry->parameters) {
            const Type& type = parameter->type;
            GlslValue value = parameter->isUniformParameter ? resources_.add(*parameter)
                              : type.base == Base::Stream   ? GlslValue{"0", type}
                                                            : values_.zero(type);
            if (!isSampler(type.base)) {
                const std::string name = fmt::format("argument{}", arguments.size());
                assign(values_.typeName(type) + ' ' + name, std::exchange(value.text, name));
            }
            arguments.push_back(std::move(value));
        }
        for (const Port& port : interface_.inputs) {
            const GlslValue& argument = arguments[port.parameter];
            for (int corner = 0; corner < (port.isPerVertex ? argument.type.length() : 1); ++corner) {
                assign(partAt(port.isPerVertex ? GlslValues::part(argument, corner) : argument, port).text,
                       values_.convert(read(port, corner), port.type).text);
            }
        }
        return arguments;
    }

    /// Meshes are triangles. As on Direct3D, a function that asks for a point or a line gets the first
    /// corners.
    void writeGeometryCall(const std::string& name)
    {
        const Function& entry = *interface_.entry;
        const Type& stream =
            (*std::find_if(entry.parameters.begin(), entry.parameters.end(), [](const Variable* each) {
                return each->type.base == Base::Stream;
            }))->type;
        constexpr const char* primitives[] = {"points", "line_strip", "triangle_strip"};
        globals_ += fmt::format("layout(triangles) in;\nlayout({}, max_vertices = {}) out;\n",
                                primitives[stream.columns - 1], entry.maxVertexCount * entry.instanceCount);

        main_ +=
            fmt::format("    for (int instance = 0; instance < {}; ++instance) {{\n", entry.instanceCount);
        const std::vector<GlslValue> arguments = writeArguments();
        main_ += fmt::format("    {};\n    EndPrimitive();\n    }}\n", values_.call(name, arguments));

        const std::string body = std::exchange(main_, {});
        if (!code_.loops.empty())
            main_ += fmt::format("    if ({}) return;\n", guard::isTrial);
        const GlslValue vertex{"vertex", {.base = Base::Struct, .structure = stream.structure}};
        for (const Port& port : interface_.outputs)
            writeOutput(port, partAt(vertex, port));
        if (interface_.probe)
            main_ += probeEnd(interface_.stage);
        if (stream.columns == 1)
            assign("gl_PointSize", "1.0");
        globals_ += fmt::format("void emitVertex({} vertex)\n{{\n{}    EmitVertex();\n}}\n",
                                values_.typeName(vertex.type), main_);
        main_ = body;
    }

    /// QRhi has no such state. With one sample, OpenGL ignores the mask, hence the discard.
    void writeAlphaToMask()
    {
        assign("float samples", resources_.addOwn(alphaToMaskUniform) + ".x");
        assign("int covered", "samples == 0.0 ? 16 : int(clamp(outColor.a, 0.0, 1.0) * samples + 0.5)");
        assign("gl_SampleMask[0]", "(1 << covered) - 1");
        main_ += "    if (covered == 0) discard;\n";
    }

    void writeEntryCall()
    {
        const Function& entry = *interface_.entry;
        const std::string& name = values_.name(&entry, entry.name);
        if (interface_.stage == Stage::Geometry)
            return writeGeometryCall(name);

        const std::vector<GlslValue> arguments = writeArguments();
        const std::string call = values_.call(name, arguments);
        if (entry.returnType.base == Base::Void)
            main_ += fmt::format("    {};\n", call);
        else
            assign(values_.typeName(entry.returnType) + " result", call);

        if (interface_.stage == Stage::Fragment) {
            globals_ += "layout(location = 0) out vec4 outColor;\n";
            assign("outColor", "vec4(0.0)");
        }
        for (const Port& port : interface_.outputs)
            writeOutput(port, partAt(port.parameter < 0 ? GlslValue{"result", entry.returnType}
                                                        : arguments[port.parameter],
                                     port));
        if (interface_.probe)
            main_ += probeEnd(interface_.stage);
        else if (interface_.turnsAlphaToMask)
            writeAlphaToMask();
    }

    const StageInterface& interface_;
    DiagnosticSink& sink_;
    GlslValues values_;
    GlslExpressions expressions_;
    GlslFunctions functions_;
    StageCode code_;
    GlslResources resources_;
    std::string loopUniform_;
    std::string globals_;
    std::string mainTemporaries_;
    std::string main_;
    std::set<std::string> declaredVaryings_;
};

} // namespace

StageCode writeStage(const StageInterface& interface, const Reach& reach, DiagnosticSink& sink)
{
    const int errorsBefore = sink.errorCount();
    const LoopPlan loops = planLoops(reach, sink);
    try {
        return sink.errorCount() > errorsBefore ? StageCode()
                                                : StageWriter(interface, loops, sink).write(reach);
    } catch (const GlslTooLong&) {
        sink.error(interface.entry->location,
                   {"stage-too-large", "this function and what it calls are too large to compile"});
        return {};
    }
}

} // namespace shaderpot::lang
