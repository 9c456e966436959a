#include "core/lang/passes/stage_interface.h"

#include "core/base/ascii.h"
#include "core/lang/passes/reach.h"
#include "core/lang/source/source_limits.h"

#include <charconv>
#include <fmt/core.h>
#include <map>

namespace shaderpot::lang {

using Role = Port::Role;

namespace {

struct Semantic {
    std::string name;
    int index = 0;
};

Semantic split(std::string_view text)
{
    const size_t digits = text.find_last_not_of("0123456789") + 1;
    Semantic semantic{ascii::upper(text.substr(0, digits))};
    if (text.size() - digits > 6)
        return {ascii::upper(text) + "_"};
    std::from_chars(text.data() + digits, text.data() + text.size(), semantic.index);
    return semantic;
}

/// Takes the parameters and the results of entry points apart into ports.
class PortCollector {
public:
    explicit PortCollector(DiagnosticSink& sink) : sink_(sink) {}

    StageInterface collect(const EntryPoint& point, Stage stage)
    {
        const Function& entry = *point.function;
        // A function of an include that ships with the program cannot be changed, so the choice of it is at
        // fault.
        const SourceFile* home = entry.location.span.file;
        const bool isShipped =
            home->isBuiltIn() || (home->name().starts_with(":/") && home != point.pragma.span.file);
        blame_ = isShipped ? std::optional(point.pragma) : std::nullopt;
        role_ = {"bad-entry-point", "'{}' cannot be the {} function", entry.name, describe(stage)};
        StageInterface interface = {
            .stage = stage, .entry = &entry, .place = blame_.value_or(entry.location)};
        sink_.setUserAnchor(interface.place);
        for (size_t i = 0; i < entry.parameters.size(); ++i) {
            collectParameter(*entry.parameters[i], int(i), interface);
        }
        if (entry.returnType.base != Base::Void && stage != Stage::Geometry) {
            example_ = stage == Stage::Vertex ? "SV_POSITION" : "SV_Target";
            add({-1, {}, entry.returnType, {}, entry.semanticLocation}, entry.name, entry.semantic,
                interface.outputs);
            example_ = "TEXCOORD0";
        }
        return interface;
    }

    /// Something had no type or no semantic, so ports may be missing.
    bool isIncomplete() const { return isIncomplete_; }

private:
    void collectParameter(const Variable& parameter, int index, StageInterface& interface)
    {
        Port port{index, {}, parameter.type, {}, parameter.semanticLocation, parameter.interpolation};
        if (parameter.type.base == Base::Stream) {
            port.type = {.base = Base::Struct, .structure = parameter.type.structure};
            if (interface.stage == Stage::Geometry)
                add(port, parameter.name, {}, interface.outputs);
            else
                sink_.error(parameter.location,
                            {"stream-outside-geometry", "only a geometry function can take a stream"});
            return;
        }
        if (interface.stage == Stage::Geometry && parameter.type.isArray()) {
            port.type = parameter.type.element();
            port.isPerVertex = true;
        }
        if (parameter.isIn && !parameter.isUniformParameter)
            add(port, parameter.name, parameter.semantic, interface.inputs);
        if (parameter.isOut && interface.stage != Stage::Geometry)
            add(port, parameter.name, parameter.semantic, interface.outputs);
    }

    void reportMissingSemantic(const Port& port, std::string_view name)
    {
        isIncomplete_ = true;
        if (blame_)
            sink_.error(*blame_,
                        {"entry-is-helper", "{}: it is a helper, whose values have no semantics", role_});
        else if (port.parameter < 0 && port.path.empty())
            sink_.error(port.location,
                        {"result-without-semantic",
                         "the result of '{}' needs a semantic: write ': {}' after its parameters", name,
                         example_});
        else
            sink_.error(port.location,
                        {"missing-semantic", "'{}' needs a semantic, such as ': TEXCOORD0'", name});
    }

    void add(const Port& port, std::string_view name, std::string_view semanticText, std::vector<Port>& ports)
    {
        Semantic semantic = split(semanticText);
        descend(port, name, semanticText.empty() ? nullptr : &semantic, ports);
    }

    /// A matrix, an array or a struct under one semantic takes that index and the following ones.
    void descend(Port port, std::string_view name, Semantic* semantic, std::vector<Port>& ports)
    {
        const Type type = port.type;
        if (type.isError() || (type.isStruct() && type.structure->isDamaged)) {
            isIncomplete_ = true;
        } else if (type.isStruct()) {
            port.path.push_back(0);
            for (const Field& field : type.structure->fields) {
                Port member = port;
                member.type = field.type;
                member.location = field.location;
                member.interpolation = field.interpolation;
                if (semantic)
                    descend(member, field.name, semantic, ports);
                else
                    add(member, field.name, field.semantic, ports);
                ++port.path.back();
            }
        } else if (!semantic && !type.structure) {
            reportMissingSemantic(port, name);
        } else if (type.isArray() || type.isGrid()) {
            port.type = type.element();
            for (port.path.push_back(0); port.path.back() < type.length(); ++port.path.back())
                descend(port, name, semantic, ports);
        } else {
            port.semantic = semantic->name + std::to_string(semantic->index++);
            port.location = blame_.value_or(port.location);
            ports.push_back(std::move(port));
        }
    }

