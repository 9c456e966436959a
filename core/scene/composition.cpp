#include "core/scene/composition.h"

#include "core/assets/cubemap/cubemap.h"
#include "core/assets/image/pixels.h"
#include "core/assets/mesh/shapes.h"
#include "core/effect/effect.h"
#include "core/scene/built_in_assets.h"
#include "core/scene/look.h"
#include "core/scene/scenery.h"

#include <glm/ext/matrix_transform.hpp>

namespace shaderpot {

namespace {

SceneObject objectOf(std::shared_ptr<const Mesh> mesh, const glm::mat4& transform, SceneMaterial material)
{
    return {std::move(mesh), transform, {std::make_shared<const SceneMaterial>(std::move(material))}};
}

SceneMaterial usersMaterialOf(const FrameContent& content)
{
    return {content.effect, content.material, content.assets.images};
}

/// Collects the objects of one scene. Objects of one render queue are drawn in the order of this list.
class ObjectList {
public:
    ObjectList(const FrameContent& content, BuiltInAssets& builtIns)
        : content_(content), settings_(content.settings), bounds_(content.assets.mesh->bounds),
          builtIns_(builtIns), variant_(variantOf(content.settings))
    {
    }

    std::vector<SceneObject> compose() &&
    {
        const Effect* effect = content_.effect.get();
        const bool isOverScreen = isFullScreen(settings_, effect);
        const bool isSky = effect && effect->isSky && !isOverScreen;
        if (isSky)
            addUsersSky();
        else
            addEnvironmentSky();
        addScenery();
        if (isOverScreen) // An image effect needs something to work on.
            addSubject({builtIns_.effect("Subject", settings_.colorSpace, variant_)});
        else if (effect && !isSky)
            addSubject(usersMaterialOf(content_));
        if (content_.showsLightHandle)
            addLightHandle();
        return std::move(objects_);
    }

private:
    SceneObject& add(SceneObject object) { return objects_.emplace_back(std::move(object)); }

    /// As in Unity, a sky shader of six passes is drawn on the sides of a box, and any other on a sphere.
    void addUsersSky()
    {
        constexpr int boxSides = 6;
        const Camera& camera = settings_.camera;
        const glm::mat4 aroundCamera =
            glm::scale(glm::translate(glm::mat4(1), camera.position), glm::vec3(camera.farPlane() / 2));
        SceneMaterial material = usersMaterialOf(content_);
        if (content_.effect->passes.size() != boxSides) {
            add(objectOf(builtIns_.mesh(makeSkySphere), aroundCamera, material)).isSky = true;
            return;
        }
        for (int side = 0; side < boxSides; ++side) {
            material.onlyPass = side;
            add(objectOf(builtIns_.skySide(side), aroundCamera, material)).isSky = true;
        }
    }

    /// A plain background hides the sky only from the camera: reflections keep it.
    void addEnvironmentSky()
    {
        if (!settings_.showsSky && settings_.reflections != Reflections::Live)
            return;
        SceneObject& sky = add(objectOf(builtIns_.mesh(makeQuad), glm::mat4(1), {builtIns_.effect("Sky")}));
        sky.isSky = true;
        sky.isSeenByCamera = settings_.showsSky;
    }

    void addScenery()
    {
        if (settings_.scenery == Scenery::Floor) {
            const SceneMaterial material{paint("Floor"),
                                         {{{"_ShaderpotFloorRadius", glm::vec4(floorRadius)}}}};
            add(objectOf(builtIns_.mesh(makeQuad), floorTransform(bounds_), material)).castsShadows = false;
        } else if (settings_.scenery == Scenery::Props) {
            for (const SceneryPiece& piece : yard(bounds_))
                addPiece(piece, "Yard").castsShadows = false;
            for (const SceneryPiece& piece : props(bounds_, content_.time))
                addPiece(piece, "Prop");
        }
    }

    /// The object in the middle. The live reflection is drawn from inside it, and so leaves it out.
    void addSubject(SceneMaterial material)
    {
        SceneObject& subject = add(objectOf(content_.assets.mesh, glm::mat4(1), std::move(material)));
        subject.isSeenByCamera = content_.showsObject;
        subject.isSeenInReflections = false;
    }

