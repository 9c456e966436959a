#include "core/assets/cubemap/face_fit.h"

#include "core/assets/cubemap/seams.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/pixels.h"

#include <QFileInfo>

namespace shaderpot {

namespace {

constexpr int bottomSide = 2;

/// The best match between one side of `piece` and any side of any other piece.
SeamFit bestMatch(const BorderMatches& matches, const Assembly& assembly, int piece, int side)
{
    SeamFit best{INFINITY};
    for (int edge = 0; edge < 24; ++edge) {
        if (edge / 4 == piece || assembly.pieces[edge / 4].isEmpty())
            continue;
        for (const bool isMirrored : {false, true}) {
            const SeamFit fit =
                matches.fit({{0, side}, {0, edge % 4}}, {piece, {}}, {edge / 4, {0, isMirrored}});
            best = fit.cost < best.cost ? fit : best;
        }
    }
    return best;
}

/// Counts the given sides of the given pieces that match a side of another piece too well for chance.
int countMatchedSides(const Assembly& assembly, std::span<const int> pieces, std::initializer_list<int> sides)
{
    const BorderMatches matches(assembly);
    int count = 0;
    for (const int piece : pieces) {
        for (const int side : sides)
            count += bestMatch(matches, assembly, piece, side).isTelling;
    }
    return count;
}

QString describe(Fit fit, QSize size)
{
    return (fit == Fit::Centre
                ? QObject::tr("of %1x%2 pixels, the square in the centre is used")
                : QObject::tr("a wall of %1x%2 is taken as the upper half of its face, and its "
                              "last row fills the lower half"))
        .arg(size.width())
        .arg(size.height());
}

} // namespace

bool isNearlySquare(QSize size)
{
    return std::abs(size.width() - size.height()) * 10 <= size.width();
}

bool isHalfHeight(QSize size)
{
    return std::abs(size.width() - 2 * size.height()) * 100 <= size.width();
}

void applyFit(Piece& piece, Fit fit)
{
    piece.fit = fit;
    if (fit == Fit::Stretch)
        return;
    const QImage picture = piece.levels[0];
    const int side = fit == Fit::Centre ? std::min(picture.width(), picture.height()) : picture.width();
    const QPoint corner =
        fit == Fit::Centre ? QPoint((picture.width() - side) / 2, (picture.height() - side) / 2) : QPoint();
    QImage face = allocated(picture.copy({corner, QSize(side, side)}));
    for (int y = picture.height(); y < side; ++y)
        std::copy_n(face.constScanLine(picture.height() - 1), face.bytesPerLine(), rowOf(face, y));
    piece.levels = {face};
}

void fitFaces(Assembly& assembly, Task& task)
{
    std::vector<int> oblong;
    bool areAllHalves = true;
    for (int face = 0; face < 6; ++face) {
        const Piece& piece = assembly.pieces[face];
        if (!piece.isEmpty() && !isNearlySquare(piece.levels[0].size())) {
            oblong.push_back(face);
            areAllHalves &= isHalfHeight(piece.levels[0].size());
        }
    }
    // When a few oblong faces come with square ones, they were more likely resized than cropped differently,
    // so they are stretched.
    if (oblong.empty() || (oblong.size() < 4 && assembly.isComplete()))
        return;
    const Fit fit = areAllHalves && oblong.size() <= 4 ? Fit::UpperHalf : Fit::Centre;
    Assembly fitted = assembly;
    for (const int face : oblong)
        applyFit(fitted.pieces[face], fit);

    // If the pictures are whole faces that were squeezed, their borders still match their neighbours', and
    // stretching is right. The upper half of a side also matches its neighbours, except along its bottom, so
    // only that border is tested.
    const bool areSqueezed =
        fit == Fit::UpperHalf ? countMatchedSides(assembly, oblong, {bottomSide}) == int(oblong.size())
                              : countMatchedSides(assembly, oblong, {0, 1, 2, 3}) >
                                    countMatchedSides(fitted, oblong, {0, 1, 2, 3}) + int(oblong.size()) / 2;
    if (areSqueezed)
        return;
    for (const int face : oblong) {
        const Piece& piece = assembly.pieces[face];
        task.note(describe(fit, piece.levels[0].size()),
                  oblong.size() == 1 ? piece.file : QFileInfo(piece.file).path());
    }
    assembly = std::move(fitted);
}

void fitLoneFace(Piece& piece, Task& task)
{
    const QSize size = piece.levels[0].size();
    if (isNearlySquare(size))
        return;
    applyFit(piece, isHalfHeight(size) ? Fit::UpperHalf : Fit::Centre);
    task.note(describe(piece.fit, size), piece.file);
}

} // namespace shaderpot
