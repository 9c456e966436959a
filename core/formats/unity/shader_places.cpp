#include "core/formats/unity/shader_places.h"

#include "core/base/file_io.h"
#include "core/base/text_file.h"
#include "core/lang/project/source_files.h"

#include <QDir>

#include <deque>

namespace shaderpot::unity {

namespace {

QString beside(const QString& file, const QString& name)
{
    return QDir::cleanPath(QFileInfo(file).path() + '/' + name);
}

Result<std::string> textOf(const QString& path, const CompileRequest& request)
{
    if (path == absolutePath(request.path))
        return request.text;
    if (const auto unsaved = request.unsavedIncludes.find(path); unsaved != request.unsavedIncludes.end())
        return unsaved->second;
    return readTextFile(path).map([](const DecodedText& file) { return file.text; });
}

/// Adds a shader and its includes to `files`, which maps each destination to the file that goes there. The
/// destinations are absolute for now, and are made relative once their common root is known.
Result<> placeWithIncludes(const CompileRequest& shader, const QString& shaderPlace,
                           std::map<QString, QString>& files)
{
    const std::vector<Inclusion> inclusions = inclusionsOf(shader);
    for (std::deque waiting{std::pair(shaderPlace, absolutePath(shader.path))}; !waiting.empty();
         waiting.pop_front()) {
        const auto& [place, path] = waiting.front();
        const auto [known, isNew] = files.emplace(place, path);
        if (known->second != path)
            return failIn(
                path, QObject::tr("this would take the place of %1; rename one of them").arg(known->second));
        for (const Inclusion& inclusion : isNew ? inclusions : std::vector<Inclusion>()) {
            if (inclusion.from != path)
                continue;
            if (QDir::isAbsolutePath(inclusion.written))
                return failIn(path, QObject::tr("an #include has an absolute path, which would not work "
                                                "elsewhere; make it relative"));
            const bool isBeside =
                beside(path, inclusion.written).compare(inclusion.path, Qt::CaseInsensitive) == 0;
            waiting.emplace_back(beside(isBeside ? place : shaderPlace, inclusion.written), inclusion.path);
        }
    }
    return {};
}

} // namespace

Result<PlacedSources> placeSources(const CompileRequest& request, const Compilation& compilation)
{
    const QString shader = absolutePath(request.path);
    std::map<QString, QString> files;
    for (const QString& path : QStringList{shader} + compilation.includePaths) {
        const Result<std::string> text = textOf(path, request);
        if (!text || (path != shader && !path.endsWith(".shader", Qt::CaseInsensitive)))
            continue;
        CompileRequest each = request;
        each.path = path;
        each.text = *text;
        if (const Result<> placed =
                placeWithIncludes(each, beside(shader, QFileInfo(path).fileName()), files);
            !placed)
            return fail(placed.error());
    }

    QString root = QFileInfo(shader).path();
    for (const auto& [place, path] : files) {
        while (!place.startsWith(root + '/') && root != QFileInfo(root).path())
            root = QFileInfo(root).path();
    }
    PlacedSources sources{QDir(root).relativeFilePath(shader)};
    for (const auto& [place, path] : files) {
        const QString name = QDir(root).relativeFilePath(place);
        const Result<std::string> text =
            name.startsWith("../") ? failIn(path, QObject::tr("an #include leads too far up to this file"))
                                   : textOf(path, request);
        if (!text)
            return fail(text.error());
        sources.texts[name] = *text;
    }
    return sources;
}

} // namespace shaderpot::unity
