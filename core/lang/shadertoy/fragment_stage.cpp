#include "core/lang/shadertoy/fragment_stage.h"

#include "core/lang/source/source_limits.h"

#include <fmt/format.h>

#include "core/lang/compiled/probe.h"
#include "core/lang/glsl/glsl_probe.h"
#include "core/lang/passes/loop_guard.h"
#include <QStringList>
#include <algorithm>

namespace shaderpot::shadertoy {

namespace {

constexpr int channelCount = 4;

struct Supplied {
    std::string_view type;
    std::string_view name;
    std::string_view value; ///< `{}` is the uniform, if there is one.
    std::string_view uniform = {};
};

// The clock is the shader's time, so that a picture can be drawn again.
constexpr Supplied suppliedUniforms[] = {
    {"float", "iTime", "{}.y", "_Time"},
    {"float", "iGlobalTime", "{}.y", "_Time"},
    {"float", "iTimeDelta", "(1.0 / 60.0)"},
    {"float", "iFrameRate", "60.0"},
    {"int", "iFrame", "int({}.y * 60.0 + 0.5)", "_Time"},
    {"float[4]", "iChannelTime", "float[4]({0}.y, {0}.y, {0}.y, {0}.y)", "_Time"},
    {"vec4", "iDate", "vec4(2000.0, 0.0, 1.0, {}.y)", "_Time"},
    {"float", "iSampleRate", "44100.0"},
    {"vec4", "iMouse", "{}", mouseUniform},
    {"vec3", "iResolution", "shaderpot_resolution()"},
    {"vec3[4]", "iChannelResolution", "shaderpot_channelSizes()"},
};

constexpr std::string_view stageText = R"(#version 450
#line {ownLine}
layout(std140, binding = {binding}) uniform fsUniforms {{
{block}}} fs;
{declarations}
layout(location = 0) in vec4 varying0;
layout(location = 0) out vec4 outColor;
vec3 shaderpot_resolution() {{ return vec3({isFullScreen}.x != 0.0 ? {screen}.xy : {screen}.yy, 1.0); }}
vec3[4] shaderpot_channelSizes() {{ return vec3[4]({sizes}); }}
vec4 {prefix}gl_FragColor;
vec4 {prefix}gl_FragCoord = vec4({isFullScreen}.x != 0.0 ? gl_FragCoord.xy{scale} + {tile}.zw : varying0.xy * {screen}.y, 0.0, 1.0);
void shaderpot_finish(vec3 color)
{{
    color = clamp(color, 0.0, 1.0);
    if ({isLinear})
        color = mix(pow((color + 0.055) / 1.055, vec3(2.4)), color / 12.92, lessThanEqual(color, vec3(0.04045)));
    outColor = vec4(color, 1.0);
}}
{variables}
#line 1
{text}
#line {ownLine}
void main()
{{
    vec4 shaderpot_color = vec4(0.0);
    vec2 shaderpot_place = {prefix}gl_FragCoord.xy;
    mainImage(shaderpot_color, shaderpot_place);
    shaderpot_finish(shaderpot_color.rgb);
{probeEnd}{loopEnd}}}
)";

/// What a value lacks of four components is marked as no value.
std::string probeFunctions(const std::string& uniform)
{
    std::string text =
        "#define probe shaderpot_record\n" + lang::probeDeclarations(uniform) + "#undef probe\n";
    for (const char* kind : {"float vec", "int ivec", "uint uvec", "bool bvec"}) {
        const QStringList names = QString(kind).split(' ');
        for (int size = 1; size <= 4; ++size) {
            text += fmt::format(
                "void shaderpot_probe(int slot, {} value) {{ shaderpot_record(slot, vec4(value{})); }}\n",
                (size == 1 ? names[0] : names[1] + QString::number(size)).toStdString(),
                QString(", uintBitsToFloat(%1u)").arg(lang::noValueBits).repeated(4 - size).toStdString());
        }
    }
    return text;
}

std::string channelName(int index)
{
    return fmt::format("iChannel{}", index);
}

bool has(const std::vector<Input>& inputs, const std::string& name)
{
    return std::ranges::any_of(inputs, [&](const Input& input) { return input.property.name == name; });
}

lang::TextureShape shapeOf(std::string_view sampler)
{
    return sampler == "samplerCube" ? lang::TextureShape::Cube
           : sampler == "sampler3D" ? lang::TextureShape::Volume
                                    : lang::TextureShape::Flat;
}

} // namespace

