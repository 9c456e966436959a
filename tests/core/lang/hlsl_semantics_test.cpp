// What Cg means, read back from pixels.

#include "core/lang/sema/intrinsics.h"
#include "tests/support/harness.h"
#include "tests/support/ray_tracing.h"
#include "tests/support/shaders.h"
#include "tests/support/studio.h"

#include <QRegularExpression>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

namespace {

struct Case {
    const char* name;
    /// The body of a function that returns a float4. Before an `@` come declarations.
    QByteArray code;
    vec4 expected;
};

// `one` is 1 and `v` is (0.25, -1.5, 2.75, -0.6), as uniforms, so that no compiler can fold the answer.
constexpr vec4 v(0.25f, -1.5f, 2.75f, -0.6f);

vec4 each(float (*function)(float), vec4 of = v)
{
    return {function(of.x), function(of.y), function(of.z), function(of.w)};
}

std::vector<Case> languageCases()
{
    return {
        {"fmod takes the sign of x",
         "return float4(fmod(-7 * one, 3), fmod(7 * one, -3), fmod(v.y, 1), fmod(5.5 * one, 2));",
         {-1, 1, -0.5f, 1.5f}},
        {"% takes the sign of x",
         "int n = -7 * one; return float4(n % 3, -n % -3, v.y % 1.0, n / 2);",
         {-1, 1, -0.5f, -3}},
        {"matrix * is by component",
         "float2x2 a = float2x2(1, 2, 3, 4) * one, b = {5, 6, 7, 8}; return (float4)(a * b);",
         {5, 12, 21, 32}},
        {"matrix swizzle",
         "float4x4 m = float4x4(1,2,3,4, 5,6,7,8, 9,10,11,12, 13,14,15,16) * one; return "
         "float4(m._m03_m13_m23, m._21);",
         {4, 8, 12, 5}},
        {"matrix swizzle as a target",
         "float2x2 m = 0; m._m01_m10 = float2(3, 4) * one; m._22 += 5; return float4(m[0], m[1]);",
         {0, 3, 4, 5}},
        {"assigning to a uniform",
         "float twice() { return 2 * one; } @ one += 2; v.x = 9; return float4(one, twice(), v.xy);",
         {3, 6, 9, -1.5f}},
        {"for variable after its loop",
         "for (int k = 0; k < 4 * one; k++) {} float a = k; for (int k = 7; k < 9; k++) {} return float4(a, "
         "k, 0, 0);",
         {4, 9, 0, 0}},
        {"own noise overloads",
         "float noise(float2 p) { return 2; } float noise(float3 p) { return 3; } @ return "
         "float4(noise(v.xy), noise(v.xyz), noise(v), 0);",
         {2, 3, 3, 0}},
        {"names that GLSL reserves",
         "float mod(float input) { return input + 1; } struct filter { float output, gl_x, a__b; }; @ filter "
         "main; main.output = mod(one); float vec3 = 4, mix = 5, texture = 6; return float4(main.output, "
         "vec3, mix, texture);",
         {2, 4, 5, 6}},
        {"truncation",
         "float2 a = v; float b = v; float3 c = v + float3(1, 1, 1); return float4(a, b, c.z);",
         {0.25f, -1.5f, 0.25f, 3.75f}},
        {"promotion",
         "float3 a = one; int n = v.z; bool b = v.w; return float4(a.z, n, b, true + true);",
         {1, 2, 1, 2}},
        {"scalar swizzle", "return float4(one.xx, (2).x, 0.5.x);", {1, 1, 2, 0.5f}},
        {"integer division",
         "int a = 7 * one; return float4(a / 2, a / 2.0, 1 / 2, (int)v.y);",
         {3, 3.5f, 0, -1}},
        {"mul on each side",
         "float2x3 m = float2x3(1, 2, 3, 4, 5, 6) * one; return float4(mul(m, float3(1, 0, -1)), "
         "mul(float2(1, 2), m).xz);",
         {-2, -2, 9, 15}},
        {"mul of matrices",
         "float2x3 a = float2x3(1, 2, 3, 4, 5, 6) * one; float3x2 b = {1, 0, 0, 1, 1, 1}; return "
         "(float4)mul(a, b);",
         {4, 5, 10, 11}},
        {"matrix from rows, and cast",
         "float3x3 m = float3x3(v.xyz, float3(1, 2, 3), v.www); return (float4)(float2x2)m;",
         {0.25f, -1.5f, 1, 2}},
        {"in, out and inout",
         "void f(float a, out float b, inout float c) { a += 1; b = a; c *= 2; } @ float a = one, b, c = 3; "
         "f(a, b, c); return float4(a, b, c, 0);",
         {1, 2, 6, 0}},
        {"out into a swizzle and another type",
         "void f(out float2 a, out float b) { a = float2(1, 2); b = 3.5; } @ float4 r = 0; int n; f(r.zx, "
         "n); r.w = n; return r;",
         {2, 0, 1, 3}},
        {"default arguments",
         "float f(float a, float b = 2, float c = 3) { return a + b * c; } @ return float4(f(one), f(one, "
         "3), f(one, 3, 4), 0);",
         {7, 10, 13, 0}},
        {"overloads",
         "float f(int a) { return 1; } float f(float a) { return 2; } float f(float3 a) { return 3; } @ "
         "return float4(f(1), f(one), f(v.xyz), f((half)1));",
         {1, 2, 3, 2}},
        {"structs and braces",
         "struct A { float2 p; float q[2]; }; struct B { A a; int n; }; @ B b = {{one, 2}, 3, 4, 5}; B z = "
         "(B)0; return float4(b.a.p.y, b.a.q[1], b.n, z.a.q[0]);",
         {2, 4, 5, 0}},
        {"a struct for another of its layout",
         "struct A { float2 p; int n[2]; }; struct B { half2 q; int m[2]; }; void grow(inout B b) { b.q *= "
         "2; } "
         "float pick(B b) { return 1; } float pick(A a) { return 2; } @ A a = {one, 2, 3, 4}; grow(a); B b = "
         "a; "
         "return float4(b.q, b.m[1], pick(a));",
         {2, 4, 4, 2}},
        {"DirectX 8's type names",
         "Float a = 1.5 * one; DWORD n = a; VECTOR r = (MATRIX(FLOAT(2)))[0]; return float4(a, n, r.w, 0);",
         {1.5f, 1, 2, 0}},
        {"a variable in its own initial value",
         "struct A { float p; }; @ A a = (A)a; float2 sum = (float2)sum + one; return float4(a.p, sum, 0);",
         {0, 1, 1, 0}},
        {"arrays",
         "static const float2 k[] = {float2(1, 2), float2(3, 4), 5, 6}; float sum(float a[2][2]) { return "
         "a[0][1] + a[1][0]; } @ float g[2][2] = {1, 2, 3, 4}; return float4(k[one], k[2].y, sum(g));",
         {3, 4, 6, 5}},
        {"?: by component", "return v > 0 ? v : 7;", {0.25f, 7, 2.75f, 7}},
        {"logic by component",
         "return (v > 0 && v < 1) + 2 * (v < -1 || v > 2) + 4 * !(v > 0);",
         {1, 6, 2, 4}},
        {"increments and commas",
         "float a = one; float b = a++; float c = ++a; float d = (a -= 1, a * 2); return float4(a, b, c, d);",
         {2, 1, 3, 4}},
        {"loops",
         "float4 r = 0; [unroll] for (int k = 0; k < 9; k++) { if (k == 1) continue; if (k > 3 * one) break; "
         "r.x += k; } while (r.y < 3) r.y += one; do r.z++; while (false); return r;",
         {5, 3, 1, 0}},
        {"switch",
         "float4 r = 0; switch ((int)(2 * one)) { case 1: r.x = 1; break; case 2: case 3: r.y = 1; break; "
         "default: r.z = 1; break; } return r;",
         {0, 1, 0, 0}},
        {"bits", "int n = 12 * one; return float4(n & 10, n ^ 5, n << 1, ~n >> 1);", {8, 9, 24, -7}},
        {"static globals",
         "static float count = one; float next() { return count += 1; } @ next(); return next();", vec4(3)},
        {"typedef and literals",
         "typedef half2 pair; @ pair p = pair(1.f, .5h); return float4(p, 0x10, 1e1);",
         {1, 0.5f, 16, 10}},
        {"macros",
         "#define CAT(a, b) a##b\n#define TWICE(x) (2 * \\\n (x))\n#if defined(CAT) && 3 > 2 * 1\n#define N "
         "3\n#elif 1\n#define N 4\n#endif\n@ return float4(CAT(o, ne), TWICE(TWICE(one)), N, 0);",
         {1, 4, 3, 0}},
        {"a shadowing initialiser", "float a = one; { float a = 5; a += 1; } float r = a; return r;",
         vec4(1)},
        {"an argument is evaluated once",
         "float a = one; float b = fmod(a++, 5) + saturate(a++); return float4(a, b, 0, 0);",
         {3, 2, 0, 0}},
        {"a sampler as a parameter",
         "float4 look(sampler2D s, float u) { return tex2D(s, float2(u, 0.75)); } @ return look(flat, 0.75);",
         {1, 1, 0, 1}},
        {"old names",
         "return float4(_Object2World[1][1], _World2Object._m22, mul(UNITY_MATRIX_MVP, float4(0.25, 0, 0, "
         "1)).xw);",
         {1, 1, 0.25f, 0.5f}},
        {"_ST and _TexelSize",
         "float4 flat_ST, flat_TexelSize; @ return float4(TRANSFORM_TEX(v, flat), flat_TexelSize.xz);",
         {1.5f, -2.5f, 0.5f, 2}},
    };
}

std::vector<Case> intrinsicCases()
{
    const vec4 positive = glm::abs(v);
    // The flat texture is 2x2, with red for u and green for v. The cube shows formulaSky().
    const vec4 right(1, 0, 0, 1);
    const vec4 sky(formulaSky({1, 0.3f, 0.2f}), 1);
    const vec4 grey(128 / 255.f);
    return {
        {"abs", "return abs(v);", positive},
        {"acos", "return acos(v / 3);", each(std::acos, v / 3.f)},
        {"asin", "return asin(v / 3);", each(std::asin, v / 3.f)},
        {"atan", "return atan(v);", each(std::atan)},
        {"atan2",
         "return atan2(v, v.yxwy);",
         {std::atan2(v.x, v.y), std::atan2(v.y, v.x), std::atan2(v.z, v.w), std::atan2(v.w, v.y)}},
        {"all any", "return float4(all(v), all(v > 0), any(v > 2), any(0 * one));", {1, 0, 1, 0}},
        {"as",
         "return float4(asfloat(asint(v.y)), asuint(one) >> 24, asfloat(0x40000000), 0);",
         {-1.5f, 63, 2, 0}},
        {"ceil", "return ceil(v);", {1, -1, 3, 0}},
        {"floor", "return floor(v);", {0, -2, 2, -1}},
        {"trunc", "return trunc(v);", {0, -1, 2, 0}},
        {"round", "return round(v + float4(2.25, 0, 0, 0));", {2, -2, 3, -1}},
        {"frac", "return frac(v);", {0.25f, 0.5f, 0.75f, 0.4f}},
        {"clamp saturate", "return float4(clamp(v.yz, -1, 2), saturate(v.xw));", {-1, 2, 0.25f, 0}},
        {"clip keeps zero", "clip(v.xz - 0.25); return 2;", vec4(2)},
        {"cos", "return cos(v);", each(std::cos)},
        {"sin", "return sin(v);", each(std::sin)},
        {"tan", "return tan(v / 3);", each(std::tan, v / 3.f)},
        {"hyperbolic",
         "return float4(cosh(v.y), sinh(v.y), tanh(v.y), tanh(200 * one));",
         {std::cosh(v.y), std::sinh(v.y), std::tanh(v.y), 1}},
        {"sincos",
         "float2 s, c; sincos(v.xy, s, c); return float4(s, c);",
         {std::sin(v.x), std::sin(v.y), std::cos(v.x), std::cos(v.y)}},
        {"cross dot",
         "return float4(cross(float3(one, 0, 0), float3(0, 2, 0)), dot(v.xy, 2));",
         {0, 0, 2, -2.5f}},
        {"ddx ddy", "return float4(ddx(pixel), ddy(pixel));", {1, 0, 0, 1}},
        {"fwidth",
         "return float4(fwidth(pixel.x - 2 * pixel.y), ddx_fine(pixel.x) + ddy_fine(pixel.y), "
         "ddx_coarse(pixel.x), ddy_coarse(pixel.y));",
         {3, 2, 1, 1}},
        {"degrees radians",
         "return float4(degrees(v.xw), radians(v.yz));",
         {14.3239f, -34.3775f, -0.02618f, 0.047997f}},
        {"determinant transpose",
         "float2x2 m = float2x2(1, 2, 3, 4) * one; return float4(determinant(m), transpose(m)[0], "
         "transpose(float2x3(1, 2, 3, 4, 5, 6))[2].x);",
         {-2, 1, 3, 3}},
        {"distance length normalize",
         "float2 p = float2(3, 4) * one; return float4(length(p), distance(p, -p), normalize(p));",
         {5, 10, 0.6f, 0.8f}},
        {"dst", "return dst(v, float4(1, 2, 3, 4));", {1, -3, 2.75f, 4}},
        {"exp",
         "return float4(exp(v.xy), exp2(v.zw));",
         {std::exp(v.x), std::exp(v.y), std::exp2(v.z), std::exp2(v.w)}},
        {"log",
         "return float4(log(v.z), log2(v.z), log10(v.xz));",
         {std::log(v.z), std::log2(v.z), std::log10(v.x), std::log10(v.z)}},
        {"faceforward",
         "return float4(faceforward(v.xy, v.xy, v.xy), faceforward(v.xy, -v.xy, v.xy));",
         {-0.25f, 1.5f, 0.25f, -1.5f}},
        {"fmod", "return fmod(v, 0.5);", {0.25f, 0, 0.25f, -0.1f}},
        {"frexp ldexp",
         "float e; float m = frexp(v.z, e); return float4(m, e, ldexp(v.xy, 3));",
         {0.6875f, 2, 2, -12}},
        {"modf",
         "float2 whole; float2 part = modf(v.yz, whole); return float4(part, whole);",
         {-0.5f, 0.75f, -1, 2}},
        {"isinf",
         "float huge = one / (one - 1); return float4(isinf(huge), isfinite(huge), isnan(asfloat(asuint(one) "
         "| 0x7fc00000)), isnan(one));",
         {1, 0, 1, 0}},
        {"lerp mad", "return float4(lerp(v.xy, 1, 0.5), mad(v.zw, 2, 1));", {0.625f, -0.25f, 6.5f, -0.2f}},
        {"lit", "return float4(lit(0.5 * one, 0.5, 2).yzw, lit(-one, 0.5, 2).z);", {0.5f, 0.25f, 1, 0}},
        {"max min mul", "return float4(max(v.xy, 0), min(v.z, 1), mul(v.xy, v.zw));", {0.25f, 0, 1, 1.5875f}},
        {"noise", "return noise(v.xyz) * 0 + 1;", vec4(1)},
        {"pow",
         "return float4(pow(v.z, v.xy), pow(v.y, 2), pow(v.y, 3));",
         {std::pow(v.z, v.x), std::pow(v.z, v.y), 2.25f, -3.375f}},
        {"sqrt rsqrt rcp", "return float4(sqrt(v.x), rsqrt(v.x), rcp(v.xy));", {0.5f, 2, 4, -1 / 1.5f}},
        {"reflect refract",
         "float2 i = float2(0.6, -0.8) * one; return float4(reflect(i, float2(0, 1)), refract(i, float2(0, "
         "1), 0.5));",
         {0.6f, 0.8f, 0.3f, -0.95394f}},
        {"total internal reflection",
         "return refract(float3(0.8, -0.6, 0) * one, float3(0, 1, 0), 1.5).xyzz;", vec4(0)},
        {"sign", "return sign(v - 0.25);", {0, -1, 1, -1}},
        {"step", "return step(0.25, v);", {1, 0, 1, 0}},
        {"smoothstep",
         "return float4(smoothstep(0, 1, v.xyz), smoothstep(1, 0, v.x));",
         {0.15625f, 0, 1, 0.84375f}},
        {"D3DCOLORtoUBYTE4",
         "return D3DCOLORtoUBYTE4(float4(0.2, 0.1, 0, 1) * one) / 10.0;",
         {0, 2.5f, 5.1f, 25.5f}},
        {"tex1D",
         "return float4(tex1D(flat, 0.75).r, tex1Dlod(flat, 0.75 * float4(1, 0, 0, 0)).r, tex1Dproj(flat, "
         "float4(1.5, 0, 0, 2)).r, tex1Dgrad(flat, 0.25, 0, 0).r);",
         {1, 1, 1, 0}},
        {"tex1Dbias", "return tex1Dbias(flat, float4(pixel.x / 4, 0, 0, 8)).r;", vec4(0.5f)},
        {"tex2D", "return tex2D(flat, float2(0.75, 0.25));", right},
        {"tex2D repeats", "return tex2D(flat, float2(-0.25, 3.25), 0, 0);", right},
        {"tex2Dproj", "return tex2Dproj(flat, float4(1.5, 0.5, 9, 2));", right},
        {"tex2Dlod", "return tex2Dlod(flat, float4(0.75, 0.25, 0, 1));", {0.5f, 0.5f, 0, 1}},
        {"tex2Dbias", "return tex2Dbias(flat, float4(pixel / 4, 0, 8));", {0.5f, 0.5f, 0, 1}},
        {"tex2Dgrad",
         "return tex2Dgrad(flat, float2(0.75, 0.25), float2(4, 0), float2(0, 4));",
         {0.5f, 0.5f, 0, 1}},
        {"texRECT",
         "return (texRECT(flat, float2(0.75, 0.25)) + texRECTproj(flat, float4(1.5, 0.5, 0, 2))) / 2;",
         right},
        {"tex3D",
         "return (tex3D(volume, v) + tex3Dlod(volume, v) + tex3Dbias(volume, v) + tex3Dproj(volume, v) + "
         "tex3Dgrad(volume, v, 0, 0)) / 5;",
         grey},
        {"tex2DARRAY",
         "return (tex2DARRAY(layers, v) + tex2DARRAYlod(layers, v) + tex2DARRAYbias(layers, v) + "
         "tex2DARRAYfetch(layers, 0) + tex3Dfetch(volume, 0)) / 5;",
         grey},
        {"tex2Dfetch", "return tex2Dfetch(flat, float4(1, 0, 0, 0));", right},
        {"sizes",
         "return float4(tex2Dsize(flat, 0).x, tex3Dsize(volume, 0).z, tex2DARRAYsize(layers, 0).z, "
         "texCUBEsize(cube, 2).x);",
         {2, 1, 1, 32}},
        {"texCUBE",
         "float4 d = float4(1, 0.3, 0.2, 0); return (texCUBE(cube, d) + texCUBElod(cube, d) + "
         "texCUBEbias(cube, d) + texCUBEgrad(cube, d, 0, 0)) / 4;",
         sky},
        {"texCUBEproj", "return texCUBEproj(cube, -float4(1, 0.3, 0.2, 1));", sky},
    };
}

} // namespace

