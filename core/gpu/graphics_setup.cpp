#include "core/gpu/graphics_setup.h"

#include "core/base/qt_rhi_headers.h"

#include <QCoreApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QVulkanInstance>
#include <QWindow>

#include SHADERPOT_QRHI_OPENGL_H
#include SHADERPOT_QRHI_VULKAN_H

namespace shaderpot {

namespace {

QSurfaceFormat openGlFormat()
{
    QSurfaceFormat format;
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    return format;
}

/// Qt 6.4 sends every device's allocations through whichever instance was used last, so all must share one.
std::shared_ptr<QVulkanInstance> sharedVulkanInstance()
{
    static std::weak_ptr<QVulkanInstance> alive;
    std::shared_ptr<QVulkanInstance> instance = alive.lock();
    if (!instance) {
        alive = instance = std::make_shared<QVulkanInstance>();
        instance->setExtensions(QRhiVulkanInitParams::preferredInstanceExtensions());
        instance->create();
    }
    return instance;
}

} // namespace

QString backendTitle(Backend backend)
{
    return backend == Backend::OpenGL ? "OpenGL" : "Vulkan";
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
    if (backend_ == Backend::OpenGL) {
        return {QObject::tr("no usable OpenGL 3.3 driver; install your graphics card's driver or Mesa "
                            "(libgl1-mesa-dri), or try --backend vulkan")};
    }
    return {QObject::tr("no usable Vulkan driver; install your graphics card's driver or Mesa "
                        "(mesa-vulkan-drivers), or try --backend opengl")};
}

Result<> GraphicsSetup::prepare(QWindow& window) const
{
    if (vulkan_ && !vulkan_->isValid())
        return fail(noDriver());
    window.setSurfaceType(vulkan_ ? QSurface::VulkanSurface : QSurface::OpenGLSurface);
    if (vulkan_)
        window.setVulkanInstance(vulkan_.get());
    else
        window.setFormat(openGlFormat());
    return {};
}

Result<std::unique_ptr<QRhi>> GraphicsSetup::createDevice(QWindow* window) const
{
    std::unique_ptr<QRhi> rhi;
    if (vulkan_ && vulkan_->isValid()) {
        QRhiVulkanInitParams parameters;
        parameters.inst = vulkan_.get();
        parameters.window = window;
        rhi.reset(QRhi::create(QRhi::Vulkan, &parameters));
    } else if (fallbackSurface_) {
        QRhiGles2InitParams parameters;
        parameters.format = openGlFormat();
        parameters.fallbackSurface = fallbackSurface_.get();
        parameters.window = window;
        rhi.reset(QRhi::create(QRhi::OpenGLES2, &parameters));
        // Qt settles for an older context if that is all there is.
        const auto* handles =
            rhi ? static_cast<const QRhiGles2NativeHandles*>(rhi->nativeHandles()) : nullptr;
        if (handles &&
            (handles->context->isOpenGLES() || handles->context->format().version() < qMakePair(3, 3)))
            rhi.reset();
    }
    if (!rhi)
        return fail(noDriver());
    return rhi;
}

} // namespace shaderpot
