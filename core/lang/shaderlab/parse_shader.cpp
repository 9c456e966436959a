#include "core/base/ascii.h"
#include "core/lang/shaderlab/parse_fixed_function.h"
#include "core/lang/shaderlab/parse_properties.h"
#include "core/lang/shaderlab/parse_state.h"
#include "core/lang/shaderlab/pragmas.h"

#include <fmt/core.h>

namespace shaderpot::shaderlab {

namespace {

constexpr int maxPasses = 256;
constexpr std::string_view usualCommands[] = {
    "Properties",  "SubShader", "Pass",      "Tags",        "Name",     "Fallback",  "GrabPass",  "UsePass",
    "Cull",        "ZWrite",    "ZTest",     "Blend",       "BlendOp",  "ColorMask", "Offset",    "Stencil",
    "AlphaToMask", "CGPROGRAM", "CGINCLUDE", "HLSLPROGRAM", "Lighting", "Material",  "SetTexture"};

enum class Level { Shader, Category, SubShader, Pass };

/// Any of ShaderLab's nested blocks. It inherits tags, includes and render state from those around it.
struct Block {
    Level level = Level::Shader;
    Pass contents;
    std::vector<Block> children;
    /// The parent's render state, and how many includes it had, where this block began.
    RenderState stateBefore;
    size_t includesBefore = 0;
};

/// What `parent` hands to one of its children. State that stands between two children is for the later one
/// only; state that follows them all is for all. Likewise, each of several surface programs declares its own
/// Input, so it must not see the includes of the next.
Pass handedDown(const Block& parent, const Block& child)
{
    Pass handed = parent.contents;
    const RenderState& beforeLast = parent.children.back().stateBefore;
    std::erase_if(handed.state, [&](const auto& entry) { return beforeLast.contains(entry.first); });
    for (const auto& [state, value] : child.stateBefore)
        handed.state[state] = value;
    const auto isSurface = [](const Block& each) { return each.contents.kind == Pass::Kind::Surface; };
    if (isSurface(child) &&
        std::any_of(&child + 1, parent.children.data() + parent.children.size(), isSurface))
        handed.includes.resize(child.includesBefore);
    return handed;
}

Pass inheriting(Pass inner, const Pass& outer)
{
    inner.tags.insert(outer.tags.begin(), outer.tags.end());
    inner.state.insert(outer.state.begin(), outer.state.end());
    inner.fixedFunction.inherit(outer.fixedFunction);
    inner.includes.insert(inner.includes.begin(), outer.includes.begin(), outer.includes.end());
    return inner;
}

std::vector<lang::Token> tokenizeShader(const SourceFile& file, DiagnosticSink& sink)
{
    std::vector<lang::Token> tokens;
    lang::Lexer lexer(file, &sink);
    lexer.setReadsShaderLab(true);
    do {
        const lang::Token& token = tokens.emplace_back(lexer.next());
        if (opensCode(token) || closesCode(token))
            lexer.setReadsShaderLab(closesCode(token));
    } while (tokens.back().kind != lang::TokenKind::End);
    return tokens;
}

class ShaderParser {
public:
    ShaderParser(Shader& shader, DiagnosticSink& sink) : shader_(shader), reader_(shader.tokens, sink) {}

    void parse()
    {
        Block root{Level::Shader, {reader_.peek().location}};
        if (!parseHeader())
            return;
        parseBody(root);
        if (!reader_.atEnd() && !reader_.hasFailed()) {
            reader_.report(reader_.peek().location,
                           {"text-after-last-brace",
                            "'{}' comes after the '}}' that ends the shader; check the braces",
                            reader_.peek().text});
        }
        collect(root, {});
        if (shader_.subShaders.empty() && shader_.fallback.empty() && !reader_.hasFailed())
            reader_.report(root.contents.location,
                           {"no-subshader", "the shader has no SubShader; add one with a Pass in it"});
    }

private:
    bool parseHeader()
    {
        // Unity 5 put such a line at the top of the files that it upgraded.
        while (reader_.at({"#"}) && reader_.peek(1).is("warning")) {
            do
                reader_.take();
            while (!reader_.peek().startsLine);
        }
        try {
            if (!reader_.accept("Shader"))
                reader_.failExpected(
                    {"a-unity-shader", "a Unity shader, which starts with Shader \"Name\" {{"});
            shader_.name = reader_.expectString({"the-shader-name", "the shader's name"});
        } catch (const TokenReader::Abort&) {
            // After a mistake in the first line, the rest is worth parsing only if it still looks like a
            // shader.
            while (!reader_.atEnd() && !reader_.at({"{"}))
                reader_.take();
            return ascii::isOneOfAnyCase(reader_.peek(1).text, {"Properties", "SubShader", "Category"});
        }
        return true;
    }

