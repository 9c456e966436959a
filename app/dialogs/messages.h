#pragma once

#include "core/base/result.h"

#include <QMessageBox>

namespace shaderpot {

/// Asks a question in a message box. The texts are plain, so a file name is never taken for markup.
QMessageBox::StandardButton ask(QWidget* parent, const QString& question, const QString& detail,
                                QMessageBox::StandardButtons buttons);

void warn(QWidget* parent, const QString& warning, const QString& detail);

/// Shows the error, if there is one. Returns whether all went well.
bool succeeded(QWidget* parent, const QString& failure, const Result<>& result);

/// Asks for a path to save to. A name without an extension gets the suggestion's. Returns an empty string if
/// the user cancels.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QString& filter);

} // namespace shaderpot
