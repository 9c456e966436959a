#pragma once

#include "app/document/document.h"
#include "app/document/playback.h"
#include "core/base/latest_job_worker.h"
#include "core/base/task.h"
#include "core/effect/effect_compiler.h"
#include "core/scene/asset_loader.h"

namespace shaderpot {

/// Keeps a Frame in step with a document. Compiling and loading happen on threads of their own, where the
/// newest edit wins, so there is no need to wait for typing to pause.
class Preview : public QObject {
    Q_OBJECT
public:
    Preview(Document& document, const EffectCompiler& compiler);
    ~Preview() override;

    /// Empty until a new document's first compilation and assets are in.
    std::optional<Frame> frame() const;
    /// The last that compiled. Null if none of this document has.
    const std::shared_ptr<const Effect>& effect() const { return effect_; }
    const Compilation& compilation() const { return compilation_; }
    int compilationCount() const { return compilationCount_; }
    /// The document as it was last sent to the compiler.
    const CompileRequest& request() const { return request_; }
    const LoadedAssets& loaded() const { return loaded_; }
    /// Null unless assets are being loaded.
    Task* loading() const { return assetWorker_.isIdle() ? nullptr : loading_.get(); }
    /// Whether the results are those of the document as it is now.
    bool isSettled() const;
    Playback& playback() { return playback_; }

Q_SIGNALS:
    void compiled();
    void loadingStarted();
    void assetsLoaded();
    /// The user has put another mesh in place of the one that was there.
    void meshReplaced();
    void frameChanged();

private:
    void startOver();
    void compile();
    void takeCompilation(const Compilation& compilation);
    void followLook();
    void loadAssets();

    Document& document_;
    const EffectCompiler& compiler_;
    Playback playback_;
    bool isOpening_ = true;

    QTimer compileSoon_;
    CompileRequest request_;
    Compilation compilation_;
    int compilationCount_ = 0;
    std::shared_ptr<const Effect> effect_;
    FileWatcher includeWatcher_;

    AssetRequest assetRequest_;
    AssetRequest loadedRequest_;
    AssetLoader loader_; ///< Belongs to the worker's thread.
    LoadedAssets loaded_;
    /// Shared by the loads that are under way, and cancelled once a file of theirs is no longer wanted.
    std::shared_ptr<Task> loading_ = std::make_shared<Task>();
    FileWatcher assetWatcher_;

    // Last, so that their jobs end before what those use.
    LatestJobWorker compileWorker_;
    LatestJobWorker assetWorker_;
};

} // namespace shaderpot
