#include "core/assets/mesh/shapes.h"
#include "core/scene/scene.h"
#include "tests/support/harness.h"
#include "tests/support/ray_tracing.h"
#include "tests/support/shaders.h"
#include "tests/support/studio.h"

#include <glm/ext/matrix_transform.hpp>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

class RenderTest : public QObject {
    Q_OBJECT
    Studio studio;
    const QByteArray shadowOnly = "return SHADOW_ATTENUATION(i);";
    const QByteArray forwardBase = R"(Tags { "LightMode" = "ForwardBase" })";

    QRgb middleOf(const ShaderParts& parts, const Look& look = quadLook(), float time = 0)
    {
        return studio.draw(shaderWith(parts), look, {8, 8}, time).pixel(4, 4);
    }

    static bool isNear(QRgb got, QRgb expected)
    {
        return std::abs(qRed(got) - qRed(expected)) <= 1 && std::abs(qGreen(got) - qGreen(expected)) <= 1 &&
               std::abs(qBlue(got) - qBlue(expected)) <= 1;
    }

    static Look sphereOnFloor(const Eye& eye, vec3 light)
    {
        return {{.mesh = "sphere",
                 .environment = "test",
                 .scenery = Scenery::Floor,
                 .camera = {eye.position, vec3(0), eye.fov},
                 .light = light}};
    }

    /// Two spheres of radius 0.5, at x = -0.6 and x = 0.6, each a submesh.
    static std::shared_ptr<const Mesh> makeTwoSpheres()
    {
        Mesh pair;
        for (const float x : {-0.6f, 0.6f}) {
            const Mesh sphere = makeSphere();
            pair.submeshes.push_back({uint32_t(pair.indices.size()), uint32_t(sphere.indices.size())});
            for (const uint32_t index : sphere.indices)
                pair.indices.push_back(uint32_t(pair.vertices.size()) + index);
            for (Vertex vertex : sphere.vertices) {
                vertex.position.x += x;
                pair.vertices.push_back(vertex);
            }
        }
        return std::make_shared<const Mesh>(std::move(pair));
    }

private Q_SLOTS:
    void initTestCase_data() { Studio::addBackendRows(); }

    void aDeviceStillDrawsAfterALaterOneIsDestroyed()
    {
        QFETCH_GLOBAL(const int, backend);
        const Look look = quadLook();
        const FrameContent content{.settings = look.scene,
                                   .assets =
                                       AssetLoader().load(AssetRequest::of(look.scene, {}, nullptr)).assets};
        ImageRenderer first{Backend(backend), studio.compiler};
        VERIFY_OK(first.start());
        VERIFY_OK(std::make_unique<ImageRenderer>(Backend(backend), studio.compiler)
                      ->draw({content, {QSize(8, 8)}}));
        QCOMPARE(first.draw({content, {QSize(900, 900)}}).value_or(QImage()).width(), 900);
    }

    void skyIsWhereItsFacesSay_data()
    {
        QTest::addColumn<vec3>("camera");
        QTest::addColumn<float>("rotation");
        QTest::newRow("front") << vec3(0, 0, -3) << 0.f;
        QTest::newRow("from below") << vec3(2, -3, 1) << 0.f;
        QTest::newRow("from above") << vec3(-2, 3, 1) << 0.f;
        QTest::newRow("turned") << vec3(1, 1, -2) << 37.f;
    }

    void skyIsWhereItsFacesSay()
    {
        QFETCH(const vec3, camera);
        QFETCH(const float, rotation);
        const Look look{{.environment = studio.formulaSkyFolder(),
                         .environmentRotation = rotation,
                         .camera = {camera, vec3(0), 100}}};
        const QImage image = studio.draw(shaderWith({"discard; return 0;"}), look, {160, 100});
        const auto answer = [&](vec3 ray) {
            const float heading = std::atan2(ray.x, ray.z) - glm::radians(rotation);
            const float level = std::hypot(ray.x, ray.z);
            return formulaSky({level * std::sin(heading), ray.y, level * std::cos(heading)});
        };
        VERIFY_BELOW(compare(image, {camera, 100}, answer).meanError, 1);
    }

