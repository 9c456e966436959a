#include "core/assets/cubemap/layout.h"
#include "core/assets/mesh/shapes.h"
#include "core/scene/environments.h"
#include "packaging/describe/writers.h"

#include "core/scene/scene_settings.h"
#include <QRegularExpression>

namespace shaderpot::packaging {

using cli::CommandDescription;
using cli::OptionDescription;

namespace {

/// Asked of the program each time, so that the user's own presets are offered too.
constexpr const char* listPresets = "shaderpot presets 2>/dev/null | cut -d \" \" -f 1";

struct Values {
    QStringList words;
    bool areFiles = false;
    bool arePresets = false;
};

Values valuesOf(const OptionDescription& option)
{
    const QString& name = option.names.last();
    Values values{.areFiles = option.isPositional() ||
                              option.valueName.contains(QRegularExpression("FILE|FOLDER|OUT")),
                  .arePresets = name == "SOURCE" || name == "FILE"};
    // In a value's name, what is not in capitals stands for itself.
    values.words = option.valueName.split('|').filter(QRegularExpression("^[a-z0-9]+$"));
    if (name == "--mesh") {
        for (const BuiltInMesh& mesh : builtInMeshes())
            values.words << QString::fromUtf8(mesh.name.data(), qsizetype(mesh.name.size()));
    } else if (name == "--env") {
        for (const BuiltInEnvironment& environment : builtInEnvironments())
            values.words << environment.name;
    } else if (name.endsWith("-layout")) {
        values.words = layoutNames();
    } else if (name == "--fog") {
        values.words = fogModeNames();
    }
    return values;
}

QStringList namesOf(const Commands& commands)
{
    QStringList names;
    for (size_t index = 1; index < commands.size(); ++index)
        names << commands[index].name;
    return names;
}

/// The three shells all read this as plain text.
QString quoted(QString text)
{
    return '\'' + text.replace('\'', R"('\'')") + '\'';
}

QString bashOffer(const Values& values)
{
    QStringList words = values.words;
    if (values.arePresets)
        words << QString("$(%1)").arg(listPresets);
    return QString("words=\"%1\"%2").arg(words.join(' '), values.areFiles ? " files=1" : "");
}

QString bashBranch(const CommandDescription& command)
{
    QString branches;
    QStringList names;
    Values positional;
    for (const OptionDescription& option : command.options) {
        if (option.isPositional())
            positional = valuesOf(option);
        else
            names << option.names;
        if (!option.isPositional() && !option.valueName.isEmpty())
            branches +=
                QString("        %1) %2 ;;\n").arg(option.names.join(" | "), bashOffer(valuesOf(option)));
    }
    return QString("    %1)\n        case $previous in\n%2        *) if [[ $current == -* ]]; then "
                   "words=\"%3\"; else %4; fi ;;\n        esac\n        ;;\n")
        .arg(command.name.isEmpty() ? "*" : command.name, branches, names.join(' '), bashOffer(positional));
}

QString zshAction(const Values& values)
{
    if (values.arePresets)
        return "_shaderpot_sources";
    const QString words = '(' + values.words.join(' ') + ')';
    if (values.areFiles)
        return values.words.isEmpty() ? "_files" : "{compadd " + values.words.join(' ') + "; _files}";
    return values.words.isEmpty() ? " " : words;
}

QString zshBranch(const CommandDescription& command)
{
    const auto escaped = [](QString text) {
        return text.replace(QRegularExpression(R"([\[\]:])"), R"(\\0)");
    };
    QStringList specs;
    for (const OptionDescription& option : command.options) {
        const QString star = option.isRepeatable ? "*" : "";
        const QString action = zshAction(valuesOf(option));
        if (option.isPositional()) {
            specs << quoted(star + ':' + option.names[0] + ':' +
                            (command.name.isEmpty() ? "_shaderpot_first" : action));
            continue;
        }
        const QString value =
            option.valueName.isEmpty() ? "" : ':' + escaped(option.valueName) + ':' + action;
        for (const QString& name : option.names)
            specs << quoted(star + name + '[' + escaped(option.help) + ']' + value);
    }
    const QString separator = " \\\n        ";
    return (command.name.isEmpty() ? "*)\n" : command.name + ")\n    shift words\n    ((CURRENT--))\n") +
           "    _arguments" + separator + specs.join(separator) + "\n    ;;\n";
}

QString fishLine(const QString& condition, const OptionDescription& option)
{
    const Values values = valuesOf(option);
    QString line = "complete -c shaderpot -n " + quoted(condition);
    if (option.isPositional())
        return line + " -F" + (values.arePresets ? " -a " + quoted(QString("(%1)").arg(listPresets)) : "") +
               '\n';
    for (const QString& name : option.names)
        line += name.startsWith("--") ? " -l " + name.mid(2) : " -s " + name.mid(1);
    if (!option.valueName.isEmpty())
        line += values.areFiles ? " -r -F" : " -x";
    if (!values.words.isEmpty())
        line += " -a " + quoted(values.words.join(' '));
    return line + " -d " + quoted(option.help) + '\n';
}

} // namespace

QString bashCompletion(const Commands& commands)
{
    QString branches;
    for (const CommandDescription& command : commands) // The window's `*` must come last.
        branches.prepend(bashBranch(command));
    return QString(R"sh(# shellcheck shell=bash
_shaderpot() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command='' words='' files='' word
    ((COMP_CWORD > 1)) && command=${COMP_WORDS[1]}
    case $command in
%1    esac
    ((COMP_CWORD == 1)) && words+=" %2"
    # Not compgen -W, which would expand what the name of a preset's folder holds.
    COMPREPLY=()
    while read -r word; do
        [[ $word && $word == "$current"* ]] && COMPREPLY+=("$word")
    done <<<"${words// /$'\n'}"
    if [[ $files ]]; then
        compopt -o filenames 2>/dev/null
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
    fi
}
complete -F _shaderpot shaderpot
)sh")
        .arg(branches, namesOf(commands).join(' '));
}

QString zshCompletion(const Commands& commands)
{
    QStringList described;
    QString branches;
    for (size_t index = 1; index < commands.size(); ++index) {
        described << quoted(commands[index].name + ':' + commands[index].help);
        branches += zshBranch(commands[index]);
    }
    return QString(R"sh(#compdef shaderpot

_shaderpot_sources() {
    local -a presets=(${(f)"$(%1)"})
    local expl
    _wanted presets expl preset compadd -a presets
    _files
}

_shaderpot_first() {
    local -a described=(
        %2
    )
    ((CURRENT == 2)) && _describe command described
    _shaderpot_sources
}

local chosen=''
((CURRENT > 2)) && chosen=$words[2]
case $chosen in
%3esac
)sh")
        .arg(listPresets, described.join("\n        "), branches + zshBranch(commands[0]));
}

QString fishCompletion(const Commands& commands)
{
    const QString hasCommand = "__fish_seen_subcommand_from ";
    QString script = "complete -c shaderpot -f\n";
    for (const CommandDescription& command : commands) {
        if (!command.name.isEmpty())
            script += "complete -c shaderpot -n __fish_use_subcommand -a " + command.name + " -d " +
                      quoted(command.help) + '\n';
        for (const OptionDescription& option : command.options)
            script += fishLine(command.name.isEmpty() ? "not " + hasCommand + namesOf(commands).join(' ')
                                                      : hasCommand + command.name,
                               option);
    }
    return script;
}

} // namespace shaderpot::packaging