class HlslSemanticsTest : public QObject {
    Q_OBJECT
    Studio studio;
    Look look = quadLook();

    /// Draws the four numbers as four pixels of 24 bits each.
    vec4 evaluate(const QByteArray& code)
    {
        const qsizetype split = code.indexOf('@');
        const QImage image = studio.draw(
            shaderWith(
                {.fragment =
                     "pixel = i.pos.xy; float code = floor((answer()[(int)pixel.x] + 64) * 65536 + 0.5);"
                     "return float4(floor(code / float3(65536, 256, 1)) - 256 * floor(code / "
                     "float3(16777216, 65536, 256)), 255) / 255;",
                 .declarations = "float one; float4 v; sampler2D flat; sampler3D volume; Texture2DArray "
                                 "layers; samplerCUBE cube; "
                                 "static float2 pixel;\n" +
                                 code.left(std::max<qsizetype>(split, 0)) + "\nfloat4 answer() {" +
                                 code.mid(split + 1) + "}",
                 .properties = "flat (\"\", 2D) = \"\" {}"}),
            look, {4, 4});
        vec4 result(NAN);
        for (int x = 0; x < image.width(); ++x)
            result[x] = float(image.pixel(x, 1) & 0xffffff) / 65536 - 64;
        return result;
    }

    QImage drawProgram(const QByteArray& program, vec3 camera = {0, 0, -0.5f})
    {
        Look placed = quadLook();
        placed.scene.camera.position = camera;
        return studio.draw(shaderAround(program), placed, {16, 16});
    }

private Q_SLOTS:
    void initTestCase_data() { Studio::addBackendRows(); }

