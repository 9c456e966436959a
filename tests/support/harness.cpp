#include "tests/support/harness.h"

#include "app/display/display.h"
#include "core/assets/mesh/import_process.h"

#include <QCoreApplication>
#include <QDirIterator>
#include <QTemporaryDir>

namespace shaderpot::test {

QStringList backendsToTest()
{
    if (hasVulkan)
        return {"opengl", "vulkan"};
    qInfo("Skipped the cases for Vulkan: this build has no Vulkan back end"); // ctest looks for these words.
    return {"opengl"};
}

int runIsolated(int argc, char** argv, bool needsDisplay, const std::function<int()>& body)
{
    if (const std::optional<int> status = serveMeshImport(argc, argv))
        return *status;
    const QTemporaryDir home;
    qputenv("HOME", home.path().toUtf8());
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_CURRENT_DESKTOP",
                             "QT_QPA_PLATFORMTHEME", "QT_IM_MODULE", "WAYLAND_DISPLAY", "DISPLAY"})
        qunsetenv(name);
    QCoreApplication::setOrganizationName("Shaderpot");
    QCoreApplication::setApplicationName("Shaderpot");
    qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
    // Qt must neither talk to the desktop's session bus nor start a new one.
    qputenv("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    for (const QFileInfo& driver : QDir("/usr/share/vulkan/icd.d").entryInfoList({"lvp_icd*"}))
        qputenv("VK_ICD_FILENAMES", driver.filePath().toUtf8());
    if (!needsDisplay)
        return body();
    const Result<std::unique_ptr<VirtualDisplay>> display = VirtualDisplay::start({1920, 1200});
    if (!display)
        qFatal("%s", qPrintable(display.error().text()));
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    return body();
}

QString writeFile(const QString& path, const QByteArray& contents)
{
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size())
        qFatal("cannot write %s", qPrintable(path));
    return path;
}

QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList filesIn(const QString& folder)
{
    QStringList files;
    for (QDirIterator entries(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
         entries.hasNext();)
        files << QDir(folder).relativeFilePath(entries.next());
    files.sort();
    return files;
}

} // namespace shaderpot::test
