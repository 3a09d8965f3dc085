#include "simulation/plant.h"

namespace coilbox::simulation {
namespace {

using namespace std::chrono_literals;

// A factor never comes back to an earlier value: no master could tell if it did so between two readings.
constexpr std::array<std::int16_t, 4> exponents{-1, 0, -2, 1};

class MemoryListener final : public Listener {
public:
    MemoryListener(const Endpoint& endpoint, const Callbacks& callbacks)
        : Listener(endpoint, callbacks), shared(std::make_shared<Callbacks>(callbacks)) {}

    void start() override { m_starter.ringBy(clockNow()); }

    const std::shared_ptr<Callbacks> shared;

private:
    tl::expected<std::uint16_t, Refusal> listenOn(const QHostAddress&, std::uint16_t port) override { return port; }

    Reminder m_starter{[this] { m_callbacks.listening(m_endpoint.port); }};
};

} // namespace

MemoryLink::MemoryLink(const std::string& peer, std::shared_ptr<State> state) : Link(peer), m_state(std::move(state)) {
    m_state->link = this;
}

void MemoryLink::send(ByteView bytes) {
    if (m_state->isUp)
        m_state->onSend(bytes);
}

bool MemoryLink::discardUnsent() {
    m_state->discardings += m_state->canDiscard ? 1 : 0;
    return m_state->canDiscard;
}

Result<> MemoryLink::retune(const Endpoint& endpoint) {
    m_state->speed = endpoint.baud;
    return {};
}

void MemoryLink::close() {
    m_state->discardings += m_state->discardsOnClose ? 1 : 0;
    m_state->link = nullptr;
}

bool MemoryLink::State::deliver(ByteView bytes) const {
    if (!link || !isUp)
        return false;
    Q_EMIT link->received(bytes);
    return true;
}

void MemoryLink::State::breakDown(const Problem& problem) {
    isUp = false;
    ++discardings;
    if (link)
        Q_EMIT link->failed(problem);
}

Plant::Plant(Clock& clock, const Setup& setup) : m_clock(clock), m_setup(setup) {
    useLinkSource(this);
    for (Host& host : m_hosts)
        changeFactors(host);
}

LinkPtr Plant::makeLink(const Endpoint& endpoint) {
    const std::size_t index = endpoint.host == "host1" ? 1 : 0;
    const auto connection = std::make_shared<MemoryLink::State>();
    const std::weak_ptr weak(connection);
    connection->canDiscard = m_setup.link == LinkType::Serial;
    connection->speed = endpoint.baud;
    connection->onOpen = [this, index, weak, peer = endpoint.address()] {
        m_clock.after(1ms, [this, index, opened = weak.lock(), peer] { connect(m_hosts[index], opened, peer); });
    };
    connection->onSend = [this, index, weak](ByteView bytes) {
        Journey& journey =
            m_journeys.emplace_back(Journey{messageIn(*unwrap(m_setup.packet, bytes)), index, m_clock.now()});
        const Connection from = weak.lock();
        journey.hasItsSpeed =
            from->speed == (m_setup.sharesPort && journey.request.slaveId == 2 ? otherSpeed : usualSpeed);
        witness.sent(journey);
        m_clock.after(
            1ms, [this, &journey, from, discardings = from->discardings] { transmit(journey, from, discardings); });
    };
    return LinkPtr(new MemoryLink(endpoint.address(), connection));
}

std::unique_ptr<Listener> Plant::makeListener(const Endpoint& endpoint, Listener::Callbacks callbacks) {
    auto listener = std::make_unique<MemoryListener>(endpoint, callbacks);
    m_listening = listener->shared;
    return listener;
}

std::shared_ptr<MemoryLink::State> Plant::connectMaster(std::function<void(ByteView)> onResponse) {
    const auto listening = m_listening.lock();
    if (!listening)
        return nullptr;
    auto connection = std::make_shared<MemoryLink::State>();
    connection->isUp = true;
    connection->onSend = std::move(onResponse);
    listening->accepted(LinkPtr(new MemoryLink("master", connection)));
    return connection;
}

void Plant::connect(Host& host, const Connection& connection, const std::string& peer) {
    if (!connection->link)
        return;
    if (m_setup.link == LinkType::Tcp && m_clock.now() < std::max(host.downUntil, host.cableOutUntil))
        return connection->breakDown(Problem(ProblemId::ConnectionRefused, peer));
    std::erase_if(host.connections, [](const Connection& each) { return !each->link; });
    host.connections.push_back(connection);
    connection->isUp = true;
    Q_EMIT connection->link->opened();
}

// The system goes on trying for as long as the cable is out, or flow control holds a serial port.
void Plant::transmit(Journey& journey, const Connection& from, std::uint64_t discardings) {
    const Host& host = m_hosts[journey.host];
    if (from->discardings != discardings)
        return;
    if (m_clock.now() >= host.cableOutUntil)
        return arrive(journey, from);
    // Without transaction ids, a read that was held up would be answered after its guard time.
    if (journey.request.writes() || m_setup.packet == PacketType::Tcp)
        m_clock.at(host.cableOutUntil, [this, &journey, from, discardings] { transmit(journey, from, discardings); });
}

void Plant::schedule(const Step& mishap) {
    Host& host = m_hosts[mishap.host];
    if (mishap.skipped == 0 && mishap.action >= Action::HangUp)
        happen(host, mishap.action);
    else
        host.mishaps.push_back(mishap);
}

std::optional<Step> Plant::strike(Host& host) {
    for (Step& mishap : host.mishaps)
        mishap.skipped = static_cast<std::uint8_t>(std::max(mishap.skipped - 1, 0));
    const auto due = std::ranges::find(host.mishaps, 0, &Step::skipped);
    if (due == host.mishaps.end())
        return std::nullopt;
    const Step step = *due;
    host.mishaps.erase(due);
    return step;
}

void Plant::happen(Host& host, Action action) {
    if (action == Action::ChangeValues)
        return changeValues(host);
    if (action == Action::ChangeFactors)
        return changeFactors(host);
    if (action == Action::PullCable) {
        host.cableOutUntil = m_clock.now() + 450ms;
        return;
    }
    if (action != Action::HangUp) {
        ++host.restarts;
        host.owed = 0;
        host.downUntil = m_clock.now() + (action == Action::Restart ? 30ms : 700ms);
        changeFactors(host);
    }
    // A serial port stays open whatever its devices do.
    if (m_setup.link == LinkType::Serial && action != Action::HangUp)
        return;
    for (const Connection& connection : std::exchange(host.connections, {}))
        connection->breakDown(Problem(ProblemId::ConnectionClosed, "the host"));
}

void Plant::arrive(Journey& journey, const Connection& from) {
    Host& host = m_hosts[journey.host];
    if (m_clock.now() < host.downUntil)
        return;
    const std::optional<Step> step = strike(host);
    const std::optional<Action> mishap = step ? std::optional(step->action) : std::nullopt;
    if (mishap == Action::Deaf)
        return;
    journey.isRefused = mishap == Action::Busy || mishap == Action::Failing;
    Frame response{
        journey.request.transactionId,
        journey.request.slaveId,
        {static_cast<std::uint8_t>(journey.request.function | 0x80), std::uint8_t(mishap == Action::Busy ? 6 : 4)}};
    if (!journey.isRefused) {
        carryOut(journey);
        response = responseTo(journey.request, journey.read);
    }
    const Milliseconds delay = mishap == Action::Slow   ? responseTimeout * 9 / 10
                               : mishap == Action::Late ? responseTimeout + guardTime * 3 / 4
                                                        : m_setup.latency;
    if (mishap != Action::Mute)
        respond(journey, from, response, delay);
    // These come either before or after the response.
    if (mishap >= Action::HangUp)
        m_clock.after(step->number % 2 == 0 ? 1us : delay + 100us, [this, &host, mishap] { happen(host, *mishap); });
}

void Plant::carryOut(Journey& journey) {
    const Message& request = journey.request;
    Slave& slave = m_hosts[journey.host].slaves.at(request.slaveId - 1);
    for (std::uint16_t i = 0; i < request.count; ++i) {
        std::uint16_t& word = slave[static_cast<std::uint16_t>(request.address + i)];
        if (request.writes())
            word = request.written[i];
        else
            journey.read.push_back(word);
    }
    for (std::size_t point = 0; point < pointCount; ++point) {
        for (const std::uint16_t address : infoOf(static_cast<Point>(point)).addresses())
            journey.contents[point] = journey.contents[point] << 16 | slave[address];
    }
    journey.nearExponent = static_cast<std::int16_t>(slave[nearFactor]);
    journey.farExponent = static_cast<std::int16_t>(slave[farFactor]);
    journey.carriedOut = m_clock.now();
    witness.carriedOut(journey);
}

// A serial line, also one behind a server, answers whoever is connected by then.
void Plant::respond(Journey& journey, const Connection& to, const Frame& response, Milliseconds delay) {
    Host& host = m_hosts[journey.host];
    const bool isSerial = m_setup.packet != PacketType::Tcp;
    Instant due = m_clock.now() + delay;
    // No master could tell a response after the guard time from the next one.
    if (isSerial)
        due = std::min(due, journey.sent + responseTimeout + guardTime - 1ms);
    host.owed += isSerial ? 1 : 0;
    m_clock.at(due,
               [this, &journey, &host, to, isSerial, restarts = host.restarts, wire = wrap(m_setup.packet, response)] {
                   if (host.restarts != restarts)
                       return;
                   host.owed -= isSerial ? 1 : 0;
                   const Connection listening = !isSerial || host.connections.empty() ? to : host.connections.back();
                   if (m_clock.now() < host.cableOutUntil || !listening->link || !listening->isUp)
                       return;
                   journey.answered = m_clock.now();
                   journey.isOrphan = listening != to;
                   witness.answered(journey);
                   listening->deliver(wire);
               });
}

bool Plant::owesResponse(std::size_t host) const {
    return m_hosts[host].owed > 0;
}

// No content ever comes twice, so a value tells where and when it was read.
void Plant::changeValues(Host& host) {
    for (Slave& slave : host.slaves) {
        for (std::size_t point = 0; point < pointCount; ++point) {
            for (const std::uint16_t address : infoOf(static_cast<Point>(point)).addresses())
                slave[address] = ++m_lastValue;
        }
    }
}

void Plant::changeFactors(Host& host) {
    changeValues(host);
    if (host.factorChanges == exponents.size())
        return;
    const std::size_t first = host.factorChanges++ + (&host == m_hosts.data() ? 0 : 2);
    for (Slave& slave : host.slaves) {
        slave[nearFactor] = static_cast<std::uint16_t>(exponents[first % exponents.size()]);
        slave[farFactor] = static_cast<std::uint16_t>(exponents[(first + 1) % exponents.size()]);
    }
}

} // namespace coilbox::simulation
