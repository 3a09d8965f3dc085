#include "registers/values/codec.h"

#include "registers/values/text.h"

#include <algorithm>
#include <bit>
#include <chrono>

namespace coilbox {
namespace {

using Wire = std::span<std::uint8_t>;

constexpr std::uint16_t validStatus = 1;
constexpr std::uint16_t lowestExtendedByte = 0xFF80; // -128

// Where the index-th most significant byte travels.
std::size_t wirePosition(std::size_t index, std::size_t size, ByteOrder order) {
    if (size == 1)
        return 0;
    const bool reversesWords = order == ByteOrder::Cdab || order == ByteOrder::Dcba;
    const std::size_t word = reversesWords ? size / 2 - 1 - index / 2 : index / 2;
    return 2 * word + (swapsBytes(order) ? 1 - index % 2 : index % 2);
}

std::uint64_t load(ByteView wire, ByteOrder order) {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < wire.size(); ++i)
        bits = bits << 8 | wire[wirePosition(i, wire.size(), order)];
    return bits;
}

void store(std::uint64_t bits, Wire wire, ByteOrder order) {
    for (std::size_t i = wire.size(); i-- > 0; bits >>= 8)
        wire[wirePosition(i, wire.size(), order)] = static_cast<std::uint8_t>(bits);
}

ByteOrder orderOf(const ValueFormat& format, const ValueLayout& layout) {
    // A swap would move a coil's bit into the padding, which is not sent.
    if (format.type == ValueType::Int1)
        return ByteOrder::Abcd;
    return format.order.value_or(format.kind() == ValueKind::Text ? ByteOrder::Abcd : layout.order());
}

std::size_t characterPosition(const ValueFormat& format, std::size_t index, std::size_t size) {
    const std::size_t position = format.type == ValueType::WideText ? 2 * index + 1 : index;
    const bool swapped = swapsBytes(format.order) && (position ^ 1) < size;
    return swapped ? position ^ 1 : position;
}

std::size_t characterCount(const ValueFormat& format) {
    return format.type == ValueType::Timestamp ? infoOf(format.type).bytes : format.length;
}

bool isRealTime(ByteView fields) {
    using namespace std::chrono;
    return fields[0] < 60 && fields[1] < 60 && fields[2] < 24 && fields[5] < 100 &&
           year_month_day(year(2000 + fields[5]), month(fields[4]), day(fields[3])).ok();
}

std::string timestampText(ByteView fields) {
    std::string text = "20";
    for (std::size_t i = fields.size(); i-- > 0;) {
        text += std::to_string(100 + fields[i]).substr(1);
        if (i > 0)
            text += " ::T--"[i];
    }
    return text;
}

Result<Value> decodeText(const ValueFormat& format, ByteView wire) {
    Bytes characters;
    for (std::size_t i = 0; i < characterCount(format); ++i) {
        const std::size_t position = characterPosition(format, i, wire.size());
        if (format.type == ValueType::WideText && wire[position ^ 1] != 0)
            return fail(ProblemId::BadEncoding, toHex(wire.subspan(2 * i, 2)), "Latin-1 character");
        if (format.type != ValueType::Timestamp && wire[position] == 0)
            break;
        characters.push_back(wire[position]);
    }
    if (format.type == ValueType::Timestamp) {
        if (!isRealTime(characters))
            return fail(ProblemId::BadEncoding, toHex(wire), "timestamp");
        return timestampText(characters);
    }
    std::string text;
    for (const std::uint8_t character : characters) {
        if (character >= 0x80)
            text += static_cast<char>(0xC0 | character >> 6);
        text += static_cast<char>(character < 0x80 ? character : 0x80 | (character & 0x3F));
    }
    return text;
}

void encodeText(const ValueFormat& format, const std::string& text, Wire wire) {
    const Bytes characters =
        (format.type == ValueType::Timestamp ? timestampBytes(text) : latin1Bytes(text)).value_or(Bytes());
    std::ranges::fill(wire, std::uint8_t{0});
    for (std::size_t i = 0; i < std::min(characters.size(), characterCount(format)); ++i)
        wire[characterPosition(format, i, wire.size())] = characters[i];
}

Result<Value> decodeFloat(const ValueFormat& format, ByteView wire, ByteOrder order) {
    if (format.type == ValueType::Float64)
        return std::bit_cast<double>(load(wire, order));
    const auto value = std::bit_cast<float>(static_cast<std::uint32_t>(load(wire.last(4), order)));
    if (format.type == ValueType::StatusFloat && load(wire.first(2), order) != validStatus)
        return fail(ProblemId::ValueFlagged, std::to_string(value), load(wire.first(2), order));
    return value;
}

std::uint64_t integerBits(const ValueFormat& format, const Value& value) {
    if (const auto* number = std::get_if<std::int64_t>(&value))
        return static_cast<std::uint64_t>(*number);
    const std::uint64_t number = std::get<std::uint64_t>(value);
    return format.kind() == ValueKind::Bcd ? parseDigits(std::to_string(number), 16).value_or(0) : number;
}

} // namespace

