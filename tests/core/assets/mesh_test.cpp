#include "core/assets/mesh/import_reply.h"
#include "core/assets/mesh/mesh_file.h"
#include "core/assets/mesh/shapes.h"
#include "core/base/task.h"
#include "tests/support/harness.h"

#include <QBuffer>
#include <QTemporaryDir>
#include <assimp/Exporter.hpp>
#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#include <glm/glm.hpp>
#include <random>
#include <set>

using namespace shaderpot;
using namespace shaderpot::test;
using glm::vec3;
using Points = std::vector<vec3>;

class MeshTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder;
    QString notes; ///< Of the last load.

    Result<Mesh> load(const QString& path, MeshAxes axes = MeshAxes::Unity)
    {
        Task task;
        Result<Mesh> mesh = loadMesh(path, axes, task);
        notes.clear();
        for (const Error& note : task.notes())
            notes += note.text();
        return mesh;
    }

    Result<Mesh> load(const QString& name, const QByteArray& bytes)
    {
        return load(writeFile(folder.filePath(name), bytes));
    }

    static QByteArray seed(const QString& name)
    {
        return contentsOf(SHADERPOT_FIXTURES "/../fuzz/seeds/" + name);
    }

    /// Whether its vertices, at their size and place in Unity, are these and no others.
    static void verifyCorners(const Result<Mesh>& mesh, const Points& corners)
    {
        VERIFY_OK(mesh);
        std::set<const vec3*> found;
        for (const Vertex& vertex : mesh->vertices) {
            const vec3 place = (vertex.position - mesh->pivot) * mesh->trueScale;
            const auto corner =
                std::ranges::find_if(corners, [&](vec3 each) { return glm::distance(each, place) < 1e-3f; });
            QVERIFY2(corner != corners.end(),
                     qPrintable(QString("a vertex at %1, %2, %3").arg(place.x).arg(place.y).arg(place.z)));
            found.insert(&*corner);
        }
        QCOMPARE(found.size(), corners.size());
        QCOMPARE(inconsistentShare(*mesh), 0.0);
    }

    /// A wedge with corners at the origin and at 1, 2 and 3 metres along X, Y and Z, on a node that has a
    /// parent. Each argument lists properties, such as "Lcl Scaling=2,2,2;RotationOrder=1".
    static QByteArray fbxWedge(const QByteArray& settings, const QByteArray& node, const QByteArray& parent)
    {
        const auto properties = [](const QByteArray& list) {
            QByteArray text = "{ Properties70: {\n";
            for (QByteArray each : list.split(';'))
                text += each.isEmpty() ? "" : "P: \"" + each.replace("=", R"(", "", "", "",)") + '\n';
            return QByteArray(text + "} }\n");
        };
        return "GlobalSettings: " + properties(settings + ";UnitScaleFactor=100") +
               "Objects: { Geometry: 1, \"Geometry::\", \"Mesh\" { Vertices: *12 { a: "
               "0,0,0,1,0,0,0,2,0,0,0,3 }\n"
               "PolygonVertexIndex: *12 { a: 0,2,-2,0,1,-4,0,3,-3,1,2,-4 } }\n"
               "Model: 2, \"Model::A\", \"Mesh\" " +
               properties(node) + R"(Model: 3, "Model::B", "Null" )" + properties(parent) +
               R"(} Connections: { C: "OO",1,2 C: "OO",2,3 C: "OO",3,0 })";
    }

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

    void importsCentredScaledAndMirroredInX_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("extension");
        for (const auto& [format, extension] : {std::pair("obj", "obj"),
                                                {"gltf2", "gltf"},
                                                {"glb2", "glb"},
                                                {"fbxa", "fbx"},
                                                {"fbx", "fbx"},
                                                {"collada", "dae"},
                                                {"ply", "ply"},
                                                {"plyb", "ply"},
                                                {"stl", "stl"},
                                                {"stlb", "STL"}})
            QTest::newRow(format) << format << extension;
    }

    void importsCentredScaledAndMirroredInX()
    {
        QFETCH(const QString, format);
        QFETCH(const QString, extension);
        const QString path = folder.filePath("くさび " + format + '.' + extension);
        Assimp::Importer importer;
        // Otherwise the OBJ exporter would smooth the normals across the wedge's sharp edges.
        const unsigned steps = format == "obj" ? unsigned(aiProcess_GenNormals) : 0;
        QCOMPARE(Assimp::Exporter().Export(importer.ReadFile(wedge().toStdString(), steps),
                                           format.toStdString(), path.toStdString()),
                 aiReturn_SUCCESS);
        const Result<Mesh> mesh = load(path);
        VERIFY_OK(mesh);
        // Seen from the front, which is +Z, the long corner is still on the right.
        for (const vec3 corner :
             {vec3(-0.5f, -0.25f, -0.125f), {0.5f, 0.25f, -0.125f}, {0.5f, -0.25f, 0.125f}})
            QVERIFY(std::any_of(mesh->vertices.begin(), mesh->vertices.end(), [&](const Vertex& vertex) {
                return glm::distance(vertex.position, corner) < 1e-4f;
            }));
        QVERIFY(volume(*mesh) > 0);
        QCOMPARE(inconsistentShare(*mesh), 0.0);
        QCOMPARE(meshFiles(path)->size(), format == "gltf2" || format == "obj" ? 2 : 1);
    }

    void placesFbxNodes_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<Points>("corners"); // Worked out in the file's frame, and then X negated.
        const auto row = [](const char* name, const char* settings, const char* node, const char* parent,
                            const Points& corners) {
            QTest::newRow(name) << fbxWedge(settings, node, parent) << corners;
        };
        const vec3 origin(0);
        const Points plain{origin, {-1, 0, 0}, {0, 2, 0}, {0, 0, 3}};
        const Points zUp{origin, {-1, 0, 0}, {0, 0, -2}, {0, 3, 0}};
        row("plain", "", "", "", plain);
        row("Z up", "UpAxis=2;FrontAxis=1;FrontAxisSign=-1", "", "", zUp);
        row("only the up axis", "UpAxis=2", "", "", zUp);
        row("X to the front", "FrontAxis=0;CoordAxis=2;CoordAxisSign=-1", "", "",
            {origin, {0, 0, 1}, {0, 2, 0}, {3, 0, 0}});
        row("left-handed", "FrontAxisSign=-1", "", "", {origin, {-1, 0, 0}, {0, 2, 0}, {0, 0, -3}});
        row("inches", "UnitScaleFactor=2.54", "", "",
            {origin, {-0.0254f, 0, 0}, {0, 0.0508f, 0}, {0, 0, 0.0762f}});
        row("mirrored", "", "Lcl Scaling=-1,1,1", "", {origin, {1, 0, 0}, {0, 2, 0}, {0, 0, 3}});
        row("mirrored twice", "", "Lcl Scaling=-1,1,1", "Lcl Scaling=-1,1,1", plain);
        row("pre-rotation", "", "PreRotation=-90,0,0", "", zUp);
        row("inactive pre-rotation", "", "PreRotation=-90,0,0;RotationActive=0", "", plain);
        row("post-rotation", "", "PostRotation=90,0,0", "", zUp);
        row("X then Z", "", "Lcl Rotation=90,0,90", "", {origin, {0, 1, 0}, {0, 0, 2}, {-3, 0, 0}});
        row("Z then X", "", "Lcl Rotation=90,0,90;RotationOrder=5", "",
            {origin, {0, 0, 1}, {2, 0, 0}, {0, -3, 0}});
        row("rotation pivot", "", "Lcl Rotation=0,0,90;RotationPivot=1,0,0", "",
            {{-1, -1, 0}, {-1, 0, 0}, {1, -1, 0}, {-1, -1, 3}});
        row("scaling pivot", "", "Lcl Scaling=2,1,1;ScalingPivot=1,0,0", "",
            {{1, 0, 0}, {-1, 0, 0}, {1, 2, 0}, {1, 0, 3}});
        row("geometric", "", "GeometricTranslation=1,0,0;Lcl Scaling=2,1,1", "GeometricScaling=9,9,9",
            {{-2, 0, 0}, {-4, 0, 0}, {-2, 2, 0}, {-2, 0, 3}});
        row("parent's scale not inherited", "", "InheritType=2;Lcl Translation=0,1,0", "Lcl Scaling=5,5,5",
            {{0, 5, 0}, {-1, 5, 0}, {0, 7, 0}, {0, 5, 3}});
        for (const char* name : {"skinned-6.fbx", "binary-6.fbx", "big-endian-6.fbx", "binary-7.fbx"})
            QTest::newRow(name) << seed(name) << Points{origin, {-1, 0, 0}, {0, 2, 0}};
    }

    void placesFbxNodes()
    {
        QFETCH(const QByteArray, file);
        QFETCH(const Points, corners);
        const Result<Mesh> mesh = load("a.fbx", file);
        verifyCorners(mesh, corners);
        QVERIFY(mesh && (corners.size() == 4 ? volume(*mesh) > 0 : mesh->vertices[0].normal.z > 0.99f));
    }

    void readsFbxLayers()
    {
        const Vertex top = load("a.fbx", seed("skinned-6.fbx")).value().vertices[2];
        QCOMPARE(top.uv0, vec3(0, 1, 0));
        QCOMPARE(top.uv1, glm::vec2(0.25f, 0.75f));
        QCOMPARE(top.color, glm::vec4(1, 0.5f, 0, 0.25f));
        QCOMPARE(top.tangent, glm::vec4(-1, 0, 0, -1));
    }

    void sharesAGeometryBetweenFbx6Nodes()
    {
        const Result<Mesh> mesh = load("a.fbx", R"(Objects: {
            Model: "Model::A", "Mesh" { Vertices: 0,0,0,100,0,0,0,100,0 PolygonVertexIndex: 0,1,-3
                NodeAttributeName: "Geometry::G" }
            Model: "Model::B", "Mesh" { Properties60: { Property: "Lcl Translation", "", "",0,0,500 } } }
            Connections: { Connect: "OO", "Geometry::G", "Model::B" })");
        verifyCorners(mesh, {{0, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, 0, 5}, {-1, 0, 5}, {0, 1, 5}});
        QVERIFY(mesh && mesh->submeshes == std::vector<IndexRange>({{0, 3}, {3, 3}}));
    }

    void leavesOutWhatUnityHides()
    {
        const auto withSecondMesh = [](const char* parent) {
            return fbxWedge("", "", parent)
                .replace("Objects: {", R"(Objects: { Model: 4, "Model::A_LOD0", "Mesh" { })")
                .replace("Connections: {", R"(Connections: { C: "OO",1,4)");
        };
        QCOMPARE(load("a.fbx", withSecondMesh("")).value().indices.size(), 24u);
        QCOMPARE(load("a.fbx", withSecondMesh("Visibility=0")).value().indices.size(), 12u);
        VERIFY_CONTAINS(notes, "1 of 2");
        QCOMPARE(load("a.fbx", withSecondMesh("").replace("::A\"", "::A_LOD1\"")).value().indices.size(),
                 12u);
    }

    void posesGltfSkins()
    {
        // Its joint is at (0, 1, 3) and was bound at (0, 1, 0). Half a morph target lifts the top by 1.
        const QByteArray skinned = seed("skinned.gltf");
        const Result<Mesh> mesh = load("a.gltf", skinned);
        verifyCorners(mesh, {{0, 0, 3}, {-1, 0, 3}, {0, 2, 3}});
        QCOMPARE(mesh.value().vertices[1].uv0, vec3(1, 0, 0)); // Stored as the bytes 255, 255.
        verifyCorners(load("a.gltf", QByteArray(skinned).replace(R"(, "inverseBindMatrices": 5)", "")),
                      {{0, 1, 3}, {-1, 1, 3}, {0, 3, 3}});
        const Result<Mesh> mirrored =
            load("a.gltf", QByteArray(skinned).replace(R"("skin": 0, "scale": [5)", R"("scale": [-5)"));
        verifyCorners(mirrored, {{0, 0, 0}, {5, 0, 0}, {0, 10, 0}});
        QCOMPARE(mirrored.value().vertices[0].normal, vec3(0, 0, 1));
    }

    void readsDraco()
    {
        draco::TriangleSoupMeshBuilder builder;
        builder.Start(1);
        const vec3 corners[] = {{0, 0, 0}, {1, 0, 0}, {0, 2, 0}};
        builder.SetAttributeValuesForFace(
            builder.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32),
            draco::FaceIndex(0), &corners[0], &corners[1], &corners[2]);
        draco::EncoderBuffer buffer;
        QVERIFY(draco::Encoder().EncodeMeshToBuffer(*builder.Finalize(), &buffer).ok());
        writeFile(folder.filePath("a b.bin"), QByteArray(buffer.data(), qsizetype(buffer.size())));
        const QString json = R"({"meshes": [{"primitives": [{"attributes": {}, "extensions":
            {"KHR_draco_mesh_compression": {"bufferView": 0, "attributes": {"POSITION": 0}}}}]}],
            "bufferViews": [{"buffer": 0, "byteLength": LENGTH}], "buffers": [{"uri": "a%20b.bin"}]})";
        verifyCorners(
            load("a.gltf", QString(json).replace("LENGTH", QString::number(buffer.size())).toUtf8()),
            {{0, 0, 0}, {-1, 0, 0}, {0, 2, 0}});
        VERIFY_FAILS(load("a.gltf", QString(json).replace("LENGTH", "12").toUtf8()), "Draco");
    }

    void followsColladasUpAxisAndUnit()
    {
        const QString path = folder.filePath("a.dae");
        Assimp::Importer importer;
        Assimp::Exporter().Export(importer.ReadFile(wedge().toStdString(), 0), "collada", path.toStdString());
        verifyCorners(
            load("a.dae", contentsOf(path).replace("Y_UP", "Z_UP").replace("meter=\"1", "meter=\"2")),
            {{-20, 0, 0}, {-28, 0, 0}, {-20, 0, -4}, {-20, 2, 0}});
    }

    void cutsUpConcavePolygonsAndSplitsMirroredUvs()
    {
        // A fan from the first corner of this dart would have a triangle that faces backwards.
        const Mesh dart = load("a.obj", "v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 4 0\nf 1 2 3 4\n").value();
        QVERIFY(
            std::ranges::all_of(dart.vertices, [](const Vertex& v) { return v.normal == vec3(0, 0, 1); }));
        verifyCorners(load("a.obj", "v -1 0 0\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 1 0\nvt 0 0\nvt 0 1\n"
                                    "f 1/1 2/2 4/3\nf 2/2 3/1 4/3\n"),
                      {{1, 0, 0}, {0, 0, 0}, {-1, 0, 0}, {0, 1, 0}});
    }

    void version1MirrorsZUnlessItCannotReadTheFile()
    {
        const QString path = writeFile(folder.filePath("a.obj"),
                                       "v 0 0 0\nv 1 0 0\nv 0 1 0\nvn 0.6 0 0.8\nf 1//1 2//1 3//1\n");
        VERIFY_BELOW(glm::distance(load(path).value().vertices[0].normal, {-0.6f, 0, 0.8f}), 1e-6);
        VERIFY_BELOW(
            glm::distance(load(path, MeshAxes::Version1).value().vertices[0].normal, {0.6f, 0, -0.8f}), 1e-6);
        // Assimp refuses the first, and crashes on the second.
        VERIFY_OK(load(writeFile(folder.filePath("a.fbx"), seed("binary-6.fbx")), MeshAxes::Version1));
        const QByteArray unbound = seed("skinned.gltf").replace(R"(, "inverseBindMatrices": 5)", "");
        VERIFY_OK(load(writeFile(folder.filePath("a.gltf"), unbound), MeshAxes::Version1));
    }

    void validatesTheReplyOfTheImportProcess()
    {
        const auto passOn = [&](const std::function<void(ImportedMesh&)>& spoil, qsizetype lostBytes = 0) {
            ImportedMesh sent{makeCube(), {wedge()}};
            spoil(sent);
            QBuffer pipe;
            pipe.open(QIODevice::ReadWrite);
            writeImportReply(pipe, sent);
            pipe.buffer().chop(lostBytes);
            pipe.seek(0);
            return readImportReply(pipe, folder.path());
        };
        VERIFY_OK(passOn([](ImportedMesh&) {}));
        VERIFY_FAILS(passOn([](ImportedMesh&) {}, 1), "unusable");
        VERIFY_FAILS(passOn([](ImportedMesh& sent) { sent.mesh.indices[5] = 1000; }), "unusable");
        VERIFY_FAILS(passOn([](ImportedMesh& sent) { sent.mesh.vertices[0].position.x = NAN; }), "unusable");
        VERIFY_FAILS(passOn([&](ImportedMesh& sent) { sent.files << folder.filePath("../other"); }),
                     "unusable");
    }

    void noDamageHangsOrCrashesTheImport_data() { importsCentredScaledAndMirroredInX_data(); }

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
        for (int round = 0; round < 20; ++round) {
            const auto place = qsizetype(random() % whole.size());
            const Result<Mesh> mesh =
                load(writeFile(path, round % 2 ? whole.first(place) : QByteArray(whole).remove(place, 1)));
            QVERIFY(mesh ? std::ranges::max(mesh->indices) < mesh->vertices.size()
                         : mesh.error().file == path);
        }
    }

    void readsTextWithAByteOrderMark()
    {
        const Mesh plain = load(wedge()).value();
        const QString text = QChar(QChar::ByteOrderMark) + QString(contentsOf(wedge())).replace('\n', "\r\n");
        for (const QByteArray& bytes :
             {text.toUtf8(), QByteArray(reinterpret_cast<const char*>(text.utf16()), 2 * text.size())}) {
            const Result<Mesh> marked = load(writeFile(folder.filePath("marked.obj"), bytes));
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
        VERIFY_FAILS(load(below), "up.bin");
    }

    void stopsAnImportThatExceedsItsMemoryLimit()
    {
        // Assimp reserves room for as many numbers as the array claims.
        const Result<Mesh> mesh = load("a.dae", R"(<?xml version="1.0"?><COLLADA version="1.4.1">
            <library_geometries><geometry id="g"><mesh><source id="s">
            <float_array id="a" count="2000000000">0</float_array></source></mesh></geometry>
            </library_geometries></COLLADA>)");
#ifdef SHADERPOT_SANITIZE // ASan ends the process instead of failing the allocation.
        VERIFY_FAILS(mesh, "crashed");
#else
        VERIFY_FAILS(mesh, "limit of 512 MB");
#endif
    }

    void explainsBadFiles()
    {
        VERIFY_FAILS(load(folder.filePath("none.obj")), "none.obj: no such file");
        VERIFY_FAILS(load(writeFile(folder.filePath("a.blend"), "BLENDER")), "use OBJ");
        VERIFY_FAILS(load(writeFile(folder.filePath("junk.glb"), "not a mesh at all")),
                     "junk.glb: cannot read");
        VERIFY_FAILS(load("a.obj", "v 0 0 0\nv 1 1 1\nv 2 0 1\nl 1 2\n"), "only lines");
        VERIFY_FAILS(load("a.obj", "v 0 0 0\nv 1 1 1\nv 2 0 1\n"), "point cloud");
        VERIFY_FAILS(load("a.obj", QByteArray("f 1 2 3 4 5 6\n").repeated(1'000'001)), "4,000,000 triangles");
        VERIFY_FAILS(load("a.fbx", seed("binary-6.fbx").first(200)), "cut off");
        VERIFY_FAILS(load("a.fbx", seed("skinned-6.fbx").replace("0,1,-3", "0,1,-9")), "polygon 0");
        VERIFY_FAILS(load("a.fbx", fbxWedge("", "", "").replace("3,0 }", "3,2 }")), "its own parent");
        const auto changedGltf = [&](const char* from, const char* to) {
            return load("a.gltf", seed("skinned.gltf").replace(from, to));
        };
        VERIFY_FAILS(changedGltf(R"("children": [2])", R"("children": [1])"), "its own parent");
        VERIFY_FAILS(changedGltf(R"("count": 3)", R"("count": 2000000000)"), "limit of 6,000,000 vertices");
        VERIFY_FAILS(changedGltf(R"("count": 3)", R"("count": 300)"), "past the end of bufferViews[0]");
    }
};

SHADERPOT_TEST_MAIN(MeshTest, QCoreApplication)
#include "mesh_test.moc"
