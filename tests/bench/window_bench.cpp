#include "app/gallery/gallery_model.h"
#include "app/gallery/gallery_panel.h"
#include "app/viewport/viewport.h"
#include "app/window/file_actions.h"
#include "tests/bench/bench.h"
#include "tests/support/driven_window.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <QDockWidget>
#include <QEventLoop>
#include <QListView>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QWindow>

namespace shaderpot::bench {

namespace {

constexpr int rounds = 7;

/// Gives the shader's last `return` a constant that no cache has seen.
QByteArray freshTerm()
{
    static int serial = 0;
    return QByteArray::number(++serial * 1e-6, 'f', 6) + " + ";
}

qsizetype placeOfTerm(const QByteArray& shader)
{
    return shader.lastIndexOf("return ") + qsizetype(strlen("return "));
}

QByteArray freshened(QByteArray shader)
{
    return shader.insert(placeOfTerm(shader), freshTerm());
}

/// From `act` until `source` has put a frame on the screen that passes `isIt`.
template <typename Source>
double timeToFrame(Source& source, const std::function<void()>& act,
                   const std::function<bool(const Frame&)>& isIt)
{
    QEventLoop loop;
    QElapsedTimer timer;
    QObject::connect(&source, &Source::frameDrawn, &loop, [&](const FrameReport& report) {
        if (isIt(*report.frame))
            loop.quit();
    });
    timer.start();
    act();
    loop.exec();
    return timer.nsecsElapsed() / 1e6;
}

/// A window with a swap chain and nothing else, which is handed shaders that are already baked.
class BareWindow {
public:
    BareWindow(Backend backend, QSize size) : setup_(backend)
    {
        std::ignore = setup_.prepare(window_);
        window_.setGeometry({{1920 - size.width(), 1200 - size.height()}, size});
        window_.show();
        std::ignore = QTest::qWaitForWindowExposed(&window_);
        renderer_.emplace(setup_, window_, compiler_);
    }

