#include "core/assets/mesh/shapes.h"
#include "core/plan/dependencies.h"
#include "core/plan/frame_planner.h"
#include "core/scene/asset_loader.h"
#include "core/scene/built_in_assets.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <glm/ext/matrix_transform.hpp>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec3;
using glm::vec4;

namespace {

constexpr QSize size(64, 48);
constexpr const char* castsShadow = "Fallback \"VertexLit\"";
constexpr const char* forwardBase = R"(Tags { "LightMode" = "ForwardBase" })";

/// A pass whose fragment function returns `color`.
QByteArray passOf(const QByteArray& color, const QByteArray& state = {})
{
    return "Pass { " + state + R"(
        CGPROGRAM
        #pragma vertex vert
        #pragma fragment frag
        sampler2D _MainTex, _GrabTexture, _Shared, _CameraDepthTexture;
        samplerCUBE _Cube;
        float4 _Color, _LightColor0;
        float4 vert(float4 v : POSITION) : SV_POSITION { return mul(UNITY_MATRIX_VP, mul(unity_ObjectToWorld, v)); }
        float4 frag() : SV_Target { return )" +
           color + "; }\nENDCG\n}\n";
}

QByteArray shaderOf(const QByteArray& subShader, const QByteArray& ending = {})
{
    return "Shader \"Test\" { SubShader {\n" + subShader + "}\n" + ending + "\n}";
}

/// The names of the textures that the steps write, with each run of one name given once.
QString outlineOf(const FramePlan& plan, const std::vector<size_t>& steps)
{
    QStringList names;
    for (const size_t index : steps) {
        const std::optional<TextureId> written = textureWrittenBy(plan.steps[index]);
        const QString name = written ? QString::fromUtf8(plan.textures[*written].name) : "readback";
        if (names.isEmpty() || names.back() != name)
            names << name;
    }
    return names.join(", ");
}

QString outlineOf(const FramePlan& plan)
{
    std::vector<size_t> all(plan.steps.size());
    std::iota(all.begin(), all.end(), 0);
    return outlineOf(plan, all);
}

/// The steps of `next` that have to run while the kept textures of `before` are still there.
QString redrawnAfter(const FramePlan& before, const FramePlan& next)
{
    const std::vector<Fingerprint> earlier = fingerprintsOf(before);
    const std::vector<Fingerprint> later = fingerprintsOf(next);
    std::vector<bool> isUpToDate(later.size());
    for (TextureId id = 0; id < later.size(); ++id)
        isUpToDate[id] = next.textures[id].isKept && std::ranges::count(earlier, later[id]) > 0;
    return outlineOf(next, stepsToRun(next, isUpToDate));
}

/// The passes that draw a texture of this name.
std::vector<RenderPass> passesOf(const FramePlan& plan, std::string_view name)
{
    std::vector<RenderPass> passes;
    for (const PlanStep& step : plan.steps) {
        const auto* pass = std::get_if<RenderPass>(&step);
        if (pass && plan.textures[pass->target.texture].name == name)
            passes.push_back(*pass);
    }
    return passes;
}

std::vector<Draw> drawsOf(const FramePlan& plan, std::string_view name)
{
    return passesOf(plan, name).at(0).draws;
}

/// NaN if the draw has no such uniform.
vec4 uniformOf(const Draw& draw, std::string_view name, int row = 0)
{
    for (size_t stage = 0; stage < draw.stages.size(); ++stage) {
        for (const lang::UniformSlot& slot :
             draw.stages[stage] ? draw.stages[stage]->code.uniforms : std::vector<lang::UniformSlot>()) {
            if (slot.name == name)
                return draw.uniforms[stage].at(slot.offset / sizeof(vec4) + row);
        }
    }
    return vec4(NAN);
}

/// The tests tell draws apart by the red of their `_Color`.
QList<float> redsOf(const std::vector<Draw>& draws)
{
    QList<float> reds;
    for (const Draw& draw : draws)
        reds << uniformOf(draw, "_Color").r;
    return reds;
}

TextureId drawnInputOf(const Draw& draw)
{
    return std::get<TextureId>(draw.textures.at(0).source);
}

} // namespace

class FramePlanTest : public QObject {
    Q_OBJECT
    EffectCompiler compiler;
    BuiltInAssets builtIns{compiler};
    AssetLoader loader;
    const QByteArray plain = shaderOf(passOf("_Color"), castsShadow);
    const QByteArray transparent =
        shaderOf(R"(Tags { "Queue" = "Transparent" })" + passOf("_Color"), castsShadow);

    std::shared_ptr<const Effect> compile(const QByteArray& shader, std::optional<lang::Probe> probe = {})
    {
        const Compilation compilation = compiler.compile(
            {.path = "test.shader", .text = shader.toStdString(), .probe = std::move(probe)});
        if (!compilation.effect)
            qFatal("%s", qPrintable(messagesOf(compilation)));
        return compilation.effect;
    }

