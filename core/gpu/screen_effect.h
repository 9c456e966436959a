#pragma once

#include "core/gpu/drawables.h"
#include "core/gpu/probe_reader.h"
#include "core/gpu/shot.h"

namespace shaderpot {

/// Draws an effect over the whole picture, as a script does with Graphics.Blit.
class ScreenEffect {
public:
    ScreenEffect(Drawables& drawables, RenderTargets& targets, DrawList& drawList)
        : drawables_(drawables), targets_(targets), drawList_(drawList)
    {
    }

    /// Each pass gets the picture before it as its `_MainTex`. Returns the last picture.
    const RenderTarget& apply(Shot& shot, const RenderTarget& scene, const RenderTextures& depths,
                              ProbeReader& probe);

private:
    Drawables& drawables_;
    RenderTargets& targets_;
    DrawList& drawList_;
    std::array<RenderTarget, 2> pictures_;
};

} // namespace shaderpot
