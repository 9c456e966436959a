#pragma once

#include "core/assets/cubemap/seams.h"
#include "core/base/latest_job_worker.h"

#include <QUndoStack>
#include <map>

namespace shaderpot {

/// The sky that the workshop is working on, with its history and with pictures of it for the screen.
class Workbench : public QObject {
    Q_OBJECT
public:
    struct State {
        Assembly assembly;
        QString notes;
        QString origin; ///< A path that gives just this assembly. Empty after an edit.
    };
    struct Display {
        std::array<QImage, 6> faces; ///< Of bytes, of one size, and turned. Null for an empty slot.
        std::array<std::optional<SeamFit>, 12> seams;
    };

    Workbench();

    const State& state() const { return state_; }
    const Assembly& assembly() const { return state_.assembly; }
    bool isEmpty() const { return assembly().files().isEmpty(); }
    /// It follows the state after a moment.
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
        smallCopies_; ///< By original and size. Belongs to the worker's thread.
    LatestJobWorker worker_;
};

} // namespace shaderpot
