#include "app/panels/inspector.h"

#include "app/document/preview.h"
#include "app/panels/asset_picker.h"
#include "app/panels/form.h"
#include "app/panels/image_slot.h"
#include "app/panels/value_controls.h"
#include "core/cubemap/cubemap.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollBar>

namespace shaderpot {

using shaderlab::Property;
using shaderlab::PropertyType;

namespace {

QString labelOf(const Property& property)
{
    const QString label = QString::fromStdString(property.label).trimmed();
    return label.isEmpty() ? QString::fromStdString(property.name) : label;
}

/// `[Enum(Off, 0, On, 1)]`. Empty for the form that names a C# type.
std::vector<std::pair<QString, float>> choicesOf(const Property& property)
{
    const shaderlab::Attribute* attribute = property.attribute("Enum");
    const QStringList parts = QString::fromStdString(attribute ? attribute->arguments : "").split(',');
    std::vector<std::pair<QString, float>> choices;
    for (qsizetype i = 0; i + 1 < parts.size(); i += 2)
        choices.emplace_back(parts[i].trimmed(), parts[i + 1].toFloat());
    return choices;
}

ValueControl* controlFor(const Property& property)
{
    if (property.type == PropertyType::Color)
        return makeColorControl(labelOf(property), true);
    if (property.type == PropertyType::Vector)
        return makeNumbersControl("XYZW");
    if (const auto choices = choicesOf(property); !choices.empty())
        return makeChoiceControl(choices);
    if (property.attribute("Toggle") || property.attribute("ToggleUI") ||
        property.attribute("MaterialToggle"))
        return makeSwitchControl();
    if (property.type == PropertyType::Range)
        return makeSliderControl(property.minimum, property.maximum,
                                 property.attribute("IntRange") != nullptr);
    return makeNumbersControl("↔", property.type == PropertyType::Int);
}

QWidget* makeTilingAndOffset(Form& form, const Property& texture)
{
    auto* box = new QWidget;
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    const std::string name = texture.name + "_ST";
    for (const int first : {0, 2}) {
        const QString title = first == 0 ? Inspector::tr("Tiling") : Inspector::tr("Offset");
        const auto read = [=](const Look& look) {
            const glm::vec4 all = numbersOf(look.material, name, defaultTilingAndOffset);
            return glm::vec4(all[first], all[first + 1], 0, 0);
        };
        const auto write = [=](Look& look, glm::vec4 pair) {
            glm::vec4 all = numbersOf(look.material, name, defaultTilingAndOffset);
            all[first] = pair.x;
            all[first + 1] = pair.y;
            look.material[name] = all;
        };
        ValueControl* control = form.bind(makeNumbersControl("XY"), title, read, write);
        control->setObjectName(QString::fromStdString(name + (first == 0 ? ".xy" : ".zw")));
        grid->addWidget(new QLabel(title), first / 2, 0);
        grid->addWidget(control, first / 2, 1);
    }
    return box;
}

} // namespace

Inspector::Inspector(Document& document, Preview& preview) : document_(document), preview_(preview)
{
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    connect(&preview, &Preview::compiled, this, &Inspector::followEffect);
}

/// Rebuilds only when the Properties change, so that typing leaves the panel still.
void Inspector::followEffect()
{
    const Effect* effect = preview_.effect().get();
    const auto properties = effect ? std::optional(effect->properties) : std::nullopt;
    if (widget() && properties == properties_)
        return;
    properties_ = properties;

    auto* form = new Form(document_);
    if (!effect)
        form->addNote(tr("The shader's Properties appear here once it compiles."));
    else if (effect->properties.empty())
        form->addNote(tr("This shader has no Properties. Add one to get a control here:\n\n_Amount "
                         "(\"Amount\", Range(0, 1)) = 0.5"));
    for (const Property& property : properties.value_or(std::vector<Property>())) {
        if (const shaderlab::Attribute* header = property.attribute("Header"))
            form->addHeading(QString::fromStdString(header->arguments));
        if (property.attribute("HideInInspector"))
            continue;
        if (property.isTexture())
            addTexture(*form, property);
        else
            addNumbers(*form, property);
    }
    const int scrolled = verticalScrollBar()->value();
    if (QWidget* previous = takeWidget())
        previous->deleteLater(); // One of its dialogs may be open.
    setWidget(form);
    verticalScrollBar()->setValue(scrolled);
}

void Inspector::addNumbers(Form& form, const Property& property)
{
    ValueControl* control = form.bind(
        controlFor(property), labelOf(property),
        [=](const Look& look) { return numbersOf(look.material, property); },
        [=](Look& look, glm::vec4 value) {
            // Only what differs is kept, so that the rest follows an edit to the default.
            look.material.erase(property.name);
            if (value != numbersOf(look.material, property))
                look.material[property.name] = value;
        });
    control->setObjectName(QString::fromStdString(property.name));
    form.addRow({labelOf(property), control, control->objectName(), property.type == PropertyType::Vector,
                 [name = property.name](Look& look) { look.material.erase(name); }});
}

void Inspector::addTexture(Form& form, const Property& property)
{
    const bool isCube = property.type == PropertyType::Cube;
    const QString label = labelOf(property);
    const std::string name = property.name;
    if (!isCube && property.type != PropertyType::Texture2D)
        return form.addNote(tr("%1: 3D and array textures cannot be loaded yet.").arg(label));

    const AssetKind kind = isCube ? AssetKind::Environment : AssetKind::Texture;
    const auto read = [name](const Look& look) { return imageOf(look.material, name); };
    const auto write = [name](Look& look, const QString& path) {
        look.material.erase(name);
        if (!path.isEmpty())
            look.material[name] = path;
    };
    const auto choose = [&form, label, write](const QString& path) {
        if (!path.isEmpty())
            form.change(tr("Change %1").arg(label), [&](Look& look) { write(look, path); });
    };

    auto* slot = new ImageSlot;
    slot->setAccessibleName(label);
    connect(slot, &ImageSlot::fileDropped, &form, choose);
    connect(slot, &ImageSlot::clicked, &form,
            [this, kind, read, choose] { choose(askForAsset(this, kind, read(document_.look()))); });
    const auto showImage = [this, slot, name, isCube, read,
                            fallback = QString::fromStdString(property.defaultTexture)] {
        const SceneAssets& assets = preview_.loaded().assets;
        const bool isSet = !read(document_.look()).isEmpty();
        const Cubemap* cube = assets.cubemaps.contains(name) ? assets.cubemaps.at(name).get()
                              : isSet                        ? nullptr
                                                             : assets.environment.get();
        const Mipmaps* flat = assets.textures.contains(name) ? assets.textures.at(name).get() : nullptr;
        slot->setImage(isCube && cube ? &cube->faces[4] : flat, isSet                ? tr("missing")
                                                                : fallback.isEmpty() ? tr("none")
                                                                                     : fallback);
    };
    connect(&preview_, &Preview::assetsLoaded, slot, showImage);
    showImage();

    auto* box = new QWidget;
    box->setObjectName(QString::fromStdString(name));
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    grid->addWidget(slot, 0, 0, 2, 1, Qt::AlignTop);
    grid->addWidget(form.bind(new AssetPicker(kind, isCube ? tr("The scene's environment") : tr("None")),
                              label, read, write),
                    0, 1);
    if (!isCube && !property.attribute("NoScaleOffset"))
        grid->addWidget(makeTilingAndOffset(form, property), 1, 1);
    form.addRow({label, box, box->objectName(), true, [name](Look& look) {
                     look.material.erase(name);
                     look.material.erase(name + "_ST");
                 }});
}

} // namespace shaderpot
