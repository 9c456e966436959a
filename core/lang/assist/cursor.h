#pragma once

#include "core/lang/compiler/surroundings.h"
#include "core/lang/project/compile_request.h"
#include "core/lang/project/include_files.h"
#include "core/lang/shaderlab/shader.h"

namespace shaderpot::assist {

/// A place in the shader or in one of its includes, with the text around it.
class Cursor {
public:
    /// `file` is the request's path, or an include's; `offset` is in bytes.
    Cursor(CompileRequest request, const QString& file, uint32_t offset, lang::BuiltInIncludes& builtIns);
    Cursor(const Cursor&) = delete;

    enum class Language { ShaderLab, Cg, Glsl };
    Language language() const;
    lang::Dialect dialect() const;
    bool isInComment() const;

    const CompileRequest& request() const { return request_; }
    const shaderlab::Shader& shader() const { return shader_; }
    const SourceFile& shaderFile() const { return source_; }
    const SourceFile& file() const { return *file_; }
    uint32_t offset() const { return offset_; }
    const lang::BuiltInIncludes& builtIns() const { return builtIns_; }

    /// The name that the cursor is in or beside. It may be empty.
    const Span& word() const { return word_; }
    std::span<const lang::Token> tokens() const { return tokens_; }
    /// The index of the word's token; or, where there is no word, of the next token.
    size_t index() const { return index_; }
    /// The token at that index, or an End token if the index is out of range.
    const lang::Token& at(size_t index) const { return index < tokens_.size() ? tokens_[index] : end_; }
    const lang::Token& before(size_t count = 1) const { return at(index_ - count); }
    /// The tokens on the cursor's line that come before the word.
    std::span<const lang::Token> lineSoFar() const;
    /// The expression that ends just before a token, such as `a.b[1]` or `f(x)`.
    std::span<const lang::Token> operandBefore(size_t index) const;

    /// The file that `#include "name"` means here: one of the user's, or else one of ours. Null if there is
    /// none.
    const SourceFile* findInclude(std::string_view name);

    /// Calls `visit` with what is in scope at the byte offset `cut` of this file, and with the type that
    /// `expression` has there. Does nothing if that place is in no program.
    void inspect(uint32_t cut, std::span<const lang::Token> expression,
                 const std::function<void(const lang::Surroundings&)>& visit);

private:
    std::vector<shaderlab::Pass> passesToTry() const;

    const CompileRequest request_;
    lang::BuiltInIncludes& builtIns_;
    const SourceFile source_;
    IncludeFiles includes_;
    shaderlab::Shader shader_;
    const SourceFile* file_;
    std::vector<lang::Token> ownTokens_;
    std::span<const lang::Token> tokens_;
    const lang::Token end_;
    uint32_t offset_;
    Span word_;
    size_t index_ = 0;
};

} // namespace shaderpot::assist
