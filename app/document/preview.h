#pragma once

#include "app/document/comparison.h"
#include "app/document/document.h"
#include "app/document/playback.h"
#include "app/document/probing.h"
#include "app/document/renamed_properties.h"
#include "core/base/latest_job_worker.h"
#include "core/base/task.h"
#include "core/effect/effect_compiler.h"
#include "core/scene/asset_loader.h"

namespace shaderpot {

/// Keeps a FrameContent in step with a document. Compiling and loading happen on threads of their own. A new
/// edit cancels the compilation of the one before, so there is no need to wait for typing to pause.
class Preview : public QObject {
    Q_OBJECT
public:
    Preview(Document& document, const EffectCompiler& compiler);
    ~Preview() override;

    /// Empty until a new document's first compilation and assets are in.
    std::optional<FrameContent> content() const;
    /// The newest effect that compiled without errors. Null if this document has had none.
    const std::shared_ptr<const Effect>& effect() const { return effect_; }
    const Compilation& compilation() const { return compilation_; }
    int compilationCount() const { return compilationCount_; }
    /// A request to compile the document as it is now.
    CompileRequest request() const;
    /// Whether the compilation is that of the text as it is now.
    bool isCompiled() const { return !isCompiling() && !hasWaitingEdits_; }
    bool isCompiling() const { return compileSoon_.isActive() || !compileWorker_.isIdle(); }
    /// While this is off, edits are not compiled until compile() is called.
    void setCompilesEdits(bool compiles);
    bool compilesEdits() const { return compilesEdits_; }
    bool hasWaitingEdits() const { return hasWaitingEdits_; }
    void compile();
    /// The compiler's messages, the warnings that came up in drawing, and the notes on the shader's images.
    std::vector<Diagnostic> diagnostics() const;
    void setDrawingWarnings(const std::vector<Diagnostic>& warnings);
    const EffectCompiler& compiler() const { return compiler_; }
    const LoadedAssets& loaded() const { return loaded_; }
    /// Null unless assets are being loaded.
    Task* loading() const { return assetWorker_.isIdle() ? nullptr : loading_.get(); }
    /// Whether the results are those of the document as it is now.
    bool isSettled() const;
    /// Applies a fix from compilation(). It is refused if the text has changed since, as its offsets may be
    /// wrong.
    void applyFix(const Fix& fix);

    Playback& playback() { return playback_; }
    Probing& probing() { return probing_; }
    Comparison& comparison() { return comparison_; }
    /// The picture on show becomes A. False if there is none.
    bool freeze();

Q_SIGNALS:
    void compiled();
    void diagnosticsChanged();
    void editsWait();
    void loadingStarted();
    void assetsLoaded();
    /// The user has put another mesh in place of the one that was there.
    void meshReplaced();
    void frameChanged();

private:
    void startOver();
    void takeEdit();
    /// Compiles after a change to something other than the text. Edits that are waiting stay out of it.
    void recompile();
    void start(CompileRequest request);
    void takeCompilation(const Compilation& compilation);
    void followRenames();
    void followLook();
    void loadAssets();

    Document& document_;
    const EffectCompiler& compiler_;
    Playback playback_;
    Probing probing_;
    Comparison comparison_;
    bool isOpening_ = true;

    QTimer compileSoon_;
    bool compilesEdits_ = true;
    bool hasWaitingEdits_ = false;
    CompileRequest request_;
    CompileRequest effectsRequest_; ///< The request that `effect_` was compiled from.
    Compilation compilation_;
    std::vector<Diagnostic> drawingWarnings_;
    QStringList imageNotes_;
    int compilationCount_ = 0;
    std::shared_ptr<const Effect> effect_;
    RenamedProperties renames_;
    FileWatcher includeWatcher_;

    AssetRequest assetRequest_;
    AssetRequest loadedRequest_;
    AssetLoader loader_; ///< Belongs to the worker's thread.
    LoadedAssets loaded_;
    /// Shared by the loads that are under way, and cancelled once a file of theirs is no longer wanted.
    std::shared_ptr<Task> loading_ = std::make_shared<Task>();
    FileWatcher assetWatcher_;

    // These come last, so that they are destroyed first, and their jobs end before the members that those
    // use.
    LatestJobWorker compileWorker_;
    LatestJobWorker assetWorker_;
};

} // namespace shaderpot
