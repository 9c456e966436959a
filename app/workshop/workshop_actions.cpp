#include "app/actions/menus.h"
#include "app/document/document.h"
#include "app/theme/icons.h"
#include "app/workshop/cross_view.h"
#include "app/workshop/workshop.h"

#include <QLabel>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace shaderpot {

void Workshop::registerFileActions()
{
    const auto hasAllFaces = [this] { return bench_.assembly().isComplete(); };
    actions_.add({.id = "open",
                  .text = tr("&Open Images…"),
                  .hint = tr("Opens six faces, or one image of a whole sky"),
                  .keys = {QKeySequence::Open},
                  .run = [this] { files_.askAndOpen(); }});
    actions_.add({.id = "openFolder",
                  .text = tr("Open a &Folder…"),
                  .hint = tr("Opens the six faces in a folder"),
                  .keys = {Qt::CTRL | Qt::SHIFT | Qt::Key_O},
                  .run = [this] { files_.askAndOpenFolder(); }});
    actions_.add({.id = "new",
                  .text = tr("Start &Empty"),
                  .hint = tr("Clears the six faces"),
                  .keys = {QKeySequence::New},
                  .run = [this] { bench_.replace(tr("Start Empty"), {}); },
                  .isEnabled = [this] { return !bench_.isEmpty(); }});
    actions_.add({.id = "use",
                  .text = tr("&Use as the Environment"),
                  .hint = tr("Puts this sky around the object"),
                  .keys = {Qt::CTRL | Qt::Key_Return},
                  .run = [this] { use({}); },
                  .isEnabled = hasAllFaces});
    actions_.add({.id = "share",
                  .text = tr("E&xport…"),
                  .hint = tr("Writes this sky in any layout and format"),
                  .keys = {Qt::CTRL | Qt::Key_E},
                  .run = [this] { files_.askAndExport(); },
                  .isEnabled = hasAllFaces});
    actions_.add({.id = "close",
                  .text = tr("&Close"),
                  .hint = tr("Closes the workshop, which keeps its faces"),
                  .keys = {Qt::CTRL | Qt::Key_W},
                  .run = [this] { close(); }});
    actions_.refreshOn(bench_, &Workbench::stateChanged);
}

