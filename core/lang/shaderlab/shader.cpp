#include "core/lang/shaderlab/shader.h"

#include "core/base/ascii.h"

#include <charconv>

namespace shaderpot::shaderlab {

void Pass::generate(std::string code, const Location& cause)
{
    const auto made = std::make_shared<GeneratedCode>(GeneratedCode{{"generated code", std::move(code)}});
    made->tokens = lang::tokenize(made->text);
    for (lang::Token& token : made->tokens)
        token.location = cause;
    generated = made;
}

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
    std::string text = ascii::upper(tag("QUEUE"));
    std::erase(text, ' ');
    const size_t split = std::min(text.find_first_of("+-0123456789"), text.size());
    short offset = 0;
    std::from_chars(text.data() + split + (text[split] == '+'), text.data() + text.size(), offset);
    const auto base = named.find(std::string_view(text).substr(0, split));
    return (base != named.end() ? base->second : split == 0 && !text.empty() ? 0 : 2000) + offset;
}

bool SubShader::isSkybox() const
{
    return ascii::equalsAnyCase(tag("PREVIEWTYPE"), "Skybox");
}

std::string_view SubShader::tag(const std::string& name) const
{
    const auto found = tags.find(name);
    return found == tags.end() ? "" : ascii::trimmed(found->second);
}

} // namespace shaderpot::shaderlab
