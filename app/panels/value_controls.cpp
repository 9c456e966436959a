#include "app/panels/value_controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QSlider>

namespace shaderpot {

namespace {

std::optional<double> parseNumber(QString text)
{
    bool isNumber = false;
    // NFKC turns the full-width digits of an input method into ASCII.
    const double number =
        text.replace(',', '.').normalized(QString::NormalizationForm_KC).toDouble(&isNumber);
    return isNumber && std::isfinite(float(number)) ? std::optional(number) : std::nullopt;
}

double signedPower(double number, double power)
{
    return std::copysign(std::pow(std::abs(number), power), number);
}

class DragHandle : public QLabel {
public:
    DragHandle(const QString& text, NumberField& field) : QLabel(text), field_(field)
    {
        setCursor(Qt::SizeHorCursor);
        setForegroundRole(QPalette::PlaceholderText);
        setToolTip(ValueControl::tr("Drag to change"));
    }

protected:
    void mousePressEvent(QMouseEvent* event) override
    {
        startX_ = event->pos().x();
        start_ = field_.value();
    }

    void mouseMoveEvent(QMouseEvent* event) override
    {
        const double step = field_.singleStep() / 10 * std::max(1.0, std::round(std::sqrt(std::abs(start_))));
        field_.setValue(start_ + step * (event->pos().x() - startX_));
    }

    void mouseReleaseEvent(QMouseEvent*) override { Q_EMIT field_.editingFinished(); }

private:
    NumberField& field_;
    int startX_ = 0;
    double start_ = 0;
};

class NumbersControl : public ValueControl {
public:
    NumbersControl(const QString& components, bool isWhole)
    {
        for (const QChar letter : components)
            row().insertWidget(row().count() - 1, new DragHandle(letter, addField(isWhole)));
    }

protected:
    NumberField& addField(bool isWhole)
    {
        auto* field = new NumberField;
        if (isWhole) {
            field->setDecimals(0);
            field->setSingleStep(1);
        }
        connect(field, &NumberField::valueChanged, this,
                [this, component = int(fields_.size())](double number) {
                    editComponent(component, float(number));
                });
        connect(field, &NumberField::editingFinished, this, &ValueControl::finished);
        row().addWidget(field, 1);
        return *fields_.emplace_back(field);
    }

    void display() override
    {
        for (size_t i = 0; i < fields_.size(); ++i) {
            const QSignalBlocker blocker(fields_[i]);
            if (float(fields_[i]->value()) != value()[int(i)])
                fields_[i]->setValue(value()[int(i)]);
        }
    }

private:
    std::vector<NumberField*> fields_;
};

class SliderControl : public NumbersControl {
public:
    SliderControl(float minimum, float maximum, bool isWhole, float power)
        : NumbersControl({}, isWhole), slider_(new QSlider(Qt::Horizontal)), power_(power),
          minimum_(signedPower(minimum, 1 / power_)), span_(signedPower(maximum, 1 / power_) - minimum_)
    {
        const int steps = isWhole ? int(std::clamp(std::abs(span_), 1.0, 1e6)) : 1000;
        slider_->setRange(0, steps);
        slider_->setSingleStep(std::max(steps / 100, 1));
        slider_->setPageStep(std::max(steps / 10, 1));
        slider_->setMinimumWidth(50);
        slider_->installEventFilter(this);
        row().addWidget(slider_, 100);
        NumberField& field = addField(isWhole);
        field.setMinimumWidth(field.sizeHint().width());
        connect(slider_, &QSlider::valueChanged, this, [this, steps](int step) {
            editComponent(0, float(signedPower(minimum_ + span_ * step / steps, power_)));
        });
        connect(slider_, &QSlider::sliderReleased, this, &ValueControl::finished);
    }

protected:
    void display() override
    {
        NumbersControl::display();
        const QSignalBlocker blocker(slider_);
        const double fraction =
            span_ == 0 ? 0 : std::clamp((signedPower(value().x, 1 / power_) - minimum_) / span_, 0.0, 1.0);
        slider_->setValue(qRound(fraction * slider_->maximum()));
    }

