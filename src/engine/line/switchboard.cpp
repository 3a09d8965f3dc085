#include "engine/line/switchboard.h"

#include "engine/core/journal.h"
#include "transport/link_source.h"

#include <utility>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

// A registration has no end mark, and one may begin like another. So it ends at a silence.
constexpr Milliseconds pauseAfterGreeting = 150ms;
// While it could still become another one, long enough for a lost packet to be sent again.
constexpr Milliseconds pauseInsideGreeting = 3s;
// For the first byte: briefly where a caller need not send any, and otherwise as long as a mobile network may take.
constexpr Milliseconds waitForAnyGreeting = 500ms;
constexpr Milliseconds waitForNeededGreeting = 10s;
constexpr std::size_t mostCallers = 256;

// A line end, a heartbeat or a repetition may follow.
bool greets(ByteView greeting, ByteView registration, ByteView heartbeat) {
    const auto skip = [&greeting](ByteView part) {
        const bool isThere =
            !part.empty() && greeting.size() >= part.size() && std::ranges::equal(greeting.first(part.size()), part);
        greeting = greeting.subspan(isThere ? part.size() : 0);
        return isThere;
    };
    if (!registration.empty() && registration.back() == '*')
        return registration.size() == 1 || skip(registration.first(registration.size() - 1));
    if (!skip(registration))
        return false;
    while (skip(heartbeat) || skip(registration) || skip(asBytes("\r")) || skip(asBytes("\n")) || skip(Bytes{0}))
        continue;
    return greeting.empty();
}

} // namespace

class Switchboard::Extension::Call final : public Link {
public:
    explicit Call(Extension& extension) : Link(extension.m_endpoint.address()), m_extension(extension) {}

    // The first call may take any time. After a loss, the user must learn that there is none.
    void open() override {
        m_extension.m_call = this;
        m_extension.m_board->listen();
        m_end = m_extension.m_wasCalled ? clockNow() + m_extension.m_endpoint.connectTimeout : Instant::max();
        wake();
    }

    void send(ByteView bytes) override {
        m_hasAsked = true;
        if (m_link)
            m_link->send(bytes);
    }

    void setDiscardsOnClose(bool discards) override {
        if (m_link)
            m_link->setDiscardsOnClose(discards);
    }

    bool discardUnsent() override { return false; }

    void wake() { m_reminder.ringBy(clockNow()); }
    void end(const Problem& problem) { failLater(problem); }

private:
    void close() override {
        m_reminder.cancel();
        m_link.reset();
        if (m_extension.m_call == this)
            m_extension.m_call = nullptr;
    }

    void look() {
        if (isDead())
            return;
        // A modem that calls again has lost its connection, though nothing has told us.
        if (m_link && m_extension.m_waiting)
            end(Problem(ProblemId::ConnectionClosed, m_link->peer()));
        else if (m_extension.m_waiting)
            take(std::move(m_extension.m_waiting));
        else if (!m_link && clockNow() >= m_end)
            end(Problem(ProblemId::NoCall, peer()));
        else if (!m_link && m_end != Instant::max())
            m_reminder.ringBy(m_end);
    }

    void take(LinkPtr link) {
        m_link = std::move(link);
        m_link->disconnect(m_extension.m_board.get());
        connect(m_link.get(), &Link::failed, this, &Call::end);
        connect(m_link.get(), &Link::received, this, [this](ByteView bytes) {
            m_extension.m_wasAnswered = m_extension.m_wasAnswered || m_hasAsked;
            Q_EMIT received(bytes);
        });
        Q_EMIT opened();
    }

    Extension& m_extension;
    LinkPtr m_link;
    Instant m_end;
    bool m_hasAsked = false;
    Reminder m_reminder{[this] { look(); }};
};

Switchboard::Extension::Extension(std::shared_ptr<Switchboard> board, Endpoint endpoint)
    : m_board(std::move(board)), m_endpoint(std::move(endpoint)) {
    // In front of a retired line that has the same registration.
    m_board->m_extensions.insert(m_board->m_extensions.begin(), this);
}

Switchboard::Extension::~Extension() {
    std::erase(m_board->m_extensions, this);
}

LinkPtr Switchboard::Extension::makeLink() {
    return LinkPtr(new Call(*this));
}

