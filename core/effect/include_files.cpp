#include "core/effect/include_files.h"

#include "core/base/text_file.h"

#include <QDir>

namespace shaderpot {

const IncludeFiles::Entry& IncludeFiles::load(const QString& path)
{
    const QString absolute = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    const auto [place, isNew] = entries_.try_emplace(absolute);
    Entry& entry = place->second;
    if (!isNew)
        return entry;
    if (const auto unsaved = unsaved_.find(absolute); unsaved != unsaved_.end()) {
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
    for (const SourceFile* beside : {&from, &shader}) {
        if (beside->isBuiltIn())
            continue;
        const QDir folder = QFileInfo(QString::fromStdString(beside->name())).dir();
        const Entry& entry = load(QDir::cleanPath(folder.filePath(relative)));
        if (entry.file || !entry.problem.empty())
            return {entry.file ? &*entry.file : nullptr, entry.problem};
    }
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
