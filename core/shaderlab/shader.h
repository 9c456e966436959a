#pragma once

#include "core/cg/lexer.h"
#include "core/shaderlab/property.h"
#include "core/shaderlab/render_state.h"

#include <optional>
#include <span>

namespace shaderpot::shaderlab {

/// The tokens between CGPROGRAM or CGINCLUDE and ENDCG.
struct CodeBlock {
    std::span<const cg::Token> tokens;
    Location start;
    Location end;
    bool isHlsl = false;
};

/// Keys are in capitals.
using Tags = std::map<std::string, std::string>;

/// With the state, tags and includes of the blocks around it.
struct Pass {
    Location location;
    std::string name;
    Tags tags;
    RenderState state;
    std::vector<CodeBlock> includes;
    std::optional<CodeBlock> program;

    /// In capitals; ALWAYS if the pass has no such tag.
    std::string lightMode() const;
};

struct SubShader {
    Tags tags;
    std::vector<Pass> passes;

    /// Lower draws first: Geometry is 2000, Transparent 3000.
    int queue() const;
    bool isSkybox() const;
};

/// A parsed .shader file. It points into its SourceFile.
struct Shader {
    std::vector<cg::Token> tokens;
    std::string name;
    std::vector<Property> properties;
    std::vector<SubShader> subShaders;
    std::string fallback;
};

/// Goes on after an error, so that the programs can be checked too.
Shader parseShader(const SourceFile& file, DiagnosticSink& sink);

} // namespace shaderpot::shaderlab
