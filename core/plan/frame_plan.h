#pragma once

#include "core/assets/mesh/mesh.h"
#include "core/base/result.h"
#include "core/effect/effect.h"
#include "core/plan/pipeline_state.h"
#include "core/scene/probe_picture.h"
#include "core/scene/texture_settings.h"

#include <span>

// A FramePlan says how to make one picture, in plain data: a list of textures, and an ordered list of steps
// that write and read them. Whatever runs it needs to know nothing of scenes, materials or Unity.
//
// Every texture holds its bottom row first, and each is complete before the first step that samples it.
namespace shaderpot {

struct Cubemap;

// ---- Textures that the plan draws

/// An index into FramePlan::textures.
using TextureId = size_t;
/// Stands for the window or the image that the plan is run for.
constexpr TextureId outputTexture = 0;

enum class PixelFormat { Bytes, Halves, Floats, Depth }; ///< All but Depth have four channels.

struct TargetFormat {
    PixelFormat pixels = PixelFormat::Bytes;
    int samples = 1;             ///< Several are averaged at the end of the pass.
    bool hasDepthBuffer = false; ///< For depth and stencil. It lasts for one pass only.

    auto operator<=>(const TargetFormat&) const = default;
};

/// What it takes to make a texture. One texture can stand in for any other of the same layout.
struct TextureLayout {
    QSize size;
    TargetFormat format;
    bool isCube = false; ///< A cubemap also has mip levels.

    bool operator==(const TextureLayout&) const = default;
};

struct TextureDescription {
    std::string_view name; ///< For tests and for debugging.
    TextureLayout layout;
    /// Whether it is worth keeping, so that the next frame can skip the steps that would draw the same again.
    /// This only saves time: the picture is the same either way.
    bool isKept = false;
    QString failure; ///< What to tell the user if it cannot be made. If empty, that the picture is too large.
};

// ---- Textures that are uploaded from assets

/// How the pixels of an asset become texels.
struct TexelConversion {
    bool isLinear = false; ///< Whether the texels hold linear light, rather than sRGB.
    float exposure = 0;    ///< In stops.
    bool needsHalves = false;
    int firstLevel = 0; ///< The mip levels before this one are too large for the device.
};

struct ImageTexture {
    std::shared_ptr<const Mipmaps> image;
    lang::TextureShape shape = lang::TextureShape::Flat;
    QSize slices{1, 1}; ///< The columns and rows into which the image is cut, for a volume or an array.
    TexelConversion conversion;
};

struct CubemapTexture {
    std::shared_ptr<const Cubemap> cubemap;
    TexelConversion conversion;
};

// ---- Draws

using TextureSource = std::variant<TextureId, ImageTexture, CubemapTexture>;

struct TextureInput {
    lang::Stage stage = lang::Stage::Fragment;
    int binding = 0;
    TextureSource source;
    SamplerSettings sampler;
};

/// Asks for a draw's loops to be tried on a few pixels first, so that an endless one is found before it takes
/// minutes. The fields are those of FramePacing.
struct LoopTrial {
    int budget = 0;
    bool triesEveryPixel = false;
    bool isImpatient = false;
    std::shared_ptr<const QShader> marker; ///< See EffectPass::marker.
};

/// One draw call.
struct Draw {
    /// The shaders, in the order of lang::Stage. One that is not there is null.
    std::array<std::shared_ptr<const EffectStage>, lang::stageCount> stages;
    PipelineState state;
    int stencilReference = 0;
    std::shared_ptr<const Mesh> mesh;
    IndexRange indices;
    /// The contents of each stage's uniform block.
    std::array<std::vector<glm::vec4>, lang::stageCount> uniforms;
    std::vector<TextureInput> textures;
    std::optional<LoopTrial> loopTrial;

    /// Sets the first row of a uniform, in each stage that has it.
    void setUniform(std::string_view name, glm::vec4 value);
};

// ---- Steps

struct PassTarget {
    TextureId texture = outputTexture;
    int face = 0; ///< Of a cubemap.
    int level = 0;
};

/// Clears its target, with the depth at the far plane and the stencil at 0, and then draws into all of it.
struct RenderPass {
    PassTarget target;
    glm::vec4 clearColor{0, 0, 0, 1};
    std::vector<Draw> draws;
};

/// Fills a cubemap's smaller mip levels from its largest.
struct MipmapGeneration {
    TextureId texture = 0;
};

/// A texture into which a value of a shader was drawn. Its bytes are four floats for each pixel.
struct ValueRead {
    enum class Purpose {
        Picture, ///< The probed value at every pixel.
        Part,    ///< One part of the probed value, at the pinned pixel.
        Local,   ///< A local variable, at the pinned pixel.
    };

    TextureId texture = 0;
    Purpose purpose = Purpose::Picture;
    lang::ProbeSlot slot;
};

/// Reads values back to the processor, where they become ProbeResults and, for the user to see, the pixels of
/// `overlay`. See value_readback.h.
struct ValueReadback {
    std::vector<ValueRead> reads;
    QSize size; ///< Of the picture.
    ProbeView view;
    QPoint pin; ///< From the bottom left.
    bool showsPin = false;
    std::optional<TextureId> overlay;
};

using PlanStep = std::variant<RenderPass, MipmapGeneration, ValueReadback>;

/// The drawn textures that a step reads. One may be listed several times.
std::vector<TextureId> texturesReadBy(const PlanStep& step);
std::optional<TextureId> textureWrittenBy(const PlanStep& step);

struct FramePlan {
    QSize pictureSize; ///< Of the whole picture, even if the plan draws only one tile of it.
    std::vector<TextureDescription> textures;
    std::vector<PlanStep> steps;
    /// Something that was asked for and cannot be drawn. The plan still draws as much as there is.
    std::optional<Error> problem;
};

} // namespace shaderpot
