#include "core/effect/effect.h"

#include <algorithm>

namespace shaderpot {

namespace {

template <typename Named>
const Named* findNamed(const std::vector<Named>& items, std::string_view name)
{
    const auto found =
        std::find_if(items.begin(), items.end(), [&](const Named& item) { return item.name == name; });
    return found == items.end() ? nullptr : &*found;
}

} // namespace

const lang::TextureSlot* EffectPass::findTexture(std::string_view wanted) const
{
    for (const EffectStage* stage : stages()) {
        if (const lang::TextureSlot* slot = findNamed(stage->code.textures, wanted))
            return slot;
    }
    return nullptr;
}

EffectPass EffectPass::forProbing() const
{
    EffectPass plain{name, use == Use::ForwardAdd ? use : Use::Forward};
    if (const auto cull = state.find(shaderlab::State::Cull); cull != state.end())
        plain.state.insert(*cull);
    return plain;
}

bool EffectPass::usesUniform(std::string_view wanted) const
{
    return std::ranges::any_of(stages(), [&](const EffectStage* stage) {
        return findNamed(stage->code.uniforms, wanted) != nullptr;
    });
}

bool EffectPass::isAnimated() const
{
    return usesUniform("_Time") || usesUniform("_SinTime") || usesUniform("_CosTime") ||
           (probed && probed->isAnimated());
}

bool EffectPass::hasLoops() const
{
    return std::ranges::any_of(stages(), [](const EffectStage* stage) { return !stage->code.loops.empty(); });
}

const shaderlab::Property* Effect::property(std::string_view wanted) const
{
    return findNamed(properties, wanted);
}

const lang::TextureSlot* Effect::findTexture(std::string_view wanted) const
{
    for (const EffectPass& pass : passes) {
        if (const lang::TextureSlot* slot = pass.findTexture(wanted))
            return slot;
    }
    return nullptr;
}

bool Effect::usesUniform(std::string_view wanted) const
{
    return std::any_of(passes.begin(), passes.end(),
                       [&](const EffectPass& pass) { return pass.usesUniform(wanted); });
}

bool Effect::isAnimated() const
{
    return std::any_of(passes.begin(), passes.end(),
                       [](const EffectPass& pass) { return pass.isAnimated(); });
}

bool Effect::hasLoops() const
{
    return std::ranges::any_of(passes, &EffectPass::hasLoops);
}

bool Effect::hasPass(EffectPass::Use use) const
{
    return std::ranges::count(passes, use, &EffectPass::use) > 0;
}

const EffectPass* Effect::probed() const
{
    const auto found =
        std::ranges::find_if(passes, [](const EffectPass& pass) { return pass.probed != nullptr; });
    return found == passes.end() ? nullptr : found->probed.get();
}

const EffectPass* Effect::caster() const
{
    const auto found = std::find_if(passes.begin(), passes.end(), [](const EffectPass& pass) {
        return pass.use == EffectPass::Use::ShadowCaster;
    });
    return found == passes.end() ? nullptr : &*found;
}

} // namespace shaderpot
