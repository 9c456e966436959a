#include "core/lang/shadertoy/toy_inputs.h"

#include "core/base/ascii.h"
#include "core/lang/sema/glsl_constants.h"

#include <algorithm>

namespace shaderpot::shadertoy {

using lang::Base;
using lang::Variable;
using shaderlab::Property;
using shaderlab::PropertyType;

namespace {

/// Empty if no control suits the variable's type.
std::optional<Property> controlFor(const Variable& uniform)
{
    const lang::Type& type = uniform.type;
    Property property{std::string(uniform.name), std::string(uniform.name)};
    if (type.base == Base::Sampler2D || type.base == Base::Sampler3D || type.base == Base::SamplerCube) {
        property.type = type.base == Base::Sampler2D   ? PropertyType::Texture2D
                        : type.base == Base::Sampler3D ? PropertyType::Texture3D
                                                       : PropertyType::Cube;
        property.defaultTexture = "black";
        property.attributes = {{"NoScaleOffset"}};
    } else if (!type.isNumeric() || type.isGrid()) {
        return std::nullopt;
    } else if (type.isSingle()) {
        property.type = type.base == Base::Float ? PropertyType::Float : PropertyType::Int;
        if (type.base == Base::Bool)
            property.attributes = {{"ToggleUI"}};
    } else {
        // GLSL has no type for a colour, so go by the name.
        const bool isColor = type.base == Base::Float && type.columns >= 3 &&
                             ascii::upper(uniform.name).find("COL") != std::string::npos;
        property.type = isColor ? PropertyType::Color : PropertyType::Vector;
        property.defaultValue[3] = isColor && type.columns == 3 ? 1 : 0;
    }
    return property;
}

void takeDefault(Variable& uniform, Property& property, DiagnosticSink& sink)
{
    if (!uniform.initializer)
        return;
    if (const std::optional<std::vector<double>> scalars = lang::constantScalars(*uniform.initializer)) {
        for (size_t i = 0; i < scalars->size(); ++i)
            property.defaultValue[int(i)] = float((*scalars)[i]);
    } else {
        sink.error(uniform.location, {"uniform-value-not-constant",
                                      "a uniform's value must be plain numbers, such as vec2(0.5, -1.0)"});
    }
    uniform.initializer.reset();
}

} // namespace

std::string channelName(int channel)
{
    return "iChannel" + std::to_string(channel);
}

bool isSuppliedInput(std::string_view name)
{
    return ascii::isOneOf(name, {"iTime", "iGlobalTime", "iTimeDelta", "iFrameRate", "iFrame", "iChannelTime",
                                 "iDate", "iSampleRate", "iMouse", "iResolution", "iChannelResolution"});
}

std::vector<Property> takeProperties(lang::Program& program, std::span<const std::string> channels,
                                     DiagnosticSink& sink)
{
    std::vector<Property> properties;
    const auto add = [&](Variable& uniform) {
        std::optional<Property> property = controlFor(uniform);
        if (!property)
            return sink.error(uniform.location,
                              {"uniform-has-no-control",
                               "a uniform must be a scalar, a vector, a sampler2D or a samplerCube"});
        takeDefault(uniform, *property, sink);
        if (std::ranges::count(properties, property->name, &Property::name) == 0)
            properties.push_back(std::move(*property));
    };
    for (Variable& variable : program.variables) {
        if (variable.storage == Variable::Storage::Uniform && !variable.location.span.file->isBuiltIn() &&
            !isSuppliedInput(variable.name))
            add(variable);
    }
    // Our include comes first, so the first variable of a channel's name is ours.
    for (const std::string& channel : channels)
        add(*std::ranges::find(program.variables, channel, &Variable::name));
    return properties;
}

} // namespace shaderpot::shadertoy