    std::shared_ptr<const SceneMaterial> material(const QByteArray& shader, float red)
    {
        return std::make_shared<const SceneMaterial>(
            SceneMaterial{compile(shader), {.numbers = {{"_Color", vec4(red, 0, 0, 1)}}}});
    }

    SceneObject quad(const QByteArray& shader, float red)
    {
        return {builtIns.mesh(makeQuad), glm::mat4(1), {material(shader, red)}};
    }

    Frame frameOf(const QByteArray& shader, SceneSettings settings = {})
    {
        settings.mesh = "cube";
        settings.environment = "test";
        return {{.effect = compile(shader),
                 .settings = settings,
                 .assets = loader.load(AssetRequest::of(settings, {}, nullptr)).assets},
                {size}};
    }

    FramePlan plan(const ComposedFrame& frame, const DeviceTraits& device = {})
    {
        return planFrame(frame, {size, {{0, 0}, size}}, device, builtIns);
    }

    FramePlan plan(const Frame& frame, const DeviceTraits& device = {})
    {
        return plan(composeFrame(frame, builtIns), device);
    }

    FramePlan plan(const Scene& scene) { return plan(ComposedFrame{.scene = scene, .output = {size}}); }

private Q_SLOTS:
    void objectsAreDrawnByQueueWithTheSkyFirst()
    {
        Scene scene{.objects = {quad(transparent, 1), quad(plain, 2), quad(transparent, 3), quad(plain, 4),
                                quad(plain, 5)}};
        scene.objects[2].isSky = true;
        scene.objects[4].isSeenByCamera = false;
        const FramePlan planned = plan(scene);
        QCOMPARE(outlineOf(planned), "camera, output");
        QCOMPARE(redsOf(drawsOf(planned, "camera")), (QList<float>{3, 2, 4, 1}));
    }

    void eachSubmeshGetsItsMaterialAndItsObjectsTransform()
    {
        Mesh cube = makeCube();
        cube.submeshes = {{0, 6}, {6, 12}, {18, 18}};
        const auto mesh = std::make_shared<const Mesh>(cube);
        const auto shared = material(plain, 2);
        const auto at = [](float x) { return glm::translate(glm::mat4(1), {x, 0, 0}); };
        const std::vector<Draw> draws =
            drawsOf(plan(Scene{.objects = {{mesh, at(7), {material(transparent, 1), shared}},
                                           {mesh, at(9), {shared}}}}),
                    "camera");

        QCOMPARE(redsOf(draws), (QList<float>{2, 2, 1}));
        QVERIFY(draws[0].indices == IndexRange({6, 12}));
        QVERIFY(draws[1].indices == IndexRange({0, 36})); // A single material covers every submesh.
        QVERIFY(draws[2].indices == IndexRange({0, 6}));
        QCOMPARE(uniformOf(draws[0], "unity_ObjectToWorld").w, 7.f);
        QCOMPARE(uniformOf(draws[1], "unity_ObjectToWorld").w, 9.f);
        QCOMPARE(uniformOf(draws[2], "unity_ObjectToWorld").w, 7.f);
    }

    void aForwardAddPassIsDrawnOnceForEachPerPixelLight()
    {
        Scene scene{
            .objects = {quad(shaderOf(passOf("_LightColor0", forwardBase) +
                                      passOf("_LightColor0", R"(Tags { "LightMode" = "ForwardAdd" })")),
                             0)}};
        scene.lights.color = vec3(0.5f);
        using enum PointLight::Kind;
        scene.lights.pointLights = {
            {{PerPixel, {}, vec3(2)}, {PerVertex, {}, vec3(3)}, {PerPixel, {}, vec3(4)}}};
        QList<float> colors;
        for (const Draw& draw : drawsOf(plan(scene), "camera"))
            colors << uniformOf(draw, "_LightColor0").r;
        QCOMPARE(colors, (QList<float>{0.5f, 2, 4}));
    }

    void aTexturesSamplerAndSlicesComeFromItsSettings()
    {
        SceneMaterial sliced{compile(shaderWith({"return tex3D(_Volume, i.world) * _Volume_TexelSize;",
                                                 "sampler3D _Volume; float4 _Volume_TexelSize;"}))};
        const auto point = SamplerSettings::clamping(SamplerSettings::Filter::Point, false);
        sliced.values.textures["_Volume"] = {"a.png", {.sampler = point, .slices = {4, 2}}};
        sliced.images.textures["_Volume"] =
            std::make_shared<const Mipmaps>(Mipmaps{QImage(32, 8, QImage::Format_RGBA8888)});
        SceneObject object = quad(plain, 0);
        object.materials = {std::make_shared<const SceneMaterial>(sliced)};

        const Draw draw = drawsOf(plan(Scene{.objects = {object}}), "camera").at(0);
        QVERIFY(draw.textures.at(0).sampler == point);
        QCOMPARE(std::get<ImageTexture>(draw.textures[0].source).slices, QSize(4, 2));
        QVERIFY(uniformOf(draw, "_Volume_TexelSize") == vec4(0.125f, 0.25f, 8, 4));
    }

