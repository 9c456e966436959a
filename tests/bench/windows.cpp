#include "tests/bench/windows.h"

#include "app/viewport/viewport.h"
#include "tests/bench/processes.h"

#include <QDockWidget>
#include <QEventLoop>
#include <QTest>

namespace shaderpot::bench {

namespace {

QByteArray freshTerm()
{
    static int serial = 0;
    return QByteArray::number(++serial * 1e-6, 'f', 6) + " + ";
}

qsizetype placeOfTerm(const QByteArray& shader)
{
    return shader.lastIndexOf("return ") + qsizetype(strlen("return "));
}

/// From `act` until `source` has put a frame on the screen that passes `isIt`.
template <typename Source>
double timeToFrame(Source& source, const std::function<void()>& act,
                   const std::function<bool(const Frame&)>& isIt)
{
    QEventLoop loop;
    QElapsedTimer timer;
    QObject::connect(&source, &Source::frameDrawn, &loop, [&](const FrameReport& report) {
        if (isIt(*report.frame))
            loop.quit();
    });
    timer.start();
    act();
    loop.exec();
    return timer.nsecsElapsed() / 1e6;
}

} // namespace

QByteArray freshened(QByteArray shader)
{
    return shader.insert(placeOfTerm(shader), freshTerm());
}

void insertFreshTerm(CodeEditor& editor)
{
    editor.SendScintilla(QsciScintilla::SCI_INSERTTEXT, uintptr_t(placeOfTerm(editor.text().toUtf8())),
                         freshTerm().constData());
}

double longestStall(const std::function<void()>& act)
{
    QElapsedTimer sinceTick;
    double longest = 0;
    QTimer ticker;
    ticker.setTimerType(Qt::PreciseTimer);
    ticker.callOnTimeout([&] {
        longest = std::max(longest, sinceTick.nsecsElapsed() / 1e6);
        sinceTick.start();
    });
    sinceTick.start();
    ticker.start(1);
    act();
    return longest;
}

TimedWindow::TimedWindow(const QString& source, Backend backend) : DrivenWindow(source, backend)
{
    findChild<QDockWidget*>("gallery")->close();
    settle();
    waitUntilQuiet(QCoreApplication::applicationPid());
}

double TimedWindow::timeFrame(const std::function<void()>& act, const std::function<bool(const Frame&)>& isIt)
{
    const double milliseconds = timeToFrame(viewport(), act, isIt);
    settle();
    spin(30);
    return milliseconds;
}

double TimedWindow::timeNewEffect(const std::function<void()>& act)
{
    const std::shared_ptr<const Effect> before = preview().effect();
    return timeFrame(
        act, [&](const Frame& frame) { return frame.content.effect && frame.content.effect != before; });
}

double TimedWindow::timeOpening(const QString& source)
{
    return timeNewEffect([&] { document().replace(Draft::open(source).value()); });
}

BareWindow::BareWindow(Backend backend, QSize size) : setup_(backend)
{
    std::ignore = setup_.prepare(window_);
    window_.setGeometry({{1920 - size.width(), 1200 - size.height()}, size});
    window_.show();
    std::ignore = QTest::qWaitForWindowExposed(&window_);
    renderer_.emplace(setup_, window_, compiler_);
    QObject::connect(&*renderer_, &WindowRenderer::frameDrawn, &window_,
                     [this](const FrameReport& report) { lastReport = report; });
}

double BareWindow::timeFrame(const Frame& frame)
{
    return timeToFrame(
        *renderer_, [&] { renderer_->draw(std::make_shared<const Frame>(frame)); },
        [](const Frame&) { return true; });
}

double BareWindow::timeFirstFrame(Frame frame, const QString& path, const QByteArray& shader)
{
    frame.content.effect = compiler_.compile({path, freshened(shader).toStdString()}).effect;
    return timeFrame(frame);
}

} // namespace shaderpot::bench
