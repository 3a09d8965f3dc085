// Each case runs on Qt's own dispatcher too, which is the reference.
#include "support/basics.h"
#include "transport/event_dispatcher.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QSemaphore>
#include <QSocketNotifier>
#include <QThread>
#include <QTimer>

#include <fcntl.h>
#include <unistd.h>

namespace coilbox::test {
namespace {

struct PipeWithAByte {
    PipeWithAByte() {
        if (pipe2(ends.data(), O_NONBLOCK) != 0 || write(ends[1], "x", 1) != 1)
            throw std::runtime_error("no pipe");
        notifier = std::make_unique<QSocketNotifier>(ends[0], QSocketNotifier::Read);
    }
    ~PipeWithAByte() {
        notifier.reset();
        close(ends[0]);
        close(ends[1]);
    }
    bool take() const {
        char byte = 0;
        return read(ends[0], &byte, 1) == 1;
    }

    std::array<int, 2> ends{};
    std::unique_ptr<QSocketNotifier> notifier;
};

class EventLoop : public testing::TestWithParam<bool> {
protected:
    static void start(QThread& thread) {
        if (GetParam())
            useFastDispatcher(thread);
        thread.start();
    }
    static void inItsThread(const std::function<void()>& work) {
        const std::unique_ptr<QThread> thread(QThread::create(work));
        start(*thread);
        thread->wait();
    }
};

TEST(FirstReader, ReadsInQtsPlaceUntilItDeclinesOrTheNotifierIsSwitched) {
    struct Reader final : FirstReader {
        bool readFirst(std::intptr_t) override { return ++asked < 3; }
        int asked = 0;
    } reader;
    const PipeWithAByte pipe;
    int notified = 0;
    QObject::connect(pipe.notifier.get(), &QSocketNotifier::activated, [&] { ++notified; });
    offerFirstReader(pipe.ends[0], reader);
    for (int turn = 0; turn < 4; ++turn)
        QCoreApplication::processEvents();
    EXPECT_EQ(reader.asked, 3);
    EXPECT_EQ(notified, 2);

    offerFirstReader(pipe.ends[0], reader);
    pipe.notifier->setEnabled(false);
    pipe.notifier->setEnabled(true);
    QCoreApplication::processEvents();
    EXPECT_EQ(reader.asked, 3) << "the descriptor's number may be another socket's by now";
}

TEST_P(EventLoop, RingsTimersInTheirOrderAndNeverEarly) {
    inItsThread([] {
        QEventLoop loop;
        Texts rung;
        const auto begun = std::chrono::steady_clock::now();
        QTimer stopped;
        stopped.callOnTimeout([&] { rung.emplace_back("stopped"); });
        stopped.start(20ms);
        QTimer::singleShot(40ms, Qt::PreciseTimer, &loop, &QEventLoop::quit);
        QTimer::singleShot(1ms, Qt::PreciseTimer, &loop, [&] { rung.emplace_back("first"); });
        QTimer::singleShot(30ms, Qt::PreciseTimer, &loop, [&] { rung.emplace_back("second"); });
        stopped.stop();
        loop.exec();
        EXPECT_GE(std::chrono::steady_clock::now() - begun, 40ms);
        EXPECT_THAT(rung, ElementsAre("first", "second"));
    });
}

TEST_P(EventLoop, ABusyTimerNeitherStarvesSocketsNorRingsWithinItself) {
    inItsThread([] {
        QEventLoop loop;
        int depth = 0;
        int rings = 0;
        std::optional<PipeWithAByte> pipe;
        QTimer busy;
        busy.callOnTimeout([&] {
            EXPECT_EQ(++depth, 1);
            QCoreApplication::processEvents();
            if (++rings == 5)
                QObject::connect(pipe.emplace().notifier.get(), &QSocketNotifier::activated, &loop, &QEventLoop::quit);
            --depth;
        });
        busy.start(0);
        loop.exec();
        EXPECT_GE(rings, 5);
    });
}

TEST_P(EventLoop, ANewDescriptorDoesNotInheritWhatWasPendingForItsNumber) {
    inItsThread([] {
        std::array<std::optional<PipeWithAByte>, 2> pipes;
        int notices = 0;
        for (const int own : {0, 1}) {
            QObject::connect(pipes[own].emplace().notifier.get(), &QSocketNotifier::activated, [&, own] {
                notices += pipes[own]->take() ? 1 : 100;
                pipes[1 - own].emplace().take();
                QObject::connect(pipes[1 - own]->notifier.get(), &QSocketNotifier::activated, [&] { notices += 100; });
            });
        }
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        EXPECT_EQ(notices, 1);
    });
}

TEST_P(EventLoop, AFileIsAlwaysReady) {
    inItsThread([] {
        QFile file(QString::fromStdString(sourcePath("README.md")));
        ASSERT_TRUE(file.open(QIODevice::ReadOnly));
        const QSocketNotifier notifier(file.handle(), QSocketNotifier::Read);
        bool isReady = false;
        QObject::connect(&notifier, &QSocketNotifier::activated, [&] { isReady = true; });
        QCoreApplication::processEvents();
        EXPECT_TRUE(isReady);
    });
}

TEST_P(EventLoop, MissesNoCallFromAnotherThread) {
    QThread thread;
    QObject receiver;
    receiver.moveToThread(&thread);
    start(thread);
    QSemaphore answered;
    int calls = 0;
    while (calls < 20'000 && QMetaObject::invokeMethod(&receiver, [&] { answered.release(); }) &&
           answered.tryAcquire(1, 15'000))
        ++calls;
    thread.quit();
    thread.wait();
    EXPECT_EQ(calls, 20'000);
}

INSTANTIATE_TEST_SUITE_P(Dispatchers, EventLoop, testing::Bool(),
                         [](const auto& each) { return each.param ? "Ours" : "Qts"; });

} // namespace
} // namespace coilbox::test
