#pragma once

#include "core/base/result.h"

#include <QTest>

namespace shaderpot::test {

/// How long a test waits for a state before it fails, in milliseconds. It is generous, so that a slow machine
/// fails no test: speed is measured by the benchmarks.
constexpr int patience = 60'000;

#ifdef SHADERPOT_WITHOUT_VULKAN
constexpr bool hasVulkan = false;
#else
constexpr bool hasVulkan = true;
#endif

/// The values of `--backend` that this build can draw with. If Vulkan is missing, the test's log says that
/// its cases were skipped, and so does ctest.
QStringList backendsToTest();

/// Runs `body` with an empty home folder and, if asked, on an Xvfb of its own with Mesa's software drivers.
/// `body` must create the application object, and returns the exit status.
int runIsolated(int argc, char** argv, bool needsDisplay, const std::function<int()>& body);

/// Creates any folders that are missing on the way, and returns `path`.
QString writeFile(const QString& path, const QByteArray& contents);
/// Empty if the file cannot be read.
QByteArray contentsOf(const QString& path);
/// The files at any depth, hidden ones too, by relative path and sorted.
QStringList filesIn(const QString& folder);

} // namespace shaderpot::test

/// `Application` says what the test needs: QCoreApplication for no display, QGuiApplication to draw, and
/// QApplication for widgets.
#define SHADERPOT_TEST_MAIN(Test, Application)                                                               \
    int main(int argc, char** argv)                                                                          \
    {                                                                                                        \
        constexpr bool needsDisplay = !std::is_same_v<Application, QCoreApplication>;                        \
        return shaderpot::test::runIsolated(argc, argv, needsDisplay, [&] {                                  \
            const Application application(argc, argv);                                                       \
            Test test;                                                                                       \
            return QTest::qExec(&test, argc, argv);                                                          \
        });                                                                                                  \
    }

// Qt's own QTRY_ macros give up after five seconds, which a busy machine can need for a single frame.
#undef QTRY_VERIFY
#undef QTRY_VERIFY2
#undef QTRY_COMPARE
#define QTRY_VERIFY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, shaderpot::test::patience)
#define QTRY_VERIFY2(condition, message)                                                                     \
    QTRY_VERIFY2_WITH_TIMEOUT(condition, message, shaderpot::test::patience)
#define QTRY_COMPARE(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, shaderpot::test::patience)

/// Skips the rest of a test function in a build that has no Vulkan back end.
#define SKIP_WITHOUT_VULKAN()                                                                                \
    do {                                                                                                     \
        if (!shaderpot::test::hasVulkan)                                                                     \
            QSKIP("this build has no Vulkan back end");                                                      \
    } while (false)

#define VERIFY_OK(result)                                                                                    \
    do {                                                                                                     \
        const auto& verified = (result);                                                                     \
        QVERIFY2(verified.has_value(), verified ? "" : qPrintable(verified.error().text()));                 \
    } while (false)

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text)))

#define VERIFY_FAILS(result, part)                                                                           \
    do {                                                                                                     \
        const auto& verified = (result);                                                                     \
        QVERIFY(!verified.has_value());                                                                      \
        VERIFY_CONTAINS(verified.error().text(), part);                                                      \
    } while (false)

#define VERIFY_BELOW(value, limit)                                                                           \
    do {                                                                                                     \
        const double measured = (value);                                                                     \
        QVERIFY2(measured < (limit), qPrintable(QString::number(measured)));                                 \
    } while (false)
