#include "registers/presentation.h"
#include "support/models.h"

namespace coilbox::test {
namespace {

TEST(Values, EachTypeReadsAndWritesItsBytes) {
    const std::vector<std::tuple<Register, std::string, std::string>> cases{
        {typed("int8"), "ff 80", "-128"},
        {typed("uint8"), "00 ff", "255"},
        {typed("int16"), "80 00", "-32768"},
        {typed("uint16"), "ff ff", "65535"},
        {typed("int32"), "80 00 00 00", "-2147483648"},
        {typed("uint32"), "ff ff ff ff", "4294967295"},
        {typed("int64"), "80 00 00 00 00 00 00 01", "-9223372036854775807"},
        {typed("uint64"), "ff ff ff ff ff ff ff ff", "18446744073709551615"},
        {typed("float32"), "3d cc cc cd", "0.1"},
        {typed("float32"), "ff 80 00 00", "-Infinity"},
        {typed("float64"), "40 09 21 fb 54 44 2d 18", "3.141592653589793"},
        {typed("uint32 ABCD"), "01 02 03 04", "16909060"},
        {typed("uint32 CDAB"), "03 04 01 02", "16909060"},
        {typed("uint32 BADC"), "02 01 04 03", "16909060"},
        {typed("uint32 DCBA"), "04 03 02 01", "16909060"},
        {typed("uint64 CDAB", {.radix = Radix::Hex}), "07 08 05 06 03 04 01 02", "0x0102030405060708"},
        {typed("uint64 BADC", {.radix = Radix::Hex}), "02 01 04 03 06 05 08 07", "0x0102030405060708"},
        {typed("uint64 DCBA", {.radix = Radix::Hex}), "08 07 06 05 04 03 02 01", "0x0102030405060708"},
        {typed("uint16:3"), "00 08", "1"},
        {typed("int16:4-7"), "00 f0", "-1"},
        {typed("high-byte"), "12 00", "18"},
        {typed("low-byte"), "00 34", "52"},
        {typed("bcd16"), "12 34", "1234"},
        {typed("bcd32"), "00 12 34 56", "123456"},
        {typed("bool16:0x00f0"), "00 10", "1"},
        {typed("text:4"), "31 32 33 34", "1234"},
        {typed("text:4 BADC"), "32 31 34 33", "1234"},
        {typed("wide-text:2"), "00 4f 00 4b", "OK"},
        {typed("text:4"), "b0 43 00 00", "°C"},
        {typed("timestamp"), "0f 1e 07 14 0c 1a", "2026-12-20T07:30:15"},
        {typed("status-float32"), "00 01 3f 80 00 00", "1"},
        {typed("uint16", {.scale = 10}), "09 00", "230.4"},
        {typed("int16", {.offset = -400, .scale = 10}), "00 00", "-40"},
        {typed("uint64", {.scale = 1000}), "ff ff ff ff ff ff ff ff", "18446744073709551.615"},
        {typed("uint16", {.radix = Radix::Binary}), "00 05", "0b0000000000000101"},
        {typed("uint16", {.radix = Radix::Octal, .scale = 10}), "00 09", "0o000011"},
        {typed("int16", {.radix = Radix::Hex}), "00 10", "16"},
        {typed("uint16", {.valueNames = "0=Off; 2=Fault"}), "00 02", "Fault"},
        {typed("uint16", {.valueNames = "0=Off; 2=Fault"}), "00 03", "3"},
    };
    for (const auto& [reg, wire, text] : cases) {
        SCOPED_TRACE(typeName(reg.format) + " " + wire);
        EXPECT_EQ(readingOf(reg, wire), text);
        EXPECT_EQ(writingOf(reg, text), wire);
    }
}

TEST(Values, BytesThatMeanNothingAreNoValue) {
    EXPECT_EQ(readingOf(typed("bcd16"), "12 3a"), "bad-encoding");
    EXPECT_EQ(readingOf(typed("timestamp"), "00 00 00 1f 02 1a"), "bad-encoding");
    EXPECT_EQ(readingOf(typed("status-float32"), "00 00 3f 80 00 00"), "value-flagged");
    EXPECT_EQ(readingOf(typed("bool16:0x00f0"), "ff 0f"), "0");
}

TEST(Values, WhatARegisterCannotHoldIsRefusedNotRounded) {
    for (const auto& [type, text] : std::vector<std::pair<std::string, std::string>>{{"uint16", "65536"},
                                                                                     {"uint16", "-1"},
                                                                                     {"int16", "32768"},
                                                                                     {"uint16", "1.5"},
                                                                                     {"uint16", "1,5"},
                                                                                     {"uint16", ""},
                                                                                     {"float32", "1e39"},
                                                                                     {"uint16:4-7", "16"},
                                                                                     {"bcd16", "10000"},
                                                                                     {"text:2", "abc"},
                                                                                     {"int1", "2"}})
        EXPECT_EQ(keyOf(parseShown(typed(type), text)), "bad-value") << type << " " << text;
    EXPECT_EQ(keyOf(parseShown(typed("uint16", {.scale = 10}), "23.45")), "value-between-steps");
}

TEST(Values, LimitsApplyToTheShownValue) {
    const Register reg = typed("int16", {.scale = 10, .limits = ValueLimits{Decimal(-5.0), Decimal(20.5)}});
    EXPECT_EQ(limitState(reg, std::int64_t{205}), LimitState::Within);
    EXPECT_EQ(limitState(reg, std::int64_t{206}), LimitState::Above);
    EXPECT_EQ(limitState(reg, std::int64_t{-51}), LimitState::Below);
}

TEST(Values, WhatDoesNotFitItsTypeIsNotCutDown) {
    EXPECT_EQ(readingOf(typed("uint8"), "01 2c"), "bad-encoding");
    EXPECT_EQ(readingOf(typed("int8"), "ff 05"), "bad-encoding");
    EXPECT_EQ(readingOf(typed("int8"), "00 fe"), "-2");
    EXPECT_EQ(readingOf(typed("bcd8"), "01 12"), "bad-encoding");
    EXPECT_EQ(readingOf(typed("wide-text:1"), "dc 00"), "bad-encoding");
    EXPECT_EQ(readingOf(typed("wide-text:3"), "00 41 00 00 ff ff"), "A");
}

TEST(Values, AScaledRegisterTakesNeitherANeighbourNorAnythingUnscaled) {
    const std::vector<std::tuple<Register, std::string, std::string>> cases{
        {typed("uint16", {.scale = 2.5}), "5", "value-between-steps"},
        {typed("uint16", {.scale = 2.5}), "5.2", "13"},
        {typed("uint16", {.scale = 0.7}), "1", "value-between-steps"},
        {typed("uint16", {.scale = 8}), "23.4", "value-between-steps"},
        {typed("uint16", {.scale = 256}), "23.4", "5990"},
        {typed("uint16", {.scale = 10}), "0x10", "bad-value"},
        {typed("float32", {.scale = 10}), "0x10", "bad-value"},
        {typed("float32", {.scale = 10}), "NaN", "NaN"},
        {typed("float32"), "+-5", "bad-value"}};
    for (const auto& [reg, text, expected] : cases) {
        const Result<Value> value = parseShown(reg, text);
        EXPECT_EQ(value ? rawText(*value) : keyOf(value), expected) << reg.scale << " " << text;
    }
}

} // namespace

} // namespace coilbox::test
