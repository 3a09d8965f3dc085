// UTF-16, which ends at a zero word.
#include "registers/values/type_codec.h"
#include "registers/values/unicode.h"

#include <algorithm>

namespace coilbox {
namespace {

// A character beyond 16 bits takes a pair of words, each with ten of its bits.
constexpr char32_t firstPaired = 0x10000;
constexpr char32_t firstOfPair = 0xD800;
constexpr char32_t secondOfPair = 0xDC00;
constexpr char32_t pairBits = 0x3FF;

std::u32string wordsOfText(std::string_view text) {
    std::u32string words;
    for (const char32_t character : fromUtf8(text)) {
        if (character >= firstPaired)
            words.push_back(firstOfPair | (character - firstPaired) >> 10);
        words += character >= firstPaired ? secondOfPair | (character & pairBits) : character;
    }
    return words;
}

Result<Value> decodeWideText(const ValueFormat& format, ByteOrder order, ByteView wire) {
    const auto word = [&](std::size_t index) {
        return static_cast<char32_t>(index < format.length ? loadBits(wire.subspan(2 * index, 2), order) : 0);
    };
    std::u32string characters;
    for (std::size_t i = 0; word(i) != 0; ++i) {
        const char32_t mark = word(i) & ~pairBits;
        if (mark == firstOfPair && (word(i + 1) & ~pairBits) == secondOfPair) {
            characters.push_back(firstPaired + ((word(i) & pairBits) << 10 | (word(i + 1) & pairBits)));
            ++i;
        } else if (mark == firstOfPair || mark == secondOfPair || word(i) >= 0xFFFE) {
            return fail(ProblemId::BadEncoding, toHex(wire.subspan(2 * i, 2)), say("UTF-16 character"));
        } else {
            characters += word(i);
        }
    }
    return toUtf8(characters);
}

void encodeWideText(const ValueFormat& format, ByteOrder order, const Value& value, WireBytes wire) {
    std::u32string words = wordsOfText(std::get<std::string>(value));
    words.resize(format.length);
    for (std::size_t i = 0; i < words.size(); ++i)
        storeBits(words[i], wire.subspan(2 * i, 2), order);
}

Result<Value> parseWideText(const ValueFormat& format, std::string_view text) {
    if (printable(asBytes(text)) != text || wordsOfText(text).size() > format.length)
        return fail(ProblemId::BadValue, text, typeName(format), say("up to %1 printable characters", format.length));
    return std::string(text);
}

} // namespace

const TypeCodec wideTextCodec{decodeWideText, encodeWideText, parseWideText};

} // namespace coilbox
