#include "protocol/listen/dialogue.h"

#include <algorithm>
#include <utility>

namespace coilbox {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t mostWaiting = 256;
constexpr std::size_t rtuReadSize = 8;
// Two adapters hand their bytes over at different times; and a master that pipelines sends its requests this close.
constexpr Instant::duration skew = 100ms;
// No master repeats a request sooner.
constexpr Instant::duration quickestRetry = 200ms;

Fit fitOf(const Frame& request, const Frame& response) {
    const bool addressed = request.transactionId == response.transactionId && request.slaveId == response.slaveId;
    return addressed ? coilbox::fitOf(request.pdu, response.pdu) : Fit::None;
}

bool startsWith(ByteView bytes, ByteView start) {
    return bytes.size() >= start.size() && std::ranges::equal(bytes.first(start.size()), start);
}

// Whether damaged bytes may hold a request that the slave heard better than we did.
bool mayHideRequest(const Frame& last, ByteView wire, bool mayBeItsResponse) {
    if (wire.size() < rtuReadSize - 2 || std::ranges::all_of(wire, isIdleByte))
        return false;
    const std::array start{last.slaveId, last.pdu[0]};
    const std::size_t response = wireSize(PacketType::Rtu, 2 + standardDataSize(last.pdu).value_or(3));
    return !mayBeItsResponse || wire.size() >= response + rtuReadSize || !std::ranges::search(wire, start).empty() ||
           (wire.size() <= rtuReadSize + 1 && (wire[0] == start[0] || wire[1] == start[1]));
}

} // namespace

Dialogue::Dialogue(const DialogueOptions& options, Audience& audience) : m_options(options), m_audience(audience) {
    for (const Lane lane : {Lane::First, Lane::Second})
        streamOf(lane).splitter = Splitter::create(
            options.packet, [this, lane](SlaveId slaveId, ByteView start) { return guess(lane, slaveId, start); });
}

void Dialogue::assumeRequestsOn(Lane lane, bool certain) {
    m_requestLane = lane;
    m_laneIsCertain = certain;
}

Instant::duration Dialogue::patience() const {
    return std::max<Instant::duration>(m_options.packet == PacketType::Tcp ? 30s : 5s, m_options.responseTimeout);
}

void Dialogue::feed(Lane lane, ByteView bytes, Instant now) {
    if (bytes.empty())
        return;
    advance(now);
    // An answer shows that the question is complete.
    if (m_options.twoLanes && streamOf(opposite(lane)).quiet == Quiet::No)
        drain(opposite(lane), Quiet::Lull);
    // What is left there is a request that is damaged or still on its way, and this may be its response.
    if (m_options.twoLanes && !m_idsDiffer && !m_waiting.empty() && m_waiting.back().lane != lane &&
        streamOf(opposite(lane)).splitter->pendingSize() > 3)
        m_waiting.back().mayBeOutdated = true;
    streamOf(lane).splitter->feed(bytes, now);
    streamOf(lane).lastFeed = now;
    drain(lane, Quiet::No);
}

void Dialogue::endMessage(Lane lane) {
    drain(lane, Quiet::Ended);
}

void Dialogue::interrupt(Lane lane) {
    endMessage(lane);
    pairHeld(true);
    m_requestWasLost |= m_options.packet == PacketType::Tcp && lane == requestLane();
    for (Waiting& waiting : m_waiting) {
        waiting.mayBeOutdated = !m_idsDiffer;
        waiting.sawDamage |= waiting.lane != lane;
    }
}

void Dialogue::advance(Instant now) {
    for (const Lane lane : {Lane::First, Lane::Second}) {
        const Stream& stream = streamOf(lane);
        const auto silence = now - stream.lastFeed;
        const Quiet quiet = silence >= patience() ? Quiet::Ended : silence >= m_options.lull ? Quiet::Lull : Quiet::No;
        if (quiet > stream.quiet)
            drain(lane, quiet);
    }
    if (!m_held.empty() && m_options.packet != PacketType::Tcp && now - m_held.front().time >= skew)
        pairHeld(true);
    for (Waiting& waiting : m_waiting) {
        if (now - waiting.time >= m_options.responseTimeout)
            warnOfWrite(waiting, waiting.time + m_options.responseTimeout);
    }
    while (!m_waiting.empty()) {
        const Waiting& oldest = m_waiting.front();
        const bool overtaken = m_options.packet != PacketType::Tcp && m_held.empty() && oldest.followedAt &&
                               now - *oldest.followedAt >= skew;
        if (!overtaken && now - oldest.time < patience())
            break;
        if (m_held.empty())
            giveUp(0, overtaken ? *oldest.followedAt : oldest.time + m_options.responseTimeout);
        else
            pairHeld(true);
    }
}

