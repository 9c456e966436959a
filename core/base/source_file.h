#pragma once

#include <cstdint>
#include <list>
#include <string>
#include <string_view>
#include <vector>

namespace shaderpot {

/// A position in a text. Lines and columns count from 1, and a column counts characters, not bytes.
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
    /// The byte offset at which a line starts. For a line past the last one, that of the end of the text.
    uint32_t lineStart(int line) const
    {
        return line > lineCount() ? uint32_t(text_.size()) : lineStarts_[line - 1];
    }
    /// How many spaces and tabs start the line that contains `offset`.
    int indentation(uint32_t offset) const;

    /// Stores `text` for as long as this file lives, and returns a view of it. It is for tokens whose
    /// spelling is not a substring of the file.
    std::string_view keep(std::string text) const { return kept_.emplace_back(std::move(text)); }

private:
    std::string name_;
    std::string text_;
    Origin origin_;
    std::vector<uint32_t> lineStarts_;
    mutable std::list<std::string> kept_;
};

/// A range of bytes in a source file.
struct Span {
    const SourceFile* file = nullptr;
    uint32_t offset = 0;
    uint32_t length = 0;

    std::string_view text() const { return file->text().substr(offset, length); }
    int line() const { return file->line(offset); }
    Span end() const { return {file, offset + length, 0}; }
};

/// Where a token came from.
struct Location {
    /// Where messages point. For a token from a macro's body, this is the macro's name at the place of use.
    Span span;
    Span macroBody; ///< The token's place in the #define, if it came from a macro's body.
};

int countCharacters(std::string_view utf8);

} // namespace shaderpot
