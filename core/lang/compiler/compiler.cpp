#include "core/lang/compiler/compiler.h"

#include "core/base/ascii.h"
#include "core/lang/compiler/refusals.h"
#include "core/lang/glsl/glsl_stage.h"
#include "core/lang/passes/stage_traits.h"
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

/// Gives each slot to the last stage that gets to it.
void planProbe(const Program& program, const std::array<Reach, stageCount>& reaches,
               std::vector<StageInterface>& stages, ProgramCode& code)
{
    std::set<int> taken;
    const auto slotsOf = [&](Stage stage) {
        std::set<int> slots;
        for (const Function* function : reaches[int(stage)].functions) {
            forEachStatement(*function->body, [&](const Statement& statement) {
                if (statement.kind == Statement::Kind::Probe && taken.insert(statement.probeSlot).second)
                    slots.insert(statement.probeSlot);
            });
        }
        return slots;
    };
    StageInterface& placer = stages[stages.size() - 2];
    StageProbe fragment{slotsOf(Stage::Fragment)};
    if (std::set<int> slots = slotsOf(placer.stage); !slots.empty()) {
        fragment.varying = int(std::ranges::count(placer.outputs, Port::Role::Varying, &Port::role));
        placer.probe = {std::move(slots), fragment.varying};
    }
    stages.back().probe = std::move(fragment);
    for (const int slot : taken)
        code.probeSlots.push_back(program.probeSlots[slot]);
    if (taken.empty() && !program.probeSlots.empty())
        code.whyUnprobed =
            slotsOf(Stage::Vertex).empty()
                ? Message{"probed-function-unused", "nothing that is drawn calls this function"}
                : Message{"probe-before-geometry",
                          "a vertex function's values do not get past a geometry function; probe that one"};
}

/// `use` gets the tree even after an error, unless the text was not worth parsing.
void withTree(const ProgramInput& input, BuiltInIncludes& builtIns, DiagnosticSink& sink,
              const std::function<void(const Program&)>& use)
{
    const int errorsBefore = sink.errorCount();
    sink.setUserAnchor(input.end);
    const SourceFile probed("the probe", input.probe ? input.probe->expression : "");
    const std::vector<Token> probedTokens = tokenize(probed);
    PreprocessorInput source = input.source;
    source.expression = probedTokens;
    PreprocessedProgram text = preprocess(source, builtIns, sink);
    const Dialect dialect = source.dialect;
    if (text.isAbandoned || (dialect == Dialect::Cg && reportLackingSyntax(text.tokens, sink)))
        return;
    if (const Branch* branch =
            probed.text().empty() ? nullptr : text.branchHiding(input.probe->file, input.probe->line))
        return sink.error({branch->opening},
                          {"probed-line-switched-off", "line {} is switched off by the #{} on line {}",
                           input.probe->line, branch->opening.text(), branch->opening.line()});
    CheckOptions options{.dialect = dialect,
                         .suppliedUniforms = input.suppliedUniforms,
                         .keywords = input.keywords,
                         .entryPoints = {input.vertexEntry, input.fragmentEntry, input.geometryEntry},
                         .text = &text,
                         .probe = input.probe,
                         .cancellation = input.source.cancellation};
    if (dialect == Dialect::Cg)
        options.includeFor = [&](std::string_view name) {
            return builtIns.includeFor(name, input.isUniversal);
        };
    if (!text.isIncomplete && options.includeFor)
        reportMissingIncludes(text, options, sink);
    options.isIncomplete = text.isIncomplete;
    for (Token& token : text.tokens) {
        if (text.isIncomplete && looksLikeMacro(token))
            token.kind = TokenKind::Reported;
    }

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

        std::vector<StageInterface> stages =
            link({vertex, input.vertexEntry.location}, {geometry, input.geometryEntry.location},
                 {fragment, input.fragmentEntry.location}, sink);
        std::array<Reach, stageCount> reaches;
        for (int stage = 0; stage < stageCount; ++stage) {
            if (const Function* entry = program.entryPoints[stage])
                reaches[stage] = findReach(*entry, Stage(stage), sink);
        }
        if (sink.errorCount() > errorsBefore || stages.empty())
            return;

        for (const Reach& reach : reaches)
            refuseInStage(reach, program, sink);
        code.takesClipPositions = takesClipPositions(stages.front(), reaches[int(Stage::Vertex)]);
        code.leavesAlphaToBlending = leavesAlphaToBlending(stages.back(), reaches[int(Stage::Fragment)]);
        stages.back().turnsAlphaToMask = input.mayTurnAlphaToMask;
        if (input.probe)
            planProbe(program, reaches, stages, code);
        const auto write = [&](const StageInterface& stage) {
            return writeStage(stage, reaches[int(stage.stage)], sink);
        };
        code.vertex = write(stages.front());
        code.fragment = write(stages.back());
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

} // namespace shaderpot::lang
