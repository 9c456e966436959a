#pragma once

#include "core/plan/draw_planner.h"

namespace shaderpot {

/// Plans the drawing of a shader's values, for the probe and for the pinned pixel.
///
/// A pass may come with two more programs, which draw one of its values as floats in place of its colour
/// (see EffectPass::probed). A uniform chooses the value, so each value takes a render pass but no compiling.
class ValueProbe {
public:
    /// `size` is that of the picture, which cannot be drawn in tiles.
    ValueProbe(PlanBuilder& builder, const FrameInspection& inspection, QSize size);

    /// Whether the probe's picture is shown in place of what this effect draws.
    bool covers(const Effect& effect) const { return inspection_.probe && effect.probed(); }

    /// To be called for every pass of every item, with the inputs that the pass is drawn with.
    void notePass(const SceneView& view, const DrawItem& item, const EffectPass& pass,
                  const DrawnInputs& inputs);

    /// Adds the passes for all that was noted, and the step that reads them back. Returns the texture to lay
    /// over the picture, if there is anything to show.
    std::optional<TextureId> finish();

private:
    /// One program that draws values, with the draws of all the items that use it.
    struct Program {
        const EffectPass* pass = nullptr;
        ValueRead::Purpose purposeAtPin = ValueRead::Purpose::Part;
        std::vector<Draw> atPin;
        std::vector<Draw> overPicture;
    };

    Program& programFor(const EffectPass& pass, ValueRead::Purpose purposeAtPin);
    ValueRead planRead(std::vector<Draw> draws, const lang::ProbeSlot& slot, ValueRead::Purpose purpose);

    PlanBuilder& builder_;
    const FrameInspection& inspection_;
    QSize size_;
    QPoint pin_; ///< From the bottom left.
    std::vector<Program> programs_;
};

} // namespace shaderpot