    void theShadowMapIsDrawnOnlyForAReceiverThatIsSeen()
    {
        const QByteArray receiver =
            shaderWith({.fragment = "return SHADOW_ATTENUATION(i);", .state = forwardBase});
        Scene scene{.objects = {quad(plain, 1), quad(plain, 2), quad(plain, 3), quad(receiver, 0)}};
        scene.objects[0].isSeenByCamera = false;
        scene.objects[1].castsShadows = false;
        QCOMPARE(outlineOf(plan(scene)),
                 "shadow casters, shadow moments, shadow blur, shadow map, camera, output");
        QCOMPARE(drawsOf(plan(scene), "shadow casters").size(), 2U);

        scene.objects[3].isSeenByCamera = false;
        QCOMPARE(outlineOf(plan(scene)), "camera, output");
    }

    void theShadowMapIsRedrawnOnlyWhenACasterOrTheLightChanges()
    {
        const Frame first = frameOf(plain, {.scenery = Scenery::Floor});
        const FramePlan before = plan(first);
        const auto isRedrawnAfter = [&](const std::function<void(FrameContent&)>& change) {
            Frame next = first;
            change(next.content);
            return redrawnAfter(before, plan(next)).contains("shadow");
        };
        QVERIFY(!isRedrawnAfter([](FrameContent& content) { content.settings.camera.position = {3, 1, 2}; }));
        QVERIFY(!isRedrawnAfter([](FrameContent& content) { content.time = 5; }));
        QVERIFY(!isRedrawnAfter([](FrameContent& content) { content.material.numbers["_Color"] = vec4(1); }));
        QVERIFY(!isRedrawnAfter([&](FrameContent& content) { content.effect = compile(transparent); }));
        QVERIFY(isRedrawnAfter([](FrameContent& content) { content.settings.light = {1, 1, 0}; }));
        QVERIFY(
            isRedrawnAfter([&](FrameContent& content) { content.assets.mesh = builtIns.mesh(makeTorus); }));
    }

    void aGrabHoldsAllThatWasDrawnBeforeIt()
    {
        const QByteArray grabbing =
            shaderOf(passOf("_Color") + "GrabPass {}" + passOf("_Color * tex2D(_GrabTexture, 0)"));
        const FramePlan planned =
            plan(Scene{.objects = {quad(plain, 1), quad(grabbing, 2), quad(grabbing, 3)}});
        const std::vector<RenderPass> grabs = passesOf(planned, "grab");
        QCOMPARE(grabs.size(), 2U);
        QCOMPARE(redsOf(grabs[0].draws), (QList<float>{1, 2}));
        QCOMPARE(redsOf(grabs[1].draws), (QList<float>{1, 2, 2, 3}));
        const std::vector<Draw> draws = drawsOf(planned, "camera");
        QCOMPARE(drawnInputOf(draws.at(2)), grabs[0].target.texture);
        QCOMPARE(drawnInputOf(draws.at(4)), grabs[1].target.texture);
    }

    void aNamedGrabIsSharedByAllObjects()
    {
        const QByteArray grabbing = shaderOf(R"(GrabPass { "_Shared" })" + passOf("tex2D(_Shared, 0)"));
        const FramePlan planned = plan(Scene{.objects = {quad(grabbing, 1), quad(grabbing, 2)}});
        QCOMPARE(passesOf(planned, "grab").size(), 1U);
        const std::vector<Draw> draws = drawsOf(planned, "camera");
        QCOMPARE(drawnInputOf(draws.at(0)), drawnInputOf(draws.at(1)));
    }

    void aGrabThatNothingReadsIsDropped()
    {
        QCOMPARE(outlineOf(plan(Scene{.objects = {quad(shaderOf("GrabPass {}" + passOf("_Color")), 1)}})),
                 "camera, output");
    }

    void theDepthTextureHoldsTheFloorButNeitherSkyNorTransparentObjects()
    {
        const QByteArray reader = shaderOf(
            R"(Tags { "Queue" = "Transparent" })" + passOf("tex2D(_CameraDepthTexture, 0)"), castsShadow);
        const FramePlan planned = plan(frameOf(reader, {.scenery = Scenery::Floor}));
        const std::vector<Draw> draws = drawsOf(planned, "_CameraDepthTexture");
        QCOMPARE(draws.size(), 1U);
        QCOMPARE(draws[0].mesh, builtIns.mesh(makeQuad));
        QCOMPARE(drawnInputOf(drawsOf(planned, "camera").back()),
                 passesOf(planned, "_CameraDepthTexture")[0].target.texture);
    }

