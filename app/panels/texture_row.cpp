#include "app/panels/texture_row.h"

#include "app/document/preview.h"
#include "app/panels/asset_picker.h"
#include "app/panels/form.h"
#include "app/panels/image_slot.h"
#include "app/panels/inspector.h"
#include "app/panels/property_controls.h"
#include "app/panels/value_controls.h"
#include "core/assets/cubemap/cubemap.h"
#include "core/scene/named_values.h"

#include <QGridLayout>
#include <QLabel>

namespace shaderpot {

using shaderlab::Property;
using shaderlab::PropertyType;

namespace {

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
            look.material.numbers[name] = all;
        };
        ValueControl* control = form.bind(makeNumbersControl("XY"), title, read, write);
        control->setObjectName(QString::fromStdString(name + (first == 0 ? ".xy" : ".zw")));
        grid->addWidget(new QLabel(title), first / 2, 0);
        grid->addWidget(control, first / 2, 1);
    }
    return box;
}

/// One of the inspector's choices among a texture's settings.
struct SettingChoice {
    QString name;
    QString title; ///< What follows a colon is only for the tool tip.
    std::vector<std::pair<QString, float>> options;
    int (*read)(const TextureSettings&);
    void (*write)(TextureSettings&, int);
};

std::vector<SettingChoice> settingChoices()
{
    using Filter = SamplerSettings::Filter;
    using Wrap = SamplerSettings::Wrap;
    using Type = TextureSettings::Type;
    static constexpr std::array filters{Filter::Trilinear, Filter::Point, Filter::Bilinear};
    return {{"wrap",
             Inspector::tr("Wrap"),
             {{Inspector::tr("Repeat"), 0}, {Inspector::tr("Clamp"), 1}, {Inspector::tr("Mirror"), 2}},
             [](const TextureSettings& settings) {
                 return int(std::min(settings.sampler.wrap[0], Wrap::Mirror));
             },
             [](TextureSettings& settings, int option) { settings.sampler.wrap.fill(Wrap(option)); }},
            {"filter",
             Inspector::tr("Filter: Smooth also blends between mipmaps"),
             {{Inspector::tr("Smooth"), 0}, {Inspector::tr("Point"), 1}, {Inspector::tr("Bilinear"), 2}},
             [](const TextureSettings& settings) {
                 return int(std::ranges::find(filters, settings.sampler.filter) - filters.begin());
             },
             [](TextureSettings& settings, int option) { settings.sampler.filter = filters.at(option); }},
            {"contents",
             Inspector::tr("Contents: data is never decoded from sRGB, and a normal map has its x in alpha"),
             {{Inspector::tr("Colour"), 0}, {Inspector::tr("Data"), 1}, {Inspector::tr("Normals"), 2}},
             [](const TextureSettings& settings) {
                 return settings.type == Type::NormalMap ? 2 : int(settings.isData);
             },
             [](TextureSettings& settings, int option) {
                 settings.isData = option > 0;
                 settings.type = option == 2 ? Type::NormalMap : Type::AsItsProperty;
             }}};
}

/// Lists the settings from a .meta file that have no control. It takes no room if there are none.
QWidget* makeOtherSettings(Form& form, const std::string& texture)
{
    auto* label = new QLabel;
    label->setObjectName(QString::fromStdString(texture + ".settings"));
    label->setWordWrap(true);
    label->setTextFormat(Qt::PlainText);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setToolTip(Inspector::tr("Import settings of this image. Choosing another image clears them."));
    form.follow(label, [&form, label, texture] {
        QStringList settings;
        for (const auto& [name, number] : importSettingsOf(settingsOf(form.look().material, texture))) {
            if (name != "filterMode")
                settings << QString("%1\u00a0%2").arg(QString::fromStdString(name)).arg(number);
        }
        label->setText(settings.join(", "));
        label->setMaximumHeight(settings.isEmpty() ? 0 : QWIDGETSIZE_MAX);
    });
    return label;
}

