#include "app/viewport/viewport.h"

#include "app/document/preview.h"
#include "app/viewport/viewport_window.h"
#include "core/assets/mesh/mesh.h"

#include <QLabel>
#include <QStackedLayout>

namespace shaderpot {

namespace {
constexpr float radiansPerHeight = 3.5f;
constexpr int pauseMilliseconds = 300;
constexpr int millisecondsBetweenLosses = 30'000;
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
        resolution_ = {};
    });
    busy_.setSingleShot(true);
    busy_.setInterval(pauseMilliseconds);
    connect(&busy_, &QTimer::timeout, this, &Viewport::drawAtRest);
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
    shown_.reset();
    requested_.reset();
}

void Viewport::open(Backend backend)
{
    close();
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
    connect(window_, &ViewportWindow::needsFrame, this, [this] {
        shown_.reset();
        drawIfChanged();
    });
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

/// Once may be a driver's update or a suspend. Twice in a row is most likely this shader on this back end.
void Viewport::takeLoss()
{
    const bool isRepeat = sinceLoss_.isValid() && !sinceLoss_.hasExpired(millisecondsBetweenLosses);
    sinceLoss_.start();
    if (isRepeat)
        return takeFailure(tr("the %1 device was lost again").arg(backendTitle(backend())));
    Q_EMIT backendFailed(tr("The graphics device was lost, and has been started again."));
    open(backend());
}

void Viewport::takeReport(const FrameReport& report)
{
    drawn_ = report.frame;
    resolution_.noteFrame(report.milliseconds, report.coarseness, report.hasCompiled);
    // An animation's frames try few pixels, so they must not take back what a thorough one found.
    if (!report.warnings.empty() || drawn_->pacing.triesEveryPixel || busy_.isActive() ||
        !drawn_->content.effect || !drawn_->content.effect->hasLoops())
        preview_.setDrawingWarnings(report.warnings);
    isRestDue_ |= drawn_ == requested_ && !resolution_.isFinal(report.coarseness);
    if (!busy_.isActive())
        drawAtRest();
    Q_EMIT frameDrawn(report);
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
    adaptsResolution_ = adapts;
    shown_.reset();
    drawIfChanged();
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

/// Empty if there is nothing to draw just now.
std::optional<Frame> Viewport::screenFrame()
{
    std::optional<Frame> frame = pictureFrame();
    if (!frame || !renderer_ || !window_->isExposed())
        return std::nullopt;
    if (holdsShader_)
        frame->content.effect.reset();
    window_->setPoints(hidesScene(frame->content.settings, frame->content.effect.get()));
    const Probing& probing = preview_.probing();
    // The probe is about to come or go, and a frame drawn now would only hold that one up.
    if (frame->content.effect && preview_.isCompiling() &&
        probing.probe().has_value() != (frame->content.effect->probed() != nullptr))
        return std::nullopt;
    if (probing.probe())
        frame->inspection.probe = probing.view();
    if (const std::optional<QPointF>& pin = probing.pin())
        frame->inspection.pin = pixelAt(*pin);
    frame->inspection.showsPin = true;
    frame->inspection.comparing = preview_.comparison().state();
    window_->setDivider(frame->inspection.comparing.frozen && frame->inspection.comparing.differenceGain == 0
                            ? std::optional(frame->inspection.comparing.divider)
                            : std::nullopt);
    frame->content.showsLightHandle = dragsLight_ || window_->isDraggingLight();
    return frame;
}

void Viewport::drawIfChanged()
{
    std::optional<Frame> frame = screenFrame();
    if (!frame || frame == shown_)
        return;
    const Playback& playback = preview_.playback();
    if (shown_ && playback.isPlaying())
        shown_->content.time = frame->content.time;
    if (std::exchange(shown_, frame) != frame) { // It is the user's doing, not the clock's.
        busy_.start();
        isRestDue_ = frame->content.effect && frame->content.effect->hasLoops();
    }
    // The clock must not replace a frame that is meant to try every pixel.
    if (busy_.isActive() || requested_ == drawn_ || !requested_->pacing.triesEveryPixel)
        request(std::move(*frame));
}

void Viewport::drawAtRest()
{
    if (!isRestDue_ || !shown_ || !renderer_ || !window_->isExposed())
        return;
    isRestDue_ = false;
    Frame frame = *shown_;
    frame.pacing.triesEveryPixel = frame.content.effect && frame.content.effect->hasLoops();
    request(std::move(frame));
}

void Viewport::request(Frame frame)
{
    // A probe's numbers belong to pixels of the screen.
    if (adaptsResolution_ && !frame.inspection.probe && !frame.inspection.pin) {
        frame.pacing.coarseness = busy_.isActive() ? resolution_.whileBusy() : resolution_.atRest();
        frame.pacing.isImpatient =
            busy_.isActive() && frame.content.effect && frame.content.effect->hasLoops();
    }
    requested_ = std::make_shared<const Frame>(std::move(frame));
    renderer_->draw(requested_);
}

} // namespace shaderpot
