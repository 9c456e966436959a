#include "core/lang/shadertoy/loops.h"

#include "core/base/ascii.h"
#include "core/lang/passes/loop_guard.h"

#include "core/lang/source/operators.h"
#include "core/lang/source/source_limits.h"

#include <fmt/format.h>
#include <map>
#include <utility>

namespace shaderpot::shadertoy {

using lang::Token;
using lang::Work;

namespace {

bool isAssignment(const Token& token)
{
    return token.text.ends_with('=') && !lang::isComparison(token.text);
}

class Guarder {
public:
    Guarder(const TokenTree& tree, DiagnosticSink& sink) : tree_(tree), sink_(sink) {}

    GuardedText run()
    {
        findFunctions();
        for (auto& [name, function] : functions_) {
            if (visit(function).size > lang::limits::inlinedSize && name == "mainImage")
                sink_.error(at(function.body).location, lang::tooManyCallsMessage());
        }
        write();
        return std::move(result_);
    }

private:
    struct Function {
        size_t body;
        bool hasOutParameter = false;
        std::optional<Work> work;
    };

    const Token& at(size_t index) const { return tree_.at(index); }
    size_t skip(size_t index) const { return tree_.skip(index); }

    /// A statement and its block are one level.
    bool isTooDeep(size_t index)
    {
        if (depth_ > 2 * lang::limits::nesting && !std::exchange(hasGivenUp_, true))
            sink_.error(
                at(index).location,
                {"glsl-too-deep", "statements or calls are nested more than {} deep", lang::limits::nesting});
        return hasGivenUp_;
    }

    void findFunctions()
    {
        for (size_t i = 0; i < tree_.size(); i = skip(i)) {
            if (!tree_.startsFunction(i))
                continue;
            Function function{skip(i + 1)};
            for (size_t parameter = i; parameter < function.body; ++parameter)
                function.hasOutParameter |= at(parameter).is("out") || at(parameter).is("inout");
            functions_.emplace(at(i).text, function);
        }
    }

    bool mayWrite(size_t first, size_t end, std::string_view name) const
    {
        size_t endOfRiskyCall = 0;
        for (size_t i = first; i < end; ++i) {
            const auto [from, to] = functions_.equal_range(at(i).text);
            if (at(i).is("modf") ||
                std::any_of(from, to, [](const auto& each) { return each.second.hasOutParameter; }))
                endOfRiskyCall = std::max(endOfRiskyCall, skip(i + 1));
            if (!at(i).is(name))
                continue;
            size_t before = i - 1;
            size_t after = i + 1;
            for (; at(before).is("(") && at(after).is(")"); --before)
                ++after;
            if (i < endOfRiskyCall || isAssignment(at(after)) ||
                ascii::isOneOf(at(after).text, {"++", "--", "."}) ||
                ascii::isOneOf(at(before).text, {"++", "--"}))
                return true;
        }
        return false;
    }

    /// Of `for (T i = a; i < b; i += c)` and its like, which ends at `end`.
    std::optional<long> roundsOf(size_t keyword, size_t end) const
    {
        const size_t type = keyword + 2;
        const std::string_view name = at(type + 1).text;
        const size_t condition = tree_.find(type, ";") + 1;
        const size_t step = tree_.find(condition, ";") + 1;
        const size_t close = skip(keyword + 1) - 1;
        if (!at(keyword).is("for") || !ascii::isOneOf(at(type).text, {"int", "uint", "float"}) ||
            !at(type + 2).is("=") || !at(condition).is(name) || !lang::isComparison(at(condition + 1).text) ||
            step + 2 > close || !(at(step).is(name) || at(step + 1).is(name)) || mayWrite(close, end, name))
            return std::nullopt;
        const std::string_view change = at(step + at(step).is(name)).text;
        const std::optional<double> first = tree_.valueOf(type + 3, condition - 1);
        const std::optional<double> bound = tree_.valueOf(condition + 2, step - 1);
        const std::optional<double> amount = ascii::isOneOf(change, {"++", "--"}) && step + 2 == close ? 1
                                             : ascii::isOneOf(change, {"+=", "-=", "*=", "/="})
                                                 ? tree_.valueOf(step + 2, close)
                                                 : std::nullopt;
        if (!first || !bound || !amount)
            return std::nullopt;
        using lang::Base;
        const Base base = at(type).is("int") ? Base::Int : at(type).is("uint") ? Base::UInt : Base::Float;
        return lang::CountedLoop{base, *first, at(condition + 1).text, *bound, change.substr(0, 1), *amount}
            .rounds();
    }

