#include "core/lang/shaderlab/surface_passes.h"

#include "core/base/ascii.h"
#include "core/lang/shaderlab/surface_code.h"

namespace shaderpot::shaderlab {

using Blending = SurfaceOptions::Blending;

namespace {

void setBlend(RenderState& state, BlendFactor source, BlendFactor destination)
{
    state[State::SourceColor] = state[State::SourceAlpha] = float(source);
    state[State::DestinationColor] = state[State::DestinationAlpha] = float(destination);
    state[State::ZWrite] = 0.f;
}

void setState(RenderState& state, SurfacePass pass, const SurfaceOptions& options)
{
    using enum BlendFactor;
    const Blending blending = options.blending;
    const BlendFactor source =
        blending == Blending::Fade || blending == Blending::DecalBlend ? SrcAlpha : One;
    if (pass == SurfacePass::Add || blending == Blending::DecalAdd)
        setBlend(state, source, One);
    else if (blending != Blending::Opaque)
        setBlend(state, source, OneMinusSrcAlpha);
    if (blending == Blending::Fade || blending == Blending::Premultiplied || !options.alphaTest.text.empty())
        state.try_emplace(State::ColorMask, float(Red | Green | Blue));
}

void warnOfUnusedAlpha(const Pass& surface, const SurfaceOptions& options, const SurfaceOutline& outline,
                       DiagnosticSink& sink)
{
    const auto queue = surface.tags.find("QUEUE");
    const auto source = surface.state.find(State::SourceColor);
    const bool meansToBlend =
        source != surface.state.end()
            ? source->second == StateValue(float(BlendFactor::SrcAlpha))
            : queue != surface.tags.end() && ascii::upper(queue->second).starts_with("TRANSPARENT");
    if (meansToBlend && outline.writesAlpha && !outline.discards && options.blending == Blending::Opaque &&
        !options.keepsAlpha && options.alphaTest.text.empty())
        sink.warning(
            surface.surfacePragma[0].location,
            {"surface-alpha-unused",
             "a surface shader is opaque, whatever its Alpha and its queue, until this line has alpha:fade"},
            {{"add-code", "Add {}", "alpha:fade"},
             {replacing(options.lighting.location.span.end(), " alpha:fade")}});
}

/// Chooses what a plain `alpha` option means, and defines the keyword by which the includes know the result.
void settleBlending(Pass& surface, SurfaceOptions& options, const SurfaceOutline& outline)
{
    if (options.blending == Blending::Automatic)
        options.blending = outline.outputs.contains("Smoothness") && outline.takesGi ? Blending::Premultiplied
                                                                                     : Blending::Fade;
    if (options.blending == Blending::Fade || options.blending == Blending::Premultiplied) {
        surface.defines.emplace_back(options.blending == Blending::Fade ? "_ALPHABLEND_ON"
                                                                        : "_ALPHAPREMULTIPLY_ON");
        options.receivesShadows = false;
    }
}

} // namespace

std::vector<Pass> surfacePasses(Pass surface, const ProgramSettings& settings,
                                lang::BuiltInIncludes& builtIns, DiagnosticSink& sink)
{
    const std::span<const lang::Token> line = surface.surfacePragma;
    std::optional<SurfaceOptions> options = parseSurfaceOptions(line, sink);
    if (!options)
        return {};
    surface.automaticIncludes = {surfaceInclude};
    surface.tags["LIGHTMODE"] = "ForwardBase";

    const std::optional<PassProgram> program = programOf(surface, settings, sink);
    std::optional<SurfaceOutline> outline;
    if (program)
        inspectProgram(program->input, builtIns, sink,
                       [&](const lang::Program& tree) { outline = outlineSurface(tree, *options, sink); });
    if (!outline)
        return {};

    warnOfUnusedAlpha(surface, *options, *outline, sink);
    settleBlending(surface, *options, *outline);
    if (outline->writesNormal)
        surface.defines.emplace_back("SHADERPOT_WRITES_NORMAL");

    std::vector<Pass> passes;
    const auto add = [&](SurfacePass kind, const char* name, const char* lightMode) {
        Pass& pass = passes.emplace_back(surface);
        pass.name = name;
        pass.tags["LIGHTMODE"] = lightMode;
        pass.generate(surfaceCode(kind, *options, *outline, settings.properties), line[0].location);
        if (kind == SurfacePass::Caster)
            std::erase_if(pass.state, [](const auto& entry) { return entry.first != State::Cull; });
        else
            setState(pass.state, kind, *options);
    };
    add(SurfacePass::Base, "FORWARD", "ForwardBase");
    if (options->hasForwardAdd)
        add(SurfacePass::Add, "FORWARD", "ForwardAdd");
    if (options->addsShadow)
        add(SurfacePass::Caster, "ShadowCaster", "ShadowCaster");
    return passes;
}

} // namespace shaderpot::shaderlab
