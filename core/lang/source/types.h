#pragma once

#include "core/base/source_file.h"
#include "core/lang/source/dialect.h"

#include <optional>
#include <string>
#include <vector>

namespace shaderpot::lang {

/// What a type is made of. Bool to Float are in the order in which arithmetic promotes them.
enum class Base : uint8_t {
    /// The type of an expression whose error has been reported. It converts to anything, so that one mistake
    /// gives one message.
    Error,
    Void,
    Bool,
    Int,
    UInt,
    Fixed,
    Half,
    Float,
    Sampler1D,
    Sampler2D,
    Sampler3D,
    Sampler2DArray,
    SamplerCube,
    Struct,
    /// The output stream of a geometry function. The type's `structure` is its vertex, and its `columns` are
    /// the vertices in one primitive.
    Stream,
};

enum class Shape : uint8_t { Scalar, Vector, Matrix };
enum class Interpolation : uint8_t { Smooth, Flat, NoPerspective, Centroid };

constexpr bool isFloating(Base base)
{
    return base >= Base::Fixed && base <= Base::Float;
}

constexpr bool isSampler(Base base)
{
    return base >= Base::Sampler1D && base <= Base::SamplerCube;
}

struct Struct;

/// The type of a value, in either dialect. A vector has one row. A GLSL matrix is held transposed, so that
/// its columns are rows here.
struct Type {
    Base base = Base::Error;
    Shape shape = Shape::Scalar;
    uint8_t rows = 1; ///< 1 for a vector.
    uint8_t columns = 1;
    const Struct* structure = nullptr;
    std::vector<int> dimensions; ///< Of an array, outermost first.
    uint8_t texelComponents = 4; ///< What the methods of a texture return, as in `Texture2D<float>`.

    static Type vector(Base base, int size) { return {base, Shape::Vector, 1, uint8_t(size)}; }
    static Type scalarOrVector(Base base, int size) { return size == 1 ? Type{base} : vector(base, size); }
    static Type matrix(Base base, int rows, int columns)
    {
        return {base, Shape::Matrix, uint8_t(rows), uint8_t(columns)};
    }

    bool isError() const { return base == Base::Error; }
    bool isArray() const { return !dimensions.empty(); }
    bool isStruct() const { return base == Base::Struct && !isArray(); }
    /// A scalar, vector or matrix.
    bool isNumeric() const { return base >= Base::Bool && base <= Base::Float && !isArray(); }
    /// One number: a scalar, a `float1` or a `float1x1`.
    bool isSingle() const { return isNumeric() && components() == 1; }
    /// A matrix with more than one row and more than one column.
    bool isGrid() const { return isNumeric() && rows > 1 && columns > 1; }
    int components() const { return rows * columns; }
    /// Scalars in the whole value, through arrays and structs.
    long scalarCount() const;

    Type withBase(Base other) const;
    /// What indexing gives: an array's element, a matrix's row or a vector's component.
    Type element() const;
    /// How many elements, rows or components there are to index.
    int length() const;

    bool operator==(const Type&) const = default;
};

struct Field {
    std::string_view name;
    Type type;
    /// Where its semantic is written; or its name, if it has none.
    Location location;
    Location nameLocation;
    std::string_view semantic;
    Interpolation interpolation = Interpolation::Smooth;
};

struct Struct {
    std::string_view name;
    Location location;
    std::vector<Field> fields;
    long scalarCount = 0;
    /// Like scalarCount, but with each vector or matrix counted as one. The limit for GLSL goes by this.
    long glslSize = 0;
    int depth = 1;
    /// A member failed to parse, so the use of an unknown member should not be reported.
    bool isDamaged = false;
};

/// Cg's `float3`, `half4x4` and `sampler2D`, or GLSL's `vec3`, `mat4` and `samplerCube`, and so on.
std::optional<Type> builtInType(std::string_view name, Dialect dialect = Dialect::Cg);
/// As that dialect spells it.
std::string toString(const Type& type, Dialect dialect = Dialect::Cg);

} // namespace shaderpot::lang