std::size_t wireSize(const ValueFormat& format, const ValueLayout& layout) {
    std::size_t size = infoOf(format.type).bytes;
    if (size == 0)
        size = format.type == ValueType::WideText ? 2U * format.length : format.length;
    if (layout.mode == RegisterMode::Standard)
        return size + size % 2;
    return format.type == ValueType::Int1 ? 1 : size;
}

Result<Value> decodeValue(const ValueFormat& format, const ValueLayout& layout, ByteView wire) {
    const ValueKind kind = format.kind();
    const ByteOrder order = orderOf(format, layout);
    if (kind == ValueKind::Text)
        return decodeText(format, wire);
    if (kind == ValueKind::Float)
        return decodeFloat(format, wire, order);

    std::uint64_t bits = load(wire, order);
    if (format.isPartial())
        bits = (bits & format.mask) >> std::countr_zero(format.mask);
    if (kind == ValueKind::Flag)
        return std::uint64_t{bits != 0};
    // Beside a one-byte value, a register has zeros or the sign. Cutting off anything else would show 300 as 44.
    const unsigned unused = 64 - format.width();
    if (bits << unused >> unused != bits && !(kind == ValueKind::Signed && bits >= lowestExtendedByte))
        return fail(ProblemId::BadEncoding, toHex(wire), typeName(format));
    if (kind == ValueKind::Signed)
        return static_cast<std::int64_t>(bits << unused) >> unused;
    if (kind == ValueKind::Unsigned)
        return bits;
    std::uint64_t number = 0;
    for (std::uint64_t weight = 1; bits != 0; bits >>= 4, weight *= 10) {
        if ((bits & 15) > 9)
            return fail(ProblemId::BadEncoding, toHex(wire), "BCD number");
        number += (bits & 15) * weight;
    }
    return number;
}

void encodeValue(const ValueFormat& format, const ValueLayout& layout, const Value& value, Wire wire) {
    const ByteOrder order = orderOf(format, layout);
    if (const auto* text = std::get_if<std::string>(&value)) {
        encodeText(format, *text, wire);
    } else if (const auto* wide = std::get_if<double>(&value)) {
        store(std::bit_cast<std::uint64_t>(*wide), wire, order);
    } else if (const auto* single = std::get_if<float>(&value)) {
        store(std::bit_cast<std::uint32_t>(*single), wire.last(4), order);
        if (format.type == ValueType::StatusFloat)
            store(validStatus, wire.first(2), order);
    } else if (format.isPartial()) {
        const std::uint64_t field = integerBits(format, value) << std::countr_zero(format.mask);
        store((load(wire, order) & ~format.mask) | (field & format.mask), wire, order);
    } else {
        store(integerBits(format, value), wire, order);
    }
}

Bytes ownedBits(const ValueFormat& format, const ValueLayout& layout) {
    Bytes owned(wireSize(format, layout), 0xFF);
    if (format.isPartial())
        store(format.mask, owned, orderOf(format, layout));
    return owned;
}

std::optional<Bytes> timestampBytes(std::string_view text) {
    const std::vector<std::string_view> parts = split(text, "-T :");
    if (parts.size() != 6)
        return std::nullopt;
    Bytes fields(6);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const std::uint64_t number = parseDigits(parts[i], 10).value_or(~0ULL) - (i == 0 ? 2000 : 0);
        if (number > 99)
            return std::nullopt;
        fields[5 - i] = static_cast<std::uint8_t>(number);
    }
    return isRealTime(fields) ? std::optional(fields) : std::nullopt;
}

std::optional<Bytes> latin1Bytes(std::string_view utf8) {
    Bytes characters;
    const ByteView bytes = asBytes(utf8);
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (bytes[i] < 0x80) {
            characters.push_back(bytes[i]);
        } else if ((bytes[i] & 0xFE) == 0xC2 && i + 1 < bytes.size()) {
            appendByte(characters, bytes[i] << 6 | (bytes[i + 1] & 0x3F));
            ++i;
        } else {
            return std::nullopt;
        }
    }
    return characters;
}

} // namespace coilbox
