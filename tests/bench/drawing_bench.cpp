#include "core/effect/shader_baker.h"
#include "core/gpu/image_renderer.h"
#include "core/scene/asset_loader.h"
#include "tests/bench/bench.h"
#include "tests/bench/windows.h"
#include "tests/support/harness.h"

namespace shaderpot::bench {

namespace {

constexpr QSize size(800, 800);

QString twinFile(const QString& name)
{
    return SHADERPOT_FIXTURES "/../bench/twins/" + name;
}

EffectStage baked(lang::StageCode code, const QString& file, lang::Stage stage)
{
    code.glsl = test::contentsOf(twinFile(file)).toStdString();
    code.uniformBinding = int(stage);
    code.uniformBytes = code.uniforms.back().offset + 16 * code.uniforms.back().rows;
    const auto shader = ShaderBaker().bake(code.glsl, stage);
    if (!shader)
        qFatal("%s: %s", qPrintable(file), qPrintable(shader.error().text()));
    return {std::move(code), *shader};
}

/// The same frame, with the stages that were written directly in GLSL.
Frame twinOf(Frame frame, const QString& name)
{
    auto effect = std::make_shared<Effect>(*frame.content.effect);
    EffectPass& pass = effect->passes.at(0);
    pass.vertex = baked({.uniforms = {{"unity_ObjectToWorld", 0, 4},
                                      {"unity_MatrixVP", 64, 4},
                                      {lang::depthAndTileUniform, 128}},
                         .attributes = {lang::VertexAttribute::Position, lang::VertexAttribute::Normal}},
                        "twin.vert", lang::Stage::Vertex);
    pass.fragment = baked(
        {.uniforms = {{"_WorldSpaceCameraPos", 0}, {"_Values", 16}}, .textures = pass.fragment.code.textures},
        name + ".frag", lang::Stage::Fragment);
    frame.content.effect = effect;
    return frame;
}

/// The times mean nothing unless the two draw the same.
void requireSamePicture(ImageRenderer& renderer, const Frame& ours, const Frame& twin)
{
    const QImage a = renderer.draw(ours).value();
    const QImage b = renderer.draw(twin).value();
    int different = 0;
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x)
            different += std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y))) > 2;
    }
    if (different > size.width() * size.height() / 1000)
        qFatal("%s differs from its twin in %d pixels", ours.content.effect->name.c_str(), different);
}

} // namespace

void measureDrawing(Backend backend)
{
    const EffectCompiler compiler;
    ImageRenderer pictures(backend, compiler);
    BareWindow window(backend, size);
    AssetLoader loader;
    for (const auto& [name, what, mesh] : {std::tuple("glass", "glass", "teapot"),
                                           {"noise", "a counted loop", "quad"},
                                           {"march", "a guarded loop", "quad"}}) {
        Frame ours{
            {.effect = compiler.compileFile(twinFile(name + QString(".shader"))).effect,
             .settings = {.mesh = mesh,
                          .showsSky = false,
                          .camera = {{0, 0, mesh == QString("quad") ? -0.5f : -0.8f}, glm::vec3(0), 90}}},
            {.size = size, .isAntialiased = false}};
        ours.content.assets =
            loader.load(AssetRequest::of(ours.content.settings, {}, ours.content.effect.get())).assets;
        const Frame twin = twinOf(ours, name);
        requireSamePicture(pictures, ours, twin);
        std::vector<double> generated, direct;
        for (int round = 0; round < 41; ++round) {
            window.timeFrame(ours);
            generated.push_back(window.lastReport.milliseconds);
            window.timeFrame(twin);
            direct.push_back(window.lastReport.milliseconds);
        }
        print({QString("%1 frame of %2, beside direct GLSL").arg(backendTitle(backend), what),
               median(generated), "ms", median(direct), 1.05});
    }
}

} // namespace shaderpot::bench