    void textureIsUprightAndTiles()
    {
        Look look = quadLook();
        const QString picture = studio.picture(
            "ramp.png", {64, 64}, [](float u, float v) { return vec3(u, v, u > 0.5f && v < 0.25f); });
        look.material.textures["_MainTex"].image = picture;
        const QByteArray shader =
            shaderWith({"return tex2D(_MainTex, TRANSFORM_TEX(i.uv, _MainTex));",
                        "sampler2D _MainTex; float4 _MainTex_ST;", R"(_MainTex ("", 2D) = "" {})"});
        VERIFY_BELOW(difference(studio.draw(shader, look, {64, 64}), QImage(picture)), 0.1);
        look.material.numbers["_MainTex_ST"] = vec4(1, 1, 0.25f, 0.5f);
        QVERIFY(isNear(studio.draw(shader, look, {64, 64}).pixel(0, 63), QImage(picture).pixel(16, 31)));
    }

    void blendColorMaskCullAndZTestApply()
    {
        Look look = quadLook();
        look.scene.background = {0.4f, 0.4f, 0.4f};
        const QByteArray red = "return float4(1, 0, 0, 0.5);";
        QVERIFY(isNear(middleOf({.fragment = red}, look), qRgb(255, 0, 0)));
        QVERIFY(isNear(middleOf({.fragment = red, .state = "Blend SrcAlpha OneMinusSrcAlpha"}, look),
                       qRgb(179, 51, 51)));
        QVERIFY(isNear(middleOf({.fragment = red, .state = "Blend DstColor Zero"}, look), qRgb(102, 0, 0)));
        QVERIFY(isNear(middleOf({.fragment = red, .state = "ColorMask G"}, look), qRgb(102, 0, 102)));
        for (const char* hiding : {"Cull Front", "ZTest Greater"})
            QVERIFY2(isNear(middleOf({.fragment = red, .state = hiding}, look), qRgb(102, 102, 102)), hiding);
    }

    void depthHidesTheFarSideUnlessSwitchedOff()
    {
        Look look = quadLook();
        look.scene.mesh = "cube";
        look.scene.camera = {{0, 0, -3}, vec3(0), 10};
        const QByteArray side = "return i.world.z < 0 ? float4(1, 0, 0, 1) : float4(0, 1, 0, 1);";
        QCOMPARE(middleOf({.fragment = side, .state = "Cull Off"}, look), qRgb(255, 0, 0));
        QCOMPARE(middleOf({.fragment = side, .state = "Cull Off ZWrite Off Blend One One"}, look),
                 qRgb(255, 255, 0));
    }

    void builtInVariablesHoldTheScene()
    {
        Look look = quadLook();
        look.scene.light = {0, 3, 4};
        look.scene.lightColor = {0.2f, 0.4f, 0.6f};
        look.scene.ambient = {0.6f, 0.2f, 0.4f};
        look.scene.ambientSource = AmbientSource::Flat;
        QVERIFY(isNear(middleOf({"return _WorldSpaceLightPos0;"}, look), qRgb(0, 153, 204)));
        QVERIFY(isNear(middleOf({"return _LightColor0;"}, look), qRgb(51, 102, 153)));
        QVERIFY(isNear(middleOf({"return UNITY_LIGHTMODEL_AMBIENT;"}, look), qRgb(153, 51, 102)));
        QVERIFY(isNear(middleOf({"return ShadeSH9(half4(0, 1, 0, 1)).rgbb;"}, look), qRgb(153, 51, 102)));
        QVERIFY(isNear(middleOf({"return _Time * float4(10, 1, 1, 1);"}, look, 0.4f), qRgb(51, 102, 204)));
        QVERIFY(isNear(middleOf({"return float4(-_WorldSpaceCameraPos.z, -UnityWorldToViewPos(i.world).z, "
                                 "_ScreenParams.x / 255, 1);"}),
                       qRgb(128, 128, 8)));
    }

