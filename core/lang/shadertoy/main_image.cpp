#include "core/lang/shadertoy/main_image.h"

#include <algorithm>

namespace shaderpot::shadertoy {

using lang::Expression;
using lang::Function;
using lang::Statement;
using lang::Variable;

namespace {

bool takesColorAndPlace(const Function& function)
{
    return function.parameters.size() == 2 &&
           function.parameters[0]->type == lang::Type::vector(lang::Base::Float, 4) &&
           function.parameters[1]->type == lang::Type::vector(lang::Base::Float, 2);
}

bool callsStandIn(const Statement& statement)
{
    return statement.kind == Statement::Kind::Evaluate && statement.expressions[0].function &&
           statement.expressions[0].function->name == "shaderpot_MainImage";
}

/// Errs towards yes: any function might read gl_FragCoord.
bool mayDependOnPixel(const Expression& initializer)
{
    bool depends = false;
    forEachExpression(initializer, [&](const Expression& part) {
        depends |= part.function || (part.variable && part.variable->name.starts_with("gl_"));
    });
    return depends;
}

/// Globals get their values before the fragment function starts, when gl_FragCoord has none yet. So the first
/// that may need it, and all that follow it, get theirs from these assignments.
std::vector<Statement> takeLateInitializers(lang::Program& program)
{
    std::vector<Statement> assignments;
    for (Variable& global : program.variables) {
        const bool isComputed = global.storage == Variable::Storage::Static && global.initializer &&
                                !global.isCompileTimeConstant;
        if (!isComputed || (assignments.empty() && !mayDependOnPixel(*global.initializer)))
            continue;
        Expression assignment{Expression::Kind::Assign, global.type, global.location};
        assignment.operands.push_back({.kind = Expression::Kind::Variable,
                                       .type = global.type,
                                       .location = global.location,
                                       .variable = &global});
        assignment.operands.push_back(std::move(*global.initializer));
        assignments.emplace_back(Statement{Statement::Kind::Evaluate, global.location})
            .expressions.push_back(std::move(assignment));
        global.initializer.reset();
        global.isWritten = true;
    }
    return assignments;
}

} // namespace

Message lacksMainImage()
{
    return {"lacks-main-image",
            "a Shadertoy file needs 'void mainImage(out vec4 fragColor, in vec2 fragCoord)'"};
}

void connectMainImage(lang::Program& program, const SourceFile& file, DiagnosticSink& sink)
{
    Function* mainImage = nullptr;
    for (Function& function : program.functions) {
        if (function.name == "mainImage" && (!mainImage || takesColorAndPlace(function)))
            mainImage = &function;
    }
    if (!mainImage)
        return sink.error({{&file}}, lacksMainImage());
    if (!takesColorAndPlace(*mainImage))
        return sink.error(
            mainImage->location,
            {"main-image-parameters", "mainImage must take (out vec4 fragColor, in vec2 fragCoord)"});

    std::vector<Statement>& body =
        std::ranges::find(program.functions, "shaderpot_Fragment", &Function::name)->body->children;
    const auto statement = std::ranges::find_if(body, callsStandIn);
    Expression& call = statement->expressions[0];
    call.function = mainImage;
    call.type = mainImage->returnType;
    call.location = mainImage->location;

    std::vector<Statement> initializers = takeLateInitializers(program);
    body.insert(statement, std::make_move_iterator(initializers.begin()),
                std::make_move_iterator(initializers.end()));
}

} // namespace shaderpot::shadertoy
