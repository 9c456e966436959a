#include "app/editor/editor_pane.h"

#include "app/document/preview.h"
#include "app/editor/code_editor.h"
#include "app/editor/find_bar.h"
#include "app/editor/language_help.h"
#include "app/editor/literal_tools.h"
#include "app/theme/banner.h"
#include "app/theme/icons.h"

#include <QDir>
#include <QShortcut>
#include <QTabBar>
#include <QTabWidget>
#include <QTextDocument>
#include <QToolButton>
#include <QVBoxLayout>

namespace shaderpot {

namespace {
/// Messages appear only after this pause. A half-typed word is nearly always an error, and its message would
/// make the lines jump at every key.
constexpr int diagnosticsDelayMilliseconds = 400;
} // namespace

EditorPane::EditorPane(Document& document, Preview& preview)
    : document_(document), preview_(preview), tabs_(new QTabWidget), banner_(new Banner(*this)),
      findBar_(new FindBar)
{
    tabs_->setDocumentMode(true);
    tabs_->tabBar()->setExpanding(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(banner_);
    column->addWidget(tabs_, 1);
    column->addWidget(findBar_);
    new QShortcut(Qt::Key_Escape, this, findBar_, &FindBar::dismiss, Qt::WidgetWithChildrenShortcut);

    diagnosticsDelay_.setSingleShot(true);
    connect(&diagnosticsDelay_, &QTimer::timeout, this, &EditorPane::showDiagnostics);
    connect(&document, &Document::textChanged, &diagnosticsDelay_, &QTimer::stop);
    connect(&preview, &Preview::diagnosticsChanged, this, [this] {
        diagnosticsDelay_.start(preview_.diagnostics().empty() ? 0 : diagnosticsDelayMilliseconds);
    });
    connect(&document, &Document::buffersChanged, this, &EditorPane::followBuffers);
    connect(&document, &Document::stateChanged, this, &EditorPane::showState);
    connect(tabs_, &QTabWidget::currentChanged, this, [this](int index) {
        findBar_->setEditor(editorAt(index));
        setFocusProxy(editorAt(index));
        if (index >= 0)
            Q_EMIT currentChanged();
    });
    followBuffers();
}

CodeEditor* EditorPane::editorAt(int index) const
{
    return static_cast<CodeEditor*>(tabs_->widget(index));
}

CodeEditor& EditorPane::current() const
{
    return *editorAt(tabs_->currentIndex());
}

CodeEditor& EditorPane::show(TextBuffer& buffer)
{
    for (int index = 0; index < tabs_->count(); ++index) {
        if (&editorAt(index)->buffer() == &buffer)
            tabs_->setCurrentIndex(index);
    }
    return current();
}

void EditorPane::showNextTab()
{
    tabs_->setCurrentIndex((tabs_->currentIndex() + 1) % tabs_->count());
}

void EditorPane::closeCurrentInclude()
{
    if (TextBuffer& buffer = current().buffer(); &buffer != &document_.shader())
        Q_EMIT closeRequested(&buffer);
}

bool EditorPane::isSettled() const
{
    return typeAhead_.isIdle() &&
           std::ranges::none_of(findChildren<AssistWorker*>(), &AssistWorker::isPending);
}

void EditorPane::setZoom(int zoom)
{
    zoom_ = std::clamp(zoom, -5, 20);
    for (int index = 0; index < tabs_->count(); ++index)
        editorAt(index)->zoomTo(zoom_);
}

void EditorPane::addEditor(TextBuffer& buffer)
{
    const bool isInclude = &buffer != &document_.shader();
    auto* editor = new CodeEditor(buffer, isInclude);
    editor->zoomTo(zoom_);
    connect(new LanguageHelp(*editor, Assistant(buffer, preview_, glossary_), typeAhead_),
            &LanguageHelp::definitionChosen, this, &EditorPane::placeChosen);
    new LiteralTools(*editor); // The event filter that is installed last gets a click first.
    connect(editor, &CodeEditor::fixRequested, this,
            [this, &buffer](int line) { Q_EMIT fixRequested(buffer.sourceName(), line); });
    connect(editor, &CodeEditor::SCN_ZOOM, this,
            [this, editor] { setZoom(int(editor->SendScintilla(CodeEditor::SCI_GETZOOM))); });
    connect(editor, &CodeEditor::SCN_UPDATEUI, this, &EditorPane::currentChanged);
    const int index = tabs_->addTab(editor, QString());
    if (isInclude) {
        QToolButton* close = iconButton("close", tr("Close"));
        close->setFixedSize(18, 18);
        connect(
            close, &QToolButton::clicked, &buffer, [this, &buffer] { Q_EMIT closeRequested(&buffer); },
            Qt::QueuedConnection);
        tabs_->tabBar()->setTabButton(index, QTabBar::RightSide, close);
    }
}

void EditorPane::followBuffers()
{
    QList<TextBuffer*> missing;
    for (const auto& buffer : document_.buffers())
        missing << buffer.get();
    QWidgetList closed;
    for (int index = 0; index < tabs_->count(); ++index) {
        if (!missing.removeOne(&editorAt(index)->buffer()))
            closed << editorAt(index);
    }
    // New editors are added before old ones are removed, so that there is always a current editor.
    for (TextBuffer* buffer : missing)
        addEditor(*buffer);
    for (QWidget* editor : closed) {
        tabs_->removeTab(tabs_->indexOf(editor));
        delete editor;
    }
    showState();
    if (preview_.isSettled())
        showDiagnostics();
}

void EditorPane::showState()
{
    TextBuffer* troubled = nullptr;
    for (int index = 0; index < tabs_->count(); ++index) {
        TextBuffer& buffer = editorAt(index)->buffer();
        tabs_->setTabText(index, plainActionText(buffer.name()) + (buffer.isModified() ? " •" : ""));
        tabs_->setTabToolTip(index, Qt::convertFromPlainText(QDir::toNativeSeparators(
                                        document_.preset().displayPath(buffer.sourceName()))));
        if (!troubled && (buffer.hasConflict() || buffer.isRemoved()))
            troubled = &buffer;
    }
    if (!troubled) {
        banner_->hide();
    } else if (troubled->isRemoved()) {
        banner_->present(
            tr("%1 can no longer be read from the disk. Save to put it back.").arg(troubled->name()), {});
    } else {
        banner_->present(
            tr("%1 changed on disk, and you have unsaved text.").arg(troubled->name()),
            {{tr("Load from Disk"), [troubled] { troubled->settleConflict(TextBuffer::Keep::Disk); }},
             {tr("Keep Mine"), [troubled] { troubled->settleConflict(TextBuffer::Keep::Mine); }}});
    }
}

void EditorPane::showValues(const ProbeResults& results)
{
    const std::optional<lang::Probe> probe = preview_.probing().probe();
    for (int index = 0; index < tabs_->count(); ++index) {
        const std::string name = editorAt(index)->buffer().sourceName().toStdString();
        LineNotes::Values values;
        // Each notice that a limit has left values out, with the last line that it applies to.
        std::map<std::string, int> notices;
        for (const std::vector<PinnedValue>* list : {&results.parts, &results.locals}) {
            for (const auto& [slot, reading] : *list) {
                if (slot.file != name || !preview_.compilation().effect)
                    continue;
                values[slot.line] << QString::fromStdString(slot.label) + " = " + reading.text(3, ", ");
                if (!slot.leftOut.empty())
                    notices[slot.leftOut] = slot.line;
            }
        }
        for (const auto& [notice, line] : notices)
            values[line] << QString::fromStdString(notice);
        for (auto& [line, parts] : values)
            parts.removeDuplicates();
        editorAt(index)->showValues(std::move(values), probe && probe->file == name ? probe->line : 0);
    }
}

void EditorPane::showDiagnostics()
{
    for (int index = 0; index < tabs_->count(); ++index) {
        std::vector<Diagnostic> own = preview_.diagnostics();
        const std::string name = editorAt(index)->buffer().sourceName().toStdString();
        std::erase_if(own, [&](const Diagnostic& diagnostic) { return diagnostic.file != name; });
        editorAt(index)->showDiagnostics(own);
    }
}

} // namespace shaderpot
