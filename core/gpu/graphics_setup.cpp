#include "core/gpu/graphics_setup.h"

#include "core/base/qt_rhi_headers.h"

#include <QCoreApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QWindow>

#include SHADERPOT_QRHI_OPENGL_H
#ifndef SHADERPOT_WITHOUT_VULKAN
#include <QVulkanInstance>
#include SHADERPOT_QRHI_VULKAN_H
#endif

namespace shaderpot {

namespace {

QSurfaceFormat openGlFormat()
{
    QSurfaceFormat format;
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    return format;
}

std::unique_ptr<QRhi> createOpenGlDevice(QOffscreenSurface& fallbackSurface, QWindow* window)
{
    QRhiGles2InitParams parameters;
    parameters.format = openGlFormat();
    parameters.fallbackSurface = &fallbackSurface;
    parameters.window = window;
    std::unique_ptr<QRhi> rhi(QRhi::create(QRhi::OpenGLES2, &parameters));
    // Qt settles for an older context if that is all there is.
    const auto* handles = rhi ? static_cast<const QRhiGles2NativeHandles*>(rhi->nativeHandles()) : nullptr;
    if (handles && (handles->context->isOpenGLES() || handles->context->format().version() < qMakePair(3, 3)))
        return nullptr;
    return rhi;
}

#ifndef SHADERPOT_WITHOUT_VULKAN

constexpr bool hasVulkan = true;

/// Qt 6.4 sends every device's allocations through whichever instance was used last, so all must share one.
/// Null if there is no usable driver.
std::shared_ptr<QVulkanInstance> sharedVulkanInstance()
{
    static std::weak_ptr<QVulkanInstance> alive;
    std::shared_ptr<QVulkanInstance> instance = alive.lock();
    if (!instance) {
        alive = instance = std::make_shared<QVulkanInstance>();
        instance->setExtensions(QRhiVulkanInitParams::preferredInstanceExtensions());
        instance->create();
    }
    return instance->isValid() ? instance : nullptr;
}

void prepareVulkanWindow(QVulkanInstance& instance, QWindow& window)
{
    window.setSurfaceType(QSurface::VulkanSurface);
    window.setVulkanInstance(&instance);
}

std::unique_ptr<QRhi> createVulkanDevice(QVulkanInstance& instance, QWindow* window)
{
    QRhiVulkanInitParams parameters;
    parameters.inst = &instance;
    parameters.window = window;
    return std::unique_ptr<QRhi>(QRhi::create(QRhi::Vulkan, &parameters));
}

#else // Without an instance, the other two functions are never called.

constexpr bool hasVulkan = false;

std::shared_ptr<QVulkanInstance> sharedVulkanInstance()
{
    return nullptr;
}

void prepareVulkanWindow(QVulkanInstance&, QWindow&) {}

std::unique_ptr<QRhi> createVulkanDevice(QVulkanInstance&, QWindow*)
{
    return nullptr;
}

#endif

} // namespace

QString backendTitle(Backend backend)
{
    return backend == Backend::OpenGL ? "OpenGL" : "Vulkan";
}

std::vector<Backend> availableBackends()
{
    if (hasVulkan)
        return {Backend::OpenGL, Backend::Vulkan};
    return {Backend::OpenGL};
}

Result<> checkAvailable(Backend backend)
{
    if (backend == Backend::Vulkan && !hasVulkan)
        return fail(QObject::tr("this Shaderpot was built without Vulkan; try --backend opengl, or build it "
                                "again with Vulkan's headers (libvulkan-dev) installed"));
    return {};
}

GraphicsSetup::GraphicsSetup(Backend backend) : backend_(backend)
{
    // Qt would leave a file in its cache for every keystroke that compiles.
    QCoreApplication::setAttribute(Qt::AA_DisableShaderDiskCache);
    if (backend == Backend::OpenGL)
        fallbackSurface_.reset(QRhiGles2InitParams::newFallbackSurface(openGlFormat()));
    else
        vulkan_ = sharedVulkanInstance();
}

GraphicsSetup::~GraphicsSetup() = default;

Error GraphicsSetup::noDriver() const
{
    if (const Result<> available = checkAvailable(backend_); !available)
        return available.error();
    if (backend_ == Backend::Vulkan) {
        return {QObject::tr("no usable Vulkan driver; install your graphics card's driver or Mesa "
                            "(mesa-vulkan-drivers), or try --backend opengl")};
    }
    const QString advice = QObject::tr(
        "no usable OpenGL 3.3 driver; install your graphics card's driver or Mesa (libgl1-mesa-dri)");
    return {hasVulkan ? QObject::tr("%1, or try --backend vulkan").arg(advice) : advice};
}

Result<> GraphicsSetup::prepare(QWindow& window) const
{
    if (backend_ == Backend::OpenGL) {
        window.setSurfaceType(QSurface::OpenGLSurface);
        window.setFormat(openGlFormat());
        return {};
    }
    if (!vulkan_)
        return fail(noDriver());
    prepareVulkanWindow(*vulkan_, window);
    return {};
}

Result<std::unique_ptr<QRhi>> GraphicsSetup::createDevice(QWindow* window) const
{
    std::unique_ptr<QRhi> rhi;
    if (vulkan_)
        rhi = createVulkanDevice(*vulkan_, window);
    else if (fallbackSurface_)
        rhi = createOpenGlDevice(*fallbackSurface_, window);
    if (!rhi)
        return fail(noDriver());
    return rhi;
}

} // namespace shaderpot
