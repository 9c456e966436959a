#include "core/lang/compiler/compiler.h"
#include "core/lang/glsl/glsl_statements.h"
#include "core/lang/passes/passes.h"
#include "core/lang/passes/reach.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <QRegularExpression>

using namespace shaderpot;
using namespace shaderpot::lang;
using namespace shaderpot::test;

/// Each case runs one pass on the tree of a small fragment stage, and looks at the tree that results.
class PassesTest : public QObject {
    Q_OBJECT
    BuiltInIncludes builtIns{{}, {}};

    /// Calls `use` with the tree of a fragment function that takes `i`, `x` and `v`.
    void withStage(const QByteArray& body, const QByteArray& declarations,
                   const std::function<void(StageTree&, const StageInterface&)>& use)
    {
        const SourceFile file("a.cginc",
                              (declarations +
                               "\nfloat4 vert() : SV_POSITION { return 0; }\n"
                               "float4 frag(int i : I, float x : X, float2 v : V) : SV_Target {\n" +
                               body + "\n}")
                                  .toStdString());
        const std::vector<Token> tokens = tokenize(file);
        const Location start{{&file}};
        const ProgramInput input{.source = {.blocks = {tokens}},
                                 .end = start,
                                 .vertexEntry = {"vert", start},
                                 .fragmentEntry = {"frag", start}};
        DiagnosticSink sink;
        inspectProgram(input, builtIns, sink, [&](const Program& program) {
            const Function* fragment = program.entryPoints[int(Stage::Fragment)];
            const std::vector<StageInterface> stages =
                link({program.entryPoints[int(Stage::Vertex)], start}, {}, {fragment, start}, sink);
            StageTree tree(Stage::Fragment, findReach(*fragment, Stage::Fragment, sink));
            use(tree, stages.back());
        });
        QCOMPARE(sink.errorCount(), 0);
    }

    /// On one line, without the temporaries' declarations and the numbers that make names unique.
    static QString textOf(const Function& function)
    {
        GlslValues values;
        QString text = QString::fromStdString(GlslStatements(values, Stage::Fragment).body(function));
        text.remove(QRegularExpression("\\n +\\S+ t\\d+;")).remove(QRegularExpression("_f?\\d+\\b"));
        return text.simplified().mid(2).chopped(2);
    }

    /// The fragment function after the pass.
    QString after(void (*pass)(StageTree&), const QByteArray& body, const QByteArray& declarations = {})
    {
        QString text;
        withStage(body, declarations, [&](StageTree& tree, const StageInterface& interface) {
            wrapEntryPoint(tree, interface);
            pass(tree);
            text = textOf(*tree.entry);
        });
        return text;
    }

    /// Likewise, for statements that are followed by a `return`, which is left out.
    QString statementsAfter(void (*pass)(StageTree&), const QByteArray& statements,
                            const QByteArray& declarations = {})
    {
        return after(pass, statements + " return x;", declarations).remove(" return vec4(x);");
    }

    static int nestingOf(const Statement& statement)
    {
        int deepest = 0;
        for (const Statement& child : statement.children)
            deepest = std::max(deepest, nestingOf(child));
        return deepest + int(statement.kind == Statement::Kind::If);
    }

private Q_SLOTS:
    void aStageHasItsOwnCopyOfWhatItReaches()
    {
        withStage("return used();",
                  "static float a = 1, b = 2; float used() { return b; } float idle() { return a; }",
                  [](StageTree& tree, const StageInterface& interface) {
                      QCOMPARE(tree.functions.size(), 2);
                      QCOMPARE(tree.globals.size(), 1);
                      QCOMPARE(tree.functions[1]->body->children[0].expressions[0].variable, tree.globals[0]);
                      tree.entry->body->children.clear();
                      QCOMPARE(interface.entry->body->children.size(), 1);
                  });
    }

