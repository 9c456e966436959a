#include "core/formats/unity/material_file.h"

#include "core/formats/unity/yaml_file.h"

#include <QObject>

#include <fmt/format.h>
#include <yaml-cpp/emitter.h>

#include <iterator>
#include <sstream>

namespace shaderpot::unity {

namespace {

std::set<std::string> keywordsIn(const YamlNode& material)
{
    std::set<std::string> keywords;
    for (const char* name : {"m_ShaderKeywords", "m_ValidKeywords"}) {
        std::istringstream words(material[name].text);
        keywords.insert(std::istream_iterator<std::string>(words), {});
        for (const YamlNode& item : material[name].children)
            keywords.insert(item.text);
    }
    return keywords;
}

MaterialFile materialIn(const YamlNode& node)
{
    MaterialFile material{.name = QString::fromStdString(node["m_Name"].text),
                          .shader = Reference::in(node["m_Shader"]),
                          .keywords = keywordsIn(node),
                          .queue = int(std::clamp(node["m_CustomRenderQueue"].number(-1), -1.0, 5000.0)),
                          .parent = Reference::in(node["m_Parent"])};
    const YamlNode& saved = node["m_SavedProperties"];
    forEachNamedValue(saved["m_TexEnvs"], [&](const std::string& name, const YamlNode& value) {
        const YamlNode& scale = value["m_Scale"];
        const YamlNode& offset = value["m_Offset"];
        material.textures[name] = {
            Reference::in(value["m_Texture"]),
            {scale["x"].number(1), scale["y"].number(1), offset["x"].number(), offset["y"].number()}};
    });
    forEachNamedValue(saved["m_Floats"], [&](const std::string& name, const YamlNode& value) {
        material.floats[name] = float(value.number());
    });
    forEachNamedValue(saved["m_Ints"], [&](const std::string& name, const YamlNode& value) {
        material.integers[name] = int(std::clamp(value.number(), -2e9, 2e9));
    });
    forEachNamedValue(saved["m_Colors"], [&](const std::string& name, const YamlNode& value) {
        material.colors[name] = {value["r"].number(), value["g"].number(), value["b"].number(),
                                 value["a"].number()};
    });
    return material;
}

std::string asScalar(const std::string& text)
{
    YAML::Emitter emitter;
    emitter << text;
    return emitter.c_str();
}

std::string formatted(const Reference& reference)
{
    if (reference.fileId == Reference::None)
        return "{fileID: 0}";
    return fmt::format("{{fileID: {}, guid: {}, type: {}}}", reference.fileId, reference.guid.toStdString(),
                       reference.isBuiltIn() ? 0 : 3);
}

std::string formatted(const TextureValue& value)
{
    const glm::vec4& st = value.tilingAndOffset;
    return fmt::format(
        "\n        m_Texture: {}\n        m_Scale: {{x: {}, y: {}}}\n        m_Offset: {{x: {}, y: {}}}",
        formatted(value.texture), st.x, st.y, st.z, st.w);
}

std::string formatted(const glm::vec4& color)
{
    return fmt::format(" {{r: {}, g: {}, b: {}, a: {}}}", color.x, color.y, color.z, color.w);
}

std::string formatted(std::integral auto number)
{
    return fmt::format(" {}", number);
}

std::string formatted(float number)
{
    return fmt::format(" {}", number);
}

template <typename Value>
std::string formatted(const std::map<std::string, Value>& values)
{
    std::string list = values.empty() ? " []" : "";
    for (const auto& [name, value] : values)
        list += fmt::format("\n    - {}:{}", asScalar(name), formatted(value));
    return list;
}

} // namespace

Reference Reference::in(const YamlNode& node)
{
    return {QByteArray::fromStdString(node["fileID"].text).toLongLong(),
            QByteArray::fromStdString(node["guid"].text).toLower()};
}

Result<MaterialFile> readMaterialFile(const QString& path)
{
    MaterialFile material;
    const Result<bool> isFound =
        readYamlObject(path, "Material", [&](const YamlNode& node) { material = materialIn(node); });
    if (!isFound)
        return fail(isFound.error());
    if (!*isFound)
        return failIn(path, QObject::tr("there is no Unity material in this file"));
    return material;
}

QByteArray formatMaterial(const MaterialFile& material)
{
    // A template is used rather than yaml-cpp's emitter, since Unity reads only the YAML layout that it
    // writes itself.
    constexpr std::string_view text = R"(%YAML 1.1
%TAG !u! tag:unity3d.com,2011:
--- !u!21 &2100000
Material:
  serializedVersion: 6
  m_ObjectHideFlags: 0
  m_CorrespondingSourceObject: {{fileID: 0}}
  m_PrefabInstance: {{fileID: 0}}
  m_PrefabAsset: {{fileID: 0}}
  m_Name: {}
  m_Shader: {}
  m_ShaderKeywords: {}
  m_LightmapFlags: 4
  m_EnableInstancingVariants: 0
  m_DoubleSidedGI: 0
  m_CustomRenderQueue: {}
  stringTagMap: {{}}
  disabledShaderPasses: []
  m_SavedProperties:
    serializedVersion: 3
    m_TexEnvs:{}
    m_Ints:{}
    m_Floats:{}
    m_Colors:{}
)";
    const std::string keywords = fmt::format("{}", fmt::join(material.keywords, " "));
    return QByteArray::fromStdString(
        fmt::format(text, asScalar(material.name.toStdString()), formatted(material.shader),
                    keywords.empty() ? "" : asScalar(keywords), material.queue, formatted(material.textures),
                    formatted(material.integers), formatted(material.floats), formatted(material.colors)));
}

} // namespace shaderpot::unity