std::optional<Instant> Dialogue::deadline() const {
    std::optional<Instant> earliest;
    const auto consider = [&](Instant time) { earliest = std::min(earliest.value_or(time), time); };
    for (const Stream& stream : m_streams) {
        if (stream.splitter->pendingSize() > 0)
            consider(stream.lastFeed + (stream.quiet == Quiet::No ? m_options.lull : patience()));
    }
    if (!m_held.empty())
        consider(m_held.front().time + (m_options.packet == PacketType::Tcp ? patience() : skew));
    if (!m_waiting.empty())
        consider(m_waiting.front().time + patience());
    if (const auto write = std::ranges::find_if(m_waiting, &Waiting::isOpenWrite); write != m_waiting.end())
        consider(write->time + m_options.responseTimeout);
    if (!m_waiting.empty() && m_waiting.front().followedAt && m_held.empty() && m_options.packet != PacketType::Tcp)
        consider(*m_waiting.front().followedAt + skew);
    return earliest;
}

void Dialogue::finish(Instant now) {
    endMessage(requestLane());
    endMessage(opposite(requestLane()));
    pairHeld(true);
    while (!m_waiting.empty()) {
        const Waiting& oldest = m_waiting.front();
        if (!oldest.followedAt && now - oldest.time < m_options.responseTimeout)
            break;
        giveUp(0, oldest.followedAt.value_or(oldest.time + m_options.responseTimeout));
    }
    m_waiting.clear();
}

void Dialogue::drain(Lane lane, Quiet quiet) {
    streamOf(lane).quiet = quiet;
    while (std::optional<Splitter::Stretch> stretch = streamOf(lane).splitter->next(quiet)) {
        if (!stretch->frame) {
            takeDamage(lane, stretch->wire, stretch->time, stretch->frame.error());
        } else if (directionOn(lane, *stretch->frame, stretch->time) == Direction::Request) {
            takeRequest(lane, std::move(*stretch->frame), stretch->wire, stretch->time);
        } else {
            m_held.push_back({std::move(*stretch->frame), toBytes(stretch->wire), stretch->time});
            pairHeld(!m_options.twoLanes || m_held.size() >= mostWaiting);
        }
    }
}

Guess Dialogue::guess(Lane lane, SlaveId slaveId, ByteView start) const {
    if (m_options.twoLanes && m_requestLane == lane)
        return Guess::Request;
    const bool awaited = std::ranges::any_of(m_waiting, [&](const Waiting& waiting) {
        const bool repeats = waiting.lane == lane && startsWith(start, waiting.frame.pdu);
        return waiting.frame.slaveId == slaveId && !repeats && coilbox::fitOf(waiting.frame.pdu, start) == Fit::Exact;
    });
    return awaited ? Guess::AwaitedResponse : m_options.twoLanes && m_requestLane ? Guess::Response : Guess::Request;
}

Direction Dialogue::directionOn(Lane lane, const Frame& frame, Instant time) {
    if (const auto shown = m_laneIsCertain ? std::nullopt : directionOf(frame.pdu)) {
        m_requestLane = *shown == Direction::Request ? lane : opposite(lane);
        return *shown;
    }
    if (m_options.twoLanes) {
        m_requestLane = m_requestLane.value_or(lane);
        return m_requestLane == lane ? Direction::Request : Direction::Response;
    }
    const bool answers = std::ranges::any_of(m_waiting, [&](const Waiting& waiting) {
        const Bytes& asked = waiting.frame.pdu;
        const bool asksForAsMany = differsFromEcho(asked) && asked.size() == frame.pdu.size() && asked.size() >= 5 &&
                                   wordAt(asked, 3) == wordAt(frame.pdu, 3);
        const bool isLate = time - waiting.time > m_options.responseTimeout &&
                            (asked == frame.pdu || isWholeMessage(frame.pdu, Direction::Request));
        return !asksForAsMany && !isLate && fitOf(waiting.frame, frame) == Fit::Exact;
    });
    return answers ? Direction::Response : Direction::Request;
}

