// libFuzzer's way in. COILBOX_FUZZ names the target.
#include "fuzz/targets.h"

#include <QCoreApplication>

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    static const QCoreApplication application(*argc, *argv);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const auto target = coilbox::fuzz::allTargets().at(qgetenv("COILBOX_FUZZ").toStdString());
    target({data, size});
    return 0;
}
