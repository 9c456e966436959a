#pragma once

#include <cstdint>
#include <list>
#include <string>
#include <string_view>
#include <vector>

namespace shaderpot {

/// Both count from 1. A column counts characters, not bytes.
struct LineColumn {
    int line = 1;
    int column = 1;
};

/// Immutable UTF-8 text. Tokens and syntax trees point into it.
class SourceFile {
public:
    enum class Origin { User, BuiltIn };

    SourceFile(std::string name, std::string text, Origin origin = Origin::User);

    const std::string& name() const { return name_; }
    std::string_view text() const { return text_; }
    bool isBuiltIn() const { return origin_ == Origin::BuiltIn; }
    LineColumn position(uint32_t offset) const;
    int line(uint32_t offset) const;
    int lineCount() const { return int(lineStarts_.size()); }
    /// Past the last line, the end of the text.
    uint32_t lineStart(int line) const
    {
        return line > lineCount() ? uint32_t(text_.size()) : lineStarts_[line - 1];
    }
    /// Bytes of white space that start the line holding `offset`.
    int indentation(uint32_t offset) const;

    /// Keeps a token's text that is not a stretch of the file's own, for as long as the file.
    std::string_view keep(std::string text) const { return kept_.emplace_back(std::move(text)); }

private:
    std::string name_;
    std::string text_;
    Origin origin_;
    std::vector<uint32_t> lineStarts_;
    mutable std::list<std::string> kept_;
};

struct Span {
    const SourceFile* file = nullptr;
    uint32_t offset = 0;
    uint32_t length = 0;

    std::string_view text() const { return file->text().substr(offset, length); }
    int line() const { return file->line(offset); }
    Span end() const { return {file, offset + length, 0}; }
};

/// The source map of one token.
struct Location {
    Span span;      ///< Where the user sees it: for a macro's body, the macro's name where it is used.
    Span macroBody; ///< Where it stands in a #define, if it came from one.
};

int countCharacters(std::string_view utf8);

} // namespace shaderpot
