#pragma once

#include "core/assets/cubemap/assembly.h"

namespace shaderpot {

/// A side of a face: 0 is the top, and the rest follow clockwise.
struct FaceEdge {
    int face;
    int side;
};

struct Seam {
    FaceEdge first;
    FaceEdge second;
};

const std::array<Seam, 12>& cubeSeams();

struct SeamFit {
    float cost = 0; ///< The mean difference across it, from 0 to 255.
    bool fits = false;
    /// It fits, and the borders vary so much that this is no chance, as it is between two plain ones.
    bool isTelling = false;
};

/// How each side of each of an assembly's pictures would fit each other one.
class BorderMatches {
public:
    explicit BorderMatches(const Assembly& assembly);

    /// A piece, by the face that it had when these were measured, lying in some way.
    struct Laid {
        int piece;
        Orientation orientation;
    };
    SeamFit fit(const Seam& seam, Laid first, Laid second) const;

private:
    /// By the two pictures' own sides, and whether just one of them is mirrored.
    std::array<std::array<std::array<SeamFit, 2>, 24>, 24> fits_;
};

/// In the order of cubeSeams(). Nothing beside an empty slot.
std::array<std::optional<SeamFit>, 12> measureSeams(const Assembly& assembly);

/// Whether a mean cost is so far under another that it is no chance.
bool isClearlyBetter(float cost, float other);

} // namespace shaderpot
