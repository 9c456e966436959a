#pragma once

#include "tests/support/ray_tracing.h"
#include "tests/support/studio.h"

// Small shaders on the quad, each with the colour that Unity's manual implies for one pixel.

namespace shaderpot::test {

// The quad faces -Z, and the camera is half a unit away. Nothing is reflected.
constexpr vec3 toLight(0, 0.6f, -0.8f);
constexpr vec3 sunlight(0.9f, 0.6f, 0.3f);
constexpr vec3 ambientLight(0.1f, 0.15f, 0.2f);
constexpr vec3 backdrop(0.2f, 0.4f, 0.6f);

using Arrangement = std::function<void(Look&)>;

struct PixelCase {
    const char* name;
    QByteArray shader;
    vec3 expected;
    Arrangement arrange = {};
    vec2 place{0.5f}; ///< In the picture, from the lower left. Pixels' middles are at odd fiftieths.
    QString fileName = "test.shader";
};

Look caseLook(Studio& studio);
void addCaseRows(const std::vector<PixelCase>& cases);
void verifyCurrentCase(Studio& studio, const std::vector<PixelCase>& cases);

Arrangement setting(const Material& values);
Arrangement lightAt(vec3 position, PointLight::Kind kind);
Arrangement linearFog(); ///< White, and half thick at the quad.

QByteArray shaderOf(const QByteArray& subShader, const QByteArray& properties = {});
/// `fragment` is the body of `float4 frag(v2f i)`, whose v2f has `pos`, `uv`, `screen` and `world`.
QByteArray passOf(const QByteArray& state, const QByteArray& fragment, const QByteArray& declarations = {});

} // namespace shaderpot::test
