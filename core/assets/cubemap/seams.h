#pragma once

#include "core/assets/cubemap/assembly.h"

namespace shaderpot {

/// A side of a face: 0 is the top, and the rest follow clockwise.
struct FaceEdge {
    int face;
    int side;
};

/// An edge of the cube, where the sides of two faces meet.
struct Seam {
    FaceEdge first;
    FaceEdge second;
};

const std::array<Seam, 12>& cubeSeams();

/// How well two pictures continue into each other across a seam.
struct SeamFit {
    float cost = 0; ///< The mean difference in colour across the seam, from 0 to 255.
    bool fits = false;
    /// The borders match, and have enough detail for that to be evidence. Two plain borders could match by
    /// chance.
    bool isTelling = false;
};

/// A table of how well each side of each of an assembly's pictures matches each other side.
class BorderMatches {
public:
    explicit BorderMatches(const Assembly& assembly);

    /// A piece in a trial orientation. `piece` is the face that it had in the assembly that was measured.
    struct Laid {
        int piece;
        Orientation orientation;
    };
    SeamFit fit(const Seam& seam, Laid first, Laid second) const;

private:
    /// Indexed by the first picture's side (4 * piece + side), by the second's, and by whether exactly one of
    /// the two is mirrored.
    std::array<std::array<std::array<SeamFit, 2>, 24>, 24> fits_;
};

/// The fit of each seam, in the order of cubeSeams(). A seam beside a face that has no picture has none.
std::array<std::optional<SeamFit>, 12> measureSeams(const Assembly& assembly);

/// Whether the mean seam cost `cost` is lower than `other` by more than chance would explain.
bool isClearlyBetter(float cost, float other);

} // namespace shaderpot
