#include "core/lang/shaderlab/fixed_function_program.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace shaderpot::shaderlab {

namespace {

/// The helpers are in ShaderpotFixedFunction.cginc.
constexpr std::string_view programText = R"(
#pragma vertex shaderpot_Vertex
#pragma fragment shaderpot_Fragment
#pragma multi_compile_fog
{uniforms}
shaderpot_FixedVaryings shaderpot_Vertex(appdata_full v)
{{
    shaderpot_FixedVaryings output = shaderpot_Place(v);
    half4 diffuse = {diffuse}, ambient = {ambient}, emission = {emission};
    {colorMaterial}
    output.primary = {color};
    if ({lighting})
        shaderpot_Light(v, diffuse, ambient, {specular}, emission, {shininess}, {separate}, output);
    output.primary = saturate(output.primary);
    return output;
}}
half4 shaderpot_Fragment(shaderpot_FixedVaryings input) : SV_Target
{{
    half4 primary = input.primary, previous = primary, texture, constant;
    {stages}
    previous.rgb += input.highlight;
    {alphaTest}
    if ({hasFog})
        UNITY_APPLY_FOG_COLOR(input.fogCoord, previous, {fogColor});
    return previous;
}}
)";

/// The statements for the SetTexture commands. The declarations that they need are added to `uniforms`.
std::string textureStageCode(const FixedFunction& commands, std::span<const Property> properties,
                             std::set<std::string>& uniforms)
{
    std::string stages;
    for (const FixedFunction::Stage& stage : commands.stages) {
        const auto property = std::ranges::find(properties, stage.texture, &Property::name);
        const bool isCube = property != properties.end() && property->type == PropertyType::Cube;
        uniforms.insert(
            fmt::format("{0} {1}; float4 {1}_ST;", isCube ? "samplerCUBE" : "sampler2D", stage.texture));
        stages += fmt::format("texture = shaderpot_Texel({0}, {0}_ST, input); constant = {1};\n"
                              "previous = half4(({2}).rgb, ({3}).a);\n",
                              stage.texture, stage.constant, stage.color, stage.alpha);
    }
    return stages;
}

} // namespace

Pass withFixedFunctionProgram(Pass pass, std::span<const Property> properties)
{
    using enum FixedFunction::Setting;
    const FixedFunction& commands = pass.fixedFunction;
    const auto setting = [&](FixedFunction::Setting key, const std::string& otherwise) {
        return commands.settings.contains(key) ? commands.settings.at(key) : otherwise;
    };
    const auto statement = [&](FixedFunction::Setting key, std::string_view form) {
        return commands.settings.contains(key) ? fmt::format(fmt::runtime(form), commands.settings.at(key))
                                               : "";
    };

    std::set<std::string> uniforms;
    for (const std::string& name : commands.uniforms)
        uniforms.insert(fmt::format("float4 {};", name));
    const std::string stages = textureStageCode(commands, properties, uniforms);

    using fmt::arg;
    const bool usesVertexColor =
        commands.settings.contains(BindsColor) || commands.settings.contains(ColorMaterial);
    pass.generate(
        fmt::format(programText, arg("uniforms", fmt::join(uniforms, "\n")), arg("stages", stages),
                    arg("diffuse", setting(Diffuse, "0")), arg("ambient", setting(Ambient, "0")),
                    arg("emission", setting(Emission, "0")), arg("specular", setting(Specular, "0")),
                    arg("shininess", setting(Shininess, "0")),
                    arg("colorMaterial", statement(ColorMaterial, "{} = v.color;")),
                    arg("color", setting(Color, usesVertexColor ? "v.color" : "1")),
                    arg("lighting", setting(Lighting, "0")), arg("separate", setting(SeparateSpecular, "0")),
                    arg("alphaTest", statement(AlphaTest, "if (!({})) discard;")),
                    arg("hasFog", setting(HasFog, "1")),
                    arg("fogColor", setting(FogColor, "unity_FogColor"))),
        pass.location);
    pass.includes.clear();
    pass.program = CodeBlock{.start = pass.location, .end = pass.location};
    pass.automaticIncludes = {"ShaderpotFixedFunction.cginc"};
    return pass;
}

} // namespace shaderpot::shaderlab
