// Text with two bytes in a register, which ends at a zero byte.
#include "registers/values/type_codec.h"
#include "registers/values/unicode.h"

#include <algorithm>

namespace coilbox {
namespace {

// Nothing if the encoding lacks one of its characters.
std::optional<Bytes> bytesOfText(const ValueFormat& format, std::string_view text) {
    if (format.encoding)
        return format.encoding->encode(text);
    const std::u32string characters = fromUtf8(text);
    if (std::ranges::any_of(characters, [](char32_t character) { return character > 0xFF; }))
        return std::nullopt;
    return Bytes(characters.begin(), characters.end());
}

Result<Value> decodeByteText(const ValueFormat& format, ByteOrder order, ByteView wire) {
    Bytes bytes;
    for (std::size_t i = 0; i < format.length && wire[swappedPosition(i, wire.size(), order)] != 0; ++i)
        bytes.push_back(wire[swappedPosition(i, wire.size(), order)]);
    if (!format.encoding)
        return toUtf8(std::u32string(bytes.begin(), bytes.end()));
    if (std::optional<std::string> text = format.encoding->decode(bytes))
        return std::move(*text);
    return fail(ProblemId::BadEncoding, toHex(bytes), say("%1 text", format.encoding->name()));
}

void encodeByteText(const ValueFormat& format, ByteOrder order, const Value& value, WireBytes wire) {
    const Bytes bytes = bytesOfText(format, std::get<std::string>(value)).value_or(Bytes());
    std::ranges::fill(wire, std::uint8_t{0});
    for (std::size_t i = 0; i < std::min<std::size_t>(bytes.size(), format.length); ++i)
        wire[swappedPosition(i, wire.size(), order)] = bytes[i];
}

Result<Value> parseByteText(const ValueFormat& format, std::string_view text) {
    const auto bytes = printable(asBytes(text)) == text ? bytesOfText(format, text) : std::nullopt;
    if (bytes && bytes->size() <= format.length)
        return std::string(text);
    return fail(ProblemId::BadValue, text, typeName(format),
                format.encoding
                    ? say("printable characters that take up to %1 bytes in %2", format.length, format.encoding->name())
                    : say("up to %1 printable Latin-1 characters", format.length));
}

} // namespace

const TypeCodec textCodec{decodeByteText, encodeByteText, parseByteText};

} // namespace coilbox
