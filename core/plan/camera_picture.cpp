#include "core/plan/camera_picture.h"

#include "core/plan/depth_textures.h"
#include "core/plan/value_probe.h"

#include <glm/common.hpp>
#include <set>

namespace shaderpot {

using Use = EffectPass::Use;

namespace {

bool readsOpaqueTexture(const Effect& effect)
{
    return std::ranges::any_of(opaqueTextureNames,
                               [&](const char* name) { return effect.findTexture(name); });
}

/// Plans the passes of one camera that draw colour.
class ForwardPasses {
public:
    ForwardPasses(PlanBuilder& builder, const CameraView& camera, TargetFormat format, DrawnInputs inputs)
        : builder_(builder), camera_(camera), format_(format), inputs_(std::move(inputs)),
          planner_(builder, camera.ofObjects(), format.samples)
    {
    }

    /// The opaque texture leaves out the objects that read it, whatever their queue.
    void planOpaqueTexture(std::span<const DrawItem> items)
    {
        const auto isReader = [](const DrawItem& item) {
            return !item.object->isSky && readsOpaqueTexture(item.effect());
        };
        if (std::ranges::none_of(items, isReader))
            return;
        std::vector<Draw> draws;
        for (const DrawItem& item : items) {
            if (item.effect().queue <= lastOpaqueQueue && !isReader(item))
                planner_.addItem(draws, item, Use::Forward, inputs_);
        }
        const TextureId opaque = addPass("opaque objects", std::move(draws));
        for (const char* name : opaqueTextureNames)
            inputs_.byName[name] = {opaque, bilinearSampler};
    }

    TextureId planPicture(std::span<const DrawItem> items, ValueProbe* probe)
    {
        std::vector<Draw> draws;
        std::vector<bool> isCovered; // For each draw: whether the probe's values will be shown in its place.
        for (const DrawItem& item : items) {
            for (const EffectPass& pass : item.passes()) {
                if (pass.use == Use::Grab && !item.object->isSky)
                    grab(pass.name, draws);
                planner_.addPass(draws, item, pass, Use::Forward, inputs_);
                if (probe)
                    probe->notePass(camera_.ofObjects(), item, pass, inputs_);
            }
            isCovered.resize(draws.size(), probe && probe->covers(item.effect()));
        }

        std::vector<Draw> shown;
        shown.reserve(draws.size());
        for (size_t index = 0; index < draws.size(); ++index) {
            if (!isCovered[index])
                shown.push_back(std::move(draws[index]));
        }
        return addPass("camera", std::move(shown));
    }

private:
    /// A multisampled pass cannot be interrupted and copied on every back end. So a grab is a pass of its
    /// own, which repeats all the draws so far.
    void grab(const std::string& name, const std::vector<Draw>& drawsSoFar)
    {
        // As in Unity, a GrabPass that names its texture fills it only once a frame.
        if (name == defaultGrabTexture || grabbedNames_.insert(name).second)
            inputs_.byName[name] = {addPass("grab", drawsSoFar), bilinearSampler};
    }

    TextureId addPass(std::string_view name, std::vector<Draw> draws)
    {
        const Scene& scene = camera_.scene();
        const glm::vec3 background = glm::clamp(shaderColor(scene.background, scene.colorSpace), 0.f, 1.f);
        return builder_.addPass({name, {camera_.tileSize(), format_}}, {background, 1}, std::move(draws));
    }

    PlanBuilder& builder_;
    const CameraView& camera_;
    TargetFormat format_;
    DrawnInputs inputs_;
    DrawPlanner planner_;
    std::set<std::string> grabbedNames_;
};

} // namespace

bool readsCameraTextures(const Effect& effect)
{
    return effect.hasPass(Use::Grab) || readsOpaqueTexture(effect) || readsDepthOrNormals(effect);
}

CameraPicture planCameraPicture(PlanBuilder& builder, const CameraView& camera,
                                std::span<const DrawItem> items, TargetFormat format, DrawnInputs inputs,
                                ValueProbe* probe)
{
    std::map<std::string, DrawnTexture> depthTextures = planDepthTextures(builder, camera, items, inputs);
    inputs.byName.insert(depthTextures.begin(), depthTextures.end());
    ForwardPasses passes(builder, camera, format, std::move(inputs));
    passes.planOpaqueTexture(items);
    return {passes.planPicture(items, probe), std::move(depthTextures)};
}

} // namespace shaderpot
