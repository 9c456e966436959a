#pragma once

#include "core/lang/sema/typed_tree.h"

#include <functional>
#include <span>
#include <unordered_map>

namespace shaderpot::lang {

/// GLSL text, with the type that the tree gives it. The text is always a primary or postfix expression, so it
/// never needs brackets.
struct GlslValue {
    std::string text;
    Type type;
};

/// How the tree's types and names are spelled in GLSL, and how values are taken apart and put together.
///
/// A row of the tree's matrix is a column of the GLSL one, so `m[i]` means the same, and `mul(a, b)` is `b *
/// a`. A matrix with one row or one column is a vector. A matrix of ints or bools is an array of rows.
///
/// The functions that make text throw StageTooLarge when it passes limits::generatedBytes.
class GlslValues {
public:
    /// What must be evaluated before a value. finish() joins them to it with the comma operator.
    using Steps = std::vector<std::string>;

    /// Unique, and never one of GLSL's reserved words.
    const std::string& name(const Variable& variable);
    const std::string& name(const Function& function);
    std::string typeName(const Type& type);
    static std::string literal(double value, Base base);
    /// Of the structs that typeName() has been asked about.
    const std::string& structDefinitions() const { return structDefinitions_; }

    /// A value that can be named twice without being evaluated twice. That may take a temporary variable.
    GlslValue hold(GlslValue value, Steps& steps);
    GlslValue finish(GlslValue value, const Steps& steps);
    /// The declarations of the temporary variables that have been named since the last call.
    std::string takeTemporaries();
    /// A constant expression cannot use variables, but is safe to repeat, so in there hold() does nothing.
    void setInConstant(bool isInConstant) { isInConstant_ = isInConstant; }

    /// A field, an element, a row or a component.
    static GlslValue part(const GlslValue& value, int index);
    static GlslValue swizzle(const GlslValue& value, std::span<const int> components);
    GlslValue convert(GlslValue value, const Type& type);
    /// Fills `type` with the scalars of `pieces`, in order.
    GlslValue construct(const Type& type, std::vector<GlslValue> pieces);
    /// With commas between them.
    static std::string list(std::span<const GlslValue> values);
    static std::string call(std::string_view function, std::span<const GlslValue> arguments);

    using RowFunction = std::function<std::string(std::span<const GlslValue> operands, const Type& result)>;
    /// Applies an operation that GLSL has for vectors only: directly, or to each row of matrices.
    GlslValue componentWise(const Type& result, std::vector<GlslValue> operands, const RowFunction& apply);

private:
    const std::string& name(const void* entity, std::string_view hint);
    const std::string& structName(const Struct& structure);
    static std::string fieldName(const Struct& structure, int index);
    GlslValue temporary(const Type& type);
    /// A value of `type` whose scalars are all `scalar`.
    GlslValue fill(const Type& type, const GlslValue& scalar);
    // These two take from the back of `pieces`, which construct() has reversed.
    GlslValue takeFrom(std::vector<GlslValue>& pieces, const Type& type, Steps& steps);
    std::vector<GlslValue> takeComponents(std::vector<GlslValue>& pieces, int count, Steps& steps);

    std::unordered_map<const void*, std::string> names_;
    std::unordered_map<std::string, int> nameCounts_;
    std::string structDefinitions_;
    std::string temporaries_;
    int temporaryCount_ = 0;
    bool isInConstant_ = false;
};

} // namespace shaderpot::lang
