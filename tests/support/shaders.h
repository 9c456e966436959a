#pragma once

#include "core/effect/effect_compiler.h"

namespace shaderpot::test {

struct ShaderParts {
    QByteArray fragment = "return 1;"; ///< The body of `float4 frag(v2f i)`.
    QByteArray declarations;
    QByteArray properties;
    QByteArray state;
    QByteArray ending; ///< After the SubShader.
};

/// A whole shader. Its v2f has `pos`, `uv`, `world`, `normal` and shadow coordinates.
QByteArray shaderWith(const ShaderParts& parts);

/// A whole shader around a program that has its own `vert` and `frag`.
QByteArray shaderAround(const QByteArray& program);

/// One to a line.
QString messagesOf(const Compilation& compilation);

} // namespace shaderpot::test
