#include "core/lang/shaderlab/surface_code.h"

#include "core/base/ascii.h"

#include <fmt/format.h>

namespace shaderpot::shaderlab {

namespace {

/// `@` stands for a prefix that keeps our names apart from the user's.
constexpr std::string_view programText = R"(
#pragma vertex @Vertex
#pragma fragment @Fragment
{pragmas}
{declarations}
struct @Varyings
{{
    float4 pos : SV_POSITION;
    @SurfacePlace @place;
    SHADOW_COORDS(0)
    {varyings}
}};

@Varyings @Vertex({meshType} @mesh, appdata_full @whole)
{{
    @Varyings @out = (@Varyings)0;
    {inputType} @input = ({inputType})0;
    {modify}
    @out.pos = UnityObjectToClipPos({position});
    @out.@place = @PlaceOf({position}, {normal}, {tangent}, @out.pos);
    TRANSFER_SHADOW(@out)
    {send}
    return @out;
}}

half4 @Fragment(@Varyings @in, float @facing : VFACE) : SV_Target
{{
    {fragment}
}}
)";

/// Which set of UVs a name such as `uv2_Detail` asks for, and for which texture.
std::optional<std::pair<int, std::string>> uvRequest(std::string_view name)
{
    if (!name.starts_with("uv") || name.size() < 4)
        return std::nullopt;
    const bool isNumbered = name[2] >= '2' && name[2] <= '4';
    return std::pair(isNumbered ? name[2] - '1' : 0, std::string(name.substr(isNumbered ? 3 : 2)));
}

class CodeWriter {
public:
    CodeWriter(SurfacePass pass, const SurfaceOptions& options, const SurfaceOutline& outline,
               std::span<const Property> properties)
        : pass_(pass), options_(options), outline_(outline), properties_(properties)
    {
    }

    std::string write()
    {
        // Otherwise a caster does not depend on the surface function, and an edit to that leaves it as it is.
        if (pass_ != SurfacePass::Caster || outline_.discards || !options_.alphaTest.text.empty())
            writeSurfaceCall();
        if (pass_ == SurfacePass::Caster)
            fragment_ += "return 0;";
        else
            writeLighting();

        using fmt::arg;
        const std::string modify = options_.vertex.text.empty()
                                       ? ""
                                       : fmt::format("{}(@mesh{});", options_.vertex.text,
                                                     outline_.vertexFillsInput ? ", @input" : "");
        std::string code;
        for (const char c : fmt::format(
                 programText, arg("pragmas", pragmas()), arg("declarations", fmt::join(declarations_, "\n")),
                 arg("varyings", varyings_), arg("meshType", outline_.meshType),
                 arg("inputType", outline_.inputType), arg("modify", modify),
                 arg("position", mesh("vertex") + ".xyz"), arg("normal", mesh("normal") + ".xyz"),
                 arg("tangent", mesh("tangent")), arg("send", send_), arg("fragment", fragment_)))
            code += c == '@' ? std::string_view("shaderpot_") : std::string_view(&c, 1);
        return code;
    }

private:
    std::string pragmas() const
    {
        if (pass_ == SurfacePass::Caster)
            return "#pragma multi_compile_shadowcaster";
        return fmt::format(
            "#pragma multi_compile_fwd{}{}{}{}\n{}", pass_ == SurfacePass::Base ? "base" : "add",
            options_.receivesShadows ? "" : " noshadow", options_.hasAmbient ? "" : " noambient",
            options_.hasVertexLights ? "" : " novertexlight",
            options_.hasFog ? "#pragma multi_compile_fog" : "");
    }

    /// Code that reads a member of the mesh's vertex: from the user's vertex struct if that has it, or else
    /// straight from the mesh.
    std::string mesh(const std::string& member) const
    {
        return (outline_.meshMembers.contains(member) ? "@mesh." : "@whole.") + member;
    }

    void declare(std::string_view type, const std::string& name)
    {
        if (!outline_.globals.contains(name))
            declarations_.insert(fmt::format("{} {};", type, name));
    }

    /// Passes `value` from the vertex function, and returns its name in the fragment function.
    std::string interpolate(const std::string& type, const std::string& value,
                            const std::string& dimensions = {})
    {
        const int index = varyingCount_++;
        varyings_ += fmt::format("{0} @value{1}{2} : VALUE{1}_;\n", type, index, dimensions);
        send_ += fmt::format("@out.@value{} = {};\n", index, value);
        return fmt::format("@in.@value{}", index);
    }

    std::optional<std::string> uvOf(const SurfaceOutline::Member& member)
    {
        const auto request = uvRequest(member.name);
        if (!request || !member.dimensions.empty() ||
            lang::builtInType(member.type).value_or(lang::Type()).shape != lang::Shape::Vector)
            return std::nullopt;
        const auto& [set, texture] = *request;
        const bool isProperty = std::ranges::any_of(
            properties_, [&name = texture](const Property& each) { return each.name == name; });
        if (!isProperty && (outline_.vertexFillsInput || !texture.starts_with('_')))
            return std::nullopt;
        const std::string uv = mesh(set == 0 ? "texcoord" : fmt::format("texcoord{}", set)) + ".xy";
        if (!isProperty)
            return interpolate("float2", uv);
        declare("float4", texture + "_ST");
        return interpolate("float2", fmt::format("{0} * {1}_ST.xy + {1}_ST.zw", uv, texture));
    }