    void linearSpaceDecodesAndEncodes()
    {
        Look look = quadLook();
        look.scene.colorSpace = ColorSpace::Linear;
        look.material.textures["_T"].image =
            studio.picture("grey.png", {2, 2}, [](float, float) { return vec3(0.6f); });
        const ShaderParts parts{"return float4(0.5, _C.r, tex2D(_T, i.uv).r, 1);", "float4 _C; sampler2D _T;",
                                R"(_C ("", Color) = (0.4, 0, 0, 1) _T ("", 2D) = "" {})"};
        QVERIFY(isNear(middleOf(parts, look), qRgb(188, 102, 153)));
    }

    void largePicturesAreSeamlessAcrossTiles()
    {
        const Eye eye{{0, 0, -3}, 2};
        const Look look{{.mesh = "sphere",
                         .environment = studio.formulaSkyFolder(),
                         .camera = {eye.position, vec3(0), eye.fov}}};
        const QImage image =
            studio.draw(shaderWith({"return float4(frac(floor(i.pos.x) / 255), i.world.xy + 0.5, 1);"}), look,
                        {4200, 300});
        QCOMPARE(qRed(image.pixel(2047, 9)), 2047 % 255);
        QCOMPARE(qRed(image.pixel(2048, 9)), 2048 % 255);
        const auto sky = [&](vec3 ray) {
            return hitSphere(eye.position, ray, vec3(0), 0.51f) ? std::nullopt
                                                                : std::optional(formulaSky(ray));
        };
        VERIFY_BELOW(compare(image, eye, sky).meanError, 1);
    }

    void antialiasingSoftensEdges()
    {
        Look look = quadLook();
        look.scene.mesh = "sphere";
        look.scene.camera.position = {0, 0, -1};
        const auto greys = [&](bool isAntialiased) {
            studio.isAntialiased = isAntialiased;
            const QImage image = studio.draw(shaderWith({}), look, {32, 32});
            int count = 0;
            for (int i = 0; i < 32 * 32; ++i)
                count += qRed(image.pixel(i % 32, i / 32)) % 255 != 0;
            return count;
        };
        QVERIFY(greys(true) > 20);
        QCOMPARE(greys(false), 0);
    }

    void skyboxShaderIsTheSky()
    {
        const Eye eye{{2, 1, -2}, 80};
        const Look look{{.environment = "test", .camera = {eye.position, vec3(0), eye.fov}}};
        QByteArray shader = shaderAround(
            "float4 vert(float4 p : POSITION, inout float3 uv : TEXCOORD0) : SV_POSITION { return "
            "UnityObjectToClipPos(p); }"
            "float4 frag(float3 uv : TEXCOORD0) : SV_Target { return float4(normalize(uv) / 2 + 0.5, 1); }");
        shader.replace("SubShader {", R"(SubShader { Tags { "PreviewType" = "Skybox" })")
            .replace("Cull Off", "");
        VERIFY_BELOW(
            compare(studio.draw(shader, look, {96, 64}), eye, [](vec3 ray) { return ray / 2.f + 0.5f; })
                .meanError,
            1);
    }

    void shadowFallsWhereTheRayTracerSays_data()
    {
        QTest::addColumn<vec3>("light");
        QTest::newRow("high") << vec3(-0.5f, 1, -0.2f);
        QTest::newRow("low") << vec3(1, 0.35f, 0.3f);
        QTest::newRow("overhead") << vec3(0, 1, 0);
    }

