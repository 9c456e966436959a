#pragma once

#include <cstdint>
#include <string>
#include <vector>

// What the compiler hands on: plain data that points into nothing.
namespace shaderpot::lang {

enum class Stage : uint8_t { Vertex, Fragment, Geometry };
constexpr int stageCount = 3;

constexpr const char* stageName(Stage stage)
{
    return stage == Stage::Vertex ? "vertex" : stage == Stage::Fragment ? "fragment" : "geometry";
}

/// The value is the attribute's location.
enum class VertexAttribute : uint8_t { Position, Normal, Tangent, Uv0, Uv1, Color };
constexpr int vertexAttributeCount = 6;

/// A uniform in its stage's block. All are floats, in rows of 16 bytes: a vector takes one row, a matrix
/// one for each of its own, an array those of its elements.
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

/// The corrections that every entry point makes; the renderer supplies them like any other uniform.
/// Clip x and y become `xy * scale + w * offset`, which lets a large picture be drawn in tiles.
constexpr const char* clipTransformUniform = "shaderpot_ClipScaleOffset";
/// Clip z becomes `z * x + w * y`. `zw` is the tile's corner in pixels.
constexpr const char* depthAndTileUniform = "shaderpot_DepthAndTile";

/// x is the number of samples in a pixel while AlphaToMask is on, and otherwise 0.
constexpr const char* alphaToMaskUniform = "shaderpot_AlphaToMask";

/// The bindings below this are the stages' uniform blocks.
constexpr int firstTextureBinding = stageCount;

/// Where a loop that draws on the budget is written.
struct LoopPlace {
    std::string file;
    int line = 1;
    int column = 1;
    int length = 0;
};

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
