#include "app/window/export_dialog.h"

#include "core/gpu/image_renderer.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QStandardItemModel>

namespace shaderpot {

namespace {

template <typename Box, typename Number>
Box* makeBox(const char* name, Number low, Number high, Number value, const QString& suffix)
{
    auto* box = new Box;
    box->setObjectName(name);
    box->setRange(low, high);
    box->setValue(value);
    box->setSuffix(suffix);
    box->setButtonSymbols(Box::NoButtons);
    return box;
}

} // namespace

ExportDialog::ExportDialog(PictureExport::Motion motion, QSize viewportSize, double time, QWidget* parent)
    : QDialog(parent), form_(new QFormLayout(this)), motion_(new QComboBox),
      width_(makeBox<QSpinBox>("width", 1, maxPictureSide, viewportSize.width(), tr(" px"))),
      height_(makeBox<QSpinBox>("height", 1, maxPictureSide, viewportSize.height(), tr(" px"))),
      start_(makeBox<QDoubleSpinBox>("start", 0.0, 1e6, time, tr(" s"))),
      length_(makeBox<QDoubleSpinBox>("length", 0.01, 800.0, 6.0, tr(" s"))),
      rate_(makeBox<QSpinBox>("rate", 1, 120, 30, tr(" frames a second"))), format_(new QComboBox)
{
    setWindowTitle(tr("Export"));
    motion_->addItems(
        {tr("A still picture"), tr("A range of time"), tr("A turntable: once around the object")});
    motion_->setCurrentIndex(int(motion));
    format_->addItems({tr("Numbered PNGs in a new folder"),
                       canExportVideo() ? tr("A video") : tr("A video (install ffmpeg)")});
    static_cast<QStandardItemModel*>(format_->model())->item(1)->setEnabled(canExportVideo());

    auto* sizes = new QComboBox;
    sizes->addItem(tr("As the viewport"), viewportSize);
    sizes->addItem(tr("Twice the viewport"), 2 * viewportSize);
    for (const QSize size : {QSize(1280, 720), QSize(1920, 1080), QSize(3840, 2160), QSize(1024, 1024)})
        sizes->addItem(QString("%1 × %2").arg(size.width()).arg(size.height()), size);
    connect(sizes, &QComboBox::activated, this, [this, sizes] {
        width_->setValue(sizes->currentData().toSize().width());
        height_->setValue(sizes->currentData().toSize().height());
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Export…"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    form_->setSizeConstraint(QLayout::SetFixedSize);
    form_->addRow(tr("&What"), motion_);
    form_->addRow(tr("&Size"), sizes);
    form_->addRow(tr("W&idth"), width_);
    form_->addRow(tr("&Height"), height_);
    form_->addRow(tr("&Time"), start_);
    form_->addRow(tr("&Length"), length_);
    form_->addRow(tr("&Rate"), rate_);
    form_->addRow(tr("&Format"), format_);
    form_->addRow(buttons);
    connect(motion_, &QComboBox::currentIndexChanged, this, &ExportDialog::showFittingRows);
    showFittingRows();
}

void ExportDialog::showFittingRows()
{
    for (QWidget* field : std::initializer_list<QWidget*>{length_, rate_, format_})
        form_->setRowVisible(field, settings().motion != PictureExport::Motion::Still);
}

PictureExport ExportDialog::settings() const
{
    const auto motion = PictureExport::Motion(motion_->currentIndex());
    const int frames =
        motion == PictureExport::Motion::Still ? 1 : std::max(qRound(length_->value() * rate_->value()), 1);
    return {{}, {width_->value(), height_->value()}, motion, frames, rate_->value()};
}

float ExportDialog::startTime() const
{
    return float(start_->value());
}

bool ExportDialog::wantsVideo() const
{
    return format_->currentIndex() == 1;
}

} // namespace shaderpot