    void clampsOnlyIndicesThatAreNotConstant()
    {
        QCOMPARE(statementsAfter(clampIndices, "x = a[i] + a[N - 1] + v[i];",
                                 "static const int N = 5; float a[N];"),
                 "(x = ((a[clamp(i, 0, 4)] + a[4]) + v[clamp(i, 0, 1)]));");
    }

    void guardsOnlyLoopsThatMayRunLong()
    {
        const auto guardedLines = [&](const QByteArray& body) {
            QList<int> lines;
            withStage(body + " return x;", "void forty() { for (int k = 0; k < 40; ++k); }",
                      [&](StageTree& tree, const StageInterface& interface) {
                          wrapEntryPoint(tree, interface);
                          guardLoops(tree);
                          for (const LoopPlace& loop : tree.code.loops)
                              lines << loop.line - 3;
                      });
            return lines;
        };
        QCOMPARE(guardedLines("for (int n = 0; n < 1024; ++n) x++;"), QList<int>());
        QCOMPARE(guardedLines("for (int n = 0; n < 1025; ++n) x++;"), QList{1});
        QCOMPARE(guardedLines("for (int n = 0; n < 4; ++n) n -= i;"), QList{1});
        QCOMPARE(guardedLines("for (int n = 0; n < 4; ++n)\nwhile (x > 0) x--;"), QList{2});
        QCOMPARE(guardedLines("for (int n = 0; n < 24; ++n) forty();"), QList<int>()); // 24 * 41 rounds
        QCOMPARE(guardedLines("for (int n = 0; n < 25; ++n) forty();"), QList{1});
    }

    void chargesAGuardedLoopForTheFreeLoopsInIt()
    {
        VERIFY_CONTAINS(statementsAfter(guardLoops, "while (x > 0) for (int n = 0; n < 7; ++n) x--;"),
                        "if (((shaderpot_budget -= 8) < 0)) { break; }");
    }

    void givesOperatorsTheirDirect3dMeaning()
    {
        const auto lowered = [&](const QByteArray& statement) {
            return statementsAfter(
                applyDirect3dArithmetic, statement,
                "bool b() { return true; } float f() { return 1; } struct S { float a; uint n; };");
        };
        QCOMPARE(lowered("x > 0.0 && i > 0;"), "((x > 0.0) && (i > 0));");
        QCOMPARE(lowered("x > 0.0 && b();"), "((t0 = (x > 0.0)), ((t1 = b()), (t0 && t1)));");
        QCOMPARE(lowered("x += 2.0;"), "(x += 2.0);");
        QCOMPARE(lowered("x += f();"), "(x = (x + f()));");
        QCOMPARE(lowered("i % 3;"), "(i - 3 * (i / 3));");
        QCOMPARE(lowered("x / 0;"), "(x * uintBitsToFloat(0x7F800000u));");
        QCOMPARE(lowered("pow(v, 3);"), "((v * v) * v);");
        QCOMPARE(lowered("pow(x, 2.5);"), "pow(x, 2.5);");
        QCOMPARE(lowered("(uint)x;"), "uint(max(x, 0.0));");
        QCOMPARE(lowered("S s = {x, i};"), "S s = S(x, uint(i));");
        QCOMPARE(lowered("S s = {v};"), "S s = S(v.x, uint(max(v.y, 0.0)));");
    }

    void evaluatesTheIndexOfAnExpandedAssignmentOnce()
    {
        QCOMPARE(statementsAfter(expandAssignments, "a[i++] *= x;", "static int a[4];"),
                 "((t0 = (i++)), (a[t0] = int((float(a[t0]) * x))));");
    }

    void copiesAnOutArgumentOnlyIfItsTypeDiffers()
    {
        const QByteArray functions = "void f(inout half a) {}";
        QCOMPARE(statementsAfter(convertOutArguments, "f(x);", functions), "f(x);");
        QCOMPARE(statementsAfter(convertOutArguments, "f(i);", functions),
                 "((t0 = float(i)), (f(t0), ((i = int(t0)), 0)));");
    }

