#include "core/formats/unity/export.h"

#include "core/assets/cubemap/sky_export.h"
#include "core/assets/image/flipbook.h"
#include "core/assets/image/image_file.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/pixels.h"
#include "core/base/file_io.h"
#include "core/base/task.h"
#include "core/formats/unity/material_file.h"
#include "core/formats/unity/meta_file.h"
#include "core/formats/unity/shader_places.h"
#include "core/scene/asset_loader.h"

#include <QDir>

namespace shaderpot::unity {

using lang::TextureShape;
using shaderlab::Property;
using shaderlab::PropertyType;

namespace {

const Reference cubemapSkyShader{103, "0000000000000000f000000000000000"};

class Exporter {
public:
    Exporter(const Compilation& compilation, const Look& look, const SceneAssets& assets, QString folder,
             Task& task)
        : compilation_(compilation), effect_(*compilation.effect), look_(look), assets_(assets),
          folder_(std::move(folder)), task_(task)
    {
    }

    Result<> run(const PlacedSources& sources)
    {
        MaterialFile material{.name = QFileInfo(sources.shader).completeBaseName()};
        for (const auto& [name, text] : sources.texts) {
            const QByteArray guid = add(name, QByteArray::fromStdString(text));
            if (name == sources.shader)
                material.shader = {Reference::Shader, guid};
        }
        for (const Property& property : effect_.properties)
            addValue(material, property);
        for (const std::string& keyword :
             materialKeywords(effect_.properties, variantOf(look_.scene, look_.material))) {
            if (compilation_.switches.contains(keyword) && !effect_.property(keyword) &&
                keyword != shaderlab::renderQueueValue)
                material.keywords.insert(keyword);
        }
        material.queue =
            numbersOf(look_.material, shaderlab::renderQueueValue, glm::vec4(-1)).x < 0 ? -1 : effect_.queue;
        add(freeName(material.name, "mat"), formatMaterial(material));
        if (environment_ || effect_.findTexture(glossyReflectionNames[0]))
            addSkyMaterial();
        noteWhatStaysBehind();
        return result_.and_then([&] { return task_.goOn(); });
    }

private:
    void keep(const Result<>& step) { result_ = result_ ? step : result_; }

    /// Reserves the relative path `name`, creates the folders on the way to it with their .meta files, and
    /// returns the full path.
    QString prepare(const QString& name)
    {
        for (qsizetype slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
            if (QDir(folder_).mkdir(name.left(slash)))
                keep(saveFile(folder_ + '/' + name.left(slash) + ".meta",
                              formatMeta(name.left(slash + 1), newGuid())));
        }
        names_ << name;
        return folder_ + '/' + name;
    }

    QString freeName(const QString& stem, const QString& suffix) const
    {
        QString name = stem + '.' + suffix;
        for (int number = 2; names_.contains(name, Qt::CaseInsensitive); ++number)
            name = QString("%1 %2.%3").arg(stem, QString::number(number), suffix);
        return name;
    }

    QByteArray add(const QString& name, const QByteArray& bytes)
    {
        const QString path = prepare(name);
        QByteArray guid = newGuid();
        keep(saveFile(path, bytes));
        keep(saveFile(path + ".meta", formatMeta(name, guid)));
        return guid;
    }

    Reference describe(const QString& path, const TextureImport& import)
    {
        constexpr qint64 fileIds[] = {Reference::Texture2D, Reference::Texture3D, Reference::Cubemap,
                                      Reference::TextureArray};
        Reference reference{fileIds[int(import.shape.value_or(TextureShape::Flat))], newGuid()};
        keep(saveFile(path + ".meta", formatMeta(import, reference.guid)));
        return reference;
    }

    /// Reserves a path under Textures/. Braces are removed from the name, since exportSky() would expand
    /// `{face}` in it.
    QString prepareTexture(const QString& source, const QString& suffix)
    {
        return prepare(freeName("Textures/" + QFileInfo(source).completeBaseName().remove('{'), suffix));
    }

    Reference addCubemap(const QString& source, const Cubemap& cubemap, float exposure,
                         const TextureSettings& own = {})
    {
        const QString path = prepareTexture(source, isHdr(cubemap.format()) ? "exr" : "png");
        keep(exportSky(cubemap, {.path = path, .layout = Layout::StripH, .grading = {exposure}}, task_));
        // The other import settings have already been applied to the strip's pixels, so Unity must not apply
        // them again.
        return describe(path,
                        {TextureShape::Cube,
                         {.sampler = SamplerSettings::clamping(own.sampler.filter, own.sampler.hasMipmaps),
                          .isData = own.isData,
                          .isPrefiltered = own.isPrefiltered,
                          .mipBias = own.mipBias,
                          .anisotropy = own.anisotropy}});
    }

    Reference environment()
    {
        if (!environment_)
            environment_ = addCubemap(look_.scene.environment, *assets_.environment, look_.scene.exposure);
        return *environment_;
    }

