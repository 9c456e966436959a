#include "core/gpu/camera_textures.h"

#include <set>

namespace shaderpot {

using Use = EffectPass::Use;

namespace {

constexpr const char* depthName = "_CameraDepthTexture";
constexpr const char* depthNormalsName = "_CameraDepthNormalsTexture";
constexpr const char* normalsName = "_CameraNormalsTexture";

bool readsOpaque(const Effect& effect)
{
    return std::ranges::any_of(opaqueTextureNames,
                               [&](const char* name) { return effect.findTexture(name); });
}

} // namespace

bool CameraTextures::areReadBy(const Effect& effect)
{
    return effect.hasPass(Use::Grab) || readsOpaque(effect) || effect.findTexture(depthName) ||
           effect.findTexture(depthNormalsName) || effect.findTexture(normalsName);
}

RenderTextures CameraTextures::drawDepths(Shot& shot, std::span<const Drawable> scene, const Effect& reader)
{
    RenderTextures textures;
    const auto draw = [&](const char* name, RenderTarget& target, const TargetFormat& format, Use use,
                          const QColor& nothing) {
        if (!reader.findTexture(name)) {
            target = {};
        } else if (targets_.ensure(target, shot.tileSize(), format)) {
            std::vector<Drawable> solids = drawables_.forDepth(scene, shot.frame(), use == Use::Forward);
            for (Drawable& solid : solids)
                solid.material.numbers["_IsWorldNormal"] = glm::vec4(&target == &normals_);
            shot.draw(target, solids, use, nothing);
            textures[name] = {target.texture.get(), drawList_.assets().nearest()};
        } else {
            shot.note(noRoomFor(shot.tileSize()));
        }
    };
    draw(depthName, depth_, {QRhiTexture::D32F}, Use::ShadowCaster, Qt::black);
    // Where there is nothing, the normal faces the camera from the far plane.
    draw(depthNormalsName, depthNormals_, {QRhiTexture::RGBA8, 1, true}, Use::Forward,
         QColor::fromRgbF(0.5f, 0.5f, 1, 1));
    draw(normalsName, normals_, {QRhiTexture::RGBA16F, 1, true}, Use::Forward, Qt::transparent);
    return textures;
}

void CameraTextures::grab(Shot& shot, std::vector<Drawable>& scene, const TargetFormat& format)
{
    size_t used = 0;
    const auto take = [&](std::span<const Drawable> drawn) -> std::optional<BoundTexture> {
        RenderTarget& target = used++ < grabs_.size() ? grabs_[used - 1] : grabs_.emplace_back();
        if (!targets_.ensure(target, shot.tileSize(), format)) {
            shot.note(noRoomFor(shot.tileSize()));
            return std::nullopt;
        }
        shot.draw(target, drawn);
        return BoundTexture{target.texture.get(), drawList_.assets().bilinear()};
    };

    auto object =
        std::ranges::find_if(scene, [&](const Drawable& each) { return each.isObjectOf(shot.frame()); });
    const Effect* effect = object == scene.end() ? nullptr : object->effect;
    if (effect && readsOpaque(*effect)) {
        std::vector<Drawable> opaque = scene;
        std::erase_if(opaque, [&](const Drawable& each) {
            return each.effect == effect || each.effect->queue > lastOpaqueQueue;
        });
        if (const std::optional<BoundTexture> picture = take(opaque)) {
            for (const char* name : opaqueTextureNames)
                object->renderTextures[name] = *picture;
        }
    }

    std::set<std::string> named; // As in Unity, a named texture is grabbed once a frame.
    for (size_t index = 0; effect && index < effect->passes.size(); ++index) {
        const EffectPass& pass = effect->passes[index];
        if (pass.use != Use::Grab || (pass.name != defaultGrabTexture && !named.insert(pass.name).second))
            continue;
        Drawable rest = *object;
        object->endPass = rest.firstPass = index;
        if (const std::optional<BoundTexture> picture = take({scene.begin(), object + 1}))
            rest.renderTextures[pass.name] = *picture;
        object = scene.insert(object + 1, std::move(rest));
    }
    grabs_.resize(used);
}

} // namespace shaderpot
