#include "core/preset/bundle.h"

#include "core/base/file_io.h"
#include "core/base/json_file.h"
#include "core/base/text_file.h"
#include "core/cubemap/sky_source.h"
#include "core/effect/effect_compiler.h"
#include "core/mesh/mesh_file.h"
#include "core/preset/preset_json.h"
#include "core/scene/asset_loader.h"

#include "core/effect/source_files.h"
#include <QDirIterator>

namespace shaderpot {

namespace {

constexpr const char* assetsFolder = "assets/";

class Bundler {
public:
    Bundler(const Preset& preset, const UnsavedFiles& unsaved, const EffectCompiler& compiler)
        : preset_(preset), unsaved_(unsaved), compiler_(compiler),
          shaderPath_(absolutePath(preset.shaderPath))
    {
    }

    Result<Bundle> run()
    {
        Preset written = preset_;
        written.order = 0;
        addOwnFiles();
        const Result<QString> shader = addSources();
        if (!shader)
            return fail(shader.error());
        written.shaderPath = *shader;
        if (!written.explanationPath.isEmpty())
            written.explanationPath = QDir(preset_.folder).relativeFilePath(written.explanationPath);

        Scene& scene = written.look.scene;
        const AssetRequest request = AssetRequest::of(scene, written.look.material, effect_.get());
        Result<> added =
            addAsset(scene.mesh, meshFiles).and_then([&] { return addAsset(scene.environment, skyFiles); });
        for (auto& [name, value] : written.look.material) {
            if (QString* path = std::get_if<QString>(&value); path && added)
                added =
                    addAsset(*path, request.cubemaps.contains(name) || QFileInfo(*path).isDir() ? skyFiles
                                                                                                : singleFile);
        }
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

    /// Pages, pictures and whatever a newer version put there. Assets come along only if they are in use.
    void addOwnFiles()
    {
        if (preset_.folder.isEmpty())
            return;
        for (QDirIterator entries(preset_.folder, QDir::Files, QDirIterator::Subdirectories);
             entries.hasNext();) {
            const QString path = entries.next();
            const QString name = QDir(preset_.folder).relativeFilePath(path);
            if (isOwn(path) && name != thumbnailFileName &&
                (!name.startsWith(assetsFolder) || !preset_.warnings.empty()))
                bundle_.files[name] = {path};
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
        for (const Inclusion& inclusion : inclusionsOf(request))
            paths << inclusion.path;
        for (const QString& path : paths) {
            if (const Result<std::string> include = textOf(path))
                sources[path] = *include;
        }
        return sources;
    }

    shaderlab::Variant variant() const { return variantOf(preset_.look.scene, preset_.look.material); }

    bool isLinearScene() const { return preset_.look.scene.colorSpace == ColorSpace::Linear; }

    /// The include that the built-in presets share goes beside the shader, where Unity finds it too.
    QString placeUnder(const QDir& root, const QString& path) const
    {
        const QFileInfo file(path);
        return root.relativeFilePath(file.path() == builtInPresetFolder
                                         ? QFileInfo(shaderPath_).dir().filePath(file.fileName())
                                         : path);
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

    /// Returns the shader's place.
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

    /// A name under assets/ that nothing has, in any letter case.
    QString freeName(const QString& stem, const QString& suffix) const
    {
        for (int number = 1;; ++number) {
            QString name =
                assetsFolder + stem + (number > 1 ? QString("-%1").arg(number) : QString()) + suffix;
            const bool isTaken =
                std::any_of(bundle_.files.begin(), bundle_.files.end(), [&](const auto& file) {
                    return (file.first + '/').startsWith(name + '/', Qt::CaseInsensitive);
                });
            if (!isTaken && (preset_.folder.isEmpty() || !QFileInfo::exists(preset_.folder + '/' + name)))
                return name;
        }
    }

    /// Changes `name` to what the JSON will say.
    Result<> addAsset(QString& name, FileLister list)
    {
        if (isBuiltInAsset(name))
            return {};
        const QFileInfo asset(absolutePath(name));
        const Result<QStringList> files = list(asset.filePath());
        if (isOwn(asset.filePath())) {
            // One that is missing stays missing, and can be relinked later.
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

    const Preset& preset_;
    const UnsavedFiles& unsaved_;
    const EffectCompiler& compiler_;
    QString shaderPath_;
    std::shared_ptr<const Effect> effect_;
    std::map<QString, QString> placedAssets_;
    Bundle bundle_;
};

} // namespace

Result<Bundle> bundlePreset(const Preset& preset, const UnsavedFiles& unsaved, const EffectCompiler& compiler)
{
    return Bundler(preset, unsaved, compiler).run();
}

} // namespace shaderpot
