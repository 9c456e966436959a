#pragma once

#include "core/lang/compiled/stage.h"
#include "core/lang/shaderlab/keywords.h"
#include "core/lang/shaderlab/render_state.h"

#include "core/lang/compiled/probe.h"
#include <memory>

class QShader;

namespace shaderpot {

struct EffectStage {
    lang::StageCode code;
    /// Equal code gives the same pointer, as long as the compiler remembers it. Null for a stage that is not
    /// there.
    std::shared_ptr<const QShader> shader;
};

struct EffectPass {
    enum class Use {
        Forward,
        ForwardAdd, ///< Once for each per-pixel point light.
        ShadowCaster,
        Grab, ///< It has no stages. What has been drawn so far becomes the texture of its name.
        None, ///< For pipelines that the scene does not have.
    };

    std::string name;
    Use use = Use::Forward;
    shaderlab::RenderState state;
    EffectStage vertex;
    EffectStage fragment;
    EffectStage geometry;
    /// A fragment shader that draws white. It takes the place of the pass's own when the loops of the vertex
    /// or the geometry stage are tried. Null if those stages have no guarded loops.
    std::shared_ptr<const QShader> marker;
    /// Over the screen, its vertex function wants positions from -1 to 1, not Graphics.Blit's 0 to 1.
    bool takesClipPositions = false;
    /// URP draws only the first pass of each LightMode on a mesh. A script can still blit with the others.
    bool isSkippedOnMesh = false;

    /// Versions of this pass that draw values in place of its colour: `probed` those of the probe that was
    /// asked for, and `traced` those of the local variables. Each is null if it would have none to draw.
    std::shared_ptr<const EffectPass> probed;
    std::shared_ptr<const EffectPass> traced;
    std::vector<lang::ProbeSlot> probeSlots; ///< In one of those two versions, the values that it can draw.

    /// The start of such a version. It has no stages yet, and its state writes the values of the nearest
    /// surface without blending.
    EffectPass forProbing() const;

    /// In the order of lang::Stage.
    std::array<const EffectStage*, lang::stageCount> stages() const
    {
        return {&vertex, &fragment, &geometry};
    }
    const lang::TextureSlot* findTexture(std::string_view wanted) const;
    bool usesUniform(std::string_view wanted) const;
    /// Whether what it draws depends on the time.
    bool isAnimated() const;
    /// Whether any stage has a loop that is limited by the loop budget.
    bool hasLoops() const;
};

/// A set of keywords that the user chooses among by hand, since neither a Property nor the engine sets them.
struct KeywordChoice {
    shaderlab::KeywordSet keywords;

    bool operator==(const KeywordChoice&) const = default;
};

/// A uniform without a Property, which a script would set in Unity.
struct ScriptUniform {
    shaderlab::Property property; ///< The Property that would declare it.
    int components = 4;
    int rows = 1; ///< Of an array or a matrix. Its values are named `name[row]`.

    bool operator==(const ScriptUniform&) const = default;
};

/// What an effect expects of whatever draws, shows or exports it. The defaults are Unity's. The front end of
/// each language sets these, so that no later step has to ask which language an effect came from.
struct EffectConventions {
    /// It is drawn over the screen, rather than on the mesh, unless the user chooses otherwise.
    bool prefersScreen = false;
    /// Over the screen it makes the whole picture, instead of working on a picture of the scene.
    bool replacesScene = false;
    /// It gets its colours and textures in the gamma colour space, even in a linear scene.
    bool isAlwaysGamma = false;
    /// A material may move it to another render queue.
    bool takesRenderQueue = true;
    /// Its Properties are declared in a block of their own, rather than as plain uniforms.
    bool hasPropertiesBlock = true;
    /// Unity can take its source text as it is.
    bool runsInUnity = true;
    /// The textures that have no useful default, so that the user is told when one is read without an image.
    std::vector<std::string> texturesNeedingImages;

    bool operator==(const EffectConventions&) const = default;
};

constexpr int lastOpaqueQueue = 2500;
constexpr const char* defaultGrabTexture = "_GrabTexture";

/// A compiled shader, ready to draw. It never changes, so threads share it freely.
struct Effect {
    std::string name;
    std::vector<shaderlab::Property> properties;
    std::vector<EffectPass> passes;
    int queue = 2000;
    std::string fallback;
    bool isSky = false; ///< Its PreviewType is Skybox, so it is drawn on the sky instead of the mesh.
    bool looksLikeImageEffect = false;
    EffectConventions conventions;
    std::vector<KeywordChoice> keywordChoices;
    std::vector<ScriptUniform> scriptUniforms;

    const shaderlab::Property* property(std::string_view wanted) const;
    const lang::TextureSlot* findTexture(std::string_view wanted) const;
    bool usesUniform(std::string_view wanted) const;
    bool isAnimated() const;
    /// Its own ShadowCaster pass, or else its Fallback's. Null if it casts no shadow.
    const EffectPass* caster() const;
    bool hasPass(EffectPass::Use use) const;
    bool hasLoops() const;
    /// Null if no pass has a probe.
    const EffectPass* probed() const;
};

} // namespace shaderpot
