#include "app/window/preset_place_dialog.h"

#include "core/formats/preset/library.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace shaderpot {

std::optional<PresetPlace> askForPresetPlace(QWidget* parent, const QString& title)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(QObject::tr("Save as Preset"));
    dialog.setMinimumWidth(380);
    auto* name = new QLineEdit(title);
    name->selectAll();
    auto* place = new QComboBox;
    place->addItem(QObject::tr("My presets"), userPresetFolder());
    place->addItem(QObject::tr("Another folder…"));
    QObject::connect(place, &QComboBox::activated, &dialog, [&](int index) {
        if (index != place->count() - 1)
            return;
        const QString folder =
            QFileDialog::getExistingDirectory(&dialog, QObject::tr("Where the Preset's Folder Goes"));
        if (!folder.isEmpty())
            place->insertItem(index, QDir::toNativeSeparators(folder), folder);
        place->setCurrentIndex(folder.isEmpty() ? 0 : index);
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(name, &QLineEdit::textChanged, &dialog, [&](const QString& text) {
        buttons->button(QDialogButtonBox::Save)->setEnabled(!text.trimmed().isEmpty());
    });
    auto* form = new QFormLayout(&dialog);
    form->addRow(QObject::tr("&Name"), name);
    form->addRow(QObject::tr("&In"), place);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    const QString chosen = name->text().trimmed();
    return PresetPlace{chosen, newPresetFolder(place->currentData().toString(), chosen)};
}

} // namespace shaderpot
