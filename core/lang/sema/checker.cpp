#include "core/lang/sema/checker_internal.h"
#include "core/lang/sema/glsl_functions.h"
#include "core/lang/sema/intrinsics.h"

#include <algorithm>
#include <fmt/core.h>

namespace shaderpot::lang {

Checker::Checker(const syntax::Module& module, const CheckOptions& options, DiagnosticSink& sink)
    : module_(module), options_(options), sink_(sink)
{
}

Program Checker::run()
{
    program_.hasDirect3dArithmetic = options_.dialect == Dialect::Cg;
    if (options_.probedExpression)
        probePlaces_ = findProbePlaces(module_, *options_.probe);
    for (const syntax::Declaration& declaration : module_.declarations)
        declare(declaration, nullptr);
    for (const syntax::Name& name : options_.entryPoints)
        program_.entryPoints.push_back(findEntryPoint(name));
    inBuiltIn_ = true;
    while (!calledBuiltIns_.empty()) {
        const auto [function, call] = calledBuiltIns_.back();
        calledBuiltIns_.pop_back();
        if (auto body = uncheckedBodies_.extract(function)) {
            userCall_ = call;
            sink_.setUserAnchor(call);
            checkBody(*function, *body.mapped());
        }
    }
    reportSlips();
    checkCallGraph();
    return std::move(program_);
}

bool Checker::isIntrinsic(std::string_view name) const
{
    return isGlsl() ? !findGlslFunctions(name).empty() : !findIntrinsics(name).empty();
}

Checker::Scope& Checker::currentScope()
{
    return !locals_.empty() ? locals_.back() : inBuiltIn_ ? builtInGlobals_ : userGlobals_;
}

std::vector<const Checker::Scope*> Checker::visibleScopes() const
{
    std::vector<const Scope*> scopes;
    scopes.reserve(locals_.size() + 2);
    for (size_t i = locals_.size(); i > 0; --i)
        scopes.push_back(&locals_[i - 1]);
    scopes.push_back(inBuiltIn_ ? &builtInGlobals_ : &userGlobals_);
    scopes.push_back(inBuiltIn_ ? &userGlobals_ : &builtInGlobals_);
    return scopes;
}

Variable* Checker::findVariable(std::string_view name) const
{
    for (const Scope* scope : visibleScopes()) {
        if (const auto found = scope->variables.find(name); found != scope->variables.end())
            return found->second;
    }
    return nullptr;
}

const Type* Checker::findType(std::string_view name) const
{
    for (const Scope* scope : visibleScopes()) {
        if (const auto found = scope->types.find(name); found != scope->types.end())
            return &found->second;
    }
    return nullptr;
}

std::vector<Function*> Checker::findFunctions(std::string_view name) const
{
    std::vector<Function*> functions;
    for (const Scope* scope : visibleScopes()) {
        if (const auto found = scope->functions.find(name); found != scope->functions.end())
            functions.insert(functions.end(), found->second.begin(), found->second.end());
        if (inBuiltIn_ && scope == &builtInGlobals_ && (!functions.empty() || isIntrinsic(name)))
            break;
    }
    return functions;
}

Expression Checker::error(const Location& location, Message message)
{
    sink_.error(location, std::move(message));
    return {.location = location};
}

Function* Checker::findEntryPoint(const syntax::Name& name)
{
    Function* entry = nullptr;
    for (Function* candidate : findFunctions(name.text)) {
        if (!entry || candidate->isBuiltIn == entry->isBuiltIn) // Of overloads, the last.
            entry = candidate;
    }
    if (entry && entry->isBuiltIn)
        calledBuiltIns_.emplace_back(entry, name.location);
    if (!entry && !name.text.empty() && !options_.isIncomplete && !module_.skippedNames.contains(name.text)) {
        std::vector<std::string_view> own;
        own.reserve(userGlobals_.functions.size());
        for (const auto& [function, overloads] : userGlobals_.functions)
            own.push_back(function);
        std::ranges::sort(own);
        if (options_.includeFor && !options_.includeFor(name.text).empty())
            unknownName(name, NameKind::Function);
        else
            sink_.misspelt(Severity::Error, name.location,
                           {"missing-function", "the program has no function '{}'", name.text}, own);
    }
    return entry;
}

void Checker::checkCallGraph()
{
    enum class Mark { Unseen, Open, Done };
    struct Visit {
        const Function* function;
        std::vector<const Expression*> calls;
    };
    std::map<const Function*, Mark> marks;
    std::vector<Visit> path; // Not the machine's stack: a chain of calls may be long.
    const auto enter = [&](const Function& function) {
        marks[&function] = Mark::Open;
        Visit& visit = path.emplace_back(Visit{&function});
        if (!function.body)
            return;
        forEachExpression(*function.body, [&](const Expression& expression) {
            if (expression.function)
                visit.calls.push_back(&expression);
        });
    };
    for (const Function& root : program_.functions) {
        if (root.body && marks[&root] == Mark::Unseen)
            enter(root);
        while (!path.empty()) {
            if (path.back().calls.empty()) {
                marks[path.back().function] = Mark::Done;
                path.pop_back();
                continue;
            }
            const Expression& call = *path.back().calls.back();
            path.back().calls.pop_back();
            if (marks[call.function] == Mark::Unseen) {
                enter(*call.function);
            } else if (marks[call.function] == Mark::Open) {
                error(call.location,
                      {"recursive-call", "'{}' ends up calling itself, and shaders cannot recurse",
                       call.function->name});
            }
        }
    }
}

Program check(const syntax::Module& module, const CheckOptions& options, DiagnosticSink& sink)
{
    return Checker(module, options, sink).run();
}

} // namespace shaderpot::lang
