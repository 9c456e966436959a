// A known sky goes in under every naming and layout, and must come out the same.

#include "core/assets/cubemap/assembly_file.h"
#include "core/assets/cubemap/seams.h"
#include "core/assets/cubemap/sky_export.h"
#include "core/assets/cubemap/solver.h"
#include "core/assets/image/flip.h"
#include "tests/support/harness.h"
#include "tests/support/skies.h"

#include <QPainter>
#include <QTemporaryDir>
#include <random>

using namespace shaderpot;
using namespace shaderpot::test;

class CubemapAssemblyTest : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder;
    const Faces faces = paintFaces(64);
    const Faces plain = paintFaces(8, [](vec3) { return vec3(0.4f); });
    Task task;

    QString path(const QString& name = "sky") { return folder->filePath(name); }

    static Assembly assemblyOf(const Faces& images)
    {
        Assembly assembly;
        for (int face = 0; face < 6; ++face)
            assembly.pieces[face] = {QString("%1.png").arg(face), {}, {}, {images[face]}};
        return assembly;
    }

    Faces facesOf(const Assembly& assembly) { return assemble(assembly, {}, task)->level(0); }

    static int fittingSeams(const Assembly& assembly)
    {
        return int(
            std::ranges::count_if(measureSeams(assembly), [](const auto& fit) { return fit && fit->fits; }));
    }

    static QImage turned(const QImage& image, int quarters, bool isMirrored = false)
    {
        return flipped(image, isMirrored, false).transformed(QTransform().rotate(90 * quarters));
    }