    Reference addImage(const Property& property, const QString& source)
    {
        // Unity applies the import settings itself, so it gets the image as the file has it.
        const Result<Mipmaps> original = readPicture(source, task_);
        if (!original) {
            keep(fail(original.error()));
            return {};
        }
        const QImage& image = original->front();
        static const QStringList readByUnity{"png", "jpg", "jpeg", "tga", "tif", "tiff",
                                             "bmp", "gif", "psd",  "exr", "hdr"};
        const QString suffix = QFileInfo(source).suffix().toLower();
        const bool isCopied = readByUnity.contains(suffix);
        const QString path = prepareTexture(source, isCopied                ? suffix
                                                    : isHdr(image.format()) ? "exr"
                                                                            : "png");
        keep(isCopied ? readFile(source, qint64(2) << 30).and_then([&](const QByteArray& bytes) {
            return saveFile(path, bytes);
        })
                      : saveImage(image, path));

        TextureImport import{
            .settings = settingsOf(look_.material, property.name).resolvedFor(effect_, property.name)};
        ImportSteps& steps = import.settings.steps;
        if (steps.packing == ImportSteps::Packing::NormalMapUnlessPacked && isPackedNormalMap(image))
            import.settings.type = TextureSettings::Type::Plain;
        if (steps.maxSide == 0 && std::max(image.width(), image.height()) > 8192)
            steps.maxSide = 16384;
        if (property.type != PropertyType::Texture2D) {
            import.shape =
                property.type == PropertyType::Texture3D ? TextureShape::Volume : TextureShape::Array;
            import.slices =
                flipbookGrid(image.size(), import.settings.slices, import.shape == TextureShape::Volume);
        }
        return describe(path, import);
    }

    Reference addTexture(const Property& property)
    {
        const QString source = imageOf(look_.material, property.name);
        if (const auto cubemap = assets_.images.cubemaps.find(property.name);
            cubemap != assets_.images.cubemaps.end())
            return addCubemap(source, *cubemap->second, 0,
                              settingsOf(look_.material, property.name).resolvedFor(effect_, property.name));
        if (assets_.images.textures.contains(property.name))
            return addImage(property, source);
        return property.type == PropertyType::Cube ? environment() : Reference();
    }

    void addValue(MaterialFile& material, const Property& property)
    {
        const glm::vec4 numbers = numbersOf(look_.material, property);
        if (property.isTexture())
            material.textures[property.name] = {
                addTexture(property),
                numbersOf(look_.material, property.name + "_ST", defaultTilingAndOffset)};
        else if (property.isScalar())
            material.floats[property.name] = numbers.x;
        else
            material.colors[property.name] = numbers;
        // Unity stores an Int property among the floats and an Integer property among the integers, so the
        // value is written to both.
        if (property.type == PropertyType::Int && numbers.x == std::round(numbers.x) &&
            std::abs(numbers.x) < 2e9f)
            material.integers[property.name] = int(numbers.x);
    }

    void addSkyMaterial()
    {
        const QString name = freeName("Sky", "mat");
        add(name, formatMaterial({.name = QFileInfo(name).completeBaseName(),
                                  .shader = cubemapSkyShader,
                                  .textures = {{"_Tex", {environment()}}}}));
    }

    void noteWhatStaysBehind()
    {
        QStringList names;
        for (const ScriptUniform& uniform : effect_.scriptUniforms)
            names << QString::fromStdString(uniform.property.name);
        if (!names.isEmpty())
            task_.note(QObject::tr("a material keeps only Properties, so a script must set %1")
                           .arg(names.join(", ")));
        if (look_.scene.colorSpace == ColorSpace::Linear)
            task_.note(QObject::tr("for the same picture, set the project's Color Space to Linear"));
    }

    const Compilation& compilation_;
    const Effect& effect_;
    const Look& look_;
    const SceneAssets& assets_;
    QString folder_;
    Task& task_;
    QStringList names_;
    std::optional<Reference> environment_;
    Result<> result_;
};

} // namespace

Result<> exportFolder(CompileRequest shader, const Look& look, const QString& folder,
                      const EffectCompiler& compiler, Task& task)
{
    shader.isLinear = look.scene.colorSpace == ColorSpace::Linear;
    shader.variant = variantOf(look.scene, look.material);
    const Compilation compilation = compiler.compile(shader);
    if (!compilation.effect)
        return failIn(shader.path, QObject::tr("the shader has errors; mend them first"));
    if (!compilation.effect->conventions.runsInUnity)
        return failIn(shader.path,
                      QObject::tr("Unity cannot run Shadertoy's GLSL, so only a .shader can be exported"));
    const Result<PlacedSources> sources = placeSources(shader, compilation);
    if (!sources)
        return fail(sources.error());

    AssetRequest request = AssetRequest::of(look.scene, look.material, compilation.effect.get());
    request.needsGlossy = false;
    const LoadedAssets loaded = AssetLoader(maxFaceSide).load(request, task);
    if (!loaded.errors.empty())
        return fail(loaded.errors.front());
    return saveNewFolder(folder, [&](const QString& draft) {
        task.addScratchFolder(draft);
        const auto writeDraft = [&] {
            return Exporter(compilation, look, loaded.assets, draft, task).run(*sources);
        };
        return catchingOutOfMemory(writeDraft).and_then([&] { return task.beginCommit(folder); });
    });
}

} // namespace shaderpot::unity
