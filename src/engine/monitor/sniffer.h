#pragma once

#include "engine/core/connector.h"
#include "engine/core/policy.h"
#include "engine/monitor/line_search.h"
#include "engine/monitor/transcriber.h"

namespace coilbox {

class ValueCache;
struct RemoteDevice;

// Listens on one interface, through one tap or two. It has no way to send.
class Sniffer : public QObject {
public:
    struct Callbacks {
        std::function<std::vector<RemoteDevice*>()> devices; // those on this interface
        // A tap cannot be opened at all. One that is lost later is reopened.
        std::function<void(const Problem&)> failed;
    };

    // The configuration must have passed checkRunnable().
    Sniffer(const Interface& config, const Policy& policy, Journal& journal, ValueCache& cache, Callbacks callbacks);

    // Takes what is still undecided for what it seems to be.
    void finish();

    const Interface& config() const { return m_config; }
    LinkStatus status() const;

private:
    void openTaps();
    void hear(Lane lane, ByteView bytes);
    void lost(Lane lane, const Problem& problem, bool conclusive);
    void searchOn();
    void note(const SeenTransaction& seen);

    Interface m_config;
    const Policy& m_policy;
    Journal& m_journal;
    ValueCache& m_cache;
    Callbacks m_callbacks;
    std::vector<Interface> m_taps;
    std::vector<std::unique_ptr<Connector>> m_connectors;
    std::array<bool, 2> m_wasOpen{};
    LogSourcePtr m_source;
    std::optional<Transcriber> m_transcriber;
    std::optional<LineSearch> m_search;
    Instant m_lastHeard;
    Reminder m_reminder;
};

} // namespace coilbox
