#pragma once

#include <QTemporaryDir>

namespace shaderpot::bench {

/// `field` is one of /proc/PID/status, such as "VmRSS".
double megabytesOf(qint64 process, const QString& field);
double processorSecondsOf(qint64 process);

struct Measured {
    double milliseconds;
    double megabytes;
};

/// Runs whole commands in a folder of its own.
class Commands {
public:
    QString path(const QString& name) const { return folder_.filePath(name); }
    /// Every output is named out.*, and is new each time.
    Measured run(const QString& command) const;
    Measured runShaderpot(const QString& arguments) const;

private:
    QTemporaryDir folder_;
};

} // namespace shaderpot::bench
