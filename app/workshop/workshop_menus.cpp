#include "app/document/document.h"
#include "app/theme/icons.h"
#include "app/workshop/cross_view.h"
#include "app/workshop/workshop.h"

#include <QLabel>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace shaderpot {

QAction* Workshop::add(QMenu& menu, const char* name, const QString& text, const QString& hint,
                       const QKeySequence& key, Needs needs, const std::function<void()>& act)
{
    auto* action = new QAction(text, this);
    action->setObjectName(QString("workshop-") + name);
    describeAction(*action, name, hint, {key});
    menu.setToolTipsVisible(true);
    connect(action, &QAction::triggered, this, act);
    menu.addAction(action);
    actions_.emplace_back(action, needs);
    return action;
}

void Workshop::addFileMenu()
{
    QMenu& file = *menuBar()->addMenu(tr("&File"));
    add(file, "open", tr("&Open Images…"), tr("Opens six faces, or one image of a whole sky"),
        QKeySequence::Open, Needs::Nothing, [this] { files_.askAndOpen(); });
    add(file, "openFolder", tr("Open a &Folder…"), tr("Opens the six faces in a folder"),
        Qt::CTRL | Qt::SHIFT | Qt::Key_O, Needs::Nothing, [this] { files_.askAndOpenFolder(); });
    QMenu* fromScene = file.addMenu(themedIcon("globe"), tr("Open from the &Scene"));
    fromScene->setObjectName("workshop-fromScene");
    connect(fromScene, &QMenu::aboutToShow, this, [this, fromScene] {
        fromScene->clear();
        for (const Use& each : uses()) {
            const Look& look = document_.look();
            const QString path =
                each.property.empty() ? look.scene.environment : imageOf(look.material, each.property);
            QAction* action = addListEntry(*fromScene, each.title, tr("Opens the sky that this shows now"));
            connect(action, &QAction::triggered, this, [this, path] { files_.open({path}); });
            action->setEnabled(!path.isEmpty());
        }
    });
    add(file, "new", tr("Start &Empty"), tr("Clears the six faces"), QKeySequence::New, Needs::AnyFace,
        [this] { bench_.replace(tr("Start Empty"), {}); });
    file.addSeparator();
    add(file, "use", tr("&Use as the Environment"), tr("Puts this sky around the object"),
        Qt::CTRL | Qt::Key_Return, Needs::AllFaces, [this] { use({}); });
    add(file, "share", tr("E&xport…"), tr("Writes this sky in any layout and format"), Qt::CTRL | Qt::Key_E,
        Needs::AllFaces, [this] { files_.askAndExport(); });
    file.addSeparator();
    add(file, "close", tr("&Close"), tr("Closes the workshop, which keeps its faces"), Qt::CTRL | Qt::Key_W,
        Needs::Nothing, [this] { close(); });
}

void Workshop::addEditMenus()
{
    QMenu& edit = *menuBar()->addMenu(tr("&Edit"));
    QUndoStack& history = bench_.undoStack();
    const auto addHistory = [&](QAction* action, const char* name, const QString& hint,
                                const QList<QKeySequence>& keys) {
        action->setObjectName(QString("workshop-") + name);
        describeAction(*action, name, hint, keys);
        edit.addAction(action);
    };
    addHistory(history.createUndoAction(this, tr("&Undo")), "undo",
               tr("Takes back the last change to the faces"), {QKeySequence::Undo});
    addHistory(history.createRedoAction(this, tr("&Redo")), "redo", tr("Brings back what was undone"),
               {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit.addSeparator();
    add(edit, "fix", tr("&Fix Automatically"), tr("Arranges, turns and flips the faces until the seams fit"),
        Qt::CTRL | Qt::Key_F, Needs::AllFaces, [this] { bench_.solve(); });

    QMenu& face = *menuBar()->addMenu(tr("F&ace"));
    const auto addTurn = [&](const char* name, const QString& text, const QString& hint,
                             const QKeySequence& key, Orientation change) {
        add(face, name, text, hint, key, Needs::SelectedFace,
            [=, this] { bench_.orient(cross_->selected(), change, QString(text).remove('&')); });
    };
    addTurn("turnLeft", tr("Turn &Left"), tr("Turns the selected face a quarter turn anticlockwise"),
            Qt::Key_L, {3});
    addTurn("turnRight", tr("Turn &Right"), tr("Turns the selected face a quarter turn clockwise"), Qt::Key_R,
            {1});
    addTurn("flipAcross", tr("Flip &Horizontally"), tr("Swaps the selected face's left and right"), Qt::Key_H,
            {0, true});
    addTurn("flipDown", tr("Flip &Vertically"), tr("Swaps the selected face's top and bottom"), Qt::Key_V,
            {2, true});
    face.addSeparator();
    add(face, "choose", tr("&Choose an Image…"), tr("Puts an image in the selected place"), Qt::Key_I,
        Needs::Nothing, [this] { files_.askForFace(cross_->selected()); });
    add(face, "remove", tr("Re&move"), tr("Empties the selected place"), Qt::Key_Delete, Needs::SelectedFace,
        [this] { bench_.setPiece(cross_->selected(), {}); });
    cross_->setContextMenuPolicy(Qt::ActionsContextMenu);
    cross_->addActions(face.actions());

    QMenu& cube = *menuBar()->addMenu(tr("&Cube"));
    const auto addMove = [&](const char* name, const QString& text, const QString& hint,
                             const QKeySequence& key, const glm::mat3& symmetry) {
        add(cube, name, text, hint, key, Needs::AnyFace,
            [=, this] { bench_.moveWhole(symmetry, QString(text).remove('&')); });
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

void Workshop::addToolBar()
{
    QToolBar& bar = *QMainWindow::addToolBar(tr("Tool Bar"));
    bar.setMovable(false);
    bar.toggleViewAction()->setVisible(false);
    const auto addGroup = [&](const QString& caption, std::initializer_list<const char*> names) {
        if (!caption.isEmpty()) {
            auto* label = new QLabel(caption);
            label->setContentsMargins(8, 0, 4, 0);
            bar.addWidget(label);
        }
        for (const char* name : names)
            bar.addAction(findChild<QAction*>(QString("workshop-") + name));
        bar.addSeparator();
    };
    addGroup({}, {"open", "undo", "redo"});
    addGroup(tr("Face"), {"turnLeft", "turnRight", "flipAcross", "flipDown"});
    addGroup(tr("Whole cube"), {"cubeTurn", "cubeTip", "cubeRoll", "cubeMirror"});
    for (const char* name : {"workshop-fix", "workshop-share"}) {
        auto* action = findChild<QAction*>(name);
        bar.addAction(action);
        static_cast<QToolButton*>(bar.widgetForAction(action))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
}

} // namespace shaderpot
