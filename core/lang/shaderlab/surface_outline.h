#pragma once

#include "core/lang/sema/typed_tree.h"
#include "core/lang/shaderlab/surface_options.h"

#include <set>
#include <string>

namespace shaderpot::shaderlab {

/// What the generated passes need to know of the user's code.
struct SurfaceOutline {
    struct Member {
        std::string name;
        std::string type;       ///< Without the sizes of an array,
        std::string dimensions; ///< which are here.
        std::string semantic;   ///< In capitals.
    };

    std::string inputType;
    std::vector<Member> inputs;
    std::string outputType;
    std::set<std::string> outputs;
    bool writesNormal = false;
    bool writesAlpha = false;
    bool discards = false;
    bool hasInternalData = false;

    std::string meshType = "appdata_full";
    /// The members of the struct that the user's vertex function takes. Empty if there is no such function.
    std::set<std::string> meshMembers;
    bool vertexFillsInput = false;

    bool takesGi =
        false; ///< The lighting function gets a UnityGI, rather than a direction and an attenuation.
    bool takesViewDirection = false;
    bool hasGiFunction = false;

    std::set<std::string> globals;
};

/// Finds the functions that the #pragma line names. Returns nothing, and reports an error, if a function is
/// missing or has the wrong parameters.
std::optional<SurfaceOutline> outlineSurface(const lang::Program& program, const SurfaceOptions& options,
                                             DiagnosticSink& sink);

} // namespace shaderpot::shaderlab
