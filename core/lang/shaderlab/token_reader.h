#pragma once

#include "core/lang/shaderlab/shader.h"

namespace shaderpot::shaderlab {

/// A cursor over ShaderLab's tokens, whose words match in any letter case.
class TokenReader {
public:
    /// Thrown once an error has been reported. The parser of the enclosing command or Property catches it,
    /// and calls recover().
    struct Abort {};

    /// `tokens` ends with an End token.
    TokenReader(std::span<const lang::Token> tokens, DiagnosticSink& sink) : tokens_(tokens), sink_(sink) {}

    const lang::Token& peek(size_t ahead = 0) const
    {
        return tokens_[std::min(position_ + ahead, tokens_.size() - 1)];
    }
    const lang::Token& take();
    bool atEnd() const { return peek().kind == lang::TokenKind::End; }
    bool at(std::initializer_list<std::string_view> words) const;
    bool accept(std::string_view word);
    void expect(std::string_view word);
    std::string expectString(const Message& what);
    std::string expectName(const Message& what);
    bool atNumber() const;
    float expectNumber();
    /// The source text from here to the `close` that balances an `open` already taken.
    std::string takeTextUntil(std::string_view open, std::string_view close);
    /// Takes a block from its CGPROGRAM, CGINCLUDE or the like to its end. Empty after an error.
    std::optional<CodeBlock> takeCodeBlock();

    /// Valid words, of which the message suggests one if it is spelt nearly like the word at fault.
    using Words = std::span<const std::string_view>;
    void report(const Location& location, Message message, Words candidates = {});
    void reportExpected(const Message& what, Words candidates = {});
    [[noreturn]] void failExpected(const Message& what, Words candidates = {});
    /// Reports a '{' that is never closed, unless an earlier error explains it.
    void reportUnclosed(const Location& brace);
    /// Skips the rest of the line of the command that began at `start`.
    void recover(size_t start);

    size_t position() const { return position_; }
    bool hasFailed() const { return hasFailed_; }
    DiagnosticSink& sink() { return sink_; }

private:
    std::span<const lang::Token> tokens_;
    DiagnosticSink& sink_;
    size_t position_ = 0;
    size_t lastErrorPosition_ = -1;
    bool hasFailed_ = false;
    bool bracesAreWrong_ = false;
};

bool opensCode(const lang::Token& token);
bool closesCode(const lang::Token& token);

} // namespace shaderpot::shaderlab
