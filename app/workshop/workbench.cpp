#include "app/workshop/workbench.h"

#include "app/dialogs/progress.h"
#include "core/assets/cubemap/solver.h"
#include "core/assets/image/resize.h"
#include "core/base/parallel.h"

#include <utility>

namespace shaderpot {

namespace {

constexpr int largestDisplaySide = 1024;

QImage smallCopyOf(const QImage& image, int side)
{
    if (image.size() == QSize(side, side))
        return forScreen(image);
    QImage copy(side, side, image.format());
    forEachBand(side, [&](int first, int end) { resizeRows(image, {}, copy, first, end); });
    return forScreen(copy);
}

} // namespace

class Workbench::Change : public QUndoCommand {
public:
    Change(Workbench& bench, const QString& title, State state)
        : QUndoCommand(title), bench_(bench), other_(std::move(state))
    {
    }

    void redo() override { bench_.setState(std::exchange(other_, bench_.state_)); }
    void undo() override { redo(); }

private:
    Workbench& bench_;
    State other_;
};

Workbench::Workbench()
{
    undoStack_.setUndoLimit(50); // Each step may keep a whole sky in memory.
}

void Workbench::replace(const QString& title, State state)
{
    undoStack_.push(new Change(*this, title, std::move(state)));
}

void Workbench::swap(int first, int second)
{
    Assembly changed = assembly();
    std::swap(changed.pieces[first], changed.pieces[second]);
    replace(tr("Swap Faces"), {changed});
}

void Workbench::orient(int face, Orientation change, const QString& title)
{
    Assembly changed = assembly();
    changed.pieces[face].orientation = changed.pieces[face].orientation.then(change);
    replace(title, {changed});
}

void Workbench::moveWhole(const glm::mat3& symmetry, const QString& title)
{
    replace(title, {assembly().moved(symmetry)});
}

void Workbench::setPiece(int face, Piece piece, const QString& notes)
{
    Assembly changed = assembly();
    const QString title = piece.isEmpty() ? tr("Remove a Face") : tr("Choose a Face");
    changed.pieces[face] = std::move(piece);
    if (std::ranges::none_of(changed.pieces, [](const Piece& each) { return each.part.has_value(); }))
        changed = {changed.pieces};
    replace(title, {changed, notes});
}

void Workbench::solve()
{
    const Solution solution = solveSeams(assembly());
    const QString notes = describeNotes({{solution.message}});
    if (solution.outcome == Solution::Outcome::Rearranged)
        return replace(tr("Fix Automatically"), {solution.assembly, notes});
    state_.notes = notes;
    Q_EMIT stateChanged();
}

void Workbench::setState(State state)
{
    state_ = std::move(state);
    worker_.post([this, assembly = state_.assembly] { return makeDisplay(assembly); },
                 [this](const Display& display) {
                     display_ = display;
                     Q_EMIT displayChanged();
                 });
    Q_EMIT stateChanged();
}

Workbench::Display Workbench::makeDisplay(const Assembly& assembly)
{
    const int side = std::min(assembly.largestSide(), largestDisplaySide);
    auto known = std::exchange(smallCopies_, {});
    Display display{.seams = measureSeams(assembly)};
    for (int face = 0; face < 6; ++face) {
        const Piece& piece = assembly.pieces[face];
        if (piece.isEmpty())
            continue;
        const std::pair key(piece.levels[0].cacheKey(), side);
        smallCopies_[key] = known.contains(key) ? known[key] : smallCopyOf(piece.levels[0], side);
        display.faces[face] = oriented(smallCopies_[key], piece.orientation);
    }
    return display;
}

} // namespace shaderpot
