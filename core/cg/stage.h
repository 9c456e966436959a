#pragma once

#include <cstdint>
#include <string>
#include <vector>

// What the compiler hands on: plain data that points into nothing.
namespace shaderpot::cg {

enum class Stage : uint8_t { Vertex, Fragment };

/// The value is the attribute's location.
enum class VertexAttribute : uint8_t { Position, Normal, Tangent, Uv0, Uv1, Color };
constexpr int vertexAttributeCount = 6;

/// A uniform in its stage's block. All are floats, in rows of 16 bytes: a vector takes one row, a matrix
/// one for each of its own, an array those of its elements.
struct UniformSlot {
    std::string name;
    int offset = 0;
    int rows = 1;
};

enum class TextureShape : uint8_t { Flat, Volume, Cube };

struct TextureSlot {
    std::string name;
    int binding = 0;
    TextureShape shape = TextureShape::Flat;
};

/// The corrections that every entry point makes; the renderer supplies them like any other uniform.
/// Clip x and y become `xy * scale + w * offset`, which lets a large picture be drawn in tiles.
constexpr const char* clipTransformUniform = "shaderpot_ClipScaleOffset";
/// Clip z becomes `z * x + w * y`. `zw` is the tile's corner in pixels.
constexpr const char* depthAndTileUniform = "shaderpot_DepthAndTile";

struct StageCode {
    std::string glsl;
    int uniformBinding = 0;
    int uniformBytes = 0;
    std::vector<UniformSlot> uniforms;
    std::vector<TextureSlot> textures;
    std::vector<VertexAttribute> attributes;
};

} // namespace shaderpot::cg