QWidget* makeImportSettings(Form& form, const Property& texture)
{
    auto* box = new QWidget;
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    const std::vector<SettingChoice> choices = settingChoices();
    for (int index = 0; index < int(choices.size()); ++index) {
        const SettingChoice& choice = choices[index];
        const auto read = [choice, name = texture.name](const Look& look) {
            return glm::vec4(float(choice.read(settingsOf(look.material, name))));
        };
        const auto write = [choice, name = texture.name](Look& look, glm::vec4 value) {
            choice.write(look.material.textures[name].settings, int(value.x));
        };
        ValueControl* control =
            form.bind(makeChoiceControl(choice.options), choice.title.section(':', 0, 0), read, write);
        control->setObjectName(QString::fromStdString(texture.name) + '.' + choice.name);
        control->setToolTip(choice.title);
        grid->addWidget(control, 0, index);
        grid->setColumnStretch(index, 1);
    }
    if (texture.type == PropertyType::Texture2D)
        return box;

    const auto readSlices = [name = texture.name](const Look& look) {
        const QSize slices = settingsOf(look.material, name).slices;
        return glm::vec4(slices.width(), slices.height(), 0, 0);
    };
    const auto writeSlices = [name = texture.name](Look& look, glm::vec4 value) {
        const glm::ivec4 grid(glm::clamp(value, 0.f, float(maxSlicesAcross)));
        look.material.textures[name].settings.slices = {grid.x, grid.y};
    };
    const QString title = Inspector::tr("Slices");
    ValueControl* control = form.bind(makeNumbersControl("XY", true), title, readSlices, writeSlices);
    control->setObjectName(QString::fromStdString(texture.name + ".slices"));
    control->setToolTip(
        Inspector::tr("The columns and rows of slices in the image. With 0, they are told from its shape."));
    grid->addWidget(new QLabel(title), 1, 0);
    grid->addWidget(control, 1, 1, 1, 2);
    return box;
}

} // namespace

void addTextureRow(Form& form, const Preview& preview, const Property& property)
{
    const bool isCube = property.type == PropertyType::Cube;
    const QString label = labelOf(property);
    const std::string name = property.name;
    if (property.type == PropertyType::CubeArray)
        return form.addNote(Inspector::tr("%1: arrays of cubemaps cannot be loaded.").arg(label));

    const AssetKind kind = isCube ? AssetKind::Environment : AssetKind::Texture;
    const auto read = [name](const Look& look) { return imageOf(look.material, name); };
    const auto write = [name](Look& look, const QString& path) { chooseImage(look.material, name, path); };
    const auto choose = [&form, label, write](const QString& path) {
        if (!path.isEmpty())
            form.change(Inspector::tr("Change %1").arg(label), [&](Look& look) { write(look, path); });
    };

    auto* slot = new ImageSlot;
    slot->setAccessibleName(label);
    QObject::connect(slot, &ImageSlot::fileDropped, &form, choose);
    QObject::connect(slot, &ImageSlot::clicked, &form,
                     [&form, kind, read, choose] { choose(askForAsset(&form, kind, read(form.look()))); });
    const auto showImage = [&form, &preview, slot, name, isCube, read,
                            fallback = QString::fromStdString(property.defaultTexture)] {
        const SceneAssets& assets = preview.loaded().assets;
        const bool isSet = !read(form.look()).isEmpty();
        const Cubemap* cube = assets.images.cubemaps.contains(name) ? assets.images.cubemaps.at(name).get()
                              : isSet                               ? nullptr
                                                                    : assets.environment.get();
        const Mipmaps* flat =
            assets.images.textures.contains(name) ? assets.images.textures.at(name).get() : nullptr;
        slot->setImage(isCube && cube ? &cube->faces[4] : flat, isSet ? Inspector::tr("missing")
                                                                : fallback.isEmpty() ? Inspector::tr("none")
                                                                                     : fallback);
        if (flat && preview.effect() &&
            settingsOf(form.look().material, name).resolvedFor(*preview.effect(), name).type ==
                TextureSettings::Type::NormalMap)
            slot->showAsNormalMap();
    };
    QObject::connect(&preview, &Preview::assetsLoaded, slot, showImage);
    showImage();

    auto* box = new QWidget;
    box->setObjectName(QString::fromStdString(name));
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    grid->addWidget(slot, 0, 0, 2, 1, Qt::AlignTop);
    grid->addWidget(form.bind(new AssetPicker(kind, isCube ? Inspector::tr("The scene's environment")
                                                           : Inspector::tr("None")),
                              label, read, write),
                    0, 1);
    if (!isCube && !property.attribute("NoScaleOffset"))
        grid->addWidget(makeTilingAndOffset(form, property), 1, 1);
    if (!isCube) {
        QWidget* settings = makeImportSettings(form, property);
        grid->addWidget(settings, 2, 0, 1, 2);
        form.follow(settings, [&form, settings, read] { settings->setHidden(read(form.look()).isEmpty()); });
    }
    grid->addWidget(makeOtherSettings(form, name), 3, 0, 1, 2);
    form.addRow({label, box, box->objectName(), true, [name](Look& look) {
                     look.material.textures.erase(name);
                     look.material.numbers.erase(name + "_ST");
                 }});
}

} // namespace shaderpot
