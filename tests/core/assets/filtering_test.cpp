// Resampling, mipmaps, the prefilter and the harmonics, against sums over every pixel.

#include "core/assets/cubemap/lighting.h"
#include "core/assets/cubemap/projection.h"
#include "core/assets/image/pixels.h"
#include "core/assets/image/row_loops.h"
#include "core/assets/image/srgb.h"
#include "tests/support/harness.h"
#include "tests/support/skies.h"

#include <hwy/targets.h>
#include <random>

using namespace shaderpot;
using namespace shaderpot::test;

namespace {

struct Sample {
    glm::dvec3 direction;
    glm::dvec3 light;
    double solidAngle;
};

std::vector<Sample> samplesOf(const Faces& faces)
{
    std::vector<Sample> samples;
    const int size = faces[0].width();
    for (int i = 0; i < 6 * size * size; ++i) {
        const int face = i / size / size;
        const vec3 d = pixelDirection(face, i % size, i / size % size, size);
        samples.push_back({glm::normalize(glm::dvec3(d)), storedAt(faces[face], i % size, i / size % size),
                           std::pow(std::abs(d[face / 2]), 3) * 4 / size / size});
    }
    return samples;
}

glm::dvec3 ggxMean(const std::vector<Sample>& samples, glm::dvec3 normal, double roughness)
{
    const double alpha2 = std::pow(roughness, 4);
    glm::dvec4 sum(0);
    for (const Sample& sample : samples) {
        const double facing = glm::dot(normal, sample.direction);
        if (facing <= 0)
            continue;
        const double halfway = glm::dot(normal, glm::normalize(normal + sample.direction));
        const double spread = halfway * halfway * (alpha2 - 1) + 1;
        sum += glm::dvec4(sample.light, 1) * (alpha2 / (spread * spread) * facing * sample.solidAngle);
    }
    return glm::dvec3(sum) / sum.w;
}

const vec3 sun = glm::normalize(vec3(0.7f, 0.71f, 0.2f)); // On an edge of the cube.

vec3 sunnySky(vec3 d)
{
    const float windows = std::sin(23 * d.x) * std::sin(31 * d.y) * std::sin(17 * d.z) > 0.4f ? 20 : 0.05f;
    return glm::distance(d, sun) < 0.02f ? vec3(60000, 50000, 30000)
                                         : formulaSky(d) * (d.y > 0 ? 1 : windows);
}

} // namespace

class FilteringTest : public QObject {
    Q_OBJECT
    Task task;

private Q_SLOTS:
    /// The best instruction set, and the plainest.
    void initTestCase_data()
    {
        QTest::addColumn<qint64>("target");
        QTest::newRow("best") << qint64(hwy::SupportedAndGeneratedTargets().front());
        QTest::newRow("plainest") << qint64(hwy::SupportedAndGeneratedTargets().back());
    }

    void init()
    {
        QFETCH_GLOBAL(const qint64, target);
        hwy::SetSupportedTargetsForTest(target);
    }

    void everySrgbByteSurvivesARoundTripThroughLinear()
    {
        QImage bytes = paintImage({259, 1}, byteFormat,
                                  [](int x, int) { return vec3(x % 256, 255 - x % 256, 7) / 255.f; });
        for (int x = 0; x < bytes.width(); ++x)
            bytes.bits()[4 * x + 3] = uchar(x);
        for (const QImage::Format format : {wordFormat, halfFormat, floatFormat})
            QCOMPARE(converted(converted(bytes, format), byteFormat), bytes);
        VERIFY_BELOW(std::abs(storedAt(converted(bytes, floatFormat), 128, 0).r - 0.21586f), 1e-5);
    }

