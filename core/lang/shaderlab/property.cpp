#include "core/lang/shaderlab/property.h"

#include "core/base/ascii.h"

namespace shaderpot::shaderlab {

std::string_view Attribute::drawer() const
{
    std::string_view shortest = name;
    if (shortest.starts_with("Material"))
        shortest.remove_prefix(std::string_view("Material").size());
    for (const std::string_view suffix : {"Drawer", "Decorator"}) {
        if (shortest.ends_with(suffix))
            shortest.remove_suffix(suffix.size());
    }
    return shortest;
}

std::vector<std::string> Attribute::argumentList() const
{
    std::vector<std::string> list;
    for (size_t start = 0; start < arguments.size();) {
        const size_t end = std::min(arguments.find(',', start), arguments.size());
        if (const std::string_view text =
                ascii::trimmed(std::string_view(arguments).substr(start, end - start));
            !text.empty())
            list.emplace_back(text);
        start = end + 1;
    }
    return list;
}

const char* Property::cgType() const
{
    constexpr const char* types[] = {"float",          "int",        "float",     "float4",
                                     "float4",         "sampler2D",  "sampler3D", "samplerCUBE",
                                     "Texture2DArray", "samplerCUBE"};
    return types[int(type)];
}

bool Property::holdsNormals() const
{
    return attribute("Normal") || ascii::isOneOfAnyCase(defaultTexture, {"bump"});
}

const Attribute* Property::attribute(std::string_view drawer) const
{
    const auto found = std::find_if(attributes.begin(), attributes.end(),
                                    [&](const Attribute& each) { return each.drawer() == drawer; });
    return found == attributes.end() ? nullptr : &*found;
}

} // namespace shaderpot::shaderlab
