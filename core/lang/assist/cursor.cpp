#include "core/lang/assist/cursor.h"

#include "core/base/ascii.h"
#include "core/lang/shaderlab/pragmas.h"
#include "core/lang/shaderlab/token_reader.h"
#include "core/lang/shadertoy/toy_program.h"

namespace shaderpot::assist {

using lang::Token;
using shaderlab::CodeBlock;
using shaderlab::Pass;

Cursor::Cursor(CompileRequest request, const QString& file, uint32_t offset, lang::BuiltInIncludes& builtIns)
    : request_(std::move(request)), builtIns_(builtIns), source_(request_.path.toStdString(), request_.text),
      includes_(request_),
      file_(file == request_.path || !includes_.open(file) ? &source_ : includes_.open(file)),
      offset_(std::min(offset, uint32_t(file_->text().size())))
{
    DiagnosticSink unused;
    if (!isShadertoyFile(request_.path))
        shader_ = shaderlab::parseShader(source_, unused);
    if (file_ != &source_ || isShadertoyFile(request_.path))
        tokens_ = ownTokens_ = lang::tokenize(*file_);
    else
        tokens_ = std::span(shader_.tokens).first(shader_.tokens.size() - 1);

    const std::string_view text = file_->text();
    word_ = {file_, offset_, 0};
    for (; word_.offset > 0 && ascii::isNameCharacter(text[word_.offset - 1]); ++word_.length)
        --word_.offset;
    while (word_.end().offset < text.size() && ascii::isNameCharacter(text[word_.end().offset]))
        ++word_.length;
    index_ = std::ranges::lower_bound(tokens_, word_.offset, {},
                                      [](const Token& token) { return token.location.span.offset; }) -
             tokens_.begin();
}

Cursor::Language Cursor::language() const
{
    if (isShadertoyFile(request_.path))
        return Language::Glsl;
    for (size_t index = index_; index-- > 0 && file_ == &source_;) {
        if (tokens_[index].text.size() > 4 &&
            (shaderlab::opensCode(tokens_[index]) || shaderlab::closesCode(tokens_[index])))
            return shaderlab::opensCode(tokens_[index]) ? Language::Cg : Language::ShaderLab;
    }
    return file_ == &source_ ? Language::ShaderLab : Language::Cg;
}

lang::Dialect Cursor::dialect() const
{
    return isShadertoyFile(request_.path) ? lang::Dialect::Glsl : lang::Dialect::Cg;
}

bool Cursor::isInComment() const
{
    if (before().text.starts_with("/*"))
        return true;
    const uint32_t start = index_ == 0 ? 0 : before().location.span.end().offset;
    for (std::string_view gap = start < offset_ ? file_->text().substr(start, offset_ - start) : "";
         gap.find('/') != gap.npos;) {
        gap.remove_prefix(gap.find('/'));
        const size_t end = gap.starts_with("/*") ? gap.find("*/", 2) : gap.find_first_of("\r\n");
        if (end == gap.npos)
            return true;
        gap.remove_prefix(end + (gap.starts_with("/*") ? 2 : 1));
    }
    return false;
}

std::span<const Token> Cursor::lineSoFar() const
{
    const uint32_t start = file_->lineStart(word_.line());
    size_t first = index_;
    while (first > 0 && tokens_[first - 1].location.span.offset >= start)
        --first;
    return tokens_.subspan(first, index_ - first);
}

std::span<const Token> Cursor::operandBefore(size_t index) const
{
    size_t first = index;
    for (int depth = 0; first > 0 && !ascii::isOneOf(at(first - 1).text, {";", "{", "}"});) {
        const Token& token = at(first - 1);
        const bool closes = token.is(")") || token.is("]");
        const bool isName = token.kind == lang::TokenKind::Name && !lang::isKeyword(token.text, dialect());
        const bool isJoined = first == index || at(first).is(".") || at(first).is("[") ||
                              (at(first).is("(") && isName) || token.is(".");
        if (depth == 0 && (!isJoined || !(closes || isName || token.is("."))))
            break;
        depth += closes - (token.is("(") || token.is("["));
        --first;
    }
    return tokens_.subspan(first, index - first);
}

const SourceFile* Cursor::findInclude(std::string_view name)
{
    const SourceFile* own = includes_.find(name, *file_, source_).file;
    const lang::BuiltInIncludes::File* builtIn = builtIns_.find(name);
    return own || !builtIn ? own : &builtIn->source;
}

std::vector<Pass> Cursor::passesToTry() const
{
    const auto holdsPlace = [this](const CodeBlock& block) {
        return block.start.span.offset <= offset_ && offset_ <= block.end.span.offset;
    };
    std::vector<Pass> passes;
    for (const shaderlab::SubShader& subShader : shader_.subShaders) {
        for (const Pass& pass : subShader.passes) {
            if (pass.program && (file_ != &source_ || holdsPlace(*pass.program) ||
                                 std::ranges::any_of(pass.includes, holdsPlace)))
                passes.push_back(pass);
        }
    }
    // Failing those, the code around the place on its own.
    size_t first = index_;
    while (first > 0 && !shaderlab::opensCode(at(first - 1)))
        --first;
    const auto last =
        std::find_if(tokens_.begin() + std::ptrdiff_t(index_), tokens_.end(), shaderlab::closesCode);
    passes.push_back(
        {.program = CodeBlock{{tokens_.begin() + std::ptrdiff_t(first), last}, {word_}, {word_}}});
    return passes;
}

void Cursor::inspect(uint32_t cut, std::span<const Token> expression,
                     const std::function<void(const lang::Surroundings&)>& visit)
{
    if (dialect() == lang::Dialect::Glsl) {
        lang::ProgramInput input = shadertoy::programForLookups(tokens_, source_);
        input.source.expression = expression;
        inspectAt(input, builtIns_, {file_, cut, 0}, visit);
        return;
    }
    const shaderlab::ProgramSettings settings{shader_.properties, request_.variant, request_.isLinear, true,
                                              [this](std::string_view name, const SourceFile& from) {
                                                  return includes_.find(name, from, source_);
                                              }};
    for (Pass& pass : passesToTry()) {
        if (pass.kind == Pass::Kind::Surface)
            pass.automaticIncludes = {shaderlab::surfaceInclude};
        DiagnosticSink unused;
        std::optional<shaderlab::PassProgram> program = programOf(pass, settings, unused);
        if (!program)
            continue;
        program->input.source.expression = expression;
        if (inspectAt(program->input, builtIns_, {file_, cut, 0}, visit))
            return;
    }
}

} // namespace shaderpot::assist
