#include "core/base/ascii.h"
#include "core/lang/assist/literals.h"
#include "core/lang/assist/property_edits.h"
#include "core/lang/shaderlab/token_reader.h"

#include <QObject>

#include <fmt/format.h>

#include <cmath>

namespace shaderpot::assist {

using lang::Token;

namespace {

/// What the statement around the literal says of it.
struct Use {
    std::string variable;
    bool isWhole = false;
    bool needsConstant = false;
};

Use useAt(const Cursor& cursor)
{
    Use use;
    int indices = 0;
    size_t first = cursor.index();
    for (; first > 0 && !ascii::isOneOf(cursor.at(first - 1).text, {";", "{", "}"}) &&
           !shaderlab::opensCode(cursor.at(first - 1));
         --first) {
        const Token& token = cursor.at(first - 1);
        indices += token.is("[") - token.is("]");
        use.needsConstant |= ascii::isOneOf(token.text, {"maxvertexcount", "instance", "unroll"}) &&
                             cursor.at(first - 2).is("[") && first + 1 == cursor.index();
        use.isWhole |= indices > 0 || ascii::isOneOf(token.text, {"int", "uint", "<<", ">>", "&", "|", "^"});
        use.needsConstant |=
            token.is("case") ||
            (indices > 0 && token.is("[") && lang::builtInType(cursor.at(first - 3).text, cursor.dialect()));
        if (ascii::isOneOf(token.text, {"=", "+=", "-=", "*=", "/="}) && use.variable.empty()) {
            const bool isSwizzle =
                cursor.at(first - 3).is(".") &&
                cursor.at(first - 2).text.find_first_not_of("xyzwrgba") == std::string_view::npos;
            use.variable = cursor.at(first - (isSwizzle ? 4 : 2)).kind == lang::TokenKind::Name
                               ? cursor.at(first - (isSwizzle ? 4 : 2)).text
                               : "";
        }
    }
    const std::span<const Token> line = cursor.lineSoFar();
    if (line.size() > 2 && line[0].is("#") && line[1].is("define"))
        return {std::string(line[2].text)};
    use.needsConstant |= !line.empty() && line[0].is("#");
    use.isWhole |= cursor.language() == Cursor::Language::Glsl; // It converts nothing by itself.
    return use;
}

std::string freeName(std::string stem, const Cursor& cursor, const char* prefix)
{
    stem.erase(0, stem.find_first_not_of('_'));
    stem[0] = ascii::upper(stem)[0];
    std::string name = prefix + stem;
    for (int number = 2; cursor.file().text().find(name) != std::string_view::npos ||
                         cursor.shaderFile().text().find(name) != std::string_view::npos;
         ++number)
        name = prefix + stem + std::to_string(number);
    return name;
}

std::string rangeAround(double value)
{
    const double size = std::abs(value);
    const double power = std::pow(10, std::floor(std::log10(std::max(size, 1e-9))));
    const double limit = size == 0 || (size >= 0.05 && size <= 1) ? 1
                                                                  : power * (size < 2.5 * power ? 5
                                                                             : size < 5 * power ? 10
                                                                                                : 20);
    return fmt::format("Range({:g}, {:g})", value < 0 ? -limit : 0, limit);
}

} // namespace

Result<Fix> extractProperty(const Cursor& cursor)
{
    const std::string_view text = cursor.file().text();
    const std::optional<NumberLiteral> number = numberAt(text, cursor.offset());
    std::optional<VectorLiteral> vector = vectorAt(text, cursor.offset());
    if (vector && (text[vector->offset] == '(' || (number && !vector->looksLikeColor)))
        vector.reset();
    if ((!number && !vector) || cursor.language() == Cursor::Language::ShaderLab || cursor.isInComment())
        return fail(QObject::tr("put the caret on a number in the program, or on a vector of plain numbers"));
    const Use use = useAt(cursor);
    if (use.needsConstant)
        return fail(QObject::tr("the compiler needs a constant here"));

    const bool isGlsl = cursor.language() == Cursor::Language::Glsl;
    const bool isColor = vector && vector->looksLikeColor;
    const bool isWhole = !vector && number->decimals == 0 && use.isWhole;
    const bool isNamed = use.variable.find_first_not_of('_') != std::string::npos && use.variable.size() > 2;
    const std::string name = freeName(isNamed   ? use.variable
                                      : isColor ? "Color"
                                      : vector  ? "Vector"
                                                : "Value",
                                      cursor, isGlsl ? "u" : "_");
    Span literal = vector ? Span{&cursor.file(), vector->offset, vector->length}
                          : Span{&cursor.file(), number->offset, number->length};
    const std::string type = vector    ? std::string(literal.text().substr(0, literal.text().find('(')))
                             : isWhole ? "int"
                                       : "float";
    const std::string written(literal.text());
    literal.length +=
        !vector && literal.end().offset < text.size() && ascii::isLetter(text[literal.end().offset]);

    Fix fix{{"make-named-property", "Make it the Property {}", name}, {replacing(literal, name)}};
    fix.edits.push_back(insertingLines(startOfTopLevelItem(cursor),
                                       isGlsl ? fmt::format("uniform {} {} = {};", type, name, written)
                                              : fmt::format("{} {};", type, name)));
    if (isGlsl)
        return fix;

    std::array<float, 4> values = vector ? vector->values() : std::array<float, 4>();
    for (float& channel :
         std::span(values).first(isColor && cursor.request().isLinear ? 3 : 0)) // It will be decoded.
        channel = channel <= 0.0031308f ? 12.92f * channel : 1.055f * std::pow(channel, 1 / 2.4f) - 0.055f;
    const std::string kind = isColor   ? "Color"
                             : vector  ? "Vector"
                             : isWhole ? "Int"
                                       : rangeAround(number->value);
    const std::string value = vector ? fmt::format("({:g})", fmt::join(values, ", ")) : written;
    const std::optional<TextEdit> property =
        addingProperty(cursor, fmt::format("{} (\"{}\", {}) = {}", name, name.substr(1), kind, value));
    if (!property)
        return fail(QObject::tr("the shader's Properties block is not closed"));
    fix.edits.push_back(*property);
    return fix;
}

} // namespace shaderpot::assist
