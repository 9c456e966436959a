#pragma once

#include "tests/support/ray_tracing.h"
#include "tests/support/studio.h"

// A pixel case is a small shader that is drawn on the quad, together with the colour that Unity's manual
// implies for one pixel of the picture.

namespace shaderpot::test {

// The scene of every case. The quad faces -Z, the camera is half a unit away, and the environment is black,
// so that reflections add nothing.
constexpr vec3 toLight(0, 0.6f, -0.8f);
constexpr vec3 sunlight(0.9f, 0.6f, 0.3f);
constexpr vec3 ambientLight(0.1f, 0.15f, 0.2f);
constexpr vec3 backdrop(0.2f, 0.4f, 0.6f);

/// Changes the standard scene or the material for one case.
using Arrangement = std::function<void(Look&)>;

struct PixelCase {
    const char* name;
    QByteArray shader;
    vec3 expected;
    Arrangement arrange = {};
    /// The pixel to check, from (0, 0) at the lower left to (1, 1). The picture has 25 pixels a side.
    vec2 place{0.5f};
    QString fileName = "test.shader";
};

using PixelCases = std::vector<PixelCase>;

/// The base of a test that lists pixel cases. It draws each one on every back end, as a row of one test
/// function.
class PixelCaseTest : public QObject {
    Q_OBJECT

protected:
    /// Writes the files that the cases need, and returns the cases, in as many groups as is convenient.
    virtual std::vector<PixelCases> prepareCases() = 0;

    Studio studio;

private Q_SLOTS:
    void initTestCase_data();
    void initTestCase();
    void drawsTheColourThatUnityWould_data();
    void drawsTheColourThatUnityWould();

private:
    PixelCases cases_;
};

/// The standard scene of the cases, as described above.
Look caseLook(Studio& studio);

Arrangement setting(const NamedValues& values);
Arrangement lightAt(vec3 position, PointLight::Kind kind);
Arrangement linearFog(); ///< White fog that makes up half of the colour at the quad.

QByteArray shaderOf(const QByteArray& subShader, const QByteArray& properties = {});
/// `fragment` is the body of `float4 frag(v2f i)`, whose v2f has `pos`, `uv`, `screen` and `world`.
QByteArray passOf(const QByteArray& state, const QByteArray& fragment, const QByteArray& declarations = {});

} // namespace shaderpot::test
