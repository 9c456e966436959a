#include "core/lang/glsl/glsl_stage.h"
#include "core/lang/glsl/glsl_statements.h"
#include "core/lang/source/source_limits.h"

#include <fmt/core.h>

namespace shaderpot::lang {

namespace {

class StagePrinter {
public:
    explicit StagePrinter(const StageTree& tree)
        : tree_(tree), prefix_{stageName(tree.stage)[0], 's'}, statements_(values_, tree.stage)
    {
    }

    std::string print()
    {
        printUniformBlock();
        printTextures();
        printConnections();
        for (const Variable* global : tree_.globals)
            add(statements_.declaration(*global) + '\n');
        printFunctions();
        // Only now is it known which structs are used.
        return "#version 450\n" + values_.structDefinitions() + text_;
    }

private:
    void add(const std::string& text)
    {
        text_ += text;
        if (text_.size() > limits::generatedBytes)
            throw StageTooLarge();
    }

    /// Members and textures have short numbered names. A macro lets the code use a name like the shader's
    /// own.
    void printAlias(const Variable& variable, const std::string& resource)
    {
        add(fmt::format("#define {} {}\n", values_.name(variable), resource));
    }

    void printUniformBlock()
    {
        const std::vector<const Variable*>& members = tree_.uniformBlock;
        if (members.empty())
            return;
        add(fmt::format("layout(std140, binding = {}) uniform {}Uniforms {{\n", tree_.code.uniformBinding,
                        prefix_));
        for (size_t i = 0; i < members.size(); ++i) {
            const UniformSlot& slot = tree_.code.uniforms[i];
            add(fmt::format("    layout(offset = {}) {} u{}; // {}\n", slot.offset,
                            values_.typeName(members[i]->type), i, slot.name));
        }
        add(fmt::format("}} {};\n", prefix_));
        for (size_t i = 0; i < members.size(); ++i)
            printAlias(*members[i], fmt::format("{}.u{}", prefix_, i));
    }

    void printTextures()
    {
        for (size_t i = 0; i < tree_.textures.size(); ++i) {
            const Variable& texture = *tree_.textures[i];
            const std::string name = fmt::format("{}Texture{}", prefix_, i);
            add(fmt::format("layout(binding = {}) uniform {} {};\n", tree_.code.textures[i].binding,
                            values_.typeName(texture.type), name));
            printAlias(texture, name);
        }
    }

    void printConnections()
    {
        if (tree_.geometry) {
            constexpr const char* primitives[] = {"points", "line_strip", "triangle_strip"};
            add(fmt::format("layout(triangles) in;\nlayout({}, max_vertices = {}) out;\n",
                            primitives[tree_.geometry->verticesPerPrimitive - 1],
                            tree_.geometry->maxVertexCount));
        }
        constexpr const char* interpolations[] = {"", "flat ", "noperspective ", "centroid "};
        for (const auto& [variable, location, isOutput] : tree_.connections) {
            add(fmt::format("layout(location = {}) {}{} {}\n", location,
                            interpolations[int(variable->interpolation)], isOutput ? "out" : "in",
                            statements_.declaration(*variable)));
        }
    }

    void printFunctions()
    {
        for (const Function* function : tree_.functions) {
            if (function != tree_.main)
                add(statements_.header(*function) + ";\n");
        }
        for (const Function* function : tree_.functions) {
            if (function == tree_.main)
                continue;
            add(statements_.header(*function) + '\n');
            add(statements_.body(*function));
        }
        add("void main()\n" + statements_.body(*tree_.main));
    }

    const StageTree& tree_;
    /// OpenGL links uniforms by name across stages, so each stage's names start differently.
    std::string prefix_;
    GlslValues values_;
    GlslStatements statements_;
    std::string text_;
};

} // namespace

std::string printGlsl(const StageTree& tree)
{
    return StagePrinter(tree).print();
}

} // namespace shaderpot::lang
