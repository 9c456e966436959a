#include "core/formats/preset/library.h"

#include "core/base/file_io.h"
#include "core/base/json_file.h"
#include "core/formats/preset/portable_names.h"
#include "core/lang/project/compile_request.h"

#include <QDir>
#include <QRegularExpression>

namespace shaderpot {

bool isPresetFolder(const QString& folder)
{
    return pathExists(folder + '/' + presetFileName);
}

QString builtInFolder(const QString& id)
{
    return QString(builtInPresetFolder) + '/' + id;
}

Result<Preset> readLibraryFolder(const QString& folder)
{
    return readPresetFolder(folder).map([&](Preset preset) {
        if (folder.startsWith(builtInPresetFolder)) {
            preset.origin = Preset::Origin::BuiltIn;
            preset.source = preset.id();
        }
        return preset;
    });
}

QString userPresetFolder()
{
    return dataFolder() + "/presets";
}

PresetList listPresets(const QStringList& otherFolders)
{
    QStringList folders = otherFolders;
    for (const QString& parent : {QString(builtInPresetFolder), userPresetFolder()}) {
        for (const QFileInfo& folder : QDir(parent).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
            folders << folder.filePath();
    }
    folders.removeDuplicates();

    PresetList list;
    for (const QString& folder : folders) {
        if (!isPresetFolder(folder))
            continue;
        if (Result<Preset> preset = readLibraryFolder(folder))
            list.presets.push_back(std::move(*preset));
        else
            list.errors.push_back(preset.error());
    }
    const auto key = [](const Preset& preset) {
        const bool isUsers = preset.origin != Preset::Origin::BuiltIn;
        return std::tuple(isUsers, isUsers ? 0 : preset.order, preset.title.toCaseFolded(), preset.source);
    };
    std::sort(list.presets.begin(), list.presets.end(),
              [&](const Preset& a, const Preset& b) { return key(a) < key(b); });
    return list;
}

QString newPresetFolder(const QString& parent, const QString& title)
{
    static const QRegularExpression word(R"([\p{L}\p{M}\p{N}]+)");
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(title))
        words << match.captured().toLower();
    const QString stem = words.isEmpty() ? "preset" : portableName(words.join('-').left(60));
    QString name = stem;
    for (int number = 2; QFileInfo::exists(parent + '/' + name) || isPresetFolder(builtInFolder(name));
         ++number)
        name = stem + '-' + QString::number(number);
    return parent + '/' + name;
}

Result<> renamePreset(const QString& folder, const QString& title)
{
    const QString file = folder + '/' + presetFileName;
    return readJsonFile(file).and_then([&](QJsonObject json) {
        json["title"] = title;
        return saveFile(file, formatJson(json));
    });
}

} // namespace shaderpot
