#pragma once

#include "app/cli/command.h"

#include <QStringList>

// Options::Parser for the plain kinds of value. Each keeps a reference to its place.
namespace shaderpot::cli {

std::optional<float> parseNumber(const QString& text, float low, float high);

template <typename Enum>
std::optional<Enum> parseChoice(const QString& text, const QStringList& names)
{
    const qsizetype index = names.indexOf(text.toLower());
    return index < 0 ? std::nullopt : std::optional(Enum(index));
}

Options::Parser wholeNumber(std::optional<int>& place, int limit);
Options::Parser number(float& place, float low, float high);
/// Adds to the list each time.
Options::Parser listOf(QStringList& place);

template <typename Enum>
Options::Parser choice(std::optional<Enum>& place, const QStringList& names)
{
    return [&place, names](const QString& text) {
        place = parseChoice<Enum>(text, names);
        return place ? std::nullopt
                     : std::optional(names.mid(0, names.size() - 1).join(", ") + " or " + names.last());
    };
}

} // namespace shaderpot::cli
