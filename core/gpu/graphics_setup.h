#pragma once

#include "core/base/result.h"

#include <memory>
#include <vector>

class QOffscreenSurface;
class QRhi;
class QVulkanInstance;
class QWindow;

namespace shaderpot {

enum class Backend { OpenGL, Vulkan };

QString backendTitle(Backend backend);
/// The back ends of this build, the preferred one first. Vulkan is left out if its headers were missing.
std::vector<Backend> availableBackends();
/// Fails, with advice for the user, if `backend` was left out of this build.
Result<> checkAvailable(Backend backend);

/// The part of a back end that must be made on the GUI thread. It outlives the devices made from it.
class GraphicsSetup {
public:
    explicit GraphicsSetup(Backend backend);
    ~GraphicsSetup();

    Backend backend() const { return backend_; }
    /// GUI thread, before the window is shown.
    Result<> prepare(QWindow& window) const;
    /// On the thread that will draw. `window` is null for drawing to images only.
    Result<std::unique_ptr<QRhi>> createDevice(QWindow* window) const;

private:
    Error noDriver() const;

    Backend backend_;
    std::unique_ptr<QOffscreenSurface> fallbackSurface_;
    std::shared_ptr<QVulkanInstance> vulkan_;
};

} // namespace shaderpot
