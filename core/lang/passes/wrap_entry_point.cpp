#include "core/lang/passes/glsl_built_ins.h"
#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"

#include <algorithm>

namespace shaderpot::lang {

using Role = Port::Role;
using Storage = Variable::Storage;

namespace {

/// Pads a value to four components as the hardware does: with zeros, and a 1 in the last place.
Expression paddedTo4(Base base, Expression value)
{
    const int given = value.type.components();
    std::vector<Expression> pieces = listOf(std::move(value));
    for (int component = given; component < 4; ++component)
        pieces.push_back(intLiteral(component == 3 ? 1 : 0));
    return construct(Type::vector(base, 4), std::move(pieces));
}

/// The scalar or vector that a port stands for, within a parameter or the result.
Expression partAt(Expression whole, const Port& port)
{
    for (const int index : port.path)
        whole = partOf(std::move(whole), index);
    return whole;
}

class EntryWrapper {
public:
    EntryWrapper(StageTree& tree, const StageInterface& interface)
        : tree_(tree), interface_(interface), entry_(*tree.entry)
    {
    }

    Statement wrapVertexOrFragmentFunction()
    {
        Statement code;
        const std::vector<Expression> arguments = prepareArguments(code);
        Variable* result = nullptr;
        if (entry_.returnType.base == Base::Void) {
            append(code, evaluate(callOf(entry_, arguments)));
        } else {
            result = &tree_.makeLocal("result", callOf(entry_, arguments));
            append(code, declare(*result));
        }
        if (tree_.stage == Stage::Fragment)
            append(code, assign(tree_.colorOutput(), floatLiteral(0)));
        for (const Port& port : interface_.outputs) {
            const bool isResult = result && port.parameter < 0;
            writeOutput(port, partAt(isResult ? valueOf(*result) : arguments[port.parameter], port), code);
        }
        return code;
    }

    /// The instances of a geometry function run one after the other, in a loop.
    Statement wrapGeometryFunction()
    {
        const auto isStream = [](const Variable* each) { return each->type.base == Base::Stream; };
        const Type& stream = (*std::ranges::find_if(entry_.parameters, isStream))->type;
        Function& emitter = addVertexEmitter(stream);
        tree_.geometry = {stream.columns, entry_.maxVertexCount * entry_.instanceCount, &emitter};
        rewriteExpressions(tree_, [&, appendMethod = findStreamMethod("Append")](Expression& expression) {
            if (expression.intrinsic == appendMethod)
                expression = callOf(emitter, listOf(std::move(expression.operands[1])));
        });

        instance_ = &tree_.makeLocal("instance", intLiteral(0));
        Statement round;
        std::vector<Expression> arguments = prepareArguments(round);
        append(round, evaluate(callOf(entry_, std::move(arguments))));
        append(round, evaluate(callOf(endPrimitiveBuiltIn, voidType)));
        return countingLoop(*instance_, intLiteral(entry_.instanceCount), std::move(round));
    }

private:
    Function& addVertexEmitter(const Type& stream)
    {
        Variable& vertex = tree_.makeVariable("vertex", {.base = Base::Struct, .structure = stream.structure},
                                              Storage::Parameter);
        Function& emitter = tree_.addFunction("emitVertex", voidType, {&vertex});
        Statement& code = *emitter.body;
        for (const Port& port : interface_.outputs)
            writeOutput(port, partAt(valueOf(vertex), port), code);
        if (stream.columns == 1)
            append(code, assign(tree_.builtIn("gl_PointSize", floatType), floatLiteral(1)));
        append(code, evaluate(callOf(emitVertexBuiltIn, voidType)));
        return emitter;
    }

    /// A local variable for the parameter. It starts at zero, so what no input feeds reads 0.
    Expression declareArgument(const Variable& parameter, Statement& code)
    {
        Variable& argument = tree_.makeVariable("argument", parameter.type, Storage::Local);
        if (parameter.isUniformParameter) {
            Variable& uniform = tree_.makeVariable(parameter.name, parameter.type, Storage::Uniform);
            uniform.location = parameter.location;
            tree_.globals.push_back(&uniform);
            if (isSampler(parameter.type.base)) // GLSL cannot copy a sampler.
                return valueOf(uniform);
            argument.initializer = valueOf(uniform);
        }
        append(code, declare(argument));
        return valueOf(argument);
    }

    std::vector<Expression> prepareArguments(Statement& code)
    {
        std::vector<Expression> arguments;
        arguments.reserve(entry_.parameters.size());
        for (const Variable* parameter : entry_.parameters)
            arguments.push_back(declareArgument(*parameter, code));
        for (const Port& port : interface_.inputs) {
            if (port.role == Role::Unused)
                continue;
            const Expression& argument = arguments[port.parameter];
            for (int corner = 0; corner < (port.isPerVertex ? argument.type.length() : 1); ++corner) {
                Expression target = partAt(port.isPerVertex ? partOf(argument, corner) : argument, port);
                append(code, evaluate(assignment(std::move(target), readInput(port, corner))));
            }
        }
        return arguments;
    }

