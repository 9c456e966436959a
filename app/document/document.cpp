#include "app/document/document.h"

#include "core/base/file_io.h"
#include "core/effect/effect_compiler.h"
#include "core/formats/preset/portable_names.h"
#include "core/formats/preset/preset_json.h"
#include "core/formats/preset/remembered_looks.h"
#include "core/open/open_source.h"

#include <QFileInfo>

namespace shaderpot {

Result<Draft> Draft::open(const QString& source)
{
    Result<Preset> preset = openSource(source);
    if (!preset)
        return fail(preset.error());
    const Result<DecodedText> text = readTextFile(preset->shaderPath);
    if (!text)
        return failIn(preset->displayPath(text.error().file), text.error().message);
    if (preset->origin == Preset::Origin::LooseShader) {
        preset = looseShader(absolutePath(source));
        if (const Result<Look> look = recallLook(source))
            preset->look = *look;
        else
            preset->warnings.push_back(look.error());
    }
    Draft draft{*preset, {}, preset->look};
    draft.buffers.push_back(std::make_unique<TextBuffer>(preset->shaderPath, *text));
    return draft;
}

Draft Draft::fromTemplate(const QString& path, const Look& look)
{
    Draft draft{{.look = look}, {}, look};
    draft.buffers.push_back(std::make_unique<TextBuffer>(
        QString(), readTextFile(path).value_or(DecodedText()), isShadertoyFile(path) ? "glsl" : "shader"));
    return draft;
}

bool Draft::hasUnsavedWork() const
{
    Look saved = preset.look;
    saved.scene.camera = look.scene.camera;
    const bool isRemembered =
        preset.origin == Preset::Origin::LooseShader && !buffers.front()->path().isEmpty();
    return (saved != look && !isRemembered) ||
           std::any_of(buffers.begin(), buffers.end(),
                       [](const auto& buffer) { return buffer->isModified(); });
}

class Document::ChangeLook : public QUndoCommand {
public:
    ChangeLook(Document& document, const QString& title, Look after)
        : QUndoCommand(title), document_(document), gesture_(document.gesture_), before_(document.look()),
          after_(std::move(after))
    {
    }

    void undo() override { apply(before_); }
    void redo() override { apply(after_); }
    int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto& next = static_cast<const ChangeLook&>(*other);
        if (next.gesture_ != gesture_ || next.text() != text())
            return false;
        after_ = next.after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    void apply(Look look)
    {
        if (before_.scene.camera == after_.scene.camera)
            look.scene.camera = document_.look().scene.camera;
        document_.draft_.look = std::move(look);
        Q_EMIT document_.lookChanged();
        Q_EMIT document_.stateChanged();
    }

