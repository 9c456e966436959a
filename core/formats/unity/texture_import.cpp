#include "core/formats/unity/texture_import.h"

#include "core/formats/unity/yaml_file.h"

#include <QFileInfo>

#include <fmt/format.h>

namespace shaderpot::unity {

using lang::TextureShape;

namespace {

using Type = TextureSettings::Type;
using Wrap = SamplerSettings::Wrap;

/// Unity's TextureImporterShape, in the order of lang::TextureShape.
constexpr std::array<int, 4> shapeCodes = {1, 8, 2, 4};

/// Unity's TextureImporterType, besides those that TextureSettings has.
enum OtherType { Cookie = 4, Advanced = 5, Lightmap = 6, DirectionalLightmap = 11, Shadowmask = 12 };

/// How many of red, green, blue and alpha a TextureImporterFormat keeps.
int channelsOfFormat(int format)
{
    const auto isOneOf = [&](std::initializer_list<int> formats) {
        return std::ranges::count(formats, format) > 0;
    };
    if (isOneOf({9, 15, 18, 26, 63})) // R16, RHalf, RFloat, BC4, R8
        return 1;
    if (isOneOf({16, 19, 27, 62, 72})) // RGHalf, RGFloat, BC5, RG16, RG32
        return 2;
    return isOneOf({3, 7, 10, 22, 24, 28, 73}) ? 3
                                               : 4; // RGB24, RGB16, DXT1, RGB9E5, BC6H, crunched DXT1, RGB48
}

class ImporterReader {
public:
    explicit ImporterReader(const YamlNode& importer) : importer_(importer) {}

    TextureImport read()
    {
        readType();
        readShape();
        readSampler();
        readChannels();
        readSize();
        warnOfMipmaps();
        return import_;
    }

private:
    /// Finds a setting in whichever section has it, since Unity has moved settings between sections over the
    /// years.
    const YamlNode& field(std::string_view name) const
    {
        for (const char* section : {"mipmaps", "bumpmap", "textureSettings"}) {
            if (!importer_[section][name].isNull())
                return importer_[section][name];
        }
        return importer_[name];
    }

    /// A negative number is Unity's way to leave a setting at its default.
    static int choiceIn(const YamlNode& node, int fallback, int highest = 1 << 30)
    {
        return node.number(-1) < 0 ? fallback : int(std::min<double>(node.number(), highest));
    }
    int choice(std::string_view name, int fallback, int highest = 1 << 30) const
    {
        return choiceIn(field(name), fallback, highest);
    }
    bool isOn(std::string_view name) const { return choice(name, 0) != 0; }

    /// Whether the file predates Unity 5.5, when separate flags held what textureType and textureShape now
    /// do.
    bool isOldForm() const { return field("textureShape").isNull(); }

    /// The overrides for the desktop platform, or else the settings for all platforms. A null node in an old
    /// file that has neither.
    const YamlNode& platform() const
    {
        const YamlNode* found = &importer_[""];
        for (const char* list : {"platformSettings", "buildTargetSettings"}) {
            for (const YamlNode& entry : importer_[list].children) {
                if (entry["buildTarget"].text == "Standalone" && entry["overridden"].number(1) != 0)
                    return entry;
                if (entry["buildTarget"].text == "DefaultTexturePlatform")
                    found = &entry;
            }
        }
        return *found;
    }

    void warn(const QString& sentence) { import_.warnings << sentence; }

    void readType()
    {
        const int type = choice("textureType", Advanced);
        const bool isNormalMap =
            type == int(Type::NormalMap) ||
            (isOldForm() && type == Advanced && (isOn("externalNormalMap") || isOn("convertToNormalMap")));
        settings_.type = isNormalMap                        ? Type::NormalMap
                         : type == int(Type::SingleChannel) ? Type::SingleChannel
                                                            : Type::Plain;
        settings_.keepsRed = settings_.type == Type::SingleChannel && isOn("singleChannelComponent");
        settings_.isData =
            settings_.type != Type::Plain || choice("sRGBTexture", !isOn("linearTexture")) == 0;
        if (type == Lightmap || type == DirectionalLightmap || type == Shadowmask || choice("rGBM", 0) == 1)
            warn(QObject::tr("Unity encodes it as a lightmap or as RGBM, which Shaderpot does not"));
        if (type == Cookie)
            warn(QObject::tr("Unity keeps only one channel of a cookie, and Shaderpot keeps them all"));
        if (!isNormalMap)
            return;
        steps_.flipsGreen = isOn("flipGreenChannel");
        steps_.makesNormalsFromHeights = isOn("convertToNormalMap");
        if (steps_.makesNormalsFromHeights) {
            steps_.heightScale = float(field("heightScale").number(steps_.heightScale));
            steps_.smoothsHeights = isOn("normalMapFilter");
            warn(QObject::tr("its normals are made from heights (convertToNormalMap), and their strength may "
                             "differ from Unity's"));
        }
    }

