#include "app/viewport/viewport.h"

#include "app/document/preview.h"
#include "app/viewport/viewport_window.h"
#include "core/assets/mesh/mesh.h"

#include <QLabel>
#include <QStackedLayout>

namespace shaderpot {

namespace {

constexpr float radiansPerHeight = 3.5f;
constexpr int millisecondsBetweenLosses = 30'000;

bool hasLoops(const Frame& frame)
{
    return frame.content.effect && frame.content.effect->hasLoops();
}

} // namespace

Viewport::Viewport(Document& document, Preview& preview, const EffectCompiler& compiler)
    : document_(document), preview_(preview), compiler_(compiler), stack_(new QStackedLayout(this)),
      failure_(new QLabel)
{
    failure_->setAlignment(Qt::AlignCenter);
    failure_->setWordWrap(true);
    failure_->setMargin(30);
    stack_->addWidget(failure_);
    connect(&preview, &Preview::frameChanged, this, &Viewport::drawIfChanged);
    connect(&preview, &Preview::meshReplaced, this, &Viewport::frameObject);
    connect(&document, &Document::replaced, this, [this] {
        mouse_ = {};
        pacer_.forgetFrameTimes();
    });
    pacerWake_.setSingleShot(true);
    pacerWake_.setTimerType(Qt::PreciseTimer);
    connect(&pacerWake_, &QTimer::timeout, this, [this] { carryOut(pacer_.wake()); });
}

Viewport::~Viewport()
{
    close();
}

void Viewport::start(Backend backend)
{
    failures_.clear();
    open(backend);
}

void Viewport::close()
{
    ++generation_;
    renderer_.reset();
    if (window_)
        std::exchange(window_, nullptr)->disconnect(this);
    container_.reset();
    wanted_.reset();
    requested_.reset();
}

void Viewport::open(Backend backend)
{
    close();
    backend_ = backend;
    setup_ = std::make_unique<GraphicsSetup>(backend);
    auto window = std::make_unique<ViewportWindow>();
    if (const Result<> prepared = setup_->prepare(*window); !prepared)
        return takeFailure(prepared.error().text());
    window_ = window.release();
    window_->setDragsLight(dragsLight_);
    container_.reset(createWindowContainer(window_));
    container_->setAccessibleName(tr("Viewport"));
    container_->setFocusPolicy(Qt::StrongFocus);
    setFocusProxy(container_.get());

    renderer_ = std::make_unique<WindowRenderer>(*setup_, *window_, compiler_);
    connect(renderer_.get(), &WindowRenderer::started, this, &Viewport::started);
    connect(renderer_.get(), &WindowRenderer::failed, this,
            [this, generation = generation_](const QString& message) {
                if (generation == generation_)
                    takeFailure(message);
            });
    connect(renderer_.get(), &WindowRenderer::deviceLost, this, [this, generation = generation_] {
        if (generation == generation_)
            takeLoss();
    });
    connect(renderer_.get(), &WindowRenderer::frameDrawn, this, &Viewport::takeReport);
    connect(window_, &ViewportWindow::surfaceAboutToGo, this, [this] { renderer_->releaseSurface(); });
    connect(window_, &ViewportWindow::needsFrame, this, &Viewport::redraw);
    connect(window_, &ViewportWindow::filesDropped, this, &Viewport::filesDropped, Qt::QueuedConnection);
    connectGestures();
    stack_->setCurrentIndex(stack_->addWidget(container_.get()));
}

void Viewport::takeFailure(const QString& message)
{
    failures_ << message;
    if (failures_.size() == 1) {
        Q_EMIT backendFailed(message);
        return open(backend() == Backend::OpenGL ? Backend::Vulkan : Backend::OpenGL);
    }
    close();
    failure_->setText(
        tr("Shaderpot cannot draw. You can still edit and check shaders.\n\n%1").arg(failures_.join("\n\n")));
}

/// One lost device may be due to a driver update or a suspend, so it is simply restarted. A second loss soon
/// after is most likely due to this shader on this back end, so the other one is tried.
void Viewport::takeLoss()
{
    const bool isRepeat = sinceLoss_.isValid() && !sinceLoss_.hasExpired(millisecondsBetweenLosses);
    sinceLoss_.start();
    if (isRepeat)
        return takeFailure(tr("the %1 device was lost again").arg(backendTitle(backend())));
    Q_EMIT backendFailed(tr("The graphics device was lost, and has been started again."));
    open(backend());
}

void Viewport::connectGestures()
{
    const SceneSettings& scene = document_.look().scene;
    connect(window_, &ViewportWindow::orbited, this, [this, &scene](QPointF drag) {
        document_.setCamera(orbited(scene.camera, drag.x() * radiansPerHeight, drag.y() * radiansPerHeight));
    });
    connect(window_, &ViewportWindow::panned, this, [this, &scene](QPointF drag) {
        document_.setCamera(panned(scene.camera, {drag.x(), -drag.y()}));
    });
    connect(window_, &ViewportWindow::zoomed, this, [this, &scene](float steps) {
        document_.setCamera(zoomed(scene.camera, std::pow(0.88f, steps)));
    });
    connect(window_, &ViewportWindow::lightDragged, this, [this](QPointF drag) {
        document_.changeLook(tr("Move the Light"), [&](Look& look) {
            look.scene.light =
                turned(look.scene.light, -drag.x() * radiansPerHeight, -drag.y() * radiansPerHeight);
        });
    });
    connect(window_, &ViewportWindow::pointed, this, [this](QPointF place, QPointF start) {
        mouse_ = {place.x(), place.y(), start.x(), start.y()};
        drawIfChanged();
    });
    connect(window_, &ViewportWindow::hovered, this, [this](std::optional<QPointF> place) {
        hovered_ = place;
        Q_EMIT hoverMoved();
    });
    connect(window_, &ViewportWindow::clicked, this, [&probing = preview_.probing()](QPointF place) {
        if (probing.isOn() || probing.pin())
            probing.setPin(place);
    });
    connect(window_, &ViewportWindow::dividerDragged, &preview_.comparison(), &Comparison::setDivider);
    connect(window_, &ViewportWindow::gestureChanged, this, [this] {
        container_->setFocus();
        document_.endGesture();
        drawIfChanged();
    });
    connect(window_, &ViewportWindow::frameRequested, this, &Viewport::frameObject);
}

void Viewport::setAntialiased(bool isAntialiased)
{
    isAntialiased_ = isAntialiased;
    drawIfChanged();
}

void Viewport::setAdaptsResolution(bool adapts)
{
    pacer_.setAdaptsResolution(adapts);
    redraw();
}

void Viewport::setLoopBudget(int rounds)
{
    loopBudget_ = std::clamp(rounds, 1, maxLoopBudget);
    drawIfChanged();
}

void Viewport::setDragsLight(bool dragsLight)
{
    dragsLight_ = dragsLight;
    if (window_)
        window_->setDragsLight(dragsLight);
    drawIfChanged();
}

void Viewport::frameObject()
{
    if (const std::shared_ptr<const Mesh>& mesh = preview_.loaded().assets.mesh)
        document_.setCamera(
            framed(document_.look().scene.camera, mesh->bounds.radius, float(width()) / float(height())));
}

QSize Viewport::pixelSize() const
{
    return size() * devicePixelRatioF();
}

QPoint Viewport::pixelAt(QPointF fraction) const
{
    const QSize size = pixelSize();
    return {std::clamp(int(fraction.x() * size.width()), 0, size.width() - 1),
            std::clamp(int(fraction.y() * size.height()), 0, size.height() - 1)};
}

std::optional<QPoint> Viewport::hoveredPixel() const
{
    return hovered_ ? std::optional(pixelAt(*hovered_)) : std::nullopt;
}

void Viewport::setHoldsShader(bool holdsShader)
{
    holdsShader_ = holdsShader;
    drawIfChanged();
}

void Viewport::togglePin()
{
    Probing& probing = preview_.probing();
    probing.setPin(probing.pin() ? std::nullopt : std::optional(hovered_.value_or(QPointF(0.5, 0.5))));
}

std::optional<Frame> Viewport::pictureFrame() const
{
    std::optional<FrameContent> content = preview_.content();
    if (!content)
        return std::nullopt;
    content->mouse = mouse_;
    return Frame{.content = std::move(*content),
                 .output = {.isAntialiased = isAntialiased_},
                 .pacing = {.loopBudget = loopBudget_}};
}

bool Viewport::canDraw() const
{
    return renderer_ && window_->isExposed();
}

/// The picture with the tools that only the screen shows. Empty if there is nothing to draw just now.
std::optional<Frame> Viewport::screenFrame() const
{
    std::optional<Frame> frame = pictureFrame();
    if (!frame || !canDraw())
        return std::nullopt;
    if (holdsShader_)
        frame->content.effect.reset();
    // A compilation that adds or removes the probe is under way. A frame drawn now would only delay its
    // picture.
    const Probing& probing = preview_.probing();
    if (frame->content.effect && preview_.isCompiling() &&
        probing.probe().has_value() != (frame->content.effect->probed() != nullptr))
        return std::nullopt;

    frame->content.showsLightHandle = dragsLight_ || window_->isDraggingLight();
    frame->inspection = {.showsPin = true, .comparing = preview_.comparison().state()};
    if (probing.probe())
        frame->inspection.probe = probing.view();
    if (const std::optional<QPointF>& pin = probing.pin())
        frame->inspection.pin = pixelAt(*pin);
    return frame;
}

/// What a drag does depends on what is on show.
void Viewport::offerGesturesFor(const Frame& frame)
{
    window_->setPoints(hidesScene(frame.content.settings, frame.content.effect.get()));
    const Comparing& comparing = frame.inspection.comparing;
    const bool showsDivider = comparing.frozen && comparing.differenceGain == 0;
    window_->setDivider(showsDivider ? std::optional(comparing.divider) : std::nullopt);
}

/// Whether playback alone explains how `frame` differs from the last one. Scrubbing pauses playback, and so
/// counts as the user's change.
bool Viewport::isOnlyLater(const Frame& frame) const
{
    if (!wanted_ || !preview_.playback().isPlaying())
        return false;
    Frame earlier = frame;
    earlier.content.time = wanted_->content.time;
    return earlier == *wanted_;
}

void Viewport::drawIfChanged()
{
    std::optional<Frame> frame = screenFrame();
    if (!frame || frame == wanted_)
        return;
    offerGesturesFor(*frame);
    const bool isAnimation = isOnlyLater(*frame);
    wanted_ = std::move(frame);
    if (isAnimation)
        return carryOut(pacer_.timeAdvanced());
    const FrameInspection& inspection = wanted_->inspection;
    carryOut(pacer_.contentChanged(
        {.hasLoops = hasLoops(*wanted_), .needsEveryPixel = inspection.probe || inspection.pin}));
}

void Viewport::redraw()
{
    wanted_.reset();
    drawIfChanged();
}

/// Acts on the pacer's answer to an event. A request that cannot be drawn is dropped, because the window asks
/// for a new frame when it is next exposed.
void Viewport::carryOut(const std::optional<Pacer::Request>& request)
{
    if (const auto delay = pacer_.timeUntilWake())
        pacerWake_.start(*delay);
    if (!request || !wanted_ || !canDraw())
        return;
    Frame frame = *wanted_;
    frame.pacing.coarseness = request->coarseness;
    frame.pacing.triesEveryPixel = request->triesEveryPixel;
    frame.pacing.isImpatient = request->isImpatient;
    requested_ = std::make_shared<const Frame>(std::move(frame));
    renderer_->draw(requested_);
}

void Viewport::takeReport(const FrameReport& report)
{
    // A frame of an animation tests only a few pixels for endless loops. If it finds none, that must not
    // clear a warning from the test of every pixel.
    const bool mayHaveMissedLoops = report.warnings.empty() && hasLoops(*report.frame) &&
                                    !report.frame->pacing.triesEveryPixel &&
                                    pacer_.state() != Pacer::State::Interacting;
    if (!mayHaveMissedLoops)
        preview_.setDrawingWarnings(report.warnings);
    carryOut(pacer_.frameDrawn({.isNewest = report.frame == requested_,
                                .milliseconds = report.milliseconds,
                                .coarseness = report.coarseness,
                                .hasCompiled = report.hasCompiled}));
    Q_EMIT frameDrawn(report);
}

} // namespace shaderpot
