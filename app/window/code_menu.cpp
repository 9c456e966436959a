#include "app/viewport/viewport.h"
#include "app/window/code_actions.h"
#include "app/window/main_window.h"
#include "app/window/menus.h"

#include <QDockWidget>
#include <QMenuBar>

namespace shaderpot {

void Menus::addCodeMenu()
{
    CodeActions& code = *window_.code_;
    Preview& preview = window_.workspace_.preview;
    QMenu& menu = *window_.menuBar()->addMenu(tr("&Code"));

    addSwitch(menu, "compileEdits", tr("Compile While &Typing"), Qt::SHIFT | Qt::Key_F5, true,
              [&preview](bool isOn) { preview.setCompilesEdits(isOn); });
    add(menu, "compile", tr("Compile &Now"), {Qt::Key_F5}, [&preview] { preview.compile(); });
    menu.addSeparator();

    QAction* probe = addSwitch(menu, "probe", tr("&Probe the Value"), Qt::Key_F6, false,
                               [&code](bool) { code.toggleProbe(); });
    QAction* pin = addSwitch(menu, "pin", tr("P&in a Pixel"), Qt::Key_F7, false,
                             [this](bool) { window_.viewport().togglePin(); });
    QAction* compare =
        addSwitch(menu, "compare", tr("Freeze as &A and Compare"), Qt::Key_F9, false,
                  [&preview](bool isOn) { isOn ? void(preview.freeze()) : preview.comparison().stop(); });
    const auto showState = [=, &preview] {
        probe->setChecked(preview.probing().isOn());
        pin->setChecked(preview.probing().pin().has_value());
        compare->setChecked(preview.comparison().state().frozen != nullptr);
    };
    connect(&preview.probing(), &Probing::changed, this, showState);
    connect(&preview.comparison(), &Comparison::changed, this, showState);
    for (const QAction* action : {probe, pin, compare})
        connect(action, &QAction::triggered, this, showState);
    menu.addSeparator();

    // Input methods often take Ctrl+Space for themselves.
    add(menu, "complete", tr("&Complete"), {Qt::CTRL | Qt::Key_Space, Qt::CTRL | Qt::Key_J},
        [&code] { code.complete(); });
    add(menu, "explain", tr("&Explain the Name"), {Qt::CTRL | Qt::Key_I}, [&code] { code.explain(); });
    add(menu, "definition", tr("Go to the &Definition"), {Qt::Key_F2}, [&code] { code.goToDefinition(); });
    add(menu, "showGlsl", tr("Show the Generated &GLSL"), {Qt::CTRL | Qt::SHIFT | Qt::Key_G}, [this] {
        window_.docks_["glsl"]->show();
        window_.docks_["glsl"]->raise();
    });
    menu.addSeparator();

    add(menu, "fix", tr("&Fix the Problem"), {Qt::ALT | Qt::Key_Return, Qt::ALT | Qt::Key_Enter},
        [&code] { code.fixAtCaret(); });
    add(menu, "fixAll", tr("Fix A&ll Problems"), {Qt::ALT | Qt::SHIFT | Qt::Key_Return},
        [&code] { code.fixAll(); });
    menu.addSeparator();

    add(menu, "raiseNumber", tr("&Raise the Number"), {Qt::ALT | Qt::Key_Up}, [&code] { code.nudge(1); });
    add(menu, "lowerNumber", tr("Lo&wer the Number"), {Qt::ALT | Qt::Key_Down}, [&code] { code.nudge(-1); });
    add(menu, "pickColor", tr("Pic&k the Colour…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C},
        [&code] { code.pickColor(); });
    add(menu, "makeProperty", tr("&Make It a Property"), {Qt::CTRL | Qt::SHIFT | Qt::Key_M},
        [&code] { code.makeProperty(); });
}

} // namespace shaderpot
