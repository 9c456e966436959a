#include "core/lang/project/project_shaders.h"

#include "core/base/ascii.h"
#include "core/base/file_io.h"
#include "core/base/text_file.h"
#include "core/lang/source/lexer.h"

#include <QDir>

namespace shaderpot {

namespace {

constexpr int trustedMilliseconds = 2000;
constexpr int projectDepth = 32;
/// How many levels of folders are searched outside a project. Such a shader may lie anywhere, even in the
/// home folder.
constexpr int looseDepth = 2;

} // namespace

QString assetsFolderOf(const QString& path)
{
    const QString absolute = absolutePath(path);
    const qsizetype place = absolute.lastIndexOf("/Assets/");
    return place < 0 ? QString() : absolute.left(place) + "/Assets";
}

std::string shaderNameIn(const std::string& text)
{
    const SourceFile file({}, text);
    lang::Lexer lexer(file);
    lexer.setReadsShaderLab(true);
    const lang::Token word = lexer.next();
    const lang::Token name = lexer.next();
    return ascii::equalsAnyCase(word.text, "Shader") && name.kind == lang::TokenKind::String
               ? std::string(name.unquoted())
               : "";
}

void ProjectShaders::refresh(Index& index, const QString& root, int depth)
{
    QStringList paths = filesUnder(root, depth);
    paths.removeIf([](const QString& path) { return !path.endsWith(".shader", Qt::CaseInsensitive); });
    std::map<QString, Index::File> files;
    for (const QString& path : paths) {
        Index::File& file = files[path] = index.files[path];
        if (const QByteArray stamp = fileStamp(path); stamp != file.stamp)
            file = {stamp, shaderNameIn(readTextFile(path).value_or(DecodedText()).text)};
    }
    index = {std::move(files), QDeadlineTimer(trustedMilliseconds)};
}

QStringList ProjectShaders::find(const std::string& name, const QString& from, const QString& boundary)
{
    const QDir beside = QFileInfo(absolutePath(from)).dir();
    const QString project = boundary.isEmpty() ? assetsFolderOf(from) : boundary;
    const QString root = project.isEmpty() ? beside.path() : project;

    const std::scoped_lock lock(mutex_);
    Index& index = indices_[root];
    if (index.trusted.hasExpired())
        refresh(index, root, project.isEmpty() ? looseDepth : projectDepth);
    QStringList paths;
    for (const auto& [path, file] : index.files) {
        if (file.name == name && (boundary.isEmpty() || isInside(boundary, path)))
            paths << path;
    }
    std::ranges::stable_sort(paths, {},
                             [&](const QString& path) { return beside.relativeFilePath(path).count('/'); });
    return paths;
}

} // namespace shaderpot
