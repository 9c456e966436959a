#include "app/panels/asset_picker.h"
#include "app/window/file_actions.h"
#include "app/workshop/cross_view.h"
#include "app/workshop/look_around.h"
#include "app/workshop/workshop.h"
#include "core/assets/image/flip.h"
#include "core/base/file_io.h"
#include "core/formats/preset/library.h"
#include "core/scene/environments.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/skies.h"

#include <QAbstractButton>
#include <QLabel>
#include <QProgressDialog>
#include <QSpinBox>
#include <QTemporaryDir>

using namespace shaderpot;
using namespace shaderpot::test;

class WorkshopTest : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder;
    std::optional<DrivenWindow> window;
    const Faces faces = paintFaces(64);

    QString path(const QString& name) { return folder->filePath(name); }
    Workshop& workshop() { return window->workshop(); }
    CrossView& cross() { return *workshop().findChild<CrossView*>(); }
    QPoint middleOf(int face) { return cross().slotRect(face).center().toPoint(); }
    QString text(const char* label) { return workshop().findChild<QLabel*>(label)->text(); }

    void openWorkshop()
    {
        window->trigger("workshop");
        QVERIFY(QTest::qWaitForWindowActive(&workshop(), patience));
    }

    void dropOn(int face, const QStringList& paths)
    {
        window->drop(&workshop(), paths, cross().mapTo(&workshop(), middleOf(face)));
    }

    Faces benchFaces()
    {
        Task task;
        return assemble(workshop().bench().assembly(), {}, task)
            .map([](const Cubemap& sky) { return sky.level(0); })
            .value_or(Faces());
    }

    /// How far the look-around is from a view of the formula along this direction.
    double lookAroundError(vec3 direction)
    {
        return compare(workshop().findChild<LookAround*>()->grab().toImage(), {-direction, 90}, formulaSky)
            .meanError;
    }

