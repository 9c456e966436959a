#include "core/gpu/live_probe.h"

#include "core/assets/cubemap/lighting.h"

namespace shaderpot {

namespace {

tl::unexpected<Error> noProbe()
{
    return fail(QObject::tr("the graphics driver cannot draw into a cubemap; try the other back end"));
}

/// The frame, less all that the probe cannot see.
Frame surroundingsIn(const Frame& frame)
{
    Frame view{{.settings = frame.content.settings,
                .time = frame.content.settings.scenery == Scenery::Props ? frame.content.time : 0}};
    view.content.settings.camera = {};
    view.content.settings.showsSky =
        true; // A plain background is for the camera; reflections keep their sky.
    view.content.assets.mesh = frame.content.assets.mesh;
    view.content.assets.environment = frame.content.assets.environment;
    return view;
}

} // namespace

Result<> LiveProbe::redraw(QRhiCommandBuffer& commands, Frame view, const TargetFormat& format,
                           const DrawScene& drawScene)
{
    if (!targets_.ensure(face_, {reflectionSide, reflectionSide}, format) ||
        !targets_.ensure(sharp_, reflectionSide, format.texture, 1))
        return noProbe();
    for (int face = 0; face < 6; ++face) {
        view.content.settings.camera = faceCamera(glm::vec3(0), face);
        // The copy turns it over, since a cube's faces have their top row first.
        const Drawable copy = drawables_.pictureQuad(
            "Output", {face_.texture.get(), drawList_.assets().nearest()}, {1, 0, 0, 0});
        Result<> drawn = drawScene(view, face_).and_then([&] {
            return drawList_.cover(commands, *sharp_.targets[face], view, copy);
        });
        if (!drawn)
            return drawn;
    }
    targets_.makeMipmaps(commands, sharp_);
    return {};
}

Result<> LiveProbe::prefilter(QRhiCommandBuffer& commands, const Frame& frame)
{
    const int levels = mipmapCount({reflectionSide, reflectionSide});
    if (!targets_.ensure(glossy_, reflectionSide, sharp_.texture->format(), levels))
        return noProbe();
    for (int index = 0; index < 6 * levels; ++index) {
        const int level = index / 6;
        const int samples = std::min(1 << 2 * level, 64) *
                            (level > 0 ? 2 : 1); // Wider lobes need more, and have fewer pixels.
        Drawable quad = drawables_.pictureQuad(
            "Prefilter", {sharp_.texture.get(), drawList_.assets().clamping()},
            {roughnessOfMip(level), samples, reflectionSide, 0}, frame.content.settings.colorSpace);
        quad.transform = faceFrame(index % 6);
        if (Result<> drawn = drawList_.cover(commands, *glossy_.targets[index], frame, quad); !drawn)
            return drawn;
    }
    return {};
}

Result<> LiveProbe::reflect(QRhiCommandBuffer& commands, const Frame& frame, const TargetFormat& format,
                            int shadowVersion, const DrawScene& drawScene, Drawable& object)
{
    std::vector<std::string> readers;
    for (const EffectPass& pass : object.effect->passes) {
        for (const EffectStage* stage : pass.stages()) {
            for (const lang::TextureSlot& slot : stage->code.textures) {
                if (slot.shape == lang::TextureShape::Cube &&
                    !frame.content.assets.images.cubemaps.contains(slot.name))
                    readers.push_back(slot.name);
            }
        }
    }
    if (readers.empty())
        return {};
    if (std::pair causes(surroundingsIn(frame), shadowVersion); causes != drawn_ || face_.format != format) {
        drawn_.reset();
        isPrefiltered_ = false;
        if (Result<> drawn = redraw(commands, causes.first, format, drawScene); !drawn)
            return drawn;
        drawn_ = std::move(causes);
    }
    for (const std::string& name : readers) {
        if (isGlossyReflection(name) && !isPrefiltered_) {
            if (Result<> filtered = prefilter(commands, frame); !filtered)
                return filtered;
            isPrefiltered_ = true;
        }
        object.renderTextures[name] = {(isGlossyReflection(name) ? glossy_ : sharp_).texture.get(),
                                       drawList_.assets().clamping()};
    }
    return {};
}

} // namespace shaderpot
