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

    /// The name that the place touches. It may be empty.
    const Span& word() const { return word_; }
    std::span<const lang::Token> tokens() const { return tokens_; }
    /// Of the first token that does not start before the word.
    size_t index() const { return index_; }
    /// An End token where there is none.
    const lang::Token& at(size_t index) const { return index < tokens_.size() ? tokens_[index] : end_; }
    const lang::Token& before(size_t count = 1) const { return at(index_ - count); }
    /// Those that start before the word on its line.
    std::span<const lang::Token> lineSoFar() const;
    /// The expression that ends just before a token, such as `a.b[1]` or `f(x)`.
    std::span<const lang::Token> operandBefore(size_t index) const;

    /// Null if it is neither the user's nor ours.
    const SourceFile* findInclude(std::string_view name);

    /// With what is in scope at `cut` in this file. It is not called if there is no program here.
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
