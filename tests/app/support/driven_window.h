#pragma once

#include "app/editor/code_editor.h"
#include "app/window/main_window.h"

#include <QCoreApplication>
#include <QDialogButtonBox>

class QProgressDialog;

namespace shaderpot::test {

/// The real main window, on show, with ways to use it as a person would.
class DrivenWindow : public MainWindow {
public:
    explicit DrivenWindow(const QString& source, Backend backend = Backend::OpenGL);

    Document& document() { return workspace().document; }
    Preview& preview() { return workspace().preview; }
    CodeEditor& editor() const;

    /// Waits until the editor's questions about the code are answered, and it has received all typed keys.
    bool settleEditor();
    /// Waits for the editor, and then until the newest frame is on the screen.
    bool settle();
    /// Waits for settle(), and then reads the viewport's pixels from the X server.
    QImage screenPixels();
    QRgb middlePixel();

    void trigger(const char* action);
    /// Selects the first `text` in the editor, types over it, and waits for settleEditor().
    void typeOver(const QString& text, const QString& keys);
    /// The first `Widget` inside the widget with that object name.
    template <typename Widget>
    Widget* control(const char* name)
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        const QWidget* parent = findChild<QWidget*>(name);
        return parent ? parent->findChild<Widget*>() : nullptr;
    }
    /// The button on show with this text or accessible name.
    QAbstractButton* button(const QString& name) const;
    void drop(QObject* target, const QStringList& paths, QPoint place = {20, 20});
    void drop(QObject* target, const QString& path) { drop(target, QStringList{path}); }

    /// Queues what to do with the next dialog. A dialog that nothing waits for fails the test.
    void onDialog(const std::function<void(QDialog&)>& act);
    void answer(QDialogButtonBox::StandardButton which, const QString& expectedWords = {});
    /// Types into the dialog's first text field, and accepts it.
    void enter(const QString& text);
    /// Sets what to do with the next progress dialog. Whether one comes up depends on the machine's speed, so
    /// they are otherwise left alone, and never take an answer that onDialog() has queued.
    void onProgress(const std::function<void(QProgressDialog&)>& act) { onProgress_ = act; }
    bool hasAnsweredAll() const { return answers_.empty() && !onProgress_; }

    int framesDrawn = 0;
    int createdPipelines = 0;

private:
    void answerDialog();

    QList<std::function<void(QDialog&)>> answers_;
    std::function<void(QProgressDialog&)> onProgress_;
    QTimer dialogPoll_;
    std::shared_ptr<const Effect> drawnEffect_;
};

} // namespace shaderpot::test
