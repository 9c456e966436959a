#include "app/window/file_actions.h"

#include "app/dialogs/messages.h"
#include "app/document/workspace.h"
#include "app/gallery/gallery_model.h"
#include "app/window/preset_place_dialog.h"
#include "core/base/file_io.h"
#include "core/formats/preset/library.h"
#include "core/open/open_source.h"

#include <QFileDialog>
#include <QInputDialog>

namespace shaderpot {

using Origin = Preset::Origin;

FileActions::FileActions(QWidget& window, Workspace& workspace, GalleryModel& gallery)
    : window_(window), workspace_(workspace), document_(workspace.document), gallery_(gallery)
{
    connect(&document_, &Document::stateChanged, this, &FileActions::showUnsaved);
    gallery_.reload(presetsElsewhere_.paths());
}

void FileActions::showUnsaved()
{
    QStringList sources;
    for (const Draft* draft : unsavedDrafts())
        sources << draft->preset.source;
    gallery_.setUnsaved(sources);
}

std::vector<const Draft*> FileActions::unsavedDrafts() const
{
    std::vector<const Draft*> drafts;
    drafts.reserve(putAside_.size() + 1);
    for (const auto& [source, draft] : putAside_)
        drafts.push_back(&draft);
    if (document_.draft().hasUnsavedWork())
        drafts.push_back(&document_.draft());
    return drafts;
}

bool FileActions::restore(std::vector<Draft> drafts)
{
    if (!prepareToQuit())
        return false;
    for (size_t index = 0; index + 1 < drafts.size(); ++index) {
        // A draft whose preset no longer exists has no source, and so no card in the gallery. It is kept
        // under its index, and the user is asked about it on quitting.
        const QString source = drafts[index].preset.source;
        putAside_[source.isEmpty() ? QString::number(index) : source] = std::move(drafts[index]);
    }
    document_.replace(std::move(drafts.back()));
    return true;
}

bool FileActions::settleUnsavedWork()
{
    if (!document_.draft().hasUnsavedWork())
        return true;
    const bool isCopy =
        document_.preset().origin == Origin::BuiltIn || document_.preset().origin == Origin::Archive;
    const QString question =
        (isCopy ? tr("Save your copy of %1?") : tr("Save your changes to %1?")).arg(document_.title());
    const auto answer = ask(&window_, question, tr("Otherwise your changes are lost."),
                            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileActions::take(Draft draft)
{
    const bool putsAside = gallery_.contains(document_.preset().source) && document_.draft().hasUnsavedWork();
    if (!putsAside && !settleUnsavedWork())
        return false;
    if (auto earlier = putAside_.extract(draft.preset.source))
        draft = std::move(earlier.mapped());
    Draft previous = document_.replace(std::move(draft));
    if (putsAside) {
        const QString source = previous.preset.source;
        putAside_[source] = std::move(previous);
    }
    showUnsaved();
    return true;
}

bool FileActions::open(const QString& source)
{
    Result<Draft> draft = Draft::open(source);
    if (!draft)
        return succeeded(&window_, tr("This cannot be opened."), fail(draft.error()));
    const Preset preset = draft->preset;
    const bool isOpen =
        preset.origin != Origin::Archive && preset.shaderPath == document_.shader().path() &&
        preset.origin == document_.preset().origin &&
        (preset.origin != Origin::UnityMaterial || preset.source == document_.preset().source);
    if (!isOpen && !take(std::move(*draft)))
        return false;
    if (preset.origin != Origin::BuiltIn)
        recent_.add(preset.source);
    return true;
}

bool FileActions::askAndOpen()
{
    const QString path =
        QFileDialog::getOpenFileName(&window_, tr("Open"), QFileInfo(recent_.paths().value(0)).path(),
                                     tr("Shaders, materials and presets (*.shader *.glsl *.frag *.mat "
                                        "*.shaderpot preset.json);;All files (*)"));
    return !path.isEmpty() && open(path);
}

bool FileActions::newFromTemplate(const QString& path, const Look& look)
{
    return take(Draft::fromTemplate(path, look));
}

bool FileActions::revert()
{
    const QString source = document_.isLooseShader() ? document_.shader().path() : document_.preset().source;
    if (source.isEmpty() || (document_.draft().hasUnsavedWork() &&
                             ask(&window_, tr("Go back to %1 as it was saved?").arg(document_.title()),
                                 tr("Your changes are lost."),
                                 QMessageBox::Discard | QMessageBox::Cancel) != QMessageBox::Discard))
        return false;
    return succeeded(&window_, tr("This cannot be opened."),
                     Draft::open(source).map([this](Draft draft) { document_.replace(std::move(draft)); }));
}

bool FileActions::ensureEncodable(TextBuffer& buffer)
{
    const Result<QByteArray> bytes = encodeText(buffer.text(), buffer.encoding());
    if (bytes)
        return true;
    if (ask(&window_, tr("Save %1 as UTF-8?").arg(buffer.name()), bytes.error().message,
            QMessageBox::Save | QMessageBox::Cancel) != QMessageBox::Save)
        return false;
    buffer.setEncoding({.hasStrayBytes = buffer.encoding().hasStrayBytes});
    return true;
}

bool FileActions::mayOverwrite(TextBuffer& buffer)
{
    buffer.checkDisk(); // The file watcher may not have reported a recent change yet.
    return !buffer.hasConflict() ||
           askToOverwrite(buffer.name(), tr("Another program has saved it since it was read here."));
}

bool FileActions::askToOverwrite(const QString& name, const QString& reason)
{
    return ask(&window_, tr("Save over the other changes to %1?").arg(name),
               tr("%1 To keep both, use Save As.").arg(reason),
               QMessageBox::Save | QMessageBox::Cancel) == QMessageBox::Save;
}

bool FileActions::saveBuffer(TextBuffer& buffer, bool asksForPath)
{
    QString path = buffer.path();
    const bool hasPlace = !path.isEmpty() && !path.startsWith(':');
    if (asksForPath || !hasPlace) {
        const QString beside = QFileInfo(recent_.paths().value(0)).dir().filePath(buffer.name());
        path = askWhereToSave(&window_, tr("Save As"), hasPlace ? path : beside,
                              isShadertoyFile(buffer.name())
                                  ? tr("Shadertoy files (*.glsl *.frag);;All files (*)")
                                  : tr("Shaders (*.shader *.cginc *.hlsl);;All files (*)"));
    }
    if (path.isEmpty() || (!asksForPath && !mayOverwrite(buffer)) || !ensureEncodable(buffer) ||
        !succeeded(&window_, tr("%1 was not saved.").arg(buffer.name()), buffer.saveAs(path)))
        return false;
    if (&buffer == &document_.shader())
        recent_.add(buffer.path());
    Q_EMIT saved(buffer.path());
    return true;
}

bool FileActions::saveModifiedBuffers()
{
    return std::all_of(document_.buffers().begin(), document_.buffers().end(), [this](const auto& buffer) {
        return (!buffer->isModified() && !buffer->path().isEmpty()) || saveBuffer(*buffer, false);
    });
}

bool FileActions::savePreset(const QString& folder, const QString& title)
{
    const auto& buffers = document_.buffers();
    const float time = workspace_.pausedTime();
    if (!std::all_of(buffers.begin(), buffers.end(),
                     [this](const auto& buffer) { return ensureEncodable(*buffer); }) ||
        !succeeded(&window_, tr("The preset was not saved."),
                   document_.savePreset(folder, title, time, workspace_.compiler)))
        return false;
    recent_.add(document_.preset().source);
    showInGallery(document_.preset().folder);
    Q_EMIT saved(folder);
    if (!saveModifiedBuffers()) // These are open files that are not part of the preset.
        return false;
    // Saving merges in other programs' changes to preset.json, which may name another time or shader.
    if (const float merged = document_.preset().time; merged != time) {
        workspace_.preview.playback().setPlaying(merged == 0);
        workspace_.preview.playback().setTime(merged);
    }
    return document_.preset().shaderPath == document_.shader().path() || revert();
}

bool FileActions::mayOverwritePreset()
{
    const Preset& preset = document_.preset();
    const Result<MergedPreset> merged = document_.mergedWithDisk(preset.title, workspace_.pausedTime());
    if (!merged &&
        !askToOverwrite(document_.title(),
                        tr("It has changed on disk, and cannot be read: %1.").arg(merged.error().text())))
        return false;
    if (merged && !merged->conflicts.isEmpty() &&
        !askToOverwrite(document_.title(),
                        tr("Both you and another program have changed %1. Its other changes are kept.")
                            .arg(merged->conflicts.join(", "))))
        return false;
    return std::ranges::all_of(document_.buffers(), [&](const auto& buffer) {
        return !isInside(preset.folder, buffer->path()) || mayOverwrite(*buffer);
    });
}

void FileActions::showInGallery(const QString& folder)
{
    if (QFileInfo(folder).path() != userPresetFolder())
        presetsElsewhere_.add(folder);
    gallery_.reload(presetsElsewhere_.paths());
}

bool FileActions::save()
{
    switch (document_.preset().origin) {
    case Origin::LooseShader: return saveModifiedBuffers();
    case Origin::UnityMaterial: // We never write Unity's .mat, so changed values go into a preset.
        return saveModifiedBuffers() && (!document_.draft().hasUnsavedWork() || saveAsPreset());
    case Origin::Folder:
        return mayOverwritePreset() && savePreset(document_.preset().folder, document_.preset().title);
    default: return saveAsPreset();
    }
}

bool FileActions::saveAs()
{
    return document_.isLooseShader() ? saveBuffer(document_.shader(), true) : saveAsPreset();
}

bool FileActions::saveAsPreset()
{
    const bool isCopy =
        document_.preset().origin == Origin::BuiltIn || document_.preset().origin == Origin::Folder;
    const std::optional<PresetPlace> place =
        askForPresetPlace(&window_, isCopy ? tr("%1 copy").arg(document_.title()) : workspace_.presetTitle());
    return place && savePreset(place->folder, place->title);
}

bool FileActions::closeInclude(TextBuffer& include)
{
    if (include.isModified()) {
        const auto answer = ask(&window_, tr("Save your changes to %1?").arg(include.name()),
                                tr("Otherwise your changes are lost."),
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
        if (answer == QMessageBox::Cancel ||
            (answer == QMessageBox::Save &&
             !(document_.isLooseShader() ? saveBuffer(include, false) : save())))
            return false;
    }
    document_.closeInclude(include);
    return true;
}

bool FileActions::prepareToQuit()
{
    while (settleUnsavedWork()) {
        if (putAside_.empty())
            return true;
        document_.replace(std::move(putAside_.extract(putAside_.begin()).mapped()));
    }
    return false;
}

void FileActions::rename(const Preset& preset)
{
    const QString title =
        QInputDialog::getText(&window_, tr("Rename"), tr("Name"), QLineEdit::Normal, preset.title).trimmed();
    if (title.isEmpty() ||
        !succeeded(&window_, tr("The preset was not renamed."), renamePreset(preset.folder, title)))
        return;
    if (putAside_.contains(preset.source))
        putAside_.at(preset.source).preset.title = title;
    if (document_.preset().source == preset.source)
        document_.setTitle(title);
    gallery_.reload(presetsElsewhere_.paths());
}

void FileActions::duplicate(const Preset& preset)
{
    const QString title = tr("%1 copy").arg(preset.title);
    const QString folder = newPresetFolder(userPresetFolder(), title);
    const auto bundleCopy = [&](Preset copy) {
        copy.title = title;
        return bundlePreset(copy, {}, workspace_.compiler);
    };
    const Result<> copied =
        openSource(preset.source).and_then(bundleCopy).and_then([&](const Bundle& bundle) {
            return writeNewFolder(bundle, folder);
        });
    if (succeeded(&window_, tr("The preset was not copied."), copied)) {
        showInGallery(folder);
        open(folder);
    }
}

void FileActions::moveToTrash(const Preset& preset)
{
    if (ask(&window_, tr("Move %1 to the trash?").arg(preset.title),
            tr("The folder %1 goes there with all that is in it. Unsaved changes are lost.")
                .arg(QDir::toNativeSeparators(preset.folder)),
            QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes)
        return;
    if (!QFile::moveToTrash(preset.folder)) {
        succeeded(&window_, tr("The preset was not deleted."),
                  failIn(preset.folder, tr("this place has no trash; delete the folder in a file manager")));
        return;
    }
    putAside_.erase(preset.source);
    if (document_.preset().source == preset.source) {
        document_.replace(Draft::fromTemplate({}));
        open(openingPreset);
    }
    showUnsaved();
    gallery_.reload(presetsElsewhere_.paths());
}

} // namespace shaderpot
