#include "app/panels/property_controls.h"

#include "app/panels/value_controls.h"

#include <map>

namespace shaderpot {

using shaderlab::Attribute;
using shaderlab::Property;
using shaderlab::PropertyType;

namespace {

using Choices = std::vector<std::pair<QString, float>>;

Choices numbered(const QStringList& names)
{
    Choices choices;
    for (const QString& name : names)
        choices.emplace_back(name, choices.size());
    return choices;
}

QStringList argumentsOf(const Attribute& attribute)
{
    QStringList arguments;
    for (const std::string& argument : attribute.argumentList())
        arguments << QString::fromStdString(argument);
    return arguments;
}

/// Those of UnityEngine.Rendering that render state takes. Empty for a type of the user's own.
Choices choicesOfType(const QString& type)
{
    static const std::map<QString, QString> members = {
        {"CullMode", "Off Front Back"},
        {"CompareFunction", "Disabled Never Less Equal LessEqual Greater NotEqual GreaterEqual Always"},
        {"BlendMode", "Zero One DstColor SrcColor OneMinusDstColor SrcAlpha OneMinusSrcColor DstAlpha "
                      "OneMinusDstAlpha SrcAlphaSaturate OneMinusSrcAlpha"},
        {"BlendOp", "Add Subtract ReverseSubtract Min Max"},
        {"StencilOp",
         "Keep Zero Replace IncrementSaturate DecrementSaturate Invert IncrementWrap DecrementWrap"}};
    const QString name = type.section('.', -1);
    if (name == "ColorWriteMask")
        return {{"None", 0}, {"Alpha", 1}, {"Blue", 2}, {"Green", 4}, {"Red", 8}, {"RGB", 14}, {"All", 15}};
    return members.contains(name) ? numbered(members.at(name).split(' ')) : Choices();
}

Choices choicesOf(const Property& property)
{
    if (const Attribute* keywords = property.attribute("KeywordEnum"))
        return numbered(argumentsOf(*keywords));
    const Attribute* attribute = property.attribute("Enum");
    const QStringList arguments = attribute ? argumentsOf(*attribute) : QStringList();
    if (arguments.size() == 1)
        return choicesOfType(arguments[0]);
    Choices choices;
    for (qsizetype i = 0; i + 1 < arguments.size(); i += 2)
        choices.emplace_back(arguments[i], arguments[i + 1].toFloat());
    return choices;
}

} // namespace

QString labelOf(const Property& property)
{
    const QString label = QString::fromStdString(property.label).trimmed();
    return label.isEmpty() ? QString::fromStdString(property.name) : label;
}

ValueControl* controlFor(const Property& property, int components)
{
    if (property.type == PropertyType::Color)
        return makeColorControl(labelOf(property), components == 4, property.attribute("HDR") != nullptr);
    if (property.type == PropertyType::Vector)
        return makeNumbersControl(QString("XYZW").left(components));
    if (const Choices choices = choicesOf(property); !choices.empty())
        return makeChoiceControl(choices);
    if (property.attribute("Toggle") || property.attribute("ToggleUI") || property.attribute("ToggleOff"))
        return makeSwitchControl();
    if (property.type != PropertyType::Range)
        return makeNumbersControl("↔", property.type == PropertyType::Int);
    const bool isWhole = property.attribute("IntRange") != nullptr;
    const Attribute* curve = isWhole ? nullptr : property.attribute("PowerSlider");
    const float power = curve ? argumentsOf(*curve).value(0).toFloat() : 1;
    return makeSliderControl(property.minimum, property.maximum, isWhole,
                             power >= 0.1f && power <= 100 ? power : 1);
}

} // namespace shaderpot
