#include "registers/inspector.h"
#include "registers/presentation.h"
#include "support/models.h"

namespace coilbox::test {
namespace {

std::vector<SeenWord> wordsFrom(std::uint32_t address, std::string_view text) {
    const Bytes bytes = hex(text);
    std::vector<SeenWord> words;
    for (std::size_t at = 0; at < bytes.size(); at += 2)
        words.push_back({{Table::Holding, 0, address++}, wordAt(bytes, at)});
    return words;
}

std::string bestFor(std::string_view shown, const std::vector<SeenWord>& words) {
    const std::vector<Interpretation> found = must(findValue(words, shown));
    if (found.empty())
        return "nothing";
    const Register& reg = found.front().reg;
    return std::to_string(reg.location.address) + " " + typeName(reg.format) + " " +
           std::string(byteOrderNames[static_cast<std::size_t>(*reg.format.order)]) + " /" + rawText(reg.scale);
}

// In IEEE 754, 230.4 is 43 66 66 66 and 49.98 is 42 47 eb 85.
TEST(Inspector, FindsAddressTypeOrderAndScale) {
    const auto words = wordsFrom(100, "00 07 eb 85 42 47 00 00 09 00 ff 83 00 12 d6 87");
    EXPECT_EQ(bestFor("49.98", words), "101 float32 CDAB /1");
    EXPECT_EQ(bestFor("49,98 Hz", words), "101 float32 CDAB /1");
    EXPECT_EQ(bestFor("50.02", words), "101 float32 CDAB /1");
    EXPECT_EQ(bestFor("230.4", words), "104 uint16 ABCD /10");
    EXPECT_EQ(bestFor("-12.5", words), "105 int16 ABCD /10");
    EXPECT_EQ(bestFor("1234.567", words), "106 uint32 ABCD /1000");
    EXPECT_EQ(bestFor("230.4", wordsFrom(1, "00 09 00 00 00 00 12 34 43 67")), "4 float32 CDAB /1");
    EXPECT_EQ(bestFor("61", wordsFrom(0, "00 07")), "nothing");
    EXPECT_EQ(keyOf(findValue(words, "volts")), "bad-value");
}

TEST(Inspector, TellsLikelyReadingsFromUnlikelyOnes) {
    const auto words = wordsFrom(0, "66 66 43 66");
    const auto asFloat = [&](ByteOrder order) { return *interpret(words, {}, {ValueType::Float32, order}); };
    EXPECT_EQ(asFloat(ByteOrder::Cdab).reg.value, Value(230.4F));
    EXPECT_TRUE(asFloat(ByteOrder::Cdab).isLikely);
    EXPECT_FALSE(asFloat(ByteOrder::Abcd).isLikely);
}

TEST(Inspector, EscapesAControlCharacterAsTheDevicesByte) {
    const Register text = interpret(wordsFrom(0, "eb 85"), {}, {ValueType::Text, {}, 2})->reg;
    EXPECT_EQ(shownText(text, *text.value), "ë\\x85");
}

TEST(Inspector, NeverJoinsWordsAcrossAGap) {
    auto words = wordsFrom(0, "43 66 66 66");
    words[1].location.address = 2;
    EXPECT_FALSE(interpret(words, {}, {ValueType::Float32}));
    EXPECT_EQ(bestFor("230.4", words), "nothing");
}

TEST(Inspector, AnAppliedReadingKeepsTheNameAndStopsPollingFromWriting) {
    DeviceModel model =
        modelOf({holding(0, "uint16", {.name = "Volts", .offset = -40, .value = std::uint64_t{5}, .writeOnPoll = true}),
                 holding(1), holding(2)});
    Register reading{.format = {ValueType::Float32, ByteOrder::Cdab}};
    keepScaling(model.registers[0], reading);
    adoptInterpretation(model, reading);
    ASSERT_EQ(model.registers.size(), 2U);
    EXPECT_EQ(model.registers[0].label(), "holding 0 (Volts)");
    EXPECT_FALSE(model.registers[0].writeOnPoll);
    EXPECT_EQ(model.registers[0].offset, -40);
    EXPECT_EQ(model.registers[1].location.address, 2U);
    adoptInterpretation(model, {.format = {ValueType::Uint16}});
    EXPECT_EQ(model.registers[0].offset, 0) << "a value that was found is to show as it was found";
}

TEST(Inspector, MakingRegistersDoesNotRetypeThoseWithAName) {
    const DeviceModel model = modelOf({holding(0, "int16", {.name = "Temp"}), holding(2, "float32", {.name = "Flow"}),
                                       holding(4, "int16"), holding(5, "uint16", {.name = "Count"})});
    std::vector<bool> refused;
    for (std::uint32_t address = 0; address < 6; ++address)
        refused.push_back(contradictsNamed(model, holding(address, "uint16 ABCD")));
    EXPECT_THAT(refused, ElementsAre(true, false, true, true, false, false));
}

} // namespace
} // namespace coilbox::test
