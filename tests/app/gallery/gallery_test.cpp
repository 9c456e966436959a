#include "app/gallery/explanation_panel.h"
#include "app/gallery/gallery_model.h"
#include "app/gallery/gallery_panel.h"
#include "app/gallery/thumbnails.h"
#include "app/window/file_actions.h"
#include "core/base/file_io.h"
#include "core/open/open_source.h"
#include "tests/app/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/ray_tracing.h"
#include "tests/support/studio.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListView>
#include <QProgressDialog>
#include <QSignalSpy>

using namespace shaderpot;
using namespace shaderpot::test;
using Button = QDialogButtonBox;

class GalleryTest : public QObject {
    Q_OBJECT
    std::optional<Studio> studio;
    std::optional<DrivenWindow> window;

    QString path(const QString& name) { return studio->folder.filePath(name); }
    QListView* cards() { return window->findChild<GalleryPanel*>()->findChild<QListView*>("cards"); }

    QModelIndex card(const QString& title)
    {
        return cards()
            ->model()
            ->match(cards()->model()->index(0, 0), Qt::DisplayRole, title, 1, Qt::MatchExactly)
            .value(0);
    }

    void pick(const QString& title)
    {
        QTRY_VERIFY(card(title).isValid());
        cards()->scrollTo(card(title));
        QTest::mouseClick(cards()->viewport(), Qt::LeftButton, {}, cards()->visualRect(card(title)).center());
        QCOMPARE(window->document().title(), title);
        QVERIFY(window->settle());
    }

    QString copyOfFixture()
    {
        for (const QString& file : filesIn(SHADERPOT_FIXTURES "/version-1"))
            writeFile(path("mine/" + file), contentsOf(SHADERPOT_FIXTURES "/version-1/" + file));
        return path("mine");
    }

private Q_SLOTS:
    void init()
    {
        studio.emplace();
        QSettings().clear();
        QDir(userPresetFolder()).removeRecursively();
    }

    void cleanup()
    {
        const bool hasAnsweredAll = !window || window->hasAnsweredAll();
        window.reset();
        QVERIFY(hasAnsweredAll);
    }

