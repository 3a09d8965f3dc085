#pragma once

#include "transport/link.h"

class QTcpSocket;

namespace coilbox {

// Takes over a socket that a listener accepted. The link is open already.
LinkPtr adoptTcpSocket(QTcpSocket* socket, bool noDelay);

} // namespace coilbox
