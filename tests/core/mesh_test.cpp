#include "core/mesh/mesh_file.h"
#include "core/mesh/shapes.h"
#include "tests/support/harness.h"

#include <QTemporaryDir>
#include <assimp/Exporter.hpp>
#include <assimp/Importer.hpp>
#include <glm/glm.hpp>
#include <random>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec3;

class MeshTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;

    /// Of the triangles whose winding, normals and tangents do not agree with each other and with the UVs.
    static double inconsistentShare(const Mesh& mesh)
    {
        int wrong = 0;
        for (size_t i = 0; i < mesh.indices.size(); i += 3) {
            const Vertex& a = mesh.vertices[mesh.indices[i]];
            const Vertex& b = mesh.vertices[mesh.indices[i + 1]];
            const Vertex& c = mesh.vertices[mesh.indices[i + 2]];
            const glm::mat2x3 edges(b.position - a.position, c.position - a.position);
            const glm::mat2x3 alongUv =
                edges * glm::inverse(glm::mat2(glm::vec2(b.uv0 - a.uv0), glm::vec2(c.uv0 - a.uv0)));
            const vec3 tangent(a.tangent);
            const bool isUnit =
                std::abs(glm::length(a.normal) - 1) < 1e-3f && std::abs(glm::length(tangent) - 1) < 1e-3f;
            wrong += !(isUnit && glm::dot(glm::cross(edges[0], edges[1]), a.normal) > 0 &&
                       glm::dot(tangent, alongUv[0]) > 0 &&
                       glm::dot(glm::cross(a.normal, tangent) * a.tangent.w, alongUv[1]) > 0);
        }
        return 3.0 * wrong / double(mesh.indices.size());
    }

    static double volume(const Mesh& mesh)
    {
        double sum = 0;
        for (size_t i = 0; i < mesh.indices.size(); i += 3) {
            const auto corner = [&](size_t which) { return mesh.vertices[mesh.indices[i + which]].position; };
            sum += glm::dot(corner(0), glm::cross(corner(1), corner(2))) / 6;
        }
        return sum;
    }

    /// A right-handed wedge: 4 along +X, 2 along +Y, and 1 along +Z, which faces the viewer.
    QString wedge()
    {
        return writeFile(folder.filePath("wedge.obj"),
                         "v 10 0 0\nv 14 0 0\nv 10 2 0\nv 10 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
    }

private Q_SLOTS:
    void builtInMeshesAreConsistent()
    {
        for (const BuiltInMesh& mesh : builtInMeshes())
            VERIFY_BELOW(inconsistentShare(mesh.make()),
                         mesh.name == "teapot" ? 0.003 : 1e-9); // The spout's lip folds over.
    }

    void primitivesHaveUnitysSizes()
    {
        VERIFY_BELOW(std::abs(volume(makeSphere()) - M_PI / 6), 0.001);
        VERIFY_BELOW(std::abs(volume(makeCube()) - 1), 1e-6);
        VERIFY_BELOW(std::abs(volume(makeFacade()) - 2), 1e-6);
        VERIFY_BELOW(std::abs(volume(makeTorus()) - 2 * M_PI * M_PI * 0.45 * 0.2 * 0.2), 0.003);
        for (const Vertex& vertex : makeQuad().vertices) {
            QCOMPARE(vertex.normal, vec3(0, 0, -1));
            QCOMPARE(vertex.position, vertex.uv0 - vec3(0.5f, 0.5f, 0));
        }
    }

    void teapotHasNewellsProportions()
    {
        // From the handle at -3 to the spout at 3.434, 3.15 high and 4 across.
        const Mesh teapot = makeTeapot();
        const vec3 size = teapot.bounds.high - teapot.bounds.low;
        VERIFY_BELOW(glm::distance(size / size.x, vec3(6.434f, 3.15f, 4) / 6.434f), 0.003);
        QVERIFY(volume(teapot) > 0);
    }

    void importsCentredScaledAndNotMirrored_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("extension");
        for (const auto& [format, extension] : {std::pair("obj", "obj"),
                                                {"gltf2", "gltf"},
                                                {"glb2", "glb"},
                                                {"fbxa", "fbx"},
                                                {"ply", "ply"},
                                                {"plyb", "ply"},
                                                {"stl", "stl"},
                                                {"stlb", "STL"}})
            QTest::newRow(format) << format << extension;
    }

    void importsCentredScaledAndNotMirrored()
    {
        QFETCH(const QString, format);
        QFETCH(const QString, extension);
        const QString path = folder.filePath("くさび " + format + '.' + extension);
        Assimp::Importer importer;
        QCOMPARE(Assimp::Exporter().Export(importer.ReadFile(wedge().toStdString(), 0), format.toStdString(),
                                           path.toStdString()),
                 aiReturn_SUCCESS);
        const Result<Mesh> mesh = loadMesh(path);
        VERIFY_OK(mesh);
        // Seen from the front, which is -Z here, the long corner is still on the right.
        for (const vec3 corner :
             {vec3(0.5f, -0.25f, 0.125f), {-0.5f, 0.25f, 0.125f}, {-0.5f, -0.25f, -0.125f}})
            QVERIFY(std::any_of(mesh->vertices.begin(), mesh->vertices.end(), [&](const Vertex& vertex) {
                return glm::distance(vertex.position, corner) < 1e-4f;
            }));
        QVERIFY(volume(*mesh) > 0);
        QCOMPARE(inconsistentShare(*mesh), 0.0);
        QCOMPARE(meshFiles(path)->size(), format == "gltf2" || format == "obj" ? 2 : 1);
    }

    void noDamageHangsOrCrashesTheImport_data() { importsCentredScaledAndNotMirrored_data(); }

    void noDamageHangsOrCrashesTheImport()
    {
        QFETCH(const QString, format);
        QFETCH(const QString, extension);
        const QString path = folder.filePath("damaged." + extension);
        Assimp::Importer importer;
        Assimp::Exporter().Export(importer.ReadFile(wedge().toStdString(), 0), format.toStdString(),
                                  path.toStdString());
        const QByteArray whole = contentsOf(path);
        std::mt19937 random(3);
        for (int round = 0; round < 400; ++round) {
            const auto place = qsizetype(random() % whole.size());
            const Result<Mesh> mesh = loadMesh(
                writeFile(path, round % 2 ? whole.first(place) : QByteArray(whole).remove(place, 1)));
            QVERIFY(mesh ? std::ranges::max(mesh->indices) < mesh->vertices.size()
                         : mesh.error().file == path);
        }
    }

    void readsTextWithAByteOrderMark()
    {
        const Mesh plain = loadMesh(wedge()).value();
        const QString text = QChar(QChar::ByteOrderMark) + QString(contentsOf(wedge())).replace('\n', "\r\n");
        for (const QByteArray& bytes :
             {text.toUtf8(), QByteArray(reinterpret_cast<const char*>(text.utf16()), 2 * text.size())}) {
            const Result<Mesh> marked = loadMesh(writeFile(folder.filePath("marked.obj"), bytes));
            VERIFY_OK(marked);
            QCOMPARE(volume(*marked), volume(plain));
        }
    }

    void readsNothingAboveItsFolder()
    {
        Assimp::Importer importer;
        Assimp::Exporter().Export(importer.ReadFile(wedge().toStdString(), 0), "gltf2",
                                  folder.filePath("up.gltf").toStdString());
        const QString below =
            writeFile(folder.filePath("below/up.gltf"),
                      contentsOf(folder.filePath("up.gltf")).replace("up.bin", "../up.bin"));
        VERIFY_FAILS(loadMesh(below), "up.bin");
    }

    void explainsBadFiles()
    {
        VERIFY_FAILS(loadMesh(folder.filePath("none.obj")), "none.obj: no such file");
        VERIFY_FAILS(loadMesh(writeFile(folder.filePath("a.blend"), "BLENDER")), "use OBJ");
        VERIFY_FAILS(loadMesh(writeFile(folder.filePath("junk.glb"), "not a mesh at all")),
                     "junk.glb: cannot read");
        VERIFY_FAILS(loadMesh(writeFile(folder.filePath("points.obj"), "v 0 0 0\nv 1 1 1\nv 2 0 1\nl 1 2\n")),
                     "points.obj");
    }
};

SHADERPOT_TEST_MAIN(MeshTest, Nothing)
#include "mesh_test.moc"
