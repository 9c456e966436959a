// Shadertoy files. The expected values follow from the GLSL ES 3.00 specification, and from WebGL's.

#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"
#include "tests/support/shaders.h"

#include "core/lang/sema/glsl_functions.h"

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

namespace {

QByteArray toy(const QByteArray& body, const QByteArray& before = {})
{
    return before + "\nvoid mainImage(out vec4 color, in vec2 place)\n{\n" + body + "\n}\n";
}

PixelCases inputCases(const QString& ramp, const QString& sky)
{
    const QByteArray gradient = toy("color = vec4(place / iResolution.xy, iResolution.x / 100.0, 0.0);");
    const auto farAway = [](DrawMode mode) {
        return [mode](Look& look) {
            look.scene.mode = mode;
            look.scene.camera.position = {0, 0, -1};
        };
    };
    const vec2 place(0.7f, 0.3f);
    PixelCases cases{
        {"Shadertoy over the screen", gradient, {0.7f, 0.3f, 0.25f}, farAway(DrawMode::Automatic), place},
        {"Shadertoy on the mesh", gradient, {0.9f, 0.1f, 0.25f}, farAway(DrawMode::Mesh), place},
        {"Shadertoy knows only gamma",
         toy("color = texture(iChannel1, vec2(0.5, 0.25));"),
         {0.5f, 0.25f, 0},
         [=](Look& look) {
             look.scene.colorSpace = ColorSpace::Linear;
             look.material.textures["iChannel1"].image = ramp;
         }},
        {"iChannelResolution",
         toy("color = vec4(iChannelResolution[3] / 8.0, texture(iChannel3, place).a);"),
         {0.5f, 0.5f, 0.125f},
         setting({{"iChannel3", ramp}})},
        {"a cubemap channel", toy("color = texture(iChannel0, vec3(1, 0.3, 0.2));"),
         formulaSky({1, 0.3f, 0.2f}), setting({{"iChannel0", sky}})},
        {"a cubemap channel that a function takes",
         toy("ivec2 size = textureSize(iChannel2, 0); color = sky(iChannel2) * float(size.x == size.y);",
             "vec4 sky(samplerCube map) { return texture(map, vec3(1, 0.3, 0.2)); }"),
         formulaSky({1, 0.3f, 0.2f}), setting({{"iChannel2", sky}})},
        {"a global that reads gl_FragCoord",
         toy("color = vec4(doubled / 2.0, 0, 1);",
             "vec2 uv = gl_FragCoord.xy / iResolution.xy, doubled = 2.0 * uv;"),
         {0.7f, 0.3f, 0},
         farAway(DrawMode::Automatic),
         place},
        {"a uniform's default is a constant expression",
         toy("color = vec4(tint, 1);",
             "const float a = 0.2; uniform vec3 tint = vec3(1, 2, 3) * a; uniform float iTime;"),
         {0.2f, 0.4f, 0.6f}},
        {"own uniforms",
         toy("color = vec4(amount, tint.gb, 1);", "uniform float amount = 0.2; uniform vec3 tint;"),
         {0.2f, 0.4f, 0.6f},
         setting({{"tint", vec4(0, 0.4f, 0.6f, 0)}})},
        {"iMouse",
         toy("color = iMouse / 10.0;"),
         {0.2f, 0.4f, 0.6f},
         setting({{"iMouse", vec4(2, 4, 6, 8)}})},
    };
    for (PixelCase& each : cases)
        each.fileName = "test.glsl";
    return cases;
}

/// Draws green if `condition` holds after `body`, and red if not. `one` and `two` are not constants, so the
/// driver has to do the work.
PixelCase holds(const char* name, const QByteArray& condition, const QByteArray& body = {},
                const QByteArray& before = {})
{
    return {.name = name,
            .shader = toy(body + "\ncolor = (" + condition + ") ? vec4(0, 1, 0, 1) : vec4(1, 0, 0, 1);",
                          "uniform float one = 1.0; uniform int two = 2;\n" + before),
            .expected = {0, 1, 0},
            .fileName = "test.glsl"};
}

PixelCases operatorCases()
{
    const QByteArray counter =
        "int calls; bool count() { ++calls; return true; } void tick() { calls += 10; }";
    return {
        holds("a matrix is filled by columns",
              "m * vec2(one, 0) == vec2(1, 2) && vec2(one, 0) * m == vec2(1, 3) && m[1] == vec2(3, 4)",
              "mat2 m = mat2(one, 2, 3, 4);"),
        holds("matrices multiply",
              "m * n == mat2(23, 34, 31, 46) && matrixCompMult(m, n) == mat2(5, 12, 21, 32)",
              "mat2 m = mat2(one, 2, 3, 4), n = mat2(5, 6, 7, 8);"),
        holds("matrices need not be square",
              "m * vec2(1, 10) == vec3(41, 52, 63) && (transpose(m) * m)[1].x == 32.0 && outerProduct(m[0], "
              "vec2(1, 2))[1].z == 6.0",
              "mat2x3 m = mat2x3(one, 2, 3, 4, 5, 6);"),
        holds("*= takes a matrix", "v == vec3(21, 5, 43)",
              "vec3 v = vec3(one, 5, 10); v.xz *= mat2(1, 2, 3, 4);"),
        holds("matrices and scalars", "2.0 * m + 1.0 == mat2(3, 1, 1, 3) && -m / 2. == mat2(-0.5)",
              "mat2 m = mat2(one);"),
        holds("== compares whole values",
              "Pair(one, ivec2(2)) == Pair(1.0, ivec2(two)) && vec2(one, 2) != vec2(1) && int[](1, two) == "
              "int[](1, 2)",
              {}, "struct Pair { float a; ivec2 b; };"),
        holds("&& and || stop early", "calls == 1",
              "one < 0.0 && count(); one > 0.0 || count(); one > 0.0 && count();", counter),
        holds("?: takes one branch", "calls == 10",
              "one > 0.0 ? true : count(); one > 0.0 ? tick() : tick();", counter),
        holds("exclusive or", "(one > 0.0 ^^ two < 0) && !(true ^^ two > 0 && true)"),
        holds("+= reads its target last", "a == 6.0", "float a = one; a += a = 3.0;"),
        holds("mod takes the divisor's sign",
              "mod(-one, 4.0) == 3.0 && mod(vec2(5, 6) * one, 4.) == vec2(1, 2)"),
        holds("a number without u is an int",
              "0xFFFFFFFF * two == -2 && 0x80000000 >> two < 0 && 0x80000000u >> two == 0x20000000u"),
        holds("ints convert as on a desktop",
              "f == 2.0 && two * 0.25 == 0.5 && pow(f, 2) > 3.9 && two + 1u == 3u", "float f = two;"),
        holds("packing", "packHalf2x16(vec2(one, -2)) == 0xC0003C00u && packSnorm2x16(vec2(one, 0)) == "
                         "32767u && unpackUnorm2x16(uint(two) - 2u) == vec2(0)"),
        holds("stpq", "vec4(one, 2, 3, 4).qpts == vec4(4, 3, 2, 1)"),
        holds("modf", "part == 0.5 && whole == 2.0", "float whole, part = modf(2.5 * one, whole);"),
        holds("an index is kept inside its array", "list[two * 50] == 7 && list[uint(two) - 1u] == 6",
              "int[] list = int[](5, 6, 7);"),
    };
}

PixelCases declarationCases()
{
    return {
        holds("constructors cut and pad",
              "vec3(vec2(one, 2), vec2(3, 4)) == vec3(1, 2, 3) && float(vec2(one, 2)) == 1.0 && "
              "mat3(mat2(3.0 * one))[2] == vec3(0, 0, 1) && vec4(mat2(one)) == vec4(1, 0, 0, 1) && "
              "mat2(vec4(one, 2, 3, 4))[1].x == 3.0"),
        holds("sizes may belong to the type", "pair(one)[1].y == 2.0 && sum(b) == 3.0 && b.length() == 2",
              "float[2] a, b = float[2](one, 2.0);",
              "vec2[2] pair(float x) { return vec2[](vec2(x), vec2(2.0 * x)); }\nfloat sum(in float[2] v) { "
              "return v[0] + v[1]; }"),
        holds("a size is any constant expression", "a.length() == 12 && b.length() == 4 && c.length() == 5",
              "float a[grid.x * grid.y], b[int(sqrt(16.0))], c[max(cells[1].n, 2)];",
              "const ivec2 grid = ivec2(3, 4); struct Cell { vec2 p; int n; }; const Cell cells[] = "
              "Cell[](Cell(vec2(0), 1), Cell(vec2(0), 5));"),
        holds("so is a case label", "n == 5",
              "int n; switch (uint(two)) { case uint(grid.x - 1): n = 5; break; default: n = 6; }",
              "const ivec2 grid = ivec2(3, 4);"),
        holds("constants that the baker cannot fold", "turn[0].y == 3.0 && back[0].x == 0.5 && half_ == 0.5",
              {},
              "const mat2 turn = transpose(mat2(1, 2, 3, 4)), back = inverse(mat2(2)); const float half_ = "
              "intBitsToFloat(0x3F000000);"),
        holds("a struct may be defined where it is used", "make(one).x == 1.0 && other.y == 0", {},
              "struct A { float x; }\nmake(float x) { return A(x); }\nstruct B { int y; }, other;"),
        holds("and be given a size there", "list.length() == 3 && seven(void) == 7", {},
              "struct { int n; }[3] list; int seven(void) { return 7; }"),
        holds("a channel may be read within its own lookup",
              "texture(iChannel0, texture(iChannel0, vec3(1)).xyz + 1.0).a >= 0.0"),
        holds("a counter ends with its loop", "i == 7",
              "int i = 7; for (int i = 0; i < two; ++i) {} for (float i; i++ < 2.;);"),
        holds("a loop's condition may declare", "n == 5",
              "int n; while (bool more = n < two) n += int(more); for (int i; bool more = i < 3; ++i) ++n;"),
        holds("an initial value sees the outer name", "y == 3.0",
              "float x = 2.0, y; { float x = x + one; y = x; }"),
        holds("variables and out parameters start at zero", "v == vec2(0) && list[1] == 0 && sum == 1.0",
              "vec2 v; int list[2]; float sum = 5.0; add(sum);", "void add(out float to) { to += one; }"),
        holds("a function may run past its end", "sometimes(one) == 2.0", {},
              "float sometimes(float x) { if (x > 0.0) return 2.0; }"),
        holds("an overload that fits exactly wins",
              "kind(two) == 1 && kind(one) == 2 && max(one, 2., 3.) == 3.0 && max(one, 2.) == 2.0", {},
              "int kind(float x) { return 2; } int kind(int x) { return 1; } float max(float a, float b, "
              "float c) { return max(a, max(b, c)); }"),
        holds("Cg's words are free names", "lerp(half3, vector, sample) + matrix.linear == 8.0",
              "float half3 = one, vector = 2., sample = 3.; line matrix = line(2.0);",
              "struct line { float linear; }; float lerp(float a, float b, float c) { return a + b + c; }"),
        holds("so are desktop GLSL's", "mid3(one) + fma == 3.0", "float fma = 2.0;",
              "float mid3(float buffer) { return buffer; }"),
        holds("precision means nothing", "x == 1.0", "precision lowp int; const mediump float x = 1.0;",
              "precision highp float;"),
        holds("a main of the file's own is left alone", "true", {},
              "layout(location = 0) out vec4 result; in vec2 uv; void main() { gl_FragColor = result = "
              "uv.xyxy; }"),
    };
}

PixelCases macroCases()
{
    const auto green = [](const char* name, const QByteArray& text) {
        return PixelCase{.name = name, .shader = text, .expected = {0, 1, 0}, .fileName = "test.glsl"};
    };
    return {
        holds("WebGL's macros", "GL_ES == 1 && __VERSION__ == 300 && HW_PERFORMANCE == 1", {},
              "#version 300 es\n#extension GL_OES_standard_derivatives : enable"),
        holds("what #if leaves out does not count", "gain == 2.0", {},
              "#if 0\n#include \"lost.glsl\"\nuniform float gain;\n#else\nfloat gain = 2.0;\n#endif"),
        holds("a macro may open a bracket", "sizes[1] == 4", {},
              "#define SIZES int sizes[] = int[](\nSIZES 3, 4);"),
        holds("our stages ignore the file's macros", "true", {},
              "#define float4 oops\n#define result oops\n#define uv oops"),
        green("mainImage may be a macro", "#define vec4 no\n#define mainImage(out_, in_) out_.g = 1.0"),
        green("or a macro may wrap it", "#define mainImage inner(out vec4 o, vec2 p); void mainImage(out "
                                        "vec4 o, vec2 p) { inner(o, p); o = o.yxzw; } void inner\n"
                                        "void mainImage(out vec4 o, vec2 p) { o = vec4(1, 0, 0, 1); }"),
    };
}

/// An argument for one letter of a signature. `value` is a float that may or may not be constant.
QByteArray argumentFor(char letter, char base, const QByteArray& value)
{
    const QByteArray prefix = base == 'f' ? "" : QByteArray(1, base);
    const QMap<char, QByteArray> types{
        {'T', prefix + "vec3"}, {'V', prefix + "vec3"},
        {'B', "bvec3"},         {'M', "mat3x2"},
        {'Q', "mat3"},          {'C', "vec2"},
        {'R', "vec3"},          {'s', base == 'f' ? "float" : base == 'i' ? "int" : "uint"},
        {'f', "float"},         {'i', "int"},
        {'u', "uint"},          {'2', "vec2"},
        {'3', "vec3"},          {'4', "vec4"},
        {'p', "ivec2"},         {'q', "ivec3"}};
    const QMap<char, QByteArray> fixed{{'x', "flat_"},    {'y', "volume"},   {'z', "cube"}, {'w', "layers"},
                                       {'k', "ivec2(1)"}, {'l', "ivec3(1)"}, {'O', "whole"}};
    return fixed.contains(letter) ? fixed[letter] : types[letter] + '(' + value + ')';
}

} // namespace

