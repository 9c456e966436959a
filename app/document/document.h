#pragma once

#include "app/document/text_buffer.h"
#include "core/base/file_watcher.h"
#include "core/base/text_edit.h"
#include "core/formats/preset/bundle.h"
#include "core/formats/preset/preset_merge.h"

#include <QUndoStack>

namespace shaderpot {

/// A preset or a loose shader as it is being edited. It can be put aside, and taken up again.
struct Draft {
    Preset preset; ///< As it was last read or saved here. A save stores what differs from this.
    /// The shader, then the includes that the user has opened.
    std::vector<std::unique_ptr<TextBuffer>> buffers;
    Look look;

    /// A loose shader gets the look that it last had.
    static Result<Draft> open(const QString& source);
    /// An untitled copy of a file.
    static Draft fromTemplate(const QString& path, const Look& look = {});

    /// Moving the camera is not work, and a loose shader's look needs no saving.
    bool hasUnsavedWork() const;
};

/// The draft in the window. Text has its own undo history in the editor; this one is for the look.
class Document : public QObject {
    Q_OBJECT
public:
    Document();
    ~Document() override;

    /// Returns the previous one.
    Draft replace(Draft draft);

    const Draft& draft() const { return draft_; }
    const Preset& preset() const { return draft_.preset; }
    bool isLooseShader() const { return preset().origin == Preset::Origin::LooseShader; }
    QString title() const;

    TextBuffer& shader() const { return *draft_.buffers.front(); }
    const std::vector<std::unique_ptr<TextBuffer>>& buffers() const { return draft_.buffers; }
    /// The file's buffer, which is opened if need be.
    Result<TextBuffer*> openBuffer(const QString& path);
    void closeInclude(TextBuffer& include);

    /// One step in each editor's undo history. An include that it changes is opened.
    Result<> apply(const Fix& fix);

    const Look& look() const { return draft_.look; }
    /// One undo step. Changes with one `title` merge until endGesture().
    void changeLook(const QString& title, const std::function<void(Look&)>& change);
    void endGesture() { ++gesture_; }
    /// Looking around is no edit, so it has no undo step.
    void setCamera(const Camera& camera);
    QUndoStack& undoStack() { return undoStack_; }

    /// The preset as it is now, with the changes that others have made to its preset.json since it was read.
    /// Fails if that file is there and cannot be read.
    Result<MergedPreset> mergedWithDisk(const QString& title, float time) const;
    /// A copy of it as it is now, unsaved text included.
    Result<Bundle> bundle(const QString& title, float time, const EffectCompiler& compiler) const;
    /// Into its own folder, or else into a new one, which is the document's from then on.
    Result<> savePreset(const QString& folder, const QString& title, float time,
                        const EffectCompiler& compiler);
    /// After the preset was renamed on disk.
    void setTitle(const QString& title);

Q_SIGNALS:
    void replaced();
    void buffersChanged();
    /// Of any buffer.
    void textChanged();
    /// Its name, its place, or whether it is saved.
    void stateChanged();
    void lookChanged();
    void failed(const shaderpot::Error& error);

private:
    class ChangeLook;

    Preset editedPreset(const QString& title, float time) const;
    /// Where a bundle takes the buffer's text to be. A shader that has no file yet is named after `title`.
    QString pathInBundle(const TextBuffer& buffer, const QString& title) const;
    Result<Bundle> bundle(Preset preset, const EffectCompiler& compiler, BundleFor purpose) const;
    void listenTo(TextBuffer& buffer);
    void watchBuffers();
    void rememberLooseLook();

    Draft draft_;
    QUndoStack undoStack_;
    int gesture_ = 0;
    FileWatcher watcher_;
    QTimer rememberSoon_;
    QString rememberedPath_; ///< The shader that `draft_.preset.look` was remembered for.
};

} // namespace shaderpot
