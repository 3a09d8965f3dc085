// The words are from Python's struct and codecs modules, from date(1), or worked out from the type's definition.
#include "registers/inspector.h"
#include "registers/motion_course.h"
#include "registers/presentation.h"
#include "support/models.h"

namespace coilbox::test {
namespace {

const std::vector<std::tuple<Register, std::string, std::string>> examples{
    {typed("float16"), "4a40", "12.5"},
    {typed("float16"), "7bff", "65504"},
    {typed("float16"), "8001", "-5.9604645e-8"},
    {typed("float16"), "0400", "0.000061035156"},
    {typed("float16"), "fc00", "-Infinity"},
    {typed("float16 BADC"), "404a", "12.5"},
    {typed("int48"), "ffff ffff fffe", "-2"},
    {typed("uint48"), "ffff ffff fffe", "281474976710654"},
    {typed("uint48 CDAB"), "0506 0304 0102", "1108152157446"},
    {typed("uint48 BADC"), "0201 0403 0605", "1108152157446"},
    {typed("uint48 DCBA"), "0605 0403 0201", "1108152157446"},
    {typed("sign-magnitude16"), "8005", "-5"},
    {typed("sign-magnitude16"), "ffff", "-32767"},
    {typed("sign-magnitude16:0-7"), "0085", "-5"},
    {typed("sign-magnitude32 CDAB", {.scale = 10}), "e240 8001", "-12345.6"},
    {typed("mod10000:2"), "11d7 007b", "1234567"},
    {typed("mod10000:3"), "11d7 007b 0000", "1234567"},
    {typed("mod10000:3 CDAB"), "0000 007b 11d7", "1234567"},
    {typed("mod10000:4"), "270f 270f 270f 270f", "9999999999999999"},
    {typed("decade32"), "fdfe 1dc0", "-123.456"},
    {typed("decade32"), "0000 03e8", "1000"},
    {typed("decade32"), "0312 d687", "1234567000"},
    {typed("decade32 CDAB"), "1dc0 fdfe", "-123.456"},
    {typed("unix32"), "6553 f100", "2023-11-14T22:13:20Z"},
    {typed("unix32"), "ffff ffff", "2106-02-07T06:28:15Z"},
    {typed("unix32 DCBA"), "00f1 5365", "2023-11-14T22:13:20Z"},
    {typed("unix64"), "0000 0000 6553 f100", "2023-11-14T22:13:20Z"},
    {typed("timestamp:YMDhms"), "1903 0c09 0507", "2025-03-12T09:05:07"},
    {typed("timestamp:DMYhms"), "0c03 1909 0507", "2025-03-12T09:05:07"},
    {typed("timestamp DCBA"), "1903 0c09 0507", "2025-03-12T09:05:07"},
    {typed("timestamp CDAB"), "0319 090c 0705", "2025-03-12T09:05:07"},
    {typed("wide-text:2"), "041d 0430", "На"},
    {typed("wide-text:3 BADC"), "3dd8 00de 0000", "😀"},
    {typed("uint16", {.bitNames = "0=Overheat; 3=Door open"}), "0009", "Overheat, Door open"},
    {typed("uint16", {.bitNames = "0=Overheat; 3=Door open"}), "0021", "Overheat, bit 5"},
    {typed("uint16", {.bitNames = "0=Overheat"}), "0000", "none"},
    {typed("uint16", {.valueNames = "0=OK", .bitNames = "0=Overheat"}), "0000", "OK"},
    {typed("int16", {.bitNames = "15=Fault"}), "8000", "Fault"},
};

TEST(Types, EachReadsAndWritesItsWords) {
    for (const auto& [reg, words, text] : examples) {
        EXPECT_EQ(readingOf(reg, words), text) << typeName(reg.format);
        EXPECT_EQ(writingOf(reg, text), toHex(hex(words))) << typeName(reg.format);
    }
    EXPECT_EQ(readingOf(typed("sign-magnitude16:0-7"), "1985"), "-5");
    EXPECT_EQ(readingOf(typed("sign-magnitude16"), "8000"), "0");
    EXPECT_EQ(writingOf(typed("decade32"), "123456789"), "value-between-steps");
    EXPECT_EQ(writingOf(typed("float16"), "0.1"), "2e 66");
    EXPECT_EQ(writingOf(typed("float16"), "2049"), "68 00");
    EXPECT_EQ(writingOf(typed("unix32"), "2023-11-14T23:13:20+01:00"), "65 53 f1 00");
    EXPECT_EQ(writingOf(typed("unix32"), "1700000000"), "65 53 f1 00");
}

TEST(Types, WordsThatAreNoValueAreNotShownAsOne) {
    for (const auto& [type, words] : std::vector<std::array<std::string, 2>>{{"mod10000:2", "2710 0000"},
                                                                             {"unix64", "0000 018b cfe5 6800"},
                                                                             {"timestamp:YMDhms", "1902 1e00 0000"},
                                                                             {"wide-text:2", "d83d 0041"}})
        EXPECT_EQ(readingOf(typed(type), words), "bad-encoding") << type;
}

TEST(Types, WhatATypeCannotHoldIsRefused) {
    for (const auto& [type, text] : std::vector<std::array<std::string, 2>>{{"float16", "65520"},
                                                                            {"float16", "1e-9"},
                                                                            {"int48", "140737488355328"},
                                                                            {"sign-magnitude16", "-32768"},
                                                                            {"sign-magnitude16", "0x8000"},
                                                                            {"mod10000:2", "100000000"},
                                                                            {"decade32", "NaN"},
                                                                            {"decade32", "1e140"},
                                                                            {"unix32", "2023-11-14T22:13:20"},
                                                                            {"unix32", "2107-01-01T00:00:00Z"},
                                                                            {"unix64", "1969-12-31T23:59:59Z"},
                                                                            {"wide-text:1", "😀"}})
        EXPECT_EQ(writingOf(typed(type), text), "bad-value") << type << " " << text;
    EXPECT_EQ(writingOf(typed("uint16", {.bitNames = "0=Overheat"}), "Overheat, Door"), "bad-value");
}

TEST(Types, DecimalsChangeOnlyWhatIsRead) {
    EXPECT_EQ(readingOf(typed("uint16", {.scale = 1000, .decimals = 1}), "0915"), "2.3");
    EXPECT_EQ(readingOf(typed("uint16", {.scale = 10, .decimals = 3}), "0914"), "232.400");
    EXPECT_EQ(readingOf(typed("int16", {.scale = 1000, .decimals = 2}), "ffff"), "0.00");
    EXPECT_EQ(shownText(typed("uint16", {.scale = 1000, .decimals = 1}), std::uint64_t{2325}), "2.325");
}

TEST(Types, AMotionStaysWithinThem) {
    for (const auto& [type, highest] : std::vector<std::array<std::string, 2>>{{"float16", "65504"},
                                                                               {"mod10000:2", "99999999"},
                                                                               {"sign-magnitude16", "32767"},
                                                                               {"decade32", "1000000000"}}) {
        const MotionCourse course(typed(type, {.motion = Motion{.kind = MotionKind::Toggle, .high = 1e9}}), 1, {});
        EXPECT_EQ(rawText(course.valueAt(1, {}, 1).value()), highest);
    }
    const MotionCourse clock(typed("unix32", {.motion = Motion{MotionKind::CountUp}}), 1, {});
    EXPECT_EQ(rawText(clock.valueAt(1, std::string("2023-11-14T23:59:59Z"), 1).value()), "2023-11-15T00:00:00Z");
}

TEST(Types, FindAValueKnowsThem) {
    for (const auto& [type, words, shown] :
         std::vector<std::array<std::string, 3>>{{"float16", "4a40", "12.5"},
                                                 {"mod10000:2", "11d7 007b", "1234567"},
                                                 {"decade32", "fdfe 1dc0", "-123.456"},
                                                 {"unix32", "6553 f100", "2023-11-14 22:13"},
                                                 {"timestamp:YMDhms", "1903 0c09 0507", "2025-03-12"}}) {
        const Bytes wire = hex(words);
        std::vector<SeenWord> seen;
        for (std::uint32_t i = 0; i < wire.size() / 2; ++i)
            seen.push_back({{Table::Holding, 0, i}, wordAt(wire, std::size_t{2} * i)});
        Texts found;
        for (const Interpretation& each : must(findValue(seen, shown)))
            found.push_back(typeName(each.reg.format));
        EXPECT_THAT(found, testing::Contains(type));
    }
}

} // namespace

} // namespace coilbox::test
