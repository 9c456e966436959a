#include "app/panels/value_controls.h"

#include <QAbstractButton>
#include <QColorDialog>
#include <QCoreApplication>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <cmath>
#include <glm/common.hpp>
#include <glm/vec3.hpp>

namespace shaderpot {

namespace {

QColor toColor(glm::vec4 value)
{
    value = glm::clamp(value, 0.f, 1.f);
    return QColor::fromRgbF(value.r, value.g, value.b, value.a);
}

/// The colour, over a bar whose length is its alpha.
class Swatch : public QAbstractButton {
public:
    QSize sizeHint() const override { return {60, fontMetrics().height() + 6}; }

    QColor color;
    bool showsAlpha = false;

protected:
    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(palette().color(hasFocus() ? QPalette::Link : QPalette::Mid));
        painter.setBrush(QColor(color.rgb()));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
        // Without its number, white or dark grey looks like an empty field.
        painter.setPen(qGray(color.rgb()) > 128 ? QColor(0, 0, 0, 170) : QColor(255, 255, 255, 190));
        if (const QString name = color.name().toUpper(); fontMetrics().horizontalAdvance(name) + 6 < width())
            painter.drawText(rect(), Qt::AlignCenter, name);
        if (showsAlpha && color.alpha() < 255) {
            const QRectF bar(2, height() - 5, width() - 4, 3);
            painter.fillRect(bar, Qt::black);
            painter.fillRect(QRectF(bar.topLeft(), QSizeF(bar.width() * color.alphaF(), bar.height())),
                             Qt::white);
        }
    }
};

class ColorControl : public ValueControl {
    Q_DECLARE_TR_FUNCTIONS(ColorControl)

public:
    ColorControl(QString title, bool hasAlpha, bool isHdr) : swatch_(new Swatch), title_(std::move(title))
    {
        swatch_->showsAlpha = hasAlpha;
        row().addWidget(swatch_, 1);
        connect(swatch_, &Swatch::clicked, this, &ColorControl::openPicker);
        if (!isHdr)
            return;
        intensityField_ = new NumberField;
        intensityField_->setRange(-16, 16);
        intensityField_->setToolTip(tr("Intensity, in stops: each doubles the colour"));
        intensityField_->setAccessibleName(tr("Intensity"));
        auto* caption = new QLabel(tr("HDR"));
        caption->setForegroundRole(QPalette::PlaceholderText);
        row().addWidget(caption);
        row().addWidget(intensityField_, 1);
        connect(intensityField_, &NumberField::valueChanged, this,
                [this](double stops) { editAs(base(), float(stops)); });
        connect(intensityField_, &NumberField::editingFinished, this, &ValueControl::finished);
    }

protected:
    void display() override
    {
        const glm::vec4 color = value();
        if (intensityField_) {
            // A colour from elsewhere gets the least intensity that explains it.
            if (color != lastEdit_)
                intensity_ = std::log2(std::max({color.r, color.g, color.b, 1.f}));
            const QSignalBlocker blocker(intensityField_);
            intensityField_->setValue(intensity_);
        }
        swatch_->color = toColor(base());
        QStringList numbers;
        for (int i = 0; i < (swatch_->showsAlpha ? 4 : 3); ++i)
            numbers << QString::number(color[i], 'g', 3);
        swatch_->setToolTip(numbers.join(", "));
        swatch_->update();
    }

private:
    glm::vec4 base() const { return {glm::vec3(value()) / std::exp2(intensity_), value().a}; }

    void editAs(glm::vec4 color, float intensity)
    {
        intensity_ = intensity;
        lastEdit_ = {glm::vec3(color) * std::exp2(intensity), color.a};
        edit(lastEdit_);
    }

    /// The picture follows the picker; Cancel goes back.
    void openPicker()
    {
        auto* picker = new QColorDialog(this);
        picker->setAttribute(Qt::WA_DeleteOnClose);
        picker->setWindowTitle(title_);
        picker->setOption(QColorDialog::DontUseNativeDialog); // Native pickers do not all report as they go.
        picker->setOption(QColorDialog::ShowAlphaChannel, swatch_->showsAlpha);
        picker->setCurrentColor(swatch_->color);
        connect(picker, &QColorDialog::currentColorChanged, this, [this](const QColor& color) {
            editAs({color.redF(), color.greenF(), color.blueF(), color.alphaF()}, intensity_);
        });
        connect(picker, &QDialog::finished, this, [this, before = value()](int result) {
            if (result == QDialog::Rejected && value() != before)
                edit(before);
            Q_EMIT finished();
        });
        picker->open();
    }

    Swatch* swatch_;
    QString title_;
    NumberField* intensityField_ = nullptr;
    float intensity_ = 0;
    glm::vec4 lastEdit_{-1};
};

} // namespace

ValueControl* makeColorControl(const QString& title, bool hasAlpha, bool isHdr)
{
    return new ColorControl(title, hasAlpha, isHdr);
}

} // namespace shaderpot
