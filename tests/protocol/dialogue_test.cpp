#include "protocol/listen/dialogue.h"
#include "support/frames.h"

#include <random>

namespace coilbox::test {
namespace {

// Writes down what it hears: "> request", "< response to N", "? response", "x problem", "- N unanswered".
class Transcript final : public Audience {
public:
    explicit Transcript(const DialogueOptions& options = {}) : dialogue(options, *this) {}

    void hear(const Bytes& bytes, Lane lane = Lane::First, std::chrono::milliseconds after = 1ms) {
        now += after;
        dialogue.feed(lane, bytes, now);
    }
    Texts end() {
        dialogue.finish(now);
        return lines;
    }

    Texts lines;
    Texts possibleWrites;
    Instant now;
    Dialogue dialogue;

private:
    static std::string bodyOf(const Frame& frame) { return toHex(Bytes{frame.slaveId} + frame.pdu); }
    std::uint64_t request(const Frame& frame, ByteView, Instant) override {
        lines.push_back("> " + bodyOf(frame));
        return ++m_requests;
    }
    void response(const Frame& frame, ByteView, Instant, const Asked* asked, std::optional<Problem> remark) override {
        lines.push_back((asked ? "<" + std::to_string(asked->token) + " " : "? ") + bodyOf(frame) +
                        (remark ? " (" + keyOf(remark) + ")" : ""));
    }
    void discarded(ByteView, Instant, const Problem& why) override { lines.push_back("x " + keyOf(why)); }
    void unanswered(const Asked& asked, Instant) override { lines.push_back("-" + std::to_string(asked.token)); }
    void mayHaveWritten(const Frame& write, Instant) override { possibleWrites.push_back(bodyOf(write)); }

