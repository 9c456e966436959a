#pragma once

#include "core/effect/effect_compiler.h"
#include "core/gpu/window_renderer.h"
#include "tests/app/support/driven_window.h"

#include <QWindow>

// Ways to time what happens in a window.
namespace shaderpot::bench {

/// Gives the shader's last `return` a constant that no cache has seen.
QByteArray freshened(QByteArray shader);
void insertFreshTerm(CodeEditor& editor);

/// The longest that the GUI thread keeps an event waiting, while `act` runs.
double longestStall(const std::function<void()>& act);

/// The real window with its gallery closed, so that no thumbnail is drawn, and always at full resolution.
class TimedWindow : public test::DrivenWindow {
public:
    TimedWindow(const QString& source, Backend backend);

    /// From `act` until a frame that passes `isIt` is on the screen.
    double timeFrame(const std::function<void()>& act, const std::function<bool(const Frame&)>& isIt);
    double timeNewEffect(const std::function<void()>& act);
    double timeOpening(const QString& source);
};

/// A window with a swap chain and nothing else, which is handed shaders that are already baked.
class BareWindow {
public:
    BareWindow(Backend backend, QSize size);

    double timeFrame(const Frame& frame);
    double timeFirstFrame(Frame frame, const QString& path, const QByteArray& shader);

    FrameReport lastReport;

private:
    EffectCompiler compiler_;
    GraphicsSetup setup_;
    QWindow window_;
    std::optional<WindowRenderer> renderer_;
};

} // namespace shaderpot::bench