    void searchesFiltersAndExplains()
    {
        window.emplace("reflection");
        QTRY_COMPARE(cards()->model()->rowCount(), 18);
        const auto picture = [&] { return card("Reflection").data(Qt::DecorationRole).value<QImage>(); };
        const QImage standIn = QImage(":/docs/gallery/reflection.jpg")
                                   .scaled(thumbnailSize, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        QTRY_COMPARE(picture().size(), thumbnailSize);
        QTRY_VERIFY(picture() != standIn);
        QCOMPARE(picture().size(), thumbnailSize);
        auto* search = window->control<QLineEdit>("gallery");
        QTest::keyClicks(search, "GLASS outline");
        QCOMPARE(cards()->model()->rowCount(), 1);
        search->clear();
        auto* tags = window->control<QComboBox>("gallery");
        QTest::keyClicks(tags, "interior");
        QCOMPARE(cards()->model()->rowCount(), 2);
        pick("Interior mapping");
        VERIFY_CONTAINS(window->findChild<ExplanationPanel*>()->toPlainText(), "grid of rooms");
        VERIFY_CONTAINS(window->editor().text(), "_RoomCountH");
    }

    void thumbnailsAreCachedUntilThePresetChanges()
    {
        const QString folder = copyOfFixture();
        Thumbnails thumbnails(Backend::OpenGL, studio->compiler);
        QSignalSpy ready(&thumbnails, &Thumbnails::ready);
        const auto expect = [&](bool isCached, int red) {
            thumbnails.request(openSource(folder).value());
            QTRY_COMPARE(ready.size(), 1);
            const QVariantList result = ready.takeFirst();
            QCOMPARE(result[2].toBool(), isCached);
            QCOMPARE(qRed(result[1].value<QImage>().pixel(160, 120)), red);
        };
        expect(false, 204);
        expect(true, 204);
        studio->picture("mine/assets/red.png", {1, 1}, [](float, float) { return vec3(0.4f); });
        expect(false, 102);
    }

    void thumbnailsGiveWayButNeverHoldUpQuitting()
    {
        using namespace std::chrono_literals;
        std::optional<Thumbnails> thumbnails(std::in_place, Backend::OpenGL, studio->compiler);
        QStringList ready;
        connect(&*thumbnails, &Thumbnails::ready, this, [&](const QString& source) { ready << source; });
        const Preset preset = openSource(copyOfFixture()).value();
        thumbnails->request(preset);
        QTRY_COMPARE(ready.size(), 1);
        thumbnails->giveWay(24h);
        thumbnails->request(preset);
        QTRY_COMPARE(ready.size(), 2);

        const auto requestChanged = [&](float grey) {
            studio->picture("mine/assets/red.png", {1, 1}, [=](float, float) { return vec3(grey); });
            thumbnails->request(preset);
            QTRY_VERIFY(thumbnails->isGivingWay());
        };
        requestChanged(0.2f);
        QCOMPARE(ready.size(), 2);
        thumbnails->giveWay(0s);
        QTRY_COMPARE(ready.size(), 3);

        thumbnails->giveWay(24h);
        requestChanged(0.4f);
        thumbnails.reset();
        QCoreApplication::processEvents();
        QCOMPARE(ready.size(), 3);
    }

    void switchingKeepsUnsavedWorkUntilQuitting()
    {
        window.emplace("reflection");
        pick("Refraction");
        window->typeOver("// No ray", "// Mine: no ray");
        window->trigger("sky");
        VERIFY_CONTAINS(window->windowTitle(), "Refraction copy");
        pick("Skybox");
        QVERIFY(card("Refraction").data(GalleryModel::IsUnsavedRole).toBool());
        pick("Refraction");
        VERIFY_CONTAINS(window->editor().text(), "// Mine");
        QVERIFY(!window->document().look().scene.showsSky);
        pick("Skybox");
        window->answer(Button::Cancel, "your copy of Refraction");
        QVERIFY(!window->close());
        window->answer(Button::Save);
        window->enter("Glass 玻璃");
        QVERIFY(window->close());
        VERIFY_CONTAINS(contentsOf(openSource("glass-玻璃")->shaderPath), "// Mine");
        QVERIFY(!contentsOf(openSource("refraction")->shaderPath).contains("// Mine"));
    }

    void savesRenamesDuplicatesAndTrashes()
    {
        window.emplace("sphere-map");
        window->drop(&*window,
                     studio->picture("ball.png", {4, 4}, [](float, float) { return vec3(0, 1, 0); }));
        window->enter("Mine");
        window->trigger("save");
        QVERIFY(!window->isWindowModified());
        QCOMPARE(imageOf(window->document().look().material, "_SphereMap"),
                 userPresetFolder() + "/mine/assets/ball.png");
        window->typeOver("_Reflectivity), 1", "1), 1");
        window->trigger("save");
        VERIFY_CONTAINS(contentsOf(userPresetFolder() + "/mine/SphereMap.shader"), "mirrored, 1), 1");
        QTRY_COMPARE(window->middlePixel(), qRgb(0, 255, 0));

        window->enter("<b>Green</b>");
        window->trigger("rename");
        QTRY_VERIFY(card("<b>Green</b>").isValid());
        window->trigger("duplicate");
        QTRY_VERIFY(card("<b>Green</b> copy").isValid());
        const QString copy = window->document().preset().folder;
        window->answer(Button::Yes);
        window->trigger("trash");
        QTRY_COMPARE(cards()->model()->rowCount(), 19);
        QVERIFY(!QFileInfo::exists(copy));
        QVERIFY(filesIn(QDir::homePath() + "/.local/share/Trash/files")
                    .contains(QFileInfo(copy).fileName() + "/preset.json"));
    }

    void aFailedSaveKeepsTheOldFilesAndTheUnsavedState()
    {
        const QString folder = copyOfFixture();
        window.emplace(folder);
        const QByteArray shader = contentsOf(folder + "/Fixture.shader");
        const QByteArray json = contentsOf(folder + "/preset.json");
        window->typeOver("_Color.g", "1");
        const QString picture =
            studio->picture("soon-gone.png", {1, 1}, [](float, float) { return vec3(1); });
        window->drop(&*window, picture);
        QVERIFY(QFile::remove(picture));
        window->answer(Button::Ok, "soon-gone.png");
        QVERIFY(!window->files().save());
        QVERIFY(window->isWindowModified());
        QCOMPARE(contentsOf(folder + "/Fixture.shader"), shader);
        QCOMPARE(contentsOf(folder + "/preset.json"), json);
    }

    void offersToRelinkAMissingAsset()
    {
        const QString folder = copyOfFixture();
        QVERIFY(QFile::rename(folder + "/assets/red.png", path("found.png")));
        window.emplace(folder);
        QVERIFY(window->preview().loaded().assets.images.textures.contains("_MainTex"));
        window->enter(path("found.png"));
        QTest::mouseClick(window->button("Relink…"), Qt::LeftButton);
        QTRY_VERIFY(!window->button("Relink…"));
        QTRY_COMPARE(qRed(window->middlePixel()), 204);
        QVERIFY(window->files().save());
        QCOMPARE(imageOf(openSource(folder)->look.material, "_MainTex"), folder + "/assets/found.png");
    }

    void aFriendSeesTheSamePicture()
    {
        window.emplace("cube-decal");
        window->drop(&*window,
                     studio->picture("mine/t.png", {8, 8}, [](float u, float v) { return vec3(u, v, 0); }));
        window->typeOver("half4(lerp(", "half4(0.8 * lerp(");
        window->control<QDoubleSpinBox>("env-rotation")->setValue(50);
        window->control<QDoubleSpinBox>("camera")->setValue(-1.5);
        const QImage mine = window->screenPixels();
        window->enter(path("sent.shaderpot"));
        window->trigger("share");
        QVERIFY(QDir(path("mine")).removeRecursively());

        window.emplace("reflection");
        window->drop(&*window, path("sent.shaderpot"));
        QTRY_COMPARE(difference(window->screenPixels(), mine), 0.0);
    }

    void anExportCanBeCancelled()
    {
        window.emplace("reflection");
        const auto exportSeconds = [&](double seconds, const QString& name) {
            window->onDialog([=](QDialog& dialog) {
                dialog.findChild<QSpinBox*>("width")->setValue(48);
                dialog.findChild<QSpinBox*>("height")->setValue(32);
                dialog.findChild<QDoubleSpinBox*>("length")->setValue(seconds);
                dialog.accept();
            });
            window->enter(path(name));
        };
        exportSeconds(0.1, "short");
        window->trigger("film");
        QCOMPARE(QImage(path("short/frame-0002.png")).size(), QSize(48, 32));

        exportSeconds(800, "long");
        window->onProgress([](QProgressDialog& dialog) {
            QTRY_VERIFY(dialog.value() > 0);
            QTest::mouseClick(dialog.findChild<QAbstractButton*>(), Qt::LeftButton);
        });
        window->trigger("film");
        QCOMPARE(filesIn(studio->folder.path()).size(), 3);
    }
};

SHADERPOT_TEST_MAIN(GalleryTest, QApplication)
#include "gallery_test.moc"
