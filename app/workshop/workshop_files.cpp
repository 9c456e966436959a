#include "app/workshop/workshop_files.h"

#include "app/dialogs/progress.h"
#include "app/workshop/sky_export_dialog.h"
#include "core/assets/cubemap/assembly_file.h"
#include "core/assets/cubemap/sky_source.h"
#include "core/assets/image/image_file.h"
#include "core/base/file_io.h"
#include "core/formats/preset/stored_assemblies.h"
#include "core/scene/environments.h"

#include <QFileDialog>
#include <QInputDialog>

namespace shaderpot {

namespace {

QString imageFilter()
{
    return WorkshopFiles::tr("Images (*.%1 %2);;All files (*)")
        .arg(imageExtensions().join(" *."), assemblyFileName);
}

std::optional<Layout> askForLayout(QWidget* parent, QSize size)
{
    QStringList titles;
    for (int layout = int(Layout::CrossH); layout < layoutNames().size(); ++layout)
        titles << layoutTitle(Layout(layout));
    bool isChosen = false;
    const QString title =
        QInputDialog::getItem(parent, WorkshopFiles::tr("Unknown Shape"),
                              WorkshopFiles::tr("%1x%2 is no known shape for a sky. Read it as:")
                                  .arg(size.width())
                                  .arg(size.height()),
                              titles, int(Layout::Equirect) - int(Layout::CrossH), false, &isChosen);
    return isChosen ? std::optional(Layout(titles.indexOf(title) + int(Layout::CrossH))) : std::nullopt;
}

} // namespace

QString WorkshopFiles::folder() const
{
    const QFileInfo file(bench_.assembly().files().value(0, ":"));
    const bool isUsers = !file.filePath().startsWith(':') && !isInside(dataFolder(), file.filePath()) &&
                         QFileInfo(file.path()).isWritable();
    return isUsers ? file.path() : QDir::homePath();
}

void WorkshopFiles::import(const QStringList& paths, const ImportOptions& options)
{
    Task task;
    Workbench::State state;
    const auto read = [&] {
        QStringList inputs = paths;
        inputs[0] = pathOfEnvironment(inputs[0]);
        return importSky(inputs, options, task).map([&](Assembly assembly) {
            state.assembly = std::move(assembly);
        });
    };
    if (!runWithProgress(&window_, tr("This sky cannot be opened."), task, read))
        return;
    state.notes = describeNotes(task.notes());
    state.origin = paths.size() == 1 && !options.layout ? paths[0] : QString();
    bench_.replace(options.layout ? tr("Change the Layout") : tr("Open"), std::move(state));
}

void WorkshopFiles::open(const QStringList& paths)
{
    ImportOptions options{.allowsGaps = true};
    const std::optional<QSize> size = paths.size() == 1 ? pictureSize(paths[0]) : std::nullopt;
    if (size && !layoutOfShape(*size) && !isOneOfFaces(paths[0])) {
        options.layout = askForLayout(&window_, *size);
        if (!options.layout)
            return;
    }
    if (!paths.isEmpty())
        import(paths, options);
}

void WorkshopFiles::askAndOpen()
{
    open(QFileDialog::getOpenFileNames(&window_, tr("Choose Six Faces, One of Them, or a Whole Sky"),
                                       folder(), imageFilter()));
}

void WorkshopFiles::askAndOpenFolder()
{
    if (const QString path =
            QFileDialog::getExistingDirectory(&window_, tr("Choose a Folder of Faces"), folder());
        !path.isEmpty())
        open({path});
}

void WorkshopFiles::openFace(int face, const QString& path)
{
    Task task;
    Piece piece;
    const auto read = [&] {
        task.begin(tr("Reading"), QFileInfo(path).size());
        return importFace(path, task).map([&](Piece loaded) { piece = std::move(loaded); });
    };
    if (runWithProgress(&window_, tr("This face cannot be opened."), task, read))
        bench_.setPiece(face, std::move(piece), describeNotes(task.notes()));
}

void WorkshopFiles::askForFace(int face)
{
    const QString path = QFileDialog::getOpenFileName(&window_, tr("Choose the %1 Face").arg(faceAxes[face]),
                                                      folder(), imageFilter());
    if (!path.isEmpty())
        openFace(face, path);
}

void WorkshopFiles::drop(const QStringList& paths, std::optional<int> slot)
{
    if (paths.size() != 1 || !slot || !couldBeFace(paths[0]))
        return open(paths);
    const bool fillsGap = !bench_.isEmpty() && bench_.assembly().pieces[*slot].isEmpty();
    if (fillsGap || bench_.assembly().files().contains(paths[0]) || !isOneOfFaces(paths[0]))
        openFace(*slot, paths[0]);
    else
        open(paths);
}

void WorkshopFiles::reread(Layout layout, float yaw)
{
    const auto& pieces = bench_.assembly().pieces;
    const auto* part =
        std::ranges::find_if(pieces, [](const Piece& piece) { return piece.part.has_value(); });
    if (part != pieces.end())
        import({part->file}, {layout, yaw});
}

void WorkshopFiles::askAndExport()
{
    const Assembly assembly = bench_.assembly();
    const bool isBright = std::ranges::any_of(
        assembly.pieces, [](const Piece& piece) { return isHdr(piece.levels[0].format()); });
    SkyExportDialog dialog(tr("Export the Sky"), assembly.largestSide(), isBright, &window_);
    const std::optional<SkyExport> settings = dialog.askForSettings(folder() + "/sky");
    Task task;
    const auto write = [&, side = dialog.faceSize()] {
        return assemble(assembly, side, task).and_then([&](Cubemap sky) {
            return exportSky(std::move(sky), *settings, task);
        });
    };
    if (settings && runWithProgress(&window_, tr("Nothing was exported."), task, write))
        Q_EMIT exported((tr("Saved %1").arg(QDir::toNativeSeparators(settings->path)) + '\n' +
                         describeNotes(task.notes()))
                            .trimmed());
}

QString WorkshopFiles::store()
{
    QString path = bench_.state().origin;
    Task task;
    const auto copy = [&] {
        task.begin(tr("Copying"), 1);
        return storeAssembly(bench_.assembly(), assembliesFolder()).map([&](const QString& folder) {
            path = folder;
        });
    };
    if (path.isEmpty())
        runWithProgress(&window_, tr("The sky cannot be used."), task, copy);
    return path;
}

} // namespace shaderpot