void Switchboard::Extension::putThrough(LinkPtr link, Bytes greeting) {
    if (!m_wasAnswered || m_greeting.empty() || !m_endpoint.registration.empty())
        m_greeting = std::move(greeting);
    m_wasCalled = true;
    m_waiting = std::move(link);
    connect(m_waiting.get(), &Link::failed, m_board.get(), [this] { m_waiting.reset(); });
    if (m_call)
        m_call->wake();
}

bool Switchboard::serves(const Endpoint& endpoint) const {
    return endpoint.type == m_endpoint.type && endpoint.address() == m_endpoint.address() &&
           endpoint.tls == m_endpoint.tls;
}

void Switchboard::listen() {
    if (m_listener && !std::exchange(m_hasFailed, false))
        return;
    m_listener.reset();
    m_listener = linkSource().makeListener(
        m_endpoint, {std::bind_front(&Switchboard::listening, this), std::bind_front(&Switchboard::accept, this),
                     [this](const Problem& problem) { m_journal.report(m_name, problem); }});
    m_listener->start();
}

void Switchboard::listening(const Result<std::uint16_t>& port) {
    m_hasFailed = !port;
    if (port) {
        m_port = *port;
        return m_journal.inform(say("Listening for slaves: %1", hostAndPortText(m_endpoint.host, *port)));
    }
    for (const Extension* extension : m_extensions) {
        if (extension->m_call)
            extension->m_call->end(port.error());
    }
}

void Switchboard::accept(LinkPtr link) {
    if (m_callers.size() >= mostCallers)
        m_callers.pop_front();
    const bool needsGreeting = std::ranges::any_of(m_extensions, [](const Extension* each) {
        return !each->m_endpoint.registration.empty() || (each->m_wasAnswered && !each->m_greeting.empty());
    });
    m_callers.push_back(
        {std::move(link), {}, clockNow() + (needsGreeting ? waitForNeededGreeting : waitForAnyGreeting)});
    const auto caller = std::prev(m_callers.end());
    connect(caller->link.get(), &Link::failed, this, [this, caller] { m_callers.erase(caller); });
    connect(caller->link.get(), &Link::received, this, [this, caller](ByteView bytes) {
        const std::size_t room = 2 * longestRegistration - caller->greeting.size();
        append(caller->greeting, bytes.first(std::min(bytes.size(), room)));
        caller->due = clockNow() + (bytes.size() >= room        ? 0ms
                                    : mayGoOn(caller->greeting) ? pauseInsideGreeting
                                                                : pauseAfterGreeting);
        m_reminder.ringBy(caller->due);
    });
    m_reminder.ringBy(caller->due);
}

bool Switchboard::mayGoOn(ByteView greeting) const {
    return std::ranges::any_of(m_extensions, [greeting](const Extension* each) {
        const ByteView known = each->m_endpoint.registration.empty() ? each->m_greeting : each->m_endpoint.registration;
        return known.size() > greeting.size() && std::ranges::equal(known.first(greeting.size()), greeting);
    });
}

Switchboard::Extension* Switchboard::extensionFor(ByteView greeting) const {
    Extension* best = nullptr;
    for (Extension* each : m_extensions) {
        const Endpoint& wanted = each->m_endpoint;
        const bool fits = !wanted.registration.empty() ? greets(greeting, wanted.registration, wanted.heartbeat)
                                                       : !each->m_wasAnswered || each->m_greeting.empty() ||
                                                             greets(greeting, each->m_greeting, wanted.heartbeat);
        if (fits && (!best || wanted.registration.size() > best->m_endpoint.registration.size()))
            best = each;
    }
    return best;
}

void Switchboard::connectDue() {
    for (auto each = m_callers.begin(); each != m_callers.end();) {
        if (clockNow() < each->due) {
            m_reminder.ringBy(each++->due);
            continue;
        }
        Caller caller = std::move(*each);
        each = m_callers.erase(each);
        caller.link->disconnect(this);
        const std::string text = printable(caller.greeting);
        Extension* extension = extensionFor(caller.greeting);
        if (!extension) {
            m_journal.report(m_name, Problem(ProblemId::UnknownCaller, caller.link->peer(), text));
            continue;
        }
        m_journal.inform(text.empty() ? say("%1 has called", caller.link->peer())
                                      : say("%1 has called as \"%2\"", caller.link->peer(), text));
        extension->putThrough(std::move(caller.link), std::move(caller.greeting));
    }
}

} // namespace coilbox
