#include "tests/support/harness.h"
#include "tests/support/shaders.h"
#include "tests/support/studio.h"

#include <QDir>

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

QByteArray inCg(const QByteArray& body, const QByteArray& declarations = {}, const QByteArray& state = {})
{
    return shaderWith({"float s = 0; float2 uv = i.uv;\n" + body + "\nreturn s;",
                       "float _One;\n" + declarations, R"(_One ("One", Float) = 1)", state});
}

QByteArray inGlsl(const QByteArray& body, const QByteArray& declarations = {})
{
    return "uniform float _One = 1.;\n" + declarations +
           "\nvoid mainImage(out vec4 c, in vec2 p) { float s = 0.; vec2 uv = p / iResolution.xy;\n" + body +
           "\nc = vec4(s); }\n";
}

/// The body is both Cg and GLSL.
void addInBoth(const char* name, const QByteArray& body, const QByteArray& declarations = {})
{
    QTest::addRow("Cg, %s", name) << inCg(body, declarations);
    QTest::addRow("GLSL, %s", name) << inGlsl(body, declarations);
}

} // namespace

class LoopGuardTest : public QObject {
    Q_OBJECT
    Studio studio;

    Compilation compile(const QByteArray& shader, const Look& look = quadLook())
    {
        return studio.compile(shader, look, shader.contains("mainImage") ? "test.glsl" : "test.shader");
    }

    static int lineOfMark(const QByteArray& shader)
    {
        return int(shader.first(shader.indexOf("// here")).count('\n')) + 1;
    }

private Q_SLOTS:
    void initTestCase_data() { Studio::addBackendRows(); }
    void init() { studio.loopBudget = 5000; }

    void namesTheEndlessLoop_data()
    {
        QTest::addColumn<QByteArray>("shader");
        addInBoth("while", "while (_One > 0.) s += 1.; // here");
        addInBoth("do", "do { s += 1.; continue; } // here\nwhile (_One > 0.);");
        addInBoth("the inner", "for (int a = 0; a < int(_One * 9.); a++)\nfor (;;) s += 1.; // here");
        addInBoth("the outer", "for (;;) // here\nfor (int a = 0; a < int(_One * 90.); a++) s += 1.;");
        addInBoth("the third",
                  "while (s < _One) s += .1;\nwhile (s > 0.) s -= .1;\nwhile (s < _One) s -= 1.; // here");
        addInBoth("a step the wrong way", "for (int a = 0; a < 8; a--) s += 1.; // here");
        addInBoth("an unsigned counter", "for (uint a = 8u; a >= 0u; a--) s += 1.; // here");
        addInBoth("a float that stalls", "for (float a = 1e9; a < 1000000100.; a += 1.) s += 1.; // here");
        addInBoth("a counter that is reset", "for (int a = 0; a < 8; a++) { a = 0; s += 1.; } // here");
        addInBoth("a counter that a call resets", "for (int a = 0; a < 8; a++) { zero(a); s += 1.; } // here",
                  "void zero(out int n) { n = 0; }");
        addInBoth("constants that multiply", "for (int a = 0; a < 500; a++) s += many(s); // here",
                  "float many(float x) { for (int a = 0; a < 500; a++) x = sin(x); return x; }");
        addInBoth("in a macro", "SPIN s += 1.; // here", "#define SPIN while (_One > 0.)");
        addInBoth("before a discard", "while (_One > 0.) s += 1.; // here\nif (s > 5.) discard;");
        addInBoth("in one pixel", "while (distance(uv * 100., uv * 0. + 31.5) < .4) s += 1.; // here");
        QTest::newRow("under a colour mask")
            << inCg("while (_One > 0) s++; // here\nclip(-1);", {}, "ColorMask 0 ZTest Greater");
        QTest::newRow("in a vertex function") << shaderAround(R"(
float4 vert(float4 p : POSITION) : SV_POSITION { while (p.x > 0) p.y += 1; return p; } // here
float4 frag() : SV_Target { return 1; })");
        QTest::newRow("in a geometry function") << shaderAround(R"(#pragma geometry geom
struct V { float4 p : SV_POSITION; };
V vert(float4 p : POSITION) { V v; v.p = p; return v; }
[maxvertexcount(3)] void geom(triangle V v[3], inout TriangleStream<V> s) {
    for (int a = 0; a < 3; a += 0) s.Append(v[a]); } // here
float4 frag() : SV_Target { return 1; })");
    }

