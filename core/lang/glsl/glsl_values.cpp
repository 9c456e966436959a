#include "core/lang/glsl/glsl_values.h"

#include "core/base/ascii.h"
#include "core/lang/passes/stage_tree.h"
#include "core/lang/source/source_limits.h"

#include <cmath>
#include <fmt/core.h>
#include <utility>

namespace shaderpot::lang {

namespace {

/// The start of a name, to which a number is added. It leaves out what GLSL reserves: double underscores and
/// `gl_`. It ends in `_`, since none of GLSL's own words ends in that and a number.
std::string stem(std::string_view name)
{
    std::string result;
    for (const char c : name.substr(0, 64)) {
        if (ascii::isLetter(c) ||
            (ascii::isNameCharacter(c) && !result.empty() && !(c == '_' && result.back() == '_')))
            result += c;
    }
    if (result.empty() || ascii::equalsAnyCase(result.substr(0, 3), "gl_") ||
        ascii::equalsAnyCase(result, "gl"))
        result.insert(0, "v");
    return result.back() == '_' ? result : result + '_';
}

/// Whether the text is only a number, a variable or a part of one.
bool isCheap(std::string_view text)
{
    return std::all_of(text.begin(), text.end(),
                       [](char c) { return ascii::isNameCharacter(c) || c == '.' || c == '[' || c == ']'; });
}

bool sameBase(Base a, Base b)
{
    return a == b || (isFloating(a) && isFloating(b));
}

/// Whether two types differ, in GLSL, in nothing but their base type.
bool sameLayout(const Type& a, const Type& b)
{
    return a.dimensions == b.dimensions && a.structure == b.structure && a.components() == b.components() &&
           a.isGrid() == b.isGrid() && (a.rows == b.rows || (a.isNumeric() && !a.isGrid()));
}

int partCount(const Type& type)
{
    if (type.isStruct())
        return int(type.structure->fields.size());
    return type.isArray() || type.isGrid() ? type.length() : type.components();
}

Type partType(const Type& type, int index)
{
    if (type.isStruct())
        return type.structure->fields[index].type;
    return type.isArray() || type.isGrid() ? type.element() : Type{type.base};
}

/// Whether GLSL has it as a scalar or a vector.
bool isPlainVector(const Type& type)
{
    return type.isNumeric() && !type.isGrid();
}

GlslValue pop(std::vector<GlslValue>& values)
{
    GlslValue last = std::move(values.back());
    values.pop_back();
    return last;
}

void checkLength(const std::string& text)
{
    if (text.size() > limits::generatedBytes)
        throw StageTooLarge();
}

} // namespace

const std::string& GlslValues::name(const void* entity, std::string_view hint)
{
    std::string& name = names_[entity];
    if (name.empty()) {
        name = stem(hint);
        name += std::to_string(nameCounts_[name]++);
    }
    return name;
}

const std::string& GlslValues::name(const Variable& variable)
{
    if (variable.storage != Variable::Storage::Interface && variable.storage != Variable::Storage::Temporary)
        return name(&variable, variable.name);
    std::string& name = names_[&variable];
    if (name.empty())
        name = variable.storage == Variable::Storage::Interface ? std::string(variable.name)
                                                                : temporary(variable.type).text;
    return name;
}

const std::string& GlslValues::name(const Function& function)
{
    return name(&function, function.name);
}

std::string GlslValues::fieldName(const Struct& structure, int index)
{
    // The letter keeps it apart from the names of uniforms, which are macros.
    return stem(structure.fields[index].name) + 'f' + std::to_string(index);
}

const std::string& GlslValues::structName(const Struct& structure)
{
    if (const auto known = names_.find(&structure); known != names_.end())
        return known->second;
    std::string members = structure.fields.empty() ? "    float unused;\n" : ""; // GLSL needs a member.
    for (size_t i = 0; i < structure.fields.size(); ++i)
        members +=
            fmt::format("    {} {};\n", typeName(structure.fields[i].type), fieldName(structure, int(i)));
    const std::string& spelling = name(&structure, structure.name);
    structDefinitions_ += fmt::format("struct {} {{\n{}}};\n", spelling, members);
    return spelling;
}

std::string GlslValues::typeName(const Type& type)
{
    if (type.base == Base::Stream)
        return "int"; // GLSL has one stream, with no name. This stands in for it.
    std::string sizes;
    for (const int size : type.dimensions)
        sizes += fmt::format("[{}]", size);
    if (type.structure)
        return structName(*type.structure) + sizes;
    switch (type.base) {
    case Base::Void: return "void";
    case Base::Sampler1D:
    case Base::Sampler2D: return "sampler2D";
    case Base::Sampler3D: return "sampler3D";
    case Base::Sampler2DArray: return "sampler2DArray";
    case Base::SamplerCube: return "samplerCube";
    default: break;
    }
    const int kind = isFloating(type.base) ? 3 : int(type.base) - int(Base::Bool);
    constexpr const char* scalars[] = {"bool", "int", "uint", "float"};
    constexpr const char* vectors[] = {"bvec", "ivec", "uvec", "vec"};
    if (type.rows == 1 || type.columns == 1)
        return (type.components() == 1 ? scalars[kind] : vectors[kind] + std::to_string(type.components())) +
               sizes;
    if (isFloating(type.base))
        return fmt::format("mat{}x{}{}", type.rows, type.columns, sizes);
    return fmt::format("{}{}{}[{}]", vectors[kind], type.columns, sizes, type.rows);
}

std::string GlslValues::literal(double value, Base base)
{
    if (base == Base::Bool)
        return value != 0 ? "true" : "false";
    if (base == Base::UInt)
        return fmt::format("{}u", uint32_t(value));
    if (base == Base::Int)
        return value < 0 ? fmt::format("int({}u)", uint32_t(int32_t(value))) : std::to_string(int32_t(value));
    if (!(std::abs(value) <= 3.4028235e38))
        return fmt::format("uintBitsToFloat({})", std::isnan(value) ? "0x7FC00000u"
                                                  : value > 0       ? "0x7F800000u"
                                                                    : "0xFF800000u");
    std::string text = fmt::format("{}", float(value));
    if (text.find_first_of(".e") == text.npos)
        text += ".0";
    return text[0] == '-' ? "(" + text + ")" : text;
}

GlslValue GlslValues::temporary(const Type& type)
{
    GlslValue value{fmt::format("t{}", temporaryCount_++), type};
    temporaries_ += fmt::format("    {} {};\n", typeName(type), value.text);
    checkLength(temporaries_);
    return value;
}

std::string GlslValues::takeTemporaries()
{
    return std::exchange(temporaries_, {});
}

GlslValue GlslValues::hold(GlslValue value, Steps& steps)
{
    if (isInConstant_ || isCheap(value.text))
        return value;
    GlslValue held = temporary(value.type);
    steps.push_back(held.text + " = " + value.text);
    return held;
}

GlslValue GlslValues::finish(GlslValue value, const Steps& steps)
{
    if (!steps.empty()) {
        std::string text = "(";
        for (const std::string& step : steps)
            text.append(step).append(", ");
        value.text = text + value.text + ")";
    }
    checkLength(value.text);
    return value;
}

std::string GlslValues::list(std::span<const GlslValue> values)
{
    std::string text;
    for (const GlslValue& value : values) {
        text.append(&value == values.data() ? "" : ", ").append(value.text);
        checkLength(text);
    }
    return text;
}

std::string GlslValues::call(std::string_view function, std::span<const GlslValue> arguments)
{
    return std::string(function).append("(").append(list(arguments)).append(")");
}

GlslValue GlslValues::part(const GlslValue& value, int index)
{
    const Type& type = value.type;
    if (type.isStruct())
        return {value.text + '.' + fieldName(*type.structure, index), partType(type, index)};
    if (type.isArray() || type.isGrid())
        return {fmt::format("{}[{}]", value.text, index), type.element()};
    return swizzle(value, std::span(&index, 1));
}

GlslValue GlslValues::swizzle(const GlslValue& value, std::span<const int> components)
{
    GlslValue result{value.text, Type::scalarOrVector(value.type.base, int(components.size()))};
    if (value.type.isSingle() && components.size() == 1)
        return result;
    result.text = value.type.isSingle() ? "(" + value.text + ")." : value.text + '.';
    for (const int component : components)
        result.text += "xyzw"[component];
    return result;
}

GlslValue GlslValues::fill(const Type& type, const GlslValue& scalar)
{
    if (isPlainVector(type) || type.base == Base::Stream)
        return {fmt::format("{}({})", typeName(type), scalar.text), type};
    std::vector<GlslValue> parts;
    parts.reserve(partCount(type));
    for (int i = 0; i < partCount(type); ++i)
        parts.push_back(i > 0 && !type.isStruct() ? parts[0] : fill(partType(type, i), scalar));
    if (parts.empty())
        parts.push_back({"0.0"});
    return {call(typeName(type), parts), type};
}

GlslValue GlslValues::convert(GlslValue value, const Type& type)
{
    const Type from = value.type;
    if (sameLayout(from, type) && sameBase(from.base, type.base))
        return {std::move(value.text), type};
    // GLSL's own constructors repeat a scalar, cut a vector, and keep the top left of a matrix.
    if ((isPlainVector(from) && isPlainVector(type)) ||
        (from.isGrid() && type.isGrid() && isFloating(from.base) && isFloating(type.base)))
        return {fmt::format("{}({})", typeName(type), value.text), type};

    Steps steps;
    value = hold(std::move(value), steps);
    if (from.isSingle())
        return finish(fill(type, value), steps);
    if (from.shape != Shape::Matrix || type.shape != Shape::Matrix || !from.isNumeric() || !type.isNumeric())
        return finish(construct(type, {value}), steps);
    std::vector<GlslValue> rows;
    rows.reserve(type.rows);
    for (int row = 0; row < type.rows; ++row)
        rows.push_back(convert(part(value, row), type.element()));
    return finish(construct(type, std::move(rows)), steps);
}

GlslValue GlslValues::construct(const Type& type, std::vector<GlslValue> pieces)
{
    std::reverse(pieces.begin(), pieces.end());
    Steps steps;
    GlslValue result = takeFrom(pieces, type, steps);
    return finish(std::move(result), steps);
}

GlslValue GlslValues::takeFrom(std::vector<GlslValue>& pieces, const Type& type, Steps& steps)
{
    const bool nextFitsWhole = !pieces.empty() && sameLayout(pieces.back().type, type) &&
                               (isPlainVector(type) || sameBase(pieces.back().type.base, type.base));
    if (nextFitsWhole)
        return convert(pop(pieces), type);
    if (isPlainVector(type))
        return {call(typeName(type), takeComponents(pieces, type.components(), steps)), type};

    std::vector<GlslValue> parts;
    parts.reserve(partCount(type));
    for (int i = 0; i < partCount(type); ++i)
        parts.push_back(takeFrom(pieces, partType(type, i), steps));
    if (parts.empty()) // The member that an empty struct was given.
        parts.push_back(takeFrom(pieces, {Base::Float}, steps));
    return {call(typeName(type), parts), type};
}

std::vector<GlslValue> GlslValues::takeComponents(std::vector<GlslValue>& pieces, int count, Steps& steps)
{
    std::vector<GlslValue> taken;
    while (count > 0 && !pieces.empty()) {
        GlslValue piece = pop(pieces);
        if (isPlainVector(piece.type) && piece.type.components() <= count) {
            count -= piece.type.components();
            taken.push_back(std::move(piece));
            continue;
        }
        // It is too large, so its parts go back in its place.
        piece = hold(std::move(piece), steps);
        for (int i = partCount(piece.type); i-- > 0;)
            pieces.push_back(part(piece, i));
        if (piece.type.isStruct() && partCount(piece.type) == 0)
            pieces.push_back({"0.0", {Base::Float}});
    }
    return taken;
}

GlslValue GlslValues::componentWise(const Type& result, std::vector<GlslValue> operands,
                                    const RowFunction& apply)
{
    const Type shape = operands[0].type;
    if (!shape.isGrid())
        return {apply(operands, result), result};
    Steps steps;
    for (GlslValue& operand : operands)
        operand = hold(std::move(operand), steps);
    std::vector<GlslValue> rows;
    for (int row = 0; row < shape.rows; ++row) {
        std::vector<GlslValue> parts;
        parts.reserve(operands.size());
        for (const GlslValue& operand : operands)
            parts.push_back(part(operand, row));
        rows.push_back({apply(parts, result.isGrid() ? result.element() : result)});
    }
    // A function without a result is only evaluated for each row. any() and all() give a bool for each row.
    const Type gathered =
        result.base == Base::Bool && !result.isGrid() ? Type::vector(Base::Bool, shape.rows) : result;
    return finish({call(result.base == Base::Void ? "" : typeName(gathered), rows), gathered}, steps);
}

} // namespace shaderpot::lang
