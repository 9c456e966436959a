#include "app/workshop/sky_export_dialog.h"

#include "app/dialogs/messages.h"
#include "core/assets/image/image_file.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QSpinBox>

namespace shaderpot {

SkyExportDialog::SkyExportDialog(const QString& title, int size, bool isHdr, QWidget* parent)
    : QDialog(parent), isHdr_(isHdr), form_(new QFormLayout(this)), layout_(new QComboBox),
      type_(new QComboBox), size_(new QSpinBox),
      prefilters_(new QCheckBox(tr("&Prefilter the mipmaps for glossy reflections"))),
      mapsTones_(new QCheckBox(tr("&Roll highlights off, instead of clipping them")))
{
    setWindowTitle(title);
    layout_->setObjectName("layout");
    type_->setObjectName("type");
    size_->setObjectName("size");
    layout_->addItem(tr("Cubemap with mipmaps"));
    for (int layout = 0; layout < layoutNames().size(); ++layout)
        layout_->addItem(layoutTitle(Layout(layout)));
    size_->setRange(1, maxFaceSide);
    size_->setValue(size);
    size_->setSuffix(tr(" px"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    form_->addRow(tr("&Layout"), layout_);
    form_->addRow(tr("File &type"), type_);
    form_->addRow(tr("&Face size"), size_);
    form_->addRow(prefilters_);
    form_->addRow(mapsTones_);
    form_->setRowVisible(mapsTones_, isHdr);
    form_->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(layout_, &QComboBox::currentIndexChanged, this, &SkyExportDialog::followLayout);
    connect(type_, &QComboBox::currentIndexChanged, this, &SkyExportDialog::followType);
    followLayout();
}

void SkyExportDialog::addFirstRow(const QString& label, QWidget* control)
{
    form_->insertRow(0, label, control);
}

std::optional<Layout> SkyExportDialog::chosenLayout() const
{
    return layout_->currentIndex() == 0 ? std::nullopt : std::optional(Layout(layout_->currentIndex() - 1));
}

void SkyExportDialog::followLayout()
{
    const QString before = type_->currentText();
    const QStringList low{"PNG", "JPG", "TGA", "TIF", "WEBP"};
    const QStringList high{"EXR", "HDR"};
    type_->clear();
    type_->addItems(!chosenLayout() ? QStringList{"DDS", "KTX2", "KTX"} : isHdr_ ? high + low : low + high);
    type_->setCurrentText(before);
    prefilters_->setEnabled(!chosenLayout());
    prefilters_->setChecked(prefilters_->isChecked() && !chosenLayout());
}

void SkyExportDialog::followType()
{
    const ImageFileType* type = imageFileTypeOf('.' + type_->currentText());
    mapsTones_->setEnabled(isHdr_ && type && !isHdr(type->widest));
    mapsTones_->setChecked(mapsTones_->isEnabled());
}

int SkyExportDialog::faceSize() const
{
    return size_->value();
}

std::optional<SkyExport> SkyExportDialog::askForSettings(const QString& stem)
{
    if (exec() != Accepted)
        return std::nullopt;
    const QString extension = type_->currentText().toLower();
    SkyExport settings{askWhereToSave(parentWidget(), windowTitle(), stem + '.' + extension,
                                      tr("%1 files (*.%2)").arg(type_->currentText(), extension)),
                       chosenLayout()};
    if (settings.path.isEmpty())
        return std::nullopt;
    settings.prefilters = prefilters_->isChecked();
    settings.grading.mapsTones = mapsTones_->isChecked();
    if (settings.layout != Layout::Faces)
        return settings;
    if (!settings.path.contains("{face}"))
        settings.path.insert(settings.path.lastIndexOf('.'), "_{face}");
    // Six files are written, under names that the file dialog did not check, so ask before replacing any.
    for (const char* face : faceFileNames) {
        const QFileInfo file(QString(settings.path).replace("{face}", face));
        if (file.exists()) {
            return ask(parentWidget(), tr("Replace %1 and its siblings?").arg(file.fileName()),
                       tr("They are there already."),
                       QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes
                       ? std::optional(settings)
                       : std::nullopt;
        }
    }
    return settings;
}

} // namespace shaderpot
