#include "core/plan/draw_items.h"

#include <algorithm>
#include <limits>

namespace shaderpot {

namespace {

void addItems(std::vector<DrawItem>& items, const SceneObject& object)
{
    const Mesh& mesh = *object.mesh;
    if (object.materials.empty())
        return;
    if (object.materials.size() == 1 || mesh.submeshes.empty()) {
        items.push_back({&object, object.materials.front().get(), mesh.allIndices()});
        return;
    }
    for (size_t index = 0; index < std::min(mesh.submeshes.size(), object.materials.size()); ++index)
        items.push_back({&object, object.materials[index].get(), mesh.submeshes[index]});
}

} // namespace

std::span<const EffectPass> DrawItem::passes() const
{
    const std::span all(effect().passes);
    return material->onlyPass ? all.subspan(*material->onlyPass, 1) : all;
}

std::vector<DrawItem> drawItemsOf(const Scene& scene, bool SceneObject::*flag)
{
    std::vector<DrawItem> items;
    for (const SceneObject& object : scene.objects) {
        if (object.*flag)
            addItems(items, object);
    }
    std::ranges::stable_sort(items, {}, [](const DrawItem& item) {
        return item.object->isSky ? std::numeric_limits<int>::min() : item.effect().queue;
    });
    return items;
}

} // namespace shaderpot
