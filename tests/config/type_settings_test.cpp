// The bytes are from Python's codecs module, or worked out from the type's definition.
#include "engine/api/command_message.h"
#include "support/basics.h"
#include "support/models.h"

namespace coilbox::test {
namespace {

Register defined(const std::string& typeAndSettings) {
    return registersOf({"holding 0 " + typeAndSettings}).front();
}

TEST(Types, ATextIsReadAndWrittenInItsEncoding) {
    for (const auto& [definition, words, text] :
         std::vector<std::array<std::string, 3>>{{"text:4 encoding=utf-8", "d09d d0b0", "На"},
                                                 {"text:4 encoding=windows-1251", "cde0 0000", "На"},
                                                 {"text:4 encoding=gbk", "b5e7 d1b9", "电压"},
                                                 {"text:4 encoding=Shift_JIS order=BADC", "6493 b388", "電圧"}}) {
        EXPECT_EQ(readingOf(defined(definition), words), text) << definition;
        EXPECT_EQ(writingOf(defined(definition), text), toHex(hex(words))) << definition;
    }
    EXPECT_EQ(readingOf(defined("text:2 encoding=utf-8"), "d041"), "bad-encoding");
    EXPECT_EQ(readingOf(defined("text:2 encoding=gbk"), "41b5"), "bad-encoding");
    EXPECT_EQ(writingOf(defined("text:3 encoding=utf-8"), "На"), "bad-value");
    EXPECT_EQ(writingOf(defined("text:4 encoding=windows-1251"), "电"), "bad-value");
}

TEST(Types, ASettingThatDoesNotApplyIsRefused) {
    for (const char* definition :
         {"text:4 order=CDAB", "wide-text:4 order=CDAB", "uint32 words=1,0 order=CDAB", "uint16 words=1,0",
          "uint32 words=1,2", "uint32 words=0,0", "uint16 encoding=gbk", "text:4 encoding=utf-16",
          "text:4 encoding=klingon", "mod10000", "mod10000:5", "timestamp:ymdhms", "sign-magnitude16:3",
          "float32 bit-names=0=A", "uint16 bit-names=16=A", "unix32 offset=946684800", "uint32 words=2,0 quantity=2",
          "uint16 bit-names=0=A; 1=a"})
        EXPECT_THROW(defined(definition), std::runtime_error) << definition;
    EXPECT_EQ(keyOf(buildCommand(commandOf("command=3 type=text:4 order=CDAB"), {}, {})), "bad-value");
}

TEST(Types, ACommandWritesThem) {
    const auto pduOf = [](const char* settings) {
        return toHex(must(buildCommand(commandOf(settings), {}, {})).request.pdu);
    };
    EXPECT_EQ(pduOf("command=16 type=decade32 values=-123.456"), "10 00 00 00 02 04 fd fe 1d c0");
    EXPECT_EQ(pduOf("command=16 type=text:4 encoding=gbk values=电压"), "10 00 00 00 02 04 b5 e7 d1 b9");
}

} // namespace
} // namespace coilbox::test