    void rowLoopsWorkAtEveryLength()
    {
        std::mt19937 random(1);
        for (int count = 1; count < 140; ++count) {
            std::vector<uchar> bytes(3 * size_t(count));
            std::ranges::generate(bytes, [&] { return uchar(random()); });
            std::vector<uchar> packed;
            for (int first = 0, before = 128; first < 2; ++first) {
                for (size_t i = first; i < bytes.size(); i += 2)
                    packed.push_back(uchar(bytes[i] - std::exchange(before, bytes[i]) + 128));
            }
            std::vector<uchar> unpacked(bytes.size());
            undoExrPredictor(packed.data(), 3 * count, unpacked.data());
            QCOMPARE(unpacked, bytes);

            std::vector<uchar> pixels(4 * size_t(count));
            widenBgr(bytes.data(), count, pixels.data());
            for (size_t i = 0; i < pixels.size(); ++i)
                QCOMPARE(int(pixels[i]), i % 4 == 3 ? 255 : bytes[i / 4 * 3 + 2 - i % 4]);

            const std::vector<float> wide(bytes.begin(), bytes.end());
            std::vector<float> sums(wide.size(), 1);
            addScaled(wide.data(), 0.5f, 3 * count, sums.data());
            QVERIFY(
                std::ranges::equal(sums, wide, [](float sum, float value) { return sum == 1 + value / 2; }));
            const int halved = (3 * count / 4 - 2) / 2;
            halveRow(wide.data(), halved, sums.data());
            for (int i = 0, at = 0; i < 4 * halved; ++i, at = i + i / 4 * 4)
                QCOMPARE(8 * sums[i], wide[at] + 3 * wide[at + 4] + 3 * wide[at + 8] + wide[at + 12]);
        }
    }

    void shrinkingAveragesInLinearLight()
    {
        const auto checker = [](int x, int y) { return vec3(float((x + y) % 2)); };
        const auto grey = [](vec3) { return vec3(linearToSrgb(0.5f)); };
        const QImage panorama = paintImage({1024, 512}, byteFormat, checker);
        VERIFY_BELOW(
            worstError(projectToCube({&panorama, 1}, {Projection::Equirect}, 13, 0, task).value(), grey),
            0.02);
        const QImage face = paintImage({96, 96}, byteFormat, checker);
        const Faces faces{face, face, face, face, face, face};
        VERIFY_BELOW(worstError(resizedFaces(faces, 10, byteFormat, task).value(), grey), 0.01);
        VERIFY_BELOW(worstError(completed(Cubemap::of(faces), task)->level(3), grey), 0.01);
    }

    void shrinkingKeepsASunsEnergy()
    {
        const QImage panorama = paintPanorama(
            512, [](vec3 d) { return vec3(glm::distance(d, sun) < 0.02f ? 1e6f : 0); }, floatFormat);
        double flux = 0;
        for (const Sample& sample :
             samplesOf(projectToCube({&panorama, 1}, {Projection::Equirect}, 48, 0, task).value()))
            flux += sample.light.r * sample.solidAngle;
        VERIFY_BELOW(std::abs(flux / (1e6 * M_PI * 0.02 * 0.02) - 1), 0.06);
    }

    void enlargingLeavesNoSeam()
    {
        // Clamping at an edge, or at the wrap, would be out by three times as much.
        const auto slope = [](vec3 d) { return 0.5f + 0.5f * d; };
        for (const QImage::Format format : {wordFormat, halfFormat, floatFormat}) {
            const QImage panorama = paintPanorama(32, slope, format);
            Faces faces = projectToCube({&panorama, 1}, {Projection::Equirect}, 64, 0, task).value();
            faces[2] = paintFaces(64, slope, format)[2];
            faces[3] = paintFaces(64, slope, format)[3];
            VERIFY_BELOW(worstError(faces, slope), format == wordFormat ? 0.006 : 0.003);
        }
        const Faces small = paintFaces(32, slope, floatFormat);
        QImage panorama(512, 256, floatFormat);
        VERIFY_OK(
            reproject(small, {Projection::Cube}, {&panorama, 1}, {Projection::Equirect}, glm::mat3(1), task));
        const QImage exact = paintPanorama(256, slope, floatFormat);
        for (int x = 0; x < 512; ++x)
            VERIFY_BELOW(glm::distance(storedAt(panorama, x, 128), storedAt(exact, x, 128)), 0.002);
    }

