#include "core/cg/compiler.h"

#include "core/base/ascii.h"
#include "core/cg/glsl_stage.h"
#include "core/cg/parser.h"

namespace shaderpot::cg {

namespace {

/// A statement or member such as `SHADOW_COORDS(1)` is most likely a macro of the include that is missing.
void excuseUnknownMacros(std::vector<Token>& tokens)
{
    for (Token& token : tokens) {
        if (token.kind == TokenKind::Name && token.startsLine && token.text.size() > 3 &&
            token.text == ascii::upper(token.text))
            token.kind = TokenKind::Reported;
    }
}

} // namespace

std::optional<ProgramCode> compileProgram(const ProgramInput& input, BuiltInIncludes& builtIns,
                                          DiagnosticSink& sink)
{
    const int errorsBefore = sink.errorCount();
    const auto hasFailed = [&] { return sink.errorCount() > errorsBefore; };
    sink.setUserAnchor(input.end);
    PreprocessedProgram text = preprocess(input.source, builtIns, sink);
    if (text.isAbandoned)
        return std::nullopt;
    if (text.isIncomplete)
        excuseUnknownMacros(text.tokens);
    std::vector<const syntax::Module*> includes;
    includes.reserve(text.includes.size());
    for (const auto& include : text.includes)
        includes.push_back(&include->module);
    const syntax::Module module = parse(text.tokens, includes, input.end, sink);
    const Program program = check(
        module, {input.suppliedUniforms, {input.vertexEntry, input.fragmentEntry}, text.isIncomplete}, sink);

    const Function* vertex = program.entryPoints[0];
    const Function* fragment = program.entryPoints[1];
    if (!vertex || !fragment)
        return std::nullopt;
    const auto [vertexInterface, fragmentInterface] = link(*vertex, *fragment, sink);
    const Reach vertexReach = findReach(*vertex, Stage::Vertex, sink);
    const Reach fragmentReach = findReach(*fragment, Stage::Fragment, sink);
    if (hasFailed())
        return std::nullopt;
    ProgramCode code{writeStage(vertexInterface, vertexReach, sink),
                     writeStage(fragmentInterface, fragmentReach, sink)};
    return hasFailed() ? std::nullopt : std::optional(std::move(code));
}

} // namespace shaderpot::cg
