#include "app/cli/application.h"
#include "app/cli/loaded_source.h"
#include "app/cli/parsers.h"
#include "core/base/parallel.h"
#include "core/base/stray_bytes.h"
#include "core/open/open_source.h"

#include "core/base/file_io.h"
#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <iostream>

namespace shaderpot::cli {

namespace {

struct Checked {
    QString file;
    bool isOk = false;
    std::vector<Diagnostic> diagnostics;
};

QStringList shadersIn(const QString& folder)
{
    QStringList files;
    for (const QString& path : filesUnder(folder)) {
        // Projects hold other GLSL too.
        if (path.endsWith(".shader", Qt::CaseInsensitive) ||
            (isShadertoyFile(path) && readFile(path, 1 << 24).value_or(QByteArray()).contains("mainImage")))
            files << path;
    }
    files.sort();
    return files;
}

Checked check(const QString& file, bool isStrict, const EffectCompiler& compiler)
{
    const Result<Preset> preset = fileKind(file) == FileKind::Folder
                                      ? failIn(file, "there is no .shader file in this folder")
                                      : openSource(file);
    if (!preset)
        return {
            file,
            false,
            {{.file = preset.error().file.toStdString(), .message = fileProblem(preset.error().message)}}};
    Compilation compilation = compilePreset(*preset, compiler);
    bool isOk = compilation.effect != nullptr;
    for (Diagnostic& diagnostic : compilation.diagnostics) {
        if (isStrict && diagnostic.isRefusedByUnity) {
            diagnostic.severity = Severity::Error;
            isOk = false;
        }
    }
    return {file, isOk, std::move(compilation.diagnostics)};
}

QString idOf(const Message& message)
{
    return QString::fromUtf8(message.id());
}

/// Verbatim text is a string, and a nested message is an object.
QJsonArray argumentsOf(const Message& message)
{
    QJsonArray arguments;
    for (const Message& argument : message.arguments()) {
        if (argument.id().empty())
            arguments << withStrayBytesShown(QString::fromStdString(argument.text()));
        else
            arguments << QJsonObject{{"id", idOf(argument)}, {"arguments", argumentsOf(argument)}};
    }
    return arguments;
}

QJsonObject toJson(const Checked& checked)
{
    QJsonArray diagnostics;
    for (const Diagnostic& diagnostic : checked.diagnostics) {
        QJsonObject entry{{"file", withStrayBytesShown(QString::fromStdString(diagnostic.file))},
                          {"line", diagnostic.line},
                          {"column", diagnostic.column},
                          {"severity", severityName(diagnostic.severity)},
                          {"message", QString::fromStdString(diagnostic.message.text())},
                          {"id", idOf(diagnostic.message)},
                          {"arguments", argumentsOf(diagnostic.message)}};
        if (diagnostic.isRefusedByUnity)
            entry["refusedByUnity"] = true;
        diagnostics << entry;
    }
    return {{"file", withStrayBytesShown(checked.file)}, {"ok", checked.isOk}, {"diagnostics", diagnostics}};
}

Exit checkAll(const QStringList& inputs, bool printsJson, bool isStrict)
{
    QtApplication<QCoreApplication> qt;
    QStringList files;
    for (const QString& input : inputs) {
        const QStringList found = fileKind(input) == FileKind::Folder ? shadersIn(input) : QStringList();
        files << (found.isEmpty() ? QStringList{input} : found);
    }
    const EffectCompiler compiler;
    std::vector<Checked> results(files.size());
    parallelFor(int(files.size()), [&](int i) { results[i] = check(files.at(i), isStrict, compiler); });

    QJsonArray list;
    size_t passed = 0;
    for (const Checked& result : results) {
        report(result.diagnostics);
        list << toJson(result);
        passed += result.isOk;
    }
    if (printsJson)
        std::cout << QJsonDocument(list).toJson().toStdString();
    else
        std::cout << passed << " of " << results.size() << (results.size() == 1 ? " shader" : " shaders")
                  << " ok\n";
    return passed == results.size() ? Exit::Done : Exit::BadInput;
}

} // namespace

Runner checkCommand(Options options)
{
    const auto inputs = std::make_shared<QStringList>();
    const auto printsJson = std::make_shared<bool>();
    const auto isStrict = std::make_shared<bool>();

    options.add("FILE", "FILE|FOLDER", "Shaders, presets, and folders to search for shaders", listOf(*inputs),
                Options::Count::AtLeastOne);
    options.addFlag("--json", "Print the results as JSON", *printsJson);
    options.addFlag("--strict", "Count what Unity would refuse as an error", *isStrict);
    return [=] { return checkAll(*inputs, *printsJson, *isStrict); };
}

} // namespace shaderpot::cli