    void theLiveReflectionShowsTheSkyAndIsKeptWhileTheCameraMoves()
    {
        Frame frame = frameOf(shaderOf(passOf("texCUBE(_Cube, 1)")),
                              {.showsSky = false, .reflections = Reflections::Live});
        const FramePlan before = plan(frame);
        QCOMPARE(passesOf(before, "live reflection").size(), 6U);
        const std::vector<RenderPass> cameras = passesOf(before, "camera");
        QCOMPARE(cameras.size(), 7U);
        for (const RenderPass& camera : cameras) { // Six see only the sky, and the last only the object.
            QCOMPARE(camera.draws.size(), 1U);
            QCOMPARE(camera.draws[0].mesh == frame.content.assets.mesh, &camera == &cameras.back());
        }

        frame.content.settings.camera.position = {3, 1, 2};
        QCOMPARE(redrawnAfter(before, plan(frame)), "camera, output");
        frame.content.settings.exposure = 1;
        VERIFY_CONTAINS(redrawnAfter(before, plan(frame)), "live reflection");
    }

    void eachPassOfAScreenEffectReadsTheOneBefore()
    {
        const QByteArray twoPasses =
            shaderOf(passOf("tex2D(_MainTex, 0)") + passOf("1 - tex2D(_MainTex, 0)"));
        Scene scene{.screenEffect = ScreenEffect{{compile(twoPasses)}}};
        const FramePlan planned = plan(scene);
        const std::vector<RenderPass> passes = passesOf(planned, "screen effect");
        QCOMPARE(passes.size(), 2U);
        QCOMPARE(drawnInputOf(passes[0].draws.back()), passesOf(planned, "camera").at(0).target.texture);
        QCOMPARE(drawnInputOf(passes[1].draws.back()), passes[0].target.texture);
        QCOMPARE(drawnInputOf(drawsOf(planned, "output").at(0)), passes[1].target.texture);

        scene.screenEffect->pass = 2;
        QCOMPARE(outlineOf(plan(scene)), "camera, output");
        VERIFY_CONTAINS(plan(scene).problem.value_or(Error()).message, "there is no pass 2");
    }

    void probedValuesAreSpreadOverBytesOnlyWhereFloatsCannotBeRead()
    {
        const QByteArray shader = shaderWith({"float3 probed = i.world;\nreturn 1;"});
        const int line = int(shader.left(shader.indexOf("probed")).count('\n')) + 1;
        Frame frame = frameOf(plain, {.showsSky = false});
        frame.content.effect = compile(shader, lang::Probe{"test.shader", line, "probed"});
        QCOMPARE(outlineOf(plan(frame)), "camera, output");

        frame.inspection.probe.emplace();
        QCOMPARE(outlineOf(plan(frame, {.readsBackFloats = true})), "camera, values, value overlay, output");
        QCOMPARE(outlineOf(plan(frame, {.readsBackFloats = false})),
                 "camera, values, value bytes, value overlay, output");
        QVERIFY(drawsOf(plan(frame), "camera").empty()); // The values take the object's place.
    }

    void aComparisonRedrawsOnlyTheSideThatChanged()
    {
        Frame frame = frameOf(plain);
        frame.inspection.comparing.frozen =
            std::make_shared<const FrozenShader>(FrozenShader{compile(transparent)});
        const FramePlan before = plan(frame);
        QCOMPARE(outlineOf(before), "camera, frozen side, camera, current side, output");

        frame.inspection.comparing.divider = 0.2f;
        QCOMPARE(redrawnAfter(before, plan(frame)), "output");
        frame.content.material.numbers["_Color"] = vec4(1);
        QCOMPARE(redrawnAfter(before, plan(frame)), "camera, current side, output");
    }

    void planningAgainGivesTheSamePlan()
    {
        Frame frame = frameOf(shaderOf(passOf("texCUBE(_Cube, 1)"), castsShadow),
                              {.scenery = Scenery::Props, .reflections = Reflections::Live});
        const FramePlan first = plan(frame);
        frame.content.time = 1; // One of the props moves.
        QVERIFY(fingerprintsOf(plan(frame)).at(outputTexture) != fingerprintsOf(first).at(outputTexture));
        frame.content.time = 0;
        QCOMPARE(fingerprintsOf(plan(frame)), fingerprintsOf(first));
    }
};

SHADERPOT_TEST_MAIN(FramePlanTest, QCoreApplication)
#include "frame_plan_test.moc"
