#include "transport/link.h"

#include <utility>

namespace coilbox {

void Link::Closer::operator()(Link* link) const {
    link->m_dead = true;
    link->blockSignals(true);
    link->close();
    link->deleteLater();
}

void Link::failLater(const Problem& problem) {
    if (std::exchange(m_dead, true))
        return;
    QMetaObject::invokeMethod(
        this, [this, problem] { Q_EMIT failed(problem); }, Qt::QueuedConnection);
}

LinkPtr makeLink(const Endpoint& endpoint) {
    switch (endpoint.type) {
    case LinkType::Udp:
        return makeUdpLink(endpoint);
    case LinkType::Serial:
        return endpoint.dialNumber.empty() ? makeSerialLink(endpoint) : makeModemLink(endpoint);
    case LinkType::Rfc2217:
        return makeRfc2217Link(endpoint);
    case LinkType::Tcp:
        break;
    }
    return makeTcpLink(endpoint);
}

} // namespace coilbox
