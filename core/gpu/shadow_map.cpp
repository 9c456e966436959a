#include "core/gpu/shadow_map.h"

#include "core/assets/mesh/mesh.h"
#include "core/scene/scenery.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace shaderpot {

namespace {

constexpr const char* momentsUniform = "shaderpot_ShadowMoments";
/// The first is as steep as floats allow once squared; it stops light leaking between casters. The second
/// shapes the soft edge.
constexpr glm::vec4 exponents(76, -16, 0, 0);

/// A box around all that can cast, seen from the light.
View lightView(const Frame& frame)
{
    constexpr float roomForMovedVertices = 1.35f;
    const Bounds& bounds = frame.content.assets.mesh->bounds;
    const bool hasProps = frame.content.settings.scenery == Scenery::Props;
    const float radius = std::max(roomForMovedVertices * bounds.radius, hasProps ? propsRadius : 0.01f);
    const QSize size = hasProps ? QSize(1536, 1536) : QSize(1024, 1024);
    const Camera light{.position = glm::normalize(frame.content.settings.light) * radius};
    return {light.view(),
            glm::orthoRH_NO(-radius, radius, -radius, radius, 0.f, 2 * radius),
            size,
            {{0, 0}, size}};
}

glm::mat4 worldToShadow(const View& light)
{
    const glm::mat4 toTexture = glm::scale(glm::translate(glm::mat4(1), glm::vec3(0.5f)), glm::vec3(0.5f));
    return toTexture * light.projection * light.worldToView;
}

/// From a clip position's x, y and w, and 1. Its z is left out: shaders push that about for their own ends.
glm::mat4 clipToWorld(const View& camera)
{
    return glm::inverse(camera.worldToView) *
           glm::scale(glm::mat4(1), {1 / camera.projection[0][0], 1 / camera.projection[1][1], -1});
}

} // namespace

ShadowMap::Causes ShadowMap::Causes::of(const Frame& frame)
{
    const EffectPass* caster =
        frame.content.effect && !frame.content.effect->isSky ? frame.content.effect->caster() : nullptr;
    Causes causes{.castsMesh = caster != nullptr};
    causes.frame.content.settings.light = frame.content.settings.light;
    causes.frame.content.settings.scenery = frame.content.settings.scenery;
    causes.frame.content.assets.mesh = frame.content.assets.mesh;
    if (caster && !frame.content.effect->castsMeshAsItIs) {
        causes.frame = frame;
        const auto isRead = [&](const char* uniform) { return caster->usesUniform(uniform); };
        if (std::ranges::none_of(
                std::array{"_WorldSpaceCameraPos", "unity_CameraToWorld", "unity_WorldToCamera"}, isRead))
            causes.frame.content.settings.camera = {};
    }
    const bool moves = frame.content.settings.scenery == Scenery::Props || (caster && caster->isAnimated());
    causes.frame.content.time = moves ? frame.content.time : 0;
    return causes;
}

Result<> ShadowMap::redraw(QRhiCommandBuffer& commands, const Frame& frame,
                           std::span<const Drawable> drawables)
{
    ++version_;
    Uniforms uniforms;
    setSceneUniforms(uniforms, frame);
    const View light = lightView(frame);
    const QSize size = light.size / 2;
    if (!targets_.ensure(depth_, light.size, {QRhiTexture::D32F}) ||
        !targets_.ensure(moments_, size, {QRhiTexture::RGBA32F}) ||
        !targets_.ensure(halfBlurred_, size, {QRhiTexture::RGBA32F}))
        return fail(QObject::tr("the graphics driver cannot make a shadow map; try the other back end"));

    const auto filter = [&](const QString& shader, const RenderTarget& from, QRhiSampler* sampler,
                            const RenderTarget& to, glm::vec4 argument) {
        return drawList_.cover(commands, *to.target, frame,
                               drawables_.pictureQuad(shader, {from.texture.get(), sampler}, argument));
    };
    GpuAssets& samplers = drawList_.assets();
    return drawList_
        .draw(commands, {depth_.target.get(), depth_.format, light, Qt::black, EffectPass::Use::ShadowCaster},
              frame, uniforms, drawables)
        .and_then([&] { return filter("ShadowMoments", depth_, samplers.nearest(), moments_, exponents); })
        .and_then([&] {
            return filter("ShadowBlur", moments_, samplers.bilinear(), halfBlurred_, {1, 0, 0, 0});
        })
        .and_then([&] {
            return filter("ShadowBlur", halfBlurred_, samplers.bilinear(), moments_, {0, 1, 0, 0});
        });
}

Result<> ShadowMap::cast(QRhiCommandBuffer& commands, const Frame& frame, std::vector<Drawable>& drawables)
{
    const auto receives = [](const Drawable& drawable) {
        return drawable.effect->findTexture(momentsUniform) != nullptr;
    };
    if (std::none_of(drawables.begin(), drawables.end(), receives)) {
        drawn_.reset();
        return {};
    }
    if (Causes causes = Causes::of(frame); causes != drawn_) {
        drawn_.reset();
        std::vector<Drawable> casters = drawables;
        std::erase_if(casters, [](const Drawable& drawable) { return drawable.effect->isSky; });
        if (Result<> drawn = redraw(commands, frame, casters); !drawn)
            return drawn;
        drawn_ = std::move(causes);
    }

    handTo(drawables);
    return {};
}

void ShadowMap::handTo(std::vector<Drawable>& drawables) const
{
    if (!drawn_)
        return;
    for (Drawable& drawable : drawables)
        drawable.renderTextures[momentsUniform] = {moments_.texture.get(), drawList_.assets().bilinear()};
}

void ShadowMap::setUniforms(Uniforms& uniforms, const Frame& frame, const View& camera)
{
    const glm::mat4 toShadow = worldToShadow(lightView(frame));
    uniforms.set("shaderpot_WorldToShadow", toShadow);
    uniforms.set("shaderpot_ClipToShadow", toShadow * clipToWorld(camera));
    uniforms.set("shaderpot_ShadowExponents", exponents);
}

} // namespace shaderpot
