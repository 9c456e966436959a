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
    Invalid, ///< Text that is no token. It is an error only if it survives the preprocessor.
    /// Stands in for text whose error has been reported, so that the parser does not report it again.
    Reported,
    Module,   ///< Stands in for a built-in include that is already parsed.
    MacroEnd, ///< Used inside the macro expander only.
};

struct Token {
    TokenKind kind = TokenKind::End;
    bool startsLine = false;
    bool spaceBefore = false;
    /// The preprocessor leaves this name alone even if it is a macro, as it must when a macro names itself.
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
    /// Switches between the rules of ShaderLab and those of the code within it. In code, a `//` comment that
    /// ends in a backslash takes in the next line. In ShaderLab, a Property's label and the shader's name may
    /// span lines.
    void setReadsShaderLab(bool readsShaderLab) { readsShaderLab_ = readsShaderLab; }

private:
    char at(size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }
    size_t lineEndLength(size_t offset) const;
    void skipLineComment();
    void skipBlank(Token& token);
    void scanNumber();
    /// Moves past a name. Web pages put invisible characters into long names; if this one has any, returns
    /// the name without them.
    std::string scanName();
    TokenKind scanString();
    TokenKind scanSymbol();

    const SourceFile& file_;
    DiagnosticSink* sink_;
    std::string_view text_;
    size_t position_ = 0;
    bool readsShaderLab_ = false;
};

/// All the tokens of a file of code, without an End token.
std::vector<Token> tokenize(const SourceFile& file, DiagnosticSink* sink = nullptr);

/// Reports why a token is Invalid, and changes it so that parsing can go on: a full-width symbol becomes the
/// ASCII one that was meant, and anything else becomes Reported.
void repairInvalidToken(Token& token, DiagnosticSink& sink);

/// If `text` starts with a space that is not ASCII, returns its length in bytes. Otherwise 0.
size_t unicodeSpaceLength(std::string_view text);

/// For messages: the token in quotes, or `whenAtEnd`.
Message describe(const Token& token, const Message& whenAtEnd);

} // namespace shaderpot::lang
