#include "app/panels/inspector.h"

#include "app/document/preview.h"
#include "app/panels/form.h"
#include "app/panels/property_controls.h"
#include "app/panels/texture_row.h"
#include "app/panels/value_controls.h"

#include <QScrollBar>

namespace shaderpot {

using shaderlab::Property;
using shaderlab::PropertyType;

namespace {

bool haveSameControls(const Effect* a, const Effect* b)
{
    return a && b ? a->properties == b->properties && a->keywordChoices == b->keywordChoices &&
                        a->scriptUniforms == b->scriptUniforms && a->conventions == b->conventions
                  : a == b;
}

void addNumbers(Form& form, const Property& property, ValueControl* control, bool isWide = false)
{
    const auto reset = [property](Look& look) {
        look.material.numbers.erase(property.name);
        for (const std::string& keyword :
             keywordsOf(property)) // Set by hand, one would overrule the control.
            look.material.numbers.erase(keyword);
    };
    form.bind(
        control, labelOf(property), [=](const Look& look) { return numbersOf(look.material, property); },
        [=](Look& look, glm::vec4 value) {
            // Only what differs is kept, so that the rest follows an edit to the default.
            reset(look);
            if (value != numbersOf(look.material, property))
                look.material.numbers[property.name] = value;
        });
    control->setObjectName(QString::fromStdString(property.name));
    form.addRow({labelOf(property), control, control->objectName(), isWide, reset});
}

void addDecorations(Form& form, const Property& property)
{
    constexpr int usualSpace = 6;
    for (const shaderlab::Attribute& attribute : property.attributes) {
        const QString argument = QString::fromStdString(attribute.arguments).trimmed();
        if (attribute.drawer() == "Header")
            form.addHeading(argument);
        else if (attribute.drawer() == "Space")
            form.addSpace(argument.isEmpty() ? usualSpace : int(std::clamp(argument.toFloat(), 0.f, 200.f)));
    }
}

void addKeywords(Form& form, const shaderlab::KeywordSet& keywords)
{
    const bool isSwitch = keywords.size() == 2 && keywords[0].empty();
    std::vector<std::pair<QString, float>> choices;
    for (const std::string& keyword : keywords)
        choices.emplace_back(keyword.empty() ? Inspector::tr("None") : QString::fromStdString(keyword),
                             choices.size());

    const auto read = [keywords](const Look& look) {
        const auto isOn = [&](const std::string& each) {
            return numbersOf(look.material, each, glm::vec4(0)).x != 0;
        };
        return glm::vec4((std::ranges::find_if(keywords, isOn) - keywords.begin()) % std::ssize(keywords));
    };
    const auto reset = [keywords](Look& look) {
        for (const std::string& keyword : keywords)
            look.material.numbers.erase(keyword);
    };
    const auto write = [=](Look& look, glm::vec4 index) {
        reset(look);
        if (index.x > 0)
            look.material.numbers[keywords[size_t(index.x)]] = glm::vec4(1, 0, 0, 0);
    };
    const QString label = isSwitch ? choices[1].first : Inspector::tr("One of");
    ValueControl* control = form.bind(isSwitch ? makeSwitchControl() : makeChoiceControl(choices),
                                      Inspector::tr("Keyword"), read, write);
    control->setObjectName(choices.back().first);
    form.addRow({label, control, {}, false, reset});
}

void addScriptUniform(Form& form, const Preview& preview, const ScriptUniform& uniform)
{
    constexpr int mostRows = 16;
    if (uniform.property.isTexture())
        return addTextureRow(form, preview, uniform.property);
    for (int row = 0; row < std::min(uniform.rows, mostRows); ++row) {
        Property property = uniform.property;
        if (uniform.rows > 1)
            property.label = property.name = rowName(property.name, row);
        addNumbers(form, property, controlFor(property, uniform.components),
                   property.type == PropertyType::Vector && uniform.components > 2);
    }
    if (uniform.rows > mostRows)
        form.addNote(Inspector::tr("The first %1 of %2 are shown.").arg(mostRows).arg(uniform.rows));
}

void addRenderQueue(Form& form)
{
    form.addSpace(4);
    addNumbers(form,
               {.name = shaderlab::renderQueueValue,
                .label = Inspector::tr("Render queue").toStdString(),
                .defaultValue = {-1}},
               makeChoiceControl({{Inspector::tr("From the shader"), -1},
                                  {"Background", 1000},
                                  {"Geometry", 2000},
                                  {"AlphaTest", 2450},
                                  {"Transparent", 3000},
                                  {"Overlay", 4000}}));
}

void addControls(Form& form, const Preview& preview, const Effect& effect)
{
    if (effect.properties.empty() && !effect.conventions.hasPropertiesBlock)
        form.addNote(Inspector::tr(
            "This shader has no uniforms. Add one to get a control here:\n\nuniform float amount = 0.5;"));
    else if (effect.properties.empty())
        form.addNote(Inspector::tr("This shader has no Properties. Add one to get a control here:\n\n_Amount "
                                   "(\"Amount\", Range(0, 1)) = 0.5"));
    for (const Property& property : effect.properties) {
        if (property.attribute("HideInInspector"))
            continue;
        addDecorations(form, property);
        if (property.isTexture())
            addTextureRow(form, preview, property);
        else
            addNumbers(form, property, controlFor(property), property.type == PropertyType::Vector);
    }
    if (effect.conventions.takesRenderQueue)
        addRenderQueue(form);
    if (!effect.keywordChoices.empty())
        form.addHeading(Inspector::tr("Keywords"));
    for (const KeywordChoice& choice : effect.keywordChoices)
        addKeywords(form, choice.keywords);
    if (!effect.scriptUniforms.empty())
        form.addHeading(Inspector::tr("Set by a script in Unity"));
    for (const ScriptUniform& uniform : effect.scriptUniforms)
        addScriptUniform(form, preview, uniform);
}

} // namespace

Inspector::Inspector(Document& document, Preview& preview) : document_(document), preview_(preview)
{
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    connect(&preview, &Preview::compiled, this, &Inspector::followEffect);
}

/// Rebuilds only when the controls change, so that typing leaves the panel still.
void Inspector::followEffect()
{
    const bool isSame = widget() && haveSameControls(shown_.get(), preview_.effect().get());
    shown_ = preview_.effect();
    if (isSame)
        return;

    auto* form = new Form(document_);
    if (shown_)
        addControls(*form, preview_, *shown_);
    else
        form->addNote(tr("The shader's Properties appear here once it compiles."));

    const int scrolled = verticalScrollBar()->value();
    if (QWidget* previous = takeWidget())
        previous->deleteLater(); // One of its dialogs may be open.
    setWidget(form);
    verticalScrollBar()->setValue(scrolled);
}

} // namespace shaderpot