    void initTestCase()
    {
        look.scene.environment = studio.formulaSkyFolder();
        look.material = materialFrom({{"one", vec4(1)},
                                      {"v", v},
                                      {"flat_ST", vec4(2, 3, 1, 2)},
                                      {"flat", studio.picture("flat.png", {2, 2}, [](float x, float y) {
                                           return vec3(x > 0.5f, y > 0.5f, 0);
                                       })}});
    }

    void computesTheValueThatHlslDefines_data()
    {
        QTest::addColumn<QByteArray>("code");
        QTest::addColumn<vec4>("expected");
        for (const auto& cases : {languageCases(), intrinsicCases()}) {
            for (const Case& row : cases)
                QTest::newRow(row.name) << row.code << row.expected;
        }
    }

    void computesTheValueThatHlslDefines()
    {
        QFETCH(const QByteArray, code);
        QFETCH(const vec4, expected);
        const vec4 got = evaluate(code);
        const float tolerance = code.contains("tex") ? 0.006f : 0.0006f;
        QVERIFY2(glm::all(glm::lessThan(glm::abs(got - expected), vec4(tolerance))),
                 qPrintable(QString("%1 %2 %3 %4").arg(got.x).arg(got.y).arg(got.z).arg(got.w)));
    }

    void everyIntrinsicHasACase()
    {
        QString all;
        for (const Case& row : intrinsicCases())
            all += row.code + '\n';
        for (const lang::Intrinsic& intrinsic : lang::allIntrinsics()) {
            const QString name = QString::fromUtf8(intrinsic.name);
            QVERIFY2(all.contains(QRegularExpression("\\b" + name + "\\(")), qPrintable(name));
        }
    }

