#include "app/cli/application.h"
#include "app/cli/command.h"
#include "core/formats/preset/library.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <iostream>

namespace shaderpot::cli {

namespace {

QJsonObject toJson(const Preset& preset)
{
    const bool isBuiltIn = preset.origin == Preset::Origin::BuiltIn;
    QJsonObject json{{"id", preset.id()},
                     {"title", preset.title},
                     {"summary", preset.summary},
                     {"tags", QJsonArray::fromStringList(preset.tags)},
                     {"builtIn", isBuiltIn}};
    if (!isBuiltIn)
        json["folder"] = preset.folder;
    return json;
}

Exit printPresets(bool printsJson)
{
    QtApplication<QCoreApplication> qt;
    const PresetList list = listPresets();
    for (const Error& error : list.errors)
        print("warning", {"left out: " + error.message, error.file});
    QJsonArray json;
    for (const Preset& preset : list.presets) {
        json << toJson(preset);
        if (!printsJson)
            std::cout << preset.id().leftJustified(20).toStdString() << ' '
                      << (preset.summary.isEmpty() ? preset.title : preset.summary).simplified().toStdString()
                      << '\n';
    }
    if (printsJson)
        std::cout << QJsonDocument(json).toJson().toStdString();
    return Exit::Done;
}

} // namespace

Runner presetsCommand(Options options)
{
    const auto printsJson = std::make_shared<bool>();
    options.addFlag("--json", "Print the list as JSON", *printsJson);
    return [printsJson] { return printPresets(*printsJson); };
}

} // namespace shaderpot::cli
