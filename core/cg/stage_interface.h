#pragma once

#include "core/base/diagnostic.h"
#include "core/cg/stage.h"
#include "core/cg/typed_tree.h"

namespace shaderpot::cg {

/// One scalar or vector that enters or leaves an entry point.
struct Port {
    enum class Role : uint8_t {
        Unused, ///< An input reads zero; an output goes nowhere.
        Attribute,
        VertexId,
        ClipPosition,
        Varying,
        PixelPosition,
        FacingSign,
        IsFrontFace,
        Color,
        Depth,
    };

    int parameter = -1;    ///< -1 for the return value.
    std::vector<int> path; ///< Fields, elements and rows, from the parameter down.
    Type type;
    std::string semantic; ///< In capitals and with its index: TEXCOORD0.
    Location location;
    Interpolation interpolation = Interpolation::Smooth;
    Role role = Role::Unused;
    int slot = 0;           ///< Of an attribute or a varying.
    bool isInteger = false; ///< Of a varying.
};

struct StageInterface {
    Stage stage = Stage::Vertex;
    const Function* entry = nullptr;
    std::vector<Port> inputs;
    std::vector<Port> outputs;
};

/// Reads the semantics of both entry points and joins them by name.
std::pair<StageInterface, StageInterface> link(const Function& vertex, const Function& fragment,
                                               DiagnosticSink& sink);

} // namespace shaderpot::cg