    void addLightHandle()
    {
        for (const SceneryPiece& piece : lightHandle(bounds_, settings_.light)) {
            SceneObject& bead = addPiece(piece, "Handle");
            bead.castsShadows = false;
            bead.isSeenInReflections = false;
        }
    }

    SceneObject& addPiece(const SceneryPiece& piece, const std::string& shader)
    {
        const Material values{.numbers = {{"_Color", glm::vec4(piece.color, 1)}}};
        return add(objectOf(builtIns_.mesh(piece.makeMesh), piece.transform, {paint(shader), values}));
    }

    /// One of the scenery's shaders, in the variant for this scene's fog and lights.
    const std::shared_ptr<const Effect>& paint(const std::string& shader)
    {
        return builtIns_.effect(shader, ColorSpace::Gamma, variant_);
    }

    const FrameContent& content_;
    const SceneSettings& settings_;
    const Bounds& bounds_;
    BuiltInAssets& builtIns_;
    shaderlab::Variant variant_;
    std::vector<SceneObject> objects_;
};

ShadowVolume shadowVolumeOf(const FrameContent& content)
{
    constexpr float roomForMovedVertices = 1.35f;
    const float radius = roomForMovedVertices * content.assets.mesh->bounds.radius;
    return content.settings.scenery == Scenery::Props ? ShadowVolume{std::max(radius, propsRadius), 1536}
                                                      : ShadowVolume{std::max(radius, 0.01f), 1024};
}

std::optional<LiveReflection> liveReflectionOf(const FrameContent& content)
{
    if (content.settings.reflections != Reflections::Live)
        return std::nullopt;
    if (content.settings.scenery != Scenery::Props)
        return LiveReflection();
    return LiveReflection{.box = yardBox(content.assets.mesh->bounds)};
}

bool mapsTones(const FrameContent& content)
{
    if (content.settings.toneMapping != ToneMapping::Automatic)
        return content.settings.toneMapping == ToneMapping::On;
    return isHdr(content.assets.environment->format()) && !hidesScene(content.settings, content.effect.get());
}

FrameContent withShader(FrameContent content, const FrozenShader& shader)
{
    content.effect = shader.effect;
    content.material = shader.material;
    content.assets.images = shader.images;
    content.settings.mode = shader.mode;
    content.settings.screenPass = shader.screenPass;
    return content;
}

} // namespace

Scene composeScene(const FrameContent& content, BuiltInAssets& builtIns)
{
    const SceneSettings& settings = content.settings;
    const SceneAssets& assets = content.assets;
    Scene scene{
        .camera = settings.camera,
        .background = settings.background,
        .lights = {settings.light, settings.lightColor, settings.ambient, settings.ambientSource,
                   settings.pointLights},
        .shadows = shadowVolumeOf(content),
        .fog = settings.fog,
        .environment = {assets.environment, assets.glossyEnvironment, assets.harmonics, settings.exposure},
        .liveReflection = liveReflectionOf(content),
        .colorSpace = settings.colorSpace,
        .mapsTones = mapsTones(content),
        .time = content.time,
        .mouse = content.mouse};
    if (!hidesScene(settings, content.effect.get()))
        scene.objects = ObjectList(content, builtIns).compose();
    if (isFullScreen(settings, content.effect.get()))
        scene.screenEffect = {usersMaterialOf(content), settings.screenPass};
    return scene;
}

ComposedFrame composeFrame(const Frame& frame, BuiltInAssets& builtIns)
{
    ComposedFrame composed{.scene = composeScene(frame.content, builtIns),
                           .output = frame.output,
                           .inspection = frame.inspection,
                           .pacing = frame.pacing};
    if (const std::shared_ptr<const FrozenShader>& frozen = frame.inspection.comparing.frozen)
        composed.frozenScene = composeScene(withShader(frame.content, *frozen), builtIns);
    if (!frame.content.effect) // There are no values to read.
        composed.inspection.pin.reset();
    return composed;
}

} // namespace shaderpot