    void namesTheEndlessLoop()
    {
        QFETCH(const QByteArray, shader);
        QVERIFY(!studio.draw(compile(shader), quadLook(), {100, 100}).isNull());
        QCOMPARE(studio.warnings.size(), 1);
        QCOMPARE(studio.warnings[0].line, lineOfMark(shader));
        VERIFY_CONTAINS(studio.warnings[0].message.text().c_str(), "loop budget of 5000");
    }

    void leavesLongLoopsAloneWithinTheBudget_data()
    {
        QTest::addColumn<QByteArray>("shader");
        addInBoth("counted", "for (int a = 0; a < int(_One * 8192.); a++) s += 1. / 16384.;");
        addInBoth("left by a return", "s = half_();",
                  "float half_() { for (float x = 0.;; x += _One / 16384.) if (x >= .5) return x; }");
        addInBoth("in a branch", "if (_One > 0.) while (s < .5) s += _One / 16384.; else s = 1.;");
    }

    void leavesLongLoopsAloneWithinTheBudget()
    {
        QFETCH(const QByteArray, shader);
        studio.draw(compile(shader), quadLook(), {16, 16});
        QCOMPARE(studio.warnings.size(), 1);
        studio.loopBudget = defaultLoopBudget;
        const QImage image = studio.draw(compile(shader), quadLook(), {16, 16});
        QVERIFY(studio.warnings.empty());
        VERIFY_BELOW(std::abs(qRed(image.pixel(8, 8)) - 127.5), 1);
    }

    void noticesWhenTheDriverGivesUpFirst()
    {
        studio.loopBudget = defaultLoopBudget;
        const QByteArray shader = inCg("for (int a = 0; a < _One * 100000; a++) s = sin(s + 1); // here");
        Look look = quadLook();
        look.scene.colorSpace = ColorSpace::Linear;
        studio.draw(compile(shader, look), look, {16, 16});
        QCOMPARE(studio.warnings.size(), 1);
        QCOMPARE(studio.warnings[0].line, lineOfMark(shader));
        VERIFY_CONTAINS(studio.warnings[0].message.text().c_str(), "driver's own");
    }

    void smallConstantLoopsGetNoGuard_data()
    {
        QTest::addColumn<QByteArray>("shader");
        addInBoth("counting up", "for (int a = 0; a < 100; ++a) { s += float(a); if (s > uv.x) break; }");
        addInBoth("nested", "for (int a = -N; a <= N; a++) for (int b = M; b > 0; b -= 2) s += uv.x;",
                  "#define N (4)\nconst int M = 9;");
        addInBoth("halving", "for (float a = 1.; a > .01; a *= .5) s += a * uv.x;");
        QTest::newRow("one counter twice")
            << inCg("int a; for (a = 0; a < 4 && s < 1; a++) s += uv.x; for (a = 3; a >= 0; a--) s++;");
    }

    void smallConstantLoopsGetNoGuard()
    {
        QFETCH(const QByteArray, shader);
        const Compilation compilation = compile(
            shader.contains("mainImage") ? shader
                                         : QByteArray(shader).replace("const int", "static const int"));
        QVERIFY2(compilation.effect, qPrintable(messagesOf(compilation)));
        QVERIFY(compilation.effect->passes[0].fragment.code.glsl.find("budget") == std::string::npos);
    }

    void ourOwnShadersNeedNoGuard()
    {
        for (const QFileInfo& file : QDir(":/shaders").entryInfoList({"*.shader"}))
            QVERIFY2(!studio.compiler.compileFile(file.filePath()).effect->hasLoops(),
                     qPrintable(file.fileName()));
        QVERIFY(!studio.compiler.compileFile(":/templates/Surface.shader").effect->hasLoops());
    }
};

SHADERPOT_TEST_MAIN(LoopGuardTest, QGuiApplication)
#include "loop_guard_test.moc"
