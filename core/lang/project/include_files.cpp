#include "core/lang/project/include_files.h"

#include "core/base/file_io.h"
#include "core/base/stray_bytes.h"
#include "core/base/text_file.h"
#include "core/lang/project/compile_request.h"

#include <QDir>
#include <fmt/format.h>

namespace shaderpot {

namespace {

QStringList candidatesFor(const QString& name, const SourceFile& from, const SourceFile& shader)
{
    QStringList paths;
    for (const SourceFile* beside : {&from, &shader}) {
        const QFileInfo file(QString::fromStdString(beside->name()));
        if (!beside->isBuiltIn() && file.path() != builtInPresetFolder)
            paths << QDir::cleanPath(file.dir().filePath(name));
    }
    // A project has no mark of its own that survives copying, so any folder above may be its root.
    if (name.startsWith("Assets/", Qt::CaseInsensitive) ||
        name.startsWith("Packages/", Qt::CaseInsensitive)) {
        const QString place = absolutePath(QString::fromStdString(shader.name()));
        for (qsizetype end = place.lastIndexOf('/'); end > 0; end = place.lastIndexOf('/', end - 1))
            paths << QDir::cleanPath(place.left(end + 1) + name);
    }
    paths.removeDuplicates();
    return paths;
}

/// Whether `entry` is `name` as a zip file from a Chinese, Japanese, Korean or Western Windows leaves it.
bool isInCodePage(const QString& entry, const QString& name)
{
    const auto matches = [&](const char* encoding) {
        return encodeText(name.toStdString(), {encoding}) == bytesOfPath(entry);
    };
    return hasStrayBytes(entry) &&
           std::ranges::any_of(std::array{"GB18030", "BIG5", "CP932", "UHC", "CP850", "WINDOWS-1252"},
                               matches);
}

} // namespace

const IncludeFiles::Entry& IncludeFiles::load(const QString& path)
{
    const QString absolute = absolutePath(path);
    const auto [place, isNew] = entries_.try_emplace(absolute);
    Entry& entry = place->second;
    if (!isNew)
        return entry;
    if (const auto unsaved = request_.unsavedIncludes.find(absolute);
        unsaved != request_.unsavedIncludes.end()) {
        entry.file.emplace(path.toStdString(), unsaved->second);
    } else if (pathExists(absolute)) {
        if (Result<DecodedText> read = readTextFile(absolute))
            entry.file.emplace(path.toStdString(), std::move(read->text));
        else
            entry.problem = fileProblem(read.error().message);
    }
    return entry;
}

const SourceFile* IncludeFiles::open(const QString& path)
{
    const Entry& entry = load(path);
    return entry.file ? &*entry.file : nullptr;
}

QString IncludeFiles::inItsOwnCase(const QString& path) const
{
    const QFileInfo wanted(absolutePath(path));
    for (const auto& [unsaved, text] : request_.unsavedIncludes) {
        if (unsaved.compare(wanted.filePath(), Qt::CaseInsensitive) == 0)
            return unsaved;
    }
    if (pathExists(wanted.filePath()) || wanted.path() == wanted.filePath())
        return wanted.filePath();
    const QString folder = inItsOwnCase(wanted.path());
    for (const QString& entry : folder.isEmpty() ? QStringList() : namesIn(folder)) {
        if (entry.compare(wanted.fileName(), Qt::CaseInsensitive) == 0 ||
            isInCodePage(entry, wanted.fileName()))
            return QDir(folder).filePath(entry);
    }
    return {};
}

lang::IncludeLookup IncludeFiles::find(std::string_view name, const SourceFile& from,
                                       const SourceFile& shader)
{
    if (name.starts_with("Packages/com.unity."))
        return {}; // Ours, even where the project has its own copy.
    const QString relative = QString::fromUtf8(name).replace('\\', '/');
    QStringList candidates = candidatesFor(relative, from, shader);
    const auto isOutside = [this](const QString& path) {
        return !request_.boundary.isEmpty() && !isInside(request_.boundary, path);
    };
    const bool leavesPreset = candidates.removeIf(isOutside) > 0;

    for (const QString& path : candidates) {
        const Entry& entry = load(path);
        if (entry.file || !entry.problem.empty())
            return {entry.file ? &*entry.file : nullptr, entry.problem};
    }
    for (const QString& path : candidates) {
        const QString found = inItsOwnCase(path);
        if (const SourceFile* file = found.isEmpty() || isOutside(found) ? nullptr : open(found)) {
            const QString spelling = found.section('/', -int(relative.section("../", -1).count('/')) - 1);
            if (hasStrayBytes(spelling))
                return {file, {}};
            return {file,
                    {},
                    {"include-letter-case",
                     "the file is spelt '{}'; where letter case counts, Unity will not find it",
                     spelling.toStdString()}};
        }
    }
    const QString shared = QString(builtInPresetFolder) + '/' + relative;
    if (!relative.contains('/') && QFileInfo(shared).isFile())
        return {&load(shared).file.value(), {}};
    if (leavesPreset)
        return {nullptr,
                {"include-outside-preset",
                 "a preset may read only the files in its own folder; copy this one there"}};
    return {};
}

QStringList IncludeFiles::paths() const
{
    QStringList paths;
    for (const auto& [path, entry] : entries_)
        paths << path;
    return paths;
}

} // namespace shaderpot
