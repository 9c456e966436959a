#include "app/document/preview.h"

#include "core/assets/mesh/mesh.h"
#include "core/lang/assist/missing_properties.h"
#include "core/scene/input_notes.h"

namespace shaderpot {

namespace {

/// Compiles, and adds the fixes that only the editor offers.
Compilation compileWithFixes(const EffectCompiler& compiler, const CompileRequest& request,
                             const Cancellation& cancellation)
{
    CompileRequest cancellable = request;
    cancellable.cancellation = cancellation;
    Compilation compilation = compiler.compile(cancellable);
    if (!compilation.isCancelled)
        assist::offerMissingProperties(compilation.diagnostics, request, compiler.builtIns());
    return compilation;
}

} // namespace

Preview::Preview(Document& document, const EffectCompiler& compiler)
    : document_(document), compiler_(compiler), probing_(document), comparison_(compiler)
{
    // The timer has no interval. It only merges the edits of one event, such as Replace All, into one
    // compilation.
    compileSoon_.setSingleShot(true);
    connect(&compileSoon_, &QTimer::timeout, this, &Preview::recompile);
    connect(&document, &Document::textChanged, this, &Preview::takeEdit);
    connect(&includeWatcher_, &FileWatcher::changed, this, &Preview::takeEdit);
    connect(&document, &Document::stateChanged, this, [this] {
        if (request_.path != document_.shader().sourceName())
            compileSoon_.start();
    });
    connect(&document, &Document::replaced, this, &Preview::startOver);
    connect(&document, &Document::lookChanged, this, &Preview::followLook);
    connect(&assetWatcher_, &FileWatcher::changed, this, &Preview::loadAssets);
    connect(&playback_, &Playback::timeChanged, this, &Preview::frameChanged);
    connect(&probing_, &Probing::needsCompiling, &compileSoon_, qOverload<>(&QTimer::start));
    connect(&probing_, &Probing::changed, this, &Preview::frameChanged);
    connect(&comparison_, &Comparison::changed, this, &Preview::followLook);
}

Preview::~Preview()
{
    loading_->cancel();
}

void Preview::startOver()
{
    isOpening_ = true;
    effect_.reset();
    renames_.reset();
    drawingWarnings_.clear();
    playback_.setPlaying(document_.preset().time == 0);
    playback_.setTime(document_.preset().time);
    compile();
}

std::optional<FrameContent> Preview::content() const
{
    if (isOpening_)
        return std::nullopt;
    return FrameContent{effect_, document_.look().material, document_.look().scene, loaded_.assets,
                        float(playback_.time())};
}

bool Preview::isSettled() const
{
    return !isCompiling() && assetWorker_.isIdle() && comparison_.isSettled();
}

CompileRequest Preview::request() const
{
    const auto& [scene, material] = document_.look();
    CompileRequest request{document_.shader().sourceName(),
                           document_.shader().text(),
                           scene.colorSpace == ColorSpace::Linear,
                           {},
                           document_.preset().folder,
                           variantOf(scene, material),
                           probing_.probe(),
                           probing_.pin().has_value()};
    for (const auto& buffer : document_.buffers())
        request.unsavedIncludes[buffer->path()] = buffer->text();
    return request;
}

void Preview::applyFix(const Fix& fix)
{
    if (const Result<> applied = isCompiled() ? document_.apply(fix)
                                              : fail(tr("The text has changed since that fix was offered; "
                                                        "choose it again once the shader has compiled."));
        !applied)
        Q_EMIT document_.failed(applied.error());
}

bool Preview::freeze()
{
    const std::optional<FrameContent> shown = content();
    if (shown && effect_)
        comparison_.freeze(effectsRequest_, compilation_.includePaths, *shown);
    return shown && effect_;
}

void Preview::setCompilesEdits(bool compiles)
{
    compilesEdits_ = compiles;
    if (compiles && hasWaitingEdits_)
        compile();
}

void Preview::takeEdit()
{
    if (compilesEdits_)
        compileSoon_.start();
    else if (!std::exchange(hasWaitingEdits_, true))
        Q_EMIT editsWait();
}

void Preview::compile()
{
    hasWaitingEdits_ = false;
    start(request());
}

void Preview::recompile()
{
    CompileRequest next = request();
    if (hasWaitingEdits_) {
        next.text = request_.text;
        next.unsavedIncludes = request_.unsavedIncludes;
    }
    start(std::move(next));
}

std::vector<Diagnostic> Preview::diagnostics() const
{
    std::vector<Diagnostic> all = compilation_.diagnostics;
    if (compilation_.effect) // Otherwise their lines are those of an older text.
        all.insert(all.end(), drawingWarnings_.begin(), drawingWarnings_.end());
    for (const QString& note : compilation_.effect ? imageNotes_ : QStringList())
        all.push_back({.severity = Severity::Warning,
                       .file = request_.path.toStdString(),
                       .message = fileProblem(note)});
    return all;
}

void Preview::setDrawingWarnings(const std::vector<Diagnostic>& warnings)
{
    if (std::exchange(drawingWarnings_, warnings) != warnings)
        Q_EMIT diagnosticsChanged();
}

/// Posting a job cancels the compilation that is running, and so does the worker's end when the window
/// closes.
void Preview::start(CompileRequest request)
{
    compileSoon_.stop();
    request_ = std::move(request);
    compileWorker_.post(
        [&compiler = compiler_, request = request_](const Cancellation& cancellation) {
            return compileWithFixes(compiler, request, cancellation);
        },
        [this](const Compilation& compilation) { takeCompilation(compilation); });
}

void Preview::takeCompilation(const Compilation& compilation)
{
    compilation_ = compilation;
    ++compilationCount_;
    if (compilation.effect) {
        effect_ = compilation.effect;
        effectsRequest_ = request_;
    }
    includeWatcher_.setPaths(compilation.includePaths);
    if (compilation.effect)
        followRenames();
    followLook();
    Q_EMIT compiled();
    Q_EMIT diagnosticsChanged();
}

void Preview::followRenames()
{
    document_.changeLook(tr("Rename a Property"), [this](Look& look) {
        look.material = renames_.follow(effect_->properties, look.material, document_.shader().savedText());
    });
}

void Preview::followLook()
{
    const auto& [scene, material] = document_.look();
    const std::set<std::string>& switches = compilation_.switches;
    if (request_.isLinear != (scene.colorSpace == ColorSpace::Linear) ||
        request_.variant.limitedTo(switches) != variantOf(scene, material).limitedTo(switches))
        recompile();
    comparison_.follow(scene);
    if (const QStringList notes = effect_ ? notesOnImages(*effect_, scene, material) : QStringList();
        std::exchange(imageNotes_, notes) != notes)
        Q_EMIT diagnosticsChanged();
    const Effect* frozen = comparison_.state().frozen ? comparison_.state().frozen->effect.get() : nullptr;
    AssetRequest request = AssetRequest::of(scene, material, effect_.get());
    request.optionalImages = document_.preset().optionalImages();
    request.needsGlossy |= AssetRequest::of(scene, {}, frozen).needsGlossy;
    if (request != assetRequest_) {
        if (std::ranges::any_of(assetRequest_.paths(),
                                [&](const QString& path) { return !request.paths().contains(path); }))
            loading_->cancel();
        assetRequest_ = std::move(request);
        loadAssets();
    }
    playback_.setNeeded((effect_ && effect_->isAnimated()) || (frozen && frozen->isAnimated()) ||
                        scene.scenery == Scenery::Props);
    // The first picture does not wait for the prefilter.
    loadedRequest_.needsGlossy = assetRequest_.needsGlossy;
    isOpening_ = isOpening_ && !(compileWorker_.isIdle() && loadedRequest_ == assetRequest_);
    Q_EMIT frameChanged();
}

void Preview::loadAssets()
{
    assetWatcher_.setPaths(assetRequest_.paths());
    if (assetWorker_.isIdle() || loading_->isCancelled())
        loading_ = std::make_shared<Task>();
    assetWorker_.post(
        [&loader = loader_, request = assetRequest_, task = loading_] { return loader.load(request, *task); },
        [this, request = assetRequest_](const LoadedAssets& loaded) {
            // By its size, since saving a preset moves the file and changes nothing else.
            const bool isNewShape = loaded_.assets.mesh &&
                                    loaded_.assets.mesh->bounds.radius != loaded.assets.mesh->bounds.radius;
            loaded_ = loaded;
            loadedRequest_ = request;
            if (isNewShape && !isOpening_)
                Q_EMIT meshReplaced();
            followLook();
            Q_EMIT assetsLoaded();
        });
    Q_EMIT loadingStarted();
}

} // namespace shaderpot