    void shadowFallsWhereTheRayTracerSays()
    {
        QFETCH(const vec3, light);
        const vec3 toLight = glm::normalize(light);
        const Eye eye{{0.4f, 1.6f, -3}, 50};
        const Look look = sphereOnFloor(eye, light);
        const QImage cast = studio.draw(
            shaderWith({.fragment = shadowOnly, .state = forwardBase, .ending = "Fallback \"Diffuse\""}),
            look, {400, 300});
        const QImage bare =
            studio.draw(shaderWith({.fragment = shadowOnly, .state = forwardBase}), look, {400, 300});
        int shaded = 0;
        int soft = 0;
        for (int i = 0; i < 400 * 300; ++i) {
            const int x = i % 400;
            const int y = i / 400;
            const vec3 ray = eye.rayThrough(x, y, cast.size());
            const float kept = colorAt(cast, x, y).r / colorAt(bare, x, y).r;
            const QByteArray place = QString("%1,%2: %3").arg(x).arg(y).arg(kept).toUtf8();
            if (const std::optional<float> distance = hitSphere(eye.position, ray, vec3(0), 0.495f)) {
                const float facing = glm::dot(glm::normalize(eye.position + *distance * ray), toLight);
                QVERIFY2(facing < 0.3f || kept > 0.98f, place); // No acne.
                QVERIFY2(facing > -0.3f || kept < 0.02f, place);
                continue;
            }
            const vec3 floor = eye.position + ray * (-0.5f - eye.position.y) / ray.y;
            if (ray.y > 0 || glm::length(floor) > 3 || hitSphere(eye.position, ray, vec3(0), 0.51f))
                continue;
            const bool isShaded = hitSphere(floor, toLight, vec3(0), 0.47f).has_value();
            QVERIFY2(isShaded ? kept < 0.68f : hitSphere(floor, toLight, vec3(0), 0.53f) || kept > 0.99f,
                     place);
            shaded += isShaded;
            soft += kept > 0.72f && kept < 0.96f;
        }
        QVERIFY(shaded > 300);
        QVERIFY(soft > 30);
    }

    void castsThroughItsOwnPassOrItsFallback()
    {
        const Look look = sphereOnFloor({{0, 2, -3}, 50}, {1, 0.7f, 0});
        const auto drawn = [&](const QByteArray& ending, const QByteArray& casterBody = {}) {
            QByteArray shader = shaderWith({.properties = R"(_Cutoff ("", Float) = 2)", .ending = ending});
            if (!casterBody.isEmpty()) {
                shader.replace("ENDCG\n} }", R"(ENDCG } Pass { Tags { "LightMode" = "ShadowCaster" } CGPROGRAM
                    #pragma vertex vert
                    #pragma fragment frag
                    #pragma multi_compile_shadowcaster
                    #include "UnityCG.cginc"
                    struct v2f { V2F_SHADOW_CASTER; };
                    v2f vert(appdata_base v) { v2f o; TRANSFER_SHADOW_CASTER_NORMALOFFSET(o) return o; }
                    float4 frag(v2f i) : SV_Target { )" +
                                                 casterBody + " SHADOW_CASTER_FRAGMENT(i) }\nENDCG } }");
            }
            return studio.draw(shader, look, {120, 90});
        };
        const QImage none = drawn("");
        const QImage solid = drawn("Fallback \"Legacy Shaders/VertexLit\"");
        QVERIFY(difference(none, solid) > 1);
        VERIFY_BELOW(difference(drawn("", ";"), solid), 0.01);
        VERIFY_BELOW(difference(drawn("Fallback \"Diffuse\"", "discard;"), none), 0.01);
        for (const char* shadowless :
             {"Off", "\"Transparent/VertexLit\"", "\"Unlit/Color\"", "\"Transparent/Cutout/Diffuse\""})
            VERIFY_BELOW(difference(drawn(QByteArray("Fallback ") + shadowless), none), 0.01);
    }

