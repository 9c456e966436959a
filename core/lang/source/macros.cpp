#include "core/lang/source/macros.h"

#include "core/base/ascii.h"
#include "core/lang/source/source_limits.h"

#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

namespace {

Token withText(Token token, TokenKind kind, std::string text, TextPool& pool)
{
    token.kind = kind;
    token.text = pool.emplace_back(std::move(text));
    token.neverExpand = false;
    return token;
}

std::string stringize(const std::vector<Token>& tokens)
{
    std::string text;
    for (const Token& token : tokens)
        text.append(token.spaceBefore && !text.empty() ? " " : "").append(token.text);
    return '"' + text + '"';
}

/// Like Unity's compiler, leaves two tokens apart if they do not make one, as in `a.##b`.
void paste(std::vector<Token>& output, const Token& right, TextPool& pool)
{
    const SourceFile joined("", std::string(output.back().text).append(right.text));
    const std::vector<Token> tokens = tokenize(joined);
    if (tokens.size() == 1)
        output.back() = withText(output.back(), tokens[0].kind, std::string(tokens[0].text), pool);
    else
        output.push_back(right);
}

bool endsInDefined(std::span<const Token> tokens)
{
    if (!tokens.empty() && tokens.back().is("("))
        tokens = tokens.first(tokens.size() - 1);
    return !tokens.empty() && tokens.back().is("defined");
}

bool parseParameters(Macro& macro, std::span<const Token>& rest)
{
    macro.takesArguments = true;
    for (size_t i = 1; i < rest.size(); i += 2) {
        if (i == 1 && rest[i].is(")")) {
            rest = rest.subspan(2);
            return true;
        }
        macro.isVariadic = rest[i].is("...");
        if ((rest[i].kind != TokenKind::Name && !macro.isVariadic) || i + 1 == rest.size())
            return false;
        macro.parameters.push_back(macro.isVariadic ? "__VA_ARGS__" : rest[i].text);
        if (rest[i + 1].is(")")) {
            rest = rest.subspan(i + 2);
            return true;
        }
        if (!rest[i + 1].is(",") || macro.isVariadic)
            return false;
    }
    return false;
}

} // namespace

bool Macro::sameDefinition(const Macro& other) const
{
    return takesArguments == other.takesArguments && parameters == other.parameters &&
           std::equal(body.begin(), body.end(), other.body.begin(), other.body.end(),
                      [](const Token& a, const Token& b) { return a.text == b.text; });
}

const Macro* MacroTable::find(std::string_view name)
{
    const auto found = macros_.find(name);
    if (trace_ && !trace_->writes.contains(name))
        trace_->reads.try_emplace(name, found == macros_.end() ? nullptr : found->second);
    return found == macros_.end() ? nullptr : found->second.get();
}

void MacroTable::set(std::string_view name, std::shared_ptr<const Macro> macro)
{
    if (trace_)
        trace_->writes[name] = macro;
    macros_[name] = std::move(macro);
}

bool MacroTable::replay(const MacroTrace& trace)
{
    for (const auto& [name, then] : trace.reads) {
        const Macro* now = find(name);
        if (now != then.get() && !(now && then && now->sameDefinition(*then)))
            return false;
    }
    for (const auto& [name, macro] : trace.writes)
        set(name, macro);
    return true;
}

std::shared_ptr<const Macro> parseMacro(const Token& directive, std::span<const Token> line,
                                        DiagnosticSink& sink)
{
    if (line.empty() || line[0].kind != TokenKind::Name) {
        sink.error(directive.location, {"define-without-name", "expected a macro's name after #define"});
        return nullptr;
    }
    auto macro = std::make_shared<Macro>();
    macro->name = line[0];
    std::span<const Token> rest = line.subspan(1);
    if (!rest.empty() && rest[0].is("(") && !rest[0].spaceBefore && !parseParameters(*macro, rest)) {
        sink.error(line[0].location, {"bad-macro-parameters",
                                      "expected the parameters of macro '{}' as (a, b, c)", line[0].text});
        *macro = {.name = line[0], .body = {line[0]}};
        macro->body[0].kind = TokenKind::Reported;
        return macro;
    }
    macro->body.assign(rest.begin(), rest.end());
    return macro;
}

bool MacroExpander::spend(size_t count, const Location& location)
{
    spent_ += count;
    if (spent_ > limits::tokens && !std::exchange(exhausted_, true)) {
        sink_.error(location,
                    {"too-many-tokens", "with its includes and macros the program has more than {} tokens",
                     limits::tokens});
    }
    return !exhausted_;
}

void MacroExpander::dropEndMarks(std::vector<Token>& pending)
{
    for (; !pending.empty() && pending.back().kind == TokenKind::MacroEnd; pending.pop_back())
        expanding_[pending.back().text] = false;
}

