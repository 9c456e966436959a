#include "app/viewport/compare_bar.h"

#include "app/document/preview.h"
#include "app/theme/icons.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

namespace shaderpot {

CompareBar::CompareBar(Preview& preview)
{
    constexpr int steps = 200;
    Comparison& comparison = preview.comparison();
    auto* divider = new QSlider(Qt::Horizontal);
    divider->setRange(0, steps);
    divider->setAccessibleName(tr("Divider"));
    divider->setToolTip(tr("A, which is frozen, is on the left. B, which you are editing, is on the right."));
    auto* mode = new QComboBox;
    mode->setAccessibleName(tr("How to compare"));
    mode->addItem(tr("Divider"), 0.f);
    mode->addItem(tr("Difference"), 1.f);
    mode->addItem(tr("Difference × 16"), 16.f);
    auto* again = new QPushButton(tr("Freeze Again"));
    again->setToolTip(tr("Make B, as it is now, the new A"));
    QToolButton* close = iconButton("close", tr("Stop Comparing"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 2, 2, 2);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    setMinimumWidth(1);
    row->addWidget(new QLabel(tr("A: frozen")));
    row->addWidget(divider, 1);
    row->addWidget(new QLabel(tr("B: now")));
    row->addWidget(mode);
    row->addWidget(again);
    row->addWidget(close);

    connect(divider, &QSlider::valueChanged, this,
            [&comparison](int value) { comparison.setDivider(float(value) / steps); });
    connect(mode, &QComboBox::activated, this,
            [&comparison, mode] { comparison.setDifferenceGain(mode->currentData().toFloat()); });
    connect(again, &QPushButton::clicked, &preview, &Preview::freeze);
    connect(close, &QToolButton::clicked, &comparison, &Comparison::stop);
    connect(&comparison, &Comparison::changed, this, [this, divider, mode, &state = comparison.state()] {
        const QSignalBlocker blocker(divider);
        divider->setValue(qRound(state.divider * steps));
        divider->setEnabled(state.differenceGain == 0);
        mode->setCurrentIndex(mode->findData(state.differenceGain));
        setVisible(state.frozen != nullptr);
    });
    hide();
}

} // namespace shaderpot
