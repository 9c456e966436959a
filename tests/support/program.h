#pragma once

#include <QMap>
#include <QString>

namespace shaderpot::test {

struct Run {
    int status; ///< -1 if it crashed, or did not start.
    QByteArray out;
    QString errors;
};

/// `arguments` are split as a shell would, with double quotes.
Run runProgram(const QString& program, const QString& arguments, const QString& folder,
               const QMap<QString, QString>& variables = {});

} // namespace shaderpot::test
