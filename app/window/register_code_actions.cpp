#include "app/window/register_actions.h"

#include "app/actions/action_registry.h"
#include "app/viewport/viewport.h"
#include "app/window/code_actions.h"
#include "app/window/docks.h"
#include "app/window/main_window.h"

namespace shaderpot {

namespace {

void registerCompiling(ActionRegistry& actions, Preview& preview)
{
    actions.add({.id = "compileEdits",
                 .text = Action::tr("Compile While &Typing"),
                 .hint = Action::tr("Switch this off to finish a thought before the picture follows"),
                 .keys = {Qt::SHIFT | Qt::Key_F5},
                 .run = [&preview] { preview.setCompilesEdits(!preview.compilesEdits()); },
                 .isChecked = [&preview] { return preview.compilesEdits(); }});
    actions.add({.id = "compile",
                 .text = Action::tr("Compile &Now"),
                 .hint = Action::tr("Compiles the edits that are waiting"),
                 .keys = {Qt::Key_F5},
                 .run = [&preview] { preview.compile(); }});
}

void registerProbing(ActionRegistry& actions, MainWindow& window)
{
    const Probing& probing = window.workspace().preview.probing();
    actions.add({.id = "probe",
                 .text = Action::tr("&Probe the Value"),
                 .hint = Action::tr("Shows the variable at the caret, or the selection, across the mesh"),
                 .keys = {Qt::Key_F6},
                 .run = [&window] { window.code().toggleProbe(); },
                 .isChecked = [&probing] { return probing.isOn(); }});
    actions.add({.id = "pin",
                 .text = Action::tr("P&in a Pixel"),
                 .hint = Action::tr("Shows one pixel's values beside the lines of the code"),
                 .keys = {Qt::Key_F7},
                 .run = [&window] { window.viewport().togglePin(); },
                 .isChecked = [&probing] { return probing.pin().has_value(); }});
    actions.refreshOn(probing, &Probing::changed);
}

void registerComparing(ActionRegistry& actions, Preview& preview)
{
    const auto isComparing = [&preview] { return preview.comparison().state().frozen != nullptr; };
    actions.add({.id = "compare",
                 .text = Action::tr("Freeze as &A and Compare"),
                 .hint = Action::tr("Keeps the picture as it is, to set your next edits against it"),
                 .keys = {Qt::Key_F9},
                 .run =
                     [=, &preview] {
                         if (isComparing())
                             preview.comparison().stop();
                         else
                             preview.freeze();
                     },
                 .isChecked = isComparing});
    actions.add({.id = "freezeAgain",
                 .text = Action::tr("Free&ze Again"),
                 .hint = Action::tr("Makes B, as it is now, the new A"),
                 .keys = {Qt::SHIFT | Qt::Key_F9},
                 .run = [&preview] { preview.freeze(); },
                 .isEnabled = isComparing});
    actions.refreshOn(preview.comparison(), &Comparison::changed);
}

void registerLanguageHelp(ActionRegistry& actions, MainWindow& window)
{
    CodeActions& code = window.code();
    // Ctrl+J is there because input methods often take Ctrl+Space for themselves.
    actions.add({.id = "complete",
                 .text = Action::tr("&Complete"),
                 .hint = Action::tr("Lists the names that fit at the caret"),
                 .keys = {Qt::CTRL | Qt::Key_Space, Qt::CTRL | Qt::Key_J},
                 .run = [&code] { code.complete(); }});
    actions.add({.id = "explain",
                 .text = Action::tr("&Explain the Name"),
                 .hint = Action::tr("Shows the type and the meaning of the name at the caret"),
                 .keys = {Qt::CTRL | Qt::Key_I},
                 .run = [&code] { code.explain(); }});
    actions.add({.id = "definition",
                 .text = Action::tr("Go to the &Definition"),
                 .hint = Action::tr("Goes to where the name at the caret is declared"),
                 .keys = {Qt::Key_F2},
                 .run = [&code] { code.goToDefinition(); }});
    actions.add({.id = "showGlsl",
                 .text = Action::tr("Show the Generated &GLSL"),
                 .hint = Action::tr("Shows what the graphics driver is given"),
                 .keys = {Qt::CTRL | Qt::SHIFT | Qt::Key_G},
                 .run = [&window] { window.docks().enter("glsl"); }});
    actions.add({.id = "fix",
                 .text = Action::tr("&Fix the Problem"),
                 .hint = Action::tr("Applies the fix that is offered for this line"),
                 .keys = {Qt::ALT | Qt::Key_Return, Qt::ALT | Qt::Key_Enter},
                 .run = [&code] { code.fixAtCaret(); }});
    actions.add({.id = "fixAll",
                 .text = Action::tr("Fix A&ll Problems"),
                 .hint = Action::tr("Applies every fix that is offered"),
                 .keys = {Qt::ALT | Qt::SHIFT | Qt::Key_Return},
                 .run = [&code] { code.fixAll(); }});
}

void registerLiteralTools(ActionRegistry& actions, CodeActions& code)
{
    actions.add({.id = "raiseNumber",
                 .text = Action::tr("&Raise the Number"),
                 .hint = Action::tr("Adds one to the last digit of the number at the caret"),
                 .keys = {Qt::ALT | Qt::Key_Up},
                 .run = [&code] { code.nudge(1); }});
    actions.add({.id = "lowerNumber",
                 .text = Action::tr("Lo&wer the Number"),
                 .hint = Action::tr("Takes one from the last digit of the number at the caret"),
                 .keys = {Qt::ALT | Qt::Key_Down},
                 .run = [&code] { code.nudge(-1); }});
    actions.add({.id = "pickColor",
                 .text = Action::tr("Pic&k the Colour…"),
                 .hint = Action::tr("Opens a colour picker on the colour at the caret"),
                 .keys = {Qt::CTRL | Qt::SHIFT | Qt::Key_C},
                 .run = [&code] { code.pickColor(); }});
    actions.add({.id = "makeProperty",
                 .text = Action::tr("&Make It a Property"),
                 .hint = Action::tr("Gives the number or colour at the caret a control of its own"),
                 .keys = {Qt::CTRL | Qt::SHIFT | Qt::Key_M},
                 .run = [&code] { code.makeProperty(); }});
}

} // namespace

void registerCodeActions(ActionRegistry& actions, MainWindow& window)
{
    registerCompiling(actions, window.workspace().preview);
    registerProbing(actions, window);
    registerComparing(actions, window.workspace().preview);
    registerLanguageHelp(actions, window);
    registerLiteralTools(actions, window.code());
}

} // namespace shaderpot
