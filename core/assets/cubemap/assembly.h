#pragma once

#include "core/assets/cubemap/layout.h"

namespace shaderpot {

/// A picture is mirrored left to right first, and then turned.
struct Orientation {
    int turns = 0; ///< Quarter turns clockwise, from 0 to 3.
    bool isMirrored = false;

    /// This, and then `next`.
    Orientation then(Orientation next) const;
    bool operator==(const Orientation&) const = default;
};

QImage oriented(QImage image, Orientation orientation);

/// Where on the cube a picture lies, and how.
struct Placement {
    int face = 0;
    Orientation orientation;

    /// Where it goes when the whole cube is turned or mirrored by `symmetry`.
    Placement moved(const glm::mat3& symmetry) const;
    bool operator==(const Placement&) const = default;
};

/// How a picture that is not square becomes a face.
enum class Fit {
    Stretch,
    Centre,    ///< The square in its middle, as of a screenshot with a vertical view of 90 degrees.
    UpperHalf, ///< A wall that ends at the horizon, as in Source's skies. Its last row goes on below.
};

/// What stands in one of the six slots.
struct Piece {
    QString file;
    std::optional<int> part; ///< If the file is a whole sky, which face of it.
    Orientation orientation;
    Mipmaps levels; ///< As in the file, but for the fit. Empty for an empty slot.
    Fit fit = Fit::Stretch;
    std::optional<QPoint> cell; ///< The column and row of its part, where the layout has that elsewhere.

    bool isEmpty() const { return levels.empty(); }
};

/// A cubemap as the files that it is made of, so that it can be changed and made again.
struct Assembly {
    std::array<Piece, 6> pieces;
    /// How the file with parts is read. A container of cubes has no layout.
    std::optional<Layout> layout;
    float yaw = 0; ///< Likewise, for a panorama.
    /// False if nothing but the order of the files has placed them.
    bool isNamed = true;

    bool isComplete() const;
    /// `places[i]` is for the piece that is now at face i.
    Assembly rearranged(const std::array<Placement, 6>& places) const;
    Assembly moved(const glm::mat3& symmetry) const;
    int largestSide() const;
    /// Each once.
    QStringList files() const;
};

/// With no `size`, that of the largest face. Pixels change only if their face's size or format must. Mipmaps
/// that came with the pieces stay; none are made.
Result<Cubemap> assemble(Assembly assembly, std::optional<int> size, Task& task);

/// One for each face that is smaller than the others, or not square.
std::vector<Error> resamplingNotes(const Assembly& assembly);

/// Says which are missing, by their axes.
Result<> checkAllFaces(const std::array<QString, 6>& files);

} // namespace shaderpot