    void objectsAndSubmeshesHaveTheirOwnMaterialsAndShadowEachOther()
    {
        const auto effect =
            studio
                .compile(shaderWith(
                    {.fragment = "float lit = saturate(dot(normalize(i.normal), _WorldSpaceLightPos0.xyz));"
                                 "return _Color * (0.3 + 0.7 * lit * SHADOW_ATTENUATION(i));",
                     .declarations = "float4 _Color;",
                     .state = forwardBase,
                     .ending = "Fallback \"VertexLit\""}))
                .effect;
        const auto painted = [&](vec3 color) {
            return std::make_shared<const SceneMaterial>(
                SceneMaterial{effect, {{{"_Color", vec4(color, 1)}}}});
        };
        struct Ball {
            vec3 center;
            float radius;
            vec3 color;
        };
        // The second pair is half as large, turned end for end, and between the first pair and the light.
        const Ball balls[] = {{{-0.6f, 0, 0}, 0.5f, {1, 0, 0}},
                              {{0.6f, 0, 0}, 0.5f, {0, 1, 0}},
                              {{0.6f, 0.7f, -0.7f}, 0.25f, {0, 0, 1}},
                              {{0, 0.7f, -0.7f}, 0.25f, {1, 1, 0}}};
        const glm::mat4 above = glm::scale(
            glm::rotate(glm::translate(glm::mat4(1), {0.3f, 0.7f, -0.7f}), glm::radians(180.f), {0, 1, 0}),
            vec3(0.5f));
        const Eye eye{{0.3f, 0.2f, -3.5f}, 40};
        const vec3 light = glm::normalize(vec3(0, 1, -1));
        const auto pair = makeTwoSpheres();
        Scene scene{.objects = {{pair, glm::mat4(1), {painted(balls[0].color), painted(balls[1].color)}},
                                {pair, above, {painted(balls[2].color), painted(balls[3].color)}}},
                    .camera = {eye.position, vec3(0), eye.fov},
                    .lights = {.direction = light},
                    .shadows = {.radius = 2}};

        // Empty for the rays that `onlyShadowed` leaves out.
        const auto trace = [&](vec3 ray, bool onlyShadowed) -> std::optional<vec3> {
            const auto distanceTo = [&](const Ball& ball) {
                return hitSphere(eye.position, ray, ball.center, ball.radius).value_or(INFINITY);
            };
            const Ball& nearest = *std::ranges::min_element(balls, {}, distanceTo);
            if (std::isinf(distanceTo(nearest)))
                return onlyShadowed ? std::nullopt : std::optional(vec3(0));
            const vec3 point = eye.position + distanceTo(nearest) * ray;
            const bool isShadowed = std::ranges::any_of(balls, [&](const Ball& other) {
                return &other != &nearest && hitSphere(point, light, other.center, other.radius);
            });
            const float lit =
                isShadowed ? 0 : std::max(glm::dot((point - nearest.center) / nearest.radius, light), 0.f);
            return onlyShadowed && !isShadowed ? std::nullopt
                                               : std::optional(nearest.color * (0.3f + 0.7f * lit));
        };
        const QImage image = studio.draw(scene, {240, 180});
        VERIFY_BELOW(compare(image, eye, [&](vec3 ray) { return trace(ray, false); }).meanError, 0.5);
        // The shadow's edge is soft here and hard in the answer. Without a shadow, this error is over 25.
        VERIFY_BELOW(compare(image, eye, [&](vec3 ray) { return trace(ray, true); }).meanError, 6);

        // Neither drawing again nor drawing something else in between changes the picture.
        QCOMPARE(studio.draw(scene, {240, 180}), image);
        scene.objects[1].castsShadows = false;
        QVERIFY(compare(studio.draw(scene, {240, 180}), eye, [&](vec3 ray) {
                    return trace(ray, true);
                }).meanError > 25);
        scene.objects[1].castsShadows = true;
        QCOMPARE(studio.draw(scene, {240, 180}), image);
    }

    void teapotShadowsItself()
    {
        // From above, with a low light on the right: the knob's shadow lies across the left of the lid.
        const Look look{
            {.environment = "test", .camera = {{0, 3, -0.01f}, vec3(0), 20}, .light = {1, 0.6f, 0}}};
        const QByteArray attenuation = "UNITY_LIGHT_ATTENUATION(kept, i, i.world); return kept;";
        const QImage image = studio.draw(
            shaderWith({.fragment = attenuation, .state = forwardBase, .ending = "Fallback \"VertexLit\""}),
            look, {100, 100});
        QVERIFY(qRed(image.pixel(22, 50)) < 10);
        QVERIFY(qRed(image.pixel(22, 68)) > 245);
        QVERIFY(qRed(image.pixel(66, 50)) > 245);
    }
};

SHADERPOT_TEST_MAIN(RenderTest, QGuiApplication)
#include "render_test.moc"
