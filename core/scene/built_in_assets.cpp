#include "core/scene/built_in_assets.h"

#include "core/assets/mesh/shapes.h"
#include "core/effect/effect_compiler.h"

namespace shaderpot {

namespace {

template <typename T>
const std::shared_ptr<const T>& madeOnce(std::shared_ptr<const T>& known, const auto& make)
{
    if (!known)
        known = std::make_shared<const T>(make());
    return known;
}

} // namespace

const std::shared_ptr<const Effect>& BuiltInAssets::effect(const std::string& name, ColorSpace space,
                                                           const shaderlab::Variant& variant)
{
    std::shared_ptr<const Effect>& known =
        effects_[{name, space, variant.fog, variant.hasPointLights, variant.hasVertexLights}];
    if (!known) {
        const QString path = ":/shaders/" + QString::fromStdString(name) + ".shader";
        const Compilation compilation = compiler_.compileFile(path, space == ColorSpace::Linear, {}, variant);
        if (!compilation.effect)
            qFatal("%s", toString(compilation.diagnostics.at(0)).c_str());
        known = compilation.effect;
    }
    return known;
}

const std::shared_ptr<const Mesh>& BuiltInAssets::mesh(Mesh (*make)())
{
    return madeOnce(meshes_[make], make);
}

const std::shared_ptr<const Mesh>& BuiltInAssets::skySide(int side)
{
    return madeOnce(skySides_[side], [side] { return makeSkySide(side); });
}

const std::shared_ptr<const Mipmaps>& BuiltInAssets::image(Mipmaps (*make)())
{
    return madeOnce(images_[make], make);
}

const std::shared_ptr<const Mipmaps>& BuiltInAssets::plainImage(QRgb color)
{
    return madeOnce(plainImages_[color], [color] {
        QImage pixel(1, 1, QImage::Format_RGBA8888);
        pixel.setPixel(0, 0, color);
        return Mipmaps{pixel};
    });
}

} // namespace shaderpot
