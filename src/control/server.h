#pragma once

#include "control/host.h"

namespace coilbox {

inline constexpr std::size_t longestControlMessage = std::size_t{1} << 20;
inline constexpr std::size_t mostControlClients = 64;

// JSON-RPC 2.0, a message a line, on a local socket that only this user can open. docs/automation.md has the methods.
class ControlServer {
public:
    // The host must outlive it.
    static Result<std::unique_ptr<ControlServer>> start(const QString& name, ControlHost& host);
    virtual ~ControlServer() = default;

    virtual QString socketPath() const = 0;
    virtual void take(const Changes& changes) = 0;
};

} // namespace coilbox
