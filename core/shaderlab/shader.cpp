#include "core/shaderlab/shader.h"

#include "core/base/ascii.h"

#include <charconv>

namespace shaderpot::shaderlab {

std::string Pass::lightMode() const
{
    const auto tag = tags.find("LIGHTMODE");
    return tag == tags.end() || tag->second.empty() ? "ALWAYS" : ascii::upper(ascii::trimmed(tag->second));
}

int SubShader::queue() const
{
    static const std::map<std::string_view, int> named = {{"BACKGROUND", 1000},
                                                          {"GEOMETRY", 2000},
                                                          {"ALPHATEST", 2450},
                                                          {"TRANSPARENT", 3000},
                                                          {"OVERLAY", 4000}};
    const auto tag = tags.find("QUEUE");
    std::string text = tag == tags.end() ? "" : ascii::upper(tag->second);
    std::erase(text, ' ');
    const size_t split = std::min(text.find_first_of("+-0123456789"), text.size());
    short offset = 0;
    std::from_chars(text.data() + split + (text[split] == '+'), text.data() + text.size(), offset);
    const auto base = named.find(std::string_view(text).substr(0, split));
    return (base != named.end() ? base->second : split == 0 && !text.empty() ? 0 : 2000) + offset;
}

bool SubShader::isSkybox() const
{
    const auto tag = tags.find("PREVIEWTYPE");
    return tag != tags.end() && ascii::equalsAnyCase(ascii::trimmed(tag->second), "Skybox");
}

} // namespace shaderpot::shaderlab
