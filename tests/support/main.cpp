#include "transport/event_dispatcher.h"

#include <QCoreApplication>
#include <QThread>

#include <gtest/gtest.h>

#include <csignal>

int main(int argc, char** argv) {
#ifdef SIGPIPE
    std::signal(SIGPIPE, SIG_IGN);
#endif
    qputenv("LC_ALL", "C.UTF-8");
    qputenv("QT_NO_GLIB", "1");
    coilbox::useFastDispatcher(*QThread::currentThread());
    if (qEnvironmentVariableIsEmpty("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1 max_success=300");
    testing::InitGoogleTest(&argc, argv);
    const QCoreApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
