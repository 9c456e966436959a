#include "core/formats/preset/bundle.h"

#include "core/assets/cubemap/sky_source.h"
#include "core/assets/mesh/mesh_file.h"
#include "core/base/file_io.h"
#include "core/base/json_file.h"
#include "core/base/stray_bytes.h"
#include "core/base/text_file.h"
#include "core/effect/effect_compiler.h"
#include "core/formats/preset/portable_names.h"
#include "core/formats/preset/preset_json.h"
#include "core/lang/project/source_files.h"
#include "core/scene/asset_loader.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace shaderpot {

namespace {

constexpr const char* assetsFolder = "assets/";

/// A page's text, followed by the same with the escapes of URLs, Markdown and HTML undone. Looking for a
/// file's name in this finds it in every kind of link.
QString searchableText(const QString& page)
{
    static const QRegularExpression escaped(R"(\\([[:punct:]]))");
    static const QRegularExpression barePercent("%(?![[:xdigit:]]{2})");
    const QString text = QString::fromStdString(readTextFile(page).value_or(DecodedText()).text);
    return text + '\n' +
           QUrl::fromPercentEncoding(QString(text).replace(barePercent, "%25").toUtf8())
               .replace(escaped, "\\1")
               .replace("&amp;", "&") +
           '\n';
}

bool isPage(const QString& path)
{
    return QStringList{"md", "markdown", "html", "htm"}.contains(QFileInfo(path).suffix().toLower());
}

class Bundler {
public:
    Bundler(const Preset& preset, const UnsavedFiles& unsaved, const EffectCompiler& compiler)
        : preset_(preset), unsaved_(unsaved), compiler_(compiler),
          shaderPath_(absolutePath(preset.shaderPath))
    {
    }

    Result<Bundle> run(BundleFor purpose)
    {
        Preset written = preset_;
        if (purpose == BundleFor::Copy)
            written.order = 0;
        addOwnFiles();
        const Result<QString> shader = addSources();
        if (!shader)
            return fail(shader.error());
        written.shaderPath = *shader;
        if (!written.explanationPath.isEmpty())
            written.explanationPath = QDir(preset_.folder).relativeFilePath(written.explanationPath);

        SceneSettings& scene = written.look.scene;
        const AssetRequest request = AssetRequest::of(scene, written.look.material, effect_.get());
        Result<> added =
            addAsset(scene.mesh, meshFiles).and_then([&] { return addAsset(scene.environment, skyFiles); });
        for (auto& [name, texture] : written.look.material.textures) {
            const bool isSky = request.cubemaps.contains(name) || QFileInfo(texture.image).isDir();
            if (added && !texture.image.isEmpty())
                added = addAsset(texture.image, isSky ? skyFiles : singleFile);
        }
        if (purpose == BundleFor::Copy)
            makeNamesPortable(written);
        // A name such as `c:x` gets a leading `./`, or it would be read as a path on a Windows drive.
        const auto markAsPath = [](QString& name) { name.prepend(name.indexOf(':') == 1 ? "./" : ""); };
        markAsPath(written.shaderPath);
        markAsPath(written.explanationPath);
        forEachAsset(written.look, markAsPath);
        bundle_.files[presetFileName] = {{}, formatJson(presetToJson(written))};
        return added.map([&] { return bundle_; });
    }

private:
    using FileLister = Result<QStringList> (*)(const QString&);

    static Result<QStringList> singleFile(const QString& path)
    {
        return checkReadable(path).map([&] { return QStringList{path}; });
    }

    bool isOwn(const QString& path) const
    {
        return !preset_.folder.isEmpty() && isInside(preset_.folder, path);
    }

    /// Adds the files in the preset's own folder: its pages, their pictures, and anything that a newer
    /// version may have put there. A file under assets/ is added here only if a page names it; those that the
    /// look uses are added later.
    void addOwnFiles()
    {
        QStringList waiting = preset_.folder.isEmpty() ? QStringList() : filesUnder(preset_.folder);
        waiting.removeIf(
            [this](const QString& path) { return fileKind(path) != FileKind::File || !isOwn(path); });
        const auto addIfWanted = [this](const QString& path) {
            const QString name = QDir(preset_.folder).relativeFilePath(path);
            const bool isExplanation = path == preset_.explanationPath;
            const bool isOptional =
                name == thumbnailFileName || (name.startsWith(assetsFolder) && preset_.warnings.empty());
            if (isOptional && !isExplanation && !pages_.contains(name.section('/', -1), Qt::CaseInsensitive))
                return false;
            bundle_.files[name] = {path};
            if (isExplanation || isPage(path))
                pages_ += searchableText(path);
            return true;
        };
        // A page that was added may name more files.
        for (qsizetype count = -1; count != waiting.size();) {
            count = waiting.size();
            for (const QString& path : std::exchange(waiting, {})) {
                if (!addIfWanted(path))
                    waiting << path;
            }
        }
    }