std::optional<MacroExpander::Arguments> MacroExpander::takeArguments(const Macro& macro, const Token& use,
                                                                     std::vector<Token>& pending)
{
    // Look before taking: without its ')', the text that follows must stay what it is.
    int open = 0;
    const auto close = std::find_if(pending.rbegin(), pending.rend(), [&](const Token& token) {
        open += token.is("(") - token.is(")");
        return open == 0;
    });
    if (!spend(close - pending.rbegin(), use.location))
        return std::nullopt;
    if (close == pending.rend()) {
        sink_.error(use.location,
                    {"unclosed-macro-arguments", "expected ')' after the arguments of macro '{}'", use.text});
        return std::nullopt;
    }
    Arguments arguments(1);
    for (auto token = pending.rbegin() + 1; token != close; ++token) {
        open += token->is("(") - token->is(")");
        const bool isRest = macro.isVariadic && arguments.size() == macro.parameters.size();
        if (token->kind == TokenKind::MacroEnd)
            expanding_[token->text] = false;
        else if (token->is(",") && open == 0 && !isRest)
            arguments.emplace_back();
        else
            arguments.back().push_back(*token);
    }
    pending.erase(close.base() - 1, pending.end());

    if (macro.parameters.empty() && arguments.size() == 1 && arguments[0].empty())
        arguments.clear();
    if (macro.isVariadic && arguments.size() + 1 == macro.parameters.size())
        arguments.emplace_back();
    if (arguments.size() == macro.parameters.size())
        return arguments;
    sink_.error(use.location, macro.parameters.size() == 1
                                  ? Message{"macro-takes-one-argument", "macro '{}' takes 1 argument, not {}",
                                            use.text, arguments.size()}
                                  : Message{"macro-takes-arguments", "macro '{}' takes {} arguments, not {}",
                                            use.text, macro.parameters.size(), arguments.size()});
    // The arguments may hold a name that the macro would have declared; the parser should know of it.
    for (const std::vector<Token>& argument : arguments) {
        for (Token token : argument) {
            token.startsLine = false;
            token.neverExpand = true;
            if (token.kind == TokenKind::Name)
                pending.push_back(token);
        }
    }
    return std::nullopt;
}

std::vector<Token> MacroExpander::substitute(const Macro& macro, const Token& use, const Arguments& arguments,
                                             TextPool& pool)
{
    const auto argumentAt = [&](size_t i) -> const std::vector<Token>* {
        if (i >= macro.body.size())
            return nullptr;
        const auto found = std::find(macro.parameters.begin(), macro.parameters.end(), macro.body[i].text);
        return found == macro.parameters.end() ? nullptr : &arguments[found - macro.parameters.begin()];
    };
    std::vector<Token> output;
    bool pasteNext = false;
    bool leftIsEmpty = true;
    for (size_t i = 0; i < macro.body.size() && !exhausted_; ++i) {
        Token token = macro.body[i];
        if (token.is("##")) {
            pasteNext = true;
            continue;
        }
        // Point into the user's macro rather than into a built-in one that it uses.
        const bool keepOuter = token.location.span.file->isBuiltIn() && use.location.macroBody.file;
        token.location = {use.location.span, keepOuter ? use.location.macroBody : token.location.span};

        std::vector<Token> piece{token};
        if (token.is("#") && argumentAt(i + 1)) {
            piece = {withText(token, TokenKind::String, stringize(*argumentAt(++i)), pool)};
            spend(piece[0].text.size(), use.location);
        } else if (const std::vector<Token>* argument = argumentAt(i)) {
            const bool isPasted = pasteNext || (i + 1 < macro.body.size() && macro.body[i + 1].is("##"));
            piece =
                isPasted || (isInCondition_ && endsInDefined(output)) ? *argument : expand(*argument, pool);
        }
        spend(piece.size(), use.location);
        const bool joins = pasteNext && !leftIsEmpty && !piece.empty();
        if (joins && spend(output.back().text.size() + piece[0].text.size(), use.location))
            paste(output, piece[0], pool);
        output.insert(output.end(), piece.begin() + joins, piece.end());
        leftIsEmpty = piece.empty() && (leftIsEmpty || !pasteNext);
        pasteNext = false;
    }
    for (Token& token : output)
        token.startsLine = &token == output.data() && use.startsLine;
    return output;
}

std::vector<Token> MacroExpander::expandCondition(std::span<const Token> input, TextPool& pool)
{
    isInCondition_ = true;
    std::vector<Token> output = expand(input, pool);
    isInCondition_ = false;
    return output;
}

std::vector<Token> MacroExpander::expand(std::span<const Token> input, TextPool& pool)
{
    if (depth_ > limits::nesting && !input.empty() && !std::exchange(exhausted_, true))
        sink_.error(input[0].location,
                    {"macros-too-deep", "macros are nested more than {} deep", limits::nesting});
    ++depth_;
    std::vector<Token> output;
    output.reserve(input.size());
    std::vector<Token> pending(input.rbegin(), input.rend()); // The next token is the last.
    for (dropEndMarks(pending); !pending.empty() && !exhausted_; dropEndMarks(pending)) {
        Token token = pending.back();
        pending.pop_back();
        token.neverExpand |= isInCondition_ && endsInDefined(output);
        const bool mayExpand = token.kind == TokenKind::Name && !token.neverExpand;
        const Macro* macro = mayExpand ? macros_.find(token.text) : nullptr;
        if (macro && expanding_[macro->name.text]) {
            token.neverExpand = true;
            macro = nullptr;
        }
        if (macro && macro->takesArguments) {
            dropEndMarks(pending);
            if (pending.empty() || !pending.back().is("("))
                macro = nullptr;
        }
        if (!macro) {
            if (token.is("__LINE__"))
                token = withText(token, TokenKind::Number, std::to_string(token.location.span.line()), pool);
            output.push_back(token);
            continue;
        }
        if (!isInCondition_ && macro->name.location.span.file->isBuiltIn() && writtenAt(token.location) &&
            usedBuiltIns_.insert(macro->name.text).second)
            builtInUses_.push_back(token);
        const auto arguments = macro->takesArguments ? takeArguments(*macro, token, pending) : Arguments();
        if (!arguments) {
            token.kind = TokenKind::Reported;
            output.push_back(token);
            continue;
        }
        const std::vector<Token> body = substitute(*macro, token, *arguments, pool);
        expanding_[macro->name.text] = true;
        pending.push_back({.kind = TokenKind::MacroEnd, .text = macro->name.text});
        pending.insert(pending.end(), body.rbegin(), body.rend());
    }
    --depth_;
    return output;
}

} // namespace shaderpot::lang