    /// The level of the block that the next word opens.
    std::optional<Level> levelAhead() const
    {
        if (reader_.at({"Category", "SubShader", "Pass"}))
            return reader_.at({"Pass"})       ? Level::Pass
                   : reader_.at({"Category"}) ? Level::Category
                                              : Level::SubShader;
        return std::nullopt;
    }

    bool atShaderCommand() const
    {
        return reader_.at(
            {"Properties", "Fallback", "CustomEditor", "CustomEditorForRenderPipeline", "Dependency"});
    }

    void parseBody(Block& block)
    {
        const Location brace = reader_.peek().location;
        if (!reader_.accept("{"))
            reader_.reportExpected(quotedCode("{"));
        while (!reader_.accept("}")) {
            const std::optional<Level> level = levelAhead();
            if (reader_.atEnd() || (level && *level <= block.level) ||
                (atShaderCommand() && block.level > Level::Category)) {
                reader_.reportUnclosed(brace);
                return;
            }
            const size_t start = reader_.position();
            try {
                level ? parseChild(block, *level) : parseCommand(block);
            } catch (const TokenReader::Abort&) {
                reader_.recover(start);
            }
        }
    }

    void parseChild(Block& parent, Level level)
    {
        Block child{level, {reader_.take().location}};
        if (level == Level::Pass && parent.level != Level::SubShader && !reader_.hasFailed())
            reader_.report(child.contents.location,
                           {"pass-outside-subshader", "a Pass must be inside a SubShader; check the braces"});
        parseBody(child);

        if (level == Level::SubShader && child.children.empty() && !reader_.hasFailed())
            reader_.report(child.contents.location, {"subshader-without-pass", "this SubShader has no Pass"});
        add(parent, std::move(child));
    }

    void add(Block& parent, Block child)
    {
        if (child.level == Level::Pass && ++passCount_ == maxPasses + 1)
            reader_.report(child.contents.location,
                           {"too-many-passes", "a shader may have {} passes at most", maxPasses});
        child.stateBefore = parent.contents.state;
        child.includesBefore = parent.contents.includes.size();
        if (passCount_ <= maxPasses)
            parent.children.push_back(std::move(child));
    }

    void parseCommand(Block& block)
    {
        Pass& contents = block.contents;
        const lang::Token& word = reader_.peek();
        if (opensCode(word)) {
            parseCode(block);
        } else if (atShaderCommand()) {
            parseShaderCommand();
        } else if (reader_.accept("Tags")) {
            parseTags(contents.tags);
        } else if (reader_.accept("Name")) {
            contents.name = reader_.expectString({"the-pass-name", "the pass's name"});
        } else if (reader_.accept("LOD")) {
            reader_.expectNumber();
        } else if (reader_.at({"GrabPass", "UsePass"})) {
            parsePassWithoutCode(block);
        } else if (reader_.accept("PackageRequirements")) {
            reader_.expect("{");
            reader_.takeTextUntil("{", "}");
        } else if (!parseStateCommand(reader_, contents.state) &&
                   !parseFixedFunctionCommand(reader_, contents.fixedFunction)) {
            failUnknownCommand(block);
        }
    }

    void parsePassWithoutCode(Block& parent)
    {
        const bool grabs = reader_.at({"GrabPass"});
        const lang::Token& word = reader_.take();
        Block child{Level::Pass, {word.location, grabs ? Pass::Kind::Grab : Pass::Kind::Use}};
        if (grabs)
            reader_.expect("{");
        else
            child.contents.target =
                reader_.expectString({"a-pass-path", "a shader's name, a slash and a pass's name"});
        while (grabs && !reader_.accept("}")) {
            if (reader_.peek().kind == lang::TokenKind::String)
                child.contents.target = reader_.take().unquoted();
            else if (reader_.atEnd() || levelAhead() || opensCode(reader_.peek()))
                reader_.failExpected(quotedCode("}"));
            else
                parseCommand(child);
        }
        if (parent.level == Level::SubShader)
            add(parent, std::move(child));
        else if (!reader_.hasFailed())
            reader_.report(word.location, {"command-outside-subshader",
                                           "{} must stand directly inside a SubShader", word.text});
    }

