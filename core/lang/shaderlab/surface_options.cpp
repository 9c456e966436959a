#include "core/lang/shaderlab/surface_options.h"

#include "core/base/ascii.h"

#include <fmt/format.h>

namespace shaderpot::shaderlab {

using lang::Token;

namespace {

/// Whether the option is only about lightmaps, deferred shading or platforms.
bool hasNoEffectHere(std::string_view option)
{
    return ascii::isOneOf(option, {"fullforwardshadows", "exclude_path", "nolightmap", "nodynlightmap",
                                   "nodirlightmap", "nometa", "nolppv", "noshadowmask", "noinstancing",
                                   "softvegetation", "interpolateview", "approxview", "dualforward",
                                   "dithercrossfade", "finalprepass", "finalgbuffer", "noprepass",
                                   "nodeferred", "tessphong"});
}

bool setSwitch(SurfaceOptions& options, std::string_view option)
{
    constexpr std::pair<std::string_view, bool SurfaceOptions::*> switches[] = {
        {"addshadow", &SurfaceOptions::addsShadow},
        {"keepalpha", &SurfaceOptions::keepsAlpha},
        {"halfasview", &SurfaceOptions::passesHalfVector},
        {"noshadow", &SurfaceOptions::receivesShadows},
        {"noambient", &SurfaceOptions::hasAmbient},
        {"novertexlights", &SurfaceOptions::hasVertexLights},
        {"noforwardadd", &SurfaceOptions::hasForwardAdd},
        {"nofog", &SurfaceOptions::hasFog}};
    for (const auto& [word, member] : switches) {
        if (word == option) {
            options.*member = !option.starts_with("no");
            return true;
        }
    }
    return false;
}

bool setBlending(SurfaceOptions& options, std::string_view spelling)
{
    using enum SurfaceOptions::Blending;
    constexpr std::pair<std::string_view, SurfaceOptions::Blending> modes[] = {
        {"alpha", Automatic},       {"alpha:auto", Automatic},       {"alpha:blend", Fade},
        {"alpha:fade", Fade},       {"alpha:premul", Premultiplied}, {"decal:add", DecalAdd},
        {"decal:blend", DecalBlend}};
    for (const auto& [word, mode] : modes) {
        if (word == spelling) {
            options.blending = mode;
            return true;
        }
    }
    return false;
}

void apply(SurfaceOptions& options, const Token& word, const Token* value, DiagnosticSink& sink)
{
    const std::string spelling =
        value ? fmt::format("{}:{}", word.text, value->text) : std::string(word.text);
    lang::syntax::Name* name = word.is("vertex")       ? &options.vertex
                               : word.is("finalcolor") ? &options.finalColor
                               : word.is("alphatest")  ? &options.alphaTest
                                                       : nullptr;
    if (name && value)
        *name = {value->text, value->location};
    else if (word.is("tessellate"))
        sink.unsupported(
            word.location,
            {"unsupported-tessellate-option",
             "Shaderpot cannot run tessellation yet; remove this option to see the shader without it"});
    else if (spelling == "exclude_path:forward")
        sink.unsupported(word.location,
                         {"forward-path-excluded",
                          "Shaderpot cannot run deferred-only shaders yet; remove exclude_path:forward"});
    else if (!setSwitch(options, spelling) && !setBlending(options, spelling) && !hasNoEffectHere(word.text))
        sink.warning(word.location,
                     {"unknown-surface-option", "unknown surface option '{}' has no effect", spelling});
}

} // namespace

std::optional<SurfaceOptions> parseSurfaceOptions(std::span<const Token> line, DiagnosticSink& sink)
{
    if (line.size() < 3 || line[1].kind != lang::TokenKind::Name || line[2].kind != lang::TokenKind::Name) {
        sink.error(line[0].location,
                   {"incomplete-surface-pragma",
                    "name a function and a lighting model, as in '#pragma surface surf Lambert'"});
        return std::nullopt;
    }
    const int errorsBefore = sink.errorCount();
    SurfaceOptions options{{line[1].text, line[1].location}, {line[2].text, line[2].location}};
    for (size_t i = 3; i < line.size(); ++i) {
        const bool hasValue = i + 2 < line.size() && line[i + 1].is(":");
        if (!line[i].is(";") && !line[i].is(","))
            apply(options, line[i], hasValue ? &line[i + 2] : nullptr, sink);
        i += hasValue ? 2 : 0;
    }
    return sink.errorCount() == errorsBefore ? std::optional(options) : std::nullopt;
}

} // namespace shaderpot::shaderlab
