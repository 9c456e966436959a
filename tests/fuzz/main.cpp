#include "tests/fuzz/targets.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    static const shaderpot::test::FuzzTarget target =
        shaderpot::test::fuzzTargets().at(qEnvironmentVariable("SHADERPOT_FUZZ_TARGET"));
    const QString broken = target(QByteArray(reinterpret_cast<const char*>(data), qsizetype(size)));
    if (!broken.isEmpty())
        qFatal("%s", qPrintable(broken));
    return 0;
}
