#pragma once

#include <QDeadlineTimer>
#include <QStringList>

#include <map>
#include <mutex>
#include <string>

namespace shaderpot {

/// The nearest folder named Assets that `path` is in. Empty if it is in no Unity project.
QString assetsFolderOf(const QString& path);

/// The name after the word Shader. Empty if the text does not start so.
std::string shaderNameIn(const std::string& text);

/// Finds a project's shaders by name, for UsePass and Fallback. Safe to share between threads.
class ProjectShaders {
public:
    /// The files of that name around `from`, nearest first: in `boundary` if that is given, or else in the
    /// project, or else in and below the file's own folder.
    QStringList find(const std::string& name, const QString& from, const QString& boundary);

private:
    struct Index {
        struct File {
            QByteArray stamp;
            std::string name;
        };
        std::map<QString, File> files;
        QDeadlineTimer
            trusted; ///< Until then it is reused, so that typing does not search the project at every key.
    };

    static void refresh(Index& index, const QString& root, int depth);

    std::mutex mutex_;
    std::map<QString, Index> indices_;
};

} // namespace shaderpot
