#include "core/effect/effect_compiler.h"
#include "core/effect/shader_baker.h"
#include "core/open/open_source.h"
#include "tests/bench/bench.h"
#include "tests/support/harness.h"
#include "tests/support/program.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace shaderpot::bench {

namespace {

constexpr const char* standardSurface = ":/templates/Surface.shader";

/// The floor is Qt's shader baker alone, on the GLSL that we generate.
void measureBaking(const QStringList& sources)
{
    const EffectCompiler compiler;
    for (const QString& source : sources) {
        const Preset preset = openSource(source).value();
        std::vector<double> ours;
        std::vector<double> baking;
        for (int round = 0; round < 21; ++round) {
            compiler.baker().forget();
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
                for (int stage = 0; isDrawn && stage < lang::stageCount; ++stage) {
                    if (pass.stages()[stage]->shader)
                        std::ignore = baker.bake(pass.stages()[stage]->code.glsl, lang::Stage(stage));
                }
            }
            baking.push_back(timer.nsecsElapsed() / 1e6);
        }
        print({"text to baked shaders: " + preset.id(), median(ours), "ms", median(baking)});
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
        compiler.baker().forget();
        whole.push_back(compiler.compile({standardSurface, text.toStdString()}).milliseconds);
        const QByteArray changed = QByteArray(text).replace("= _Metallic;", "= _Metallic * 0.5;");
        edited.push_back(compiler.compile({standardSurface, changed.toStdString()}).milliseconds);
    }
    print({"an edit to surf(), beside the whole shader", median(edited), "ms", median(whole)});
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
    print({"check: " + QFileInfo(folder).fileName(), median(rates), "/s"});
    print({"check: cores in use", median(cores), ""});
}

} // namespace

void measureCompiling(const QStringList& sources, const QStringList& folders)
{
    measureBaking(sources + QStringList{standardSurface});
    measureSurfaceEdit();
    for (const QString& folder :
         folders.isEmpty() ? QStringList{SHADERPOT_FIXTURES "/../../presets"} : folders)
        measureChecking(folder);
}

} // namespace shaderpot::bench
