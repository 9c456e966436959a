#include "app/editor/assist_worker.h"
#include "app/editor/editor_pane.h"
#include "tests/bench/bench.h"
#include "tests/bench/processes.h"
#include "tests/bench/windows.h"
#include "tests/support/harness.h"
#include "tests/support/shaders.h"

#include <QEventLoop>
#include <QTemporaryDir>

namespace shaderpot::bench {

namespace {

constexpr int rounds = 21;

/// The milliseconds from triggering the action until the editor has shown its worker's answer.
double timeAnswer(TimedWindow& window, const char* action)
{
    QCoreApplication::processEvents(); // Painting the caret's move is not part of the answer.
    QEventLoop loop;
    for (const AssistWorker* worker : window.editor().findChildren<AssistWorker*>())
        QObject::connect(worker, &AssistWorker::settled, &loop, &QEventLoop::quit);
    QElapsedTimer timer;
    timer.start();
    window.trigger(action);
    while (!window.editorPane().isSettled())
        loop.exec();
    return timer.nsecsElapsed() / 1e6;
}

} // namespace

void measureEditor(Backend backend)
{
    TimedWindow window("interior-mapping", backend);
    const auto moveTo = [&](const QByteArray& text) {
        window.editor().SendScintilla(QsciScintilla::SCI_GOTOPOS,
                                      long(window.editor().text().toUtf8().lastIndexOf(text) + text.size()));
    };
    std::vector<double> reloads, probes;
    for (int round = 0; round < rounds; ++round) {
        reloads.push_back(window.timeNewEffect([&] { insertFreshTerm(window.editor()); }));
        moveTo("half3 room");
        probes.push_back(window.timeNewEffect([&] { window.trigger("probe"); }));
        window.timeNewEffect([&] { window.trigger("probe"); });
    }
    print({backendTitle(backend) + " probe on, beside a reload", median(probes), "ms", median(reloads), 1});
    if (backend != Backend::OpenGL)
        return;

    const QTemporaryDir folder;

    const QByteArray shader =
        test::shaderWith({"float3 p = Step7(i.world, 2); return p.xyzz;", test::helperFunctions(2000)});
    window.timeOpening(test::writeFile(folder.filePath("Long.shader"), shader));
    for (const auto& [title, action, place] : {std::tuple("complete a name", "complete", "p = St"),
                                               {"complete a member", "complete", "Step7(i."},
                                               {"hover", "explain", "p = Step"}}) {
        std::vector<double> times;
        for (int round = 0; round < rounds; ++round) {
            moveTo(place);
            times.push_back(timeAnswer(window, action));
            spin(20);
        }
        print({QString(title) + " after 2,000 lines", median(times), "ms", 0, 20});
    }
}

} // namespace shaderpot::bench
