#include "core/formats/unity/open_material.h"

#include "core/assets/image/image_file.h"
#include "core/base/file_io.h"
#include "core/base/text_file.h"
#include "core/formats/unity/material_file.h"
#include "core/formats/unity/meta_file.h"
#include "core/lang/shaderlab/shader.h"
#include "core/scene/named_values.h"

#include <QFileInfo>

namespace shaderpot::unity {

using lang::TextureShape;
using shaderlab::Property;
using shaderlab::PropertyType;

namespace {

Result<MaterialFile> readWithParents(const QString& path, AssetIndex& assets, int depth = 0)
{
    constexpr int maxDepth = 16;
    Result<MaterialFile> material = readMaterialFile(path);
    if (!material || material->parent.fileId == Reference::None)
        return material;
    const QString parentPath = assets.find(material->parent.guid);
    if (parentPath.isEmpty() || depth == maxDepth)
        return failIn(path, QObject::tr("this is a Material Variant, and its parent cannot be found in %1")
                                .arg(assets.root()));
    return readWithParents(parentPath, assets, depth + 1).map([&](MaterialFile parent) {
        material->textures.merge(parent.textures);
        material->floats.merge(parent.floats);
        material->integers.merge(parent.integers);
        material->colors.merge(parent.colors);
        return *material;
    });
}

Result<QString> findShader(const Reference& shader, AssetIndex& assets)
{
    if (shader.fileId == Reference::None)
        return fail(QObject::tr("this material has no shader"));
    if (shader.isBuiltIn())
        return fail(
            QObject::tr("this material uses a shader that is built into Unity, so there is no file to open"));
    const QString path = assets.find(shader.guid);
    if (path.isEmpty())
        return fail(
            QObject::tr("no .meta file in %1 has its shader's GUID, %2; the shader may be in a package")
                .arg(assets.root(), shader.guid));
    if (!path.endsWith(".shader", Qt::CaseInsensitive))
        return fail(QObject::tr("its shader is %1, and only .shader files can be opened")
                        .arg(QFileInfo(path).fileName()));
    return path;
}

TextureShape shapeOf(const Property& property)
{
    switch (property.type) {
    case PropertyType::Texture3D: return TextureShape::Volume;
    case PropertyType::Texture2DArray: return TextureShape::Array;
    case PropertyType::Cube: return TextureShape::Cube;
    default: return TextureShape::Flat;
    }
}

Result<QString> findImage(const Reference& reference, AssetIndex& assets)
{
    if (reference.isBuiltIn())
        return fail(QObject::tr("its texture is built into Unity"));
    const QString path = assets.find(reference.guid);
    if (path.isEmpty() || !QFileInfo::exists(path))
        return fail(
            QObject::tr("no file in %1 has its texture's GUID, %2").arg(assets.root(), reference.guid));
    if (!hasImageExtension(path))
        return fail(QObject::tr("%1 is no image that Shaderpot reads").arg(QFileInfo(path).fileName()));
    if (const Result<> readable = checkImageHeader(path); !readable)
        return fail(QFileInfo(path).fileName() + ": " + readable.error().message);
    return path;
}

/// Clears the size settings (maxTextureSize and nPOTScale) where they would not change this image. Every
/// .meta file has them, and they seldom matter.
void dropIdleSizeSettings(TextureImport& import, TextureShape shape, QSize size)
{
    ImportSteps& steps = import.settings.steps;
    if (shape == TextureShape::Cube) {
        steps.powerOfTwo = {};
        steps.maxSide = steps.maxSide < std::max(size.width(), size.height()) ? steps.maxSide : 0;
        return;
    }
    const bool isSliced = shape != TextureShape::Flat;
    const QSize grid = isSliced ? import.slices.expandedTo({1, 1}).boundedTo(size) : QSize(1, 1);
    const QSize slice(size.width() / grid.width(), size.height() / grid.height());
    const bool isResized = importedSize(slice, steps) != slice;
    if (isSliced && isResized)
        import.warnings << QObject::tr("its slices keep their size, without maxTextureSize and nPOTScale");
    if (isSliced || !isResized) {
        steps.powerOfTwo = {};
        steps.maxSide = 0;
    }
}

/// Assigns an image and its import settings to a texture Property. Returns a warning for each setting that is
/// not followed.
QStringList applyImage(Material& material, const Property& property, const QString& path)
{
    const TextureShape shape = shapeOf(property);
    TextureImport import = readTextureImport(path);
    if (import.shape && import.shape != shape)
        import.warnings << QObject::tr(
            "it is imported in another shape (textureShape) than the Property's, so "
            "Unity would not use it");
    dropIdleSizeSettings(import, shape, pictureSize(path).value_or(QSize(1, 1)));
    if (import.settings.type == TextureSettings::Type::Plain && !expectsData(property))
        import.settings.type = TextureSettings::Type::AsItsProperty;

    import.settings.allowsPointFilterOnCubemap =
        shape == TextureShape::Cube && import.settings.sampler.filter == SamplerSettings::Filter::Point;
    if (shape == TextureShape::Volume || shape == TextureShape::Array)
        import.settings.slices = import.slices;
    material.textures[property.name] = {path, import.settings};
    return import.warnings;
}

void applyTextures(OpenedMaterial& opened, std::span<const Property> properties, MaterialFile file,
                   AssetIndex& assets, const QString& materialPath)
{
    const Result<ShaderTextures> ofShader = readShaderTextures(opened.shaderPath);
    if (ofShader) {
        for (const auto& [name, texture] : ofShader->defaults)
            file.textures.emplace(name, TextureValue{texture});
        for (const auto& [name, texture] : ofShader->fixed)
            file.textures[name].texture = texture;
    } else {
        opened.warnings.push_back(
            {QObject::tr("the shader's default textures cannot be read: %1").arg(ofShader.error().message),
             ofShader.error().file});
    }
    for (const Property& property : properties) {
        const auto value = file.textures.find(property.name);
        if (!property.isTexture() || value == file.textures.end())
            continue;
        if (value->second.tilingAndOffset != defaultTilingAndOffset)
            opened.look.material.numbers[property.name + "_ST"] = value->second.tilingAndOffset;
        if (value->second.texture.fileId == Reference::None)
            continue;
        const QString name = QString::fromStdString(property.name);
        const Result<QString> image = findImage(value->second.texture, assets);
        if (!image) {
            opened.warnings.push_back(
                {QObject::tr("%1 keeps its default: %2").arg(name, image.error().message), materialPath});
            continue;
        }
        for (const QString& warning : applyImage(opened.look.material, property, *image))
            opened.warnings.push_back(
                {QString("%1, %2: %3").arg(name, QFileInfo(*image).fileName(), warning), materialPath});
    }
}

void applyNumbers(Material& material, const Property& property, const MaterialFile& file)
{
    const std::string& name = property.name;
    if (!property.isScalar() && file.colors.contains(name))
        material.numbers[name] = file.colors.at(name);
    else if (property.isScalar() && file.integers.contains(name))
        material.numbers[name] = glm::vec4(file.integers.at(name), 0, 0, 0);
    else if (property.isScalar() && file.floats.contains(name))
        material.numbers[name] = glm::vec4(file.floats.at(name), 0, 0, 0);
}

/// Applies a material's saved keywords. As in Unity, they win even where the value of a toggle Property
/// implies otherwise.
void applyKeywords(Look& look, std::span<const Property> properties, const std::set<std::string>& saved)
{
    const std::set<std::string> implied = materialKeywords(properties, variantOf(look.scene, look.material));
    std::set<std::string> byHand = saved;
    for (const Property& property : properties) {
        const shaderlab::KeywordSet keywords = keywordsOf(property);
        const bool agrees = std::ranges::all_of(keywords, [&](const std::string& each) {
            return implied.contains(each) == saved.contains(each);
        });
        for (const std::string& keyword : keywords) {
            if (agrees || keyword.empty())
                byHand.erase(keyword);
            else
                byHand.insert(keyword);
        }
    }
    for (const std::string& keyword : byHand)
        look.material.numbers.emplace(keyword, glm::vec4(saved.contains(keyword), 0, 0, 0));
}

} // namespace

Result<OpenedMaterial> openMaterial(const QString& path)
{
    AssetIndex assets(path);
    const Result<MaterialFile> file = readWithParents(path, assets);
    if (!file)
        return fail(file.error());
    const Result<QString> shaderPath = findShader(file->shader, assets);
    if (!shaderPath)
        return failIn(path, shaderPath.error().message);
    const Result<DecodedText> text = readTextFile(*shaderPath);
    if (!text)
        return fail(text.error());
    const SourceFile source(shaderPath->toStdString(), text->text);
    DiagnosticSink forTheCompilerToReport;
    const std::vector<Property> properties =
        shaderlab::parseShader(source, forTheCompilerToReport).properties;

    OpenedMaterial opened{*shaderPath};
    Material& material = opened.look.material;
    for (const Property& property : properties) {
        if (!property.isTexture())
            applyNumbers(material, property, *file);
    }
    applyTextures(opened, properties, *file, assets, path);
    applyKeywords(opened.look, properties, file->keywords);
    if (file->queue >= 0)
        material.numbers[shaderlab::renderQueueValue] = glm::vec4(file->queue, 0, 0, 0);
    material = normalized(material);

    const QString settings = QFileInfo(assets.root()).path() + "/ProjectSettings/ProjectSettings.asset";
    if (readFile(settings, 16 << 20).value_or(QByteArray()).contains("m_ActiveColorSpace: 1"))
        opened.look.scene.colorSpace = ColorSpace::Linear;
    return opened;
}

} // namespace shaderpot::unity
