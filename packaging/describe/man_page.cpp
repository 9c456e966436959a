#include "packaging/describe/writers.h"

#include <algorithm>

namespace shaderpot::packaging {

using cli::CommandDescription;
using cli::OptionDescription;

namespace {

QString roff(QString text)
{
    return "\\&" + text.replace('\\', "\\e").replace('-', "\\-");
}

QString usageOf(const OptionDescription& option, const QString& names)
{
    if (option.isPositional())
        return "\\fI" + roff(option.valueName.isEmpty() ? names : option.valueName) + "\\fR" +
               (option.isRepeatable ? "..." : "");
    return "\\fB" + roff(names) + "\\fR" +
           (option.valueName.isEmpty() ? "" : " \\fI" + roff(option.valueName) + "\\fR");
}

QString synopsisOf(const CommandDescription& command)
{
    QString line = "\\fB" + ("shaderpot " + command.name).trimmed() + "\\fR";
    for (const OptionDescription& option : command.options) {
        if (option.isRequired || option.isPositional())
            line += QString(option.isRequired ? " %1" : " [%1]").arg(usageOf(option, option.names[0]));
    }
    return line + " [\\fIoptions\\fR]\n";
}

QString entryOf(const OptionDescription& option)
{
    return ".TP\n" + usageOf(option, option.names.join(", ")) + '\n' + roff(option.help) + ".\n";
}

/// An option that the window has too is described once, there.
QString sectionOf(const CommandDescription& command, const CommandDescription& window)
{
    QString text = ".SS " + command.name + '\n' + roff(command.help) + ".\n";
    int shared = 0;
    for (const OptionDescription& option : command.options) {
        const auto isSame = [&](const OptionDescription& other) {
            return other.names == option.names && other.help == option.help;
        };
        if (std::ranges::none_of(window.options, isSame))
            text += entryOf(option);
        else
            shared += !option.valueName.isEmpty();
    }
    return text + (shared > 0 ? ".PP\nIt takes the scene options above too.\n" : "");
}

constexpr const char* head = R"(.TH SHADERPOT 1 "" "Shaderpot )" SHADERPOT_VERSION R"(" "User Commands"
.nh
.ad l
.SH NAME
shaderpot \- a playground for Unity shaders
.SH SYNOPSIS
)";

constexpr const char* description = R"(.SH DESCRIPTION
Shaderpot opens a Unity shader as it is, draws it on a mesh, and redraws it as you type.
With no command, it opens the window, where Help > Manual has the whole manual.
.PP
Messages go to standard error as \fIfile\fR:\fIline\fR:\fIcolumn\fR: error: \fImessage\fR.
With no display, a command that draws starts an Xvfb of its own.
.SH OPTIONS
Those with a value are the scene options, which override a preset's own scene.
)";

constexpr const char* tail = R"(.SH EXIT STATUS
0 when done, 1 when the input is at fault, 2 for wrong usage, and 130 after Ctrl+C.
A failed command leaves no partial output.
.SH FILES
.TP
.I ~/.local/share/shaderpot/
Your presets, skies and recovery drafts.
.TP
.I ~/.config/Shaderpot/Shaderpot.conf
The window's settings.
.SH EXAMPLES
.EX
shaderpot Water.shader
shaderpot render interior\-mapping \-o tower.png
shaderpot check Assets/Shaders
shaderpot cubemap photos/ \-\-solve \-o sky.dds
.EE
)";

} // namespace

QString manPage(const Commands& commands)
{
    QStringList synopses;
    for (const CommandDescription& command : commands)
        synopses << synopsisOf(command);
    QString page = head + synopses.join(".br\n") + description;
    for (const OptionDescription& option : commands[0].options)
        page += entryOf(option);
    page += ".SH COMMANDS\n";
    for (size_t index = 1; index < commands.size(); ++index)
        page += sectionOf(commands[index], commands[0]);
    return page + tail;
}

} // namespace shaderpot::packaging
