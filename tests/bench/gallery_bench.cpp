#include "app/gallery/gallery_model.h"
#include "app/gallery/gallery_panel.h"
#include "app/window/file_actions.h"
#include "core/open/open_source.h"
#include "tests/bench/bench.h"
#include "tests/bench/processes.h"
#include "tests/bench/windows.h"

#include <QListView>
#include <QScrollBar>

namespace shaderpot::bench {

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
        waitUntilQuiet(QCoreApplication::applicationPid());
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
    print({"longest GUI stall: a gallery of 500", stallOfOpening(500), "ms", floor});
}

} // namespace shaderpot::bench