    /// Code for the value of a member of the Input struct. Empty for a member that stays zero.
    std::string valueOf(const SurfaceOutline::Member& member)
    {
        const bool inTangentSpace = outline_.writesNormal;
        if (member.name == "worldPos")
            return "@in.@place.world.xyzz";
        if (member.name == "screenPos")
            return "@in.@place.screen";
        if (member.name == "viewDir")
            return inTangentSpace ? "mul(@toEye, @toWorld).xyzz" : "@toEye.xyzz";
        if (member.name == "worldNormal") // Unity then leaves it to WorldNormalVector.
            return inTangentSpace && outline_.hasInternalData ? "" : "@normal.xyzz";
        if (member.name == "worldRefl")
            return inTangentSpace ? "-@toEye.xyzz" : "reflect(-@toEye, @normal).xyzz";
        if (member.name.starts_with("internalSurfaceTtoW"))
            return fmt::format("@toWorld[{}]", member.name.back());
        if (ascii::isOneOf(member.semantic, {"VFACE", "FACE"}))
            return member.type == "bool" ? "@facing > 0" : "@facing";
        if (member.semantic == "SV_ISFRONTFACE")
            return "@facing > 0";
        if (ascii::isOneOf(member.semantic, {"COLOR", "COLOR0"}))
            return interpolate(member.type, mesh("color"));
        return outline_.vertexFillsInput
                   ? interpolate(member.type, "@input." + member.name, member.dimensions)
                   : "";
    }

    void setOutput(const std::string& member, std::string_view value)
    {
        if (outline_.outputs.contains(member))
            fragment_ += fmt::format("@surface.{} = {};\n", member, value);
    }

    std::string output(const std::string& member, const std::string& otherwise) const
    {
        return outline_.outputs.contains(member) ? "@surface." + member : otherwise;
    }

    void writeSurfaceCall()
    {
        fragment_ += fmt::format("float3 @normal = normalize(@in.@place.normal);\n"
                                 "float3 @toEye = normalize(UnityWorldSpaceViewDir(@in.@place.world));\n"
                                 "float3x3 @toWorld = @TangentToWorld(@in.@place);\n"
                                 "{0} @input = ({0})0;\n{1} @surface = ({1})0;\n",
                                 outline_.inputType, outline_.outputType);
        for (const SurfaceOutline::Member& member : outline_.inputs) {
            if (const std::optional<std::string> uv = uvOf(member))
                fragment_ += fmt::format("@input.{}.xy = {};\n", member.name, *uv);
            else if (const std::string value = valueOf(member); !value.empty())
                fragment_ += fmt::format("@input.{} = {};\n", member.name, value);
        }
        setOutput("Normal", outline_.writesNormal ? "float3(0, 0, 1)" : "@normal");
        setOutput("Occlusion", "1");
        fragment_ += fmt::format("{}(@input, @surface);\n", options_.function.text);
        if (!options_.alphaTest.text.empty()) {
            declare("float", std::string(options_.alphaTest.text));
            fragment_ += fmt::format("clip({} - {});\n", output("Alpha", "0"), options_.alphaTest.text);
        }
        if (outline_.writesNormal)
            setOutput("Normal", "normalize(mul(@toWorld, @surface.Normal))");
    }

    void writeLighting()
    {
        const bool isBase = pass_ == SurfacePass::Base;
        const std::string normal = output("Normal", "@normal");
        const std::string view = !outline_.takesViewDirection ? ""
                                 : options_.passesHalfVector  ? "normalize(@toEye + @gi.light.dir), "
                                                              : "@toEye, ";
        fragment_ += "UNITY_LIGHT_ATTENUATION(@atten, @in, @in.@place.world)\n"
                     "UnityGIInput @data = @SurfaceLight(@in.@place, @toEye, @atten);\n"
                     "UnityGI @gi = (UnityGI)0;\n@gi.light = @data.light;\n";
        if (!outline_.takesGi) {
            fragment_ += fmt::format("half4 @color = Lighting{}(@surface, @gi.light.dir, {}@atten);\n",
                                     options_.lighting.text, view);
            if (isBase)
                fragment_ += fmt::format("@color.rgb += {} * UnityGI_Base(@data, 1, {}).indirect.diffuse;\n",
                                         output("Albedo", "0"), normal);
        } else {
            fragment_ += !isBase ? "@gi.light.color *= @atten;\n"
                         : outline_.hasGiFunction
                             ? fmt::format("Lighting{}_GI(@surface, @data, @gi);\n", options_.lighting.text)
                             : fmt::format("@gi = UnityGI_Base(@data, 1, {});\n", normal);
            fragment_ +=
                fmt::format("half4 @color = Lighting{}(@surface, {}@gi);\n", options_.lighting.text, view);
        }
        if (isBase)
            fragment_ += fmt::format("@color.rgb += {};\n", output("Emission", "0"));

        // As in Unity, a final colour function takes the fog over.
        if (!options_.finalColor.text.empty())
            fragment_ += fmt::format("{}(@input, @surface, @color);\n", options_.finalColor.text);
        else if (options_.hasFog)
            fragment_ += "UNITY_APPLY_FOG(@in.@place.fogCoord, @color);\n";
        if (options_.blending == SurfaceOptions::Blending::Opaque && !options_.keepsAlpha &&
            options_.alphaTest.text.empty())
            fragment_ += "@color.a = 1;\n";
        fragment_ += "return @color;";
    }

    SurfacePass pass_;
    const SurfaceOptions& options_;
    const SurfaceOutline& outline_;
    std::span<const Property> properties_;
    std::set<std::string> declarations_;
    std::string varyings_;
    std::string send_;
    std::string fragment_;
    int varyingCount_ = 0;
};

} // namespace

std::string surfaceCode(SurfacePass pass, const SurfaceOptions& options, const SurfaceOutline& outline,
                        std::span<const Property> properties)
{
    return CodeWriter(pass, options, outline, properties).write();
}

} // namespace shaderpot::shaderlab
