#include "core/effect/effect.h"

#include <algorithm>

namespace shaderpot {

namespace {

template <typename Named>
const Named* findNamed(const std::vector<Named>& items, std::string_view name)
{
    const auto found = std::find_if(items.begin(), items.end(), [&](const Named& item) { return item.name == name; });
    return found == items.end() ? nullptr : &*found;
}

template <typename Slot>
const Slot* findSlot(const Effect& effect, std::vector<Slot> cg::StageCode::*slots, std::string_view name)
{
    for (const EffectPass& pass : effect.passes) {
        for (const EffectStage* stage : {&pass.vertex, &pass.fragment}) {
            if (const Slot* slot = findNamed(stage->code.*slots, name))
                return slot;
        }
    }
    return nullptr;
}

} // namespace

const shaderlab::Property* Effect::property(std::string_view wanted) const
{
    return findNamed(properties, wanted);
}

const cg::TextureSlot* Effect::findTexture(std::string_view wanted) const
{
    return findSlot(*this, &cg::StageCode::textures, wanted);
}

bool Effect::usesUniform(std::string_view wanted) const
{
    return findSlot(*this, &cg::StageCode::uniforms, wanted) != nullptr;
}

bool Effect::isAnimated() const
{
    return usesUniform("_Time") || usesUniform("_SinTime") || usesUniform("_CosTime");
}

} // namespace shaderpot
