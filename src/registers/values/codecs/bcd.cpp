// Four bits a decimal digit.
#include "registers/values/text.h"
#include "registers/values/type_codec.h"

namespace coilbox {
namespace {

Result<Value> decodeBcd(const ValueFormat& format, ByteOrder order, ByteView wire) {
    std::uint64_t bits = loadField(format, wire, order);
    if (const unsigned unused = 64 - format.width(); bits << unused >> unused != bits)
        return fail(ProblemId::BadEncoding, toHex(wire), typeName(format));
    std::uint64_t number = 0;
    for (std::uint64_t weight = 1; bits != 0; bits >>= 4, weight *= 10) {
        if ((bits & 15) > 9)
            return fail(ProblemId::BadEncoding, toHex(wire), say("BCD number"));
        number += (bits & 15) * weight;
    }
    return number;
}

void encodeBcd(const ValueFormat& format, ByteOrder order, const Value& value, WireBytes wire) {
    storeField(format, parseDigits(std::to_string(std::get<std::uint64_t>(value)), 16).value_or(0), wire, order);
}

} // namespace

const TypeCodec bcdCodec{decodeBcd, encodeBcd};

} // namespace coilbox
