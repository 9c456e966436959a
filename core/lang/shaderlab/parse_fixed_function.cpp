#include "core/lang/shaderlab/parse_fixed_function.h"

#include <fmt/format.h>

namespace shaderpot::shaderlab {

using Setting = FixedFunction::Setting;

namespace {

constexpr size_t maxStages = 8;

class CommandParser {
public:
    CommandParser(TokenReader& reader, FixedFunction& commands) : reader_(reader), commands_(commands) {}

    bool parse()
    {
        if (reader_.accept("Lighting"))
            set(Setting::Lighting, parseSwitch());
        else if (reader_.accept("SeparateSpecular"))
            set(Setting::SeparateSpecular, parseSwitch());
        else if (reader_.accept("Color"))
            set(Setting::Color, parseColor());
        else if (reader_.accept("ColorMaterial"))
            parseColorMaterial();
        else if (reader_.accept("AlphaTest"))
            parseAlphaTest();
        else if (reader_.accept("Material"))
            parseMaterial();
        else if (reader_.accept("SetTexture"))
            parseStage();
        else if (reader_.accept("Fog"))
            parseFog();
        else if (reader_.accept("BindChannels"))
            parseChannels();
        else
            return false;
        return true;
    }

private:
    void set(Setting setting, std::string value) { commands_.settings[setting] = std::move(value); }

    std::string parseName()
    {
        reader_.expect("[");
        std::string name = reader_.expectName({"a-property-name", "a Property's name"});
        reader_.expect("]");
        return name;
    }

    std::string parseUniform() { return commands_.uniforms.emplace_back(parseName()); }

    std::string parseNumber()
    {
        return reader_.at({"["}) ? parseUniform() + ".x" : fmt::format("({:#})", reader_.expectNumber());
    }

    std::string parseSwitch()
    {
        if (reader_.at({"["}) || reader_.atNumber())
            return parseNumber();
        const bool isOn = reader_.at({"On", "True"});
        if (!isOn && !reader_.at({"Off", "False"}))
            reader_.failExpected({"on-or-off", "On or Off"});
        reader_.take();
        return isOn ? "1" : "0";
    }

    std::string parseColor()
    {
        if (reader_.at({"["}))
            return parseUniform();
        std::string parts[] = {"0", "0", "0", "1"};
        reader_.expect("(");
        size_t count = 0;
        do
            parts[count++] = parseNumber();
        while (count < 4 && reader_.accept(","));
        reader_.expect(")");
        return fmt::format("shaderpot_Color(half4({}))", fmt::join(parts, ", "));
    }

    void parseColorMaterial()
    {
        if (!reader_.at({"AmbientAndDiffuse", "Emission"}))
            reader_.failExpected({"a-color-material", "AmbientAndDiffuse or Emission"});
        set(Setting::ColorMaterial, reader_.at({"Emission"}) ? "emission" : "ambient = diffuse");
        reader_.take();
    }

    void parseAlphaTest()
    {
        constexpr std::pair<std::string_view, std::string_view> comparisons[] = {
            {"Greater", ">"}, {"GEqual", ">="}, {"Less", "<"},
            {"LEqual", "<="}, {"Equal", "=="},  {"NotEqual", "!="}};
        for (const auto& [word, symbol] : comparisons) {
            if (reader_.accept(word))
                return set(Setting::AlphaTest, fmt::format("previous.a {} {}", symbol, parseNumber()));
        }
        if (!reader_.at({"Off", "Always", "Never"}))
            reader_.failExpected(
                {"an-alpha-test", "Off, Greater, GEqual, Less, LEqual, Equal, NotEqual, Always or Never"});
        set(Setting::AlphaTest, reader_.at({"Never"}) ? "false" : "true");
        reader_.take();
        if (reader_.at({"["}) || reader_.atNumber())
            parseNumber();
    }

    void parseMaterial()
    {
        constexpr std::pair<std::string_view, Setting> colors[] = {{"Diffuse", Setting::Diffuse},
                                                                   {"Ambient", Setting::Ambient},
                                                                   {"Specular", Setting::Specular},
                                                                   {"Emission", Setting::Emission}};
        reader_.expect("{");
        while (!reader_.accept("}")) {
            const auto* color = std::find_if(std::begin(colors), std::end(colors),
                                             [&](const auto& each) { return reader_.accept(each.first); });
            if (color != std::end(colors))
                set(color->second, parseColor());
            else if (reader_.accept("Shininess"))
                set(Setting::Shininess, parseNumber());
            else
                reader_.failExpected(
                    {"a-material-command", "Diffuse, Ambient, Specular, Emission, Shininess or '}}'"});
        }
    }

