#pragma once

#include "core/base/diagnostic.h"
#include "core/lang/compiled/stage.h"
#include "core/lang/sema/typed_tree.h"
#include <set>

namespace shaderpot::lang {

/// One scalar or vector that enters or leaves an entry point.
struct Port {
    enum class Role : uint8_t {
        Unused, ///< An input reads zero; an output goes nowhere.
        Attribute,
        VertexId,
        PrimitiveId,
        GeometryInstance,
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
    int slot = 0;             ///< The location of an attribute or a varying.
    bool isInteger = false;   ///< Whether a varying holds integers.
    int width = 4;            ///< How many components a varying has.
    bool isPerVertex = false; ///< An input of a geometry function, whose parameter is an array of them.
};

/// What one stage of a probed program does.
struct StageProbe {
    std::set<int> ownSlots; ///< The slots that this stage records.
    /// The first of two varyings that bring an earlier stage's value to the fragments. Negative if there is
    /// none.
    int varying = -1;
};

/// How an entry point's parameters and result connect to the mesh, the other stages and the target.
struct StageInterface {
    Stage stage = Stage::Vertex;
    const Function* entry = nullptr;
    std::vector<Port> inputs;
    std::vector<Port> outputs;
    bool feedsGeometry = false;
    bool turnsAlphaToMask = false;
    std::optional<StageProbe> probe;
    Location place; ///< Where to report what is wrong with the entry point as a whole.
};

struct EntryPoint {
    const Function* function = nullptr;
    Location pragma; ///< Where the program names it.
};

/// Reads the semantics of the entry points and joins them by name. The stages come in the order in which they
/// run; there are none after an error. The geometry function may be null.
std::vector<StageInterface> link(const EntryPoint& vertex, const EntryPoint& geometry,
                                 const EntryPoint& fragment, DiagnosticSink& sink);

} // namespace shaderpot::lang
