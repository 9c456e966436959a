#include "core/formats/preset/preset_json.h"

#include "core/scene/asset_loader.h"
#include "core/scene/named_values.h"

#include <QJsonArray>
#include <charconv>

namespace shaderpot {

namespace {

/// The fields that were added after the first release of format version 1, which preserved any unknown field
/// of these names. So a value of another type is still treated as an unknown field, and each field is written
/// only if it is already there or differs from its default.
template <typename Visitor>
void visitNewerFields(Visitor& fields, auto& scene)
{
    const SceneSettings plain;
    if (fields.has("mode", QJsonValue::String, scene.mode != plain.mode))
        fields.choice("mode", scene.mode, drawModeNames());
    if (fields.has("screenPass", QJsonValue::Double, scene.screenPass != plain.screenPass))
        fields.number("screenPass", scene.screenPass, everyPassInTurn, maxScreenPass);
    if (fields.has("pointLights", QJsonValue::Array, scene.pointLights != plain.pointLights)) {
        fields.lights("pointLights", scene.pointLights, [&](Visitor& light, auto& each) {
            light.choice("kind", each.kind, pointLightKindNames());
            light.vector("position", each.position);
            light.vector("color", each.color);
            light.number("range", each.range, minLightRange, maxDistance);
        });
    }
    if (fields.has("fog", QJsonValue::Object, scene.fog != plain.fog)) {
        fields.object("fog", [&](Visitor& fog) {
            fog.choice("mode", scene.fog.mode, fogModeNames());
            fog.vector("color", scene.fog.color);
            fog.number("density", scene.fog.density, 0.f, maxDistance);
            fog.number("start", scene.fog.start, -maxDistance, maxDistance);
            fog.number("end", scene.fog.end, -maxDistance, maxDistance);
        });
    }
}

/// The one list of the format's fields. Reader and Writer each go through it.
template <typename Visitor, typename PresetType>
void visitFields(Visitor& root, PresetType& preset, int version)
{
    root.text("title", preset.title);
    root.text("summary", preset.summary);
    root.texts("tags", preset.tags);
    root.integer("order", preset.order);
    root.path("shader", preset.shaderPath);
    root.path("explanation", preset.explanationPath);
    auto& scene = preset.look.scene;
    root.object("scene", [&](Visitor& fields) {
        fields.asset("mesh", scene.mesh);
        if (version >= 2 && fields.has("meshAxes", QJsonValue::String, scene.meshAxes != MeshAxes::Unity))
            fields.choice("meshAxes", scene.meshAxes, meshAxesNames());
        fields.asset("environment", scene.environment);
        fields.number("environmentRotation", scene.environmentRotation, -1e30f, 1e30f);
        fields.flag("showsSky", scene.showsSky);
        fields.vector("background", scene.background);
        fields.choice("stage", scene.scenery, sceneryNames());
        fields.choice("colorSpace", scene.colorSpace, colorSpaceNames());
        fields.vector("ambient", scene.ambient);
        fields.choice("ambientSource", scene.ambientSource, ambientSourceNames());
        fields.number("exposure", scene.exposure, -maxExposure, maxExposure);
        fields.choice("toneMapping", scene.toneMapping, toneMappingNames());
        fields.choice("reflections", scene.reflections, reflectionsNames());
        fields.number("time", preset.time, -1e9f, 1e9f);
        fields.object("light", [&](Visitor& light) {
            light.vector("direction", scene.light);
            light.vector("color", scene.lightColor);
        });
        visitNewerFields(fields, scene);
        fields.object("camera", [&](Visitor& camera) {
            camera.vector("position", scene.camera.position);
            camera.vector("target", scene.camera.target);
            camera.number("fov", scene.camera.fov, minFov, maxFov);
        });
    });
    root.object("values", [&](Visitor& values) { values.material(preset.look.material); });
}

/// The numbers in a value that is one number or an array of them. Empty if it holds anything else.
std::vector<float> numbersIn(const QJsonValue& value)
{
    std::vector<float> numbers;
    for (const auto& item : value.isArray() ? value.toArray() : QJsonArray{value}) {
        if (!item.isDouble() || std::abs(item.toDouble()) > std::numeric_limits<float>::max())
            return {};
        numbers.push_back(float(item.toDouble()));
    }
    return numbers;
}

class Reader {
public:
    struct Findings {
        QStringList errors;
        QStringList unknownFields;
    };

    Reader(QJsonObject json, QString prefix, const PathResolver& resolve, Findings& findings)
        : unread_(std::move(json)), prefix_(std::move(prefix)), resolve_(resolve), findings_(findings)
    {
    }

    void noteUnread()
    {
        for (const QString& key : unread_.keys())
            findings_.unknownFields << prefix_ + key;
    }

    void text(const QString& key, QString& text)
    {
        read(key, QObject::tr("text in quotes"), [&](const QJsonValue& value) {
            text = value.toString();
            return value.isString();
        });
    }

