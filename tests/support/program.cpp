#include "tests/support/program.h"

#include <QProcess>

namespace shaderpot::test {

Run runProgram(const QString& program, const QString& arguments, const QString& folder,
               const QMap<QString, QString>& variables)
{
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString& name : variables.keys())
        environment.insert(name, variables[name]);
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(program, QProcess::splitCommand(arguments));
    if (!process.waitForFinished(120'000))
        return {-1, {}, program + ": " + process.errorString()};
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace shaderpot::test