    /// `corner` says which of its vertices a geometry function reads.
    Expression readInput(const Port& port, int corner)
    {
        switch (port.role) {
        case Role::Attribute: return readAttribute(VertexAttribute(port.slot));
        case Role::VertexId: return valueOf(tree_.builtIn("gl_VertexIndex", intType));
        case Role::PrimitiveId:
            return valueOf(tree_.builtIn(
                tree_.stage == Stage::Geometry ? "gl_PrimitiveIDIn" : "gl_PrimitiveID", intType));
        case Role::GeometryInstance: return valueOf(*instance_);
        case Role::Varying: return readVarying(port, corner);
        case Role::PixelPosition: return readPixelPosition();
        case Role::FacingSign:
        case Role::IsFrontFace: return readFacing(port);
        default: return zeroOf(port.type);
        }
    }

    Expression readAttribute(VertexAttribute kind)
    {
        std::vector<VertexAttribute>& used = tree_.code.attributes;
        if (std::ranges::count(used, kind) == 0)
            used.push_back(kind);
        Variable& attribute =
            tree_.connect("attribute" + std::to_string(int(kind)), float4Type, int(kind), false);
        if (kind != VertexAttribute::Normal)
            return valueOf(attribute);
        // A normal is a direction, which a matrix's translation must not move.
        return construct(float4Type, listOf(swizzleOf(attribute, "xyz"), floatLiteral(0)));
    }

    /// Meshes are triangles. As on Direct3D, a geometry function that asks for a point or a line gets the
    /// first corners.
    Expression readVarying(const Port& port, int corner)
    {
        Expression value = valueOf(varyingOf(port, false));
        if (port.isPerVertex)
            value = partOf(std::move(value), corner % cornersOfTriangle);
        const Base base = value.type.base;
        return paddedTo4(base, std::move(value));
    }

    /// In the whole picture, of which the target may be one tile. As on Direct3D, w is the clip position's.
    Expression readPixelPosition()
    {
        Variable& pixel = tree_.builtIn("gl_FragCoord", float4Type);
        Variable& tile = tree_.rendererUniform(depthAndTileUniform);
        return construct(float4Type,
                         listOf(binary(swizzleOf(pixel, "xy"), "+", swizzleOf(tile, "zw")),
                                swizzleOf(pixel, "z"), binary(floatLiteral(1), "/", swizzleOf(pixel, "w"))));
    }

    Expression readFacing(const Port& port)
    {
        Expression isFront = valueOf(tree_.builtIn("gl_FrontFacing", boolType));
        if (port.role == Role::IsFrontFace || port.type.base == Base::Bool)
            return isFront;
        return conditional(std::move(isFront), floatLiteral(1), floatLiteral(-1));
    }

    /// OpenGL links varyings by name, so those that enter a geometry stage have other names than those that
    /// leave it.
    Variable& varyingOf(const Port& port, bool isOutput)
    {
        const bool entersGeometry = isOutput ? interface_.feedsGeometry : port.isPerVertex;
        Type type = Type::scalarOrVector(port.isInteger ? Base::Int : Base::Float, port.width);
        if (port.isPerVertex)
            type.dimensions = {cornersOfTriangle};
        Variable& varying = tree_.connect((entersGeometry ? "corner" : "varying") + std::to_string(port.slot),
                                          type, port.slot, isOutput);
        varying.interpolation = port.interpolation;
        return varying;
    }

    void writeOutput(const Port& port, Expression value, Statement& code)
    {
        if (port.role == Role::Varying) {
            Variable& varying = varyingOf(port, true);
            append(code, assign(varying, port.width == 4 ? paddedTo4(varying.type.base, std::move(value))
                                                         : std::move(value)));
        } else if (port.role == Role::ClipPosition) {
            writeClipPosition(paddedTo4(Base::Float, std::move(value)), code);
        } else if (port.role == Role::Color) {
            append(code, assign(tree_.colorOutput(), paddedTo4(Base::Float, std::move(value))));
        } else if (port.role == Role::Depth) {
            append(code, assign(tree_.builtIn("gl_FragDepth", floatType), std::move(value)));
        }
    }

    /// Moves the position into the tile that is being drawn, and into the back end's range of depths.
    void writeClipPosition(Expression position, Statement& code)
    {
        Variable& tile = tree_.rendererUniform(clipTransformUniform);
        Variable& depth = tree_.rendererUniform(depthAndTileUniform);
        Variable& clip = tree_.makeLocal("clip", std::move(position));
        Expression xy = binary(binary(swizzleOf(clip, "xy"), "*", swizzleOf(tile, "xy")), "+",
                               binary(swizzleOf(tile, "zw"), "*", swizzleOf(clip, "w")));
        Expression z = callOf("dot", floatType, listOf(swizzleOf(depth, "xy"), swizzleOf(clip, "zw")));
        append(code, declare(clip));
        append(code,
               assign(tree_.builtIn("gl_Position", float4Type),
                      construct(float4Type, listOf(std::move(xy), std::move(z), swizzleOf(clip, "w")))));
    }

    static constexpr int cornersOfTriangle = 3;

    StageTree& tree_;
    const StageInterface& interface_;
    Function& entry_;
    Variable* instance_ = nullptr; ///< Of a geometry function.
};

} // namespace

void wrapEntryPoint(StageTree& tree, const StageInterface& interface)
{
    EntryWrapper wrapper(tree, interface);
    Statement code = tree.stage == Stage::Geometry ? wrapper.wrapGeometryFunction()
                                                   : wrapper.wrapVertexOrFragmentFunction();
    tree.main = &tree.addFunction("main", voidType);
    tree.main->body = std::move(code);
}

} // namespace shaderpot::lang
