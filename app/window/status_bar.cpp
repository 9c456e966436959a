#include "app/dialogs/progress.h"
#include "app/editor/code_editor.h"
#include "app/editor/editor_pane.h"
#include "app/viewport/viewport.h"
#include "app/window/code_actions.h"
#include "app/window/export_actions.h"
#include "app/window/file_actions.h"
#include "app/window/loading_indicator.h"
#include "app/window/main_window.h"

#include <QDir>
#include <QLabel>
#include <QStatusBar>

namespace shaderpot {

namespace {

constexpr int messageMilliseconds = 6000;

} // namespace

void MainWindow::createStatusLabels()
{
    const auto addLabel = [this](const char* name, const QString& tip) {
        auto* label = new QLabel;
        label->setObjectName(name);
        label->setTextFormat(Qt::PlainText);
        label->setToolTip(tip);
        label->setForegroundRole(QPalette::PlaceholderText);
        label->setContentsMargins(8, 0, 8, 0);
        statusBar()->addPermanentWidget(label);
        return label;
    };
    statusBar()->addPermanentWidget(new LoadingIndicator(workspace_.preview));
    QLabel* caret = addLabel("caret", {});
    QLabel* compileTime =
        addLabel("compileTime", tr("From the text to shaders that are ready for the driver"));
    QLabel* frameTime =
        addLabel("frameTime", tr("The last frame. After an edit, it includes the driver's own compiling"));
    QLabel* device = addLabel("device", {});
    statusBar()->setSizeGripEnabled(false);

    connect(&editorPane(), &EditorPane::currentChanged, caret, [this, caret] {
        const CodeEditor& editor = editorPane().current();
        caret->setText(tr("Line %1, column %2    %3")
                           .arg(editor.caret().line)
                           .arg(editor.caret().column)
                           .arg(editor.buffer().encoding().name));
    });
    connect(&workspace_.preview, &Preview::compiled, compileTime, [this, compileTime] {
        compileTime->setText(
            tr("Compile %1 ms").arg(workspace_.preview.compilation().milliseconds, 0, 'f', 1));
    });
    frameTime->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Frame %1 ms").arg("000.0")) + 16);
    connect(&viewport(), &Viewport::frameDrawn, frameTime, [frameTime](const FrameReport& report) {
        frameTime->setText(tr("Frame %1 ms").arg(report.milliseconds, 0, 'f', 1));
    });
    connect(&viewport(), &Viewport::started, device, [this, device](const QString& name) {
        device->setText(backendTitle(viewport().backend()));
        device->setToolTip(name);
    });
}

void MainWindow::connectStatusMessages()
{
    connect(code_.get(), &CodeActions::noted, this,
            [this](const QString& message) { statusBar()->showMessage(message, messageMilliseconds); });
    const auto showSaved = [this](const QString& path) {
        statusBar()->showMessage(tr("Saved %1").arg(QDir::toNativeSeparators(path)), messageMilliseconds);
    };
    connect(files_.get(), &FileActions::saved, this, showSaved);
    connect(exports_.get(), &ExportActions::saved, this, showSaved);
    const auto showNotes = [this](const std::vector<Error>& notes) {
        if (!notes.empty())
            statusBar()->showMessage(describeNotes(notes).replace('\n', ' '), 3 * messageMilliseconds);
    };
    connect(exports_.get(), &ExportActions::noted, this, showNotes);
    connect(&workspace_.preview, &Preview::assetsLoaded, this,
            [this, showNotes] { showNotes(workspace_.preview.loaded().notes); });
    connect(&viewport(), &Viewport::backendFailed, this,
            [this](const QString& message) { statusBar()->showMessage(message); });
    connect(&workspace_.document, &Document::failed, this,
            [this](const Error& error) { statusBar()->showMessage(error.text()); });
}

} // namespace shaderpot
