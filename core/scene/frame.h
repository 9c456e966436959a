#pragma once

#include "core/scene/material.h"
#include "core/scene/probe_picture.h"
#include "core/scene/scene_assets.h"
#include "core/scene/scene_settings.h"

namespace shaderpot {

/// What a frame shows: a shader with its values and surroundings, at one moment.
struct FrameContent {
    std::shared_ptr<const Effect> effect; ///< If it is null, only the surroundings are drawn.
    Material material;
    SceneSettings settings;
    SceneAssets assets;
    float time = 0;
    glm::vec4 mouse{0}; ///< The value of `iMouse`, in fractions of the picture.
    bool showsLightHandle = false;
    bool showsObject = true; ///< A hidden object still casts its shadow.

    bool operator==(const FrameContent&) const = default;
};

/// The picture that a frame is drawn into.
struct FrameOutput {
    QSize size; ///< In pixels. A window ignores it, and draws at the size of its surface.
    bool isAntialiased = true;
    /// Asks for an image of linear light in half floats, which is neither clipped nor tone-mapped.
    bool keepsRange = false;

    bool operator==(const FrameOutput&) const = default;
};

/// A shader with its values and images, kept so that later versions can be compared with it. It is drawn in
/// the surroundings of whatever it is compared with.
struct FrozenShader {
    std::shared_ptr<const Effect> effect;
    Material material;
    MaterialImages images;
    DrawMode mode = DrawMode::Automatic;
    int screenPass = everyPassInTurn;
};

/// How a frame is set against a frozen shader.
struct Comparing {
    std::shared_ptr<const FrozenShader> frozen; ///< Shown left of the divider. Null if nothing is compared.
    float divider = 0.5f;                       ///< As a fraction of the picture's width.
    /// If it is above 0, the whole picture shows the difference between the two, multiplied by this.
    float differenceGain = 0;

    bool operator==(const Comparing&) const = default;
};

/// The tools that look into a frame. None of them is part of a saved or exported picture.
struct FrameInspection {
    /// How to show the probed value, if the effect was compiled with a probe.
    std::optional<ProbeView> probe;
    std::optional<QPoint> pin; ///< The pixel whose values are read, counted from the top left.
    bool showsPin = false;     ///< Whether that pixel is marked in the picture.
    Comparing comparing;

    bool operator==(const FrameInspection&) const = default;
};

constexpr int defaultLoopBudget = 1'000'000;
constexpr int maxLoopBudget = 1'000'000'000;
constexpr int maxCoarseness = 16;

/// How much time a frame may take, and what it may give up to save some.
struct FramePacing {
    /// How many rounds all the loops of one pixel or vertex may take together.
    int loopBudget = defaultLoopBudget;
    /// Whether every pixel is tried for loops that overrun the budget, which takes as long as drawing the
    /// picture. Otherwise only a sample of the pixels is.
    bool triesEveryPixel = false;
    /// In a window, one drawn pixel covers this many pixels of the screen, across and down.
    int coarseness = 1;
    /// Whether a window should get the coarsest picture instead, if the loops would take many seconds.
    bool isImpatient = false;

    bool operator==(const FramePacing&) const = default;
};

/// A snapshot of everything that one picture needs. It is a plain value, so a renderer on another thread
/// never has to call back into the document.
struct Frame {
    FrameContent content;
    FrameOutput output;
    FrameInspection inspection;
    FramePacing pacing;

    bool operator==(const Frame&) const = default;
};

} // namespace shaderpot
