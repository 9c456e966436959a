#include "core/lang/source/advice.h"

#include "core/base/ascii.h"
#include "core/lang/source/types.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace shaderpot::lang {

namespace {

GlslHabit renamedTo(const std::string& name)
{
    return {Message::verbatim(name), name};
}

std::vector<std::string_view> membersUsed(std::string_view type, std::span<const Token> program)
{
    std::set<std::string_view> variables;
    std::vector<std::string_view> members;
    for (size_t i = 1; i + 2 < program.size(); ++i) {
        const std::string_view name = program[i].text;
        if (program[i - 1].is(type))
            variables.insert(name);
        else if (program[i - 1].kind == TokenKind::Name && !isKeyword(program[i - 1].text))
            variables.erase(name);
        else if (variables.contains(name) && program[i + 1].is(".") &&
                 std::ranges::count(members, program[i + 2].text) == 0)
            members.push_back(program[i + 2].text);
    }
    return members;
}

bool isReturned(std::string_view type, std::span<const Token> program)
{
    for (size_t i = 0; i + 2 < program.size(); ++i) {
        if (program[i].is(type) && program[i + 2].is("("))
            return true;
    }
    return false;
}

} // namespace

std::vector<std::string> usualIncludes(bool isUniversal)
{
    if (!isUniversal)
        return {"UnityCG.cginc",          "Lighting.cginc",           "AutoLight.cginc",
                "UnityPBSLighting.cginc", "UnityStandardUtils.cginc", "UnityUI.cginc"};
    std::vector<std::string> names{
        "Core",        "Lighting", "DeclareDepthTexture", "DeclareOpaqueTexture", "DeclareNormalsTexture",
        "SurfaceInput"};
    for (std::string& name : names)
        name.insert(0, "Packages/com.unity.render-pipelines.universal/ShaderLibrary/").append(".hlsl");
    return names;
}

GlslHabit glslHabit(std::string_view name)
{
    static const std::map<std::string_view, GlslHabit> habits = {
        {"mix", renamedTo("lerp")},
        {"fract", renamedTo("frac")},
        {"mod", {{"fmod-keeps-sign", "fmod, which keeps the sign of a negative number"}, "fmod"}},
        {"inversesqrt", renamedTo("rsqrt")},
        {"dFdx", renamedTo("ddx")},
        {"dFdy", renamedTo("ddy")},
        {"texture", renamedTo("tex2D")},
        {"texture2D", renamedTo("tex2D")},
        {"textureCube", renamedTo("texCUBE")},
        {"textureProj", renamedTo("tex2Dproj")},
        {"textureGrad", renamedTo("tex2Dgrad")},
        {"textureLod", {Message::verbatim("tex2Dlod(map, float4(uv, 0, level))")}},
        {"roundEven", renamedTo("round")},
        {"floatBitsToInt", renamedTo("asint")},
        {"floatBitsToUint", renamedTo("asuint")},
        {"intBitsToFloat", renamedTo("asfloat")},
        {"uintBitsToFloat", renamedTo("asfloat")},
        {"iTime", renamedTo("_Time.y")},
        {"iGlobalTime", renamedTo("_Time.y")},
        {"iTimeDelta", renamedTo("unity_DeltaTime.x")},
        {"iResolution", renamedTo("_ScreenParams")},
        {"gl_FragCoord", {Message{"position-input", "the fragment function's SV_POSITION input"}}},
        {"gl_FragColor", {Message{"fragment-result", "what the fragment function returns"}}},
        {"gl_Position", {Message{"position-output", "the vertex function's SV_POSITION output"}}}};
    if (const auto found = habits.find(name); found != habits.end())
        return found->second;
    const char size = name.empty() ? '\0' : name.back();
    const std::string_view stem = name.substr(0, name.size() - 1);
    if (size < '2' || size > '4')
        return {};
    if (stem == "mat") {
        const std::string matrix = fmt::format("float{0}x{0}", size);
        return {{"matrix-by-rows", "{}, which is filled row by row and multiplied with mul()", matrix},
                matrix};
    }
    const char* scalar = stem == "vec"    ? "float"
                         : stem == "ivec" ? "int"
                         : stem == "uvec" ? "uint"
                         : stem == "bvec" ? "bool"
                                          : nullptr;
    return scalar ? renamedTo(fmt::format("{}{}", scalar, size)) : GlslHabit();
}

