#pragma once

#include "engine/line/lines.h"
#include "engine/master/poller.h"
#include "engine/master/remote_device.h"
#include "engine/master/write_queue.h"

namespace coilbox {

// The real devices of a configuration, with the lines to them while it runs.
class RealPlant {
public:
    struct Member {
        Member(DeviceMapPtr map, const Policy& policy, Journal& journal) : device(std::move(map), policy, journal) {}

        RemoteDevice device;
        WriteQueue writes{device};
        std::optional<Poller> poller; // while it has a line
    };

    struct Callbacks {
        // After a pass or a reading between two, and after a watched master's round.
        std::function<void(const RemoteDevice&)> sampled;
        std::function<void(const RemoteDevice&)> passed;
        std::function<void(const RemoteDevice&, Timestamp since)> readBetweenPasses;
    };

    RealPlant(const Policy& policy, Journal& journal, ValueCache& cache, Lines& lines, Callbacks callbacks);
    ~RealPlant();

    // Keeps what is known of the devices that `before` also had. Lines that are to close must have been closed.
    void configure(const std::shared_ptr<const Configuration>& config, const Configuration* before);
    // Whether that configuration would change or drop a line that is open.
    bool closesLines(const Configuration& next) const;
    // Those that it would change or drop; without one, all. The work on them is given up.
    void closeLines(const Configuration* next = nullptr);
    void openLines(const Configuration& config, bool polling);
    // After the lines have been closed.
    void stop();

    void setPolling(bool polling);
    void replan();
    bool hasPollingStopped() const;
    void cancel(JobId job);

    Member* find(const std::string& name) const;
    const std::vector<std::unique_ptr<Member>>& members() const { return m_members; }
    const std::vector<RemoteDevice*>& devices() const { return m_devices; }
    const std::map<std::string, Lines::Pointer>& lines() const { return m_open; }

private:
    static bool isOutdated(const Line& line, const Configuration& next);
    void detach(Member& member);

    const Policy& m_policy;
    Journal& m_journal;
    ValueCache& m_cache;
    Lines& m_lines;
    Callbacks m_callbacks;
    std::vector<std::unique_ptr<Member>> m_members;
    std::vector<RemoteDevice*> m_devices;
    std::map<std::string, Lines::Pointer> m_open;
};

} // namespace coilbox
