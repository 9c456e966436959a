#include "core/effect/pass_compiler.h"

#include "core/base/ascii.h"
#include "core/effect/program_baking.h"
#include "core/effect/stand_ins.h"
#include "core/lang/compiled/loop_budget.h"
#include "core/lang/shaderlab/fixed_function_program.h"
#include "core/lang/shaderlab/surface_passes.h"

#include <fmt/format.h>

namespace shaderpot {

using shaderlab::Pass;
using Use = EffectPass::Use;

namespace {

constexpr int maxBorrowingDepth = 8;
constexpr int maxPassesInAll = 1024;

Use useOf(std::string_view lightMode)
{
    if (ascii::isOneOf(lightMode, {"ALWAYS", "FORWARDBASE", "VERTEX", "SRPDEFAULTUNLIT", "UNIVERSALFORWARD",
                                   "UNIVERSALFORWARDONLY", "LIGHTWEIGHTFORWARD", "UNIVERSAL2D"}))
        return Use::Forward;
    return lightMode == "FORWARDADD"     ? Use::ForwardAdd
           : lightMode == "SHADOWCASTER" ? Use::ShadowCaster
                                         : Use::None;
}

/// Forward rendering turns to a vertex-lit or a 2D pass only if the SubShader has no better one.
Use useAmong(const Pass& pass, const shaderlab::SubShader& subShader)
{
    const std::string mode = pass.lightMode();
    const auto isBetter = [&](const Pass& other) {
        return mode == "VERTEX" ? other.kind == Pass::Kind::Surface || other.lightMode() == "FORWARDBASE"
                                : other.lightMode().starts_with("UNIVERSALFORWARD");
    };
    const bool isLesser = mode == "VERTEX" || mode == "UNIVERSAL2D";
    return isLesser && std::ranges::any_of(subShader.passes, isBetter) ? Use::None : useOf(mode);
}

void warnOfMissingStateProperties(const shaderlab::Shader& shader, const Pass& pass, DiagnosticSink& sink)
{
    for (const auto& [state, value] : pass.state) {
        const std::string* name = std::get_if<std::string>(&value);
        if (name && !name->starts_with("unity_") &&
            std::ranges::count(shader.properties, *name, &shaderlab::Property::name) == 0)
            sink.warning(pass.location, {"unknown-state-property",
                                         "this pass takes its state from [{}], which is no Property", *name});
    }
}

} // namespace

CompiledPasses PassCompiler::compile(const ParsedShader& owner, const shaderlab::SubShader& subShader,
                                     int queue, DiagnosticSink& sink)
{
    CompiledPasses output;
    // As in Unity, what is transparent receives no shadow.
    addPasses(
        owner, subShader, [](const Pass&) { return true; },
        {output, queue <= lastOpaqueQueue, shader_.tree.fallbackLocation}, sink);
    return output;
}

shaderlab::ProgramSettings PassCompiler::settingsFor(const ParsedShader& owner, const Job& job)
{
    return {shader_.tree.properties,
            request_.variant,
            request_.isLinear,
            job.receivesShadows,
            [this, &owner](std::string_view name, const SourceFile& from) {
                return includes_.find(name, from, owner.source);
            },
            request_.cancellation};
}

int PassCompiler::addPasses(const ParsedShader& owner, const shaderlab::SubShader& subShader,
                            const Filter& isWanted, const Job& job, DiagnosticSink& sink)
{
    int count = 0;
    for (const Pass& written : subShader.passes) {
        const bool isSurface = written.kind == Pass::Kind::Surface;
        const int errorsBefore = sink.errorCount();
        for (const Pass& pass : isSurface
                                    ? surfacePasses(written, settingsFor(owner, job), caches_.builtIns, sink)
                                    : std::vector{written}) {
            // The passes of one surface program would only repeat each other's errors.
            if (isWanted(pass) && sink.errorCount() == errorsBefore) {
                addPass(owner, pass, useAmong(pass, subShader), job, sink);
                ++count;
            }
        }
        count += sink.errorCount() > errorsBefore;
    }
    return count;
}

void PassCompiler::addPass(const ParsedShader& owner, const Pass& pass, Use use, const Job& job,
                           DiagnosticSink& sink)
{
    request_.cancellation.throwIfRequested();
    if (++passCount_ > maxPassesInAll)
        return sink.error(shader_.tree.subShaders.empty() ? shader_.tree.fallbackLocation
                                                          : shader_.tree.subShaders[0].location,
                          {"too-many-borrowed-passes",
                           "with those that it borrows, a shader may have {} passes at most",
                           maxPassesInAll});
    if (pass.kind == Pass::Kind::Use) {
        Job borrowing = job;
        borrowing.borrower = &owner == &shader_ ? pass.location : job.borrower;
        return addUsedPass(pass, borrowing, sink);
    }
    if (pass.kind == Pass::Kind::Grab) {
        job.output.passes.push_back({{pass.target.empty() ? defaultGrabTexture : pass.target, Use::Grab}});
        return;
    }
    if (use == Use::Forward || use == Use::ForwardAdd)
        return addProgram(owner, pass, use, job, sink);

    DiagnosticSink own;
    addProgram(owner, pass, use, job, own);
    const std::optional<Diagnostic>& lack = own.firstUnsupported();
    if (lack && use == Use::ShadowCaster) {
        sink.warning(
            pass.location,
            {"stand-in-caster", "the plain mesh casts the shadow in place of this pass: {}", lack->message});
        return addStandInCaster("VertexLit", job.output);
    }
    for (Diagnostic diagnostic : lack ? std::vector{*lack} : own.sorted()) {
        if (use == Use::None && std::exchange(diagnostic.severity, Severity::Warning) == Severity::Error)
            diagnostic.message = {"in-undrawn-pass", "{} (in a pass that is not drawn here)",
                                  diagnostic.message};
        sink.add(std::move(diagnostic));
    }
}

void PassCompiler::addProgram(const ParsedShader& owner, const Pass& written, Use use, const Job& job,
                              DiagnosticSink& sink)
{
    const Pass pass = written.program ? written : withFixedFunctionProgram(written, shader_.tree.properties);
    std::optional<shaderlab::PassProgram> program = programOf(pass, settingsFor(owner, job), sink);
    if (!program)
        return;
    program->input.unityNames = written.program ? &caches_.unityNames() : nullptr;
    CompiledPasses& output = job.output;
    output.keywordSets.insert(output.keywordSets.end(), program->keywordSets.begin(),
                              program->keywordSets.end());
    output.hasImageEffectVertex |=
        ascii::isOneOf(program->input.vertexEntry.text, {"vert_img", "VertDefault", "FullscreenVert"});

    // Unity cannot refuse a program that it does not compile.
    sink.setReportsRefusals(!program->isForOtherPlatforms);
    std::optional<lang::ProgramCode> code = lang::compileProgram(program->input, caches_.builtIns, sink);
    sink.setReportsRefusals(true);
    if (!code || sink.errorCount() > 0 || use == Use::None)
        return;
    warnOfMissingStateProperties(shader_.tree, pass, sink);
    const bool leavesAlphaToBlending = code->leavesAlphaToBlending;
    EffectPass baked = bakePass(std::move(*code), {pass.name, use, pass.state}, pass.location,
                                request_.cancellation, caches_, sink);
    const auto hasProbe = [](const CompiledPasses::Pass& each) { return each.compiled.probed != nullptr; };
    if (request_.probe && std::ranges::none_of(output.passes, hasProbe)) {
        ProbedPass probed = probePass(program->input, *request_.probe, baked, caches_);
        baked.probed = std::move(probed.pass);
        if (!request_.probe->expression.empty() && output.probeProblem.empty())
            output.probeProblem = std::move(probed.problem);
    }
    if (request_.tracesLocals && use == Use::Forward)
        baked.traced = probePass(program->input, {}, baked, caches_).pass;
    const bool isOwn = written.program && !written.generated && &owner == &shader_;
    const Location& place = &owner == &shader_ ? written.location : job.borrower;
    output.passes.push_back({std::move(baked), pass.lightMode(), isOwn ? pass.program->start : Location(),
                             place, leavesAlphaToBlending});
}

const ParsedShader* PassCompiler::findShader(const std::string& name, DiagnosticSink& sink)
{
    if (name == shader_.tree.name)
        return &shader_;
    const auto known =
        std::ranges::find(others_, name, [](const ParsedShader& each) { return each.tree.name; });
    if (known != others_.end())
        return &*known;

    QStringList paths;
    for (const auto& [path, text] : request_.unsavedIncludes) {
        if (shaderNameIn(text) == name)
            paths << path;
    }
    if (paths.isEmpty())
        paths = caches_.projectShaders.find(name, request_.path, request_.boundary);
    const SourceFile* source = paths.isEmpty() ? nullptr : includes_.open(paths[0]);
    return source ? &others_.emplace_back(ParsedShader{*source, shaderlab::parseShader(*source, sink)})
                  : nullptr;
}

const ParsedShader& PassCompiler::parseStandIn(const std::string& name, DiagnosticSink& sink)
{
    const SourceFile& source = standIns_.emplace_back("the stand-in for " + name, standInText(name));
    return parsedStandIns_.emplace_back(ParsedShader{source, shaderlab::parseShader(source, sink)});
}

const ParsedShader* PassCompiler::findFallback(DiagnosticSink& sink)
{
    const ParsedShader* lender = &shader_;
    for (int depth = 0; depth < maxBorrowingDepth && !lender->tree.fallback.empty(); ++depth) {
        const std::string& name = lender->tree.fallback;
        lender = hasStandIn(name) ? &parseStandIn(name, sink) : findShader(name, sink);
        if (!lender) {
            sink.error(shader_.tree.fallbackLocation,
                       looksLikeUnitysShader(name)
                           ? Message{"only-fallback-unsupported",
                                     "the shader has no SubShader, and its Fallback '{}' is one of Unity's "
                                     "that Shaderpot cannot draw yet",
                                     name}
                           : Message{"only-fallback-not-found",
                                     "the shader has no SubShader, and its Fallback '{}' cannot be found",
                                     name});
            return nullptr;
        }
        if (!lender->tree.subShaders.empty())
            return lender;
    }
    sink.error(shader_.tree.fallbackLocation,
               {"fallbacks-without-subshader",
                "the shader has no SubShader, and nor do its Fallbacks; add one with a Pass in it"});
    return nullptr;
}

bool PassCompiler::borrow(const ParsedShader& lender, const Filter& isWanted, Job job, DiagnosticSink& sink)
{
    ++job.depth;
    return std::ranges::any_of(lender.tree.subShaders, [&](const shaderlab::SubShader& subShader) {
        return addPasses(lender, subShader, isWanted, job, sink) > 0;
    });
}

void PassCompiler::addUsedPass(const Pass& use, const Job& job, DiagnosticSink& sink)
{
    const size_t slash = use.target.rfind('/');
    if (slash == std::string::npos || slash + 1 == use.target.size())
        return sink.error(
            use.location,
            {"bad-use-pass",
             "UsePass takes a shader's name, a slash and a pass's name, as in \"Toon/OUTLINE\""});
    if (job.depth >= maxBorrowingDepth)
        return sink.error(use.location, {"use-pass-cycle", "this UsePass leads back to itself"});
    const std::string shaderName = use.target.substr(0, slash);
    const std::string passName = ascii::upper(use.target.substr(slash + 1));

    const ParsedShader* lender = findShader(shaderName, sink);
    const auto isWanted = [&](const Pass& pass) {
        return ascii::upper(pass.name) == passName || (lender != &shader_ && pass.kind == Pass::Kind::Use &&
                                                       ascii::upper(pass.target).ends_with('/' + passName));
    };
    if (lender ? borrow(*lender, isWanted, job, sink) : addStandInPass(shaderName, passName, job, sink))
        return;
    if (lender && passName == "SHADOWCASTER")
        return addStandInCaster(lender->tree.fallback, job.output);
    if (lender || hasStandIn(shaderName))
        sink.error(use.location,
                   {"pass-not-found", "the shader '{}' has no pass with Name \"{}\"", shaderName, passName});
    else
        sink.error(use.location,
                   {"shader-not-found",
                    "cannot find the shader '{}'; put its file in this project, or beside this one",
                    shaderName});
}

bool PassCompiler::addStandInPass(const std::string& shader, const std::string& pass, const Job& job,
                                  DiagnosticSink& sink)
{
    if (!looksLikeUnitysShader(shader))
        return false;
    if (ascii::isOneOf(pass, {"SHADOWCASTER", "CASTER"})) {
        addStandInCaster(casterOfStandIn(shader) == StandInCaster::Cutout ? "Cutout" : "VertexLit",
                         job.output);
        return true;
    }
    if (ascii::isOneOf(pass, {"META", "DEFERRED", "PREPASS", "SHADOWCOLLECTOR", "DEPTHONLY", "DEPTHNORMALS",
                              "DEPTHNORMALSONLY", "GBUFFER", "MOTIONVECTORS", "UNIVERSAL2D"}))
        return true;
    if (!hasStandIn(shader) ||
        !ascii::isOneOf(pass, {"FORWARD", "FORWARD_DELTA", "FORWARDLIT", "BASE", "UNLIT", "DEFAULT"}))
        return false;

    const ParsedShader& standIn = parseStandIn(shader, sink);
    std::ranges::copy(standIn.tree.properties, std::back_inserter(job.output.borrowedProperties));
    // The Standard shader has a name for each of its two passes, and the others one for both.
    const bool wantsAdd = pass == "FORWARD_DELTA" || pass == "FORWARDLIT" ||
                          (pass == "FORWARD" && !shader.starts_with("Standard"));
    borrow(
        standIn,
        [&](const Pass& each) {
            return each.lightMode() == "FORWARDADD" ? wantsAdd : pass != "FORWARD_DELTA";
        },
        job, sink);
    return true;
}

void PassCompiler::addStandInCaster(std::string_view shader, CompiledPasses& output)
{
    const StandInCaster kind = casterOfStandIn(shader);
    if (kind == StandInCaster::None)
        return;
    EffectPass caster =
        *caches_.ownEffect(kind == StandInCaster::Solid ? "SolidCaster" : "CutoutCaster").caster();
    for (EffectStage* stage :
         {&caster.vertex, &caster.fragment}) { // Its uniforms are not the user's, so they get no controls.
        std::ranges::for_each(stage->code.uniforms, [](lang::UniformSlot& slot) { slot.isUsers = false; });
        std::ranges::for_each(stage->code.textures, [](lang::TextureSlot& slot) { slot.isUsers = false; });
    }
    output.passes.push_back({std::move(caster)});
}

void PassCompiler::addFallbackCaster(CompiledPasses& output, DiagnosticSink& sink)
{
    const auto isCaster = [](const Pass& pass) { return pass.lightMode() == "SHADOWCASTER"; };
    const ParsedShader* lender = &shader_;
    for (int depth = 0; depth < maxBorrowingDepth && !lender->tree.fallback.empty(); ++depth) {
        const std::string& name = lender->tree.fallback;
        DiagnosticSink own; // A Fallback that is broken does not break the shader.
        lender = hasStandIn(name) ? nullptr : findShader(name, own);
        if (!lender && !looksLikeUnitysShader(name))
            sink.warning(shader_.tree.fallbackLocation,
                         {"fallback-not-found", "cannot find the Fallback '{}'", name});
        if (!lender)
            return addStandInCaster(name, output);
        if (borrow(*lender, isCaster, {output}, own))
            return;
    }
}

} // namespace shaderpot
