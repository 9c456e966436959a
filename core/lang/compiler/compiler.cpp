#include "core/lang/compiler/compiler.h"

#include "core/base/ascii.h"
#include "core/lang/compiler/refusals.h"
#include "core/lang/glsl/glsl_stage.h"
#include "core/lang/passes/call_limits.h"
#include "core/lang/passes/passes.h"
#include "core/lang/passes/probe_stages.h"
#include "core/lang/passes/stage_traits.h"
#include "core/lang/passes/texture_channels.h"
#include "core/lang/sema/fixes.h"
#include "core/lang/syntax/parser.h"
#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace shaderpot::lang {

namespace {

/// A statement or member such as `SHADOW_COORDS(1)` is most likely a macro of the include that is missing.
bool looksLikeMacro(const Token& token)
{
    return token.kind == TokenKind::Name && token.startsLine && token.text.size() > 3 &&
           std::ranges::none_of(token.text, [](char c) { return c >= 'a' && c <= 'z'; });
}

/// Without its include, such a macro would be a syntax error that says nothing of the cause.
void reportMissingIncludes(PreprocessedProgram& text, const CheckOptions& options, DiagnosticSink& sink)
{
    std::set<std::string_view> declared;
    std::set<std::string_view> missing;
    for (size_t i = 1; i < text.tokens.size(); ++i) {
        const Token& token = text.tokens[i];
        const Token& previous = text.tokens[i - 1];
        if (token.kind == TokenKind::Name && previous.kind == TokenKind::Name && !token.startsLine &&
            token.text.size() > 3 && !ascii::isOneOf(previous.text, {"return", "else"}) &&
            token.text[1] < 'a')
            declared.insert(token.text);
        const bool startsItem =
            previous.kind == TokenKind::Module || ascii::isOneOf(previous.text, {";", "{", "}"});
        if (!startsItem || !looksLikeMacro(token) || declared.contains(token.text) ||
            text.macros.contains(token.text))
            continue;
        if (const std::string_view include = options.includeFor(token.text);
            !include.empty() && missing.insert(include).second) {
            const std::string line = fmt::format("#include \"{}\"", include);
            sink.error(token.location,
                       {"needs-include", "{}; it needs {}",
                        Message{"unknown-macro", "unknown macro '{}'", token.text}, line},
                       insertingAtStart(text, token.location, {"add-include", "Add the include"}, line));
            text.isIncomplete = true;
        }
    }
}

/// What HLSL takes from C++. Parsed as Cg, it would give many errors that say nothing of the cause.
bool reportLackingSyntax(std::span<const Token> tokens, DiagnosticSink& sink)
{
    for (size_t i = 0; i + 3 < tokens.size(); ++i) {
        const bool inherits = tokens[i + 2].is(":") && tokens[i + 3].kind == TokenKind::Name;
        if (tokens[i + 1].kind != TokenKind::Name || !(inherits || tokens[i + 2].is("{")))
            continue;
        const std::string_view word = tokens[i].text;
        const Message feature =
            word == "namespace"                      ? Message{"namespaces-feature", "namespaces"}
            : word == "class" || word == "interface" ? Message{"classes-feature", "classes"}
            : word == "struct" && inherits           ? Message{"struct-inheritance", "a struct that inherits"}
                                                     : Message();
        if (!feature.empty()) {
            sink.unsupported(tokens[i].location,
                             {"unsupported-feature", "Shaderpot cannot run {} yet", feature});
            return true;
        }
    }
    return false;
}

/// Whether an #if hides the line at which an expression is to be probed. If so, that is reported.
bool reportHiddenProbe(const Probe* probe, const PreprocessedProgram& text, DiagnosticSink& sink)
{
    const Branch* branch =
        probe && !probe->expression.empty() ? text.branchHiding(probe->file, probe->line) : nullptr;
    if (branch)
        sink.error({branch->opening},
                   {"probed-line-switched-off", "line {} is switched off by the #{} on line {}", probe->line,
                    branch->opening.text(), branch->opening.line()});
    return branch != nullptr;
}

/// Once an include is known to be missing, keeps the parser from complaining of each macro that it would
/// define.
void silenceUnknownMacros(PreprocessedProgram& text)
{
    for (Token& token : text.tokens) {
        if (looksLikeMacro(token))
            token.kind = TokenKind::Reported;
    }
}

CheckOptions checkOptionsFor(const ProgramInput& input, const PreprocessedProgram& text,
                             BuiltInIncludes& builtIns)
{
    CheckOptions options{.dialect = input.source.dialect,
                         .suppliedUniforms = input.suppliedUniforms,
                         .keywords = input.keywords,
                         .entryPoints = {input.vertexEntry, input.fragmentEntry, input.geometryEntry},
                         .text = &text,
                         .probe = input.probe,
                         .cancellation = input.source.cancellation};
    if (options.dialect == Dialect::Cg)
        options.includeFor = [&](std::string_view name) {
            return builtIns.includeFor(name, input.isUniversal);
        };
    return options;
}

/// Preprocesses, parses and checks the program, and calls `use` while the text that the tree points into is
/// alive. `use` gets the tree even after an error, unless the text was not worth parsing.
void withTree(const ProgramInput& input, BuiltInIncludes& builtIns, DiagnosticSink& sink,
              const std::function<void(Program&)>& use)
{
    const int errorsBefore = sink.errorCount();
    const Dialect dialect = input.source.dialect;
    sink.setUserAnchor(input.end);

    const SourceFile probed("the probe", input.probe ? input.probe->expression : "");
    const std::vector<Token> probedTokens = tokenize(probed);
    PreprocessorInput source = input.source;
    source.expression = probedTokens;
    PreprocessedProgram text = preprocess(source, builtIns, sink);
    if (text.isAbandoned || (dialect == Dialect::Cg && reportLackingSyntax(text.tokens, sink)) ||
        reportHiddenProbe(input.probe, text, sink))
        return;

    CheckOptions options = checkOptionsFor(input, text, builtIns);
    if (!text.isIncomplete && options.includeFor)
        reportMissingIncludes(text, options, sink);
    if (text.isIncomplete)
        silenceUnknownMacros(text);
    options.isIncomplete = text.isIncomplete;

    const syntax::Module module = parse(text.tokens, text.modules(), dialect, input.end, sink);
    syntax::Expression expression;
    if (!probed.text().empty()) {
        expression = parseExpression(text.expression, module, dialect, {{&probed}}, sink);
        options.probedExpression = &expression;
    }
    Program tree = check(module, options, sink);
    if (sink.errorCount() == errorsBefore && input.unityNames) {
        const CheckedProgram program{input.source, text, module, tree};
        refuseByIncludes(program, *input.unityNames, sink);
        refuseReservedNames(program, sink);
    }
    if (sink.errorCount() == errorsBefore && input.adaptTree)
        input.adaptTree(tree);
    use(tree);
}

/// Runs the passes on a copy of what the stage reaches, and prints the result.
StageCode generateStage(const Reach& reach, const PassOptions& options, DiagnosticSink& sink)
{
    const int errorsBefore = sink.errorCount();
    checkCalls(reach, sink);
    if (sink.errorCount() > errorsBefore)
        return {};

    StageTree tree(options.interface.stage, reach);
    try {
        runPasses(tree, options, sink);
        if (sink.errorCount() == errorsBefore)
            tree.code.glsl = printGlsl(tree);
    } catch (const StageTooLarge&) {
        sink.error(tree.entry->location,
                   {"stage-too-large", "this function and what it calls are too large to compile"});
    }
    findChannelsRead(reach, tree.code.textures);
    return std::move(tree.code);
}

/// The program's stages, joined by their semantics, with what each reaches.
struct LinkedProgram {
    std::vector<StageInterface>
        stages; ///< In the order in which they run. Empty if they could not be joined.
    std::array<Reach, stageCount> reaches;