    /// The wheel scrolls the panel.
    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() != QEvent::Wheel)
            return false;
        event->ignore();
        return true;
    }

private:
    QSlider* slider_;
    double power_;
    double minimum_;
    double span_;
};

class SwitchControl : public ValueControl {
public:
    SwitchControl() : box_(new QCheckBox)
    {
        row().addWidget(box_);
        connect(box_, &QCheckBox::clicked, this, [this](bool isOn) {
            editComponent(0, isOn ? 1 : 0);
            Q_EMIT finished();
        });
    }

protected:
    void display() override { box_->setChecked(value().x != 0); }

private:
    QCheckBox* box_;
};

class ChoiceControl : public ValueControl {
public:
    explicit ChoiceControl(const std::vector<std::pair<QString, float>>& choices) : box_(new QComboBox)
    {
        for (const auto& [title, number] : choices)
            box_->addItem(title, number);
        box_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        row().addWidget(box_);
        connect(box_, &QComboBox::activated, this, [this] {
            editComponent(0, box_->currentData().toFloat());
            Q_EMIT finished();
        });
    }

protected:
    void display() override
    {
        box_->setPlaceholderText(QString::number(value().x)); // For a number that has no name.
        box_->setCurrentIndex(box_->findData(value().x));
    }

private:
    QComboBox* box_;
};

} // namespace

ValueControl::ValueControl()
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
}

QHBoxLayout& ValueControl::row() const
{
    return *static_cast<QHBoxLayout*>(layout());
}

void ValueControl::setValue(glm::vec4 value)
{
    value_ = value;
    display();
}

void ValueControl::edit(glm::vec4 value)
{
    setValue(value);
    Q_EMIT edited(value);
}

void ValueControl::editComponent(int component, float number)
{
    glm::vec4 changed = value_;
    changed[component] = number;
    edit(changed);
}

NumberField::NumberField()
{
    setButtonSymbols(NoButtons);
    setDecimals(12);
    setRange(-1e30, 1e30);
    setSingleStep(0.1);
    setKeyboardTracking(false);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

QSize NumberField::sizeHint() const
{
    return {fontMetrics().horizontalAdvance("-0.000") + 12, QDoubleSpinBox::sizeHint().height()};
}

QSize NumberField::minimumSizeHint() const
{
    return {fontMetrics().horizontalAdvance("0.0") + 12, sizeHint().height()};
}

QString NumberField::textFromValue(double value) const
{
    return QString::number(value, 'g', std::abs(value) < 1 ? 3 : std::abs(value) < 1000 ? 4 : 7);
}

double NumberField::valueFromText(const QString& text) const
{
    // The text is rounded. Left as it is, it stands for the whole value.
    return text == textFromValue(value()) ? value() : parseNumber(text).value_or(value());
}

QValidator::State NumberField::validate(QString& text, int&) const
{
    return parseNumber(text) ? QValidator::Acceptable : QValidator::Intermediate;
}

void NumberField::wheelEvent(QWheelEvent* event)
{
    if (hasFocus())
        QDoubleSpinBox::wheelEvent(event);
    else
        event->ignore();
}

ValueControl* makeNumbersControl(const QString& components, bool isWhole)
{
    return new NumbersControl(components, isWhole);
}

ValueControl* makeSliderControl(float minimum, float maximum, bool isWhole, float power)
{
    return new SliderControl(minimum, maximum, isWhole, power);
}

ValueControl* makeSwitchControl()
{
    return new SwitchControl;
}

ValueControl* makeChoiceControl(const std::vector<std::pair<QString, float>>& choices)
{
    return new ChoiceControl(choices);
}

} // namespace shaderpot
