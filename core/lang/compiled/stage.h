#pragma once

#include <cstdint>
#include <string>
#include <vector>

// What the compiler hands on for each stage of a program. This is plain data that points into no tree, so
// the code that draws can use it without the compiler.
namespace shaderpot::lang {

enum class Stage : uint8_t { Vertex, Fragment, Geometry };
constexpr int stageCount = 3;

/// As #pragma spells it.
const char* stageName(Stage stage);

/// The value is the attribute's location.
enum class VertexAttribute : uint8_t { Position, Normal, Tangent, Uv0, Uv1, Color };
constexpr int vertexAttributeCount = 6;

/// A uniform in its stage's block. Whatever its type, it is stored as floats, in rows of 16 bytes. A scalar
/// or a vector takes one row, a matrix one for each of its own, and an array the rows of all its elements.
struct UniformSlot {
    std::string name;
    int offset = 0;
    int rows = 1;
    int columns = 4;
    enum class Kind : uint8_t { Float, Integer, Bool } kind = Kind::Float;
    bool isUsers = false; ///< Declared in the shader, not in one of our includes.
};

enum class TextureShape : uint8_t { Flat, Volume, Cube, Array };

struct TextureSlot {
    std::string name;
    int binding = 0;
    TextureShape shape = TextureShape::Flat;
    bool isUsers = false;
    uint8_t channels = 0b1111; ///< Those that the stage reads: one bit each, from red.
};

// The renderer supplies the next three like any other uniform. Each is a float4.

/// Clip x and y become `clip.xy * xy + clip.w * zw`, which lets a large picture be drawn in tiles.
constexpr const char* clipTransformUniform = "shaderpot_ClipScaleOffset";
/// Clip z becomes `clip.z * x + clip.w * y`, to suit the back end's depth range. `zw` is the tile's corner in
/// pixels.
constexpr const char* depthAndTileUniform = "shaderpot_DepthAndTile";
/// x is the number of samples in a pixel while AlphaToMask is on, and otherwise 0.
constexpr const char* alphaToMaskUniform = "shaderpot_AlphaToMask";

/// The bindings below this are the stages' uniform blocks.
constexpr int firstTextureBinding = stageCount;

/// Where a guarded loop is in the source. See loop_budget.h.
struct LoopPlace {
    std::string file;
    int line = 1;
    int column = 1;
    int length = 0;
};

/// A stage's GLSL, and what must be bound to run it.
struct StageCode {
    std::string glsl;
    int uniformBinding = 0;
    int uniformBytes = 0;
    std::vector<UniformSlot> uniforms;
    std::vector<TextureSlot> textures;
    std::vector<VertexAttribute> attributes;
    std::vector<LoopPlace> loops;
};

} // namespace shaderpot::lang