    void readShape()
    {
        const auto* code = std::ranges::find(shapeCodes, choice("textureShape", 0));
        if (code != shapeCodes.end())
            import_.shape = TextureShape(code - shapeCodes.begin());
        else if (!field("generateCubemap").isNull())
            import_.shape = isOn("generateCubemap") ? TextureShape::Cube : TextureShape::Flat;
        import_.slices = {choice("flipbookColumns", 1), choice("flipbookRows", 1)};
        if (import_.shape != TextureShape::Cube)
            return;
        const int mapping = choice("generateCubemap", 0);
        if (mapping == 1 || mapping == 2)
            settings_.cubeMapping = TextureSettings::CubeMapping(mapping);
        else if (mapping == 3 || mapping == 4)
            warn(QObject::tr("its mapping (generateCubemap) is obsolete, so its shape decides"));
        settings_.isPrefiltered = choice("cubemapConvolution", 0) == 1;
        if (choice("cubemapConvolution", 0) > 1)
            warn(QObject::tr("its diffuse convolution (cubemapConvolution) is not applied"));
    }

    void readSampler()
    {
        SamplerSettings& sampler = settings_.sampler;
        const int wrapU = choice("wrapU", choice("wrapMode", 0, 3), 3);
        const auto along = [&](const char* name) {
            return Wrap(field(name).isNull() ? wrapU : choice(name, 0, 3));
        };
        sampler.wrap = {Wrap(wrapU), along("wrapV"),
                        import_.shape == TextureShape::Volume ? along("wrapW") : Wrap(wrapU)};
        sampler.filter = SamplerSettings::Filter(choice("filterMode", 1, 2));
        sampler.hasMipmaps = choice("enableMipMap", 1) != 0;
        if (std::ranges::count(sampler.wrap, Wrap::MirrorOnce) > 0)
            warn(QObject::tr("the wrap mode MirrorOnce is drawn as Mirror, which differs outside -1 to 1"));
        if (!sampler.hasMipmaps)
            return;

        // "Not set" was -1 until Unity 2018.1, and -100 after it.
        const double bias = field("mipBias").number();
        if (bias != 0 && bias != -100 && (bias != -1 || choiceIn(importer_["serializedVersion"], 0) > 5)) {
            settings_.mipBias = float(bias);
            warn(QObject::tr("its mipBias of %1 is not applied").arg(bias));
        }
        settings_.anisotropy = choice("aniso", 1, 16);
        if (settings_.anisotropy > 1 && sampler.filter != SamplerSettings::Filter::Point)
            warn(
                QObject::tr("its anisotropic filtering (aniso %1) is not applied").arg(settings_.anisotropy));
    }

    void readChannels()
    {
        if (!field("swizzle").isNull())
            steps_.swizzle = unpackedSwizzle(choice("swizzle", 0));
        const bool hasOwnFormat = isOldForm() && choice("textureType", Advanced) == Advanced;
        const int format =
            choiceIn(platform()["textureFormat"], hasOwnFormat ? choice("textureFormat", -1) : -1);
        const int channels = channelsOfFormat(format);
        if (settings_.type == Type::NormalMap) {
            if (channels < 4)
                warn(QObject::tr(
                    "its format (textureFormat) has no alpha, but its x is put there all the same"));
            return;
        }
        steps_.alpha = ImportSteps::Alpha(choice("alphaUsage", isOn("grayScaleToAlpha") ? 2 : 1, 2));
        steps_.spreadsColor = isOn("alphaIsTransparency") && settings_.type == Type::Plain;
        if (settings_.type != Type::Plain)
            return;
        constexpr int alpha8 = 1;
        for (int c = 0; c < 4; ++c) {
            if (format == alpha8 ? c < 3 : c >= channels)
                steps_.swizzle[c] = c < 3 ? Swizzle::Zero : Swizzle::One;
        }
    }

    void readSize()
    {
        steps_.maxSide = choiceIn(platform()["maxTextureSize"], choice("maxTextureSize", 0));
        steps_.powerOfTwo = ImportSteps::PowerOfTwo(choice("nPOTScale", 0, 3));
    }