    Result<std::string> textOf(const QString& path) const
    {
        if (const auto unsaved = unsaved_.find(path); unsaved != unsaved_.end())
            return unsaved->second.text;
        return readTextFile(path).map([](const DecodedText& file) { return file.text; });
    }

    /// The shader's text, and that of the files that it needs in any variant.
    Result<std::map<QString, std::string>> readSources()
    {
        const Result<std::string> text = textOf(shaderPath_);
        if (!text)
            return fail(text.error());
        CompileRequest request{
            .path = shaderPath_, .text = *text, .boundary = preset_.folder, .variant = variant()};
        for (const auto& [path, file] : unsaved_)
            request.unsavedIncludes[path] = file.text;
        std::map<QString, std::string> sources{{shaderPath_, *text}};
        request.isLinear = isLinearScene();
        const Compilation compilation = compiler_.compile(request);
        effect_ = compilation.effect;
        QStringList paths = compilation.includePaths;
        for (const Inclusion& inclusion : inclusionsOf(request)) {
            paths << inclusion.path;
            namesInUse_ << inclusion.written.split('/');
            // Where the disk has the name in a code page, the copy gets the name as the #include spells it.
            const QString spelt = QDir::cleanPath(inclusion.written).section("../", -1);
            const int names = int(spelt.count('/')) + 1;
            if (hasStrayBytes(inclusion.path.section('/', -names)))
                speltPaths_[inclusion.path] = inclusion.path.section('/', 0, -names - 1) + '/' + spelt;
        }
        for (const QString& path : paths) {
            if (const Result<std::string> include = textOf(path))
                sources[path] = *include;
        }
        return sources;
    }

    shaderlab::Variant variant() const { return variantOf(preset_.look.scene, preset_.look.material); }

    bool isLinearScene() const { return preset_.look.scene.colorSpace == ColorSpace::Linear; }

    /// A source file's path in the bundle, relative to `root`. The include that the built-in presets share
    /// goes beside the shader, where Unity also finds it.
    QString placeUnder(const QDir& root, const QString& path) const
    {
        const QFileInfo file(speltPaths_.value(path, path));
        return root.relativeFilePath(file.path() == builtInPresetFolder
                                         ? QFileInfo(shaderPath_).dir().filePath(file.fileName())
                                         : file.filePath());
    }

    bool standsAlone(const QDir& root, const std::map<QString, std::string>& sources) const
    {
        const QString moved = ":/moved/";
        CompileRequest request{moved + placeUnder(root, shaderPath_),
                               sources.at(shaderPath_),
                               isLinearScene(),
                               {},
                               moved,
                               variant()};
        for (const auto& [path, text] : sources) {
            if (placeUnder(root, path).startsWith("../"))
                return false;
            request.unsavedIncludes[moved + placeUnder(root, path)] = text;
        }
        return !effect_ || compiler_.compile(request).effect;
    }

    /// Adds the shader and its includes, and returns the shader's path in the bundle.
    Result<QString> addSources()
    {
        const auto sources = readSources();
        if (!sources)
            return fail(sources.error());
        QDir root(preset_.folder.isEmpty() ? QFileInfo(shaderPath_).path() : preset_.folder);
        while (!standsAlone(root, *sources)) {
            if (!preset_.folder.isEmpty() || !root.cdUp())
                return failIn(preset_.displayPath(shaderPath_),
                              QObject::tr("an #include has an absolute path, which would not work elsewhere; "
                                          "make it relative"));
        }
        for (const auto& [path, text] : *sources)
            bundle_.files[placeUnder(root, path)] = {path};
        for (auto& [name, file] : bundle_.files) {
            if (const auto unsaved = unsaved_.find(file.source); unsaved != unsaved_.end())
                file.bytes = unsaved->second.bytes;
        }
        return placeUnder(root, shaderPath_);
    }

