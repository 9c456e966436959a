// What shaders get from an HDR sky, from its harmonics and its prefiltered copy, and from the live probe.

#include "core/assets/cubemap/sky_export.h"
#include "core/assets/image/flip.h"
#include "core/assets/image/srgb.h"
#include "core/open/open_source.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"
#include "tests/support/skies.h"
#include "tests/support/studio.h"

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

class EnvironmentTest : public QObject {
    Q_OBJECT
    Studio studio;
    static constexpr Eye eye{{0.7f, 0.5f, -1.4f}, 40};
    static constexpr QSize size{160, 160};

    static vec3 encoded(vec3 light)
    {
        return {linearToSrgb(light.r), linearToSrgb(light.g), linearToSrgb(light.b)};
    }

    Look under(const QString& name, const SkyFunction& sky, ColorSpace space = ColorSpace::Gamma)
    {
        Task task;
        const QString path = studio.folder.filePath(name + ".ktx2");
        std::ignore = exportSky(Cubemap::of(paintFaces(64, sky, floatFormat)), {path}, task);
        return {{.mesh = "sphere",
                 .environment = path,
                 .camera = {eye.position, vec3(0), eye.fov},
                 .colorSpace = space,
                 .toneMapping = ToneMapping::Off}};
    }

    QImage drawPreset(const QString& id, const Look& look, float time = 0)
    {
        const Preset preset = openSource(id).value();
        return studio.draw(studio.compiler.compileFile(
                               preset.shaderPath, look.scene.colorSpace == ColorSpace::Linear, preset.folder),
                           look, size, time);
    }

    /// `answer` gets the normal and the reflected ray.
    static double errorOnSphere(const QImage& image,
                                const std::function<std::optional<vec3>(vec3, vec3)>& answer)
    {
        return compare(image, eye,
                       [&](vec3 ray) -> std::optional<vec3> {
                           const std::optional<float> distance = hitSphere(eye.position, ray);
                           const vec3 normal = 2.f * (eye.position + distance.value_or(0) * ray);
                           return distance && glm::dot(normal, ray) < -0.3f
                                      ? answer(normal, glm::reflect(ray, normal))
                                      : std::nullopt;
                       })
            .meanError;
    }

    static vec3 slope(vec3 d) { return 0.4f + 0.35f * d; }

private Q_SLOTS:
    void initTestCase_data() { Studio::addBackendRows(); }

    void anHdrSkyAndItsReflectionAgree()
    {
        for (const ColorSpace space : {ColorSpace::Gamma, ColorSpace::Linear}) {
            Look look = under(
                "bright", [](vec3 d) { return 16.f * formulaSky(d); }, space);
            look.scene.exposure = -4;
            const QImage image = drawPreset("reflection", look);
            VERIFY_BELOW(errorOnSphere(image, [](vec3, vec3 r) { return encoded(formulaSky(r)); }), 1);
            const auto sky = [](vec3 ray) {
                return hitSphere(eye.position, ray, vec3(0), 0.52f) ? std::nullopt
                                                                    : std::optional(encoded(formulaSky(ray)));
            };
            VERIFY_BELOW(compare(image, eye, sky).meanError, 1);
        }
    }

    void theTestCubesLettersAreNotMirrored()
    {
        const Look look{{.environment = "test", .camera = {{0, 0, -9}, vec3(0), 90}}};
        const QImage image = studio.draw(shaderWith({"discard; return 0;"}), look, {400, 400});
        const auto isWhite = [&](int x, int y) { return colorAt(image, x, y).r > 0.9f; };
        // The plus is left of the Z, whose stroke falls from right to left; and the red mark of +X is on the
        // right.
        QVERIFY(isWhite(120, 187) && isWhite(270, 162) && isWhite(238, 198));
        QVERIFY(!isWhite(232, 162) && !isWhite(278, 198));
        QVERIFY(colorAt(image, 372, 186).r > 2 * colorAt(image, 372, 186).b);
    }

    void toneMappingRollsOnlyHighlightsOff()
    {
        const auto bright = [](vec3 d) { return formulaSky(d) * std::exp2(4 * d.x); };
        for (const ColorSpace space : {ColorSpace::Gamma, ColorSpace::Linear}) {
            Look look = under("steep", bright, space);
            look.scene.toneMapping = ToneMapping::Automatic;
            VERIFY_BELOW(errorOnSphere(drawPreset("reflection", look),
                                       [&](vec3, vec3 r) { return encoded(toneMapped(vec4(bright(r), 1))); }),
                         1);
        }
        QCOMPARE(toneMapped({0.7f, 0.3f, 0, 1}), vec4(0.7f, 0.3f, 0, 1));
        for (const float light : {0.75f, 1.f, 3.f, 50.f})
            QVERIFY(toneMapped(vec4(light)).r < toneMapped(vec4(1.5f * light)).r &&
                    toneMapped(vec4(1.5f * light)).r < 1);
    }

    void anHdrTextureKeepsItsRange()
    {
        Task task;
        const Cubemap flat = Cubemap::of(paintFaces(
            4, [](vec3) { return vec3(20, 10, 5); }, halfFormat));
        VERIFY_OK(exportSky(flat, {studio.folder.filePath("flat.hdr"), Layout::StripH}, task));
        Look look = quadLook();
        look.scene.colorSpace = ColorSpace::Linear;
        look.material.textures["_T"].image = studio.folder.filePath("flat.hdr");
        const QImage image =
            studio.draw(shaderWith({"return tex2D(_T, i.uv) / 40;", "sampler2D _T;"}), look, {8, 8});
        VERIFY_BELOW(glm::distance(colorAt(image, 4, 4), encoded({0.5f, 0.25f, 0.125f})), 0.006);
    }

