#include "tests/bench/bench.h"
#include "tests/bench/processes.h"
#include "tests/support/archives.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <QImage>
#include <random>

namespace shaderpot::bench {

namespace {

using test::numbered;

QByteArray gridMesh(int triangles)
{
    const int side = int(std::sqrt(triangles / 2)) + 1;
    QString text;
    for (int index = 0; index < side * side; ++index) {
        text += QString("v %1 %2 %3\n").arg(index % side).arg(index / side).arg(index % 3);
        if (index > side && index % side > 0)
            text += QString("f -1 -2 %1 %2\n").arg(-2 - side).arg(-1 - side);
    }
    return text.toUtf8();
}

QImage noise(int pixels)
{
    const int side = int(std::sqrt(pixels));
    QImage image(side, side, QImage::Format_RGB32);
    std::mt19937 random(1);
    std::generate_n(reinterpret_cast<QRgb*>(image.bits()), side * side,
                    [&] { return QRgb(random()) | 0xffc0c0c0; });
    return image;
}

struct Input {
    const char* what;
    int usualSize;
    /// Writes the input, and returns the arguments that read it.
    std::function<QString(int size)> make;
};

} // namespace

/// Each figure is less that of the same command on a tiny input.
void measureScaling()
{
    const Commands commands;
    const auto check = [&](const test::ShaderParts& parts) {
        test::writeFile(commands.path("in.shader"), test::shaderWith(parts));
        return QString("check in.shader");
    };
    const QString render = "render in.shader --size 64x64 --env test -o out.png ";
    const Input inputs[] = {
        {"lines of functions", 1000,
         [&](int size) {
             return check(
                 {"float3 p = i.world;\n" + numbered("p = Step%1(p, 2);\n", size / 6) + "return p.xyzz;",
                  test::helperFunctions(size)});
         }},
        {"lines in one function", 1000,
         [&](int size) {
             return check({"float4 p = i.pos;\n" + numbered("p = p * p.yzwx + %1;\n", size) + "return p;"});
         }},
        {"macros", 5000,
         [&](int size) {
             return check({"return 1;",
                           numbered("#define M%1(x) (x + %1)\n#if M%1(1) < 0\n#error no\n#endif\n", size)});
         }},
        {"pixels", 1024 * 1024,
         [&](int size) {
             check({"return tex2D(_Map, i.uv);", "sampler2D _Map;"});
             noise(size).save(commands.path("in.png"));
             return render + "--set _Map=in.png";
         }},
        {"triangles", 50'000,
         [&](int size) {
             check({});
             test::writeFile(commands.path("in.obj"), gridMesh(size));
             return render + "--mesh in.obj";
         }},
        {"files in a .shaderpot", 500, [&](int size) {
             std::map<QByteArray, QByteArray> entries{
                 {"in.shader", test::shaderWith({})},
                 {"preset.json", R"({"version": 1, "shader": "in.shader"})"}};
             for (int index = 0; index < size; ++index)
                 entries["notes/" + QByteArray::number(index)] = numbered("%1 ", 500);
             test::writeZip(commands.path("in.shaderpot"), entries);
             return QString("check in.shaderpot");
         }}};
    for (const Input& input : inputs) {
        const auto measure = [&](int size) {
            const QString arguments = input.make(size);
            Measured least = commands.runShaderpot(arguments);
            for (int round = 0; round < 4; ++round) {
                const Measured next = commands.runShaderpot(arguments);
                least = {std::min(least.milliseconds, next.milliseconds),
                         std::min(least.megabytes, next.megabytes)};
            }
            return least;
        };
        const Measured tiny = measure(8);
        const Measured usual = measure(input.usualSize);
        const Measured large = measure(10 * input.usualSize);
        print({QString("%1 %2, beside a tenth").arg(10 * input.usualSize).arg(input.what),
               large.milliseconds - tiny.milliseconds, "ms", usual.milliseconds - tiny.milliseconds});
        print(
            {"  its peak memory", large.megabytes - tiny.megabytes, "MB", usual.megabytes - tiny.megabytes});
    }
}

} // namespace shaderpot::bench
