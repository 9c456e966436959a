// Probed values, against answers worked out by hand.

#include "core/scene/frame.h"
#include "tests/support/harness.h"
#include "tests/support/pixel_cases.h"
#include "tests/support/shaders.h"

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

constexpr QSize size(25, 25);
constexpr QPoint pixel(17, 2); // Where uv is (0.7, 0.9).

QByteArray fragment(const QByteArray& body, const QByteArray& declarations = {}, const QByteArray& state = {})
{
    return shaderOf(passOf(state, body, declarations));
}

QByteArray surface(const QByteArray& body)
{
    return shaderOf("CGPROGRAM\n#pragma surface surf Lambert\nsampler2D _MainTex;\nstruct Input { float2 "
                    "uv_MainTex; };\nvoid surf(Input IN, inout SurfaceOutput o) {\n" +
                        body + "\n}\nENDCG",
                    R"(_MainTex ("", 2D) = "white" {})");
}

} // namespace

class ValueProbeTest : public QObject {
    Q_OBJECT
    Studio studio;
    AssetLoader loader;
    std::map<int, std::unique_ptr<ImageRenderer>> renderers;
    QImage picture;

    /// The probe goes on the line with `//?`. With no expression, every local is read.
    Compilation compile(const QByteArray& shader, const std::string& expression)
    {
        CompileRequest request{shader.contains("mainImage") ? "a.frag" : "a.shader", shader.toStdString()};
        request.tracesLocals = expression.empty();
        if (!expression.empty())
            request.probe = {request.path.toStdString(),
                             int(shader.left(shader.indexOf("//?")).count('\n') + 1), expression};
        return studio.compiler.compile(request);
    }

    ProbeResults probe(const QByteArray& shader, const std::string& expression, const ProbeView& view = {})
    {
        const Compilation compiled = compile(shader, expression);
        if (!compiled.effect || !compiled.probeProblem.empty()) {
            QTest::qFail(qPrintable(messagesOf(compiled) + compiled.probeProblem.text().c_str()), __FILE__,
                         __LINE__);
            return {};
        }
        const Look look = caseLook(studio);
        const LoadedAssets loaded =
            loader.load(AssetRequest::of(look.scene, look.material, compiled.effect.get()));
        Frame frame{{compiled.effect, look.material, look.scene, loaded.assets}, {size}};
        frame.inspection.probe = view;
        frame.inspection.pin = pixel;
        QFETCH_GLOBAL(const int, backend);
        std::unique_ptr<ImageRenderer>& renderer = renderers[backend];
        if (!renderer)
            renderer = std::make_unique<ImageRenderer>(Backend(backend), studio.compiler);
        picture = renderer->draw(frame).value();
        return renderer->probeResults();
    }

private Q_SLOTS:
    void initTestCase_data() { Studio::addBackendRows(); }
    void cleanupTestCase() { renderers.clear(); }

