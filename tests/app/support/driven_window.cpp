#include "tests/app/support/driven_window.h"

#include "app/editor/editor_pane.h"
#include "app/viewport/viewport.h"
#include "app/viewport/viewport_window.h"
#include "tests/support/harness.h"

#include <QApplication>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressDialog>
#include <QPushButton>
#include <QScreen>
#include <QTest>

namespace shaderpot::test {

namespace {

/// Hands the keyboard back when a dialog goes, as a window manager would. Shortcuts need that.
class FocusReturner : public QObject {
public:
    explicit FocusReturner(QWidget& window) : QObject(&window)
    {
        QCoreApplication::instance()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const auto* dialog = event->type() == QEvent::Hide ? qobject_cast<QDialog*>(watched) : nullptr;
        if (!dialog || event->spontaneous() || !dialog->parentWidget())
            return false;
        QWidget* modal = QApplication::activeModalWidget();
        QWidget* next = modal ? modal : dialog->parentWidget()->window();
        if (next->isVisible()) {
            next->activateWindow();
            // The X server answers later, and a dialog that is closing cannot wait for that.
            QT_IGNORE_DEPRECATIONS(QApplication::setActiveWindow(next);)
        }
        return false;
    }
};

} // namespace

DrivenWindow::DrivenWindow(const QString& source, Backend backend)
    : MainWindow(Draft::open(source).value(), backend)
{
    connect(&viewport(), &Viewport::frameDrawn, this, [this](const FrameReport& report) {
        ++framesDrawn;
        drawnEffect_ = report.frame->content.effect;
        createdPipelines = report.createdPipelines;
    });
    connect(&dialogPoll_, &QTimer::timeout, this,
            [this] { QTimer::singleShot(0, this, &DrivenWindow::answerDialog); });
    dialogPoll_.start(30); // This only sets how often to look for a dialog. No result depends on it.
    new FocusReturner(*this);
    viewport().setAdaptsResolution(false); // The pixels would depend on the machine's speed.
    show();
    activateWindow();
    if (!QTest::qWaitForWindowActive(this, patience) || !settle())
        qFatal("The window did not come up");
}

CodeEditor& DrivenWindow::editor() const
{
    return editorPane().current();
}

bool DrivenWindow::settleEditor()
{
    return editorPane().isSettled() || QTest::qWaitFor([this] { return editorPane().isSettled(); }, patience);
}

bool DrivenWindow::settle()
{
    const auto isShown = [this] {
        const Playback& playback = preview().playback();
        const bool isMoving = playback.isPlaying() && playback.isNeeded();
        return editorPane().isSettled() && preview().isSettled() &&
               (isMoving ? drawnEffect_ == preview().effect() : viewport().isUpToDate());
    };
    return QTest::qWaitFor(isShown, patience);
}

QImage DrivenWindow::screenPixels()
{
    if (!settle())
        return {};
    const QRect area(viewport().mapToGlobal(QPoint()), viewport().size());
    return screen()->grabWindow(0, area.x(), area.y(), area.width(), area.height()).toImage();
}

QRgb DrivenWindow::middlePixel()
{
    const QImage image = screenPixels();
    return image.pixel(image.rect().center());
}

void DrivenWindow::trigger(const char* action)
{
    auto* found = findChild<QAction*>(action);
    QVERIFY2(found && found->isEnabled(), action);
    found->trigger();
}

void DrivenWindow::typeOver(const QString& text, const QString& keys)
{
    editor().setFocus();
    QVERIFY2(editor().findFirst(text, false, true, false, true, true, 0, 0), qPrintable(text));
    QTest::keyClicks(&editor(), keys);
    QVERIFY(settleEditor());
}

QAbstractButton* DrivenWindow::button(const QString& name) const
{
    for (QAbstractButton* candidate : findChildren<QAbstractButton*>()) {
        if (candidate->isVisible() && (candidate->text() == name || candidate->accessibleName() == name))
            return candidate;
    }
    return nullptr;
}

void DrivenWindow::drop(QObject* target, const QStringList& paths, QPoint place)
{
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls << QUrl::fromLocalFile(path);
    QMimeData data;
    data.setUrls(urls);
#if QT_VERSION >= QT_VERSION_CHECK(6, 12, 0)
    QDragEnterEvent enter(QPointF(place), Qt::CopyAction, &data, Qt::LeftButton, {});
#else
    QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
#endif
    QDropEvent event(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(target, &enter);
    QCoreApplication::sendEvent(target, &event);
    QCoreApplication::processEvents();
}

void DrivenWindow::onDialog(const std::function<void(QDialog&)>& act)
{
    answers_ << act;
}

void DrivenWindow::answer(QDialogButtonBox::StandardButton which, const QString& expectedWords)
{
    onDialog([=](QDialog& dialog) {
        const auto* box = qobject_cast<QMessageBox*>(&dialog);
        const QString text = box ? box->text() : QString();
        QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(which), Qt::LeftButton);
        QVERIFY2(text.contains(expectedWords), qPrintable(text));
    });
}

void DrivenWindow::enter(const QString& text)
{
    onDialog([=](QDialog& dialog) {
        dialog.findChild<QLineEdit*>()->setText(text);
        dialog.accept();
    });
}

void DrivenWindow::answerDialog()
{
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog)
        return;
    if (auto* progress = qobject_cast<QProgressDialog*>(dialog)) {
        if (onProgress_)
            std::exchange(onProgress_, {})(*progress);
        return;
    }
    if (QApplication::activeWindow() != dialog) // A person could not answer it yet.
        return dialog->activateWindow();
    if (!answers_.isEmpty())
        return answers_.takeFirst()(*dialog);
    const auto* box = qobject_cast<QMessageBox*>(dialog);
    QTest::qFail(qPrintable("Unexpected dialog: " + (box ? box->text() : dialog->windowTitle())), __FILE__,
                 __LINE__);
    dialog->reject();
}

} // namespace shaderpot::test
