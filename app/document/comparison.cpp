#include "app/document/comparison.h"

#include "core/base/text_file.h"
#include "core/scene/look.h"

namespace shaderpot {

void Comparison::freeze(CompileRequest request, const QStringList& includePaths, const FrameContent& content)
{
    request_ = std::move(request);
    request_.probe.reset();
    request_.tracesLocals = false;
    request_.variant = variantOf(content.settings, content.material);
    for (const QString& path : includePaths) {
        if (const Result<DecodedText> file = readTextFile(path))
            request_.unsavedIncludes.emplace(path, file->text);
    }
    state_.frozen = std::make_shared<const FrozenShader>(
        FrozenShader{content.effect, content.material, content.assets.images, content.settings.mode,
                     content.settings.screenPass});
    Q_EMIT changed();
}

void Comparison::stop()
{
    state_ = {};
    Q_EMIT changed();
}

void Comparison::follow(const SceneSettings& scene)
{
    if (!state_.frozen)
        return;
    const shaderlab::Variant variant = variantOf(scene, state_.frozen->material);
    const bool isLinear = scene.colorSpace == ColorSpace::Linear;
    if (variant == request_.variant && isLinear == request_.isLinear)
        return;
    request_.variant = variant;
    request_.isLinear = isLinear;
    worker_.post([&compiler = compiler_, request = request_] { return compiler.compile(request).effect; },
                 [this, earlier = state_.frozen](const std::shared_ptr<const Effect>& effect) {
                     if (!effect || state_.frozen != earlier)
                         return;
                     FrozenShader frozen = *earlier;
                     frozen.effect = effect;
                     state_.frozen = std::make_shared<const FrozenShader>(std::move(frozen));
                     Q_EMIT changed();
                 });
}

void Comparison::setDivider(float divider)
{
    state_.divider = std::clamp(divider, 0.f, 1.f);
    Q_EMIT changed();
}

void Comparison::setDifferenceGain(float gain)
{
    state_.differenceGain = gain;
    Q_EMIT changed();
}

} // namespace shaderpot
