#include "core/assets/cubemap/naming.h"

#include "core/assets/cubemap/cubemap.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <map>

namespace shaderpot {

namespace {

/// The conventions for naming faces, from the least likely to occur by chance to the most likely.
enum class Scheme { Axes, Words, Quake, Letters, Digits, DigitsFromOne };

/// A word that names a face in one scheme. Its role is the number of the face that it means in the scheme's
/// first reading; other readings assign the roles to other faces.
struct Token {
    Scheme scheme;
    int role;
    QString text;
};

std::vector<Token> makeTokens()
{
    std::vector<Token> tokens;
    for (int face = 0; face < 6; ++face) {
        const QChar axis = "xyz"[face / 2];
        for (const QString& sign :
             QString(face % 2 ? "- n neg negative minus" : "+ p pos positive plus").split(' ')) {
            for (const QString& gap :
                 sign.size() > 1 ? QStringList{"", "_", "-", " ", "."} : QStringList{""}) {
                tokens.push_back({Scheme::Axes, face, sign + gap + axis});
                tokens.push_back({Scheme::Axes, face, axis + gap + sign});
            }
        }
    }
    const std::pair<Scheme, QString> lists[] = {
        {Scheme::Words, "right|右 left|左 top|up|上 bottom|down|bot|下 front|forward|前 back|后|後"},
        {Scheme::Quake, "ft bk up dn rt lf"},
        {Scheme::Letters, "r l u d f b"},
        {Scheme::Digits, "0 1 2 3 4 5"},
        {Scheme::DigitsFromOne, "1 2 3 4 5 6"}};
    for (const auto& [scheme, list] : lists) {
        for (int role = 0; role < 6; ++role) {
            for (const QString& text : list.section(' ', role, role).split('|'))
                tokens.push_back({scheme, role, text});
        }
    }
    return tokens;
}

/// Files whose names are the same but for a token of one scheme.
struct Set {
    Scheme scheme = Scheme::Axes;
    std::array<QStringList, 6> roles;
    bool isDelimited = true; ///< Each token stands apart from the rest of the name.

