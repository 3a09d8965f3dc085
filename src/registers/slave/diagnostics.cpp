#include "registers/slave/diagnostics.h"

namespace coilbox {
namespace {

constexpr std::size_t eventLogSize = 64;

// The event bytes of function 12.
constexpr unsigned receiveEvent = 0x80;
constexpr unsigned receivedDamage = 0x02;
constexpr unsigned receivedOverrun = 0x10;
constexpr unsigned receivedBroadcast = 0x40;
constexpr unsigned sendEvent = 0x40;
constexpr unsigned whileListenOnly = 0x20;
constexpr unsigned listenOnlyEvent = 0x04;
constexpr unsigned restartEvent = 0x00;

unsigned sentException(ExceptionCode code) {
    if (code <= ExceptionCode::IllegalDataValue)
        return 0x01;
    if (code == ExceptionCode::DeviceFailure)
        return 0x02;
    return code <= ExceptionCode::DeviceBusy ? 0x04 : 0x08;
}

} // namespace

void Diagnostics::sawDamage(bool overrun) {
    ++(overrun ? m_counters.overruns : m_counters.busErrors);
    logEvent(receiveEvent | (overrun ? receivedOverrun : receivedDamage) | (m_listenOnly ? whileListenOnly : 0));
}

void Diagnostics::received(bool broadcast) {
    ++m_counters.slaveMessages;
    logEvent(receiveEvent | (broadcast ? receivedBroadcast : 0) | (m_listenOnly ? whileListenOnly : 0));
}

void Diagnostics::finished(std::uint8_t function, std::optional<ExceptionCode> exception, bool responded) {
    const FunctionCode code{function};
    const bool fetchesEvents = code == FunctionCode::GetCommEventCounter || code == FunctionCode::GetCommEventLog;
    if (exception)
        ++m_counters.exceptions;
    else if (!fetchesEvents && !m_listenOnly)
        ++m_counters.events;
    if (exception == ExceptionCode::NegativeAcknowledge)
        ++m_counters.naks;
    if (exception == ExceptionCode::DeviceBusy)
        ++m_counters.busy;
    if (!responded)
        ++m_counters.noResponses;
    logEvent(sendEvent | (exception ? sentException(*exception) : 0) | (m_listenOnly ? whileListenOnly : 0));
}

void Diagnostics::enterListenOnly() {
    m_listenOnly = true;
    logEvent(listenOnlyEvent);
}

void Diagnostics::restart(bool clearEventLog) {
    m_listenOnly = false;
    clearCounters();
    if (clearEventLog)
        m_events.clear();
    logEvent(restartEvent);
}

std::optional<std::uint16_t> Diagnostics::counter(SubFunction which) const {
    switch (which) {
    case SubFunction::BusMessageCount:
        return m_counters.busMessages;
    case SubFunction::BusErrorCount:
        return m_counters.busErrors;
    case SubFunction::ExceptionCount:
        return m_counters.exceptions;
    case SubFunction::SlaveMessageCount:
        return m_counters.slaveMessages;
    case SubFunction::NoResponseCount:
        return m_counters.noResponses;
    case SubFunction::NakCount:
        return m_counters.naks;
    case SubFunction::BusyCount:
        return m_counters.busy;
    case SubFunction::OverrunCount:
        return m_counters.overruns;
    default:
        return std::nullopt;
    }
}

void Diagnostics::logEvent(unsigned event) {
    m_events.push_front(static_cast<std::uint8_t>(event));
    if (m_events.size() > eventLogSize)
        m_events.pop_back();
}

} // namespace coilbox
