#pragma once

#include "support/basics.h"

#include <QProcess>

namespace coilbox::test {

// Another program. The event loop keeps running while the test waits for it.
class Process {
public:
    Process(const std::string& program, const Texts& arguments);
    ~Process();

    // Waits for a match in what it has printed on either stream, and returns the first group.
    std::string await(const std::string& pattern);
    int finish();
    void signal(int number) const;
    int signalAndFinish(int number);

    std::string output;
    std::string errors;

private:
    QProcess m_process;
};

struct Finished {
    int exitCode;
    std::string output;
    std::string errors;
};

Finished run(const std::string& program, const Texts& arguments);
// A program of this build.
std::string built(const std::string& name);
// Arguments are separated by spaces.
Texts words(std::string_view line);
inline Finished cli(std::string_view line) {
    return run(built("coilbox-cli"), words(line));
}

// Two pseudo-terminals joined like the ends of a null-modem cable.
class SerialCable {
    Scratch m_folder;

public:
    SerialCable();
    const std::string one = m_folder.path("one");
    const std::string other = m_folder.path("other");

private:
    Process m_socat;
};

} // namespace coilbox::test
