#pragma once

class QThread;

namespace coilbox {

// On Linux, the thread then waits for its sockets with epoll. Qt's own dispatcher hands all of them to poll() on each
// turn. Other systems keep Qt's. Call it before the thread starts, or in main() before the application is made.
void useFastDispatcher(QThread& thread);

} // namespace coilbox
