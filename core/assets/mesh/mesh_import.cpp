#include "core/assets/mesh/mesh_import.h"

#include "core/assets/mesh/model_readers.h"
#include "core/assets/mesh/version1_import.h"

#include <QFileInfo>

namespace shaderpot {

Result<ImportedMesh> importMesh(MeshSource& source, MeshAxes axes)
{
    if (source.bytes().isEmpty())
        return fail(QObject::tr("the file is empty; export or download it again"));
    try {
        if (axes == MeshAxes::Version1)
            return ImportedMesh{readVersion1Mesh(source), source.files()};
        const QString suffix = QFileInfo(source.path()).suffix().toLower();
        Model model = suffix == "fbx"                       ? readFbx(source)
                      : suffix == "gltf" || suffix == "glb" ? readGltf(source)
                                                            : readWithAssimp(source);
        Mesh mesh = model.takeMesh();
        model.notes.removeDuplicates();
        return ImportedMesh{std::move(mesh), source.files(), model.notes};
    } catch (const MeshRefusal& refusal) {
        return fail(refusal.message);
    }
}

} // namespace shaderpot
