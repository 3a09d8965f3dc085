#pragma once

#include "system/short_pauses.h"

#include <chrono>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

// Linux only.

namespace coilbox::os {

struct Readiness {
    bool read = false;
    bool write = false;
    bool urgent = false;

    bool operator==(const Readiness&) const = default;
};

// Waits for many descriptors at a cost that depends only on those that are ready.
class Epoll {
public:
    struct Ready {
        int descriptor;
        Readiness readiness; // an error or a hang-up sets all of it
    };

    Epoll();
    Epoll(const Epoll&) = delete;
    Epoll& operator=(const Epoll&) = delete;
    ~Epoll();

    // False if the system had no descriptors left for it.
    bool isUsable() const { return m_epoll >= 0 && m_bell >= 0; }
    void watch(int descriptor, Readiness before, Readiness wanted);
    // Without a time, until something is ready or wake() is called. The answer lasts until the next call.
    std::span<const Ready> wait(std::optional<std::chrono::milliseconds> longest);
    // From any thread.
    void wake() const;

private:
    int m_epoll;
    int m_bell;
    ShortPauses<> m_pauses;
    std::vector<Ready> m_ready;
    std::vector<Ready> m_alwaysReady; // what epoll refuses, such as a file on standard input
};

} // namespace coilbox::os