    int count() const
    {
        return int(std::ranges::count_if(roles, [](const QStringList& files) { return !files.isEmpty(); }));
    }
    bool contains(const QString& path) const
    {
        return std::ranges::any_of(roles, [&](const QStringList& files) { return files.contains(path); });
    }
    /// Whether the set has enough files to rule out chance. Single letters and digits need more than words
    /// do.
    bool isConvincing() const { return count() >= (scheme >= Scheme::Letters ? 5 : 3); }
};

/// How much of the rest of two names must agree.
enum class Likeness { Same, ButForNumbersAndWords, None };

bool isWordBreak(const QString& name, qsizetype at)
{
    return at == 0 || at == name.size() || !name[at - 1].isLetter() || !name[at].isLetter() ||
           (name[at - 1].isLower() && name[at].isUpper());
}

std::vector<Set> findSets(const QStringList& paths, Likeness likeness)
{
    static const std::vector<Token> tokens = makeTokens();
    static const QRegularExpression varying(R"(\d|right|left|top|up|bottom|down|front|back)");
    std::map<std::pair<Scheme, QString>, Set> sets;
    for (const QString& path : paths) {
        const QString name = QFileInfo(path).completeBaseName();
        const QString folded = name.toCaseFolded();
        for (const Token& token : tokens) {
            const bool isDigit = token.scheme >= Scheme::Digits;
            for (qsizetype at = folded.indexOf(token.text); at >= 0;
                 at = folded.indexOf(token.text, at + 1)) {
                const qsizetype end = at + token.text.size();
                const bool isDelimited = isWordBreak(name, at) && isWordBreak(name, end);
                if ((isDigit && end < name.size() && name[end].isDigit()) ||
                    (likeness != Likeness::Same && (isDigit || !isDelimited)) ||
                    (token.scheme == Scheme::Letters && !isWordBreak(name, end)))
                    continue;
                QString rest = folded.left(at) + '*' + folded.mid(end);
                if (likeness != Likeness::Same)
                    rest = likeness == Likeness::None ? QString() : rest.remove(varying);
                Set& set = sets[{token.scheme, rest}];
                set.scheme = token.scheme;
                set.isDelimited &= isDelimited;
                if (!set.roles[token.role].contains(path))
                    set.roles[token.role] << path;
            }
        }
    }
    std::vector<Set> found;
    found.reserve(sets.size());
    for (auto& [key, set] : sets)
        found.push_back(std::move(set));
    return found;
}

/// The set that covers the most faces. If there are several complete sets, their first files are listed
/// together under one role, so that the caller reports the ambiguity.
Set bestSet(const QStringList& paths, Likeness likeness, const QString& member)
{
    std::vector<Set> sets = findSets(paths, likeness);
    std::erase_if(sets, [&](const Set& set) {
        const bool isPlain = set.isDelimited && set.scheme <= Scheme::Quake;
        return (!member.isEmpty() && !set.contains(member)) || !(set.isConvincing() || isPlain);
    });
    std::ranges::stable_sort(sets, std::greater(), &Set::count);
    Set best = sets.empty() ? Set() : sets[0];
    for (size_t i = 1; i < sets.size() && sets[i].count() == 6 && member.isEmpty(); ++i) {
        if (sets[i].scheme < Scheme::Digits || best.scheme >= Scheme::Digits)
            best.roles[0] << sets[i].roles[0];
    }
    best.roles[0].removeDuplicates();
    return best;
}

std::vector<Reading> readingsOf(Scheme scheme, const std::array<QString, 6>& files)
{
    const auto isNamed = [&](int face, const char* word) {
        return QFileInfo(files[face]).fileName().contains(word, Qt::CaseInsensitive);
    };
    std::vector<Reading> readings{{{}, files}};
    bool prefersSecond = false;
    if (scheme == Scheme::Words) {
        readings[0].description = QObject::tr("as in OpenGL tutorials, where right is +X");
        readings.push_back({QObject::tr("as in Unity's six-sided skybox, where left is +X"), files});
        std::swap(readings[1].files[0], readings[1].files[1]);
        readings.push_back(
            {QObject::tr("as a camera that looks along -Z would, with right at +X and front at -Z"), files,
             0});
        std::swap(readings[2].files[4], readings[2].files[5]);
        prefersSecond = isNamed(3, "down");
    } else if (scheme >= Scheme::Digits) {
        readings[0].description = QObject::tr("in the GPU's order, +X -X +Y -Y +Z -Z");
        readings.push_back({QObject::tr("in Minecraft's order, +Z +X -Z -X +Y -Y"),
                            {files[1], files[3], files[4], files[5], files[0], files[2]}});
        // Two are tried, as one may be missing.
        prefersSecond = isNamed(0, "panorama") || isNamed(1, "panorama");
        // With Minecraft's file names, the GPU's order is accepted only if nearly all seams match.
        readings[0].mostMisfits = prefersSecond ? 2 : 12;
        readings[0].isNumbered = readings[1].isNumbered = true;
    }
    if (prefersSecond)
        std::swap(readings[0], readings[1]);
    return readings;
}

} // namespace

Result<std::vector<Reading>> readFaceNames(const QStringList& paths, const QString& member)
{
    Set set = bestSet(paths, Likeness::Same, member);
    for (const Likeness likeness : {Likeness::ButForNumbersAndWords, Likeness::None}) {
        if (set.isConvincing() || (likeness == Likeness::None && paths.size() != 6))
            break;
        if (Set looser = bestSet(paths, likeness, member); looser.count() >= 5)
            set = std::move(looser);
    }
    if (set.count() == 0)
        return {};
    std::array<QString, 6> files;
    for (int role = 0; role < 6; ++role) {
        QStringList candidates = set.roles[role];
        const auto isUnlike = [&](const QString& path) {
            return set.roles[role].contains(member) ? path != member
                                                    : QFileInfo(path).suffix() != QFileInfo(member).suffix();
        };
        // If the folder holds the same sky in two file formats, the one that `member` has is used.
        const bool areAllTwice =
            std::ranges::all_of(set.roles, [](const QStringList& each) { return each.size() > 1; });
        if (!member.isEmpty() && areAllTwice && !std::ranges::all_of(candidates, isUnlike))
            candidates.removeIf(isUnlike);
        if (candidates.size() > 1) {
            return failIn(
                QFileInfo(candidates[0]).path(),
                QObject::tr(
                    "both %1 and %2 could be the %3 face; name the six files to use, or move one away")
                    .arg(QFileInfo(candidates[0]).fileName(), QFileInfo(candidates[1]).fileName(),
                         faceAxes[role]));
        }
        files[role] = candidates.value(0);
    }
    return readingsOf(set.scheme, files);
}

} // namespace shaderpot
