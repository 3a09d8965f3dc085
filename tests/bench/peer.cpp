// libmodbus as the peer in the benchmark. Holding register n holds n.
//   bench-peer serve [changing]   a slave in an epoll loop; prints its port. Changing, it counts up what has been read.
//   bench-peer bare               the same loop without libmodbus or any check: the least work that a slave can do
//   bench-peer poll PORT PASSES   reads 10,000 registers again and again, and checks them
//   bench-peer line REQUESTS      a slave behind a pseudo-terminal that is paced like a line at 115,200 bit/s; prints
//                                 its name, and then the share of the line's limit that the master has reached
#include <modbus.h>

#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <pty.h>
#include <sys/epoll.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <string_view>
#include <thread>
#include <vector>

namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

constexpr int registers = 10'000;

modbus_mapping_t* makeMemory() {
    modbus_mapping_t* memory = modbus_mapping_new(0, 0, 0x10000, 0);
    std::iota(memory->tab_registers, memory->tab_registers + 0x10000, std::uint16_t{0});
    return memory;
}

void countUp(modbus_mapping_t& memory, const std::uint8_t* request) {
    const int first = request[8] << 8 | request[9];
    for (int address = first; address < std::min(first + request[11], memory.nb_registers); ++address)
        ++memory.tab_registers[address];
}

// `answer` is given each connection that has something to read, and returns whether it is still open.
template <typename Answer>
[[noreturn]] void listenOn(modbus_t* context, Answer answer) {
    const int listener = modbus_tcp_listen(context, 2000);
    sockaddr_in address{};
    socklen_t size = sizeof address;
    getsockname(listener, reinterpret_cast<sockaddr*>(&address), &size);
    std::printf("127.0.0.1:%d\n", ntohs(address.sin_port));
    std::fflush(stdout);

    const int watcher = epoll_create1(0);
    const auto watch = [watcher](int descriptor) {
        const int on = 1;
        setsockopt(descriptor, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
        epoll_event event{EPOLLIN, {.fd = descriptor}};
        epoll_ctl(watcher, EPOLL_CTL_ADD, descriptor, &event);
    };
    watch(listener);
    std::array<epoll_event, 256> events{};
    while (true) {
        const int ready = epoll_wait(watcher, events.data(), events.size(), -1);
        for (int i = 0; i < ready; ++i) {
            const int descriptor = events[i].data.fd;
            if (descriptor == listener)
                watch(accept(listener, nullptr, nullptr));
            else if (!answer(descriptor))
                close(descriptor);
        }
    }
}

[[noreturn]] void serve(bool changing) {
    modbus_t* context = modbus_new_tcp("127.0.0.1", 0);
    modbus_mapping_t* memory = makeMemory();
    std::array<std::uint8_t, MODBUS_TCP_MAX_ADU_LENGTH> request{};
    listenOn(context, [&](int connection) {
        modbus_set_socket(context, connection);
        const int length = modbus_receive(context, request.data());
        if (length <= 0)
            return false;
        modbus_reply(context, request.data(), length, memory);
        if (changing)
            countUp(*memory, request.data());
        return true;
    });
}

// It takes every request for a whole read of 125 registers, which is all that bench-load sends.
[[noreturn]] void serveBare() {
    constexpr std::size_t requestSize = 12;
    constexpr std::size_t dataSize = 250;
    std::vector<std::uint8_t> memory;
    for (std::size_t address = 0; address < 0x10000 + dataSize; ++address)
        memory.insert(memory.end(), {static_cast<std::uint8_t>(address >> 8), static_cast<std::uint8_t>(address)});
    std::array<std::uint8_t, 100 * requestSize> requests{};
    std::vector<std::uint8_t> replies;
    listenOn(modbus_new_tcp("127.0.0.1", 0), [&](int connection) {
        const ssize_t size = recv(connection, requests.data(), requests.size(), 0);
        if (size <= 0)
            return false;
        replies.clear();
        for (std::size_t at = 0; at + requestSize <= static_cast<std::size_t>(size); at += requestSize) {
            const std::uint8_t* request = &requests[at];
            const std::uint8_t* data = &memory[std::size_t{2} * (request[8] << 8 | request[9])];
            replies.insert(replies.end(), {request[0], request[1], 0, 0, 0, dataSize + 3, request[6], 3, dataSize});
            replies.insert(replies.end(), data, data + dataSize);
        }
        return send(connection, replies.data(), replies.size(), MSG_NOSIGNAL) == std::ssize(replies);
    });
}

int pollSlave(int port, long passes) {
    modbus_t* context = modbus_new_tcp("127.0.0.1", port);
    if (modbus_connect(context) != 0)
        return 1;
    std::array<std::uint16_t, MODBUS_MAX_READ_REGISTERS> values{};
    for (; passes > 0; --passes) {
        for (int address = 0; address < registers; address += MODBUS_MAX_READ_REGISTERS) {
            if (modbus_read_registers(context, address, MODBUS_MAX_READ_REGISTERS, values.data()) < 0 ||
                values[0] != address)
                return 1;
        }
    }
    return 0;
}

int paceLine(long requests) {
    constexpr Seconds character(10.0 / 115'200);
    constexpr Seconds gap(0.00175);
    constexpr ssize_t fifo = 16;
    prctl(PR_SET_TIMERSLACK, 1);
    int line = 0;
    int farEnd = 0;
    std::array<char, 128> name{};
    std::array<int, 2> replies{};
    if (openpty(&line, &farEnd, name.data(), nullptr, nullptr) != 0 || pipe(replies.data()) != 0)
        return 1;
    std::printf("%s\n", name.data());
    std::fflush(stdout);
    modbus_t* context = modbus_new_rtu(name.data(), 115'200, 'N', 8, 1);
    modbus_mapping_t* memory = makeMemory();
    modbus_set_slave(context, 1);

    Clock::time_point first;
    Clock::time_point lastByte;
    Seconds needed{};
    std::array<std::uint8_t, MODBUS_RTU_MAX_ADU_LENGTH> bytes{};
    for (long done = 0;; ++done) {
        modbus_set_socket(context, line);
        const int asked = modbus_receive(context, bytes.data());
        const Clock::time_point start = Clock::now();
        first = done == 0 ? start : first;
        if (asked <= 0 || start - lastByte < gap)
            return std::fputs("bench-peer: a request is damaged, or has come before the gap was over\n", stderr), 1;
        if (done == requests)
            return std::printf("%f\n", needed / (start - first)), 0;
        modbus_set_socket(context, replies[1]);
        modbus_reply(context, bytes.data(), asked, memory);
        const ssize_t size = read(replies[0], bytes.data(), bytes.size());
        for (ssize_t sent = 0; sent < size;) {
            const ssize_t piece = std::min(fifo, size - sent);
            std::this_thread::sleep_until(start + gap + character * (asked + sent + piece));
            lastByte = Clock::now();
            sent += write(line, &bytes[sent], piece);
        }
        needed += character * (asked + size) + 2 * gap;
    }
}

} // namespace

int main(int argc, char** argv) {
    const std::string_view job = argc > 1 ? argv[1] : "";
    const auto number = [argv](int index) { return std::strtol(argv[index], nullptr, 10); };
    if (job == "poll" && argc == 4)
        return pollSlave(static_cast<int>(number(2)), number(3));
    if (job == "line" && argc == 3)
        return paceLine(number(2));
    if (job == "serve")
        serve(argc > 2);
    if (job == "bare")
        serveBare();
    return 2;
}
