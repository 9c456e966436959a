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

/// `pattern` once for each number from 1: %1 is the number, and %2 the one before.
QByteArray numbered(const QString& pattern, int count);

/// About that many lines of functions `float3 StepN(float3 p, float k)`, with N from 1.
QByteArray helperFunctions(int lines);

/// One to a line.
QString messagesOf(const Compilation& compilation);

} // namespace shaderpot::test
