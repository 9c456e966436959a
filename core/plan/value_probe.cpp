#include "core/plan/value_probe.h"

#include "core/plan/picture_filter.h"

namespace shaderpot {

using Purpose = ValueRead::Purpose;

namespace {

/// A shader's derivatives are taken within aligned blocks of 2x2 pixels, so the pin's whole block is drawn.
QRect blockAround(QPoint pixel)
{
    return {pixel.x() & ~1, pixel.y() & ~1, 2, 2};
}

} // namespace

ValueProbe::ValueProbe(PlanBuilder& builder, const FrameInspection& inspection, QSize size)
    : builder_(builder), inspection_(inspection), size_(size)
{
    if (inspection.pin)
        pin_ = {inspection.pin->x(), size.height() - 1 - inspection.pin->y()};
}

ValueProbe::Program& ValueProbe::programFor(const EffectPass& pass, Purpose purposeAtPin)
{
    const auto known = std::ranges::find(programs_, &pass, &Program::pass);
    return known != programs_.end() ? *known : programs_.emplace_back(Program{&pass, purposeAtPin});
}

void ValueProbe::notePass(const SceneView& view, const DrawItem& item, const EffectPass& pass,
                          const DrawnInputs& inputs)
{
    const auto addDraws = [&](std::vector<Draw>& draws, const EffectPass& program, QRect tile) {
        SceneView part = view;
        part.view.tile = tile;
        if (DrawPlanner planner(builder_, part); !planner.skips(pass))
            planner.addPass(draws, item, program, EffectPass::Use::Forward, inputs);
    };
    if (pass.probed && inspection_.probe) {
        Program& program = programFor(*pass.probed, Purpose::Part);
        addDraws(program.overPicture, *pass.probed, {{0, 0}, size_});
        if (inspection_.pin)
            addDraws(program.atPin, *pass.probed, blockAround(pin_));
    }
    if (pass.traced && inspection_.pin)
        addDraws(programFor(*pass.traced, Purpose::Local).atPin, *pass.traced, blockAround(pin_));
}

ValueRead ValueProbe::planRead(std::vector<Draw> draws, const lang::ProbeSlot& slot, Purpose purpose)
{
    // The user's choice of a visit counts for the probe wherever its line can be reached again, but for a
    // local only inside a loop.
    const bool takesVisit = purpose == Purpose::Local ? slot.isInLoop : slot.mayRepeat;
    const int visit = takesVisit && inspection_.probe ? inspection_.probe->visit : lang::lastVisit;
    for (Draw& draw : draws)
        draw.setUniform(lang::probeUniform, glm::vec4(slot.number, visit, 0, 0));

    const QSize size = purpose == Purpose::Picture ? size_ : blockAround(pin_).size();
    const TargetFormat format{.pixels = PixelFormat::Floats, .hasDepthBuffer = true};
    TextureId values = builder_.addPass({"values", {size, format}}, probeBackground, std::move(draws));
    if (!builder_.device.readsBackFloats) {
        const QSize spread(int(sizeof(float)) * size.width(), size.height());
        values =
            addFilteredTexture(builder_, {"value bytes", {spread}}, {"ProbeBytes", {values, pointSampler}});
    }
    // Moving the divider of a comparison changes no value, so it should draw none of them again.
    builder_.plan.textures[values].isKept = inspection_.comparing.frozen != nullptr;
    return {values, purpose, slot};
}

std::optional<TextureId> ValueProbe::finish()
{
    ValueReadback readback{.size = size_,
                           .view = inspection_.probe.value_or(ProbeView()),
                           .pin = pin_,
                           .showsPin = inspection_.pin && inspection_.showsPin};
    const Program* shown =
        nullptr; // If the probed line is in several passes, the last one makes the picture.
    for (const Program& program : programs_) {
        if (program.purposeAtPin == Purpose::Part)
            shown = &program;
        if (!inspection_.pin)
            continue;
        for (const lang::ProbeSlot& slot : program.pass->probeSlots)
            readback.reads.push_back(planRead(program.atPin, slot, program.purposeAtPin));
    }
    if (shown) {
        const std::vector<lang::ProbeSlot>& parts = shown->pass->probeSlots;
        const lang::ProbeSlot& part = parts[std::min<size_t>(readback.view.part, parts.size() - 1)];
        readback.reads.push_back(planRead(shown->overPicture, part, Purpose::Picture));
    }

    std::optional<TextureId> overlay;
    if (shown || readback.showsPin)
        overlay = readback.overlay = builder_.addTexture({"value overlay", {size_}});
    if (overlay || !readback.reads.empty())
        builder_.plan.steps.emplace_back(std::move(readback));
    return overlay;
}

} // namespace shaderpot
