#include "core/lang/source/lexer.h"

#include "core/base/ascii.h"
#include "core/lang/source/source_limits.h"

#include "core/lang/source/types.h"
#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

namespace {

constexpr std::string_view longSymbols[] = {"<<=", ">>=", "...", "##", "++", "--", "+=", "-=",
                                            "*=",  "/=",  "%=",  "&=", "|=", "^=", "<<", ">>",
                                            "<=",  ">=",  "==",  "!=", "&&", "||", "^^"};
constexpr std::string_view shortSymbols = "+-*/%&|^~!<>=?:;,.(){}[]#";

/// What web pages and input methods leave in pasted code.
constexpr std::string_view unicodeSpaces[] = {"\u00A0", "\u2002", "\u2003", "\u2005", "\u2007", "\u2009",
                                              "\u200A", "\u200E", "\u200F", "\u00AD", "\u200B", "\u200C",
                                              "\u200D", "\u202F", "\u2060", "\u3000", "\uFEFF"};

/// Pages put these into long names, so that a line may break there.
size_t invisibleLength(std::string_view text)
{
    const auto startsIt = [&](std::string_view mark) { return text.starts_with(mark); };
    constexpr std::string_view marks[] = {"\u200B", "\u200C", "\u200D", "\u2060", "\uFEFF", "\u00AD"};
    const auto* found = std::ranges::find_if(marks, startsIt);
    return found == std::end(marks) ? 0 : found->size();
}

char32_t firstCodePoint(std::string_view text)
{
    const auto lead = static_cast<unsigned char>(text[0]);
    const size_t length = lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    char32_t code = length == 1 ? lead : lead & (0xFF >> (length + 1));
    for (size_t i = 1; i < length && i < text.size(); ++i)
        code = code << 6 | (text[i] & 0x3F);
    return code;
}

/// The ASCII symbol that a look-alike stands for, or nothing.
std::string_view symbolMeantBy(char32_t code)
{
    char meant = '\0';
    if (code >= 0xFF01 && code <= 0xFF5E)
        meant = char(code - 0xFF01 + '!');
    else if (code == 0x3002)
        meant = '.';
    else if (code == 0x2212 || code == 0x2013 || code == 0x2014)
        meant = '-';
    else if (code == 0xD7)
        meant = '*';
    else if (code == 0x3001)
        meant = ',';
    else if (code == 0x3010 || code == 0x3011)
        meant = code == 0x3010 ? '[' : ']';
    const size_t index = shortSymbols.find(meant);
    return index == shortSymbols.npos ? "" : shortSymbols.substr(index, 1);
}

bool isCurlyQuote(std::string_view text)
{
    const char32_t code = firstCodePoint(text);
    return code == 0x201C || code == 0x201D || code == 0x2018 || code == 0x2019 || code == 0xFF02;
}

/// Through the closing quote of a string in curly or single quotes. 0 if the line has none.
size_t oddStringLength(std::string_view text)
{
    const size_t opening = text[0] == '\'' ? 1 : 3;
    for (size_t i = opening; i < text.size() && i < 500 && text[i] != '\n' && text[i] != '\r'; ++i) {
        if (text[i] == '"' || (text[i] == '\'' && opening == 1))
            return i + 1;
        if ((text[i] & 0xC0) == 0xC0 && isCurlyQuote(text.substr(i)))
            return i + 3;
    }
    return 0;
}

void reportOddString(const Token& token, DiagnosticSink& sink)
{
    const size_t opening = token.text[0] == '\'' ? 1 : 3;
    std::string_view inside = token.text.substr(std::min(opening, token.text.size()));
    const bool isClosed = !inside.empty();
    inside.remove_suffix(!isClosed ? 0 : inside.back() & 0x80 ? 3 : 1);
    const std::string_view quote = token.text.substr(0, opening);
    sink.error(token.location,
               opening == 1
                   ? Message{"single-quote",
                             "{} is a single quote; write strings in straight double quotes: \"...\"", quote}
                   : Message{"curly-quote",
                             "{} is a curly quote; write strings in straight double quotes: \"...\"", quote},
               changeTo(token.location, isClosed ? fmt::format("\"{}\"", ascii::trimmed(inside)) : "\""));
}

/// A name or a number that was typed with an input method. Empty if `text` is anything else.
std::string wordMeantBy(std::string_view text)
{
    std::string word;
    for (; text.size() >= 3 && ascii::isNameCharacter(char(firstCodePoint(text) - 0xFF01 + '!')) &&
           firstCodePoint(text) >> 7 == 0xFF00 >> 7;
         text.remove_prefix(3))
        word += char(firstCodePoint(text) - 0xFF01 + '!');
    return text.empty() ? word : std::string();
}

/// For a sentence of the article that came along with its code.
Fix commentingOut(const Location& location)
{
    const Span* span = writtenAt(location);
    if (!span)
        return {};
    const SourceFile& file = *span->file;
    const uint32_t start = file.lineStart(span->line()) + file.indentation(span->offset);
    const std::string_view before = file.text().substr(start, span->offset - std::min(start, span->offset));
    const size_t code = before.find_last_of(";{}");
    return {{"make-comment", "Make it a comment"},
            {replacing({&file, code == before.npos ? start : start + uint32_t(code) + 1, 0},
                       code == before.npos ? "// " : " // ")}};
}

} // namespace

