#pragma once

#include "core/assets/cubemap/assembly.h"

// Turning pictures that are not square into faces: see Fit.
namespace shaderpot {

bool isNearlySquare(QSize size);
/// Whether a picture is twice as wide as it is high, to within 1%.
bool isHalfHeight(QSize size);

/// Crops or extends a piece's picture as `fit` says. The picture must still be as it was read from the file.
void applyFit(Piece& piece, Fit fit);

/// Chooses and applies a fit for each piece that is not square, and notes the choice in the task. The pieces
/// need not be on the right faces or the right way round yet.
void fitFaces(Assembly& assembly, Task& task);
/// Like fitFaces(), for a single piece. With no neighbours to compare it with, its shape alone decides.
void fitLoneFace(Piece& piece, Task& task);

} // namespace shaderpot
