#include "core/lang/passes/passes.h"
#include "core/lang/passes/tree_editing.h"
#include "core/lang/source/source_limits.h"

#include <unordered_map>

namespace shaderpot::lang {

using Storage = Variable::Storage;

namespace {

constexpr int bytesPerRow = 16;

/// Lists the rows that a value takes in the block, each as the number of floats that it uses.
void listRows(const Type& type, std::vector<int>& rows)
{
    if (type.isStruct() && !type.structure->fields.empty()) {
        for (const Field& field : type.structure->fields)
            listRows(field.type, rows);
    } else if (type.isArray() || (type.shape == Shape::Matrix && type.rows > 1)) {
        for (int i = 0; i < type.length(); ++i)
            listRows(type.element(), rows);
    } else {
        rows.push_back(type.columns);
    }
}

/// Qt's OpenGL back end sets uniforms one by one, and knows only these types. Any other is stored as an array
/// of float4 rows, and converted by the shader.
bool canBeBlockMember(const Type& type)
{
    return isFloating(type.base) && type.dimensions.size() <= 1 &&
           (type.rows == 1 || (type.rows == 4 && type.columns == 4));
}

/// For a long array of integers or booleans, converting the elements that are read costs far less than
/// converting all of them beforehand.
bool isReadByElement(const Variable& uniform)
{
    const Type& type = uniform.type;
    return !uniform.isWritten && isLongArray(type) && type.element().isNumeric() && type.rows == 1;
}

TextureShape shapeOf(Base sampler)
{
    switch (sampler) {
    case Base::SamplerCube: return TextureShape::Cube;
    case Base::Sampler3D: return TextureShape::Volume;
    case Base::Sampler2DArray: return TextureShape::Array;
    default: return TextureShape::Flat;
    }
}

UniformSlot::Kind kindOf(Base base)
{
    using enum UniformSlot::Kind;
    return base == Base::Bool ? Bool : base == Base::Int || base == Base::UInt ? Integer : Float;
}

bool isUsers(const Variable& uniform)
{
    const SourceFile* file = uniform.location.span.file;
    return file && !file->isBuiltIn();
}

class UniformBinder {
public:
    explicit UniformBinder(StageTree& tree) : tree_(tree), code_(tree.code) {}

    void run()
    {
        code_.uniformBinding = int(tree_.stage);
        for (Variable* global : tree_.globals) {
            if (global->storage != Storage::Uniform)
                continue;
            global->initializer.reset();
            if (isSampler(global->type.base))
                bindTexture(*global);
            else if (code_.uniformBytes <= limits::uniformBytes)
                bindValue(*global);
        }
        if (!rowsOfArrays_.empty())
            readArraysByElement();
        std::erase_if(tree_.globals,
                      [](const Variable* global) { return global->storage == Storage::Uniform; });
    }

private:
    void bindTexture(const Variable& texture)
    {
        const int binding =
            firstTextureBinding + int(tree_.stage) * limits::texturesPerStage + int(code_.textures.size());
        code_.textures.push_back(
            {std::string(texture.name), binding, shapeOf(texture.type.base), isUsers(texture)});
        tree_.textures.push_back(&texture);
    }

    void bindValue(Variable& uniform)
    {
        const Type& type = uniform.type;
        std::vector<int> rows;
        listRows(type, rows);
        const int rowCount = int(rows.size());
        code_.uniforms.push_back({std::string(uniform.name), code_.uniformBytes, rowCount,
                                  type.structure ? 4 : rows[0], kindOf(type.base), isUsers(uniform)});
        code_.uniformBytes += rowCount * bytesPerRow;

        if (canBeBlockMember(type) && !uniform.isWritten) {
            tree_.uniformBlock.push_back(&uniform);
        } else if (canBeBlockMember(
                       type)) { // Cg lets a shader assign to a uniform, which changes a private copy.
            makeStatic(uniform, valueOf(addMember(uniform.name, type)));
        } else {
            Type rowsType = float4Type;
            rowsType.dimensions = {rowCount};
            Variable& member = addMember(uniform.name, rowsType);
            if (isReadByElement(uniform))
                rowsOfArrays_[&uniform] = &member;
            else
                copyFromRows(uniform, member);
        }
    }

    Variable& addMember(std::string_view name, const Type& type)
    {
        Variable& member = tree_.makeVariable(name, type, Storage::Uniform);
        tree_.uniformBlock.push_back(&member);
        return member;
    }

    static void makeStatic(Variable& uniform, Expression value)
    {
        uniform.storage = Storage::Static;
        uniform.initializer = std::move(value);
    }

    static void copyFromRows(Variable& uniform, Variable& member)
    {
        std::vector<int> rows;
        listRows(uniform.type, rows);
        std::vector<Expression> pieces;
        pieces.reserve(rows.size());
        for (size_t i = 0; i < rows.size(); ++i)
            pieces.push_back(
                convertedTo(Type::vector(Base::Float, rows[i]), partOf(valueOf(member), int(i))));
        makeStatic(uniform, construct(uniform.type, std::move(pieces)));
    }

    Variable* rowsOf(const Expression& expression) const
    {
        const auto found = rowsOfArrays_.find(expression.variable);
        return found == rowsOfArrays_.end() ? nullptr : found->second;
    }

    void readArraysByElement()
    {
        rewriteExpressions(tree_, [&](Expression& access) {
            if (Variable* rows =
                    access.kind == Expression::Kind::Index ? rowsOf(access.operands[0]) : nullptr)
                access =
                    convertedTo(Type(access.type), elementOf(valueOf(*rows), std::move(access.operands[1])));
        });
        // What is left uses an array as a whole, which takes a copy after all.
        rewriteExpressions(tree_, [&](const Expression& use) {
            if (Variable* rows = rowsOf(use); rows && use.variable->storage == Storage::Uniform)
                copyFromRows(*use.variable, *rows);
        });
    }

    StageTree& tree_;
    StageCode& code_;
    /// For each array that is read by element, the member of the block that holds it.
    std::unordered_map<const Variable*, Variable*> rowsOfArrays_;
};

} // namespace

void bindUniforms(StageTree& tree, DiagnosticSink& sink)
{
    UniformBinder(tree).run();
    if (tree.code.uniformBytes > limits::uniformBytes)
        sink.error(tree.entry->location, {"too-many-uniforms", "a stage may use {} bytes of uniforms at most",
                                          limits::uniformBytes});
    if (std::ssize(tree.code.textures) > limits::texturesPerStage)
        sink.error(tree.entry->location,
                   {"too-many-textures", "a stage may use {} textures at most", limits::texturesPerStage});
}

} // namespace shaderpot::lang