    void texts(const QString& key, QStringList& texts)
    {
        read(key, QObject::tr("a list of texts"), [&](const QJsonValue& value) {
            for (const auto& item : value.toArray())
                texts << item.toString();
            return value.isArray() && value == QJsonArray::fromStringList(texts);
        });
    }

    void flag(const QString& key, bool& flag)
    {
        read(key, QObject::tr("true or false"), [&](const QJsonValue& value) {
            flag = value.toBool();
            return value.isBool();
        });
    }

    void integer(const QString& key, int& number)
    {
        read(key, QObject::tr("a whole number"), [&](const QJsonValue& value) {
            number = value.toInt();
            return value == number;
        });
    }

    void number(const QString& key, int& number, int low, int high)
    {
        read(key, QObject::tr("a whole number from %1 to %2").arg(low).arg(high),
             [&](const QJsonValue& value) {
                 number = std::clamp(value.toInt(), low, high);
                 return value == number;
             });
    }

    void number(const QString& key, float& number, float low, float high)
    {
        read(key, QObject::tr("a number from %1 to %2").arg(low).arg(high), [&](const QJsonValue& value) {
            number = float(std::clamp(value.toDouble(), -1e30, 1e30));
            return value.isDouble() && number >= low && number <= high;
        });
    }

    void vector(const QString& key, glm::vec3& vector)
    {
        read(key, QObject::tr("a list of three numbers"), [&](const QJsonValue& value) {
            const std::vector<float> numbers = numbersIn(value);
            if (numbers.size() == 3)
                vector = {numbers[0], numbers[1], numbers[2]};
            return numbers.size() == 3;
        });
    }

    template <typename Enum>
    void choice(const QString& key, Enum& choice, const QStringList& names)
    {
        read(key, QObject::tr("one of %1").arg(names.join(", ")), [&](const QJsonValue& value) {
            choice = Enum(std::max<qsizetype>(names.indexOf(value.toString()), 0));
            return names.contains(value.toString());
        });
    }

    void path(const QString& key, QString& path)
    {
        const QString expected =
            QObject::tr("a relative path that stays inside the preset's folder, and '%1' is not")
                .arg(unread_.value(key).toString());
        read(key, unread_.value(key).isString() ? expected : QObject::tr("a path in quotes"),
             [&](const QJsonValue& value) {
                 path =
                     value.toString().isEmpty() ? QString() : resolve_(value.toString()).value_or(QString());
                 return !path.isEmpty();
             });
    }

    void asset(const QString& key, QString& name)
    {
        if (isBuiltInAsset(unread_.value(key).toString()))
            text(key, name);
        else
            path(key, name);
    }

    void object(const QString& key, const std::function<void(Reader&)>& visit)
    {
        read(key, QObject::tr("an object, in braces"), [&](const QJsonValue& value) {
            Reader inner(value.toObject(), prefix_ + key + '.', resolve_, findings_);
            visit(inner);
            inner.noteUnread();
            return value.isObject();
        });
    }

    bool has(const QString& key, QJsonValue::Type type, bool) const
    {
        return unread_.value(key).type() == type;
    }

    void lights(const QString& key, PointLights& items,
                const std::function<void(Reader&, PointLight&)>& visit)
    {
        read(key, QObject::tr("a list of up to %1 objects").arg(items.size()), [&](const QJsonValue& value) {
            const QJsonArray array = value.toArray();
            for (qsizetype i = 0; i < std::min(array.size(), qsizetype(items.size())); ++i) {
                const QString name = QString("%1[%2]").arg(key).arg(i);
                unread_[name] = array[i];
                object(name, [&](Reader& fields) { visit(fields, items[i]); });
            }
            return value.isArray() && array.size() <= qsizetype(items.size());
        });
    }

    void material(Material& material)
    {
        NamedValues values;
        for (const QString& key : unread_.keys()) {
            NamedValue& result = values[key.toStdString()];
            if (unread_.value(key).isString())
                asset(key, result.emplace<QString>());
            read(key, QObject::tr("a number, a list of up to four, or a path"), [&](const QJsonValue& value) {
                const std::vector<float> numbers = numbersIn(value);
                glm::vec4& vector = result.emplace<glm::vec4>(0, 0, 0, numbers.size() == 3 ? 1 : 0);
                std::copy_n(numbers.begin(), std::min<size_t>(numbers.size(), 4), &vector[0]);
                return !numbers.empty() && numbers.size() <= 4;
            });
        }
        material = materialFrom(values);
    }

private:
    /// Passes a field's value to `take`, and records an error if that refuses it. A missing field keeps its
    /// default.
    void read(const QString& key, const QString& expected, const std::function<bool(const QJsonValue&)>& take)
    {
        if (unread_.contains(key) && !take(unread_.take(key)))
            findings_.errors << QObject::tr("\"%1\" must be %2").arg(prefix_ + key, expected);
    }