    /// A path under assets/ that no other file has, ignoring letter case.
    QString freeName(const QString& stem, const QString& suffix) const
    {
        for (int number = 1;; ++number) {
            QString name =
                assetsFolder +
                portableName(stem + (number > 1 ? QString("-%1").arg(number) : QString()) + suffix);
            const bool isTaken =
                std::any_of(bundle_.files.begin(), bundle_.files.end(), [&](const auto& file) {
                    return (file.first + '/').startsWith(name + '/', Qt::CaseInsensitive);
                });
            if (!isTaken && (preset_.folder.isEmpty() || !QFileInfo::exists(preset_.folder + '/' + name)))
                return name;
        }
    }

    /// Adds the files of a mesh, sky or texture, which `list` enumerates, and changes `name` to the path that
    /// preset.json will store.
    Result<> addAsset(QString& name, FileLister list)
    {
        if (isBuiltInAsset(name))
            return {};
        const QFileInfo asset(absolutePath(name));
        const Result<QStringList> files = list(asset.filePath());
        // These files must keep their names: a mesh refers to its side files by name, and a sky's faces are
        // recognised by theirs.
        for (const QString& file : files && files->size() > 1 ? *files : QStringList()) {
            if (list == skyFiles || file != asset.filePath())
                namesInUse_ << QDir(asset.isDir() ? asset.filePath() : asset.path())
                                   .relativeFilePath(file)
                                   .split('/');
        }
        if (isOwn(asset.filePath())) {
            // A missing asset is no error here. Its path is kept, so that the user can relink it later.
            for (const QString& file : files.value_or(QStringList()))
                bundle_.files[QDir(preset_.folder).relativeFilePath(file)] = {file};
            name = QDir(preset_.folder).relativeFilePath(asset.filePath());
            name.prepend(isBuiltInAsset(name) ? "./" : "");
            return {};
        }
        if (!files)
            return fail(files.error());
        QString& placed = placedAssets_[files->join('\n')];
        if (placed.isEmpty() && files->size() == 1) {
            const QFileInfo only(files->first());
            placed =
                freeName(only.completeBaseName(), only.suffix().isEmpty() ? QString() : '.' + only.suffix());
            bundle_.files[placed] = {only.filePath()};
        } else if (placed.isEmpty()) {
            const QDir from(asset.isDir() ? asset.filePath() : asset.path());
            const QString folder = freeName(list == skyFiles ? from.dirName() : asset.completeBaseName(), {});
            for (const QString& file : *files)
                bundle_.files[folder + '/' + from.relativeFilePath(file)] = {file};
            const bool isFaces = list == skyFiles && (asset.isDir() || asset.suffix().toLower() != "json");
            placed = isFaces ? folder : folder + '/' + asset.fileName();
        }
        name = placed;
        return {};
    }

    /// Renames files so that every operating system accepts them, and updates the paths in `written`. Code
    /// and pages are never rewritten, so a name that they mention has to stay.
    void makeNamesPortable(Preset& written)
    {
        QStringList paths{presetFileName};
        for (const auto& [path, file] : bundle_.files)
            paths << path;
        const auto mustStay = [this](const QString& name) {
            return name == presetFileName || namesInUse_.contains(name) || pages_.contains(name);
        };
        const std::map<QString, QString> placed = portablePaths(paths, mustStay);
        for (auto& [path, file] : std::exchange(bundle_.files, {}))
            bundle_.files[placed.at(path)] = std::move(file);
        const auto follow = [&](QString& path) {
            if (const auto found = placed.find(path); found != placed.end() && !isBuiltInAsset(path))
                path = found->second;
        };
        follow(written.shaderPath);
        follow(written.explanationPath);
        forEachAsset(written.look, follow);

        std::set<QString> seen;
        for (const auto& [old, path] : placed) {
            const QString name = path.section('/', -1);
            if (!seen.insert(path.toCaseFolded()).second || portableName(name) != name)
                bundle_.warnings.push_back(
                    {QObject::tr("Windows cannot have a file of this name here, but another file refers to "
                                 "it, so it was kept; rename it in both places"),
                     path});
        }
    }

    const Preset& preset_;
    const UnsavedFiles& unsaved_;
    const EffectCompiler& compiler_;
    QString shaderPath_;
    std::shared_ptr<const Effect> effect_;
    std::map<QString, QString> placedAssets_;
    QHash<QString, QString> speltPaths_;
    QStringList namesInUse_; ///< The names of files and folders that other files refer to.
    QString pages_;          ///< The searchable text of all the pages.
    Bundle bundle_;
};

} // namespace

Result<Bundle> bundlePreset(const Preset& preset, const UnsavedFiles& unsaved, const EffectCompiler& compiler,
                            BundleFor purpose)
{
    return Bundler(preset, unsaved, compiler).run(purpose);
}

} // namespace shaderpot