private Q_SLOTS:
    void init()
    {
        folder.emplace();
        window.emplace("reflection");
    }

    void cleanup()
    {
        QVERIFY(window->hasAnsweredAll());
        window.reset();
        QDir(dataFolder()).removeRecursively();
    }

    void sixDroppedImagesAreRightAtOnce()
    {
        writeFaces(faces, path("sky"), "left.png right.png top.png bottom.png front.png back.png");
        QStringList paths;
        for (const QString& name : filesIn(path("sky")))
            paths << path("sky/" + name);
        window->drop(&*window, paths);
        QTRY_COMPARE(text("verdict"), "All 12 seams fit");
        QVERIFY(workshop().isVisible());
        QCOMPARE(benchFaces(), faces);
        VERIFY_CONTAINS(text("notes"), "left is +X, because the seams");
        QTRY_VERIFY(lookAroundError({0, 0, 1}) < 1);
        QTest::mouseClick(&cross(), Qt::LeftButton, {}, middleOf(1));
        QTRY_VERIFY(lookAroundError({-1, 0, 0}) < 1);
        VERIFY_BELOW(glm::distance(colorAt(cross().grab().toImage(), middleOf(2).x(), middleOf(2).y()),
                                   formulaSky({0, 1, 0})),
                     0.02);
    }

    void oneHalfHeightWallBringsItsSiblings()
    {
        Faces files = faces;
        files[3].fill(Qt::gray);
        const QRect upperHalf(0, 0, faces[0].width(), faces[0].height() / 2);
        for (const int wall : {0, 1, 4, 5})
            files[wall] = faces[wall].copy(upperHalf);
        openWorkshop();
        dropOn(0, {writeFaces(files, path("sky")) + "/nz.png"});
        QTRY_VERIFY(text("notes").contains("upper half"));
        QCOMPARE(benchFaces()[0].copy(upperHalf), files[0]);
    }

    void facesAreSwappedTurnedFlippedAndFixed()
    {
        openWorkshop();
        dropOn(0, {writeFaces(faces, path("sky")) + "/nz.png"});
        QTRY_COMPARE(text("verdict"), "All 12 seams fit");
        QTest::mousePress(&cross(), Qt::LeftButton, {}, middleOf(0));
        QTest::mouseMove(&cross(), middleOf(2));
        QTest::mouseRelease(&cross(), Qt::LeftButton, {}, middleOf(2));
        QCOMPARE(benchFaces()[2], faces[0]);
        QTest::keyClick(&cross(), Qt::Key_R);
        QCOMPARE(benchFaces()[2], faces[0].transformed(QTransform().rotate(90)));
        QTest::keyClick(&cross(), Qt::Key_V);
        QCOMPARE(benchFaces()[2], flipped(faces[0].transformed(QTransform().rotate(90)), false, true));
        QTRY_VERIFY(text("verdict").startsWith("7 of the 12 seams show"));

        QTest::mouseClick(window->button("Fix Automatically"), Qt::LeftButton);
        QCOMPARE(benchFaces(), faces);
        VERIFY_CONTAINS(text("notes"), "px.png is +X");
        QTest::keyClick(&cross(), Qt::Key_M);
        VERIFY_BELOW(worstError(benchFaces(), [](vec3 d) { return formulaSky(d * vec3(-1, 1, 1)); }), 0.003);
        for (int step = 0; step < 5; ++step)
            QTest::keyClick(&cross(), Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(benchFaces(), faces);
        QTest::keyClick(&cross(), Qt::Key_Y);
        VERIFY_BELOW(worstError(benchFaces(), [](vec3 d) { return formulaSky({-d.z, d.y, d.x}); }), 0.003);
    }

    void aMissingFaceIsNamedAndCanBeDroppedIn()
    {
        openWorkshop();
        dropOn(4, {writeFaces(faces, path("sky"), "px.png nx.png py.png - pz.png nz.png")});
        QTRY_COMPARE(text("verdict"), "Still missing: -Y");
        QVERIFY(!window->button("Use as Environment")->isEnabled());
        QVERIFY(paintFaces(32)[3].save(path("floor.png")));
        dropOn(3, {path("floor.png")});
        QTRY_COMPARE(text("verdict"), "All 12 seams fit");
        VERIFY_CONTAINS(text("notes"), "floor.png: the -Y face is 32x32");
        window->answer(QDialogButtonBox::Ok, "not an image");
        dropOn(3, {writeFile(path("text.png"), "hello")});
        QVERIFY(workshop().bench().assembly().isComplete());
    }

    void theResultIsSavedWithThePresetAndOpensAgain()
    {
        Faces mixed = faces;
        mixed[2] = flipped(faces[2], false, true);
        openWorkshop();
        dropOn(4, {writeFaces(mixed, path("sky"))});
        window->trigger("workshop-fix");
        QTest::mouseClick(window->button("Use as _Cubemap"), Qt::LeftButton);
        QTRY_VERIFY(!workshop().isVisible());
        openWorkshop();
        window->trigger("workshop-use");
        window->enter("Mine");
        window->trigger("save");
        window.reset();
        QDir(path("sky")).removeRecursively();
        QDir(dataFolder() + "/assemblies").removeRecursively();

        window.emplace("mine");
        const SceneAssets& assets = window->preview().loaded().assets;
        QCOMPARE(assets.environment->level(0), faces);
        QCOMPARE(assets.images.cubemaps.at("_Cubemap")->level(0), faces);
        const Camera& camera = window->document().look().scene.camera;
        const auto sky = [&](vec3 ray) {
            return hitSphere(camera.position, ray, vec3(0), 0.9f) ? std::nullopt
                                                                  : std::optional(formulaSky(ray));
        };
        VERIFY_BELOW(compare(window->screenPixels(), {camera.position, camera.fov}, sky).meanError, 1);
        openWorkshop();
        QCOMPARE(workshop().bench().assembly().pieces[2].orientation, (Orientation{2, true}));
        QCOMPARE(benchFaces(), faces);
    }

    void aPanoramaIsTurnedReadAnotherWayAndExported()
    {
        QVERIFY(paintPanorama(128).save(path("pano.png")));
        openWorkshop();
        dropOn(4, {path("pano.png")});
        QTest::keyClick(workshop().findChild<QSpinBox*>("yaw"), Qt::Key_Up);
        const auto turned = [](vec3 d) { return formulaSky({-d.z, d.y, d.x}); };
        QTRY_VERIFY(worstError(benchFaces(), turned) < 0.01);

        window->onDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("layout")->setCurrentText("Six images");
            dialog.findChild<QSpinBox*>("size")->setValue(32);
            dialog.accept();
        });
        window->enter(path("out.png"));
        window->trigger("workshop-share");
        QCOMPARE(QImage(path("out_nz.png")).width(), 32);
        VERIFY_BELOW(worstError(loadSky({path("out_px.png")})->faces(), turned), 0.015);

        QTest::keyClick(workshop().findChild<QComboBox*>("layout"), Qt::Key_Down);
        QTRY_COMPARE(workshop().bench().assembly().layout, Layout::Sphere);
    }

    void longWorkCanBeCancelled()
    {
        openWorkshop();
        dropOn(4, {writeFaces(faces, path("sky"))});
        window->onDialog([](QDialog& dialog) {
            dialog.findChild<QSpinBox*>("size")->setValue(8192);
            dialog.accept();
        });
        window->enter(path("huge.dds"));
        window->onProgress([](QProgressDialog& dialog) {
            QTest::mouseClick(dialog.findChild<QAbstractButton*>(), Qt::LeftButton);
        });
        window->trigger("workshop-share");
        QCOMPARE(filesIn(folder->path()).size(), 6);
    }

    void aSlowSkyCanBeStopped()
    {
        // Five faces have to be enlarged to match the sixth.
        Faces uneven = faces;
        uneven[0] = QImage(8192, 8, QImage::Format_RGBA64);
        uneven[0].fill(Qt::red);
        window->drop(&*window, writeFaces(uneven, path("sky")));
        QTRY_VERIFY(window->button("Stop Loading"));
        QTest::mouseClick(window->button("Stop Loading"), Qt::LeftButton);
        QVERIFY(window->settle());
        QCOMPARE(window->preview().loaded().errors.at(0).message, "cancelled");
        QTRY_VERIFY(!window->button("Stop Loading"));
    }

    void capturesFromTheWindow()
    {
        window->drop(&*window, writeFaces(faces, path("sky")));
        QVERIFY(window->settle());
        window->onDialog([](QDialog& dialog) {
            dialog.findChild<QSpinBox*>("size")->setValue(64);
            dialog.accept();
        });
        window->enter(path("seen.dds"));
        window->trigger("capture");
        VERIFY_BELOW(worstError(loadSky({path("seen.dds")})->faces()), 0.005);
    }

    void thePickerListsTheSystemsAndTheUsersSkies()
    {
        qputenv("XDG_DATA_DIRS", path("share").toUtf8());
        const QString system = writeFile(path("share/blender/datafiles/studiolights/world/forest.png"), {});
        QVERIFY(paintPanorama(32).save(system));
        writeFaces(faces, userEnvironmentFolder() + "/mine");
        auto* picker = window->findChild<QWidget*>("toolBar")->findChildren<AssetPicker*>().last();
        picker->showPopup();
        picker->hidePopup();
        qunsetenv("XDG_DATA_DIRS");
        QVERIFY(picker->findText("mine") > 0);
        QTest::keyClicks(picker, "fore");
        QCOMPARE(window->document().look().scene.environment, system);
        QVERIFY(window->settle());
        VERIFY_BELOW(worstError(window->preview().loaded().assets.environment->level(0)), 0.02);
    }
};

SHADERPOT_TEST_MAIN(WorkshopTest, QApplication)
#include "workshop_test.moc"