    const Reach& reachOf(const StageInterface& stage) const { return reaches[int(stage.stage)]; }
};

LinkedProgram linkProgram(const Program& program, const ProgramInput& input, DiagnosticSink& sink)
{
    const Function* vertex = program.entryPoints[int(Stage::Vertex)];
    const Function* fragment = program.entryPoints[int(Stage::Fragment)];
    const Function* geometry = program.entryPoints[int(Stage::Geometry)];
    if (!vertex || !fragment || (!geometry && !input.geometryEntry.text.empty()))
        return {};

    LinkedProgram linked{link({vertex, input.vertexEntry.location}, {geometry, input.geometryEntry.location},
                              {fragment, input.fragmentEntry.location}, sink)};
    for (int stage = 0; stage < stageCount; ++stage) {
        if (const Function* entry = program.entryPoints[stage])
            linked.reaches[stage] = findReach(*entry, Stage(stage), sink);
    }
    return linked;
}

ProgramCode generateProgram(const Program& program, LinkedProgram& linked, const ProgramInput& input,
                            DiagnosticSink& sink)
{
    const StageInterface& vertex = linked.stages.front();
    StageInterface& fragment = linked.stages.back();
    ProgramCode code{.takesClipPositions = takesClipPositions(vertex, linked.reachOf(vertex)),
                     .leavesAlphaToBlending = leavesAlphaToBlending(fragment, linked.reachOf(fragment))};
    fragment.turnsAlphaToMask = input.mayTurnAlphaToMask;
    if (input.probe)
        code.probeSlots = assignProbeToStages(program, linked.reaches, linked.stages, code.whyUnprobed);

    const auto generate = [&](const StageInterface& stage) {
        return generateStage(linked.reachOf(stage),
                             {stage, program.hasDirect3dArithmetic, input.source.cancellation}, sink);
    };
    code.vertex = generate(vertex);
    code.fragment = generate(fragment);
    if (vertex.feedsGeometry)
        code.geometry = generate(linked.stages[1]);
    return code;
}

} // namespace

std::optional<ProgramCode> compileProgram(const ProgramInput& input, BuiltInIncludes& builtIns,
                                          DiagnosticSink& sink)
{
    const int errorsBefore = sink.errorCount();
    std::optional<ProgramCode> code;
    withTree(input, builtIns, sink, [&](Program& program) {
        if (input.probe)
            splitProbedValues(program, *input.probe);
        // Even after an error, since linking finds mistakes of its own.
        LinkedProgram linked = linkProgram(program, input, sink);
        if (sink.errorCount() > errorsBefore || linked.stages.empty())
            return;
        for (const Reach& reach : linked.reaches)
            refuseInStage(reach, program, sink);
        code = generateProgram(program, linked, input, sink);
    });
    return sink.errorCount() == errorsBefore ? std::move(code) : std::nullopt;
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

} // namespace shaderpot::lang
