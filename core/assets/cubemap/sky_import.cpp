#include "core/assets/cubemap/sky_import.h"

#include "core/assets/cubemap/cross_cells.h"
#include "core/assets/cubemap/face_fit.h"
#include "core/assets/cubemap/projection.h"
#include "core/assets/cubemap/seams.h"
#include "core/assets/cubemap/sky_source.h"
#include "core/assets/image/image_file.h"
#include "core/assets/image/memory.h"
#include "core/assets/image/pixels.h"
#include "core/base/parallel.h"

#include <QFileInfo>
#include <utility>

namespace shaderpot {

namespace {

struct Score {
    float cost = 0; ///< The mean over the seams.
    /// Whether the cost means anything: either all seams match, or at least a third match where the borders
    /// have detail. Among plain colours or labelled test faces, a lower cost would be chance.
    bool isPlausible = false;
};

Score scoreOf(const Assembly& assembly)
{
    Score score;
    int balance = 0;
    bool doAllFit = true;
    for (const std::optional<SeamFit>& fit : measureSeams(assembly)) {
        score.cost += fit ? fit->cost / 12 : 0;
        balance += !fit ? 0 : fit->isTelling ? 2 : -1;
        doAllFit &= !fit || fit->fits;
    }
    score.isPlausible = balance >= 0 || doAllFit;
    return score;
}

struct Candidate {
    Assembly assembly;
    QString description;
    bool isRuledOut = false;
};

/// Returns the first candidate, which is the conventional one, unless the seams of another match clearly
/// better. The choice is noted in the task.
Assembly chooseBySeams(const std::vector<Candidate>& candidates, const QString& place, Task& task)
{
    std::vector<Score> scores;
    size_t best = 0;
    for (const Candidate& candidate : candidates) {
        const Score score = scores.emplace_back(scoreOf(candidate.assembly));
        if (!candidate.isRuledOut && score.isPlausible && isClearlyBetter(score.cost, scores[best].cost))
            best = scores.size() - 1;
    }
    const Candidate& chosen = candidates[best];
    const float chosenCost = std::exchange(scores[best].cost, INFINITY);
    const float runnerUp = std::ranges::min(scores, {}, &Score::cost).cost;
    task.note(scores[best].isPlausible && isClearlyBetter(chosenCost, runnerUp)
                  ? QObject::tr("%1, because the seams fit better so (%2 against %3)")
                        .arg(chosen.description)
                        .arg(chosenCost, 0, 'f', 1)
                        .arg(runnerUp, 0, 'f', 1)
                  : QObject::tr("%1; that is assumed, as the seams cannot decide").arg(chosen.description),
              place);
    return chosen.assembly;
}

/// Adds a note if the sky is mostly transparent. That is seldom intended: some programs leave other data in
/// the fourth channel.
void noteIfClear(const Assembly& assembly, Task& task)
{
    constexpr int samples = 8;
    float opacity = 0;
    int count = 0;
    for (const Piece& piece : assembly.pieces) {
        for (int index = 0; index < samples * samples && !piece.isEmpty(); ++index, ++count) {
            const QImage& image = piece.levels[0];
            glm::vec4 pixel;
            readPixels(
                image,
                {index % samples * image.width() / samples, index / samples * image.height() / samples}, 1,
                &pixel);
            opacity += pixel.a;
        }
    }
    if (opacity < 0.25f * float(count))
        task.note(QObject::tr(
                      "the sky's alpha channel makes it nearly clear; that is kept where the output has one"),
                  assembly.files()[0]);
}

Result<Mipmaps> readFace(const QString& path, const ImportOptions& options, Task& task)
{
    return readPicture(
               path, task,
               {.checkShape = checkFaceSize, .keepsFloats = options.keepsFloats, .dropsExtraChannel = true})
        .map([&](Mipmaps levels) {
            // The file's own mip levels are dropped, since they were filtered without the neighbouring faces.
            Mipmaps face;
            addFaceLevel(face, std::move(levels[0]), {.heavyFaceSide = options.largestSize});
            return face;
        });
}

/// Loads the picture of each piece that has a file to itself, rather than a part of a whole sky.
Result<> readFaces(Assembly& assembly, const ImportOptions& options, Task& task)
{
    qint64 bytes = 0;
    for (const Piece& piece : assembly.pieces)
        bytes += piece.part ? 0 : QFileInfo(piece.file).size();
    task.begin(QObject::tr("Reading"), bytes);
    std::array<Result<>, 6> results;
    parallelFor(6, [&](int face) {
        Piece& piece = assembly.pieces[face];
        if (!piece.file.isEmpty() && !piece.part)
            results[face] = readFace(piece.file, options, task).map([&](Mipmaps levels) {
                piece.levels = std::move(levels);
                applyFit(piece, piece.fit);
            });
    });
    const auto* failed = std::ranges::find(results, false, &Result<>::has_value);
    return failed == results.end() ? Result<>() : *failed;
}

Result<Assembly> importFaces(const SkySource& source, const ImportOptions& options, Task& task)
{
    const Reading& usual = source.readings[0];
    if (const Result<> whole = checkAllFaces(usual.files); !whole && !options.allowsGaps)
        return fail(whole.error());
    Assembly assembly{.isNamed = source.isNamed};
    for (int face = 0; face < 6; ++face)
        assembly.pieces[face].file = usual.files[face];
    if (const Result<> read = readFaces(assembly, options, task); !read)
        return fail(read.error());
    fitFaces(assembly, task);
    const QString folder = QFileInfo(assembly.files()[0]).path();
    if (!source.isNamed)
        task.note(QObject::tr(
                      "the names do not say which face is which, so the order +X -X +Y -Y +Z -Z is assumed"),
                  folder);
    if (source.readings.size() == 1)
        return assembly;
    std::vector<Candidate> candidates;
    for (const Reading& reading : source.readings) {
        candidates.push_back({assembly, QObject::tr("the names are read %1").arg(reading.description)});
        for (int face = 0; face < 6; ++face)
            candidates.back().assembly.pieces[face] =
                *std::ranges::find(assembly.pieces, reading.files[face], &Piece::file);
        const auto shows = [](const std::optional<SeamFit>& fit) { return fit && !fit->fits; };
        candidates.back().isRuledOut =
            std::ranges::count_if(measureSeams(candidates.back().assembly), shows) > reading.mostMisfits;
    }
    return chooseBySeams(candidates, folder, task);
}

Result<std::array<QImage, 6>> facesOf(QImage picture, Layout layout, const Cells& cells,
                                      ImageFile::Envmap envmap, const ImportOptions& options, Task& task)
{
    if (isPanorama(layout)) {
        const bool isEnvmap = envmap == ImageFile::Envmap::LatLong && layout == Layout::Equirect;
        const int size = options.size.value_or(
            std::clamp(picture.width() / gridOf(layout).width(), 1, options.largestSize));
        // OpenEXR's +Z is our -Z, and lies in the middle of its panoramas.
        return projectToCube({&picture, 1},
                             {layout == Layout::Sphere ? Projection::Sphere : Projection::Equirect, isEnvmap},
                             size, options.yaw + (isEnvmap ? 180 : 0), task);
    }
    auto faces = cutIntoFaces(picture, layout, cells);
    picture = {};
    if (!faces || envmap != ImageFile::Envmap::Cube || layout != Layout::StripV ||
        (*faces)[0].size() != (*faces)[5].size().transposed())
        return faces;
    std::swap((*faces)[4], (*faces)[5]);
    return projectToCube(*faces, {Projection::Cube, true}, options.size.value_or((*faces)[0].width()), 0,
                         task);
}

/// For a cross whose faces are not in the usual cells: records the cells, adds a note, and turns -Y to match
/// if it is not attached below +Z.
void adaptToCells(Assembly& assembly, const Cells& cells, Task& task)
{
    const Cells usual = usualCells(*assembly.layout);
    if (cells == usual)
        return;
    for (int face = 0; face < 6; ++face)
        assembly.pieces[face].cell = cells[face];
    const bool isHorizontal = assembly.layout == Layout::CrossH;
    if (isHorizontal)
        assembly.pieces[3].orientation.turns = (cells[3].x() - cells[4].x() + 4) % 4;
    task.note(isHorizontal ? QObject::tr("the cross has +Y and +Z in column %1, and -Y in column %2")
                                 .arg(cells[2].x() + 1)
                                 .arg(cells[3].x() + 1)
                           : QObject::tr("the cross has -X, +Z and +X in row %1").arg(cells[4].y() + 1),
              assembly.pieces[0].file);
}

/// Reads a file that holds a whole sky. For a cross, the faces' cells are detected from the picture, unless
/// `storedCells` gives them.
Result<Assembly> importWhole(const QString& path, const ImportOptions& options, Task& task,
                             const std::optional<Cells>& storedCells = {})
{
    Assembly assembly;
    const auto checkShape = [&](QSize size) {
        return (options.layout ? Result<Layout>(*options.layout) : layoutOfShape(size))
            .and_then([&](Layout layout) {
                assembly.layout = layout;
                return checkFaceSize(
                    {size.width() / gridOf(layout).width(), size.height() / gridOf(layout).height()});
            });
    };
    task.begin(QObject::tr("Reading"), QFileInfo(path).size());
    Result<ImageFile> file = readImageFile(path, task,
                                           {.checkShape = checkShape,
                                            .keepsFloats = options.keepsFloats,
                                            .dropsExtraChannel = true,
                                            .heavyFaceSide = options.largestSize});
    if (!file)
        return fail(file.error());
    const bool findsCells =
        !storedCells && (assembly.layout == Layout::CrossH || assembly.layout == Layout::CrossV);
    Cells cells;
    if (assembly.layout) {
        cells = findsCells ? findCrossCells(file->layers[0][0], *assembly.layout)
                           : storedCells.value_or(usualCells(*assembly.layout));
        auto faces =
            facesOf(std::move(file->layers[0][0]), *assembly.layout, cells, file->envmap, options, task);
        if (!faces)
            return failIn(path, faces.error().message);
        file->layers.clear();
        for (QImage& face : *faces)
            file->layers.push_back({std::move(face)});
        assembly.yaw = isPanorama(*assembly.layout) ? options.yaw : 0;
    }
    for (int face = 0; face < 6; ++face)
        assembly.pieces[face] = {path, face, {}, std::move(file->layers[face])};
    if (findsCells)
        adaptToCells(assembly, cells, task);
    return assembly;
}

Cells storedCellsOf(const Assembly& assembly, const QString& file)
{
    const Result<Layout> layout =
        assembly.layout ? *assembly.layout : layoutOfShape(pictureSize(file).value_or(QSize(1, 1)));
    Cells cells = usualCells(layout.value_or(Layout::Faces));
    for (const Piece& piece : assembly.pieces) {
        if (piece.file == file && piece.cell)
            cells[*piece.part] = *piece.cell;
    }
    return cells;
}

Result<Assembly> importStored(Assembly assembly, ImportOptions options, Task& task)
{
    options.layout = assembly.layout;
    options.yaw = assembly.yaw;
    Result<Assembly> whole;
    for (Piece& piece : assembly.pieces) {
        if (!piece.part)
            continue;
        if (whole->pieces[0].file != piece.file)
            whole = importWhole(piece.file, options, task, storedCellsOf(assembly, piece.file));
        if (!whole)
            return whole;
        piece.levels = whole->pieces[*piece.part].levels;
    }
    return readFaces(assembly, options, task).map([&] { return std::move(assembly); });
}

} // namespace

Result<Piece> importFace(const QString& path, Task& task, bool keepsFloats)
try {
    return readFace(path, {.keepsFloats = keepsFloats}, task).map([&](Mipmaps levels) {
        Piece piece{path, {}, {}, std::move(levels)};
        fitLoneFace(piece, task);
        return piece;
    });
} catch (const std::bad_alloc&) {
    return failIn(path, outOfMemory().value().message);
}

Result<Assembly> importSky(const QStringList& inputs, const ImportOptions& options, Task& task)
try {
    const Result<SkySource> source = findSky(inputs, options.layout.has_value());
    if (!source)
        return fail(source.error());
    const QString& path = source->wholeFile;
    Result<Assembly> assembly = source->stored   ? importStored(*source->stored, options, task)
                                : path.isEmpty() ? importFaces(*source, options, task)
                                                 : importWhole(path, options, task);
    if (!assembly)
        return assembly;
    if (options.layout && assembly->layout != options.layout)
        return failIn(inputs[0], QObject::tr("a layout is for a sky in one flat picture, which this is not"));
    noteIfClear(*assembly, task);
    if (path.isEmpty())
        return assembly;
    if (assembly->layout == Layout::Sphere && !options.layout)
        task.note(QObject::tr("the image is square, so it is read as a sphere map"), path);
    if (assembly->layout != Layout::CrossV)
        return assembly;
    Assembly usual = *assembly;
    usual.pieces[5].orientation.turns = 2;
    return chooseBySeams({{usual, QObject::tr("the cross's lowest cell, -Z, is turned 180 degrees")},
                          {*assembly, QObject::tr("the cross's lowest cell, -Z, is taken as it stands")}},
                         path, task);
} catch (const std::bad_alloc&) {
    return failIn(inputs.value(0), outOfMemory().value().message);
}

} // namespace shaderpot
