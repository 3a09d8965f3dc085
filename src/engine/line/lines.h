#pragma once

#include "engine/line/line.h"

namespace coilbox {

// Makes lines, and keeps those that are no longer used while a response is owed on them. A new line to the same port or
// host waits for that, so that it cannot take the response for one of its own.
class Lines {
public:
    struct Retirer {
        Lines* lines;

        void operator()(Line* line) const { lines->retire(line); }
    };
    using Pointer = std::unique_ptr<Line, Retirer>;

    Lines(Journal& journal, ValueCache& cache) : m_journal(journal), m_cache(cache) {}

    // It must be let go before the policy and this object are, and not from inside one of its callbacks.
    Pointer open(const Interface& config, const Policy& policy);
    // For a slave or a listener that wants the port.
    void freePort(const Endpoint& endpoint);
    void takeBackAbandoned();
    // Of all lines, in use or not.
    Instant owedUntil() const;

private:
    Line::Shared sharedFor(const Interface& config);
    void retire(Line* line);
    bool isOwedOn(const Endpoint& endpoint) const;
    void tidy();

    Journal& m_journal;
    ValueCache& m_cache;
    std::vector<std::weak_ptr<SharedPort>> m_ports;
    std::vector<std::weak_ptr<Switchboard>> m_switchboards;
    std::vector<Line*> m_inUse;
    std::vector<std::unique_ptr<Line>> m_retired;
    Reminder m_reminder{[this] { tidy(); }};
};

} // namespace coilbox
