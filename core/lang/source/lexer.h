#pragma once

#include "core/base/diagnostic.h"

#include <vector>

namespace shaderpot::lang {

enum class TokenKind : uint8_t {
    End,
    Name,
    Number,
    String,
    Symbol,
    Invalid,  ///< Text that is no token. It is an error only if it survives the preprocessor.
    Reported, ///< Stands in for text whose error is already out.
    Module,   ///< Stands in for a built-in include that is already parsed.
    MacroEnd, ///< Used inside the macro expander only.
};

struct Token {
    TokenKind kind = TokenKind::End;
    bool startsLine = false;
    bool spaceBefore = false;
    bool neverExpand = false;
    std::string_view text;
    Location location;

    bool is(std::string_view spelling) const { return text == spelling && kind != TokenKind::String; }
    /// A string without its quotes. Neither ShaderLab nor #include has escapes.
    std::string_view unquoted() const { return text.substr(1, text.size() - 2); }
};

/// A name as it was written, and where.
struct Name {
    std::string_view text;
    Location location;
};

/// Splits ShaderLab, Cg or GLSL into tokens, dropping comments.
class Lexer {
public:
    explicit Lexer(const SourceFile& file, DiagnosticSink* sink = nullptr);

    Token next();
    /// The two differ a little. In Cg, a `//` comment that ends in a backslash takes in the next line. In
    /// ShaderLab, a Property's label and the shader's name may span lines.
    void setReadsShaderLab(bool readsShaderLab) { readsShaderLab_ = readsShaderLab; }

private:
    char at(size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }
    size_t lineEndLength(size_t offset) const;
    void skipLineComment();
    void skipBlank(Token& token);
    void scanNumber();
    /// Empty unless it had to be joined.
    std::string scanName();
    TokenKind scanString();
    TokenKind scanSymbol();

    const SourceFile& file_;
    DiagnosticSink* sink_;
    std::string_view text_;
    size_t position_ = 0;
    bool readsShaderLab_ = false;
};

/// All tokens of a Cg file, without an End token.
std::vector<Token> tokenize(const SourceFile& file, DiagnosticSink* sink = nullptr);

/// Reports an Invalid token. A full-width symbol becomes the one that was meant, anything else Reported.
void repairInvalidToken(Token& token, DiagnosticSink& sink);

/// Bytes of a space beyond ASCII at the start of `text`, or 0.
size_t unicodeSpaceLength(std::string_view text);

/// For messages: the token in quotes, or `whenAtEnd`.
Message describe(const Token& token, const Message& whenAtEnd);

} // namespace shaderpot::lang
