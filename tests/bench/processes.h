#pragma once

#include <QTemporaryDir>

namespace shaderpot::bench {

/// `field` is one of /proc/PID/status, such as "VmRSS".
double megabytesOf(qint64 process, const QString& field);
double processorSecondsOf(qint64 process);

/// Runs the event loop for a fixed time. It is for a pause that is part of what is measured, such as that
/// between a person's keystrokes, and never for waiting until something has happened.
void spin(int milliseconds);

/// Runs the event loop until a process has finished its background work, which shows as a stretch of time in
/// which it uses almost no processor. One that never goes quiet, as with a playing animation, is given twelve
/// seconds.
void waitUntilQuiet(qint64 process);

struct Measured {
    double milliseconds;
    double megabytes;
};

/// Runs commands in a temporary folder, and measures their time and peak memory.
class Commands {
public:
    QString path(const QString& name) const { return folder_.filePath(name); }
    /// Deletes the files named out.* first, so that a command never finds the output of an earlier one.
    Measured run(const QString& command) const;
    Measured runShaderpot(const QString& arguments) const;

private:
    QTemporaryDir folder_;
};

} // namespace shaderpot::bench