    void positionOutputIsTheClipPosition()
    {
        const QImage image =
            drawProgram("float4 vert(float4 p : POSITION) : POSITION { return UnityObjectToClipPos(p); }"
                        "float4 frag() : COLOR { return float4(0, 1, 0, 1); }",
                        {0, 0, -1});
        QCOMPARE(image.pixel(8, 8), qRgb(0, 255, 0));
        QCOMPARE(image.pixel(1, 1), qRgb(0, 0, 0));
    }

    void vfaceIsTheFacingSign()
    {
        const QByteArray program =
            "float4 vert(float4 p : POSITION) : SV_POSITION { return UnityObjectToClipPos(p); }"
            "float4 frag(fixed face : VFACE) : SV_Target { return float4(face, -face, 0, 1); }";
        QCOMPARE(drawProgram(program, {0, 0, -1}).pixel(8, 8), qRgb(255, 0, 0));
        QCOMPARE(drawProgram(program, {0, 0, 1}).pixel(8, 8), qRgb(0, 255, 0));
    }

    void vposIsThePixelFromTheBottomLeft()
    {
        const QImage image = drawProgram(
            "void vert(float4 p : POSITION, out float4 o : SV_POSITION) { o = UnityObjectToClipPos(p); }"
            "float4 frag(UNITY_VPOS_TYPE at : VPOS) : SV_Target { return float4(floor(at.xy) / 255, 0, 1); "
            "}");
        QCOMPARE(image.pixel(3, 5), qRgb(3, 10, 0));
    }

