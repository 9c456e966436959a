#include "core/assets/cubemap/assembly.h"

#include "core/assets/image/flip.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/pixels.h"

#include <QFileInfo>
#include <QTransform>

namespace shaderpot {

namespace {

/// The matrix from a placed picture's own right, down and forward axes to the cube's axes.
glm::mat3 frameOf(Placement placement)
{
    glm::mat3 frame = faceFrame(placement.face);
    for (int turn = 0; turn < placement.orientation.turns; ++turn)
        frame = {frame[1], -frame[0], frame[2]};
    frame[0] *= placement.orientation.isMirrored ? -1 : 1;
    return frame;
}

} // namespace

Orientation Orientation::then(Orientation next) const
{
    return {(next.turns + (next.isMirrored ? 4 - turns : turns)) % 4, isMirrored != next.isMirrored};
}

QImage oriented(QImage image, Orientation orientation)
{
    const bool isUpsideDown = orientation.turns >= 2;
    image = flipped(std::move(image), orientation.isMirrored != isUpsideDown, isUpsideDown);
    return allocated(orientation.turns % 2 ? image.transformed(QTransform().rotate(90)) : image);
}

Placement Placement::moved(const glm::mat3& symmetry) const
{
    const glm::mat3 wanted = symmetry * frameOf(*this);
    Placement placement{faceAt(wanted[2])};
    for (int i = 1; i < 8 && frameOf(placement) != wanted; ++i)
        placement.orientation = {i % 4, i >= 4};
    return placement;
}

bool Assembly::isComplete() const
{
    return std::ranges::none_of(pieces, &Piece::isEmpty);
}

Assembly Assembly::rearranged(const std::array<Placement, 6>& places) const
{
    Assembly result = *this;
    for (int face = 0; face < 6; ++face) {
        Piece& piece = result.pieces[places[face].face] = pieces[face];
        piece.orientation = places[face].orientation;
    }
    return result;
}

Assembly Assembly::moved(const glm::mat3& symmetry) const
{
    std::array<Placement, 6> places;
    for (int face = 0; face < 6; ++face)
        places[face] = Placement{face, pieces[face].orientation}.moved(symmetry);
    return rearranged(places);
}

int Assembly::largestSide() const
{
    int side = 0;
    for (const Piece& piece : pieces)
        side = piece.isEmpty() ? side : std::max({side, piece.levels[0].width(), piece.levels[0].height()});
    return side;
}

QStringList Assembly::files() const
{
    QStringList paths;
    for (const Piece& piece : pieces) {
        if (!piece.file.isEmpty() && !paths.contains(piece.file))
            paths << piece.file;
    }
    return paths;
}

std::vector<Error> resamplingNotes(const Assembly& assembly)
{
    std::vector<Error> notes;
    const int side = assembly.largestSide();
    for (int face = 0; face < 6; ++face) {
        const Piece& piece = assembly.pieces[face];
        if (piece.isEmpty() || piece.levels[0].size() == QSize(side, side))
            continue;
        notes.push_back({QObject::tr("the %1 face is %2x%3, so it is resampled to %4x%4")
                             .arg(faceAxes[face])
                             .arg(piece.levels[0].width())
                             .arg(piece.levels[0].height())
                             .arg(side),
                         piece.file});
    }
    return notes;
}

Result<> checkAllFaces(const std::array<QString, 6>& files)
{
    QStringList missing;
    QString folder;
    for (int face = 0; face < 6; ++face) {
        if (files[face].isEmpty())
            missing << faceAxes[face];
        else
            folder = QFileInfo(files[face]).path();
    }
    if (missing.isEmpty())
        return {};
    return failIn(folder,
                  QObject::tr("there is no image for %1; a sky needs all six faces").arg(missing.join(", ")));
}

Result<Cubemap> assemble(Assembly assembly, std::optional<int> size, Task& task)
try {
    std::array<QString, 6> files;
    std::ranges::transform(assembly.pieces, files.begin(), &Piece::file);
    if (const Result<> whole = checkAllFaces(files); !whole)
        return fail(whole.error());
    Cubemap cubemap;
    QImage::Format format = byteFormat;
    const int side = size.value_or(assembly.largestSide());
    for (const Error& note : resamplingNotes(assembly))
        task.note(note.message, note.file);
    for (int face = 0; face < 6; ++face) {
        Piece& piece = assembly.pieces[face];
        for (QImage& level : piece.levels)
            cubemap.faces[face].push_back(oriented(std::move(level), piece.orientation));
        format = widerFormat(format, cubemap.faces[face][0].format());
    }
    if (const Result<> fits = checkFaceSize({side, side}); !fits)
        return failIn(files[0], fits.error().message);
    bool isUniform = true;
    for (int face = 0; face < 6; ++face) {
        const QImage& top = cubemap.faces[face][0];
        isUniform &= top.size() == QSize(side, side) && top.format() == format &&
                     cubemap.faces[face].size() == cubemap.faces[0].size();
    }
    if (isUniform)
        return cubemap;
    return resizedFaces(cubemap.level(0), side, format, task).map(Cubemap::of);
} catch (const std::bad_alloc&) {
    return outOfMemory();
}

} // namespace shaderpot