private Q_SLOTS:
    void init() { folder.emplace(); }

    void readsEveryNaming_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("note");
        const auto row = [](const char* pattern, const char* words, const char* note = "") {
            QTest::addRow("%s %s", pattern, words) << pattern << words << note;
        };
        row("%1.png", "posx negx posy negy posz negz");
        row("Sky-%1.PNG", "Pos-X Neg-X Pos-Y Neg-Y Pos-Z Neg-Z");
        row("skybox%1.png", "xpos xneg ypos yneg zpos zneg");
        row("skybox%1.png", "px nx py ny pz nz");
        row("%1_512.jpg", "PX NX PY NY PZ NZ");
        row("box%1.png", "+x -x +y -y +z -z");
        row("天空_%1.png", "POSITIVE_X NEGATIVE_X POSITIVE_Y NEGATIVE_Y POSITIVE_Z NEGATIVE_Z");
        row("%1.png", "right left top bottom front back", "right is +X, because the seams");
        row("rooftop_%1.png", "left right top bottom front back", "left is +X, because the seams");
        row("Sunny%1Tex.png", "Left Right Up Down Front Back", "left is +X, because the seams");
        row("a_%1.png", "right left up down front back", "right is +X, because the seams");
        row("b_%1.png", "right left top bottom back front", "front at -Z, because the seams");
        row("Cam_%1.png", "2_Left+X 3_Right-X 4_Up+Y 5_Down-Y 0_Front+Z 1_Back-Z");
        row("%1.png", "03_left 04_right 05_up 06_down 01_front 02_back", "left is +X");
        row("天空%1.png", "右 左 上 下 前 后", "right is +X");
        row("desert%1.tga", "ft bk up dn rt lf");
        row("Unit1_%1.png", "FT BK UP DN RT LF");
        row("pano_%1.png", "r l u d f b");
        row("panorama_%1.png", "1 3 4 5 0 2", "Minecraft's order, +Z +X -Z -X +Y -Y, because");
        row("face%1.png", "1 3 4 5 0 2", "Minecraft's order");
        row("panorama_%1.png", "0 1 2 3 4 5", "GPU's order");
        row("c0%1.png", "1 2 3 4 5 6", "GPU's order");
    }

    void readsEveryNaming()
    {
        QFETCH(const QString, pattern);
        QFETCH(const QString, words);
        QFETCH(const QString, note);
        QStringList names;
        for (const QString& word : words.split(' ')) {
            names << pattern.arg(word);
            writeFile(path("sky/" + names.last() + ".meta"), "guid");
        }
        writeFaces(faces, path(), names.join(' '));
        writeFaces(plain, path(), "preview.png backup.png logo_1.png - - -");
        writeFile(path("sky/readme.txt"), "hello");
        QStringList shuffled;
        for (const int face : {3, 0, 5, 1, 4, 2})
            shuffled << path("sky/" + names[face]);
        for (const QStringList& inputs : {QStringList{path()}, {shuffled[0]}, shuffled}) {
            const Result<LoadedSky> sky = loadSky(inputs);
            VERIFY_OK(sky);
            QCOMPARE(sky->faces(), faces);
            QCOMPARE(sky->notes.isEmpty(), note.isEmpty());
            VERIFY_CONTAINS(sky->notes, note);
        }
    }

    void saysWhichNamingItAssumed()
    {
        VERIFY_CONTAINS(
            loadSky({writeFaces(plain, path("a"), "left.png right.png up.png down.png front.png back.png")})
                ->notes,
            "left is +X; that is assumed");
        VERIFY_CONTAINS(loadSky({writeFaces(faces, path("b"), "a.png b.png c.png d.png e.png f.png")})->notes,
                        "order +X -X +Y -Y +Z -Z is assumed");
        VERIFY_CONTAINS(
            loadSky({writeFaces(faces, path("c"), "i2.png i3.png i4.png i5.png i6.png i7.png")})->notes,
            "is assumed");
    }

    void plainFacesAreNoEvidenceForANaming()
    {
        std::mt19937 random(8);
        for (int round = 0; round < 20; ++round) {
            Faces colored = plain;
            for (QImage& face : colored)
                face.fill(QColor::fromRgb(random()));
            const Result<LoadedSky> sky =
                loadSky({writeFaces(colored, path(), "0.png 1.png 2.png 3.png 4.png 5.png")});
            QCOMPARE(sky->faces(), colored);
            VERIFY_CONTAINS(sky->notes, "is assumed");
        }
    }

    void namesMissingAndDuplicateFaces()
    {
        writeFaces(faces, path(), "px.png nx.png py.png preview.png pz.png nz.png");
        VERIFY_FAILS(loadSky({path()}), "no image for -Y");
        VERIFY_FAILS(loadSky({path("sky/px.png")}), "no image for -Y");
        writeFaces(faces, path(), "- - - ny.png posz.jpg -");
        VERIFY_FAILS(loadSky({path()}), "both posz.jpg and pz.png could be the +Z face");
        writeFaces(faces, path("two"), "day_px.png day_nx.png day_py.png day_ny.png day_pz.png day_nz.png");
        writeFaces(plain, path("two"),
                   "dusk_px.png dusk_nx.png dusk_py.png dusk_ny.png dusk_pz.png dusk_nz.png");
        VERIFY_FAILS(loadSky({path("two")}), "both day_px.png and dusk_px.png");
        QCOMPARE(loadSky({path("two/day_nz.png")})->faces(), faces);
        QVERIFY(faces[0].scaled(50, 30).save(path("odd.png")));
        VERIFY_FAILS(loadSky({path("odd.png")}), "odd.png: 50x30 is no known shape");
        VERIFY_OK(loadSky({path("odd.png")}, {Layout::Equirect}));
    }

    void resamplesOnlyTheUnevenFaces()
    {
        Faces uneven = faces;
        uneven[3] = paintFaces(16)[3];
        uneven[4] = faces[4].scaled(64, 63, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        const Result<LoadedSky> sky = loadSky({writeFaces(uneven, path())});
        QCOMPARE(sky->faces()[0], faces[0]);
        VERIFY_BELOW(worstError(sky->faces()), 0.025);
        VERIFY_CONTAINS(sky->notes, "ny.png: the -Y face is 16x16");
        VERIFY_CONTAINS(sky->notes, "+Z face is 64x63");
    }

    void readsAndWritesEveryGrid_data()
    {
        QTest::addColumn<int>("layout");
        QTest::addColumn<QString>("cells"); // Faces by number; 6 is -Z upside down.
        QTest::addColumn<bool>("isWritten");
        QTest::newRow("horizontal cross") << int(Layout::CrossH) << ".2.. 1405 .3.." << true;
        QTest::newRow("vertical cross") << int(Layout::CrossV) << ".2. 140 .3. .6." << true;
        QTest::newRow("upright vertical cross") << int(Layout::CrossV) << ".2. 140 .3. .5." << false;
        QTest::newRow("row") << int(Layout::StripH) << "012345" << true;
        QTest::newRow("column") << int(Layout::StripV) << "0 1 2 3 4 5" << true;
        QTest::newRow("3x2") << int(Layout::Grid3x2) << "012 345" << true;
        QTest::newRow("2x3") << int(Layout::Grid2x3) << "01 23 45" << true;
    }

    void readsAndWritesEveryGrid()
    {
        QFETCH(const int, layout);
        QFETCH(const QString, cells);
        QFETCH(const bool, isWritten);
        const QStringList rows = cells.split(' ');
        QImage picture(int(64 * rows[0].size()), int(64 * rows.size()), byteFormat);
        picture.fill(0);
        QPainter painter(&picture);
        for (int y = 0; y < rows.size(); ++y) {
            for (int x = 0; x < rows[y].size(); ++x) {
                if (const int face = rows[y][x].digitValue(); face >= 0)
                    painter.drawImage(64 * x, 64 * y, face == 6 ? turned(faces[5], 2) : faces[face]);
            }
        }
        painter.end();
        QVERIFY(picture.save(path("in.png")));
        const Result<LoadedSky> sky = loadSky({path("in.png")});
        QCOMPARE(sky->faces(), faces);
        QCOMPARE(sky->notes.contains("because the seams"), Layout(layout) == Layout::CrossV);
        VERIFY_OK(exportSky(sky->cubemap, {path("out.png"), Layout(layout)}, task));
        QCOMPARE(QImage(path("out.png")).convertToFormat(byteFormat) == picture, isWritten);
    }

    void readsAndWritesPanoramasAndSphereMaps()
    {
        const QImage panorama = paintPanorama(128);
        // The ball's normal comes from the pixel. The camera looks along +Z.
        const QImage ball = paintImage({256, 256}, byteFormat, [](int x, int y) {
            const vec2 place = (vec2(x, 255 - y) + 0.5f) / 128.f - 1.f;
            return formulaSky(glm::reflect(
                vec3(0, 0, 1),
                glm::normalize(vec3(place, -std::sqrt(std::max(1 - glm::dot(place, place), 0.f))))));
        });
        QVERIFY(panorama.save(path("panorama.png")) && ball.save(path("ball.png")));
        VERIFY_BELOW(worstError(loadSky({path("panorama.png")})->faces()), 0.006);
        VERIFY_BELOW(worstError(loadSky({path("panorama.png")}, {.yaw = 90})->faces(),
                                [](vec3 d) {
                                    return formulaSky({-d.z, d.y, d.x});
                                }),
                     0.006);
        Faces fromBall = loadSky({path("ball.png")})->faces();
        VERIFY_BELOW(worstError(fromBall), 0.2);
        fromBall[4] = paintFaces(128)[4]; // What is behind the ball is squeezed into its rim.
        VERIFY_BELOW(worstError(fromBall), 0.008);

        VERIFY_BELOW(difference(laidOut(faces, Layout::Equirect, task).value(), panorama), 0.5);
        VERIFY_BELOW(difference(laidOut(paintFaces(128), Layout::Sphere, task).value(), ball), 0.6);
    }

    void turningTheCubeTurnsTheSky()
    {
        for (const QImage::Format format : {byteFormat, wordFormat, halfFormat, floatFormat}) {
            const Assembly assembly = assemblyOf(paintFaces(8, formulaSky, format));
            const glm::mat3 symmetry({0, 0, -1}, {-1, 0, 0}, {0, -1, 0});
            const Faces moved = facesOf(assembly.moved(symmetry).moved(symmetry * symmetry * symmetry));
            const glm::mat3 back = glm::transpose(symmetry * symmetry * symmetry * symmetry);
            VERIFY_BELOW(worstError(moved, [&](vec3 d) { return formulaSky(back * d); }),
                         format == byteFormat ? 0.0021 : 0.0005);
            VERIFY_BELOW(worstError(facesOf(assembly.moved(symmetry)),
                                    [&](vec3 d) { return formulaSky(d * symmetry); }),
                         format == byteFormat ? 0.0021 : 0.0005);
        }
        const Orientation both = Orientation{1, true}.then({2, true}).then({1});
        QCOMPARE(oriented(faces[0], both), turned(turned(turned(faces[0], 1, true), 2, true), 1));
    }

    void eachSeamShowsWhetherItFits()
    {
        Assembly assembly = assemblyOf(faces);
        QCOMPARE(fittingSeams(assembly), 12);
        assembly.pieces[2].orientation.turns = 1;
        const auto fits = measureSeams(assembly);
        for (size_t i = 0; i < fits.size(); ++i)
            QCOMPARE(fits[i]->fits, cubeSeams()[i].first.face != 2 && cubeSeams()[i].second.face != 2);
    }

    void solvingRestoresAnyShuffleOfTheFaces()
    {
        std::mt19937 random(5);
        for (int round = 0; round < 30; ++round) {
            Faces mixed = faces;
            std::shuffle(mixed.begin(), mixed.end(), random);
            const bool isOnlyShuffled = round % 3 == 0;
            for (QImage& face : mixed)
                face = isOnlyShuffled ? face : turned(face, int(random() % 4), random() % 2);
            Assembly assembly = assemblyOf(mixed);
            assembly.isNamed = round % 2;
            const Solution solution = solveSeams(assembly);
            QCOMPARE(solution.outcome, Solution::Outcome::Rearranged);
            QCOMPARE(fittingSeams(solution.assembly), 12);
            if (isOnlyShuffled)
                QCOMPARE(facesOf(solution.assembly), faces);
        }
    }

    void solvingMovesAsFewFacesAsItCan()
    {
        QCOMPARE(solveSeams(assemblyOf(faces)).outcome, Solution::Outcome::WasRight);
        for (int face = 0; face < 6; ++face) {
            Faces mixed = faces;
            mixed[face] = turned(faces[face], 1 + face % 3, face > 2);
            std::swap(mixed[(face + 1) % 6], mixed[(face + 2) % 6]);
            const Solution solution = solveSeams(assemblyOf(mixed));
            QCOMPARE(facesOf(solution.assembly), faces);
            QCOMPARE(solution.message.count(".png is"), 3);
        }
    }

    void solvesAroundAPlainFloorAndADirtyBorder()
    {
        const Faces misty = paintFaces(256, [](vec3 d) {
            return glm::mix(vec3(0.3f), formulaSky(d), glm::smoothstep(-0.5f, 0.f, d.y));
        });
        Faces mixed = misty;
        std::swap(mixed[0], mixed[4]);
        QPainter(&mixed[2]).drawRect(0, 0, 255, 255);
        const Solution solution = solveSeams(assemblyOf(mixed));
        QCOMPARE(facesOf(solution.assembly)[0], misty[0]);
        QCOMPARE(solution.assembly.pieces[3].orientation, Orientation());
        VERIFY_CONTAINS(solution.message, "cannot tell which way round 3.png goes");
    }

    void solvingChangesNothingWhenUnsure()
    {
        std::mt19937 random(6);
        const auto noise = [&](vec3) { return vec3(float(random() % 256) / 255); };
        for (const SkyFunction& sky : std::vector<SkyFunction>{
                 [](vec3) { return vec3(0.5f); }, [](vec3 d) { return vec3(0.5f + d.y / 2); }, noise}) {
            Faces mixed = paintFaces(32, sky);
            std::swap(mixed[0], mixed[4]);
            const Solution solution = solveSeams(assemblyOf(mixed));
            QCOMPARE(solution.outcome, Solution::Outcome::Unsure);
            QCOMPARE(facesOf(solution.assembly), mixed);
            VERIFY_CONTAINS(solution.message, "nothing was changed");
        }
    }

    void aStoredAssemblyOpensWithoutItsOriginals()
    {
        QVERIFY(paintPanorama(128).save(writeFile(path("in/pano.png"), {})));
        Assembly assembly =
            importSky({path("in/pano.png")}, {.yaw = 30}, task)->moved({{0, 1, 0}, {1, 0, 0}, {0, 0, 1}});
        QVERIFY(faces[1].save(writeFile(path("in/other/pano.png"), {})));
        assembly.pieces[3] = importFace(path("in/other/pano.png"), task).value();
        const Result<QString> stored = storeAssembly(assembly, path("store"));
        VERIFY_OK(stored);
        QCOMPARE(storeAssembly(assembly, path("store")), stored);
        QDir(path("in")).removeRecursively();
        QCOMPARE(loadSky({*stored})->faces(), facesOf(assembly));

        const QByteArray json = contentsOf(*stored + "/cubemap.json");
        const auto loadChanged = [&](const char* from, const char* to) {
            return loadSky({writeFile(*stored + "/cubemap.json", QByteArray(json).replace(from, to))});
        };
        VERIFY_FAILS(loadChanged("_pano.png", "../pano.png"), "-Y, \"file\" must name a file in this folder");
        VERIFY_FAILS(loadChanged("\"version\": 1", "\"version\": 2"), "newer");
    }

    void opensTheVersion1Assembly()
    {
        const Result<LoadedSky> sky = loadSky({SHADERPOT_FIXTURES "/assembly-1"});
        VERIFY_OK(sky);
        QCOMPARE(sky->faces()[0].pixel(0, 0), qRgb(0, 0, 255));
        QCOMPARE(sky->faces()[1].pixel(0, 0), qRgb(255, 0, 0));
        QCOMPARE(sky->faces()[2].pixel(1, 1), qRgb(255, 255, 255));
    }
};

SHADERPOT_TEST_MAIN(CubemapAssemblyTest, QCoreApplication)
#include "cubemap_assembly_test.moc"
