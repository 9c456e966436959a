#include "core/lang/shaderlab/pragmas.h"

#include "core/base/ascii.h"
#include "core/lang/source/source_limits.h"

#include <fmt/core.h>

namespace shaderpot::shaderlab {

using lang::Token;

namespace {

using Line = std::span<const Token>;

constexpr std::string_view usualPragmas[] = {"vertex",
                                             "fragment",
                                             "geometry",
                                             "surface",
                                             "target",
                                             "multi_compile",
                                             "multi_compile_local",
                                             "shader_feature",
                                             "shader_feature_local",
                                             "multi_compile_fwdbase",
                                             "multi_compile_fwdbase_fullshadows",
                                             "multi_compile_fwdadd",
                                             "multi_compile_fwdadd_fullshadows",
                                             "multi_compile_fog",
                                             "multi_compile_shadowcaster",
                                             "multi_compile_instancing"};

/// Calls `visit` with what follows the `#` of each directive that has two words or more.
void forEachDirective(Line tokens, const std::function<void(Line)>& visit)
{
    for (size_t i = 0; i + 2 < tokens.size(); ++i) {
        if (!tokens[i].is("#") || !(tokens[i].startsLine || i == 0) || tokens[i + 1].startsLine ||
            tokens[i + 2].startsLine)
            continue;
        size_t end = i + 3;
        while (end < tokens.size() && !tokens[end].startsLine)
            ++end;
        visit(tokens.subspan(i + 1, end - i - 1));
    }
}

KeywordSet keywordSetOf(std::string_view pragma, Line words)
{
    KeywordSet keywords;
    for (const Token& word : words) {
        if (word.kind == lang::TokenKind::Name)
            keywords.emplace_back(word.text.find_first_not_of('_') == std::string_view::npos ? ""
                                                                                             : word.text);
    }
    if (keywords.empty() || (keywords.size() == 1 && !pragma.starts_with("multi_compile")))
        keywords.emplace(keywords.begin());
    return keywords;
}

bool declaresKeywords(std::string_view pragma)
{
    for (const std::string_view suffix :
         {"_vertex", "_fragment", "_geometry", "_hull", "_domain", "_raytracing", "_local"}) {
        if (pragma.ends_with(suffix))
            pragma.remove_suffix(suffix.size());
    }
    return ascii::isOneOf(pragma, {"multi_compile", "shader_feature", "dynamic_branch"});
}

/// Whether the pragma only chooses platforms, optimisations or variants that a preview does not have.
bool hasNoEffectHere(std::string_view pragma)
{
    return ascii::isOneOf(pragma, {"surface",
                                   "multi_compile_instancing",
                                   "multi_compile_particles",
                                   "multi_compile_prepassfinal",
                                   "multi_compile_lightpass",
                                   "multi_compile_shadowcollector",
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
                                   "profileoption",
                                   "disable_optimizations",
                                   "rendertarget_format_hint",
                                   "multi_compile_fwdadd_shadows",
                                   "pack_matrix"});
}

bool has(std::span<const Token> arguments, std::string_view word)
{
    return std::any_of(arguments.begin(), arguments.end(),
                       [&](const Token& token) { return token.is(word); });
}

/// The keyword sets that one of Unity's shortcuts, such as multi_compile_fog, stands for. None for any other
/// pragma.
std::vector<KeywordSet> builtInKeywordSets(std::string_view pragma, Line options)
{
    if (pragma == "multi_compile_fog")
        return {{"", "FOG_LINEAR", "FOG_EXP", "FOG_EXP2"}};
    if (pragma == "multi_compile_shadowcaster")
        return {{"SHADOWS_DEPTH"}};
    if (ascii::isOneOf(pragma, {"multi_compile_fwdadd", "multi_compile_fwdadd_fullshadows"}))
        return {{"DIRECTIONAL", "POINT"}};
    if (!ascii::isOneOf(pragma, {"multi_compile_fwdbase", "multi_compile_fwdbase_fullshadows",
                                 "multi_compile_fwdbasealpha"}))
        return {};
    std::vector<KeywordSet> sets{{"DIRECTIONAL"}};
    for (const auto& [option, keyword] :
         {std::pair("noambient", "LIGHTPROBE_SH"), std::pair("noshadow", "SHADOWS_SCREEN"),
          std::pair("novertexlight", "VERTEXLIGHT_ON")}) {
        const bool isForAlpha = pragma.ends_with("alpha") && option == std::string_view("noshadow");
        if (!has(options, option) && !isForAlpha)
            sets.push_back({"", keyword});
    }
    return sets;
}

class PragmaReader {
public:
    PragmaReader(PassProgram& program, DiagnosticSink& sink)
        : input_(program.input), keywordSets_(program.keywordSets),
          isForOtherPlatforms_(program.isForOtherPlatforms), sink_(sink)
    {
    }

