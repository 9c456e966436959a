#pragma once

#include "core/assets/cubemap/layout.h"

namespace shaderpot {

/// One of the eight ways to lay a square picture on a face. The picture is first mirrored left to right, and
/// then turned.
struct Orientation {
    int turns = 0; ///< Quarter turns clockwise, from 0 to 3.
    bool isMirrored = false;

    /// The orientation that results from applying this one and then `next`.
    Orientation then(Orientation next) const;
    bool operator==(const Orientation&) const = default;
};

QImage oriented(QImage image, Orientation orientation);

/// Which face of the cube a picture lies on, and in which orientation.
struct Placement {
    int face = 0;
    Orientation orientation;

    /// The picture's placement after the whole cube has been rotated or mirrored by `symmetry`.
    Placement moved(const glm::mat3& symmetry) const;
    bool operator==(const Placement&) const = default;
};

/// How a picture that is not square becomes a face.
enum class Fit {
    Stretch,
    /// Crops to the central square, as suits a screenshot with a vertical field of view of 90 degrees.
    Centre,
    /// For a side that ends at the horizon, as in the Source engine's skies. The picture becomes the upper
    /// half of the face, and its last row is repeated below.
    UpperHalf,
};

/// The picture that is assigned to one face of an assembly, and where it came from.
struct Piece {
    QString file;
    std::optional<int> part; ///< If the file holds a whole sky, the face of it that is used.
    Orientation orientation;
    /// The picture's mip levels, with `fit` applied but not `orientation`. Empty if the face has no picture.
    Mipmaps levels;
    Fit fit = Fit::Stretch;
    /// The column and row of `part` in the file, if the file departs from its layout's usual cells.
    std::optional<QPoint> cell;

    bool isEmpty() const { return levels.empty(); }
};

/// A cubemap described by the files that it is made from, so that its faces can be rearranged and the cubemap
/// built again.
struct Assembly {
    std::array<Piece, 6> pieces;
    /// The layout of the picture that holds a whole sky. Empty for separate faces, and for a cubemap
    /// container such as DDS.
    std::optional<Layout> layout;
    float yaw = 0; ///< The rotation, in degrees, with which a panorama is cut into faces.
    /// False if the files' names did not identify the faces, so that they were placed in the order given.
    bool isNamed = true;

    bool isComplete() const;
    /// A copy in which the piece that is now at face i has moved to `places[i]`.
    Assembly rearranged(const std::array<Placement, 6>& places) const;
    Assembly moved(const glm::mat3& symmetry) const;
    int largestSide() const;
    /// The paths of the pieces' files, without duplicates.
    QStringList files() const;
};

/// Builds the cubemap, with faces of side `size` or else of the largest piece. A face is resampled only if
/// its size or format has to change. Mip levels that came with the pieces are kept if all faces agree, and
/// none are generated.
Result<Cubemap> assemble(Assembly assembly, std::optional<int> size, Task& task);

/// A note to the user for each piece that is smaller than the others or not square, and will therefore be
/// resampled.
std::vector<Error> resamplingNotes(const Assembly& assembly);

/// Fails if any face has no file. The error names the missing faces by their axes.
Result<> checkAllFaces(const std::array<QString, 6>& files);

} // namespace shaderpot