class GlslDialectTest : public PixelCaseTest {
    Q_OBJECT

    std::vector<PixelCases> prepareCases() override
    {
        const QString ramp =
            studio.picture("ramp.png", {4, 4}, [](float u, float v) { return vec3(u, v, 0); });
        return {inputCases(ramp, studio.formulaSkyFolder()), operatorCases(), declarationCases(),
                macroCases()};
    }

private Q_SLOTS:
    void timeIsTheShadersTime()
    {
        const Compilation compilation = studio.compile(
            toy("color = vec4(iTime / 10.0, float(iFrame) / 300.0, iTimeDelta * 36.0, 1);"), {}, "a.frag");
        QVERIFY(compilation.effect->isAnimated());
        VERIFY_BELOW(glm::distance(colorAt(studio.draw(compilation, quadLook(), {4, 4}, 2), 1, 1),
                                   vec3(0.2f, 0.4f, 0.6f)),
                     0.01);
    }

    void aLargePictureHasNoSeams()
    {
        const QImage image =
            studio.draw(studio.compile(toy("color = vec4(place.x / iResolution.x);"), {}, "a.glsl"),
                        quadLook(), {2500, 4});
        VERIFY_BELOW(std::abs(colorAt(image, 2250, 1).r - 0.9f), 0.01);
    }

