// Every built-in preset against its formula, worked out by ray tracing.

#include "core/formats/preset/library.h"
#include "core/open/open_source.h"
#include "tests/support/harness.h"
#include "tests/support/ray_tracing.h"
#include "tests/support/studio.h"

#include <set>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec4;

namespace {

constexpr vec3 lightColor(0.9f, 0.8f, 0.6f);
constexpr vec3 ambient(0.05f, 0.1f, 0.15f);
constexpr vec3 paint(0.8f, 0.3f, 0.5f);
constexpr vec3 tint(0.5f, 0.9f, 0.7f);
constexpr vec3 baseColor(0.2f, 0.6f, 1);
constexpr Eye sphereEye{{0.7f, 0.5f, -1.4f}, 40};
constexpr vec3 light(0.2f, 0.6f, -1);

/// A point of the sphere.
struct Hit {
    vec3 n;
    vec3 v;

    float grazing(float power) const { return std::pow(1 - glm::dot(n, v), power); }
    vec3 r() const { return 2 * glm::dot(n, v) * n - v; }
    vec3 reflected() const { return formulaSky(r()); }

    /// By Snell's law, in angles.
    vec3 refracted(float ratio) const
    {
        const vec3 along = glm::dot(n, v) * n - v;
        const float sine = ratio * glm::length(along);
        return sine > 1 ? reflected() : formulaSky(ratio * along - std::sqrt(1 - sine * sine) * n);
    }

