#include "core/assets/mesh/mesh_file.h"

#include "core/assets/mesh/import_process.h"
#include "core/assets/mesh/mesh_import.h"
#include "core/base/file_io.h"
#include "core/base/git_lfs.h"
#include "core/base/task.h"

#include <QFileInfo>

namespace shaderpot {

namespace {

Result<ImportedMesh> importFile(const QString& path, MeshAxes axes, Task& task)
{
    if (const Result<> readable = checkReadable(path).and_then([&] { return checkNotLfsPointer(path); });
        !readable)
        return fail(readable.error());
    if (!meshExtensions().contains(QFileInfo(path).suffix().toLower())) {
        return failIn(path,
                      QObject::tr("this is not a mesh that Shaderpot reads; use OBJ, glTF, FBX, Collada, "
                                  "3DS, PLY or STL"));
    }
    return importInChildProcess(absolutePath(path), axes, task).map_error([&](const Error& error) {
        return Error{error.message, path};
    });
}

} // namespace

Result<Mesh> loadMesh(const QString& path, MeshAxes axes, Task& task)
{
    task.begin(QObject::tr("Reading"), 1);
    Result<ImportedMesh> imported = importFile(path, axes, task);
    // Version 1's axes exist to keep the pictures of old presets. A file that its reader refuses, such as FBX
    // 6, never had a picture, so today's reader is tried.
    if (!imported && axes == MeshAxes::Version1 && !task.isCancelled())
        imported = importFile(path, MeshAxes::Unity, task);
    if (!imported)
        return fail(imported.error());
    for (const QString& note : imported->notes)
        task.note(note, path);
    return std::move(imported->mesh);
}

Result<QStringList> meshFiles(const QString& path)
{
    Task task;
    const Result<ImportedMesh> imported = importFile(path, MeshAxes::Unity, task);
    if (imported)
        return imported->files;
    // The mesh of a stored preset may be one that only version 1 accepts.
    const Result<ImportedMesh> older = importFile(path, MeshAxes::Version1, task);
    return older ? Result<QStringList>(older->files) : fail(imported.error());
}

QStringList meshExtensions()
{
    return {"obj", "gltf", "glb", "fbx", "dae", "3ds", "ply", "stl"};
}

} // namespace shaderpot