void Dialogue::takeRequest(Lane lane, Frame frame, ByteView wire, Instant time) {
    const bool hasIds = m_options.packet == PacketType::Tcp;
    // A response that came ahead of its request is still held; one that is in doubt will not get any clearer.
    const auto awaitsThis = [&](const Held& held) { return !hasIds && fitOf(frame, held.frame) == Fit::Exact; };
    if (!m_waiting.empty() || std::ranges::none_of(m_held, awaitsThis))
        pairHeld(true);
    while (!m_waiting.empty() && (m_waiting.size() >= mostWaiting || (!hasIds && !m_options.twoLanes)))
        giveUp(0, time);
    for (Waiting& earlier : m_waiting) {
        if (earlier.frame.transactionId == frame.transactionId && !earlier.followedAt)
            earlier.followedAt = time;
    }
    m_idsDiffer = std::exchange(m_lastId, frame.transactionId).value_or(frame.transactionId) != frame.transactionId;
    // A response that was still owed would have come in such a pause.
    const auto pause = m_usualResponse ? 2 * *m_usualResponse + 5ms : skew;
    std::erase_if(m_owed, [&](const auto& entry) {
        return time - entry.second.since > (entry.second.isHandedOn ? pause : patience());
    });
    const std::uint64_t token = m_audience.request(frame, wire, time);
    const bool isWrite = !onlyReads(frame.pdu);
    if ((hasIds || frame.slaveId != broadcastId) && expectsResponse(frame.pdu))
        m_waiting.push_back({{std::move(frame), time, token}, lane, isWrite});
    pairHeld(false);
}

void Dialogue::takeDamage(Lane lane, ByteView wire, Instant time, const Problem& why) {
    pairHeld(true);
    m_audience.discarded(wire, time, why);
    if (m_waiting.empty())
        return;
    Waiting& last = m_waiting.back();
    const bool mayBeResponse = !m_options.twoLanes || last.lane != lane;
    const bool mayBeRequest = !m_options.twoLanes || last.lane == lane;
    const bool isFrame = why.id != ProblemId::NotAFrame;
    if (m_options.packet == PacketType::Rtu) {
        last.sawDamage |= mayBeResponse && wire.size() > 3 &&
                          (wire[0] == last.frame.slaveId || (wire[1] & ~exceptionBit) == last.frame.pdu[0]);
        last.mayBeOutdated |= mayBeRequest && mayHideRequest(last.frame, wire, mayBeResponse);
    } else {
        last.sawDamage |= mayBeResponse && isFrame;
        last.mayBeOutdated |= mayBeRequest && !m_idsDiffer && wire.size() >= wireSize(m_options.packet, 3);
    }
    if (last.sawDamage)
        warnOfWrite(last, time);
}

void Dialogue::pairHeld(bool now) {
    while (!m_held.empty() && pairFirstHeld(now))
        m_held.erase(m_held.begin());
}

// False while more traffic may still show which request the response belongs to.
bool Dialogue::pairFirstHeld(bool now) {
    const Held& response = m_held.front();
    const auto fitFor = [&](const Asked& asked) { return fitOf(asked.frame, response.frame); };
    Fit best = Fit::None;
    for (const Waiting& waiting : m_waiting)
        best = std::max(best, fitFor(waiting));

    const bool mayBeEarly = !now && m_options.packet != PacketType::Tcp;
    if (best < Fit::Exact && mayBeEarly)
        return false;
    if (std::optional<Bytes> write = best < Fit::Exact ? writeConfirmedBy(response.frame.pdu) : std::nullopt)
        m_audience.mayHaveWritten({response.frame.transactionId, response.frame.slaveId, std::move(*write)},
                                  response.time);
    if (best < Fit::Exact && mayBeOwed(response, Fit::Exact)) {
        m_audience.response(response.frame, response.wire, response.time, nullptr,
                            Problem(ProblemId::CrossedResponse, response.frame.slaveId));
        m_owed.erase(response.frame.slaveId);
        return true;
    }
    if (best == Fit::None) {
        m_audience.response(response.frame, response.wire, response.time, nullptr, std::nullopt);
        return true;
    }

    const auto fits = [&](const Waiting& waiting) { return fitFor(waiting) == best; };
    const auto first = std::ranges::find_if(m_waiting, fits);
    const auto candidates = std::count_if(first, m_waiting.end(), fits);
    const auto isAlike = [&](const Held& held) { return fitOf(first->frame, held.frame) == best; };
    const bool inOrder = candidates == 1 || std::ranges::count_if(m_held, isAlike) >= candidates;
    if (!inOrder && !now)
        return false;
    auto index = static_cast<std::size_t>(
        (inOrder ? first : std::find_if(m_waiting.rbegin(), m_waiting.rend(), fits).base() - 1) - m_waiting.begin());
    const bool hasRival = !inOrder && std::any_of(first, m_waiting.end(), [&](const Waiting& other) {
        return fits(other) && other.frame != m_waiting[index].frame;
    });
    for (std::size_t earlier = 0; earlier < index;) {
        if (m_waiting[earlier].frame.transactionId != response.frame.transactionId) {
            ++earlier;
            continue;
        }
        giveUp(earlier, *m_waiting[earlier].followedAt);
        --index;
    }

    Waiting& asked = m_waiting[index];
    settle(asked, response, hasRival || isDoubtful(asked, response, best), hasRival || mayBeOwed(response, best));
    m_waiting.erase(m_waiting.begin() + static_cast<std::ptrdiff_t>(index));
    return true;
}

