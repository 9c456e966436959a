#pragma once

#include <QDoubleSpinBox>
#include <glm/vec4.hpp>

class QHBoxLayout;

namespace shaderpot {

/// Edits up to four numbers.
class ValueControl : public QWidget {
    Q_OBJECT
public:
    /// Shows a value, without reporting an edit.
    void setValue(glm::vec4 value);
    glm::vec4 value() const { return value_; }

Q_SIGNALS:
    void edited(glm::vec4 value);
    /// The edits since the last time belong together, as one undo step.
    void finished();

protected:
    ValueControl();

    virtual void display() = 0;
    void edit(glm::vec4 value);
    void editComponent(int component, float number);
    QHBoxLayout& row() const;

private:
    glm::vec4 value_{0};
};

/// A number as code spells it, with no idle zeros. A decimal comma is understood too.
class NumberField : public QDoubleSpinBox {
public:
    NumberField();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    QString textFromValue(double value) const override;
    double valueFromText(const QString& text) const override;
    QValidator::State validate(QString& text, int& position) const override;
    void wheelEvent(QWheelEvent* event) override;
};

/// A field for each letter of `components`. Dragging a letter changes its number.
ValueControl* makeNumbersControl(const QString& components, bool isWhole = false);
/// With a `power` above 1, more of the slider goes to the numbers near 0.
ValueControl* makeSliderControl(float minimum, float maximum, bool isWhole = false, float power = 1);
ValueControl* makeSwitchControl();
ValueControl* makeChoiceControl(const std::vector<std::pair<QString, float>>& choices);
/// An HDR colour has an intensity too, in stops.
ValueControl* makeColorControl(const QString& title, bool hasAlpha, bool isHdr = false);

} // namespace shaderpot
