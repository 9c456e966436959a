#pragma once

#include "core/lang/source/types.h"

#include "core/lang/compiled/probe.h"
#include <deque>

// The typed tree, which the checker makes, the passes rewrite and the printer prints. In it, names are
// resolved, everything has a type, and every conversion is spelled out.
namespace shaderpot::lang {

struct Function;
struct Intrinsic;
struct Variable;

struct Expression {
    enum class Kind : uint8_t {
        Error,
        Literal,
        Variable,
        Field,
        Index,
        Swizzle,
        Convert,
        Construct, ///< The operands' scalars fill the type, in order.
        Unary,
        Binary,     ///< Component by component, on operands of one type.
        Assign,     ///< `a += b` is `a = Current + b`.
        PostAssign, ///< The same, but yields the old value.
        Current,    ///< The value of the target of the enclosing assignment.
        Conditional,
        Comma,
        Call,      ///< An `out` argument keeps its own type until convertOutArguments() has run.
        Intrinsic, ///< Likewise.
    };

    Kind kind = Kind::Error;
    Type type;
    Location location;
    std::vector<Expression> operands;
    std::string_view symbol;
    double value = 0;
    /// A field's index; or a swizzle's components, counted row by row.
    std::vector<int> indices;
    Variable* variable = nullptr;
    Function* function = nullptr;
    const Intrinsic* intrinsic = nullptr;

    bool isError() const { return type.isError(); }
};

struct Variable {
    enum class Storage : uint8_t {
        Temporary, ///< A local that a pass has made. It has no name, and needs no Declare statement.
        Local,
        Parameter,
        Static,
        Uniform,
        Interface, ///< An input or an output of a stage, made by a pass. Its name is the one that GLSL sees.
    };

    std::string_view name;
    Type type;
    Location location;
    Storage storage = Storage::Local;
    /// As it was written. One Type stands for `sampler2D` and `Texture2D`, which Unity tells apart.
    std::string_view typeName;
    Location typeLocation;
    bool isConst = false;
    bool isIn = true;
    bool isOut = false;
    bool isWritten = false;
    bool isLoopCounter = false;
    bool isUniformParameter = false;
    /// A local or a static whose initial value GLSL can work out at compile time. It is printed as `const`,
    /// and the passes leave that value as it is.
    bool isCompileTimeConstant = false;
    Interpolation interpolation = Interpolation::Smooth;
    std::string_view semantic;
    Location semanticLocation;
    std::optional<Expression> initializer; ///< For a parameter, its default.
    std::optional<double> constant;
    size_t order = 0; ///< Statics are initialised in this order.
};

struct Statement {
    enum class Kind : uint8_t {
        Block,
        Declare,
        Evaluate,
        If,   ///< Its children are blocks: what runs if the condition holds, and perhaps what runs otherwise.
        Loop, ///< Its expressions are the condition and, in a `for`, the step. Its child is a block.
        DoWhile,
        Switch, ///< Its children are the labels and the statements, side by side.
        Case,
        Default,
        Break,
        Continue,
        Discard,
        Return,
        Probe, ///< Marks its expression as a value to record, which Program::probeSlots describes.
    };

    Kind kind = Kind::Block;
    Location location;
    std::vector<Expression> expressions;
    std::vector<Statement> children;
    Variable* variable = nullptr;
    int probeSlot = 0; ///< An index into Program::probeSlots.
};

struct Function {
    std::string_view name;
    Location location;
    Type returnType;
    std::string_view semantic;
    Location semanticLocation;
    std::vector<Variable*> parameters;
    std::optional<Statement> body;
    bool isBuiltIn = false;
    bool lacksReturn = false; ///< On some path. That is an error only if a stage calls the function.
    int maxVertexCount = 0;   ///< Of a geometry function.
    int instanceCount = 1;
};

/// Owns what the tree points to. Names point into the source and the preprocessed program.
struct Program {
    std::deque<Struct> structs;
    std::deque<Variable> variables;
    std::deque<Function> functions;
    std::vector<const Function*> entryPoints; ///< As asked for; null where there is none.
    /// From the checker, one for each probed value. splitProbedValues() makes that one for each part.
    std::vector<ProbeSlot> probeSlots;
    /// Whether operators mean what they mean on Direct3D. Otherwise they mean what they mean in GLSL.
    bool hasDirect3dArithmetic = true;
};

template <typename Visit>
void forEachExpression(const Expression& expression, Visit&& visit)
{
    visit(expression);
    for (const Expression& operand : expression.operands)
        forEachExpression(operand, visit);
}

template <typename Visit>
void forEachStatement(const Statement& statement, Visit&& visit)
{
    visit(statement);
    for (const Statement& child : statement.children)
        forEachStatement(child, visit);
}

template <typename Visit>
void forEachExpression(const Statement& root, Visit&& visit)
{
    forEachStatement(root, [&](const Statement& statement) {
        if (statement.variable && statement.variable->initializer)
            forEachExpression(*statement.variable->initializer, visit);
        for (const Expression& expression : statement.expressions)
            forEachExpression(expression, visit);
    });
}

/// The value of a scalar that is known at compile time.
std::optional<double> constantValue(const Expression& expression);

inline bool isAssignment(const Expression& expression)
{
    return expression.kind == Expression::Kind::Assign || expression.kind == Expression::Kind::PostAssign;
}

/// Whether the expression is a call that writes to its operand of that index.
bool isOutArgument(const Expression& call, size_t index);

/// The operands that `expression` writes to: the target of an assignment, or the `out` arguments of a call.
std::vector<const Expression*> targetsOf(const Expression& expression);

} // namespace shaderpot::lang