    void mipmapsFilterAcrossTheEdgesOfFaces()
    {
        const Cubemap sky = completed(Cubemap::of(paintFaces(
                                          16, [](vec3 d) { return vec3(faceAt(d) == 2); }, floatFormat)),
                                      task)
                                .value();
        QCOMPARE(sky.levelCount(), 5);
        for (const int face : {0, 1, 4, 5}) {
            QCOMPARE(storedAt(sky.faces[face][1], 4, 0).r, 0.125f);
            QCOMPARE(storedAt(sky.faces[face][1], 4, 7).r, 0.f);
        }
        QCOMPARE(storedAt(sky.faces[2][1], 0, 4).r, 0.875f);
    }

    void prefilterMatchesTheIntegral()
    {
        const Faces faces = paintFaces(128, sunnySky, halfFormat);
        const std::vector<Sample> samples = samplesOf(faces);
        const Cubemap glossy = prefiltered(Cubemap::of(faces), task).value();
        QCOMPARE(glossy.level(0), faces);
        std::mt19937 random(7);
        for (int level = 1; level < glossy.levelCount(); ++level) {
            const float roughness = roughnessOfMip(level);
            VERIFY_BELOW(std::abs(6 * roughness * (1.7f - 0.7f * roughness) - std::min(level, 6)), 1e-4);
            const int size = 128 >> level;
            constexpr int probes = 120;
            double mean = 0;
            double worst = 0;
            for (int probe = 0; probe < probes; ++probe) {
                const glm::ivec3 place(random() % size, random() % size, random() % 6);
                const glm::dvec3 exact = ggxMean(
                    samples, glm::normalize(glm::dvec3(pixelDirection(place.z, place.x, place.y, size))),
                    roughness);
                const double error =
                    glm::distance(glm::dvec3(storedAt(glossy.faces[place.z][level], place.x, place.y)),
                                  exact) /
                    glm::length(exact);
                mean += error / probes;
                worst = std::max(worst, error);
            }
            qInfo("level %d: mean error %.2f%%, worst %.2f%%", level, 100 * mean, 100 * worst);
            VERIFY_BELOW(mean, 0.01);
            VERIFY_BELOW(worst, 0.05); // A sparkle would be far out.
        }
    }

    void prefilterLeavesAPlainSkyAlone()
    {
        const auto plain = [](vec3) { return vec3(0.2f, 0.4f, 0.8f); };
        const Cubemap glossy = prefiltered(Cubemap::of(paintFaces(300, plain)), task).value();
        for (int level = 1; level < glossy.levelCount(); ++level)
            VERIFY_BELOW(worstError(glossy.level(level), plain), 1e-6);
    }

    void harmonicsGiveTheIrradiance()
    {
        // Nine terms are exact for a sky of the second degree.
        const Faces faces = paintFaces(
            32,
            [](vec3 d) {
                return vec3(1 + d.x + d.y * d.z, 2 * d.z * d.z + d.x * d.y, 1 + d.y * d.y - d.z * d.x);
            },
            floatFormat);
        const Harmonics h = harmonicsOf(Cubemap::of(faces));
        for (int face = 0; face < 6; ++face) {
            const vec3 n = pixelDirection(face, face, 1, 7);
            const vec3 light = h[0] + h[1] * n.x + h[2] * n.y + h[3] * n.z + h[4] * n.x * n.y +
                               h[5] * n.y * n.z + h[6] * n.z * n.z + h[7] * n.z * n.x +
                               h[8] * (n.x * n.x - n.y * n.y);
            VERIFY_BELOW(glm::distance(glm::dvec3(light), ggxMean(samplesOf(faces), n, 1)), 0.002);
        }
    }

    void cancellingStopsTheWork()
    {
        Task cancelled;
        cancelled.cancel();
        const Cubemap sky = Cubemap::of(paintFaces(16));
        VERIFY_FAILS(prefiltered(sky, cancelled), "cancelled");
        VERIFY_FAILS(rotated(sky, 10, cancelled), "cancelled");
        VERIFY_FAILS(completed(sky, cancelled), "cancelled");
    }
};

SHADERPOT_TEST_MAIN(FilteringTest, QCoreApplication)
#include "filtering_test.moc"
