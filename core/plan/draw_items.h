#pragma once

#include "core/effect/effect.h"
#include "core/scene/scene.h"

#include <span>

namespace shaderpot {

/// One submesh of one object, with its material. Each pass of the material makes a draw of it.
struct DrawItem {
    const SceneObject* object = nullptr;
    const SceneMaterial* material = nullptr;
    IndexRange indices;

    const Effect& effect() const { return *material->effect; }
    /// The effect's passes, or the one that the material is limited to.
    std::span<const EffectPass> passes() const;
    /// Whether it belongs in the camera's depth texture, by Unity's rule.
    bool isSolid() const { return !object->isSky && effect().queue <= lastOpaqueQueue; }
};

/// The items of the objects that have the flag, in the order in which they are drawn: the skies, and then the
/// rest by render queue. Unity draws its sky after the opaque objects instead, where it would paint over a
/// shader whose author forgot both its queue and ZWrite.
std::vector<DrawItem> drawItemsOf(const Scene& scene, bool SceneObject::*flag);

} // namespace shaderpot
