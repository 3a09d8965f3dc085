#include "support/models.h"

#include "registers/presentation.h"
#include "registers/values/codec.h"
#include "registers/values/text.h"

namespace coilbox::test {

Register registerAt(const Location& location, std::string_view type, Register rest) {
    const std::vector<std::string_view> words = split(type, " ");
    rest.id = newRegisterId();
    rest.location = location;
    rest.format = must(parseType(words.front()));
    if (words.size() > 1)
        rest.format.order = static_cast<ByteOrder>(indexOfName(byteOrderNames, words.back()).value());
    must(checkFormat(rest.format));
    return rest;
}

std::string readingOf(const Register& reg, std::string_view wire) {
    const Result<Value> value = decodeValue(reg.format, {}, hex(wire));
    return value ? roundedText(reg, *value) : keyOf(value);
}

std::string writingOf(const Register& reg, std::string_view text) {
    const Result<Value> value = parseShown(reg, text);
    Bytes wire(wireSize(reg.format, {}));
    if (value)
        encodeValue(reg.format, {}, *value, wire);
    return value ? toHex(wire) : keyOf(value);
}

DeviceModel modelOf(std::vector<Register> registers, DeviceModel rest) {
    rest.merge(std::move(registers));
    return rest;
}

} // namespace coilbox::test