    /// glslang, inside the baker, is the independent judge of our table: of its types, and of what it says is
    /// folded.
    void theBakerTakesEveryOverloadInOurTable()
    {
        QByteArray body = "vec3 whole;\n";
        for (const lang::GlslFunction& function : lang::allGlslFunctions()) {
            const std::string_view letters = function.intrinsic.parameters();
            if (letters.starts_with('w')) // No uniform can be an array texture.
                continue;
            for (const char base : function.bases) {
                QByteArrayList arguments;
                for (const char letter : letters)
                    arguments << argumentFor(letter, base, function.isFolded ? "1" : "place.x");
                body += "{ const float value = float(" +
                        QByteArray::fromStdString(std::string(function.intrinsic.name)) + '(' +
                        arguments.join(", ") + "));";
                body += function.isFolded ? " color += textureOffset(flat_, place, ivec2(value > 0.0)); }\n"
                                          : " color += value; }\n";
            }
        }
        const Compilation compilation = studio.compile(
            toy(body, "uniform sampler2D flat_; uniform sampler3D volume; uniform samplerCube cube;"), {},
            "a.glsl");
        QVERIFY2(compilation.effect, qPrintable(messagesOf(compilation)));
    }

    void namesThePlaceAndTheCauseInGlslsWords_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& text, const char* message) {
            QTest::newRow(name) << text << QString(message);
        };
        row("misspelt", toy("color = vec4(iTme);"),
            "4:14: error: unknown name 'iTme'; did you mean 'iTime'?");
        row("Cg's function", toy("color = lerp(color, color, 0.5);"),
            "4:9: error: 'lerp' is Cg; in GLSL it is mix");
        row("Cg's type", toy("float3 n;"), "4:1: error: 'float3' is Cg; in GLSL it is vec3");
        row("no cutting", toy("vec3 c = color;"),
            "4:10: error: cannot convert a vec4 to a vec3; in GLSL that is written vec3(...)");
        row("no spreading", toy("color = 1.0;"), "4:9: error: cannot convert a float to a vec4");
        row("condition", toy("if (place.x) return;"), "4:5: error: cannot convert a float to a bool");
        row("sizes", toy("color + place;"), "4:7: error: '+' does not work on a vec4 and a vec2");
        row("product", toy("mat2x3(1) * vec3(1);"), "'*' does not work on a mat2x3 and a vec3");
        row("remainder", toy("place % 2.0;"), "for floats, use mod(a, b)");
        row("overload", toy("pow(place, 2.0);"), "4:1: error: no version of 'pow' takes (vec2, float)");
        row("argument", toy("f(place);", "void f(vec3 p) {}"),
            "4:3: error: argument 1 of 'f' must be a vec3, not a vec2");
        row("too few", toy("vec4(place, 1);"), "a vec4 needs 4 values, but 3 are given");
        row("too many", toy("vec2(1, 2, 3);"), "a vec2 needs 2 values, but 3 are given");
        row("array", toy("int[2](1, 2, 3);"), "a int[2] needs 2 values, but 3 are given");
        row("offset", toy("textureOffset(iChannel0, place, ivec2(place));"),
            "must be a constant from -8 to 7");
        row("one channel, two shapes", toy("texture(iChannel0, place); texture(iChannel0, color.rgb);"),
            "4:28: error: no version of 'texture' takes (sampler2D, vec3)");
        row("index", toy("color[at.y];", "const ivec2 at = ivec2(1, 4);"),
            "4:7: error: index 4 is outside a vec4");
        row("empty struct", toy({}, "struct None {};"),
            "1:8: error: in GLSL a struct needs at least one member");
        row("semicolon", toy("color = vec4(1)\nreturn;"), "4:16: error: expected ';'");
        row("include", toy({}, "#include \"a.glsl\""), "1:2: error: Shadertoy has no #include");
        row("uniform", toy({}, "uniform mat4 view;"), "1:14: error: a uniform must be a scalar");
        row("no mainImage", "void main() {}", "1:1: error: a Shadertoy file needs 'void mainImage(");
        row("its parameters", "void mainImage(out vec3 c, vec2 p) {}", "1:6: error: mainImage must take");
    }

    void namesThePlaceAndTheCauseInGlslsWords()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, message);
        const Compilation compilation = studio.compile(text, {}, "a.glsl");
        VERIFY_CONTAINS(messagesOf(compilation), message);
        QCOMPARE(compilation.diagnostics.size(), 1);
    }

    void guardsALoopInAMainImageThatIsAMacro()
    {
        const Compilation compilation =
            studio.compile("\n#define mainImage(o, p) for (;;) o += p.x", {}, "a.glsl");
        QCOMPARE(compilation.effect->passes[0].fragment.code.loops.at(0).line, 2);
    }

    void reportsEveryMistakeAtOnce()
    {
        QCOMPARE(
            studio.compile(toy("color = a;\nfloat x = ;\ncolor = place;"), {}, "a.glsl").diagnostics.size(),
            3);
    }
};

SHADERPOT_TEST_MAIN(GlslDialectTest, QGuiApplication)
#include "glsl_dialect_test.moc"
