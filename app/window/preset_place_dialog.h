#pragma once

#include <QString>
#include <optional>

class QWidget;

namespace shaderpot {

struct PresetPlace {
    QString title;
    QString folder; ///< Not there yet.
};
std::optional<PresetPlace> askForPresetPlace(QWidget* parent, const QString& title);

} // namespace shaderpot
