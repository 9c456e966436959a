#pragma once

#include "core/assets/cubemap/seams.h"
#include "core/base/latest_job_worker.h"

#include <QUndoStack>
#include <map>

namespace shaderpot {

/// The workshop's model: the sky that is being assembled, its undo history, and small copies of its faces for
/// display.
class Workbench : public QObject {
    Q_OBJECT
public:
    struct State {
        Assembly assembly;
        QString notes;
        QString origin; ///< The path that this assembly was opened from or stored at. An edit clears it.
    };
    struct Display {
        /// 8-bit images of one size, already oriented. An empty slot has a null image.
        std::array<QImage, 6> faces;
        std::array<std::optional<SeamFit>, 12> seams;
    };

    Workbench();

    const State& state() const { return state_; }
    const Assembly& assembly() const { return state_.assembly; }
    bool isEmpty() const { return assembly().files().isEmpty(); }
    /// A worker thread makes this, so it lags a moment behind state().
    const Display& display() const { return display_; }
    bool isSettled() const { return worker_.isIdle(); }
    QUndoStack& undoStack() { return undoStack_; }

    // Each is one undo step.
    void replace(const QString& title, State state);
    void swap(int first, int second);
    void orient(int face, Orientation change, const QString& title);
    void moveWhole(const glm::mat3& symmetry, const QString& title);
    void setPiece(int face, Piece piece, const QString& notes = {});
    void solve();

Q_SIGNALS:
    void stateChanged();
    void displayChanged();

private:
    class Change;

    void setState(State state);
    Display makeDisplay(const Assembly& assembly);

    State state_;
    Display display_;
    QUndoStack undoStack_;
    std::map<std::pair<qint64, int>, QImage>
        /// Scaled-down images, by the original's cache key and the size. Only the worker's thread uses them.
        smallCopies_;
    LatestJobWorker worker_;
};

} // namespace shaderpot
