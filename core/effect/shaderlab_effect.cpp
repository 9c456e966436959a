#include "core/effect/shaderlab_effect.h"

#include "core/base/ascii.h"
#include "core/effect/pass_compiler.h"
#include "core/effect/pass_hints.h"
#include "core/effect/script_uniforms.h"

#include <fmt/format.h>

namespace shaderpot {

using shaderlab::SubShader;
using Use = EffectPass::Use;

namespace {

constexpr int maxGrabs = 8;

int countOf(const CompiledPasses& compiled, Use use)
{
    return int(std::ranges::count(compiled.passes, use, [](const auto& each) { return each.compiled.use; }));
}

bool isForUniversal(const SubShader& subShader)
{
    const std::string pipeline = ascii::upper(subShader.tag("RENDERPIPELINE"));
    const auto isUniversalPass = [](const shaderlab::Pass& pass) {
        return pass.lightMode().starts_with("UNIVERSALFORWARD") || pass.lightMode() == "LIGHTWEIGHTFORWARD";
    };
    return !subShader.isSkybox() &&
           (pipeline.starts_with("UNIVERSAL") || pipeline.starts_with("LIGHTWEIGHT") ||
            std::ranges::any_of(subShader.passes, isUniversalPass));
}

/// URP asks a material for one pass of each LightMode that it knows, in an order of its own. A pass without
/// the tag counts as SRPDefaultUnlit.
void arrangeForUniversal(CompiledPasses& compiled)
{
    const auto turnOf = [](const CompiledPasses::Pass& pass) {
        constexpr std::string_view later[] = {"UNIVERSALFORWARD", "UNIVERSALFORWARDONLY",
                                              "LIGHTWEIGHTFORWARD"};
        const auto* found = std::ranges::find(later, pass.lightMode);
        return found == std::end(later) ? 0 : 1 + int(found - later);
    };
    std::ranges::stable_sort(compiled.passes, {}, turnOf);
    std::set<int> taken;
    for (CompiledPasses::Pass& pass : compiled.passes)
        pass.compiled.isSkippedOnMesh =
            pass.compiled.use == Use::Forward && !taken.insert(turnOf(pass)).second;
}

void checkThatItDraws(const shaderlab::Shader& shader, const SubShader& subShader,
                      const CompiledPasses& compiled, DiagnosticSink& sink)
{
    if (countOf(compiled, Use::Grab) > maxGrabs)
        sink.error(subShader.location,
                   {"too-many-grab-passes", "a SubShader may have {} GrabPass commands at most", maxGrabs});
    if (sink.errorCount() > 0 || countOf(compiled, Use::Forward) > 0)
        return;
    const auto deferred = std::ranges::find_if(subShader.passes, [](const shaderlab::Pass& pass) {
        return ascii::isOneOf(pass.lightMode(),
                              {"DEFERRED", "PREPASSBASE", "PREPASSFINAL", "UNIVERSALGBUFFER", "GBUFFER"});
    });
    const Message advice{"needs-forward-pass",
                         "a pass needs no LightMode tag, or \"LightMode\" = \"ForwardBase\""};
    if (deferred != subShader.passes.end())
        sink.unsupported(deferred->location,
                         {"deferred-only", "Shaderpot cannot run deferred-only shaders yet; {}", advice});
    else if (!shader.fallback.empty() && countOf(compiled, Use::ShadowCaster) == 0)
        sink.unsupported(subShader.passes[0].location,
                         {"only-fallback-drawn", "only the Fallback would be drawn: {}", advice});
    else
        sink.warning(subShader.passes[0].location, {"nothing-drawn", "nothing is drawn: {}", advice});
}

bool looksLikeImageEffect(const Effect& effect, const CompiledPasses& compiled)
{
    if (compiled.hasImageEffectVertex || effect.findTexture("_BlitTexture"))
        return true;
    const auto coversScreen = [](const EffectPass& pass) {
        const shaderlab::ResolvedState state(pass.state, [](const std::string&) { return -1.f; });
        const auto test = shaderlab::Compare(state.number(shaderlab::State::ZTest));
        return pass.use != Use::Forward ||
               ((test == shaderlab::Compare::Always || test == shaderlab::Compare::Disabled) &&
                state.number(shaderlab::State::ZWrite) == 0);
    };
    const bool readsPicture = effect.findTexture("_MainTex") || effect.findTexture("_CameraDepthTexture") ||
                              effect.findTexture("_CameraDepthNormalsTexture");
    return readsPicture && effect.queue <= lastOpaqueQueue &&
           std::ranges::all_of(effect.passes, coversScreen);
}

std::vector<KeywordChoice> choicesByHand(const Effect& effect, const CompiledPasses& compiled)
{
    std::set<std::string> taken;
    for (const shaderlab::Property& property : effect.properties)
        std::ranges::copy(keywordsOf(property), std::inserter(taken, taken.end()));
    std::vector<KeywordChoice> choices;
    for (const shaderlab::KeywordSet& keywords : compiled.keywordSets) {
        const auto isFree = [&](const std::string& each) {
            return each.empty() || !(taken.contains(each) || shaderlab::isEngineKeyword(each));
        };
        if (keywords.size() > 1 && std::ranges::all_of(keywords, isFree)) {
            choices.push_back({keywords});
            taken.insert(keywords.begin(), keywords.end());
        }
    }
    return choices;
}

class EffectBuilder {
public:
    EffectBuilder(const CompileRequest& request, CompilerCaches& caches)
        : request_(request), source_(request.path.toStdString(), request.text), includes_(request),
          shader_{source_, shaderlab::parseShader(source_, sink_)},
          passes_(request, caches, includes_, shader_)
    {
    }

