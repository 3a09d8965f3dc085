#pragma once

#include <cstdint>

class QThread;

namespace coilbox {

// On Linux, the thread then waits for its sockets with epoll. Qt's own dispatcher hands all of them to poll() on each
// turn. Other systems keep Qt's. Call it before the thread starts, or in main() before the application is made.
void useFastDispatcher(QThread& thread);

// Takes a socket's bytes before Qt hears of them. Qt would ask the system how many there are, allocate a buffer, and
// pass them through several objects, which is a fifth of a busy slave's time.
class FirstReader {
public:
    // False if it has done nothing. Qt then reads, until the next offer.
    virtual bool readFirst(std::intptr_t socket) = 0;

protected:
    ~FirstReader() = default;
};

// It holds until Qt stops watching the socket, as it does on closing it. Qt's own dispatcher ignores the offer.
void offerFirstReader(std::intptr_t socket, FirstReader& reader);

} // namespace coilbox
