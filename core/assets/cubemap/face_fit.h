#pragma once

#include "core/assets/cubemap/assembly.h"

// Pictures that are far from square, and how they become faces.
namespace shaderpot {

bool isNearlySquare(QSize size);
/// Twice as wide as it is high.
bool isHalfHeight(QSize size);

/// Gives a piece that is as its file has it the `fit`, and the picture that goes with that.
void applyFit(Piece& piece, Fit fit);

/// Chooses and applies the fit of each face, with a note. Their places and turns do not matter.
void fitFaces(Assembly& assembly, Task& task);
/// The same for one face, with no others to compare it with.
void fitLoneFace(Piece& piece, Task& task);

} // namespace shaderpot