size_t unicodeSpaceLength(std::string_view text)
{
    for (const std::string_view space : unicodeSpaces) {
        if (text.starts_with(space))
            return space.size();
    }
    return 0;
}

Lexer::Lexer(const SourceFile& file, DiagnosticSink* sink) : file_(file), sink_(sink), text_(file.text()) {}

size_t Lexer::lineEndLength(size_t offset) const
{
    if (at(offset) == '\r')
        return at(offset + 1) == '\n' ? 2 : 1;
    return at(offset) == '\n' ? 1 : 0;
}

void Lexer::skipLineComment()
{
    for (;;) {
        position_ = std::min(text_.find_first_of("\r\n", position_), text_.size());
        if (readsShaderLab_ || text_[position_ - 1] != '\\' || position_ == text_.size())
            return;
        const Span backslash{&file_, uint32_t(position_ - 1), 1};
        position_ += lineEndLength(position_);
        const size_t length = text_.find_first_of("\r\n", position_) - position_;
        const std::string_view swallowed = ascii::trimmed(text_.substr(position_, length));
        if (sink_ && !swallowed.empty() && !swallowed.starts_with("//"))
            sink_->warning({backslash},
                           {"comment-ends-in-backslash",
                            "this comment ends in a backslash, so the next line is a comment too"});
    }
}

void Lexer::skipBlank(Token& token)
{
    const size_t start = position_;
    token.startsLine = position_ == 0;
    while (position_ < text_.size()) {
        const char c = text_[position_];
        const std::string_view rest = text_.substr(position_);
        if (c == '\n' || c == '\r') {
            token.startsLine = true;
            ++position_;
        } else if (c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == '\x1A') {
            ++position_;
        } else if (c == '\\') {
            const size_t end = text_.find_first_not_of(" \t", position_ + 1);
            if (lineEndLength(end) == 0)
                break;
            position_ = end + lineEndLength(end);
        } else if (rest.starts_with("//")) {
            skipLineComment();
        } else if (rest.starts_with("/*") && rest.find("*/", 2) != rest.npos) {
            position_ += rest.find("*/", 2) + 2;
        } else if ((c & 0x80) && unicodeSpaceLength(rest) > 0) {
            position_ += unicodeSpaceLength(rest);
        } else {
            break;
        }
    }
    token.spaceBefore = position_ != start;
}

void Lexer::scanNumber()
{
    const auto skipWhile = [this](auto belongs) {
        while (belongs(at(position_)))
            ++position_;
    };
    skipWhile(ascii::isDigit);
    // In `1.xxx` the dot starts a swizzle.
    if (at(position_) == '.' && std::string_view("xyzwrgba").find(at(position_ + 1)) == text_.npos) {
        ++position_;
        skipWhile(ascii::isDigit);
    }
    if (ascii::toLower(at(position_)) == 'e' && (at(position_ + 1) == '+' || at(position_ + 1) == '-') &&
        ascii::isDigit(at(position_ + 2)))
        position_ += 2;
    skipWhile(ascii::isNameCharacter);
}

TokenKind Lexer::scanString()
{
    size_t end = std::min(text_.find_first_of("\"\r\n", position_ + 1), text_.size());
    if (readsShaderLab_ && at(end) != '"') {
        // A label, which stands between '(' and ',', may go on, and so may the shader's name before its '{'.
        // Any other string has lost its quote.
        constexpr std::string_view blank = " \t\r\n";
        const size_t quote = std::min(text_.find('"', end), text_.size());
        const char after = at(text_.find_first_not_of(blank, quote + 1));
        const bool isLabel =
            position_ > 0 && at(text_.find_last_not_of(blank, position_ - 1)) == '(' && after == ',';
        if (isLabel || (after == '{' && text_.find('{') > quote))
            end = quote;
    }
    const bool closed = at(end) == '"';
    position_ = closed ? end + 1 : end;
    return closed ? TokenKind::String : TokenKind::Invalid;
}

TokenKind Lexer::scanSymbol()
{
    const std::string_view rest = text_.substr(position_);
    if (rest.starts_with("/*")) {
        position_ = text_.size();
        return TokenKind::Invalid;
    }
    for (const std::string_view symbol : longSymbols) {
        if (symbol[0] == rest[0] && rest.starts_with(symbol)) { // The first test saves a call, nearly always.
            position_ += symbol.size();
            return TokenKind::Symbol;
        }
    }
    ++position_;
    if (shortSymbols.find(rest[0]) != rest.npos)
        return TokenKind::Symbol;
    if (const size_t length = isCurlyQuote(rest) || rest[0] == '\'' ? oddStringLength(rest) : 0) {
        position_ += length - 1;
        return TokenKind::Invalid;
    }
    // A word in another script is one token, and so one message.
    const bool isWord =
        (rest[0] & 0x80) && symbolMeantBy(firstCodePoint(rest)).empty() && !isCurlyQuote(rest);
    const bool isFullWidthName = !wordMeantBy(rest.substr(0, 3)).empty();
    while ((at(position_) & 0xC0) == 0x80 ||
           (isWord && (at(position_) & 0x80) &&
            (!isFullWidthName || !wordMeantBy(text_.substr(position_, 3)).empty())))
        ++position_;
    return TokenKind::Invalid;
}