    std::uint64_t m_requests = 0;
};

Bytes line(const Texts& bodies, PacketType packet = PacketType::Rtu) {
    Bytes stream;
    for (const std::string& body : bodies)
        append(stream, body.starts_with('!') ? hex(body.substr(1)) : packed(packet, hex(body), 0));
    return stream;
}

// The same must come of a stream in one piece, and byte by byte with a pause after each.
Texts overheard(const Texts& bodies, PacketType packet = PacketType::Rtu) {
    Transcript whole({packet});
    whole.hear(line(bodies, packet));
    Transcript cut({packet, false, 1000ms, 1ms});
    for (const std::uint8_t byte : line(bodies, packet))
        cut.hear({byte}, Lane::First, 2ms);
    const auto frames = [](Texts lines) {
        std::erase_if(lines, [](const std::string& each) { return each.starts_with('x'); });
        return lines;
    };
    EXPECT_EQ(frames(cut.end()), frames(whole.end()));
    return whole.lines;
}

const std::string readA = "01 03 00 00 00 01";
const std::string readB = "01 03 00 64 00 01";

TEST(Dialogue, PairsAmongSilentSlavesBroadcastsAndNoise) {
    for (const PacketType packet : {PacketType::Rtu, PacketType::Ascii}) {
        EXPECT_THAT(overheard({"!12 34 56", "09 03 00 00 00 01", "00 06 00 01 00 02", "00 06 00 01 00 02", readA, "!ff",
                               "01 03 02 00 2a", "00 05 00 01 ff 00", "02 10 00 01 00 01 02 00 07", "02 90 02"},
                              packet),
                    ElementsAre("x not-a-frame", "> 09 03 00 00 00 01", "-1", "> 00 06 00 01 00 02",
                                "> 00 06 00 01 00 02", "> " + readA, "x not-a-frame", "<4 01 03 02 00 2a",
                                "> 00 05 00 01 ff 00", "> 02 10 00 01 00 01 02 00 07", "<6 02 90 02"));
    }
}

TEST(Dialogue, TellsApartRequestsAndResponsesOfOneShape) {
    EXPECT_THAT(
        overheard({"01 06 00 01 00 02", "01 06 00 01 00 02", "01 06 00 01 00 02", "01 06 00 02 00 02"}),
        ElementsAre("> 01 06 00 01 00 02", "<1 01 06 00 01 00 02", "> 01 06 00 01 00 02", "-2", "> 01 06 00 02 00 02"));
    // Three bytes of coils look like a request for an address from 768 on.
    EXPECT_THAT(overheard({"01 01 03 00 00 14", "01 01 03 00 00 14", "01 01 03 cd 00 05"}),
                ElementsAre("> 01 01 03 00 00 14", "-1", "> 01 01 03 00 00 14", "<2 01 01 03 cd 00 05"));
}

TEST(Dialogue, FindsFunctionsThatItDoesNotKnowAndWideValues) {
    EXPECT_THAT(overheard({"01 41 aa bb cc", "01 41 01", "01 06 13 89 00 01 00 02", "01 06 13 89 00 01 00 02", readA}),
                ElementsAre("> 01 41 aa bb cc", "<1 01 41 01", "> 01 06 13 89 00 01 00 02",
                            "<2 01 06 13 89 00 01 00 02", "> " + readA));
}

TEST(Dialogue, ADamagedResponseIsNoTimeout) {
    EXPECT_THAT(overheard({readA, "!01 03 02 00 2a 00 11", readB, "01 03 02 00 07"}),
                ElementsAre("> " + readA, "x bad-crc", "> " + readB, "<2 01 03 02 00 07"));
}

TEST(Dialogue, AResponseThatCouldBelongToAnotherRequestIsPairedWithNone) {
    const std::string doubted = "? 01 03 02 00 07 (doubtful-response)";
    EXPECT_EQ(overheard({readA, readB, "01 03 02 00 07"}).back(), doubted) << "it may be late";
    EXPECT_EQ(overheard({readA, "!01 03 00 64 00 01 00 11", "01 03 02 00 07"}).back(), doubted) << "a request was lost";
    EXPECT_EQ(overheard({readA, readA, "01 03 02 00 07"}).back(), "<2 01 03 02 00 07") << "a retry leaves no doubt";
    EXPECT_EQ(overheard({readA, "02 03 00 00 00 01", "01 03 02 00 07"}).back(), "? 01 03 02 00 07 (crossed-response)");

    EXPECT_EQ(overheard({readA, "!01 03 00 64 00", "01 03 02 00 07"}).back(), doubted) << "a request was cut";
    EXPECT_EQ(overheard({readA, "02 03 00 00 00 01", readB, "01 03 02 00 07"}).back(), doubted);
    EXPECT_EQ(overheard({readA, readB, "01 03 02 00 01", readA, "01 03 02 00 07"}).back(), doubted)
        << "all may be late";
    EXPECT_EQ(overheard({readA, readA, "01 03 02 00 07", readB, "01 03 02 00 07"}).back(), doubted)
        << "both were answered";
    EXPECT_EQ(overheard({"01 01 03 00 00 18", "01 01 03 18 00 18"}).back(), "> 01 01 03 18 00 18");

    Transcript taps({PacketType::Rtu, true});
    taps.hear(line({readA, "!01 03 00 64 00 01 00 11"}));
    taps.hear(line({"01 03 02 00 07"}), Lane::Second);
    EXPECT_THAT(taps.end(), testing::Contains(doubted));

    Transcript retried;
    for (const auto pause : {0ms, 500ms, 1ms, 1500ms})
        retried.hear(line({"01 06 00 01 00 02"}), Lane::First, pause);
    EXPECT_THAT(retried.end(), ElementsAre("> 01 06 00 01 00 02", "? 01 06 00 01 00 02 (doubtful-response)",
                                           "> 01 06 00 01 00 02", "-2", "> 01 06 00 01 00 02"));
}

TEST(Dialogue, TwoTapsMayBeEitherWayRoundAndOutOfStep) {
    for (const Lane asking : {Lane::First, Lane::Second}) {
        Transcript taps({PacketType::Rtu, true});
        taps.hear(line({"01 03 02 00 01"}), opposite(asking));
        taps.hear(line({readA}), asking);
        taps.hear(line({readA, readB}), asking, 500ms);
        taps.hear(line({"01 03 02 00 02", "01 03 02 00 03"}), opposite(asking));
        taps.hear(line({"01 06 00 01 00 02", "01 06 00 01 00 02"}), asking, 500ms);
        EXPECT_THAT(taps.end(),
                    ElementsAre("> " + readA, "<1 01 03 02 00 01", "> " + readA, "> " + readB, "<2 01 03 02 00 02",
                                "<3 01 03 02 00 03", "> 01 06 00 01 00 02", "> 01 06 00 01 00 02", "-4"));
    }
}

TEST(Dialogue, WithTransactionIdsOfZeroALostResponseDoesNotShiftTheOthers) {
    Transcript connection({PacketType::Tcp, true});
    const auto say = [&](const std::string& body, Lane lane, std::chrono::milliseconds after) {
        connection.hear(line({body}, PacketType::Tcp), lane, after);
    };
    say(readA, Lane::First, 1ms);
    say(readB, Lane::First, 1000ms);
    say("01 03 02 00 0b", Lane::Second, 5ms);
    say(readA, Lane::First, 500ms);
    say("01 03 02 00 0a", Lane::Second, 5ms);
    EXPECT_THAT(connection.end(), ElementsAre("> " + readA, "> " + readB, "-1", "? 01 03 02 00 0b (doubtful-response)",
                                              "> " + readA, "<3 01 03 02 00 0a"));
}

TEST(Dialogue, ACutTcpResponseIsNotFilledFromTheNext) {
    Transcript connection({PacketType::Tcp, true});
    connection.hear(mbap(1, hex("01 03 00 00 00 04")));
    connection.hear(hex("00 01 00 00 00 0b 01 03 08 00 01 00 02"), Lane::Second);
    connection.hear(mbap(2, hex(readB)));
    connection.hear(mbap(2, hex("01 03 02 00 07")), Lane::Second);
    EXPECT_THAT(connection.end(),
                ElementsAre("> 01 03 00 00 00 04", "> " + readB, "x frame-incomplete", "<2 01 03 02 00 07"));
}

TEST(Dialogue, AnUnconfirmedWriteIsReportedOnceAtTheTimeoutAndMayStillBeConfirmed) {
    Transcript heard;
    heard.hear(line({"01 10 00 07 00 01 02 00 63"}));
    EXPECT_EQ(heard.dialogue.deadline(), heard.now + 1s);
    heard.dialogue.advance(heard.now + 999ms);
    EXPECT_THAT(heard.possibleWrites, testing::IsEmpty());
    heard.dialogue.advance(heard.now + 1s);
    heard.hear(line({"01 10 00 07 00 01"}), Lane::First, 2s);
    EXPECT_THAT(heard.end(), testing::Contains("<1 01 10 00 07 00 01"));
    EXPECT_THAT(heard.possibleWrites, ElementsAre("01 10 00 07 00 01 02 00 63"));
}

TEST(Dialogue, AWriteIsReportedWhenEitherOfItsMessagesIsLost) {
    const auto possibleWritesIn = [](const Texts& bodies) {
        Transcript heard;
        for (const std::string& body : bodies)
            heard.hear(line({body}), Lane::First, 150ms);
        heard.end();
        return heard.possibleWrites;
    };
    const char* write = "01 10 00 07 00 01 02 00 63";
    EXPECT_THAT(possibleWritesIn({write, "!01 10 00 07 00 01 12 34", "02 03 00 00 00 01"}), ElementsAre(write));
    EXPECT_THAT(possibleWritesIn({"01 10 00 07 00 02"}), ElementsAre("01 10 00 07 00 02 04 00 00 00 00"));
    EXPECT_THAT(possibleWritesIn({write, "01 10 00 09 00 01"}), ElementsAre("01 10 00 09 00 01 02 00 00"));
    EXPECT_THAT(possibleWritesIn({"01 0f 00 07 00 09"}), ElementsAre("01 0f 00 07 00 09 02 00 00"));
    EXPECT_THAT(possibleWritesIn({write, "01 10 00 07 00 01"}), testing::IsEmpty());
    EXPECT_THAT(possibleWritesIn({write, "01 90 02"}), testing::IsEmpty());
    EXPECT_THAT(possibleWritesIn({"01 03 02 00 05"}), testing::IsEmpty());
}

// Each register holds its own address, so a wrong pairing shows.
class Auditor final : public Audience {
public:
    std::size_t requests = 0;
    std::size_t responses = 0;
    std::size_t paired = 0;

private:
    std::uint64_t request(const Frame&, ByteView, Instant) override { return ++requests; }
    void response(const Frame& frame, ByteView, Instant, const Asked* asked, std::optional<Problem>) override {
        ++responses;
        paired += asked ? 1 : 0;
        EXPECT_TRUE(!asked || wordAt(frame.pdu, 2) == wordAt(asked->frame.pdu, 1)) << toHex(frame.pdu);
    }
    void discarded(ByteView, Instant, const Problem&) override {}
    void unanswered(const Asked&, Instant) override {}
    void mayHaveWritten(const Frame&, Instant) override {}
};

TEST(Dialogue, OnANoisyLineEveryIntactFrameIsFoundAndNoValueIsMisplaced) {
    for (const PacketType packet : {PacketType::Rtu, PacketType::Ascii}) {
        std::mt19937 random(6);
        const auto below = [&](unsigned limit) { return static_cast<std::uint8_t>(random() % limit); };
        Bytes stream;
        const auto send = [&](const Bytes& body) {
            for (std::size_t left = below(10) == 0 ? 1 + below(3) : 0; left > 0; --left)
                stream.push_back(below(256));
            Bytes wire = packed(packet, body);
            const bool intact = below(30) != 0;
            wire[1 + below(static_cast<unsigned>(wire.size()) - 3)] ^= intact ? 0 : 1;
            append(stream, wire);
            return intact ? 1U : 0U;
        };
        std::size_t requests = 0;
        std::size_t responses = 0;
        for (int i = 0; i < 20'000; ++i) {
            const Bytes request{static_cast<std::uint8_t>(1 + below(2)), 3, below(6), below(256), 0,
                                static_cast<std::uint8_t>(1 + below(2))};
            requests += send(request);
            Bytes response{request[0], 3, static_cast<std::uint8_t>(2 * request[5]), request[2], request[3]};
            response.resize(3U + response[2], below(256));
            responses += below(20) == 0 ? 0 : send(response);
        }
        Auditor auditor;
        Dialogue dialogue({packet}, auditor);
        for (ByteView rest = stream; !rest.empty();) {
            const std::size_t size = std::min<std::size_t>(1 + below(40), rest.size());
            dialogue.feed(Lane::First, rest.first(size), {});
            rest = rest.subspan(size);
        }
        dialogue.finish({});
        EXPECT_EQ(auditor.requests, requests);
        EXPECT_EQ(auditor.responses, responses);
        EXPECT_GT(auditor.paired, responses * 8 / 10);
    }
}

} // namespace

} // namespace coilbox::test
