#include "system/epoll.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>

#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <unistd.h>

namespace coilbox::os {

Epoll::Epoll() : m_epoll(epoll_create1(EPOLL_CLOEXEC)), m_bell(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) {
    watch(m_bell, {}, {.read = true});
}

Epoll::~Epoll() {
    close(m_bell);
    close(m_epoll);
}

void Epoll::watch(int descriptor, Readiness before, Readiness wanted) {
    std::erase_if(m_alwaysReady, [descriptor](const Ready& each) { return each.descriptor == descriptor; });
    epoll_event event{};
    event.events = (wanted.read ? EPOLLIN : 0U) | (wanted.write ? EPOLLOUT : 0U) | (wanted.urgent ? EPOLLPRI : 0U);
    event.data.fd = descriptor;
    if (wanted == Readiness()) {
        epoll_ctl(m_epoll, EPOLL_CTL_DEL, descriptor, &event);
        return;
    }
    if (epoll_ctl(m_epoll, before == Readiness() ? EPOLL_CTL_ADD : EPOLL_CTL_MOD, descriptor, &event) == 0)
        return;
    // Its number may have been closed and given out again.
    if (epoll_ctl(m_epoll, errno == EEXIST ? EPOLL_CTL_MOD : EPOLL_CTL_ADD, descriptor, &event) != 0 && errno == EPERM)
        m_alwaysReady.push_back({descriptor, {wanted.read, wanted.write}});
}

std::span<const Epoll::Ready> Epoll::wait(std::optional<std::chrono::milliseconds> longest) {
    m_ready = m_alwaysReady;
    const std::int64_t timeout = !m_ready.empty() ? 0
                                 : longest        ? std::clamp<std::int64_t>(longest->count(), 0, INT_MAX)
                                                  : -1;
    std::array<epoll_event, 256> events; // those past its end come first at the next call
    const auto look = [&](std::int64_t limit) {
        return epoll_wait(m_epoll, events.data(), events.size(), static_cast<int>(limit));
    };
    const int count = timeout == 0 ? look(0) : m_pauses.wait([&] { return look(0); }, [&] { return look(timeout); });
    for (const epoll_event& event : std::span(events).first(std::max(count, 0))) {
        const auto has = [&event](std::uint32_t kind) { return (event.events & (kind | EPOLLERR | EPOLLHUP)) != 0; };
        if (eventfd_t rings = 0; event.data.fd == m_bell)
            eventfd_read(m_bell, &rings);
        else
            m_ready.push_back({event.data.fd, {has(EPOLLIN), has(EPOLLOUT), has(EPOLLPRI)}});
    }
    return m_ready;
}

void Epoll::wake() const {
    eventfd_write(m_bell, 1);
}

} // namespace coilbox::os
