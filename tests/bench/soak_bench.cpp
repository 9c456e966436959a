#include "core/base/platform.h"
#include "core/formats/preset/library.h"
#include "tests/bench/bench.h"
#include "tests/bench/processes.h"
#include "tests/bench/windows.h"

namespace shaderpot::bench {

/// Compares the same point of two laps through the presets, once the first laps have filled the caches.
void measureSoak(Backend backend)
{
    constexpr int editsEach = 7;
    platform::returnLargeBlocks();
    TimedWindow window(openingPreset, backend);
    window.resize(1000, 500);
    std::vector<double> megabytes;
    int reloads = 0;
    while (reloads < 2000) {
        for (const Preset& preset : listPresets().presets) {
            window.timeOpening(preset.source);
            window.preview().playback().setPlaying(false);
            for (int edit = 0; edit < editsEach; ++edit)
                window.timeNewEffect([&] { insertFreshTerm(window.editor()); });
            reloads += 1 + editsEach;
        }
        megabytes.push_back(megabytesOf(QCoreApplication::applicationPid(), "VmRSS"));
    }
    print({QString("%1 memory after %2 reloads, beside after %3")
               .arg(backendTitle(backend))
               .arg(reloads)
               .arg(2 * reloads / megabytes.size()),
           megabytes.back(), "MB", megabytes[1], 1.1});
}

} // namespace shaderpot::bench
