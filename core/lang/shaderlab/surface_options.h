#pragma once

#include "core/lang/source/lexer.h"
#include "core/lang/syntax/syntax.h"

#include <span>

namespace shaderpot::shaderlab {

/// What a `#pragma surface` line says.
struct SurfaceOptions {
    enum class Blending { Opaque, Automatic, Fade, Premultiplied, DecalAdd, DecalBlend };

    lang::syntax::Name function;
    lang::syntax::Name lighting;
    // These three may be empty.
    lang::syntax::Name vertex;
    lang::syntax::Name finalColor;
    lang::syntax::Name alphaTest;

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
std::optional<SurfaceOptions> parseSurfaceOptions(std::span<const lang::Token> line, DiagnosticSink& sink);

} // namespace shaderpot::shaderlab
