// The least that a Qt program does to put a QRhi frame on the screen: the floor under our start.

#include "core/base/qt_rhi_headers.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QWindow>
#include <iostream>

#include SHADERPOT_QRHI_OPENGL_H

namespace {

class BareWindow : public QWindow {
public:
    BareWindow()
    {
        parameters_.format.setVersion(3, 3);
        parameters_.format.setProfile(QSurfaceFormat::CoreProfile);
        parameters_.window = this;
        setSurfaceType(OpenGLSurface);
        setFormat(parameters_.format);
    }

protected:
    void exposeEvent(QExposeEvent*) override
    {
        if (!isExposed())
            return;
        const std::unique_ptr<QOffscreenSurface> fallback(QRhiGles2InitParams::newFallbackSurface(format()));
        parameters_.fallbackSurface = fallback.get();
        const std::unique_ptr<QRhi> rhi(QRhi::create(QRhi::OpenGLES2, &parameters_));
        const std::unique_ptr<QRhiSwapChain> swapChain(rhi->newSwapChain());
        swapChain->setWindow(this);
        const std::unique_ptr<QRhiRenderPassDescriptor> pass(swapChain->newCompatibleRenderPassDescriptor());
        swapChain->setRenderPassDescriptor(pass.get());
        swapChain->createOrResize();
        rhi->beginFrame(swapChain.get());
        QRhiCommandBuffer& commands = *swapChain->currentFrameCommandBuffer();
        commands.beginPass(swapChain->currentFrameRenderTarget(), Qt::darkBlue, {1, 0});
        commands.endPass();
        rhi->finish();
        rhi->endFrame(swapChain.get());
        std::cerr << "drew nothing\n";
    }

private:
    QRhiGles2InitParams parameters_;
};

} // namespace

int main(int argc, char** argv)
{
    const QGuiApplication application(argc, argv);
    BareWindow window;
    window.resize(1600, 960);
    window.show();
    return QGuiApplication::exec();
}
