#pragma once

#include "config/configuration.h"
#include "engine/api/timing.h"
#include "transport/listener.h"

#include <list>

namespace coilbox {

class Journal;

// A port that slaves connect to. It hears out each caller's registration, and puts it through to the line that has it.
class Switchboard : public QObject {
public:
    // One line's place at the switchboard. It keeps a call that comes while the line has no link.
    class Extension {
    public:
        Extension(std::shared_ptr<Switchboard> board, Endpoint endpoint);
        ~Extension();

        // It opens with the next call, and must not outlast this object.
        LinkPtr makeLink();
        // What the latest caller sent first.
        const Bytes& greeting() const { return m_greeting; }
        std::optional<std::uint16_t> port() const { return m_board->m_port; }

    private:
        friend Switchboard;
        class Call;

        void putThrough(LinkPtr link, Bytes greeting);

        std::shared_ptr<Switchboard> m_board;
        Endpoint m_endpoint;
        Bytes m_greeting;
        LinkPtr m_waiting;
        Call* m_call = nullptr;
        bool m_wasCalled = false;
        bool m_wasAnswered = false; // by the caller with this greeting, which is therefore the one meant
    };

    Switchboard(const Interface& first, Journal& journal)
        : m_endpoint(first.endpoint), m_name(first.name), m_journal(journal) {}

    bool serves(const Endpoint& endpoint) const;

private:
    struct Caller {
        LinkPtr link;
        Bytes greeting;
        Instant due;
    };

    void listen();
    void listening(const Result<std::uint16_t>& port);
    void accept(LinkPtr link);
    void connectDue();
    bool mayGoOn(ByteView greeting) const;
    Extension* extensionFor(ByteView greeting) const;

    Endpoint m_endpoint;
    std::string m_name;
    Journal& m_journal;
    std::unique_ptr<Listener> m_listener;
    bool m_hasFailed = false;
    std::optional<std::uint16_t> m_port;
    std::vector<Extension*> m_extensions;
    std::list<Caller> m_callers;
    Reminder m_reminder{[this] { connectDue(); }};
};

} // namespace coilbox
