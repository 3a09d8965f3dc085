#pragma once

#include "protocol/listen/shape.h"
#include "protocol/listen/splitter.h"

#include <bitset>
#include <map>

namespace coilbox {

// One of the two streams that a dialogue can be heard on. A two-wire line has only the first.
enum class Lane : std::uint8_t { First, Second };

constexpr Lane opposite(Lane lane) {
    return lane == Lane::First ? Lane::Second : Lane::First;
}

struct DialogueOptions {
    PacketType packet = PacketType::Rtu;
    bool twoLanes = false;
    // Of the master that is overheard, as far as it is known.
    std::chrono::milliseconds responseTimeout{1000};
    std::chrono::milliseconds lull{100};
};

// A request that was overheard.
struct Asked {
    Frame frame;
    Instant time;
    std::uint64_t token = 0; // what the audience returned for it
};

class Audience {
public:
    virtual ~Audience() = default;

    virtual std::uint64_t request(const Frame& frame, ByteView wire, Instant time) = 0;
    // `asked` is null if no request fits, or if it is in doubt which one is answered.
    virtual void response(const Frame& frame, ByteView wire, Instant time, const Asked* asked,
                          std::optional<Problem> remark) = 0;
    virtual void discarded(ByteView wire, Instant time, const Problem& why) = 0;
    virtual void unanswered(const Asked& asked, Instant time) = 0;
    // The slave may have carried out this write, but its response is overdue, damaged or in doubt, or its request was
    // not heard. A response may still follow.
    virtual void mayHaveWritten(const Frame& write, Instant time) = 0;
};

// Follows what others say on one line or one connection: tells requests from responses, and pairs them. A response
// does not say which registers it holds, so where two requests could be its own it is paired with neither.
class Dialogue {
public:
    Dialogue(const DialogueOptions& options, Audience& audience);
    Dialogue(const Dialogue&) = delete;
    Dialogue& operator=(const Dialogue&) = delete;

    // Unless it is certain, the first message that shows its direction overrules this.
    void assumeRequestsOn(Lane lane, bool certain);
    Lane requestLane() const { return m_requestLane.value_or(Lane::First); }

    void feed(Lane lane, ByteView bytes, Instant now);
    // The bytes at hand are complete, as at the end of a datagram.
    void endMessage(Lane lane);
    // Bytes are missing from the stream.
    void interrupt(Lane lane);

    // Draws what follows from the silence up to now.
    void advance(Instant now);
    std::optional<Instant> deadline() const;
    // Nothing more will be heard. Requests that still had time are not called unanswered.
    void finish(Instant now);

private:
    struct Stream {
        std::unique_ptr<Splitter> splitter;
        Instant lastFeed;
        Quiet quiet = Quiet::No;
    };
    struct Waiting : Asked {
        Lane lane;
        bool isOpenWrite;                       // and the audience has not been warned of it yet
        std::optional<Instant> followedAt = {}; // by the next request with its transaction id
        bool sawDamage = false;                 // which was probably its response
        bool mayBeOutdated = false;             // a later request may have been lost to us
    };
    // A request whose response may still come, and would then pass for that of a later one.
    struct Owed {
        Frame request;
        Instant since;
        // Once a response was given to a later request, that one is owed in its turn.
        bool isHandedOn = false;
        std::optional<Bytes> expected = {}; // after a retry, the response that would come a second time
    };
    struct Held {
        Frame frame;
        Bytes wire;
        Instant time;
    };

    Stream& streamOf(Lane lane) { return m_streams[static_cast<std::size_t>(lane)]; }
    Instant::duration patience() const;
    void drain(Lane lane, Quiet quiet);
    Guess guess(Lane lane, SlaveId slaveId, ByteView start) const;
    Direction directionOn(Lane lane, const Frame& frame, Instant time);
    void takeRequest(Lane lane, Frame frame, ByteView wire, Instant time);
    void takeDamage(Lane lane, ByteView wire, Instant time, const Problem& why);
    void pairHeld(bool now);
    bool pairFirstHeld(bool now);
    bool isDoubtful(const Waiting& asked, const Held& response, Fit fit) const;
    bool mayBeOwed(const Held& response, Fit least) const;
    void warnOfWrite(Waiting& asked, Instant time);
    void settle(Waiting& asked, const Held& response, bool doubtful, bool mayBeAnothers);
    void giveUp(std::size_t index, Instant time);

    DialogueOptions m_options;
    Audience& m_audience;
    std::array<Stream, 2> m_streams;
    std::optional<Lane> m_requestLane;
    bool m_laneIsCertain = false;
    std::vector<Waiting> m_waiting; // oldest first
    std::vector<Held> m_held;       // responses whose request is not settled yet
    std::map<SlaveId, Owed> m_owed;
    std::bitset<256> m_silent;
    std::optional<Instant::duration> m_usualResponse; // the longest of late
    std::optional<std::uint16_t> m_lastId;
    bool m_idsDiffer = false;
    bool m_requestWasLost = false;
};

} // namespace coilbox
