#include "core/scene/input_notes.h"

#include "core/effect/effect.h"

#include <QObject>

namespace shaderpot {

QStringList notesOnImages(const Effect& effect, const SceneSettings& scene, const Material& material)
{
    QStringList notes;
    for (const std::string& name : effect.conventions.texturesNeedingImages) {
        const lang::TextureSlot* slot = effect.findTexture(name);
        if (slot && slot->shape != lang::TextureShape::Cube && imageOf(material, name).isEmpty())
            notes << QObject::tr("%1 has no image, so it reads as one plain colour; choose an image for it")
                         .arg(QString::fromStdString(name));
    }
    for (const char* name : {"_MainTex", "_BlitTexture"}) {
        if (isFullScreen(scene, &effect) && effect.findTexture(name) && !imageOf(material, name).isEmpty())
            notes << QObject::tr(
                         "over the screen, %1 is the scene, so the image chosen for it is not used; draw the "
                         "shader on the quad to see it on that image")
                         .arg(name);
    }
    return notes;
}

} // namespace shaderpot
