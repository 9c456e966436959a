#include "app/viewport/viewport.h"
#include "app/window/file_actions.h"
#include "core/formats/preset/library.h"
#include "core/open/open_source.h"
#include "tests/bench/bench.h"
#include "tests/bench/windows.h"
#include "tests/support/harness.h"

#include <QTemporaryDir>

namespace shaderpot::bench {

namespace {

constexpr int rounds = 5;

struct Pair {
    QString name;
    double ours;
    double floor;
};

void printSummary(const QString& what, const std::vector<Pair>& pairs, std::optional<double> target)
{
    Pair mean{};
    for (const Pair& pair : pairs) {
        mean.ours += pair.ours / double(pairs.size());
        mean.floor += pair.floor / double(pairs.size());
    }
    const Pair& worst = *std::max_element(pairs.begin(), pairs.end(), [](const Pair& a, const Pair& b) {
        return a.ours / a.floor < b.ours / b.floor;
    });
    print({what + ": mean", mean.ours, "ms", mean.floor, target});
    print({what + ": worst, " + worst.name, worst.ours, "ms", worst.floor});
}

} // namespace

void measureReloads(const QStringList& sources, Backend backend)
{
    TimedWindow window(openingPreset, backend);
    BareWindow bare(backend, window.viewport().size());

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
            window.timeOpening(openingPreset);
            bare.timeFirstFrame(window.viewport().pictureFrame().value(), {},
                                test::contentsOf(window.document().shader().path()));
            test::writeFile(copiedShader, freshened(shader));
            opening.push_back(window.timeNewEffect([&] { window.files().open(copy); }));
            // Otherwise an edit also waits for the frame under way.
            window.preview().playback().setPlaying(false);
            window.settle();
            const Frame frame = window.viewport().pictureFrame().value();
            openingFloor.push_back(bare.timeFirstFrame(frame, copiedShader, shader));

            edit.push_back(window.timeNewEffect([&] { insertFreshTerm(window.editor()); }));
            editFloor.push_back(bare.timeFirstFrame(frame, copiedShader, shader));
        }
        edits.push_back({preset.id(), median(edit), median(editFloor)});
        openings.push_back({preset.id(), median(opening), median(openingFloor)});
    }
    const QString name = backendTitle(backend);
    printSummary(name + " edit to picture", edits, 1.15);
    printSummary(name + " open a preset", openings, {});
}

} // namespace shaderpot::bench
