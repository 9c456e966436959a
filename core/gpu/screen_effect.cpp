#include "core/gpu/screen_effect.h"

#include "core/gpu/camera_textures.h"

namespace shaderpot {

const RenderTarget& ScreenEffect::apply(Shot& shot, const RenderTarget& scene, const RenderTextures& depths,
                                        ProbeReader& probe)
{
    const std::vector<EffectPass>& passes = shot.frame().content.effect->passes;
    const int wanted = shot.frame().content.settings.screenPass;
    std::vector<std::string> names{"_MainTex", "_BlitTexture", opaqueTextureNames[0], opaqueTextureNames[1]};
    const RenderTarget* picture = &scene;
    int number = 0;
    for (size_t index = 0; index < passes.size(); ++index) {
        if (passes[index].use == EffectPass::Use::Grab)
            names.push_back(passes[index].name);
        if (passes[index].use != EffectPass::Use::Forward ||
            (number++ != wanted && wanted != everyPassInTurn))
            continue;
        RenderTarget& next = pictures_[picture == pictures_.data() ? 1 : 0];
        if (!targets_.ensure(next, shot.tileSize(), {scene.format.texture, 1, true})) {
            shot.note(noRoomFor(shot.tileSize()));
            break;
        }
        const BoundTexture source{picture->texture.get(), drawList_.assets().bilinear()};
        Drawable effect = drawables_.blit(shot.frame(), passes[index].takesClipPositions);
        effect.firstPass = index;
        effect.endPass = index + 1;
        effect.renderTextures = depths;
        for (const std::string& name : names)
            effect.renderTextures[name] = source;
        shot.blit(next, std::array{drawables_.pictureQuad("Copy", source, {}), effect});
        probe.draw(shot, effect, true);
        picture = &next;
    }
    if (wanted >= number)
        shot.note(
            fail(QObject::tr("there is no pass %1 to draw over the screen; the passes count from 0 to %2")
                     .arg(wanted)
                     .arg(number - 1)));
    return *picture;
}

} // namespace shaderpot
