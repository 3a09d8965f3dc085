#include "protocol/master/conversation.h"
#include "protocol/request.h"
#include "support/frames.h"

#include <random>

namespace coilbox::test {
namespace {

constexpr auto timeout = 100ms;
constexpr auto guardTime = 200ms;
constexpr std::size_t transactions = 100'000;

// Every address holds another value, so data from any other request is recognised.
Bytes dataAt(std::uint16_t address, std::size_t count) {
    Bytes data;
    for (std::size_t i = 0; i < count; ++i)
        appendWord(data, (address + i) * 40503 + 7);
    return data;
}

// A master and a device on simulated time. The line keeps bytes in order, and does anything else to them.
class LossyLine {
public:
    LossyLine(PacketType packet, bool strict, std::size_t window, unsigned seed)
        : m_packet(packet), m_window(window), m_random(seed),
          m_master({packet, {.strict = strict}, EchoMode::Detect, 20ms, guardTime}) {}

    void run() {
        while (m_asked.size() < transactions || m_master.waitingCount() > 0) {
            const bool mayAsk = m_asked.size() < transactions && m_master.waitingCount() < m_window;
            Instant next = m_master.deadline().value_or(Instant::max());
            next = std::min({next, m_line.empty() ? next : m_line.front().first, mayAsk ? m_master.readyAt() : next});
            m_now = std::max(m_now, next);
            for (; !m_line.empty() && m_line.front().first <= m_now; m_line.pop_front()) {
                m_master.feed(m_line.front().second, m_now);
                listen();
            }
            listen();
            if (mayAsk && m_now >= m_master.readyAt())
                ask();
        }
    }

    std::size_t right = 0;
    std::size_t wrong = 0;
    std::size_t failed = 0;

private:
    std::size_t below(std::size_t limit) { return m_random() % limit; }

    void listen() {
        while (const auto heard = m_master.next(m_now)) {
            if (!heard->outcome)
                continue;
            const Result<Response>& response = heard->outcome->response;
            const Range asked = m_asked[heard->ticket];
            ++(!response ? failed : response->data.at(0) == dataAt(asked.address, asked.count) ? right : wrong);
        }
    }

    void ask() {
        // Few sizes, so that a reply often fits the wrong request.
        const Range range{static_cast<std::uint16_t>(below(60000)), static_cast<std::uint16_t>(below(8) == 0 ? 5 : 2)};
        const Bytes data = dataAt(range.address, range.count);
        const Bytes request = m_master.ask(
            m_asked.size(), {1, encodeRequest(ReadRequest{Table::Holding, range}), {data.size()}}, m_now, {timeout});
        m_asked.push_back(range);
        answer(packed(m_packet, Bytes{1, 3, static_cast<std::uint8_t>(data.size())} + data, wordAt(request, 0)));
    }

    void answer(Bytes reply) {
        const bool tcp = m_packet == PacketType::Tcp;
        if (below(25) == 0)
            return;
        // Without a checksum, two cut replies in a row can add up to a valid one, which no master could detect.
        m_cut = below(40) == 0 && !(tcp && m_cut);
        // TCP's own checksum guards the data, so there the damage is to what a device gets wrong: the header.
        if (m_cut)
            reply.resize(1 + below(reply.size() - 1));
        else if (below(25) == 0)
            reply[tcp ? 2 + below(7) : below(reply.size())] ^= static_cast<std::uint8_t>(1U << below(8));
        else if (below(40) == 0)
            reply = tcp ? reply + reply : Bytes(1 + below(3), below(2) == 0 ? 0 : 0xFF) + reply;
        const std::size_t latest = (timeout + guardTime - 20ms) / 1ms;
        Instant due = m_now + 1ms * (below(12) == 0 ? below(latest) : 2 + below(10));
        const auto cut = static_cast<std::ptrdiff_t>(below(5) == 0 ? below(reply.size()) : 0);
        due = m_line.empty() ? due : std::max(due, m_line.back().first);
        if (cut > 0)
            m_line.emplace_back(due, Bytes(reply.begin(), reply.begin() + cut));
        m_line.emplace_back(due + 1ms * (cut > 0 ? below(17) : 0), Bytes(reply.begin() + cut, reply.end()));
    }

    PacketType m_packet;
    std::size_t m_window;
    std::mt19937 m_random;
    Conversation m_master;
    Instant m_now;
    std::deque<std::pair<Instant, Bytes>> m_line;
    std::vector<Range> m_asked;
    bool m_cut = false;
};

void expectNoWrongValue(PacketType packet, std::size_t window) {
    for (const bool strict : {true, false}) {
        LossyLine line(packet, strict, window, strict ? 1 : 2);
        line.run();
        EXPECT_EQ(line.wrong, 0U) << "strict " << strict;
        EXPECT_EQ(line.right + line.wrong + line.failed, transactions);
        EXPECT_GT(line.failed, transactions / 25) << "the line must really lose replies";
        EXPECT_GT(line.right, transactions * 6 / 10);
    }
}

TEST(LossyLine, RtuNeverDeliversAnotherRegistersValue) {
    expectNoWrongValue(PacketType::Rtu, 1);
}

TEST(LossyLine, AsciiNeverDeliversAnotherRegistersValue) {
    expectNoWrongValue(PacketType::Ascii, 1);
}

TEST(LossyLine, TcpNeverDeliversAnotherRegistersValue) {
    expectNoWrongValue(PacketType::Tcp, 1);
}

TEST(LossyLine, PipelinedTcpNeverDeliversAnotherRegistersValue) {
    expectNoWrongValue(PacketType::Tcp, 4);
}

} // namespace

} // namespace coilbox::test
