#include "app/workshop/workshop.h"

#include "app/dialogs/progress.h"
#include "app/document/preview.h"
#include "app/theme/file_drop.h"
#include "app/theme/icons.h"
#include "app/workshop/cross_view.h"
#include "app/workshop/look_around.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenuBar>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QSpinBox>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>

namespace shaderpot {

Workshop::Workshop(Document& document, Preview& preview, QWidget* parent)
    : QMainWindow(parent), document_(document), preview_(preview), cross_(new CrossView(bench_)),
      lookAround_(new LookAround(bench_))
{
    setWindowTitle(tr("Cubemap Workshop"));
    setAcceptDrops(true);
    addFileMenu();
    addEditMenus();
    addToolBar();
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(cross_);
    splitter->addWidget(makeSidePanel());
    splitter->setStretchFactor(0, 3);
    splitter->setStretchFactor(1, 2);
    splitter->setSizes({8200, 4800});
    setCentralWidget(splitter);
    resize(QSize(1320, 700).boundedTo(screen()->availableSize() - QSize(16, 48)));

    connect(&bench_, &Workbench::stateChanged, this, &Workshop::showState);
    connect(&bench_, &Workbench::displayChanged, this, &Workshop::showSeams);
    connect(cross_, &CrossView::selectionChanged, this, &Workshop::showState);
    connect(cross_, &CrossView::directionChosen, lookAround_, &LookAround::lookAlong);
    connect(cross_, &CrossView::fileWanted, this, [this] { files_.askForFace(cross_->selected()); });
    connect(&files_, &WorkshopFiles::exported, notes_, &QLabel::setText);
    connect(&preview, &Preview::compiled, this, &Workshop::showUses);
    showUses();
    showState();
    showSeams();
    cross_->setFocus();
}

Workshop::~Workshop()
{
    // The widgets use the members, which would otherwise go first.
    bench_.undoStack().disconnect();
    delete centralWidget();
}

void Workshop::present(const QStringList& paths)
{
    show();
    raise();
    activateWindow();
    const QString& environment = document_.look().scene.environment;
    const bool isUpToDate =
        !bench_.isEmpty() && (bench_.state().origin.isEmpty() || bench_.state().origin == environment);
    if (!paths.isEmpty())
        files_.open(paths);
    else if (!isUpToDate && !isBuiltInAsset(environment))
        files_.open({environment});
}

QAction* Workshop::add(QMenu& menu, const char* name, const QString& text, const QKeySequence& key,
                       Needs needs, const std::function<void()>& act)
{
    auto* action = new QAction(text, this);
    action->setObjectName(QString("workshop-") + name);
    describeAction(*action, name, {key});
    connect(action, &QAction::triggered, this, act);
    menu.addAction(action);
    actions_.emplace_back(action, needs);
    return action;
}

void Workshop::addFileMenu()
{
    QMenu& file = *menuBar()->addMenu(tr("&File"));
    add(file, "open", tr("&Open Images…"), QKeySequence::Open, Needs::Nothing,
        [this] { files_.askAndOpen(); });
    add(file, "openFolder", tr("Open a &Folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, Needs::Nothing,
        [this] { files_.askAndOpenFolder(); });
    QMenu* fromScene = file.addMenu(themedIcon("globe"), tr("Open from the &Scene"));
    fromScene->setObjectName("workshop-fromScene");
    connect(fromScene, &QMenu::aboutToShow, this, [this, fromScene] {
        fromScene->clear();
        for (const Use& each : uses()) {
            const Look& look = document_.look();
            const QString path =
                each.property.empty() ? look.scene.environment : imageOf(look.material, each.property);
            fromScene->addAction(each.title, this, [this, path] { files_.open({path}); })
                ->setEnabled(!path.isEmpty());
        }
    });
    add(file, "new", tr("Start &Empty"), QKeySequence::New, Needs::AnyFace,
        [this] { bench_.replace(tr("Start Empty"), {}); });
    file.addSeparator();
    add(file, "use", tr("&Use as the Environment"), Qt::CTRL | Qt::Key_Return, Needs::AllFaces,
        [this] { use({}); });
    add(file, "share", tr("E&xport…"), Qt::CTRL | Qt::Key_E, Needs::AllFaces,
        [this] { files_.askAndExport(); });
    file.addSeparator();
    add(file, "close", tr("&Close"), Qt::CTRL | Qt::Key_W, Needs::Nothing, [this] { close(); });
}

void Workshop::addEditMenus()
{
    QMenu& edit = *menuBar()->addMenu(tr("&Edit"));
    QUndoStack& history = bench_.undoStack();
    const auto addHistory = [&](QAction* action, const char* name, const QList<QKeySequence>& keys) {
        action->setObjectName(QString("workshop-") + name);
        describeAction(*action, name, keys);
        edit.addAction(action);
    };
    addHistory(history.createUndoAction(this, tr("&Undo")), "undo", {QKeySequence::Undo});
    addHistory(history.createRedoAction(this, tr("&Redo")), "redo",
               {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit.addSeparator();
    add(edit, "fix", tr("&Fix Automatically"), Qt::CTRL | Qt::Key_F, Needs::AllFaces,
        [this] { bench_.solve(); });

    QMenu& face = *menuBar()->addMenu(tr("F&ace"));
    const auto addTurn = [&](const char* name, const QString& text, const QKeySequence& key,
                             Orientation change) {
        add(face, name, text, key, Needs::SelectedFace,
            [=, this] { bench_.orient(cross_->selected(), change, QString(text).remove('&')); });
    };
    addTurn("turnLeft", tr("Turn &Left"), Qt::Key_L, {3});
    addTurn("turnRight", tr("Turn &Right"), Qt::Key_R, {1});
    addTurn("flipAcross", tr("Flip &Horizontally"), Qt::Key_H, {0, true});
    addTurn("flipDown", tr("Flip &Vertically"), Qt::Key_V, {2, true});
    face.addSeparator();
    add(face, "choose", tr("&Choose an Image…"), Qt::Key_I, Needs::Nothing,
        [this] { files_.askForFace(cross_->selected()); });
    add(face, "remove", tr("Re&move"), Qt::Key_Delete, Needs::SelectedFace,
        [this] { bench_.setPiece(cross_->selected(), {}); });
    cross_->setContextMenuPolicy(Qt::ActionsContextMenu);
    cross_->addActions(face.actions());

    QMenu& cube = *menuBar()->addMenu(tr("&Cube"));
    const auto addMove = [&](const char* name, const QString& text, const QKeySequence& key,
                             const glm::mat3& symmetry) {
        add(cube, name, text, key, Needs::AnyFace,
            [=, this] { bench_.moveWhole(symmetry, QString(text).remove('&')); });
    };
    addMove("cubeTurn", tr("&Turn the Cube about Y"), Qt::Key_Y, {{0, 0, -1}, {0, 1, 0}, {1, 0, 0}});
    addMove("cubeTip", tr("T&ip the Cube about X"), Qt::Key_X, {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}});
    addMove("cubeRoll", tr("&Roll the Cube about Z"), Qt::Key_Z, {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}});
    addMove("cubeMirror", tr("&Mirror the Cube"), Qt::Key_M, {{-1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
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

QWidget* Workshop::makeReadingRow()
{
    layout_ = new QComboBox;
    layout_->setObjectName("layout");
    for (int layout = int(Layout::CrossH); layout < layoutNames().size(); ++layout)
        layout_->addItem(layoutTitle(Layout(layout)), layout);
    yaw_ = new QSpinBox;
    yaw_->setObjectName("yaw");
    yaw_->setRange(-180, 180);
    yaw_->setSingleStep(90);
    yaw_->setSuffix("°");
    yaw_->setKeyboardTracking(false);
    yaw_->setToolTip(
        tr("Turns a panorama about +Y. At 90 its middle is at +X, as in Unity's Skybox/Panoramic."));
    const auto reread = [this] {
        files_.reread(Layout(layout_->currentData().toInt()), float(yaw_->value()));
        showState();
    };
    connect(layout_, &QComboBox::activated, this, reread, Qt::QueuedConnection);
    connect(yaw_, &QSpinBox::valueChanged, this, reread, Qt::QueuedConnection);

    readingRow_ = new QWidget;
    auto* row = new QHBoxLayout(readingRow_);
    row->setContentsMargins({});
    for (const auto& [text, control] :
         {std::pair<QString, QWidget*>(tr("Read as"), layout_), {tr("Yaw"), yaw_}}) {
        control->setAccessibleName(text);
        row->addWidget(new QLabel(text));
        row->addWidget(control, control == layout_);
    }
    return readingRow_;
}

QWidget* Workshop::makeSidePanel()
{
    verdict_ = new QLabel;
    verdict_->setObjectName("verdict");
    verdict_->setWordWrap(true);
    QFont bold = font();
    bold.setBold(true);
    verdict_->setFont(bold);
    notes_ = new QLabel;
    notes_->setObjectName("notes");
    notes_->setTextFormat(Qt::PlainText);
    notes_->setWordWrap(true);
    notes_->setAlignment(Qt::AlignTop);
    notes_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* scroller = new QScrollArea;
    scroller->setWidget(notes_);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFixedHeight(7 * fontMetrics().lineSpacing());
    useButtons_ = new QWidget;
    (new QHBoxLayout(useButtons_))->setContentsMargins({});

    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins(4, 14, 14, 14);
    column->setSpacing(8);
    column->addWidget(lookAround_, 1);
    column->addWidget(makeReadingRow());
    column->addWidget(verdict_);
    column->addWidget(scroller);
    column->addWidget(useButtons_);
    return panel;
}

std::vector<Workshop::Use> Workshop::uses() const
{
    std::vector<Use> list{{tr("Environment"), {}}};
    if (const std::shared_ptr<const Effect>& effect = preview_.effect()) {
        for (const shaderlab::Property& property : effect->properties) {
            if (property.type == shaderlab::PropertyType::Cube)
                list.push_back({QString::fromStdString(property.name), property.name});
        }
    }
    return list;
}

void Workshop::use(const Use& use)
{
    const QString path = files_.store();
    if (path.isEmpty())
        return;
    document_.changeLook(tr("Use a Cubemap"), [&](Look& look) {
        if (use.property.empty())
            look.scene.environment = path;
        else
            look.material[use.property] = path;
    });
    document_.endGesture();
    close();
}

void Workshop::showUses()
{
    for (QPushButton* button : useButtons_->findChildren<QPushButton*>()) {
        button->hide();
        button->deleteLater();
    }
    for (const Use& each : uses()) {
        auto* button = new QPushButton(tr("Use as %1").arg(each.title));
        button->setToolTip(tr("It is saved with the preset, and can be opened here again"));
        button->setDefault(each.property.empty());
        button->setMinimumWidth(1); // Many Properties must not widen the window.
        connect(
            button, &QPushButton::clicked, this, [this, each] { use(each); }, Qt::QueuedConnection);
        useButtons_->layout()->addWidget(button);
    }
}

void Workshop::showState()
{
    const Assembly& assembly = bench_.assembly();
    for (const auto& [action, needs] : actions_) {
        action->setEnabled(needs == Needs::SelectedFace ? !assembly.pieces[cross_->selected()].isEmpty()
                           : needs == Needs::AllFaces   ? assembly.isComplete()
                                                        : needs == Needs::Nothing || !bench_.isEmpty());
    }
    useButtons_->setEnabled(assembly.isComplete());
    notes_->setText((bench_.state().notes + '\n' + describeNotes(resamplingNotes(assembly))).trimmed());
    readingRow_->setVisible(assembly.layout.has_value());
    const QSignalBlocker blocker(yaw_);
    layout_->setCurrentIndex(layout_->findData(int(assembly.layout.value_or(Layout::CrossH))));
    yaw_->setEnabled(assembly.layout && isPanorama(*assembly.layout));
    yaw_->setValue(int(std::lround(assembly.yaw)));
}

void Workshop::showSeams()
{
    QStringList missing;
    for (int face = 0; face < 6; ++face) {
        if (bench_.display().faces[face].isNull())
            missing << faceAxes[face];
    }
    const auto misfits =
        std::ranges::count_if(bench_.display().seams, [](const auto& fit) { return fit && !fit->fits; });
    verdict_->setText(missing.size() == 6  ? tr("No faces yet")
                      : !missing.isEmpty() ? tr("Still missing: %1").arg(missing.join(", "))
                      : misfits == 0       ? tr("All 12 seams fit")
                                     : tr("%1 of the 12 seams show. Try Fix Automatically.").arg(misfits));
}

void Workshop::changeEvent(QEvent* event)
{
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::ActivationChange)
        Q_EMIT activeChanged(isActiveWindow());
}

void Workshop::dragEnterEvent(QDragEnterEvent* event)
{
    acceptFiles(*event);
}

void Workshop::dropEvent(QDropEvent* event)
{
    // Queued, so that the wait does not hold up the program that the files came from.
    const std::optional<int> slot = cross_->slotAt(cross_->mapFrom(this, event->position()));
    QMetaObject::invokeMethod(
        this, [this, slot, paths = acceptFiles(*event)] { files_.drop(paths, slot); }, Qt::QueuedConnection);
}

} // namespace shaderpot