bool Dialogue::mayBeOwed(const Held& response, Fit least) const {
    if (m_requestWasLost && !m_idsDiffer && !m_waiting.empty())
        return true;
    const auto owed = m_owed.find(response.frame.slaveId);
    return owed != m_owed.end() && fitOf(owed->second.request, response.frame) >= least &&
           owed->second.expected.value_or(response.frame.pdu) == response.frame.pdu;
}

void Dialogue::warnOfWrite(Waiting& asked, Instant time) {
    if (std::exchange(asked.isOpenWrite, false))
        m_audience.mayHaveWritten(asked.frame, time);
}

void Dialogue::settle(Waiting& asked, const Held& response, bool doubtful, bool mayBeAnothers) {
    const SlaveId slaveId = response.frame.slaveId;
    if (doubtful) {
        m_audience.response(response.frame, response.wire, response.time, nullptr,
                            Problem(ProblemId::DoubtfulResponse, slaveId));
        warnOfWrite(asked, response.time);
    } else {
        m_audience.response(response.frame, response.wire, response.time, &asked, std::nullopt);
        m_silent.reset(slaveId);
        m_usualResponse = std::max(m_usualResponse.value_or(Instant::duration()) * 7 / 8, response.time - asked.time);
    }
    m_requestWasLost = false;
    // A slave answers in order, and two cannot speak at once.
    std::erase_if(m_owed, [&](const auto& entry) { return entry.first == slaveId || entry.second.isHandedOn; });
    if (mayBeAnothers)
        m_owed[slaveId] = {asked.frame, response.time, true,
                           doubtful ? std::nullopt : std::optional(response.frame.pdu)};
}

bool Dialogue::isDoubtful(const Waiting& asked, const Held& response, Fit fit) const {
    const Bytes& pdu = response.frame.pdu;
    // On one wire, a response that looks like a request cannot be told from the master's next try.
    const auto inTime = m_silent[asked.frame.slaveId]
                            ? skew
                            : std::max(quickestRetry, 2 * m_usualResponse.value_or(Instant::duration()));
    if (!m_options.twoLanes && (asked.frame.pdu == pdu || isWholeMessage(pdu, Direction::Request)) &&
        response.time - asked.time > inTime)
        return true;
    const bool namesItsRequest = fit == Fit::Exact && !onlyReads(asked.frame.pdu) && !standardDataSize(asked.frame.pdu);
    if (namesItsRequest || isException(pdu))
        return false;
    const auto owed = m_owed.find(asked.frame.slaveId);
    const bool isRetry = owed != m_owed.end() && owed->second.request == asked.frame && !m_requestWasLost;
    return asked.mayBeOutdated || (asked.sawDamage && !m_idsDiffer) || (mayBeOwed(response, fit) && !isRetry);
}

void Dialogue::giveUp(std::size_t index, Instant time) {
    Waiting lost = std::move(m_waiting[index]);
    m_waiting.erase(m_waiting.begin() + static_cast<std::ptrdiff_t>(index));
    if (lost.sawDamage || lost.frame.slaveId == broadcastId)
        return warnOfWrite(lost, time);
    m_audience.unanswered(lost, time);
    m_silent.set(lost.frame.slaveId);
    const SlaveId slaveId = lost.frame.slaveId;
    m_owed[slaveId] = {std::move(lost.frame), lost.time};
}

} // namespace coilbox
