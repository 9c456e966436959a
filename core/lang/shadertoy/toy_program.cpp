#include "core/lang/shadertoy/toy_program.h"

#include "core/lang/shadertoy/main_image.h"
#include "core/lang/shadertoy/toy_inputs.h"

#include <algorithm>

namespace shaderpot::shadertoy {

using lang::Token;

namespace {

/// Very short shaders define mainImage as a macro. This gives them the function.
constexpr const char* macroCallText = "void mainImage(out vec4 shaderpot_color, vec2 shaderpot_place) { "
                                      "mainImage(shaderpot_color, shaderpot_place); }";

std::string channelMacro(int channel)
{
    return "SHADERPOT_HAS_CHANNEL" + std::to_string(channel);
}

bool mentions(std::span<const Token> tokens, std::string_view name)
{
    return std::ranges::any_of(tokens, [&](const Token& token) { return token.is(name); });
}

} // namespace

lang::ProgramInput programForLookups(std::span<const Token> tokens, const SourceFile& file)
{
    lang::ProgramInput input{.source = {.blocks = {tokens},
                                        .automaticIncludes = {"ShaderpotShadertoy.hlsl"},
                                        // What WebGL 2 defines, and what Shadertoy does on a desktop.
                                        .defines = {{"GL_ES", "1"},
                                                    {"GL_FRAGMENT_PRECISION_HIGH", "1"},
                                                    {"__VERSION__", "300"},
                                                    {"__FILE__", "0"},
                                                    {"HW_PERFORMANCE", "1"}},
                                        .dialect = lang::Dialect::Glsl},
                             .end = {{&file, uint32_t(file.text().size())}}};
    for (int channel = 0; channel < channelCount; ++channel)
        input.source.defines[channelMacro(channel)] = "false";
    return input;
}

ToyProgram::ToyProgram(const SourceFile& file, bool isLinear, const Cancellation& cancellation,
                       lang::BuiltInIncludes& builtIns, DiagnosticSink& sink)
    : sink_(sink), tokens_(lang::tokenize(file, &sink)),
      macroCall_("the call of mainImage", macroCallText, SourceFile::Origin::BuiltIn),
      input_(programForLookups(tokens_, file))
{
    input_.source.cancellation = cancellation;
    // The compiler will preprocess the text again, and report what is wrong with it.
    DiagnosticSink unused;
    const lang::PreprocessedProgram expanded = lang::preprocess(input_.source, builtIns, unused);
    const auto macro = expanded.macros.find("mainImage");
    const bool isFunction = mentions(expanded.tokens, "mainImage");
    const bool isMacro = !isFunction && macro != expanded.macros.end() && macro->second;
    hasMainImage_ = isFunction || isMacro || unused.errorCount() > 0;
    if (!hasMainImage_)
        sink.error({{&file}}, lacksMainImage());
    if (isMacro)
        appendCallOfMacro(macro->second->name.location);

    // A channel behind an #if keeps its control, so that switching it back on does not lose its image.
    for (int channel = 0; channel < channelCount; ++channel) {
        const std::string name = channelName(channel);
        if (!mentions(tokens_, name) && !mentions(expanded.tokens, name))
            continue;
        channels_.push_back(name);
        input_.source.defines[channelMacro(channel)] = "true";
    }
    if (isLinear)
        input_.source.defines["SHADERPOT_IS_LINEAR"] = "1";

    input_.vertexEntry = {"shaderpot_Vertex", input_.end};
    input_.fragmentEntry = {"shaderpot_Fragment", input_.end};
    input_.adaptTree = [this, &file](lang::Program& program) {
        properties_ = takeProperties(program, channels_, sink_);
        connectMainImage(program, file, sink_);
    };
}

void ToyProgram::appendCallOfMacro(const Location& definition)
{
    macroCallTokens_ = lang::tokenize(macroCall_);
    bool isInBody = false;
    for (Token& token : macroCallTokens_) {
        isInBody |= token.is("{");
        token.neverExpand = !(isInBody && token.is("mainImage"));
        // What the macro expands to is the user's code: its loops need a guard, and its errors their place.
        if (!token.neverExpand)
            token.location = definition;
    }
    input_.source.blocks.emplace_back(macroCallTokens_);
}

} // namespace shaderpot::shadertoy