    Document& document_;
    int gesture_;
    Look before_;
    Look after_;
};

Document::Document() : draft_(Draft::fromTemplate({}))
{
    listenTo(shader());
    connect(&watcher_, &FileWatcher::changed, this, [this](const QString& path) {
        for (const auto& buffer : buffers()) {
            if (buffer->path() == path)
                buffer->checkDisk();
        }
    });
    connect(this, &Document::stateChanged, this, &Document::watchBuffers);
    rememberSoon_.setSingleShot(true);
    rememberSoon_.setInterval(1000);
    connect(this, &Document::lookChanged, &rememberSoon_, qOverload<>(&QTimer::start));
    connect(&rememberSoon_, &QTimer::timeout, this, &Document::rememberLooseLook);
}

Document::~Document()
{
    disconnect();
    rememberLooseLook();
}

Draft Document::replace(Draft draft)
{
    rememberLooseLook();
    for (const auto& buffer : buffers())
        buffer->disconnect(this);
    Draft previous = std::exchange(draft_, std::move(draft));
    rememberedPath_ = shader().path();
    for (const auto& buffer : buffers()) {
        buffer->checkDisk();
        listenTo(*buffer);
    }
    undoStack_.clear();
    Q_EMIT replaced();
    Q_EMIT buffersChanged();
    Q_EMIT lookChanged();
    Q_EMIT stateChanged();
    return previous;
}

QString Document::title() const
{
    return isLooseShader() ? shader().name() : preset().title;
}

void Document::listenTo(TextBuffer& buffer)
{
    connect(&buffer, &TextBuffer::textChanged, this, &Document::textChanged);
    connect(&buffer, &TextBuffer::stateChanged, this, &Document::stateChanged);
}

void Document::watchBuffers()
{
    QStringList paths;
    for (const auto& buffer : buffers())
        paths << buffer->path();
    watcher_.setPaths(paths);
}

void Document::rememberLooseLook()
{
    if (!isLooseShader() || shader().path().isEmpty())
        return;
    const QString& path = shader().path();
    const Result<> remembered =
        path == rememberedPath_ ? rememberChanges(path, preset().look, look()) : rememberLook(path, look());
    if (!remembered) {
        Q_EMIT failed(remembered.error());
        return;
    }
    rememberedPath_ = path;
    draft_.preset.look = look();
}

Result<TextBuffer*> Document::openBuffer(const QString& path)
{
    const QString absolute = absolutePath(path);
    for (const auto& buffer : buffers()) {
        if (buffer->path() == absolute)
            return buffer.get();
    }
    return readTextFile(absolute).map([&](const DecodedText& text) {
        listenTo(*draft_.buffers.emplace_back(std::make_unique<TextBuffer>(absolute, text)));
        Q_EMIT buffersChanged();
        Q_EMIT stateChanged();
        return buffers().back().get();
    });
}

Result<> Document::apply(const Fix& fix)
{
    std::map<std::string, TextBuffer*> changed;
    for (const TextEdit& edit : fix.edits) {
        const QString file = QString::fromStdString(edit.file);
        const Result<TextBuffer*> buffer = file == shader().sourceName() ? &shader() : openBuffer(file);
        if (!buffer)
            return fail(buffer.error());
        changed[edit.file] = *buffer;
    }
    for (const auto& [file, buffer] : changed)
        buffer->setText(edited(buffer->text(), file, fix));
    return {};
}

void Document::closeInclude(TextBuffer& include)
{
    auto& open = draft_.buffers;
    const auto place = std::find_if(open.begin() + 1, open.end(),
                                    [&](const auto& buffer) { return buffer.get() == &include; });
    if (place == open.end())
        return;
    const std::unique_ptr<TextBuffer> closed = std::move(*place); // It lives until its editor is gone.
    open.erase(place);
    Q_EMIT buffersChanged();
    Q_EMIT textChanged();
    Q_EMIT stateChanged();
}

void Document::changeLook(const QString& title, const std::function<void(Look&)>& change)
{
    Look changed = look();
    change(changed);
    if (changed != look())
        undoStack_.push(new ChangeLook(*this, title, std::move(changed)));
}

void Document::setCamera(const Camera& camera)
{
    if (std::exchange(draft_.look.scene.camera, camera) != camera)
        Q_EMIT lookChanged();
}

Preset Document::editedPreset(const QString& title, float time) const
{
    Preset edited = preset();
    edited.title = title;
    edited.look = look();
    edited.time = time;
    return edited;
}

Result<MergedPreset> Document::mergedWithDisk(const QString& title, float time) const
{
    const Preset ours = editedPreset(title, time);
    if (ours.origin != Preset::Origin::Folder || !pathExists(ours.folder + '/' + presetFileName))
        return MergedPreset{ours};
    return readPresetFolder(ours.folder).map([&](const Preset& theirs) {
        return mergePresets(preset(), ours, theirs);
    });
}

QString Document::pathInBundle(const TextBuffer& buffer, const QString& title) const
{
    constexpr int longestStem = 60;
    if (!buffer.path().isEmpty() || title.trimmed().isEmpty())
        return absolutePath(buffer.sourceName());
    const QString name = title.trimmed().left(longestStem) + '.' + QFileInfo(buffer.name()).suffix();
    return absolutePath(portableName(name.startsWith('.') ? '_' + name : name));
}

Result<Bundle> Document::bundle(Preset preset, const EffectCompiler& compiler, BundleFor purpose) const
{
    UnsavedFiles unsaved;
    for (const auto& buffer : buffers()) {
        const Result<QByteArray> bytes = encodeText(buffer->text(), buffer->encoding());
        if (!bytes)
            return failIn(buffer->name(), bytes.error().message);
        if (buffer->isModified() || buffer->path().isEmpty())
            unsaved[pathInBundle(*buffer, preset.title)] = {buffer->text(), *bytes};
    }
    if (purpose == BundleFor::Copy)
        preset.shaderPath = pathInBundle(shader(), preset.title);
    return bundlePreset(preset, unsaved, compiler, purpose);
}

Result<Bundle> Document::bundle(const QString& title, float time, const EffectCompiler& compiler) const
{
    const Result<MergedPreset> merged = mergedWithDisk(title, time);
    return bundle(merged ? merged->preset : editedPreset(title, time), compiler, BundleFor::Copy);
}

Result<> Document::savePreset(const QString& folder, const QString& title, float time,
                              const EffectCompiler& compiler)
{
    const bool isInPlace = preset().origin == Preset::Origin::Folder && folder == preset().folder;
    const Result<MergedPreset> merged = mergedWithDisk(title, time);
    const Preset current = merged ? merged->preset : editedPreset(title, time);
    Result<Bundle> files = bundle(current, compiler, isInPlace ? BundleFor::OwnFolder : BundleFor::Copy);
    if (!files)
        return fail(files.error());
    // A preset.json that says all this already keeps its layout.
    if (const Result<Preset> stored = readPresetFolder(folder);
        isInPlace && stored && presetToJson(*stored) == presetToJson(current))
        files->files.erase(presetFileName);
    const Result<Preset> saved =
        (isInPlace ? updateFolder(*files, folder) : writeNewFolder(*files, folder)).and_then([&] {
            return readPresetFolder(folder);
        });
    if (!saved)
        return fail(saved.error());

    rememberLooseLook();
    // Undo would bring back paths into the unpacked files, which are about to go, or drop the merged values.
    if (preset().unpacked || current.look != look())
        undoStack_.clear();
    draft_.preset = *saved;
    draft_.look = saved->look;
    for (const auto& [name, file] : files->files) {
        for (const auto& buffer : buffers()) {
            if (file.source == pathInBundle(*buffer, title))
                buffer->markSavedAs(saved->folder + '/' + name);
        }
    }
    Q_EMIT lookChanged();
    Q_EMIT stateChanged();
    return {};
}

void Document::setTitle(const QString& title)
{
    draft_.preset.title = title;
    Q_EMIT stateChanged();
}

} // namespace shaderpot
