#include "core/base/ascii.h"
#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/conversions.h"
#include "core/lang/sema/glsl_constants.h"
#include "core/lang/source/source_limits.h"

#include <algorithm>
#include <fmt/core.h>

namespace shaderpot::lang {

using Storage = Variable::Storage;

namespace {

bool sameParameters(const Function& a, const Function& b)
{
    return std::equal(
        a.parameters.begin(), a.parameters.end(), b.parameters.begin(), b.parameters.end(),
        [](const Variable* x, const Variable* y) { return x->type == y->type && x->isOut == y->isOut; });
}

/// What counts against limits::scalarsPerType. In GLSL a whole vector or matrix counts as one.
long countedSize(const Type& type, Dialect dialect)
{
    if (dialect == Dialect::Cg)
        return type.scalarCount();
    if (!type.structure)
        return type.scalarCount() / type.components();
    return type.scalarCount() / type.structure->scalarCount * type.structure->glslSize;
}

bool returnsSomewhere(const Statement& body)
{
    bool returns = false;
    forEachStatement(body, [&](const Statement& each) { returns |= each.kind == Statement::Kind::Return; });
    return returns;
}

} // namespace

Message alreadyDeclared(std::string_view name, const Location& earlier, const Location& here)
{
    if (earlier.span.file == here.span.file)
        return {"already-declared-on-line", "'{}' is already declared on line {}", name, earlier.span.line()};
    return {"already-declared-in-file", "'{}' is already declared at {}:{}", name, earlier.span.file->name(),
            earlier.span.line()};
}

void Checker::declare(const syntax::Declaration& declaration, Statements* locals)
{
    if (const auto* variable = std::get_if<syntax::Variable>(&declaration)) {
        declareVariable(*variable, locals);
    } else if (const auto* name = std::get_if<syntax::Typedef>(&declaration)) {
        declareType(name->alias.name, withDimensions(resolve(name->alias.type), name->alias.dimensions, 0));
    } else if (const auto* structure = std::get_if<syntax::Struct>(&declaration)) {
        declareStruct(*structure);
    } else if (const auto* function = std::get_if<std::shared_ptr<const syntax::Function>>(&declaration)) {
        declareFunction(**function);
    } else {
        inBuiltIn_ = true;
        for (const syntax::Declaration& included : std::get<const syntax::Module*>(declaration)->declarations)
            declare(included, nullptr);
        inBuiltIn_ = false;
    }
}

Type Checker::resolve(const syntax::TypeName& name)
{
    if (name.builtIn && name.builtIn->base == Base::Stream) {
        const Type vertex = resolve({name.streamVertex});
        if (!vertex.isStruct())
            return vertex.isError()
                       ? vertex
                       : error(name.streamVertex.location,
                               {"stream-vertex-not-struct", "a stream's vertex must be a struct"})
                             .type;
        Type stream = *name.builtIn;
        stream.structure = vertex.structure;
        return stream;
    }
    if (name.builtIn)
        return *name.builtIn;
    const Type* type = findType(name.name.text);
    return type ? *type : unknownName(name.name, NameKind::Type).type;
}

/// `initialScalars` is the length of the brace list from which `[]` takes its size; negative if that is
/// broken.
Type Checker::withDimensions(Type type, std::span<const syntax::Expression> dimensions, long initialScalars)
{
    for (size_t i = dimensions.size(); i-- > 0 && !type.isError();) {
        const syntax::Expression& dimension = dimensions[i];
        const long elementScalars = type.scalarCount();
        std::optional<double> size;
        if (dimension.kind == syntax::Expression::Kind::Empty) {
            if (initialScalars < 0)
                return {};
            if (i > 0 || initialScalars == 0)
                return error(dimension.start(),
                             {"array-without-size", "this array needs a size, or a {{ list }} to count"})
                    .type;
            size = (initialScalars + elementScalars - 1) / elementScalars;
        } else {
            const Expression value = checkValue(dimension);
            if (value.isError())
                return {};
            size = foldedValue(value);
        }
        if (!size)
            return error(dimension.start(),
                         {"array-size-not-constant",
                          "an array's size must be a constant, such as a static const int"})
                .type;
        if (!(*size >= 1))
            return error(dimension.start(), {"array-size-too-small", "an array's size must be at least 1"})
                .type;
        if (*size * double(countedSize(type, dialect())) > limits::scalarsPerType ||
            type.dimensions.size() >= 8) {
            return error(dimension.start(),
                         {"array-too-large", "an array may hold {} numbers in 8 dimensions at most",
                          limits::scalarsPerType})
                .type;
        }
        if (!isPlainData(type))
            return error(dimension.start(), {"bad-array-element", "there are no arrays of {}", spelt(type)})
                .type;
        type.dimensions.insert(type.dimensions.begin(), int(*size));
    }
    return type;
}

void Checker::declareType(const syntax::Name& name, const Type& type)
{
    const auto [entry, isNew] = currentScope().types.try_emplace(name.text, type);
    if (!isNew && entry->second != type && !name.text.starts_with('('))
        error(name.location, {"type-already-declared", "type '{}' is already declared", name.text});
    entry->second = type;
}

void Checker::declareStruct(const syntax::Struct& declaration)
{
    Struct& structure =
        program_.structs.emplace_back(Struct{declaration.name.text, declaration.name.location});
    structure.isDamaged = declaration.isDamaged;
    if (isGlsl() && declaration.fields.empty() && !declaration.isDamaged)
        error(declaration.name.location, {"glsl-empty-struct", "in GLSL a struct needs at least one member"});
    std::map<std::string_view, Location> names;
    for (const syntax::Variable& field : declaration.fields) {
        Type type = withDimensions(resolve(field.type), field.dimensions, 0);
        if (!type.isError() && !isPlainData(type))
            type =
                error(field.type.name.location, {"bad-member-type", "a struct cannot hold a {}", spelt(type)})
                    .type;
        if (field.initializer)
            error(field.name.location,
                  {"member-initializer", "a struct's member cannot have an initial value"});
        if (const auto [earlier, isNew] = names.try_emplace(field.name.text, field.name.location); !isNew) {
            error(field.name.location,
                  alreadyDeclared(field.name.text, earlier->second, field.name.location));
            continue;
        }
        structure.scalarCount += type.scalarCount();
        structure.glslSize += countedSize(type, Dialect::Glsl);
        structure.depth = std::max(structure.depth, type.structure ? type.structure->depth + 1 : 1);
        const Location& location =
            field.semantic.text.empty() ? field.name.location : field.semantic.location;
        structure.fields.push_back({field.name.text, type, location, field.name.location, field.semantic.text,
                                    field.qualifiers.interpolation});
    }
    structure.scalarCount = std::max(1L, structure.scalarCount); // GLSL needs a member, so it gets one.
    structure.glslSize = std::max(1L, structure.glslSize);
    Type type{.base = Base::Struct, .structure = &structure};
    if (countedSize(type, dialect()) > limits::scalarsPerType || structure.depth > limits::structDepth) {
        type = error(declaration.name.location,
                     {"struct-too-large", "a struct may hold {} numbers, nested {} deep, at most",
                      limits::scalarsPerType, limits::structDepth})
                   .type;
    }
    declareType(declaration.name, type);
}

Variable& Checker::makeVariable(const syntax::Variable& declaration, Storage storage)
{
    Variable variable{declaration.name.text, resolve(declaration.type), declaration.name.location, storage};
    variable.typeName = declaration.type.name.text;
    variable.typeLocation = declaration.type.name.location;
    variable.isConst = declaration.qualifiers.isConst;
    variable.interpolation = declaration.qualifiers.interpolation;
    variable.semantic = declaration.semantic.text;
    variable.semanticLocation = variable.semantic.empty() ? variable.location : declaration.semantic.location;
    variable.order = program_.variables.size();
    if (variable.type.base == Base::Void)
        variable.type =
            error(declaration.type.name.location, {"void-variable", "only a function can be void"}).type;

    const syntax::Expression* initializer = declaration.initializer ? &*declaration.initializer : nullptr;
    const bool hasBraces = initializer && initializer->kind == syntax::Expression::Kind::BraceList;
    Expressions items;
    initialized_ = storage == Storage::Local && declaration.dimensions.empty() ? &variable : nullptr;
    if (initializer)
        flattenBraces(*initializer, items);
    initialized_ = nullptr;
    long scalars = 0;
    for (const Expression& item : items)
        scalars = item.isError() || scalars < 0 ? -1 : scalars + item.type.scalarCount();
    variable.type = withDimensions(variable.type, declaration.dimensions, scalars);
    if (hasBraces)
        variable.initializer = construct(variable.type, std::move(items), initializer->start());
    else if (initializer)
        variable.initializer = convert(std::move(items[0]), variable.type, initializer->start());
    return program_.variables.emplace_back(std::move(variable));
}

void Checker::chooseGlobalStorage(Variable& variable, const syntax::Variable& declaration)
{
    shapeGenericSampler(variable);
    if (options_.dialect == Dialect::Glsl && variable.typeName == "sampler")
        openSamplers_.insert(&variable);
    if (initializeSamplerState(variable) ||
        (declaration.qualifiers.isStatic && !isSampler(variable.type.base)))
        return;
    if (!variable.initializer || options_.suppliedUniforms.contains(variable.name)) {
        variable.storage = Storage::Uniform;
        variable.initializer.reset();
    } else if (!variable.initializer->isError()) {
        sink_.warning(variable.location,
                      {"initializer-ignored", "Unity ignores the initial value of '{}' unless it is static",
                       variable.name});
    }
}

bool Checker::chooseGlslStorage(Variable& variable, const syntax::Qualifiers& qualifiers)
{
    // A global `in`, `out` or `varying` belongs to a main() of the file's own, which is never called. So it
    // is a plain variable here.
    if (!qualifiers.isUniform)
        return true;
    // Files from other tools declare iTime and its kin for themselves.
    const auto ours = builtInGlobals_.variables.find(variable.name);
    if (ours != builtInGlobals_.variables.end() && ours->second->storage == Storage::Static)
        return false;
    variable.storage = Storage::Uniform;
    return true;
}

void Checker::findConstantValue(Variable& variable) const
{
    if (!variable.isConst || !variable.initializer)
        return;
    variable.constant = foldedValue(*variable.initializer);
    variable.isCompileTimeConstant = isGlsl() && isFoldedByBaker(*variable.initializer);
}

void Checker::addToScope(Variable& variable)
{
    Variable*& entry = currentScope().variables[variable.name];
    // Cg lets a uniform be declared again, and a `for` counter gives way to whatever follows.
    const bool isRepeatedUniform =
        entry && entry->storage == Storage::Uniform && entry->type == variable.type;
    if (entry && !entry->isLoopCounter && !variable.isLoopCounter && !isRepeatedUniform &&
        !variable.name.empty() && !entry->type.isError() && !variable.type.isError())
        error(variable.location, alreadyDeclared(variable.name, entry->location, variable.location));
    else if (isRepeatedUniform)
        refuseRepeatedUniform(*entry, variable);
    entry = &variable;
}

void Checker::declareVariable(const syntax::Variable& declaration, Statements* locals)
{
    const syntax::Qualifiers& qualifiers = declaration.qualifiers;
    // A local `static const` may depend on other locals, and nothing can tell it from a plain one.
    const bool isLocal = locals && (!qualifiers.isStatic || qualifiers.isConst);
    Variable& variable = makeVariable(declaration, isLocal ? Storage::Local : Storage::Static);
    variable.isLoopCounter = inLoopHeader_;
    const bool isGlslGlobal = !locals && isGlsl();
    if (isGlslGlobal && !chooseGlslStorage(variable, qualifiers))
        return;
    if (!locals && !isGlsl())
        chooseGlobalStorage(variable, declaration);
    if (variable.type.base == Base::Stream)
        variable.type =
            error(variable.location, {"stream-variable", "only a parameter can be a stream"}).type;
    if (qualifiers.isOut && !isGlslGlobal)
        error(variable.location, {"out-variable", "only a parameter can be 'out'"});

    if (isSampler(variable.type.base) && variable.storage != Storage::Uniform) {
        // GLSL has no sampler variables, so this becomes another name for the one that it copies.
        if (variable.initializer && variable.initializer->kind == Expression::Kind::Variable) {
            currentScope().variables[variable.name] = variable.initializer->variable;
            return;
        }
        if (!variable.initializer || !variable.initializer->isError())
            error(variable.location,
                  {"sampler-without-source", "a sampler variable must start as a copy of another sampler"});
        variable.type = {};
    }
    if (locals && !isLocal && variable.initializer) {
        forEachExpression(*variable.initializer, [&](const Expression& part) {
            if (part.variable && part.variable->storage <= Storage::Parameter)
                error(part.location, {"static-from-local",
                                      "the initial value of a static variable cannot depend on a local one"});
        });
    }
    if (variable.isConst && isLocal && !qualifiers.isStatic && !declaration.initializer)
        sink_.refusedByUnity(variable.location,
                             {"const-without-value", "'{}' is const, so it needs a value", variable.name});
    findConstantValue(variable);
    addToScope(variable);
    if (isLocal)
        locals->push_back(
            {.kind = Statement::Kind::Declare, .location = variable.location, .variable = &variable});
}

void Checker::readAttributes(Function& function, const syntax::Function& declaration)
{
    for (const syntax::Expression& attribute : declaration.attributes) {
        const std::optional<double> count =
            attribute.operands.size() == 1 ? constantValue(checkValue(attribute.operands[0])) : std::nullopt;
        const bool isValid = count && *count >= 1 && *count <= limits::emittedVertices;
        if (!isValid)
            error(attribute.token.location, {"bad-attribute-count", "{} takes a constant from 1 to {}",
                                             attribute.token.text, limits::emittedVertices});
        (ascii::equalsAnyCase(attribute.token.text, "instance") ? function.instanceCount
                                                                : function.maxVertexCount) =
            isValid ? int(*count) : 1;
    }
}

void Checker::declareFunction(const syntax::Function& declaration)
{
    Function function{declaration.name.text, declaration.name.location,
                      withDimensions(resolve(declaration.returnType), declaration.returnType.dimensions, 0)};
    function.semantic = declaration.semantic.text;
    function.semanticLocation = function.semantic.empty() ? function.location : declaration.semantic.location;
    function.isBuiltIn = inBuiltIn_;
    if (isSampler(function.returnType.base) || function.returnType.base == Base::Stream)
        function.returnType =
            error(function.location, {"bad-return-type", "a function cannot return a sampler or a stream"})
                .type;
    readAttributes(function, declaration);
    for (const syntax::Variable& source : declaration.parameters) {
        Variable& parameter = makeVariable(source, Storage::Parameter);
        if (parameter.typeName == "sampler" && declaration.body)
            typeGenericParameter(parameter, *declaration.body);
        parameter.isOut = source.qualifiers.isOut;
        parameter.isIn = source.qualifiers.isIn || !parameter.isOut || parameter.type.base == Base::Stream;
        parameter.isUniformParameter = source.qualifiers.isUniform || isSampler(parameter.type.base);
        if (parameter.isOut && (parameter.initializer || isSampler(parameter.type.base)))
            error(parameter.location,
                  {"bad-out-parameter", "an 'out' parameter cannot be a sampler or have a default"});
        function.parameters.push_back(&parameter);
    }

    std::vector<Function*>& overloads = currentScope().functions[function.name];
    const auto same = std::find_if(overloads.begin(), overloads.end(),
                                   [&](const Function* other) { return sameParameters(*other, function); });
    Function* target = same == overloads.end() ? nullptr : *same;
    if (target && !declaration.body)
        return;
    if (target && (target->body || target->returnType != function.returnType)) {
        error(function.location, alreadyDeclared(function.name, target->location, function.location));
        target = &program_.functions.emplace_back(std::move(function));
    } else if (target) { // The body of a prototype, which holds the defaults.
        for (size_t i = 0; i < function.parameters.size(); ++i) {
            if (!function.parameters[i]->initializer)
                function.parameters[i]->initializer = target->parameters[i]->initializer;
        }
        *target = std::move(function);
    } else {
        target = overloads.emplace_back(&program_.functions.emplace_back(std::move(function)));
    }
    if (declaration.body && inBuiltIn_)
        uncheckedBodies_[target] = &declaration;
    else if (declaration.body)
        checkBody(*target, declaration);
}

void Checker::checkBody(Function& function, const syntax::Function& declaration)
{
    function_ = &function;
    functionStart_ = declaration.start;
    locals_.emplace_back();
    for (Variable* parameter : function.parameters)
        addToScope(*parameter);
    function.body = checkScoped(*declaration.body);
    traceParameters(function, *function.body);
    locals_.pop_back();
    function_ = nullptr;
    // GLSL asks only that a function returns somewhere. One that runs past its end then gives zero.
    function.lacksReturn = function.returnType.base > Base::Void && !declaration.isDamaged &&
                           canComplete(*function.body) && !(isGlsl() && returnsSomewhere(*function.body));
    if (function.lacksReturn)
        sink_.warning(function.location, {"missing-return-if-called",
                                          "'{}' must return a {} on every path before it can be called",
                                          function.name, spelt(function.returnType)});
}

} // namespace shaderpot::lang
