#include "core/lang/shaderlab/surface_outline.h"

#include "core/base/ascii.h"
#include "core/lang/passes/reach.h"
#include "core/lang/sema/intrinsics.h"
#include "core/lang/shaderlab/surface_slips.h"

#include <fmt/format.h>

#include <functional>

namespace shaderpot::shaderlab {

using lang::Expression;
using lang::Function;

namespace {

const lang::Struct* structOf(const Function& function, size_t parameter)
{
    const bool isStruct =
        parameter < function.parameters.size() && function.parameters[parameter]->type.isStruct();
    return isStruct ? function.parameters[parameter]->type.structure : nullptr;
}

std::set<std::string> memberNames(const lang::Struct& structure)
{
    std::set<std::string> names;
    for (const lang::Field& field : structure.fields)
        names.emplace(field.name);
    return names;
}

bool isPartOf(const Expression& target, const lang::Struct* owner, std::string_view member)
{
    if (target.kind == Expression::Kind::Field && target.operands[0].type.structure == owner)
        return owner->fields[target.indices[0]].name == member;
    return !target.operands.empty() && isPartOf(target.operands[0], owner, member);
}

bool writes(const Expression& expression, const lang::Struct* owner, std::string_view member)
{
    return std::ranges::any_of(lang::targetsOf(expression),
                               [&](const Expression* target) { return isPartOf(*target, owner, member); });
}

class Outliner {
public:
    Outliner(const lang::Program& program, const SurfaceOptions& options, DiagnosticSink& sink)
        : program_(program), options_(options), sink_(sink)
    {
    }

    std::optional<SurfaceOutline> run()
    {
        const int errorsBefore = sink_.errorCount();
        for (const lang::Variable& variable : program_.variables) {
            if (variable.storage >= lang::Variable::Storage::Static)
                outline_.globals.emplace(variable.name);
        }
        if (!readSurfaceFunction())
            return std::nullopt;
        warnOfSurfaceSlips({program_, options_, outline_, *input_, inputReads_}, sink_);
        readLightingFunction();
        if (!options_.vertex.text.empty())
            readVertexFunction();
        if (!options_.finalColor.text.empty())
            checkFinalColorFunction();
        return sink_.errorCount() == errorsBefore ? std::optional(std::move(outline_)) : std::nullopt;
    }

private:
    /// The functions of that name, the user's before the built-in ones.
    std::vector<const Function*> named(std::string_view name) const
    {
        std::vector<const Function*> functions;
        for (const Function& function : program_.functions) {
            if (function.name == name)
                functions.insert(function.isBuiltIn ? functions.end() : functions.begin(), &function);
        }
        return functions;
    }

    /// The first function of that name that `fits`. If there is none, an error suggests `parameters`.
    const Function* find(const lang::syntax::Name& name, const Message& parameters,
                         const std::function<bool(const Function&)>& fits)
    {
        const std::vector<const Function*> functions = named(name.text);
        for (const Function* function : functions) {
            if (fits(*function))
                return function;
        }
        if (functions.empty())
            sink_.error(name.location, {"missing-function", "the program has no function '{}'", name.text});
        else
            sink_.error(functions[0]->isBuiltIn ? name.location : functions[0]->location,
                        {"wrong-surface-parameters", "'{}' must take {}", name.text, parameters});
        return nullptr;
    }

    bool readSurfaceFunction()
    {
        const Function* surface =
            find(options_.function, Message::verbatim("(Input IN, inout SurfaceOutput o)"),
                 [](const Function& each) {
                     return each.parameters.size() == 2 && structOf(each, 0) && structOf(each, 1) &&
                            each.parameters[1]->isOut;
                 });
        if (!surface)
            return false;
        surface_ = surface;
        input_ = structOf(*surface, 0);
        output_ = structOf(*surface, 1);
        outline_.inputType = input_->name;
        outline_.hasInternalData = memberNames(*input_).contains("internalSurfaceTtoW0");
        outline_.outputType = output_->name;
        outline_.outputs = memberNames(*output_);
        for (const lang::Field& field : input_->fields) {
            const std::string type = toString(field.type);
            const size_t bracket = std::min(type.find('['), type.size());
            outline_.inputs.push_back({std::string(field.name), type.substr(0, bracket), type.substr(bracket),
                                       ascii::upper(field.semantic)});
        }
        for (const Function* function : findReach(*surface, lang::Stage::Fragment, sink_).functions) {
            forEachExpression(*function->body, [&](const Expression& each) {
                outline_.writesNormal |= writes(each, output_, "Normal");
                outline_.writesAlpha |= writes(each, output_, "Alpha");
                if (each.kind == Expression::Kind::Field && each.operands[0].type.structure == input_)
                    inputReads_.emplace(input_->fields[each.indices[0]].name, each.location);
                outline_.discards |= each.intrinsic && each.intrinsic->name == "clip";
            });
            forEachStatement(*function->body, [&](const lang::Statement& each) {
                outline_.discards |= each.kind == lang::Statement::Kind::Discard;
            });
        }
        return true;
    }

