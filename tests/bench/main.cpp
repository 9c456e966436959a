#include "core/effect/effect_compiler.h"
#include "core/effect/shader_baker.h"
#include "core/preset/library.h"
#include "tests/bench/bench.h"
#include "tests/support/harness.h"

#include "tests/support/program.h"
#include <QElapsedTimer>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>
#include <fmt/core.h>

namespace shaderpot::bench {

constexpr const char* standardSurface = ":/templates/Surface.shader";

double median(std::vector<double> values)
{
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

void printRow(const QString& what, double value, const char* unit, double floor)
{
    fmt::print("{:<52}{:>9.1f} {:<6}", what.toStdString(), value, unit);
    if (floor > 0)
        fmt::print("{:>9.1f} {:<3}{:>7.2f}", floor, unit, value / floor);
    fmt::print("\n");
    std::fflush(stdout);
}

/// The floor is Qt's shader baker alone, on the GLSL that we generate.
void measureCompiling(const QStringList& sources)
{
    const EffectCompiler compiler;
    for (const QString& source : sources) {
        const Preset preset = openSource(source).value();
        std::vector<double> ours;
        std::vector<double> baking;
        for (int round = 0; round < 21; ++round) {
            compiler.forgetBakedShaders();
            const Compilation compilation = compiler.compileFile(preset.shaderPath, false, preset.folder);
            if (!compilation.effect)
                qFatal("%s does not compile", qPrintable(source));
            ours.push_back(compilation.milliseconds);
            QElapsedTimer timer;
            timer.start();
            ShaderBaker baker;
            for (const EffectPass& pass : compilation.effect->passes) {
                // A Fallback's caster is baked once for all shaders.
                const bool isDrawn =
                    pass.use == EffectPass::Use::Forward || pass.use == EffectPass::Use::ForwardAdd;
                for (int stage = 0; isDrawn && stage < cg::stageCount; ++stage) {
                    if (pass.stages()[stage]->shader)
                        std::ignore = baker.bake(pass.stages()[stage]->code.glsl, cg::Stage(stage));
                }
            }
            baking.push_back(timer.nsecsElapsed() / 1e6);
        }
        printRow("text to baked shaders: " + preset.id(), median(ours), "ms", median(baking));
    }
}

/// The floor of an edit is that of the whole shader, so its ratio is the share that had to be done again.
void measureSurfaceEdit()
{
    const EffectCompiler compiler;
    const QByteArray text = test::contentsOf(standardSurface);
    std::vector<double> whole;
    std::vector<double> edited;
    for (int round = 0; round < 21; ++round) {
        compiler.forgetBakedShaders();
        whole.push_back(compiler.compile({standardSurface, text.toStdString()}).milliseconds);
        const QByteArray changed = QByteArray(text).replace("= _Metallic;", "= _Metallic * 0.5;");
        edited.push_back(compiler.compile({standardSurface, changed.toStdString()}).milliseconds);
    }
    printRow("an edit to surf(), beside the whole shader", median(edited), "ms", median(whole));
}

/// The real program, start included.
void measureChecking(const QString& folder)
{
    std::vector<double> rates;
    std::vector<double> cores;
    for (int round = 0; round < 5; ++round) {
        const test::Run run = test::runProgram(
            "/usr/bin/time", QString(R"(-f "%e %P" "%1" check "%2" --json)").arg(SHADERPOT_PROGRAM, folder),
            {});
        const QStringList figures = run.errors.trimmed().section('\n', -1).remove('%').split(' ');
        rates.push_back(double(QJsonDocument::fromJson(run.out).array().size()) /
                        figures.value(0).toDouble());
        cores.push_back(figures.value(1).toDouble() / 100);
    }
    printRow("check: " + QFileInfo(folder).fileName(), median(rates), "/s");
    printRow("check: cores in use", median(cores), "");
}

/// The real program on its opening scene: first with every thumbnail still to draw, then with them cached.
void measureProgram()
{
    for (const QString start : {"first start", "later start"}) {
        QProcess program;
        program.start(SHADERPOT_PROGRAM, QStringList());
        const auto read = [&](const char* file) {
            return QString(test::contentsOf(QString("/proc/%1/%2").arg(program.processId()).arg(file)));
        };
        const auto ticks = [&] {
            const QStringList fields = read("stat").section(") ", -1).split(' ');
            return fields.value(11).toInt() + fields.value(12).toInt();
        };
        const auto megabytes = [&](const QString& name) {
            return QRegularExpression(name + R"(:\s*(\d+))").match(read("status")).captured(1).toDouble() *
                   1024 / 1e6;
        };
        QTest::qWait(12'000);
        const int before = ticks();
        QTest::qWait(5'000);
        printRow("idle processor use: " + start, (ticks() - before) / 5.0, "%"); // A tick is 1% of a second.
        printRow("resident memory: " + start, megabytes("VmRSS"), "MB");
        printRow("peak resident memory: " + start, megabytes("VmHWM"), "MB");
        program.kill();
        program.waitForFinished();
    }
}

} // namespace shaderpot::bench

int main(int argc, char** argv)
{
    using namespace shaderpot;
    qputenv("MESA_SHADER_CACHE_DISABLE", "true");
    return test::runIsolated(argc, argv, test::Needs::Display, [] {
        QStringList sources = QCoreApplication::arguments().mid(1);
        const bool isOnlyCubemaps = sources.removeAll("--cubemaps") > 0;
        if (sources.removeAll("--editor") > 0) {
            bench::measureEditor(Backend::OpenGL);
            bench::measureEditor(Backend::Vulkan);
            return 0;
        }
        const bool isOnlyCompiler = sources.removeAll("--compiler") > 0;
        QStringList folders;
        std::ranges::copy_if(sources, std::back_inserter(folders),
                             [](const QString& each) { return QFileInfo(each).isDir(); });
        sources.removeIf([&](const QString& each) { return folders.contains(each); });
        for (const Preset& preset : listPresets().presets)
            sources << preset.source;
        fmt::print("{:<52}{:>16}{:>13}{:>7}\n", "", "Shaderpot   ", "beside   ", "ratio");
        if (!isOnlyCubemaps) {
            bench::measureCompiling(sources + QStringList{bench::standardSurface});
            bench::measureSurfaceEdit();
            for (const QString& folder :
                 folders.isEmpty() ? QStringList{SHADERPOT_FIXTURES "/../../presets"} : folders)
                bench::measureChecking(folder);
        }
        if (!isOnlyCompiler)
            bench::measureCubemaps();
        if (isOnlyCubemaps || isOnlyCompiler)
            return 0;
        bench::measureProgram();
        for (const Backend backend : {Backend::OpenGL, Backend::Vulkan}) {
            bench::measureReloads(sources, backend);
            bench::measureEditor(backend);
        }
        bench::measureGallery();
        return 0;
    });
}
