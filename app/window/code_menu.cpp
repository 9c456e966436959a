#include "app/viewport/viewport.h"
#include "app/window/code_actions.h"
#include "app/window/main_window.h"
#include "app/window/menus.h"

#include <QMenuBar>

namespace shaderpot {

void Menus::addCodeMenu()
{
    CodeActions& code = *window_.code_;
    Preview& preview = window_.workspace_.preview;
    QMenu& menu = *window_.menuBar()->addMenu(tr("&Code"));

    addSwitch(menu, "compileEdits", tr("Compile While &Typing"),
              tr("Switch this off to finish a thought before the picture follows"), Qt::SHIFT | Qt::Key_F5,
              true, [&preview](bool isOn) { preview.setCompilesEdits(isOn); });
    add(menu, "compile", tr("Compile &Now"), tr("Compiles the edits that are waiting"), {Qt::Key_F5},
        [&preview] { preview.compile(); });
    menu.addSeparator();

    QAction* probe = addSwitch(menu, "probe", tr("&Probe the Value"),
                               tr("Shows the variable at the caret, or the selection, across the mesh"),
                               Qt::Key_F6, false, [&code](bool) { code.toggleProbe(); });
    QAction* pin = addSwitch(menu, "pin", tr("P&in a Pixel"),
                             tr("Shows one pixel's values beside the lines of the code"), Qt::Key_F7, false,
                             [this](bool) { window_.viewport().togglePin(); });
    QAction* compare =
        addSwitch(menu, "compare", tr("Freeze as &A and Compare"),
                  tr("Keeps the picture as it is, to set your next edits against it"), Qt::Key_F9, false,
                  [&preview](bool isOn) { isOn ? void(preview.freeze()) : preview.comparison().stop(); });
    QAction* freezeAgain =
        add(menu, "freezeAgain", tr("Free&ze Again"), tr("Makes B, as it is now, the new A"),
            {Qt::SHIFT | Qt::Key_F9}, [&preview] { preview.freeze(); });
    const auto showState = [=, &preview] {
        probe->setChecked(preview.probing().isOn());
        pin->setChecked(preview.probing().pin().has_value());
        compare->setChecked(preview.comparison().state().frozen != nullptr);
        freezeAgain->setEnabled(compare->isChecked());
    };
    showState();
    connect(&preview.probing(), &Probing::changed, this, showState);
    connect(&preview.comparison(), &Comparison::changed, this, showState);
    for (const QAction* action : {probe, pin, compare})
        connect(action, &QAction::triggered, this, showState);
    menu.addSeparator();

    // Input methods often take Ctrl+Space for themselves.
    add(menu, "complete", tr("&Complete"), tr("Lists the names that fit at the caret"),
        {Qt::CTRL | Qt::Key_Space, Qt::CTRL | Qt::Key_J}, [&code] { code.complete(); });
    add(menu, "explain", tr("&Explain the Name"),
        tr("Shows the type and the meaning of the name at the caret"), {Qt::CTRL | Qt::Key_I},
        [&code] { code.explain(); });
    add(menu, "definition", tr("Go to the &Definition"),
        tr("Goes to where the name at the caret is declared"), {Qt::Key_F2},
        [&code] { code.goToDefinition(); });
    add(menu, "showGlsl", tr("Show the Generated &GLSL"), tr("Shows what the graphics driver is given"),
        {Qt::CTRL | Qt::SHIFT | Qt::Key_G}, [this] { window_.enterDock("glsl"); });
    menu.addSeparator();

    add(menu, "fix", tr("&Fix the Problem"), tr("Applies the fix that is offered for this line"),
        {Qt::ALT | Qt::Key_Return, Qt::ALT | Qt::Key_Enter}, [&code] { code.fixAtCaret(); });
    add(menu, "fixAll", tr("Fix A&ll Problems"), tr("Applies every fix that is offered"),
        {Qt::ALT | Qt::SHIFT | Qt::Key_Return}, [&code] { code.fixAll(); });
    menu.addSeparator();

    add(menu, "raiseNumber", tr("&Raise the Number"),
        tr("Adds one to the last digit of the number at the caret"), {Qt::ALT | Qt::Key_Up},
        [&code] { code.nudge(1); });
    add(menu, "lowerNumber", tr("Lo&wer the Number"),
        tr("Takes one from the last digit of the number at the caret"), {Qt::ALT | Qt::Key_Down},
        [&code] { code.nudge(-1); });
    add(menu, "pickColor", tr("Pic&k the Colour…"), tr("Opens a colour picker on the colour at the caret"),
        {Qt::CTRL | Qt::SHIFT | Qt::Key_C}, [&code] { code.pickColor(); });
    add(menu, "makeProperty", tr("&Make It a Property"),
        tr("Gives the number or colour at the caret a control of its own"),
        {Qt::CTRL | Qt::SHIFT | Qt::Key_M}, [&code] { code.makeProperty(); });
}

} // namespace shaderpot
