#pragma once

#include "core/lang/source/lexer.h"
#include "core/lang/source/types.h"

#include <memory>
#include <set>
#include <variant>

// What the parser makes: names are not yet resolved and nothing has a type. It never changes afterwards,
// so compilations share the trees of the built-in includes.
namespace shaderpot::lang::syntax {

using lang::Name;
struct Expression;

struct TypeName {
    Name name;
    std::optional<Type> builtIn; ///< Empty for a struct or a typedef.
    Name streamVertex;           ///< The struct in `TriangleStream<...>`.
    /// The sizes in GLSL's `float[3]`, for a constructor or a function's result. A variable has its own.
    std::vector<Expression> dimensions;
};

struct Expression {
    enum class Kind : uint8_t {
        Error,
        Empty, ///< A part that was left out, as in `a[]` or `for (;;)`.
        Number,
        Name,
        Prefix,
        Postfix,
        Binary,
        Assign,
        Conditional,
        Comma,
        Call,
        Construct, ///< `float3(...)`
        Cast,      ///< The operands after the first are array sizes.
        Member,
        Method, ///< The object, then the arguments.
        Index,
        BraceList,
    };

    Kind kind = Kind::Error;
    Name token; ///< The operator, literal, name or member.
    std::vector<Expression> operands;
    std::shared_ptr<const TypeName> type;
    /// Levels in the tree below and including this. It is limited, since the checker and the passes recurse.
    int height = 1;

    /// Where the expression's text begins. For `a + b`, `token` is the `+` and this is the `a`.
    const Location& start() const
    {
        const bool operandFirst =
            (kind >= Kind::Postfix && kind <= Kind::Comma) || (kind >= Kind::Member && kind <= Kind::Index);
        return operandFirst ? operands[0].start() : token.location;
    }
};

struct Qualifiers {
    bool isStatic = false;
    bool isConst = false;
    bool isUniform = false;
    bool isIn = false;
    bool isOut = false;
    Interpolation interpolation = Interpolation::Smooth;
};

struct Variable {
    Qualifiers qualifiers;
    TypeName type;
    Name name;
    std::vector<Expression> dimensions;
    Name semantic;
    std::optional<Expression> initializer;
};

struct Typedef {
    Variable alias;
};

struct Struct {
    Name name;
    std::vector<Variable> fields;
    bool isDamaged = false;
};

struct Function;
struct Module;
/// A Module among the declarations is a built-in include, which is parsed apart and shared.
using Declaration = std::variant<Variable, Typedef, Struct, std::shared_ptr<const Function>, const Module*>;

struct Statement {
    enum class Kind : uint8_t {
        Block,
        Declare,
        Evaluate,
        If,
        For, ///< Children: the initialiser and the body. Expressions: the condition and the step.
        While,
        DoWhile,
        Switch,
        Case,
        Default,
        Break,
        Continue,
        Discard,
        Return,
    };

    Kind kind = Kind::Block;
    Location location;
    std::vector<Expression> expressions;
    std::vector<Statement> children;
    std::vector<Declaration> declarations;
    Span end; ///< Its last token.
};

struct Function {
    /// Where the whole declaration starts, with its attributes and qualifiers.
    Span start;
    TypeName returnType;
    Name name;
    std::vector<Variable> parameters;
    Name semantic;
    std::optional<Statement> body;
    bool isDamaged = false;             ///< Part of the body was skipped after a syntax error.
    std::vector<Expression> attributes; ///< `[maxvertexcount(3)]` and `[instance(2)]`, as calls.
};

struct Module {
    std::vector<Declaration> declarations;
    std::set<std::string_view> typeNames;
    /// Names in text that was skipped after a syntax error: any of them may have been declared there.
    std::set<std::string_view> skippedNames;
};

/// The name of the variable, struct or function that is declared. Null for a typedef or a module.
inline const Name* declaredName(const Declaration& declaration)
{
    if (const auto* variable = std::get_if<Variable>(&declaration))
        return &variable->name;
    if (const auto* structure = std::get_if<Struct>(&declaration))
        return &structure->name;
    if (const auto* function = std::get_if<std::shared_ptr<const Function>>(&declaration))
        return &(*function)->name;
    return nullptr;
}

} // namespace shaderpot::lang::syntax