    Work visit(Function& function)
    {
        if (!function.work) {
            function.work.emplace(); // An overload that calls another of its name is no recursion.
            Work work;
            addStatement(function.body, work);
            function.work = work;
        }
        return *function.work;
    }

    size_t addExpression(size_t first, size_t end, Work& work)
    {
        for (size_t i = first; i < end && !hasGivenUp_; ++i) {
            Work most;
            for (auto [each, last] = functions_.equal_range(at(i).text); each != last; ++each) {
                const Work called = visit(each->second);
                most = {std::max(most.rounds, called.rounds), std::max(most.size, called.size)};
            }
            (work += most) += {.size = 1};
        }
        return end;
    }

    size_t addLoop(size_t keyword, Work& work)
    {
        Work own;
        const bool isDo = at(keyword).is("do");
        const size_t body = isDo ? keyword + 1 : addExpression(keyword, skip(keyword + 1), own);
        const size_t endOfBody = addStatement(body, own);
        const size_t end = isDo ? addExpression(endOfBody, tree_.find(endOfBody, ";") + 1, own) : endOfBody;
        if (const long cost = own.repeat(roundsOf(keyword, end)); cost > 0 && body < endOfBody) {
            before_[keyword] = fmt::format("{} ", lang::guard::beforeLoop);
            before_[body].insert(0, fmt::format("{{ {} ", lang::guard::atEachRound(cost)));
            after_[endOfBody - 1] += " }";
            after_[end - 1] += ' ' + lang::guard::afterLoop(result_.loops.size());
            result_.loops.push_back(lang::placeOfLoop(at(keyword).location.span));
        }
        work += own;
        return end;
    }

    /// Returns where it ends.
    size_t addStatement(size_t index, Work& work)
    {
        if (isTooDeep(index) || index >= tree_.size())
            return tree_.size();
        ++depth_;
        size_t end = 0;
        if (at(index).is("{")) {
            end = skip(index);
            for (size_t next = index + 1; next < end - 1;)
                next = addStatement(next, work);
        } else if (ascii::isOneOf(at(index).text, {"for", "while", "do"})) {
            end = addLoop(index, work);
        } else if (at(index).is("if") || at(index).is("switch")) {
            end = addStatement(addExpression(index, skip(index + 1), work), work);
            while (at(end).is("else") && at(end + 1).is("if"))
                end = addStatement(addExpression(end, skip(end + 2), work), work);
            end = at(end).is("else") ? addStatement(end + 1, work) : end;
        } else {
            const size_t last =
                tree_.find(index, at(index).is("case") || at(index).is("default") ? ":" : ";");
            end = addExpression(index, std::max(index + 1, last + !at(last).is("}")), work);
        }
        --depth_;
        return end;
    }

    void write()
    {
        int line = 1;
        for (size_t i = 0; i < tree_.size(); ++i) {
            const int own = std::max(line, at(i).location.span.line());
            result_.text.append(own - line, '\n');
            line = own;
            if (const auto text = before_.find(i); text != before_.end())
                result_.text += text->second;
            if (!result_.loops.empty() && at(i).is("discard") && at(i + 1).is(";")) {
                result_.text += lang::guard::discard;
                ++i;
            } else {
                result_.text += at(i).text;
            }
            if (const auto text = after_.find(i); text != after_.end())
                result_.text += text->second;
            if (!(at(i).is("^") && at(i + 1).is("^"))) // One operator in GLSL, and two in Cg.
                result_.text += ' ';
        }
    }

    const TokenTree& tree_;
    DiagnosticSink& sink_;

    std::multimap<std::string_view, Function> functions_;

    std::map<size_t, std::string> before_;
    std::map<size_t, std::string> after_;
    int depth_ = 0;
    bool hasGivenUp_ = false;
    GuardedText result_;
};

} // namespace

GuardedText guardLoops(const TokenTree& tree, DiagnosticSink& sink)
{
    return Guarder(tree, sink).run();
}

} // namespace shaderpot::shadertoy