    void warnOfMipmaps()
    {
        for (const char* name : {"fadeOut", "mipMapsPreserveCoverage", "borderMipMap", "mipMapMode"}) {
            if (settings_.sampler.hasMipmaps && isOn(name))
                warn(QObject::tr("its mipmaps are plain averages, without the setting %1").arg(name));
        }
    }

    const YamlNode& importer_;
    TextureImport import_;
    TextureSettings& settings_ = import_.settings;
    ImportSteps& steps_ = settings_.steps;
};

} // namespace

TextureImport readTextureImport(const QString& assetPath)
{
    const QString path = assetPath + ".meta";
    TextureImport import;
    const auto read = [&](const YamlNode& importer) { import = ImporterReader(importer).read(); };
    Result<bool> isFound = QFileInfo::exists(path) ? readYamlObject(path, "TextureImporter", read) : false;
    if (isFound == false) // DDS and KTX files have another importer, with some of the same settings.
        isFound = QFileInfo::exists(path) ? readYamlObject(path, "IHVImageFormatImporter", read) : false;
    if (!isFound)
        import.warnings << QObject::tr("its import settings cannot be read, so the defaults are used: %1")
                               .arg(isFound.error().text());
    return import;
}

std::string formatTextureImporter(const TextureImport& import)
{
    constexpr std::string_view text = R"(TextureImporter:
  externalObjects: {{}}
  serializedVersion: 11
  mipmaps:
    mipMapMode: 0
    enableMipMap: {hasMipmaps:d}
    sRGBTexture: {isColor:d}
    linearTexture: 0
  bumpmap:
    convertToNormalMap: {isHeights:d}
    heightScale: {heightScale}
    normalMapFilter: {isSobel:d}
    flipGreenChannel: {flipsGreen:d}
  isReadable: 0
  generateCubemap: {mapping}
  cubemapConvolution: {isPrefiltered:d}
  seamlessCubemap: 0
  textureFormat: 1
  maxTextureSize: {maxSide}
  textureSettings:
    serializedVersion: 2
    filterMode: {filter}
    aniso: {aniso}
    mipBias: {mipBias}
    wrapU: {wrapU}
    wrapV: {wrapV}
    wrapW: {wrapW}
  nPOTScale: {powerOfTwo}
  alphaUsage: {alpha}
  alphaIsTransparency: {spreadsColor:d}
  textureType: {type}
  textureShape: {shape}
  singleChannelComponent: {keepsRed:d}
  flipbookRows: {rows}
  flipbookColumns: {columns}
  swizzle: {swizzle}
  platformSettings:
  - serializedVersion: 3
    buildTarget: DefaultTexturePlatform
    maxTextureSize: {maxSide}
    resizeAlgorithm: 0
    textureFormat: -1
    textureCompression: 1
    compressionQuality: 50
)";
    const TextureSettings& settings = import.settings;
    const SamplerSettings& sampler = settings.sampler;
    const ImportSteps& steps = settings.steps;
    const TextureShape shape = import.shape.value_or(TextureShape::Flat);
    using fmt::arg;
    return fmt::format(text, arg("hasMipmaps", sampler.hasMipmaps), arg("isColor", !settings.isData),
                       arg("isHeights", steps.makesNormalsFromHeights), arg("heightScale", steps.heightScale),
                       arg("isSobel", steps.smoothsHeights), arg("flipsGreen", steps.flipsGreen),
                       arg("mapping", int(settings.cubeMapping)),
                       arg("isPrefiltered", settings.isPrefiltered),
                       arg("maxSide", steps.maxSide > 0 ? steps.maxSide : 8192),
                       arg("filter", int(sampler.filter)), arg("aniso", settings.anisotropy),
                       arg("mipBias", settings.mipBias), arg("wrapU", int(sampler.wrap[0])),
                       arg("wrapV", int(sampler.wrap[1])), arg("wrapW", int(sampler.wrap[2])),
                       arg("powerOfTwo", shape == TextureShape::Cube ? 1 : int(steps.powerOfTwo)),
                       arg("alpha", int(steps.alpha)), arg("spreadsColor", steps.spreadsColor),
                       arg("type", std::max(int(settings.type), 0)), arg("shape", shapeCodes[int(shape)]),
                       arg("keepsRed", settings.keepsRed), arg("rows", import.slices.height()),
                       arg("columns", import.slices.width()), arg("swizzle", packedSwizzle(steps.swizzle)));
}

} // namespace shaderpot::unity
