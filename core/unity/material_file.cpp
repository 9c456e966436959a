#include "core/unity/material_file.h"

#include "core/base/file_io.h"
#include "core/base/text_file.h"

#include <QObject>

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <cmath>
#include <sstream>

namespace shaderpot::unity {

namespace {

constexpr qint64 maxMaterialBytes = 16 << 20;

/// A null node where there is no such field.
YAML::Node fieldOf(const YAML::Node& node, const char* name)
{
    return node.IsMap() && node[name] ? node[name] : YAML::Node();
}

float numberIn(const YAML::Node& node, float fallback = 0)
{
    if (node.IsNull())
        return fallback;
    bool isNumber = false;
    const double number =
        QByteArray::fromStdString(node.Scalar()).replace("Infinity", "inf").toDouble(&isNumber);
    if (!isNumber)
        throw YAML::Exception(node.Mark(), "expected a number");
    return std::isnan(number) ? 0 : float(std::clamp(number, -1e38, 1e38));
}

Reference referenceIn(const YAML::Node& node)
{
    return {QByteArray::fromStdString(fieldOf(node, "fileID").Scalar()).toLongLong(),
            QByteArray::fromStdString(fieldOf(node, "guid").Scalar()).toLower()};
}

/// Unity has written a list of `name: value`, a list of `first` and `second`, and a map whose every key is
/// `data`.
void forEachValue(const YAML::Node& values,
                  const std::function<void(const std::string&, const YAML::Node&)>& visit)
{
    for (const auto& item : values) {
        const YAML::Node entry = values.IsMap() ? item.second : YAML::Node(item);
        if (const YAML::Node first = fieldOf(entry, "first"); first.IsMap())
            visit(fieldOf(first, "name").Scalar(), fieldOf(entry, "second"));
        else if (entry.IsMap() && entry.size() == 1)
            visit(entry.begin()->first.Scalar(), entry.begin()->second);
        else
            throw YAML::Exception(entry.Mark(), "expected a Property's name and its value");
    }
}

std::set<std::string> keywordsIn(const YAML::Node& material)
{
    std::set<std::string> keywords;
    for (const char* name : {"m_ShaderKeywords", "m_ValidKeywords"}) {
        const YAML::Node list = fieldOf(material, name);
        std::istringstream words(list.Scalar());
        keywords.insert(std::istream_iterator<std::string>(words), {});
        for (size_t i = 0; list.IsSequence() && i < list.size(); ++i)
            keywords.insert(list[i].Scalar());
    }
    return keywords;
}

MaterialFile materialIn(const YAML::Node& node)
{
    MaterialFile material{
        .name = QString::fromStdString(fieldOf(node, "m_Name").Scalar()),
        .shader = referenceIn(fieldOf(node, "m_Shader")),
        .keywords = keywordsIn(node),
        .queue = int(std::clamp(numberIn(fieldOf(node, "m_CustomRenderQueue"), -1), -1.f, 5000.f)),
        .parent = referenceIn(fieldOf(node, "m_Parent"))};
    const YAML::Node saved = fieldOf(node, "m_SavedProperties");
    forEachValue(fieldOf(saved, "m_TexEnvs"), [&](const std::string& name, const YAML::Node& value) {
        const YAML::Node scale = fieldOf(value, "m_Scale");
        const YAML::Node offset = fieldOf(value, "m_Offset");
        material.textures[name] = {referenceIn(fieldOf(value, "m_Texture")),
                                   {numberIn(fieldOf(scale, "x"), 1), numberIn(fieldOf(scale, "y"), 1),
                                    numberIn(fieldOf(offset, "x")), numberIn(fieldOf(offset, "y"))}};
    });
    forEachValue(fieldOf(saved, "m_Floats"), [&](const std::string& name, const YAML::Node& value) {
        material.floats[name] = numberIn(value);
    });
    forEachValue(fieldOf(saved, "m_Ints"), [&](const std::string& name, const YAML::Node& value) {
        material.integers[name] = int(std::clamp(numberIn(value), -2e9f, 2e9f));
    });
    forEachValue(fieldOf(saved, "m_Colors"), [&](const std::string& name, const YAML::Node& value) {
        material.colors[name] = {numberIn(fieldOf(value, "r")), numberIn(fieldOf(value, "g")),
                                 numberIn(fieldOf(value, "b")), numberIn(fieldOf(value, "a"))};
    });
    return material;
}

/// Unity declares its `!u!` tags once for all of a file's documents, which YAML does not allow. Lines keep
/// their numbers.
std::string withoutUnityTags(const std::string& text)
{
    std::string plain;
    std::istringstream lines(
        QByteArray::fromStdString(text).replace("\r\n", "\n").replace('\r', '\n').toStdString());
    for (std::string line; std::getline(lines, line);)
        plain.append(line.starts_with('%') ? "" : line.starts_with("--- ") ? "---" : line).append("\n");
    return plain;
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

Result<MaterialFile> readMaterialFile(const QString& path)
{
    const Result<QByteArray> bytes = readFile(path, maxMaterialBytes);
    if (!bytes)
        return fail(bytes.error());
    if (bytes->startsWith('\0') && bytes->indexOf('%') != 1) // Not %YAML in UTF-16.
        return failIn(
            path,
            QObject::tr("this material is saved as binary; in Unity, set Edit > Project Settings > Editor > "
                        "Asset Serialization to Force Text, save the project, and open it again"));
    const Result<DecodedText> text = decodeText(*bytes);
    if (!text)
        return failIn(path, text.error().message);
    try {
        for (const YAML::Node& document : YAML::LoadAll(withoutUnityTags(text->text))) {
            if (const YAML::Node material = fieldOf(document, "Material"); material.IsMap())
                return materialIn(material);
        }
    } catch (const YAML::Exception& error) {
        return failIn(path, QObject::tr("line %1, column %2: %3")
                                .arg(error.mark.line + 1)
                                .arg(error.mark.column + 1)
                                .arg(QString::fromStdString(error.msg)));
    }
    return failIn(path, QObject::tr("there is no Unity material in this file"));
}

QByteArray formatMaterial(const MaterialFile& material)
{
    // Not by yaml-cpp's emitter, since Unity reads only the layout that it writes.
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
