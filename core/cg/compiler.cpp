#include "core/cg/compiler.h"

#include "core/base/ascii.h"
#include "core/cg/glsl_stage.h"
#include "core/cg/parser.h"
#include <array>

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

/// `use` gets the tree even after an error, unless the text was not worth parsing.
void withTree(const ProgramInput& input, BuiltInIncludes& builtIns, DiagnosticSink& sink,
              const std::function<void(const Program&)>& use)
{
    sink.setUserAnchor(input.end);
    PreprocessedProgram text = preprocess(input.source, builtIns, sink);
    if (text.isAbandoned)
        return;
    if (text.isIncomplete)
        excuseUnknownMacros(text.tokens);

    std::vector<const syntax::Module*> includes;
    includes.reserve(text.includes.size());
    for (const auto& include : text.includes)
        includes.push_back(&include->module);
    const syntax::Module module = parse(text.tokens, includes, input.end, sink);
    use(check(module,
              {input.suppliedUniforms,
               {input.vertexEntry, input.fragmentEntry, input.geometryEntry},
               text.isIncomplete},
              sink));
}

} // namespace

std::optional<ProgramCode> compileProgram(const ProgramInput& input, BuiltInIncludes& builtIns,
                                          DiagnosticSink& sink)
{
    const int errorsBefore = sink.errorCount();
    ProgramCode code;
    bool isWritten = false;
    withTree(input, builtIns, sink, [&](const Program& program) {
        const Function* vertex = program.entryPoints[0];
        const Function* fragment = program.entryPoints[1];
        const Function* geometry = program.entryPoints[2];
        if (!vertex || !fragment || (!geometry && !input.geometryEntry.text.empty()))
            return;

        std::vector<StageInterface> stages = link(*vertex, geometry, *fragment, sink);
        std::array<Reach, stageCount> reaches;
        for (int stage = 0; stage < stageCount; ++stage) {
            if (const Function* entry = program.entryPoints[stage])
                reaches[stage] = findReach(*entry, Stage(stage), sink);
        }
        if (sink.errorCount() > errorsBefore || stages.empty())
            return;

        stages.back().turnsAlphaToMask = input.mayTurnAlphaToMask;
        const auto write = [&](const StageInterface& stage) {
            return writeStage(stage, reaches[int(stage.stage)], sink);
        };
        code = {write(stages.front()), write(stages.back())};
        if (geometry)
            code.geometry = write(stages[1]);
        isWritten = sink.errorCount() == errorsBefore;
    });
    return isWritten ? std::optional(std::move(code)) : std::nullopt;
}

void inspectProgram(const ProgramInput& input, BuiltInIncludes& builtIns, DiagnosticSink& sink,
                    const std::function<void(const Program&)>& inspect)
{
    const int errorsBefore = sink.errorCount();
    withTree(input, builtIns, sink, [&](const Program& program) {
        if (sink.errorCount() == errorsBefore)
            inspect(program);
    });
}

} // namespace shaderpot::cg