std::string Lexer::scanName()
{
    const auto endOfName = [this](size_t end) {
        while (ascii::isNameCharacter(at(end)))
            ++end;
        return end;
    };
    const size_t start = std::exchange(position_, endOfName(position_));
    std::string joined;
    while (const size_t gap = at(position_) & 0x80 ? invisibleLength(text_.substr(position_)) : 0) {
        const size_t end = endOfName(position_ + gap);
        const std::string left =
            joined.empty() ? std::string(text_.substr(start, position_ - start)) : joined;
        std::string both = left + std::string(text_.substr(position_ + gap, end - position_ - gap));
        // After a type or a keyword, it stands for a space.
        if (both == left || both.size() > limits::nameLength ||
            ((builtInType(left) || isKeyword(left)) && !builtInType(both) && !isKeyword(both)))
            break;
        joined = std::move(both);
        position_ = end;
    }
    return joined;
}

Token Lexer::next()
{
    Token token;
    skipBlank(token);
    const size_t start = position_;
    const char c = at(start);
    std::string joined;
    if (start >= text_.size()) {
        token.startsLine = true;
    } else if (ascii::isDigit(c) || (c == '.' && ascii::isDigit(at(start + 1)))) {
        token.kind = TokenKind::Number;
        scanNumber();
    } else if (ascii::isNameCharacter(c)) {
        joined = scanName();
        token.kind = position_ - start > limits::nameLength ? TokenKind::Invalid : TokenKind::Name;
    } else {
        token.kind = c == '"' ? scanString() : scanSymbol();
    }
    token.text = text_.substr(start, position_ - start);
    if (!joined.empty())
        token.text = file_.keep(std::move(joined));
    token.location.span = {&file_, uint32_t(start), uint32_t(position_ - start)};
    return token;
}

std::vector<Token> tokenize(const SourceFile& file, DiagnosticSink* sink)
{
    std::vector<Token> tokens;
    Lexer lexer(file, sink);
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next())
        tokens.push_back(token);
    return tokens;
}

void repairInvalidToken(Token& token, DiagnosticSink& sink)
{
    const char32_t code = firstCodePoint(token.text);
    token.kind = TokenKind::Reported;
    if (token.text.starts_with("/*")) {
        token.location.span.length = 2;
        sink.error(token.location, {"unclosed-comment", "this comment is never closed; end it with '*/'"});
    } else if (code == '"') {
        const size_t length = oddStringLength("'" + std::string(token.text.substr(1)));
        if (length > 3 && isCurlyQuote(token.text.substr(length - 3)))
            sink.error(
                token.location,
                {"curly-closing-quote", "{} is a curly quote; end the string with \"",
                 token.text.substr(length - 3, 3)},
                changeTo({{token.location.span.file, token.location.span.offset + uint32_t(length) - 3, 3}},
                         "\""));
        else
            sink.error(token.location, {"unclosed-string", "this string is never closed; end it with '\"'"});
    } else if (code == '\'' || isCurlyQuote(token.text)) {
        reportOddString(token, sink);
    } else if (const std::string word = wordMeantBy(token.text); !word.empty()) {
        sink.error(token.location,
                   {"lookalike-word", "'{}' only looks like '{}'; type it with the input method off",
                    token.text, word},
                   changeTo(token.location, word));
    } else if (const std::string_view meant = symbolMeantBy(code); !meant.empty()) {
        sink.error(token.location,
                   {"lookalike-symbol", "'{}' only looks like '{}'; type '{}' with the input method off",
                    token.text, meant, meant},
                   changeTo(token.location, std::string(meant)));
        token.kind = TokenKind::Symbol;
        token.text = meant;
    } else if (ascii::isNameCharacter(token.text[0])) {
        sink.error(token.location,
                   {"name-too-long", "this name has more than {} characters", limits::nameLength});
    } else if (code < 0x20 || code == 0x7F) {
        sink.error(token.location, {"control-character", "unexpected control character U+{}",
                                    fmt::format("{:04X}", uint32_t(code))});
    } else {
        sink.error(token.location, {"stray-text", "'{}' may stand only in a comment or a string", token.text},
                   code > 0x2FFF ? commentingOut(token.location) : Fix());
    }
}

Message describe(const Token& token, const Message& whenAtEnd)
{
    return token.kind == TokenKind::End ? whenAtEnd : quotedCode(token.text);
}

} // namespace shaderpot::lang
