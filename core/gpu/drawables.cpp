#include "core/gpu/drawables.h"

#include "core/assets/mesh/shapes.h"
#include "core/effect/effect_compiler.h"
#include "core/scene/scenery.h"

#include "core/scene/look.h"
#include <glm/ext/matrix_transform.hpp>

namespace shaderpot {

namespace {

Mesh makeClipQuad()
{
    Mesh quad = makeBlitQuad();
    for (Vertex& corner : quad.vertices)
        corner.position = corner.position * 2.f - glm::vec3(1, 1, 0);
    return quad;
}

} // namespace

Drawables::Drawables(const EffectCompiler& compiler) : compiler_(compiler)
{
    for (int side = 0; side < 6; ++side)
        skySides_[side] = std::make_shared<const Mesh>(makeSkySide(side));
}

const std::shared_ptr<const Effect>& Drawables::compiled(const QString& name, ColorSpace space,
                                                         const shaderlab::Variant& variant)
{
    std::shared_ptr<const Effect>& known =
        effects_[{name, space, variant.fog, variant.hasPointLights, variant.hasVertexLights}];
    if (!known) {
        const Compilation compilation =
            compiler_.compileFile(":/shaders/" + name + ".shader", space == ColorSpace::Linear, {}, variant);
        if (!compilation.effect)
            qFatal("%s", toString(compilation.diagnostics.at(0)).c_str());
        known = compilation.effect;
    }
    return known;
}

std::shared_ptr<const Mesh> Drawables::mesh(Mesh (*make)())
{
    std::shared_ptr<const Mesh>& known = meshes_[make];
    if (!known)
        known = std::make_shared<const Mesh>(make());
    return known;
}

void Drawables::addSkyShader(std::vector<Drawable>& drawables, const Frame& frame)
{
    const Camera& camera = frame.content.settings.camera;
    const glm::mat4 around =
        glm::scale(glm::translate(glm::mat4(1), camera.position), glm::vec3(camera.farPlane() / 2));
    const std::vector<EffectPass>& passes = frame.content.effect->passes;
    if (passes.size() != skySides_.size()) {
        drawables.push_back(
            {frame.content.effect.get(), mesh(makeSkySphere), around, frame.content.material});
        return;
    }
    for (size_t side = 0; side < passes.size(); ++side)
        drawables.push_back({frame.content.effect.get(),
                             skySides_[side],
                             around,
                             frame.content.material,
                             {},
                             side,
                             side + 1});
}

std::vector<Drawable> Drawables::of(const Frame& frame)
{
    const SceneSettings& scene = frame.content.settings;
    const Bounds& bounds = frame.content.assets.mesh->bounds;
    const bool isSky = frame.content.effect && frame.content.effect->isSky;
    std::vector<Drawable> drawables;
    const auto painted = [&, variant = variantOf(scene)](const QString& shader) {
        return compiled(shader, ColorSpace::Gamma, variant).get();
    };
    const auto addAll = [&](const std::vector<SceneryPiece>& objects, const QString& shader) {
        constexpr Mesh (*shapes[])() = {makeCube, makeSphere, makeTorus, makeQuad};
        for (const SceneryPiece& object : objects)
            drawables.push_back({painted(shader),
                                 mesh(shapes[int(object.shape)]),
                                 object.transform,
                                 {{{"_Color", glm::vec4(object.color, 1)}}}});
    };
    // The sky comes first, unlike in Unity, where it paints over a shader that forgot its queue and ZWrite.
    if (isSky)
        addSkyShader(drawables, frame);
    else if (scene.showsSky)
        drawables.push_back({effect("Sky"), mesh(makeQuad)});
    const auto skies = std::ssize(drawables);
    if (scene.scenery == Scenery::Floor)
        drawables.push_back({painted("Floor"),
                             mesh(makeQuad),
                             floorTransform(bounds),
                             {{{"_Radius", glm::vec4(floorRadius)}}}});
    if (scene.scenery == Scenery::Props) {
        addAll(yard(bounds), "Yard");
        addAll(props(bounds, frame.content.time), "Prop");
    }
    if (frame.content.effect && !isSky)
        drawables.push_back(
            {frame.content.effect.get(), frame.content.assets.mesh, glm::mat4(1), frame.content.material});
    if (frame.content.showsLightHandle)
        addAll(lightHandle(bounds, scene.light), "Handle");
    std::ranges::stable_sort(drawables.begin() + skies, drawables.end(), {},
                             [](const Drawable& each) { return each.effect->queue; });
    return drawables;
}

Frame Drawables::withSubject(Frame frame)
{
    frame.content.effect =
        compiled("Subject", frame.content.settings.colorSpace, variantOf(frame.content.settings));
    frame.content.material = {};
    return frame;
}

std::vector<Drawable> Drawables::forDepth(std::span<const Drawable> drawables, const Frame& frame,
                                          bool hasNormals)
{
    constexpr int firstCutoutQueue = 2450;
    std::vector<Drawable> solids;
    for (Drawable drawable : drawables) {
        const Effect& own = *drawable.effect;
        if (own.isSky || &own == effect("Sky") || own.queue > lastOpaqueQueue)
            continue;
        // As in Unity, the object's depth is its ShadowCaster pass's, and its normals are the plain mesh's.
        if (hasNormals || !drawable.isObjectOf(frame)) {
            const float cutoff =
                own.queue >= firstCutoutQueue ? numberOf(drawable.material, own, "_Cutoff") : 0;
            if (drawable.isObjectOf(frame))
                drawable.material.numbers.erase("_Radius");
            drawable.material.numbers["_Cutoff"] = glm::vec4(cutoff);
            drawable.effect = effect("Depth");
        }
        solids.push_back(std::move(drawable));
    }
    return solids;
}

Drawable Drawables::blit(const Frame& frame, bool isInClipSpace)
{
    return {frame.content.effect.get(), mesh(isInClipSpace ? makeClipQuad : makeBlitQuad), glm::mat4(1),
            frame.content.material};
}

Drawable Drawables::pictureQuad(const QString& shader, BoundTexture picture, glm::vec4 argument,
                                ColorSpace space)
{
    return {effect(shader, space),
            mesh(makeQuad),
            glm::mat4(1),
            {{{"_Argument", argument}}},
            {{"_Picture", picture}}};
}

} // namespace shaderpot
