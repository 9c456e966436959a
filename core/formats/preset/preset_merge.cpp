#include "core/formats/preset/preset_merge.h"

#include "core/formats/preset/preset_json.h"

#include <QJsonArray>

namespace shaderpot {

namespace {

/// The preset as JSON with every known field present, including those that a file omits while they have their
/// default values.
QJsonObject allFieldsOf(Preset preset)
{
    QJsonArray lights;
    for (size_t i = 0; i < preset.look.scene.pointLights.size(); ++i)
        lights << QJsonObject();
    preset.json = {{"scene", QJsonObject{{"pointLights", lights}, {"fog", QJsonObject()}}}};
    return presetToJson(preset);
}

/// Merges one value, recursively. A missing field is an undefined value, so additions and removals merge like
/// any other change.
QJsonValue merged(const QJsonValue& base, const QJsonValue& ours, const QJsonValue& theirs,
                  const QString& name, QStringList& conflicts)
{
    if (ours == base || ours == theirs)
        return theirs;
    if (theirs == base)
        return ours;
    // The camera is merged as a whole: a mix of two cameras' fields would be a view that nobody chose.
    if (ours.isObject() && theirs.isObject() && name != "scene.camera") {
        QStringList keys = ours.toObject().keys() + theirs.toObject().keys();
        keys.removeDuplicates();
        QJsonObject fields;
        for (const QString& key : keys)
            fields.insert(key, merged(base[key], ours[key], theirs[key],
                                      name.isEmpty() ? key : name + '.' + key, conflicts));
        return fields;
    }
    if (ours[0].isObject() && theirs[0].isObject()) {
        QJsonArray items;
        for (qsizetype i = 0; i < ours.toArray().size(); ++i)
            items << merged(base[i], ours[i], theirs[i], QString("%1[%2]").arg(name).arg(i), conflicts);
        return items;
    }
    conflicts << name;
    return ours;
}

} // namespace

MergedPreset mergePresets(const Preset& base, const Preset& ours, const Preset& theirs)
{
    MergedPreset result{ours};
    const QJsonValue json =
        merged(allFieldsOf(base), allFieldsOf(ours), allFieldsOf(theirs), {}, result.conflicts);
    if (Result<Preset> read = presetFromJson(json.toObject(), {}, [](const QString& path) { return path; }))
        result.preset = std::move(*read);
    else // Each side's changes are valid, but not together.
        result.conflicts << "scene";
    // The axes belong to the mesh file that they were stored with.
    SceneSettings& scene = result.preset.look.scene;
    if (ours.look.scene.mesh != theirs.look.scene.mesh)
        scene.meshAxes = (scene.mesh == ours.look.scene.mesh ? ours : theirs).look.scene.meshAxes;
    result.preset.origin = ours.origin;
    result.preset.source = ours.source;
    result.preset.folder = ours.folder;
    result.preset.json = theirs.json;
    result.preset.warnings = theirs.warnings;
    return result;
}

} // namespace shaderpot
