#pragma once

#include "core/lang/sema/typed_tree.h"

#include <functional>
#include <map>
#include <span>

namespace shaderpot::lang {

/// GLSL text with its Cg type. The text is always a primary or postfix expression, so it needs no brackets.
struct GlslValue {
    std::string text;
    Type type;
};

/// Thrown when the generated text passes limits::generatedBytes.
struct GlslTooLong {};

/// How Cg's types and names are spelled in GLSL, and how values are taken apart and put together.
///
/// A row of a Cg matrix is a column of the GLSL one, so `m[i]` means the same and `mul(a, b)` is `b * a`.
/// A matrix with one row or column is a vector; one of ints or bools is an array of rows.
class GlslValues {
public:
    /// What must be evaluated before a value, joined to it by the comma operator.
    using Steps = std::vector<std::string>;

    /// Unique, and never one of GLSL's reserved words.
    const std::string& name(const void* entity, std::string_view hint);
    std::string typeName(const Type& type);
    static std::string fieldName(const Struct& structure, int index);
    static std::string literal(double value, Base base);
    const std::string& structDefinitions() const { return structDefinitions_; }

    GlslValue temporary(const Type& type);
    /// The declarations of the temporaries made since the last call.
    std::string takeTemporaries();
    /// A value that can be named twice without being evaluated twice.
    GlslValue hold(GlslValue value, Steps& steps);
    GlslValue finish(GlslValue value, const Steps& steps);

    /// A field, an element, a row or a component.
    static GlslValue part(const GlslValue& value, int index);
    static GlslValue swizzle(const GlslValue& value, std::span<const int> components);
    GlslValue convert(GlslValue value, const Type& type);
    GlslValue zero(const Type& type);
    /// Loops that set an array to zero. Drivers take time with the square of the stores that are written out.
    std::string clearing(const std::string& array, const Type& type);
    /// Fills `type` with the scalars of `pieces`, in order.
    GlslValue construct(const Type& type, std::vector<GlslValue> pieces);
    std::string call(std::string_view function, std::span<const GlslValue> arguments);

    using RowFunction = std::function<std::string(std::span<const GlslValue> operands, const Type& result)>;
    /// Applies an operation that GLSL has for vectors only: directly, or to each row of matrices.
    GlslValue componentWise(const Type& result, std::vector<GlslValue> operands, const RowFunction& apply);

private:
    GlslValue fill(const Type& type, const GlslValue& scalar);
    GlslValue takeFrom(std::vector<GlslValue>& reversedPieces, const Type& type, Steps& steps);

    std::map<const void*, std::string> names_;
    std::map<std::string, int> nameCounts_;
    std::string structDefinitions_;
    std::string temporaries_;
    int temporaryCount_ = 0;
};

/// Whether a loop is the better way to fill it.
inline bool isLongArray(const Type& type)
{
    return type.isArray() && type.scalarCount() > 128;
}

} // namespace shaderpot::lang
