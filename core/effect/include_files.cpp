#include "core/effect/include_files.h"

#include "core/base/file_io.h"
#include "core/base/text_file.h"
#include "core/effect/effect_compiler.h"

#include <QDir>

namespace shaderpot {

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
    } else if (QFileInfo::exists(absolute)) {
        if (Result<DecodedText> read = readTextFile(absolute))
            entry.file.emplace(path.toStdString(), std::move(read->text));
        else
            entry.problem = read.error().message.toStdString();
    }
    return entry;
}

cg::IncludeLookup IncludeFiles::find(std::string_view name, const SourceFile& from, const SourceFile& shader)
{
    const QString relative = QString::fromUtf8(name).replace('\\', '/');
    bool leavesPreset = false;
    for (const SourceFile* beside : {&from, &shader}) {
        if (beside->isBuiltIn() ||
            QFileInfo(QString::fromStdString(beside->name())).path() == builtInPresetFolder)
            continue;
        const QString path =
            QDir::cleanPath(QFileInfo(QString::fromStdString(beside->name())).dir().filePath(relative));
        if (!request_.boundary.isEmpty() && !isInside(request_.boundary, path)) {
            leavesPreset = true;
            continue;
        }
        const Entry& entry = load(path);
        if (entry.file || !entry.problem.empty())
            return {entry.file ? &*entry.file : nullptr, entry.problem};
    }
    const QString shared = QString(builtInPresetFolder) + '/' + relative;
    if (!relative.contains('/') && QFileInfo(shared).isFile())
        return {&load(shared).file.value(), {}};
    return {nullptr,
            leavesPreset ? "a preset may read only the files in its own folder; copy this one there" : ""};
}

QStringList IncludeFiles::paths() const
{
    QStringList paths;
    for (const auto& [path, entry] : entries_)
        paths << path;
    return paths;
}

} // namespace shaderpot