    void read(Line tokens)
    {
        forEachDirective(tokens, [this](Line line) {
            if (line[0].is("pragma"))
                apply(line[1], line.subspan(2));
            else if (line[0].is("include_with_pragmas") && line[1].kind == lang::TokenKind::String)
                readInclude(line[1]);
            else if (line[1].is("vertex") || line[1].is("fragment"))
                isEntryExplained_ = !line[0].is("define"); // A misspelt `pragma`: the preprocessor says so.
        });
    }

    void requireEntries(const Location& program)
    {
        const bool lacksVertex = input_.vertexEntry.text.empty();
        const bool lacksFragment = input_.fragmentEntry.text.empty();
        const bool isMisspelt = (lacksVertex || lacksFragment) && !unknown_.empty();
        for (const Token& pragma : unknown_) {
            if (!isMisspelt || &pragma != unknown_.data())
                sink_.misspelt(Severity::Warning, pragma.location,
                               {"unknown-pragma", "unknown #pragma '{}' has no effect", pragma.text},
                               usualPragmas);
        }
        if ((lacksVertex || lacksFragment) && !isEntryExplained_) {
            sink_.misspelt(
                Severity::Error, isMisspelt ? unknown_[0].location : program,
                lacksVertex && lacksFragment
                    ? Message{"needs-entry-pragmas",
                              "the program needs '#pragma vertex vert' and '#pragma fragment frag'"}
                    : Message{"needs-entry-pragma", "the program needs '{}'",
                              lacksVertex ? "#pragma vertex vert" : "#pragma fragment frag"},
                usualPragmas);
        }
    }

    bool isSupported() const { return isSupported_; }

private:
    void readInclude(const Token& name)
    {
        const SourceFile* file =
            input_.source.findInclude
                ? input_.source.findInclude(name.unquoted(), *name.location.span.file).file
                : nullptr;
        if (file && int(readIncludes_.size()) < lang::limits::includeDepth &&
            readIncludes_.insert(file).second)
            read(lang::tokenize(*file));
        else if (!file &&
                 name.unquoted().ends_with("/ShaderLibrary/Fog.hlsl")) // URP's is there for its pragma.
            keywordSets_.push_back(builtInKeywordSets("multi_compile_fog", {})[0]);
    }

    void nameEntryPoint(const Token& pragma, std::span<const Token> arguments)
    {
        const std::string_view name = pragma.text;
        if (arguments.empty() || arguments[0].kind != lang::TokenKind::Name) {
            sink_.error(pragma.location,
                        {"pragma-without-function", "expected a function's name after #pragma {}", name});
            isEntryExplained_ = true;
            return;
        }
        (name == "vertex"     ? input_.vertexEntry
         : name == "fragment" ? input_.fragmentEntry
                              : input_.geometryEntry) = {arguments[0].text, arguments[0].location};
    }

    void reportUnsupported(const Token& pragma)
    {
        const std::string_view name = pragma.text;
        const Message feature = name == "raytracing" ? Message{"ray-tracing", "ray tracing"}
                                : name == "kernel"   ? Message{"compute-shaders", "compute shaders"}
                                                     : Message{"tessellation-feature", "tessellation"};
        sink_.unsupported(
            pragma.location,
            {"unsupported-pragma", "Shaderpot cannot run {} yet, which #pragma {} asks for", feature, name});
        isSupported_ = false;
    }

    void declareKeywords(std::string_view name, std::span<const Token> arguments)
    {
        keywordSets_.push_back(keywordSetOf(name, arguments));
        for (const std::string& keyword : keywordSets_.back()) {
            if (!keyword.empty())
                input_.source.defines[keyword + "_KEYWORD_DECLARED"] =
                    name.starts_with("dynamic_branch") ? "KEYWORD_TYPE_FLAG_RUNTIME_BRANCHING"
                                                       : "KEYWORD_TYPE_FLAG_SPECIALIZED_VARIANTS";
        }
    }

    void apply(const Token& pragma, std::span<const Token> arguments)
    {
        const std::string_view name = pragma.text;
        if (ascii::isOneOf(name, {"vertex", "fragment", "geometry"})) {
            nameEntryPoint(pragma, arguments);
        } else if (name == "target") {
            const std::string_view model = arguments.empty() ? "" : arguments[0].text;
            if (model.size() == 3 && ascii::isDigit(model[0]) && ascii::isDigit(model[2]))
                input_.source.defines["SHADER_TARGET"] = {model[0], model[2]};
        } else if (ascii::isOneOf(name, {"hull", "domain", "raytracing", "kernel"})) {
            reportUnsupported(pragma);
        } else if (name == "only_renderers" || name == "exclude_renderers") {
            isForOtherPlatforms_ |= has(arguments, "d3d11") == (name == "exclude_renderers");
        } else if (declaresKeywords(name)) {
            declareKeywords(name, arguments);
        } else if (const std::vector<KeywordSet> sets = builtInKeywordSets(name, arguments); !sets.empty()) {
            keywordSets_.insert(keywordSets_.end(), sets.begin(), sets.end());
        } else if (!hasNoEffectHere(name)) {
            unknown_.push_back(pragma);
        }
    }

