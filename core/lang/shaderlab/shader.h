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

/// Keys are in capitals.
using Tags = std::map<std::string, std::string>;

/// Cg that we wrote for a pass.
struct GeneratedCode {
    SourceFile text;
    std::vector<lang::Token> tokens;
};

/// What a surface program sees without including it.
constexpr const char* surfaceInclude = "ShaderpotSurface.cginc";

/// With the state, tags and includes of the blocks around it.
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
    FixedFunction fixedFunction; ///< Counts only without a program.
    std::span<const lang::Token> surfacePragma;

    // What goes around the user's code in a pass that we generate.
    std::vector<std::string> defines;
    std::vector<std::string> automaticIncludes;
    std::shared_ptr<const GeneratedCode> generated;

    /// What goes wrong in `code` is reported at `cause`.
    void generate(std::string code, const Location& cause);

    /// In capitals; ALWAYS if the pass has no such tag.
    std::string lightMode() const;
};

struct SubShader {
    Location location;
    Tags tags;
    std::vector<Pass> passes;

    /// Lower draws first: Geometry is 2000, Transparent 3000.
    int queue() const;
    bool isSkybox() const;
    /// Empty if it has none.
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

/// Goes on after an error, so that the programs can be checked too.
Shader parseShader(const SourceFile& file, DiagnosticSink& sink);

} // namespace shaderpot::shaderlab
