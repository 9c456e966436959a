#include "app/viewport/viewport.h"
#include "core/formats/preset/library.h"
#include "tests/bench/bench.h"
#include "tests/bench/processes.h"
#include "tests/bench/windows.h"

#include <QSlider>

namespace shaderpot::bench {

namespace {

void measureSlider(TimedWindow& window, Backend backend)
{
    BareWindow bare(backend, window.viewport().size());
    auto* slider = window.control<QSlider>("_Blur");
    std::vector<double> moves, frames;
    for (int round = 0; round < 61; ++round) {
        moves.push_back(
            window.timeFrame([&] { slider->setValue(1 + round % 2); }, [](const Frame&) { return true; }));
        frames.push_back(bare.timeFrame(window.viewport().pictureFrame().value()));
        spin(30);
    }
    print({backendTitle(backend) + " slider to picture, beside one frame", median(moves), "ms",
           median(frames), 1.1});
}

void countPipelines(TimedWindow& window, const QString& name)
{
    CodeEditor& editor = window.editor();
    const auto report = [&](const char* what, const std::function<void()>& act) {
        const int before = window.createdPipelines;
        window.timeNewEffect(act);
        print({name + " pipelines made for " + what, double(window.createdPipelines - before), "", 0, 0});
    };
    const auto insertInCode = [&](const QString& text) {
        editor.insertAt(text, int(editor.text().section("return", 0, 0).count('\n')), 0);
    };
    report("a comment", [&] { insertInCode("// a note\n"); });
    report("white space", [&] { insertInCode("\n\t "); });
    window.timeNewEffect([&] { insertFreshTerm(editor); });
    report("undoing an edit", [&] { editor.undo(); });
}

} // namespace

void measureInteraction(Backend backend)
{
    TimedWindow window(openingPreset, backend);
    const QString name = backendTitle(backend);
    const int frames = window.framesDrawn;
    spin(1000);
    print({name + QString(" frames in a still second, at %1x%2")
                      .arg(window.viewport().width())
                      .arg(window.viewport().height()),
           double(window.framesDrawn - frames), "", 0, 0});
    measureSlider(window, backend);
    countPipelines(window, name);
    const auto type = [&] {
        for (int key = 0; key < 20; ++key) {
            insertFreshTerm(window.editor());
            spin(60);
        }
    };
    print({name + " longest GUI stall while typing", longestStall(type), "ms"});
}

} // namespace shaderpot::bench
