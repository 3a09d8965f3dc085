#include "cli/signals.h"

#include <QCoreApplication>

#include <csignal>

#ifdef Q_OS_UNIX
#include <QSocketNotifier>
#include <climits>
#include <poll.h>
#include <unistd.h>
#endif

namespace coilbox::cli {

#ifdef Q_OS_UNIX
namespace {

std::array<int, 2> wakeUp{};

extern "C" void onSignal(int number) {
    std::signal(number, SIG_DFL);
    if (write(wakeUp[1], "x", 1) != 1)
        _exit(0);
}

} // namespace

void quitOnSignals() {
    // A closed pipe and a file at its quota are then errors to report, not the end of the program.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    if (pipe(wakeUp.data()) != 0)
        return;
    auto* notifier = new QSocketNotifier(wakeUp[0], QSocketNotifier::Read, QCoreApplication::instance());
    QObject::connect(notifier, &QSocketNotifier::activated, notifier, [notifier] {
        notifier->setEnabled(false);
        QCoreApplication::quit();
    });
    std::signal(SIGINT, onSignal);
    std::signal(SIGTERM, onSignal);
}

std::size_t awaitRoomForOutput() {
    std::array<pollfd, 2> watched{{{STDOUT_FILENO, POLLOUT, 0}, {wakeUp[0], POLLIN, 0}}};
    while (poll(watched.data(), watched.size(), -1) < 0 && errno == EINTR)
        continue;
    // After a signal, a reader that is merely slow still gets the rest.
    return watched[0].revents != 0 || poll(watched.data(), 1, 500) > 0 ? PIPE_BUF : 0;
}
#else
// Windows runs the handler in a thread of its own, from which Qt may be called.
void quitOnSignals() {
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) { QCoreApplication::quit(); });
}

std::size_t awaitRoomForOutput() {
    return SIZE_MAX;
}
#endif

} // namespace coilbox::cli
