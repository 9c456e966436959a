#pragma once

#include "core/scene/probe_picture.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace shaderpot {

class NumberField;
class Preview;
class Viewport;

/// The strip under the viewport while probing. It names the probed value, reads it out at the mouse or the
/// pin, and has the controls for how it is shown.
class ProbeBar : public QWidget {
    Q_OBJECT

public:
    ProbeBar(Preview& preview, Viewport& viewport);

private:
    QWidget* makeControls();
    void refresh();
    void showReading();
    void takeView();

    Preview& preview_;
    Viewport& viewport_;
    ProbeResults results_;
    QLabel* title_;
    QLabel* reading_;
    QComboBox* part_;
    QComboBox* channel_;
    QCheckBox* isAutomatic_;
    std::array<NumberField*, 2> range_;
    QSpinBox* iteration_;
    QWidget* controls_;
    bool isRefreshing_ = false;
};

} // namespace shaderpot
