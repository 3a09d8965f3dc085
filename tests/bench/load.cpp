// Keeps reads of 125 registers in flight on loopback connections, checks every byte of every reply, and prints the
// replies a second. Holding register n must hold n. Usage: bench-load PORT CONNECTIONS IN-FLIGHT SECONDS
#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <sys/epoll.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

namespace {

using Bytes = std::vector<std::uint8_t>;
using Clock = std::chrono::steady_clock;

constexpr std::size_t registers = 125;
constexpr std::size_t blocks = 80;
constexpr std::size_t headSize = 9;
constexpr std::size_t replySize = headSize + 2 * registers;

void require(bool holds, const char* what) {
    if (holds)
        return;
    std::fprintf(stderr, "bench-load: %s\n", what);
    std::exit(1);
}

std::uint8_t high(std::size_t word) {
    return static_cast<std::uint8_t>(word >> 8);
}

std::uint8_t low(std::size_t word) {
    return static_cast<std::uint8_t>(word);
}

class Connection {
public:
    explicit Connection(std::uint16_t port) : m_socket(socket(AF_INET, SOCK_STREAM, 0)) {
        const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
        require(connect(m_socket, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0, "cannot connect");
        const int on = 1;
        setsockopt(m_socket, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    }

    int descriptor() const { return m_socket; }

    void ask(std::size_t count) {
        m_output.clear();
        for (; count > 0; --count, ++m_asked) {
            const std::size_t address = m_asked % blocks * registers;
            for (const std::uint8_t byte : std::array<std::uint8_t, 12>{high(m_asked), low(m_asked), 0, 0, 0, 6, 1, 3,
                                                                        high(address), low(address), 0, registers})
                m_output.push_back(byte);
        }
        require(m_output.empty() || write(m_socket, m_output.data(), m_output.size()) == std::ssize(m_output),
                "cannot send");
    }

    // Returns how many replies were completed.
    std::size_t receive(const Bytes& memory) {
        const ssize_t got = read(m_socket, m_input.data() + m_filled, m_input.size() - m_filled);
        require(got > 0, "the connection was closed");
        m_filled += got;
        const std::size_t count = m_filled / replySize;
        for (std::size_t i = 0; i < count; ++i, ++m_answered) {
            const std::array<std::uint8_t, headSize> head{
                high(m_answered), low(m_answered), 0, 0, 0, replySize - 6, 1, 3, 2 * registers};
            const std::uint8_t* reply = &m_input[i * replySize];
            require(std::memcmp(reply, head.data(), headSize) == 0 &&
                        std::memcmp(reply + headSize, &memory[m_answered % blocks * 2 * registers], 2 * registers) == 0,
                    "a reply is wrong");
        }
        m_filled -= count * replySize;
        std::memmove(m_input.data(), &m_input[count * replySize], m_filled);
        return count;
    }

private:
    int m_socket;
    std::size_t m_asked = 0;
    std::size_t m_answered = 0;
    Bytes m_output;
    Bytes m_input = Bytes(8192);
    std::size_t m_filled = 0;
};

} // namespace

int main(int argc, char** argv) {
    require(argc == 5, "usage: bench-load PORT CONNECTIONS IN-FLIGHT SECONDS");
    const auto number = [argv](int index) { return std::strtoul(argv[index], nullptr, 10); };
    Bytes memory;
    for (std::size_t address = 0; address < blocks * registers; ++address) {
        memory.push_back(high(address));
        memory.push_back(low(address));
    }
    const int watcher = epoll_create1(0);
    std::vector<Connection> connections;
    for (std::size_t i = 0; i < number(2); ++i) {
        epoll_event event{EPOLLIN, {.u64 = i}};
        epoll_ctl(watcher, EPOLL_CTL_ADD, connections.emplace_back(static_cast<std::uint16_t>(number(1))).descriptor(),
                  &event);
    }
    // The clock starts once all have been accepted.
    for (Connection& connection : connections) {
        connection.ask(1);
        while (connection.receive(memory) == 0)
            continue;
    }
    for (Connection& connection : connections)
        connection.ask(number(3));

    const Clock::time_point start = Clock::now();
    const std::chrono::duration<double> length(std::strtod(argv[4], nullptr));
    std::size_t replies = 0;
    std::array<epoll_event, 256> events{};
    while (Clock::now() - start < length) {
        const int ready = epoll_wait(watcher, events.data(), events.size(), 10'000);
        require(ready > 0, "no reply within 10 s");
        for (int i = 0; i < ready; ++i) {
            Connection& connection = connections[events[i].data.u64];
            const std::size_t count = connection.receive(memory);
            connection.ask(count);
            replies += count;
        }
    }
    std::printf("%f\n", static_cast<double>(replies) / std::chrono::duration<double>(Clock::now() - start).count());
}
