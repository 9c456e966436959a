#include "core/shaderlab/pragmas.h"

#include "core/base/ascii.h"

#include <fmt/core.h>

namespace shaderpot::shaderlab {

using cg::Token;

namespace {

/// Of a set of variants, the one that a fresh material gets.
std::string_view defaultKeyword(std::string_view pragma, std::span<const Token> keywords)
{
    if (keywords.empty() || keywords[0].kind != cg::TokenKind::Name ||
        (pragma.starts_with("shader_feature") && keywords.size() == 1))
        return {};
    return keywords[0].text.find_first_not_of('_') == std::string_view::npos ? "" : keywords[0].text;
}

bool declaresKeywords(std::string_view pragma)
{
    for (const std::string_view suffix : {"_vertex", "_fragment", "_local"}) {
        if (pragma.ends_with(suffix))
            pragma.remove_suffix(suffix.size());
    }
    return pragma == "multi_compile" || pragma == "shader_feature";
}

/// They choose platforms, optimisations or variants that a preview does not have.
bool hasNoEffectHere(std::string_view pragma)
{
    return ascii::isOneOf(pragma, {"multi_compile_fog",
                                   "multi_compile_instancing",
                                   "multi_compile_particles",
                                   "multi_compile_prepassfinal",
                                   "multi_compile_lightpass",
                                   "multi_compile_shadowcollector",
                                   "exclude_renderers",
                                   "only_renderers",
                                   "fragmentoption",
                                   "require",
                                   "skip_variants",
                                   "instancing_options",
                                   "glsl",
                                   "glsl_no_auto_normalization",
                                   "debug",
                                   "enable_d3d11_debug_symbols",
                                   "editor_sync_compilation",
                                   "prefer_hlslcc",
                                   "once",
                                   "warning",
                                   "skip_optimizations",
                                   "hardware_tier_variants",
                                   "use_dxc",
                                   "never_use_dxc",
                                   "enable_cbuffer",
                                   "hlslcc_bytecode_disassembly",
                                   "disable_fastmath",
                                   "profileoption"});
}

bool has(std::span<const Token> arguments, std::string_view word)
{
    return std::any_of(arguments.begin(), arguments.end(),
                       [&](const Token& token) { return token.is(word); });
}

class PragmaReader {
public:
    PragmaReader(cg::ProgramInput& input, DiagnosticSink& sink) : input_(input), sink_(sink) {}

    void read(std::span<const Token> tokens)
    {
        for (size_t i = 0; i + 2 < tokens.size(); ++i) {
            if (!tokens[i].is("#") || !(tokens[i].startsLine || i == 0) || tokens[i + 2].startsLine)
                continue;
            size_t end = i + 3;
            while (end < tokens.size() && !tokens[end].startsLine)
                ++end;
            if (tokens[i + 1].is("pragma"))
                apply(tokens[i + 2], tokens.subspan(i + 3, end - i - 3));
            else if (tokens[i + 2].is("vertex") || tokens[i + 2].is("fragment"))
                isEntryExplained_ =
                    !tokens[i + 1].is("define"); // A misspelt `pragma`: the preprocessor says so.
        }
    }

    void requireEntries(const Location& program)
    {
        const bool lacksVertex = input_.vertexEntry.text.empty();
        const bool lacksFragment = input_.fragmentEntry.text.empty();
        const bool isMisspelt = (lacksVertex || lacksFragment) && !unknown_.empty();
        for (const Token* pragma : unknown_) {
            if (!isMisspelt || pragma != unknown_[0])
                sink_.warning(pragma->location,
                              fmt::format("unknown #pragma '{}' has no effect", pragma->text));
        }
        if ((lacksVertex || lacksFragment) && !isEntryExplained_) {
            sink_.error(isMisspelt ? unknown_[0]->location : program,
                        fmt::format("the program needs {}{}{}", lacksVertex ? "'#pragma vertex vert'" : "",
                                    lacksVertex && lacksFragment ? " and " : "",
                                    lacksFragment ? "'#pragma fragment frag'" : ""));
        }
    }

    bool isSupported() const { return isSupported_; }

private:
    void define(std::string_view keyword)
    {
        if (!keyword.empty())
            input_.source.defines[std::string(keyword)] = "1";
    }

    void apply(const Token& pragma, std::span<const Token> arguments)
    {
        const std::string_view name = pragma.text;
        if (name == "vertex" || name == "fragment") {
            if (arguments.empty() || arguments[0].kind != cg::TokenKind::Name) {
                sink_.error(pragma.location,
                            fmt::format("expected a function's name after #pragma {}", name));
                isEntryExplained_ = true;
                return;
            }
            (name == "vertex" ? input_.vertexEntry : input_.fragmentEntry) = {arguments[0].text,
                                                                              arguments[0].location};
        } else if (name == "target") {
            const std::string_view model = arguments.empty() ? "" : arguments[0].text;
            if (model.size() == 3 && ascii::isDigit(model[0]) && ascii::isDigit(model[2]))
                input_.source.defines["SHADER_TARGET"] = {model[0], model[2]};
        } else if (ascii::isOneOf(name, {"geometry", "hull", "domain", "raytracing", "kernel"})) {
            sink_.error(pragma.location,
                        fmt::format("#pragma {} is not supported yet; only vertex and fragment are", name));
            isSupported_ = false;
        } else if (declaresKeywords(name)) {
            define(defaultKeyword(name, arguments));
        } else if (ascii::isOneOf(name, {"multi_compile_fwdbase", "multi_compile_fwdbasealpha"})) {
            define("DIRECTIONAL");
            define("LIGHTPROBE_SH");
            if (!has(arguments, "noshadow"))
                define("SHADOWS_SCREEN");
        } else if (ascii::isOneOf(name, {"multi_compile_fwdadd", "multi_compile_fwdadd_fullshadows"})) {
            define("DIRECTIONAL");
        } else if (name == "multi_compile_shadowcaster") {
            define("SHADOWS_DEPTH");
        } else if (!hasNoEffectHere(name)) {
            unknown_.push_back(&pragma);
        }
    }

    cg::ProgramInput& input_;
    DiagnosticSink& sink_;
    std::vector<const Token*> unknown_;
    bool isEntryExplained_ = false;
    bool isSupported_ = true;
};

} // namespace

std::optional<cg::ProgramInput> programInput(const Pass& pass, DiagnosticSink& sink)
{
    const CodeBlock& program = *pass.program;
    cg::ProgramInput input{.end = program.end};
    for (const CodeBlock& include : pass.includes) {
        if (include.isHlsl == program.isHlsl)
            input.source.blocks.push_back(include.tokens);
    }
    input.source.blocks.push_back(program.tokens);
    if (!program.isHlsl)
        input.source.automaticIncludes = {"UnityShaderVariables.cginc"};

    input.source.defines = {{"SHADER_API_GLCORE", "1"},
                            {"SHADER_API_DESKTOP", "1"},
                            {"SHADER_TARGET", "25"},
                            {"UNITY_VERSION", "202230"}};
    const std::string mode = pass.lightMode();
    if (ascii::isOneOf(mode, {"FORWARDBASE", "FORWARDADD", "SHADOWCASTER", "DEFERRED", "META"}))
        input.source.defines["UNITY_PASS_" + mode] = "1";

    PragmaReader reader(input, sink);
    for (const std::span<const Token> block : input.source.blocks)
        reader.read(block);
    reader.requireEntries(program.start);
    return reader.isSupported() ? std::optional(std::move(input)) : std::nullopt;
}

} // namespace shaderpot::shaderlab
