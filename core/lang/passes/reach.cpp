#include "core/lang/passes/reach.h"

#include "core/lang/passes/stage_size.h"
#include "core/lang/sema/intrinsics.h"

#include <algorithm>
#include <fmt/core.h>

namespace shaderpot::lang {

namespace {

class ReachFinder {
public:
    ReachFinder(Stage stage, DiagnosticSink& sink) : stage_(stage), sink_(sink) {}

    Reach run(const Function& entry)
    {
        add(entry, entry.location);
        size_t nextFunction = 0;
        size_t nextGlobal = 0;
        const auto visitor = [this](const Expression& expression) { visit(expression); };
        while (nextFunction < reach_.functions.size() || nextGlobal < reach_.globals.size()) {
            if (nextGlobal < reach_.globals.size()) {
                if (const auto& initializer = reach_.globals[nextGlobal++]->initializer)
                    forEachExpression(*initializer, visitor);
                continue;
            }
            userCall_ = userCalls_[nextFunction];
            sink_.setUserAnchor(userCall_);
            size_.addFunction(reach_.functions[nextFunction]->location);
            const Statement& body = *reach_.functions[nextFunction++]->body;
            forEachExpression(body, visitor);
            forEachStatement(body, [this](const Statement& statement) { visit(statement); });
        }
        std::sort(reach_.globals.begin(), reach_.globals.end(),
                  [](const Variable* a, const Variable* b) { return a->order < b->order; });
        return std::move(reach_);
    }

private:
    void add(const Function& function, const Location& call)
    {
        if (!seen_.insert(&function).second)
            return;
        if (!function.body) {
            sink_.error(call, {"function-without-body", "'{}' is declared, but has no body", function.name});
            return;
        }
        if (function.lacksReturn)
            sink_.error(function.location, {"missing-return", "'{}' must return a {} on every path",
                                            function.name, toString(function.returnType)});
        reach_.functions.push_back(&function);
        userCalls_.push_back(call.span.file->isBuiltIn() ? userCall_ : call);
    }

    void needFragment(std::string_view what, const Location& location)
    {
        if (stage_ != Stage::Fragment)
            sink_.error(location, {"fragment-only",
                                   "'{}' works only in a fragment function, and the {} function reaches it",
                                   what, describe(stage_)});
    }

    void visit(const Statement& statement)
    {
        using enum Statement::Kind;
        switch (statement.kind) {
        case Discard: needFragment("discard", statement.location); break;
        case Declare: size_.addVariable(statement.location); break;
        case If:
        case Switch:
        case Case: size_.addBranch(statement.location); break;
        case Loop:
        case DoWhile: size_.addLoop(statement.location); break;
        default: break;
        }
    }

    void visit(const Expression& expression)
    {
        const Variable* variable = expression.variable;
        if (variable && variable->storage >= Variable::Storage::Static && seen_.insert(variable).second) {
            reach_.globals.push_back(variable);
            size_.addVariable(expression.location);
        }
        if (expression.kind != Expression::Kind::Convert && expression.location.span.file)
            size_.addTerm(expression.location);
        if (expression.kind == Expression::Kind::Conditional)
            size_.addBranch(expression.location);
        if (expression.function)
            add(*expression.function, expression.location);
        const Intrinsic* intrinsic = expression.intrinsic;
        if (intrinsic && intrinsic->isFragmentOnly)
            needFragment(intrinsic->name, expression.location);
        if (intrinsic && stage_ != Stage::Fragment && intrinsic->glsl.starts_with("texture(")) {
            sink_.refusedByUnity(expression.location,
                                 {"mipmap-outside-fragment",
                                  "{0} cannot choose a mipmap in a {1} function; use {2}lod", intrinsic->name,
                                  describe(stage_),
                                  intrinsic->name.substr(0, intrinsic->name.find_first_of("bp"))});
        }
    }

    Stage stage_;
    DiagnosticSink& sink_;
    StageSize size_{sink_};
    Reach reach_;
    std::set<const void*> seen_;
    std::vector<Location> userCalls_; ///< For each function, the user's call that led to it.
    Location userCall_;
};

} // namespace

Message describe(Stage stage)
{
    if (stage == Stage::Vertex)
        return {"vertex-stage", "vertex"};
    return stage == Stage::Fragment ? Message{"fragment-stage", "fragment"}
                                    : Message{"geometry-stage", "geometry"};
}

Reach findReach(const Function& entry, Stage stage, DiagnosticSink& sink)
{
    return ReachFinder(stage, sink).run(entry);
}

} // namespace shaderpot::lang