    vec3 lit(vec3 other, float amount) const
    {
        return ambient + glm::mix(lightColor * paint * glm::dot(n, glm::normalize(light)), other, amount);
    }
};

struct Formula {
    const char* id;
    NamedValues values;
    std::function<vec3(const Hit&)> color;
};

vec3 sphereMapped(const Hit& hit)
{
    const vec3 r = (hit.r() * sphereEye.axes()) * vec3(1, 1, -1);
    return {vec2(r) / (2 * std::sqrt(r.x * r.x + r.y * r.y + (r.z + 1) * (r.z + 1))) + 0.5f, 0};
}

std::vector<Formula> formulas()
{
    const auto n = [](float number) { return vec4(number, 0, 0, 0); };
    const vec4 color(paint, 1);
    return {
        {"cubemap-sample", {}, [](const Hit& h) { return formulaSky(h.n); }},
        {"reflection", {}, &Hit::reflected},
        {"refraction", {{"_RefractRatio", n(0.6f)}}, [](const Hit& h) { return h.refracted(0.6f); }},
        {"refraction", {{"_RefractRatio", n(1.4f)}}, [](const Hit& h) { return h.refracted(1.4f); }},
        {"fresnel-glass",
         {{"_RefractRatio", n(0.8f)}, {"_FresnelPower", n(1.2f)}},
         [](const Hit& h) { return glm::mix(h.refracted(0.8f), h.reflected(), h.grazing(1.2f)); }},
        {"sphere-map",
         {{"_Reflectivity", n(0.7f)}},
         [](const Hit& h) { return glm::mix(baseColor, sphereMapped(h), 0.7f); }},
        {"cube-decal",
         {{"_Reflectivity", n(0.6f)}},
         [](const Hit& h) { return glm::mix(baseColor, h.reflected(), 0.6f); }},
        {"cube-decal", {{"_Reflectivity", n(1)}, {"_PerVertex", n(1)}}, &Hit::reflected},
        {"fresnel-schlick",
         {{"_FresnelScale", n(0.3f)}},
         [](const Hit& h) { return h.reflected() * (0.3f + 0.7f * h.grazing(5)); }},
        {"fresnel-diffuse",
         {{"_FresnelScale", n(0.3f)}, {"_Color", color}},
         [](const Hit& h) { return h.lit(h.reflected(), 0.3f + 0.7f * h.grazing(5)); }},
        {"fresnel-empirical",
         {{"_Bias", n(-0.1f)}, {"_Scale", n(3)}, {"_Power", n(1.5f)}, {"_Color", color}},
         [](const Hit& h) {
             return h.lit(h.reflected(), std::clamp(-0.1f + 3 * h.grazing(1.5f), 0.f, 1.f));
         }},
        {"reflection-lit",
         {{"_Color", color}, {"_ReflectColor", vec4(tint, 1)}, {"_ReflectAmount", n(0.4f)}},
         [](const Hit& h) { return h.lit(h.reflected() * tint, 0.4f); }},
        {"refraction-lit",
         {{"_Color", color},
          {"_RefractColor", vec4(tint, 1)},
          {"_RefractAmount", n(0.6f)},
          {"_RefractRatio", n(0.5f)}},
         [](const Hit& h) { return h.lit(h.refracted(0.5f) * tint, 0.6f); }},
    };
}

/// Where a ray ends in a tower of 3 x 10 x 3 rooms. It tries every plane, rather than picking three.
struct RoomHit {
    glm::ivec3 room;
    vec3 inRoom; ///< From 0 to 1.
    vec3 normal;
    vec2 uv;
    vec2 onWindow;
    float facing = 0;          ///< N.V on the facade.
    float distance = INFINITY; ///< From the facade.
};

std::optional<RoomHit> traceRoom(vec3 eye, vec3 ray)
{
    const vec3 half(0.5f, 1, 0.5f);
    const vec3 size(1.f / 3, 0.2f, 1.f / 3);
    const vec3 entries = (-glm::sign(ray) * half - eye) / ray;
    const float entry = std::max({entries.x, entries.y, entries.z});
    const vec3 start = eye + entry * ray;
    const vec3 toEdge = half - glm::abs(start);
    if (entry == entries.y || toEdge.y < 0.01f || (entry == entries.x ? toEdge.z : toEdge.x) < 0.01f)
        return std::nullopt;
    RoomHit hit;
    for (int axis = 0; axis < 3; ++axis) {
        for (int plane = 0; plane <= 10; ++plane) {
            const float distance = (plane * size[axis] - half[axis] - start[axis]) / ray[axis];
            if (distance > 1e-4f && distance < hit.distance) {
                hit.distance = distance;
                hit.normal = vec3(0);
                hit.normal[axis] = ray[axis] > 0 ? -1 : 1;
            }
        }
    }
    hit.room = glm::floor((start + ray * hit.distance / 2.f + half) / size);
    hit.inRoom = (start + ray * hit.distance + half) / size - vec3(hit.room);
    const vec3& p = hit.inRoom;
    hit.uv = hit.normal.x != 0 ? vec2(p.z, p.y) : hit.normal.y != 0 ? vec2(p.x, p.z) : vec2(p);
    const vec3 entered = (start + half) / size - vec3(hit.room);
    hit.onWindow = {entry == entries.x ? entered.z : entered.x, entered.y};
    hit.facing = std::abs(entry == entries.x ? ray.x : ray.z);
    return hit;
}

bool isThroughClearGlass(const RoomHit& hit)
{
    return hit.facing > 0.55f && std::abs(hit.onWindow.x - 0.5f) < 0.2f &&
           std::abs(hit.onWindow.y - 0.5f) < 0.3f;
}

} // namespace

class PresetPicturesTest : public QObject {
    Q_OBJECT
    Studio studio;

    QImage draw(const QString& id, const QString& mesh, const Eye& eye, const NamedValues& values,
                QSize size = {160, 160})
    {
        const Preset preset = openSource(id).value();
        Look look{{.mesh = mesh,
                   .environment = studio.formulaSkyFolder(),
                   .camera = {eye.position, vec3(0), eye.fov},
                   .light = light,
                   .lightColor = lightColor,
                   .ambient = ambient,
                   .colorSpace = preset.look.scene.colorSpace}};
        NamedValues all = values;
        all.merge(namedValuesOf(preset.look.material));
        look.material = materialFrom(all);
        return studio.draw(studio.compiler.compileFile(
                               preset.shaderPath, look.scene.colorSpace == ColorSpace::Linear, preset.folder),
                           look, size);
    }

    QImage drawTower(const QString& id, const Eye& eye, NamedValues values)
    {
        values.insert({{"_RoomCountH", vec4(3)},
                       {"_RoomCountV", vec4(5)},
                       {"_Gloss", vec4(0)},
                       {"_LitRooms", vec4(1)}});
        return draw(id, "facade", eye, values, {300, 400});
    }

