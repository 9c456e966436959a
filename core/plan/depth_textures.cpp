#include "core/plan/depth_textures.h"

namespace shaderpot {

using Use = EffectPass::Use;

namespace {

struct DepthTexture {
    enum class Contents { Depth, ViewNormalsAndDepth, WorldNormals };

    const char* uniform;
    Contents contents;
    TargetFormat format;
    glm::vec4 background; ///< What it holds where there is no object.
};

constexpr DepthTexture depthTextures[] = {
    {"_CameraDepthTexture", DepthTexture::Contents::Depth, {PixelFormat::Depth}, opaqueBlack},
    // The background is a normal that faces the camera, at the far plane.
    {"_CameraDepthNormalsTexture",
     DepthTexture::Contents::ViewNormalsAndDepth,
     {.pixels = PixelFormat::Bytes, .hasDepthBuffer = true},
     {0.5f, 0.5f, 1, 1}},
    {"_CameraNormalsTexture",
     DepthTexture::Contents::WorldNormals,
     {.pixels = PixelFormat::Halves, .hasDepthBuffer = true},
     {0, 0, 0, 0}},
};

/// As in Unity, normals are drawn by a replacement shader that sees the plain mesh, whatever the object's own
/// shader does to it. It keeps the material's main texture, so that a cutout has its holes.
SceneMaterial normalsMaterialFor(const SceneMaterial& own, bool isWorldSpace, BuiltInAssets& builtIns)
{
    constexpr int firstCutoutQueue = 2450;
    const bool isCutout = own.effect->queue >= firstCutoutQueue;
    SceneMaterial material{builtIns.effect("DepthNormals"), own.values, own.images};
    material.values.numbers["_Cutoff"] =
        glm::vec4(isCutout ? numberOf(own.values, *own.effect, "_Cutoff") : 0);
    material.values.numbers["_IsWorldNormal"] = glm::vec4(isWorldSpace);
    return material;
}

std::vector<Draw> drawsFor(DepthTexture::Contents contents, PlanBuilder& builder, const CameraView& camera,
                           std::span<const DrawItem> items, const DrawnInputs& inputs)
{
    std::map<const SceneMaterial*, SceneMaterial> replacements;
    DrawPlanner planner(builder, camera.ofObjects());
    std::vector<Draw> draws;
    for (DrawItem item : items) {
        if (!item.isSolid())
            continue;
        // As in Unity, an object's depth is what its ShadowCaster pass draws.
        if (contents == DepthTexture::Contents::Depth) {
            planner.addItem(draws, item, Use::ShadowCaster, inputs);
            continue;
        }
        const auto [replacement, isNew] = replacements.try_emplace(item.material);
        if (isNew)
            replacement->second = normalsMaterialFor(
                *item.material, contents == DepthTexture::Contents::WorldNormals, builder.builtIns);
        item.material = &replacement->second;
        planner.addItem(draws, item, Use::Forward, inputs);
    }
    return draws;
}

} // namespace

bool readsDepthOrNormals(const Effect& effect)
{
    return std::ranges::any_of(depthTextures,
                               [&](const DepthTexture& each) { return effect.findTexture(each.uniform); });
}

std::map<std::string, DrawnTexture> planDepthTextures(PlanBuilder& builder, const CameraView& camera,
                                                      std::span<const DrawItem> items,
                                                      const DrawnInputs& inputs)
{
    const std::optional<ScreenEffect>& screenEffect = camera.scene().screenEffect;
    const auto isRead = [&](const char* uniform) {
        return (screenEffect && screenEffect->material.effect->findTexture(uniform)) ||
               std::ranges::any_of(items,
                                   [&](const DrawItem& item) { return item.effect().findTexture(uniform); });
    };
    std::map<std::string, DrawnTexture> textures;
    for (const auto& [uniform, contents, format, background] : depthTextures) {
        if (!isRead(uniform))
            continue;
        const TextureId texture = builder.addPass({uniform, {camera.tileSize(), format}}, background,
                                                  drawsFor(contents, builder, camera, items, inputs));
        textures[uniform] = {texture, pointSampler};
    }
    return textures;
}

} // namespace shaderpot
