#include "core/assets/mesh/import_process.h"

#include "core/assets/mesh/import_reply.h"
#include "core/assets/mesh/mesh_limits.h"
#include "core/base/file_io.h"
#include "core/base/platform.h"
#include "core/base/task.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QFileInfo>
#include <QProcess>
#include <cstdio>

namespace shaderpot {

namespace {

/// The child's first argument. The `MeshAxes` follows as a number, and then the path, percent-encoded so that
/// no locale can garble it.
constexpr const char* childOption = "--internal-import-mesh";

/// The child's exit statuses, apart from 0 after it has replied.
constexpr int outOfMemory = 70;
constexpr int outOfTime = 71;

#ifdef SHADERPOT_SANITIZE
constexpr int slowdown = 10;
#else
constexpr int slowdown = 1;
#endif

int cpuSecondsFor(const QString& path)
{
    constexpr qint64 bytesPerExtraSecond = 4 << 20;
    return slowdown * int(15 + QFileInfo(path).size() / bytesPerExtraSecond);
}

/// The child's memory limit. It grows with the file's size, since a small file that needs gigabytes is
/// damaged, except in formats that have compression or external files.
size_t memoryBytesFor(const QString& path)
{
    const QFileInfo file(path);
    if (QStringList{"fbx", "gltf", "glb"}.contains(file.suffix().toLower()))
        return maxImportMemoryBytes;
    return std::min(maxImportMemoryBytes, (size_t(512) << 20) + 64 * size_t(file.size()));
}

Result<ImportedMesh> tooSlow(int seconds)
{
    return fail(QObject::tr("reading the mesh took more than the limit of %1 seconds; the file is damaged or "
                            "too intricate, so export a simpler one")
                    .arg(seconds));
}

Result<ImportedMesh> tooLarge(const QString& path)
{
    return fail(
        QObject::tr("reading the mesh needs more memory than is free, or than the limit of %1 MB; the "
                    "file is damaged or too large, so export a simpler one")
            .arg(memoryBytesFor(path) >> 20));
}

void start(QProcess& child, const QString& path, MeshAxes axes)
{
    platform::endWithThisProcess(child);
    child.setStandardInputFile(QProcess::nullDevice());
    child.setStandardErrorFile(QProcess::nullDevice());
#ifdef SHADERPOT_SANITIZE // ASan cannot run under a cap on addresses, but has its own on memory.
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    variables.insert("ASAN_OPTIONS", QString("hard_rss_limit_mb=%1:max_allocation_size_mb=%1:detect_leaks=0")
                                         .arg(maxImportMemoryBytes >> 20));
    child.setProcessEnvironment(variables);
#endif
    child.start(QString::fromStdString(platform::ownProgram()),
                {childOption, QString::number(int(axes)), QString(path.toUtf8().toPercentEncoding("/"))});
}

Result<ImportedMesh> awaitReply(QProcess& child, const QString& path, const Task& task)
{
    if (!child.waitForStarted(-1))
        return fail(QObject::tr("cannot start the process that reads meshes: %1").arg(child.errorString()));
    // The child enforces its own limit on processor time. This wall-clock deadline catches a child that is
    // blocked, and is generous enough for a busy machine.
    const int cpuSeconds = cpuSecondsFor(path);
    const int clockSeconds = 10 * cpuSeconds;
    const QDeadlineTimer deadline{std::chrono::seconds(clockSeconds)};
    constexpr int pollMilliseconds = 20;
    while (child.state() != QProcess::NotRunning && !task.isCancelled()) {
        if (deadline.hasExpired())
            return tooSlow(clockSeconds);
        if (size_t(child.bytesAvailable()) > maxImportMemoryBytes / 2)
            return tooLarge(path);
        child.waitForFinished(pollMilliseconds);
    }
    if (const Result<> going = task.goOn(); !going)
        return fail(going.error());
    switch (child.exitStatus() == QProcess::NormalExit ? child.exitCode() : -1) {
    case 0: return readImportReply(child, QFileInfo(path).path());
    case outOfMemory: return tooLarge(path);
    case outOfTime: return tooSlow(cpuSeconds);
    default:
        return fail(QObject::tr("cannot read the mesh: its reader crashed, so the file is probably damaged; "
                                "export or download it again"));
    }
}

Result<ImportedMesh> readAndImport(const QString& path, MeshAxes axes)
{
    const qint64 maxBytes = axes == MeshAxes::Version1 ? maxVersion1MeshFileBytes : maxMeshFileBytes;
    return readFile(path, maxBytes).and_then([&](const QByteArray& bytes) {
        MeshSource source(path, bytes, maxBytes);
        return importMesh(source, axes);
    });
}

} // namespace

Result<ImportedMesh> importInChildProcess(const QString& path, MeshAxes axes, Task& task)
{
    QProcess child;
    start(child, path, axes);
    Result<ImportedMesh> reply;
    try {
        reply = awaitReply(child, path, task);
    } catch (const std::bad_alloc&) {
        reply = tooLarge(path);
    }
    child.close(); // Ends it, if it still runs.
    return reply;
}

std::optional<int> serveMeshImport(int argc, char** argv)
{
    if (argc != 4 || qstrcmp(argv[1], childOption) != 0)
        return std::nullopt;
    const MeshAxes axes =
        QByteArray(argv[2]).toInt() == int(MeshAxes::Version1) ? MeshAxes::Version1 : MeshAxes::Unity;
    const QString path = QString::fromUtf8(QByteArray::fromPercentEncoding(argv[3]));
    platform::confineThisProcess(memoryBytesFor(path), cpuSecondsFor(path), outOfTime);
    try {
        QFile output;
        if (!output.open(stdout, QIODevice::WriteOnly))
            return EXIT_FAILURE;
        writeImportReply(output, readAndImport(path, axes));
        return output.flush() ? EXIT_SUCCESS : EXIT_FAILURE;
    } catch (const std::bad_alloc&) {
        return outOfMemory;
    }
}

} // namespace shaderpot
