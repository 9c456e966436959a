#include "core/formats/preset/portable_names.h"

#include <QRegularExpression>
#include <set>

namespace shaderpot {

namespace {

QString folderOf(const QString& path)
{
    return path.left(path.lastIndexOf('/') + 1);
}

QString nameOf(const QString& path)
{
    return path.section('/', -1);
}

QString numbered(QString name, int number)
{
    const qsizetype dot = name.lastIndexOf('.');
    return name.insert(dot > 0 ? dot : name.size(), QString("-%1").arg(number));
}

} // namespace

QString portableName(QString name)
{
    // The last range holds the stand-ins for stray bytes.
    static const QRegularExpression refused(R"([<>:"/\\|?*\x00-\x1F\x{10FE00}-\x{10FEFF}]|[. ]\z)");
    static const QRegularExpression device(
        R"(^(con|prn|aux|nul|(?:com|lpt)[\d\x{B9}\x{B2}\x{B3}])(?= *(\.|\z)))",
        QRegularExpression::CaseInsensitiveOption);
    return name.replace(refused, "_").replace(device, "\\1_");
}

std::map<QString, QString> portablePaths(const QStringList& paths,
                                         const std::function<bool(const QString&)>& mustStay)
{
    std::set<QString> entries;
    for (const QString& path : paths) {
        for (int last = 0; last <= path.count('/'); ++last)
            entries.insert(path.section('/', 0, last));
    }
    std::map<QString, QString> names;
    std::set<QString> taken;
    const auto take = [&](const QString& entry, const QString& name) {
        return taken.insert(folderOf(entry) + name.toCaseFolded()).second;
    };
    // Names that must stay choose first, then those that are good already, and the rest take what is left.
    for (const QString& entry : entries) {
        if (mustStay(nameOf(entry)))
            take(entry, names[entry] = nameOf(entry));
    }
    for (const QString& entry : entries) {
        if (const QString name = nameOf(entry); portableName(name) == name && take(entry, name))
            names[entry] = name;
    }
    std::map<QString, QString> placed;
    for (const QString& entry : entries) { // A folder sorts before what is in it.
        QString& name = names[entry];
        for (int number = 1; name.isEmpty(); ++number) {
            const QString plain = portableName(nameOf(entry));
            if (const QString next = number == 1 ? plain : numbered(plain, number); take(entry, next))
                name = next;
        }
        placed[entry] = entry.contains('/') ? placed.at(folderOf(entry).chopped(1)) + '/' + name : name;
    }
    return placed;
}

} // namespace shaderpot
