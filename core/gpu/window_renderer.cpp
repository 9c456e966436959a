#include "core/gpu/window_renderer.h"

#include "core/base/latest_job_worker.h"
#include "core/gpu/frame_renderer.h"
#include "core/scene/built_in_assets.h"

#include <QElapsedTimer>
#include <QLoggingCategory>
#include <QWindow>
#include <utility>

namespace shaderpot {

namespace {
Q_LOGGING_CATEGORY(frameLog, "shaderpot.frames", QtWarningMsg)
} // namespace

struct WindowRenderer::Device {
    Device(std::unique_ptr<QRhi> made, const EffectCompiler& compiler)
        : rhi(std::move(made)), builtIns(compiler), renderer(*rhi, builtIns)
    {
    }

    std::unique_ptr<QRhi> rhi;
    std::unique_ptr<QRhiRenderPassDescriptor> renderPass;
    std::unique_ptr<QRhiSwapChain> swapChain;
    BuiltInAssets builtIns;
    FrameRenderer renderer;

    /// False if there is nothing to draw on just now.
    bool beginFrame(QWindow& window)
    {
        if (!swapChain) {
            swapChain.reset(rhi->newSwapChain());
            swapChain->setWindow(&window);
            if (!renderPass)
                renderPass.reset(swapChain->newCompatibleRenderPassDescriptor());
            swapChain->setRenderPassDescriptor(renderPass.get());
        }
        const QSize size = swapChain->surfacePixelSize();
        if (size.isEmpty() || (size != swapChain->currentPixelSize() && !swapChain->createOrResize()))
            return false;
        QRhi::FrameOpResult result = rhi->beginFrame(swapChain.get());
        if (result == QRhi::FrameOpSwapChainOutOfDate && swapChain->createOrResize())
            result = rhi->beginFrame(swapChain.get());
        return result == QRhi::FrameOpSuccess;
    }
};

WindowRenderer::WindowRenderer(const GraphicsSetup& setup, QWindow& window, const EffectCompiler& compiler)
    : setup_(setup), window_(window), compiler_(compiler)
{
    thread_.setObjectName("render");
    thread_.setStackSize(LatestJobWorker::stackBytes);
    onThread_.moveToThread(&thread_);
    thread_.start();
}

WindowRenderer::~WindowRenderer()
{
    releaseSurface();
    QMetaObject::invokeMethod(
        &onThread_, [this] { device_.reset(); }, Qt::BlockingQueuedConnection);
    thread_.quit();
    thread_.wait();
}

void WindowRenderer::draw(std::shared_ptr<const Frame> frame)
{
    const std::scoped_lock lock(mutex_);
    if (!std::exchange(waiting_, std::move(frame)))
        QMetaObject::invokeMethod(&onThread_, [this] { drawWaitingFrame(); });
}

void WindowRenderer::releaseSurface()
{
    {
        const std::scoped_lock lock(mutex_);
        waiting_.reset();
    }
    const auto release = [this] {
        if (device_)
            device_->swapChain.reset();
    };
    QMetaObject::invokeMethod(&onThread_, release, Qt::BlockingQueuedConnection);
}

WindowRenderer::Device* WindowRenderer::device()
{
    if (device_ || hasFailed_)
        return device_.get();
    Result<std::unique_ptr<QRhi>> rhi = setup_.createDevice(&window_);
    if (!rhi) {
        hasFailed_ = true;
        Q_EMIT failed(rhi.error().text());
        return nullptr;
    }
    device_ = std::make_unique<Device>(std::move(*rhi), compiler_);
    Q_EMIT started(QString::fromUtf8(device_->rhi->driverInfo().deviceName));
    return device_.get();
}

void WindowRenderer::reportLoss()
{
    if (!device_->rhi->isDeviceLost())
        return;
    hasFailed_ = true;
    device_.reset();
    Q_EMIT deviceLost();
}

void WindowRenderer::drawWaitingFrame()
{
    FrameReport report;
    {
        const std::scoped_lock lock(mutex_);
        report.frame = std::exchange(waiting_, nullptr);
    }
    if (!report.frame || !device())
        return;
    QRhi& rhi = *device_->rhi;
    if (!device_->beginFrame(window_))
        return reportLoss();
    FrameRenderer& renderer = device_->renderer;
    const int pipelinesBefore = renderer.createdPipelines();
    QElapsedTimer timer;
    timer.start();
    QRhiSwapChain& swapChain = *device_->swapChain;
    const auto [drawn, coarseness] =
        renderer.drawToScreen(composeFrame(*report.frame, device_->builtIns),
                              *swapChain.currentFrameCommandBuffer(), *swapChain.currentFrameRenderTarget());
    // Without this wait, slow frames would queue up in front of the newest one, and the time measured would
    // be only that of recording the commands.
    if (!waitForDevice(rhi))
        return reportLoss();
    report.milliseconds = timer.nsecsElapsed() / 1e6;
    rhi.endFrame(&swapChain);
    if (rhi.isDeviceLost())
        return reportLoss();
    report.createdPipelines = renderer.createdPipelines();
    report.hasCompiled = report.createdPipelines > pipelinesBefore;
    report.coarseness = coarseness;
    report.warnings = renderer.takeWarnings();
    report.problem = drawn ? QString() : drawn.error().text();
    report.probe = renderer.probeResults();
    if (report.frame->content.effect)
        qCDebug(frameLog, "drew %s in %.1f ms", report.frame->content.effect->name.c_str(),
                report.milliseconds);
    Q_EMIT frameDrawn(report);
}

} // namespace shaderpot
