#include "app/document/recovery_file.h"

#include "core/base/json_file.h"
#include "core/formats/preset/preset_json.h"

#include <QFileInfo>
#include <QJsonArray>

namespace shaderpot {

namespace {

constexpr int formatVersion = 1;

/// It holds every open text twice, and JSON's escapes make each longer, so the limit for one text is no
/// guide.
constexpr qint64 maxRecoveryBytes = qint64(2000) << 20;

QJsonObject toJson(const TextBuffer& buffer)
{
    const TextEncoding& encoding = buffer.encoding();
    QJsonObject spellings;
    for (const auto& [character, bytes] : encoding.spellings)
        spellings[QString::fromUtf8(character)] = QString(bytes.toHex());
    return {{"path", buffer.path()},
            {"name", buffer.name()},
            {"text", QString::fromStdString(buffer.text())},
            {"saved", QString::fromStdString(buffer.savedText())},
            {"encoding", QString(encoding.name)},
            {"byteOrderMark", encoding.byteOrderMark},
            {"falseMark", encoding.hasFalseMark},
            {"strayBytes", encoding.hasStrayBytes},
            {"spellings", spellings}};
}

TextEncoding encodingOf(const QJsonValue& file)
{
    TextEncoding encoding{file["encoding"].toString("UTF-8").toUtf8(), file["byteOrderMark"].toBool(),
                          file["falseMark"].toBool(), file["strayBytes"].toBool()};
    for (const QString& character : file["spellings"].toObject().keys())
        encoding.spellings[character.toUtf8()] =
            QByteArray::fromHex(file["spellings"][character].toString().toUtf8());
    return encoding;
}

QJsonObject toJson(const Draft& draft)
{
    QJsonArray files;
    for (const auto& buffer : draft.buffers)
        files << toJson(*buffer);
    const auto lookToJson = [&](const Look& look) {
        return presetToJson({.shaderPath = draft.buffers.front()->name(), .look = look});
    };
    return {{"source", draft.preset.source},
            {"folder", draft.preset.folder},
            {"files", files},
            {"look", lookToJson(draft.look)},
            {"savedLook", lookToJson(draft.preset.look)}};
}

Result<Draft> draftFromJson(const QJsonObject& json, const QString& file)
{
    Result<Draft> opened = Draft::open(json["source"].toString());
    Draft draft = opened ? std::move(*opened) : Draft();
    // An archive is unpacked to another place each time.
    const auto moved = [before = json["folder"].toString(), now = draft.preset.folder](const QString& path) {
        return !before.isEmpty() && !now.isEmpty() && path.startsWith(before + '/')
                   ? now + path.mid(before.size())
                   : path;
    };
    const Result<Preset> look = presetFromJson(json["look"].toObject(), file, moved);
    if (!look)
        return fail(look.error());
    draft.look = look->look;
    // With the look that the changes were made to, a save can tell them from what others have stored since.
    if (const Result<Preset> saved = presetFromJson(json["savedLook"].toObject(), file, moved);
        saved && opened)
        draft.preset.look = saved->look;
    draft.buffers.clear();
    for (const QJsonValue each : json["files"].toArray()) {
        if (!each["text"].isString())
            return failIn(file, QObject::tr("one of \"files\" has no \"text\""));
        const DecodedText saved{each["saved"].toString().toStdString(), encodingOf(each)};
        auto buffer = std::make_unique<TextBuffer>(moved(each["path"].toString()), saved,
                                                   QFileInfo(each["name"].toString()).suffix());
        buffer->setText(each["text"].toString().toStdString());
        draft.buffers.push_back(std::move(buffer));
    }
    if (draft.buffers.empty())
        return failIn(file, QObject::tr("a draft has no \"files\""));
    return draft;
}

} // namespace

QJsonObject recoveryToJson(const std::vector<const Draft*>& drafts, bool isUndrawn)
{
    QJsonArray list;
    for (const Draft* draft : drafts)
        list << toJson(*draft);
    return {{"version", formatVersion}, {"undrawn", isUndrawn}, {"drafts", list}};
}

Result<RecoveredWork> readRecoveryFile(const QString& path)
{
    return readJsonFile(path, maxRecoveryBytes)
        .and_then([&](const QJsonObject& json) -> Result<RecoveredWork> {
            if (json["version"].toInt() != formatVersion)
                return failIn(path,
                              QObject::tr("this Shaderpot reads only format version %1").arg(formatVersion));
            RecoveredWork work{.wasUndrawn = json["undrawn"].toBool()};
            for (const QJsonValue each : json["drafts"].toArray()) {
                Result<Draft> draft = draftFromJson(each.toObject(), path);
                if (!draft)
                    return fail(draft.error());
                work.drafts.push_back(std::move(*draft));
            }
            if (work.drafts.empty())
                return failIn(path, QObject::tr("there are no \"drafts\""));
            return work;
        });
}

} // namespace shaderpot
