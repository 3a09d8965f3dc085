#include "transport/resolver.h"

#include <QHostInfo>
#include <QNetworkProxy>

namespace coilbox {
namespace {

bool isIpv4(const QHostAddress& address) {
    return address.protocol() == QAbstractSocket::IPv4Protocol;
}

Result<QList<Route>> pairUp(const Endpoint& endpoint, const QList<QHostAddress>& locals,
                            const QList<QHostAddress>& remotes) {
    if (remotes.isEmpty())
        return fail(ProblemId::UnknownHost, endpoint.host);
    if (locals.isEmpty() && !endpoint.localHost.empty())
        return fail(ProblemId::UnknownLocalHost, endpoint.localHost);
    QList<Route> routes;
    for (const QHostAddress& remote : remotes) {
        const auto local = std::ranges::find(locals, remote.protocol(), &QHostAddress::protocol);
        const QHostAddress any(isIpv4(remote) ? QHostAddress::AnyIPv4 : QHostAddress::AnyIPv6);
        if (locals.isEmpty())
            routes.push_back({endpoint.localPort == 0 ? QHostAddress() : any, remote});
        else if (local != locals.end())
            routes.push_back({*local, remote});
    }
    if (routes.isEmpty())
        return fail(ProblemId::CannotBind, endpoint.localHost, say("one end is IPv4 and the other IPv6"));
    return routes;
}

} // namespace

void resolve(const std::string& host, QObject* context, const std::function<void(QList<QHostAddress>)>& done) {
    const QString name = QString::fromStdString(host);
    // Qt would look a literal address up in reverse, which takes seconds on a network without a name server.
    if (const QHostAddress literal(name); name.isEmpty() || !literal.isNull()) {
        done(name.isEmpty() ? QList<QHostAddress>() : QList{literal});
        return;
    }
    if (name.compare(u"localhost", Qt::CaseInsensitive) == 0) {
        done({QHostAddress::LocalHost, QHostAddress::LocalHostIPv6});
        return;
    }
    QHostInfo::lookupHost(name, context, [done](const QHostInfo& info) {
        QList<QHostAddress> addresses = info.addresses();
        std::stable_partition(addresses.begin(), addresses.end(), isIpv4);
        done(addresses);
    });
}

void findRoutes(const Endpoint& endpoint, QObject* context, const std::function<void(Result<QList<Route>>)>& done) {
    if (endpoint.host.empty()) {
        done(fail(ProblemId::NoHost));
        return;
    }
    resolve(endpoint.localHost, context, [=](const QList<QHostAddress>& locals) {
        resolve(endpoint.host, context,
                [=](const QList<QHostAddress>& remotes) { done(pairUp(endpoint, locals, remotes)); });
    });
}

Result<> bindToRoute(QAbstractSocket& socket, const Route& route, const Endpoint& endpoint) {
    socket.setProxy(QNetworkProxy::NoProxy);
    // TCP shares the address so that a fixed local port can be used again right after a disconnect.
    const auto sharing = socket.socketType() == QAbstractSocket::TcpSocket ? QAbstractSocket::ShareAddress
                                                                           : QAbstractSocket::DontShareAddress;
    if (route.local.isNull() || socket.bind(route.local, endpoint.localPort, sharing))
        return {};
    return fail(ProblemId::CannotBind, hostAndPortText(endpoint.localHost, endpoint.localPort),
                socket.errorString().toStdString());
}

} // namespace coilbox