    void failUnknownCommand(Block& block)
    {
        const lang::Token& word = reader_.peek();
        if (word.is("#") || closesCode(word))
            reader_.report(word.location, {"missing-cgprogram", "expected CGPROGRAM before '{}'", word.text});
        else if (word.kind == lang::TokenKind::Name)
            reader_.report(word.location, {"unknown-command", "'{}' is not a ShaderLab command", word.text},
                           usualCommands);
        else
            reader_.reportExpected({"a-command", "a ShaderLab command"});
        // A misspelt SubShader or Pass still holds programs that are worth checking.
        const bool holdsCode = reader_.peek(1).is("{") && reader_.peek(2).kind == lang::TokenKind::Name &&
                               !reader_.peek(3).is("(") && block.level < Level::Pass;
        if (!holdsCode)
            throw TokenReader::Abort();
        parseChild(block, block.level == Level::SubShader ? Level::Pass : Level::SubShader);
    }

    void parseShaderCommand()
    {
        if (reader_.accept("Properties")) {
            parseProperties(reader_, shader_.properties);
        } else if (reader_.accept("Fallback")) {
            shader_.fallbackLocation = reader_.peek().location;
            shader_.fallback =
                reader_.accept("Off") ? "" : reader_.expectString({"a-fallback", "Off, or a shader's name"});
            if (reader_.accept(",")) // Old shaders have a number here, which means nothing today.
                reader_.expectNumber();
        } else { // These name C# classes and other assets of a Unity project.
            reader_.take();
            reader_.expectString({"a-name", "a name"});
            if (reader_.accept("=") || reader_.peek().kind == lang::TokenKind::String)
                reader_.expectString({"a-name", "a name"});
        }
    }

    void parseTags(Tags& tags)
    {
        reader_.expect("{");
        while (!reader_.accept("}")) {
            if (reader_.peek().kind != lang::TokenKind::String && reader_.peek().startsLine) {
                reader_.reportExpected(quotedCode("}"));
                return;
            }
            const std::string key =
                ascii::upper(reader_.expectString({"a-tag-name", "'}}', or a tag's name"}));
            reader_.expect("=");
            tags[key] = reader_.expectString({"the-tag-value", "the tag's value"});
            reader_.accept(",");
        }
    }

    void parseCode(Block& block)
    {
        const bool isInclude = ascii::upper(reader_.peek().text).ends_with("INCLUDE");
        const std::optional<CodeBlock> code = reader_.takeCodeBlock();
        if (!code)
            return;
        std::span<const lang::Token> surface = findPragma(code->tokens, "surface");
        if (isInclude && !surface.empty())
            includedSurface_ = surface;
        if (surface.empty() && block.level == Level::SubShader)
            surface = includedSurface_;

        if (isInclude)
            block.contents.includes.push_back(*code);
        else if (!surface.empty() && block.level == Level::SubShader)
            add(block, {Level::Pass,
                        {.location = code->start,
                         .kind = Pass::Kind::Surface,
                         .program = code,
                         .surfacePragma = surface}});
        else if (!surface.empty())
            reader_.report(surface[0].location,
                           {"surface-program-in-pass",
                            "a surface program stands directly inside a SubShader, with no Pass around it"});
        else if (block.level != Level::Pass && !reader_.hasFailed())
            reader_.report(code->start,
                           {"program-outside-pass",
                            "this program must be inside a Pass {{ }}, or have a '#pragma surface' line"});
        else if (block.level == Level::Pass && block.contents.program && !reader_.hasFailed())
            reader_.report(code->start, {"second-program-in-pass",
                                         "a Pass holds one program; put this one in a Pass of its own"});
        else if (block.level == Level::Pass)
            block.contents.program = code;
    }

    void collect(const Block& block, const Pass& outer)
    {
        Pass merged = inheriting(block.contents, outer);
        if (block.level == Level::SubShader || (block.level == Level::Pass && shader_.subShaders.empty()))
            shader_.subShaders.push_back({merged.location, merged.tags});
        for (const Block& child : block.children)
            collect(child, inheriting(handedDown(block, child), outer));
        if (block.level == Level::Pass)
            shader_.subShaders.back().passes.push_back(std::move(merged));
    }

    Shader& shader_;
    TokenReader reader_;
    int passCount_ = 0;
    std::span<const lang::Token> includedSurface_; ///< A `#pragma surface` in a CGINCLUDE.
};

} // namespace

Shader parseShader(const SourceFile& file, DiagnosticSink& sink)
{
    Shader shader{tokenizeShader(file, sink)};
    ShaderParser(shader, sink).parse();
    return shader;
}

} // namespace shaderpot::shaderlab
