#include "app/document/preview.h"

#include "core/mesh/mesh.h"

namespace shaderpot {

Preview::Preview(Document& document, const EffectCompiler& compiler)
    : document_(document), compiler_(compiler)
{
    // With no interval, this only gathers the edits of one event, such as Replace All.
    compileSoon_.setSingleShot(true);
    connect(&compileSoon_, &QTimer::timeout, this, &Preview::compile);
    connect(&document, &Document::textChanged, &compileSoon_, qOverload<>(&QTimer::start));
    connect(&includeWatcher_, &FileWatcher::changed, &compileSoon_, qOverload<>(&QTimer::start));
    connect(&document, &Document::stateChanged, this, [this] {
        if (request_.path != document_.shader().sourceName())
            compileSoon_.start();
    });
    connect(&document, &Document::replaced, this, &Preview::startOver);
    connect(&document, &Document::lookChanged, this, &Preview::followLook);
    connect(&assetWatcher_, &FileWatcher::changed, this, &Preview::loadAssets);
    connect(&playback_, &Playback::timeChanged, this, &Preview::frameChanged);
}

Preview::~Preview()
{
    loading_->cancel();
}

void Preview::startOver()
{
    isOpening_ = true;
    effect_.reset();
    playback_.setPlaying(document_.preset().time == 0);
    playback_.setTime(document_.preset().time);
    compile();
}

std::optional<Frame> Preview::frame() const
{
    if (isOpening_)
        return std::nullopt;
    return Frame{effect_, document_.look().material, document_.look().scene, loaded_.assets,
                 float(playback_.time())};
}

bool Preview::isSettled() const
{
    return !compileSoon_.isActive() && compileWorker_.isIdle() && assetWorker_.isIdle();
}

void Preview::compile()
{
    compileSoon_.stop();
    request_ = {document_.shader().sourceName(),
                document_.shader().text(),
                document_.look().scene.colorSpace == ColorSpace::Linear,
                {},
                document_.preset().folder,
                variantOf(document_.look().scene, document_.look().material)};
    for (const auto& buffer : document_.buffers())
        request_.unsavedIncludes[buffer->path()] = buffer->text();
    compileWorker_.post([&compiler = compiler_, request = request_] { return compiler.compile(request); },
                        [this](const Compilation& compilation) { takeCompilation(compilation); });
}

void Preview::takeCompilation(const Compilation& compilation)
{
    compilation_ = compilation;
    ++compilationCount_;
    if (compilation.effect)
        effect_ = compilation.effect;
    includeWatcher_.setPaths(compilation.includePaths);
    followLook();
    Q_EMIT compiled();
}

void Preview::followLook()
{
    const auto& [scene, material] = document_.look();
    const std::set<std::string>& switches = compilation_.switches;
    if (request_.isLinear != (scene.colorSpace == ColorSpace::Linear) ||
        request_.variant.limitedTo(switches) != variantOf(scene, material).limitedTo(switches))
        compile();
    if (AssetRequest request = AssetRequest::of(scene, material, effect_.get()); request != assetRequest_) {
        if (std::ranges::any_of(assetRequest_.paths(),
                                [&](const QString& path) { return !request.paths().contains(path); }))
            loading_->cancel();
        assetRequest_ = std::move(request);
        loadAssets();
    }
    playback_.setNeeded((effect_ && effect_->isAnimated()) || scene.stage == StageKind::Props);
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