    static void addTowerCameras()
    {
        QTest::addColumn<vec3>("camera");
        QTest::newRow("front") << vec3(0.3f, 0.2f, -3);
        QTest::newRow("right corner, above") << vec3(2.2f, 1.4f, -1.9f);
        QTest::newRow("back corner, below") << vec3(-1.7f, -1.3f, 2.3f);
        QTest::newRow("left") << vec3(-2.6f, 0.1f, -0.5f);
    }

private Q_SLOTS:
    void initTestCase_data() { Studio::addBackendRows(); }

    void eachPresetMatchesItsFormulaOnTheSphere_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; const Formula& formula : formulas()) {
            QTest::addRow("%s %d", formula.id, index) << index;
            ++index;
        }
    }

    void eachPresetMatchesItsFormulaOnTheSphere()
    {
        QFETCH(const int, index);
        Formula formula = formulas()[index];
        formula.values["_MainTex"] =
            studio.picture("base.png", {2, 2}, [](float, float) { return baseColor; });
        formula.values["_SphereMap"] =
            studio.picture("ball.png", {256, 256}, [](float u, float v) { return vec3(u, v, 0); });
        const auto answer = [&](vec3 ray) -> std::optional<vec3> {
            const std::optional<float> distance = hitSphere(sphereEye.position, ray);
            const Hit hit{2.f * (sphereEye.position + distance.value_or(0) * ray), -ray};
            const bool isAwayFromRims =
                glm::dot(hit.n, hit.v) > 0.2f && glm::dot(hit.n, glm::normalize(light)) > 0.25f;
            return distance && isAwayFromRims ? std::optional(formula.color(hit)) : std::nullopt;
        };
        const Comparison result =
            compare(draw(formula.id, "sphere", sphereEye, formula.values), sphereEye, answer);
        QVERIFY(result.pixels > 10000);
        VERIFY_BELOW(result.meanError, 1);
    }

    void thickGlassBendsTwiceAndEachColourByItsOwnIndex()
    {
        const auto toLinear = [](vec3 color) { return glm::pow((color + 0.055f) / 1.055f, vec3(2.4f)); };
        const auto answer = [&](vec3 ray) -> std::optional<vec3> {
            const std::optional<float> distance = hitSphere(sphereEye.position, ray);
            const Hit hit{2.f * (sphereEye.position + distance.value_or(0) * ray), -ray};
            const float cosine = glm::dot(hit.n, hit.v);
            if (!distance || cosine < 0.5f)
                return std::nullopt;
            // In a ball, the ray turns towards the middle by the same angle at both surfaces.
            const vec3 inwards = glm::normalize(cosine * hit.v - hit.n);
            const auto inner = [&](float index) { return std::asin(std::sqrt(1 - cosine * cosine) / index); };
            vec3 through;
            for (int channel = 0; channel < 3; ++channel) {
                const float turn = 2 * (std::acos(cosine) - inner(1.48f + 0.02f * float(channel)));
                through[channel] =
                    toLinear(formulaSky(std::cos(turn) * ray + std::sin(turn) * inwards))[channel];
            }
            through *= glm::pow(toLinear(tint), vec3(std::cos(inner(1.5f))));
            const vec3 light = glm::mix(through, toLinear(hit.reflected()), 0.04f + 0.96f * hit.grazing(5));
            return 1.055f * glm::pow(light, vec3(1 / 2.4f)) - 0.055f;
        };
        const NamedValues values{
            {"_Index", vec4(1.5f)}, {"_Dispersion", vec4(0.04f)}, {"_Color", vec4(tint, 1)}};
        const Comparison result =
            compare(draw("thick-glass", "sphere", sphereEye, values), sphereEye, answer);
        QVERIFY(result.pixels > 10000);
        VERIFY_BELOW(result.meanError, 1);
    }

    void perVertexReflectionDiffersOnLargeTriangles()
    {
        const auto cube = [&](float perVertex) {
            return draw("cube-decal", "cube", {{0.2f, 0.3f, -0.9f}, 60},
                        {{"_Reflectivity", vec4(1)}, {"_PerVertex", vec4(perVertex)}});
        };
        QVERIFY(difference(cube(0), cube(1)) > 2);
    }

    void skyboxTintsExposesAndTurns()
    {
        const Eye eye{{1, -1, -1}, 110}; // At a corner of the cube, where seams would show.
        const QImage image =
            draw("skybox", "teapot", eye,
                 {{"_Tint", vec4(tint, 1)}, {"_Exposure", vec4(1.2f)}, {"_Rotation", vec4(90)}});
        const Comparison result = compare(image, eye, [](vec3 ray) {
            return formulaSky({-ray.z, ray.y, ray.x}) * tint * 1.2f;
        });
        VERIFY_BELOW(result.meanError, 1);
        QCOMPARE(result.wrongShare, 0.0);
    }

    void interiorRaysHitTheRightWall_data() { addTowerCameras(); }

    void interiorRaysHitTheRightWall()
    {
        QFETCH(const vec3, camera);
        const Eye eye{camera, 42};
        const auto occlusion = [](const RoomHit& hit) {
            const vec2 open = 1.f - glm::pow(glm::abs(2.f * hit.uv - 1.f), vec2(4));
            return vec3(1 - (1 - open.x * open.y) * 0.7f);
        };
        const std::map<int, std::function<vec3(const RoomHit&)>> views = {
            {1, [](const RoomHit& hit) { return vec3(hit.distance * 1.5f); }},
            {2, [](const RoomHit& hit) { return hit.normal / 2.f + 0.5f; }},
            {3, [](const RoomHit& hit) { return vec3(hit.uv, 0); }},
            {5, occlusion}};
        for (const auto& view : views) {
            const QImage image =
                drawTower("interior-mapping", eye,
                          {{"_View", vec4(view.first)}, {"_AOPower", vec4(4)}, {"_AOIntensity", vec4(0.7f)}});
            const Comparison result = compare(image, eye, [&](vec3 ray) {
                const std::optional<RoomHit> hit = traceRoom(camera, ray);
                return hit ? std::optional(view.second(*hit)) : std::nullopt;
            });
            VERIFY_BELOW(result.meanError, 1);
            VERIFY_BELOW(result.wrongShare, 0.003);
        }
    }

    void aRoomIsTheSameFromEverySide()
    {
        std::map<int, std::map<QRgb, int>> votes;
        for (const vec3 camera : {vec3(2.2f, 0.4f, -1.9f), {-1.7f, -0.3f, 2.3f}, {-2, 0.2f, -2.1f}}) {
            const Eye eye{camera, 48};
            const QImage image = drawTower("interior-mapping", eye, {{"_View", vec4(4)}});
            for (int i = 0; i < image.width() * image.height(); ++i) {
                const QPoint pixel(i % image.width(), i / image.width());
                const std::optional<RoomHit> hit =
                    traceRoom(camera, eye.rayThrough(pixel.x(), pixel.y(), image.size()));
                if (hit && isThroughClearGlass(*hit))
                    ++votes[hit->room.x + 3 * hit->room.z + 9 * hit->room.y][image.pixel(pixel)];
            }
        }
        std::set<QRgb> ids;
        for (const auto& [room, colors] : votes) {
            QCOMPARE(colors.size(), 1U);
            ids.insert(colors.begin()->first);
        }
        QVERIFY(votes.size() > 70);
        QCOMPARE(ids.size(), votes.size());
    }

    void atlasTilesNeverBleed_data() { addTowerCameras(); }

    void atlasTilesNeverBleed()
    {
        // Three columns and two rows. Each tile has one channel; a room's hash says which it should get.
        QFETCH(const vec3, camera);
        const Eye eye{camera, 42};
        const QString atlas = studio.picture("atlas.png", {768, 512}, [](float u, float v) {
            vec3 color(0);
            color[(int(3 * u) + int(2 * v)) % 3] = 0.8f;
            return color;
        });
        const QImage hashes = drawTower("interior-mapping", eye, {{"_View", vec4(4)}});
        const QImage image = drawTower("interior-mapping", eye,
                                       {{"_Atlas", atlas},
                                        {"_AtlasColumns", vec4(3)},
                                        {"_AtlasRows", vec4(2)},
                                        {"_AOIntensity", vec4(0)}});
        int checked = 0;
        for (int i = 0; i < image.width() * image.height(); ++i) {
            const int x = i % image.width();
            const int y = i / image.width();
            const vec3 ray = eye.rayThrough(x, y, image.size());
            const std::optional<RoomHit> hit = traceRoom(camera, ray);
            const float pick = colorAt(hashes, x, y).r * 6;
            if (!hit || !isThroughClearGlass(*hit) || std::abs(pick - std::round(pick)) < 0.03f)
                continue;
            const vec3 place = vec3(hit->room) + hit->inRoom;
            if (std::min({place.x, place.z, 3 - place.x, 3 - place.z}) < 0.01f)
                continue; // Another facade.
            vec3 color = colorAt(image, x, y);
            const int channel = (int(pick) % 3 + int(pick) / 3) % 3;
            QVERIFY(std::exchange(color[channel], 0) > 0.4f);
            VERIFY_BELOW(color.r + color.g + color.b, 0.25);
            ++checked;
        }
        QVERIFY(checked > 3000);
    }

    void interiorCubemapLooksFromTheRoomsMiddle_data() { addTowerCameras(); }

    void interiorCubemapLooksFromTheRoomsMiddle()
    {
        // Rooms are turned and lit at random, so the room's picture depends only on the height of the
        // direction.
        QFETCH(const vec3, camera);
        const Eye eye{camera, 42};
        const auto byHeight = [](vec3 direction) { return vec3(0.5f + 0.45f * glm::normalize(direction).y); };
        for (const char* side : {"px", "nx", "pz", "nz"})
            studio.picture(QString("room/%1.png").arg(side), {64, 64}, [&](float u, float v) {
                return byHeight({2 * u - 1, 2 * v - 1, 1});
            });
        for (const float y : {1.f, -1.f})
            studio.picture(y > 0 ? "room/py.png" : "room/ny.png", {64, 64}, [&](float u, float v) {
                return byHeight({2 * u - 1, y, 2 * v - 1});
            });
        const QImage image = drawTower("interior-cubemap", eye,
                                       {{"_Room", studio.folder.filePath("room")}, {"_LitRooms", vec4(0)}});
        const Comparison result = compare(image, eye, [&](vec3 ray) -> std::optional<vec3> {
            const std::optional<RoomHit> hit = traceRoom(camera, ray);
            if (!hit || !isThroughClearGlass(*hit))
                return std::nullopt;
            constexpr vec3 unlit(0.2f, 0.23f, 0.3f);
            return byHeight(hit->inRoom - 0.5f) * unlit;
        });
        VERIFY_BELOW(result.meanError, 1);
    }

    void everyPresetIsTested()
    {
        // The last three are in environment_test.cpp.
        QStringList tested{"thick-glass",      "skybox",           "interior-mapping",
                           "interior-cubemap", "scene-reflection", "glossy-reflection",
                           "box-projection"};
        for (const Formula& formula : formulas())
            tested << formula.id;
        for (const Preset& preset : listPresets().presets)
            QVERIFY2(tested.contains(preset.id()), qPrintable(preset.id()));
    }

    void bothBackEndsDrawEveryPresetAlike()
    {
        SKIP_WITHOUT_VULKAN();
        QFETCH_GLOBAL(const int, backend);
        const Backend other = Backend(backend) == Backend::Vulkan ? Backend::OpenGL : Backend::Vulkan;
        studio.isAntialiased = true;
        for (const Preset& preset : listPresets().presets) {
            const Compilation compilation =
                studio.compiler.compileFile(preset.shaderPath, false, preset.folder);
            const QImage first = studio.draw(compilation, preset.look, {200, 150});
            studio.backendOverride = other;
            const double apart = difference(studio.draw(compilation, preset.look, {200, 150}), first);
            studio.backendOverride.reset();
            QVERIFY2(apart < 0.5, qPrintable(QString("%1: %2").arg(preset.id()).arg(apart)));
        }
        studio.isAntialiased = false;
    }
};

SHADERPOT_TEST_MAIN(PresetPicturesTest, QGuiApplication)
#include "preset_pictures_test.moc"
