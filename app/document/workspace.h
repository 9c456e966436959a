#pragma once

#include "app/document/preview.h"

#include <QFileInfo>

namespace shaderpot {

/// What one window works on.
struct Workspace {
    EffectCompiler compiler;
    Document document;
    Preview preview{document, compiler};

    /// A preset keeps the time only if the user has stopped at one.
    float pausedTime() { return preview.playback().isPlaying() ? 0 : float(preview.playback().time()); }
    QString presetTitle() const
    {
        return document.isLooseShader() ? QFileInfo(document.title()).completeBaseName() : document.title();
    }
};

} // namespace shaderpot
