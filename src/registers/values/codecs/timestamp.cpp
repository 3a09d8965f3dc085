// Six bytes for the year from 2000, month, day, hour, minute and second, in the format's order. The value is ISO 8601
// text.
#include "registers/values/calendar.h"
#include "registers/values/type_codec.h"

namespace coilbox {
namespace {

constexpr unsigned firstYear = 2000;

bool fitsTimestamp(const CalendarTime& time) {
    return time.fields[0] >= firstYear && time.fields[0] < firstYear + 100 && time.exists();
}

Result<Value> decodeTimestamp(const ValueFormat& format, ByteOrder order, ByteView wire) {
    CalendarTime time;
    for (std::size_t i = 0; i < wire.size(); ++i)
        time.fields[CalendarTime::letters.find(format.timeFields[i])] = wire[wirePosition(i, wire.size(), order)];
    time.fields[0] += firstYear;
    if (!fitsTimestamp(time))
        return fail(ProblemId::BadEncoding, toHex(wire), typeName(format));
    return time.text();
}

void encodeTimestamp(const ValueFormat& format, ByteOrder order, const Value& value, WireBytes wire) {
    CalendarTime time = CalendarTime::parse(std::get<std::string>(value)).value_or(CalendarTime{{firstYear}});
    time.fields[0] -= firstYear;
    for (std::size_t i = 0; i < wire.size(); ++i)
        wire[wirePosition(i, wire.size(), order)] =
            static_cast<std::uint8_t>(time.fields[CalendarTime::letters.find(format.timeFields[i])]);
}

Result<Value> parseTimestamp(const ValueFormat&, std::string_view text) {
    const auto time = CalendarTime::parse(text);
    if (!time || !fitsTimestamp(*time))
        return fail(ProblemId::BadValue, text, "timestamp", say("a time from 2000 to 2099, as in 2026-12-31T23:59:00"));
    return time->text();
}

} // namespace

const TypeCodec timestampCodec{decodeTimestamp, encodeTimestamp, parseTimestamp};

} // namespace coilbox
