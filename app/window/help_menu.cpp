#include "app/manual/manual.h"
#include "app/window/main_window.h"
#include "app/window/menus.h"

#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>

namespace shaderpot {

void Menus::addHelpMenu()
{
    QMenu& help = *window_.menuBar()->addMenu(tr("&Help"));
    add(help, "manual", tr("&Manual"), tr("Opens the manual, starting with a short tour"),
        {Qt::SHIFT | Qt::Key_F1}, [this] {
            Manual* manual = window_.findChild<Manual*>();
            if (!manual) {
                manual = new Manual(&window_);
                connect(manual, &Manual::activeChanged, this,
                        [this](bool isActive) { setReachesAllWindows(!isActive); });
            }
            manual->present();
        });
    add(help, "controls", tr("&Viewport Controls"),
        tr("Lists what the mouse and the keys do in the viewport"), {Qt::Key_F1}, [this] {
            const std::pair<QString, QString> rows[] = {
                {tr("Orbit"), tr("Drag, or the arrow keys")},
                {tr("Pan"), tr("Drag with the right or middle button, or with Shift")},
                {tr("Zoom"), tr("The wheel, or + and -")},
                {tr("Frame the object"), tr("Double-click, or F")},
                {tr("Move the light"), tr("Drag with Ctrl")},
                {tr("Drop"),
                 tr("A shader, a material, a preset, a mesh, an image, a panorama, or the faces of a sky")}};
            QString table = "<table cellspacing=6>";
            for (const auto& [action, how] : rows)
                table += QString("<tr><td><b>%1</b></td><td>%2</td></tr>").arg(action, how);
            QMessageBox::about(&window_, tr("Viewport Controls"), table + "</table>");
        });
    add(help, "about", tr("&About Shaderpot"), tr("Shows the version and the licences"), {}, [this] {
        QMessageBox::about(&window_, tr("About Shaderpot"),
                           tr("<h3>Shaderpot %1</h3><p>A playground for Unity shaders.</p><p>The program is "
                              "free software under the GNU "
                              "General Public License, version 3. Its presets, templates and shader includes "
                              "are under the MIT licence, so you "
                              "may use them in games.</p><p>The teapot is Martin Newell's (University of "
                              "Utah, 1975). Unity is a trademark "
                              "of Unity Technologies, which has no part in Shaderpot.</p>")
                               .arg(QApplication::applicationVersion()));
    });
}

} // namespace shaderpot