std::string glslNameFor(std::string_view cgName)
{
    if (const std::optional<Type> type = builtInType(cgName, Dialect::Cg)) {
        std::string name = toString(*type, Dialect::Glsl);
        return builtInType(name, Dialect::Glsl) ? name : "";
    }
    constexpr std::pair<std::string_view, std::string_view> functions[] = {
        {"lerp", "mix"}, {"frac", "fract"}, {"fmod", "mod"},      {"rsqrt", "inversesqrt"}, {"atan2", "atan"},
        {"ddx", "dFdx"}, {"ddy", "dFdy"},   {"tex2D", "texture"}, {"texCUBE", "texture"}};
    for (const auto& [inCg, inGlsl] : functions) {
        if (inCg == cgName)
            return std::string(inGlsl);
    }
    return {};
}

std::span<const std::string_view> usualTypeNames(Dialect dialect)
{
    static constexpr std::string_view inGlsl[] = {
        "float", "vec2",  "vec3",  "vec4",  "int",       "ivec2",     "ivec3",      "ivec4",
        "uint",  "uvec2", "uvec3", "uvec4", "bool",      "bvec2",     "bvec3",      "bvec4",
        "void",  "mat2",  "mat3",  "mat4",  "sampler2D", "sampler3D", "samplerCube"};
    if (dialect == Dialect::Glsl)
        return inGlsl;
    static constexpr std::string_view names[] = {
        "float",       "float2",    "float3",    "float4",      "half",          "half2",     "half3",
        "half4",       "fixed",     "fixed2",    "fixed3",      "fixed4",        "int",       "int2",
        "int3",        "int4",      "uint",      "uint2",       "uint3",         "uint4",     "bool",
        "bool2",       "bool3",     "bool4",     "void",        "float2x2",      "float3x3",  "float4x4",
        "half2x2",     "half3x3",   "half4x4",   "fixed3x3",    "fixed4x4",      "sampler2D", "sampler3D",
        "samplerCUBE", "Texture2D", "Texture3D", "TextureCube", "Texture2DArray"};
    return names;
}

std::string structFromUses(std::string_view name, std::span<const Token> program)
{
    const bool isMesh = !isReturned(name, program);
    std::string fields;
    int coordinates = 0;
    for (const std::string_view member : membersUsed(name, program)) {
        const std::string word = ascii::upper(member);
        const auto mentions = [&](std::string_view part) { return word.find(part) != word.npos; };
        const bool isUv = mentions("UV") || mentions("TEXCOORD");
        if (ascii::isOneOf(word, {"POS", "VERTEX", "POSITION", "POSITIONOS", "POSITIONCS", "POSITIONHCS"}))
            fields += fmt::format("    float4 {} : {};\n", member, isMesh ? "POSITION" : "SV_POSITION");
        else if (isMesh && (mentions("NORMAL") || mentions("TANGENT")))
            fields += fmt::format("    {} {} : {};\n", mentions("NORMAL") ? "float3" : "float4", member,
                                  mentions("NORMAL") ? "NORMAL" : "TANGENT");
        else if (word == "COLOR")
            fields += fmt::format("    float4 {} : COLOR;\n", member);
        else if (member == "_ShadowCoord")
            fields += fmt::format("    SHADOW_COORDS({})\n", coordinates++);
        else if (isMesh && !isUv)
            return {};
        else
            fields += fmt::format("    float{} {} : TEXCOORD{};\n",
                                  isUv              ? 2
                                  : mentions("SCR") ? 4
                                                    : 3,
                                  member, coordinates++);
    }
    return fields.empty() ? fields : fmt::format("struct {}\n{{\n{}}};", name, fields);
}

} // namespace shaderpot::lang
