#pragma once

#include <QString>
#include <optional>

class QWidget;

namespace shaderpot {

struct PresetPlace {
    QString title;
    QString folder; ///< The folder to create for the preset.
};
std::optional<PresetPlace> askForPresetPlace(QWidget* parent, const QString& title);

} // namespace shaderpot