    void stagesLinkBySemantic()
    {
        const QImage image = drawProgram(
            "struct Out { float a : TEXCOORD0; float4 p : sv_position; float b : Texcoord1; float3 c : "
            "COLOR; };"
            "struct In { float c : color0; float b : TEXCOORD1; };"
            "Out vert(float4 p : POSITION) { Out o = {0.2, UnityObjectToClipPos(p), 0.4, 0.6, 0, 0}; return "
            "o; }"
            "float4 frag(In i, float a : TEXCOORD) : SV_Target { return float4(a, i.b, i.c, 1); }");
        QCOMPARE(image.pixel(8, 8), qRgb(51, 102, 153));
    }

    void clipAndDiscardDropPixels()
    {
        QCOMPARE(studio.draw(shaderWith({"discard; return 1;"}), quadLook(), {2, 2}).pixel(0, 0),
                 qRgb(0, 0, 0));
        const QImage image =
            studio.draw(shaderWith({"clip(float2(i.uv.x - 0.5, 1)); if (i.uv.y < 0.5) discard; return 1;"}),
                        quadLook(), {2, 2});
        QCOMPARE(image.pixel(1, 0), qRgb(255, 255, 255));
        QCOMPARE(image.pixel(0, 0), qRgb(0, 0, 0));
        QCOMPARE(image.pixel(1, 1), qRgb(0, 0, 0));
    }
};

SHADERPOT_TEST_MAIN(HlslSemanticsTest, QGuiApplication)
#include "hlsl_semantics_test.moc"