void Workshop::registerEditActions()
{
    QUndoStack& history = bench_.undoStack();
    actions_.add({.id = "undo",
                  .text = tr("&Undo"),
                  .hint = tr("Takes back the last change to the faces"),
                  .keys = {QKeySequence::Undo},
                  .run = [&history] { history.undo(); },
                  .isEnabled = [&history] { return history.canUndo(); },
                  .subject = [&history] { return history.undoText(); }});
    actions_.add({.id = "redo",
                  .text = tr("&Redo"),
                  .hint = tr("Brings back what was undone"),
                  .keys = {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
                  .run = [&history] { history.redo(); },
                  .isEnabled = [&history] { return history.canRedo(); },
                  .subject = [&history] { return history.redoText(); }});
    actions_.add({.id = "fix",
                  .text = tr("&Fix Automatically"),
                  .hint = tr("Arranges, turns and flips the faces until the seams fit"),
                  .keys = {Qt::CTRL | Qt::Key_F},
                  .run = [this] { bench_.solve(); },
                  .isEnabled = [this] { return bench_.assembly().isComplete(); }});
    actions_.refreshOn(history, &QUndoStack::indexChanged);
}

void Workshop::registerFaceActions()
{
    const auto hasSelectedFace = [this] { return !bench_.assembly().pieces[cross_->selected()].isEmpty(); };
    const auto addTurn = [&](const char* id, const QString& text, const QString& hint,
                             const QKeySequence& key, Orientation change) {
        actions_.add(
            {.id = id,
             .text = text,
             .hint = hint,
             .keys = {key},
             .run = [=, this] { bench_.orient(cross_->selected(), change, QString(text).remove('&')); },
             .isEnabled = hasSelectedFace});
    };
    addTurn("turnLeft", tr("Turn &Left"), tr("Turns the selected face a quarter turn anticlockwise"),
            Qt::Key_L, {3});
    addTurn("turnRight", tr("Turn &Right"), tr("Turns the selected face a quarter turn clockwise"), Qt::Key_R,
            {1});
    addTurn("flipAcross", tr("Flip &Horizontally"), tr("Swaps the selected face's left and right"), Qt::Key_H,
            {0, true});
    addTurn("flipDown", tr("Flip &Vertically"), tr("Swaps the selected face's top and bottom"), Qt::Key_V,
            {2, true});
    actions_.add({.id = "choose",
                  .text = tr("&Choose an Image…"),
                  .hint = tr("Puts an image in the selected place"),
                  .keys = {Qt::Key_I},
                  .run = [this] { files_.askForFace(cross_->selected()); }});
    actions_.add({.id = "remove",
                  .text = tr("Re&move"),
                  .hint = tr("Empties the selected place"),
                  .keys = {Qt::Key_Delete},
                  .run = [this] { bench_.setPiece(cross_->selected(), {}); },
                  .isEnabled = hasSelectedFace});
    actions_.refreshOn(*cross_, &CrossView::selectionChanged);
}

void Workshop::registerCubeActions()
{
    const auto addMove = [&](const char* id, const QString& text, const QString& hint,
                             const QKeySequence& key, const glm::mat3& symmetry) {
        actions_.add({.id = id,
                      .text = text,
                      .hint = hint,
                      .keys = {key},
                      .run = [=, this] { bench_.moveWhole(symmetry, QString(text).remove('&')); },
                      .isEnabled = [this] { return !bench_.isEmpty(); }});
    };
    addMove("cubeTurn", tr("&Turn the Cube about Y"),
            tr("Turns the whole sky a quarter turn about the upright"), Qt::Key_Y,
            {{0, 0, -1}, {0, 1, 0}, {1, 0, 0}});
    addMove("cubeTip", tr("T&ip the Cube about X"), tr("Tips the whole sky a quarter turn forwards"),
            Qt::Key_X, {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}});
    addMove("cubeRoll", tr("&Roll the Cube about Z"), tr("Rolls the whole sky a quarter turn sideways"),
            Qt::Key_Z, {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}});
    addMove("cubeMirror", tr("&Mirror the Cube"),
            tr("Mirrors the whole sky, for one whose writing reads backwards"), Qt::Key_M,
            {{-1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
}

void Workshop::createMenus()
{
    QMenu& file = *menuBar()->addMenu(tr("&File"));
    appendActions(file, actions_, {"open", "openFolder"});
    QMenu* fromScene = file.addMenu(themedIcon("globe"), tr("Open from the &Scene"));
    fromScene->setObjectName("workshop-fromScene");
    connect(fromScene, &QMenu::aboutToShow, this, [this, fromScene] { listSceneSkies(*fromScene); });
    appendActions(file, actions_, {"new", menuSeparator, "use", "share", menuSeparator, "close"});

    appendActions(*menuBar()->addMenu(tr("&Edit")), actions_, {"undo", "redo", menuSeparator, "fix"});

    QMenu& face = *menuBar()->addMenu(tr("F&ace"));
    appendActions(face, actions_,
                  {"turnLeft", "turnRight", "flipAcross", "flipDown", menuSeparator, "choose", "remove"});
    cross_->setContextMenuPolicy(Qt::ActionsContextMenu);
    cross_->addActions(face.actions());

    appendActions(*menuBar()->addMenu(tr("&Cube")), actions_,
                  {"cubeTurn", "cubeTip", "cubeRoll", "cubeMirror"});
}

void Workshop::listSceneSkies(QMenu& menu)
{
    menu.clear();
    const Look& look = document_.look();
    for (const Use& each : uses()) {
        const QString path =
            each.property.empty() ? look.scene.environment : imageOf(look.material, each.property);
        QAction* entry = appendListEntry(menu, each.title, tr("Opens the sky that this shows now"));
        connect(entry, &QAction::triggered, this, [this, path] { files_.open({path}); });
        entry->setEnabled(!path.isEmpty());
    }
}

void Workshop::createToolBar()
{
    QToolBar& bar = *addToolBar(tr("Tool Bar"));
    bar.setMovable(false);
    bar.toggleViewAction()->setVisible(false);
    const auto addCaption = [&](const QString& caption) {
        auto* label = new QLabel(caption);
        label->setContentsMargins(8, 0, 4, 0);
        bar.addWidget(label);
    };
    appendActions(bar, actions_, {"open", "undo", "redo", menuSeparator});
    addCaption(tr("Face"));
    appendActions(bar, actions_, {"turnLeft", "turnRight", "flipAcross", "flipDown", menuSeparator});
    addCaption(tr("Whole cube"));
    appendActions(bar, actions_, {"cubeTurn", "cubeTip", "cubeRoll", "cubeMirror", menuSeparator});
    for (const char* id : {"fix", "share"}) {
        appendActions(bar, actions_, {id});
        auto* button = static_cast<QToolButton*>(bar.widgetForAction(&actions_.action(id)));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
}

} // namespace shaderpot
