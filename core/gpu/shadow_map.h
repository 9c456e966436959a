#pragma once

#include "core/gpu/drawables.h"
#include "core/gpu/render_targets.h"

#include <optional>

namespace shaderpot {

/// The directional light's shadows, as an exponential variance shadow map. It is blurred once, when a caster
/// or the light changes, so that a receiver pays one lookup; and the variance, not a bias, keeps acne away.
class ShadowMap {
public:
    ShadowMap(Drawables& drawables, RenderTargets& targets, DrawList& drawList)
        : drawables_(drawables), targets_(targets), drawList_(drawList)
    {
    }

    /// Brings the map up to date if any of `drawables` reads it, and hands it to them.
    Result<> cast(QRhiCommandBuffer& commands, const Frame& frame, std::vector<Drawable>& drawables);
    void handTo(std::vector<Drawable>& drawables) const;
    /// What receivers need in order to find their place in the map.
    static void setUniforms(Uniforms& uniforms, const Frame& frame, const View& camera);
    /// Changes whenever the map does.
    int version() const { return version_; }

private:
    /// A frame, less all that cannot change its shadows.
    struct Causes {
        Frame frame;
        bool castsMesh = false;

        static Causes of(const Frame& frame);
        bool operator==(const Causes&) const = default;
    };

    Result<> redraw(QRhiCommandBuffer& commands, const Frame& frame, std::span<const Drawable> drawables);

    Drawables& drawables_;
    RenderTargets& targets_;
    DrawList& drawList_;
    RenderTarget depth_;
    RenderTarget moments_;
    RenderTarget halfBlurred_;
    std::optional<Causes> drawn_;
    int version_ = 0;
};

} // namespace shaderpot