    void readsTheValueThatAnExpressionHas_data()
    {
        QTest::addColumn<QByteArray>("shader");
        QTest::addColumn<QString>("expression");
        QTest::addColumn<int>("visit");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QByteArray& shader, const char* expression,
                            const char* expected, int visit = lang::lastVisit) {
            QTest::newRow(name) << shader << QString(expression) << visit << QString(expected);
        };
        row("beyond 0 and 1", fragment("float2 p = i.uv * float2(-10, 1000); //?\nreturn 0;"), "p", "-7 900");
        row("after its line", fragment("float a = 1;\na += 2; //?\na *= 5; return a;"), "a", "3");
        row("expression", fragment("float a = 2; //?\nreturn a;"), "dot(i.uv, a) + 1", "4.2");
        row("alpha",
            fragment("float4 c = float4(1, 2, 3, -4); //?\nreturn c;", {}, "Blend One One ColorMask R"), "c",
            "1 2 3 -4");
        row("integer and bool", fragment("int n = -7 / 2; //?\nreturn n;"), "int2(n, n < 0)", "-3 1");
        row("return", fragment("float a = 4;\nreturn a * 2; //?"), "a * 2", "8");
        row("helper",
            fragment("return twice(i.uv.x);", "float twice(float x) {\nfloat y = 2 * x; //?\nreturn y; }"),
            "y", "1.4");
        row("branch taken", fragment("float a = 1;\nif (i.uv.x > 0.5)\na = 6; //?\nreturn a;"), "a", "6");
        row("branch missed", fragment("float a = 1;\nif (i.uv.x < 0.5)\na = 6; //?\nreturn a;"), "a",
            "not reached");
        row("before a discard", fragment("float a = 5; //?\nclip(-1); return a;"), "a", "5");
        row("after a discard", fragment("clip(0.5 - i.uv.x);\nfloat a = 5; //?\nreturn a;"), "a",
            "not reached");
        const QByteArray loop =
            fragment("float s = 0;\nfor (int k = 1; k < 5; k++) {\ns += k * k; //?\n}\nreturn s;");
        row("last iteration", loop, "s", "30");
        row("first iteration", loop, "s", "1", 0);
        row("third iteration", loop, "s", "14", 2);
        row("past the loop", loop, "s", "not reached", 4);
        row("matrix", fragment("float2x2 m = float2x2(1, 2, 3, 4); //?\nreturn m[0][0];"), "m", "1 2|3 4");
        row("vertex",
            fragment("return 0;")
                .replace("    return o;", "float2 q = v.texcoord.xy * 10 - 8; //?\nreturn o;"),
            "q", "-1 1");
        row("surface", surface("o.Albedo = IN.uv_MainTex.xyx * 2; //?"), "o.Albedo", "1.4 1.8 1.4");
        const QByteArray toy = "void mainImage(out vec4 c, vec2 p) {\nfloat a = 1.;\nif (p.x > 99.)\na = "
                               "2.;\nelse\na = 3.;\nc = vec4(a); }";
        row("Shadertoy's branch missed", QByteArray(toy).replace("2.;", "2.; //?"), "a", "not reached");
        row("Shadertoy's branch taken", QByteArray(toy).replace("3.;", "3.; //?"), "a", "3");
        row("Shadertoy",
            "void mainImage(out vec4 c, vec2 p) {\nvec2 q = -p / iResolution.xy; //?\nc = vec4(0); }", "q",
            "-0.7 -0.9");
    }

    void readsTheValueThatAnExpressionHas()
    {
        QFETCH(const QByteArray, shader);
        QFETCH(const QString, expression);
        QFETCH(const int, visit);
        const ProbeResults results = probe(shader, expression.toStdString(), {.visit = visit});
        QStringList parts;
        for (const PinnedValue& part : results.parts)
            parts << part.reading.text(3, " ");
        QTEST(parts.join('|'), "expected");
        QCOMPARE(results.picture->at(pixel).text(3, " "), parts[0]);
    }

    void mapsRangesAndChannels()
    {
        const QByteArray shader = fragment("float2 p = i.uv * 20 - 10; //?\nreturn 0;");
        const ProbeResults automatic = probe(shader, "p");
        QVERIFY(automatic.picture->range.x < -9 && automatic.picture->range.y > 9);
        probe(shader, "p", {.range = glm::vec2(0, 10)});
        QCOMPARE(picture.pixel(pixel), qRgb(102, 204, 0));
        probe(shader, "p", {.channel = 1, .range = glm::vec2(0, 10)});
        QCOMPARE(picture.pixel(pixel), qRgb(204, 204, 204));
    }

    void marksNanAndInfinity()
    {
        const auto coloursOf = [&](const QByteArray& line) {
            const ProbeResults results =
                probe(fragment(line + " //?\nreturn 0;", "uint _Zero; float a;"), "b");
            QSet<QRgb> colours;
            for (int x = 0; x < size.width(); ++x)
                colours << picture.pixel(x, 12);
            return std::pair(results.picture->at(pixel), colours);
        };
        const auto [nan, nanColours] = coloursOf("float b = asfloat(0x7FC00000u + _Zero);");
        const auto [infinity, infinityColours] = coloursOf("float b = asfloat(0x7F800000u + _Zero);");
        const auto [missed, hatching] = coloursOf("float b = 0;\nif (i.uv.x > 2)\nb = 1;");
        QVERIFY(std::isnan(nan.value.x) && std::isinf(infinity.value.x));
        QCOMPARE(missed.state, ProbeReading::State::NotReached);
        QVERIFY(nanColours.size() > 1 && infinityColours.size() > 1 && hatching.size() > 1);
        QVERIFY(nanColours != infinityColours && nanColours != hatching);
    }

    void readsEveryLocalThatIsReached()
    {
        QStringList values;
        for (const auto& [slot, reading] :
             probe(fragment(
                       "float a = i.uv.x * 10;\nif (a < 1)\na = 99;\nfloat2 b = a + int2(1, 2);\nreturn 0;"),
                   "")
                 .locals)
            values << QString::fromStdString(slot.label) + '=' + reading.text(3, " ");
        QVERIFY2(values.contains("a=7") && values.contains("b=8 9") && !values.contains("a=99"),
                 qPrintable(values.join(';')));
    }

    void readsShadertoyLocals()
    {
        QStringList values;
        for (const auto& [slot, reading] : probe(R"(#define TURN(a) mat2(0, a, -a, 0)
            struct Hit { float t; };
            void mainImage(out vec4 c, vec2 p) {
                mat2 m = TURN(1.), n; n = m;
                Hit hit; hit.t = 2.;
                vec2 a = m * vec2(1, 2), b = -a;
                for (int k = 0; k < 3; k++) a.x += hit.t;
                if (a.x < 0.) b *= 9.; else c = vec4(b, a);
            })",
                                                 "")
                                               .locals)
            values << QString("%1:%2=%3").arg(slot.line).arg(slot.label.c_str(), reading.text(3, " "));
        QCOMPARE(values.join(';'), "4:m[0]=0 1;4:m[1]=-1 0;4:n[0]=0 1;4:n[1]=-1 0;5:hit.t=2;"
                                   "6:a=-2 1;6:b=2 -1;7:a=4 1;8:c=2 -1 4 1;3:p=17.5 22.5");
    }

    void saysWhyItCannotProbe()
    {
        const Compilation compiled =
            compile(fragment("float a = 1; //?\nfloat later = 2; return a;"), "later");
        QVERIFY(compiled.effect);
        VERIFY_CONTAINS(QString::fromStdString(compiled.probeProblem.text()), "'later'");
    }

    void namesTheDirectiveThatHidesItsLine()
    {
        const auto problemOf = [this](const QByteArray& body) {
            return QString::fromStdString(
                compile(fragment("float a = 1;\n" + body + "\n#endif\nreturn a;"), "a").probeProblem.text());
        };
        const QByteArray empty = fragment("@");
        const qsizetype first = empty.left(empty.indexOf('@')).count('\n') + 1;
        QCOMPARE(problemOf("#ifdef ABSENT\na = 2; //?"),
                 QString("line %1 is switched off by the #ifdef on line %2").arg(first + 2).arg(first + 1));
        QCOMPARE(problemOf("#if 1\n#else\n#if 1\na = 2; //?\n#endif"),
                 QString("line %1 is switched off by the #else on line %2").arg(first + 4).arg(first + 2));
        QCOMPARE(problemOf("#if 0\na = 3;\n#else\na = 2; //?"), "");
    }
};

SHADERPOT_TEST_MAIN(ValueProbeTest, QGuiApplication)
#include "value_probe_test.moc"
