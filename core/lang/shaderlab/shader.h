#pragma once

#include "core/lang/shaderlab/fixed_function.h"
#include "core/lang/shaderlab/property.h"
#include "core/lang/shaderlab/render_state.h"
#include "core/lang/source/lexer.h"

#include <memory>
#include <optional>
#include <span>

namespace shaderpot::shaderlab {

/// The tokens between CGPROGRAM or CGINCLUDE and ENDCG.
struct CodeBlock {
    std::span<const lang::Token> tokens;
    Location start;
    Location end;
    enum class Language { Cg, Hlsl, Glsl } language = Language::Cg;
};

/// The tags of a block, by their names in capitals.
using Tags = std::map<std::string, std::string>;

/// Cg that Shaderpot has generated for a surface or a fixed-function pass.
struct GeneratedCode {
    SourceFile text;
    std::vector<lang::Token> tokens;
};

/// The file that every surface program includes automatically.
constexpr const char* surfaceInclude = "ShaderpotSurface.cginc";

/// One Pass, GrabPass, UsePass or surface program, with the render state, tags and includes that it inherits
/// from the blocks around it.
struct Pass {
    enum class Kind { Ordinary, Surface, Grab, Use };

    Location location;
    Kind kind = Kind::Ordinary;
    std::string target; ///< The texture of a GrabPass; the shader and the pass of a UsePass.
    std::string name;
    Tags tags;
    RenderState state;
    std::vector<CodeBlock> includes;
    std::optional<CodeBlock> program;
    FixedFunction fixedFunction; ///< Ignored if the pass has a program.
    std::span<const lang::Token> surfacePragma;

    // What goes around the user's code in a pass that we generate.
    std::vector<std::string> defines;
    std::vector<std::string> automaticIncludes;
    std::shared_ptr<const GeneratedCode> generated;

    /// Sets `generated`. Errors in `code` are reported at `cause`, since the user cannot see that code.
    void generate(std::string code, const Location& cause);

    /// The LightMode tag in capitals, or ALWAYS if the pass has none.
    std::string lightMode() const;
};

struct SubShader {
    Location location;
    Tags tags;
    std::vector<Pass> passes;

    /// The render queue. A lower one is drawn first: Geometry is 2000, Transparent 3000.
    int queue() const;
    bool isSkybox() const;
    /// The tag's value, or an empty string if the SubShader has no such tag.
    std::string_view tag(const std::string& name) const;
};

/// A parsed .shader file. It points into its SourceFile.
struct Shader {
    std::vector<lang::Token> tokens;
    std::string name;
    std::vector<Property> properties;
    std::vector<SubShader> subShaders;
    std::string fallback;
    Location fallbackLocation;
};

/// Parses ShaderLab, but not the programs in it. It goes on after an error, so that those can still be
/// checked.
Shader parseShader(const SourceFile& file, DiagnosticSink& sink);

} // namespace shaderpot::shaderlab
