// Seconds since 1970, without a sign. The value is ISO 8601 text in UTC.
#include "registers/values/calendar.h"
#include "registers/values/text.h"
#include "registers/values/type_codec.h"

#include <algorithm>

namespace coilbox {
namespace {

std::uint64_t lastSecondOf(const ValueFormat& format) {
    constexpr std::uint64_t endOfYear9999 = 253'402'300'799;
    return std::min(~std::uint64_t{0} >> (64 - format.width()), endOfYear9999);
}

std::string utcText(std::uint64_t seconds) {
    return CalendarTime::at(std::chrono::sys_seconds(std::chrono::seconds(seconds))).text() + "Z";
}

// A time without its zone is refused, since a guess could set a clock hours off.
std::optional<std::uint64_t> secondsIn(std::string_view text) {
    if (const auto number = parseUnsigned(text))
        return number;
    constexpr std::size_t offsetSize = std::string_view("+01:00").size();
    const std::string_view zone =
        text.substr(text.size() - (text.ends_with('Z') ? 1 : std::min(offsetSize, text.size())));
    const auto time = CalendarTime::parse(text.substr(0, text.size() - zone.size()));
    if (!time || (zone != "Z" && zone[0] != '+' && zone[0] != '-'))
        return std::nullopt;
    const auto offset = CalendarTime::parse("1970-01-01T" + std::string(zone == "Z" ? "0:0" : zone.substr(1)) + ":0");
    if (!offset)
        return std::nullopt;
    const auto seconds =
        (time->inUtc() - offset->inUtc().time_since_epoch() * (zone[0] == '-' ? -1 : 1)).time_since_epoch();
    return seconds.count() < 0 ? std::nullopt : std::optional<std::uint64_t>(seconds.count());
}

Result<Value> decodeUnixTime(const ValueFormat& format, ByteOrder order, ByteView wire) {
    const std::uint64_t seconds = loadBits(wire, order);
    if (seconds > lastSecondOf(format))
        return fail(ProblemId::BadEncoding, toHex(wire), say("time in seconds since 1970"));
    return utcText(seconds);
}

void encodeUnixTime(const ValueFormat&, ByteOrder order, const Value& value, WireBytes wire) {
    storeBits(secondsIn(std::get<std::string>(value)).value_or(0), wire, order);
}

Result<Value> parseUnixTime(const ValueFormat& format, std::string_view text) {
    const auto seconds = secondsIn(trimmed(text));
    if (!seconds || *seconds > lastSecondOf(format))
        return fail(ProblemId::BadValue, text, typeName(format),
                    say("seconds since 1970, or a time that ends in Z or an offset such as +01:00, up to %1",
                        utcText(lastSecondOf(format))));
    return utcText(*seconds);
}

} // namespace

const TypeCodec unixTimeCodec{decodeUnixTime, encodeUnixTime, parseUnixTime};

} // namespace coilbox
