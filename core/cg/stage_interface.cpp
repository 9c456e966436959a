#include "core/cg/stage_interface.h"

#include "core/base/ascii.h"
#include "core/cg/source_limits.h"

#include <charconv>
#include <fmt/core.h>
#include <map>

namespace shaderpot::cg {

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

class PortCollector {
public:
    explicit PortCollector(DiagnosticSink& sink) : sink_(sink) {}

    StageInterface collect(const Function& entry, Stage stage)
    {
        StageInterface interface {
            stage, &entry
        };
        sink_.setUserAnchor(entry.location);
        for (size_t i = 0; i < entry.parameters.size(); ++i) {
            const Variable& parameter = *entry.parameters[i];
            const Port port{
                int(i), {}, parameter.type, {}, parameter.semanticLocation, parameter.interpolation};
            if (parameter.isIn && !parameter.isUniformParameter)
                add(port, parameter.name, parameter.semantic, interface.inputs);
            if (parameter.isOut)
                add(port, parameter.name, parameter.semantic, interface.outputs);
        }
        if (entry.returnType.base != Base::Void) {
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
                const Port member{port.parameter, port.path,          field.type, {},
                                  field.location, field.interpolation};
                if (semantic)
                    descend(member, field.name, semantic, ports);
                else
                    add(member, field.name, field.semantic, ports);
                ++port.path.back();
            }
        } else if (!semantic && !type.structure) {
            isIncomplete_ = true;
            const bool isResult = port.parameter < 0 && port.path.empty();
            sink_.error(port.location,
                        isResult ? fmt::format("the result of '{}' needs a semantic: write ': {}' after "
                                               "its parameters",
                                               name, example_)
                                 : fmt::format("'{}' needs a semantic, such as ': TEXCOORD0'", name));
        } else if (type.isArray() || type.isGrid()) {
            port.type = type.element();
            for (port.path.push_back(0); port.path.back() < type.length(); ++port.path.back())
                descend(port, name, semantic, ports);
        } else {
            port.semantic = semantic->name + std::to_string(semantic->index++);
            ports.push_back(std::move(port));
        }
    }

    DiagnosticSink& sink_;
    std::string_view example_ = "TEXCOORD0";
    bool isIncomplete_ = false;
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
        sink.warning(port.location,
                     fmt::format("a mesh has no {}, so this reads 0; it has POSITION, NORMAL, TANGENT, "
                                 "COLOR and TEXCOORD0 to 7",
                                 port.semantic));
    }
}

/// False if the port is an ordinary varying.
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
        sink.error(port.location, fmt::format("a fragment function cannot output {}; its colour is SV_Target",
                                              semantic.name));
    }
}

void rejectRepeats(const std::vector<Port>& outputs, DiagnosticSink& sink)
{
    std::set<std::string_view> seen;
    for (const Port& port : outputs) {
        if (!seen.insert(port.semantic).second)
            sink.error(port.location,
                       fmt::format("{} is already taken; give each output its own semantic", port.semantic));
    }
}

void joinVaryings(StageInterface& vertex, StageInterface& fragment, std::string_view clipSemantic,
                  DiagnosticSink& sink)
{
    int count = 0;
    for (Port& input : fragment.inputs) {
        if (assignFragmentSystemInput(input, clipSemantic))
            continue;
        Port* output = find(vertex.outputs, input.semantic);
        if (!output) {
            if (input.semantic != "POSITION0") {
                sink.warning(input.location, fmt::format("'{}' does not output {}, so this reads 0",
                                                         vertex.entry->name, input.semantic));
            } else {
                input.role = Role::PixelPosition;
            }
            continue;
        }
        if (output->role != Role::Varying) {
            output->role = Role::Varying;
            output->slot = count++;
            output->isInteger = !isFloating(output->type.base);
            output->interpolation = output->isInteger ? Interpolation::Flat
                                                      : std::max(input.interpolation, output->interpolation);
            if (count == limits::varyings + 1)
                sink.error(input.location,
                           fmt::format("at most {} vectors can pass between the stages", limits::varyings));
        }
        input.role = Role::Varying;
        input.slot = output->slot;
        input.isInteger = output->isInteger;
        input.interpolation = output->interpolation;
    }
}

} // namespace

std::pair<StageInterface, StageInterface> link(const Function& vertex, const Function& fragment,
                                               DiagnosticSink& sink)
{
    PortCollector collector(sink);
    StageInterface first = collector.collect(vertex, Stage::Vertex);
    StageInterface second = collector.collect(fragment, Stage::Fragment);
    for (Port& port : first.inputs)
        assignVertexInput(port, sink);
    for (Port& port : second.outputs)
        assignFragmentOutput(port, sink);
    const int errorsBefore = sink.errorCount();
    rejectRepeats(first.outputs, sink);
    rejectRepeats(second.outputs, sink);
    if (collector.isIncomplete() || sink.errorCount() > errorsBefore)
        return {};

    Port* clip = find(first.outputs, "SV_POSITION0");
    clip = clip ? clip : find(first.outputs, "POSITION0");
    if (!clip) {
        sink.error(vertex.location,
                   fmt::format("'{}' must output a float4 marked ': SV_POSITION'", vertex.name));
    } else if (clip->type.components() != 4) {
        sink.error(clip->location,
                   fmt::format("the clip position must be a float4, not a {}", toString(clip->type)));
    } else {
        clip->role = Role::ClipPosition;
        joinVaryings(first, second, clip->semantic, sink);
    }
    return {std::move(first), std::move(second)};
}

} // namespace shaderpot::cg