    DiagnosticSink& sink_;
    std::string_view example_ = "TEXCOORD0";
    bool isIncomplete_ = false;
    std::optional<Location> blame_;
    Message role_;
};

Port* find(std::vector<Port>& ports, std::string_view semantic)
{
    const auto found =
        std::find_if(ports.begin(), ports.end(), [&](const Port& p) { return p.semantic == semantic; });
    return found == ports.end() ? nullptr : &*found;
}

void assignVertexInput(Port& port, DiagnosticSink& sink)
{
    static const std::map<std::string_view, VertexAttribute> attributes = {
        {"POSITION0", VertexAttribute::Position}, {"SV_POSITION0", VertexAttribute::Position},
        {"NORMAL0", VertexAttribute::Normal},     {"TANGENT0", VertexAttribute::Tangent},
        {"TEXCOORD0", VertexAttribute::Uv0},      {"COLOR0", VertexAttribute::Color}};
    const std::string name = split(port.semantic).name;
    const auto known = attributes.find(port.semantic);
    if (known != attributes.end() || name == "TEXCOORD") {
        port.role = Role::Attribute;
        port.slot = int(known != attributes.end() ? known->second : VertexAttribute::Uv1);
    } else if (name == "SV_VERTEXID") {
        port.role = Role::VertexId;
    } else if (!ascii::isOneOf(name, {"SV_INSTANCEID", "BLENDWEIGHT", "BLENDWEIGHTS", "BLENDINDICES"})) {
        sink.warning(port.location, {"unknown-mesh-input",
                                     "a mesh has no {}, so this reads 0; it has POSITION, NORMAL, TANGENT, "
                                     "COLOR and TEXCOORD0 to 7",
                                     port.semantic});
    }
}

/// Gives the port its role if the hardware supplies its value. False if it is an ordinary varying.
bool assignFragmentSystemInput(Port& port, std::string_view clipSemantic)
{
    if (ascii::isOneOf(port.semantic, {"SV_POSITION0", "VPOS0", "WPOS0", clipSemantic}))
        port.role = Role::PixelPosition;
    else if (port.semantic == "VFACE0" || port.semantic == "FACE0")
        port.role = Role::FacingSign;
    else if (port.semantic == "SV_ISFRONTFACE0")
        port.role = Role::IsFrontFace;
    return port.role != Role::Unused;
}

void assignFragmentOutput(Port& port, DiagnosticSink& sink)
{
    const Semantic semantic = split(port.semantic);
    if (semantic.name == "SV_TARGET" || semantic.name == "COLOR") {
        port.role = semantic.index == 0 ? Role::Color : Role::Unused; // There is one render target.
    } else if (ascii::isOneOf(semantic.name,
                              {"SV_DEPTH", "DEPTH", "SV_DEPTHLESSEQUAL", "SV_DEPTHGREATEREQUAL"})) {
        port.role = Role::Depth;
    } else {
        sink.error(port.location,
                   {"bad-fragment-output", "a fragment function cannot output {}; its colour is SV_Target",
                    semantic.name});
    }
}

void rejectRepeats(const std::vector<Port>& outputs, DiagnosticSink& sink)
{
    std::set<std::string_view> seen;
    for (const Port& port : outputs) {
        if (!seen.insert(port.semantic).second)
            sink.error(port.location,
                       {"repeated-semantic", "{} is already taken; give each output its own semantic",
                        port.semantic});
    }
}

/// Gives the port its role if it is not a part of a vertex. False if it is an ordinary varying.
bool assignGeometrySystemInput(Port& port)
{
    if (port.isPerVertex)
        return false;
    if (port.semantic == "SV_PRIMITIVEID0")
        port.role = Role::PrimitiveId;
    else if (port.semantic == "SV_GSINSTANCEID0")
        port.role = Role::GeometryInstance;
    return true;
}

void assignUnfedInput(Port& input, const StageInterface& from, const StageInterface& to, DiagnosticSink& sink)
{
    if (to.stage == Stage::Fragment && input.semantic == "POSITION0")
        input.role = Role::PixelPosition;
    else if (to.stage == Stage::Fragment && input.semantic == "SV_PRIMITIVEID0")
        input.role = Role::PrimitiveId;
    else if (!ascii::isOneOf(input.semantic, {"SV_INSTANCEID0", "SV_SAMPLEINDEX0"}))
        sink.warning(input.location, {"unfed-input", "'{}' does not output {}, so this reads 0",
                                      from.entry->name, input.semantic});
}

Port* findPosition(std::vector<Port>& outputs)
{
    Port* position = find(outputs, "SV_POSITION0");
    return position ? position : find(outputs, "POSITION0");
}

void joinVaryings(StageInterface& from, StageInterface& to, std::string_view clipSemantic,
                  DiagnosticSink& sink)
{
    int count = 0;
    for (Port& input : to.inputs) {
        if (to.stage == Stage::Fragment ? assignFragmentSystemInput(input, clipSemantic)
                                        : assignGeometrySystemInput(input))
            continue;
        Port* output = find(from.outputs, input.semantic);
        if (!output && to.stage == Stage::Geometry && input.semantic.ends_with("POSITION0"))
            output = findPosition(from.outputs);
        if (!output) {
            assignUnfedInput(input, from, to, sink);
            continue;
        }
        if (output->role != Role::Varying) {
            output->role = Role::Varying;
            output->slot = count++;
            output->isInteger = !isFloating(output->type.base);
            output->interpolation = from.feedsGeometry ? Interpolation::Smooth
                                    : output->isInteger
                                        ? Interpolation::Flat
                                        : std::max(input.interpolation, output->interpolation);
            // A geometry function may emit only so many numbers in all, so none go to padding.
            output->width = from.stage == Stage::Geometry ? output->type.components() : 4;
            if (count == limits::varyings + 1)
                sink.error(input.location,
                           {"too-many-varyings", "at most {} vectors can pass between the stages",
                            limits::varyings});
        }
        input.role = Role::Varying;
        input.slot = output->slot;
        input.isInteger = output->isInteger;
        input.interpolation = output->interpolation;
        input.width = output->width;
    }
}

void checkGeometryFunction(const Function& entry, const Location& place, DiagnosticSink& sink)
{
    const auto count = [&](auto fits) {
        return std::count_if(entry.parameters.begin(), entry.parameters.end(), fits);
    };
    if (count([](const Variable* each) { return each->type.isError(); }) > 0)
        return;
    if (count([](const Variable* each) { return each->type.base == Base::Stream; }) != 1)
        sink.error(place, {"geometry-without-stream",
                           "'{}' needs one stream, such as 'inout TriangleStream<g2f> stream'", entry.name});
    else if (count([](const Variable* each) { return each->type.isArray() && each->type.length() > 6; }) > 0)
        sink.error(place, {"bad-geometry-input",
                           "a geometry function gets 1, 2 or 3 vertices, as in 'triangle v2g corners[3]'"});
    else if (entry.maxVertexCount == 0)
        sink.error(place,
                   {"missing-max-vertex-count", "'{}' needs [maxvertexcount(N)] in front of it", entry.name});
    else if (entry.maxVertexCount * entry.instanceCount > limits::emittedVertices)
        sink.error(place, {"too-many-emitted-vertices",
                           "all the instances of a geometry function may emit {} vertices at most",
                           limits::emittedVertices});
}

} // namespace

std::vector<StageInterface> link(const EntryPoint& vertex, const EntryPoint& geometry,
                                 const EntryPoint& fragment, DiagnosticSink& sink)
{
    PortCollector collector(sink);
    std::vector<StageInterface> stages{collector.collect(vertex, Stage::Vertex)};
    if (geometry.function)
        stages.push_back(collector.collect(geometry, Stage::Geometry));
    stages.push_back(collector.collect(fragment, Stage::Fragment));
    stages.front().feedsGeometry = geometry.function != nullptr;
    for (Port& port : stages.front().inputs)
        assignVertexInput(port, sink);
    for (Port& port : stages.back().outputs)
        assignFragmentOutput(port, sink);

    const int errorsBefore = sink.errorCount();
    if (geometry.function)
        checkGeometryFunction(*geometry.function, stages[1].place, sink);
    for (const StageInterface& stage : stages)
        rejectRepeats(stage.outputs, sink);
    if (collector.isIncomplete() || sink.errorCount() > errorsBefore)
        return {};

    StageInterface& placer = stages[stages.size() - 2];
    Port* clip = findPosition(placer.outputs);
    if (!clip) {
        sink.error(placer.place, {"missing-clip-position", "'{}' must output a float4 marked ': SV_POSITION'",
                                  placer.entry->name});
    } else if (clip->type.components() != 4) {
        sink.error(clip->location, {"bad-clip-position", "the clip position must be a float4, not a {}",
                                    toString(clip->type)});
    } else {
        clip->role = Role::ClipPosition;
        for (size_t i = 0; i + 1 < stages.size(); ++i)
            joinVaryings(stages[i], stages[i + 1], clip->semantic, sink);
    }
    return stages;
}

} // namespace shaderpot::lang
