#include "app/export/capture.h"

#include "core/assets/image/image_file.h"
#include "core/effect/effect.h"
#include "core/gpu/image_renderer.h"
#include "core/scene/frame.h"
#include <QObject>

namespace shaderpot {

namespace {

/// From its own middle, only stray parts of such an object show: a teapot's spout, say.
bool hidesItsInside(const Frame& frame)
{
    const auto propertyValue = [&](const std::string& name) {
        return numberOf(frame.content.material, *frame.content.effect, name);
    };
    return std::ranges::all_of(frame.content.effect->passes, [&](const EffectPass& pass) {
        constexpr int back = 2;
        return pass.use != EffectPass::Use::Forward ||
               shaderlab::ResolvedState(pass.state, propertyValue).choice(shaderlab::State::Cull, back) ==
                   back;
    });
}

bool keepsRange(const Frame& frame, const SkyExport& output)
{
    const ImageFileType& type = *imageFileTypeOf(output.path);
    const bool isBright = isHdr(frame.content.assets.environment->format()) ||
                          frame.content.settings.colorSpace == ColorSpace::Linear;
    return isHdr(output.format.value_or(type.formatFor(isBright ? halfFormat : byteFormat)));
}

} // namespace

Result<> captureCubemap(ImageRenderer& renderer, Frame frame, const Capture& capture, Task& task)
{
    if (Result<> checked = checkSkyExport(capture.output); !checked)
        return checked;
    frame.output.size = {capture.size, capture.size};
    frame.output.keepsRange = keepsRange(frame, capture.output);
    if (capture.position == glm::vec3(0) && frame.content.effect && !frame.content.effect->isSky &&
        hidesItsInside(frame)) {
        frame.content.showsObject = false;
        task.note(QObject::tr("this is the object's own position, so the object is left out"));
    }
    task.begin(QObject::tr("Drawing"), 6);
    Cubemap cubemap;
    for (int face = 0; face < 6; ++face, task.advance()) {
        frame.content.settings.camera = faceCamera(capture.position, face);
        Result<QImage> picture = task.goOn().and_then([&] { return renderer.draw(frame); });
        if (!picture)
            return fail(picture.error());
        picture->convertTo(frame.output.keepsRange ? halfFormat : byteFormat);
        if (const qint64 repaired = repairNonFinite(*picture); repaired > 0)
            task.note(QObject::tr(
                "the shader gave NaN or infinite pixels, which were repaired from their neighbours"));
        cubemap.faces[face] = {std::move(*picture)};
    }
    return exportSky(std::move(cubemap), capture.output, task);
}

} // namespace shaderpot
