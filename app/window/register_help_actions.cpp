#include "app/window/register_actions.h"

#include "app/actions/action_registry.h"
#include "app/manual/manual.h"
#include "app/window/main_window.h"

#include <QApplication>
#include <QMessageBox>

namespace shaderpot {

namespace {

/// These gestures belong to ViewportWindow, and work only while it has the mouse or the focus.
void showViewportControls(QWidget& window)
{
    const std::pair<QString, QString> rows[] = {
        {Action::tr("Orbit"), Action::tr("Drag, or the arrow keys")},
        {Action::tr("Pan"), Action::tr("Drag with the right or middle button, or with Shift")},
        {Action::tr("Zoom"), Action::tr("The wheel, or + and -")},
        {Action::tr("Frame the object"), Action::tr("Double-click, or F")},
        {Action::tr("Move the light"), Action::tr("Drag with Ctrl")},
        {Action::tr("Drop"),
         Action::tr("A shader, a material, a preset, a mesh, an image, a panorama, or the faces of a sky")}};
    QString table = "<table cellspacing=6>";
    for (const auto& [action, how] : rows)
        table += QString("<tr><td><b>%1</b></td><td>%2</td></tr>").arg(action, how);
    QMessageBox::about(&window, Action::tr("Viewport Controls"), table + "</table>");
}

void showAbout(QWidget& window)
{
    QMessageBox::about(
        &window, Action::tr("About Shaderpot"),
        Action::tr("<h3>Shaderpot %1</h3><p>A playground for Unity shaders.</p><p>The program is "
                   "free software under the GNU "
                   "General Public License, version 3. Its presets, templates and shader includes "
                   "are under the MIT licence, so you "
                   "may use them in games.</p><p>The teapot is Martin Newell's (University of "
                   "Utah, 1975). Unity is a trademark "
                   "of Unity Technologies, which has no part in Shaderpot.</p>")
            .arg(QApplication::applicationVersion()));
}

} // namespace

void registerHelpActions(ActionRegistry& actions, MainWindow& window)
{
    actions.add({.id = "manual",
                 .text = Action::tr("&Manual"),
                 .hint = Action::tr("Opens the manual, starting with a short tour"),
                 .keys = {Qt::SHIFT | Qt::Key_F1},
                 .run = [&window] { window.manual().present(); }});
    actions.add({.id = "controls",
                 .text = Action::tr("&Viewport Controls"),
                 .hint = Action::tr("Lists what the mouse and the keys do in the viewport"),
                 .keys = {Qt::Key_F1},
                 .run = [&window] { showViewportControls(window); }});
    actions.add({.id = "about",
                 .text = Action::tr("&About Shaderpot"),
                 .hint = Action::tr("Shows the version and the licences"),
                 .run = [&window] { showAbout(window); }});
}

} // namespace shaderpot
