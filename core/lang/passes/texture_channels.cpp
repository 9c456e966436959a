#include "core/lang/passes/texture_channels.h"

#include <algorithm>
#include <unordered_map>

namespace shaderpot::lang {

namespace {

using Kind = Expression::Kind;

/// One bit for each component of a vector, from x.
using Components = unsigned;
constexpr Components allComponents = 0b1111;

bool isVectorOrScalar(const Type& type)
{
    return type.isNumeric() && type.rows == 1;
}

/// Works backwards from where a value is used to where it came from. A sampler's components are the channels
/// of its texels.
class ComponentUse {
public:
    /// Returns whether that found anything new.
    bool visit(const Reach& reach)
    {
        hasGrown_ = false;
        for (const Variable* global : reach.globals)
            visitInitializer(*global);
        for (const Function* function : reach.functions) {
            forEachStatement(*function->body, [&](const Statement& statement) {
                if (statement.variable)
                    visitInitializer(*statement.variable);
                for (const Expression& expression : statement.expressions)
                    use(expression, statement.kind == Statement::Kind::Evaluate ? 0 : allComponents);
            });
        }
        return hasGrown_;
    }

    Components of(const Variable& variable)
    {
        const bool isFollowed = isVectorOrScalar(variable.type) || isSampler(variable.type.base);
        return isFollowed && !variable.isOut ? used_[&variable] : allComponents;
    }

private:
    void visitInitializer(const Variable& variable)
    {
        if (variable.initializer)
            use(*variable.initializer, of(variable));
    }

    void use(const Expression& expression, Components wanted)
    {
        if (expression.kind == Kind::Variable) {
            Components& used = used_[expression.variable];
            hasGrown_ |= (wanted & ~used) != 0;
            used |= wanted;
        }
        for (size_t index = 0; index < expression.operands.size(); ++index)
            use(expression.operands[index], neededOfOperand(expression, index, wanted));
    }

    Components neededOfOperand(const Expression& expression, size_t index, Components wanted)
    {
        const Type& type = expression.operands[index].type;
        const bool isByComponent = isVectorOrScalar(type) && isVectorOrScalar(expression.type);
        switch (expression.kind) {
        case Kind::Swizzle: {
            Components needed = 0;
            for (size_t place = 0; place < expression.indices.size(); ++place)
                needed |= (wanted >> place & 1) << expression.indices[place];
            return isByComponent ? needed : allComponents;
        }
        case Kind::Convert:
        case Kind::Unary:
        case Kind::Binary:
            return isByComponent && type.columns > 1 ? wanted & ((1u << expression.type.columns) - 1)
                                                     : allComponents;
        case Kind::Assign: {
            const Expression& target = expression.operands[0];
            return index == 0                      ? wanted
                   : target.kind == Kind::Variable ? wanted | of(*target.variable)
                                                   : allComponents;
        }
        case Kind::Intrinsic:
            return isSampler(type.base) ? channelsOfLookup(expression, wanted) : allComponents;
        case Kind::Call:
            // Texture methods are functions of our includes, which all textures share.
            if (isSampler(type.base) && expression.function->name.starts_with("shaderpot_"))
                return channelsOfLookup(expression, wanted);
            return of(*expression.function->parameters[index]);
        default: return allComponents;
        }
    }

    static Components channelsOfLookup(const Expression& lookup, Components wanted)
    {
        if (lookup.function && lookup.function->name.starts_with("shaderpot_Gather"))
            return allComponents;
        return lookup.type.components() == 4 ? wanted : 0; // The others ask for its size.
    }

    std::unordered_map<const Variable*, Components> used_;
    bool hasGrown_ = false;
};

} // namespace

void findChannelsRead(const Reach& reach, std::vector<TextureSlot>& textures)
{
    constexpr int mostRounds = 16; // Each follows a value back through one more variable.
    ComponentUse use;
    for (int round = 1; !textures.empty() && use.visit(reach); ++round) {
        if (round == mostRounds)
            return;
    }
    for (const Variable* global : reach.globals) {
        const auto texture = std::ranges::find(textures, global->name, &TextureSlot::name);
        if (texture != textures.end())
            texture->channels = uint8_t(use.of(*global));
    }
}

} // namespace shaderpot::lang
