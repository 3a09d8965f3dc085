#include "support/process.h"

#include "registers/values/text.h"

#include <csignal>
#include <sys/prctl.h>

#include <QCoreApplication>
#include <QRegularExpression>

namespace coilbox::test {

Process::Process(const std::string& program, const Texts& arguments) {
    QObject::connect(&m_process, &QProcess::readyReadStandardOutput,
                     [this] { output += m_process.readAllStandardOutput().toStdString(); });
    QObject::connect(&m_process, &QProcess::readyReadStandardError,
                     [this] { errors += m_process.readAllStandardError().toStdString(); });
    QStringList list;
    for (const std::string& argument : arguments)
        list << QString::fromStdString(argument);
    m_process.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    m_process.start(QString::fromStdString(program), list);
    if (!m_process.waitForStarted())
        throw std::runtime_error("Cannot start " + program + "; scripts/test.sh installs what the tests need");
}

Process::~Process() {
    m_process.disconnect();
    m_process.terminate();
    if (m_process.state() != QProcess::NotRunning && !m_process.waitForFinished(2000))
        m_process.kill();
}

std::string Process::await(const std::string& pattern) {
    const QRegularExpression expression(QString::fromStdString(pattern));
    const auto match = [&] { return expression.match(QString::fromStdString(output + errors)); };
    if (!waitUntil([&] { return match().hasMatch() || m_process.state() == QProcess::NotRunning; }, 30s) ||
        !match().hasMatch())
        throw std::runtime_error("No \"" + pattern + "\" in: " + output + errors);
    return match().captured(1).toStdString();
}

int Process::finish() {
    if (!waitUntil([this] { return m_process.state() == QProcess::NotRunning; }, 60s))
        throw std::runtime_error("The program did not end: " + output + errors);
    return m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : -1;
}

void Process::signal(int number) const {
    if (m_process.processId() > 0)
        kill(static_cast<pid_t>(m_process.processId()), number);
}

int Process::signalAndFinish(int number) {
    signal(number);
    return finish();
}

Finished run(const std::string& program, const Texts& arguments) {
    Process process(program, arguments);
    const int exitCode = process.finish();
    return {exitCode, process.output, process.errors};
}

std::string built(const std::string& name) {
    return QCoreApplication::applicationDirPath().toStdString() + "/" + name;
}

Texts words(std::string_view line) {
    const std::vector<std::string_view> parts = split(line, " ");
    return {parts.begin(), parts.end()};
}

SerialCable::SerialCable()
    : m_socat("socat", {"-d", "-d", "pty,raw,echo=0,link=" + one, "pty,raw,echo=0,link=" + other}) {
    m_socat.await("starting data transfer");
}

} // namespace coilbox::test
