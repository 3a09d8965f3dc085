#include "support/simulated.h"

namespace coilbox::test {
namespace {

Register record(std::uint32_t number, std::uint64_t value) {
    return registerAt({Table::File, 1, number}, "uint16", startingAt(value));
}

AddressMapping overlaid(TableRange coils) {
    AddressMapping mapping;
    mapping.applyPreset(MappingPreset::Modsak);
    mapping.coil = coils;
    return mapping;
}

TEST(BlankSlave, ServesFourFullTablesOfZeros) {
    Simulated slave;
    EXPECT_EQ(slave.ask("01 ff ff 00 01"), "01 01 00");
    EXPECT_EQ(slave.ask("02 00 00 00 09"), "02 02 00 00");
    EXPECT_EQ(slave.ask("06 ff ff 12 34"), "06 ff ff 12 34");
    EXPECT_EQ(slave.ask("03 ff ff 00 01"), "03 02 12 34");
    EXPECT_EQ(slave.ask("04 ff ff 00 01"), "04 02 00 00");
    EXPECT_EQ(slave.refuse("03 ff ff 00 02"), "83 02 outside-table");
    EXPECT_EQ(slave.refuse("01 ff ff 00 02"), "81 02 outside-table");
}

TEST(BlankSlave, TakesAQueueFromTheRegistersAtItsAddress) {
    Simulated slave;
    slave.ask("10 00 05 00 03 06 00 02 01 b8 12 84");
    EXPECT_EQ(slave.ask("18 00 05"), "18 00 06 00 02 01 b8 12 84");
    EXPECT_EQ(slave.ask("18 00 40"), "18 00 02 00 00");
    EXPECT_EQ(slave.refuse("18 00 06"), "98 03 queue-too-long");
}

TEST(Slave, ChecksFunctionThenCountThenAddress) {
    Simulated slave(modelOf({holding(0), coil(0)}));
    EXPECT_EQ(slave.refuse("41 00"), "c1 01 unsupported-function");
    EXPECT_EQ(slave.refuse("2b 0d 00 00"), "ab 01 unsupported-function");
    EXPECT_EQ(slave.refuse("08 00 05 00 00"), "88 01 unsupported-function");
    EXPECT_EQ(slave.refuse("03 90 00 00 7e"), "83 03 count-limit");
    EXPECT_EQ(slave.refuse("01 90 00 07 d1"), "81 03 count-limit");
    EXPECT_EQ(slave.refuse("03 90 00 00 00"), "83 03 zero-count");
    EXPECT_EQ(slave.refuse("05 90 00 12 34"), "85 03 bad-coil-value");
    EXPECT_EQ(slave.refuse("10 90 00 00 02 02 00 01"), "90 03 count-mismatch");
    EXPECT_EQ(slave.refuse("0f 90 00 00 09 01 ff"), "8f 03 count-mismatch");
    EXPECT_EQ(slave.refuse("17 90 00 00 01 00 00 00 00 00"), "97 03 zero-count");
    EXPECT_EQ(slave.refuse("03 00 00 00"), "83 03 request-size");
    EXPECT_EQ(slave.refuse("2b 0e 05 00"), "ab 03 bad-request-field");
    EXPECT_EQ(slave.refuse("03 90 00 00 01"), "83 02 no-such-register");
    EXPECT_EQ(slave.refuse("14 07 05 00 01 00 00 00 01"), "94 02 bad-file-reference");
    EXPECT_EQ(slave.refuse("14 07 06 00 00 00 00 00 01"), "94 02 bad-file-reference");
    EXPECT_EQ(slave.refuse("2b 0e 04 55"), "ab 02 no-such-object");
    EXPECT_EQ(slave.refuse("07"), "87 01 no-special-register");
}

TEST(Slave, ARefusedWriteChangesNothing) {
    Simulated slave(modelOf({holding(0, "uint16", startingAt(1)),
                             holding(1, "uint16", {.value = std::uint64_t{2}, .writable = false}),
                             holding(2, "float32"), record(0, 3)}));
    EXPECT_EQ(slave.refuse("10 00 00 00 02 04 00 09 00 09"), "90 02 not-writable");
    EXPECT_EQ(slave.refuse("17 00 09 00 01 00 00 00 01 02 00 09"), "97 02 no-such-register");
    EXPECT_EQ(slave.refuse("15 12 06 00 01 00 00 00 01 00 09 06 00 02 00 00 00 01 00 09"), "95 02 no-such-register");
    EXPECT_EQ(slave.refuse("16 00 02 00 00 00 01"), "96 02 cannot-mask");
    slave.reception.writesLocked = true;
    EXPECT_EQ(slave.refuse("06 00 00 00 09"), "86 01 writes-locked");
    EXPECT_EQ(slave.ask("03 00 00 00 04"), "03 08 00 01 00 02 00 00 00 00");
    EXPECT_EQ(slave.ask("14 07 06 00 01 00 00 00 01"), "14 04 03 06 00 03");
}

TEST(Slave, LenientCheckingAcceptsWhatIsStillClear) {
    Simulated slave(modelOf({holding(0), coil(0), record(10000, 5)}));
    const std::map<std::string, std::string> answers{{"05 00 00 00 01", "05 00 00 00 01"},
                                                     {"03 00 00 00 00", "03 00"},
                                                     {"04 00 00 00 01 99", "84 02"},
                                                     {"10 00 00 00 01 04 00 07 00 08", "10 00 00 00 01"},
                                                     {"14 07 06 00 01 27 10 00 01", "14 04 03 06 00 05"}};
    for (const auto& [request, answer] : answers) {
        slave.reception.rules.strict = true;
        EXPECT_NE(slave.ask(request), answer);
        slave.reception.rules.strict = false;
        EXPECT_EQ(slave.ask(request), answer);
    }
    EXPECT_EQ(slave.ask("01 00 00 00 01"), "01 01 01");
    EXPECT_EQ(slave.ask("03 00 00 00 01"), "03 02 00 07");
}

TEST(Slave, TheSizeSettingsLiftOneLimitEach) {
    Simulated slave;
    ProtocolRules& rules = slave.reception.rules;
    EXPECT_EQ(hex(slave.ask("03 00 00 00 7d")).size(), 252U);
    rules.checkCountLimits = false;
    EXPECT_EQ(slave.refuse("03 00 00 00 7e"), "83 03 exceeds-pdu");
    rules.maxPduSize = 1000;
    EXPECT_EQ(hex(slave.ask("03 00 00 00 7f")).size(), 256U);
    EXPECT_EQ(slave.ask(hex("0f 00 00 07 f8 ff") + Bytes(255, 1)), "0f 00 00 07 f8"); // 2040 coils
    EXPECT_EQ(slave.refuse("03 00 00 00 80"), "83 03 byte-count-overflow");
    rules.allowLongMessages = true;
    EXPECT_EQ(slave.ask(hex("10 00 00 00 c8 00") + Bytes(400, 7)), "10 00 00 00 c8");
    EXPECT_EQ(hex(slave.ask("03 00 00 00 c8")), hex("03 00") + Bytes(400, 7));
}

// 0x12345678 at address 100, and 0x0A0B0C0D as the next value.
TEST(Slave, ServesAllEightLayoutsOfWideValues) {
    for (int choice = 0; choice < 8; ++choice) {
        const bool little = (choice & 1) != 0;
        const bool wordRegisters = (choice & 2) != 0;
        const bool wordCount = (choice & 4) != 0;
        Simulated slave(
            modelOf({holding(100, "uint32", startingAt(0x12345678)),
                     holding(wordRegisters ? 102 : 101, "uint32", startingAt(0x0A0B0C0D))},
                    {.layout = {.littleEndian = little, .wordRegisters = wordRegisters, .wordCount = wordCount}}));
        EXPECT_EQ(slave.ask(wordCount ? "03 00 64 00 04" : "03 00 64 00 02"),
                  little ? "03 08 56 78 12 34 0c 0d 0a 0b" : "03 08 12 34 56 78 0a 0b 0c 0d")
            << choice;
    }
}

TEST(Slave, HalfAValueCanBeReadUnlessTheDeviceForbidsIt) {
    const Register wide = holding(0, "uint32", startingAt(0x12345678));
    EXPECT_EQ(Simulated(modelOf({wide})).ask("03 00 01 00 01"), "03 02 56 78");
    EXPECT_EQ(Simulated(modelOf({wide}, {.layout = {.wholeValuesOnly = true}})).refuse("03 00 01 00 01"),
              "83 02 partial-value");
}

TEST(Slave, ServesByteModeAndVariableMode) {
    Simulated bytes(modelOf({holding(0, "uint8", startingAt(1)), holding(1, "uint16", startingAt(0x0203))},
                            {.layout = {RegisterMode::Byte}}));
    EXPECT_EQ(bytes.ask("03 00 00 00 03"), "03 03 01 02 03");
    const std::vector floBoss{holding(1003, "uint8", startingAt(7)), holding(1004, "float32", {.value = 1.0F}),
                              holding(1005, "text:3", {.value = "abc"}),
                              holding(1006, "timestamp", {.value = "2026-12-20T07:30:15"})};
    Simulated big(modelOf(floBoss, {.layout = {RegisterMode::VariableBig}}));
    EXPECT_EQ(big.ask("03 03 eb 00 04"), "03 0e 07 3f 80 00 00 61 62 63 0f 1e 07 14 0c 1a");
    Simulated little(modelOf(floBoss, {.layout = {RegisterMode::VariableLittle}}));
    EXPECT_EQ(little.ask("03 03 eb 00 04"), "03 0e 07 00 00 80 3f 61 62 63 0f 1e 07 14 0c 1a");
    EXPECT_EQ(little.ask("06 03 ec 00 00 00 c0"), "06 03 ec 00 00 00 c0");
    EXPECT_EQ(little.ask("03 03 ec 00 01"), "03 04 00 00 00 c0");
}

// Modsak's example: coil 37 is bit 5 of register 102, and the first eight coils of a register are its high byte.
TEST(Slave, OverlaysCoilsOnRegisters) {
    for (const auto& [swapBytes, reverseBits, expected] : std::vector<std::tuple<bool, bool, std::string>>{
             {false, false, "20 00"}, {true, false, "00 20"}, {false, true, "04 00"}, {true, true, "00 04"}}) {
        AddressMapping mapping = overlaid({100, 96});
        mapping.swapBytes = swapBytes;
        mapping.reverseBits = reverseBits;
        Simulated slave(
            modelOf({holding(100), holding(101), holding(102), holding(103), holding(104), holding(105)}, {mapping}));
        slave.ask("05 00 25 ff 00");
        EXPECT_EQ(slave.ask("03 00 66 00 01"), "03 02 " + expected);
        EXPECT_EQ(slave.ask("04 00 66 00 01"), "04 02 " + expected);
        EXPECT_EQ(slave.ask("01 00 24 00 03"), "01 01 02");
    }
}

TEST(Slave, ReadsTheSpecialRegistersFromARegisterOrFromBits) {
    Simulated slave(modelOf({coil(0, startingAt(1)), coil(1), coil(2, startingAt(1)),
                             registerAt({Table::Special, 0, 900000}, "uint16", startingAt(0x1234))},
                            {.mapping = {.exceptionStatus = 1, .diagnosticRegister = 900000}}));
    EXPECT_EQ(slave.ask("07"), "07 05");
    EXPECT_EQ(slave.ask("08 00 02 00 00"), "08 00 02 12 34");
    slave.ask("08 00 0a 00 00");
    EXPECT_EQ(slave.ask("08 00 02 00 00"), "08 00 02 00 00");
}

TEST(Slave, SendsItsIdentificationInPartsWhenMoreFollows) {
    Simulated slave;
    slave.model.identification.objects = {
        {0, {"", "A"}}, {1, {"", "B"}}, {2, {"", std::string(244, 'C')}}, {0x80, {"", "D"}}};
    EXPECT_EQ(slave.ask("2b 0e 01 00"), "2b 0e 01 83 ff 02 02 00 01 41 01 01 42");
    EXPECT_EQ(hex(slave.ask("2b 0e 01 02")), hex("2b 0e 01 83 00 00 01 02 f4") + Bytes(244, 'C'));
    EXPECT_EQ(slave.ask("2b 0e 03 80"), "2b 0e 03 83 00 00 01 80 01 44");
    EXPECT_EQ(slave.ask("2b 0e 01 55"), slave.ask("2b 0e 01 00")) << "an unknown first object restarts the stream";
}

TEST(DeviceModel, RefusesWhatCannotExistTogether) {
    EXPECT_EQ(keyOf(modelOf({holding(0), holding(1, "uint8")}, {overlaid({0, 64})}).check()), "mixed-sizes");
    DeviceModel fiveDigit;
    fiveDigit.mapping.applyPreset(MappingPreset::FiveDigit);
    EXPECT_EQ(must(fiveDigit.locate(40001, {})), (Location{Table::Holding, 0, 0}));
    EXPECT_EQ(must(fiveDigit.locate(10005, {ValueType::Int1})), (Location{Table::Discrete, 0, 4}));
    EXPECT_EQ(keyOf(fiveDigit.locate(25000, {})), "unmapped-address");
    EXPECT_EQ(
        keyOf(DeviceModel().checkPlacement({.location = {Table::Holding, 0, 65535}, .format = {ValueType::Float32}})),
        "outside-table");
    EXPECT_EQ(keyOf(modelOf({holding(0, "float32"), holding(1)}).findOverlap()), "registers-overlap");
    EXPECT_EQ(keyOf(modelOf({holding(0), holding(0, "uint16:3")}).findOverlap()), "ok");
}

TEST(Slave, AWideMaskDoesNotReachIntoTheNextRegister) {
    Simulated slave;
    EXPECT_EQ(slave.refuse("16 0020 0000 1234 5678 9abc"), "96 03 request-size");
    EXPECT_EQ(slave.ask("03 0020 0002"), "03 04 00 00 00 00");
}

TEST(Slave, AByteOrderNeverHidesABitInThePadding) {
    EXPECT_EQ(Simulated(modelOf({registerAt({Table::Coil}, "int1 DCBA", startingAt(1))})).ask("01 0000 0001"),
              "01 01 01");
    const Register byte{.location = {Table::Coil}, .format = {ValueType::Uint8, ByteOrder::Badc}};
    EXPECT_EQ(keyOf(DeviceModel().checkPlacement(byte)), "bad-value");
}

} // namespace

} // namespace coilbox::test
