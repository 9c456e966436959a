#include "core/scene/named_values.h"

#include "core/effect/effect.h"

#include <QObject>
#include <QStringList>
#include <cmath>

namespace shaderpot {

using shaderlab::Property;
using shaderlab::PropertyType;

namespace {

using Filter = SamplerSettings::Filter;
using Wrap = SamplerSettings::Wrap;

constexpr const char* samplerSuffix = "_Sampler";
constexpr const char* slicesSuffix = "_Slices";
constexpr const char* filterSetting = "filterMode";

/// Calls `visit(name, member, lowest, highest)` for each setting that is stored as `<texture>.<name>`.
void forEachSetting(auto& settings, const auto& visit)
{
    visit("wrapU", settings.sampler.wrap[0], 0, 3);
    visit("wrapV", settings.sampler.wrap[1], 0, 3);
    visit("wrapW", settings.sampler.wrap[2], 0, 3);
    visit(filterSetting, settings.sampler.filter, 0, 2);
    visit("enableMipMap", settings.sampler.hasMipmaps, 0, 1);
    visit("mipBias", settings.mipBias, -16, 16);
    visit("aniso", settings.anisotropy, 0, 16);
    visit("textureType", settings.type, -1, 10);
    visit("singleChannelComponent", settings.keepsRed, 0, 1);
    visit("generateCubemap", settings.cubeMapping, 0, 6);
    visit("cubemapConvolution", settings.isPrefiltered, 0, 1);
    auto& steps = settings.steps;
    visit("alphaUsage", steps.alpha, 0, 2);
    visit("alphaIsTransparency", steps.spreadsColor, 0, 1);
    visit("nPOTScale", steps.powerOfTwo, 0, 3);
    visit("maxTextureSize", steps.maxSide, 0, 16384);
    visit("convertToNormalMap", steps.makesNormalsFromHeights, 0, 1);
    visit("heightScale", steps.heightScale, -100, 100);
    visit("normalMapFilter", steps.smoothsHeights, 0, 1);
    visit("flipGreenChannel", steps.flipsGreen, 0, 1);
    visit("swizzleR", steps.swizzle[0], 0, 9);
    visit("swizzleG", steps.swizzle[1], 0, 9);
    visit("swizzleB", steps.swizzle[2], 0, 9);
    visit("swizzleA", steps.swizzle[3], 0, 9);
}

template <typename Member>
float asNumber(Member member)
{
    if constexpr (std::is_enum_v<Member>)
        return float(int(member));
    else
        return float(member);
}

template <typename Member>
void assignNumber(Member& member, float number)
{
    if constexpr (std::is_same_v<Member, float>)
        member = number;
    else
        member = Member(int(number));
}

bool isImportSettingName(std::string_view name)
{
    bool isKnown = false;
    const TextureSettings any;
    forEachSetting(any, [&](std::string_view each, auto, float, float) { isKnown |= each == name; });
    return isKnown;
}

/// The value of `<texture>_Sampler`.
glm::vec4 samplerNumbersOf(const TextureSettings& settings)
{
    return {int(std::min(settings.sampler.wrap[0], Wrap::Mirror)), settings.sampler.filter == Filter::Point,
            settings.isData, 0};
}

TextureSettings settingsFromSamplerNumbers(glm::vec4 numbers)
{
    const auto wrap = Wrap(std::clamp(numbers.x, 0.f, float(Wrap::Mirror)));
    return {.sampler = {{wrap, wrap, wrap}, numbers.y != 0 ? Filter::Point : Filter::Trilinear},
            .isData = numbers.z != 0};
}

/// Moves the values that are settings of `texture` out of `numbers`.
TextureSettings takeSettings(std::map<std::string, glm::vec4>& numbers, const std::string& texture)
{
    TextureSettings settings;
    if (const auto sampler = numbers.extract(texture + samplerSuffix))
        settings = settingsFromSamplerNumbers(sampler.mapped());

    // A single number is no grid, and is more likely to be a Property that happens to have this name.
    if (const auto grid = numbers.find(slicesName(texture)); grid != numbers.end() && grid->second.y != 0) {
        settings.slices = {int(std::clamp(grid->second.x, 0.f, float(maxSlicesAcross))),
                           int(std::clamp(grid->second.y, 0.f, float(maxSlicesAcross)))};
        numbers.erase(grid);
    }

    const bool namesFilter = numbers.contains(texture + '.' + filterSetting);
    forEachSetting(settings, [&](const char* name, auto& member, float lowest, float highest) {
        if (const auto value = numbers.extract(texture + '.' + name))
            assignNumber(member, std::clamp(value.mapped().x, lowest, highest));
    });
    settings.allowsPointFilterOnCubemap = namesFilter && settings.sampler.filter == Filter::Point;
    return settings;
}

void addSettings(NamedValues& values, const std::string& texture, const TextureSettings& settings)
{
    if (const glm::vec4 sampler = samplerNumbersOf(settings); sampler != glm::vec4(0))
        values[texture + samplerSuffix] = sampler;
    if (!settings.slices.isNull())
        values[slicesName(texture)] = glm::vec4(settings.slices.width(), settings.slices.height(), 0, 0);
    for (const auto& [name, number] : importSettingsOf(settings))
        values[std::string(texture).append(".").append(name)] = glm::vec4(number, 0, 0, 0);
}

/// Describes the kind of value that `name` takes, as if it were a Property. Empty if it cannot be set.
std::optional<Property> findSettable(const Effect& effect, const std::string& name,
                                     const std::set<std::string>& switches)
{
    if (const Property* property = effect.property(name))
        return *property;
    if (switches.contains(name))
        return Property{};
    const auto isTexture = [&](const std::string& stem) {
        const Property* property = effect.property(stem);
        return (property && property->isTexture()) || effect.findTexture(stem);
    };
    for (const std::string_view suffix : {"_ST", samplerSuffix, slicesSuffix}) {
        if (name.ends_with(suffix) && isTexture(name.substr(0, name.size() - suffix.size())))
            return Property{.type = PropertyType::Vector};
    }
    if (const size_t dot = name.find('.'); dot != std::string::npos && isTexture(name.substr(0, dot)) &&
                                           isImportSettingName(name.substr(dot + 1)))
        return Property{};
    for (const ScriptUniform& uniform : effect.scriptUniforms) {
        for (int row = 0; row < uniform.rows && name.starts_with(uniform.property.name); ++row) {
            if (name == rowName(uniform.property.name, row))
                return Property{.type = PropertyType::Vector};
        }
    }
    if (effect.findTexture(name))
        return Property{.type = PropertyType::Texture2D};
    return effect.usesUniform(name) ? std::optional(Property{.type = PropertyType::Vector}) : std::nullopt;
}

QString unknownNameMessage(const Effect& effect, const std::string& name)
{
    QStringList names;
    for (const Property& property : effect.properties)
        names << QString::fromStdString(property.name);
    const QString unknown = QObject::tr("the shader has no Property '%1'").arg(QString::fromStdString(name));
    return names.isEmpty() ? QObject::tr("%1; add it to a Properties block").arg(unknown)
                           : QObject::tr("%1; use one of %2").arg(unknown, names.join(", "));
}

} // namespace

Material materialFrom(const NamedValues& values)
{
    Material material;
    for (const auto& [name, value] : values) {
        if (const QString* image = std::get_if<QString>(&value)) {
            material.textures[name].image = *image;
            continue;
        }
        material.numbers[name] = std::get<glm::vec4>(value);
        // A texture may have import settings and no image: a cubemap that shows the environment does.
        if (const size_t dot = name.find('.'); dot != name.npos && isImportSettingName(name.substr(dot + 1)))
            material.textures.try_emplace(name.substr(0, dot));
    }
    for (auto& [name, texture] : material.textures)
        texture.settings = takeSettings(material.numbers, name);
    std::erase_if(material.textures, [](const auto& each) { return each.second == TextureChoice(); });
    return material;
}

NamedValues namedValuesOf(const Material& material)
{
    NamedValues values(material.numbers.begin(), material.numbers.end());
    for (const auto& [name, texture] : material.textures) {
        if (!texture.image.isEmpty())
            values[name] = texture.image;
        addSettings(values, name, texture.settings);
    }
    return values;
}

Material normalized(const Material& material)
{
    return materialFrom(namedValuesOf(material));
}

std::map<std::string, float> importSettingsOf(const TextureSettings& settings)
{
    std::map<std::string_view, float> implied;
    const TextureSettings fromSampler = settingsFromSamplerNumbers(samplerNumbersOf(settings));
    forEachSetting(fromSampler,
                   [&](const char* name, auto member, float, float) { implied[name] = asNumber(member); });

    std::map<std::string, float> different;
    forEachSetting(settings, [&](const char* name, auto member, float, float) {
        if (asNumber(member) != implied.at(name))
            different[name] = asNumber(member);
    });
    if (settings.allowsPointFilterOnCubemap)
        different[filterSetting] = asNumber(settings.sampler.filter);
    return different;
}

std::string slicesName(const std::string& texture)
{
    return texture + slicesSuffix;
}

std::vector<float> parseNumbers(const QString& text)
{
    std::vector<float> numbers;
    for (const QString& part : text.split(',')) {
        bool isNumber = false;
        numbers.push_back(part.toFloat(&isNumber));
        if (!isNumber || !std::isfinite(numbers.back()))
            return {};
    }
    return numbers;
}

Result<NamedValue> parseNamedValue(const Effect& effect, const std::string& name, const QString& text,
                                   const std::set<std::string>& switches)
{
    const std::optional<Property> property = findSettable(effect, name, switches);
    if (!property)
        return fail(unknownNameMessage(effect, name));
    const QString label = QString::fromStdString(name);
    const std::vector<float> numbers = parseNumbers(text);
    if (property->isTexture()) {
        if (numbers.size() > 1 || text.isEmpty())
            return fail(QObject::tr("%1 takes an image, not '%2'").arg(label, text));
        return text;
    }
    if (property->isScalar() && numbers.size() != 1)
        return fail(QObject::tr("%1 takes one number, such as 0.5, not '%2'").arg(label, text));
    if (property->type == PropertyType::Color && numbers.size() != 3 && numbers.size() != 4)
        return fail(QObject::tr("%1 takes R,G,B or R,G,B,A from 0 to 1, not '%2'").arg(label, text));
    if (numbers.empty() || numbers.size() > 4)
        return fail(QObject::tr("%1 takes up to four numbers with commas, not '%2'").arg(label, text));
    glm::vec4 value(0, 0, 0, property->type == PropertyType::Color ? 1 : 0);
    for (size_t i = 0; i < numbers.size(); ++i)
        value[int(i)] = numbers[i];
    return value;
}

} // namespace shaderpot
