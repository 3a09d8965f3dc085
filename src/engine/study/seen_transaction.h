#pragma once

#include "engine/api/timing.h"
#include "protocol/master/conversation.h"

namespace coilbox {

// When a device sent something: at some moment between the first two.
struct Stamp {
    Instant asked;
    Instant answered;
    Timestamp time; // of the response, to be shown
};

// A request and how it ended, whoever asked. It lasts for one call.
struct SeenTransaction {
    const std::string& host;        // the address of the port or the host that it went to
    std::optional<SlaveId> slaveId; // none for a broadcast
    ByteView request;
    const Outcome& outcome;
    Stamp stamp;
    bool isWarning = false; // only of an overheard write that may have been carried out, and so not to be counted

    bool isConfirmed() const { return outcome.response && !outcome.pdu.empty(); }
    bool mayHaveWritten() const {
        return !onlyReads(request) && outcome.wasSent && (outcome.response || !isRefusal(outcome.pdu));
    }
    // The device or the way to it failed, which our own refusal to send does not show.
    bool hasFailed() const {
        return !outcome.response && (outcome.wasSent || outcome.response.error().is(ProblemKind::Link));
    }
};

} // namespace coilbox
