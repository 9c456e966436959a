#pragma once

#include "core/gpu/drawables.h"
#include "core/gpu/shot.h"

namespace shaderpot {

/// Draws a frame's probed passes into floats, and reads those back. The colours that show them are worked out
/// on the CPU, from the same numbers that the user reads.
class ProbeReader {
public:
    ProbeReader(QRhi& rhi, Drawables& drawables, RenderTargets& targets, DrawList& drawList)
        : rhi_(rhi), drawables_(drawables), targets_(targets), drawList_(drawList)
    {
    }

    static bool isWantedBy(const Frame& frame);

    /// For each of the user's drawables, while the textures that it reads are as it sees them.
    void draw(Shot& shot, const Drawable& drawable, bool isBlit);

    /// Waits for the device. Returns what to lay over the picture, if anything.
    std::optional<BoundTexture> finish(Shot& shot);

    const ProbeResults& results() const { return results_; }

private:
    struct Targets {
        RenderTarget floats;
        RenderTarget bytes;
    };

    struct Request {
        enum class Purpose { Picture, Part, Local } purpose;
        lang::ProbeSlot slot;
        std::shared_ptr<const QRhiReadbackResult> read;
    };

    void read(Shot& shot, Drawable drawable, bool isBlit, const lang::ProbeSlot& slot,
              Request::Purpose purpose);
    void collect(const Frame& frame, QSize size);
    std::optional<BoundTexture> upload(Shot& shot, const QImage& image);

    QRhi& rhi_;
    Drawables& drawables_;
    RenderTargets& targets_;
    DrawList& drawList_;
    Targets whole_;
    Targets pinned_;
    std::vector<Request> requests_;
    std::unique_ptr<QRhiTexture> overlay_;
    ProbeResults results_;
};

} // namespace shaderpot
