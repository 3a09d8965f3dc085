#include "config/tag_address.h"
#include "support/basics.h"
#include "support/models.h"

namespace coilbox::test {
namespace {

TEST(Tags, ReadTheExampleTablesOfD2000) {
    const std::vector<std::array<std::string, 3>> cases{
        {"I U", "00 01", "1"},
        {"I", "ff fe", "-2"},
        {"U", "ff fe", "65534"},
        {"B Uu", "01 02", "1"},
        {"X Ul", "01 02", "2"},
        {"L S", "00 00 00 01", "1"},
        {"S", "ff ff ff fe", "-2"},
        {"L S", "00 01 00 02", "65538"},
        {"f", "3f 80 00 00", "1"},
        {"f", "c0 00 00 00", "-2"},
        {"Ll Sl LI SI", "00 01 00 00", "1"},
        {"Sl SI", "ff fe ff ff", "-2"},
        {"Ll Sl", "00 02 00 01", "65538"},
        {"F", "00 00 3f 80", "1"},
        {"F", "00 00 c0 00", "-2"},
        {"Ld", "00 00 00 00 00 00 01 02", "258"},
        {"Lld", "02 01 00 00 00 00 00 00", "258"},
        {"LlD", "01 02 00 00 00 00 00 00", "258"},
        {"a3.", "31 32 33 34 35 36", "123456"},
        {"A2.", "32 31 34 33", "1234"},
        {"s2.", "00 31 00 32", "12"},
        {"Ub", "12 34", "1234"},
        {"fs", "00 01 3f 80 00 00", "1"},
    };
    for (const auto& [letters, wire, text] : cases) {
        for (const QString& letter : QString::fromStdString(letters).split(u' '))
            EXPECT_EQ(readingOf(must(parseTag(letter.toStdString() + "3.1", {})).first, wire), text)
                << letter.toStdString();
    }
}

TEST(Tags, GiveTableAddressTypeAndQuantity) {
    const auto meaning = [](const std::string& text, const Device& device = {}) {
        const Tag tag = must(parseTag(text, device));
        return describe(tag.first.location) + " " + typeName(tag.first.format) + " x" + std::to_string(tag.quantity);
    };
    EXPECT_EQ(meaning("1.10"), "coil 10 int1 x1");
    EXPECT_EQ(meaning("1.10, 4"), "coil 10 int1 x4");
    EXPECT_EQ(meaning("3.1"), "holding 1 int16 x1");
    EXPECT_EQ(meaning("S3.321"), "holding 321 int32 x1");
    EXPECT_EQ(meaning("B1.20.0"), "coil 20 int1 x1");
    EXPECT_EQ(meaning("s10.3.123"), "holding 123 wide-text:10 x1");
    EXPECT_EQ(meaning("a5.3.123"), "holding 123 text:10 x1");
    EXPECT_EQ(meaning("Ld3.3204"), "holding 3204 uint64 x1");
    EXPECT_EQ(meaning("U3-6.#50CE.2"), "holding 20686 uint16:2 x1");
    EXPECT_EQ(meaning("f4.100", deviceOf("one-based=on")), "input 99 float32 x1");
    const Device floBoss = deviceOf("register-mode=variable-big");
    EXPECT_EQ(meaning("x4.F3.1008", floBoss), "holding 1008 float32 x1");
    EXPECT_EQ(meaning("x1.B3.1003", floBoss), "holding 1003 uint8 x1");
    EXPECT_EQ(meaning("x10.C3.1010", floBoss), "holding 1010 text:10 x1");
    EXPECT_EQ(meaning("x6.T3.1010", floBoss), "holding 1010 timestamp x1");

    const Register written = must(parseTag("U0-6d.456", {})).first;
    EXPECT_TRUE(written.writeOnly && written.staged && written.writeFunction == WriteFunction::Single);
}

TEST(Tags, ShowThePlaceOfAMistake) {
    EXPECT_EQ(keyOf(parseTag("f9.100", {})), "bad-tag");
    EXPECT_THAT(causeOf(parseTag("f9.100", {})), HasSubstr("character 2"));
    EXPECT_THAT(causeOf(parseTag("U3.100.16", {})), HasSubstr("character 8"));
    EXPECT_EQ(keyOf(parseTag("20.039", {})), "honeywell-tag");
    EXPECT_EQ(keyOf(parseTag("f20.040", {})), "honeywell-tag");
}

} // namespace
} // namespace coilbox::test