    Compilation run()
    {
        for (const SubShader& subShader : shader_.tree.subShaders)
            consider(shader_, subShader);
        const bool hasOnlyFallback = shader_.tree.subShaders.empty() && sink_.errorCount() == 0;
        if (const ParsedShader* fallback = hasOnlyFallback ? passes_.findFallback(sink_) : nullptr) {
            for (const SubShader& subShader : fallback->tree.subShaders)
                consider(*fallback, subShader);
        }
        if (!effect_ && !lacks_.empty() && sink_.errorCount() == 0)
            sink_.add(lacks_.front());
        for (Diagnostic lack : effect_ ? lacks_ : std::vector<Diagnostic>()) {
            lack.severity = Severity::Warning;
            lack.message = {"next-subshader-drawn", "the next SubShader is drawn in place of this one: {}",
                            lack.message};
            sink_.add(lack);
        }
        for (const shaderlab::Property& property : shader_.tree.properties) {
            if (!keywordsOf(property).empty())
                switches_.insert(property.name);
        }
        return {.effect = sink_.errorCount() == 0 ? effect_ : nullptr,
                .diagnostics = sink_.sorted(),
                .includePaths = includes_.paths(),
                .switches = switches_,
                .probeProblem = probeProblem_};
    }

private:
    /// Every SubShader is checked. The first that needs no feature that Shaderpot lacks becomes the effect.
    void consider(const ParsedShader& owner, const SubShader& subShader)
    {
        const auto set = request_.variant.values.find(shaderlab::renderQueueValue);
        const bool isSet = set != request_.variant.values.end() && set->second >= 0;
        const int queue = isSet ? int(std::min(set->second, 5000.f)) : subShader.queue();

        DiagnosticSink own;
        CompiledPasses compiled;
        if (subShader.tag("RENDERPIPELINE").starts_with("HD"))
            own.unsupported(subShader.location,
                            {"unsupported-hdrp", "Shaderpot cannot run shaders for HDRP yet"});
        else
            compiled = passes_.compile(owner, subShader, queue, own);
        if (&owner != &shader_)
            std::ranges::copy(owner.tree.properties, std::back_inserter(compiled.borrowedProperties));
        if (!effect_ && sink_.errorCount() == 0)
            checkThatItDraws(shader_.tree, subShader, compiled, own);
        for (const shaderlab::KeywordSet& keywords : compiled.keywordSets)
            switches_.insert(keywords.begin(), keywords.end());

        if (const std::optional<Diagnostic>& lack = own.firstUnsupported()) {
            if (!effect_)
                lacks_.push_back(*lack);
            return;
        }
        for (Diagnostic& diagnostic : own.sorted())
            sink_.add(std::move(diagnostic));
        if (!effect_ && sink_.errorCount() == 0)
            makeEffect(subShader, queue, compiled);
    }

    void makeEffect(const SubShader& subShader, int queue, CompiledPasses& compiled)
    {
        const shaderlab::Shader& shader = shader_.tree;
        if (countOf(compiled, Use::ShadowCaster) == 0)
            passes_.addFallbackCaster(compiled, sink_);
        if (isForUniversal(subShader))
            arrangeForUniversal(compiled);

        Effect effect{shader.name, shader.properties, {}, queue, shader.fallback, subShader.isSkybox()};
        for (CompiledPasses::Pass& pass : compiled.passes)
            effect.passes.push_back(std::move(pass.compiled));
        for (shaderlab::Property& property : compiled.borrowedProperties) {
            property.attributes.push_back({"HideInInspector"});
            if (!effect.property(property.name))
                effect.properties.push_back(std::move(property));
        }
        effect.looksLikeImageEffect = !effect.isSky && looksLikeImageEffect(effect, compiled);
        effect.keywordChoices = choicesByHand(effect, compiled);
        effect.scriptUniforms = findScriptUniforms(effect);
        warnOfStrayProperties(effect, shader, sink_);
        warnOfSkippedPasses(effect, compiled, sink_);
        warnOfMissingBlend(effect, compiled, sink_);
        if (request_.probe && !effect.probed())
            probeProblem_ =
                compiled.probeProblem.empty()
                    ? Message{"probed-line-not-drawn", "line {} is in no function of a pass that is drawn",
                              request_.probe->line}
                    : compiled.probeProblem;
        effect_ = std::make_shared<const Effect>(std::move(effect));
    }

    const CompileRequest& request_;
    const SourceFile source_;
    IncludeFiles includes_;
    DiagnosticSink sink_;
    const ParsedShader shader_;
    PassCompiler passes_;
    std::shared_ptr<const Effect> effect_;
    Message probeProblem_;
    std::vector<Diagnostic> lacks_; ///< Why each SubShader before the one that is drawn is not.
    std::set<std::string> switches_{shaderlab::renderQueueValue};
};

} // namespace

Compilation compileShaderLab(const CompileRequest& request, CompilerCaches& caches)
{
    Compilation compilation = EffectBuilder(request, caches).run();
    const shaderlab::Variant& variant = request.variant;
    if (!compilation.effect || !variant.hasPointLights || variant.hasVertexLights ||
        compilation.effect->hasPass(Use::ForwardAdd))
        return compilation;
    // With no pass to add them, every point light becomes a vertex light.
    CompileRequest demoted = request;
    demoted.variant.hasVertexLights = true;
    return EffectBuilder(demoted, caches).run();
}

} // namespace shaderpot