    double timeFirstFrame(Frame frame, const QString& path, const QByteArray& shader)
    {
        frame.effect = compiler_.compile({path, freshened(shader).toStdString()}).effect;
        return timeToFrame(
            *renderer_, [&] { renderer_->draw(std::make_shared<const Frame>(frame)); },
            [](const Frame&) { return true; });
    }

private:
    EffectCompiler compiler_;
    GraphicsSetup setup_;
    QWindow window_;
    std::optional<WindowRenderer> renderer_;
};

struct Pair {
    QString name;
    double ours;
    double floor;
};

void printSummary(const QString& what, const std::vector<Pair>& pairs)
{
    Pair mean{};
    for (const Pair& pair : pairs) {
        mean.ours += pair.ours / double(pairs.size());
        mean.floor += pair.floor / double(pairs.size());
    }
    const Pair& worst = *std::max_element(pairs.begin(), pairs.end(), [](const Pair& a, const Pair& b) {
        return a.ours / a.floor < b.ours / b.floor;
    });
    printRow(what + ": mean", mean.ours, "ms", mean.floor);
    printRow(what + ": worst, " + worst.name, worst.ours, "ms", worst.floor);
}

/// The longest that the GUI thread keeps an event waiting, while `act` runs.
double longestStall(const std::function<void()>& act)
{
    QElapsedTimer sinceTick;
    double longest = 0;
    QTimer ticker;
    ticker.setTimerType(Qt::PreciseTimer);
    ticker.callOnTimeout([&] {
        longest = std::max(longest, sinceTick.nsecsElapsed() / 1e6);
        sinceTick.start();
    });
    sinceTick.start();
    ticker.start(1);
    act();
    return longest;
}

void spin(int milliseconds)
{
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

double timeNewEffect(test::DrivenWindow& window, const std::function<void()>& act)
{
    const std::shared_ptr<const Effect> before = window.preview().effect();
    const double milliseconds = timeToFrame(
        window.viewport(), act, [&](const Frame& frame) { return frame.effect && frame.effect != before; });
    window.settle();
    spin(30);
    return milliseconds;
}

void insertFreshTerm(CodeEditor& editor)
{
    editor.SendScintilla(QsciScintilla::SCI_INSERTTEXT, uintptr_t(placeOfTerm(editor.text().toUtf8())),
                         freshTerm().constData());
}

} // namespace

void measureReloads(const QStringList& sources, Backend backend)
{
    test::DrivenWindow window(openingPreset, backend);
    window.findChild<QDockWidget*>("gallery")->close();
    spin(3000);
    BareWindow bare(backend, window.viewport().size());
    const auto timeChange = [&](const std::function<void()>& act) { return timeNewEffect(window, act); };

    const QTemporaryDir copies;
    std::vector<Pair> edits;
    std::vector<Pair> openings;
    for (const QString& source : sources) {
        const Preset preset = openSource(source).value();
        const QByteArray shader = test::contentsOf(preset.shaderPath);
        const QString copy = copies.filePath(preset.id());
        std::ignore = writeNewFolder(bundlePreset(preset, {}, window.workspace().compiler).value(), copy);
        const QString copiedShader = openSource(copy)->shaderPath;
        std::vector<double> opening, openingFloor, edit, editFloor;
        for (int round = 0; round < rounds; ++round) {
            // Each opening starts from the opening scene, with none of this preset's assets loaded.
            timeChange([&] { window.document().replace(Draft::open(openingPreset).value()); });
            bare.timeFirstFrame(window.viewport().pictureFrame().value(), {},
                                test::contentsOf(window.document().shader().path()));
            test::writeFile(copiedShader, freshened(shader));
            opening.push_back(timeChange([&] { window.files().open(copy); }));
            window.preview().playback().setPlaying(
                false); // Otherwise an edit also waits for the frame under way.
            window.settle();
            const Frame frame = window.viewport().pictureFrame().value();
            openingFloor.push_back(bare.timeFirstFrame(frame, copiedShader, shader));

            edit.push_back(timeChange([&] {
                window.editor().SendScintilla(QsciScintilla::SCI_INSERTTEXT, uintptr_t(placeOfTerm(shader)),
                                              freshTerm().constData());
            }));
            editFloor.push_back(bare.timeFirstFrame(frame, copiedShader, shader));
        }
        edits.push_back({preset.id(), median(edit), median(editFloor)});
        openings.push_back({preset.id(), median(opening), median(openingFloor)});
    }
    const QString name = backendTitle(backend);
    printSummary(name + " edit to picture", edits);
    printSummary(name + " open a preset", openings);

    timeChange([&] { window.document().replace(Draft::open(openingPreset).value()); });
    const int frames = window.framesDrawn;
    spin(1000);
    printRow(name + QString(" still scene at %1x%2, in a second")
                        .arg(window.viewport().width())
                        .arg(window.viewport().height()),
             window.framesDrawn - frames, "frames");
    const auto type = [&] {
        for (int key = 0; key < 20; ++key) {
            insertFreshTerm(window.editor());
            spin(60);
        }
    };
    printRow(name + " longest GUI stall while typing", longestStall(type), "ms");
}

void measureEditor(Backend backend)
{
    test::DrivenWindow window("interior-mapping", backend);
    window.findChild<QDockWidget*>("gallery")->close();
    spin(2000);
    const auto moveTo = [&](const QByteArray& text) {
        window.editor().SendScintilla(QsciScintilla::SCI_GOTOPOS,
                                      long(window.editor().text().toUtf8().lastIndexOf(text) + text.size()));
    };
    std::vector<double> reloads, probes;
    for (int round = 0; round < 3 * rounds; ++round) {
        reloads.push_back(timeNewEffect(window, [&] { insertFreshTerm(window.editor()); }));
        moveTo("half3 room");
        probes.push_back(timeNewEffect(window, [&] { window.trigger("probe"); }));
        timeNewEffect(window, [&] { window.trigger("probe"); });
    }
    printRow(backendTitle(backend) + " probe on, beside a reload", median(probes), "ms", median(reloads));
    if (backend != Backend::OpenGL)
        return;

    QByteArray helpers;
    for (int index = 0; helpers.count('\n') < 2000; ++index)
        helpers +=
            QString("float3 Step%1(float3 p, float k)\n{\n    float3 q = abs(p) * k - %1;\n    float d = "
                    "length(max(q, 0));\n    return lerp(p, normalize(q), saturate(d));\n}\n")
                .arg(index)
                .toUtf8();
    const QTemporaryDir folder;

    const QByteArray shader = test::shaderWith({"float3 p = Step7(i.world, 2); return p.xyzz;", helpers});
    timeNewEffect(window, [&] {
        window.document().replace(
            Draft::open(test::writeFile(folder.filePath("Long.shader"), shader)).value());
    });
    for (const auto& [title, action, place] : {std::tuple("complete a name", "complete", "p = St"),
                                               {"complete a member", "complete", "Step7(i."},
                                               {"hover", "explain", "p = Step"}}) {
        std::vector<double> times;
        for (int round = 0; round < 3 * rounds; ++round) {
            moveTo(place);
            QElapsedTimer timer;
            timer.start();
            window.trigger(action);
            times.push_back(timer.nsecsElapsed() / 1e6);
            spin(20);
        }
        printRow(QString(title) + " after 2,000 lines", median(times), "ms");
    }
}

void measureGallery()
{
    const EffectCompiler compiler;
    const Document document;
    const auto stallOfOpening = [&](int expected) {
        GalleryModel model(compiler);
        GalleryPanel panel(model, document);
        panel.resize(1000, 500);
        panel.show();
        model.drawThumbnailsWith(Backend::OpenGL);
        spin(300);
        return longestStall([&] {
            model.reload({});
            while (model.rowCount() < expected)
                spin(10);
            QScrollBar& bar = *panel.findChild<QListView*>("cards")->verticalScrollBar();
            for (int step = 0; step <= 10; ++step) {
                bar.setValue(bar.maximum() * step / 10);
                spin(300);
            }
        });
    };
    const int builtIn = int(listPresets().presets.size());
    const double floor = stallOfOpening(builtIn);
    const Bundle bundle = bundlePreset(openSource(openingPreset).value(), {}, compiler).value();
    for (int copy = builtIn; copy < 500; ++copy)
        std::ignore = writeNewFolder(bundle, userPresetFolder() + QString("/copy-%1").arg(copy));
    printRow("longest GUI stall: a gallery of 500", stallOfOpening(500), "ms", floor);
}

} // namespace shaderpot::bench
