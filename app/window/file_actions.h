#pragma once

#include "app/document/document.h"
#include "app/window/path_list.h"

namespace shaderpot {

class GalleryModel;
struct Workspace;

/// Opens and saves documents, and asks the user whatever that requires. Switching away from a preset of the
/// gallery asks nothing: its unsaved work is put aside until the user comes back to it, or quits.
class FileActions : public QObject {
    Q_OBJECT
public:
    FileActions(QWidget& window, Workspace& workspace, GalleryModel& gallery);

    PathList& recent() { return recent_; }

    // Each returns false if it failed, or the user cancelled.
    bool open(const QString& source);
    bool askAndOpen();
    bool newFromTemplate(const QString& path, const Look& look = {});
    bool save();
    bool saveAs();
    bool saveAsPreset();
    bool revert();
    bool closeInclude(TextBuffer& include);
    bool prepareToQuit();
    /// Replaces all open work with recovered drafts. The last draft is shown, and the others are put aside.
    bool restore(std::vector<Draft> drafts);

    /// The drafts with unsaved work: first those that were put aside, then the one on show.
    std::vector<const Draft*> unsavedDrafts() const;

    // These act on any preset of the gallery, which need not be the open one.
    void rename(const Preset& preset);
    void duplicate(const Preset& preset);
    void moveToTrash(const Preset& preset);

Q_SIGNALS:
    void saved(const QString& path);

private:
    bool take(Draft draft);
    bool settleUnsavedWork();
    bool ensureEncodable(TextBuffer& buffer);
    bool mayOverwrite(TextBuffer& buffer);
    bool mayOverwritePreset();
    bool askToOverwrite(const QString& name, const QString& reason);
    bool saveBuffer(TextBuffer& buffer, bool asksForPath);
    bool saveModifiedBuffers();
    bool savePreset(const QString& folder, const QString& title);
    void showInGallery(const QString& folder);
    void showUnsaved();

    QWidget& window_;
    Workspace& workspace_;
    Document& document_;
    GalleryModel& gallery_;
    PathList recent_{"recentFiles", 12};
    PathList presetsElsewhere_{"presetsElsewhere", 10'000};
    std::map<QString, Draft> putAside_;
};

} // namespace shaderpot
