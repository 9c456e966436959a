#include "core/gpu/side_by_side.h"

#include "core/gpu/shot.h"

namespace shaderpot {

namespace {

std::array<Frame, 2> sidesOf(Frame current)
{
    const std::shared_ptr<const FrozenShader> frozen = std::exchange(current.inspection.comparing, {}).frozen;
    Frame earlier = current;
    earlier.content.effect = frozen->effect;
    earlier.content.material = frozen->material;
    earlier.content.assets.images = frozen->images;
    earlier.content.settings.mode = frozen->mode;
    earlier.content.settings.screenPass = frozen->screenPass;
    earlier.inspection.probe.reset();
    earlier.inspection.pin.reset();
    return {earlier, current};
}

} // namespace

Result<> SideBySide::draw(QRhiCommandBuffer& commands, QRhiRenderTarget& output, bool flips,
                          const Frame& frame, const DrawOne& drawOne)
{
    const QSize size = output.pixelSize();
    const std::array<Frame, 2> frames = sidesOf(frame);
    Result<> result;
    for (size_t i = 0; i < sides_.size(); ++i) {
        Side& side = sides_[i];
        if (side.drawn == frames[i] && side.target.texture->pixelSize() == size)
            continue;
        sides_[i].drawn = sides_[1].drawn = std::nullopt; // The probe's results must be the current side's.
        if (!targets_.ensure(side.target, size, {}))
            return noRoomFor(size);
        if (Result<> drawn = drawOne(frames[i], *side.target.target))
            side.drawn = frames[i];
        else
            result = drawn;
    }
    QRhiSampler* nearest = drawList_.assets().nearest();
    Drawable quad = drawables_.pictureQuad(
        "Compare", {sides_[1].target.texture.get(), nearest},
        {flips, frame.inspection.comparing.divider, frame.inspection.comparing.differenceGain, 0});
    quad.renderTextures["_Frozen"] = {sides_[0].target.texture.get(), nearest};
    const Result<> covered = drawList_.cover(commands, output, frame, quad);
    return result ? covered : result;
}

} // namespace shaderpot
