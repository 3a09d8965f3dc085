#include "files/json_line.h"

#include "registers/presentation.h"

#include <charconv>

namespace coilbox {

JsonLine& JsonLine::text(std::string_view key, std::string_view value) {
    const auto needsEscape = [](unsigned char byte) {
        return byte < 0x20 || byte == 0x7F || byte == '"' || byte == '\\';
    };
    literal(key, "\"");
    while (!value.empty()) {
        const auto plain = static_cast<std::size_t>(std::ranges::find_if(value, needsEscape) - value.begin());
        m_text.append(value.substr(0, plain));
        if (const std::string_view odd = value.substr(plain, 1); !odd.empty())
            m_text += odd == "\"" || odd == "\\" ? "\\" + std::string(odd) : "\\u00" + toHex(asBytes(odd));
        value.remove_prefix(std::min(plain + 1, value.size()));
    }
    m_text += '"';
    return *this;
}

JsonLine& JsonLine::numbers(std::string_view key, std::span<const std::uint16_t> values) {
    literal(key, "[");
    std::array<char, 6> digits{','};
    for (const std::uint16_t& value : values)
        m_text.append(digits.data() + (&value == values.data() ? 1 : 0),
                      std::to_chars(digits.data() + 1, digits.data() + digits.size(), value).ptr);
    m_text += ']';
    return *this;
}

JsonLine& JsonLine::literal(std::string_view key, std::string_view json) {
    m_text.append(m_text.size() > 1 ? ",\"" : "\"").append(key).append("\":").append(json);
    return *this;
}

JsonLine& JsonLine::problem(const Problem* problem) {
    return problem ? text("problem", problem->info().key).text("message", problem->text()) : *this;
}

void addLocation(JsonLine& json, const Location& at) {
    json.text("table", nameOf(at.table));
    if (at.table == Table::File)
        json.number("file", at.file);
    if (at.table == Table::Computed)
        json.literal("address", "null");
    else
        json.number("address", at.address);
}

void addNotes(JsonLine& json, const Register& reg) {
    if (!reg.description.empty())
        json.text("description", reg.description);
    if (!reg.group.empty())
        json.text("group", reg.group);
}

void addReading(JsonLine& json, const Register& reg, const Reading& reading) {
    addLocation(json, reg.location);
    if (!reading.isCurrent()) {
        json.literal("value", "null");
    } else if (const auto* text = std::get_if<std::string>(&*reading.value)) {
        json.text("value", *text);
    } else if (const auto number = scaledNumber(reg, *reading.value, reading.exponent)) {
        json.literal("value", number->toString());
        if (const auto name = valueName(reg, *reading.value))
            json.text("text", *name);
    } else {
        json.literal("value", "null").text("text", rawText(*reading.value)); // JSON has no NaN or infinity
    }
    json.text("quality", reading.qualityName()).problem(reading.problem.get());
    const LimitState limit =
        reading.isCurrent() ? limitState(reg, *reading.value, reading.exponent) : LimitState::Within;
    if (limit != LimitState::Within)
        json.text("limit", limit == LimitState::Above ? "above" : "below");
}

} // namespace coilbox