    std::string parseSource()
    {
        const bool isInverted = reader_.accept("one");
        if (isInverted)
            reader_.expect("-");
        for (const std::string_view word : {"texture", "primary", "previous", "constant"}) {
            if (reader_.accept(word))
                return fmt::format("({}{}{})", isInverted ? "1 - " : "", word,
                                   reader_.accept("alpha") ? ".aaaa" : "");
        }
        reader_.failExpected({"a-combiner-source", "texture, primary, previous or constant"});
    }

    /// Adds `+ source`, `- source` or `+- source`, if one follows.
    std::string parseSum(const std::string& first)
    {
        if (reader_.accept("-"))
            return first + " - " + parseSource();
        if (!reader_.accept("+"))
            return first;
        const bool isSigned = reader_.accept("-");
        return first + (isSigned ? " - 0.5 + " : " + ") + parseSource();
    }

    std::string parseFormula()
    {
        std::string formula = parseSource();
        if (reader_.accept("lerp")) {
            reader_.expect("(");
            const std::string weight = parseSource();
            reader_.expect(")");
            formula = fmt::format("lerp({}, {}, {}.a)", parseSource(), formula, weight);
        } else if (reader_.accept("*")) {
            const std::string second = parseSource();
            // By Unity's manual, `a * b + c` multiplies by the alpha of b.
            formula = parseSum(fmt::format("{} * {}{}", formula, second, reader_.at({"+", "-"}) ? ".a" : ""));
        } else {
            formula = parseSum(formula);
        }
        return fmt::format("({}) * {}", formula,
                           reader_.accept("Double") ? 2
                           : reader_.accept("Quad") ? 4
                                                    : 1);
    }

    void parseStage()
    {
        const Location location = reader_.peek().location;
        FixedFunction::Stage stage{parseName()};
        for (const bool hasBlock = reader_.accept("{"); hasBlock && !reader_.accept("}");) {
            if (reader_.accept("combine")) {
                stage.color = parseFormula();
                stage.alpha = reader_.accept(",") ? parseFormula() : stage.color;
            } else if (reader_.accept("constantColor")) {
                stage.constant = parseColor();
            } else if (reader_.at({"matrix"})) {
                reader_.sink().warning(
                    reader_.take().location,
                    {"texture-matrix-ignored", "a texture matrix has no effect since Unity 5"});
                parseName();
            } else {
                reader_.failExpected({"a-set-texture-command", "combine, constantColor or '}}'"});
            }
        }
        if (commands_.stages.size() == maxStages)
            reader_.report(location, {"too-many-set-textures",
                                      "a pass may have {} SetTexture commands at most", maxStages});
        else
            commands_.stages.push_back(std::move(stage));
    }

    /// Since Unity 5, the kind of fog and its density are the scene's.
    void parseFog()
    {
        reader_.expect("{");
        while (!reader_.accept("}")) {
            if (reader_.accept("Mode")) {
                set(Setting::HasFog, reader_.at({"Off"}) ? "0" : "1");
                reader_.expectName({"a-fog-mode", "Off, Global, Linear, Exp or Exp2"});
            } else if (reader_.accept("Color")) {
                set(Setting::FogColor, parseColor());
            } else if (reader_.accept("Density") || reader_.accept("Range") || reader_.accept(",")) {
                parseNumber();
            } else {
                reader_.failExpected({"a-fog-command", "Mode, Color, Density, Range or '}}'"});
            }
        }
    }

    void parseChannels()
    {
        reader_.expect("{");
        while (!reader_.accept("}")) {
            reader_.expect("Bind");
            reader_.expectString({"a-mesh-channel", "a channel of the mesh"});
            reader_.expect(",");
            if (reader_.at({"color"}))
                set(Setting::BindsColor, "1");
            reader_.expectName({"a-channel-target", "vertex, normal, tangent, texcoord or color"});
        }
    }

    TokenReader& reader_;
    FixedFunction& commands_;
};

} // namespace

void FixedFunction::inherit(const FixedFunction& outer)
{
    settings.insert(outer.settings.begin(), outer.settings.end());
    uniforms.insert(uniforms.end(), outer.uniforms.begin(), outer.uniforms.end());
    if (stages.empty())
        stages = outer.stages;
}

bool parseFixedFunctionCommand(TokenReader& reader, FixedFunction& commands)
{
    return CommandParser(reader, commands).parse();
}

} // namespace shaderpot::shaderlab