    lang::ProgramInput& input_;
    std::vector<KeywordSet>& keywordSets_;
    bool& isForOtherPlatforms_;
    DiagnosticSink& sink_;
    std::vector<Token> unknown_;
    std::set<const SourceFile*> readIncludes_;
    bool isEntryExplained_ = false;
    bool isSupported_ = true;
};

lang::PreprocessorInput sourceOf(const Pass& pass, const ProgramSettings& settings)
{
    const CodeBlock& program = *pass.program;
    lang::PreprocessorInput source{.findInclude = settings.findInclude,
                                   .cancellation = settings.cancellation};
    for (const CodeBlock& include : pass.includes) {
        if (include.language == program.language)
            source.blocks.push_back(include.tokens);
    }
    source.blocks.push_back(program.tokens);
    if (pass.generated)
        source.blocks.emplace_back(pass.generated->tokens);

    source.automaticIncludes = {"ShaderpotLanguage.hlsl"};
    if (program.language == CodeBlock::Language::Cg)
        source.automaticIncludes.emplace_back("UnityShaderVariables.cginc");
    source.automaticIncludes.insert(source.automaticIncludes.end(), pass.automaticIncludes.begin(),
                                    pass.automaticIncludes.end());

    source.defines = {{"SHADER_API_GLCORE", "1"},
                      {"SHADER_API_DESKTOP", "1"},
                      {"SHADER_TARGET", "25"},
                      {"UNITY_VERSION", "202230"}};
    const std::string mode = pass.lightMode();
    if (ascii::isOneOf(mode, {"FORWARDBASE", "FORWARDADD", "SHADOWCASTER", "DEFERRED", "META"}))
        source.defines["UNITY_PASS_" + mode] = "1";
    if (mode ==
        "VERTEX") // In such a pass the array holds every light. In others it holds the four vertex lights.
        source.defines["unity_LightColor"] = "shaderpot_LightColors";
    if (!settings.isLinear)
        source.defines["UNITY_COLORSPACE_GAMMA"] = "1";
    for (const std::string& name : pass.defines)
        source.defines[name] = "1";
    return source;
}

void defineKeywords(PassProgram& program, const Pass& pass, const ProgramSettings& settings)
{
    std::set<std::string> enabled = materialKeywords(settings.properties, settings.variant);
    enabled.merge(engineKeywords(settings.variant, pass.lightMode(), settings.receivesShadows));
    auto& defines = program.input.source.defines;
    for (const KeywordSet& choices : program.keywordSets) {
        defines[chooseKeyword(choices, enabled)] = "1";
        program.input.keywords.insert(choices.begin(), choices.end());
    }
    defines.erase("");
    program.input.keywords.erase("");
    if (defines.contains("POINT") && enabled.contains("POINT"))
        defines.erase("DIRECTIONAL");
}

} // namespace

std::span<const Token> findPragma(std::span<const Token> block, std::string_view name)
{
    Line found;
    forEachDirective(block, [&](Line line) {
        if (line[0].is("pragma") && line[1].is(name))
            found = line.subspan(1);
    });
    return found;
}

std::optional<PassProgram> programOf(const Pass& pass, const ProgramSettings& settings, DiagnosticSink& sink)
{
    if (pass.program->language == CodeBlock::Language::Glsl) {
        sink.unsupported(pass.program->start,
                         {"unsupported-glslprogram",
                          "Shaderpot cannot run GLSLPROGRAM yet; write the pass as a CGPROGRAM"});
        return std::nullopt;
    }
    PassProgram program{{sourceOf(pass, settings), pass.program->end}};
    for (const Property& property : settings.properties)
        program.input.suppliedUniforms.emplace(property.name, property.cgType());
    program.input.isUniversal = pass.program->language == CodeBlock::Language::Hlsl;
    const auto mask = pass.state.find(State::AlphaToMask);
    program.input.mayTurnAlphaToMask = mask != pass.state.end() && mask->second != StateValue(0.f);

    PragmaReader reader(program, sink);
    for (const Line block : program.input.source.blocks)
        reader.read(block);
    if (!reader.isSupported())
        return std::nullopt;
    if (pass.kind == Pass::Kind::Surface && !pass.generated) // Only the user's functions are there so far.
        program.input.vertexEntry = program.input.fragmentEntry = {};
    else
        reader.requireEntries(pass.program->start);
    if (std::string& target = program.input.source.defines["SHADER_TARGET"];
        !program.input.geometryEntry.text.empty())
        target = std::max<std::string>(target, "40");
    defineKeywords(program, pass, settings);
    return program;
}

} // namespace shaderpot::shaderlab
