#include "core/lang/shaderlab/parse_properties.h"

#include <fmt/core.h>
#include <set>

namespace shaderpot::shaderlab {

namespace {

void parseType(TokenReader& reader, Property& property)
{
    using enum PropertyType;
    static constexpr std::pair<std::string_view, PropertyType> names[] = {
        {"Float", Float},        {"Int", Int},       {"Integer", Int},  {"Range", Range},
        {"Color", Color},        {"Vector", Vector}, {"2D", Texture2D}, {"Rect", Texture2D},
        {"Any", Texture2D},      {"3D", Texture3D},  {"Cube", Cube},    {"2DArray", Texture2DArray},
        {"CubeArray", CubeArray}};
    for (const auto& [name, type] : names) {
        if (!reader.accept(name))
            continue;
        property.type = type;
        if (type == Range) {
            reader.expect("(");
            property.minimum = reader.expectNumber();
            reader.expect(",");
            property.maximum = reader.expectNumber();
            reader.expect(")");
        }
        if (type == Vector && reader.accept(",")) // How many fields Unity's inspector shows.
            reader.expectNumber();
        return;
    }
    reader.failExpected(
        {"a-property-type", "a Property type (Float, Int, Range, Color, Vector, 2D, 3D or Cube)"},
        std::array<std::string_view, 6>{"Float", "Int", "Range", "Color", "Vector", "Cube"});
}

void parseDefault(TokenReader& reader, Property& property)
{
    if (property.isScalar()) {
        property.defaultValue[0] = reader.expectNumber();
    } else if (property.isTexture()) {
        property.defaultTexture =
            reader.expectString({"a-default-texture", "a default texture such as \"white\""});
        if (reader.accept("{")) // Options for the fixed-function pipeline.
            reader.takeTextUntil("{", "}");
    } else {
        property.defaultValue[3] = 1;
        reader.expect("(");
        size_t count = 0;
        do
            property.defaultValue[count++] = reader.expectNumber();
        while (count < 4 && reader.accept(","));
        reader.expect(")");
    }
}

Property parseProperty(TokenReader& reader, Location& location)
{
    Property property;
    while (reader.accept("[")) {
        const std::string text = reader.takeTextUntil("[", "]");
        const size_t open = text.find('(');
        const size_t close = text.rfind(')');
        Attribute& attribute = property.attributes.emplace_back();
        attribute.name = text.substr(0, text.find_first_of("( \t"));
        if (open != text.npos && close != text.npos && open < close)
            attribute.arguments = text.substr(open + 1, close - open - 1);
    }
    location = reader.peek().location;
    property.name = reader.expectName({"a-property-name", "a Property's name"});
    reader.expect("(");
    property.label = reader.expectString({"a-label", "a label"});
    reader.expect(",");
    parseType(reader, property);
    reader.expect(")");
    reader.expect("=");
    parseDefault(reader, property);
    return property;
}

} // namespace

void parseProperties(TokenReader& reader, std::vector<Property>& properties)
{
    const Location brace = reader.peek().location;
    if (!reader.accept("{"))
        reader.reportExpected(quotedCode("{"));
    std::set<std::string> names;
    while (!reader.accept("}")) {
        if (reader.atEnd() || opensCode(reader.peek()) ||
            (reader.at({"SubShader", "Category"}) && !reader.peek(1).is("("))) {
            reader.reportUnclosed(brace);
            return;
        }
        if (reader.at({";", ","})) {
            const lang::Token& token = reader.take();
            reader.report(token.location,
                          {"property-terminator", "a Property does not end in '{}'; remove it", token.text});
            continue;
        }
        const size_t start = reader.position();
        try {
            Location location;
            Property property = parseProperty(reader, location);
            if (names.insert(property.name).second)
                properties.push_back(std::move(property));
            else
                reader.sink().warning(location,
                                      {"repeated-property",
                                       "there is already a Property '{}'; the first counts", property.name});
        } catch (const TokenReader::Abort&) {
            reader.recover(start);
        }
    }
}

} // namespace shaderpot::shaderlab
