#pragma once

#include "core/lang/compiled/stage.h"
#include "core/lang/sema/typed_tree.h"

#include <deque>

namespace shaderpot::lang {

struct Reach;

/// Thrown when what is generated for a stage grows beyond what any driver could compile.
struct StageTooLarge {};

/// One stage of a program while it is turned into GLSL: a private copy of all that its entry point reaches,
/// which the passes rewrite in place and the printer prints. Types and names still point into the Program.
class StageTree {
public:
    /// A value that comes from the previous stage or the mesh, or that goes to the next stage or the target.
    struct Connection {
        const Variable* variable = nullptr;
        int location = 0;
        bool isOutput = false;
    };

    /// What a geometry stage puts out.
    struct GeometryOutput {
        int verticesPerPrimitive = 3;
        int maxVertexCount = 0;
        Function* emitter = nullptr; ///< Writes the outputs for one vertex, and emits it.
    };

    StageTree(Stage kind, const Reach& reach);
    StageTree(const StageTree&) = delete; // Its nodes point to each other.

    Stage stage;
    std::vector<Function*> functions;
    /// In the order in which they get their initial values.
    std::vector<Variable*> globals;
    Function* entry = nullptr; ///< The function that the #pragma names.

    // The passes fill in the rest.
    Function* main = nullptr; ///< One of `functions`.
    std::vector<Connection> connections;
    std::optional<GeometryOutput> geometry;
    std::vector<const Variable*> uniformBlock; ///< One for each of `code.uniforms`.
    std::vector<const Variable*> textures;     ///< One for each of `code.textures`.
    StageCode code;                            ///< All but the text.

    /// Adds a function with an empty body.
    Function& addFunction(std::string_view name, const Type& returnType,
                          std::vector<Variable*> parameters = {});
    /// Makes a variable. The caller declares it, or lists it where it belongs.
    Variable& makeVariable(std::string_view name, const Type& type, Variable::Storage storage);
    Variable& makeLocal(std::string_view name, Expression initializer);
    /// Adds a static variable that gets its value before any of the program's, whose values may depend on it.
    Variable& addStatic(std::string_view name, Expression initializer);
    /// A float4 uniform that the renderer supplies. It is added when it is first asked for.
    Variable& rendererUniform(std::string_view name);
    /// One of GLSL's own variables, such as gl_Position.
    Variable& builtIn(std::string_view name, const Type& type);
    /// An input or an output. It is added to `connections` when its name is first asked for.
    Variable& connect(std::string_view name, const Type& type, int location, bool isOutput);
    /// The colour that a fragment stage puts out.
    Variable& colorOutput();

private:
    Variable* findOwn(std::string_view name) const;
    Variable& makeOwn(std::string_view name, const Type& type, Variable::Storage storage);

    std::deque<Variable> variableStore_;
    std::deque<Function> functionStore_;
    std::deque<std::string> nameStore_;
    std::vector<Variable*> ownVariables_; ///< Those that passes share by name.
};

} // namespace shaderpot::lang