    static bool takesGi(const Function& function)
    {
        const lang::Struct* last = structOf(function, function.parameters.size() - 1);
        return last && last->name == "UnityGI";
    }

    /// Reports a lighting model that has no function of this name, or that takes another struct than the
    /// surface function fills.
    bool checkLightingModel(const std::string& name)
    {
        const auto& [model, location] = options_.lighting;
        const std::vector<const Function*> functions = named(name);
        const lang::Struct* wanted = functions.empty() ? nullptr : structOf(*functions[0], 0);
        if (functions.empty() && (!named(name + "_Deferred").empty() || !named(name + "_PrePass").empty())) {
            sink_.unsupported(location,
                              {"deferred-only-lighting",
                               "Shaderpot cannot run deferred-only shaders yet; add a function '{}'", name});
        } else if (functions.empty()) {
            sink_.error(location, {"unknown-lighting-model",
                                   "unknown lighting model '{}'; use Lambert, BlinnPhong, Standard or "
                                   "StandardSpecular, or write a function '{}'",
                                   model, name});
        } else if (wanted && wanted != output_ && (functions.size() == 1 || functions[0]->isBuiltIn)) {
            const Message filled = wanted->name == output_->name
                                       ? Message{"own-struct-of-that-name", "your own struct of that name"}
                                       : Message{"a-type", "a {}", output_->name};
            sink_.error(surface_->parameters[1]->location,
                        {"wrong-surface-output", "the {} lighting model needs '{}' to fill a {}, not {}",
                         model, surface_->name, wanted->name, filled});
        } else {
            return true;
        }
        return false;
    }

    /// A lighting model may have a function of its own that works out the global illumination.
    void readGiFunction(const std::string& name)
    {
        if (named(name).empty())
            return;
        outline_.hasGiFunction =
            find({name, options_.lighting.location},
                 Message::verbatim(fmt::format("({} s, UnityGIInput data, inout UnityGI gi)", output_->name)),
                 [&](const Function& each) {
                     return each.parameters.size() == 3 && structOf(each, 0) == output_ && takesGi(each);
                 });
    }

    void readLightingFunction()
    {
        const auto& [model, location] = options_.lighting;
        const std::string name = fmt::format("Lighting{}", model);
        if (!checkLightingModel(name))
            return;
        const Function* lighting =
            find({name, location},
                 {"lighting-parameters",
                  "({0} s, half3 lightDir, half atten) or ({0} s, UnityGI gi), with or without a "
                  "half3 viewDir before the last",
                  output_->name},
                 [&](const Function& each) {
                     const size_t least = takesGi(each) ? 2 : 3;
                     return structOf(each, 0) == output_ &&
                            (each.parameters.size() == least || each.parameters.size() == least + 1);
                 });
        if (!lighting)
            return;
        outline_.takesGi = takesGi(*lighting);
        outline_.takesViewDirection = lighting->parameters.size() == (outline_.takesGi ? 3 : 4);
        if (outline_.takesGi)
            readGiFunction(name + "_GI");
    }

    void readVertexFunction()
    {
        const Function* vertex = find(
            options_.vertex,
            {"vertex-parameters", "(inout appdata_full v) or (inout appdata_full v, out {} o)", input_->name},
            [&](const Function& each) {
                return structOf(each, 0) && (each.parameters.size() == 1 ||
                                             (each.parameters.size() == 2 && structOf(each, 1) == input_));
            });
        if (!vertex)
            return;
        outline_.meshType = structOf(*vertex, 0)->name;
        outline_.meshMembers = memberNames(*structOf(*vertex, 0));
        outline_.vertexFillsInput = vertex->parameters.size() == 2;
    }

    void checkFinalColorFunction()
    {
        find(options_.finalColor,
             Message::verbatim(fmt::format("({} IN, {} o, inout fixed4 color)", input_->name, output_->name)),
             [&](const Function& each) {
                 return each.parameters.size() == 3 && structOf(each, 0) == input_ &&
                        structOf(each, 1) == output_;
             });
    }

    const lang::Program& program_;
    const SurfaceOptions& options_;
    DiagnosticSink& sink_;
    SurfaceOutline outline_;
    const Function* surface_ = nullptr;
    const lang::Struct* input_ = nullptr;
    const lang::Struct* output_ = nullptr;
    std::map<std::string_view, Location> inputReads_;
};

} // namespace

std::optional<SurfaceOutline> outlineSurface(const lang::Program& program, const SurfaceOptions& options,
                                             DiagnosticSink& sink)
{
    return Outliner(program, options, sink).run();
}

} // namespace shaderpot::shaderlab
