#include "core/lang/compiler/surroundings.h"

#include "core/base/ascii.h"
#include "core/lang/syntax/parser.h"

#include <algorithm>

namespace shaderpot::lang {

namespace {

/// Boils tokens down to the globals, prototypes of the functions that are over, and the plain statements of
/// the blocks that are still open.
class Reducer {
public:
    explicit Reducer(const Span& place) : place_(place) {}

    void add(const Token& token)
    {
        if (token.kind == TokenKind::Module) {
            closeFunction();
            kept_.resize(statement_);
            keep(token);
        } else if (token.is("{") && lists_ == 0 && !opensList()) {
            openBlock(token);
        } else if (token.is("}") && lists_ == 0) {
            closeBlock();
        } else {
            lists_ += token.is("{") - token.is("}");
            brackets_ = std::max(0, brackets_ + token.is("(") - token.is(")"));
            kept_.push_back(token);
            if (token.is(";") && lists_ == 0 && (brackets_ == 0 || !statementHas("for")))
                endStatement();
        }
    }

    bool isInFunction() const { return !blocks_.empty(); }

    /// Ends with `expression` as the innermost block's last statement.
    std::vector<Token> finish(std::span<const Token> expression)
    {
        const std::vector<Token> counters = takeStatement();
        if (blocks_.empty()) {
            for (const char* text : {"void", "shaderpot_here", "(", ")", "{"})
                keep(made(text));
            blocks_.push_back(0);
        }
        kept_.insert(kept_.end(), counters.begin(), counters.end());
        kept_.insert(kept_.end(), {made("0"), made(";")});
        kept_.insert(kept_.end(), expression.begin(), expression.end());
        kept_.push_back(made(";"));
        kept_.insert(kept_.end(), blocks_.size(), made("}"));
        return std::move(kept_);
    }

private:
    Token made(std::string_view text) const
    {
        return {.kind = ascii::isDigit(text[0])    ? TokenKind::Number
                        : ascii::isLetter(text[0]) ? TokenKind::Name
                                                   : TokenKind::Symbol,
                .text = text,
                .location = {place_}};
    }

    std::span<const Token> statement() const { return std::span(kept_).subspan(statement_); }
    bool statementHas(std::string_view word) const
    {
        return std::ranges::count(statement(), word, &Token::text) > 0;
    }
    bool opensList() const
    {
        return !statement().empty() && (kept_.back().is("=") || kept_.back().is("sampler_state") ||
                                        (statementHas("struct") && !statementHas("(")));
    }

    void keep(const Token& token)
    {
        kept_.push_back(token);
        statement_ = kept_.size();
        brackets_ = 0;
    }

    /// Drops the statement that is under way, and returns the declarations in its `for` headers.
    std::vector<Token> takeStatement()
    {
        std::vector<Token> counters;
        for (auto token = statement().begin(); statement().end() - token > 2; ++token) {
            const auto end = token->is("for") ? std::find_if(token, statement().end(),
                                                             [](const Token& each) { return each.is(";"); })
                                              : statement().end();
            if (end != statement().end() && end > token + 2)
                counters.insert(counters.end(), token + 2, end + 1);
        }
        kept_.resize(statement_);
        brackets_ = lists_ = 0;
        return counters;
    }

    void endStatement()
    {
        const std::string_view first = statement().front().text;
        if (isInFunction() && isKeyword(first) &&
            !ascii::isOneOf(first, {"const", "static", "struct", "typedef"}))
            takeStatement();
        statement_ = kept_.size();
        brackets_ = 0;
    }

    void openBlock(const Token& brace)
    {
        const std::span<const Token> header = statement();
        const auto isName = [&](size_t i) {
            return header[i].kind == TokenKind::Name && !isKeyword(header[i].text);
        };
        const size_t start = !header.empty() && header[0].is("inline") ? 1 : 0;
        if (isInFunction() && header.size() > start + 2 && isName(start) && isName(start + 1) &&
            header[start + 2].is("(")) {
            const std::vector<Token> next(header.begin(),
                                          header.end()); // The function before this one lacks a brace.
            closeFunction();
            kept_.insert(kept_.end(), next.begin(), next.end());
        }
        if (!isInFunction() && !statementHas("(")) { // A cbuffer, whose members are globals.
            takeStatement();
            return;
        }
        const std::vector<Token> counters = isInFunction() ? takeStatement() : std::vector<Token>();
        blocks_.push_back(kept_.size());
        keep(brace);
        for (const Token& token : counters)
            keep(token);
    }

    void closeBlock()
    {
        if (!isInFunction())
            return;
        kept_.resize(blocks_.back());
        blocks_.pop_back();
        keep(made(";"));
    }

    void closeFunction()
    {
        blocks_.resize(std::min<size_t>(blocks_.size(), 1));
        closeBlock();
    }

    Span place_;
    std::vector<Token> kept_;
    std::vector<size_t> blocks_; ///< Where each open one starts.
    size_t statement_ = 0;
    int brackets_ = 0;
    int lists_ = 0; ///< Braces of structs and initialisers.
};

void collectLocals(const Function& function, Surroundings& surroundings)
{
    surroundings.locals.assign(function.parameters.begin(), function.parameters.end());
    for (const Statement* block = &*function.body; !block->children.empty();) {
        for (const Statement& statement : block->children) {
            if (statement.variable)
                surroundings.locals.push_back(statement.variable);
        }
        block = &block->children.back();
        if (block->kind == Statement::Kind::Evaluate &&
            block->expressions[0].kind != Expression::Kind::Literal)
            surroundings.typeOfExpression = block->expressions[0].type;
    }
}

} // namespace

bool inspectAt(const ProgramInput& input, BuiltInIncludes& builtIns, const Span& place,
               const std::function<void(const Surroundings&)>& inspect)
{
    DiagnosticSink unused;
    unused.setUserAnchor(input.end);
    const PreprocessedProgram text = preprocess(input.source, builtIns, unused);
    const auto isInFile = [&](const Token& token) { return token.location.span.file == place.file; };
    const auto last = std::find_if(text.tokens.rbegin(), text.tokens.rend(), isInFile).base();
    if (last == text.tokens.begin() && input.end.span.file != place.file)
        return false;
    const auto end = std::find_if(
        text.tokens.begin(), input.end.span.file == place.file ? text.tokens.end() : last,
        [&](const Token& token) { return isInFile(token) && token.location.span.offset >= place.offset; });

    Reducer reducer(place);
    for (const Token& token : std::span(text.tokens.begin(), end))
        reducer.add(token);
    const bool isInFunction = reducer.isInFunction();
    const std::vector<Token> tokens = reducer.finish(text.expression);
    const syntax::Module module = parse(tokens, text.modules(), input.source.dialect, input.end, unused);
    const Program program = check(
        module,
        {.dialect = input.source.dialect, .suppliedUniforms = input.suppliedUniforms, .isIncomplete = true},
        unused);

    Surroundings surroundings{program, text.macros, {}, isInFunction};
    for (const Function& function : program.functions) {
        if (function.body && !function.isBuiltIn)
            collectLocals(function, surroundings);
    }
    inspect(surroundings);
    return true;
}

} // namespace shaderpot::lang