    void harmonicsComeFromTheSkyUnlessTheAmbientIsFlat()
    {
        const QByteArray shader = shaderWith({"return half4(ShadeSH9(half4(normalize(i.normal), 1)), 1);"});
        // A cosine lobe keeps two thirds of a slope, and a quarter of a product.
        Look look = under("curved", [](vec3 d) {
            return slope(d) + 0.3f * vec3(d.x * d.y, d.x * d.x - d.y * d.y, d.z * d.x);
        });
        const auto irradiance = [](vec3 n, vec3) {
            return encoded(slope(n * 2.f / 3.f) + 0.075f * vec3(n.x * n.y, n.x * n.x - n.y * n.y, n.z * n.x));
        };
        VERIFY_BELOW(errorOnSphere(studio.draw(shader, look, size), irradiance), 1);
        look.scene.ambientSource = AmbientSource::Flat;
        VERIFY_BELOW(
            errorOnSphere(studio.draw(shader, look, size), [&](vec3, vec3) { return look.scene.ambient; }),
            1);
    }

    void glossyReflectionBlursAsGgxDoes_data()
    {
        QTest::addColumn<float>("roughness");
        QTest::addColumn<bool>("isLive");
        for (const float roughness : {0.f, 0.342f, 0.68f, 1.f}) { // Whole mips.
            QTest::addRow("%g of the sky", roughness) << roughness << false;
            QTest::addRow("%g of the probe", roughness) << roughness << true;
        }
    }

    void glossyReflectionBlursAsGgxDoes()
    {
        QFETCH(const float, roughness);
        QFETCH(const bool, isLive);
        // A round lobe scales a slope by its mean cosine.
        glm::dvec2 sum(0);
        for (int step = 0; step < 20000; ++step) {
            const double angle = (step + 0.5) / 20000 * M_PI / 2;
            const double spread =
                std::pow(std::cos(angle / 2), 2) * (std::max(std::pow(roughness, 4), 1e-9) - 1) + 1;
            sum += glm::dvec2(std::cos(angle), 1) * (std::cos(angle) * std::sin(angle) / (spread * spread));
        }
        Look look = under("slope", slope, ColorSpace::Linear);
        look.scene.reflections = isLive ? Reflections::Live : Reflections::Sky;
        look.material.numbers["_Roughness"] = vec4(roughness);
        VERIFY_BELOW(errorOnSphere(drawPreset("glossy-reflection", look),
                                   [&](vec3, vec3 r) { return encoded(slope(r * float(sum.x / sum.y))); }),
                     1.5);
    }

    void theReflectionProbeSeesTheSkyAndTheMovingProp()
    {
        Look look = under("formula", formulaSky);
        look.scene.reflections = Reflections::Live;
        VERIFY_BELOW(errorOnSphere(drawPreset("scene-reflection", look),
                                   [](vec3, vec3 r) { return encoded(formulaSky(r)); }),
                     1.5);

        look.scene.scenery = Scenery::Props;
        for (const float time : {5.f, 6.5f}) {
            // The orange ball circles at 40 degrees a second.
            const float angle = glm::radians(-60 + 40 * time);
            const vec3 ball(1.4f * std::sin(angle), -0.32f, 1.4f * std::cos(angle));
            const QImage image = drawPreset("scene-reflection", look, time);
            int hits = 0;
            for (int i = 0; i < size.width() * size.height(); ++i) {
                const vec3 ray = eye.rayThrough(i % size.width(), i / size.width(), size);
                const std::optional<float> distance = hitSphere(eye.position, ray);
                if (!distance ||
                    !hitSphere(vec3(0), glm::reflect(ray, 2.f * (eye.position + *distance * ray)), ball,
                               0.12f))
                    continue;
                const vec3 color = colorAt(image, i % size.width(), i / size.width());
                VERIFY_BELOW(glm::distance(color / color.r, vec3(1, 0.5f, 0.1f)), 0.1);
                ++hits;
            }
            QVERIFY(hits > 10);
        }
    }

    void boxProjectionShowsTheFloorWhereItIs()
    {
        // A mirror shows what a camera behind it would see, and the floor is a face of the box.
        const Eye before{{0.3f, 0.9f, -1.2f}, 30};
        const Eye behind{before.position * vec3(1, 1, -1), 30};
        Look look = under("formula", formulaSky);
        look.scene.mesh = "quad";
        look.scene.scenery = Scenery::Props;
        look.scene.reflections = Reflections::Live;
        look.scene.light = {0, 1, 0};
        look.scene.camera = {behind.position, vec3(0), 30};
        look.material.numbers["_Tint"] = vec4(1);
        const QImage direct =
            flipped(drawPreset("box-projection", look), true, false); // From behind, the quad is culled.
        look.scene.camera.position = before.position;
        const QRect middle(40, 50, 80, 80);
        VERIFY_BELOW(difference(drawPreset("box-projection", look).copy(middle), direct.copy(middle)), 2);
        look.material.numbers["_BoxProjection"] = vec4(0);
        QVERIFY(difference(drawPreset("box-projection", look).copy(middle), direct.copy(middle)) > 15);
    }
};

SHADERPOT_TEST_MAIN(EnvironmentTest, QGuiApplication)
#include "environment_test.moc"
