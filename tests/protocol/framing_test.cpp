#include "protocol/checksum.h"
#include "protocol/framing/framer.h"
#include "support/frames.h"

namespace coilbox::test {
namespace {

Bytes text(std::string_view characters) {
    return toBytes(asBytes(characters));
}

// What a framer makes of the deliveries and the silence after them: a PDU in hex, or a problem's key, for each piece.
Texts piecesOf(PacketType packet, const std::vector<Bytes>& deliveries) {
    const auto framer = Framer::create({packet});
    Texts pieces;
    const auto drain = [&](Instant now) {
        while (const auto piece = framer->next(now))
            pieces.push_back(piece->frame ? toHex(piece->frame->pdu) : keyOf(piece->frame));
    };
    for (const Bytes& delivery : deliveries) {
        framer->feed(delivery, {});
        drain({});
    }
    drain(Instant() + 1s);
    return pieces;
}

// The frames of the WinTECH manual, each ending in its LRC.
TEST(Checksum, MatchesTheWorkedFramesOfWinTech) {
    EXPECT_EQ(wrap(PacketType::Rtu, {0, 2, {7}}), hex("02 07 41 12"));
    for (const char* frame :
         {"02 01 00 00 00 08 F5", "11 01 00 13 00 25 B6", "11 01 05 CD 6B B2 0E 1B D6", "11 02 00 C4 00 16 13",
          "11 02 03 AC DB 35 2E", "11 03 00 6B 00 03 7E", "11 03 06 02 2B 00 00 00 64 55", "11 04 00 08 00 01 E2",
          "11 04 02 00 00 E9", "11 05 00 AC FF 00 3F", "11 06 00 87 03 9E C1", "11 0F 00 13 00 0A 02 CD 00 F4",
          "11 0F 00 13 00 0A C3", "11 10 00 87 00 02 56"}) {
        std::string digits = frame;
        std::erase(digits, ' ');
        const Bytes bytes = hex(frame);
        const Frame message{0, bytes[0], Bytes(bytes.begin() + 1, bytes.end() - 1)};
        EXPECT_EQ(wrap(PacketType::Ascii, message), text(":" + digits + "\r\n"));
        EXPECT_EQ(unwrap(PacketType::Ascii, text(":" + digits + "\r\n")), message);
    }
}

TEST(Checksum, GivesThePublishedCheckValueOfCrc16Modbus) {
    EXPECT_EQ(crc16(asBytes("123456789")), 0x4B37);
}

TEST(Framer, NamesWhatIsWrongWithRtu) {
    EXPECT_THAT(piecesOf(PacketType::Rtu, {hex("01 03 00 00 00 01 84 0b")}), ElementsAre("bad-crc"));
    EXPECT_THAT(piecesOf(PacketType::Rtu, {hex("01 03")}), ElementsAre("frame-too-short"));
    EXPECT_THAT(piecesOf(PacketType::Rtu, {hex("01 03 00 00 00")}), ElementsAre("frame-incomplete"));
    EXPECT_THAT(piecesOf(PacketType::Rtu, {Bytes(2000, 0x55)}), ElementsAre("frame-too-long"));
}

TEST(Framer, NamesWhatIsWrongWithAscii) {
    const std::map<std::string, std::string> cases{
        {"010300000001FB\r\n", "ascii-no-start"},   {":010300000001FB\r", "ascii-no-end"},
        {":010300000001F\r\n", "ascii-odd-length"}, {":0103000G0001FB\r\n", "ascii-not-hex"},
        {":010300000001FC\r\n", "bad-lrc"},         {":01FF\r\n", "frame-too-short"}};
    for (const auto& [wire, key] : cases)
        EXPECT_THAT(piecesOf(PacketType::Ascii, {text(wire)}), ElementsAre(key));
    EXPECT_THAT(piecesOf(PacketType::Ascii, {text(":0103:010300000001FB\r\n")}),
                ElementsAre("ascii-restarted", "03 00 00 00 01"));
}

TEST(Framer, NamesWhatIsWrongWithTcp) {
    EXPECT_THAT(piecesOf(PacketType::Tcp, {hex("00 01 00 05 00 02 01 07")}), ElementsAre("bad-protocol-id"));
    EXPECT_THAT(piecesOf(PacketType::Tcp, {hex("00 01 00 00 00 01 01")}), ElementsAre("bad-mbap-length"));
    EXPECT_THAT(piecesOf(PacketType::Tcp, {hex("00 01 00 00 00 06 01 03 00")}), ElementsAre("frame-incomplete"));
    EXPECT_THAT(piecesOf(PacketType::Tcp, {mbap(1, Bytes(255, 1)), mbap(2, hex("01 07"))}),
                ElementsAre("pdu-too-large", "07"));
}

TEST(Framer, FindsARequestAfterNoiseAndAfterAnotherSlavesResponse) {
    const Bytes request = rtu(hex("01 03 00 00 00 01"));
    EXPECT_THAT(piecesOf(PacketType::Rtu, {hex("00 ff 00 ff 13"), request}), ElementsAre("bad-crc", "03 00 00 00 01"));
    EXPECT_THAT(piecesOf(PacketType::Rtu, {rtu(hex("02 03 02 12 34")) + request}),
                ElementsAre("03 02 12 34", "03 00 00 00 01"));
}

TEST(Framer, SlidesPastTheStrayBytesOfAFloatingLine) {
    EXPECT_THAT(piecesOf(PacketType::Rtu, {hex("ff 00") + rtu(hex("01 03 00 00 00 01"))}),
                ElementsAre("noise", "03 00 00 00 01"));
    EXPECT_THAT(piecesOf(PacketType::Rtu, {hex("00") + rtu(hex("00 06 00 00 00 01"))}),
                ElementsAre("noise", "06 00 00 00 01"));
}

TEST(Framer, NeitherRunsAPayloadAsARequestNorJoinsAnAbandonedOneToTheNext) {
    const Bytes inner = mbap(9, hex("01 06 00 64 de ad"));
    EXPECT_THAT(piecesOf(PacketType::Tcp, {hex("00 01 00 00 00 13 01 10 00 00 00 06 0c"), inner}),
                ElementsAre("10 00 00 00 06 0c " + toHex(inner)));
    EXPECT_THAT(piecesOf(PacketType::Tcp, {hex("00 01 00 00 00 06"), mbap(6, hex("01 03 00 00 00 01"))}),
                ElementsAre("frame-too-short", "03 00 00 00 01"));
}

TEST(Framer, EndsAFrameOfAnUnknownFunctionAtTheSilence) {
    EXPECT_THAT(piecesOf(PacketType::Rtu, {rtu(hex("01 41 de ad"))}), ElementsAre("41 de ad"));
}

TEST(Hex, ReadsWhatPeoplePaste) {
    for (const char* pasted : {"01 03 0a", "01030A", "0x01, 0x03, 0x0A", "[01][03][0a]", "01:03:0a", "\\x01\\x03\\x0a",
                               "<01><03><0A>", "1 3 a"})
        EXPECT_EQ(parseHex(pasted), (Bytes{1, 3, 10})) << pasted;
    EXPECT_EQ(keyOf(parseHex("01 030")), "bad-hex");
    EXPECT_THAT(causeOf(parseHex("01 zz")), HasSubstr("character 4"));
}

TEST(Printable, EscapesWhatCouldDriveATerminal) {
    EXPECT_EQ(printable(asBytes("°C\x1b[2J\n\xff")), "°C\\x1b[2J\\x0a\\xff");
}

} // namespace

} // namespace coilbox::test