    void swapsMatrixElementsThroughACopy()
    {
        QCOMPARE(statementsAfter(splitMatrixSwizzles, "m._m01_m10 = m._m10_m01;", "static float2x2 m;"),
                 "((t0 = vec2(m[1].x, m[0].y)), ((m[0].y = t0.x), ((m[1].x = t0.y), t0)));");
    }

    void flattensOnlyLongElseIfChains()
    {
        for (const auto& [links, nesting] : {std::pair(24, 24), std::pair(25, 1)}) {
            withStage(numbered("if (i == %1) x = %1; else ", links) + "x = 0; return x;", {},
                      [expected = nesting](StageTree& tree, const StageInterface&) {
                          flattenElseIfChains(tree);
                          QCOMPARE(nestingOf(*tree.entry->body), expected);
                      });
        }
    }

    void leavesAFunctionWithManyReturnsOnlyThoseInLoops()
    {
        const QByteArray ending = "while (x > 0) return 1; float y = x; return y;";
        QCOMPARE(after(flattenEarlyReturns, numbered("if (i == %1) return %1;", 22) + ending).count("return"),
                 24);
        const QString flat = after(flattenEarlyReturns, numbered("if (i == %1) return %1;", 23) + ending);
        QCOMPARE(flat.count("return"), 2);
        VERIFY_CONTAINS(flat, "float y; if (isRunning) { (y = x); }");
    }

    void putsEachDiscardUnderAnIf()
    {
        QCOMPARE(statementsAfter(protectDiscards, "if (i > 0) discard; discard;"),
                 "if ((i > 0)) { discard; } if (true) { discard; }");
        QCOMPARE(statementsAfter(lowerClip, "clip(v);"), "discardIf(any(lessThan(v, vec2(0))));");
    }

    void zeroesLongArraysInALoop()
    {
        QCOMPARE(statementsAfter(initializeVariables, "float a[2];"),
                 "float[2] a = float[2](float(0), float(0));");
        QCOMPARE(
            statementsAfter(initializeVariables, "float a[200];"),
            "float[200] a; { int index = 0; for (; (index < 200); (index += 1)) { (a[index] = 0.0); } }");
    }

    void marksOnlyUnwrittenTablesOfLiteralsAsConstant()
    {
        withStage("c[0] = 1; return a[i] + b[i] + c[i];",
                  "float u; static float a[] = {1, -2}, b[] = {1, u}, c[] = {1, 2};",
                  [](StageTree& tree, const StageInterface&) {
                      markConstantTables(tree);
                      for (const Variable* global : tree.globals)
                          QCOMPARE(global->isCompileTimeConstant, global->name == "a");
                  });
    }

    void laysUniformsOutInRowsAndCopiesOnlyWhatItMust()
    {
        withStage("written = 1; return plain + written + small[1].x + table[i] + tex2D(map, v);",
                  "float plain, written; float3x3 small; sampler2D map; int table[200];",
                  [](StageTree& tree, const StageInterface&) {
                      DiagnosticSink sink;
                      bindUniforms(tree, sink);
                      QStringList layout;
                      for (const UniformSlot& slot : tree.code.uniforms)
                          layout << QString("%1 %2").arg(slot.name.c_str()).arg(slot.offset);
                      QCOMPARE(layout.join(", "), "plain 0, written 16, small 32, table 80");
                      QCOMPARE(tree.code.uniformBytes, 80 + 200 * 16);
                      QCOMPARE(tree.code.textures.at(0).name, "map");
                      QCOMPARE(tree.globals.size(), 2);
                      QVERIFY(tree.globals[0]->name == "written" && tree.globals[1]->name == "small");
                  });
    }
};

SHADERPOT_TEST_MAIN(PassesTest, QCoreApplication)
#include "passes_test.moc"
