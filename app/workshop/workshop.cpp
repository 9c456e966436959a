#include "app/workshop/workshop.h"

#include "app/dialogs/progress.h"
#include "app/document/preview.h"
#include "app/theme/file_drop.h"
#include "app/workshop/cross_view.h"
#include "app/workshop/look_around.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QSpinBox>
#include <QSplitter>

namespace shaderpot {

Workshop::Workshop(Document& document, Preview& preview, QWidget* parent)
    : QMainWindow(parent), document_(document), preview_(preview), cross_(new CrossView(bench_)),
      lookAround_(new LookAround(bench_))
{
    setWindowTitle(tr("Cubemap Workshop"));
    setAcceptDrops(true);
    registerFileActions();
    registerEditActions();
    registerFaceActions();
    registerCubeActions();
    createMenus();
    createToolBar();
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
    // QWidget would delete the children only after our members are gone, and they use those members.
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
            look.material.textures[use.property].image = path;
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
    // Queued, because the program that the files came from waits until this returns, and loading may be slow.
    const std::optional<int> slot = cross_->slotAt(cross_->mapFrom(this, event->position()));
    QMetaObject::invokeMethod(
        this, [this, slot, paths = acceptFiles(*event)] { files_.drop(paths, slot); }, Qt::QueuedConnection);
}

} // namespace shaderpot
