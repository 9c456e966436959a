#pragma once

#include <array>
#include <string>
#include <vector>

namespace shaderpot::shaderlab {

enum class PropertyType {
    Float,
    Int,
    Range,
    Color,
    Vector,
    Texture2D,
    Texture3D,
    Cube,
    Texture2DArray,
    CubeArray
};

/// `[Name(arguments)]`
struct Attribute {
    std::string name;
    std::string arguments;

    /// The name without a `Material` before it or a `Drawer` after it. Unity takes `Toggle`, `MaterialToggle`
    /// and `MaterialToggleDrawer` for the same attribute.
    std::string_view drawer() const;
    std::vector<std::string> argumentList() const;

    bool operator==(const Attribute&) const = default;
};

struct Property {
    std::string name;
    std::string label;
    PropertyType type = PropertyType::Float;
    std::array<float, 4> defaultValue = {};
    float minimum = 0; ///< Of a Range.
    float maximum = 1;
    std::string defaultTexture; ///< "white", "bump" and so on.
    std::vector<Attribute> attributes;

    bool isTexture() const { return type >= PropertyType::Texture2D; }
    bool isScalar() const { return type <= PropertyType::Range; }
    bool holdsNormals() const;
    /// The type with which a Cg program declares this Property.
    const char* cgType() const;
    const Attribute* attribute(std::string_view drawer) const;
    bool operator==(const Property&) const = default;
};

} // namespace shaderpot::shaderlab
