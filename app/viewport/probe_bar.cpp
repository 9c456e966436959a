#include "app/viewport/probe_bar.h"

#include "app/document/preview.h"
#include "app/panels/value_controls.h"
#include "app/theme/icons.h"
#include "app/viewport/viewport.h"
#include "core/scene/pass_lights.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFontDatabase>
#include <QLabel>
#include <QScopedValueRollback>
#include <QToolButton>

namespace shaderpot {

namespace {

QLabel* makeLabel(const char* name)
{
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setMinimumWidth(1); // Its text must not widen the pane.
    return label;
}

void setItems(QComboBox& box, const QStringList& items, int current)
{
    if (box.property("items") != items) {
        box.setProperty("items", items);
        box.clear();
        box.addItems(items);
    }
    box.setCurrentIndex(std::min(current, box.count() - 1));
}

} // namespace

ProbeBar::ProbeBar(Preview& preview, Viewport& viewport)
    : preview_(preview), viewport_(viewport), title_(makeLabel("probeTitle")),
      reading_(makeLabel("probeReading")), part_(new QComboBox), channel_(new QComboBox),
      isAutomatic_(new QCheckBox(tr("Auto"))), range_{new NumberField, new NumberField},
      iteration_(new QSpinBox), controls_(makeControls())
{
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(font().pointSizeF());
    reading_->setFont(fixed);
    reading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    reading_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QToolButton* close = iconButton("close", tr("Stop Probing"));
    auto* top = new QHBoxLayout;
    top->addWidget(title_);
    top->addWidget(reading_, 1);
    top->addWidget(close);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 2, 2, 2);
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(controls_);

    connect(close, &QToolButton::clicked, this, [&preview] {
        preview.probing().stop();
        preview.probing().setPin({});
    });
    connect(&preview.probing(), &Probing::changed, this, &ProbeBar::refresh);
    connect(&preview, &Preview::compiled, this, &ProbeBar::refresh);
    connect(&viewport, &Viewport::hoverMoved, this, &ProbeBar::showReading);
    connect(&viewport, &Viewport::frameDrawn, this, [this](const FrameReport& report) {
        results_ = report.probe;
        refresh();
    });
    hide();
}

QWidget* ProbeBar::makeControls()
{
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins(0, 0, 4, 0);
    row->setSpacing(4);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    controls->setMinimumWidth(1);
    const auto add = [&](QWidget* widget, const char* name, const QString& tip) {
        widget->setObjectName(name);
        widget->setAccessibleName(tip);
        widget->setToolTip(tip);
        row->addWidget(widget);
    };
    add(part_, "probePart", tr("The part to show"));
    add(channel_, "probeChannel",
        tr("The components to show. NaN is chequered in magenta, and infinity in cyan."));
    add(isAutomatic_, "probeAutomatic", tr("Let the values decide what is black and what is white"));
    add(range_[0], "probeLow", tr("The value that is black"));
    add(range_[1], "probeHigh", tr("The value that is white"));
    add(iteration_, "probeIteration",
        tr("Which time the line runs, counted from 0. Pixels that do not get that far are hatched."));
    row->addStretch();
    for (QComboBox* box : {part_, channel_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        connect(box, &QComboBox::activated, this, &ProbeBar::takeView);
    }
    for (NumberField* field : range_) {
        field->setFixedWidth(fontMetrics().horizontalAdvance("-0.00000") + 12);
        connect(field, &NumberField::valueChanged, this, [this] {
            if (!isRefreshing_)
                isAutomatic_->setChecked(false);
            takeView();
        });
    }
    iteration_->setRange(lang::lastVisit, 999'999);
    iteration_->setPrefix(tr("Iteration "));
    iteration_->setSpecialValueText(tr("Last iteration"));
    connect(isAutomatic_, &QCheckBox::clicked, this, &ProbeBar::takeView);
    connect(iteration_, &QSpinBox::valueChanged, this, &ProbeBar::takeView);
    return controls;
}

void ProbeBar::takeView()
{
    if (isRefreshing_)
        return;
    const glm::vec2 range(range_[0]->value(), range_[1]->value());
    preview_.probing().setView({std::max(part_->currentIndex(), 0), iteration_->value(),
                                std::max(channel_->currentIndex(), 0) - 1,
                                isAutomatic_->isChecked() ? std::nullopt : std::optional(range)});
}

void ProbeBar::refresh()
{
    const Probing& probing = preview_.probing();
    setVisible(probing.isOn() || probing.pin());
    if (isHidden())
        return;
    const QScopedValueRollback refreshing(isRefreshing_, true);
    const std::optional<lang::Probe> probe = probing.probe();
    const EffectPass* pass = probe && preview_.effect() ? preview_.effect()->probed() : nullptr;
    const QString expression = QString::fromStdString(probing.expression());
    QString problem = probing.isOn() && !probe
                          ? tr("its line is gone")
                          : QString::fromStdString(preview_.compilation().probeProblem.text());
    if (const std::optional<FrameContent> content = preview_.content();
        pass && content && lacksLightFor(*pass, content->settings))
        problem = tr("this pass needs a point light; add one under Scene");
    title_->setText(
        !problem.isEmpty()
            ? tr("Cannot probe %1: %2").arg(probing.isOn() ? expression : tr("the locals"), problem)
        : probe ? tr("%1 after line %2")
                      .arg(fontMetrics().elidedText(expression, Qt::ElideMiddle, width() / 4))
                      .arg(probe->line)
                : tr("Pinned. Click to move the pin."));
    title_->setToolTip(Qt::convertFromPlainText(title_->text(), Qt::WhiteSpaceNormal));
    controls_->setEnabled(pass != nullptr);
    controls_->setVisible(probing.isOn());

    const ProbeView& view = probing.view();
    const std::vector<lang::ProbeSlot> parts = pass ? pass->probeSlots : std::vector<lang::ProbeSlot>(1);
    QStringList labels;
    for (const lang::ProbeSlot& part : parts)
        labels << QString::fromStdString(part.label);
    setItems(*part_, labels, view.part);
    part_->setVisible(parts.size() > 1);
    const int components = parts[part_->currentIndex()].components;
    setItems(*channel_,
             QStringList{tr("All channels"), "x", "y", "z", "w"}.first(components == 1 ? 1 : components + 1),
             view.channel + 1);
    channel_->setVisible(components > 1);
    isAutomatic_->setChecked(!view.range);
    const glm::vec2 range = view.range.value_or(results_.picture ? results_.picture->range : glm::vec2(0, 1));
    for (int end = 0; end < 2; ++end) {
        if (!range_[end]->hasFocus())
            range_[end]->setValue(range[end]);
    }
    if (iteration_->value() != view.visit)
        iteration_->setValue(view.visit);
    iteration_->setVisible(parts[0].mayRepeat);
    showReading();
}

void ProbeBar::showReading()
{
    const std::optional<QPoint> pixel = viewport_.hoveredPixel();
    const size_t part = preview_.probing().view().part;
    if (results_.picture && pixel)
        reading_->setText(results_.picture->at(*pixel).text(5, "  "));
    else if (part < results_.parts.size())
        reading_->setText(results_.parts[part].reading.text(5, "  "));
    else
        reading_->setText(results_.picture ? tr("Hover to read; click to pin") : QString());
}

} // namespace shaderpot
