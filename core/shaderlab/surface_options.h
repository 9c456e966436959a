#pragma once

#include "core/cg/lexer.h"
#include "core/cg/syntax.h"

#include <span>

namespace shaderpot::shaderlab {

/// What a `#pragma surface` line says.
struct SurfaceOptions {
    enum class Blending { Opaque, Automatic, Fade, Premultiplied, DecalAdd, DecalBlend };

    cg::syntax::Name function;
    cg::syntax::Name lighting;
    // These three may be empty.
    cg::syntax::Name vertex;
    cg::syntax::Name finalColor;
    cg::syntax::Name alphaTest;

    Blending blending = Blending::Opaque;
    bool addsShadow = false;
    bool keepsAlpha = false;
    bool passesHalfVector = false;
    bool receivesShadows = true;
    bool hasAmbient = true;
    bool hasVertexLights = true;
    bool hasForwardAdd = true;
    bool hasFog = true;
};

/// `line` starts with the word `surface`. Empty after an error.
std::optional<SurfaceOptions> parseSurfaceOptions(std::span<const cg::Token> line, DiagnosticSink& sink);

} // namespace shaderpot::shaderlab
