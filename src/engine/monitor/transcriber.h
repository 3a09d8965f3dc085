#pragma once

#include "engine/core/journal.h"
#include "engine/study/seen_transaction.h"
#include "protocol/listen/dialogue.h"

namespace coilbox {

// Puts an overheard dialogue into a journal, and hands on each transaction as it ends.
class Transcriber final : private Audience {
public:
    using Sink = std::function<void(const SeenTransaction&)>;

    // There is a source for each lane that the requests may turn out to be on. `epoch` is the time of Instant().
    Transcriber(const DialogueOptions& options, std::array<LogSourcePtr, 2> sources, const ProtocolRules& rules,
                Journal& journal, Sink sink, Timestamp epoch = {});

    void setEpoch(Timestamp epoch) { m_epoch = epoch; }

    Dialogue dialogue;
    std::function<void()> onFrame;

private:
    std::uint64_t request(const Frame& frame, ByteView wire, Instant time) override;
    void response(const Frame& frame, ByteView wire, Instant time, const Asked* asked,
                  std::optional<Problem> remark) override;
    void discarded(ByteView wire, Instant time, const Problem& why) override;
    void unanswered(const Asked& asked, Instant time) override;
    void mayHaveWritten(const Frame& write, Instant time) override;

    const LogSourcePtr& source() const { return m_sources[static_cast<std::size_t>(dialogue.requestLane())]; }
    Timestamp stampOf(Instant time) const;

    std::array<LogSourcePtr, 2> m_sources;
    const ProtocolRules& m_rules;
    Journal& m_journal;
    Sink m_sink;
    Timestamp m_epoch;
};

} // namespace coilbox