bool isSuppliedUniform(std::string_view name)
{
    return std::ranges::count(suppliedUniforms, name, &Supplied::name) > 0;
}

std::vector<std::vector<Input>> possibleInputs(const Source& source)
{
    std::vector<std::vector<Input>> choices{source.inputs};
    for (int channel = 0; channel < channelCount; ++channel) {
        const std::string name = channelName(channel);
        if (!source.names.contains(name) || has(source.inputs, name))
            continue;
        std::vector<std::vector<Input>> longer;
        for (const char* type : {"sampler2D", "samplerCube"}) {
            for (const std::vector<Input>& choice : choices)
                longer.emplace_back(choice).push_back(inputOf(type, name).value());
        }
        choices = std::move(longer);
    }
    std::ranges::stable_sort(choices, {}, [](const auto& inputs) {
        return std::ranges::count(inputs, "samplerCube", &Input::type);
    });
    return choices;
}

lang::StageCode fragmentStage(const Source& source, const std::vector<Input>& inputs, bool isLinear)
{
    constexpr int stage = int(lang::Stage::Fragment);
    lang::StageCode code{.uniformBinding = stage, .loops = source.loops};
    std::string block;
    std::string declarations;
    const auto uniform = [&](std::string_view name) {
        block += fmt::format("    vec4 shaderpot_{};\n", code.uniforms.size());
        code.uniforms.push_back({std::string(name), code.uniformBytes});
        code.uniformBytes += 4 * sizeof(float);
        return fmt::format("fs.shaderpot_{}", code.uniforms.size() - 1);
    };

    // Variables rather than macros, since a function may have a parameter of the same name.
    std::string variables;
    for (const auto& [type, name, value, from] : suppliedUniforms) {
        if (source.names.contains(name))
            variables += fmt::format("{} {} = {}; ", type, name,
                                     fmt::format(fmt::runtime(value), from.empty() ? "" : uniform(from)));
    }
    for (const auto& [type, property] : inputs) {
        if (!property.isTexture()) {
            variables += fmt::format("{0} {1} = {0}({2}); ", type, property.name, uniform(property.name));
            continue;
        }
        const int binding =
            lang::firstTextureBinding + stage * lang::limits::texturesPerStage + int(code.textures.size());
        code.textures.push_back({property.name, binding, shapeOf(type)});
        declarations += fmt::format("layout(binding = {}) uniform {} {};\n", binding, type, property.name);
    }
    std::vector<std::string> sizes;
    sizes.reserve(channelCount);
    for (int channel = 0; channel < channelCount; ++channel)
        sizes.push_back(has(inputs, channelName(channel))
                            ? fmt::format("vec3({}.zw, 1.0)", uniform(channelName(channel) + "_TexelSize"))
                            : "vec3(0.0)");

    const std::string isFullScreen = uniform(fullScreenUniform);
    const std::string screen = uniform("_ScreenParams");
    const std::string tile = uniform(lang::depthAndTileUniform);
    const bool isProbed = source.names.contains("shaderpot_probe");
    if (isProbed)
        variables += '\n' + probeFunctions(uniform(lang::probeUniform));
    const std::string loops = code.loops.empty() ? "" : uniform(lang::loopUniforms[stage]);
    if (!loops.empty())
        variables += '\n' + lang::guard::declarations(loops);
    using fmt::arg;
    code.glsl = fmt::format(stageText, arg("ownLine", firstOwnLine), arg("binding", stage),
                            arg("block", block), arg("declarations", declarations),
                            arg("isFullScreen", isFullScreen), arg("screen", screen), arg("tile", tile),
                            arg("sizes", fmt::join(sizes, ", ")), arg("prefix", renamedPrefix),
                            arg("isLinear", isLinear), arg("variables", variables), arg("text", source.text),
                            arg("scale", loops.empty() ? "" : fmt::format(" * {}.z", loops)),
                            arg("loopEnd", loops.empty() ? "" : lang::guard::ending(lang::Stage::Fragment)),
                            arg("probeEnd", isProbed ? lang::probeEnd(lang::Stage::Fragment) : ""));
    return code;
}

} // namespace shaderpot::shadertoy