    QJsonObject unread_;
    QString prefix_;
    const PathResolver& resolve_;
    Findings& findings_;
};

/// The shortest decimal that reads back as this float: 0.2, not 0.20000000298.
double shortest(float number)
{
    char digits[32];
    const char* end = std::to_chars(digits, std::end(digits), number).ptr;
    return QByteArray(digits, end - digits).toDouble();
}

struct Writer {
    void text(const QString& key, const QString& text) { set(key, text, text.isEmpty()); }
    void texts(const QString& key, const QStringList& texts)
    {
        set(key, QJsonArray::fromStringList(texts), texts.isEmpty());
    }
    void flag(const QString& key, bool flag) { json[key] = flag; }
    void integer(const QString& key, int number) { set(key, number, number == 0); }
    void number(const QString& key, int number, int, int) { json[key] = number; }
    bool has(const QString& key, QJsonValue::Type type, bool isSet) const
    {
        return isSet || json.value(key).type() == type;
    }
    void number(const QString& key, float number, float, float) { json[key] = shortest(number); }
    void path(const QString& key, const QString& path) { text(key, path); }
    void asset(const QString& key, const QString& name) { text(key, name); }
    void choice(const QString& key, auto choice, const QStringList& names) { json[key] = names[int(choice)]; }

    void vector(const QString& key, auto vector)
    {
        QJsonArray numbers;
        for (int i = 0; i < vector.length(); ++i)
            numbers << shortest(vector[i]);
        json[key] = numbers;
    }

    void object(const QString& key, const std::function<void(Writer&)>& visit)
    {
        Writer inner{json.value(key).toObject()};
        visit(inner);
        json[key] = inner.json;
    }

    /// Writes the point lights. Trailing lights that still have their defaults, and that the file does not
    /// list, are left out.
    void lights(const QString& key, const PointLights& items,
                const std::function<void(Writer&, const PointLight&)>& visit)
    {
        QJsonArray array = json.value(key).toArray();
        for (qsizetype i = 0; i < qsizetype(items.size()); ++i) {
            if (i >= array.size() &&
                std::equal(items.begin() + i, items.end(), defaultPointLights.begin() + i))
                break;
            if (i == array.size())
                array << QJsonObject();
            Writer inner{array[i].toObject()};
            visit(inner, items[i]);
            array[i] = inner.json;
        }
        set(key, array, array.isEmpty());
    }

    void material(const Material& material)
    {
        json = {};
        for (const auto& [name, value] : namedValuesOf(material)) {
            const QString key = QString::fromStdString(name);
            const auto* numbers = std::get_if<glm::vec4>(&value);
            if (!numbers)
                text(key, std::get<QString>(value));
            else if (*numbers == glm::vec4(numbers->x, 0, 0, 0))
                json[key] = shortest(numbers->x);
            else
                vector(key, *numbers);
        }
    }

    void set(const QString& key, const QJsonValue& value, bool isLeftOut)
    {
        if (isLeftOut)
            json.remove(key);
        else
            json[key] = value;
    }

    QJsonObject json;
};

} // namespace

Result<Preset> presetFromJson(const QJsonObject& json, const QString& file, const PathResolver& resolve)
{
    QJsonObject fields = json;
    const int version = fields.take("version").toInt();
    if (version < 1)
        return failIn(
            file, QObject::tr("there is no format version; add \"version\": %1").arg(presetFormatVersion));
    if (version > presetFormatVersion) {
        return failIn(
            file,
            QObject::tr("this is format version %1, and this Shaderpot reads up to %2; get a newer Shaderpot")
                .arg(version)
                .arg(presetFormatVersion));
    }

    Preset preset{.json = json};
    Reader::Findings findings;
    Reader reader(fields, {}, resolve, findings);
    visitFields(reader, preset, version);
    reader.noteUnread();
    SceneSettings& scene = preset.look.scene;
    if (version == 1 && !isBuiltInAsset(scene.mesh))
        scene.meshAxes = MeshAxes::Version1;
    if (!json.contains("shader"))
        findings.errors << QObject::tr("\"shader\" must name the shader's file");
    if (!isUsableOffset(scene.light))
        findings.errors << QObject::tr("\"scene.light.direction\" must have a length");
    if (!isUsableOffset(scene.camera.position - scene.camera.target))
        findings.errors << QObject::tr("\"scene.camera.position\" must be some way from the target");
    if (!findings.errors.isEmpty())
        return failIn(file, findings.errors.join("; "));
    for (const QString& field : findings.unknownFields)
        preset.warnings.push_back(
            {QObject::tr("the unknown field \"%1\" is kept, but has no effect").arg(field), file});
    return preset;
}

QJsonObject presetToJson(const Preset& preset)
{
    Writer writer{preset.json};
    const SceneSettings& scene = preset.look.scene;
    const bool fitsVersion1 = isBuiltInAsset(scene.mesh) || scene.meshAxes == MeshAxes::Version1;
    const int version = preset.json["version"] == 1 && fitsVersion1 ? 1 : presetFormatVersion;
    writer.json["version"] = version;
    visitFields(writer, preset, version);
    return writer.json;
}

} // namespace shaderpot
